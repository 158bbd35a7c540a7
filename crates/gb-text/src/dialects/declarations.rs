//! The systems' names for orders and fields, translated into hints.

use crate::{
    cursor::captures,
    error::{Advice, Error, brief},
    header::Header,
    names::split_list,
};

const RATIONALS: [&str; 5] = [
    "QQ",
    "ZZ",
    "Rational Field",
    "RationalField()",
    "Rationals()",
];

/// Translates the phrases of msolve and Magma; anything else is left to the parser of orders.
pub(super) fn named_order(phrase: &str, names: &[String]) -> String {
    const ELIMINATION: &str =
        r"^eliminating first (?:(\d+) )?variables?, blocks: graded reverse lexicographical$";

    let lower = phrase.trim().to_lowercase();
    if let Some(found) = captures(ELIMINATION, &lower) {
        let count = found.get(1).map_or(Ok(1), |count| count.as_str().parse());
        let (first, rest) = names.split_at(count.unwrap_or(usize::MAX).min(names.len()));
        return format!("grevlex({})*grevlex({})", first.join(","), rest.join(","));
    }
    if let Some(found) = captures(r"^grevlex with weights \[(.*)\]$", &lower) {
        return weighted("wgrevlex", names, &split_list(&found[1]));
    }
    match lower.as_str() {
        "graded reverse lexicographical" => "grevlex".into(),
        "graded lexicographical" => "deglex".into(),
        _ => phrase.trim().into(),
    }
}

/// A count that differs leaves a variable out or a name empty, which the parser of orders reports.
pub(super) fn weighted(kind: &str, names: &[String], weights: &[String]) -> String {
    let pair = |(i, weight)| format!("{}:{weight}", names.get(i).map_or("", String::as_str));
    let pairs: Vec<String> = weights.iter().enumerate().map(pair).collect();
    format!("{kind}({})", pairs.join(","))
}

/// A matrix order from its entries, row after row.
pub(super) fn matrix(entries: &str, variables: usize) -> String {
    let rows: Vec<String> = split_list(entries)
        .chunks(variables.max(1))
        .map(|row| format!("[{}]", row.join(",")))
        .collect();
    format!("matrix({})", rows.join(","))
}

/// Reads the name of a field in any of the systems.
pub(super) fn field(name: &str, header: &mut Header) -> Result<(), Error> {
    const FINITE: &str = concat!(
        r"^(?:(?:GF|FF|FiniteField|GaloisField)\(\s*|Finite [Ff]ield (?:in \w+ )?of size |ZZ\s*/\s*\(?)",
        r"(\d+)(?:(?:\^|\*\*|,\s*)(\d+))?\s*\)?$"
    );

    let name = name.trim().trim_matches(['\'', '"']);
    if let Some(found) = captures(FINITE, name) {
        let degree = found.get(2).map_or(Ok(1), |degree| degree.as_str().parse());
        header.stated.characteristic = Some(found[1].into());
        header.degree = header.degree.or(degree.ok());
    } else if RATIONALS.contains(&name) {
        header.stated.characteristic = Some("0".into());
    } else if header.stated.minimal_polynomial.is_none() {
        return Err(unknown_field(name));
    }
    Ok(())
}

pub(super) fn unknown_field(name: &str) -> Error {
    Error::Unsupported(format!(
        "cannot read the field `{}`; keep only the list, and {}",
        brief(name),
        Advice::GiveCharacteristic
    ))
}

/// Records an extension that a script declares before its ring.
pub(super) fn extension(prime: &str, polynomial: String, header: &mut Header) {
    header.stated.characteristic = Some(prime.into());
    header.stated.minimal_polynomial = Some(polynomial);
}
