//! Reading elements term by term.
//!
//! Between two terms the reader needs to know nothing but its place, unless it is right of an equals sign. So a second
//! reader can start at the end of any term, and the first can take over that one's work when it arrives there.

use std::mem;

use monomial::Monomial;

use super::{
    layout::{Label, Layout, Separator},
    support::{Spellings, Support},
};
use crate::{
    cursor::Cursor,
    error::Error,
    expression::{MIXED_SUM, Parser, Shape, Symbols, plain},
    sink::Row,
};

/// The nonzero terms of an element.
pub struct Element {
    /// Distinct places in the list's support.
    pub indices: Vec<u32>,
    /// A coefficient for each.
    pub coefficients: Box<dyn Row>,
    pub(super) source: Source,
}

impl Element {
    /// An element that the caller adds.
    pub fn new(indices: Vec<u32>, coefficients: Box<dyn Row>) -> Self {
        Self {
            indices,
            coefficients,
            source: Source::default(),
        }
    }
}

/// How an element was written.
#[derive(Clone, Copy, Default)]
pub(super) struct Source {
    pub start: usize,
    pub end: usize,
    /// The place and the number of its label.
    pub label: Option<(usize, usize)>,
    /// `None` until a term is read.
    pub shape: Option<Shape>,
    pub is_equation: bool,
}

impl Source {
    /// The shape with more terms of shape `other`; `None` if they do not fit.
    fn joined(&self, other: Shape) -> Option<Shape> {
        self.shape.map_or(Some(other), |shape| shape.join(other))
    }
}

pub(super) struct Reader<'a> {
    pub parser: Parser<'a>,
    layout: Layout,
    pub support: Support,
    spellings: Spellings,
    pub elements: Vec<Element>,
    /// The element being read. Its terms may still repeat monomials and be zero.
    open: Element,
    /// For each monomial, one more than its place in the element being closed, or 0.
    places: Vec<u32>,
    /// Whether some line break certainly lies inside an element.
    pub wrapped: bool,
    /// Whether the last element has been read.
    pub finished: bool,
}

impl<'a> Reader<'a> {
    /// A reader at the end of a term, or one that is yet to [`begin`](Self::begin).
    pub fn new(cursor: Cursor<'a>, layout: Layout, symbols: &'a Symbols<'a>) -> Self {
        Self {
            parser: Parser::new(cursor, symbols),
            layout,
            support: Support::default(),
            spellings: Spellings::default(),
            elements: Vec::new(),
            open: Element::new(Vec::new(), symbols.ring.field.row()),
            places: Vec::new(),
            wrapped: false,
            finished: false,
        }
    }

    pub fn at(&self) -> usize {
        self.parser.cursor.at
    }

    /// Reads the first term of the list.
    pub fn begin(&mut self) -> Result<(), Error> {
        self.finished = !self.open_element(true);
        if self.finished { Ok(()) } else { self.terms(0) }
    }

    /// Reads on to the first end of a term, from `limit` on, at which another reader could start.
    pub fn read_until(&mut self, limit: usize) -> Result<(), Error> {
        while !self.finished && (self.at() < limit || self.open.source.is_equation) {
            if !self.continue_element() {
                self.close_element();
                self.finished = !self.open_element(false);
            }
            if !self.finished {
                self.terms(limit)?;
            }
        }
        Ok(())
    }

    /// Moves to the next term of this element, if it has one.
    fn continue_element(&mut self) -> bool {
        let mut ahead = self.parser.cursor;
        let line_ended = ahead.skip() && self.layout.separator == Separator::Line;
        match ahead.peek() {
            Some(b'-') if line_ended => return false,
            Some(b'+' | b'-') => {}
            Some(b'=') if !self.open.source.is_equation => {
                self.open.source.is_equation = ahead.eat("==") || ahead.eat("=");
            }
            _ => return false,
        }
        self.wrapped |= line_ended;
        self.parser.cursor = ahead;
        true
    }

