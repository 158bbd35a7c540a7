//! Prime fields whose elements fit a machine word. An element is its residue in `0..p`.

use std::hint::select_unpredictable;

use crate::{Error, Field, Natural, Representation, Sampler, field::COMBINATIONS, float::round};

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
            return self.integer(low);
        }
        let upper = self.integer(u64::from(self.integer(high)) << 32 | low >> 32);
        self.integer(u64::from(upper) << 32 | low & 0xffff_ffff)
    }
}

impl Field for Fp32 {
    type Elem = u32;

    #[inline]
    fn zero(&self) -> u32 {
        0
    }

    #[inline]
    fn one(&self) -> u32 {
        1
    }

    #[inline]
    fn add(&self, a: u32, b: u32) -> u32 {
        self.sub(a, self.p - b)
    }

    #[inline]
    fn sub(&self, a: u32, b: u32) -> u32 {
        a.wrapping_sub(b)
            .wrapping_add(select_unpredictable(a < b, self.p, 0))
    }

    #[inline]
    fn mul(&self, a: u32, b: u32) -> u32 {
        self.integer(u64::from(a) * u64::from(b))
    }

    fn inv(&self, a: u32) -> Option<u32> {
        inverse(a.into(), self.p.into()).map(|inverse| inverse as u32)
    }

    fn characteristic(&self) -> Natural {
        u64::from(self.p).into()
    }

    fn coordinate(&self, a: u32, index: usize) -> Natural {
        if index == 0 { u64::from(a) } else { 0 }.into()
    }

    #[inline]
    fn integer(&self, n: u64) -> u32 {
        // The estimate is short of n / p by less than n / 2^64 + 1 < 2, so one correction suffices.
        let quotient = ((u128::from(n) * u128::from(self.reciprocal)) >> 64) as u64;
        let rest = n - quotient * u64::from(self.p);
        rest.min(rest.wrapping_sub(self.p.into())) as u32
    }

    #[inline]
    fn random(&self, sampler: &mut Sampler) -> u32 {
        sampler.below(self.p.into()) as u32
    }

    #[inline(always)]
    fn sum_of_products(&self, a: &[u32], b: &[u32]) -> u32 {
        // The wrapped sum and the sum of the high halves determine the true sum, for fewer than 2^32 terms.
        let mut wrapped = 0u64;
        let mut high = 0u64;
        for (&a, &b) in a.iter().zip(b) {
            let product = u64::from(a) * u64::from(b);
            wrapped = wrapped.wrapping_add(product);
            high = high.wrapping_add(product >> 32);
        }
        let low = wrapped.wrapping_sub(high << 32);
        self.reduce((u128::from(high) << 32) + u128::from(low))
    }

    #[inline]
    fn contains(&self, a: u32) -> bool {
        a < self.p
    }

    #[inline]
    fn representation(&self) -> Representation<'_> {
        Representation::Word32(*self)
    }

    #[inline]
    fn as_u32s(elements: &[u32]) -> Option<&[u32]> {
        Some(elements)
    }

    #[inline]
    fn as_u32s_mut(elements: &mut [u32]) -> Option<&mut [u32]> {
        Some(elements)
    }

    #[inline]
    fn stored_words(&self) -> usize {
        1
    }

    #[inline]
    fn stored_word(&self, a: &u32, _: usize) -> u64 {
        (*a).into()
    }

    #[inline(always)]
    fn scaled_combinations(
        &self,
        words: &[[u64; COMBINATIONS]],
        elements: &[u32],
        sums: &mut [u32],
    ) {
        // Each element over p is below 1, so with 26-bit halves the quotient is below 2^32, and its estimate within 2^-14.
        let p = u64::from(self.p);
        let mut wrapped = [0u64; COMBINATIONS];
        let mut quotients = [0.0; COMBINATIONS];
        for (words, &element) in words.iter().zip(elements) {
            for (shift, weight) in [(0, element), (26, self.integer(u64::from(element) << 26))] {
                let ratio = f64::from(weight) / p as f64;
                for j in 0..COMBINATIONS {
                    let half = (words[j] >> shift) as u32 & 0x3ff_ffff;
                    wrapped[j] = wrapped[j].wrapping_add(u64::from(half) * u64::from(weight));
                    quotients[j] += f64::from(half as i32) * ratio;
                }
            }
        }
        for (sum, (wrapped, quotient)) in sums.iter_mut().zip(wrapped.into_iter().zip(quotients)) {
            let rest = wrapped.wrapping_sub(round(quotient).wrapping_mul(p));
            *sum = rest.min(rest.wrapping_add(p)) as u32;
        }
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
            self.integer(high)
        };
        self.reduce_shifted((u128::from(high) << 64 | u128::from(x as u64)) << (self.shift & 63))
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

