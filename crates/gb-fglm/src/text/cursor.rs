//! A place in the text, and errors that point to one.

use regex_lite::{Captures, Regex};

use crate::{Error, names::is_name_char};

/// An error at byte `at` of `text`.
pub(super) fn error_at(text: &str, at: usize, message: impl Into<String>) -> Error {
    const CONTEXT: usize = 24;
    let (before, after) = text.split_at(text.floor_char_boundary(at));
    let line = before.rsplit('\n').next().unwrap_or_default();
    let left: Vec<char> = line.chars().rev().take(CONTEXT).collect();
    let excerpt = left.into_iter().rev().chain(
        after
            .chars()
            .take_while(|&c| c != '\n' && c != '\r')
            .take(CONTEXT),
    );
    let excerpt: String = excerpt
        .map(|c| if c.is_control() { ' ' } else { c })
        .collect();
    Error::Syntax {
        line: memchr::memchr_iter(b'\n', before.as_bytes()).count() + 1,
        column: line.chars().count() + 1,
        excerpt: if excerpt.trim().is_empty() {
            "(nothing on this line)".into()
        } else {
            excerpt
        },
        message: message.into(),
    }
}

/// A short piece of the input, safe to show in a message.
pub(super) fn brief(text: &str) -> String {
    let start: String = text
        .chars()
        .take(60)
        .map(|c| if c.is_control() { ' ' } else { c })
        .collect();
    if text.chars().nth(60).is_some() {
        start + "…"
    } else {
        start
    }
}

pub(super) fn captures<'a>(pattern: &str, text: &'a str) -> Option<Captures<'a>> {
    Regex::new(pattern)
        .expect("the patterns are fixed and valid")
        .captures(text)
}

#[derive(Clone, Copy)]
pub(super) struct Cursor<'a> {
    /// Everything up to the end of what is being read.
    pub text: &'a str,
    pub at: usize,
    /// Whether `//` starts a comment after other text on its line; otherwise it divides.
    pub slash_comments: bool,
}

impl<'a> Cursor<'a> {
    pub(super) fn new(text: &'a str, at: usize) -> Self {
        Self {
            text,
            at,
            slash_comments: false,
        }
    }

    pub(super) fn error(&self, message: impl Into<String>) -> Error {
        error_at(self.text, self.at, message)
    }

    /// An error that says what stands here instead.
    pub(super) fn expected(&self, what: &str) -> Error {
        match self.rest().chars().next() {
            None => error_at(
                self.text,
                self.text.trim_end().len(),
                format!("expected {what}, but the input ends; it may have been cut short"),
            ),
            Some('.' | '…') if self.rest().starts_with("...") || self.rest().starts_with('…') => {
                self.error("the listing is abbreviated; print it in full")
            }
            Some('=') => self.error(format!(
                "expected {what}, found `=`; write an equation a = b as a - b"
            )),
            Some(c) => self.error(format!("expected {what}, found `{}`", c.escape_debug())),
        }
    }

    pub(super) fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    /// The next byte, past any backslash that continues a line.
    #[inline]
    pub(super) fn peek(&mut self) -> Option<u8> {
        loop {
            match self.text.as_bytes()[self.at..] {
                [b'\\', b'\n', ..] => self.at += 2,
                [b'\\', b'\r', b'\n', ..] => self.at += 3,
                ref rest => return rest.first().copied(),
            }
        }
    }

    /// Skips spaces and comments; returns whether a line ended among them.
    #[inline]
    pub(super) fn skip(&mut self) -> bool {
        let mut new_line = false;
        while let Some(byte) = self.peek() {
            match byte {
                b'\n' => (new_line, self.at) = (true, self.at + 1),
                b' ' | b'\t' | b'\r' | 0x0c | 0x1a => self.at += 1,
                b'#' | b'/' if self.skip_comment(new_line) => {}
                _ => break,
            }
        }
        new_line
    }

    #[cold]
    fn skip_comment(&mut self, new_line: bool) -> bool {
        let rest = self.rest();
        let length = match rest.as_bytes() {
            [b'/', b'*', ..] => rest[2..].find("*/").map(|end| end + 4),
            [b'/', b'/', ..] if !(new_line || self.slash_comments || self.at == 0) => None,
            [b'#', ..] | [b'/', b'/', ..] => Some(rest.find('\n').unwrap_or(rest.len())),
            _ => None,
        };
        self.at += length.unwrap_or(0);
        length.is_some()
    }

    /// Takes `token` if it comes next, after spaces.
    pub(super) fn eat(&mut self, token: &str) -> bool {
        let mut ahead = *self;
        ahead.skip();
        let found = ahead.rest().starts_with(token);
        if found {
            self.at = ahead.at + token.len();
        }
        found
    }

    pub(super) fn require(&mut self, token: &str, what: &str) -> Result<(), Error> {
        self.skip();
        if self.eat(token) {
            Ok(())
        } else {
            Err(self.expected(what))
        }
    }

    /// Takes a match of `pattern` if it comes next, after spaces.
    pub(super) fn take(&mut self, pattern: &str) -> Option<Captures<'a>> {
        /// No declaration is longer; the bound keeps a failing match from reading a whole large file.
        const LONGEST: usize = 1 << 19;
        let mut ahead = *self;
        ahead.skip();
        let found = captures(
            &format!(r"\A(?:{pattern})"),
            &ahead.rest()[..ahead.rest().floor_char_boundary(LONGEST)],
        )?;
        self.at = ahead.at + found[0].len();
        Some(found)
    }

    /// Takes the characters that `wanted` accepts, joining continued lines.
    pub(super) fn run(&mut self, wanted: impl Fn(char) -> bool) -> std::borrow::Cow<'a, str> {
        let mut taken = std::borrow::Cow::Borrowed("");
        while self.peek().is_some() {
            let part = &self.rest()[..self
                .rest()
                .find(|c| !wanted(c))
                .unwrap_or(self.rest().len())];
            if part.is_empty() {
                break;
            }
            self.at += part.len();
            taken += part;
        }
        taken
    }

    pub(super) fn at_name(&self) -> bool {
        self.rest()
            .starts_with(|c: char| is_name_char(c) && !c.is_ascii_digit())
    }
}

/// Splits at the commas outside brackets, and drops all spaces.
pub(super) fn split_list(text: &str) -> Vec<String> {
    let mut depth = 0isize;
    let items = text.split(|c| {
        depth +=
            isize::from(matches!(c, '(' | '[' | '{')) - isize::from(matches!(c, ')' | ']' | '}'));
        c == ',' && depth == 0
    });
    items
        .map(|item| item.split_whitespace().collect())
        .collect()
}
