//! What every engine does.

use dense_la::{MatMut, MatRef};

use crate::{
    Error,
    matrix::{Matrix, Row},
};

/// What the lanes of a pass start from.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Load<'a> {
    /// One of these rows each.
    Sources(&'a [Row]),
    /// A random combination of these rows each.
    Random { sources: &'a [Row], seed: u64 },
}

/// The numbers of rows that a pass takes without waste: multiples of `step`, up to `most`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Lanes {
    pub(crate) step: usize,
    pub(crate) most: usize,
    /// The logarithm to base 2 of the number of values that a random weight takes.
    pub(crate) random_bits: f64,
}

impl Lanes {
    /// The rows in each pass, if `threads` share `rows`.
    pub(crate) fn height(self, rows: usize, threads: usize) -> usize {
        rows.div_ceil(threads)
            .next_multiple_of(self.step)
            .clamp(self.step, self.most)
    }
}

pub(crate) trait Engine<T>: Send + Sync {
    fn lanes(&self) -> Lanes;

    /// Stores the coefficients of a family in the engine's own form.
    fn pack(&mut self, family: usize, coefficients: MatRef<'_, T>) -> Result<(), Error>;

    /// Checks that passes over `matrix` fit the engine and the memory.
    fn admit(&self, matrix: &Matrix) -> Result<(), Error>;

    /// One pass. Each row of `out` is a lane, on the free columns.
    fn reduce(&self, matrix: &Matrix, load: Load<'_>, out: MatMut<'_, T>);
}

/// Puts `packed` at `index`, with defaults in any gap before it.
pub(super) fn store<P: Default>(families: &mut Vec<P>, index: usize, packed: P) {
    if families.len() <= index {
        families.resize_with(index + 1, P::default);
    }
    families[index] = packed;
}
