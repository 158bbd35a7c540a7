//! How a list opens, and so how it closes.

use crate::{
    cursor::{Cursor, closing_bracket, head},
    error::Error,
    header::Hints,
    list::{Label, Layout, Separator, stray_number},
    names::{is_name_char, split_list},
    printout::matrix::outside_brackets,
};

/// Patterns for the start of a list, and the closing brackets of each.
const BRACKETS: [(&str, &str); 6] = [
    (r"(?:ideal\s*)?matrix\s*\{\s*\{", "}}"),
    (r"[iI]deal\s*\(\s*\[", "])"),
    (r"[iI]deal\s*\(", ")"),
    (r"ideal\s*<\s*\w+\s*\|", ">"),
    (r"(?:[iI]deal\s*)?\{", "}"),
    (r"<", ">"),
];

/// A header line is shorter than this.
const LONGEST_HEADER: usize = 1 << 12;

/// Moves to the first element. `known` has the variables and the rank, if they are stated or hinted.
pub(super) fn read(
    cursor: &mut Cursor<'_>,
    layout: &mut Layout,
    known: &Hints,
) -> Result<(), Error> {
    if Label::read(*cursor).is_some_and(|label| !is_variable(label.stem, *cursor, known)) {
        layout.separator = Separator::Label;
        layout.short_vectors = true;
        return Ok(());
    }
    let mut ahead = *cursor;
    ahead.take(r"[A-Za-z]\w*(?:\[\d+\])?\s*:?=");
    if let Some(closer) = bracket(&mut ahead, known) {
        *cursor = ahead;
        layout.closer = closer;
        return Ok(());
    }
    layout.separator = Separator::detect(*cursor);
    check_no_header(cursor.skipped(), known)
}

/// Takes the bracket that opens the list, and returns its closer.
fn bracket(cursor: &mut Cursor<'_>, known: &Hints) -> Option<&'static str> {
    cursor.skip();
    let closer = match cursor.peek()? {
        b'[' if is_first_of_vectors(*cursor) => return None,
        b'[' => "]",
        b'(' if is_tuple_of_elements(*cursor, known) => ")",
        b'i' | b'I' | b'm' | b'{' | b'<' => {
            let mut brackets = BRACKETS.into_iter();
            return brackets.find_map(|(open, close)| cursor.take(open).map(|_| close));
        }
        _ => return None,
    };
    cursor.at += 1;
    Some(closer)
}

/// Whether the bracket at the cursor closes and another opens, so that it holds a vector and not the list.
fn is_first_of_vectors(mut cursor: Cursor<'_>) -> bool {
    // So ends the native format, whose large files need not be searched.
    if cursor.rest().trim_end().ends_with("]:") {
        return false;
    }
    closing_bracket(cursor.rest()).is_some_and(|close| {
        cursor.at += close + 1;
        cursor.eat(",");
        cursor.eat("[")
    })
}

/// Whether the parenthesis at the cursor holds the whole list, and is no factor and no single vector.
fn is_tuple_of_elements(cursor: Cursor<'_>, known: &Hints) -> bool {
    let Some(close) = closing_bracket(cursor.rest()) else {
        return false;
    };
    let (inner, after) = cursor.rest()[1..].split_at(close - 1);
    let holds_vectors = inner.trim_start().starts_with(['(', '[']);
    matches!(after[1..].trim(), "" | ";" | ":")
        && (known.rank.unwrap_or(1) == 1 || holds_vectors)
        && outside_brackets(inner, |c| c == ',').len() > 1
}

/// Whether `x[1] = …` at the cursor, with this `stem`, is an equation and not a labelled element.
fn is_variable(stem: &str, cursor: Cursor<'_>, known: &Hints) -> bool {
    if !stem.starts_with(char::is_alphabetic) {
        return false;
    }
    let indexed = format!("{stem}[");
    if let Some(names) = &known.variables {
        return names.iter().any(|name| name.starts_with(&indexed));
    }
    let text = cursor.rest();
    text.match_indices(&indexed).any(|(at, _)| {
        let before = text[..at].trim_end_matches([' ', '\t']);
        let starts_line = before.is_empty() || before.ends_with('\n');
        !starts_line && !text[..at].ends_with(is_name_char)
    })
}

/// Refuses a first line of numbers, or of the variables' names, above a list without brackets.
fn check_no_header(cursor: Cursor<'_>, known: &Hints) -> Result<(), Error> {
    let Some((line, _)) = head(cursor.rest(), LONGEST_HEADER).split_once('\n') else {
        return Ok(());
    };
    let line = line.trim_end();
    let words: Vec<&str> = line.split_whitespace().collect();
    if words.len() > 1 && words.iter().all(|word| word.parse::<u64>().is_ok()) {
        return Err(stray_number(cursor.text, cursor.at, line));
    }
    let lists_variables = |names: &Vec<String>| {
        let goes_on = !cursor.rest()[line.len()..].trim().is_empty();
        names.len() > 1 && goes_on && (words == *names || split_list(line) == *names)
    };
    if known.variables.as_ref().is_some_and(lists_variables) {
        return Err(cursor.error(
            "this line may be a header that names the variables; remove it, or put the characteristic on the next line",
        ));
    }
    Ok(())
}
