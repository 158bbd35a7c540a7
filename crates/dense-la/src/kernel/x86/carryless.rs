//! GF(2^k): one pass of vector carry-less products for each pair of words, and one reduction for each entry.

use std::arch::x86_64::*;

use ff::{Field, Gf2k};

use super::{
    simd::Avx512Ifma,
    tile::{self, ROWS, for_rows, for_tile},
};
use crate::{
    MatMut, MatRef, Update,
    kernel::blocked::{Geometry, Panel, Panels, Tiles},
};

const COLS: usize = 16;
const DEPTH: usize = 256;
/// Words between the rows of a left panel. The extra line keeps the rows out of each other's cache sets.
const STRIDE: usize = DEPTH + 8;
const STRASSEN_FROM: usize = 384;

/// For each row and vector of columns, the 128-bit sums of the even and of the odd columns.
type Sums = [[[__m512i; 2]; 2]; ROWS];

pub(super) struct Carryless<const N: usize> {
    field: Gf2k<N>,
    words: usize,
}

impl<const N: usize> Carryless<N> {
    pub(super) fn new(_: Avx512Ifma, field: &Gf2k<N>) -> Self {
        Self {
            field: field.clone(),
            words: field.degree().div_ceil(64),
        }
    }
}

/// # Safety
/// The processor has AVX-512 and VPCLMULQDQ; `lhs` holds R rows of `depth` words, and `rhs` `depth` rows of `COLS`.
#[target_feature(enable = "avx512f,vpclmulqdq")]
unsafe fn accumulate<const R: usize, const V: usize>(
    depth: usize,
    lhs: *const u64,
    rhs: *const __m512i,
    out: &mut Sums,
) {
    let mut sums = *out;
    for k in 0..depth {
        for (r, sums) in sums[..R].iter_mut().enumerate() {
            for (v, [even, odd]) in sums[..V].iter_mut().enumerate() {
                // SAFETY: the caller's promise.
                let a = _mm512_set1_epi64(unsafe { *lhs.add(r * STRIDE + k) } as i64);
                // SAFETY: as above.
                let b = unsafe { rhs.add(2 * k + v).read() };
                *even = _mm512_xor_si512(*even, _mm512_clmulepi64_epi128::<0x00>(a, b));
                *odd = _mm512_xor_si512(*odd, _mm512_clmulepi64_epi128::<0x10>(a, b));
            }
        }
    }
    *out = sums;
}

impl<const N: usize> Tiles<[u64; N]> for Carryless<N> {
    fn geometry(&self) -> Geometry {
        Geometry {
            rows: ROWS,
            cols: COLS,
            depth: DEPTH,
            lhs_bytes: 8 * ROWS * STRIDE * self.words,
            rhs_bytes_per_index: 8 * COLS * self.words,
            strassen_from: STRASSEN_FROM,
        }
    }

    unsafe fn pack_lhs(&self, a: MatRef<'_, [u64; N]>, panel: &mut Panel) {
        let out = panel.as_mut_ptr().cast::<u64>();
        for word in 0..self.words {
            for (r, row) in a.iter_rows().enumerate() {
                for (k, entry) in row.iter().enumerate() {
                    // SAFETY: the panel holds `STRIDE` words for each word and row.
                    unsafe { out.add((word * ROWS + r) * STRIDE + k).write(entry[word]) };
                }
            }
        }
    }

    unsafe fn pack_rhs(&self, b: MatRef<'_, [u64; N]>, panels: Panels<'_>) {
        for (b, panel) in panels.strips(b) {
            let out = panel.as_mut_ptr().cast::<[u64; COLS]>();
            for word in 0..self.words {
                for (k, row) in b.iter_rows().enumerate() {
                    let words = std::array::from_fn(|j| row.get(j).map_or(0, |entry| entry[word]));
                    // SAFETY: the panel holds a full row for each word and inner index.
                    unsafe { out.add(word * b.rows() + k).write(words) };
                }
            }
        }
    }

    unsafe fn tile(
        &self,
        c: MatMut<'_, [u64; N]>,
        update: Update,
        depth: usize,
        lhs: &Panel,
        rhs: &Panel,
    ) {
        tile::prefetch(c.view());
        let mut products = [[[[0; N]; 2]; COLS]; ROWS];
        for column in 0..2 * self.words - 1 {
            // SAFETY: the constructor saw an `Avx512Ifma`, the panels were packed for this shape at these offsets, and
            // the sums are plain data, for which zero is valid.
            let sums: [[[[[u64; 2]; 4]; 2]; 2]; ROWS] = unsafe {
                let mut sums: Sums = std::mem::zeroed();
                for i in column.saturating_sub(self.words - 1)..self.words.min(column + 1) {
                    let lhs = lhs.as_ptr().cast::<u64>().add(i * ROWS * STRIDE);
                    let rhs = rhs.as_ptr().cast::<__m512i>().add(2 * (column - i) * depth);
                    for_tile!(
                        c.rows(),
                        ROWS,
                        c.cols().div_ceil(8),
                        2,
                        |R, V| accumulate::<R, V>(depth, lhs, rhs, &mut sums)
                    );
                }
                std::mem::transmute(sums)
            };
            for (products, sums) in products.iter_mut().zip(&sums).take(c.rows()) {
                for (j, product) in products.iter_mut().enumerate() {
                    let [low, high] = sums[j / 8][j % 2][j % 8 / 2];
                    product.as_flattened_mut()[column] ^= low;
                    product.as_flattened_mut()[column + 1] ^= high;
                }
            }
        }
        for (row, products) in c.into_rows().zip(&products) {
            for (target, &product) in row.iter_mut().zip(products) {
                update.apply(&self.field, target, self.field.reduce(product));
            }
        }
    }
}
