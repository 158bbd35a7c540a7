//! Lists of polynomials into and out of the crate `f4`.

use std::time::{Duration, Instant};

use dense_la::{Context, Kernel};
use f4::Shape;
use monomial::Order;

use super::{high_degree, size::quotient_dimension};
use crate::{
    basis::{Basis, Kind},
    domain::Domain,
    error::Error,
    polynomials::{Element, Polynomials},
    report::{Report, Route},
    ring::Ring,
    saved::Step,
};

/// The monomials of a list.
pub(crate) fn shape_of<K: Domain>(list: &Polynomials<K>) -> Shape {
    let elements = list.elements.iter().map(|element| element.indices.clone());
    Shape::new(list.rank, list.support.to_vec(), elements.collect())
}

/// A result of F4 as a basis, without its zero terms.
fn basis_from<K: Domain>(
    ring: &Ring<K>,
    order: &Order,
    shape: Shape,
    coefficients: Vec<Vec<K::Value>>,
) -> Basis<K> {
    let field = ring.field();
    let element = |(mut indices, mut values): (Vec<u32>, Vec<K::Value>)| {
        if values.iter().any(|value| field.vanishes(value)) {
            let mut kept = values.iter().map(|value| !field.vanishes(value));
            indices.retain(|_| kept.next() == Some(true));
            values.retain(|value| !field.vanishes(value));
        }
        Element { indices, values }
    };
    let rank = shape.rank();
    let (support, elements) = shape.into_parts();
    let elements = Polynomials {
        ring: ring.clone(),
        rank,
        support: support.into(),
        elements: elements
            .into_iter()
            .zip(coefficients)
            .map(element)
            .collect(),
    };
    Basis::of_sorted(elements, order, Kind::Reduced)
}

/// Names the variable in an error of F4.
pub(crate) fn from_f4(error: f4::Error, names: &[String]) -> Error {
    match error {
        f4::Error::Overflow {
            variable: Some(variable),
            ..
        } => Error::Unsupported(format!(
            "an exponent of {} reaches the limit of 2^31 on the way to the basis",
            names[variable]
        )),
        f4::Error::Order(error) => error.into(),
        f4::Error::Stopped(error) => error.into(),
        other => Error::Unsupported(other.to_string()),
    }
}

/// The reduced basis by F4 alone. It has a report if its quotient is finite.
pub(crate) fn by_f4<F: Kernel>(
    list: &Polynomials<F>,
    order: &Order,
    ctx: &Context,
) -> Result<Basis<F>, Error> {
    let step = Step {
        name: "basis",
        describe: &|description| {
            description.polynomials(list);
            description.order(order, list.ring.variables(), list.rank);
        },
        ring: &list.ring,
        order,
    };
    step.run(ctx, &|ctx| compute(list, order, ctx))
}

/// Generators of the same ideal or module without those of very high degree, where that is possible and pays.
fn with_low_degrees<F: Kernel>(
    list: &Polynomials<F>,
    order: &Order,
    ctx: &Context,
) -> Result<Option<Polynomials<F>>, Error> {
    // In another order, the basis of a part of the equations may be far harder than that of all.
    let is_grevlex = *order == Order::grevlex(order.variable_count());
    match is_grevlex.then(|| high_degree::split(list)).flatten() {
        Some([low, high]) => high_degree::reduced(&by_f4(&low, order, ctx)?, &high, ctx),
        None => Ok(None),
    }
}

fn compute<F: Kernel>(
    list: &Polynomials<F>,
    order: &Order,
    ctx: &Context,
) -> Result<Basis<F>, Error> {
    let start = Instant::now();
    let lowered = with_low_degrees(list, order, ctx)?;
    let list = lowered.as_ref().unwrap_or(list);
    let coefficients: Vec<_> = list
        .elements
        .iter()
        .map(|element| element.values.clone())
        .collect();
    let result = f4::groebner_basis(
        list.ring.field(),
        &shape_of(list),
        &coefficients,
        order,
        ctx,
    );
    let (shape, coefficients) = result.map_err(|error| from_f4(error, list.ring.variables()))?;

    let mut basis = basis_from(&list.ring, order, shape, coefficients);
    basis.report = quotient_dimension(&basis).map(|dimension| Report {
        dimension,
        route: Route::F4,
        verify_time: Duration::ZERO,
        basis_time: start.elapsed(),
    });
    Ok(basis)
}
