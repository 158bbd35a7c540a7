//! Plain terms such as `-12*x^2*y`, which make up nearly all of a large file, read straight from the bytes.
//!
//! Nothing here reports an error. Whatever is not plain is left to the parser, which gives the same value for what is.

use monomial::Monomial;

use super::{
    symbols::{Rules, Symbols},
    terms::MAX_EXPONENT,
};
use crate::names::index_length;

/// Decimal numbers of up to this many digits fit a word.
pub(crate) const WORD_DIGITS: usize = 19;

/// In a ring with at most this many variables, exponents are gathered in an array.
const DENSE_VARIABLES: usize = 32;

/// The sign and the number before a monomial.
pub(crate) struct Coefficient<'a> {
    pub negative: bool,
    /// Empty for 1.
    pub numerator: &'a [u8],
    /// The numerator's value, if it has at most [`WORD_DIGITS`] digits.
    pub word: u64,
    /// Empty for 1.
    pub denominator: &'a [u8],
    /// Whether a line ends after the sign.
    pub wrapped: bool,
    /// Where the monomial starts.
    pub end: usize,
}

/// Reads the coefficient of the term at `at`, which must be followed by a letter or by the end of the term.
#[inline(always)]
pub(crate) fn coefficient(bytes: &[u8], mut at: usize, rules: Rules) -> Option<Coefficient<'_>> {
    let sign = *bytes.get(at)?;
    at += usize::from(matches!(sign, b'+' | b'-'));
    let mut wrapped = false;
    while let space @ (b' ' | b'\n' | b'\r') = *bytes.get(at)? {
        wrapped |= space == b'\n';
        at += 1;
    }

    let (numerator, word) = number(bytes, at);
    at += numerator.len();
    let mut denominator: &[u8] = &[];
    if !numerator.is_empty() && bytes.get(at) == Some(&b'/') {
        denominator = number(bytes, at + 1).0;
        at += 1 + denominator.len();
        if denominator.is_empty() {
            return None;
        }
    }

    let next = *bytes.get(at)?;
    let plain = match numerator.first() {
        None => next.is_ascii_alphabetic(),
        Some(_) if next == b'*' => {
            at += 1;
            bytes.get(at)?.is_ascii_alphabetic()
        }
        // Without a product sign, `0x…` and `1e5` are no terms, and Singular would read `2x^2` differently.
        Some(&first) if next.is_ascii_alphabetic() => {
            let hexadecimal = first == b'0' || denominator.starts_with(b"0");
            !(rules.literal_powers || hexadecimal || next.eq_ignore_ascii_case(&b'e'))
        }
        Some(_) => terminator(bytes, at).is_some(),
    };
    plain.then_some(Coefficient {
        negative: sign == b'-',
        numerator,
        word: if numerator.is_empty() { 1 } else { word },
        denominator,
        wrapped,
        end: at,
    })
}

/// The digits at `start`, and their value modulo 2^64.
///
/// Eight bytes are taken at a time, so that no branch depends on the exact length, which no processor can predict.
#[inline(always)]
fn number(bytes: &[u8], start: usize) -> (&[u8], u64) {
    const POWERS_OF_TEN: [u64; 9] = [
        1,
        10,
        100,
        1_000,
        10_000,
        100_000,
        1_000_000,
        10_000_000,
        100_000_000,
    ];

    let mut end = start;
    let mut value = 0u64;
    while let Some(eight) = bytes[end..].first_chunk() {
        let (count, leading) = leading_digits(eight);
        value = value
            .wrapping_mul(POWERS_OF_TEN[count])
            .wrapping_add(leading);
        end += count;
        if count < eight.len() {
            return (&bytes[start..end], value);
        }
    }
    while let Some(digit) = bytes.get(end).filter(|byte| byte.is_ascii_digit()) {
        value = value.wrapping_mul(10).wrapping_add(u64::from(digit - b'0'));
        end += 1;
    }
    (&bytes[start..end], value)
}

/// How many of the bytes are digits before the first that is none, and the value of those.
#[inline(always)]
fn leading_digits(bytes: &[u8; 8]) -> (usize, u64) {
    const EACH_BYTE: u64 = u64::MAX / 0xff;

    let digits = u64::from_le_bytes(*bytes) ^ (EACH_BYTE * u64::from(b'0'));
    // Adding 6 carries into the upper half of a byte from 10 to 15. A carry out of a byte spoils only later ones.
    let others = (digits | digits.wrapping_add(EACH_BYTE * 6)) & (EACH_BYTE * 0xf0);
    let count = others.trailing_zeros() / 8;

    // The shift drops the other bytes and adds leading zeros. Then neighbours join into two, four and eight digits.
    let ones = digits.unbounded_shl(64 - 8 * count);
    let twos = (ones * 10 + (ones >> 8)) & 0x00ff_00ff_00ff_00ff;
    let fours = (twos * 100 + (twos >> 16)) & 0x0000_ffff_0000_ffff;
    (count as usize, (fours & 0xffff) * 10_000 + (fours >> 32))
}

