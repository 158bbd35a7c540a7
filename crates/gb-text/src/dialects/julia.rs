//! Julia's vectors and Oscar's bases.

use crate::{
    cursor::{Cursor, LONGEST_DECLARATION, captures, tail},
    error::{Advice, Error, brief},
    header::Header,
    names::split_list,
};

pub(super) fn vector(cursor: &mut Cursor<'_>, header: &mut Header) -> Result<bool, Error> {
    let Some(found) = cursor.take(r"(\d+)-element Vector\{.*\}:") else {
        return Ok(false);
    };
    header.layout.count = found[1].parse().ok();
    Ok(true)
}

pub(super) fn oscar(cursor: &mut Cursor<'_>, header: &mut Header) -> Result<bool, Error> {
    const ORDERING: &str = r"with respect to the ordering\s+(.*?)\s*\z";
    const BLOCK: &str = r"^\s*\w+\(\[(.*?)\](?:,\s*\[[\d,\s]*\])?\)\s*$";

    if (cursor.take(r"(?:Gr\S{1,2}bner|Standard) basis with elements:?")).is_none() {
        return Ok(false);
    }
    let end = tail(cursor.rest(), LONGEST_DECLARATION);
    let found = end
        .rfind("with respect")
        .and_then(|at| captures(ORDERING, &end[at..]));
    let found = found.ok_or_else(|| {
        cursor.error_at_end("the listing ends before its ordering; it may have been cut short")
    })?;

    let mut names = Vec::new();
    for block in found[1].split('*') {
        let parts = captures(BLOCK, block).ok_or_else(|| {
            Error::Unsupported(format!(
                "cannot read the ordering `{}`; keep only the list, and {}",
                brief(block),
                Advice::GiveOrder
            ))
        })?;
        names.extend(split_list(&parts[1]));
    }
    header.stated.order = Some(found[1].into());
    header.stated.variables = Some(names);
    header.variables_unranked = true;
    header.layout.trailer = r"with respect to the ordering\s+.*";
    Ok(true)
}
