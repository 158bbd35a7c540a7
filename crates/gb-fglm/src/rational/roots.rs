//! Rational solutions: the rational roots of the eliminant, by Hensel lifting from one prime.

use dashu_int::{
    IBig, UBig,
    fast_div::ConstDivisor,
    ops::{BitTest, UnsignedAbs},
};
use dense_la::Context;
use multimodular::{Schedule, small_fraction};
use poly_la::PolyRing;
use real_roots::Polynomial;

use super::{driver::Fingerprint, univariate};
use crate::{
    error::Error,
    fraction::{Rational, Rationals},
    options::Options,
    representation::Problem,
    solutions::Solutions,
};

pub(crate) fn solve(
    problem: &Problem<Rationals>,
    options: &Options,
) -> Result<Solutions<Rationals>, Error> {
    let integral = univariate::lift(problem, options)?;
    let derivative = integral.eliminant.derivative();
    let points = options.ctx.map(
        rational_roots(&integral.eliminant, &derivative, &options.ctx)?,
        |root| {
            let value = |g: &Polynomial| {
                g.scaled_value(root.0.numerator(), root.0.denominator(), integral.degree())
            };
            let slope = value(&derivative);
            let coordinate = |(g, c): &(Polynomial, UBig)| {
                Rational::from_parts(value(g) * slope.sign(), (&slope).unsigned_abs() * c)
            };
            integral.numerators.iter().map(coordinate).collect()
        },
    );
    let solutions = Solutions::new(problem.system.ring(), points, Some(integral.report));
    Ok(solutions.with_distinct(Some(integral.degree())))
}

/// For a squarefree polynomial.
fn rational_roots(
    f: &Polynomial,
    derivative: &Polynomial,
    ctx: &Context,
) -> Result<Vec<Rational>, Error> {
    if f.degree() == Some(0) {
        return Ok(Vec::new());
    }
    for request in Schedule::new(Fingerprint::new("roots").with(f).seed()).requests(0) {
        let field = request.field();
        let ring = PolyRing::new(&field, ctx);
        let [image, slope] = [f, derivative].map(|f| ring.poly(f.residues(&field)));
        // Each rational root is then a simple root modulo the prime, and lifts in one way.
        if image.len() == f.integers().len() && ring.gcd(&image, &slope).len() == 1 {
            let roots = ring.try_roots(&image)?;
            let count = roots.len() as f64;
            let lifted = ctx.map(roots.into_iter().enumerate(), |(number, root)| {
                lift(f, derivative, root, request.prime, &|| {
                    ctx.checkpoint("rational roots", number as f64 / count)
                })
            });
            return lifted.into_iter().filter_map(Result::transpose).collect();
        }
    }
    unreachable!("a squarefree polynomial stays so modulo all but finitely many primes")
}

/// The rational root that is congruent to a simple root modulo `prime`, if there is one.
fn lift(
    f: &Polynomial,
    derivative: &Polynomial,
    root: u64,
    prime: u64,
    checkpoint: &dyn Fn() -> Result<(), dense_la::Error>,
) -> Result<Option<Rational>, Error> {
    // By Cauchy's bound, a root times the leading coefficient is an integer below twice the largest coefficient.
    let enough = f.integers().iter().map(BitTest::bit_len).max().unwrap_or(0) + 4;
    let mut root = UBig::from(root);
    let mut modulus = UBig::from(prime);
    while modulus.bit_len() <= enough {
        checkpoint()?;
        // Most roots are far shorter than the coefficients.
        let early = small_fraction(root.clone(), &modulus).map(|(n, d)| Rational::from_parts(n, d));
        if let Some(root) = early.filter(|candidate| is_root(f, candidate)) {
            return Ok(Some(root));
        }
        modulus = modulus.sqr();
        let ring = ConstDivisor::new(modulus.clone());
        let point = ring.reduce(root);
        let value = |f: &Polynomial| {
            f.integers().iter().rfold(ring.reduce(0u8), |sum, c| {
                sum * &point + ring.reduce(c.clone())
            })
        };
        let inverse_slope = value(derivative).inv().expect("the root is simple");
        root = (&point - value(f) * inverse_slope).residue();
    }

    let leading = f.integers()[f.integers().len() - 1].clone().unsigned_abs();
    let scaled = root * &leading % &modulus;
    let centred = match scaled > &modulus >> 1 {
        true => IBig::from(scaled) - modulus,
        false => scaled.into(),
    };
    Ok(Some(Rational::from_parts(centred, leading)).filter(|candidate| is_root(f, candidate)))
}

fn is_root(f: &Polynomial, candidate: &Rational) -> bool {
    // A root's numerator divides the lowest coefficient that is not zero. Nearly every false candidate fails that.
    let numerator = candidate.0.numerator();
    let lowest = f.integers().iter().find(|c| !c.is_zero());
    let is_plausible =
        numerator.is_zero() || lowest.is_some_and(|lowest| (lowest % numerator).is_zero());
    is_plausible
        && f.scaled_value(numerator, candidate.0.denominator(), f.integers().len())
            .is_zero()
}
