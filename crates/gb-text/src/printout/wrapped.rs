//! Macaulay2 cuts a layout that is wider than the screen into strips, and prints them with rules of dashes between them.

use super::lines::{after_net_label, is_blank, is_digits};

/// A shorter run of dashes is no rule.
const SHORTEST_RULE: usize = 20;

pub(super) type Line = Vec<char>;

/// Rows that were printed above one another, padded to one width.
pub(super) struct Strip {
    pub rows: Vec<Line>,
    /// Whether it is as wide as the screen, so that it may have been cut anywhere.
    pub full: bool,
}

pub(super) fn is_rule(line: &str) -> bool {
    let line = line.trim();
    line.len() >= SHORTEST_RULE && line.bytes().all(|c| c == b'-')
}

/// The strips of a layout, without its label and the indentation of its rules. A blank line between rules is a row.
pub(super) fn strips(text: &str) -> Vec<Strip> {
    let rule = text.lines().find(|line| is_rule(line)).map(str::trim_end);
    let screen = rule.map(|rule| rule.trim_start().len());
    let rule_indent = rule.map_or(0, |rule| rule.len() - rule.trim_start().len());

    let lines = text.trim_end().lines().skip_while(|line| is_blank(line));
    let lines: Vec<&str> = lines
        .filter(|line| rule.is_some() || !is_blank(line))
        .collect();
    let strip = |lines: &[&str]| {
        let mut rows: Vec<Line> = lines.iter().map(|line| unlabelled(line)).collect();
        let filled = rows.iter().filter(|row| !row.is_empty());
        let indents = filled.map(|row| row.iter().take_while(|&&c| c == ' ').count());
        let indent = indents.fold(rule_indent, usize::min);
        let width = rows.iter().map(Vec::len).fold(indent, usize::max);
        for row in &mut rows {
            // Without rules, padding could take far more memory than the text.
            if rule.is_some() {
                row.resize(width, ' ');
            }
            row.drain(..indent);
        }
        let full = screen.is_some_and(|screen| width >= screen + indent);
        Strip { rows, full }
    };
    lines.split(|line| is_rule(line)).map(strip).collect()
}

/// The line with blanks in place of its label, and none at its end.
fn unlabelled(line: &str) -> Line {
    let value = after_net_label(line).unwrap_or(line);
    let blanks = std::iter::repeat_n(' ', line.len() - value.len());
    blanks.chain(value.trim_end().chars()).collect()
}

/// Whether the strips are small enough to pad. Macaulay2's own are rectangles, but for blanks that an editor removed.
pub(super) fn is_rectangular(text: &str) -> bool {
    const MOST_PADDING: usize = 100;

    let widest = text.lines().map(str::len).max().unwrap_or(0);
    !text.lines().any(is_rule) || widest * text.lines().count() <= MOST_PADDING * text.len()
}

/// A string from `toString` on one line. Macaulay2 wraps it without rules, even inside a name.
pub(super) fn unwrapped_string(text: &str) -> Option<String> {
    let value = after_net_label(text)?.trim_start();
    let is_list = ["{", "ideal", "matrix", "map("]
        .iter()
        .any(|open| value.starts_with(open));
    let is_flat = |line: &str| !is_rule(line) && !is_digits(line);
    let is_string = is_list && value.contains(['^', '*']) && value.lines().all(is_flat);
    let is_wrapped = value.trim_end().contains('\n');
    // In a net, gaps are left for exponents, and they must stay to be noticed.
    let has_gaps = || value.lines().any(|line| line.trim().contains("  "));
    (is_string && is_wrapped && !has_gaps()).then(|| value.lines().map(str::trim).collect())
}
