//! One [`Dialect`](super::Dialect) for each system but Singular.

use super::declarations::{extension, field, matrix, named_order, weighted};
use crate::{
    Error,
    names::is_name,
    text::{
        cursor::{Cursor, brief, captures, error_at, split_list},
        document::Header,
        list::Separator,
    },
};

pub(super) fn magma(cursor: &mut Cursor<'_>, header: &mut Header) -> Result<bool, Error> {
    let listing = r"Ideal of (?:Graded )?Polynomial ring of rank \d+ over (.*)\s+(?:Order: (.*)|(.*) Order)\s+Variables: ((?:.*,\s+)*.*)\s+(?:[^\[]*\n)?.*[Bb]asis:";
    if let Some(found) = cursor.take(listing) {
        let (names, order) = (
            split_list(&found[4]),
            found
                .get(2)
                .or(found.get(3))
                .map_or("", |order| order.as_str()),
        );
        (header.stated.order, header.stated.variables) =
            (Some(named_order(order, &names)), Some(names));
        return field(&found[1], header).map(|()| true);
    }
    if let Some(found) =
        cursor.take(r"\w+<(\w+)>\s*:=\s*ext<\s*GF\((\d+)\)\s*\|\s*Polynomial\(GF\(\d+\),\s*\[([\d,\s]*)\]\)\s*>;")
    {
        let terms: Vec<String> =
            split_list(&found[3]).iter().zip(0..).map(|(c, power)| format!("{c}*{}^{power}", &found[1])).collect();
        extension(&found[2], terms.join("+"), header);
    }
    let ring = r#"\w+<([^>]*)>\s*:=\s*PolynomialRing\((\w+(?:\([^)]*\))?),\s*\d+(?:,\s*"(\w+)"(?:,\s*\[([^\]]*)\])?)?\s*\)\s*;"#;
    let Some(found) = cursor.take(ring) else {
        return Ok(false);
    };
    let names = split_list(&found[1]);
    header.stated.order = Some(
        match (found.get(3).map(|order| order.as_str()), found.get(4)) {
            (Some("weight"), Some(entries)) => matrix(entries.as_str(), names.len()),
            (Some("grevlexw"), Some(weights)) => {
                weighted("wgrevlex", &names, &split_list(weights.as_str()))
            }
            (order, _) => order.unwrap_or("lex").into(),
        },
    );
    (header.stated.variables, header.layout.slash_comments) = (Some(names), true);
    if let Some(open) =
        cursor.take(r"\w+\s*:=\s*\[\s*(?:\w+\s*\||Vector\(\w+,\s*v\)\s*:\s*v in\s*\[)")
    {
        (header.layout.closer, header.layout.separator) = (
            if open[0].ends_with('|') { "]" } else { "]]" },
            Separator::Comma,
        );
    }
    field(&found[2], header).map(|()| true)
}

pub(super) fn sage(cursor: &mut Cursor<'_>, header: &mut Header) -> Result<bool, Error> {
    if let Some(found) = captures(
        r"\) of Multivariate Polynomial Ring in (.*) over (.*)\s*\z",
        tail(cursor, ") of Multi"),
    ) {
        (header.stated.variables, header.trailer) = (
            Some(split_list(&found[1])),
            "of Multivariate Polynomial Ring in .*",
        );
        return field(&found[2], header).map(|()| true);
    }
    if let Some(found) =
        cursor.take(r#"\w+\.<\w+>\s*=\s*GF\((\d+)\^\d+,\s*modulus=PolynomialRing\(GF\(\d+\),\s*"\w+"\)\("([^"]*)"\)\)"#)
    {
        extension(&found[1], found[2].into(), header);
    }
    let ring = r#"\w+\.<([^>]*)>\s*=\s*PolynomialRing\((\w+(?:\([^)]*\))?)(?:,\s*\d+)?(?:,\s*order\s*=\s*["'](?:M\(([^)]*)\)|(\w+))["'])?\s*\)"#;
    let Some(found) = cursor.take(ring) else {
        return Ok(false);
    };
    let (names, named) = (
        split_list(&found[1]),
        found.get(4).map_or("degrevlex", |order| order.as_str()),
    );
    header.stated.order = Some(found.get(3).map_or(named.into(), |entries| {
        matrix(entries.as_str(), names.len())
    }));
    header.stated.variables = Some(names);
    if cursor
        .take(r"\w+\s*=\s*\[(?:\w+\(s\)|vector\(\w+, \[\w+\(e\) for e in s\]\)) for s in \[")
        .is_some()
    {
        (header.layout.closer, header.layout.separator) = ("]]", Separator::Comma);
    }
    field(&found[2], header).map(|()| true)
}

pub(super) fn macaulay2(cursor: &mut Cursor<'_>, header: &mut Header) -> Result<bool, Error> {
    if let Some(found) = cursor.take(r"\w+\s*=\s*toField\(ZZ/(\d+)\[\w+\]/\((.*)\)\);") {
        extension(&found[1], found[2].into(), header);
    }
    let Some(found) = cursor.take(
        r"\w+\s*=\s*(QQ|ZZ\s*/\s*\d+|K+)\s*\[([^\]]*?)(?:,\s*MonomialOrder\s*=>\s*([^\]]*))?\];?",
    ) else {
        return Ok(false);
    };
    let (names, order) = (
        split_list(&found[2]),
        found.get(3).map_or("GRevLex", |order| order.as_str()),
    );
    let weights = order.contains("Weights").then(|| {
        order
            .replace("Weights", "")
            .replace(['=', '>', '{', '}'], "")
    });
    header.stated.order =
        Some(weights.map_or(order.into(), |entries| matrix(&entries, names.len())));
    header.stated.variables = Some(names);
    if let Some(open) =
        cursor.take(r"\w+\s*=\s*(?:transpose matrix\(\w+, toList \\ \{|ideal matrix\(\w+, \{\{)")
    {
        (header.layout.closer, header.layout.separator) = (
            if open[0].ends_with("{{") { "}})" } else { "})" },
            Separator::Comma,
        );
    }
    field(&found[1], header).map(|()| true)
}

/// The end of the text, where some systems state the ring, if it holds `marker`.
fn tail<'a>(cursor: &Cursor<'a>, marker: &str) -> &'a str {
    let tail = &cursor.rest()[cursor
        .rest()
        .floor_char_boundary(cursor.rest().len().saturating_sub(1 << 19))..];
    tail.rfind(marker).map_or("", |at| &tail[at..])
}

