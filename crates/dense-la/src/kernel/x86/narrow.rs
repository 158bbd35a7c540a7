//! Odd primes below 2^31: centred residues, signed 32-bit products, and 64-bit sums that are folded before they overflow.
//!
//! A fold maps high·2^32 + low to high·r + low, where r is 2^32 mod p, centred. That leaves a magnitude of at most
//! 2^31·|r| + 2^32. Each product adds at most (p/2)², and the final reduction adds 2^31, so at least 6 products fit
//! between folds.

use std::mem::MaybeUninit;

use ff::{Field, Fp32, word_inverse};

use super::{
    simd::Simd,
    tile::{self, ROWS, for_rows, for_tile},
};
use crate::{
    MatMut, MatRef, Update,
    kernel::blocked::{Geometry, Panel, Panels, Tiles},
};

const DEPTH: usize = 512;
/// Words between the rows of a left panel. The extra line keeps the rows out of each other's cache sets.
pub(super) const STRIDE: usize = DEPTH + 16;
const WORDS_PER_LINE: usize = tile::LINE_BYTES / size_of::<u32>();
const STRASSEN_FROM: usize = 768;
/// The columns of a tile that has only one row. The registers of the other rows then serve more columns, so that the work
/// around the inner loop is spread over more products.
const ROW_TILE: usize = 32;

/// For each row of a tile and each vector of its columns, the sums of the even and of the odd columns. A tile of one row
/// runs on into the places of the others.
pub(super) type Sums<S> = [[MaybeUninit<[<S as Simd>::V; 2]>; 2]; ROWS];

/// The operands of a tile: rows of `depth` words, `STRIDE` apart, and `depth` groups of vectors.
#[derive(Clone, Copy)]
pub(super) struct Panels32 {
    pub lhs: *const u32,
    pub rhs: *const u32,
    pub depth: usize,
}

/// After how many products sums are folded, and with which r.
#[derive(Clone, Copy)]
pub(super) struct Folding {
    period: usize,
    radix: u32,
}

impl Folding {
    pub(super) const NEVER: Self = Self {
        period: DEPTH,
        radix: 0,
    };
}

pub(super) struct Narrow<S> {
    simd: S,
    p: u32,
    /// 1/p mod 2^32.
    inverse: u32,
    /// 2^64 mod p, centred.
    radix_squared: u32,
    folding: Folding,
    /// The rows of a tile, and the vectors across it.
    rows: usize,
    vectors: usize,
}

impl<S: Simd> Narrow<S> {
    /// For left operands of about this `height`.
    pub(super) fn new(simd: S, field: &Fp32, height: usize) -> Self {
        let p = field.modulus();
        debug_assert!(p % 2 == 1 && p < 1 << 31);
        let centred = |r: u32| if r > p / 2 { r.wrapping_sub(p) } else { r };
        let radix = field.integer(1 << 32);
        let folded = (u64::from(radix.min(p - radix)) << 31) + (1 << 32);
        let room = i64::MAX as u64 - folded - (1 << 31);
        let period = (room / u64::from(p / 2).pow(2)).min(DEPTH as u64) as usize;
        let (rows, vectors) = match height {
            1 => (1, ROW_TILE / S::LANES),
            _ => (ROWS, S::PAIRS),
        };
        Self {
            simd,
            rows,
            vectors,
            p,
            inverse: word_inverse(p.into()) as u32,
            radix_squared: centred(field.mul(radix, radix)),
            folding: Folding {
                period,
                radix: centred(radix),
            },
        }
    }

    /// Lanes congruent to `sum`, of magnitude below p, in the high halves.
    #[inline(always)]
    fn reduce(&self, sum: S::V) -> S::V {
        // With both halves signed, z = high·2^64 + low·2^32 mod p has magnitude at most 2^31·(p - 1). Montgomery's step
        // subtracts at most 2^31·p and divides by 2^32, which leaves less than p.
        let s = self.simd;
        let high = s.odd_lanes(s.add64(sum, s.splat64(1 << 31)));
        let high_part = s.mul_even(high, s.splat32(self.radix_squared));
        let z = s.add64(high_part, s.mul_even(sum, s.splat32(self.folding.radix)));
        let multiple = s.mul_even(z, s.splat32(self.inverse));
        s.sub64(z, s.mul_even(multiple, s.splat32(self.p)))
    }
}

