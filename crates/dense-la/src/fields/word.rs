//! The inner loops for primes that fit a word.
//!
//! Products by a fixed factor use Shoup's method: with scaled = floor(factor·2^w / p) for words of w bits, the high word of
//! x·scaled is short of the quotient by at most 1, so the rest is below 2p.

use ff::{Field, Fp32, Fp64, WideSum};

use super::kernel::{Kernel, Loops};
use crate::{Context, InstructionSet, MatRef, Multiplier, Shape, engines, kernel::Cpu};

/// Columns whose accumulators stay in the first-level cache.
const STRIP: usize = 1024;
/// Rows added in one pass over the accumulators.
const BAND: usize = 4;

/// The size in bits of the primes with which matrix products give the most bits of result in a second.
#[doc(hidden)]
pub fn fastest_prime_bits(ctx: &Context) -> u32 {
    match ctx.instructions() {
        InstructionSet::Avx512Ifma => 50,
        InstructionSet::Avx2 | InstructionSet::Avx512 => 30,
        InstructionSet::Portable => 62,
    }
}

/// Visits the bands of `matrix`, each with its entries of `vector`. The last band is padded with zero factors.
#[inline(always)]
fn for_each_band<T: Copy + Default>(
    vector: &[T],
    matrix: MatRef<'_, T>,
    mut visit: impl FnMut([T; BAND], [&[T]; BAND]),
) {
    for top in (0..matrix.rows()).step_by(BAND) {
        let factors = std::array::from_fn(|i| vector.get(top + i).copied().unwrap_or_default());
        let rows = std::array::from_fn(|i| matrix.row((top + i).min(matrix.rows() - 1)));
        visit(factors, rows);
    }
}

impl Kernel for Fp32 {
    #[inline(always)]
    fn add_multiple(&self, y: &mut [u32], factor: u32, x: &[u32]) {
        let p = self.modulus();
        let scaled = ((u64::from(factor) << 32) / u64::from(p)) as u32;
        let quotient = |x: u32| ((u64::from(x) * u64::from(scaled)) >> 32) as u32;
        if p < 1 << 31 {
            for (y, &x) in y.iter_mut().zip(x) {
                let rest = x
                    .wrapping_mul(factor)
                    .wrapping_sub(quotient(x).wrapping_mul(p));
                let sum = y.wrapping_add(rest.min(rest.wrapping_sub(p)));
                *y = sum.min(sum.wrapping_sub(p));
            }
        } else {
            for (y, &x) in y.iter_mut().zip(x) {
                let rest = u64::from(x) * u64::from(factor) - u64::from(quotient(x)) * u64::from(p);
                *y = self.add(*y, rest.min(rest.wrapping_sub(p.into())) as u32);
            }
        }
    }

    #[inline(always)]
    fn combine_rows(&self, out: &mut [u32], vector: &[u32], matrix: MatRef<'_, u32>) {
        // The wrapped sum and the sum of the high halves determine the true sum, for fewer than 2^32 rows.
        for (left, out) in (0..).step_by(STRIP).zip(out.chunks_mut(STRIP)) {
            let mut wrapped = vec![0u64; out.len()];
            let mut high = vec![0u64; out.len()];
            for_each_band(
                vector,
                matrix.block(.., left..left + out.len()),
                #[inline(always)]
                |factors, [a, b, c, d]| {
                    let entries = a.iter().zip(b).zip(c.iter().zip(d));
                    let sums = wrapped.iter_mut().zip(&mut high);
                    for ((wrapped, high), ((&a, &b), (&c, &d))) in sums.zip(entries) {
                        for (i, entry) in [a, b, c, d].into_iter().enumerate() {
                            let product = u64::from(factors[i]) * u64::from(entry);
                            *wrapped = wrapped.wrapping_add(product);
                            *high = high.wrapping_add(product >> 32);
                        }
                    }
                },
            );
            for ((out, wrapped), high) in out.iter_mut().zip(wrapped).zip(high) {
                let low = wrapped.wrapping_sub(high << 32);
                *out = self.reduce((u128::from(high) << 32) + u128::from(low));
            }
        }
    }

