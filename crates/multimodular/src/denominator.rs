//! The common denominator of many fractions, from fewer primes than any one of them needs.
//!
//! A fraction of H bits over H bits needs a modulus M of 2H bits. But k fractions a_i = n_i/d with one denominator give
//! the vector (d, n_1, …, n_k) in the lattice of all (x, y_1, …, y_k) with y_i ≡ x·a_i modulo M. That lattice has volume
//! M^k, so the vector stands out as unusually short once M has (1 + 1/k)·H bits (Bright and Storjohann, "Vector rational
//! number reconstruction", 2011). The k *probes* are random combinations of all the numbers to lift.
//!
//! A reduced basis is kept, and each new prime takes it to a sublattice. The change of basis has entries of the prime's
//! size, and is found by Lenstra, Lenstra and Lovász's reduction with floating-point lengths. Nothing here is trusted:
//! the outcome is only a guess, which the reconstruction tries.

use dashu_int::{
    IBig, UBig,
    ops::{BitTest, UnsignedAbs},
};
use ff::{Field, Fp64, Sampler};

use crate::{fraction::integer_residue, image::Packed};

/// The dimension of the largest lattice: one more than its probes.
const MAX_DIMENSION: usize = 9;
/// A vector is unusually short when it is this many bits below the lattice's typical length.
const SHORT_BITS: f64 = 8.0;
/// A reduction takes a few hundred rounds. One that takes this many has run out of precision.
const MAX_ROUNDS: usize = 20_000;

type Row<T> = [T; MAX_DIMENSION];

/// What a new prime showed.
pub(crate) enum Outcome {
    /// Nothing yet.
    Searching,
    /// The search is over, with or without a guess.
    Over(Option<UBig>),
}

pub(crate) struct Search {
    basis: Vec<Vec<IBig>>,
    modulus_bits: f64,
}

impl Search {
    /// The search for so many numbers; `None` if they are too few to repay it.
    pub(crate) fn new(numbers: usize) -> Option<Self> {
        // The reduction's cost grows like the cube of the dimension, and an image's cost with its length.
        let dimension = match numbers {
            0..16 => return None,
            16..1000 => 5,
            _ => MAX_DIMENSION,
        };
        let unit = |i: usize| (0..dimension).map(|j| IBig::from(i == j)).collect();
        Some(Self {
            basis: (0..dimension).map(unit).collect(),
            modulus_bits: 0.0,
        })
    }

    /// The bits of modulus that it needs for each bit of the numbers.
    pub(crate) fn overhead(&self) -> f64 {
        self.basis.len() as f64 / (self.basis.len() - 1) as f64
    }

    pub(crate) fn add_prime(&mut self, field: &Fp64, image: &Packed) -> Outcome {
        let dimension = self.basis.len();
        self.modulus_bits += (field.modulus() as f64).log2();
        let Some(rows) = self.sublattice(field, &probes(field, image, dimension)) else {
            return Outcome::Over(None);
        };

        let size = self
            .basis
            .iter()
            .flatten()
            .map(BitTest::bit_len)
            .max()
            .unwrap_or(0);
        let dropped = size.saturating_sub(100);
        let approximate = |row: &Vec<IBig>| {
            std::array::from_fn(|j| {
                row.get(j)
                    .map_or(0.0, |entry| (entry >> dropped).to_f64().value())
            })
        };
        let typical_bits = self.modulus_bits / self.overhead() - dropped as f64;
        let mut reduction = Reduction {
            old_basis: self.basis.iter().map(approximate).collect(),
            rows,
            short_square: (2.0 * (typical_bits - SHORT_BITS)).exp2(),
        };

        let entry = |row: &Row<i128>, j: usize| -> IBig {
            self.basis
                .iter()
                .zip(row)
                .map(|(old, &factor)| &old[j] * factor)
                .sum()
        };
        match reduction.run() {
            None => Outcome::Over(None),
            Some(Reduced::Short(row)) => {
                Outcome::Over(Some(entry(&row, 0).unsigned_abs()).filter(|guess| !guess.is_zero()))
            }
            Some(Reduced::Balanced) => {
                let vector = |row: &Row<i128>| (0..dimension).map(|j| entry(row, j)).collect();
                self.basis = reduction.rows.iter().map(vector).collect();
                Outcome::Searching
            }
        }
    }

    /// In terms of the old basis, a basis of the vectors that are proportional to `probes` modulo the prime.
    fn sublattice(&self, field: &Fp64, probes: &[u64]) -> Option<Vec<Row<i128>>> {
        let dimension = self.basis.len();
        let equation = |j: usize| {
            let column = self.basis.iter().map(|row| integer_residue(&row[j], field));
            column.chain([probes[j]]).collect()
        };
        let solution = solve(field, (0..dimension).map(equation).collect())?;
        let pivot = solution.iter().position(|&entry| entry != 0)?;
        let scale = field.inv(solution[pivot])?;
        let mut rows = vec![[0; MAX_DIMENSION]; dimension];
        for (j, &entry) in solution.iter().enumerate() {
            rows[j][j] = field.modulus().into();
            rows[pivot][j] = field.mul(entry, scale).into();
        }
        Some(rows)
    }
}

