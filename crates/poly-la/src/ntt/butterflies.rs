//! The inner loops of a transform modulo one prime q; [`tables`](super::tables) describes its tree.
//!
//! Factors are at most 0.54q, so by [`modular`](super::modular) a product takes a value below 7.4q, and from Aq gives
//! at most (1/2 + A/15)·q. That leaves room to reduce only one value in each butterfly of radix 4:
//!
//! - Forward, it is the first input. Inputs of Aq give outputs of (1.54 + 0.14A)·q, so values stay below 1.8q.
//! - The product of two such values is below 0.91q.
//! - Inverse, it is the sum of all four. Inputs of Aq give outputs of (1 + 0.27A)·q, so values stay below 1.4q.

use super::{
    kernel::{Lanes, Simd, WIDTH},
    modular::Modular,
    tables::{CubeRoots, Factors, STORED_POINTS, TAIL_POINTS, Tail},
};

/// The vectors of a tail.
const TAIL: usize = TAIL_POINTS / WIDTH;

/// Two levels, on the quarters of a node. The factors are those of the node and of its two children.
#[inline(always)]
fn radix4<S: Simd, const FORWARD: bool>(
    modular: Modular<S>,
    [a, b, c, d]: [S::Vector; 4],
    [parent, left, right]: [S::Vector; 3],
) -> [S::Vector; 4] {
    let simd = modular.simd;
    if FORWARD {
        let d = modular.mul(d, parent);
        let c = modular.mul(c, parent);
        let a = modular.reduce(a);
        let left_high = modular.mul(simd.add(b, d), left);
        let right_high = modular.mul(simd.sub(b, d), right);
        let left_low = simd.add(a, c);
        let right_low = simd.sub(a, c);
        [
            simd.add(left_low, left_high),
            simd.sub(left_low, left_high),
            simd.add(right_low, right_high),
            simd.sub(right_low, right_high),
        ]
    } else {
        let left_low = simd.add(a, b);
        let left_high = modular.mul(simd.sub(a, b), left);
        let right_low = simd.add(c, d);
        let right_high = modular.mul(simd.sub(c, d), right);
        [
            modular.reduce(simd.add(left_low, right_low)),
            simd.add(left_high, right_high),
            modular.mul(simd.sub(left_low, right_low), parent),
            modular.mul(simd.sub(left_high, right_high), parent),
        ]
    }
}

/// Cuts a node into `N` equal parts.
#[inline(always)]
pub(super) fn parts<const N: usize>(mut values: &mut [Lanes]) -> [&mut [Lanes]; N] {
    let length = values.len() / N;
    let mut parts: [&mut [Lanes]; N] = std::array::from_fn(|_| Default::default());
    for part in &mut parts {
        (*part, values) = values.split_at_mut(length);
    }
    parts
}

/// Two levels on matching stretches of the quarters of `node`.
#[inline(always)]
pub(super) fn two_levels<S: Simd, const FORWARD: bool>(
    simd: S,
    factors: &Factors<'_>,
    [a, b, c, d]: [&mut [Lanes]; 4],
    node: usize,
) {
    let modular = Modular::new(simd, factors.divisor);
    let factors = [
        simd.splat(factors.nodes[node]),
        simd.splat(factors.nodes[2 * node]),
        simd.splat(factors.nodes[2 * node + 1]),
    ];
    for ((a, b), (c, d)) in a.iter_mut().zip(b).zip(c.iter_mut().zip(d)) {
        let inputs = [simd.load(a), simd.load(b), simd.load(c), simd.load(d)];
        let outputs = radix4::<S, FORWARD>(modular, inputs, factors);
        *a = simd.lanes(outputs[0]);
        *b = simd.lanes(outputs[1]);
        *c = simd.lanes(outputs[2]);
        *d = simd.lanes(outputs[3]);
    }
}

#[inline(always)]
fn one_level<S: Simd, const FORWARD: bool>(
    simd: S,
    factors: &Factors<'_>,
    values: &mut [Lanes],
    node: usize,
) {
    let modular = Modular::new(simd, factors.divisor);
    let factor = simd.splat(factors.nodes[node]);
    let [low, high] = parts(values);
    for (low, high) in low.iter_mut().zip(high) {
        let a = simd.load(low);
        let b = simd.load(high);
        if FORWARD {
            // This adds less than 0.7q, and the next butterfly reduces.
            let b = modular.mul(b, factor);
            *low = simd.lanes(simd.add(a, b));
            *high = simd.lanes(simd.sub(a, b));
        } else {
            *low = simd.lanes(modular.reduce(simd.add(a, b)));
            *high = simd.lanes(modular.mul(simd.sub(a, b), factor));
        }
    }
}

