//! The whole computation over a finite field.

use std::time::Duration;

use dense_la::Kernel;
use monomial::{Monomial, Order};
use poly_la::{Modulus, Poly, PolyRing};

use super::{
    forms::with_form,
    problem::Problem,
    search::search,
    substitution::{Cleared, Factor, Target, refuted},
};
use crate::{
    basis::Basis, equations::through_basis, error::Error, options::Options,
    parametrization::Parametrization, polynomials::Polynomials, routes, solutions::Solutions,
    solve::derivative, task::Task,
};

pub(crate) fn parametrize<F: Kernel>(
    problem: &Problem<F>,
    options: &Options,
) -> Result<Parametrization<F>, Error> {
    let ring = problem.system.ring();
    let field = ring.field();
    let checked_search = |basis: &Basis<F>, options: &Options| {
        if options.verify {
            // The check is cheapest beside a conversion to lex.
            let target = &Order::lex(ring.variables().len());
            routes::run(
                Task::Convert { basis, target },
                &options.clone().with_border(false),
            )?;
        }
        search(basis, problem.form.as_deref(), options)
    };
    let (mut found, basis_time) = match problem.required_basis() {
        Some(basis) => (checked_search(&basis, options)?, Duration::ZERO),
        None => through_basis(&problem.system, options, &checked_search)?,
    };
    found.univariate.report.basis_time = basis_time;
    let chosen = || found.form.iter().map(|&index| field.nth(index)).collect();
    let result = Parametrization {
        ring: ring.clone(),
        form: problem.form.clone().unwrap_or_else(chosen),
        eliminant: found.univariate.eliminant,
        numerators: found.univariate.numerators,
        report: Some(found.univariate.report),
    };
    if options.certify && result.eliminant.len() > 1 {
        certify(&problem.system.equations, &result, options)?;
    }
    Ok(result)
}

/// Checks the equations and the definition of the form modulo the eliminant.
fn certify<F: Kernel>(
    equations: &Polynomials<F>,
    result: &Parametrization<F>,
    options: &Options,
) -> Result<(), Error> {
    let ring = PolyRing::new(result.ring.field(), &options.ctx);
    let eliminant = ring.poly(result.eliminant.clone());
    let modulus = ring.modulus(&eliminant);
    let list = with_form(equations, &result.form);
    for (index, element) in list
        .elements
        .iter()
        .enumerate()
        .filter(|(_, element)| !element.values.is_empty())
    {
        options
            .ctx
            .checkpoint("certifying", index as f64 / list.len() as f64)?;
        let mut residues = Residues {
            ring: &ring,
            modulus: &modulus,
            result,
            coefficients: &element.values,
        };
        if !Cleared::new(&list, index, Some(result.form.len()))
            .value(&mut residues)?
            .is_empty()
        {
            return Err(refuted(index, equations.len()));
        }
    }
    Ok(())
}

/// Polynomials modulo the eliminant.
struct Residues<'a, F: Kernel> {
    ring: &'a PolyRing<F>,
    modulus: &'a Modulus<F::Elem>,
    result: &'a Parametrization<F>,
    coefficients: &'a [F::Elem],
}

impl<F: Kernel> Target for Residues<'_, F> {
    type Value = Poly<F::Elem>;

    fn coefficient(&self, term: usize) -> Self::Value {
        self.ring.poly(vec![self.coefficients[term]])
    }

    fn add(&self, a: Self::Value, b: Self::Value) -> Self::Value {
        self.ring.add(&a, &b)
    }

    fn times_power(
        &mut self,
        mut value: Self::Value,
        factor: Factor,
        exponent: u64,
    ) -> Result<Self::Value, Error> {
        let ring = self.ring;
        ring.context()
            .clone()
            .quiet()
            .checkpoint("certifying", 0.0)?;
        let mut square = match factor {
            Factor::Numerator(variable) => ring.poly(self.result.numerators[variable].clone()),
            Factor::Denominator => derivative(ring, self.modulus.polynomial()),
            Factor::Parameter => ring.rem(ring.monomial(1), self.modulus),
        };
        for bit in 0..=exponent.ilog2() {
            if bit > 0 {
                square = ring.mul_mod(&square, &square, self.modulus);
            }
            if exponent >> bit & 1 == 1 {
                value = ring.mul_mod(&value, &square, self.modulus);
            }
        }
        Ok(value)
    }
}

/// The solutions, after substituting each into the equations if the options ask for that.
pub(crate) fn certify_points<F: Kernel>(
    equations: &Polynomials<F>,
    solutions: Solutions<F>,
    options: &Options,
) -> Result<Solutions<F>, Error> {
    let field = equations.ring.field();
    for (number, point) in solutions
        .points()
        .iter()
        .enumerate()
        .filter(|_| options.certify)
    {
        options.ctx.checkpoint(
            "certifying",
            number as f64 / solutions.points().len() as f64,
        )?;
        let power = |(variable, exponent): (usize, u32)| {
            field.pow(point[variable], &u64::from(exponent).into())
        };
        let product = |monomial: &Monomial| {
            monomial
                .powers()
                .map(power)
                .fold(field.one(), |a, b| field.mul(a, b))
        };
        let monomials: Vec<F::Elem> = equations.support.iter().map(product).collect();
        for (index, element) in equations.elements.iter().enumerate() {
            let terms = element
                .terms()
                .map(|(monomial, &c)| field.mul(c, monomials[monomial]));
            if !field.is_zero(terms.fold(field.zero(), |a, b| field.add(a, b))) {
                return Err(refuted(index, equations.len()));
            }
        }
    }
    Ok(solutions)
}