    fn multiplier(&self, shape: Shape, _reused: bool, ctx: &Context) -> Multiplier<u32> {
        engines::of_fp32(self, shape, ctx.cpu)
    }

    fn cycles_per_product(&self) -> f64 {
        match self.modulus() {
            ..0x1_0000 => 0.07,
            0x1_0000..0x8000_0000 => 0.15,
            _ => Fp64::from(*self).cycles_per_product(),
        }
    }

    #[inline(never)]
    fn loops(&self) -> &dyn Loops<Self> {
        self
    }
}

impl Kernel for Fp64 {
    /// No vector instruction gives the high half of a product, so this loop is scalar.
    #[inline(never)]
    fn add_multiple(&self, y: &mut [u64], factor: u64, x: &[u64]) {
        /// The length that repays the division for Shoup's method.
        const SHOUP_FROM: usize = 8;
        let p = self.modulus();
        if p >> 63 == 1 || y.len() < SHOUP_FROM {
            for (y, &x) in y.iter_mut().zip(x) {
                *y = self.add(*y, self.mul(factor, x));
            }
            return;
        }
        let scaled = ((u128::from(factor) << 64) / u128::from(p)) as u64;
        for (y, &x) in y.iter_mut().zip(x) {
            // This keeps the compiler from emulating the high half in vectors, which is slower.
            std::hint::black_box(());
            let (_, quotient) = x.carrying_mul(scaled, 0);
            let rest = x
                .wrapping_mul(factor)
                .wrapping_sub(quotient.wrapping_mul(p));
            let sum = y.wrapping_add(rest.min(rest.wrapping_sub(p)));
            *y = sum.min(sum.wrapping_sub(p));
        }
    }

    #[inline(never)]
    fn combine_rows(&self, out: &mut [u64], vector: &[u64], matrix: MatRef<'_, u64>) {
        for (left, out) in (0..).step_by(STRIP).zip(out.chunks_mut(STRIP)) {
            let mut sums = vec![WideSum::default(); out.len()];
            let strip = matrix.block(.., left..left + out.len());
            for_each_band(vector, strip, |factors, [a, b, c, d]| {
                let entries = a.iter().zip(b).zip(c.iter().zip(d));
                for (sum, ((&a, &b), (&c, &d))) in sums.iter_mut().zip(entries) {
                    for (i, entry) in [a, b, c, d].into_iter().enumerate() {
                        sum.add_product(factors[i], entry);
                    }
                }
            });
            for (out, sum) in out.iter_mut().zip(sums) {
                *out = sum.reduce(self);
            }
        }
    }

    fn row_product(&self, out: &mut [u64], vector: &[u64], matrix: MatRef<'_, u64>, ctx: &Context) {
        /// The vector kernel prepares each factor, which this many columns repay.
        const VECTORS_FROM: usize = 24;
        if out.len() < VECTORS_FROM || !ctx.cpu.row_product64(self, out, vector, matrix) {
            self.combine_rows(out, vector, matrix);
        }
    }

    fn multiplier(&self, shape: Shape, _reused: bool, ctx: &Context) -> Multiplier<u64> {
        engines::of_fp64(self, shape, ctx.cpu)
    }

    fn cycles_per_product(&self) -> f64 {
        let has_ifma = Cpu::with(InstructionSet::Avx512Ifma).is_some();
        match (self.modulus().ilog2() + 1, has_ifma) {
            (..=51, true) => 0.15,
            (_, true) => 0.5,
            (..=50, false) => 0.3,
            (51..=56, false) => 0.45,
            (_, false) => 0.75,
        }
    }

    #[inline(never)]
    fn loops(&self) -> &dyn Loops<Self> {
        self
    }
}
