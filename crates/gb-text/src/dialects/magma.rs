//! Magma's printed ideals and scripts.

use super::declarations::{extension, field, matrix, named_order, weighted};
use crate::{
    cursor::Cursor,
    error::Error,
    header::Header,
    names::{numbered, split_list},
};

pub(super) fn listing(cursor: &mut Cursor<'_>, header: &mut Header) -> Result<bool, Error> {
    const LISTING: &str = concat!(
        r"Ideal of (?:Graded )?Polynomial ring of rank \d+ over (.*)\s+(?:Order: (.*)|(.*) Order)\s+",
        r"Variables: ((?:.*,\s+)*.*)\s+(?:[^\[]*\n)?.*[Bb]asis:"
    );

    let Some(found) = cursor.take(LISTING) else {
        return Ok(false);
    };
    let mut names = split_list(&found[4]);
    let unnamed = names.iter().all(|name| name.starts_with("$."));
    if unnamed {
        names = numbered(names.len());
        header.variable_count = Some(names.len());
    }
    let phrase = found.get(2).or(found.get(3)).map_or("", |m| m.as_str());
    header.stated.order = Some(named_order(phrase, &names));
    header.stated.variables = (!unnamed).then_some(names);
    field(&found[1], header)?;
    Ok(true)
}

pub(super) fn script(cursor: &mut Cursor<'_>, header: &mut Header) -> Result<bool, Error> {
    const EXTENSION: &str = r"\w+<(\w+)>\s*:=\s*ext<\s*GF\((\d+)\)\s*\|\s*Polynomial\(GF\(\d+\),\s*\[([\d,\s]*)\]\)\s*>;";
    const RING: &str = concat!(
        r"\w+<([^>]*)>\s*:=\s*PolynomialRing\((\w+(?:\([^)]*\))?),\s*\d+",
        r#"(?:,\s*"(\w+)"(?:,\s*\[([^\]]*)\])?)?\s*\)\s*;"#
    );

    if let Some(found) = cursor.take(EXTENSION) {
        let term = |(power, coefficient)| format!("{coefficient}*{}^{power}", &found[1]);
        let terms: Vec<String> = split_list(&found[3]).iter().enumerate().map(term).collect();
        extension(&found[2], terms.join("+"), header);
    }
    let Some(found) = cursor.take(RING) else {
        return Ok(false);
    };
    let names = split_list(&found[1]);
    let kind = found.get(3).map_or("lex", |kind| kind.as_str());
    header.stated.order = Some(match (kind, found.get(4).map(|list| list.as_str())) {
        ("weight", Some(entries)) => matrix(entries, names.len()),
        ("grevlexw", Some(weights)) => weighted("wgrevlex", &names, &split_list(weights)),
        _ => kind.into(),
    });
    header.stated.variables = Some(names);

    header.layout.slash_comments = true;
    if cursor.take(r"\w+\s*:=\s*\[\s*\w+\s*\|").is_some() {
        header.layout.closer = "]";
    } else if (cursor.take(r"\w+\s*:=\s*\[\s*Vector\(\w+,\s*v\)\s*:\s*v in\s*\[")).is_some() {
        header.layout.closer = "]]";
    }
    field(&found[2], header)?;
    Ok(true)
}