pub(super) fn oscar(cursor: &mut Cursor<'_>, header: &mut Header) -> Result<bool, Error> {
    if let Some(found) = cursor.take(r"(\d+)-element Vector\{.*\}:") {
        header.count = found[1].parse().ok();
        return Ok(true);
    }
    if cursor
        .take(r"(?:Gr\S{1,2}bner|Standard) basis with elements")
        .is_none()
    {
        return Ok(false);
    }
    let Some(found) = captures(
        r"with respect to the ordering\s+(.*?)\s*\z",
        tail(cursor, "with respect"),
    ) else {
        return Err(error_at(
            cursor.text,
            cursor.text.trim_end().len(),
            "the listing ends before its ordering; it may have been cut short",
        ));
    };
    let (mut blocks, mut names) = (Vec::new(), Vec::new());
    for block in found[1].split('*') {
        let parts = captures(r"^\s*(\w+)\(\[(.*?)\](?:,\s*\[([\d,\s]*)\])?\)\s*$", block);
        let parts = parts.ok_or_else(|| {
            Error::Unsupported(format!(
                "cannot read the ordering `{}`; give the list alone, with --from",
                brief(block)
            ))
        })?;
        let own = split_list(&parts[2]);
        blocks.push(
            parts
                .get(3)
                .map_or(format!("{}({})", &parts[1], own.join(",")), |w| {
                    weighted(&parts[1], &own, &split_list(w.as_str()))
                }),
        );
        names.extend(own);
    }
    (header.stated.order, header.stated.variables) = (Some(blocks.join("*")), Some(names));
    (header.variables_from_order, header.trailer) = (true, r"with respect to the ordering\s+.*");
    Ok(true)
}

pub(super) fn sympy(cursor: &mut Cursor<'_>, header: &mut Header) -> Result<bool, Error> {
    if cursor.take(r"GroebnerBasis\(").is_none() {
        return Ok(false);
    }
    let Some(found) = captures(
        r"\], ([^\]=]*), (?:domain='([^']*)'|modulus=(\d+)), order='(\w+)'\)\s*\z",
        tail(cursor, "], "),
    ) else {
        return Err(error_at(
            cursor.text,
            cursor.text.trim_end().len(),
            "the listing ends before its variables, domain and order; it may have been cut short",
        ));
    };
    (header.stated.variables, header.stated.order, header.trailer) = (
        Some(split_list(&found[1])),
        Some(found[4].into()),
        r", [^\]]*\)",
    );
    field(
        &found.get(2).map_or_else(
            || format!("GF({})", &found[3]),
            |domain| domain.as_str().into(),
        ),
        header,
    )
    .map(|()| true)
}

/// msolve's input format: a line of variables, and a line with the characteristic.
pub(super) fn msolve(cursor: &mut Cursor<'_>, header: &mut Header) -> Result<bool, Error> {
    let mut ahead = *cursor;
    let Some(found) = ahead.take(r"([^\n+*^-]+)\n\s*(\d+)[ \t\r]*(?:\n|\z)") else {
        return Ok(false);
    };
    let names = split_list(&found[1]);
    if header.stated.variables.is_some() || !names.iter().all(|name| is_name(name)) {
        return Ok(false);
    }
    (
        *cursor,
        header.stated.variables,
        header.stated.characteristic,
    ) = (ahead, Some(names), Some(found[2].into()));
    Ok(true)
}
