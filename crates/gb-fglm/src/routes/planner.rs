//! The choice of a route, from the staircase and the orders. Its figures come from `krylov::cost`.

use dense_la::{Kernel, ff::Fp32};
use krylov::{
    Forecast,
    cost::routes::{BATCHED_FROM, HERMITE_FROM, MANY_FACTORS, POPOV_FROM, SPARSE_FROM, Size},
};
use monomial::Order;

use super::detour::Detour;
use crate::{Algorithm, Basis, Domain, Options, Route};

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

/// The size of a problem with `rank` vectors; `dense_rows` tells them for a variable.
pub(crate) fn size(
    order: &Order,
    dimension: usize,
    rank: usize,
    dense_rows: impl Fn(usize) -> usize,
) -> Size {
    Size {
        dimension,
        rank,
        variables: order.variable_count(),
        dense_rows: order.ranking().last().map_or(0, |&y| dense_rows(y)),
        is_sequential: order.chain_variable(rank).is_some(),
    }
}

/// A lower bound on the number of invariant factors of the target's smallest variable y. An element of degree d in y
/// alone bounds the degree of each by d.
pub(crate) fn least_factors<K: Domain>(
    basis: &Basis<K>,
    target: &Order,
    dimension: usize,
) -> usize {
    let Some(y) = target.ranking().pop().filter(|_| basis.elements.rank == 1) else {
        return 1;
    };
    let is_in_y_alone = |&(element, _): &(usize, _)| {
        let mut monomials = basis.elements.terms(element).map(|(monomial, _)| monomial);
        monomials.all(|monomial| monomial.degree() == u64::from(monomial.exponent(y)))
    };
    let degrees = basis
        .leading()
        .filter(is_in_y_alone)
        .map(|(_, m)| m.exponent(y));
    degrees
        .min()
        .map_or(1, |degree| dimension / degree.max(1) as usize)
}

/// The routes to try in turn. Each may give way to the next, except the last.
pub(crate) fn routes(size: Size, least_factors: usize, algorithm: Algorithm) -> Vec<Route> {
    let reaches = |threshold| algorithm == Algorithm::Structured || size.dimension >= threshold;
    let suits_hermite = size.is_sequential && least_factors < MANY_FACTORS;
    match algorithm {
        Algorithm::Classical => vec![Route::Classical],
        Algorithm::Doubling => vec![Route::Doubling],
        _ if suits_hermite && reaches(HERMITE_FROM) => {
            vec![Route::Hermite, Route::Popov, Route::Batched]
        }
        _ if reaches(POPOV_FROM) => vec![Route::Popov, Route::Batched],
        _ if reaches(BATCHED_FROM) => vec![Route::Batched],
        _ => vec![Route::Classical],
    }
}

/// Whether to check the input by its result. With two variables the other matrix comes nearly free.
pub(crate) fn checks_by_result(size: Size, algorithm: Algorithm) -> bool {
    let is_worth_it =
        algorithm == Algorithm::Structured || size.dimension >= HERMITE_FROM && size.variables > 2;
    is_fast(algorithm) && size.rank == 1 && size.is_sequential && is_worth_it
}

/// The cycles that one of the `routes` may spend: what those after it would.
pub(crate) fn budget<F: Kernel>(
    route: Route,
    routes: &[Route],
    field: &F,
    size: Size,
    options: &Options,
) -> f64 {
    let batched_bytes = size.batched_elements() * size_of::<F::Elem>() as f64;
    let follows_hermite = route == Route::Popov && routes.contains(&Route::Hermite);
    let mut cycles = match options.ctx.check_memory(batched_bytes) {
        Ok(()) if follows_hermite && size.is_small_for_restarts() => 0.0,
        Ok(()) => size.batched_cycles(field),
        Err(_) => f64::INFINITY,
    };
    if route == Route::Hermite {
        // That estimate is for the fewest generators, and a problem that is hard for this route has more.
        cycles = cycles.min(2.0 * size.sequential_popov_cycles(field));
    }
    forced(cycles, options.algorithm)
}

/// A budget that is enough for any small case when the fast routes are asked for, yet finite for a large one.
fn forced(cycles: f64, algorithm: Algorithm) -> f64 {
    match algorithm {
        Algorithm::Structured => 10.0 * cycles + 1e10,
        _ => cycles,
    }
}

/// The route that a conversion will probably take, and what it needs.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Prediction {
    pub route: Route,
    /// The field elements that the route holds, with its result but without the quotient's normal forms.
    pub elements: f64,
}

/// For converting `basis`, whose quotient has this dimension and these numbers of dense rows, variable by variable.
pub(crate) fn predict<K: Domain>(
    basis: &Basis<K>,
    target: &Order,
    dimension: usize,
    dense_rows: &[usize],
    algorithm: Algorithm,
) -> Prediction {
    let rank = basis.elements.rank;
    let mut size = size(target, dimension, rank, |variable| dense_rows[variable]);
    let holding = |route, rows: usize| Prediction {
        route,
        elements: rows as f64 * dimension as f64,
    };
    if let Some(detour) = Detour::new(basis, target, rank, algorithm) {
        // The second leg starts from about as many chains as the first has generators.
        size.dense_rows = detour.forecast.rows();
        return holding(
            routes(size, 1, algorithm)[0],
            hermite_rows(size) + size.dense_rows,
        );
    }
    if let Some(route) = shortcut(basis, target, dimension, algorithm) {
        return holding(route, 8);
    }
    let least_factors = least_factors(basis, target, dimension);
    let route = routes(size, least_factors, algorithm)[0];
    if route == Route::Popov {
        // The choice is nearly the same over every field.
        let field = Fp32::new(1073741827).expect("it is prime");
        let budget = forced(size.batched_cycles(&field), algorithm);
        let forecast = Forecast::new(target, rank, dimension, dense_rows, least_factors);
        if let Some(forecast) = forecast.filter(|forecast| forecast.cycles_over(&field) <= budget) {
            let elements = forecast.elements_over(&field);
            return Prediction { route, elements };
        }
    }
    match route {
        Route::Hermite => holding(route, hermite_rows(size)),
        Route::Doubling => holding(route, 8 * dimension),
        Route::Classical => holding(route, 2 * dimension),
        _ => Prediction {
            route: Route::Batched,
            elements: size.batched_elements(),
        },
    }
}

/// The Hermite route holds the dense rows in several forms, and a few dozen long polynomials.
fn hermite_rows(size: Size) -> usize {
    8 * size.dense_rows + 50
}