/// Sums the products for R rows and V vectors of columns.
///
/// # Safety
/// The panels hold that many.
#[inline(always)]
unsafe fn accumulate<S: Simd, const R: usize, const V: usize>(
    s: S,
    panels: Panels32,
    folding: Folding,
    out: &mut Sums<S>,
) {
    let mut sums = [[[s.splat32(0); 2]; V]; R];
    let mut k = 0;
    loop {
        let end = panels.depth.min(k + folding.period);
        tile::by_twos(
            k..end,
            #[inline(always)]
            |k, first| {
                let group = panels.rhs.wrapping_add(k * V * S::LANES);
                // Two steps of AVX2 read one line, and a step of a single row up to two. Otherwise AVX-512 has time to
                // prefetch only with few rows, and one line of two.
                let prefetches = if S::PAIRS == 1 { first } else { R <= 2 };
                if prefetches || V > S::PAIRS {
                    tile::prefetch_ahead(group);
                }
                if R == 1 && V * S::LANES > WORDS_PER_LINE {
                    tile::prefetch_ahead(group.wrapping_add(WORDS_PER_LINE));
                }
                // A single row uses each vector once, and has no registers to hold them all.
                if R == 1 {
                    // SAFETY: k is below the depth.
                    let a = s.splat32(unsafe { *panels.lhs.add(k) });
                    for (v, sums) in sums[0].iter_mut().enumerate() {
                        // SAFETY: as above.
                        let even = unsafe { s.load(group.add(v * S::LANES)) };
                        sums[0] = s.add64(sums[0], s.mul_even(a, even));
                        sums[1] = s.add64(sums[1], s.mul_even(a, s.odd_lanes(even)));
                    }
                    return;
                }
                let mut b = [[s.splat32(0); 2]; V];
                for (v, b) in b.iter_mut().enumerate() {
                    // SAFETY: k is below the depth.
                    let even = unsafe { s.load(group.add(v * S::LANES)) };
                    *b = [even, s.odd_lanes(even)];
                }
                for (r, sums) in sums.iter_mut().enumerate() {
                    // SAFETY: as above.
                    let a = s.splat32(unsafe { *panels.lhs.add(r * STRIDE + k) });
                    for (sums, &b) in sums.iter_mut().zip(&b) {
                        s.add_products(sums, a, b);
                    }
                }
            },
        );
        k = end;
        if k == panels.depth {
            break;
        }
        for sum in sums.as_flattened_mut().as_flattened_mut() {
            let low = s.and(*sum, s.splat64(0xffff_ffff));
            *sum = s.add64(low, s.mul_even(s.odd_lanes(*sum), s.splat32(folding.radix)));
        }
    }
    for (r, sums) in sums.into_iter().enumerate() {
        for (v, sums) in sums.into_iter().enumerate() {
            out.as_flattened_mut()[2 * r + v].write(sums);
        }
    }
}

/// [`accumulate`] for a tile of any size, compiled once for all its users.
///
/// # Safety
/// The panels hold this many rows and vectors.
#[inline(never)]
pub(super) unsafe fn sum_tile<S: Simd>(
    s: S,
    rows: usize,
    vectors: usize,
    panels: Panels32,
    folding: Folding,
    out: &mut Sums<S>,
) {
    s.run(
        #[inline(always)]
        // SAFETY: the caller's promise.
        || unsafe {
            if rows == 1 {
                for_rows!(vectors, ROW_TILE / S::LANES, |V| accumulate::<S, 1, V>(
                    s, panels, folding, out
                ))
            } else {
                for_tile!(rows, ROWS, vectors, S::PAIRS, |R, V| accumulate::<S, R, V>(
                    s, panels, folding, out
                ))
            }
        },
    );
}

impl<S: Simd> Tiles<u32> for Narrow<S> {
    fn geometry(&self) -> Geometry {
        let cols = self.vectors * S::LANES;
        Geometry {
            rows: self.rows,
            cols,
            depth: DEPTH,
            lhs_bytes: 4 * self.rows * STRIDE,
            rhs_bytes_per_index: 4 * cols,
            strassen_from: STRASSEN_FROM,
        }
    }

    fn prefetch(&self, entries: MatRef<'_, u32>) {
        tile::prefetch_all(entries);
    }

    unsafe fn pack_lhs(&self, a: MatRef<'_, u32>, panel: &mut Panel) {
        let s = self.simd;
        let out = panel.as_mut_ptr().cast::<S::V>();
        s.run(
            #[inline(always)]
            || {
                for (r, row) in a.iter_rows().enumerate() {
                    for (i, part) in row.chunks(S::LANES).enumerate() {
                        let centred = s.centre32(s.read(part), self.p);
                        // SAFETY: the panel holds `STRIDE` words for each row.
                        unsafe { out.add(r * STRIDE / S::LANES + i).write(centred) };
                    }
                }
            },
        );
    }

    unsafe fn pack_rhs(&self, b: MatRef<'_, u32>, mut panels: Panels<'_>) {
        let s = self.simd;
        let p = self.p;
        s.run(
            #[inline(always)]
            move || {
                panels.for_each_row(
                    b,
                    #[inline(always)]
                    |k, row, panel| {
                        let out = panel.as_mut_ptr().cast::<S::V>();
                        let vectors = row.len().div_ceil(S::LANES);
                        for v in 0..vectors {
                            let centred = s.centre32(s.read(&row[v * S::LANES..]), p);
                            // SAFETY: the panel holds the vectors of a strip for each inner index.
                            unsafe { out.add(k * vectors + v).write(centred) };
                        }
                    },
                );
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
        let panels = Panels32 {
            lhs: lhs.as_ptr().cast(),
            rhs: rhs.as_ptr().cast(),
            depth,
        };
        let mut sums: Sums<S> = [[MaybeUninit::uninit(); 2]; ROWS];
        // SAFETY: the panels were packed for this shape.
        unsafe {
            sum_tile(
                s,
                c.rows(),
                c.cols().div_ceil(S::LANES),
                panels,
                self.folding,
                &mut sums,
            )
        };
        s.run(
            #[inline(always)]
            || {
                for (r, row) in c.into_rows().enumerate() {
                    let sums = &sums.as_flattened()[2 * r..];
                    for (targets, sums) in row.chunks_mut(S::LANES).zip(sums) {
                        // SAFETY: `sum_tile` wrote the sums for these rows and vectors.
                        let [even, odd] = unsafe { sums.assume_init() };
                        let signed = s.high_halves(self.reduce(even), self.reduce(odd));
                        s.update(targets, update, signed, s.splat32(self.p));
                    }
                }
            },
        );
    }
}
