//! JSON: matrices with vectors, and bases.

use std::{io, ops::Range};

use dense_la::Mat;
use serde::Deserialize;
use serde_json::value::RawValue;

use super::{
    Hints,
    cursor::{Cursor, error_at},
    document::Header,
    expression::Parser,
    list::{Layout, Separator},
    write::monomial_text,
};
use crate::{Domain, Error, Matrices, Ring};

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

/// Where `part`, a slice of `text`, lies in it.
fn place(text: &str, part: &str) -> Range<usize> {
    let start = part.as_ptr().addr() - text.as_ptr().addr();
    start..start + part.len()
}

fn parse<'a, T: Deserialize<'a>>(text: &str, part: &'a str) -> Result<T, Error> {
    serde_json::from_str(part).map_err(|error| {
        let line_start: usize = part
            .split_inclusive('\n')
            .take(error.line().saturating_sub(1))
            .map(str::len)
            .sum();
        let (message, hint) = (
            error.to_string(),
            if error.is_eof() {
                "; the JSON may have been cut short"
            } else {
                ""
            },
        );
        let message = message
            .rsplit_once(" at line ")
            .map_or(&message[..], |(message, _)| message);
        error_at(
            text,
            place(text, part).start + line_start + error.column().saturating_sub(1),
            format!("{message}{hint}"),
        )
    })
}

fn unquoted(value: &RawValue) -> &str {
    value
        .get()
        .strip_prefix('"')
        .and_then(|rest| rest.strip_suffix('"'))
        .unwrap_or(value.get())
}

pub(super) fn header(text: &str) -> Result<Header, Error> {
    let MatricesFile {
        characteristic,
        minimal_polynomial,
        variables,
        matrices,
        vectors,
        ..
    } = parse(text, text)?;
    let stated = Hints {
        characteristic: characteristic.map(|p| unquoted(p).into()),
        minimal_polynomial,
        variables,
        ..Hints::new()
    };
    let locate = |raw: &RawValue| place(text, raw.get());
    let (matrices, vectors) = (
        matrices.into_iter().map(locate).collect(),
        vectors.map(locate),
    );
    Ok(Header {
        stated,
        matrices,
        vectors,
        ..Header::default()
    })
}

pub(super) fn basis_header(text: &str) -> Result<Header, Error> {
    let BasisFile {
        characteristic,
        minimal_polynomial,
        variables,
        rank,
        order,
        basis,
    } = parse(text, text)?;
    let stated = Hints {
        characteristic: characteristic.map(|p| unquoted(p).into()),
        minimal_polynomial,
        variables,
        order,
        rank,
    };
    let mut cursor = Cursor::new(text, place(text, basis.get()).start);
    cursor.require("[", "a list of polynomials")?;
    let layout = Layout {
        start: cursor.at,
        separator: Separator::Comma,
        closer: "]",
        ..Layout::default()
    };
    Ok(Header {
        stated,
        layout,
        trailer: "(?s:.*)",
        ..Header::default()
    })
}

pub(super) fn matrices<K: Domain>(
    text: &str,
    header: &Header,
    ring: &Ring<K>,
) -> Result<Matrices<K>, Error> {
    let mut parser = Parser::new(Cursor::new(text, 0), ring.field(), &[], ring.generator());
    let mut matrix = |range: Range<usize>, cols: Option<usize>, name: String| {
        let mut entries = Vec::new();
        let rows: Vec<&RawValue> = parse(text, &text[range])?;
        let cols = cols.unwrap_or(rows.len());
        for (i, row) in rows.iter().enumerate() {
            let cells: Vec<&RawValue> = parse(text, row.get())?;
            if cells.len() != cols {
                return Err(error_at(
                    text,
                    place(text, row.get()).start,
                    format!(
                        "row {} of {name} has {} entries, not {cols}",
                        i + 1,
                        cells.len()
                    ),
                ));
            }
            cells.into_iter().try_for_each(|cell| {
                parser
                    .constant(text, place(text, unquoted(cell)))
                    .map(|value| entries.push(value))
            })?;
        }
        Ok(Mat::from_vec(rows.len(), cols, entries))
    };
    let matrices = (1..)
        .zip(&header.matrices)
        .map(|(i, range)| matrix(range.clone(), None, format!("matrix {i}")))
        .collect::<Result<Vec<_>, _>>()?;
    let vectors = header
        .vectors
        .clone()
        .map(|range| matrix(range, matrices.first().map(Mat::rows), "the vectors".into()))
        .transpose()?;
    Matrices::of_elements(ring, matrices, vectors)
}

/// Integers below 2^53 are numbers, which every reader keeps exact; all else is a string.
fn number(text: String) -> String {
    if text
        .parse::<i64>()
        .is_ok_and(|n| n.unsigned_abs() < 1 << 53)
    {
        text
    } else {
        format!("\"{text}\"")
    }
}

/// The keys that describe a ring, each on its own line.
pub(super) fn ring_keys<K: Domain>(ring: &Ring<K>) -> String {
    let extension = ring.minimal_polynomial().map_or(String::new(), |f| {
        format!("\"minimal_polynomial\": \"{f}\",\n")
    });
    let (p, variables) = (
        number(ring.field().prime().to_string()),
        ring.variables().join("\", \""),
    );
    format!("\"characteristic\": {p},\n{extension}\"variables\": [\"{variables}\"],\n")
}

pub(super) fn write_matrices<K: Domain>(
    input: &Matrices<K>,
    out: &mut dyn io::Write,
) -> io::Result<()> {
    let ring = &input.ring;
    let write = |out: &mut dyn io::Write, matrix: &Mat<K::Value>| {
        out.write_all(b"[")?;
        for (i, row) in matrix.view().iter_rows().enumerate() {
            let entries: Vec<String> = row.iter().map(|value| number(ring.show(value))).collect();
            write!(
                out,
                "{}[{}]",
                if i == 0 { "" } else { ",\n " },
                entries.join(",")
            )?;
        }
        out.write_all(b"]")
    };
    write!(out, "{{\n{}", ring_keys(ring))?;
    if let Some(monomials) = input.monomial_basis() {
        let rank = input.vectors.as_ref().map_or(1, Mat::rows);
        let text = |monomial: &monomial::Monomial| {
            let powers = Some(monomial_text(monomial, ring.variables()))
                .filter(|text| !text.is_empty())
                .unwrap_or("1".into());
            let entries: Vec<&str> = (0..rank)
                .map(|position| {
                    if position == monomial.position() {
                        &powers
                    } else {
                        "0"
                    }
                })
                .collect();
            if rank == 1 {
                format!("\"{powers}\"")
            } else {
                format!("\"[{}]\"", entries.join(","))
            }
        };
        writeln!(
            out,
            "\"monomial_basis\": [{}],",
            monomials.iter().map(text).collect::<Vec<_>>().join(", ")
        )?;
    }
    for (i, matrix) in input.matrices.iter().enumerate() {
        out.write_all(if i == 0 { b"\"matrices\": [\n" } else { b",\n" })?;
        write(out, matrix)?;
    }
    out.write_all(b"\n]")?;
    if let Some(vectors) = &input.vectors {
        out.write_all(b",\n\"vectors\": ")?;
        write(out, vectors)?;
    }
    out.write_all(b"\n}\n")
}
