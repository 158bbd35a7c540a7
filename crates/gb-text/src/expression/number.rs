//! Integers, hexadecimal numbers and decimals.

use super::{
    symbols::Symbols,
    terms::{Expander, Limit},
};
use crate::{
    cursor::Cursor,
    error::{Advice, Error, brief},
    names::is_name_char,
    sink::{Arithmetic, Scalar},
};

/// A number such as `12`, `0.25` or `1.5e-3`, as written.
struct Decimal {
    /// The digits on both sides of the point.
    digits: String,
    /// The number is the digits times this power of ten; `None` for an integer.
    scale: Option<i64>,
}

/// Whether a number starts here.
pub(super) fn starts(text: &str) -> bool {
    matches!(text.as_bytes(), [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..])
}

/// The length of an exponent such as `e-3` at the start of `text`.
pub(crate) fn scientific_length(text: &str) -> Option<usize> {
    let signed = text.strip_prefix(['e', 'E'])?;
    let digits = signed.strip_prefix(['+', '-']).unwrap_or(signed);
    let rest = digits.trim_start_matches(|c: char| c.is_ascii_digit());
    (rest.len() < digits.len()).then_some(text.len() - rest.len())
}

/// Reads the number at the cursor.
pub(super) fn read(
    cursor: &mut Cursor<'_>,
    symbols: &Symbols<'_>,
    expander: &mut Expander<'_>,
) -> Result<Scalar, Error> {
    let start = *cursor;
    let field = symbols.ring.field;
    if start.rest().starts_with("0x") {
        let word = cursor.run(is_name_char);
        let digits = &word[2..];
        let valid = !digits.is_empty() && digits.bytes().all(|c| c.is_ascii_hexdigit());
        if !valid || symbols.has_initial('x') {
            return Err(
                start.error("this may be hexadecimal or a product; write a decimal number, or *")
            );
        }
        return hexadecimal(digits, field, expander).map_err(|limit| start.error(limit));
    }

    let Decimal { digits, scale } = decimal(cursor, symbols)?;
    let integer = field.integer(digits.as_bytes());
    let Some(scale) = scale else {
        return Ok(integer);
    };
    if !symbols.rules.decimals {
        return Err(start.error(format!(
            "`{}` is a floating-point number; write an integer or an exact fraction, or {}",
            brief(&start.text[start.at..cursor.at]),
            Advice::AskForRealSolutions
        )));
    }
    let power = expander
        .scalar_power(&field.integer(b"10"), scale.unsigned_abs())
        .map_err(|limit| start.error(limit))?;
    let factor = if scale < 0 {
        field.inverse(&power)
    } else {
        Some(power)
    };
    let factor = factor.ok_or_else(|| start.error(zero_denominator(field)))?;
    Ok(integer.times(&factor, field))
}

pub(super) fn zero_denominator(field: &dyn Arithmetic) -> String {
    format!(
        "division by zero: the denominator is 0 in characteristic {}",
        field.characteristic()
    )
}

fn decimal(cursor: &mut Cursor<'_>, symbols: &Symbols<'_>) -> Result<Decimal, Error> {
    let mut digits = cursor.digits().into_owned();
    let mut scale = None;
    let has_point = match cursor.rest().as_bytes() {
        [b'.', b'0'..=b'9', ..] => true,
        [b'.', b'.', ..] => false,
        // Otherwise a point may end the list as it ends a sentence.
        [b'.', ..] => symbols.rules.decimals,
        _ => false,
    };
    if has_point {
        cursor.at += 1;
        let places = cursor.digits();
        digits += &places;
        scale = Some(-(places.len() as i64));
    }

    let rest = cursor.rest();
    let Some(length) = scientific_length(rest) else {
        return Ok(Decimal { digits, scale });
    };
    let word = &rest[..rest.find(|c| !is_name_char(c)).unwrap_or(rest.len())];
    let may_be_name = symbols.has_initial(char::from(rest.as_bytes()[0]));
    if may_be_name && !symbols.rules.decimals {
        return Ok(Decimal { digits, scale });
    }
    if symbols.declares(word) {
        return Err(cursor.error("this may be a variable or a power of ten; write * or 10^"));
    }
    let exponent: i32 = rest[1..length]
        .parse()
        .map_err(|_| cursor.error(Limit::Exponent))?;
    cursor.at += length;
    scale = Some(scale.unwrap_or(0) + i64::from(exponent));
    Ok(Decimal { digits, scale })
}

/// The value of hexadecimal digits. Halving them keeps a long rational number from taking quadratic time.
fn hexadecimal(
    digits: &str,
    field: &dyn Arithmetic,
    expander: &mut Expander<'_>,
) -> Result<Scalar, Limit> {
    if let Ok(word) = u64::from_str_radix(digits, 16) {
        return Ok(field.integer(word.to_string().as_bytes()));
    }
    let (high, low) = digits.split_at(digits.len() / 2);
    let shift = expander.scalar_power(&field.integer(b"16"), low.len() as u64)?;
    let high = hexadecimal(high, field, expander)?.times(&shift, field);
    Ok(field.sum(&high, &hexadecimal(low, field, expander)?))
}
