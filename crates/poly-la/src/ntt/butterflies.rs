//! Number-theoretic transforms modulo a prime q < 2^49, in double precision, eight lanes at a time.
//!
//! Values are integers of either sign. For |a| ≤ 8q and |w| ≤ q/2, `mul` is exact: the quotient is below 2^51, where
//! adding and subtracting 1.5·2^52 rounds it, it is off by at most 1, and so the result is at most q in magnitude.
//! Forward butterflies reduce their first input and so keep all values below 2.5q. Inverse ones reduce their sum and
//! keep them below 2q.
//!
//! The inverse is the transpose of the forward transform, with the same factors; it gives the coefficients reversed.

use std::array::from_fn;

use dense_la::Context;
use ff::{Field, Fp64};

/// The last six levels work on an 8×8 block, transposed halfway so that no butterfly crosses lanes.
pub(super) const MIN_LENGTH: usize = 64;

const ROUNDER: f64 = (3u64 << 51) as f64;
const MANTISSA: u64 = (1 << 52) - 1;

#[derive(Clone, Copy, Debug, Default)]
#[repr(align(64))]
pub(super) struct Lanes([f64; 8]);

/// Applies an expression to each lane. A plain loop, unlike a closure, is sure to inherit the caller's instruction set.
macro_rules! lanes {
    (|$i:ident| $value:expr) => {{
        let mut out = [0.0; 8];
        for $i in 0..8 {
            out[$i] = $value;
        }
        Lanes(out)
    }};
}

/// Keeps the compiler from vectorising the enclosing loop across its rounds, with gathers, instead of across the lanes.
#[inline(always)]
fn keep_lanes() {
    std::hint::black_box(());
}

#[derive(Clone, Copy)]
struct Prime {
    q: f64,
    reciprocal: f64,
}

impl Prime {
    #[inline(always)]
    fn remainder(self, a: f64) -> f64 {
        (ROUNDER - a.mul_add(self.reciprocal, ROUNDER)).mul_add(self.q, a)
    }

    #[inline(always)]
    fn product(self, a: f64, w: f64) -> f64 {
        let high = a * w;
        self.remainder(high) + a.mul_add(w, -high)
    }

    #[inline(always)]
    fn reduce(self, a: Lanes) -> Lanes {
        lanes!(|i| self.remainder(a.0[i]))
    }

    #[inline(always)]
    fn mul(self, a: Lanes, w: Lanes) -> Lanes {
        lanes!(|i| self.product(a.0[i], w.0[i]))
    }

    #[inline(always)]
    fn butterfly<const FORWARD: bool>(self, a: Lanes, b: Lanes, w: Lanes) -> (Lanes, Lanes) {
        let b = if FORWARD { self.mul(b, w) } else { b };
        let (sum, difference) = (lanes!(|i| a.0[i] + b.0[i]), lanes!(|i| a.0[i] - b.0[i]));
        (
            sum,
            if FORWARD {
                difference
            } else {
                self.mul(difference, w)
            },
        )
    }

    #[inline(always)]
    fn radix2<const FORWARD: bool>(self, a: Lanes, b: Lanes, w: Lanes) -> (Lanes, Lanes) {
        let (a, b) = self.butterfly::<FORWARD>(if FORWARD { self.reduce(a) } else { a }, b, w);
        (if FORWARD { a } else { self.reduce(a) }, b)
    }

    #[inline(always)]
    fn radix4<const FORWARD: bool>(
        self,
        [mut a, mut b, mut c, mut d]: [Lanes; 4],
        w: [Lanes; 3],
    ) -> [Lanes; 4] {
        if FORWARD {
            ((a, c), (b, d)) = (
                self.radix2::<true>(a, c, w[0]),
                self.butterfly::<true>(b, d, w[0]),
            );
            ((a, b), (c, d)) = (
                self.butterfly::<true>(a, b, w[1]),
                self.butterfly::<true>(c, d, w[2]),
            );
        } else {
            ((a, b), (c, d)) = (
                self.butterfly::<false>(a, b, w[1]),
                self.butterfly::<false>(c, d, w[2]),
            );
            ((a, c), (b, d)) = (
                self.radix2::<false>(a, c, w[0]),
                self.butterfly::<false>(b, d, w[0]),
            );
        }
        [a, b, c, d]
    }

