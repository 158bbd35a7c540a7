//! The kinds of line in a transcript. Only the start of a line is looked at, since a line may hold a whole basis.

use crate::{
    cursor::{Cursor, head},
    list::Label,
};

/// Enough of a line to tell its kind.
const START: usize = 160;

/// The words with which a system starts a list or a declaration.
const OPENING_WORDS: [&str; 17] = [
    "ring ",
    "ideal",
    "module ",
    "matrix",
    "map(",
    "LIB ",
    "option(",
    "Ideal ",
    "Ideal(",
    "GroebnerBasis(",
    "Gröbner basis with elements",
    "Groebner basis with elements",
    "Standard basis with elements",
    "Polynomial Sequence with",
    "Matrix(",
    "array(",
    "Poly(",
];

/// The words with which a system starts a line after its result.
const CLOSING_WORDS: [&str; 6] = [
    "Time:",
    "Total time",
    "CPU times:",
    "Wall time:",
    "Auf Wiedersehen.",
    "```",
];

/// What follows `before`, a number and `after` at the start of `line`.
fn after_counter<'a>(line: &'a str, before: &str, after: &str) -> Option<&'a str> {
    let counted = line.strip_prefix(before)?;
    let rest = counted.trim_start_matches(|c: char| c.is_ascii_digit());
    rest.strip_prefix(after)
        .filter(|_| rest.len() < counted.len())
}

/// Whether the line holds a command, or a prompt that waits for one.
pub(super) fn is_prompt(line: &str) -> bool {
    const PLAIN: [&str; 7] = ["sage:", "....:", "...:", "julia>", ">>>", "gap>", "gp >"];
    const COUNTED: [(&str, &str); 3] = [("In [", "]:"), ("In[", "]:="), ("i", " :")];

    let line = line.trim_start();
    let ends_prompt = |rest: &str| rest.chars().next().is_none_or(char::is_whitespace);
    let counted = |(before, after)| after_counter(line, before, after).is_some_and(ends_prompt);
    // `> 0` continues an inequality.
    let is_bound = |rest: &str| {
        rest.trim_start()
            .starts_with(|c: char| c.is_ascii_digit() || c == '-')
    };
    let is_command = |rest: &str| ends_prompt(rest) && !is_bound(rest);
    PLAIN.iter().any(|prompt| line.starts_with(prompt))
        || COUNTED.into_iter().any(counted)
        || line.strip_prefix('>').is_some_and(is_command) && after_echoes(line).is_none()
}

/// Singular reading a pipe prints its prompts on the line of its next result. This is that result.
pub(super) fn after_echoes(line: &str) -> Option<&str> {
    let rest = line.strip_prefix("> ")?.trim_start_matches(['>', ' ']);
    let is_listing = Label::read(Cursor::new(head(rest, START), 0)).is_some();
    let is_command = rest.trim_end().ends_with(';');
    (is_listing && !is_command || rest.starts_with("//")).then_some(rest)
}

/// What follows a notebook's label on a result.
pub(super) fn after_output_label(line: &str) -> Option<&str> {
    const LABELS: [(&str, &str); 4] = [
        ("Out[", "]:"),
        ("Out[", "]="),
        ("Out[", "]//InputForm="),
        ("%", " ="),
    ];
    let line = line.trim_start();
    (LABELS.into_iter()).find_map(|(before, after)| after_counter(line, before, after))
}

/// What follows Macaulay2's `o3 =`. Unlike a notebook's label, it takes up columns of a layout.
pub(super) fn after_net_label(line: &str) -> Option<&str> {
    after_counter(line.trim_start(), "o", " =")
}

/// Whether it is Macaulay2's line `o3 : Ideal of R`.
pub(super) fn is_type(line: &str) -> bool {
    after_counter(line.trim_start(), "o", " : ").is_some()
}

pub(super) fn is_farewell(line: &str) -> bool {
    let line = line.trim_start();
    CLOSING_WORDS.iter().any(|words| line.starts_with(words))
}

pub(super) fn is_blank(line: &str) -> bool {
    line.trim_start().is_empty()
}

pub(super) fn is_comment(line: &str) -> bool {
    let line = line.trim_start();
    ["#", "//", "--"].iter().any(|mark| line.starts_with(mark))
}

/// Whether it holds digits and nothing else, as a row of raised exponents does.
pub(super) fn is_digits(line: &str) -> bool {
    !is_blank(line) && (line.bytes()).all(|c| c.is_ascii_digit() || c.is_ascii_whitespace())
}

/// Whether a list with marks of its own, or a declaration, starts here.
pub(super) fn opens_list(line: &str) -> bool {
    let line = head(line.trim_start(), START);
    let mut words = line.split_whitespace();
    let first = words.next().unwrap_or_default();
    let is_assignment = |word: &str| word.starts_with('=') || word.starts_with(":=");
    let assigns = first.contains('=') || words.next().is_some_and(is_assignment);
    line.starts_with(['[', '{'])
        || line.starts_with('|') && !line.contains('_') && !is_prose(line)
        || OPENING_WORDS.iter().any(|words| line.starts_with(words))
        || after_counter(line, "", "-element ").is_some()
        || after_output_label(line).is_some()
        || Label::read(Cursor::new(line, 0)).is_some()
        || assigns && line.starts_with(char::is_alphabetic) && line.contains(['[', '{', '<'])
}

fn is_word(token: &str) -> bool {
    let letters = token.trim_end_matches([',', ':', '.']);
    letters.len() > 1 && letters.chars().all(char::is_alphabetic)
}

/// Whether it has two words in a row, or starts with a word and a colon.
pub(super) fn is_prose(line: &str) -> bool {
    let tokens: Vec<&str> = head(line, START).split_whitespace().collect();
    let in_a_row = |pair: &[&str]| is_word(pair[0]) && !pair[0].ends_with(',') && is_word(pair[1]);
    let is_heading = |first: &&str| is_word(first) && first.ends_with(':');
    tokens.windows(2).any(in_a_row) || tokens.first().is_some_and(is_heading)
}

/// Whether it is prose in which no polynomial can hide.
pub(super) fn is_sentence(line: &str) -> bool {
    const FEWEST_WORDS: usize = 3;

    let words = || line.split_whitespace().filter(|token| is_word(token));
    is_prose(line)
        && !line.contains(['+', '-', '*', '^', '='])
        && (line.trim_end().ends_with(':') || words().count() >= FEWEST_WORDS)
}

/// Whether it can be a line of a log without being prose: it has a long word, or no letter.
pub(super) fn is_log_line(line: &str) -> bool {
    const LONG_WORD: usize = 4;

    let mut words = head(line, START).split(|c: char| !c.is_alphabetic());
    let is_text = words.any(|word| word.len() >= LONG_WORD) || !line.contains(char::is_alphabetic);
    is_text && !is_formula(line) && !is_digits(line)
}

/// Whether it looks like polynomials or equations.
pub(super) fn is_formula(line: &str) -> bool {
    let start = head(line, START);
    start.contains(['+', '-', '*', '^', '='])
        && start.contains(char::is_alphabetic)
        && !start.contains('|')
        && !is_prose(start)
}
