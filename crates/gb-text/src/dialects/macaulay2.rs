//! Macaulay2's scripts.

use super::declarations::{extension, field, matrix};
use crate::{
    cursor::Cursor,
    error::Error,
    header::Header,
    names::{expand_ranges, split_list},
};

pub(super) fn script(cursor: &mut Cursor<'_>, header: &mut Header) -> Result<bool, Error> {
    const EXTENSION: &str = r"\w+\s*=\s*toField\(ZZ/(\d+)\[\w+\]/\((.*)\)\);";
    const RING: &str =
        r"\w+\s*=\s*(QQ|ZZ\s*/\s*\d+|K+)\s*\[([^\]]*?)(?:,\s*MonomialOrder\s*=>\s*([^\]]*))?\];?";

    if let Some(found) = cursor.take(EXTENSION) {
        extension(&found[1], found[2].into(), header);
    }
    // Without the letter after it, `x = K[1]` would pass for a ring.
    if !cursor.sees(r"\w+\s*=\s*[^\[]{1,200}\[\s*[^\d\s]") {
        return Ok(false);
    }
    let Some(found) = cursor.take(RING) else {
        return Ok(false);
    };
    let names = expand_ranges(split_list(&found[2]))?;
    let declared = found.get(3).map_or("GRevLex", |order| order.as_str());
    header.stated.order = Some(order(declared, names.len()));
    header.stated.variables = Some(names);

    if (cursor.take(r"\w+\s*=\s*transpose matrix\(\w+, toList \\ \{")).is_some() {
        header.layout.closer = "})";
    } else if cursor.take(r"\w+\s*=\s*ideal matrix\(\w+, \{\{").is_some() {
        header.layout.closer = "}})";
    }
    field(&found[1], header)?;
    Ok(true)
}

/// Translates a name, or a list of weights, with perhaps `Position => Up` or `Down` first or last.
fn order(declared: &str, variables: usize) -> String {
    let declared = declared.trim();
    let list = (declared.strip_prefix('{')).and_then(|open| open.strip_suffix('}'));
    let mut items = split_list(list.unwrap_or(declared));
    let place = items.iter().position(|item| item.starts_with("Position=>"));
    let positions = place.map(|place| items.remove(place));

    let terms = items.join(",");
    let terms = if terms.contains("Weights") {
        let entries = terms.replace("Weights=>", "").replace(['{', '}'], "");
        matrix(&entries, variables)
    } else {
        terms
    };
    let Some(positions) = positions else {
        return terms;
    };
    let module = if place == Some(0) { "pot" } else { "top" };
    let direction = positions.trim_start_matches("Position=>").to_lowercase();
    format!("{module}({terms},positions={direction})")
}
