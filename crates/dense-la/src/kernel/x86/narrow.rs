//! Odd primes below 2^31: centred residues, signed 32-bit products, and 64-bit sums that are folded before they overflow.

use std::{
    arch::x86_64::{_MM_HINT_T0, _mm_prefetch},
    mem::MaybeUninit,
};

use ff::{Field, Fp32, word_inverse};

use super::simd::Simd;
use crate::{
    MatMut, MatRef, Update,
    kernel::blocked::{Geometry, Panel, Tiles},
};

const DEPTH: usize = 512;
/// How many words ahead a thin tile fetches.
const AHEAD: usize = 1024;
/// Words between the rows of a left panel. The extra line keeps the rows out of each other's cache sets.
pub(super) const STRIDE: usize = DEPTH + 16;

/// For each row of a tile and each vector of its columns, the sums of the even and of the odd columns.
pub(super) type Sums<S> = [[MaybeUninit<[<S as Simd>::V; 2]>; 2]; 6];

pub(super) struct Narrow<S> {
    simd: S,
    p: u32,
    /// 1/p mod 2^32.
    inverse: u32,
    /// 2^32 and 2^64 mod p, centred.
    radix: [u32; 2],
    products_per_fold: usize,
}

impl<S: Simd> Narrow<S> {
    pub(super) fn new(simd: S, field: &Fp32) -> Self {
        let (p, radix) = (field.modulus(), field.integer(1 << 32));
        let radix =
            [radix, field.mul(radix, radix)].map(|r| if r > p / 2 { r.wrapping_sub(p) } else { r });
        // A fold maps high·2^32 + low to high·radix + low, of magnitude at most 2^31·|radix| + 2^32. Each product adds
        // at most (p/2)², and the final reduction adds 2^31. That leaves room for at least 6 products.
        let room =
            i64::MAX as u64 - (u64::from((radix[0] as i32).unsigned_abs()) << 31) - (3 << 31);
        let products_per_fold = (room / u64::from(p / 2).pow(2)).min(DEPTH as u64) as usize;
        Self {
            simd,
            p,
            inverse: word_inverse(p.into()) as u32,
            radix,
            products_per_fold,
        }
    }

    /// Lanes congruent to `sum`, of magnitude below p, in the high halves.
    #[inline(always)]
    fn reduce(&self, sum: S::V) -> S::V {
        // With both halves signed, z = high·2^64 + low·2^32 mod p has magnitude at most 2^31·(p - 1). Montgomery's step
        // subtracts at most 2^31·p and divides by 2^32, which leaves less than p.
        let s = self.simd;
        let high = s.odd_lanes(s.add64(sum, s.splat64(1 << 31)));
        let z = s.add64(
            s.mul_even(high, s.splat32(self.radix[1])),
            s.mul_even(sum, s.splat32(self.radix[0])),
        );
        s.sub64(
            z,
            s.mul_even(s.mul_even(z, s.splat32(self.inverse)), s.splat32(self.p)),
        )
    }
}

/// Residues modulo an odd p < 2^31, moved to `-(p-1)/2..=(p-1)/2`.
#[inline(always)]
pub(super) fn centre<S: Simd>(s: S, residues: S::V, p: u32) -> S::V {
    let half = s.splat32(p / 2);
    s.sub32(s.trim(s.add32(residues, half), s.splat32(p)), half)
}

