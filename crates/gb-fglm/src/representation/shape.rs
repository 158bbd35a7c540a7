//! Reading a representation off a lex basis.

use dense_la::Kernel;
use monomial::Order;
use poly_la::{Poly, PolyRing};

use crate::{
    basis::Basis,
    error::Error,
    options::Options,
    report::Report,
    routes,
    solve::{derivative, squarefree_part},
    task::Task,
};

/// A monic squarefree f, and for each variable the numerator over f', with deg f coefficients. Constant terms come first.
#[derive(Clone, Debug)]
pub(crate) struct Univariate<T> {
    pub eliminant: Vec<T>,
    pub numerators: Vec<Vec<T>>,
    /// That of the conversion to lex.
    pub report: Report,
}

/// What the lex basis says of the last variable.
pub(crate) struct Reading<T> {
    /// The squarefree part of its minimal polynomial.
    pub squarefree: Poly<T>,
    /// Whether the minimal polynomial has a multiple root.
    pub has_multiple_root: bool,
    /// The representation, if the basis has the shape for it.
    pub univariate: Option<Univariate<T>>,
}

/// Tries to express the first `variables` variables in the last one. The basis is not checked.
pub(crate) fn read_off<F: Kernel>(
    basis: &Basis<F>,
    variables: usize,
    options: &Options,
) -> Result<Reading<F::Elem>, Error> {
    let field = basis.ring().field();
    let last = basis.order.variable_count() - 1;
    let target = &Order::lex(last + 1);
    let unchecked = options.clone().with_verify(false).with_border(false);
    let lex = routes::run(Task::Convert { basis, target }, &unchecked)?;
    let report = lex.report.expect("a route reports");

    let ring = PolyRing::new(field, &options.ctx);
    let powers: Vec<usize> = lex
        .elements
        .support
        .iter()
        .map(|m| m.exponent(last) as usize)
        .collect();
    let in_last = |element: usize, skipped: usize| {
        let mut coefficients = vec![field.zero(); report.dimension + 1];
        for (index, &value) in lex.elements.elements[element].terms().skip(skipped) {
            coefficients[powers[index]] = value;
        }
        ring.poly(coefficients)
    };
    let minimal = in_last(0, 0);
    let squarefree = squarefree_part(&ring, minimal.clone())?;
    let degree = squarefree.len() - 1;

    let numerators = || {
        if degree == 0 {
            return vec![Vec::new(); variables];
        }
        let modulus = ring.modulus(&squarefree);
        let slope = derivative(&ring, &squarefree);
        let negated_slope = ring.scale(&slope, field.neg(field.one()));
        let numerator = |variable: usize| {
            // The elements increase, so x - h(T) for the first variable comes last.
            let numerator = match variable == last {
                true => ring.rem(ring.poly([&[field.zero()], &slope[..]].concat()), &modulus),
                false => ring.mul_mod(
                    &ring.rem(in_last(last - variable, 1), &modulus),
                    &negated_slope,
                    &modulus,
                ),
            };
            let mut numerator = numerator.into_vec();
            numerator.resize(degree, field.zero());
            numerator
        };
        options.ctx.map(0..variables, numerator)
    };
    let univariate = (minimal.len() == report.dimension + 1).then(|| Univariate {
        eliminant: squarefree.to_vec(),
        numerators: numerators(),
        report,
    });
    Ok(Reading {
        has_multiple_root: squarefree.len() < minimal.len(),
        squarefree,
        univariate,
    })
}
