//! The radical of a zero-dimensional ideal.

use dense_la::Kernel;
use monomial::{Monomial, Order, Positions};

use super::{
    forms::{unit, with_form_as_basis},
    shape::{Reading, read_off},
};
use crate::{
    basis::Basis, error::Error, options::Options, polynomials::Polynomials, routes, task::Task,
};

/// A basis of the radical, in the same variables.
pub(crate) fn radical<F: Kernel>(basis: &Basis<F>, options: &Options) -> Result<Basis<F>, Error> {
    let variables = 0..basis.order.variable_count();
    let readings = variables.map(|variable| of_variable(basis, variable, options));
    let readings: Vec<_> = readings.collect::<Result<_, _>>()?;
    Ok(from_readings(basis, &readings, options)?.unwrap_or_else(|| basis.clone()))
}

/// What the lex basis says when the form is one variable.
pub(super) fn of_variable<F: Kernel>(
    basis: &Basis<F>,
    variable: usize,
    options: &Options,
) -> Result<Reading<F::Elem>, Error> {
    let variables = basis.order.variable_count();
    let field = basis.ring().field();
    let form: Vec<_> = unit(variable, variables)
        .into_iter()
        .map(|c| field.integer(c))
        .collect();
    read_off(&with_form_as_basis(basis, &form)?, variables, options)
}

/// The radical, from the reading for each variable; `None` if the ideal is radical already.
///
/// With the s_i the squarefree parts, p lies in the radical just when p·1 + Σ q_i·s_i = 0 in the quotient for some q_i. So
/// where the position of p outranks the others, the basis of those relations holds a basis of the radical.
pub(super) fn from_readings<F: Kernel>(
    basis: &Basis<F>,
    readings: &[Reading<F::Elem>],
    options: &Options,
) -> Result<Option<Basis<F>>, Error> {
    let ring = basis.ring();
    let mut elements: Vec<Vec<(Monomial, F::Elem)>> = Vec::new();
    for (variable, reading) in readings
        .iter()
        .enumerate()
        .filter(|(_, reading)| reading.has_multiple_root)
    {
        let powers = (0..).map(|power| Monomial::default().with_exponent(variable, power));
        elements.push(powers.zip(reading.squarefree.iter().copied()).collect());
    }
    let top = elements.len();
    if top == 0 {
        return Ok(None);
    }
    elements.push(vec![(Monomial::default(), ring.field().one())]);

    let grevlex = Order::grevlex(readings.len());
    let task = Task::Relations {
        basis,
        elements: &Polynomials::new(ring, 1, elements)?,
        order: &grevlex.clone().pot(Positions::Up),
    };
    let relations = routes::run(task, &options.clone().with_verify(false).with_border(false))?;
    let at_top = |element: usize| {
        let terms = relations
            .elements
            .terms(element)
            .take_while(|(monomial, _)| monomial.position() == top);
        terms
            .map(|(monomial, &value)| (monomial.with_position(0), value))
            .collect::<Vec<_>>()
    };
    let generators = (0..relations.elements.len())
        .map(at_top)
        .filter(|terms| !terms.is_empty());
    Basis::new(Polynomials::new(ring, 1, generators)?, &grevlex).map(Some)
}
