//! A list of elements: what separates them, and the fast path for terms that were seen before.

use rustc_hash::FxHashMap;

use super::{
    cursor::Cursor,
    expression::{Parser, Shape},
};
use crate::{Domain, Error, Polynomials, Ring, polynomials::Builder};

/// What stands between elements.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Separator {
    /// Commas if there is one outside brackets, and otherwise line breaks.
    #[default]
    Detect,
    Comma,
    Line,
    /// `G[1]=` or `1:` before each element.
    Label,
    Space,
}

/// How a list is written.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Layout {
    pub start: usize,
    pub separator: Separator,
    /// The characters that must follow the last element; none if the text may just end.
    pub closer: &'static str,
    /// Singular leaves out the zeros at the end of a vector.
    pub short_vectors: bool,
    pub slash_comments: bool,
}

/// The number in a label such as `G[1]=`, `1:` or `1 ->`, and the place after it.
pub(super) fn label(mut cursor: Cursor<'_>) -> Option<(usize, Cursor<'_>)> {
    cursor.skip();
    let named =
        cursor.at_name() && !cursor.run(crate::names::is_name_char).is_empty() && cursor.eat("[");
    let number = cursor.run(|c| c.is_ascii_digit()).parse().ok()?;
    let complete = if named {
        cursor.eat("]") && cursor.eat("=")
    } else {
        cursor.eat(":") || cursor.eat("->")
    };
    cursor.skip();
    (complete && cursor.peek().is_some_and(|next| next != b'{')).then_some((number, cursor))
}

fn has_comma(mut cursor: Cursor<'_>) -> bool {
    let mut depth = 0isize;
    while let Some(offset) = cursor
        .rest()
        .bytes()
        .position(|byte| matches!(byte, b',' | b'(' | b')' | b'[' | b']' | b'#' | b'\n'))
    {
        cursor.at += offset;
        match cursor.rest().as_bytes()[0] {
            b',' if depth == 0 => return true,
            b'#' | b'\n' => {
                cursor.skip();
                continue;
            }
            byte => {
                depth += isize::from(matches!(byte, b'(' | b'['))
                    - isize::from(matches!(byte, b')' | b']'))
            }
        }
        cursor.at += 1;
    }
    false
}

struct Familiar<'a> {
    text: &'a [u8],
    /// The index in the support.
    index: u32,
    /// The monomial that followed it last time, and in a sorted basis nearly always follows it again.
    next: usize,
}

struct Reader<'a, K: Domain> {
    parser: Parser<'a, K>,
    builder: Builder<'a, K>,
    separator: Separator,
    /// The text of each monomial that was parsed, and its place in `familiar`.
    seen: FxHashMap<&'a [u8], usize>,
    familiar: Vec<Familiar<'a>>,
    /// The place there of the last monomial read.
    last: usize,
    /// In a list without commas: whether some line break certainly continues an element, whether one certainly ends an
    /// element, and a line starting with a minus, which could do either.
    wrapped: bool,
    separated: bool,
    doubtful: Option<Cursor<'a>>,
}

