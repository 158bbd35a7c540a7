//! The variables of a system that declares none: the names in its text.

use rustc_hash::FxHashMap;

use super::layout::{Label, Layout, Separator};
use crate::{
    cursor::{Cursor, head, tail},
    error::{Advice, Error, brief},
    expression::scientific_length,
    names::{is_name_char, name_length, sort_naturally},
};

/// Calls that the parser reads.
const CALLS: [&str; 4] = ["gen", "Eq", "Poly", "O"];
/// Functions that would otherwise pass for indexed names, as in `sqrt(2)`.
const FUNCTIONS: [&str; 10] = [
    "sqrt", "exp", "log", "ln", "sin", "cos", "tan", "abs", "root", "rational",
];
/// With a number, these usually name a polynomial and not an unknown.
const LABELS: [&str; 6] = ["f", "g", "p", "eq", "eqn", "poly"];
/// A run of this many letters is more likely a word than a variable.
const WORD_LETTERS: usize = 3;
/// So much of a line is searched for an operator.
const LONGEST_TITLE: usize = 200;
/// A longer name is not searched for shorter ones.
const LONGEST_PRODUCT: usize = 64;

struct Occurrences {
    first: usize,
    count: usize,
}

/// The names in the list but the `generator`, in natural order.
///
/// # Errors
/// If there is none, or one is more likely something else: a function, a title, or a product of other names.
pub(crate) fn unknowns(
    text: &str,
    layout: Layout,
    generator: Option<&str>,
) -> Result<Vec<String>, Error> {
    let found = scan(text, layout)?;
    let body = &text[layout.start..];
    let has_powers = body.contains('^') || body.contains("**");
    let is_known = |name: &str| found.contains_key(name) || generator == Some(name);

    let mut by_place: Vec<_> = found.iter().collect();
    by_place.sort_by_key(|(_, occurrences)| occurrences.first);
    for (&name, occurrences) in by_place {
        let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
        let exponent = name[stem.len()..].parse::<u32>().ok();
        let doubt = if generator == Some(name) {
            continue;
        } else if is_product(name, &is_known) {
            "a product of other names; write * between factors"
        } else if !has_powers && stem.len() == 1 && is_known(stem) && exponent > Some(1) {
            "a power; write ^ before an exponent"
        } else if occurrences.count == 1 && is_title(text, occurrences.first, name) {
            "a word of a title; remove it"
        } else if occurrences.count == 1 && is_label(&text[occurrences.first..], name) {
            "a name for the polynomial after it; remove it"
        } else {
            continue;
        };
        let message = format!(
            "`{}` may be a variable or {doubt}, or {}",
            brief(name),
            Advice::GiveVariables
        );
        return Err(Error::at(text, occurrences.first, message));
    }

    let variables = found.into_keys().filter(|&name| generator != Some(name));
    let mut names: Vec<String> = variables.map(String::from).collect();
    if names.is_empty() {
        return Err(Error::missing("its variables", Advice::GiveVariables));
    }
    sort_naturally(&mut names);
    Ok(names)
}

fn scan(text: &str, layout: Layout) -> Result<FxHashMap<&str, Occurrences>, Error> {
    let mut found = FxHashMap::<&str, Occurrences>::default();
    let mut cursor = layout.cursor(text);
    loop {
        let starts_line = cursor.at == layout.start || cursor.skip();
        if starts_line && layout.separator == Separator::Label {
            cursor = Label::read(cursor).map_or(cursor, |label| label.element);
        }
        cursor.skip();
        let rest = cursor.rest();
        let Some(next) = rest.chars().next() else {
            return Ok(found);
        };
        if next == ';' && layout.closer == ";" {
            return Ok(found);
        }
        if !cursor.at_name() {
            cursor.at += number_length(rest).max(next.len_utf8());
            continue;
        }

        let name = &rest[..name_length(rest)];
        if !is_call(cursor, name)? {
            let first = cursor.at;
            let occurrences = found.entry(name).or_insert(Occurrences { first, count: 0 });
            occurrences.count += 1;
        }
        cursor.at += name.len();
    }
}

/// The length of the number at the start of `text`, with the letters that belong to it.
fn number_length(text: &str) -> usize {
    let digits = text.bytes().take_while(u8::is_ascii_digit).count();
    if digits == 0 {
        return 0;
    }
    if text.starts_with("0x") {
        return name_length(text);
    }
    let point = usize::from(text[digits..].starts_with('.'));
    scientific_length(&text[digits + point..]).map_or(digits, |length| digits + point + length)
}

/// Whether the name at the cursor is one of the calls that the parser reads.
///
/// # Errors
/// If it is another function.
fn is_call(cursor: Cursor<'_>, name: &str) -> Result<bool, Error> {
    let stem = &name[..name.find(|c| !is_name_char(c)).unwrap_or(name.len())];
    let arguments = &cursor.rest()[stem.len()..];
    if !arguments.starts_with(['(', '[']) {
        return Ok(false);
    }
    if CALLS.contains(&stem) && arguments.starts_with('(') {
        return Ok(true);
    }
    let indexed = name.len() > stem.len();
    let is_known = FUNCTIONS.iter().any(|f| f.eq_ignore_ascii_case(stem));
    if is_known || !indexed && is_word(stem) {
        return Err(cursor.error(format!(
            "`{}` looks like a function, but only polynomials are read; write * before a factor in parentheses",
            brief(stem)
        )));
    }
    Ok(false)
}

fn is_word(name: &str) -> bool {
    name.chars().take_while(|c| c.is_alphabetic()).count() >= WORD_LETTERS
}

/// Whether `name`, at `at`, is a word on a line without an operator.
fn is_title(text: &str, at: usize, name: &str) -> bool {
    let is_text = |c: char| is_name_char(c) || matches!(c, ' ' | '\t' | '\r');
    let before = tail(&text[..at], LONGEST_TITLE).trim_end_matches(is_text);
    let after = head(&text[at..], LONGEST_TITLE).trim_start_matches(is_text);
    is_word(name)
        && (before.is_empty() || before.ends_with('\n'))
        && (after.is_empty() || after.starts_with('\n'))
}

/// Whether `text` starts as `f1 = …` does.
fn is_label(text: &str, name: &str) -> bool {
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit() || c == '_');
    let value = text[name.len()..].trim_start().strip_prefix('=');
    let is_polynomial = |value: &str| {
        let mut rest = value.chars().take_while(|c| !",;\n".contains(*c));
        !value.starts_with('=') && rest.any(char::is_alphabetic)
    };
    stem.len() < name.len()
        && LABELS.iter().any(|label| label.eq_ignore_ascii_case(stem))
        && value.is_some_and(is_polynomial)
}

/// Whether `name` is two or more known names in a row.
fn is_product(name: &str, is_known: &dyn Fn(&str) -> bool) -> bool {
    if name.len() > LONGEST_PRODUCT {
        return false;
    }
    // The ends of the prefixes that are made of known names.
    let mut ends = vec![0];
    for end in 1..=name.len() {
        let is_factor =
            |&start: &usize| end - start < name.len() && name.get(start..end).is_some_and(is_known);
        if ends.iter().any(is_factor) {
            ends.push(end);
        }
    }
    ends.last() == Some(&name.len())
}