/// All the levels of a node that fits the first-level cache, one after the other.
#[inline(always)]
pub(super) fn leaf<S: Simd, const FORWARD: bool>(
    simd: S,
    factors: &Factors<'_>,
    values: &mut [Lanes],
    node: usize,
) {
    // The levels above the nodes of size 16.
    let levels = (values.len() / 2).ilog2();
    let passes = levels / 2;
    if FORWARD && levels % 2 == 1 {
        one_level::<S, true>(simd, factors, values, node);
    }
    if !FORWARD {
        last_levels::<S, false>(simd, factors, values, node);
    }
    for pass in 0..passes {
        let height = if FORWARD { passes - pass } else { pass + 1 };
        let vectors = 2 << (2 * height);
        let first = node << (levels - 2 * height);
        for (index, block) in values.chunks_exact_mut(vectors).enumerate() {
            two_levels::<S, FORWARD>(simd, factors, parts(block), first + index);
        }
    }
    if FORWARD {
        last_levels::<S, true>(simd, factors, values, node);
    }
    if !FORWARD && levels % 2 == 1 {
        one_level::<S, false>(simd, factors, values, node);
    }
}

/// The last four levels of a leaf, whose butterflies would cross lanes.
#[inline(always)]
fn last_levels<S: Simd, const FORWARD: bool>(
    simd: S,
    factors: &Factors<'_>,
    values: &mut [Lanes],
    node: usize,
) {
    let tails = values.as_chunks_mut::<TAIL>().0;
    let first = node * tails.len();
    if FORWARD {
        nodes_of_sixteen::<S, true>(simd, factors, tails, first);
    }
    nodes_of_four::<S, FORWARD>(simd, factors, tails, first);
    if !FORWARD {
        nodes_of_sixteen::<S, false>(simd, factors, tails, first);
    }
}

/// Two levels on the two nodes of each tail, one in the low halves of the vectors and one in the high halves. The
/// forward transform leaves each of the eight nodes of size 4 in a lane of its own.
#[inline(always)]
fn nodes_of_sixteen<S: Simd, const FORWARD: bool>(
    simd: S,
    factors: &Factors<'_>,
    tails: &mut [[Lanes; TAIL]],
    first: usize,
) {
    let modular = Modular::new(simd, factors.divisor);
    let parents = &factors.nodes.as_chunks::<2>().0[first..][..tails.len()];
    let children = &factors.nodes.as_chunks::<4>().0[first..][..tails.len()];
    for (tail, (parents, children)) in tails.iter_mut().zip(parents.iter().zip(children)) {
        let factors = [
            simd.halves(parents[0], parents[1]),
            simd.halves(children[0], children[2]),
            simd.halves(children[1], children[3]),
        ];
        let inputs = load_tail(simd, tail);
        let outputs = if FORWARD {
            let [a, b] = simd.exchange_halves(inputs[0], inputs[2]);
            let [c, d] = simd.exchange_halves(inputs[1], inputs[3]);
            simd.transpose_halves(radix4::<S, true>(modular, [a, b, c, d], factors))
        } else {
            let [a, b, c, d] = radix4::<S, false>(modular, simd.transpose_halves(inputs), factors);
            let [first, third] = simd.exchange_halves(a, b);
            let [second, fourth] = simd.exchange_halves(c, d);
            [first, second, third, fourth]
        };
        store_tail(simd, tail, outputs);
    }
}

/// The last two levels, on eight nodes at once.
#[inline(always)]
fn nodes_of_four<S: Simd, const FORWARD: bool>(
    simd: S,
    factors: &Factors<'_>,
    tails: &mut [[Lanes; TAIL]],
    first: usize,
) {
    let modular = Modular::new(simd, factors.divisor);
    let within_table = first % (STORED_POINTS / TAIL_POINTS);
    let stored = &factors.tails[within_table..][..tails.len()];
    if within_table == first {
        for (tail, Tail([parent, left, right])) in tails.iter_mut().zip(stored) {
            let factors = [simd.load(parent), simd.load(left), simd.load(right)];
            let outputs = radix4::<S, FORWARD>(modular, load_tail(simd, tail), factors);
            store_tail(simd, tail, outputs);
        }
        return;
    }

    // The bits of the nodes' indices that lie beyond the table give one more factor, the same for the whole leaf.
    let mut bits = 2 * WIDTH * (first - within_table);
    let mut of_children = simd.splat(1.0);
    while bits != 0 {
        let root = simd.splat(factors.roots[bits.trailing_zeros() as usize]);
        of_children = modular.mul(of_children, root);
        bits &= bits - 1;
    }
    let of_children = modular.reduce(of_children);
    let of_parent = modular.reduce(modular.mul(of_children, of_children));
    for (tail, Tail([parent, left, right])) in tails.iter_mut().zip(stored) {
        let factors = [
            modular.mul(simd.load(parent), of_parent),
            modular.mul(simd.load(left), of_children),
            modular.mul(simd.load(right), of_children),
        ];
        let outputs = radix4::<S, FORWARD>(modular, load_tail(simd, tail), factors);
        store_tail(simd, tail, outputs);
    }
}

