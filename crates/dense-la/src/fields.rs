//! What each field contributes to the inner loops.

use ff::{Field, Fp32, Fp64, FpBig, FpExt, Gf2k};

use crate::{
    Context, MatRef, Multiplier,
    product::{bits::BitProduct, dots::Dots, planes},
};

/// A field with the inner loops of linear algebra. Every method has a default, so an empty `impl` is enough; overriding
/// [`Field::sum_of_products`] with a delayed reduction then speeds up all of it.
pub trait Kernel: Field {
    /// `y += factor · x`, over the shorter slice. Call it through [`axpy`](crate::axpy), which vectorises it.
    #[inline(always)]
    fn add_multiple(&self, y: &mut [Self::Elem], factor: Self::Elem, x: &[Self::Elem]) {
        y.iter_mut()
            .zip(x)
            .for_each(|(y, &x)| *y = self.add(*y, self.mul(factor, x)));
    }

    /// `out = vector · matrix`. Call it through [`product`](crate::product), which vectorises it.
    #[inline(always)]
    fn combine_rows(
        &self,
        out: &mut [Self::Elem],
        vector: &[Self::Elem],
        matrix: MatRef<'_, Self::Elem>,
    ) {
        let mut column = Vec::with_capacity(matrix.rows());
        for (j, out) in out.iter_mut().enumerate() {
            column.clear();
            column.extend(matrix.iter_rows().map(|row| row[j]));
            *out = self.sum_of_products(vector, &column);
        }
    }

    /// The matrix product for a left operand of `shape[0]` × `shape[1]` and a right one with `shape[2]` columns,
    /// which is `reused` if it is packed for many products.
    #[doc(hidden)]
    fn multiplier(
        &self,
        _shape: [usize; 3],
        _reused: bool,
        ctx: &Context,
    ) -> Multiplier<Self::Elem> {
        Dots::multiplier(self, ctx)
    }

    /// About how many processor cycles one multiply-add takes inside a large product; for choosing among algorithms.
    #[doc(hidden)]
    fn cycles_per_product(&self) -> f64 {
        let words = size_of::<Self::Elem>().div_ceil(8) as f64;
        2.0 * words * words
    }
}

/// Columns whose accumulators stay in the first-level cache, and rows added in one pass over them.
const STRIP: usize = 1024;
const BAND: usize = 4;

/// `out = vector · matrix`, with an unreduced accumulator in two parts for each column.
#[inline(always)]
fn combine_lazily<T: Copy + Default, A: Copy + Default>(
    out: &mut [T],
    vector: &[T],
    matrix: MatRef<'_, T>,
    add: impl Fn((A, u64), T, T) -> (A, u64),
    reduce: impl Fn(A, u64) -> T,
) {
    for (strip, out) in out.chunks_mut(STRIP).enumerate() {
        let (width, last) = (out.len(), matrix.rows().saturating_sub(1));
        let (mut first, mut second) = (vec![A::default(); width], vec![0; width]);
        for top in (0..matrix.rows()).step_by(BAND) {
            let factors: [T; BAND] =
                std::array::from_fn(|i| vector.get(top + i).copied().unwrap_or_default());
            let rows: [&[T]; BAND] =
                std::array::from_fn(|i| &matrix.row(last.min(top + i))[strip * STRIP..]);
            let entries = rows[0].iter().zip(rows[1]).zip(rows[2].iter().zip(rows[3]));
            for ((first, second), ((&a, &b), (&c, &d))) in
                first.iter_mut().zip(&mut second).zip(entries)
            {
                let sums = add(add((*first, *second), factors[0], a), factors[1], b);
                (*first, *second) = add(add(sums, factors[2], c), factors[3], d);
            }
        }
        out.iter_mut()
            .zip(first.iter().zip(&second))
            .for_each(|(out, (&first, &second))| *out = reduce(first, second));
    }
}

impl Kernel for Fp32 {
    #[inline(always)]
    fn add_multiple(&self, y: &mut [u32], factor: u32, x: &[u32]) {
        // Shoup: with scaled = floor(factor·2^32 / p), the quotient is short by at most 1, so the rest is below 2p.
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
        let add = |(wrapped, high): (u64, u64), a: u32, b: u32| {
            let product = u64::from(a) * u64::from(b);
            (
                wrapped.wrapping_add(product),
                high.wrapping_add(product >> 32),
            )
        };
        let sum = |wrapped: u64, high: u64| {
            (u128::from(high) << 32) + u128::from(wrapped.wrapping_sub(high << 32))
        };
        combine_lazily(out, vector, matrix, add, |wrapped, high| {
            self.reduce(sum(wrapped, high))
        });
    }

