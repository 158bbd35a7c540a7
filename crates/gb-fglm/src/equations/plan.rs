//! Which way to the basis is cheapest. No coefficient is read here.

use monomial::{Monomial, Order};
use rustc_hash::FxHashSet;

use super::size::quotient_dimension;
use crate::{basis::Basis, domain::Domain, polynomials::Polynomials};

/// Up to this dimension, dense work in the quotient takes milliseconds.
const SMALL_DIMENSION: usize = 1000;

/// A basis is sparse if its quotient has this many monomials for each of its terms.
const SPARSE_FROM: usize = 16;

/// Past this many variables, an order's square matrix of weights is too large to ask for.
const MOST_VARIABLES_FOR_WEIGHTS: usize = 2000;

/// Whether F4 should work in `target` itself, and not in grevlex first.
pub(crate) fn is_direct<K: Domain>(equations: &Polynomials<K>, target: &Order) -> bool {
    let elements: Vec<&[u32]> = equations
        .elements
        .iter()
        .map(|element| &element.indices[..])
        .collect();
    suits_f4(&equations.support, &elements, equations.rank, target)
}

/// That is so in grevlex for any ranking of the variables. It is so in another order by degree if the equations are
/// homogeneous for that degree, or too few for a finite quotient.
fn suits_f4(support: &[Monomial], elements: &[&[u32]], rank: usize, target: &Order) -> bool {
    let variables = target.variable_count();
    if rank > 1 && target.is_position_first() {
        return false;
    }
    if variables > MOST_VARIABLES_FOR_WEIGHTS {
        return *target == Order::grevlex(variables);
    }
    let rows = target.weight_matrix();
    let weights = &rows[0];
    if weights.iter().any(|&weight| weight <= 0) {
        return false;
    }

    let is_reverse = |row: &Vec<i64>| row.iter().filter(|&&entry| entry != 0).eq([&-1]);
    let is_grevlex =
        weights.iter().all(|&weight| weight == weights[0]) && rows[1..].iter().all(is_reverse);
    let degree = |&index: &u32| {
        let powers = support[index as usize].powers();
        powers
            .map(|(variable, exponent)| i128::from(weights[variable]) * i128::from(exponent))
            .sum::<i128>()
    };
    let is_homogeneous = |indices: &&[u32]| {
        indices
            .windows(2)
            .all(|pair| degree(&pair[0]) == degree(&pair[1]))
    };
    is_grevlex || elements.len() < variables || elements.iter().all(is_homogeneous)
}

/// Whether the quotient is infinite, or far larger than the basis, so that dense vectors in it would be wasteful.
pub(super) fn is_sparse<K: Domain>(basis: &Basis<K>) -> bool {
    let terms: usize = basis
        .elements
        .elements
        .iter()
        .map(|element| element.indices.len())
        .sum();
    quotient_dimension(basis)
        .is_none_or(|dimension| dimension > SMALL_DIMENSION.max(SPARSE_FROM * terms))
}

/// Whether converting a basis beats F4 on it, which may be [direct](is_direct).
pub(crate) fn is_worth_converting<K: Domain>(basis: &Basis<K>, is_direct: bool) -> bool {
    !(is_direct && is_sparse(basis)) && quotient_dimension(basis).is_some()
}

/// Whether to check a list that is only hinted to be a basis. Raw equations often share leading monomials, and with field
/// equations those can claim a huge quotient, in which the check would take far longer than F4.
pub(crate) fn is_worth_checking<K: Domain>(claimed: &Basis<K>) -> bool {
    let mut seen = FxHashSet::default();
    claimed.leading().all(|(_, monomial)| seen.insert(monomial)) || !is_sparse(claimed)
}
