//! Odd primes below 2^50 without IFMA: centred residues as doubles, in [exact sums](super::exact).
//!
//! An exact product takes four operations, so it pays to halve their number by Winograd's inner product (1968):
//! a₀b₀ + a₁b₁ = (a₀ + b₁)(a₁ + b₀) - a₀a₁ - b₀b₁. The last two terms depend on one operand each, and are summed while
//! packing. Inner index k is paired with k + ceil(depth / 2).

use std::{marker::PhantomData, mem::MaybeUninit};

use ff::Fp64;

use super::{
    exact::{Exact, MAX_PRODUCTS as PAIRS, Sum},
    simd::{Simd, Word},
    tile::{self, ROWS, for_rows},
};
use crate::{
    MatMut, MatRef, Update,
    kernel::blocked::{Geometry, Panel, Panels, Tiles},
};

/// The vectors across a tile.
const VECTORS: usize = 2;
const STRASSEN_FROM: usize = 512;

/// A row of a left panel. Its size is an odd number of lines, which keeps the rows out of each other's cache sets.
#[repr(C, align(64))]
struct LhsRow {
    halves: [[f64; PAIRS]; 2],
    /// The sum of the products a₀a₁.
    own: f64,
}

/// A right panel has one of these for each pair. The first half of one more holds the sums of the products b₀b₁.
type RhsPair<S> = [[<S as Simd>::V; VECTORS]; 2];

type Sums<S> = [MaybeUninit<[Sum<<S as Simd>::V>; VECTORS]>; ROWS];

pub(super) struct Doubles<S, T> {
    word: PhantomData<T>,
    exact: Exact<S>,
}

impl<S: Simd, T: Word> Doubles<S, T> {
    pub(super) fn new(simd: S, field: &Fp64) -> Self {
        Self {
            word: PhantomData,
            exact: Exact::new(simd, field),
        }
    }

    /// The entries of `row` from `start` on, centred and padded with zeros, as doubles.
    #[inline(always)]
    fn read_centred(&self, row: &[T], start: usize) -> S::V {
        let s = self.exact.simd;
        let entries = s.read_words(row.get(start..).unwrap_or_default());
        self.exact.to_doubles(s.centre64(entries, self.exact.p))
    }

    /// # Safety
    /// `out` is writable, and `row` has at most 2·PAIRS entries.
    #[inline(always)]
    unsafe fn pack_row(&self, row: &[T], out: *mut LhsRow) {
        let (first, second) = row.split_at(row.len().div_ceil(2));
        let own = self.exact.sum_of_products(
            first.len().div_ceil(S::WORDS),
            #[inline(always)]
            |i| {
                let first = self.read_centred(first, i * S::WORDS);
                let second = self.read_centred(second, i * S::WORDS);
                // SAFETY: each half holds this many whole vectors.
                unsafe {
                    (&raw mut (*out).halves[0])
                        .cast::<S::V>()
                        .add(i)
                        .write(first);
                    (&raw mut (*out).halves[1])
                        .cast::<S::V>()
                        .add(i)
                        .write(second);
                }
                [first, second]
            },
        );
        // Eight remainders add up to less than 2^53.
        let total = (0..S::WORDS)
            .map(|lane| f64::from_bits(S::word(&own, lane)))
            .sum();
        let total = self.exact.remainder(self.exact.simd.splat_double(total));
        // SAFETY: the caller's promise.
        unsafe { (&raw mut (*out).own).write(f64::from_bits(S::word(&total, 0))) };
    }
}

/// Completes a right panel whose entries are in place.
///
/// # Safety
/// The panel has the geometry's size, and holds the rows of a strip of this depth.
#[inline(never)]
unsafe fn finish_rhs<S: Simd>(exact: &Exact<S>, depth: usize, panel: &mut Panel) {
    let pairs = depth.div_ceil(2);
    let panel = panel.as_mut_ptr().cast::<RhsPair<S>>();
    exact.simd.run(
        #[inline(always)]
        // SAFETY: the caller's promise; the panel has room for one more pair.
        || unsafe {
            if depth % 2 == 1 {
                (*panel.add(pairs - 1))[1] = [exact.simd.splat_double(0.0); VECTORS];
            }
            for v in 0..VECTORS {
                let factors = |k: usize| [(*panel.add(k))[0][v], (*panel.add(k))[1][v]];
                (*panel.add(pairs))[0][v] = exact.sum_of_products(pairs, factors);
            }
        },
    );
}