    fn multiplier(&self, shape: [usize; 3], _reused: bool, ctx: &Context) -> Multiplier<u32> {
        match self.modulus() {
            2 => BitProduct::multiplier(self, ctx),
            _ => ctx
                .cpu
                .multiplier32(self, shape)
                .unwrap_or_else(|| Dots::multiplier(self, ctx)),
        }
    }

    fn cycles_per_product(&self) -> f64 {
        if self.modulus() < 1 << 16 { 0.07 } else { 0.15 }
    }
}

impl Kernel for Fp64 {
    #[inline(always)]
    fn add_multiple(&self, y: &mut [u64], factor: u64, x: &[u64]) {
        let p = self.modulus();
        if p >> 63 == 1 || y.len() < 8 {
            return y
                .iter_mut()
                .zip(x)
                .for_each(|(y, &x)| *y = self.add(*y, self.mul(factor, x)));
        }
        // Shoup's method again: the rest is below 2p < 2^64.
        let scaled = ((u128::from(factor) << 64) / u128::from(p)) as u64;
        for (y, &x) in y.iter_mut().zip(x) {
            // No vector instruction gives the high half of a product, and an emulation is slower than this loop.
            std::hint::black_box(());
            let rest = x
                .wrapping_mul(factor)
                .wrapping_sub(x.carrying_mul(scaled, 0).1.wrapping_mul(p));
            let sum = y.wrapping_add(rest.min(rest.wrapping_sub(p)));
            *y = sum.min(sum.wrapping_sub(p));
        }
    }
    #[inline(always)]
    fn combine_rows(&self, out: &mut [u64], vector: &[u64], matrix: MatRef<'_, u64>) {
        let add = |(sum, carries): (u128, u64), a: u64, b: u64| {
            let (sum, carry) = sum.overflowing_add(u128::from(a) * u128::from(b));
            (sum, carries + u64::from(carry))
        };
        let upper = |sum: u128, carries: u64| {
            u128::from(self.reduce(u128::from(carries) << 64 | sum >> 64))
        };
        combine_lazily(out, vector, matrix, add, |sum, carries| {
            self.reduce(upper(sum, carries) << 64 | sum << 64 >> 64)
        });
    }

    fn multiplier(&self, _: [usize; 3], _reused: bool, ctx: &Context) -> Multiplier<u64> {
        match self.modulus() {
            2 => BitProduct::multiplier(self, ctx),
            _ => ctx
                .cpu
                .multiplier64(self)
                .unwrap_or_else(|| Dots::multiplier(self, ctx)),
        }
    }

    fn cycles_per_product(&self) -> f64 {
        if self.modulus() < 1 << 51 { 0.15 } else { 0.5 }
    }
}

/// Splitting operands into planes pays once each entry takes part in half a dozen products.
fn planes_pay(shape: [usize; 3], reused: bool) -> bool {
    const PLANES_FROM: usize = 6;
    shape[usize::from(reused)..]
        .iter()
        .all(|&size| size >= PLANES_FROM)
}

impl<const N: usize> Kernel for FpBig<N> {
    fn multiplier(&self, shape: [usize; 3], reused: bool, ctx: &Context) -> Multiplier<[u64; N]> {
        let planes = planes_pay(shape, reused).then(|| planes::of_large_prime(self, shape[1], ctx));
        planes
            .flatten()
            .unwrap_or_else(|| Dots::multiplier(self, ctx))
    }

    fn cycles_per_product(&self) -> f64 {
        0.55 * N as f64
    }
}

impl<const K: usize> Kernel for FpExt<K> {
    fn multiplier(&self, shape: [usize; 3], reused: bool, ctx: &Context) -> Multiplier<[u64; K]> {
        let planes = planes_pay(shape, reused).then(|| planes::of_extension(self, ctx));
        planes
            .flatten()
            .unwrap_or_else(|| Dots::multiplier(self, ctx))
    }

    fn cycles_per_product(&self) -> f64 {
        2.5 * self.degree() as f64 * self.base().cycles_per_product()
    }
}

impl<const N: usize> Kernel for Gf2k<N> {
    fn multiplier(&self, _: [usize; 3], _reused: bool, ctx: &Context) -> Multiplier<[u64; N]> {
        ctx.cpu
            .binary_multiplier(self)
            .unwrap_or_else(|| Dots::multiplier(self, ctx))
    }

    fn cycles_per_product(&self) -> f64 {
        0.5 * self.degree().div_ceil(64).pow(2) as f64
    }
}
