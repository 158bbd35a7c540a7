//! Lex and elimination orders, through the structure of K^D as a module over K[y].
//!
//! 1. The rows of y's matrix give [`relations`] on its chains. [`elimination`] trades short chains for fewer, longer ones
//!    by constant matrix products, and carries along the vectors of some y-free monomials, the [`seeds`].
//! 2. k random linear [`forms`], applied to each seed times the powers of y, give recurrent [`sequences`]: fractions over
//!    the minimal polynomial f of y. That maps the module to (K[y]/f)^k.
//! 3. The Hermite form of the seeds' images gives the [`staircase`]. If they span dimension D, the map is injective and
//!    the relations are exact. Otherwise the [`search`] draws more forms, or carries more seeds.
//!
//! Berthomieu, Neiger and Safey El Din take this view in "Faster change of order algorithm for Gröbner bases under shape
//! and stability assumptions". All choices of speed are in [`cost`](crate::cost).

mod bands;
mod elimination;
mod forms;
mod relations;
mod search;
mod seeds;
mod sequences;
mod staircase;

use dense_la::{Context, Kernel};

use crate::{Error, Problem, Rules};

/// The relations for an order that has a [chain variable](monomial::Order::chain_variable) y, with or without shape
/// position.
///
/// With t dense rows in the matrix of y, it takes at most about 0.7·tD² multiply-adds, and O(t²D) for long chains, in
/// O(tD) memory. Of the other matrices it needs only a few rows. The random choices are seeded, and the result is
/// certified. The cost grows with the number of invariant factors of y's matrix, and with the number of y-free monomials
/// in the result.
///
/// Returns `None` for any other order, and if D or the number of vectors is zero or y's matrix is not stored by rows.
///
/// # Errors
/// If the context stops it.
pub fn hermite<F: Kernel>(
    problem: &Problem<'_, F>,
    ctx: &Context,
) -> Result<Option<Rules<F::Elem>>, Error> {
    hermite_within(problem, f64::INFINITY, ctx)
}

/// The same, but `None` also once its estimate of its own work passes `budget` processor cycles.
#[doc(hidden)]
pub fn hermite_within<F: Kernel>(
    problem: &Problem<'_, F>,
    budget: f64,
    ctx: &Context,
) -> Result<Option<Rules<F::Elem>>, Error> {
    let rank = problem.vectors.rows();
    let is_empty = problem.dimension() == 0 || rank == 0;
    let Some(y) = problem.order.chain_variable(rank).filter(|_| !is_empty) else {
        return Ok(None);
    };
    match problem.action.operator(y, ctx)?.rows() {
        Some(rows) => search::run(problem, y, rows, budget, ctx),
        None => Ok(None),
    }
}
