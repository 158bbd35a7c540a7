//! Printed matrices. Macaulay2's elements are its columns, and the other systems' are their rows.

use std::ops::Range;

use super::{
    lines::after_net_label,
    surroundings::Output,
    wrapped::{Line, Strip, is_rectangular, strips},
};
use crate::{
    cursor::{Cursor, closing_bracket, head, offset},
    error::Error,
};

const OPERATORS: [char; 8] = ['+', '-', '*', '/', '^', '=', '<', '>'];

/// The entries of a row: between the commas outside brackets if there is one, and otherwise between the spaces that do
/// not lie beside an operator. So `x - 1` is one entry, and `x -1` two.
pub(crate) fn entries(row: &str) -> Vec<&str> {
    let by_commas = outside_brackets(row, |c| c == ',');
    if by_commas.len() > 1 {
        return by_commas.into_iter().map(str::trim).collect();
    }
    let mut entries: Vec<Range<usize>> = Vec::new();
    let mut continues = false;
    for token in outside_brackets(row, char::is_whitespace) {
        let start = offset(row, token);
        let is_operator = token.trim_start_matches(OPERATORS).is_empty();
        match entries.last_mut() {
            _ if token.is_empty() => continue,
            Some(entry) if continues || is_operator => entry.end = start + token.len(),
            _ => entries.push(start..start + token.len()),
        }
        continues = token.ends_with(OPERATORS);
    }
    entries.into_iter().map(|entry| &row[entry]).collect()
}

/// Splits at the separators outside brackets.
pub(crate) fn outside_brackets(text: &str, is_separator: impl Fn(char) -> bool) -> Vec<&str> {
    let mut depth = 0isize;
    let parts = text.split(|c| {
        depth += isize::from(matches!(c, '(' | '[' | '{'));
        depth -= isize::from(matches!(c, ')' | ']' | '}'));
        depth == 0 && is_separator(c)
    });
    parts.collect()
}

/// Sage's and Magma's `[x + 1   y]`, a row to a line, with a comma between the entries.
///
/// # Errors
/// If there is only one row, which may as well be a list that holds a product.
pub(super) fn rows_in_brackets(text: &str, start: usize) -> Result<Option<String>, Error> {
    let body = &text[start..];
    if !body.trim_end().ends_with(']') {
        return Ok(None);
    }
    let line = |line: &str| match line.trim() {
        "" => Some(String::new()),
        row => spaced_entries(row).map(|entries| format!("[{}]", entries.join(", "))),
    };
    let Some(lines) = body.lines().map(line).collect::<Option<Vec<String>>>() else {
        return Ok(None);
    };
    if lines.iter().filter(|line| !line.is_empty()).count() == 1 {
        return Err(Error::at(
            text,
            offset(text, body.trim_start()),
            "this may be one polynomial or a row of a matrix; put commas between entries, and * between factors",
        ));
    }
    Ok(Some(lines.join("\n")))
}

/// The entries of a row in brackets, if it has several and only spaces separate them.
fn spaced_entries(row: &str) -> Option<Vec<&str>> {
    let inner = row.strip_prefix('[')?.strip_suffix(']')?;
    if inner.contains(", ") || !inner.contains(' ') || closing_bracket(row) != Some(row.len() - 1) {
        return None;
    }
    let entries = entries(inner);
    let has_commas = outside_brackets(inner, |c| c == ',').len() > 1;
    let is_sum = entries.iter().any(|entry| entry.starts_with('+'));
    (entries.len() > 1 && !has_commas && !is_sum).then_some(entries)
}

/// The columns of Macaulay2's `matrix {{a, b}, {c, d}}` or `map(R^2, R^2, {{a, b}, {c, d}})`, as a list. A matrix of one
/// row is a list already.
pub(super) fn columns_in_braces(text: &str, start: usize) -> Option<String> {
    let mut cursor = Cursor::new(text, start);
    let first_words = head(cursor.skipped().rest(), 80);
    if !first_words.contains("matrix") && !first_words.contains("map(") {
        return None;
    }
    let call = cursor.take(r"(?:\w+\s*=\s*)?(matrix|map)\s*")?;
    let close = closing_bracket(cursor.rest())?;
    let (arguments, after) = cursor.rest().split_at(close + 1);
    let braces = match &call[1] {
        "map" => outside_brackets(&arguments[1..close], |c| c == ',').pop()?,
        _ => arguments,
    };

    let in_braces = |text| -> Option<Vec<&str>> {
        let inner = str::trim(text).strip_prefix('{')?.strip_suffix('}')?;
        Some(outside_brackets(inner, |c| c == ','))
    };
    let rows: Vec<Vec<&str>> = (in_braces(braces)?.into_iter())
        .map(in_braces)
        .collect::<Option<_>>()?;
    if rows.len() == 1 && &call[1] == "matrix" {
        return None;
    }
    Some(list_of_columns(&rows, None)? + after)
}

