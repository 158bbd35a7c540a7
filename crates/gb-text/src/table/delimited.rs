//! Rows of cells between commas, semicolons or tabs.

use crate::{cursor::offset, error::Error, names::is_name};

const SEPARATORS: [char; 3] = [',', '\t', ';'];

/// Data frames print whole numbers as 5.0, which is exact below this.
const EXACT_FLOATS: u64 = 10u64.pow(15);

/// The rows from `start` on that are not empty, as slices of `text`, without the empty cells at their ends.
pub(super) fn rows(text: &str, start: usize) -> Result<Vec<Vec<&str>>, Error> {
    let table = after_comments(&text[start..]);
    let declared = (table.strip_prefix("sep="))
        .and_then(|rest| rest.chars().next())
        .filter(char::is_ascii);
    let separator = declared.unwrap_or_else(|| commonest_separator(table));
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(separator as u8)
        .has_headers(declared.is_some())
        .flexible(true)
        .trim(csv::Trim::All)
        .from_reader(table.as_bytes());

    let mut rows = Vec::new();
    let mut at = offset(text, table);
    for record in reader.records() {
        let record =
            record.map_err(|error| Error::Invalid(format!("the table is malformed: {error}")))?;
        let byte = record.position().map_or(0, |position| position.byte());
        let first = text.floor_char_boundary(at.max(offset(text, table) + byte as usize));
        at = text.len() - text[first..].trim_start().len();

        let mut row = Vec::new();
        for cell in record.iter().map(|cell| cell.trim_matches('"').trim()) {
            // A cell with an escaped quote is not in the text as it stands. Its first quote keeps it from being a number.
            let cell = cell.split_inclusive('"').next().unwrap_or_default();
            let unbalanced = || Error::at(text, at, "the quotes in this row are unbalanced");
            let start = at + text[at..].find(cell).ok_or_else(unbalanced)?;
            at = start + cell.len();
            row.push(without_zero_place(&text[start..at]));
        }
        while row.pop_if(|cell| cell.is_empty()).is_some() {}
        if !row.is_empty() {
            rows.push(row);
        }
    }
    Ok(rows)
}

/// `5` for `5.0`, or for numpy's `5.`.
pub(super) fn without_zero_place(cell: &str) -> &str {
    let is_exact = |digits: &&str| {
        let value = digits.parse::<i64>();
        value.is_ok_and(|value| value.unsigned_abs() < EXACT_FLOATS)
    };
    let whole = cell.strip_suffix(".0").or(cell.strip_suffix('.'));
    whole.filter(is_exact).unwrap_or(cell)
}

/// The whole number that numpy writes as `1.200000e+01`. Every digit down to the units must be shown, since a spreadsheet
/// rounds to `1.23457E+11`.
pub(super) fn scientific_integer(cell: &str) -> Option<i64> {
    let (mantissa, exponent) = cell.split_once(['e', 'E'])?;
    let (whole, places) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let (raised, fraction) = places.split_at_checked(exponent.parse().ok()?)?;
    let value: i64 = format!("{whole}{raised}").parse().ok()?;
    let is_whole = fraction.bytes().all(|digit| digit == b'0') && whole.parse::<i64>().is_ok();
    (is_whole && value.unsigned_abs() < EXACT_FLOATS).then_some(value)
}

/// The separator that the most lines hold.
fn commonest_separator(table: &str) -> char {
    let count = |&separator: &char| {
        let lines = table.lines();
        lines.filter(|line| line.trim().contains(separator)).count()
    };
    let present = SEPARATORS.into_iter().filter(|s| count(s) > 0);
    present.max_by_key(count).unwrap_or(',')
}

/// The text after its leading comments. A last comment that lists names is the header, as numpy writes it. A spreadsheet's
/// error value, such as `#N/A`, is no comment.
pub(super) fn after_comments(text: &str) -> &str {
    let is_comment = |line: &&str| {
        let only_marks = line.trim().bytes().all(|byte| byte == b'#');
        line.starts_with("# ") || only_marks
    };
    let Some(last) = text.split_inclusive('\n').take_while(is_comment).last() else {
        return text;
    };
    let (comment, table) = text[offset(text, last)..].split_at(last.len());
    let lists_names = comment.strip_prefix('#').is_some_and(|names| {
        names.contains(SEPARATORS) && names.split(SEPARATORS).all(|cell| is_name(cell.trim()))
    });
    let has_header = table
        .trim_start_matches('"')
        .starts_with(char::is_alphabetic);
    if lists_names && !has_header {
        &text[offset(text, last) + 1..]
    } else {
        table
    }
}
