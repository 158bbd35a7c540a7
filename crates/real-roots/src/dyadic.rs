//! Integers times powers of two.

use dashu_int::{
    IBig,
    ops::{BitTest, UnsignedAbs},
};

/// `mantissa · 2^exponent`.
#[derive(Clone, Debug)]
pub(crate) struct Dyadic {
    pub mantissa: IBig,
    pub exponent: isize,
}

impl Dyadic {
    /// The magnitude is below 2 to this power.
    pub(crate) fn size(&self) -> isize {
        bits(&self.mantissa) + self.exponent
    }

    /// A close upper bound on the logarithm of the magnitude, which is not zero.
    pub(crate) fn log2_above(&self) -> f64 {
        /// Covers the bits that are dropped and the rounding of the logarithm.
        const MARGIN: f64 = 1e-6;
        let dropped = (bits(&self.mantissa) - 50).max(0);
        let leading = (&self.mantissa).unsigned_abs() >> dropped as usize;
        (dropped + self.exponent) as f64 + (leading.to_f64().value().log2() + MARGIN)
    }

    /// The value in units of 2^`exponent`, rounded down.
    pub(crate) fn in_units(&self, exponent: isize) -> IBig {
        shifted(&self.mantissa, self.exponent - exponent)
    }
}

/// The length of the magnitude.
pub(crate) fn bits(n: &IBig) -> isize {
    n.bit_len() as isize
}

/// -1, 0 or 1.
pub(crate) fn sign(n: &IBig) -> i8 {
    n.cmp(&IBig::ZERO) as i8
}

/// `n · 2^shift`, rounded down.
pub(crate) fn shifted(n: &IBig, shift: isize) -> IBig {
    match shift >= 0 {
        true => n << shift.unsigned_abs(),
        false => n >> shift.unsigned_abs(),
    }
}
