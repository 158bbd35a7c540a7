//! Lifting a rational univariate representation. Its numbers are about D times shorter than those of the lex basis.

use std::sync::Arc;

use ff::{Fp32, Fp64};
use monomial::Order;
use multimodular::Image;

use super::{
    certificate::certify,
    driver::{self, Fingerprint, Plan, prime_bits_for},
    integral::Integral,
    numbers::{Numbers, WordField},
    source::{Source, TRACE_PRIME_BITS, full_basis},
};
use crate::{
    basis::Basis,
    equations,
    error::Error,
    fraction::{Rational, Rationals},
    options::Options,
    parametrization::Parametrization,
    polynomials::Polynomials,
    representation::{
        Coordinates, Problem, SEQUENCE_PRIME_BITS, Univariate, by_sequences, is_last_variable,
        radical, read_off, search, with_form, with_form_as_basis,
    },
    routes,
    task::Task,
};

/// A wrong result passes a witness with probability below 2^-61 for each bit of its numbers. Up to this many bits one
/// witness keeps that far below 2^-40, and beyond it a second costs little beside the other primes.
const ONE_WITNESS_BITS: f64 = 16384.0;

pub(crate) fn parametrize(
    problem: &Problem<Rationals>,
    options: &Options,
) -> Result<Parametrization<Rationals>, Error> {
    lift(problem, options)?.into_parametrization(problem.system.ring(), &options.ctx)
}

pub(super) fn lift(problem: &Problem<Rationals>, options: &Options) -> Result<Integral, Error> {
    let equations = &problem.system.equations;
    let seed = Fingerprint::new("representation")
        .with_list(equations)
        .with(&problem.form)
        .seed();
    let options = &options.clone().with_border(false);
    let (plan, fractions) = driver::lift(
        seed,
        &|field, options| UnivariatePlan::learn(problem, field, options),
        options,
    )?;
    let mut report = plan.first.report;
    report.basis_time += plan.source.replay_time(options);
    let result = Integral::new(plan.form, &fractions, report, &options.ctx);
    options.ctx.note(|| {
        let bits = result
            .eliminant
            .integers()
            .iter()
            .map(dashu_int::ops::BitTest::bit_len)
            .max()
            .unwrap_or(0);
        format!(
            "the eliminant has degree {} and {bits} bits; {:.0} were expected",
            result.degree(),
            plan.expected_bits
        )
    });
    if options.certify {
        certify(equations, &result, &options.ctx)?;
    }
    Ok(result)
}

struct UnivariatePlan {
    /// Bases whose last variable is the form.
    source: Source,
    form: Vec<Rational>,
    /// Whether only their radicals have the shape from which the representation is read.
    needs_radical: bool,
    first: Univariate<u64>,
    expected_bits: f64,
}

impl UnivariatePlan {
    fn learn(
        problem: &Problem<Rationals>,
        field: &Fp64,
        options: &Options,
    ) -> Result<Option<Self>, Error> {
        let given = problem
            .form
            .as_ref()
            .map(|form| Numbers::new(form).residues(field));
        if given == Some(None) {
            return Ok(None);
        }
        let Some(start) = Start::new(problem, field, options)? else {
            return Ok(None);
        };
        let options = &options.clone().with_verify(false);
        let mut found = search(&start.basis, given.flatten().as_deref(), options)?;
        let chosen = || {
            found
                .form
                .iter()
                .map(|&c| Rational::from(c as i64))
                .collect()
        };
        let form: Vec<Rational> = problem.form.clone().unwrap_or_else(chosen);
        if let Some(report) = start.basis.report {
            found.univariate.report.basis_time = report.basis_time;
            found.univariate.report.verify_time = report.verify_time;
        }

        let equations = &problem.system.equations;
        let dimension = found.univariate.report.dimension as f64;
        let form_bits = dimension * form.iter().map(Rational::height).max().unwrap_or(0) as f64;
        let plan = |source: Source, needs_radical| Self {
            expected_bits: form_bits
                + match source.is_traced() {
                    true => bezout_bits(equations, dimension),
                    false => BITS_PER_BASIS_BIT * source.height(),
                },
            source,
            form: form.clone(),
            needs_radical,
            first: found.univariate.clone(),
        };
        if let Some(claimed) = &start.claimed {
            let mut source = Source::of_basis(&with_form_as_basis(claimed, &form)?);
            let Some(mut basis) = source.modulo(field, field, options)? else {
                return Ok(None);
            };
            source.share_staircase(&mut basis, options)?;
            return Ok(Some(plan(
                source,
                found.is_of_radical && !has_shape(&basis, options)?,
            )));
        }

        // The form joins the equations as the last variable, whose matrix mostly lies ready in a grevlex basis.
        let list = match is_last_variable(&Rationals, &form) {
            true => equations.clone(),
            false => Arc::new(with_form(equations, &form)),
        };
        let grevlex = Order::grevlex(list.ring.variables().len());
        let recorded = Source::record(&list, &[&grevlex], field, options)?;
        let is_alike = |basis: &Basis<_>| {
            equations::quotient_dimension(basis) == Some(found.univariate.report.dimension)
        };
        let Some((mut source, mut basis)) = recorded.filter(|(_, basis)| is_alike(basis)) else {
            return Ok(None);
        };
        source.share_staircase(&mut basis, options)?;
        Ok(Some(plan(
            source,
            found.is_of_radical && !has_shape(&basis, options)?,
        )))
    }

    /// Whether the eliminant is the form's characteristic polynomial, and small enough for [`by_sequences`].
    fn has_sequences(&self) -> bool {
        let dimension = self.first.report.dimension;
        self.first.eliminant.len() == dimension + 1 && self.source.suits_sequences()
    }

