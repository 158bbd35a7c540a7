//! Points as a program prints them: a matrix, or a list of lists, tuples or dictionaries.

use super::delimited::{after_comments, without_zero_place};
use crate::{
    cursor::{Cursor, closing_bracket, offset},
    error::Error,
    names::natural_key,
    printout::matrix::{after_bar, entries, outside_brackets},
};

/// The rows, with a first row of names if the points are dictionaries; `None` if the text is not of this kind. `width` is
/// the number of variables, if it is known.
pub(super) fn rows(
    text: &str,
    start: usize,
    width: Option<usize>,
) -> Result<Option<Vec<Vec<&str>>>, Error> {
    let mut cursor = Cursor::new(text, offset(text, after_comments(&text[start..])));
    if after_bar(cursor.rest()).is_some() || cursor.sees(r"(?:\w+\s*=\s*)?matrix\s*\{") {
        return Err(cursor.error(
            "the points of a Macaulay2 matrix may be its columns or its rows; print `entries M`, or for columns `entries transpose M`",
        ));
    }
    if cursor.take(r"\d+\*\d+ Matrix\{.*\}:").is_some() {
        let lines = cursor.rest().lines().map(entries);
        return Ok(Some(lines.filter(|row| !row.is_empty()).collect()));
    }
    cursor.take(r"\d+-element Vector\{.*\}:|\w+\s*:?=");
    let mut body = cursor.rest().trim().trim_end_matches([';', ':']);
    if cursor.take(r"(?:\w+\.)?(?:array|[mM]atrix)\s*\(").is_some() {
        // What follows the list, such as a dtype, says nothing of its values.
        let list = cursor.skipped().rest();
        let end = closing_bracket(list).map_or(list.len(), |close| close + 1);
        let after = Cursor::new(text, offset(text, list) + end);
        if !after.sees(r"(?:,\s*dtype=\w+)?\s*\)\s*\z") {
            return Err(after.skipped().expected("the ) at the end of the matrix"));
        }
        body = &list[..end];
    }

    let no_rows = || {
        let message = "expected rows in brackets, but one is not closed, or other text stands between them; \
            the list may have been cut short or abbreviated";
        Error::at(text, offset(text, body), message)
    };
    let mut groups = match groups(body) {
        Some(groups) => groups,
        None if body.starts_with(['[', '{']) => return Err(no_rows()),
        None => return Ok(None),
    };
    if let [only] = groups[..] {
        groups = match self::groups(only) {
            Some(inner) => inner,
            None if only.trim_start().starts_with(['[', '{']) => return Err(no_rows()),
            None if only.trim().is_empty() => Vec::new(),
            None if only.contains(';') => only.split(';').collect(),
            None if width == Some(1) => entries(only),
            None if width.is_some() || !body.starts_with('[') => groups,
            None => {
                let message = "this may be one point, or points with one coordinate; put each point in brackets";
                return Err(Error::at(text, offset(text, body), message));
            }
        };
    }
    let cells = |group| {
        let mut cells = entries(group);
        cells.pop_if(|cell| cell.is_empty());
        cells
    };
    with_keys_as_header(text, groups.into_iter().map(cells).collect()).map(Some)
}

/// What stands inside the brackets, if the text is nothing but rows in brackets. `(a+1)` is a value, and no row.
fn groups(text: &str) -> Option<Vec<&str>> {
    let items = outside_brackets(text, |c| c == ',' || c.is_whitespace());
    let groups = items
        .into_iter()
        .filter(|item| !item.is_empty())
        .map(|item| {
            let close = closing_bracket(item).filter(|&close| close + 1 == item.len())?;
            let is_value = item.starts_with('(') && !item.contains(',');
            (!is_value).then(|| &item[1..close])
        });
    let groups: Vec<&str> = groups.collect::<Option<_>>()?;
    (!groups.is_empty()).then_some(groups)
}

/// Turns rows such as `y: 1, x: 2` or `x -> 2` into a header and values in its sequence.
fn with_keys_as_header<'a>(
    text: &str,
    rows: Vec<Vec<&'a str>>,
) -> Result<Vec<Vec<&'a str>>, Error> {
    let pair = |cell: &&'a str| {
        let (key, value) = cell.split_once(':').or(cell.split_once("->"))?;
        Some((key.trim().trim_matches(['\'', '"']), value.trim()))
    };
    let first = rows.first().into_iter().flatten();
    let mut keys: Vec<&str> = first.filter_map(pair).map(|(key, _)| key).collect();
    if keys.is_empty() {
        let exact = |row: Vec<&'a str>| row.into_iter().map(without_zero_place).collect();
        return Ok(rows
            .into_iter()
            .filter(|row| !row.is_empty())
            .map(exact)
            .collect());
    }
    keys.sort_by_cached_key(|key| natural_key(key));

    let mut table = vec![keys.clone()];
    for row in rows.iter().filter(|row| !row.is_empty()) {
        let mut pairs: Vec<(&str, &str)> = row.iter().filter_map(pair).collect();
        pairs.sort_by_cached_key(|(key, _)| natural_key(key));
        if pairs.len() != row.len() || !pairs.iter().map(|(key, _)| key).eq(&keys) {
            let message = "this point does not have the same coordinates as the first";
            return Err(Error::at(text, offset(text, row[0]), message));
        }
        table.push(pairs.into_iter().map(|(_, value)| value).collect());
    }
    Ok(table)
}