/// Reads the list, and returns the place after it. Without `rank`, the elements tell it.
pub(super) fn read<'a, K: Domain>(
    text: &'a str,
    layout: Layout,
    ring: &'a Ring<K>,
    rank: Option<usize>,
) -> Result<(Polynomials<K>, Cursor<'a>), Error> {
    let cursor = Cursor {
        slash_comments: layout.slash_comments,
        ..Cursor::new(text, layout.start)
    };
    let separator = match layout.separator {
        Separator::Detect if has_comma(cursor) => Separator::Comma,
        Separator::Detect => Separator::Line,
        given => given,
    };
    let mut parser = Parser::new(cursor, ring.field(), ring.variables(), ring.generator());
    (parser.breaks_products, parser.spaces_separate) =
        (layout.closer == "}", separator == Separator::Space);
    parser.literal_powers = layout.closer == ";";
    let (builder, seen) = (Builder::new(ring.field()), FxHashMap::default());
    let mut reader = Reader {
        parser,
        builder,
        separator,
        seen,
        familiar: Vec::new(),
        last: 0,
        wrapped: false,
        separated: false,
        doubtful: None,
    };
    let mut common = rank.map(|rank| {
        if rank == 1 {
            Shape::Scalar
        } else {
            Shape::Listed(rank)
        }
    });
    // How many elements start on each line, and whether one is a plain 0.
    let (mut per_line, mut zeros, mut previous) = (vec![0], false, None);
    while reader.next_element(layout.closer)? {
        let start = reader.parser.cursor;
        if previous.replace(start.at).is_some_and(|previous| {
            text[previous..start.at]
                .trim_end_matches([' ', '\t'])
                .ends_with('\n')
        }) {
            per_line.push(0);
        }
        per_line
            .last_mut()
            .into_iter()
            .for_each(|count| *count += 1);
        let shape = match reader.element()? {
            Shape::Listed(length) if layout.short_vectors => Shape::Open(length),
            shape => shape,
        };
        if reader.builder.end_element() && shape == Shape::Scalar {
            zeros = true;
            continue;
        }
        let joined = match (common, shape, rank) {
            (None, ..) => Some(shape),
            (_, Shape::Open(length), Some(rank)) => common.filter(|_| length <= rank),
            (_, Shape::Listed(1), Some(1)) => common,
            (Some(common), ..) => common.join(shape),
        };
        let describe = |shape: Option<Shape>| {
            shape
                .and_then(Shape::length)
                .map_or("a polynomial".into(), |n| format!("a vector of length {n}"))
        };
        let mismatch = || {
            start.error(format!(
                "element {} is {}, but should be {}",
                reader.builder.len(),
                describe(Some(shape)),
                describe(common)
            ))
        };
        common = Some(joined.ok_or_else(mismatch)?);
    }
    if zeros
        && layout.closer.is_empty()
        && per_line.len() > 1
        && per_line[0] > 1
        && per_line.iter().all(|&count| count == per_line[0])
    {
        return Err(cursor.error("this may be a list or a printed matrix; put a list in brackets, and show a Singular module by `M;`, not print(M)"));
    }
    if let Some(doubtful) = reader
        .doubtful
        .filter(|_| reader.wrapped || !reader.separated)
    {
        return Err(doubtful
            .error("this line may continue the previous element or start a new one; put commas between the elements"));
    }
    let mut cursor = reader.parser.cursor;
    for close in layout.closer.split_inclusive(|_| true) {
        cursor.require(
            close,
            &format!("an operator, a comma, or the {close} at the end of the list"),
        )?;
    }
    Ok((
        reader
            .builder
            .finish(ring, rank.or(common.and_then(Shape::length)).unwrap_or(1)),
        cursor,
    ))
}

impl<'a, K: Domain> Reader<'a, K> {
    /// Moves to the start of the next element, if there is one.
    fn next_element(&mut self, closer: &str) -> Result<bool, Error> {
        let (count, cursor) = (self.builder.len(), &mut self.parser.cursor);
        if self.separator == Separator::Label {
            let Some((number, after)) = label(*cursor) else {
                return Ok(false);
            };
            cursor.skip();
            if number != count + 1 {
                return Err(cursor.error(format!(
                    "this is element {number}, but element {} should come next",
                    count + 1
                )));
            }
            *cursor = after;
            return Ok(true);
        }
        let before = cursor.at;
        let new_line = cursor.skip();
        if cursor
            .peek()
            .is_none_or(|next| closer.as_bytes().first() == Some(&next))
        {
            return Ok(false);
        }
        let more = match self.separator {
            _ if count == 0 => true,
            Separator::Line => new_line,
            Separator::Space => cursor.at > before,
            _ => cursor.eat(","),
        };
        cursor.skip();
        self.separated |= more && count > 0 && cursor.peek() != Some(b'-');
        // A comma may end a list that has a closing bracket, as in Python.
        Ok(more && (closer.is_empty() || !cursor.rest().starts_with(closer)))
    }

    fn element(&mut self) -> Result<Shape, Error> {
        let mut shape = None::<Shape>;
        loop {
            let start = self.parser.cursor;
            let found = match self.familiar_term() {
                Ok(()) => {
                    while matches!(
                        self.parser.cursor.text.as_bytes()[self.parser.cursor.at],
                        b'+' | b'-'
                    ) && self.familiar_term().is_ok()
                    {}
                    Shape::Scalar
                }
                Err(monomial_text) => self.term(monomial_text)?,
            };
            let mismatch = || {
                start.error("this adds a vector to a polynomial or to a vector of another length")
            };
            let joined = shape
                .map_or(Some(found), |shape| shape.join(found))
                .ok_or_else(mismatch)?;
            let mut ahead = self.parser.cursor;
            let new_line = ahead.skip() && self.separator == Separator::Line;
            match ahead.peek() {
                Some(b'-') if new_line => self.doubtful = self.doubtful.or(Some(ahead)),
                Some(b'+' | b'-')
                    if self.separator != Separator::Space || ahead.at == self.parser.cursor.at =>
                {
                    (self.wrapped, self.parser.cursor, shape) =
                        (self.wrapped || new_line, ahead, Some(joined));
                    continue;
                }
                _ => {}
            }
            return Ok(joined);
        }
    }

