//! A list of elements.

mod evidence;
mod layout;
mod pieces;
mod reader;
mod support;
mod unknowns;

use evidence::Written;
pub(crate) use evidence::stray_number;
pub(crate) use layout::{Label, Layout, Separator};
use monomial::Monomial;
pub use reader::Element;
use reader::Reader;
pub(crate) use unknowns::unknowns;

use crate::{
    cursor::Cursor,
    error::Error,
    expression::{Symbols, Truncation},
    sink::{Host, Ring},
};

/// Polynomials, or vectors of them.
pub struct List {
    /// The rank of the free module; 1 for polynomials.
    pub rank: usize,
    /// Each monomial, once.
    pub support: Vec<Monomial>,
    /// The elements, zeros included.
    pub elements: Vec<Element>,
    /// The terms `O(…)` that were read as zero.
    pub truncations: Vec<Truncation>,
}

/// What is known of a list before it is read.
#[derive(Clone, Copy)]
pub(crate) struct Expected {
    /// Without it, the elements tell the rank.
    pub rank: Option<usize>,
    /// Whether constants are ordinary elements. Among generators of an ideal they are suspect.
    pub constants: bool,
}

/// Reads the list, and checks that only its trailer follows it.
pub(crate) fn read(
    text: &str,
    layout: Layout,
    ring: Ring<'_>,
    expected: Expected,
    host: &dyn Host,
) -> Result<List, Error> {
    let cursor = layout.cursor(text);
    let symbols = Symbols::of_list(ring, layout.rules, cursor.rest());
    let mut reader = Reader::new(cursor, layout, &symbols);
    reader.begin()?;
    pieces::read(&mut reader, layout, host)?;

    let written = Written {
        text,
        layout,
        elements: &reader.elements,
    };
    written.check_labels()?;
    let rank = written.rank(expected.rank)?;
    let end = close(reader.parser.cursor, layout)?;
    written.check_not_a_matrix(expected.constants)?;
    if !expected.constants {
        written.check_no_stray_number()?;
    }
    written.check_not_numbered()?;
    written.check_no_decimal_comma()?;
    written.check_line_starts(reader.wrapped)?;

    let count = reader.elements.len();
    if let Some(promised) = layout.count.filter(|&promised| promised != count) {
        return Err(end.error(format!(
            "the header promises {promised} elements, but there are {count}; one may have been lost"
        )));
    }
    Ok(List {
        rank,
        support: reader.support.monomials,
        elements: reader.elements,
        truncations: reader.parser.truncations,
    })
}

/// Reads what follows the last element, and returns the place after the closing brackets.
fn close(mut cursor: Cursor<'_>, layout: Layout) -> Result<Cursor<'_>, Error> {
    for close in layout.closer.split_inclusive(|_| true) {
        let what = format!("an operator, a comma, or the {close} at the end of the list");
        cursor.require(close, &what)?;
    }
    let end = cursor;
    if cursor.skipped().peek().is_some() {
        cursor.take(layout.trailer);
    }
    cursor.skip();
    match (cursor.peek(), layout.closer) {
        (None, _) => Ok(end),
        (Some(_), "") => Err(cursor.expected("an operator or a comma")),
        (Some(_), _) => Err(cursor.expected("nothing after the end of the list")),
    }
}
