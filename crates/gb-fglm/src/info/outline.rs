//! The figures of a staircase that decide a conversion's cost.

use monomial::{Chains, Staircase};

#[derive(Clone, Debug)]
pub(super) struct Outline {
    pub dimension: usize,
    /// For each variable.
    pub dense_rows: Vec<usize>,
    pub border: usize,
    pub is_stable: bool,
}

impl Outline {
    pub(super) fn of_staircase(staircase: &Staircase) -> Self {
        let variables = 0..staircase.order().variable_count();
        Self {
            dimension: staircase.monomials().len(),
            dense_rows: variables.map(|v| staircase.dense_rows(v)).collect(),
            border: staircase.border().len(),
            is_stable: staircase.is_stable(),
        }
    }

    pub(super) fn of_chains(chains: &Chains) -> Self {
        let variables = 0..chains.base().order().variable_count();
        Self {
            dimension: chains.dimension(),
            dense_rows: variables.map(|v| chains.dense_rows(v)).collect(),
            border: chains.border_size(),
            is_stable: chains.is_stable(),
        }
    }
}
