//! From bytes to text with plain punctuation. Text that is already so is borrowed, not copied.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::error::Error;

const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
const SUBSCRIPTS: [char; 10] = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'];

/// A block of this many bytes stays in the cache between the two searches of it.
const BLOCK: usize = 1 << 15;

pub(crate) struct Decoded<'a> {
    pub text: Cow<'a, str>,
    /// Whether the encoding is unknown, so that only its ASCII can be trusted.
    pub legacy: bool,
}

pub(crate) fn decode(bytes: &[u8]) -> Result<Decoded<'_>, Error> {
    let unsupported = |message: &str| Err(Error::Unsupported(message.into()));
    let (marked, bytes) = match (bytes, Encoding::for_bom(bytes)) {
        ([0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..], _) => {
            return unsupported("the input is UTF-32; save it as UTF-8");
        }
        ([0x1f, 0x8b, ..] | [b'P', b'K', 3, 4, ..], _) => {
            return unsupported(
                "the input is compressed or a spreadsheet; unpack it, or save it as text",
            );
        }
        (_, Some((encoding, mark))) => (Some(encoding), &bytes[mark..]),
        ([1..=255, 0, ..], _) => (Some(UTF_16LE), bytes),
        ([0, 1..=255, ..], _) => (Some(UTF_16BE), bytes),
        _ => (None, bytes),
    };

    let encoding = marked.unwrap_or(UTF_8);
    let exact = encoding.decode_without_bom_handling_and_without_replacement(bytes);
    let legacy = exact.is_none();
    if legacy && marked.is_some() {
        return Err(Error::Invalid(format!(
            "the input starts as {} but is damaged or cut short",
            encoding.name()
        )));
    }
    let mut text = exact.unwrap_or_else(|| WINDOWS_1252.decode_without_bom_handling(bytes).0);
    if !is_plain(&text) {
        text = plain(&text).into();
    }
    Ok(Decoded { text, legacy })
}

/// Whether [`plain`] would change nothing.
fn is_plain(text: &str) -> bool {
    let mut rest = text;
    while !rest.is_empty() {
        let block = &rest[..rest.floor_char_boundary(BLOCK)];
        let mut returns = memchr::memchr_iter(b'\r', block.as_bytes());
        if returns.any(|i| rest.as_bytes().get(i + 1) != Some(&b'\n')) {
            return false;
        }
        let stays = |c| substitute(c) == Some(c) && !SUPERSCRIPTS.contains(&c);
        if !block.is_ascii() && !block.chars().all(stays) {
            return false;
        }
        rest = &rest[block.len()..];
    }
    true
}

/// The digit that `c` is among `digits`.
fn digit_among(digits: &[char; 10], c: char) -> Option<char> {
    let value = digits.iter().position(|&digit| digit == c)?;
    char::from_digit(value as u32, 10)
}

/// The plain character for `c`; `None` for an invisible one.
fn substitute(c: char) -> Option<char> {
    Some(match c {
        _ if c.is_ascii() => c,
        '\u{feff}' | '\u{200b}' => return None,
        '\u{85}' | '\u{2028}' | '\u{2029}' => '\n',
        '\u{2212}' | '\u{2010}'..='\u{2013}' => '-',
        '×' | '·' | '⋅' | '∗' => '*',
        '“' | '”' => '"',
        '‘' | '’' => '\'',
        _ if c.is_whitespace() => ' ',
        _ => digit_among(&SUBSCRIPTS, c).unwrap_or(c),
    })
}

/// Replaces what word processors and web pages make of spaces, signs, exponents and line ends.
fn plain(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    let mut in_exponent = false;
    let mut characters = text.chars().peekable();
    while let Some(c) = characters.next() {
        let raised = (!c.is_ascii())
            .then(|| digit_among(&SUPERSCRIPTS, c))
            .flatten();
        match raised {
            Some(digit) if in_exponent => out.push(digit),
            Some(digit) => out.extend(['^', digit]),
            // Without a space, x²3 would become x^23.
            None if in_exponent && c.is_ascii_digit() => out.extend([' ', c]),
            None if c == '\r' && characters.peek() != Some(&'\n') => out.push('\n'),
            None => out.extend(substitute(c)),
        }
        in_exponent = raised.is_some();
    }
    out
}

#[test]
fn plain_text_is_not_copied() {
    let borrowed = |text: &str| matches!(decode(text.as_bytes()).unwrap().text, Cow::Borrowed(_));
    assert!(borrowed("\u{feff}# Gröbner\r\nα + 1"));
    assert!(!borrowed("x\ry") && !borrowed("x²"));
    assert_eq!(decode("x₁²⁰ − y".as_bytes()).unwrap().text, "x1^20 - y");
}
