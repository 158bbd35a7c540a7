//! Macaulay2's nets: exponents and numerators on the line above, subscripts and denominators on the line below.
//!
//! ```text
//!  2   1   3
//! x  + -x*y       becomes x_1^2+1/2*x*y^3
//!  1   2
//! ```
//!
//! A row of digits belongs to a line only if each of its numbers sits exactly in a gap after a name, or on a fraction's bar.

use super::{
    lines::{after_net_label, is_digits},
    surroundings::Output,
    wrapped::{Line, Strip, is_rectangular, is_rule, strips},
};
use crate::{cursor::head, error::Error};

/// A net shows itself within this many bytes.
const EVIDENCE_RANGE: usize = 1 << 14;

const MISALIGNED: &str = "raised exponents or subscripts here are missing, or have lost their alignment; copy the \
    output whole with its spaces, or print it with toString";

/// A line with the digits above and below it.
#[derive(Default)]
struct Net {
    above: Line,
    base: Line,
    below: Line,
}

/// The output on plain lines, if it is a net.
///
/// # Errors
/// If it is one, but some digits fit nowhere, or a gap has none.
pub(super) fn flatten(text: &str, output: &Output) -> Result<Option<String>, Error> {
    let body = &text[output.start..];
    let start = head(body, EVIDENCE_RANGE);
    let is_wrapped = start.lines().any(is_rule);
    let is_labelled = start.lines().any(|line| after_net_label(line).is_some());
    let has_gaps = start.contains("  ");
    let certain = is_wrapped && !start.contains("\n--") || output.typed || is_labelled && has_gaps;
    let may_have_scripts = start
        .lines()
        .any(|line| is_digits(line) && line.starts_with(' '));
    let has_powers = start.contains('^') || start.contains("**");
    if !(certain || may_have_scripts) || has_powers && !is_wrapped || !is_rectangular(body) {
        return Ok(None);
    }

    let misaligned = || Error::at(text, output.start, MISALIGNED);
    let strips = strips(body);
    let nets = match &strips[..] {
        [strip] => stacked(&strip.rows),
        _ if certain => vec![joined(&strips).ok_or_else(misaligned)?],
        _ => return Ok(None),
    };
    if !certain && !nets.iter().any(Net::has_scripts) {
        return Ok(None);
    }
    let is_stray = |net: &Net| nets.len() > 1 && holds_digits(&net.base);
    if nets.iter().any(is_stray) {
        return Err(misaligned());
    }
    let lines: Option<Vec<String>> = nets.iter().map(Net::linear).collect();
    Ok(Some(lines.ok_or_else(misaligned)?.join("\n")))
}

fn at(line: &[char], column: usize) -> char {
    line.get(column).copied().unwrap_or(' ')
}

fn holds_digits(line: &[char]) -> bool {
    line.iter().all(|&c| c == ' ' || c.is_ascii_digit())
}

fn digits_at(line: &[char], column: usize) -> &[char] {
    let rest = line.get(column..).unwrap_or_default();
    &rest[..rest.iter().take_while(|c| c.is_ascii_digit()).count()]
}

/// Whether each number in `script` lies in a gap after a name of `base`, or on a bar.
fn fits(script: &[char], base: &[char]) -> bool {
    let starts_number = |&i: &usize| script[i] != ' ' && (i == 0 || script[i - 1] == ' ');
    let has_place = |start: usize| {
        let end = start + digits_at(script, start).len();
        let lies_on = |mark| (start..end).all(|column| at(base, column) == mark);
        let follows_name = |before: char| before.is_alphanumeric() || before == ')';
        let in_gap = start > 0 && follows_name(at(base, start - 1)) && lies_on(' ');
        lies_on('-') || in_gap && !matches!(at(base, end), '+' | '-')
    };
    holds_digits(script)
        && !holds_digits(base)
        && (0..script.len()).filter(starts_number).all(has_place)
}

/// Gives each row of digits to the line below it or above it. One that fits neither is a line of its own.
fn stacked(rows: &[Line]) -> Vec<Net> {
    let mut nets: Vec<Net> = Vec::new();
    let mut above = Line::new();
    for (i, row) in rows.iter().enumerate() {
        let raises_next = rows.get(i + 1).is_some_and(|next| fits(row, next));
        let takes_it = |net: &&mut Net| {
            let wants_it = || !raises_next || net.linear().is_none();
            net.below.is_empty() && fits(row, &net.base) && wants_it()
        };
        if let Some(net) = nets.last_mut().filter(takes_it) {
            net.below = row.clone();
        } else if raises_next {
            above = row.clone();
        } else {
            nets.push(Net {
                above: std::mem::take(&mut above),
                base: row.clone(),
                below: Line::new(),
            });
        }
    }
    nets
}