/// 1, and combinations of disjoint sets of the residues with small multipliers that are the same at every prime.
fn probes(field: &Fp64, image: &Packed, dimension: usize) -> Vec<u64> {
    let mut sampler = Sampler::new(0);
    let mut sums = vec![0u128; dimension];
    sums[0] = 1;
    for (index, probe) in (0..image.len()).zip((1..dimension).cycle()) {
        let multiplier = 1 + (sampler.word() >> 54);
        sums[probe] += u128::from(multiplier) * u128::from(image.residue(index));
    }
    sums.into_iter().map(|sum| field.reduce(sum)).collect()
}

/// The solution of a few equations, each followed by its right side.
fn solve(field: &Fp64, mut equations: Vec<Vec<u64>>) -> Option<Vec<u64>> {
    let count = equations.len();
    for i in 0..count {
        let pivot = (i..count).find(|&row| equations[row][i] != 0)?;
        equations.swap(i, pivot);
        let mut pivot = std::mem::take(&mut equations[i]);
        let scale = field.inv(pivot[i])?;
        pivot
            .iter_mut()
            .for_each(|entry| *entry = field.mul(*entry, scale));
        for equation in equations.iter_mut().filter(|equation| !equation.is_empty()) {
            let factor = equation[i];
            for j in i..=count {
                equation[j] = field.sub(equation[j], field.mul(factor, pivot[j]));
            }
        }
        equations[i] = pivot;
    }
    Some(equations.iter().map(|equation| equation[count]).collect())
}

enum Reduced {
    Balanced,
    Short(Row<i128>),
}

/// Exact combinations of a basis that is nearly orthogonal, so that their floating-point values are accurate.
struct Reduction {
    old_basis: Vec<Row<f64>>,
    rows: Vec<Row<i128>>,
    /// The squared length below which a vector is unusually short.
    short_square: f64,
}

impl Reduction {
    /// `None` if the precision runs out.
    fn run(&mut self) -> Option<Reduced> {
        /// Lovász's constant.
        const DELTA: f64 = 0.75;
        /// A little over one half, so that rounding errors cannot make the reduction cycle.
        const ETA: f64 = 0.55;
        let mut orthogonal = [[0.0; MAX_DIMENSION]; MAX_DIMENSION];
        let mut squares = [0.0; MAX_DIMENSION];
        let mut projections = [[0.0; MAX_DIMENSION]; MAX_DIMENSION];
        let mut k = 0;
        for _ in 0..MAX_ROUNDS {
            if k == self.rows.len() {
                return Some(Reduced::Balanced);
            }
            let mut vector = [0.0; MAX_DIMENSION];
            for (old, &factor) in self.old_basis.iter().zip(&self.rows[k]) {
                add_multiple(&mut vector, to_float(factor), old);
            }
            if dot(&vector, &vector) < self.short_square {
                return Some(Reduced::Short(self.rows[k]));
            }

            let mut own = [0.0; MAX_DIMENSION];
            for j in 0..k {
                own[j] = dot(&vector, &orthogonal[j]) / squares[j];
                add_multiple(&mut vector, -own[j], &orthogonal[j]);
            }
            let mut largest: f64 = 0.0;
            for j in (0..k).rev() {
                if own[j].abs() > ETA {
                    let multiple = (own[j] + 0.5f64.copysign(own[j])) as i64;
                    self.subtract(k, multiple, j)?;
                    add_multiple(&mut own, -(multiple as f64), &projections[j]);
                    largest = largest.max((multiple as f64).abs());
                }
            }
            // A large multiple cancels leading digits, so the row is measured again.
            if largest > 1000.0 {
                continue;
            }

            own[k] = 1.0;
            projections[k] = own;
            orthogonal[k] = vector;
            squares[k] = dot(&vector, &vector);
            if k > 0 && squares[k] < (DELTA - own[k - 1].powi(2)) * squares[k - 1] {
                self.rows.swap(k - 1, k);
                k -= 1;
            } else {
                k += 1;
            }
        }
        None
    }

    fn subtract(&mut self, target: usize, multiple: i64, source: usize) -> Option<()> {
        for j in 0..self.rows.len() {
            let term = self.rows[source][j].checked_mul(multiple.into())?;
            self.rows[target][j] = self.rows[target][j].checked_sub(term)?;
        }
        Some(())
    }
}

/// Most entries fit a word, whose conversion is a single instruction.
fn to_float(n: i128) -> f64 {
    #[cold]
    fn wide(n: i128) -> f64 {
        n as f64
    }
    i64::try_from(n).map_or_else(|_| wide(n), |word| word as f64)
}

fn dot(a: &Row<f64>, b: &Row<f64>) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

fn add_multiple(target: &mut Row<f64>, factor: f64, source: &Row<f64>) {
    target
        .iter_mut()
        .zip(source)
        .for_each(|(target, source)| *target += factor * source);
}
