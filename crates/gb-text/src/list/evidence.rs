//! Checks on a list as a whole. Much text that is no list of polynomials parses as one, and nearly always as the unit ideal.

use super::{
    layout::{Layout, Separator},
    reader::{Element, Source},
};
use crate::{
    error::{Error, brief},
    expression::Shape,
};

/// A list as it was written.
pub(super) struct Written<'a> {
    pub text: &'a str,
    pub layout: Layout,
    pub elements: &'a [Element],
}

impl Written<'_> {
    fn sources(&self) -> impl Iterator<Item = &Source> {
        self.elements.iter().map(|element| &element.source)
    }

    fn text_of(&self, element: &Element) -> &str {
        &self.text[element.source.start..element.source.end]
    }

    /// Whether the element is a nonzero number, written without a name.
    fn is_number(&self, element: &Element) -> bool {
        element.indices.len() == 1
            && element.source.shape == Some(Shape::Scalar)
            && !element.source.is_equation
            && !(self.text_of(element)).contains(|c: char| c.is_alphabetic() || c == '$')
    }

    /// Refuses a gap in the numbers of the labels.
    pub fn check_labels(&self) -> Result<(), Error> {
        let labels = self.sources().filter_map(|source| source.label);
        match labels.zip(1..).find(|&((_, number), due)| number != due) {
            Some(((at, number), due)) => Err(Error::at(
                self.text,
                at,
                format!("this is element {number}, but element {due} should come next"),
            )),
            None => Ok(()),
        }
    }

    /// The rank that all elements have, which must be `given`. A plain 0 has any.
    pub fn rank(&self, given: Option<usize>) -> Result<usize, Error> {
        let mut common = given.map(|rank| match rank {
            1 => Shape::Scalar,
            _ => Shape::Listed(rank),
        });
        for (element, number) in self.elements.iter().zip(1..) {
            let shape = match element.source.shape.unwrap_or(Shape::Scalar) {
                Shape::Scalar if element.indices.is_empty() => continue,
                Shape::Listed(length) if self.layout.short_vectors => Shape::Open(length),
                shape => shape,
            };
            let due = common.unwrap_or(shape);
            common = match (shape, given) {
                (Shape::Open(length), Some(rank)) => (length <= rank).then_some(due),
                (Shape::Listed(1), Some(1)) => Some(due),
                _ => due.join(shape),
            };
            if common.is_none() {
                let message = format!(
                    "element {number} is {}, but should be {}",
                    shape.describe(),
                    due.describe()
                );
                return Err(Error::at(self.text, element.source.start, message));
            }
        }
        Ok(given.or(common.and_then(Shape::length)).unwrap_or(1))
    }

    /// Refuses a line that starts with a minus, unless the other lines show one element to a line.
    pub fn check_line_starts(&self, wrapped: bool) -> Result<(), Error> {
        // A count of the elements would show a wrong split.
        if self.layout.separator != Separator::Line || self.layout.count.is_some() {
            return Ok(());
        }
        let is_clear = |pair: &&[Element]| {
            let equations = pair.iter().all(|element| element.source.is_equation);
            equations || !self.text_of(&pair[1]).starts_with('-')
        };
        let pairs = || self.elements.windows(2);
        let one_to_a_line = !wrapped && pairs().any(|pair| is_clear(&pair));
        match pairs().find(|pair| !one_to_a_line && !is_clear(pair)) {
            Some(pair) => Err(Error::at(
                self.text,
                pair[1].source.start,
                "this line may continue the previous element or start a new one; put commas between the elements",
            )),
            None => Ok(()),
        }
    }

    /// Refuses lines of equally many entries that may be Singular's `print` of a module, whose elements are the columns.
    /// Where constants are `expected` among the elements, only zeros count as a sign of that.
    pub fn check_not_a_matrix(&self, constants_expected: bool) -> Result<(), Error> {
        let starts_line = |element: &Element| {
            let before = self.text[..element.source.start].trim_end_matches([' ', '\t']);
            before.ends_with('\n')
        };
        let rows: Vec<&[Element]> = (self.elements)
            .chunk_by(|_, next| !starts_line(next))
            .collect();
        let is_grid = rows.len() > 1
            && rows[0].len() > 1
            && rows.iter().all(|row| row.len() == rows[0].len());
        if !self.layout.is_bare() || !is_grid {
            return Ok(());
        }

        let is_zero = |element: &Element| {
            element.indices.is_empty() && element.source.shape == Some(Shape::Scalar)
        };
        let unexpected = !constants_expected && !self.layout.declared;
        let has_number = || self.elements.iter().any(|element| self.is_number(element));
        if self.elements.iter().any(is_zero) || unexpected && (has_number() || is_padded(&rows)) {
            return Err(Error::at(
                self.text,
                self.layout.start,
                "this may be a list or a printed matrix; put a list in brackets, and show a Singular module by `M;`, not print(M)",
            ));
        }
        Ok(())
    }

    /// Refuses lines that are numbered as `(2) x + y` or `x + y = 1 (2)`, where the number would be read as a factor.
    pub fn check_not_numbered(&self) -> Result<(), Error> {
        let number = |word: Option<&str>| word?.trim_matches(['(', ')', '.']).parse::<usize>().ok();
        let leading = |element| number(self.text_of(element).split_once(' ').map(|(word, _)| word));
        let trailing = |element| {
            let last = self.text_of(element).rsplit_once(' ').map(|(_, word)| word);
            number(last.filter(|word| word.starts_with('(')))
        };
        let is_factor = |element| {
            let second = self.text_of(element).split_whitespace().nth(1);
            second.is_some_and(|word| word.starts_with(|c: char| c.is_alphanumeric() || c == '('))
        };
        let counts_from = |first: usize| {
            let numbered = || self.elements.iter().zip(first..);
            numbered().all(|(element, due)| leading(element) == Some(due) && is_factor(element))
                || numbered().all(|(element, due)| trailing(element) == Some(due))
        };
        if self.layout.is_bare() && self.elements.len() > 1 && (counts_from(0) || counts_from(1)) {
            let message =
                "these lines seem to be numbered; remove the numbers, or write * after a factor";
            return Err(Error::at(self.text, self.elements[0].source.start, message));
        }
        Ok(())
    }

    /// Refuses `0,5*x = 1`, which would be the two elements 0 and 5*x = 1.
    pub fn check_no_decimal_comma(&self) -> Result<(), Error> {
        let is_split = |pair: &&[Element]| {
            let around = self
                .text
                .as_bytes()
                .get(pair[0].source.end - 1..=pair[1].source.start);
            pair[0].source.is_equation != pair[1].source.is_equation
                && matches!(around, Some([b'0'..=b'9', b',', b'0'..=b'9']))
        };
        match self.elements.windows(2).find(is_split) {
            Some(pair) => Err(Error::at(
                self.text,
                pair[0].source.end,
                "this comma may be part of a number; write a point in a decimal, or a space after the comma",
            )),
            None => Ok(()),
        }
    }

    /// Refuses a number among the elements of a list without brackets.
    pub fn check_no_stray_number(&self) -> Result<(), Error> {
        if !self.layout.is_bare() || self.elements.len() < 2 || self.layout.count.is_some() {
            return Ok(());
        }
        // A comma is evidence that the number is meant, if the header is accounted for or the number is a plain 1.
        let is_meant = |element: &Element| {
            self.layout.separator != Separator::Line
                && (self.layout.declared || self.text_of(element) == "1")
        };
        let is_stray = |element: &&Element| self.is_number(element) && !is_meant(element);
        match self.elements.iter().find(is_stray) {
            Some(element) => Err(stray_number(
                self.text,
                element.source.start,
                self.text_of(element),
            )),
            None => Ok(()),
        }
    }
}

/// Whether the entries stand in columns, each just as wide as its longest entry and a comma.
fn is_padded(rows: &[&[Element]]) -> bool {
    (1..rows[0].len()).all(|column| {
        let indent = |row: &[Element]| row[column].source.start - row[0].source.start;
        let is_tight =
            |row: &&[Element]| row[column - 1].source.end + 1 == row[column].source.start;
        rows.iter().all(|row| indent(row) == indent(rows[0])) && rows.iter().any(is_tight)
    })
}

pub(crate) fn stray_number(text: &str, at: usize, number: &str) -> Error {
    let message = format!(
        "the number `{}` stands among the elements, and may be a count, a header or a raised exponent that has lost its \
         alignment; remove it, or put the list in brackets if it is an element",
        brief(number)
    );
    Error::at(text, at, message)
}
