//! From residues modulo the primes q of the transforms back to coefficients, by the explicit Chinese remainder theorem.
//!
//! Let M be the product of the primes, and x an integer with |x| < M/2. With the digits t = x/(M/q) mod q,
//!
//! x = Σ t·(M/q) - k·M, where k is the integer nearest to Σ t/q.
//!
//! So x mod p is a combination of the digits and of k, with weights that are reduced in advance.

use std::ops::Range;

use super::{
    kernel::{Cpu, Lanes, Simd, WIDTH, with_simd},
    modular::{Divisor, Modular, round, to_word},
    primes::{PRIMES, centred, mul_mod},
    split::{BATCH, DIVISORS},
};

/// The coefficients in a batch.
pub(super) const BATCH_POINTS: usize = BATCH * WIDTH;

/// For each of the first `count` primes, 1/(M/q) mod q.
pub(super) fn cofactor_inverses(count: usize) -> Vec<u64> {
    let inverse = |i: usize| {
        let prime = PRIMES[i];
        prime.inverse(cofactors(count, i).fold(1, |all, q| prime.mul(all, q)))
    };
    (0..count).map(inverse).collect()
}

/// The first `count` primes but the one of index `skipped`.
pub(super) fn cofactors(count: usize, skipped: usize) -> impl Iterator<Item = u64> {
    (0..count)
        .filter(move |&i| i != skipped)
        .map(|i| PRIMES[i].modulus)
}

/// The outputs of the inverse transforms.
pub(super) struct Residues<'a> {
    pub cpu: Cpu,
    /// The planes of the primes, one after the other.
    pub planes: &'a [Lanes],
    /// For each prime, the factor that turns an output into a digit.
    pub scales: &'a [f64],
}

/// The digits of some consecutive coefficients, each at most 0.68q in magnitude.
pub(super) struct Batch<'a> {
    pub digits: &'a [[Lanes; BATCH]],
    /// k.
    pub multiples: &'a [Lanes],
    /// The coefficients that were asked for.
    pub wanted: Range<usize>,
}

impl Residues<'_> {
    /// Calls `work` on the batches that cover the coefficients in `range`, in order.
    pub(super) fn each_batch(&self, range: Range<usize>, work: &mut dyn FnMut(&Batch<'_>)) {
        let mut digits = vec![[[0.0; WIDTH]; BATCH]; self.scales.len()];
        let mut multiples = [[0.0; WIDTH]; BATCH];
        let end = range.end.div_ceil(WIDTH);
        for first in (range.start / WIDTH..end).step_by(BATCH) {
            let multiples = &mut multiples[..BATCH.min(end - first)];
            with_simd!(self.cpu, |simd| {
                self.digits(simd, first, &mut digits, multiples);
            });
            let origin = first * WIDTH;
            work(&Batch {
                digits: &digits,
                multiples,
                wanted: range.start.saturating_sub(origin)..BATCH_POINTS.min(range.end - origin),
            });
        }
    }

    #[inline(always)]
    fn digits<S: Simd>(
        &self,
        simd: S,
        first: usize,
        digits: &mut [[Lanes; BATCH]],
        multiples: &mut [Lanes],
    ) {
        let vectors = self.planes.len() / self.scales.len();
        multiples.fill([0.0; WIDTH]);
        for (prime, digits) in digits.iter_mut().enumerate() {
            let modular = Modular::new(simd, DIVISORS[prime]);
            let reciprocal = simd.splat(DIVISORS[prime].reciprocal);
            let scale = simd.splat(self.scales[prime]);
            let outputs = &self.planes[prime * vectors + first..];
            for ((digit, multiple), output) in digits.iter_mut().zip(&mut *multiples).zip(outputs) {
                let scaled = modular.mul(simd.load(output), scale);
                *digit = simd.lanes(scaled);
                *multiple = simd.lanes(simd.mul_add(scaled, reciprocal, simd.load(multiple)));
            }
        }
        for multiple in multiples {
            *multiple = simd.lanes(round(simd, simd.load(multiple)));
        }
    }
}

/// A word is cut at this power of two.
const RADIX: f64 = (1u64 << 32) as f64;

/// An integer below 2^64 in magnitude: high·2^32 + low, with |low| ≤ 2^31.
#[derive(Clone, Copy)]
struct Weight {
    high: f64,
    low: f64,
    /// Its quotient by p, rounded once.
    ratio: f64,
}

impl Weight {
    fn new(value: i128, p: u64) -> Self {
        let low = i128::from(value as i32);
        Self {
            high: ((value - low) >> 32) as f64,
            low: low as f64,
            ratio: ((value << 62) / i128::from(p)) as f64 / (1u64 << 62) as f64,
        }
    }

    /// The weight itself, if a double holds it.
    #[inline(always)]
    fn value(self) -> f64 {
        self.high * RADIX + self.low
    }
}

/// Joins residues modulo a prime p < 2^64, which takes at most four primes.
pub(super) struct WordJoiner {
    p: u64,
    /// M/q mod p, for each prime.
    weights: Vec<Weight>,
    /// -M mod p.
    of_multiple: Weight,
    /// -p.
    of_quotient: Weight,
}

