//! The systems' names for orders and fields, translated into hints.

use crate::{
    Error,
    text::{
        Hints,
        cursor::{brief, captures, split_list},
        document::Header,
    },
};

/// Translates the phrases of msolve and Magma; anything else is left to the parser of orders.
pub(super) fn named_order(phrase: &str, names: &[String]) -> String {
    let lower = phrase.trim().to_lowercase();
    if let Some(found) = captures(
        r"^eliminating first (?:(\d+) )?variables?, blocks: graded reverse lexicographical$",
        &lower,
    ) {
        let (first, rest) = names.split_at(
            found
                .get(1)
                .map_or(Ok(1), |count| count.as_str().parse())
                .unwrap_or(usize::MAX)
                .min(names.len()),
        );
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
    let pairs = weights
        .iter()
        .enumerate()
        .map(|(i, weight)| format!("{}:{weight}", names.get(i).map_or("", |name| name)));
    format!("{kind}({})", pairs.collect::<Vec<_>>().join(","))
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
    let name = name.trim().trim_matches(['\'', '"']);
    let finite = r"^(?:(?:GF|FF|FiniteField|GaloisField)\(\s*|Finite [Ff]ield (?:in \w+ )?of size |ZZ\s*/\s*\(?)(\d+)(?:(?:\^|\*\*|,\s*)(\d+))?\s*\)?$";
    if let Some(found) = captures(finite, name) {
        header.stated.characteristic = Some(found[1].into());
        header.degree = header.degree.or(found
            .get(2)
            .map_or(Some(1), |degree| degree.as_str().parse().ok()));
    } else if [
        "QQ",
        "ZZ",
        "Rational Field",
        "RationalField()",
        "Rationals()",
    ]
    .contains(&name)
    {
        header.stated.characteristic = Some("0".into());
    } else if header.stated.minimal_polynomial.is_none() {
        return Err(Error::Unsupported(format!(
            "cannot read the field `{}`; give the list alone, with --char",
            brief(name)
        )));
    }
    Ok(())
}

/// Records an extension that a script declares before its ring.
pub(super) fn extension(prime: &str, polynomial: String, header: &mut Header) {
    header.stated = Hints {
        characteristic: Some(prime.into()),
        minimal_polynomial: Some(polynomial),
        ..header.stated.clone()
    };
}
