//! Odd primes below 2^16: centred 16-bit residues, two products to each 32-bit lane.
//!
//! A tile sums at most 512 products. Below 2^12 the residues are at most 2046, and 512·2046² < 2^31. Above, the right
//! operand is split as low + 256·high with both parts at most 128, and 512·128·32760 < 2^31.

use std::mem::MaybeUninit;

use super::{narrow::centre, simd::Simd};
use crate::{
    MatMut, MatRef, Update,
    kernel::blocked::{Geometry, Panel, Tiles},
};

const DEPTH: usize = 512;
/// Pairs between the rows of a left panel.
const STRIDE: usize = DEPTH / 2 + 16;

type Sums<S> = [[MaybeUninit<<S as Simd>::V>; 4]; 6];

pub(super) struct Short<S> {
    simd: S,
    p: u32,
    reciprocal: f32,
    /// How many vectors stand for one vector of the right operand's columns.
    parts: usize,
}

impl<S: Simd> Short<S> {
    pub(super) fn new(simd: S, p: u32) -> Self {
        Self {
            simd,
            p,
            reciprocal: 1.0 / p as f32,
            parts: if p < 1 << 12 { 1 } else { 2 },
        }
    }

    /// Lanes congruent to `sum`, of magnitude below p: the quotient is below 2^19, so three roundings move it by less
    /// than 0.1.
    #[inline(always)]
    fn reduce(&self, sum: S::V) -> S::V {
        let s = self.simd;
        s.sub32(
            sum,
            s.mul_low32(s.round_scaled(sum, self.reciprocal), s.splat32(self.p)),
        )
    }

    /// The low 16 bits of each lane of `first` and `second`, side by side.
    #[inline(always)]
    fn pair(&self, first: S::V, second: S::V) -> S::V {
        let s = self.simd;
        s.add32(
            s.and(first, s.splat32(0xffff)),
            s.mul_low32(second, s.splat32(1 << 16)),
        )
    }

    /// Centred residues as low + 256·high.
    #[inline(always)]
    fn split(&self, residues: S::V) -> [S::V; 2] {
        let s = self.simd;
        let high = s.round_scaled(residues, 1.0 / 256.0);
        [s.sub32(residues, s.mul_low32(high, s.splat32(256))), high]
    }
}

/// # Safety
/// `lhs` holds R rows of `pairs` words, `STRIDE` apart, and `rhs` holds `pairs` groups of V vectors.
#[inline(always)]
unsafe fn accumulate<S: Simd, const R: usize, const V: usize>(
    s: S,
    pairs: usize,
    lhs: *const u32,
    rhs: *const S::V,
    out: &mut Sums<S>,
) {
    let mut sums = [[s.splat32(0); V]; R];
    for k in 0..pairs {
        // SAFETY: the caller's promise.
        unsafe {
            let b = rhs.add(k * V).cast::<[S::V; V]>().read();
            for (r, sums) in sums.iter_mut().enumerate() {
                let a = s.splat32(*lhs.add(r * STRIDE + k));
                for (sum, &b) in sums.iter_mut().zip(&b) {
                    *sum = s.dot16(*sum, a, b);
                }
            }
        }
    }
    for r in 0..R {
        for v in 0..V {
            out[r][v].write(sums[r][v]);
        }
    }
}

/// Inner index k shares a lane with k + ceil(depth / 2), so that packing reads both operands along their rows.
impl<S: Simd> Tiles<u32> for Short<S> {
    fn geometry(&self) -> Geometry {
        let (rows, lanes) = (S::ROWS, 2 * S::PAIRS * S::LANES);
        let (cols, lhs_bytes) = (lanes / self.parts, 4 * rows * STRIDE);
        Geometry {
            rows,
            cols,
            depth: DEPTH,
            lhs_bytes,
            rhs_bytes_per_index: 2 * lanes,
            strassen_from: 3072 / self.parts,
        }
    }

    unsafe fn pack_lhs(&self, a: MatRef<'_, u32>, panel: &mut Panel) {
        let (s, out, pairs) = (
            self.simd,
            panel.as_mut_ptr().cast::<S::V>(),
            a.cols().div_ceil(2),
        );
        s.run(
            #[inline(always)]
            || {
                for (r, row) in a.iter_rows().enumerate() {
                    for (i, first) in row[..pairs].chunks(S::LANES).enumerate() {
                        let second = s.read(&row[pairs + i * S::LANES..]);
                        let pair =
                            self.pair(centre(s, s.read(first), self.p), centre(s, second, self.p));
                        // SAFETY: the panel holds `STRIDE` words for each row.
                        unsafe { out.add(r * STRIDE / S::LANES + i).write(pair) };
                    }
                }
            },
        );
    }

    unsafe fn pack_rhs(&self, b: MatRef<'_, u32>, panel: &mut Panel) {
        let (s, mut out, pairs) = (
            self.simd,
            panel.as_mut_ptr().cast::<S::V>(),
            b.rows().div_ceil(2),
        );
        s.run(
            #[inline(always)]
            || {
                for k in 0..pairs {
                    let partner = if pairs + k < b.rows() {
                        b.row(pairs + k)
                    } else {
                        &[]
                    };
                    for (v, first) in b.row(k).chunks(S::LANES).enumerate() {
                        let first = centre(s, s.read(first), self.p);
                        let second = centre(
                            s,
                            s.read(partner.get(v * S::LANES..).unwrap_or(&[])),
                            self.p,
                        );
                        // SAFETY: the panel holds 2·PAIRS vectors for each pair of inner indices.
                        unsafe {
                            if self.parts == 1 {
                                out.write(self.pair(first, second));
                            } else {
                                let (first, second) = (self.split(first), self.split(second));
                                out.write(self.pair(first[0], second[0]));
                                out.add(1).write(self.pair(first[1], second[1]));
                            }
                            out = out.add(self.parts);
                        }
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
        let (s, lhs, rhs) = (self.simd, lhs.as_ptr().cast(), rhs.as_ptr().cast());
        let (pairs, vectors) = (
            depth.div_ceil(2),
            (c.cols().div_ceil(S::LANES) * self.parts).min(2 * S::PAIRS),
        );
        s.run(
            #[inline(always)]
            || {
                let mut sums: Sums<S> = [[MaybeUninit::uninit(); 4]; 6];
                // SAFETY: the panels were packed for this shape.
                unsafe {
                    for_tile!(
                        c.rows(),
                        vectors,
                        [1, 2, 3, 4],
                        accumulate[S],
                        (s, pairs, lhs, rhs, &mut sums)
                    )
                };
                for (row, sums) in c.into_rows().zip(&sums) {
                    for (v, targets) in row.chunks_mut(S::LANES).enumerate() {
                        // SAFETY: `accumulate` wrote the sums for these rows and vectors.
                        let mut value = self.reduce(unsafe { sums[v * self.parts].assume_init() });
                        if self.parts == 2 {
                            // SAFETY: as above.
                            let high = self.reduce(unsafe { sums[2 * v + 1].assume_init() });
                            value = self.reduce(s.add32(value, s.mul_low32(high, s.splat32(256))));
                        }
                        s.update(targets, update, value, s.splat32(self.p));
                    }
                }
            },
        );
    }
}
