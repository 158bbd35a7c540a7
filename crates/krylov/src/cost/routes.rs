//! What the choice among routes rests on.
//!
//! The thresholds are crossovers. To measure them again, time `fglm convert --stats` with `--algorithm structured` and
//! `--algorithm classical` on random systems of growing size, or run `cargo xtask bench`.

use dense_la::Kernel;

use super::popov::{Costs, Walk};

/// The least dimension at which each route beats the simpler ones.
pub const BATCHED_FROM: usize = 48;
pub const POPOV_FROM: usize = 256;
pub const SPARSE_FROM: usize = 256;
pub const HERMITE_FROM: usize = 400;

/// The Hermite route follows a linear form for each invariant factor. From this many, exchanging bases is faster.
pub const MANY_FACTORS: usize = 12;

/// Two conversions beat one if each has this many times fewer rows.
pub const DETOUR_GAIN: usize = 4;

/// The batched route holds its vectors, their factorisation, and room to grow.
pub(crate) const BATCHED_COPIES: f64 = 2.5;

/// A problem, as far as the choice goes.
#[derive(Clone, Copy, Debug)]
pub struct Size {
    pub dimension: usize,
    /// The number of vectors.
    pub rank: usize,
    pub variables: usize,
    /// Those of the target's smallest variable.
    pub dense_rows: usize,
    /// Whether the target takes the powers of that variable one after the other, as lex does.
    pub is_sequential: bool,
}

impl Size {
    /// The cycles of the batched route: a product by the dense rows for each monomial, and an elimination.
    pub fn batched_cycles<F: Kernel>(&self, field: &F) -> f64 {
        /// A third of D³, at four fifths of the rate of a square product.
        const ELIMINATION: f64 = 0.4;
        /// Copying and packing an entry costs as much as this many multiply-adds.
        const HANDLING: f64 = 200.0;
        /// A product by one vector is bound by memory: about this many cycles a byte.
        const STREAMING: f64 = 0.075;
        let product = field.cycles_per_product();
        let dense_entry = if self.is_sequential {
            (2.5 * product).max(STREAMING * size_of::<F::Elem>() as f64)
        } else {
            1.25 * product
        };
        let dimension = self.dimension as f64;
        let elimination = (ELIMINATION * dimension + HANDLING) * product;
        (dense_entry * self.dense_rows as f64 + elimination) * dimension * dimension
    }

    /// Whether the batched route beats the Popov route where the Hermite route has given way, as on cyclic-7. The
    /// staircase is then irregular and takes several attempts, which pay only with long chains or a large dimension.
    pub fn is_small_for_restarts(&self) -> bool {
        const DIMENSION: usize = 2000;
        const CHAIN_LENGTH: usize = 16;
        self.dimension < DIMENSION.min(CHAIN_LENGTH * self.dense_rows)
    }

    /// The elements that the batched route holds.
    pub fn batched_elements(&self) -> f64 {
        BATCHED_COPIES * (self.dimension as f64).powi(2)
    }

    /// The cycles of the Popov route on a sequential target, if few monomials are free of its smallest variable.
    pub fn sequential_popov_cycles<F: Kernel>(&self, field: &F) -> f64 {
        let walk = Walk {
            dimension: self.dimension,
            exchanges: self.dimension,
            chains: self.dense_rows,
            generators: self.rank * self.variables,
            growing: 1,
        };
        Costs::new(field).walk(walk, false)
    }
}
