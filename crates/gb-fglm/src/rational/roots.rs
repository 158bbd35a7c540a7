//! Rational roots, by Hensel lifting from one prime.

use dashu_int::{
    IBig, UBig,
    fast_div::ConstDivisor,
    ops::{BitTest, Gcd},
};
use dashu_ratio::RBig;
use dense_la::Context;
use monomial::{Monomial, Order};
use poly_la::PolyRing;

use super::{Rational, Rationals, modular};
use crate::{Basis, Error, Options, Polynomials, Ring};

/// The distinct rational roots of a polynomial whose last coefficient is not zero.
pub(super) fn rational_roots(mut f: Vec<Rational>, ctx: &Context) -> Result<Vec<Rational>, Error> {
    if f.len() <= 2 {
        return Ok(f
            .get(1)
            .map(|slope| Rational(-&f[0].0 / &slope.0))
            .into_iter()
            .collect());
    }
    let mut primes = modular::primes(0);
    for attempt in 0.. {
        if attempt == 1 {
            f = squarefree_part(&f, ctx)?;
        }
        let field = primes.next().expect("there are enough primes");
        let (ring, integers) = (PolyRing::new(&field, ctx), without_denominators(&f));
        let image = |f: &[IBig]| {
            ring.poly(
                f.iter()
                    .filter_map(|c| modular::residue(&Rational(c.clone().into()), &field))
                    .collect(),
            )
        };
        let reduced = image(&integers);
        // Each rational root is then a simple root modulo the prime, and lifts in one way.
        if reduced.len() == f.len() && ring.gcd(&reduced, &image(&derivative(&integers))).len() == 1
        {
            return Ok(ctx
                .map(ring.roots(&reduced), |root| {
                    lift(&integers, root, field.modulus())
                })
                .into_iter()
                .flatten()
                .collect());
        }
    }
    unreachable!("a squarefree polynomial stays so modulo all but finitely many primes")
}

fn derivative(f: &[IBig]) -> Vec<IBig> {
    f.iter()
        .enumerate()
        .skip(1)
        .map(|(power, c)| c * power)
        .collect()
}

fn without_denominators(f: &[Rational]) -> Vec<IBig> {
    let common = f.iter().fold(UBig::ONE, |all, c| {
        c.0.denominator() / (&all).gcd(c.0.denominator()) * all
    });
    f.iter()
        .map(|c| c.0.numerator() * (&common / c.0.denominator()))
        .collect()
}

/// f / gcd(f, f'), which generates the annihilator of f' modulo f.
fn squarefree_part(f: &[Rational], ctx: &Context) -> Result<Vec<Rational>, Error> {
    let (ring, order, integers) = (
        Ring::new(&Rationals, ["x"])?,
        Order::lex(1),
        without_denominators(f),
    );
    let list = |f: Vec<IBig>| {
        Polynomials::new(
            &ring,
            1,
            [(0..)
                .zip(f)
                .map(|(power, c)| (Monomial::new(&[power]), Rational(c.into())))],
        )
    };
    let (slope, options) = (
        list(derivative(&integers))?,
        Options::new().with_context(ctx.clone()),
    );
    let annihilator = Basis::new(list(integers)?, &order)?.relations(&slope, &order, &options)?;
    let mut part = Vec::new();
    for (monomial, value) in annihilator.elements.terms(0) {
        part.resize(
            part.len().max(monomial.degree() as usize + 1),
            Rational::default(),
        );
        part[monomial.degree() as usize] = value.clone();
    }
    Ok(part)
}

/// The rational root that is congruent to a simple root modulo `prime`, if there is one.
fn lift(f: &[IBig], root: u64, prime: u64) -> Option<Rational> {
    // By Cauchy's bound, a root times the leading coefficient is an integer below twice the largest coefficient.
    let (bits, slope, leading) = (
        f.iter().map(BitTest::bit_len).max()? + 4,
        derivative(f),
        f.last()?,
    );
    let (mut root, mut modulus) = (UBig::from(root), UBig::from(prime));
    while modulus.bit_len() <= bits {
        modulus = modulus.sqr();
        let ring = ConstDivisor::new(modulus.clone());
        let point = ring.reduce(root);
        let value = |f: &[IBig]| {
            f.iter().rev().fold(ring.reduce(0u8), |sum, c| {
                sum * &point + ring.reduce(c.clone())
            })
        };
        root = (&point - value(f) * value(&slope).inv()?).residue();
    }
    let scaled = ConstDivisor::new(modulus.clone())
        .reduce(root * leading)
        .residue();
    let scaled = if scaled > &modulus >> 1 {
        IBig::from(scaled) - modulus
    } else {
        scaled.into()
    };
    let candidate = RBig::from_parts_signed(scaled, leading.clone());
    // Its numerator divides the constant term; nearly every false candidate fails that before the exact evaluation.
    let plausible = candidate.is_zero() || (&f[0] % candidate.numerator()).is_zero();
    (plausible
        && f.iter()
            .rev()
            .fold(RBig::ZERO, |sum, c| sum * &candidate + c)
            .is_zero())
    .then_some(Rational(candidate))
}
