//! Writing JSON.

use std::io;

use monomial::Monomial;

use super::{
    listing::{Frame, Listing, RingText},
    spelling::push_monomial,
};

/// Every reader of JSON keeps integers below this exact.
const EXACT_INTEGERS: u64 = 1 << 53;

/// A matrix over the caller's field.
pub struct MatrixText<'a> {
    /// The number of rows.
    pub rows: usize,
    /// The entries of a row, each on its own.
    pub row: Box<dyn Fn(usize) -> Vec<String> + 'a>,
}

/// A small integer as a number, and all else as a string.
fn number(text: String) -> String {
    match text.parse::<i64>() {
        Ok(value) if value.unsigned_abs() < EXACT_INTEGERS => text,
        _ => format!("\"{text}\""),
    }
}

/// The keys that describe a ring, each on its own line.
fn ring_keys(ring: &RingText<'_>) -> String {
    let mut keys = format!(
        "\"characteristic\": {},\n",
        number(ring.characteristic.clone())
    );
    if let Some(extension) = &ring.extension {
        let f = extension.polynomial(extension.generator);
        keys += &format!("\"minimal_polynomial\": \"{f}\",\n");
    }
    keys + &format!("\"variables\": [\"{}\"],\n", ring.variables.join("\", \""))
}

pub(super) fn frame(listing: &Listing<'_>) -> Frame {
    let keys = ring_keys(&listing.ring);
    let rank = listing.rank;
    let order = listing.order.describe(listing.ring.variables, rank);
    Frame {
        before: format!("{{\n{keys}\"rank\": {rank},\n\"order\": \"{order}\",\n\"basis\": [\n"),
        after: "\n]\n}\n".into(),
    }
}

/// Writes matrices, with the monomials that index their rows and with vectors if there are any.
///
/// # Errors
/// Those of `out`.
pub fn matrices(
    ring: &RingText<'_>,
    monomials: Option<&[Monomial]>,
    matrices: &[MatrixText<'_>],
    vectors: Option<MatrixText<'_>>,
    out: &mut dyn io::Write,
) -> io::Result<()> {
    write!(out, "{{\n{}", ring_keys(ring))?;
    if let Some(monomials) = monomials {
        let rank = vectors.as_ref().map_or(1, |vectors| vectors.rows);
        let text = |monomial| quoted_monomial(monomial, ring.variables, rank);
        let texts: Vec<String> = monomials.iter().map(text).collect();
        writeln!(out, "\"monomial_basis\": [{}],", texts.join(", "))?;
    }
    for (i, matrix) in matrices.iter().enumerate() {
        out.write_all(if i == 0 { b"\"matrices\": [\n" } else { b",\n" })?;
        write_matrix(matrix, out)?;
    }
    out.write_all(b"\n]")?;
    if let Some(vectors) = &vectors {
        out.write_all(b",\n\"vectors\": ")?;
        write_matrix(vectors, out)?;
    }
    out.write_all(b"\n}\n")
}

fn write_matrix(matrix: &MatrixText<'_>, out: &mut dyn io::Write) -> io::Result<()> {
    out.write_all(b"[")?;
    for i in 0..matrix.rows {
        let entries: Vec<String> = (matrix.row)(i).into_iter().map(number).collect();
        let separator = if i == 0 { "" } else { ",\n " };
        write!(out, "{separator}[{}]", entries.join(","))?;
    }
    out.write_all(b"]")
}

fn quoted_monomial(monomial: &Monomial, names: &[String], rank: usize) -> String {
    let mut powers = String::new();
    push_monomial(monomial, names, &mut powers);
    if powers.is_empty() {
        powers.push('1');
    }
    if rank == 1 {
        return format!("\"{powers}\"");
    }
    let entry = |position| {
        if position == monomial.position() {
            &powers
        } else {
            "0"
        }
    };
    let entries: Vec<&str> = (0..rank).map(entry).collect();
    format!("\"[{}]\"", entries.join(","))
}
