//! A rational univariate representation with integer coefficients.

use std::sync::Arc;

use dashu_int::{IBig, UBig, ops::Gcd};
use dense_la::Context;
use multimodular::Fraction;
use real_roots::Polynomial;

use crate::{
    error::Error,
    fraction::{Rational, Rationals},
    parametrization::Parametrization,
    report::Report,
    ring::Ring,
};

/// At a root of the eliminant f, each variable is g/(c·f') for its g and c. All is in lowest terms, so it depends on the
/// solutions and the form alone, and not on the primes.
pub(super) struct Integral {
    pub form: Vec<Rational>,
    pub eliminant: Polynomial,
    pub numerators: Vec<(Polynomial, UBig)>,
    pub report: Report,
}

impl Integral {
    /// From the lower coefficients of the monic eliminant and then the numerators over its derivative, each with the
    /// highest power first.
    pub(super) fn new(
        form: Vec<Rational>,
        fractions: &[Fraction],
        report: Report,
        ctx: &Context,
    ) -> Self {
        let degree = fractions.len() / (form.len() + 1);
        let integers = |number: usize| {
            let (mut integers, denominator) =
                Fraction::over_one_denominator(&fractions[number * degree..][..degree]);
            integers.reverse();
            (integers, denominator)
        };
        let (mut lower, denominator) = integers(0);
        lower.push(denominator.clone().into());
        let mut eliminant = Polynomial::from_integers(lower);
        let leading = &denominator / eliminant.remove_content(UBig::ZERO);

        let numerators = ctx.map(1..=form.len(), |number| {
            let (integers, denominator) = integers(number);
            let common = (&leading).gcd(&denominator);
            let factor = &leading / &common;
            let mut numerator =
                Polynomial::from_integers(integers.into_iter().map(|c| c * &factor).collect());
            let denominator = denominator / common;
            let content = numerator.remove_content(denominator.clone());
            (numerator, denominator / content)
        });
        Self {
            form,
            eliminant,
            numerators,
            report,
        }
    }

    /// The number of distinct complex solutions.
    pub(super) fn degree(&self) -> usize {
        self.eliminant.integers().len() - 1
    }

    pub(super) fn into_parametrization(
        self,
        ring: &Ring<Rationals>,
        ctx: &Context,
    ) -> Result<Parametrization<Rationals>, Error> {
        let row = |polynomial: &Polynomial, denominator: &UBig, length: usize| {
            let denominator = Arc::new(denominator.clone());
            let integers = polynomial
                .integers()
                .iter()
                .cloned()
                .chain(std::iter::repeat(IBig::ZERO));
            Rational::in_lowest_terms(
                integers
                    .take(length)
                    .map(|c| (c, denominator.clone()))
                    .collect(),
                ctx,
            )
        };
        Ok(Parametrization {
            ring: ring.clone(),
            eliminant: row(&self.eliminant, &UBig::ONE, self.degree() + 1)?,
            numerators: self
                .numerators
                .iter()
                .map(|(g, c)| row(g, c, self.degree()))
                .collect::<Result<_, _>>()?,
            form: self.form,
            report: Some(self.report),
        })
    }
}