/// Sums `depth` products for R rows and V vectors of columns, folding by `radix` after every `period` of them.
///
/// # Safety
/// `lhs` holds R rows of `depth` words, `STRIDE` apart, and `rhs` holds `depth` groups of V vectors.
#[inline(always)]
pub(super) unsafe fn accumulate<S: Simd, const R: usize, const V: usize>(
    s: S,
    [depth, period]: [usize; 2],
    radix: u32,
    (lhs, rhs): (*const u32, *const u32),
    out: &mut Sums<S>,
) {
    let (mut sums, mut k) = ([[[s.splat32(0); 2]; V]; R], 0);
    loop {
        let end = depth.min(k + period);
        while k < end {
            // SAFETY: k is below the depth.
            unsafe {
                let mut b = [[s.splat32(0); 2]; V];
                if R <= 2 {
                    // So few rows stream the right operand from the last cache or from memory. One prefetch serves two
                    // lines; a second costs more than it gains.
                    _mm_prefetch::<_MM_HINT_T0>(rhs.wrapping_add(k * V * S::LANES + AHEAD).cast());
                }
                for (v, b) in b.iter_mut().enumerate() {
                    let even = s.load(rhs.add((k * V + v) * S::LANES));
                    *b = [even, s.odd_lanes(even)];
                }
                for (r, sums) in sums.iter_mut().enumerate() {
                    let a = s.splat32(*lhs.add(r * STRIDE + k));
                    for (sum, &b) in sums.as_flattened_mut().iter_mut().zip(b.as_flattened()) {
                        *sum = s.add64(*sum, s.mul_even(a, b));
                    }
                }
            }
            k += 1;
        }
        if k == depth {
            break;
        }
        for sum in sums.as_flattened_mut().as_flattened_mut() {
            *sum = s.add64(
                s.and(*sum, s.splat64(0xffff_ffff)),
                s.mul_even(s.odd_lanes(*sum), s.splat32(radix)),
            );
        }
    }
    for r in 0..R {
        for v in 0..V {
            out[r][v].write(sums[r][v]);
        }
    }
}

impl<S: Simd> Tiles<u32> for Narrow<S> {
    fn geometry(&self) -> Geometry {
        let (rows, cols) = (S::ROWS, S::PAIRS * S::LANES);
        Geometry {
            rows,
            cols,
            depth: DEPTH,
            lhs_bytes: 4 * rows * STRIDE,
            rhs_bytes_per_index: 4 * cols,
            strassen_from: 768,
        }
    }

    unsafe fn pack_lhs(&self, a: MatRef<'_, u32>, panel: &mut Panel) {
        let (s, out) = (self.simd, panel.as_mut_ptr().cast::<S::V>());
        s.run(
            #[inline(always)]
            || {
                for (r, row) in a.iter_rows().enumerate() {
                    for (i, part) in row.chunks(S::LANES).enumerate() {
                        // SAFETY: the panel holds `STRIDE` words for each row.
                        unsafe {
                            out.add(r * STRIDE / S::LANES + i).write(centre(
                                s,
                                s.read(part),
                                self.p,
                            ))
                        };
                    }
                }
            },
        );
    }

    unsafe fn pack_rhs(&self, b: MatRef<'_, u32>, panel: &mut Panel) {
        let (s, out, vectors) = (
            self.simd,
            panel.as_mut_ptr().cast::<S::V>(),
            b.cols().div_ceil(S::LANES),
        );
        s.run(
            #[inline(always)]
            || {
                for (k, row) in b.iter_rows().enumerate() {
                    for (v, part) in row.chunks(S::LANES).enumerate() {
                        // SAFETY: the panel holds `PAIRS` vectors for each inner index.
                        unsafe {
                            out.add(k * vectors + v)
                                .write(centre(s, s.read(part), self.p))
                        };
                    }
                }
            },
        );
    }

    unsafe fn tile(
        &self,
        c: MatMut<'_, u32>,
        update: Update,
        depth: usize,
        lhs: &Panel,
        rhs: &Panel,
    ) {
        let (s, panels) = (self.simd, (lhs.as_ptr().cast(), rhs.as_ptr().cast()));
        let (counts, vectors) = (
            [depth, self.products_per_fold],
            c.cols().div_ceil(S::LANES).min(S::PAIRS),
        );
        s.run(
            #[inline(always)]
            || {
                let mut sums: Sums<S> = [[MaybeUninit::uninit(); 2]; 6];
                // SAFETY: the panels were packed for this shape.
                unsafe {
                    for_tile!(
                        c.rows(),
                        vectors,
                        [1, 2],
                        accumulate[S],
                        (s, counts, self.radix[0], panels, &mut sums)
                    )
                };
                for (row, sums) in c.into_rows().zip(&sums) {
                    for (targets, sums) in row.chunks_mut(S::LANES).zip(sums) {
                        // SAFETY: `accumulate` wrote the sums for these rows and vectors.
                        let [even, odd] = unsafe { sums.assume_init() };
                        s.update(
                            targets,
                            update,
                            s.high_halves(self.reduce(even), self.reduce(odd)),
                            s.splat32(self.p),
                        );
                    }
                }
            },
        );
    }
}
