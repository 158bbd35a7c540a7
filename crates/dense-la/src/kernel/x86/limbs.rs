//! Odd primes above 2^50 without IFMA: entries as polynomials in a power of two, multiplied by evaluation and
//! interpolation. Each point of evaluation is a pass of `narrow`'s loop, and a tile sums at most 256 products.
//!
//! Up to 56 bits, a centred residue has two signed limbs of magnitude at most 2^27, and Karatsuba takes 3 passes. The
//! outer coefficients are at most 2^62. The pass on the sums may wrap, but the middle coefficient fits a signed word: to
//! reach 2^63 both limbs would have to be -2^27, which is below -p/2.
//!
//! Above, three limbs of 22 bits take 5 passes, at 0, ∞, 1, -1 and 2 (Toom 1963). The values are below 2^24, and their
//! sums below 2^56.
//!
//! Interpolation is a combination with centred weights modulo p, of magnitude at most 2^63·p. The weights carry a factor
//! 2^64, which a step of Montgomery's reduction divides out.

use std::mem::MaybeUninit;

use ff::{Field, Fp64, word_inverse};

use super::{
    narrow::{Folding, Panels32, STRIDE, Sums, sum_tile},
    simd::Simd,
    tile::{self, ROWS},
};
use crate::{
    MatMut, MatRef, Update,
    kernel::blocked::{Geometry, Panel, Panels, Tiles},
};

pub(super) const KARATSUBA: usize = 3;
pub(super) const TOOM: usize = 5;
pub(super) const KARATSUBA_MAX_BITS: u32 = 56;

const KARATSUBA_LIMB_BITS: u32 = 28;
const TOOM_LIMB_BITS: u32 = 22;
const DEPTH: usize = 256;
const STRASSEN_FROM: usize = 512;

/// The kernel with `PASSES` passes, which is [`KARATSUBA`] or [`TOOM`].
pub(super) struct Limbs<S, const PASSES: usize> {
    simd: S,
    field: Fp64,
    /// 1/p mod 2^64.
    inverse: u64,
    weights: [i64; PASSES],
}

/// Where a pass's first row starts in a left panel. Two passes share each of `narrow`'s rows.
const fn lhs_offset(pass: usize) -> usize {
    pass / 2 * ROWS * STRIDE + pass % 2 * DEPTH
}

/// The weights of the low, high and middle coefficients.
fn karatsuba_weights(field: &Fp64) -> Vec<u64> {
    let radix = field.integer(1 << KARATSUBA_LIMB_BITS);
    vec![1, field.mul(radix, radix), radix]
}

/// The weights of the values at 0, ∞, 1, -1 and 2: the Lagrange polynomials at the radix.
fn toom_weights(field: &Fp64) -> Vec<u64> {
    let radix = field.integer(1 << TOOM_LIMB_BITS);
    let nodes = [0, 1, field.neg(1), 2];
    let vanishing = |x: u64, skipped: Option<u64>| {
        let others = nodes.iter().filter(|&&node| Some(node) != skipped);
        others.fold(1, |all, &node| field.mul(all, field.sub(x, node)))
    };
    let lagrange = |node: u64| {
        let scale = field.inv(vanishing(node, Some(node)));
        field.mul(
            vanishing(radix, Some(node)),
            scale.expect("the nodes are distinct"),
        )
    };
    let mut weights = nodes.map(lagrange).to_vec();
    weights.insert(1, vanishing(radix, None));
    weights
}

impl<S: Simd, const PASSES: usize> Limbs<S, PASSES> {
    pub(super) fn new(simd: S, field: &Fp64) -> Self {
        let p = field.modulus();
        debug_assert!(PASSES == TOOM || p >> KARATSUBA_MAX_BITS == 0);
        let weights = if PASSES == TOOM {
            toom_weights(field)
        } else {
            karatsuba_weights(field)
        };
        let scaled = |pass: usize| {
            let weight = field.reduce(u128::from(weights[pass]) << 64);
            weight.wrapping_sub(if weight > p / 2 { p } else { 0 }) as i64
        };
        Self {
            simd,
            field: *field,
            inverse: word_inverse(p),
            weights: std::array::from_fn(scaled),
        }
    }

    /// The operand of each pass for the first entries, in the low halves of 64-bit lanes.
    #[inline(always)]
    fn evaluate(&self, entries: &[u64]) -> [S::V; TOOM] {
        let s = self.simd;
        let entries = s.read_words(entries);
        if PASSES == KARATSUBA {
            let half = s.splat64(1 << (KARATSUBA_LIMB_BITS - 1));
            let raised = s.add64(s.centre64(entries, self.field.modulus()), half);
            let low = s.sub64(
                s.and(raised, s.splat64((1 << KARATSUBA_LIMB_BITS) - 1)),
                half,
            );
            let high = s.shift_right64(raised, KARATSUBA_LIMB_BITS);
            return [low, high, s.add64(low, high), low, low];
        }
        let mask = s.splat64((1 << TOOM_LIMB_BITS) - 1);
        let low = s.and(entries, mask);
        let middle = s.and(s.shift_right64(entries, TOOM_LIMB_BITS), mask);
        let high = s.shift_right64(entries, 2 * TOOM_LIMB_BITS);
        let even = s.add64(low, high);
        let inner = s.add64(middle, s.add64(high, high));
        let at_two = s.add64(low, s.add64(inner, inner));
        [
            low,
            high,
            s.add64(even, middle),
            s.sub64(even, middle),
            at_two,
        ]
    }