impl Field for Fp64 {
    type Elem = u64;

    #[inline]
    fn zero(&self) -> u64 {
        0
    }

    #[inline]
    fn one(&self) -> u64 {
        1
    }

    #[inline]
    fn add(&self, a: u64, b: u64) -> u64 {
        self.sub(a, self.p - b)
    }

    #[inline]
    fn sub(&self, a: u64, b: u64) -> u64 {
        a.wrapping_sub(b)
            .wrapping_add(select_unpredictable(a < b, self.p, 0))
    }

    #[inline]
    fn mul(&self, a: u64, b: u64) -> u64 {
        self.reduce_shifted(u128::from(a << self.shift) * u128::from(b))
    }

    fn inv(&self, a: u64) -> Option<u64> {
        inverse(a, self.p)
    }

    fn characteristic(&self) -> Natural {
        self.p.into()
    }

    fn coordinate(&self, a: u64, index: usize) -> Natural {
        if index == 0 { a } else { 0 }.into()
    }

    #[inline]
    fn integer(&self, n: u64) -> u64 {
        self.reduce_shifted(u128::from(n) << (self.shift & 63))
    }

    #[inline]
    fn random(&self, sampler: &mut Sampler) -> u64 {
        sampler.below(self.p)
    }

    #[inline]
    fn sum_of_products(&self, a: &[u64], b: &[u64]) -> u64 {
        let mut sum = WideSum::default();
        for (&a, &b) in a.iter().zip(b) {
            sum.add_product(a, b);
        }
        sum.reduce(self)
    }

    #[inline]
    fn contains(&self, a: u64) -> bool {
        a < self.p
    }

    #[inline]
    fn representation(&self) -> Representation<'_> {
        Representation::Word64(*self)
    }

    #[inline]
    fn as_words(elements: &[u64]) -> Option<&[u64]> {
        Some(elements)
    }

    #[inline]
    fn as_words_mut(elements: &mut [u64]) -> Option<&mut [u64]> {
        Some(elements)
    }

    #[inline]
    fn stored_words(&self) -> usize {
        1
    }

    #[inline]
    fn stored_word(&self, a: &u64, _: usize) -> u64 {
        *a
    }

    fn scaled_combinations(
        &self,
        words: &[[u64; COMBINATIONS]],
        elements: &[u64],
        sums: &mut [u64],
    ) {
        for (j, sum) in sums.iter_mut().enumerate() {
            let terms = words.iter().zip(elements);
            let products = terms.map(|(words, &e)| u128::from(words[j]) * u128::from(e));
            *sum = self.reduce(products.sum());
        }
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

/// The extended Euclidean algorithm. The cofactors alternate in sign, so only their magnitudes (at most p) are kept.
fn inverse(a: u64, p: u64) -> Option<u64> {
    let mut remainders = [p, a];
    let mut cofactors = [0, 1];
    let mut negative = false;
    while remainders[1] > 1 {
        let quotient = remainders[0] / remainders[1];
        remainders = [remainders[1], remainders[0] - quotient * remainders[1]];
        cofactors = [cofactors[1], cofactors[0] + quotient * cofactors[1]];
        negative = !negative;
    }
    let magnitude = cofactors[1];
    (remainders[1] == 1).then(|| if negative { p - magnitude } else { magnitude })
}
