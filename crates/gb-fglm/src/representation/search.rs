//! Finding a separating form, or testing a given one.

use dense_la::Kernel;

use super::{
    forms::{candidates, unit, with_form_as_basis},
    radical::{from_readings, of_variable},
    shape::{Univariate, read_off},
};
use crate::{basis::Basis, error::Error, options::Options};

/// A separating form, and what it gave.
pub(crate) struct Found<T> {
    /// Where no form was given, the indices of its coefficients for [`Field::nth`](ff::Field::nth).
    pub form: Vec<u64>,
    /// Its report has the dimension of the ideal's own quotient.
    pub univariate: Univariate<T>,
    /// Whether it came from the radical, which is another ideal.
    pub is_of_radical: bool,
}

/// The representation for `given`, or else for the last variable that serves, or else for a small form. The basis is not
/// checked.
pub(crate) fn search<F: Kernel>(
    basis: &Basis<F>,
    given: Option<&[F::Elem]>,
    options: &Options,
) -> Result<Found<F::Elem>, Error> {
    let field = basis.ring().field();
    let variables = basis.order.variable_count();
    let try_form = |basis: &Basis<F>, form: &[F::Elem]| {
        Ok::<_, Error>(read_off(&with_form_as_basis(basis, form)?, variables, options)?.univariate)
    };
    let found = |form, univariate, is_of_radical| Found {
        form,
        univariate,
        is_of_radical,
    };
    if let Some(form) = given
        && let Some(univariate) = try_form(basis, form)?
    {
        return Ok(found(Vec::new(), univariate, false));
    }

    let mut readings = Vec::new();
    for variable in (0..variables).rev() {
        let mut reading = of_variable(basis, variable, options)?;
        if let Some(univariate) = reading.univariate.take().filter(|_| given.is_none()) {
            return Ok(found(unit(variable, variables), univariate, false));
        }
        readings.push(reading);
    }
    readings.reverse();
    let radical = from_readings(basis, &readings, options)?;
    let dimension = basis.staircase(options)?.monomials().len();
    let of_radical = |form, mut univariate: Univariate<F::Elem>| {
        univariate.report.dimension = dimension;
        found(form, univariate, radical.is_some())
    };

    if let Some(form) = given {
        let univariate = radical
            .as_ref()
            .map(|radical| try_form(radical, form))
            .transpose()?
            .flatten();
        let refusal =
            "the form does not separate the solutions: it takes the same value at two of them";
        return Ok(of_radical(
            Vec::new(),
            univariate.ok_or(Error::Invalid(refusal.into()))?,
        ));
    }
    let reduced = radical.as_ref().unwrap_or(basis);
    let solutions = reduced.staircase(options)?.monomials().len();
    let separating = (0..variables)
        .rev()
        .filter(|&v| readings[v].squarefree.len() == solutions + 1);
    for form in separating
        .map(|v| unit(v, variables))
        .chain(candidates(field, variables))
    {
        let coefficients: Vec<_> = form.iter().map(|&index| field.nth(index)).collect();
        if let Some(univariate) = try_form(reduced, &coefficients)? {
            return Ok(of_radical(form, univariate));
        }
    }
    Err(Error::Unsupported(format!(
        "no linear form was found that separates the {solutions} solutions; over a field as small as this one, of {} \
         elements, there may be none",
        field.size()
    )))
}