    /// Three levels on eight vectors; the factors are those of a binary tree, by levels.
    #[inline(always)]
    fn radix8<const FORWARD: bool>(self, x: &mut [Lanes; 8], w: &[Lanes; 7]) {
        for stage in 0..2 {
            if (stage == 0) == FORWARD {
                for i in 0..4 {
                    (x[i], x[i + 4]) = self.radix2::<FORWARD>(x[i], x[i + 4], w[0]);
                }
            } else {
                [x[0], x[1], x[2], x[3]] =
                    self.radix4::<FORWARD>([x[0], x[1], x[2], x[3]], [w[1], w[3], w[4]]);
                [x[4], x[5], x[6], x[7]] =
                    self.radix4::<FORWARD>([x[4], x[5], x[6], x[7]], [w[2], w[5], w[6]]);
            }
        }
    }
}

/// The factors of one transform.
pub(super) struct Table {
    prime: Prime,
    /// Powers of a primitive root in bit-reversed order: block j of any level has factor j.
    factors: Vec<f64>,
    /// For each 8×8 block, the factors of its last three levels.
    last: Vec<[Lanes; 7]>,
    /// 1/length.
    scale: f64,
}

/// The index of each node of a three-level tree under node `j`.
#[inline(always)]
fn subtree(j: usize) -> [usize; 7] {
    [j, 2 * j, 2 * j + 1, 4 * j, 4 * j + 1, 4 * j + 2, 4 * j + 3]
}

impl Table {
    pub(super) fn new(field: &Fp64, length: usize) -> Self {
        let q = field.modulus();
        let centred = |r: u64| if r > q / 2 { r as i64 - q as i64 } else { r as i64 } as f64;
        let non_square = (2..q)
            .find(|&g| field.pow(g, &(q / 2).into()) != 1)
            .expect("half of all residues are not squares");
        let mut powers = vec![1];
        while powers.len() < length / 2 {
            let root = field.pow(non_square, &((q - 1) / (4 * powers.len() as u64)).into());
            powers.extend(
                powers
                    .iter()
                    .map(|&w| field.mul(w, root))
                    .collect::<Vec<_>>(),
            );
        }
        let last = (0..length / 64)
            .map(|j| from_fn(|node| Lanes(from_fn(|l| centred(powers[subtree(8 * j + l)[node]])))));
        Self {
            prime: Prime {
                q: q as f64,
                reciprocal: 1.0 / q as f64,
            },
            last: last.collect(),
            factors: powers[..length / 16].iter().map(|&w| centred(w)).collect(),
            scale: centred(q - (q - 1) / length as u64),
        }
    }

    /// Transforms `residues`, a multiple of eight of them, into `values`, which start as zeros.
    pub(super) fn forward(&self, residues: &[u64], values: &mut [Lanes], ctx: &Context) {
        ctx.vectorize(
            #[inline(always)]
            || {
                let offset = (1u64 << 52) as f64;
                for (value, residues) in values.iter_mut().zip(residues.as_chunks::<8>().0) {
                    keep_lanes();
                    *value = lanes!(|i| f64::from_bits(residues[i] | offset.to_bits()) - offset);
                }
                self.run::<true>(values);
            },
        );
    }

