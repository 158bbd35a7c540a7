//! A vector times a matrix that is read once, modulo a 64-bit prime.
//!
//! An entry x of the matrix is cut as x0 + 2^c·x1. For its factor f in the vector, let g = 2^c·f mod p. Then
//! x·f = x0·f + x1·g modulo p. With f and g cut into limbs, each limb position has one 64-bit sum for each column, and all
//! the products are 32 by 32 bits.

use ff::{Fp64, WideSum};

use super::{simd::Simd, tile::prefetch_line};
use crate::MatRef;

/// Columns whose sums stay in the first two caches.
const STRIP: usize = 1024;
/// Rows added in one pass over the sums.
const BAND: usize = 4;

/// How entries and factors are cut.
#[derive(Clone, Copy)]
struct Cuts {
    entry_bits: u32,
    limb_bits: u32,
}

impl Cuts {
    const fn with_limbs(limbs: usize) -> Self {
        match limbs {
            2 => Self {
                entry_bits: 28,
                limb_bits: 28,
            },
            _ => Self {
                entry_bits: 32,
                limb_bits: 22,
            },
        }
    }

    /// The rows that a sum can take, with two products from each.
    const fn rows(self) -> usize {
        1 << (63 - self.entry_bits - self.limb_bits)
    }
}

/// `out = vector · matrix`.
pub(super) fn multiply<S: Simd>(
    s: S,
    field: &Fp64,
    out: &mut [u64],
    vector: &[u64],
    matrix: MatRef<'_, u64>,
) {
    assert!(vector.len() == matrix.rows() && out.len() == matrix.cols());
    if field.modulus() >> (2 * Cuts::with_limbs(2).limb_bits) == 0 {
        with_limbs::<S, 2>(s, field, out, vector, matrix);
    } else {
        with_limbs::<S, 3>(s, field, out, vector, matrix);
    }
}

/// The limbs of f and of g.
type Factor<const LIMBS: usize> = [[u64; LIMBS]; 2];

fn with_limbs<S: Simd, const LIMBS: usize>(
    s: S,
    field: &Fp64,
    out: &mut [u64],
    vector: &[u64],
    matrix: MatRef<'_, u64>,
) {
    let cuts = Cuts::with_limbs(LIMBS);
    let limb_weight = |limb: usize| 1u64 << (cuts.limb_bits * limb as u32);
    let limbs = |x: u64| std::array::from_fn(|limb| x / limb_weight(limb) % limb_weight(1));
    let shifted = |f: u64| field.reduce(u128::from(f) << cuts.entry_bits);
    let mut factors: Vec<Factor<LIMBS>> = vector
        .iter()
        .map(|&f| [limbs(f), limbs(shifted(f))])
        .collect();
    factors.resize(vector.len().next_multiple_of(BAND), [[0; LIMBS]; 2]);

    out.fill(0);
    let mut sums = Vec::new();
    for (left, out) in (0..).step_by(STRIP).zip(out.chunks_mut(STRIP)) {
        for (top, factors) in (0..).step_by(cuts.rows()).zip(factors.chunks(cuts.rows())) {
            let block = matrix.block(
                top..matrix.rows().min(top + cuts.rows()),
                left..left + out.len(),
            );
            sums.clear();
            sums.resize(out.len().div_ceil(S::WORDS), [s.splat64(0); LIMBS]);
            s.run(
                #[inline(always)]
                || add_rows(s, &mut sums, factors, block),
            );
            for (out, sums) in out.chunks_mut(S::WORDS).zip(&sums) {
                for (lane, out) in out.iter_mut().enumerate() {
                    let mut total = WideSum::default();
                    total.add_product(*out, 1);
                    for (limb, sum) in sums.iter().enumerate() {
                        total.add_product(S::word(sum, lane), limb_weight(limb));
                    }
                    *out = total.reduce(field);
                }
            }
        }
    }
}

/// Adds the rows times their factors, which are padded with zeros to whole bands.
#[inline(always)]
fn add_rows<S: Simd, const LIMBS: usize>(
    s: S,
    sums: &mut [[S::V; LIMBS]],
    factors: &[Factor<LIMBS>],
    block: MatRef<'_, u64>,
) {
    let entry_bits = Cuts::with_limbs(LIMBS).entry_bits;
    let row = |i: usize| block.row(i.min(block.rows() - 1));
    let whole = block.cols() / S::WORDS;
    for (top, factors) in (0..).step_by(BAND).zip(factors.as_chunks::<BAND>().0) {
        let rows: [&[u64]; BAND] = std::array::from_fn(|i| row(top + i));
        let next: [*const u64; BAND] = std::array::from_fn(|i| row(top + BAND + i).as_ptr());
        for (v, sums) in sums.iter_mut().enumerate() {
            let mut totals = *sums;
            for i in 0..BAND {
                prefetch_line(next[i].wrapping_add(v * S::WORDS));
                let entries = if v < whole {
                    // SAFETY: the row has this many whole vectors.
                    unsafe { s.load(rows[i].as_ptr().add(v * S::WORDS)) }
                } else {
                    s.read_words(&rows[i][v * S::WORDS..])
                };
                let low = s.and(entries, s.splat64((1 << entry_bits) - 1));
                let high = s.shift_right64(entries, entry_bits);
                let [f, g] = &factors[i];
                for limb in 0..LIMBS {
                    let first = s.mul_even_unsigned(low, s.splat32(f[limb] as u32));
                    let second = s.mul_even_unsigned(high, s.splat32(g[limb] as u32));
                    totals[limb] = s.add64(totals[limb], s.add64(first, second));
                }
            }
            *sums = totals;
        }
    }
}
