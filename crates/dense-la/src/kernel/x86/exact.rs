//! Exact sums of products of integers below 2^50, held as doubles, and their residues.
//!
//! The high part h of a sum starts at C = 1.5·2^52·u, for a power of two u, and stays between 2^52·u and 2^53·u, where
//! the doubles are the multiples of u. So h' = fma(x, y, h) rounds the product to such a multiple, h - h' is exact, and
//! so is fma(x, y, h - h'), the part that was rounded away. That is an integer of magnitude at most u/2, and the low part
//! collects it. This is the extraction of Rump, Ogita and Oishi (2008), with the running sum as the extractor.
//!
//! Two limits set how many products make a run: h must stay within 2^51·u of C, and the low part within 2^53. After each
//! run the low part is carried into h, whose mantissa is then added to an integer. For factors of 50 bits, u = 2^51
//! allows runs of 4; for 49 bits, u = 2^50 allows 8.

use ff::Fp64;

use super::simd::Simd;

pub(super) const MAX_BITS: u32 = 50;
/// The most products in a sum, which keeps its units below 2^57.
pub(super) const MAX_PRODUCTS: usize = 256;

/// Adding this to a number of magnitude below 2^51 leaves the nearest integer in the mantissa.
const ROUNDER: f64 = (3u64 << 51) as f64;
/// This makes the units of a sum positive.
const BIAS: u64 = 1 << 58;
/// The units are reduced as two digits of this size.
const DIGIT_BITS: u32 = 28;

/// The number `low + u·(units - BIAS)`, for doubles `low` and integers `units`.
#[derive(Clone, Copy)]
pub(super) struct Sum<V> {
    pub low: V,
    pub units: V,
}

/// The constants for factors of magnitude below an odd prime p.
pub(super) struct Exact<S> {
    pub simd: S,
    pub p: u64,
    pub products_per_run: usize,
    /// C.
    start: f64,
    reciprocal: f64,
    /// The weights of the low and the high digit of the units, modulo p.
    weights: [f64; 2],
}

impl<S: Simd> Exact<S> {
    pub(super) fn new(simd: S, field: &Fp64) -> Self {
        let p = field.modulus();
        debug_assert!(p % 2 == 1 && p >> MAX_BITS == 0);
        let unit_bits = if p >> (MAX_BITS - 1) == 0 { 50 } else { 51 };

        // The roundings of a run and the carry after it move the high part by less than 2^55.
        let high_room = (1u128 << (unit_bits + 51)) - (1 << 55);
        let high_limit = high_room / u128::from(p - 1).pow(2);
        // A carry leaves up to u/2 in the low part. An even limit suits the tile, which takes two steps at once.
        let low_limit = (1 << (54 - unit_bits)) - 2;
        Self {
            simd,
            p,
            products_per_run: high_limit.min(low_limit) as usize,
            start: (3u128 << (unit_bits + 51)) as f64,
            reciprocal: 1.0 / p as f64,
            weights: [unit_bits, unit_bits + DIGIT_BITS].map(|e| field.reduce(1 << e) as f64),
        }
    }

    /// The high part at the start of a run.
    #[inline(always)]
    pub(super) fn initial_high(&self) -> S::V {
        self.simd.splat_double(self.start)
    }

    /// The units at the start of a sum. Each run will add the bits of C, beside its own part.
    #[inline(always)]
    pub(super) fn initial_units(&self, products: usize) -> S::V {
        debug_assert!(products <= MAX_PRODUCTS);
        let runs = (products as u32).div_ceil(self.products_per_run as u32);
        let offset = self.start.to_bits().wrapping_mul(runs.into());
        self.simd.splat64(BIAS.wrapping_sub(offset))
    }

    #[inline(always)]
    pub(super) fn add_product(&self, high: &mut S::V, low: &mut S::V, x: S::V, y: S::V) {
        let s = self.simd;
        let next = s.mul_add_double(x, y, *high);
        let lost = s.mul_add_double(x, y, s.sub_double(*high, next));
        *high = next;
        *low = s.add_double(*low, lost);
    }

    #[inline(always)]
    pub(super) fn end_run(&self, high: S::V, low: &mut S::V, units: &mut S::V) {
        let s = self.simd;
        let carried = s.add_double(high, *low);
        *low = s.add_double(*low, s.sub_double(high, carried));
        *units = s.add64(*units, carried);
    }

    /// The [remainder](Self::remainder) of the sum of the products of `factors(0)` to `factors(count - 1)`.
    #[inline(always)]
    pub(super) fn sum_of_products(
        &self,
        count: usize,
        factors: impl Fn(usize) -> [S::V; 2],
    ) -> S::V {
        let mut low = self.simd.splat_double(0.0);
        let mut units = self.initial_units(count);
        let mut start = 0;
        while start < count {
            let mut high = self.initial_high();
            for i in start..count.min(start + self.products_per_run) {
                let [x, y] = factors(i);
                self.add_product(&mut high, &mut low, x, y);
            }
            self.end_run(high, &mut low, &mut units);
            start += self.products_per_run;
        }
        self.remainder(self.shrink(Sum { low, units }))
    }

    /// Doubles that are congruent to the sum, of magnitude below 2^50 + 1.1·p + 2^27.
    #[inline(always)]
    pub(super) fn shrink(&self, sum: Sum<S::V>) -> S::V {
        let s = self.simd;
        let low_digit = s.and(sum.units, s.splat64((1 << DIGIT_BITS) - 1));
        let high_digit = s.shift_right64(sum.units, DIGIT_BITS);
        let high_digit = s.sub64(high_digit, s.splat64(BIAS >> DIGIT_BITS));
        let first = self.weigh(low_digit, self.weights[0]);
        let second = self.weigh(high_digit, self.weights[1]);
        s.add_double(s.add_double(first, second), sum.low)
    }

    /// A small double that is congruent to `digit · weight`.
    #[inline(always)]
    fn weigh(&self, digit: S::V, weight: f64) -> S::V {
        let s = self.simd;
        let digit = self.to_doubles(digit);
        let rounded = s.mul_double(digit, s.splat_double(weight));
        let excess = s.mul_add_double(digit, s.splat_double(-weight), rounded);
        s.sub_double(self.remainder(rounded), excess)
    }

    /// `x` minus a multiple of p, of magnitude below 0.55·p, for |x| below 2^48·p.
    #[inline(always)]
    pub(super) fn remainder(&self, x: S::V) -> S::V {
        let s = self.simd;
        let rounder = s.splat_double(ROUNDER);
        let quotient = s.mul_add_double(x, s.splat_double(self.reciprocal), rounder);
        s.mul_add_double(
            s.sub_double(quotient, rounder),
            s.splat_double(-(self.p as f64)),
            x,
        )
    }

    /// Integers of magnitude below 2^51, as doubles.
    #[inline(always)]
    pub(super) fn to_doubles(&self, integers: S::V) -> S::V {
        let s = self.simd;
        let rounder = s.splat_double(ROUNDER);
        s.sub_double(s.add64(integers, rounder), rounder)
    }

    /// The residues in `0..p`, as integers, of doubles within the range of [`Self::remainder`].
    #[inline(always)]
    pub(super) fn to_residues(&self, x: S::V) -> S::V {
        let s = self.simd;
        let rounder = s.splat_double(ROUNDER);
        let signed = s.sub64(s.add_double(self.remainder(x), rounder), rounder);
        let correction = s.and(s.less64(signed, s.splat64(0)), s.splat64(self.p));
        s.add64(signed, correction)
    }
}
