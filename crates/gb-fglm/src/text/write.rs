//! Writing a basis: one printer of elements, and a frame around the list for each format.

use std::{fmt::Write, io};

use monomial::Monomial;

use super::{json, scripts};
use crate::{Basis, Domain, Error, Ring, basis::Kind};

/// A way to write a basis. [`Basis::read`] reads each of them back; only `Ms` leaves out the order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// msolve's output, with header keys for extension fields and modules.
    #[default]
    Native,
    /// msolve's input. It has neither modules nor extension fields.
    Ms,
    /// A Singular script that defines a ring and an ideal or module.
    Singular,
    /// A Magma script that defines a ring and a sequence.
    Magma,
    /// A Sage script that defines a ring and a list.
    Sage,
    /// A Macaulay2 script that defines a ring and an ideal, or a matrix with the elements as its columns.
    Macaulay2,
    /// JSON with the elements as strings.
    Json,
}

/// What a format puts around the elements.
pub(super) struct Frame {
    pub before: String,
    pub after: String,
    /// Around each polynomial.
    pub quote: &'static str,
}

/// The names of the variables, and last of the generator, as a format spells them.
pub(super) fn names<K: Domain>(
    ring: &Ring<K>,
    rank: usize,
    format: Format,
) -> Result<Vec<String>, Error> {
    let own = ring
        .variables()
        .iter()
        .map(String::as_str)
        .chain(ring.field().extension().map(|_| ring.generator()));
    if matches!(format, Format::Native | Format::Json) {
        return Ok(own.map(String::from).collect());
    }
    scripts::check_field(ring, rank, format)?;
    scripts::spell(own, format)
}

/// `x^2*y`; empty for 1.
pub(super) fn monomial_text(monomial: &Monomial, names: &[String]) -> String {
    let mut text = String::new();
    for (variable, exponent) in monomial.powers() {
        text.extend([if text.is_empty() { "" } else { "*" }, &names[variable]]);
        if exponent > 1 {
            _ = write!(text, "^{exponent}");
        }
    }
    text
}

pub(super) fn basis<K: Domain>(
    basis: &Basis<K>,
    out: &mut dyn io::Write,
    format: Format,
) -> io::Result<()> {
    let (ring, list) = (basis.ring(), &basis.elements);
    let names = names(ring, list.rank, format)
        .map_err(|error| io::Error::new(io::ErrorKind::InvalidInput, error))?;
    let (variables, generator) = names.split_at(ring.variables().len());
    let generator = generator.first().map_or("", |name| name);
    let Frame {
        before,
        after,
        quote,
    } = match format {
        Format::Native => native(basis),
        Format::Json => {
            let (keys, order) = (
                json::ring_keys(ring),
                basis.order.describe(variables, list.rank),
            );
            let before = format!(
                "{{\n{keys}\"rank\": {},\n\"order\": \"{order}\",\n\"basis\": [\n",
                list.rank
            );
            Frame {
                before,
                after: "\n]\n}\n".into(),
                quote: "\"",
            }
        }
        _ => scripts::frame(basis, variables, generator, format),
    };
    let texts: Vec<String> = list
        .support
        .iter()
        .map(|monomial| monomial_text(monomial, variables))
        .collect();
    let (mut entries, mut coefficient) = (vec![String::new(); list.rank], String::new());
    out.write_all(before.as_bytes())?;
    for (number, element) in list.elements.iter().enumerate() {
        entries.iter_mut().for_each(String::clear);
        for (index, value) in element.terms() {
            let (entry, text) = (&mut entries[list.support[index].position()], &texts[index]);
            coefficient.clear();
            ring.field().print(value, generator, &mut coefficient);
            let sign = if entry.is_empty() || coefficient.starts_with('-') {
                ""
            } else {
                "+"
            };
            match coefficient.as_str() {
                _ if text.is_empty() => entry.extend([sign, &coefficient]),
                "1" | "-1" => entry.extend([sign, coefficient.trim_end_matches('1'), text]),
                _ => entry.extend([sign, &coefficient, "*", text]),
            }
        }
        let (open, close) = if list.rank == 1 { ("", "") } else { ("[", "]") };
        write!(out, "{}{open}", if number == 0 { "" } else { ",\n" })?;
        for (position, entry) in entries.iter().enumerate() {
            write!(
                out,
                "{}{quote}{}{quote}",
                if position == 0 { "" } else { "," },
                if entry.is_empty() { "0" } else { entry }
            )?;
        }
        out.write_all(close.as_bytes())?;
    }
    out.write_all(after.as_bytes())
}

fn native<K: Domain>(basis: &Basis<K>) -> Frame {
    const SORTED: &str = " sorted by increasing leading monomials";
    let (ring, rank, count) = (basis.ring(), basis.elements.rank, basis.elements.len());
    let (title, sorted) = match basis.kind {
        Kind::Given => ("Groebner basis", ""),
        Kind::Reduced => ("Reduced Groebner basis", SORTED),
        Kind::Border => ("Border basis", SORTED),
    };
    let keys = [
        (
            "field characteristic:",
            Some(ring.field().prime().to_string()),
        ),
        ("minimal polynomial:", ring.minimal_polynomial()),
        ("variable order:", Some(ring.variables().join(", "))),
        ("module rank:", (rank != 1).then(|| rank.to_string())),
        (
            "monomial order:",
            Some(basis.order.describe(ring.variables(), rank)),
        ),
        (
            "length of basis:",
            Some(format!(
                "{count} element{}{sorted}",
                if count == 1 { "" } else { "s" }
            )),
        ),
    ];
    let lines: String = keys
        .into_iter()
        .filter_map(|(key, value)| Some(format!("#{key:22}{}\n", value?)))
        .collect();
    Frame {
        before: format!("#{title} data\n#---\n{lines}#---\n["),
        after: "]:\n".into(),
        quote: "",
    }
}
