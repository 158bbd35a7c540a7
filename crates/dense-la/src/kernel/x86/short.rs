//! Odd primes below 2^16: centred 16-bit residues, two products to each 32-bit lane.
//!
//! A tile sums at most 512 products. Below 2^12 the residues are at most 2046, and 512·2046² < 2^31. Above, the right
//! operand is split as low + 256·high with both parts at most 128, and 512·128·32760 < 2^31.

use std::mem::MaybeUninit;

use super::{
    simd::Simd,
    tile::{self, ROWS, for_rows, for_tile},
};
use crate::{
    MatMut, MatRef, Update,
    kernel::blocked::{Geometry, Panel, Panels, Tiles},
};

const DEPTH: usize = 512;
/// Pairs between the rows of a left panel.
const STRIDE: usize = DEPTH / 2 + 16;
/// For entries in one part; two parts take twice as long, and halve it.
const STRASSEN_FROM: usize = 3072;

type Sums<S> = [[MaybeUninit<<S as Simd>::V>; 4]; ROWS];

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

    /// The entries of `row` from `start` on, centred and padded with zeros.
    #[inline(always)]
    fn read_centred(&self, row: &[u32], start: usize) -> S::V {
        let s = self.simd;
        s.centre32(s.read(row.get(start..).unwrap_or_default()), self.p)
    }

    /// Packs one strip of the right operand.
    ///
    /// # Safety
    /// `out` has room for 2·PAIRS vectors for each pair of inner indices.
    #[inline(always)]
    unsafe fn pack_strip(&self, b: MatRef<'_, u32>, mut out: *mut S::V) {
        let pairs = b.rows().div_ceil(2);
        for k in 0..pairs {
            let partner = if pairs + k < b.rows() {
                b.row(pairs + k)
            } else {
                &[]
            };
            for start in (0..b.cols()).step_by(S::LANES) {
                let first = self.read_centred(b.row(k), start);
                let second = self.read_centred(partner, start);
                // SAFETY: the caller's promise.
                unsafe {
                    if self.parts == 1 {
                        out.write(self.pair(first, second));
                    } else {
                        let [first_low, first_high] = self.split(first);
                        let [second_low, second_high] = self.split(second);
                        out.write(self.pair(first_low, second_low));
                        out.add(1).write(self.pair(first_high, second_high));
                    }
                    out = out.add(self.parts);
                }
            }
        }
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
        let lanes = 2 * S::PAIRS * S::LANES;
        Geometry {
            rows: ROWS,
            cols: lanes / self.parts,
            depth: DEPTH,
            lhs_bytes: 4 * ROWS * STRIDE,
            rhs_bytes_per_index: 2 * lanes,
            strassen_from: STRASSEN_FROM / self.parts,
        }
    }

    unsafe fn pack_lhs(&self, a: MatRef<'_, u32>, panel: &mut Panel) {
        let out = panel.as_mut_ptr().cast::<S::V>();
        let pairs = a.cols().div_ceil(2);
        self.simd.run(
            #[inline(always)]
            || {
                for (r, row) in a.iter_rows().enumerate() {
                    let (first, second) = row.split_at(pairs);
                    for start in (0..pairs).step_by(S::LANES) {
                        let pair = self.pair(
                            self.read_centred(first, start),
                            self.read_centred(second, start),
                        );
                        // SAFETY: the panel holds `STRIDE` words for each row.
                        unsafe { out.add((r * STRIDE + start) / S::LANES).write(pair) };
                    }
                }
            },
        );
    }

    unsafe fn pack_rhs(&self, b: MatRef<'_, u32>, panels: Panels<'_>) {
        self.simd.run(
            #[inline(always)]
            || {
                for (strip, panel) in panels.strips(b) {
                    // SAFETY: the panel has the geometry's size.
                    unsafe { self.pack_strip(strip, panel.as_mut_ptr().cast()) };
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
        tile::prefetch(c.view());
        let s = self.simd;
        let lhs = lhs.as_ptr().cast();
        let rhs = rhs.as_ptr().cast();
        let pairs = depth.div_ceil(2);
        let vectors = c.cols().div_ceil(S::LANES) * self.parts;
        s.run(
            #[inline(always)]
            || {
                let mut sums: Sums<S> = [[MaybeUninit::uninit(); 4]; ROWS];
                // SAFETY: the panels were packed for this shape.
                unsafe {
                    for_tile!(c.rows(), ROWS, vectors, 2 * S::PAIRS, |R, V| accumulate::<
                        S,
                        R,
                        V,
                    >(
                        s, pairs, lhs, rhs, &mut sums
                    ));
                }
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