/// Puts strips of one line each side by side; `None` if one has more.
fn joined(strips: &[Strip]) -> Option<Net> {
    let mut whole = Net::default();
    for strip in strips {
        let filled = strip
            .rows
            .iter()
            .filter(|row| row.iter().any(|&c| c != ' '));
        let rows: Vec<&Line> = filled.collect();
        let base = rows.iter().position(|row| !holds_digits(row)).unwrap_or(0);
        let (above, rest) = rows.split_at(base);
        let (base, below) = rest.split_first()?;
        if above.len() > 1 || below.len() > 1 || !below.iter().all(|row| holds_digits(row)) {
            return None;
        }
        // The cut took a space with it if it lay beside a sign or after a comma.
        let cut_at_space = matches!(whole.base[..], [.., ' ', '+' | '-'] | [.., ','])
            || matches!(base[..], ['+' | '-', ' ', ..]);
        let start = whole.base.len() + usize::from(cut_at_space);
        let parts = [
            (&mut whole.above, above.first()),
            (&mut whole.base, Some(base)),
            (&mut whole.below, below.first()),
        ];
        for (line, part) in parts {
            line.resize(start, ' ');
            line.extend(part.into_iter().copied().flatten());
        }
    }
    Some(whole)
}

impl Net {
    fn has_scripts(&self) -> bool {
        !self.above.is_empty() || !self.below.is_empty()
    }

    /// The net on one line; `None` if a digit is left over, or a gap has none.
    fn linear(&self) -> Option<String> {
        let width = self.base.len().max(self.above.len()).max(self.below.len());
        let mut line = String::new();
        let mut column = 0;
        while column < width {
            let has_digit = at(&self.above, column) != ' ' || at(&self.below, column) != ' ';
            let follows_name = column > 0 && at(&self.base, column - 1).is_alphabetic();
            column = match at(&self.base, column) {
                '-' if has_digit => self.fraction(column, &mut line)?,
                ' ' if has_digit => self.scripts(column, &mut line)?,
                _ if has_digit => return None,
                ' ' if follows_name && self.is_gap(column) => return None,
                c => {
                    line.push(c);
                    column + 1
                }
            };
        }
        Some(line)
    }

    /// Whether the blank at `column`, after a name, was left for an exponent or a subscript.
    fn is_gap(&self, column: usize) -> bool {
        let next = at(&self.base, column + 1);
        let goes_on = || self.base.iter().skip(column).any(|&c| c != ' ');
        matches!(next, ',' | ')' | '}' | '*') || next == ' ' && goes_on()
    }

    /// Writes the fraction whose bar starts at `start`, and returns the column after it.
    fn fraction(&self, start: usize, line: &mut String) -> Option<usize> {
        let end = (start..).find(|&column| at(&self.base, column) != '-')?;
        let number = |row: &Line| {
            let digits: String = (start..end).map(|column| at(row, column)).collect();
            let digits = digits.trim();
            (!digits.is_empty() && !digits.contains(' ')).then(|| digits.to_owned())
        };
        *line += &format!("{}/{}", number(&self.above)?, number(&self.below)?);
        self.before_factor(end, line);
        Some(end)
    }

    /// Writes the subscript and the exponent at `start`, and returns the column after them.
    fn scripts(&self, start: usize, line: &mut String) -> Option<usize> {
        let subscript = digits_at(&self.below, start);
        let exponent = digits_at(&self.above, start);
        let end = start + subscript.len().max(exponent.len());
        let follows_name = start > 0 && at(&self.base, start - 1) != ' ';
        if !follows_name || (start..end).any(|column| at(&self.base, column) != ' ') {
            return None;
        }
        for (mark, digits) in [('_', subscript), ('^', exponent)] {
            if !digits.is_empty() {
                line.push(mark);
                line.extend(digits);
            }
        }
        self.before_factor(end, line);
        (end > start).then_some(end)
    }

    /// Writes the `*` that a net leaves out if a factor starts at `column`.
    fn before_factor(&self, column: usize, line: &mut String) {
        let next = at(&self.base, column);
        if next.is_alphabetic() || next == '(' {
            line.push('*');
        }
    }
}
