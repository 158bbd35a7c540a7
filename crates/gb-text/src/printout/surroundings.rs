//! Finding the one output in a transcript. The text is narrowed, never copied.
//!
//! A line is dropped only if it is known to be no element: a prompt, a system's last words, a sentence, or part of a
//! log above a list that marks its own start.

use super::lines::{
    after_echoes, after_net_label, after_output_label, is_blank, is_comment, is_digits,
    is_farewell, is_formula, is_log_line, is_prompt, is_prose, is_sentence, is_type, opens_list,
};
use crate::{
    cursor::{head, offset, tail},
    error::Error,
};

/// A transcript has a prompt within this many bytes of its start or its end.
const PROMPT_RANGE: usize = 1 << 16;

/// Where an output lies.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Output {
    pub start: usize,
    pub end: usize,
    /// Whether Macaulay2's line with its type follows it.
    pub typed: bool,
    /// The number of columns in that type.
    pub columns: Option<usize>,
}

/// The text without prompts, labels, code fences and last words.
///
/// # Errors
/// If it is a transcript with no output, or with several lists.
pub(crate) fn output(text: &str) -> Result<Output, Error> {
    let unfenced = without_fences(text);
    let edges = [head(unfenced, PROMPT_RANGE), tail(unfenced, PROMPT_RANGE)];
    let is_transcript = edges.into_iter().flat_map(str::lines).any(is_prompt);
    let block = if is_transcript {
        only_output(text, unfenced)?
    } else {
        unfenced
    };

    let mut output = without_farewell(text, block);
    output.start = after_label(&text[..output.end], output.start);
    Ok(output)
}

/// The text inside the fences of a Markdown page.
fn without_fences(text: &str) -> &str {
    let opened = text.trim().strip_prefix("```");
    let Some(inner) = opened.and_then(|open| open.strip_suffix("```")) else {
        return text;
    };
    let after_language = inner.trim_start_matches(|c: char| c.is_ascii_alphanumeric());
    let own_line = after_language.trim_start_matches('\r').strip_prefix('\n');
    own_line.unwrap_or(inner)
}

/// The run of lines between prompts that holds a list.
fn only_output<'a>(text: &str, transcript: &'a str) -> Result<&'a str, Error> {
    let mut blocks = Vec::new();
    let mut start = 0;
    let mut after_python = false;
    for line in transcript.split_inclusive('\n') {
        // Elsewhere three dots abbreviate a listing.
        after_python = line.starts_with(">>>") || after_python && line.starts_with("...");
        if after_python || is_prompt(line) {
            let at = offset(transcript, line);
            blocks.push(&transcript[start..at]);
            start = at + line.len();
        }
    }
    blocks.push(&transcript[start..]);

    let is_listed = |line: &str| {
        let line = after_echoes(line).unwrap_or(line);
        let value = after_net_label(line).or(after_output_label(line));
        let line = value.unwrap_or(line);
        !is_comment(line) && !is_type(line) && (opens_list(line) || is_formula(line))
    };
    let is_value =
        |line: &str| !(is_blank(line) || is_comment(line) || is_farewell(line) || is_prose(line));
    let with = |test: &dyn Fn(&str) -> bool| -> Vec<&'a str> {
        let passes = |block: &&str| block.lines().any(test);
        blocks.iter().copied().filter(passes).collect()
    };
    let mut outputs = with(&is_listed);
    if outputs.is_empty() {
        outputs = with(&is_value);
    }
    match outputs[..] {
        [block] => Ok(block),
        [] => Err(Error::Invalid(
            "the input holds commands after prompts, but no list that they printed".into(),
        )),
        [_, second, ..] => Err(Error::at(
            text,
            offset(text, second.trim_start()),
            "this is a second output of the transcript; keep only the one to be read",
        )),
    }
}

/// Drops the last lines of `block` while they are a system's last words or Macaulay2's type.
fn without_farewell(text: &str, block: &str) -> Output {
    let start = offset(text, block);
    let mut output = Output {
        start,
        end: start + block.len(),
        typed: false,
        columns: None,
    };
    let mut below_exponents = false;
    for line in block.split_inclusive('\n').rev() {
        if below_exponents && is_digits(line) {
            let sizes: Vec<&str> = line.split_whitespace().collect();
            output.columns = sizes.get(1).and_then(|columns| columns.parse().ok());
        } else if !(is_type(line) || is_farewell(line) || is_blank(line)) {
            break;
        }
        // Types such as `Matrix R  <--- R` and `Submodule of R` have their ranks on the line above.
        below_exponents = is_type(line) && (line.contains("<-") || line.contains("module"));
        output.typed |= is_type(line);
        if !is_blank(line) {
            output.end = offset(text, line);
        }
    }
    output
}

/// The place after a notebook's label or Singular's echoed prompts, if the text from `start` begins so.
fn after_label(text: &str, start: usize) -> usize {
    let rest = text[start..].trim_start();
    let line_end = memchr::memchr(b'\n', rest.as_bytes()).unwrap_or(rest.len());
    let line = &rest[..line_end];
    let value = after_output_label(line).or_else(|| after_echoes(line));
    value.map_or(start, |value| offset(text, value))
}

/// Drops a banner, a log or a title above a list. Comments among the dropped lines may still state the ring.
pub(crate) fn without_preamble(text: &str, output: Output) -> Output {
    let text = &text[..output.end];
    let mut start = output.start;
    let mut in_log = false;
    let mut lines = text[output.start..].split_inclusive('\n').peekable();
    while let Some(line) = lines.next() {
        let at = offset(text, line);
        let labelled_below = lines.peek().and_then(|next| after_net_label(next));
        if is_blank(line) || is_comment(line) {
            start = if at == start { at + line.len() } else { start };
        } else if opens_list(after_echoes(line).unwrap_or(line))
            || is_digits(line) && labelled_below.is_some()
        {
            start = if in_log { after_label(text, at) } else { start };
            break;
        } else if is_sentence(line) && at == start {
            start = at + line.len();
            in_log = true;
        } else if is_prose(line) || is_banner(line) {
            in_log = true;
        } else if !(in_log && is_log_line(line)) {
            break;
        }
    }
    Output { start, ..output }
}

/// Whether it is the first line of Singular's banner or of Magma's log, which is no prose.
fn is_banner(line: &str) -> bool {
    line.trim_start().starts_with("SINGULAR") || line.starts_with("****")
}
