//! Thin readers for what each system puts around a list.

use super::{
    Content, Hints,
    cursor::{Cursor, brief, captures, error_at, split_list},
    document::Header,
    json,
    list::{Separator, label},
    singular,
};
use crate::{Error, ring::is_name};

/// Reads a system's wrapping, if the text has it, and leaves the cursor at the list or at its opening bracket.
type Dialect = fn(&mut Cursor<'_>, &mut Header) -> Result<bool, Error>;

/// What may follow a list: a terminator, Macaulay2's type line, and Singular's or Magma's last words.
const TRAILER: &str = r"[:;.]?(?:(?:[ \d\r]*\n)?\s*o\d+ : .*)?\s*(?:Auf Wiedersehen\.|Time: [\d.]+)?";

pub(super) fn header(text: &str, content: Content) -> Result<Header, Error> {
    let (mut cursor, mut header) = (Cursor::new(text, 0), Header { trailer: TRAILER, ..Header::default() });
    comments(&mut cursor, &mut header)?;
    if cursor.clone().take(r#"\{\s*"\w+"\s*:"#).is_some() {
        return json::basis_header(text);
    }
    if cursor.rest().starts_with("Polynomial Sequence with") {
        return Err(cursor.error("this is Sage's summary of a basis, without its elements; print list(G) instead"));
    }
    let mut dialects: Vec<Dialect> = vec![singular::script, magma, sage, macaulay2, oscar, sympy, msolve];
    if content == Content::Elements && cursor.clone().take(r"[^,\n]*\n[^,\n]*(?:\n[^,\n]*)*\z").is_some() {
        // One element a line, such as x, 1 and x^2, looks like the start of an .ms file.
        dialects.pop();
    }
    for dialect in dialects {
        if dialect(&mut cursor, &mut header)? {
            break;
        }
    }
    if header.layout.closer.is_empty() {
        opening(&mut cursor, &mut header);
    }
    header.layout.start = cursor.at;
    Ok(header)
}

/// Finds how the list opens.
fn opening(cursor: &mut Cursor<'_>, header: &mut Header) {
    let layout = &mut header.layout;
    if label(*cursor).is_some() && cursor.clone().take(r"Out\[").is_none() {
        (layout.separator, layout.short_vectors) = (Separator::Label, true);
        return;
    }
    let mut ahead = *cursor;
    ahead.take(r"[A-Za-z]\w*(?:\[\d+\])?(?://\w+)?\s*:?=");
    let (closer, separator) = match ahead
        .take(r"matrix\s*\{\s*\{|[iI]deal\s*[({](?:\s*\[)?|ideal\s*<\s*\w+\s*\||[\[{|]")
        .as_ref()
        .map(|open| &open[0])
    {
        Some("[") if first_of_vectors(ahead) => return,
        Some("[") => ("]", Separator::Comma),
        Some("|") => ("|", Separator::Space),
        Some(open) if open.starts_with("matrix") => ("}}", Separator::Comma),
        Some(open) if open.ends_with('[') => ("])", Separator::Comma),
        Some(open) if open.ends_with('(') => (")", Separator::Comma),
        Some(open) if open.ends_with('|') => (">", Separator::Comma),
        Some(_) => ("}", Separator::Comma),
        None => return,
    };
    (*cursor, layout.closer, layout.separator) = (ahead, closer, separator);
}

/// Whether the bracket before the cursor closes and another opens, so that it holds a vector and not the list.
fn first_of_vectors(mut cursor: Cursor<'_>) -> bool {
    let (bytes, mut depth) = (cursor.rest().as_bytes(), 1usize);
    let close = memchr::memchr2_iter(b'[', b']', bytes).find(|&i| {
        depth = if bytes[i] == b'[' { depth + 1 } else { depth - 1 };
        depth == 0
    });
    close.is_some_and(|close| {
        cursor.at += close + 1;
        cursor.take(r",?\s*\[").is_some()
    })
}

/// Leading comment lines, among them msolve's and the native header, and Singular's printed ring.
fn comments(cursor: &mut Cursor<'_>, header: &mut Header) -> Result<(), Error> {
    let start = cursor.at;
    for line in cursor.rest().split_inclusive('\n') {
        let Some(comment) = ["#", "//", "--"]
            .iter()
            .find_map(|mark| line.trim().strip_prefix(mark))
            .or(line.trim().is_empty().then_some(""))
        else {
            break;
        };
        let (comment, stated) = (comment.trim_start_matches('#').trim(), &mut header.stated);
        if comment.starts_with("Leading ideal") || comment.starts_with("Lead ideal") {
            return Err(cursor.error("this is only the leading ideal; have msolve print the whole basis with -g 2"));
        }
        let (key, value) = comment.split_once(':').map_or(("", ""), |(key, value)| (key.trim(), value.trim()));
        let number = |text: &str| {
            text.split(' ')
                .next()
                .and_then(|n| n.parse().ok())
                .ok_or_else(|| cursor.error(format!("expected a number after `{}`", brief(key))))
        };
        let twice = match key.to_lowercase().as_str() {
            "field characteristic" => stated.characteristic.replace(value.into()).is_some(),
            "minimal polynomial" => stated.minimal_polynomial.replace(value.into()).is_some(),
            "variable order" => stated.variables.replace(split_list(value)).is_some(),
            "monomial order" => stated.order.replace(value.into()).is_some(),
            "module order" => header.module_order.replace(value.into()).is_some(),
            "module rank" => stated.rank.replace(number(value)?).is_some(),
            "length of basis" => header.count.replace(number(value)?).is_some(),
            _ => {
                if let Some((_, p)) = comment.split_once("basis for input in characteristic ") {
                    stated.characteristic = Some(p.into());
                } else if let Some(names) = comment.strip_prefix("for variable order ") {
                    stated.variables = Some(split_list(names));
                } else if let Some(order) = comment.strip_prefix("w.r.t. ") {
                    stated.order = Some(order.trim_end_matches(" monomial ordering").into());
                } else if let Some(count) = comment.strip_prefix("consisting of ") {
                    header.count = Some(number(count)?);
                }
                false
            }
        };
        if twice {
            return Err(cursor.error(format!("the header states `{key}` twice; the file may hold two bases")));
        }
        cursor.at += line.len();
    }
    if let Some(order) = &mut header.stated.order {
        *order = named_order(order, header.stated.variables.as_deref().unwrap_or_default());
    }
    singular::printed_ring(&cursor.text[start..cursor.at], header)?;
    cursor.skip();
    Ok(())
}

/// Translates the phrases of msolve and Magma; anything else is left to the parser of orders.
fn named_order(phrase: &str, names: &[String]) -> String {
    let lower = phrase.trim().to_lowercase();
    if let Some(found) =
        captures(r"^eliminating first (?:(\d+) )?variables?, blocks: graded reverse lexicographical$", &lower)
    {
        let (first, rest) = names.split_at(
            found.get(1).map_or(Ok(1), |count| count.as_str().parse()).unwrap_or(usize::MAX).min(names.len()),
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
    let pairs =
        weights.iter().enumerate().map(|(i, weight)| format!("{}:{weight}", names.get(i).map_or("", |name| name)));
    format!("{kind}({})", pairs.collect::<Vec<_>>().join(","))
}

/// A matrix order from its entries, row after row.
pub(super) fn matrix(entries: &str, variables: usize) -> String {
    let rows: Vec<String> =
        split_list(entries).chunks(variables.max(1)).map(|row| format!("[{}]", row.join(","))).collect();
    format!("matrix({})", rows.join(","))
}

/// Reads the name of a field in any of the systems.
fn field(name: &str, header: &mut Header) -> Result<(), Error> {
    let name = name.trim().trim_matches(['\'', '"']);
    let finite = r"^(?:(?:GF|FF|FiniteField|GaloisField)\(\s*|Finite [Ff]ield (?:in \w+ )?of size |ZZ\s*/\s*\(?)(\d+)(?:(?:\^|\*\*|,\s*)(\d+))?\s*\)?$";
    if let Some(found) = captures(finite, name) {
        header.stated.characteristic = Some(found[1].into());
        header.degree = header.degree.or(found.get(2).map_or(Some(1), |degree| degree.as_str().parse().ok()));
    } else if ["QQ", "ZZ", "Rational Field", "RationalField()", "Rationals()"].contains(&name) {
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
fn extension(prime: &str, polynomial: String, header: &mut Header) {
    header.stated =
        Hints { characteristic: Some(prime.into()), minimal_polynomial: Some(polynomial), ..header.stated.clone() };
}

fn magma(cursor: &mut Cursor<'_>, header: &mut Header) -> Result<bool, Error> {
    let listing = r"Ideal of (?:Graded )?Polynomial ring of rank \d+ over (.*)\s+(?:Order: (.*)|(.*) Order)\s+Variables: ((?:.*,\s+)*.*)\s+(?:[^\[]*\n)?.*[Bb]asis:";
    if let Some(found) = cursor.take(listing) {
        let (names, order) = (split_list(&found[4]), found.get(2).or(found.get(3)).map_or("", |order| order.as_str()));
        (header.stated.order, header.stated.variables) = (Some(named_order(order, &names)), Some(names));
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
    let Some(found) = cursor.take(ring) else { return Ok(false) };
    let names = split_list(&found[1]);
    header.stated.order = Some(match (found.get(3).map(|order| order.as_str()), found.get(4)) {
        (Some("weight"), Some(entries)) => matrix(entries.as_str(), names.len()),
        (Some("grevlexw"), Some(weights)) => weighted("wgrevlex", &names, &split_list(weights.as_str())),
        (order, _) => order.unwrap_or("lex").into(),
    });
    (header.stated.variables, header.layout.slash_comments) = (Some(names), true);
    if let Some(open) = cursor.take(r"\w+\s*:=\s*\[\s*(?:\w+\s*\||Vector\(\w+,\s*v\)\s*:\s*v in\s*\[)") {
        (header.layout.closer, header.layout.separator) =
            (if open[0].ends_with('|') { "]" } else { "]]" }, Separator::Comma);
    }
    field(&found[2], header).map(|()| true)
}

fn sage(cursor: &mut Cursor<'_>, header: &mut Header) -> Result<bool, Error> {
    if let Some(found) =
        captures(r"\) of Multivariate Polynomial Ring in (.*) over (.*)\s*\z", tail(cursor, ") of Multi"))
    {
        (header.stated.variables, header.trailer) =
            (Some(split_list(&found[1])), "of Multivariate Polynomial Ring in .*");
        return field(&found[2], header).map(|()| true);
    }
    if let Some(found) =
        cursor.take(r#"\w+\.<\w+>\s*=\s*GF\((\d+)\^\d+,\s*modulus=PolynomialRing\(GF\(\d+\),\s*"\w+"\)\("([^"]*)"\)\)"#)
    {
        extension(&found[1], found[2].into(), header);
    }
    let ring = r#"\w+\.<([^>]*)>\s*=\s*PolynomialRing\((\w+(?:\([^)]*\))?)(?:,\s*\d+)?(?:,\s*order\s*=\s*["'](?:M\(([^)]*)\)|(\w+))["'])?\s*\)"#;
    let Some(found) = cursor.take(ring) else { return Ok(false) };
    let (names, named) = (split_list(&found[1]), found.get(4).map_or("degrevlex", |order| order.as_str()));
    header.stated.order = Some(found.get(3).map_or(named.into(), |entries| matrix(entries.as_str(), names.len())));
    header.stated.variables = Some(names);
    if cursor.take(r"\w+\s*=\s*\[(?:\w+\(s\)|vector\(\w+, \[\w+\(e\) for e in s\]\)) for s in \[").is_some() {
        (header.layout.closer, header.layout.separator) = ("]]", Separator::Comma);
    }
    field(&found[2], header).map(|()| true)
}

fn macaulay2(cursor: &mut Cursor<'_>, header: &mut Header) -> Result<bool, Error> {
    if let Some(found) = cursor.take(r"\w+\s*=\s*toField\(ZZ/(\d+)\[\w+\]/\((.*)\)\);") {
        extension(&found[1], found[2].into(), header);
    }
    let Some(found) =
        cursor.take(r"\w+\s*=\s*(QQ|ZZ\s*/\s*\d+|K+)\s*\[([^\]]*?)(?:,\s*MonomialOrder\s*=>\s*([^\]]*))?\];?")
    else {
        return Ok(false);
    };
    let (names, order) = (split_list(&found[2]), found.get(3).map_or("GRevLex", |order| order.as_str()));
    let weights = order.contains("Weights").then(|| order.replace("Weights", "").replace(['=', '>', '{', '}'], ""));
    header.stated.order = Some(weights.map_or(order.into(), |entries| matrix(&entries, names.len())));
    header.stated.variables = Some(names);
    if let Some(open) = cursor.take(r"\w+\s*=\s*(?:transpose matrix\(\w+, toList \\ \{|ideal matrix\(\w+, \{\{)") {
        (header.layout.closer, header.layout.separator) =
            (if open[0].ends_with("{{") { "}})" } else { "})" }, Separator::Comma);
    }
    field(&found[1], header).map(|()| true)
}

/// The end of the text, where some systems state the ring, if it holds `marker`.
fn tail<'a>(cursor: &Cursor<'a>, marker: &str) -> &'a str {
    let tail = &cursor.rest()[cursor.rest().floor_char_boundary(cursor.rest().len().saturating_sub(1 << 19))..];
    tail.rfind(marker).map_or("", |at| &tail[at..])
}

fn oscar(cursor: &mut Cursor<'_>, header: &mut Header) -> Result<bool, Error> {
    if let Some(found) = cursor.take(r"(\d+)-element Vector\{.*\}:") {
        header.count = found[1].parse().ok();
        return Ok(true);
    }
    if cursor.take(r"(?:Gr\S{1,2}bner|Standard) basis with elements").is_none() {
        return Ok(false);
    }
    let Some(found) = captures(r"with respect to the ordering\s+(.*?)\s*\z", tail(cursor, "with respect")) else {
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
            Error::Unsupported(format!("cannot read the ordering `{}`; give the list alone, with --from", brief(block)))
        })?;
        let own = split_list(&parts[2]);
        blocks.push(parts.get(3).map_or(format!("{}({})", &parts[1], own.join(",")), |w| {
            weighted(&parts[1], &own, &split_list(w.as_str()))
        }));
        names.extend(own);
    }
    (header.stated.order, header.stated.variables) = (Some(blocks.join("*")), Some(names));
    (header.variables_from_order, header.trailer) = (true, r"with respect to the ordering\s+.*");
    Ok(true)
}

fn sympy(cursor: &mut Cursor<'_>, header: &mut Header) -> Result<bool, Error> {
    if cursor.take(r"GroebnerBasis\(").is_none() {
        return Ok(false);
    }
    let Some(found) =
        captures(r"\], ([^\]=]*), (?:domain='([^']*)'|modulus=(\d+)), order='(\w+)'\)\s*\z", tail(cursor, "], "))
    else {
        return Err(error_at(
            cursor.text,
            cursor.text.trim_end().len(),
            "the listing ends before its variables, domain and order; it may have been cut short",
        ));
    };
    (header.stated.variables, header.stated.order, header.trailer) =
        (Some(split_list(&found[1])), Some(found[4].into()), r", [^\]]*\)");
    field(&found.get(2).map_or_else(|| format!("GF({})", &found[3]), |domain| domain.as_str().into()), header)
        .map(|()| true)
}

/// msolve's input format: a line of variables, and a line with the characteristic.
fn msolve(cursor: &mut Cursor<'_>, header: &mut Header) -> Result<bool, Error> {
    let mut ahead = *cursor;
    let Some(found) = ahead.take(r"([^\n+*^-]+)\n\s*(\d+)[ \t\r]*(?:\n|\z)") else { return Ok(false) };
    let names = split_list(&found[1]);
    if header.stated.variables.is_some() || !names.iter().all(|name| is_name(name)) {
        return Ok(false);
    }
    (*cursor, header.stated.variables, header.stated.characteristic) = (ahead, Some(names), Some(found[2].into()));
    Ok(true)
}
