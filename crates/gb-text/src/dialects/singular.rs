//! Singular's scripts and printed rings.

use super::declarations::{matrix, unknown_field, weighted};
use crate::{
    cursor::{Cursor, captures},
    error::{Error, brief},
    header::Header,
    names::{expand_ranges, split_list},
};

/// Statements that change nothing about the ring or the list.
const IDLE: &str = concat!(
    r#"(?:(?:LIB\s*"[^"]*"|(?:option|attrib|load|RETURN)\([^;]*\)|short\s*=\s*\d|quit|exit|\w+"#,
    r"|(?:(?:ideal|module|def)\s+\w+\s*=\s*)?(?:std|groebner|slimgb|vdim|dim|size|print)\(\w+\))\s*;\s*)*"
);

/// Singular's Galois fields have fewer elements.
const LARGEST_GALOIS_FIELD: u32 = 1 << 16;

pub(super) fn script(cursor: &mut Cursor<'_>, header: &mut Header) -> Result<bool, Error> {
    let mut ahead = Cursor {
        slash_comments: true,
        ..*cursor
    };
    ahead.take(IDLE);
    let start = ahead;
    if let Some(found) = ahead.take(r"ring\s+\w+\s*=([^;]*);") {
        let [field, variables, orderings] = &split_list(&found[1])[..] else {
            return Err(
                start.error("expected a ring declaration such as `ring r = 32003,(x,y),dp;`")
            );
        };
        let names = expand_ranges(split_list(unwrapped(variables)))?;
        header.stated.order = Some(order(&split_list(unwrapped(orderings)), &names)?);
        header.stated.variables = Some(names);
        ahead.take(IDLE);
        let minimal = ahead.take(r"minpoly\s*=([^;]*);");
        header.stated.minimal_polynomial = minimal.map(|found| found[1].into());
        declared_field(&split_list(unwrapped(field)), header)?;
        ahead.take(IDLE);
    }

    // `dump` wraps the list in a call.
    if let Some(found) = ahead.take(r"(?:ideal|module)\s+\w+\s*=(\s*(?:ideal|module)\()?") {
        let layout = &mut header.layout;
        layout.closer = if found.get(1).is_some() { ");" } else { ";" };
        layout.trailer = IDLE;
        layout.short_vectors = true;
        layout.slash_comments = true;
        layout.rules.literal_powers = true;
    }
    let found = ahead.at > start.at;
    if found {
        *cursor = ahead;
    }
    Ok(found)
}

/// Reads the coefficients of a declaration: `32003`, `(integer,p)`, `(49,a)`, or `(7,a)` with a minimal polynomial.
fn declared_field(parts: &[String], header: &mut Header) -> Result<(), Error> {
    let size = parts[0].trim_start_matches("ZZ/");
    match &parts[1..] {
        _ if matches!(size, "real" | "complex") => return Err(unknown_field(&parts.join(","))),
        [prime] if size == "integer" => header.stated.characteristic = Some(prime.clone()),
        [] => header.stated.characteristic = Some(size.into()),
        [_] if header.stated.minimal_polynomial.is_some() || prime_power(size).is_some() => {
            field_of_size(size, header);
        }
        parameters => return Err(free_parameter(&parameters.join(","))),
    }
    Ok(())
}

/// Records the characteristic of a field with this many elements, and its degree if that is not 1.
fn field_of_size(size: &str, header: &mut Header) {
    let power = prime_power(size);
    header.stated.characteristic = Some(power.map_or(size.into(), |(p, _)| p.to_string()));
    header.degree = power.map(|(_, degree)| degree as usize);
}

/// The p and the k > 1 of a Galois field's size, written as a number or as `p^k`.
fn prime_power(size: &str) -> Option<(u32, u32)> {
    let size = match size.split_once('^') {
        Some((base, exponent)) => base
            .parse::<u32>()
            .ok()?
            .checked_pow(exponent.parse().ok()?)?,
        None => size.parse().ok()?,
    };
    let prime = (2..size.min(LARGEST_GALOIS_FIELD)).find(|&p| size.is_multiple_of(p))?;
    let degree = size.ilog(prime);
    (prime.pow(degree) == size).then_some((prime, degree))
}

fn free_parameter(names: &str) -> Error {
    Error::Unsupported(format!(
        "the coefficients are rational functions of the free parameter {}, which are not supported; substitute a \
         value, or state a minimal polynomial as in `minpoly = a^2+1;`",
        brief(names)
    ))
}

