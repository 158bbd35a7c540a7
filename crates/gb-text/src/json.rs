//! Reading JSON: matrices with vectors, and bases.

use std::ops::Range;

use serde::Deserialize;
use serde_json::value::RawValue;

use crate::{
    cursor::{Cursor, offset},
    error::Error,
    expression::{Parser, Rules, Symbols},
    header::{Header, Hints},
    list::Layout,
    sink::{Ring, Row},
};

/// An unknown key is refused, because a misspelt `vectors` would otherwise ask a different question.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct MatricesFile<'a> {
    characteristic: Option<&'a RawValue>,
    minimal_polynomial: Option<String>,
    variables: Option<Vec<String>>,
    #[serde(borrow)]
    matrices: Vec<&'a RawValue>,
    vectors: Option<&'a RawValue>,
    #[serde(rename = "monomial_basis")]
    _monomial_basis: Option<&'a RawValue>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct BasisFile<'a> {
    characteristic: Option<&'a RawValue>,
    minimal_polynomial: Option<String>,
    variables: Option<Vec<String>>,
    rank: Option<usize>,
    order: Option<String>,
    #[serde(borrow)]
    basis: &'a RawValue,
}

/// A matrix over the caller's field.
pub struct Matrix {
    /// The number of rows.
    pub rows: usize,
    /// The number of columns.
    pub columns: usize,
    /// The entries, row after row.
    pub entries: Box<dyn Row>,
}

/// Where `part`, a slice of `text`, lies in it.
fn place(text: &str, part: &str) -> Range<usize> {
    let start = offset(text, part);
    start..start + part.len()
}

fn parse<'a, T: Deserialize<'a>>(text: &str, part: &'a str) -> Result<T, Error> {
    serde_json::from_str(part).map_err(|error| {
        let lines = part.split_inclusive('\n');
        let line_start: usize = lines
            .take(error.line().saturating_sub(1))
            .map(str::len)
            .sum();
        let at = offset(text, part) + line_start + error.column().saturating_sub(1);

        let mut message = error.to_string();
        message.truncate(message.rfind(" at line ").unwrap_or(message.len()));
        if error.is_eof() {
            message += "; the JSON may have been cut short";
        }
        Error::at(text, at, message)
    })
}

fn unquoted(value: &RawValue) -> &str {
    let opened = value.get().strip_prefix('"');
    let inner = opened.and_then(|rest| rest.strip_suffix('"'));
    inner.unwrap_or(value.get())
}

/// Reads the keys of the matrices that start at `start`.
pub(crate) fn matrices_header(text: &str, start: usize) -> Result<Header, Error> {
    let file: MatricesFile<'_> = parse(text, &text[start..])?;
    let locate = |raw: &RawValue| place(text, raw.get());
    Ok(Header {
        stated: Hints {
            characteristic: file.characteristic.map(|p| unquoted(p).into()),
            minimal_polynomial: file.minimal_polynomial,
            variables: file.variables,
            ..Hints::default()
        },
        variable_count: Some(file.matrices.len()),
        matrices: file.matrices.into_iter().map(locate).collect(),
        vectors: file.vectors.map(locate),
        ..Header::default()
    })
}

/// Reads the keys of the basis that starts at `start`.
pub(crate) fn basis_header(text: &str, start: usize) -> Result<Header, Error> {
    let file: BasisFile<'_> = parse(text, &text[start..])?;
    let mut cursor = Cursor::new(text, offset(text, file.basis.get()));
    cursor.require("[", "a list of polynomials")?;
    Ok(Header {
        stated: Hints {
            characteristic: file.characteristic.map(|p| unquoted(p).into()),
            minimal_polynomial: file.minimal_polynomial,
            variables: file.variables,
            order: file.order,
            rank: file.rank,
            ..Hints::default()
        },
        layout: Layout {
            start: cursor.at,
            closer: "]",
            // The other keys have been read.
            trailer: "(?s:.*)",
            ..Layout::default()
        },
        ..Header::default()
    })
}

/// Reads the matrices, which are square, and the vectors, which fit the first.
pub(crate) fn matrices(
    text: &str,
    header: &Header,
    ring: Ring<'_>,
) -> Result<(Vec<Matrix>, Option<Matrix>), Error> {
    let constants = Ring {
        variables: &[],
        ..ring
    };
    let symbols = Symbols::of_value(constants, Rules::default(), false);
    let mut parser = Parser::new(Cursor::new(text, 0), &symbols);
    let mut read = |range: &Range<usize>, columns: Option<usize>, name: &str| {
        let rows: Vec<&RawValue> = parse(text, &text[range.clone()])?;
        let columns = columns.unwrap_or(rows.len());
        let mut entries = ring.field.row();
        for (row, number) in rows.iter().zip(1..) {
            let cells: Vec<&RawValue> = parse(text, row.get())?;
            let count = cells.len();
            if count != columns {
                let message = format!("row {number} of {name} has {count} entries, not {columns}");
                return Err(Error::at(text, offset(text, row.get()), message));
            }
            for cell in cells {
                parser.push_constant(text, place(text, unquoted(cell)), &mut *entries)?;
            }
        }
        Ok(Matrix {
            rows: rows.len(),
            columns,
            entries,
        })
    };

    let mut matrices = Vec::new();
    for (range, number) in header.matrices.iter().zip(1..) {
        matrices.push(read(range, None, &format!("matrix {number}"))?);
    }
    let dimension = matrices.first().map(|matrix| matrix.rows);
    let vectors = (header.vectors.as_ref()).map(|range| read(range, dimension, "the vectors"));
    Ok((matrices, vectors.transpose()?))
}