    fn image_of<F: WordField>(
        &self,
        basis: Option<Basis<F>>,
        options: &Options,
    ) -> Result<Option<Image>, Error> {
        let Some(mut basis) = basis else {
            return Ok(None);
        };
        if self.needs_radical {
            basis = radical(&basis, options)?;
        }
        Ok(read_off(&basis, self.form.len(), options)?
            .univariate
            .as_ref()
            .map(image::<F>))
    }
}

fn has_shape<F: WordField>(basis: &Basis<F>, options: &Options) -> Result<bool, Error> {
    Ok(read_off(basis, 0, options)?.univariate.is_some())
}

/// On dense systems, a representation's numbers are about this many times as long as a grevlex basis's.
const BITS_PER_BASIS_BIT: f64 = 2.0;

/// The eliminant is a resultant, whose degree in each equation's coefficients is D over that equation's degree.
fn bezout_bits(equations: &Polynomials<Rationals>, dimension: f64) -> f64 {
    let share = |index: usize| {
        let terms = || equations.terms(index);
        let degree = terms()
            .map(|(monomial, _)| monomial.degree())
            .max()
            .unwrap_or(0)
            .max(1);
        let height = terms().map(|(_, value)| value.height()).max().unwrap_or(0);
        (height as f64 + (terms().len().max(1) as f64).log2() / 5.0) * dimension / degree as f64
    };
    (0..equations.len()).map(share).sum()
}

/// A Gröbner basis modulo the first witness.
struct Start {
    basis: Basis<Fp64>,
    /// The basis over Q, if the input is one.
    claimed: Option<Basis<Rationals>>,
}

impl Start {
    fn new(
        problem: &Problem<Rationals>,
        field: &Fp64,
        options: &Options,
    ) -> Result<Option<Self>, Error> {
        let system = &problem.system;
        let of_basis =
            |claimed: &Basis<Rationals>, options: &Options| Self::of_basis(claimed, field, options);
        if let Some(claimed) = problem.required_basis() {
            return of_basis(&claimed, options);
        }
        if let Some(start) = equations::by_hint(system, options, &of_basis)? {
            return Ok(start);
        }
        if let Some(claimed) = equations::as_weighted_basis(&system.equations) {
            equations::check_finite(&claimed)?;
            return of_basis(&claimed, &options.clone().with_verify(false));
        }
        let grevlex = Order::grevlex(system.ring().variables().len());
        let basis = full_basis(&system.equations, &grevlex, field, options)?;
        basis.as_ref().map(equations::check_finite).transpose()?;
        Ok(basis.map(|basis| Self {
            basis,
            claimed: None,
        }))
    }

    fn of_basis(
        claimed: &Basis<Rationals>,
        field: &Fp64,
        options: &Options,
    ) -> Result<Option<Self>, Error> {
        let claimed = Basis {
            staircase: Some(claimed.staircase(options)?),
            ..claimed.clone()
        };
        let Some(mut basis) = Source::of_basis(&claimed).modulo(field, field, options)? else {
            return Ok(None);
        };
        if options.verify {
            // The check is cheapest beside a conversion to lex.
            let target = &Order::lex(basis.order.variable_count());
            basis.report = routes::run(
                Task::Convert {
                    basis: &basis,
                    target,
                },
                options,
            )?
            .report;
        }
        Ok(Some(Self {
            basis,
            claimed: Some(claimed),
        }))
    }
}

impl Plan for UnivariatePlan {
    fn first_image(&self) -> Image {
        image::<Fp64>(&self.first)
    }

    fn prime_bits(&self, options: &Options) -> u32 {
        if self.source.is_traced() {
            TRACE_PRIME_BITS
        } else if self.has_sequences() {
            SEQUENCE_PRIME_BITS
        } else {
            prime_bits_for(self.first.report.dimension, options)
        }
    }

    fn expected_bits(&self) -> f64 {
        self.expected_bits
    }

    fn witnesses(&self) -> usize {
        if self.expected_bits <= ONE_WITNESS_BITS {
            1
        } else {
            2
        }
    }

    fn image<F: WordField>(
        &self,
        field: &F,
        wide: &Fp64,
        options: &Options,
    ) -> Result<Option<Image>, Error> {
        let basis = self.source.modulo(field, wide, options)?;
        if let Some(basis) = basis.as_ref().filter(|_| self.has_sequences())
            && let Some(rows) =
                by_sequences(basis, self.form.len(), Coordinates::Numerators, options)?
        {
            return Ok(Some(image_of_rows::<Fp32>(
                rows.iter(),
                self.first.report.dimension,
            )));
        }
        self.image_of(basis, options)
    }

    /// A given basis was checked at the first witness.
    fn witness_image(&self, field: &Fp64, options: &Options) -> Result<Option<Image>, Error> {
        let options = &options.clone().with_verify(false);
        self.image_of(self.source.at_witness(field, options)?, options)
    }
}

fn image<F: WordField>(univariate: &Univariate<F::Elem>) -> Image {
    let rows = std::iter::once(&univariate.eliminant).chain(&univariate.numerators);
    image_of_rows::<F>(rows, univariate.eliminant.len() - 1)
}

/// The coefficients below `degree`. The highest powers come first, since their denominators tend to be the smallest.
fn image_of_rows<'a, F: WordField>(
    rows: impl Iterator<Item = &'a Vec<F::Elem>>,
    degree: usize,
) -> Image {
    let residues = rows.flat_map(|row| row[..degree].iter().rev());
    Image::new(
        vec![degree as u64],
        residues.map(|&value| F::residue(value)).collect(),
    )
}
