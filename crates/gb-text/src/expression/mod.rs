//! From the text of one expression to its terms.

mod number;
mod parser;
pub(crate) mod plain;
mod shape;
mod symbols;
mod terms;

pub(crate) use number::scientific_length;
pub(crate) use parser::Parser;
pub use parser::Truncation;
pub(crate) use shape::{MIXED_SUM, Shape};
pub(crate) use symbols::{Rules, Symbols};
pub use terms::{MAX_EXPONENT, MAX_RANK};

use crate::{
    cursor::Cursor,
    error::Error,
    names::is_name_char,
    sink::{Arithmetic, Ring, Scalar},
};

/// The value of an expression without names.
///
/// # Errors
/// If it is malformed or past a limit.
pub fn constant(field: &dyn Arithmetic, text: &str) -> Result<Scalar, Error> {
    let ring = Ring {
        field,
        variables: &[],
        generator: None,
    };
    let symbols = Symbols::of_value(ring, Rules::default(), false);
    Parser::new(Cursor::new(text, 0), &symbols).constant(text, 0..text.len())
}

/// The one name in a polynomial, and the degrees and coefficients of its nonzero terms.
///
/// # Errors
/// If it is malformed, past a limit, or has a second name.
pub fn univariate(
    field: &dyn Arithmetic,
    text: &str,
) -> Result<(String, Vec<(u64, Scalar)>), Error> {
    let start = text.trim_start_matches(|c: char| !c.is_alphabetic());
    let word = &start[..start.find(|c| !is_name_char(c)).unwrap_or(start.len())];
    // Singular prints a2+1 for a^2+1.
    let stem = word.trim_end_matches(|c: char| c.is_ascii_digit());
    let short = stem.len() == 1 && !text.contains(['^', '*']);
    let name = if short { stem } else { word };

    let ring = Ring {
        field,
        variables: &[name.to_owned()],
        generator: None,
    };
    let symbols = Symbols::of_value(ring, Rules::default(), short);
    let terms = Parser::new(Cursor::new(text, 0), &symbols).whole(text, 0..text.len())?;
    let by_degree = (terms.into_iter()).map(|(monomial, value)| (monomial.degree(), value));
    Ok((name.to_owned(), by_degree.collect()))
}