    /// Writes a vector of operands for each pass, `offset(pass)` words after `out`.
    ///
    /// # Safety
    /// Those places are writable and aligned.
    #[inline(always)]
    unsafe fn pack(&self, entries: &[u64], out: *mut S::V, offset: impl Fn(usize) -> usize) {
        let first = self.evaluate(entries);
        let second = self.evaluate(entries.get(S::WORDS..).unwrap_or_default());
        for pass in 0..PASSES {
            let operands = self.simd.low_halves(first[pass], second[pass]);
            // SAFETY: the caller's promise.
            unsafe { out.byte_add(4 * offset(pass)).write(operands) };
        }
    }

    /// The residue of the entry with these sums from the passes.
    #[inline(always)]
    fn interpolate(&self, mut sums: [i64; PASSES]) -> u64 {
        if PASSES == KARATSUBA {
            sums[2] = sums[2].wrapping_sub(sums[0]).wrapping_sub(sums[1]);
        }
        let mut total = 0i128;
        for (sum, weight) in sums.into_iter().zip(self.weights) {
            total += i128::from(sum) * i128::from(weight);
        }
        let p = self.field.modulus();
        let sign = (total >> 127) as u64;
        let high = ((total >> 64) as u64).wrapping_add(p & sign);
        let multiple = (total as u64).wrapping_mul(self.inverse);
        self.field.sub(high, multiple.carrying_mul(p, 0).1)
    }
}

impl<S: Simd, const PASSES: usize> Tiles<u64> for Limbs<S, PASSES> {
    fn geometry(&self) -> Geometry {
        let cols = S::PAIRS * S::LANES;
        Geometry {
            rows: ROWS,
            cols,
            depth: DEPTH,
            lhs_bytes: 4 * ROWS * STRIDE * PASSES.div_ceil(2),
            rhs_bytes_per_index: 4 * cols * PASSES,
            strassen_from: STRASSEN_FROM,
        }
    }

    unsafe fn pack_lhs(&self, a: MatRef<'_, u64>, panel: &mut Panel) {
        let out = panel.as_mut_ptr().cast::<S::V>();
        self.simd.run(
            #[inline(always)]
            || {
                for (r, row) in a.iter_rows().enumerate() {
                    for (i, part) in row.chunks(S::LANES).enumerate() {
                        // SAFETY: the row's part for each pass holds `DEPTH` words.
                        unsafe { self.pack(part, out.add(r * STRIDE / S::LANES + i), lhs_offset) };
                    }
                }
            },
        );
    }

    unsafe fn pack_rhs(&self, b: MatRef<'_, u64>, mut panels: Panels<'_>) {
        self.simd.run(
            #[inline(always)]
            || {
                panels.for_each_row(
                    b,
                    #[inline(always)]
                    |k, row, panel| {
                        let out = panel.as_mut_ptr().cast::<S::V>();
                        let vectors = row.len().div_ceil(S::LANES);
                        for (v, part) in row.chunks(S::LANES).enumerate() {
                            // SAFETY: the panel holds a full row for each pass and inner index.
                            unsafe {
                                self.pack(part, out.add(k * vectors + v), |pass| {
                                    pass * b.rows() * vectors * S::LANES
                                })
                            };
                        }
                    },
                );
            },
        );
    }

    unsafe fn tile(
        &self,
        c: MatMut<'_, u64>,
        update: Update,
        depth: usize,
        lhs: &Panel,
        rhs: &Panel,
    ) {
        tile::prefetch(c.view());
        let vectors = c.cols().div_ceil(S::LANES);
        let mut sums: [Sums<S>; PASSES] = [[[MaybeUninit::uninit(); 2]; ROWS]; PASSES];
        for (pass, sums) in sums.iter_mut().enumerate() {
            // SAFETY: the panels were packed for this shape, at these offsets.
            unsafe {
                let panels = Panels32 {
                    lhs: lhs.as_ptr().cast::<u32>().add(lhs_offset(pass)),
                    rhs: rhs
                        .as_ptr()
                        .cast::<u32>()
                        .add(pass * depth * vectors * S::LANES),
                    depth,
                };
                sum_tile(self.simd, c.rows(), vectors, panels, Folding::NEVER, sums);
            }
        }
        self.simd.run(
            #[inline(always)]
            || {
                for (r, row) in c.into_rows().enumerate() {
                    for (j, target) in row.iter_mut().enumerate() {
                        let v = j / S::LANES;
                        let lane = j % 2 * S::WORDS + j % S::LANES / 2;
                        // SAFETY: `sum_tile` wrote this pair of vectors, which holds `LANES` sums.
                        let sum = |pass: usize| unsafe {
                            *sums[pass][r][v].as_ptr().cast::<i64>().add(lane)
                        };
                        update.apply(
                            &self.field,
                            target,
                            self.interpolate(std::array::from_fn(sum)),
                        );
                    }
                }
            },
        );
    }
}
