//! Primes that fit a machine word, and division by them through a reciprocal (Barrett 1986; Möller and Granlund 2011).

use std::hint::select_unpredictable;

use crate::{Error, Natural};

/// GF(p) for a prime below 2^32. An element is its residue in `0..p`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fp32 {
    p: u32,
    /// floor((2^64 - 1) / p), for Barrett reduction.
    reciprocal: u64,
}

impl Fp32 {
    /// The field with `p` elements.
    ///
    /// # Errors
    /// If `p` is not prime.
    pub fn new(p: u32) -> Result<Self, Error> {
        Natural::from(u64::from(p)).check_prime(32)?;
        Ok(Self {
            p,
            reciprocal: u64::MAX / u64::from(p),
        })
    }

    /// The prime.
    #[inline]
    pub fn modulus(&self) -> u32 {
        self.p
    }

    /// `x mod p`.
    #[inline]
    pub fn reduce(&self, x: u128) -> u32 {
        let high = (x >> 64) as u64;
        let low = x as u64;
        if high == 0 {
            return self.reduce_word(low);
        }
        let upper = self.reduce_word(u64::from(self.reduce_word(high)) << 32 | low >> 32);
        self.reduce_word(u64::from(upper) << 32 | low & 0xffff_ffff)
    }

    /// `n mod p`.
    #[inline]
    pub(crate) fn reduce_word(&self, n: u64) -> u32 {
        // The estimate is short of n / p by less than n / 2^64 + 1 < 2, so one correction suffices.
        let quotient = ((u128::from(n) * u128::from(self.reciprocal)) >> 64) as u64;
        let rest = n - quotient * u64::from(self.p);
        rest.min(rest.wrapping_sub(self.p.into())) as u32
    }
}

/// GF(p) for a prime below 2^64. An element is its residue in `0..p`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fp64 {
    p: u64,
    /// The shift that sets the top bit of p.
    shift: u32,
    /// floor((2^128 - 1) / (p << shift)) - 2^64, for Möller and Granlund's division by an invariant word.
    reciprocal: u64,
}

impl Fp64 {
    /// The field with `p` elements.
    ///
    /// # Errors
    /// If `p` is not prime.
    pub fn new(p: u64) -> Result<Self, Error> {
        Natural::from(p).check_prime(64)?;
        Ok(Self::of_known_prime(p))
    }

    pub(crate) const fn of_known_prime(p: u64) -> Self {
        let shift = p.leading_zeros();
        Self {
            p,
            shift,
            reciprocal: (u128::MAX / (p << shift) as u128) as u64,
        }
    }

    /// The prime.
    #[inline]
    pub fn modulus(&self) -> u64 {
        self.p
    }

    /// `x mod p`.
    #[inline]
    pub fn reduce(&self, x: u128) -> u64 {
        let high = (x >> 64) as u64;
        let high = if high < self.p {
            high
        } else {
            self.reduce_word(high)
        };
        self.reduce_shifted((u128::from(high) << 64 | u128::from(x as u64)) << (self.shift & 63))
    }

    /// `n mod p`.
    #[inline]
    pub(crate) fn reduce_word(&self, n: u64) -> u64 {
        self.reduce_shifted(u128::from(n) << (self.shift & 63))
    }

    /// `a·b mod p`, for `a` below p.
    #[inline]
    pub(crate) fn reduce_product(&self, a: u64, b: u64) -> u64 {
        self.reduce_shifted(u128::from(a << self.shift) * u128::from(b))
    }

    /// `x mod p`, given `x << shift` for an `x` below p·2^64.
    #[inline]
    fn reduce_shifted(&self, x: u128) -> u64 {
        let divisor = self.p << self.shift;
        let estimate = (u128::from(self.reciprocal) * (x >> 64)).wrapping_add(x);
        let quotient = ((estimate >> 64) as u64).wrapping_add(1);
        let rest = (x as u64).wrapping_sub(quotient.wrapping_mul(divisor));
        let too_far = rest > estimate as u64;
        let rest = rest.wrapping_add(select_unpredictable(too_far, divisor, 0));
        rest.min(rest.wrapping_sub(divisor)) >> self.shift
    }
}

impl From<Fp32> for Fp64 {
    fn from(field: Fp32) -> Self {
        Self::of_known_prime(field.p.into())
    }
}

/// An exact sum of products of words, in three words.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, Default)]
pub struct WideSum {
    low: u128,
    carries: u64,
}

impl WideSum {
    /// Adds `a · b`.
    #[inline(always)]
    pub fn add_product(&mut self, a: u64, b: u64) {
        let (low, carry) = self.low.overflowing_add(u128::from(a) * u128::from(b));
        self.low = low;
        self.carries += u64::from(carry);
    }

    /// The residue.
    #[inline]
    pub fn reduce(self, field: &Fp64) -> u64 {
        if self.carries == 0 {
            return field.reduce(self.low);
        }
        let upper = field.reduce(u128::from(self.carries) << 64 | self.low >> 64);
        field.reduce(u128::from(upper) << 64 | u128::from(self.low as u64))
    }
}

/// 1/p mod 2^64 for odd p. Each step of Newton's iteration doubles the correct bits, and p is its own inverse modulo 8.
#[doc(hidden)]
pub fn word_inverse(p: u64) -> u64 {
    debug_assert!(p % 2 == 1);
    (0..5).fold(p, |x, _| {
        x.wrapping_mul(2u64.wrapping_sub(p.wrapping_mul(x)))
    })
}
