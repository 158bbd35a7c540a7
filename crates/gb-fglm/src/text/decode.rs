//! From bytes to text with plain punctuation.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::Error;

/// The text, and whether its encoding is unknown, so that only its ASCII can be trusted.
pub(super) fn decode(bytes: &[u8]) -> Result<(Cow<'_, str>, bool), Error> {
    let (marked, bytes) = match (bytes, Encoding::for_bom(bytes)) {
        ([0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..], _) => {
            return Err(Error::Unsupported(
                "the input is UTF-32; save it as UTF-8".into(),
            ));
        }
        ([0x1f, 0x8b, ..] | [b'P', b'K', 3, 4, ..], _) => {
            return Err(Error::Unsupported(
                "the input is compressed or a spreadsheet; unpack it, or save it as text".into(),
            ));
        }
        (_, Some((encoding, mark))) => (Some(encoding), &bytes[mark..]),
        ([1..=255, 0, ..], _) => (Some(UTF_16LE), bytes),
        ([0, 1..=255, ..], _) => (Some(UTF_16BE), bytes),
        _ => (None, bytes),
    };
    let (text, legacy) = match (
        marked
            .unwrap_or(UTF_8)
            .decode_without_bom_handling_and_without_replacement(bytes),
        marked,
    ) {
        (Some(text), _) => (text, false),
        (None, None) => (WINDOWS_1252.decode_without_bom_handling(bytes).0, true),
        (None, Some(encoding)) => {
            return Err(Error::Invalid(format!(
                "the input starts as {} but is damaged or cut short",
                encoding.name()
            )));
        }
    };
    let lone_returns = memchr::memchr_iter(b'\r', text.as_bytes())
        .any(|i| text.as_bytes().get(i + 1) != Some(&b'\n'));
    let mut text = if text.is_ascii() && !lone_returns {
        text
    } else {
        plain(&text).into()
    };
    // Text copied from a Markdown page, with its fences.
    if let Some(inner) = text
        .trim()
        .strip_prefix("```")
        .and_then(|open| open.strip_suffix("```"))
    {
        text = inner
            .trim_start_matches(|c: char| c.is_ascii_alphanumeric())
            .strip_prefix(['\r', '\n'])
            .map_or(inner.into(), |rest| {
                format!("\n{}", rest.trim_start_matches('\n'))
            })
            .into();
    }
    Ok((text, legacy))
}

/// Replaces what word processors and web pages make of spaces, signs and exponents.
fn plain(text: &str) -> String {
    const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
    let (mut out, mut raised, mut characters) = (
        String::with_capacity(text.len()),
        false,
        text.chars().peekable(),
    );
    while let Some(c) = characters.next() {
        let digit = if c.is_ascii() {
            None
        } else {
            SUPERSCRIPTS
                .iter()
                .zip('0'..)
                .find(|&(&raised, _)| raised == c)
        };
        match (c, digit) {
            (_, Some((_, digit))) => {
                out.extend((!raised).then_some('^').into_iter().chain([digit]))
            }
            ('\r', _) if characters.peek() != Some(&'\n') => out.push('\n'),
            ('\u{85}' | '\u{2028}' | '\u{2029}', _) => out.push('\n'),
            ('\u{2212}' | '\u{2010}'..='\u{2013}', _) => out.push('-'),
            ('×' | '·' | '⋅' | '∗', _) => out.push('*'),
            ('“' | '”', _) => out.push('"'),
            ('‘' | '’', _) => out.push('\''),
            ('\u{feff}' | '\u{200b}', _) => {}
            _ => out.push(if !c.is_ascii() && c.is_whitespace() {
                ' '
            } else {
                c
            }),
        }
        raised = digit.is_some();
    }
    out
}