impl WordJoiner {
    pub(super) fn new(p: u64, count: usize) -> Self {
        debug_assert!(count <= 4, "the bounds below count on it");
        let product = |skipped: usize| {
            let residue = cofactors(count, skipped).fold(1, |all, q| mul_mod(all, q, p));
            i128::from(centred(residue, p))
        };
        Self {
            p,
            weights: (0..count).map(|i| Weight::new(product(i), p)).collect(),
            of_multiple: Weight::new(-product(count), p),
            of_quotient: Weight::new(-i128::from(p), p),
        }
    }

    /// Calls `emit` on the coefficients in `range`, a few at a time and in order.
    pub(super) fn join(
        &self,
        residues: &Residues<'_>,
        range: Range<usize>,
        emit: &mut dyn FnMut(&[u64]),
    ) {
        let mut words = [0; BATCH_POINTS];
        let mut highs = [[0.0; WIDTH]; BATCH];
        let mut lows = [[0.0; WIDTH]; BATCH];
        residues.each_batch(range, &mut |batch| {
            let words = &mut words[..batch.wanted.end];
            if self.p < 1 << 49 {
                with_simd!(residues.cpu, |simd| {
                    self.narrow(simd, batch, &mut lows, words);
                });
            } else {
                with_simd!(residues.cpu, |simd| {
                    self.wide(simd, batch, [&mut highs, &mut lows], words);
                });
            }
            emit(&words[batch.wanted.start..]);
        });
    }

    /// Below 2^49, p has the arithmetic of the transforms' own primes.
    #[inline(always)]
    fn narrow<S: Simd>(
        &self,
        simd: S,
        batch: &Batch<'_>,
        sums: &mut [Lanes; BATCH],
        words: &mut [u64],
    ) {
        let modular = Modular::new(simd, Divisor::new(self.p));
        for (vector, multiple) in (0..BATCH).zip(batch.multiples) {
            let mut sum = simd.mul(simd.load(multiple), simd.splat(self.of_multiple.value()));
            for (digits, weight) in batch.digits.iter().zip(&self.weights) {
                let term = modular.mul(simd.load(&digits[vector]), simd.splat(weight.value()));
                sum = simd.add(sum, term);
            }
            sums[vector] = simd.lanes(modular.reduce(sum));
        }
        for (word, &sum) in words.iter_mut().zip(sums.as_flattened()) {
            *word = to_word(sum).wrapping_add(if sum < 0.0 { self.p } else { 0 });
        }
    }

    /// The quotient by p is below 2^49.5 and is estimated within 3/4. The remainder is then summed exactly, in two
    /// columns of 32 bits.
    #[inline(always)]
    fn wide<S: Simd>(
        &self,
        simd: S,
        batch: &Batch<'_>,
        [highs, lows]: [&mut [Lanes; BATCH]; 2],
        words: &mut [u64],
    ) {
        for (vector, multiple) in (0..BATCH).zip(batch.multiples) {
            let multiple = simd.load(multiple);
            let mut quotient = simd.mul(multiple, simd.splat(self.of_multiple.ratio));
            let mut high = Column::new(simd, multiple, self.of_multiple.high);
            let mut low = Column::new(simd, multiple, self.of_multiple.low);
            for (digits, weight) in batch.digits.iter().zip(&self.weights) {
                let digit = simd.load(&digits[vector]);
                quotient = simd.mul_add(digit, simd.splat(weight.ratio), quotient);
                high.add_product(digit, weight.high);
                low.add_product(digit, weight.low);
            }
            let quotient = round(simd, quotient);
            high.add_product(quotient, self.of_quotient.high);
            low.add_product(quotient, self.of_quotient.low);

            // The remainder has 65 bits, so the high column and the carry cancel down to 33.
            let carried = simd.mul_add(low.coarse(), simd.splat(1.0 / RADIX), high.coarse());
            highs[vector] = simd.lanes(simd.add(carried, high.fine));
            lows[vector] = simd.lanes(low.fine);
        }
        let halves = highs.as_flattened().iter().zip(lows.as_flattened());
        for (word, (&high, &low)) in words.iter_mut().zip(halves) {
            let remainder = (to_word(high) << 32).wrapping_add(to_word(low));
            *word = remainder.wrapping_add(if high * RADIX < -low { self.p } else { 0 });
        }
    }
}

/// An exact sum of products, below 2^83 in magnitude, as a multiple of 2^32 plus a small rest.
struct Column<S: Simd> {
    simd: S,
    /// The multiple of 2^32, plus [`Column::OFFSET`].
    shifted: S::Vector,
    fine: S::Vector,
}

impl<S: Simd> Column<S> {
    /// Doubles around this one are 2^32 apart.
    const OFFSET: f64 = (3u128 << 83) as f64;

    /// Starts from a product that a double holds.
    #[inline(always)]
    fn new(simd: S, small: S::Vector, weight: f64) -> Self {
        Self {
            simd,
            shifted: simd.splat(Self::OFFSET),
            fine: simd.mul(small, simd.splat(weight)),
        }
    }

    #[inline(always)]
    fn add_product(&mut self, digit: S::Vector, weight: f64) {
        let simd = self.simd;
        let weight = simd.splat(weight);
        let next = simd.mul_add(digit, weight, self.shifted);
        let rounded_off = simd.mul_add(digit, weight, simd.sub(self.shifted, next));
        self.fine = simd.add(self.fine, rounded_off);
        self.shifted = next;
    }

    #[inline(always)]
    fn coarse(&self) -> S::Vector {
        self.simd.sub(self.shifted, self.simd.splat(Self::OFFSET))
    }
}
