//! The spelling of a name: a letter, then letters, digits and underscores, then perhaps indices.

use crate::error::{Error, brief};

/// The most variables in a ring.
pub const MAX_VARIABLES: usize = 20_000;

pub(crate) fn is_name_char(c: char) -> bool {
    c.is_alphabetic() || c.is_ascii_digit() || c == '_'
}

/// The length of an index such as `(1)` or `[1,2]` at the start of `text`.
#[inline]
pub(crate) fn index_length(text: &[u8]) -> Option<usize> {
    let close = match text.first()? {
        b'(' => b')',
        b'[' => b']',
        _ => return None,
    };
    let is_inner = |c: &&u8| c.is_ascii_digit() || **c == b',';
    let length = text[1..].iter().take_while(is_inner).count();
    let mut numbers = text[1..=length].split(|&c| c == b',');
    let complete = text.get(length + 1) == Some(&close) && numbers.all(|n| !n.is_empty());
    complete.then_some(length + 2)
}

/// The length of the name, with its indices, at the start of `text`.
pub(crate) fn name_length(text: &str) -> usize {
    let mut length = text.len() - text.trim_start_matches(is_name_char).len();
    while let Some(index) = index_length(&text.as_bytes()[length..]) {
        length += index;
    }
    length
}

/// Whether `name` can name a variable.
pub fn is_name(name: &str) -> bool {
    name.starts_with(char::is_alphabetic)
        && name_length(name) == name.len()
        && !name.starts_with("gen(")
}

/// Splits at the commas outside brackets, and drops all spaces.
pub(crate) fn split_list(text: &str) -> Vec<String> {
    let mut depth = 0isize;
    let items = text.split(|c| {
        depth += isize::from(matches!(c, '(' | '[' | '{'));
        depth -= isize::from(matches!(c, ')' | ']' | '}'));
        c == ',' && depth == 0
    });
    items
        .map(|item| item.split_whitespace().collect())
        .collect()
}

/// Sorts names so that their numbers count: `x2` comes before `x10`.
pub(crate) fn sort_naturally(names: &mut [String]) {
    names.sort_by_cached_key(|name| natural_key(name));
}

/// The key of that sorting. A number without its leading zeros compares first by its length.
pub(crate) fn natural_key(name: &str) -> impl Ord + use<> {
    let same_kind = |a: &u8, b: &u8| a.is_ascii_digit() == b.is_ascii_digit();
    let key = |run: &[u8]| {
        let zeros = run.iter().take_while(|&&c| c == b'0').count();
        let digits = run.iter().filter(|c| c.is_ascii_digit()).count();
        (digits - zeros, run[zeros..].to_vec())
    };
    let runs: Vec<_> = name.as_bytes().chunk_by(same_kind).map(key).collect();
    (runs, name.to_owned())
}

/// Names that differ in one number.
struct NameRange<'a> {
    stem: &'a str,
    first: u32,
    last: u32,
    rest: &'a str,
}

impl<'a> NameRange<'a> {
    /// Reads Singular's `x(1..3)`, or Macaulay2's `x_1..x_3`.
    fn parse(text: &'a str) -> Option<Self> {
        let (before, after) = text.split_once("..")?;
        let stem = before.trim_end_matches(|c: char| c.is_ascii_digit());
        let after = after.strip_prefix(stem).unwrap_or(after);
        let rest = after.trim_start_matches(|c: char| c.is_ascii_digit());
        Some(Self {
            stem,
            first: before[stem.len()..].parse().ok()?,
            last: after[..after.len() - rest.len()].parse().ok()?,
            rest,
        })
    }
}

/// Writes out the ranges in a list of names.
pub(crate) fn expand_ranges(mut pending: Vec<String>) -> Result<Vec<String>, Error> {
    /// A name with more ranges than this is left as it is, and so refused.
    const MAX_RANGES: usize = 16;

    let mut names = Vec::new();
    pending.reverse();
    while let Some(name) = pending.pop() {
        let range = NameRange::parse(&name).filter(|_| name.matches("..").count() <= MAX_RANGES);
        let Some(range) = range else {
            names.push(name);
            continue;
        };
        let steps = range.first.abs_diff(range.last);
        if names.len() + pending.len() + steps as usize >= MAX_VARIABLES {
            return Err(Error::Unsupported(format!(
                "`{}` is past the limit of {MAX_VARIABLES} variables",
                brief(&name)
            )));
        }
        for step in (0..=steps).rev() {
            let index = if range.first < range.last {
                range.first + step
            } else {
                range.first - step
            };
            pending.push(format!("{}{index}{}", range.stem, range.rest));
        }
    }
    Ok(names)
}

/// The names `x1`, `x2`, ….
pub(crate) fn numbered(count: usize) -> Vec<String> {
    (1..=count).map(|i| format!("x{i}")).collect()
}

#[test]
fn ranges_are_written_out() {
    let expand = |list| expand_ranges(split_list(list)).unwrap().join(" ");
    assert_eq!(expand("a(1..3), t"), "a(1) a(2) a(3) t");
    assert_eq!(expand("x(2..1)(0..1)"), "x(2)(0) x(2)(1) x(1)(0) x(1)(1)");
    assert_eq!(expand("x_9..x_10,y[1..2]"), "x_9 x_10 y[1] y[2]");
    assert!(expand_ranges(split_list("x(1..200)(1..200)")).is_err());
}

#[test]
fn numbers_in_names_count() {
    let mut names = split_list("y,x10,x2,x,x[10],x[9],x02,a0");
    sort_naturally(&mut names);
    assert_eq!(names.join(" "), "a0 x x02 x2 x10 x[9] x[10] y");
}
