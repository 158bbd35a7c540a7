//! Primes from 2^31 without IFMA: Karatsuba on two or three limbs, each product a pass of `narrow`'s loop.
//!
//! A limb has at most 26 bits, a sum of two at most 27, and a tile sums at most 256 products: below 2^62, so no fold is
//! needed. The three sums of two limbs times weights below 2^52, or the six of 22-bit limbs (below 2^54) times weights
//! below 2^64, stay below 2^128.

use std::mem::MaybeUninit;

use ff::{Field, Fp64};

use super::{
    Word,
    narrow::{STRIDE, Sums, accumulate},
    simd::Simd,
};
use crate::{
    MatMut, MatRef, Update,
    kernel::blocked::{Geometry, Panel, Tiles},
};

const DEPTH: usize = 256;
/// The limbs that each pass adds up; the first three passes serve two limbs.
const PASSES: [(u32, u32); 6] = [(0, 0), (1, 1), (0, 1), (2, 2), (0, 2), (1, 2)];

pub(super) struct Limbs<S> {
    simd: S,
    field: Fp64,
    limb_bits: u32,
    passes: usize,
    weights: [u64; 6],
}

impl<S: Simd> Limbs<S> {
    pub(super) fn new(simd: S, field: &Fp64) -> Self {
        let (limbs, limb_bits, passes) = if field.modulus() < 1 << 52 {
            (2, 26, 3)
        } else {
            (3, 22, 6)
        };
        let power = |e: u32| field.reduce(1 << (limb_bits * e));
        let single = |i: u32| {
            (0..limbs)
                .filter(|&j| j != i)
                .fold(power(2 * i), |all, j| field.sub(all, power(i + j)))
        };
        let weights = PASSES.map(|(i, j)| if i == j { single(i) } else { power(i + j) });
        Self {
            simd,
            field: *field,
            limb_bits,
            passes,
            weights,
        }
    }

    /// Writes one pass's operand for each of `entries`, padded with zeros to `length`.
    ///
    /// # Safety
    /// `out` has room for `length` words, and there are at most that many entries.
    #[inline(always)]
    unsafe fn write<T: Word>(&self, pass: usize, entries: &[T], out: *mut u32, length: usize) {
        // SAFETY: the caller's promise.
        let out = unsafe { std::slice::from_raw_parts_mut(out.cast::<MaybeUninit<u32>>(), length) };
        let ((i, j), mask) = (PASSES[pass], (1u64 << self.limb_bits) - 1);
        let second_mask = if i == j { 0 } else { mask };
        for (out, &entry) in out.iter_mut().zip(entries) {
            let entry: u64 = entry.into();
            out.write(
                ((entry >> (self.limb_bits * i) & mask)
                    + (entry >> (self.limb_bits * j) & second_mask)) as u32,
            );
        }
        out[entries.len()..].fill(MaybeUninit::new(0));
    }
}

impl<S: Simd, T: Word> Tiles<T> for Limbs<S> {
    fn geometry(&self) -> Geometry {
        let (rows, cols) = (S::ROWS, S::PAIRS * S::LANES);
        // Two passes share each row of a left panel.
        let lhs_bytes = 4 * rows * STRIDE * self.passes.div_ceil(2);
        Geometry {
            rows,
            cols,
            depth: DEPTH,
            lhs_bytes,
            rhs_bytes_per_index: 4 * cols * self.passes,
            strassen_from: 512,
        }
    }

    unsafe fn pack_lhs(&self, a: MatRef<'_, T>, panel: &mut Panel) {
        let out = panel.as_mut_ptr().cast::<u32>();
        self.simd.run(
            #[inline(always)]
            || {
                for pass in 0..self.passes {
                    for (r, row) in a.iter_rows().enumerate() {
                        // SAFETY: the row's part for this pass holds `DEPTH` words.
                        unsafe {
                            self.write(
                                pass,
                                row,
                                out.add(lhs_offset::<S>(pass) + r * STRIDE),
                                row.len(),
                            )
                        };
                    }
                }
            },
        );
    }

    unsafe fn pack_rhs(&self, b: MatRef<'_, T>, panel: &mut Panel) {
        let (out, width) = (
            panel.as_mut_ptr().cast::<u32>(),
            b.cols().next_multiple_of(S::LANES),
        );
        self.simd.run(
            #[inline(always)]
            || {
                for (k, row) in b.iter_rows().enumerate() {
                    for pass in 0..self.passes {
                        // SAFETY: the panel holds a full row for each pass and inner index.
                        unsafe {
                            self.write(pass, row, out.add((pass * b.rows() + k) * width), width)
                        };
                    }
                }
            },
        );
    }

    unsafe fn tile(
        &self,
        c: MatMut<'_, T>,
        update: Update,
        depth: usize,
        lhs: &Panel,
        rhs: &Panel,
    ) {
        let (s, vectors) = (self.simd, c.cols().div_ceil(S::LANES).min(S::PAIRS));
        let (lhs, rhs) = (lhs.as_ptr().cast::<u32>(), rhs.as_ptr().cast::<u32>());
        s.run(
            #[inline(always)]
            || {
                let mut sums: [Sums<S>; 6] = [[[MaybeUninit::uninit(); 2]; 6]; 6];
                for (pass, sums) in sums[..self.passes].iter_mut().enumerate() {
                    // SAFETY: the panels were packed for this shape, at these offsets.
                    unsafe {
                        let panels = (
                            lhs.add(lhs_offset::<S>(pass)),
                            rhs.add(pass * depth * vectors * S::LANES),
                        );
                        for_tile!(
                            c.rows(),
                            vectors,
                            [1, 2],
                            accumulate[S],
                            (s, [depth; 2], 0, panels, sums)
                        );
                    }
                }
                for (r, row) in c.into_rows().enumerate() {
                    for (j, target) in row.iter_mut().enumerate() {
                        let (v, lane) = (j / S::LANES, j % 2 * (S::LANES / 2) + j % S::LANES / 2);
                        let mut total = 0u128;
                        for (sums, &weight) in sums[..self.passes].iter().zip(&self.weights) {
                            // SAFETY: `accumulate` wrote this pair of vectors, which holds `LANES` sums.
                            let sum = unsafe { *sums[r][v].as_ptr().cast::<u64>().add(lane) };
                            total += u128::from(sum) * u128::from(weight);
                        }
                        let mut residue = (*target).into();
                        update.apply(&self.field, &mut residue, self.field.reduce(total));
                        *target = T::truncate(residue);
                    }
                }
            },
        );
    }
}

fn lhs_offset<S: Simd>(pass: usize) -> usize {
    pass / 2 * S::ROWS * STRIDE + pass % 2 * DEPTH
}
