//! Linear forms: the ones to try, and naming one by a new last variable.

use std::sync::Arc;

use dense_la::Kernel;
use ff::Sampler;
use monomial::{Monomial, Order};

use crate::{
    basis::Basis,
    domain::Domain,
    error::Error,
    polynomials::{Element, Polynomials},
};

/// Forms tried for each bound on the coefficients, before it doubles.
const TRIES_PER_BOUND: usize = 2;
/// Over a field of more than δ² elements, most forms separate δ solutions. Over a smaller one there may be none.
const TRIES: usize = 200;

/// Coefficients of forms in at least two variables, as indices for [`Field::nth`](ff::Field::nth). They start small, since
/// over Q each bit of them adds about D bits to the result. The list does not depend on a prime above 2^40.
pub(super) fn candidates<F: Kernel>(
    field: &F,
    variables: usize,
) -> impl Iterator<Item = Vec<u64>> + use<F> {
    let largest = field.size().to_u64().unwrap_or(u64::MAX).min(1 << 40);
    let mut sampler = Sampler::new(0);
    let candidate = move |number: usize| -> Vec<u64> {
        let bound = largest.min(4 << (number / TRIES_PER_BOUND).min(40));
        (0..variables).map(|_| sampler.below(bound)).collect()
    };
    let is_new = |form: &Vec<u64>| form.iter().filter(|&&c| c != 0).count() > 1;
    (0..TRIES).map(candidate).filter(is_new)
}

/// The form that is one variable.
pub(super) fn unit(variable: usize, variables: usize) -> Vec<u64> {
    (0..variables).map(|v| u64::from(v == variable)).collect()
}

/// Whether the form needs no new name.
pub(crate) fn is_last_variable<K: Domain>(field: &K, form: &[K::Value]) -> bool {
    let (last, others) = form.split_last().expect("a ring has a variable");
    *last == field.small(1) && others.iter().all(|c| field.vanishes(c))
}

/// The list with one more variable T, and the element T - form.
pub(crate) fn with_form<K: Domain>(list: &Polynomials<K>, form: &[K::Value]) -> Polynomials<K> {
    let field = list.ring.field();
    let mut support = list.support.to_vec();
    let mut index_of = |variable: usize| {
        let monomial = Monomial::default().times(variable);
        support
            .iter()
            .position(|known| *known == monomial)
            .unwrap_or_else(|| {
                support.push(monomial);
                support.len() - 1
            })
    };
    let coefficients = form
        .iter()
        .map(|c| field.negated(c))
        .chain([field.small(1)]);
    let terms = coefficients.enumerate().filter(|(_, c)| !field.vanishes(c));
    let definition: Element<_> = terms.map(|(variable, c)| (index_of(variable), c)).collect();

    let mut elements = list.elements.clone();
    elements.push(definition);
    Polynomials {
        ring: list.ring.with_another_variable(),
        rank: 1,
        support: Arc::from(support),
        elements,
    }
}

/// A basis whose last variable is the form. A new variable is made the largest, which keeps the staircase.
pub(crate) fn with_form_as_basis<K: Domain>(
    basis: &Basis<K>,
    form: &[K::Value],
) -> Result<Basis<K>, Error> {
    if is_last_variable(basis.ring().field(), form) {
        return Ok(basis.clone());
    }
    let mut rows = vec![vec![0; form.len()]];
    for row in basis.order.weight_matrix() {
        let weights = row.into_iter().map(i32::try_from).collect::<Result<_, _>>();
        rows.push(
            weights.map_err(|_| Error::Unsupported("the order's weights are past 2^31".into()))?,
        );
    }
    for (number, row) in rows.iter_mut().enumerate() {
        row.push(i32::from(number == 0));
    }
    Basis::new(with_form(&basis.elements, form), &Order::matrix(rows)?)
}
