//! A place in the text.

use std::{borrow::Cow, cell::RefCell};

use regex_lite::{Captures, Regex};
use rustc_hash::FxHashMap;

use crate::{error::Error, names::is_name_char};

/// No declaration is longer. The bound keeps a search for one from reading a whole large file.
pub(crate) const LONGEST_DECLARATION: usize = 1 << 19;

/// Longer signs come before their prefixes.
const INEQUALITIES: [&str; 10] = [">=", "<=", "!=", "<>", "~=", "<", ">", "≤", "≥", "≠"];

pub(crate) fn captures<'a>(pattern: &str, text: &'a str) -> Option<Captures<'a>> {
    thread_local! {
        /// Compiling the dialects' few dozen patterns takes far longer than reading a small input.
        static COMPILED: RefCell<FxHashMap<String, Regex>> = RefCell::default();
    }

    COMPILED.with_borrow_mut(|compiled| {
        let compile = || Regex::new(pattern).expect("the patterns are fixed and valid");
        compiled
            .entry(pattern.into())
            .or_insert_with(compile)
            .captures(text)
    })
}

/// At most `length` bytes from the start of `text`.
pub(crate) fn head(text: &str, length: usize) -> &str {
    &text[..text.floor_char_boundary(length)]
}

/// About `length` bytes from the end of `text`.
pub(crate) fn tail(text: &str, length: usize) -> &str {
    &text[text.floor_char_boundary(text.len().saturating_sub(length))..]
}

/// Where `part`, a slice of `text`, starts in it.
pub(crate) fn offset(text: &str, part: &str) -> usize {
    part.as_ptr().addr() - text.as_ptr().addr()
}

/// The place of the bracket that closes the one at the start of `text`.
pub(crate) fn closing_bracket(text: &str) -> Option<usize> {
    let bytes = text.as_bytes();
    let open = *bytes.first()?;
    let close = match open {
        b'(' => b')',
        b'[' => b']',
        b'{' => b'}',
        _ => return None,
    };
    let mut depth = 0isize;
    memchr::memchr2_iter(open, close, bytes).find(|&i| {
        depth += if bytes[i] == open { 1 } else { -1 };
        depth == 0
    })
}

#[derive(Clone, Copy)]
pub(crate) struct Cursor<'a> {
    /// Everything up to the end of what is being read.
    pub text: &'a str,
    pub at: usize,
    /// Whether `//` starts a comment after other text on its line; otherwise it divides.
    pub slash_comments: bool,
}

impl<'a> Cursor<'a> {
    pub fn new(text: &'a str, at: usize) -> Self {
        Self {
            text,
            at,
            slash_comments: false,
        }
    }

    pub fn error(&self, message: impl Into<String>) -> Error {
        Error::at(self.text, self.at, message)
    }

    /// An error at the last visible character.
    pub fn error_at_end(&self, message: impl Into<String>) -> Error {
        Error::at(self.text, self.text.trim_end().len(), message)
    }

    /// An error that says what stands here instead.
    pub fn expected(&self, what: &str) -> Error {
        let rest = self.rest();
        let Some(found) = rest.chars().next() else {
            return self.error_at_end(format!(
                "expected {what}, but the input ends; it may have been cut short"
            ));
        };
        let inequality = INEQUALITIES.iter().find(|sign| rest.starts_with(*sign));
        self.error(match inequality {
            Some(sign) => format!("`{sign}` makes an inequality; only equations are read"),
            None if rest.starts_with("...") || found == '…' => {
                "the listing is abbreviated; print it in full".into()
            }
            None => format!("expected {what}, found `{}`", found.escape_debug()),
        })
    }

    pub fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    /// The next byte, past any backslash that continues a line.
    #[inline]
    pub fn peek(&mut self) -> Option<u8> {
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
    pub fn skip(&mut self) -> bool {
        let mut new_line = false;
        while let Some(byte) = self.peek() {
            match byte {
                b'\n' => {
                    new_line = true;
                    self.at += 1;
                }
                b' ' | b'\t' | b'\r' | 0x0c | 0x1a => self.at += 1,
                b'#' | b'/' if self.skip_comment(new_line) => {}
                _ => break,
            }
        }
        new_line
    }

    /// The place after the spaces and comments that come next.
    #[inline]
    pub fn skipped(mut self) -> Self {
        self.skip();
        self
    }

    #[cold]
    fn skip_comment(&mut self, new_line: bool) -> bool {
        let rest = self.rest();
        let slashes_divide = !(new_line || self.slash_comments || self.at == 0);
        let length = match rest.as_bytes() {
            [b'/', b'*', ..] => rest[2..].find("*/").map(|end| end + 4),
            [b'/', b'/', ..] if slashes_divide => None,
            [b'#', ..] | [b'/', b'/', ..] => Some(rest.find('\n').unwrap_or(rest.len())),
            _ => None,
        };
        self.at += length.unwrap_or(0);
        length.is_some()
    }

    /// Takes `token` if it comes next, after spaces.
    #[inline]
    pub fn eat(&mut self, token: &str) -> bool {
        let ahead = self.skipped();
        let found = ahead.rest().starts_with(token);
        if found {
            self.at = ahead.at + token.len();
        }
        found
    }

    pub fn require(&mut self, token: &str, what: &str) -> Result<(), Error> {
        if self.eat(token) {
            Ok(())
        } else {
            Err(self.skipped().expected(what))
        }
    }

    /// Takes a match of `pattern` if it comes next, after spaces.
    pub fn take(&mut self, pattern: &str) -> Option<Captures<'a>> {
        let ahead = self.skipped();
        let text = head(ahead.rest(), LONGEST_DECLARATION);
        let found = captures(&format!(r"\A(?:{pattern})"), text)?;
        self.at = ahead.at + found[0].len();
        Some(found)
    }

    /// Whether a match of `pattern` comes next, after spaces.
    pub fn sees(mut self, pattern: &str) -> bool {
        self.take(pattern).is_some()
    }

    /// Takes the characters that `wanted` accepts, joining continued lines.
    pub fn run(&mut self, wanted: impl Fn(char) -> bool) -> Cow<'a, str> {
        let mut taken = Cow::Borrowed("");
        while self.peek().is_some() {
            let rest = self.rest();
            let length = rest.find(|c| !wanted(c)).unwrap_or(rest.len());
            if length == 0 {
                break;
            }
            self.at += length;
            taken += &rest[..length];
        }
        taken
    }

    pub fn digits(&mut self) -> Cow<'a, str> {
        self.run(|c| c.is_ascii_digit())
    }

    pub fn at_name(&self) -> bool {
        self.rest()
            .starts_with(|c: char| is_name_char(c) && !c.is_ascii_digit())
    }
}
