//! Conversions between words below 2^52 and doubles, in operations that every vector unit has.

/// The doubles from here to twice this are the consecutive integers, so their mantissa holds a word.
const OFFSET: f64 = (1u64 << 52) as f64;

/// The integer nearest to `x`, which is not negative.
#[inline(always)]
pub(crate) fn round(x: f64) -> u64 {
    (x + OFFSET).to_bits() ^ OFFSET.to_bits()
}

#[inline(always)]
pub(crate) fn exact(n: u64) -> f64 {
    f64::from_bits(n | OFFSET.to_bits()) - OFFSET
}
