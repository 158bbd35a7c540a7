//! Sage and sympy.

use super::declarations::{extension, field, matrix};
use crate::{
    cursor::{Cursor, LONGEST_DECLARATION, captures, closing_bracket, head, tail},
    error::{Error, brief},
    header::Header,
    names::{sort_naturally, split_list},
    printout::matrix::outside_brackets,
};

pub(super) fn sage(cursor: &mut Cursor<'_>, header: &mut Header) -> Result<bool, Error> {
    if cursor.rest().starts_with("Polynomial Sequence with") {
        return Err(cursor.error(
            "this is Sage's summary of a basis, without its elements; print list(G) instead",
        ));
    }
    Ok(sage_ideal(cursor, header)? || sage_script(cursor, header)?)
}

/// `Ideal (…) of Multivariate Polynomial Ring in x, y over …`
fn sage_ideal(cursor: &Cursor<'_>, header: &mut Header) -> Result<bool, Error> {
    const RING: &str = r"\) of Multivariate Polynomial Ring in (.*) over (.*)\s*\z";

    if !cursor.rest().starts_with(['I', 'i']) {
        return Ok(false);
    }
    let end = tail(cursor.rest(), LONGEST_DECLARATION);
    let found = end
        .rfind(") of Multi")
        .and_then(|at| captures(RING, &end[at..]));
    let Some(found) = found else {
        return Ok(false);
    };
    header.stated.variables = Some(split_list(&found[1]));
    header.layout.trailer = "of Multivariate Polynomial Ring in .*";
    field(&found[2], header)?;
    Ok(true)
}

fn sage_script(cursor: &mut Cursor<'_>, header: &mut Header) -> Result<bool, Error> {
    const EXTENSION: &str = r#"\w+\.<\w+>\s*=\s*GF\((\d+)\^\d+,\s*modulus=PolynomialRing\(GF\(\d+\),\s*"\w+"\)\("([^"]*)"\)\)"#;
    const RING: &str = concat!(
        r"\w+\.<([^>]*)>\s*=\s*(?:PolynomialRing\((\w+(?:\([^)]*\))?)(?:,\s*\d+)?",
        r#"(?:,\s*order\s*=\s*["'](?:M\(([^)]*)\)|(\w+))["'])?\s*\)|(\w+(?:\([^)]*\))?)\[\])"#
    );
    const STRINGS: &str =
        r"\w+\s*=\s*\[(?:\w+\(s\)|vector\(\w+, \[\w+\(e\) for e in s\]\)) for s in \[";

    if let Some(found) = cursor.take(EXTENSION) {
        extension(&found[1], found[2].into(), header);
    }
    let Some(found) = cursor.take(RING) else {
        return Ok(false);
    };
    let part = |i| found.get(i).map(|part| part.as_str());
    let names = split_list(&found[1]);
    header.stated.order = Some(match part(3) {
        Some(entries) => matrix(entries, names.len()),
        None => part(4).unwrap_or("degrevlex").into(),
    });
    header.stated.variables = Some(names);

    if cursor.take(STRINGS).is_some() {
        header.layout.closer = "]]";
    } else if cursor.sees(r"\w+\s*=\s*\w+\.ideal\(") {
        cursor.take(r"\w+\s*=\s*\w+\.");
    }
    field(part(2).or(part(5)).unwrap_or_default(), header)?;
    Ok(true)
}

pub(super) fn sympy(cursor: &mut Cursor<'_>, header: &mut Header) -> Result<bool, Error> {
    if cursor.eat("GroebnerBasis(") {
        groebner_basis(*cursor, header)?;
        return Ok(true);
    }
    let has_polys = head(cursor.rest(), 80).contains("Poly(");
    if has_polys {
        polys(*cursor, header)?;
    }
    Ok(has_polys)
}

/// `GroebnerBasis([…], x, y, domain='QQ', order='lex')`, with the cursor at the list.
fn groebner_basis(cursor: Cursor<'_>, header: &mut Header) -> Result<(), Error> {
    const RING: &str = r"\A\], ([^=]*), (domain='[^']*'|modulus=\d+), order='(\w+)'\)\s*\z";

    let list = cursor.skipped().rest();
    let found = closing_bracket(list).and_then(|close| captures(RING, &list[close..]));
    let found = found.ok_or_else(|| {
        cursor.error_at_end(
            "the listing ends before its variables, domain and order; it may have been cut short",
        )
    })?;
    header.stated.variables = Some(split_list(&found[1]));
    header.stated.order = Some(found[3].into());
    header.layout.trailer = r", .*\)";
    domain(&found[2], header)
}

/// A list of `Poly(x + 1, x, y, modulus=7)`. All must have one field.
fn polys(cursor: Cursor<'_>, header: &mut Header) -> Result<(), Error> {
    let mut first_field = None;
    let mut rings: Vec<Vec<&str>> = Vec::new();
    let mut rest = cursor.rest();
    while let Some(at) = rest.find("Poly(") {
        let call = &rest[at + "Poly".len()..];
        let Some(close) = closing_bracket(call) else {
            break;
        };
        rest = &call[close..];
        let arguments = outside_brackets(&call[1..close], |c| c == ',');
        let (fields, names): (Vec<&str>, Vec<&str>) = (arguments[1..].iter())
            .map(|argument| argument.trim())
            .partition(|argument| argument.contains('='));
        // Integers and fractions mix.
        let own = fields.join(",").replace("ZZ", "QQ");
        let first = first_field.get_or_insert_with(|| own.clone());
        if own != *first {
            return Err(Error::Invalid(format!(
                "the polynomials have different fields, `{}` and `{}`",
                brief(first),
                brief(&own)
            )));
        }
        if rings.last() != Some(&names) {
            rings.push(names);
        }
    }

    let mut names: Vec<String> = rings.concat().into_iter().map(String::from).collect();
    header.variables_unranked = rings.len() > 1;
    if header.variables_unranked {
        sort_naturally(&mut names);
        names.dedup();
    }
    header.stated.variables = (!names.is_empty()).then_some(names);
    match first_field.filter(|field| !field.is_empty()) {
        Some(field) => domain(&field, header),
        None => Ok(()),
    }
}

/// Reads `modulus=7` or `domain='QQ'`.
fn domain(argument: &str, header: &mut Header) -> Result<(), Error> {
    match argument.strip_prefix("modulus=") {
        Some(prime) => field(&format!("GF({prime})"), header),
        None => field(argument.trim_start_matches("domain="), header),
    }
}
