//! The roots of unity of one prime.
//!
//! A transform descends a binary tree of moduli. Node j, of any size s, is y^s - w\[j\]², and its children 2j and 2j + 1
//! are y^(s/2) - w\[j\] and y^(s/2) + w\[j\]. So node 0 is y^s - 1 and node 1 is y^s + 1. The factor w\[j\] is the
//! product, over the bits e of j, of a root of order 2^(e + 2): one table serves every level and every length, and a
//! factor beyond the table is an entry times a constant.

use std::{array::from_fn, sync::OnceLock};

use super::{
    kernel::{Cpu, Lanes, Simd, WIDTH, with_simd},
    modular::{Divisor, Modular},
    primes::{Prime, TWO_ADICITY},
};

/// The points of a tail: two nodes of size 16, whose four levels are done in registers.
pub(super) const TAIL_POINTS: usize = 32;

/// The factors of the last two levels are stored for this many points. A longer table would crowd the data out of the
/// second-level cache, for the sake of three products in twenty-odd.
pub(super) const STORED_POINTS: usize = 1 << 16;

/// The factors of the last two levels of tail g: w\[j\], w\[2j\] and w\[2j + 1\], for j from 8g to 8g + 7.
#[derive(Clone, Copy)]
#[repr(align(64))]
pub(super) struct Tail(pub [Lanes; 3]);

/// The factors of one direction, for the nodes that cover a number of points.
#[derive(Clone, Copy)]
pub(super) struct Factors<'a> {
    pub divisor: Divisor,
    /// Entry e is w\[2^e\].
    pub roots: &'a [f64],
    /// w\[j\], for the nodes of size 8 and more.
    pub nodes: &'a [f64],
    pub tails: &'a [Tail],
}

/// What a level of radix 3 needs: a cube root of unity ω.
pub(super) struct CubeRoots {
    /// 1, ω and ω².
    pub powers: [f64; 3],
    /// ω^i and ω^2i for the points i of three consecutive vectors, after which they repeat.
    pub twists: [[Lanes; 2]; 3],
}

pub(super) struct Tables {
    pub forward: Direction,
    /// The inverses of the forward factors.
    pub inverse: Direction,
    pub cube_roots: CubeRoots,
}

impl Tables {
    pub(super) fn new(prime: Prime) -> Self {
        let order = 1 << TWO_ADICITY;
        let root = prime.root_of_unity(order);
        let omega = prime.root_of_unity(3);
        let powers = [1, omega, prime.mul(omega, omega)].map(|power| prime.centred(power));
        let twist = |vector: usize, exponent: usize| {
            from_fn(|lane| powers[exponent * (WIDTH * vector + lane) % 3])
        };
        Self {
            forward: Direction::new(prime, root),
            inverse: Direction::new(prime, prime.pow(root, order - 1)),
            cube_roots: CubeRoots {
                powers,
                twists: from_fn(|vector| [twist(vector, 1), twist(vector, 2)]),
            },
        }
    }
}

pub(super) struct Direction {
    prime: Prime,
    divisor: Divisor,
    /// Entry e is w\[2^e\], as a residue and centred.
    residues: Vec<u64>,
    roots: Vec<f64>,
    nodes: Growing<Lanes>,
    tails: Growing<Tail>,
}

impl Direction {
    /// `root` has order 2^30.
    fn new(prime: Prime, root: u64) -> Self {
        let squares = std::iter::successors(Some(root), |&root| Some(prime.mul(root, root)));
        let mut residues: Vec<u64> = squares.take(TWO_ADICITY as usize - 1).collect();
        residues.reverse();
        Self {
            prime,
            divisor: Divisor::new(prime.modulus),
            roots: residues.iter().map(|&root| prime.centred(root)).collect(),
            residues,
            nodes: Growing::new(),
            tails: Growing::new(),
        }
    }

    /// The factors for the first `points`, a power of two, of a level.
    pub(super) fn factors(&self, points: usize, cpu: Cpu) -> Factors<'_> {
        let vectors = points.div_ceil(8 * WIDTH);
        let nodes = self.nodes.at_least(vectors, |n| self.build_nodes(n, cpu));
        let tails = points.min(STORED_POINTS) / TAIL_POINTS;
        Factors {
            divisor: self.divisor,
            roots: &self.roots,
            nodes: nodes.as_flattened(),
            tails: self.tails.at_least(tails, |n| self.build_tails(n, cpu)),
        }
    }

    /// w\[j\], from its definition.
    fn factor(&self, j: usize) -> f64 {
        let bits = (0..self.residues.len()).filter(|bit| j >> bit & 1 == 1);
        let product = bits.fold(1, |all, bit| self.prime.mul(all, self.residues[bit]));
        self.prime.centred(product)
    }

    fn build_nodes(&self, vectors: usize, cpu: Cpu) -> Vec<Lanes> {
        let mut nodes = Vec::with_capacity(vectors);
        nodes.push(from_fn(|j| self.factor(j)));
        while nodes.len() < vectors {
            let known = nodes.len();
            let root = self.roots[(WIDTH * known).ilog2() as usize];
            nodes.extend_from_within(..);
            with_simd!(cpu, |simd| {
                for lanes in &mut nodes[known..] {
                    scale(Modular::new(simd, self.divisor), lanes, root);
                }
            });
        }
        nodes
    }

    fn build_tails(&self, count: usize, cpu: Cpu) -> Vec<Tail> {
        let mut tails = Vec::with_capacity(count);
        tails.push(Tail([
            from_fn(|j| self.factor(j)),
            from_fn(|j| self.factor(2 * j)),
            from_fn(|j| self.factor(2 * j + 1)),
        ]));
        while tails.len() < count {
            let known = tails.len();
            let bit = (WIDTH * known).ilog2() as usize;
            tails.extend_from_within(..);
            with_simd!(cpu, |simd| {
                let modular = Modular::new(simd, self.divisor);
                for Tail([parent, left, right]) in &mut tails[known..] {
                    scale(modular, parent, self.roots[bit]);
                    scale(modular, left, self.roots[bit + 1]);
                    scale(modular, right, self.roots[bit + 1]);
                }
            });
        }
        tails
    }
}

#[inline(always)]
fn scale<S: Simd>(modular: Modular<S>, lanes: &mut Lanes, factor: f64) {
    let simd = modular.simd;
    let product = modular.mul(simd.load(lanes), simd.splat(factor));
    *lanes = simd.lanes(modular.reduce(product));
}

/// Ever longer versions of one table, each built at its first use. Reading takes no lock.
struct Growing<T>([OnceLock<Vec<T>>; TWO_ADICITY as usize]);

impl<T> Growing<T> {
    /// Shorter tables are not worth a version of their own.
    const SHORTEST: usize = 16;

    fn new() -> Self {
        Self(from_fn(|_| OnceLock::new()))
    }

    /// A version with at least `length` entries, a power of two. `build` must not wait for other threads.
    fn at_least(&self, length: usize, build: impl FnOnce(usize) -> Vec<T>) -> &[T] {
        let length = length.max(Self::SHORTEST);
        let versions = &self.0[length.ilog2() as usize..];
        let built = versions.iter().find_map(OnceLock::get);
        built.unwrap_or_else(|| versions[0].get_or_init(|| build(length)))
    }
}
