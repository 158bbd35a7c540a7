//! Arithmetic modulo q < 2^49 on integers of either sign, held in doubles.
//!
//! A product a·b is its rounded value h plus an error that a fused multiply-add gives exactly. Subtracting from h the
//! nearest multiple of q is exact too, because the difference is small (van der Hoeven, Lecerf and Quintin, "Modular
//! SIMD arithmetic in Mathemagix"). With |a| ≤ Aq and |b| ≤ Bq:
//!
//! - AB must stay below 4, so that the quotient is below 2^51, where [`ROUNDER`] rounds it;
//! - the result is at most (1/2 + AB/8)·q, since h and 1/q each err by a part in 2^53.

use super::kernel::Simd;

/// Adding this to a number below 2^51 in magnitude rounds it to an integer, which then fills the low bits.
pub(super) const ROUNDER: f64 = (3u64 << 51) as f64;

/// A modulus, with its reciprocal.
#[derive(Clone, Copy, Debug)]
pub(super) struct Divisor {
    pub modulus: f64,
    pub reciprocal: f64,
}

impl Divisor {
    pub(super) const fn new(modulus: u64) -> Self {
        Self {
            modulus: modulus as f64,
            reciprocal: 1.0 / modulus as f64,
        }
    }
}

/// A modulus in registers.
#[derive(Clone, Copy)]
pub(super) struct Modular<S: Simd> {
    pub simd: S,
    modulus: S::Vector,
    reciprocal: S::Vector,
}

impl<S: Simd> Modular<S> {
    #[inline(always)]
    pub(super) fn new(simd: S, divisor: Divisor) -> Self {
        Self {
            simd,
            modulus: simd.splat(divisor.modulus),
            reciprocal: simd.splat(divisor.reciprocal),
        }
    }

    /// `a` less the nearest multiple of q.
    #[inline(always)]
    pub(super) fn reduce(self, a: S::Vector) -> S::Vector {
        let simd = self.simd;
        let rounder = simd.splat(ROUNDER);
        let quotient = simd.sub(simd.mul_add(a, self.reciprocal, rounder), rounder);
        simd.neg_mul_add(quotient, self.modulus, a)
    }

    #[inline(always)]
    pub(super) fn mul(self, a: S::Vector, b: S::Vector) -> S::Vector {
        let simd = self.simd;
        let rounded = simd.mul(a, b);
        let error = simd.mul_sub(a, b, rounded);
        simd.add(self.reduce(rounded), error)
    }
}

/// The nearest integers.
#[inline(always)]
pub(super) fn round<S: Simd>(simd: S, a: S::Vector) -> S::Vector {
    let rounder = simd.splat(ROUNDER);
    simd.sub(simd.add(a, rounder), rounder)
}

/// An integer below 2^51 in magnitude, in two's complement. Unlike a cast, this is one vector instruction or two.
#[inline(always)]
pub(super) fn to_word(integer: f64) -> u64 {
    (integer + ROUNDER)
        .to_bits()
        .wrapping_sub(ROUNDER.to_bits())
}

/// The inverse of [`to_word`].
#[inline(always)]
pub(super) fn from_word(word: u64) -> f64 {
    f64::from_bits(word.wrapping_add(ROUNDER.to_bits())) - ROUNDER
}
