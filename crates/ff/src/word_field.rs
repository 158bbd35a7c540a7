//! The field operations modulo a prime that fits a word. An element is its residue in `0..p`.

use std::hint::select_unpredictable;

use crate::{
    Field, Fp32, Fp64, Natural, Representation, Sampler, WideSum, field::COMBINATIONS, float::round,
};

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
        self.sub(a, self.modulus() - b)
    }

    #[inline]
    fn sub(&self, a: u32, b: u32) -> u32 {
        a.wrapping_sub(b)
            .wrapping_add(select_unpredictable(a < b, self.modulus(), 0))
    }

    #[inline]
    fn mul(&self, a: u32, b: u32) -> u32 {
        self.integer(u64::from(a) * u64::from(b))
    }

    fn inv(&self, a: u32) -> Option<u32> {
        inverse(a.into(), self.modulus().into()).map(|inverse| inverse as u32)
    }

    fn characteristic(&self) -> Natural {
        u64::from(self.modulus()).into()
    }

    fn coordinate(&self, a: u32, index: usize) -> Natural {
        if index == 0 { u64::from(a) } else { 0 }.into()
    }

    #[inline]
    fn integer(&self, n: u64) -> u32 {
        self.reduce_word(n)
    }

    #[inline]
    fn random(&self, sampler: &mut Sampler) -> u32 {
        sampler.below(self.modulus().into()) as u32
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
        a < self.modulus()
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
        let p = u64::from(self.modulus());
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
        self.sub(a, self.modulus() - b)
    }

    #[inline]
    fn sub(&self, a: u64, b: u64) -> u64 {
        a.wrapping_sub(b)
            .wrapping_add(select_unpredictable(a < b, self.modulus(), 0))
    }

    #[inline]
    fn mul(&self, a: u64, b: u64) -> u64 {
        self.reduce_product(a, b)
    }

    fn inv(&self, a: u64) -> Option<u64> {
        inverse(a, self.modulus())
    }

    fn characteristic(&self) -> Natural {
        self.modulus().into()
    }

    fn coordinate(&self, a: u64, index: usize) -> Natural {
        if index == 0 { a } else { 0 }.into()
    }

    #[inline]
    fn integer(&self, n: u64) -> u64 {
        self.reduce_word(n)
    }

    #[inline]
    fn random(&self, sampler: &mut Sampler) -> u64 {
        sampler.below(self.modulus())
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
        a < self.modulus()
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