    /// Reads a term of the form `± 123*text` if the same text was parsed before. Otherwise returns that text's place, if
    /// the term has that form.
    #[inline(always)]
    fn familiar_term(&mut self) -> Result<(), Option<[usize; 2]>> {
        let (bytes, field) = (self.parser.cursor.text.as_bytes(), self.parser.field);
        let over = |from: usize, class: fn(&u8) -> bool| {
            from + bytes[from..].iter().take_while(|byte| class(byte)).count()
        };
        let sign = bytes
            .get(self.parser.cursor.at)
            .copied()
            .filter(|byte| matches!(byte, b'+' | b'-'));
        let digits = over(
            self.parser.cursor.at + usize::from(sign.is_some()),
            |&byte| byte == b' ',
        );
        let digits = digits..over(digits, u8::is_ascii_digit);
        let start =
            digits.end + usize::from(!digits.is_empty() && bytes.get(digits.end) == Some(&b'*'));
        // Without a product sign, `0x…` and `1e5` are no terms, and Singular would read `2x^2` differently.
        let joined = start == digits.end && !digits.is_empty();
        if !bytes.get(start).is_some_and(u8::is_ascii_alphabetic)
            || joined
                && (self.parser.literal_powers
                    || bytes[digits.start] == b'0'
                    || bytes[start] | 32 == b'e')
        {
            return Err(None);
        }
        let ends_term = |end: usize| {
            matches!(
                bytes.get(over(end, |&byte| byte == b' ')),
                Some(b'+' | b'-')
            )
        };
        let fits = |&guess: &usize| {
            self.familiar.get(guess).is_some_and(|guess| {
                bytes[start..].starts_with(guess.text) && ends_term(start + guess.text.len())
            })
        };
        let found = match self
            .familiar
            .get(self.last)
            .map(|last| last.next)
            .filter(fits)
        {
            Some(guess) => guess,
            None => {
                let mut end = over(start, |&byte| MONOMIAL[usize::from(byte)]);
                while let Some(length) = crate::names::index_length(&bytes[end..]) {
                    end = over(end + length, |&byte| MONOMIAL[usize::from(byte)]);
                }
                if !ends_term(end) {
                    return Err(None);
                }
                let &found = self
                    .seen
                    .get(&bytes[start..end])
                    .ok_or(Some([start, end]))?;
                self.familiar[self.last].next = found;
                found
            }
        };
        let (index, end) = (
            self.familiar[found].index,
            start + self.familiar[found].text.len(),
        );
        self.last = found;
        let value = if digits.is_empty() {
            field.small(1)
        } else {
            field.decimal(&bytes[digits])
        };
        self.builder.add(
            index,
            if sign == Some(b'-') {
                field.negated(&value)
            } else {
                value
            },
        );
        self.parser.cursor.at = end;
        Ok(())
    }

    /// Reads any term, and remembers its monomial's text if that is a plain monomial on its own.
    fn term(&mut self, monomial_text: Option<[usize; 2]>) -> Result<Shape, Error> {
        let (start, value) = (self.parser.cursor, self.parser.term()?);
        let after = self.parser.cursor;
        self.wrapped |= start.text[start.at..after.at]
            .split('\n')
            .rev()
            .skip(1)
            .any(|line| !line.trim_end().ends_with('\\'));
        if let Some([from, to]) =
            monomial_text.filter(|&[_, to]| to == after.at && value.shape == Shape::Scalar)
        {
            self.parser.cursor.at = from;
            if let [(monomial, coefficient)] = &self.parser.term()?.terms[..]
                && *coefficient == self.parser.field.small(1)
            {
                let (text, place) = (&start.text.as_bytes()[from..to], self.familiar.len());
                self.familiar.push(Familiar {
                    text,
                    index: self.builder.intern(monomial.clone()),
                    next: place + 1,
                });
                self.seen.insert(text, place);
                self.last = place;
            }
            self.parser.cursor = after;
        }
        for (monomial, coefficient) in value.terms {
            let index = self.builder.intern(monomial);
            self.builder.add(index, coefficient);
        }
        Ok(value.shape)
    }
}

/// The bytes of a monomial's text.
static MONOMIAL: [bool; 256] = {
    let (mut table, mut byte) = ([false; 256], 0u8);
    while byte < 128 {
        table[byte as usize] = byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'*' | b'^');
        byte += 1;
    }
    table
};