/// Sums the products (a₀ + b₁)(a₁ + b₀) for R rows.
///
/// # Safety
/// The panels hold R rows and this many pairs.
#[inline(always)]
unsafe fn accumulate<S: Simd, const R: usize>(
    exact: &Exact<S>,
    pairs: usize,
    lhs: *const LhsRow,
    rhs: *const RhsPair<S>,
    out: &mut Sums<S>,
) {
    let s = exact.simd;
    let mut units = [[exact.initial_units(pairs); VECTORS]; R];
    // The registers are needed for the doubles, so the integers must stay in memory.
    let units = std::hint::black_box(&mut units);
    let mut low = [[s.splat_double(0.0); VECTORS]; R];
    let run = exact.products_per_run;
    let mut start = 0;
    while start < pairs {
        let mut high = [[exact.initial_high(); VECTORS]; R];
        tile::by_twos(
            start..pairs.min(start + run),
            #[inline(always)]
            |k, _| {
                let b = rhs.wrapping_add(k);
                for line in 0..size_of::<RhsPair<S>>() / 64 {
                    tile::prefetch_ahead(b.wrapping_byte_add(64 * line));
                }
                for r in 0..R {
                    // SAFETY: k is one of the pairs. The volatile reads keep `b` out of the registers too.
                    unsafe {
                        let a = lhs.add(r).cast::<f64>().add(k);
                        let first = s.splat_double(*a);
                        let second = s.splat_double(*a.add(PAIRS));
                        for v in 0..VECTORS {
                            let x = s.add_double(first, (&raw const (*b)[1][v]).read_volatile());
                            let y = s.add_double(second, (&raw const (*b)[0][v]).read_volatile());
                            exact.add_product(&mut high[r][v], &mut low[r][v], x, y);
                        }
                    }
                }
            },
        );
        for r in 0..R {
            for v in 0..VECTORS {
                exact.end_run(high[r][v], &mut low[r][v], &mut units[r][v]);
            }
        }
        start += run;
    }
    for r in 0..R {
        let sum = |v: usize| Sum {
            low: low[r][v],
            units: units[r][v],
        };
        out[r].write([sum(0), sum(1)]);
    }
}

/// [`accumulate`] for any number of rows, compiled once for both sizes of word.
///
/// # Safety
/// The panels hold this many rows and pairs.
#[inline(never)]
unsafe fn sum_tile<S: Simd>(
    exact: &Exact<S>,
    rows: usize,
    pairs: usize,
    lhs: *const LhsRow,
    rhs: *const RhsPair<S>,
    out: &mut Sums<S>,
) {
    exact.simd.run(
        #[inline(always)]
        // SAFETY: the caller's promise.
        || unsafe {
            for_rows!(rows, S::DOUBLE_ROWS, |R| accumulate::<S, R>(
                exact, pairs, lhs, rhs, out
            ))
        },
    );
}

impl<S: Simd, T: Word> Tiles<T> for Doubles<S, T> {
    fn geometry(&self) -> Geometry {
        Geometry {
            rows: S::DOUBLE_ROWS,
            cols: VECTORS * S::WORDS,
            depth: 2 * PAIRS,
            lhs_bytes: S::DOUBLE_ROWS * size_of::<LhsRow>(),
            rhs_bytes_per_index: size_of::<RhsPair<S>>() / 2,
            strassen_from: STRASSEN_FROM,
        }
    }

    unsafe fn pack_lhs(&self, a: MatRef<'_, T>, panel: &mut Panel) {
        let out = panel.as_mut_ptr().cast::<LhsRow>();
        self.exact.simd.run(
            #[inline(always)]
            || {
                for (r, row) in a.iter_rows().enumerate() {
                    // SAFETY: the matrix is within the geometry.
                    unsafe { self.pack_row(row, out.add(r)) };
                }
            },
        );
    }

    unsafe fn pack_rhs(&self, b: MatRef<'_, T>, mut panels: Panels<'_>) {
        let pairs = b.rows().div_ceil(2);
        self.exact.simd.run(
            #[inline(always)]
            || {
                panels.for_each_row(
                    b,
                    #[inline(always)]
                    |k, row, panel| {
                        let place = if k < pairs {
                            2 * k
                        } else {
                            2 * (k - pairs) + 1
                        };
                        let doubles = [self.read_centred(row, 0), self.read_centred(row, S::WORDS)];
                        // SAFETY: the panel holds `VECTORS` vectors for each inner index.
                        unsafe {
                            panel
                                .as_mut_ptr()
                                .cast::<[S::V; VECTORS]>()
                                .add(place)
                                .write(doubles)
                        };
                    },
                );
            },
        );
        for (_, panel) in panels.strips(b) {
            // SAFETY: the strip's rows were just written.
            unsafe { finish_rhs(&self.exact, b.rows(), panel) };
        }
    }

    unsafe fn tile(
        &self,
        c: MatMut<'_, T>,
        update: Update,
        depth: usize,
        lhs: &Panel,
        rhs: &Panel,
    ) {
        tile::prefetch(c.view());
        let exact = &self.exact;
        let s = exact.simd;
        let pairs = depth.div_ceil(2);
        let lhs = lhs.as_ptr().cast::<LhsRow>();
        let rhs = rhs.as_ptr().cast::<RhsPair<S>>();
        let mut sums: Sums<S> = [MaybeUninit::uninit(); ROWS];
        // SAFETY: the panels were packed for this shape.
        unsafe { sum_tile(exact, c.rows(), pairs, lhs, rhs, &mut sums) };
        s.run(
            #[inline(always)]
            || {
                for (r, row) in c.into_rows().enumerate() {
                    for (v, targets) in row.chunks_mut(S::WORDS).enumerate() {
                        // SAFETY: `sum_tile` wrote this row's sums, and packing wrote the operands' own.
                        let sum = unsafe { sums[r].assume_init_ref()[v] };
                        // SAFETY: as above.
                        let own = unsafe {
                            s.add_double(s.splat_double((*lhs.add(r)).own), (*rhs.add(pairs))[0][v])
                        };

                        // All the terms together stay below 2^53, so these sums are exact.
                        let product = s.sub_double(exact.shrink(sum), own);
                        let value = match update {
                            Update::Set => product,
                            Update::Add => {
                                s.add_double(exact.to_doubles(s.read_words(targets)), product)
                            }
                            Update::Sub => {
                                s.sub_double(exact.to_doubles(s.read_words(targets)), product)
                            }
                        };
                        s.write_words(targets, exact.to_residues(value));
                    }
                }
            },
        );
    }
}