    /// Writes the residues, from coefficient `start` on, of the sum of the products of the transformed pairs.
    pub(super) fn inverse(
        &self,
        pairs: &[[&[Lanes]; 2]],
        sum: &mut [Lanes],
        start: usize,
        residues: &mut [u64],
        ctx: &Context,
    ) {
        let p = self.prime;
        ctx.vectorize(
            #[inline(always)]
            || {
                for (index, [a, b]) in pairs.iter().enumerate() {
                    for ((sum, &a), &b) in sum.iter_mut().zip(*a).zip(*b) {
                        keep_lanes();
                        let product = p.mul(a, p.reduce(b));
                        *sum = if index == 0 {
                            product
                        } else {
                            p.reduce(lanes!(|i| sum.0[i] + product.0[i]))
                        };
                    }
                }
                self.run::<false>(sum);
                for value in sum.iter_mut() {
                    keep_lanes();
                    let scaled = p.reduce(p.mul(*value, Lanes([self.scale; 8])));
                    *value = lanes!(|i| scaled.0[i]
                        + if scaled.0[i] < 0.0 { p.q } else { 0.0 }
                        + (1u64 << 52) as f64);
                }
            },
        );
        let mask = 8 * sum.len() - 1;
        for (k, residue) in (start..).zip(residues) {
            let index = k.wrapping_neg() & mask;
            *residue = sum[index / 8].0[index % 8].to_bits() & MANTISSA;
        }
    }

    #[inline(always)]
    fn run<const FORWARD: bool>(&self, values: &mut [Lanes]) {
        let levels = (values.len() / 8).ilog2();
        let (p, passes) = (self.prime, levels.div_ceil(2));
        for step in 0..=passes {
            let pass = if FORWARD { step } else { passes - step };
            if pass == passes {
                self.last_levels::<FORWARD>(values);
            } else if pass == 0 && levels % 2 == 1 {
                let (low, high) = values.split_at_mut(values.len() / 2);
                for (a, b) in low.iter_mut().zip(high) {
                    keep_lanes();
                    (*a, *b) = p.radix2::<FORWARD>(*a, *b, Lanes([1.0; 8]));
                }
            } else {
                let quarter = 8 << (2 * (passes - pass - 1));
                for (j, block) in values.chunks_exact_mut(4 * quarter).enumerate() {
                    let w = [self.splat(j), self.splat(2 * j), self.splat(2 * j + 1)];
                    let (low, high) = block.split_at_mut(2 * quarter);
                    let ((a, b), (c, d)) = (low.split_at_mut(quarter), high.split_at_mut(quarter));
                    for ((a, b), (c, d)) in a.iter_mut().zip(b).zip(c.iter_mut().zip(d)) {
                        keep_lanes();
                        [*a, *b, *c, *d] = p.radix4::<FORWARD>([*a, *b, *c, *d], w);
                    }
                }
            }
        }
    }

    #[inline(always)]
    fn last_levels<const FORWARD: bool>(&self, values: &mut [Lanes]) {
        let blocks = values.as_chunks_mut::<8>().0;
        // One stage at a time over a few blocks: separate loops keep the compiler from mixing lanes across the transposition.
        for (group, (blocks, last)) in blocks.chunks_mut(16).zip(self.last.chunks(16)).enumerate() {
            for stage in if FORWARD { [0, 1, 2] } else { [2, 1, 0] } {
                for (j, (block, last)) in blocks.iter_mut().zip(last).enumerate() {
                    keep_lanes();
                    if stage == 1 {
                        let copy = *block;
                        for (row, lanes) in block.iter_mut().enumerate() {
                            *lanes = lanes!(|i| copy[i].0[row]);
                        }
                    } else if stage == 0 {
                        let mut factors = [Lanes::default(); 7];
                        for (factor, node) in factors.iter_mut().zip(subtree(16 * group + j)) {
                            *factor = self.splat(node);
                        }
                        self.prime.radix8::<FORWARD>(block, &factors);
                    } else {
                        self.prime.radix8::<FORWARD>(block, last);
                    }
                }
            }
        }
    }

    #[inline(always)]
    fn splat(&self, j: usize) -> Lanes {
        Lanes([self.factors[j]; 8])
    }
}