/// The place of the sign, comma or closing bracket that comes next on this line, and so ends a term at `at`.
#[inline(always)]
pub(crate) fn terminator(bytes: &[u8], mut at: usize) -> Option<usize> {
    loop {
        match bytes.get(at)? {
            b'+' | b'-' | b',' | b')' | b']' | b'"' => return Some(at),
            b' ' => at += 1,
            _ => return None,
        }
    }
}

/// The end of the run of `class` bytes and indices that starts at `at`.
#[inline(always)]
fn run_end(bytes: &[u8], mut at: usize, class: &[bool; 256]) -> usize {
    loop {
        let rest = bytes[at..].iter();
        at += rest.take_while(|&&byte| class[usize::from(byte)]).count();
        match index_length(&bytes[at..]) {
            Some(length) => at += length,
            None => return at,
        }
    }
}

/// The text from `start` that may be a monomial, if the term ends after it.
#[inline]
pub(crate) fn monomial_text(bytes: &[u8], start: usize) -> Option<&[u8]> {
    let end = run_end(bytes, start, &MONOMIAL_BYTES);
    terminator(bytes, end).map(|_| &bytes[start..end])
}

/// Reads powers of variables joined by `*`; no text is 1.
pub(crate) fn monomial(text: &[u8], symbols: &Symbols<'_>) -> Option<Monomial> {
    let count = symbols.ring.variables.len();
    let mut dense = [0u32; DENSE_VARIABLES];
    let mut sparse = Monomial::default();
    let mut at = 0;
    while at < text.len() {
        let name_end = run_end(text, at, &NAME_BYTES);
        let variable = symbols.variable(&text[at..name_end])?;
        let (exponent, end) = exponent(text, name_end)?;
        let raise = |old: u32| old.checked_add(exponent).filter(|&new| new <= MAX_EXPONENT);
        if count <= DENSE_VARIABLES {
            dense[variable] = raise(dense[variable])?;
        } else {
            sparse = sparse.with_exponent(variable, raise(sparse.exponent(variable))?);
        }
        at = match &text[end..] {
            [] => end,
            [b'*', _, ..] => end + 1,
            _ => return None,
        };
    }
    Some(dense.get(..count).map_or(sparse, Monomial::new))
}

/// The exponent at `at`, which is 1 if none is written, and the place after it.
#[inline(always)]
fn exponent(text: &[u8], at: usize) -> Option<(u32, usize)> {
    let start = match &text[at..] {
        [b'^', ..] => at + 1,
        [b'*', b'*', ..] => at + 2,
        _ => return Some((1, at)),
    };
    let mut end = start;
    let mut value = 0u32;
    while let Some(digit) = text.get(end).filter(|byte| byte.is_ascii_digit()) {
        value = value
            .checked_mul(10)?
            .checked_add(u32::from(digit - b'0'))?;
        end += 1;
    }
    (end > start).then_some((value, end))
}

static NAME_BYTES: [bool; 256] = alphanumeric_and(b"_");
static MONOMIAL_BYTES: [bool; 256] = alphanumeric_and(b"_*^");

const fn alphanumeric_and(signs: &[u8]) -> [bool; 256] {
    let mut class = [false; 256];
    let mut i = 0;
    while i < class.len() {
        class[i] = (i as u8).is_ascii_alphanumeric();
        i += 1;
    }
    i = 0;
    while i < signs.len() {
        class[signs[i] as usize] = true;
        i += 1;
    }
    class
}

#[test]
fn a_number_ends_at_any_other_byte_in_any_place() {
    let digits = b"9876543210123456789";
    for length in 0..digits.len() {
        let value = str::from_utf8(&digits[..length])
            .unwrap()
            .parse()
            .unwrap_or(0);
        for other in (0..=u8::MAX).filter(|byte| !byte.is_ascii_digit()) {
            let mut text = *digits;
            text[length] = other;
            assert_eq!(number(&text, 0), (&digits[..length], value));
        }
    }
}