#[inline(always)]
fn load_tail<S: Simd>(simd: S, [a, b, c, d]: &[Lanes; TAIL]) -> [S::Vector; TAIL] {
    [simd.load(a), simd.load(b), simd.load(c), simd.load(d)]
}

#[inline(always)]
fn store_tail<S: Simd>(simd: S, tail: &mut [Lanes; TAIL], [a, b, c, d]: [S::Vector; TAIL]) {
    *tail = [simd.lanes(a), simd.lanes(b), simd.lanes(c), simd.lanes(d)];
}

/// A level of radix 3, which splits y^3m - s, for a sign s, into the three y^m - s·ρ^r with ρ = ω^m.
#[derive(Clone, Copy)]
pub(super) struct Thirds<'a> {
    pub cube_roots: &'a CubeRoots,
    /// m.
    pub points: usize,
    pub sign: f64,
}

impl Thirds<'_> {
    /// Works on matching stretches of the thirds, which start at a multiple of three vectors.
    ///
    /// Putting ω^r·y for y turns each of the three moduli into y^m - s, so the factors of the powers of two serve them
    /// all. That twist has period 3 (it is Good and Thomas's index map), and needs no table.
    #[inline(always)]
    pub(super) fn level<S: Simd, const FORWARD: bool>(
        self,
        modular: Modular<S>,
        [a, b, c]: [&mut [Lanes]; 3],
    ) {
        let simd = modular.simd;
        let exponent = self.points * if FORWARD { 1 } else { 2 };
        let root = simd.splat(self.cube_roots.powers[exponent % 3]);
        let sign = simd.splat(self.sign);
        let mut phase = 0;
        for (a, (b, c)) in a.iter_mut().zip(b.iter_mut().zip(c)) {
            let [twist, squared] = &self.cube_roots.twists[phase];
            phase = if phase == 2 { 0 } else { phase + 1 };

            let x = simd.load(a);
            let mut y = simd.load(b);
            let mut z = simd.load(c);
            if FORWARD {
                y = simd.mul(y, sign);
            } else {
                y = modular.mul(y, simd.load(squared));
                z = modular.mul(z, simd.load(twist));
            }

            // With ρ² = -1 - ρ, one product gives both x + ρy + ρ²z and x + ρ²y + ρz.
            let shared = modular.mul(simd.sub(y, z), root);
            let second = simd.add(simd.sub(x, z), shared);
            let third = simd.sub(simd.sub(x, y), shared);
            *a = simd.lanes(simd.add(x, simd.add(y, z)));
            if FORWARD {
                *b = simd.lanes(modular.mul(second, simd.load(twist)));
                *c = simd.lanes(modular.mul(third, simd.load(squared)));
            } else {
                *b = simd.lanes(simd.mul(second, sign));
                *c = simd.lanes(third);
            }
        }
    }
}

/// Sets `sums` to the sum of the pointwise products of the pairs, from their vector `offset` on.
#[inline(always)]
pub(super) fn sum_of_products<S: Simd>(
    modular: Modular<S>,
    sums: &mut [Lanes],
    pairs: &[[&[Lanes]; 2]],
    offset: usize,
) {
    let simd = modular.simd;
    let stretch = offset..offset + sums.len();
    let mut rest = pairs;
    if let [[a, b], others @ ..] = pairs
        && pairs.len() % 2 == 1
    {
        let factors = a[stretch.clone()].iter().zip(&b[stretch.clone()]);
        for (sum, (a, b)) in sums.iter_mut().zip(factors) {
            *sum = simd.lanes(modular.mul(simd.load(a), simd.load(b)));
        }
        rest = others;
    } else {
        sums.fill([0.0; WIDTH]);
    }
    for [[a, b], [c, d]] in rest.as_chunks::<2>().0 {
        let first = a[stretch.clone()].iter().zip(&b[stretch.clone()]);
        let second = c[stretch.clone()].iter().zip(&d[stretch.clone()]);
        for (sum, ((a, b), (c, d))) in sums.iter_mut().zip(first.zip(second)) {
            let ab = modular.mul(simd.load(a), simd.load(b));
            let cd = modular.mul(simd.load(c), simd.load(d));
            let total = simd.add(simd.add(simd.load(sum), ab), cd);
            *sum = simd.lanes(modular.reduce(total));
        }
    }
}
