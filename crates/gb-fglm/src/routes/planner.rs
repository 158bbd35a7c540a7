//! The choice of a route, from the staircase and the orders. The thresholds are measured crossovers.

use dense_la::Kernel;
use monomial::{Order, Staircase};

use crate::{Algorithm, Basis, Domain, Options, Route};

/// The least dimension at which each route beats the simpler ones.
const BATCHED_FROM: usize = 48;
const SPARSE_FROM: usize = 256;
const HERMITE_FROM: usize = 400;

fn is_fast(algorithm: Algorithm) -> bool {
    matches!(algorithm, Algorithm::Auto | Algorithm::Structured)
}

/// A route that converts `basis` without dense matrices, if one is worth trying.
pub(crate) fn shortcut<K: Domain>(
    basis: &Basis<K>,
    target: &Order,
    dimension: usize,
    algorithm: Algorithm,
) -> Option<Route> {
    match is_fast(algorithm) {
        true if basis.keeps_leading_monomials(target) => Some(Route::Reorder),
        true if dimension >= SPARSE_FROM && basis.is_sparse() => Some(Route::Sparse),
        _ => None,
    }
}

/// The route to try first, for this dimension, number of dense rows of the smallest variable, and number of vectors.
pub(crate) fn route(
    order: &Order,
    [dimension, dense_rows, rank]: [usize; 3],
    algorithm: Algorithm,
) -> Route {
    let forced = algorithm == Algorithm::Structured;
    match algorithm {
        Algorithm::Classical => Route::Classical,
        Algorithm::Doubling => Route::Doubling,
        _ if order.chain_variable(rank).is_some() && (forced || dimension >= HERMITE_FROM) => {
            Route::Hermite
        }
        // Approximant bases cost about 1000·(m + t)² operations for each dimension, against D²/3.
        _ if order.variable_count() == 1
            && (forced && dense_rows + rank <= 64 || dimension >= 50 * (rank + dense_rows)) =>
        {
            Route::Popov
        }
        _ if forced || dimension >= BATCHED_FROM => Route::Batched,
        _ => Route::Classical,
    }
}

/// Whether to check the input after converting it. With two variables the other matrix comes nearly free.
pub(crate) fn checks_by_result(
    target: &Order,
    [dimension, rank]: [usize; 2],
    algorithm: Algorithm,
) -> bool {
    let worth_it = algorithm == Algorithm::Structured
        || dimension >= HERMITE_FROM && target.variable_count() > 2;
    is_fast(algorithm) && rank == 1 && target.chain_variable(rank).is_some() && worth_it
}

/// The cycles that the Hermite route may spend: what the batched one would, if it fits in memory.
pub(crate) fn budget<F: Kernel>(
    field: &F,
    [dimension, dense_rows]: [usize; 2],
    options: &Options,
) -> f64 {
    let (d, t) = (dimension as f64, dense_rows as f64);
    let batched = (2.5 * t + 0.4 * d + 200.0) * d * d * field.cycles_per_product();
    match options.algorithm {
        _ if options
            .ctx
            .check_memory(2.5 * d * d * size_of::<F::Elem>() as f64)
            .is_err() =>
        {
            f64::INFINITY
        }
        // Enough for any small case, yet finite for a large one with many invariant factors.
        Algorithm::Structured => 10.0 * batched + 1e10,
        _ => batched,
    }
}

/// About how many bytes a conversion takes.
pub(crate) fn memory(
    route: Route,
    staircase: &Staircase,
    dense_rows: usize,
    element_bytes: usize,
) -> f64 {
    let (d, border) = (
        staircase.monomials().len() as f64,
        staircase.border().len() as f64,
    );
    let rows = match route {
        Route::Reorder | Route::Sparse => 8.0,
        Route::Hermite | Route::Popov | Route::Norms | Route::Lifting => {
            8.0 * dense_rows as f64 + if staircase.is_stable() { 50.0 } else { border }
        }
        Route::Batched | Route::Classical => 2.5 * d + 2.0 * border,
        Route::Doubling => 8.0 * d + 2.0 * border,
    };
    rows * d * element_bytes as f64 + 250.0 * (d + border)
}
