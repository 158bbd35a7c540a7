//! From coefficients to their residues modulo the primes of the transforms. All residues are at most 0.51q.

use super::{
    kernel::{Cpu, Lanes, Simd, WIDTH, with_simd},
    modular::{Divisor, Modular, from_word},
    primes::{PRIMES, centred},
};

/// The vectors that are converted together, within the first-level cache.
pub(super) const BATCH: usize = 8;

/// Integers of several words are cut into digits of this size, which a double holds and a product takes.
const DIGIT_BITS: usize = 48;

/// Residues modulo p < 2^32 need no reduction. They are centred, which saves two bits of each product.
pub(super) fn half_words(cpu: Cpu, p: u32, coefficients: &[u32], planes: &mut [&mut [Lanes]]) {
    with_simd!(cpu, |_simd| {
        for plane in planes {
            for (residue, &c) in plane.as_flattened_mut().iter_mut().zip(coefficients) {
                let excess = if c > p / 2 { p } else { 0 };
                *residue = f64::from(c.wrapping_sub(excess) as i32);
            }
        }
    });
}

/// Residues modulo p < 2^64, centred, or plain words if there is no p. The last vector may end in stale lanes.
pub(super) fn words(cpu: Cpu, p: Option<u64>, coefficients: &[u64], planes: &mut [&mut [Lanes]]) {
    const RADIX: f64 = (1u64 << 32) as f64;
    // Flipping the sign bit of a centred residue adds 2^63, so that logical shifts serve; AVX2 has no others.
    let bias: u64 = if p.is_some() { 1 << 63 } else { 0 };
    let mut highs = [[0.0; WIDTH]; BATCH];
    let mut lows = [[0.0; WIDTH]; BATCH];
    with_simd!(cpu, |simd| {
        for (index, batch) in coefficients.chunks(BATCH * WIDTH).enumerate() {
            let halves = highs.as_flattened_mut().iter_mut();
            for ((high, low), &c) in halves.zip(lows.as_flattened_mut()).zip(batch) {
                let biased = centred(c, p.unwrap_or(0)) as u64 ^ bias;
                *high = from_word((biased >> 32).wrapping_sub(bias >> 32)) * RADIX;
                *low = from_word(biased & 0xffff_ffff);
            }
            for (plane, divisor) in planes.iter_mut().zip(&DIVISORS) {
                let modular = Modular::new(simd, *divisor);
                let residues = &mut plane[index * BATCH..][..batch.len().div_ceil(WIDTH)];
                for (residue, (high, low)) in residues.iter_mut().zip(highs.iter().zip(&lows)) {
                    let high = modular.reduce(simd.load(high));
                    *residue = simd.lanes(simd.add(high, simd.load(low)));
                }
            }
        }
    });
}

/// The primes, prepared for division.
pub(super) static DIVISORS: [Divisor; PRIMES.len()] = {
    let mut divisors = [Divisor::new(1); PRIMES.len()];
    let mut i = 0;
    while i < PRIMES.len() {
        divisors[i] = Divisor::new(PRIMES[i].modulus);
        i += 1;
    }
    divisors
};

/// Reduces integers of several words.
pub(super) struct LongSplitter {
    /// The words from one integer to the next.
    stride: usize,
    digits: usize,
    /// For each prime, the weight of each digit but the first.
    weights: Vec<Vec<f64>>,
}

impl LongSplitter {
    /// For integers of this many bits, and the first `count` primes.
    pub(super) fn new(bits: usize, stride: usize, count: usize) -> Self {
        let digits = bits.div_ceil(DIGIT_BITS);
        let weights = PRIMES[..count].iter().map(|&prime| {
            let weight = |digit: usize| prime.pow(1 << DIGIT_BITS, digit as u64);
            (1..digits).map(|d| prime.centred(weight(d))).collect()
        });
        Self {
            stride,
            digits,
            weights: weights.collect(),
        }
    }

    /// The last vector may end in stale lanes.
    pub(super) fn split(&self, cpu: Cpu, words: &[u64], planes: &mut [&mut [Lanes]]) {
        let mut digits = vec![[[0.0; WIDTH]; BATCH]; self.digits];
        for (index, batch) in words.chunks(BATCH * WIDTH * self.stride).enumerate() {
            self.cut(batch, &mut digits);
            let vectors = (batch.len() / self.stride).div_ceil(WIDTH);
            for (prime, plane) in planes.iter_mut().enumerate() {
                let residues = &mut plane[index * BATCH..][..vectors];
                with_simd!(cpu, |simd| self.combine(simd, prime, &digits, residues));
            }
        }
    }

    fn cut(&self, batch: &[u64], digits: &mut [[Lanes; BATCH]]) {
        for (position, digits) in digits.iter_mut().enumerate() {
            let word = position * DIGIT_BITS / 64;
            let shift = position * DIGIT_BITS % 64;
            let integers = batch.chunks_exact(self.stride);
            for (digit, integer) in digits.as_flattened_mut().iter_mut().zip(integers) {
                let next = integer.get(word + 1).copied().unwrap_or(0);
                let window = (u128::from(next) << 64 | u128::from(integer[word])) >> shift;
                *digit = (window as i64 & ((1 << DIGIT_BITS) - 1)) as f64;
            }
        }
    }

    /// Each of the at most twelve terms is below 0.54q, so their sum is exact.
    #[inline(always)]
    fn combine<S: Simd>(
        &self,
        simd: S,
        prime: usize,
        digits: &[[Lanes; BATCH]],
        residues: &mut [Lanes],
    ) {
        let modular = Modular::new(simd, DIVISORS[prime]);
        for (vector, residue) in (0..BATCH).zip(residues) {
            let mut sum = simd.load(&digits[0][vector]);
            for (digits, &weight) in digits[1..].iter().zip(&self.weights[prime]) {
                let term = modular.mul(simd.load(&digits[vector]), simd.splat(weight));
                sum = simd.add(sum, term);
            }
            *residue = simd.lanes(modular.reduce(sum));
        }
    }
}