/// `None` if the rows differ in length.
fn list_of_columns(rows: &[Vec<&str>], rank: Option<usize>) -> Option<String> {
    let width = rows.first()?.len();
    if rows.iter().any(|row| row.len() != width) {
        return None;
    }
    // One vector spans no module of finite codimension, so a single column is a transposed list of polynomials.
    let polynomials = rows.len() == 1 || width == 1 && rank.unwrap_or(1) == 1;
    if polynomials {
        return Some(format!("[{}]", rows.concat().join(",")));
    }
    let column = |j: usize| {
        let entries: Vec<&str> = rows.iter().map(|row| row[j]).collect();
        format!("[{}]", entries.join(","))
    };
    let columns: Vec<String> = (0..width).map(column).collect();
    Some(format!("[{}]", columns.join(",")))
}

/// What follows the label and the degree before the first bar of Macaulay2's `o2 = {0} | x y |`.
pub(crate) fn after_bar(line: &str) -> Option<&str> {
    let row = after_net_label(line).unwrap_or(line).trim_start();
    let degree = head(row, 80).find('}').filter(|_| row.starts_with('{'));
    let row = &row[degree.map_or(0, |close| close + 1)..];
    row.trim_start().strip_prefix('|')
}

/// The columns of a matrix between bars, as a list.
///
/// # Errors
/// If it is cut short or ragged, or a cut between its strips may lie inside an entry or between two.
pub(super) fn columns_between_bars(
    text: &str,
    output: &Output,
    rank: Option<usize>,
) -> Result<Option<String>, Error> {
    let body = &text[output.start..];
    if after_bar(body.trim_start()).is_none() {
        return Ok(None);
    }
    let refuse = |message: &str| Error::at(text, offset(text, body.trim_start()), message);
    let ragged = || refuse("the rows of this matrix differ in length; it may have been cut short");
    if !is_rectangular(body) {
        return Err(ragged());
    }
    let strips = strips(body.trim_end().trim_end_matches(';'));
    if strips
        .iter()
        .any(|strip| strip.rows.len() != strips[0].rows.len())
    {
        return Err(ragged());
    }

    let cuts: Vec<Cut> = strips.windows(2).map(Cut::between).collect();
    let doubtful = cuts.contains(&Cut::Doubtful);
    // The number of columns in the type decides, if it needs all the doubtful cuts to be of one kind.
    for guess in [Cut::InsideEntry, Cut::BetweenEntries] {
        let lines = side_by_side(&strips, &cuts, guess);
        let rows = split_rows(&lines).ok_or_else(ragged)?;
        let confirmed = output.columns == Some(rows[0].len());
        if confirmed || !doubtful && output.columns.is_none() {
            return list_of_columns(&rows, rank).map(Some).ok_or_else(ragged);
        }
    }
    Err(refuse(if doubtful {
        "a line of this wrapped matrix may end inside an entry or after one; in Macaulay2 set printWidth = 0, or use toString"
    } else {
        "this matrix does not have the number of columns that its type states; a part may have been lost"
    }))
}

/// Where Macaulay2 cut a matrix.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Cut {
    InsideEntry,
    BetweenEntries,
    Doubtful,
}

impl Cut {
    /// It cuts at a blank column if there is one in the right half of the screen, and otherwise inside the entries.
    fn between(pair: &[Strip]) -> Self {
        let ends = || pair[0].rows.iter().map(|row| row.last().unwrap_or(&' '));
        let starts = || pair[1].rows.iter().map(|row| row.first().unwrap_or(&' '));
        let width = pair[0].rows.first().map_or(0, Vec::len);
        let is_blank = |column| pair[0].rows.iter().all(|row| row.get(column) == Some(&' '));

        if ends().any(|&c| "+-*/^_(".contains(c)) || starts().any(|&c| " +*/^_)".contains(c)) {
            Self::InsideEntry
        } else if ends().any(|&c| c == ' ')
            || starts().any(|&c| c == '|')
            || (2 * width / 3..width).any(is_blank)
            || !pair[0].full && (pair[0].rows.len() == 1 || starts().any(|&c| c != '-'))
        {
            Self::BetweenEntries
        } else {
            Self::Doubtful
        }
    }
}

fn side_by_side(strips: &[Strip], cuts: &[Cut], guess: Cut) -> Vec<String> {
    let mut lines: Vec<Line> = strips[0].rows.clone();
    for (strip, &cut) in strips[1..].iter().zip(cuts) {
        let cut = if cut == Cut::Doubtful { guess } else { cut };
        for (line, row) in lines.iter_mut().zip(&strip.rows) {
            line.extend((cut == Cut::BetweenEntries).then_some(' '));
            line.extend(row);
        }
    }
    let mut lines: Vec<String> = lines.into_iter().map(String::from_iter).collect();
    // One row that was broken by hand.
    if lines.iter().skip(1).all(|line| after_bar(line).is_none()) {
        lines = vec![lines.join(" ")];
    }
    lines
}

/// `None` if a row lacks a bar.
fn split_rows(lines: &[String]) -> Option<Vec<Vec<&str>>> {
    let rows = lines.iter().map(|line| {
        let inner = after_bar(line)?.trim_end().strip_suffix('|')?;
        Some(inner.split_whitespace().collect())
    });
    rows.collect()
}