/// Reads the comment lines that Singular prints for a ring.
pub(super) fn printed_ring(comments: &str, header: &mut Header) -> Result<(), Error> {
    if !comments.contains("number of vars") {
        return Ok(());
    }
    printed_field(comments, header)?;

    let mut names = Vec::new();
    let mut orderings = Vec::new();
    for block in comments.split(": ordering ").skip(1) {
        let words_after = |key: &str| -> Vec<&str> {
            let lines = block.lines().filter_map(|line| line.split_once(key));
            lines
                .flat_map(|(_, words)| words.split_whitespace())
                .collect()
        };
        let kind = block.split_whitespace().next().unwrap_or_default();
        let own = words_after(": names");
        let arguments = match &words_after(": weights")[..] {
            [] => own.len().to_string(),
            weights => weights.join(","),
        };
        orderings.push(format!("{kind}({arguments})"));
        names.extend(own.into_iter().map(String::from));
    }
    header.stated.order = Some(order(&orderings, &names)?);
    header.stated.variables = Some(names);
    Ok(())
}

/// Reads `ZZ/7`, `ZZ/bigint(p)`, `QQ`, `ZZ/7[a]/(a2+1)` or `ZZ/49[a]`, and the lines of older versions.
fn printed_field(comments: &str, header: &mut Header) -> Result<(), Error> {
    const FIELD: &str = concat!(
        r"^(?:ZZ/(?:bigint)?\(?(\d+)\)?|(QQ|\d+))(?:\[(\w+)\](?:/\((.*)\))?|\((.*)\))?",
        r"(?: considered as .*)?$"
    );

    let value = |key: &str| {
        let found = captures(&format!(r"//\s*(?:{key})\s*:\s*(.*)"), comments)?;
        Some(found[1].trim().to_owned())
    };
    let Some(name) = value("coefficients|characteristic") else {
        return Ok(());
    };
    let found = captures(FIELD, &name).ok_or_else(|| unknown_field(&name))?;
    let part = |i| found.get(i).map(|part| part.as_str().to_owned());
    let size = part(1).or(part(2)).unwrap_or_default();
    let minimal = part(4).or(value("minpoly")).filter(|text| text != "0");
    let parameters = part(5).or(part(3)).or(value(r"\d+ parameters?"));

    if let Some(parameters) = parameters {
        if minimal.is_none() && prime_power(&size).is_none() {
            return Err(free_parameter(&parameters));
        }
        field_of_size(&size, header);
    } else {
        header.stated.characteristic = Some(size);
    }
    header.stated.minimal_polynomial = minimal.filter(|text| text != "...");
    Ok(())
}

fn unwrapped(text: &str) -> &str {
    text.strip_prefix('(')
        .and_then(|rest| rest.strip_suffix(')'))
        .unwrap_or(text)
}

/// Translates a list of orderings.
fn order(orderings: &[String], names: &[String]) -> Result<String, Error> {
    let mut blocks = Vec::new();
    let mut module = "top";
    let mut positions = "up";
    let mut rest = names;
    for (i, ordering) in orderings.iter().enumerate() {
        let call = (ordering.strip_suffix(')')).and_then(|open| open.split_once('('));
        let (kind, arguments) = call.unwrap_or((ordering, ""));
        if matches!(kind, "c" | "C") && (i == 0 || i + 1 == orderings.len()) {
            module = if i == 0 { "pot" } else { "top" };
            positions = if kind == "c" { "down" } else { "up" };
            continue;
        }

        let weights = split_list(arguments);
        let count = match kind {
            "wp" | "Wp" => weights.len(),
            _ => arguments.parse().unwrap_or(rest.len()),
        };
        let (own, later) = rest.split_at(count.min(rest.len()));
        rest = later;
        blocks.push(match kind {
            "lp" | "dp" | "Dp" => format!("{kind}({})", own.join(",")),
            "rp" | "ip" => {
                let reversed: Vec<&str> = own.iter().rev().map(String::as_str).collect();
                format!("lex({})", reversed.join(","))
            }
            "wp" => weighted("wgrevlex", own, &weights),
            "Wp" => weighted("wdeglex", own, &weights),
            "M" if own.len() == names.len() => matrix(arguments, names.len()),
            _ => {
                return Err(Error::Unsupported(format!(
                    "the ordering `{}` is local, or not supported in this place",
                    brief(ordering)
                )));
            }
        });
    }
    Ok(format!(
        "{module}({},positions={positions})",
        blocks.join("*")
    ))
}