    /// Moves to the start of the next element, if there is one.
    fn open_element(&mut self, first: bool) -> bool {
        let closer = self.layout.closer;
        let cursor = &mut self.parser.cursor;
        let line_ended = cursor.skip();
        let is_end = |mut cursor: Cursor<'_>| match cursor.peek() {
            None => true,
            Some(next) => closer.as_bytes().first() == Some(&next),
        };
        let more = match self.layout.separator {
            _ if is_end(*cursor) => false,
            Separator::Label => Label::read(*cursor).is_some_and(|label| {
                self.open.source.label = Some((cursor.at, label.number));
                *cursor = label.element;
                true
            }),
            _ if first => true,
            Separator::Line => line_ended,
            Separator::Semicolon => cursor.eat(";") && !is_end(cursor.skipped()),
            // A comma may end a list that has a closing bracket, as in Python.
            Separator::Comma => {
                (cursor.eat(",") || cursor.eat("&&"))
                    && (closer.is_empty() || !cursor.skipped().rest().starts_with(closer))
            }
        };
        cursor.skip();
        self.open.source.start = cursor.at;
        more
    }

    /// Adds up the terms with equal monomials, drops the zeros, and stores the element.
    fn close_element(&mut self) {
        let open = &mut self.open;
        self.places.resize(self.support.monomials.len(), 0);
        for (place, &index) in open.indices.iter().enumerate() {
            match self.places[index as usize] {
                0 => self.places[index as usize] = place as u32 + 1,
                earlier => open.coefficients.carry(place, earlier as usize - 1),
            }
        }
        for &index in &open.indices {
            self.places[index as usize] = 0;
        }
        open.coefficients.drop_zeros(&mut open.indices);

        self.elements.push(Element {
            indices: open.indices.clone(),
            coefficients: open.coefficients.take(),
            source: Source {
                end: self.parser.cursor.at,
                ..mem::take(&mut open.source)
            },
        });
        open.indices.clear();
    }

    /// Reads one term, and perhaps more of the same sum, up to `limit`.
    fn terms(&mut self, limit: usize) -> Result<(), Error> {
        let start = self.parser.cursor;
        let shape = if self.plain_terms(limit) {
            Shape::Scalar
        } else {
            self.any_term()?
        };
        let joined = self.open.source.joined(shape);
        self.open.source.shape = Some(joined.ok_or_else(|| start.error(MIXED_SUM))?);
        Ok(())
    }

    fn any_term(&mut self) -> Result<Shape, Error> {
        let start = self.parser.cursor;
        let value = self.parser.term()?;
        let mut lines = start.text[start.at..self.at()].rsplit('\n').skip(1);
        self.wrapped |= lines.any(|line| !line.trim_end().ends_with('\\'));
        let negative = self.open.source.is_equation;
        for (monomial, coefficient) in value.terms {
            self.open.indices.push(self.support.intern(monomial));
            self.open.coefficients.push(negative, &coefficient);
        }
        Ok(value.shape)
    }

    /// Reads the plain terms that come next, and returns whether there was one.
    fn plain_terms(&mut self, limit: usize) -> bool {
        let bytes = self.parser.cursor.text.as_bytes();
        let start = self.at();
        let mut end = start;
        let mut next = start;
        while let Some(term_end) = self.plain_term(bytes, next) {
            end = term_end;
            match plain::terminator(bytes, end) {
                Some(sign) if end < limit && matches!(bytes[sign], b'+' | b'-') => next = sign,
                _ => break,
            }
        }
        self.parser.cursor.at = end;
        end > start
    }

    /// Reads the term at `start` if it is plain, and returns its end.
    #[inline(always)]
    fn plain_term(&mut self, bytes: &[u8], start: usize) -> Option<usize> {
        let number = plain::coefficient(bytes, start, self.layout.rules)?;
        let (index, end) = match self.spellings.expected(bytes, number.end) {
            Some(found) => found,
            None => self.unexpected_monomial(bytes, number.end)?,
        };

        let negative = number.negative != self.open.source.is_equation;
        let row = &mut self.open.coefficients;
        if !number.denominator.is_empty() {
            let pushed = row.push_fraction(negative, number.numerator, number.denominator);
            pushed.then_some(())?;
        } else if number.numerator.len() <= plain::WORD_DIGITS {
            row.push_word(negative, number.word);
        } else {
            row.push_integer(negative, number.numerator);
        }
        self.open.indices.push(index);
        self.wrapped |= number.wrapped;
        Some(end)
    }

    /// The index and the end of the monomial at `start`, if the term ends with it.
    #[inline(never)]
    fn unexpected_monomial(&mut self, bytes: &[u8], start: usize) -> Option<(u32, usize)> {
        let text = plain::monomial_text(bytes, start)?;
        let end = start + text.len();
        if let Some(index) = self.spellings.find(text) {
            return Some((index, end));
        }
        let monomial = plain::monomial(text, self.parser.symbols)
            .or_else(|| self.short_monomial(start, end))?;
        let index = self.support.intern(monomial);
        self.spellings.remember(text, index);
        Some((index, end))
    }

    /// Parses a monomial in another notation, such as `x2y`.
    fn short_monomial(&mut self, start: usize, end: usize) -> Option<Monomial> {
        let field = self.parser.symbols.ring.field;
        let before = self.parser.cursor;
        let budget = self.parser.expander.budget;
        self.parser.cursor.at = start;
        let value = self.parser.term();
        // How often a spelling is parsed depends on the pieces, and the budget must not.
        self.parser.expander.budget = budget;
        let after = mem::replace(&mut self.parser.cursor, before);
        let value = value.ok().filter(|value| value.shape == Shape::Scalar)?;
        match &value.terms[..] {
            [(monomial, one)] if after.at == end && field.is_one(one) => Some(monomial.clone()),
            _ => None,
        }
    }

    /// Whether `later`, which started at `start`, read what this reader would read next.
    pub fn is_continued_by(&self, later: &Self, start: usize) -> bool {
        let continuation = later.elements.first().unwrap_or(&later.open);
        let fits = |shape| self.open.source.joined(shape).is_some();
        !self.finished
            && self.at() == start
            && !self.open.source.is_equation
            && continuation.source.shape.is_none_or(fits)
    }

    /// Takes over the work of a reader that [continues](Self::is_continued_by) this one.
    pub fn absorb(&mut self, later: Self) {
        let monomials = later.support.monomials.into_iter();
        let renumbered: Vec<u32> = monomials.map(|m| self.support.intern(m)).collect();
        let renumber = |mut element: Element| {
            for index in &mut element.indices {
                *index = renumbered[*index as usize];
            }
            element
        };

        let mut closed = later.elements.into_iter().map(renumber);
        if let Some(first) = closed.next() {
            self.parser.cursor.at = first.source.end;
            self.extend_element(first);
            self.close_element();
            self.elements.extend(closed);
            self.open.source = later.open.source;
        }
        self.extend_element(renumber(later.open));

        self.parser.cursor = later.parser.cursor;
        self.parser.truncations.extend(later.parser.truncations);
        self.wrapped |= later.wrapped;
        self.finished = later.finished;
    }

    fn extend_element(&mut self, more: Element) {
        let source = &mut self.open.source;
        if let Some(shape) = more.source.shape {
            source.shape = source.joined(shape);
            debug_assert!(source.shape.is_some());
        }
        source.is_equation |= more.source.is_equation;
        self.open.indices.extend(more.indices);
        self.open.coefficients.append(more.coefficients);
    }
}
