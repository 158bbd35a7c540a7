//! The exact proof that a representation's points are distinct solutions.
//!
//! Substituting it into an equation and clearing denominators gives an integer polynomial R(T), which the eliminant f must
//! divide. All polynomials are handled as their values at T = 2^b. If f(2^b) divides R(2^b), the digits of the quotient
//! are the coefficients of a polynomial Q, and R - Q·f vanishes at 2^b. Once its coefficients are known to be below 2^b,
//! it is zero. If f does divide R, Mignotte's bound on Q says which b is large enough.
//!
//! The same check of T - form shows that distinct roots give distinct points. The roots of f are simple, since they are so
//! modulo a witness.

use dashu_int::{
    IBig, UBig,
    ops::{Abs, BitTest, DivRem, Gcd, UnsignedAbs},
};
use dense_la::Context;
use real_roots::Polynomial;
use rustc_hash::FxHashMap;

use super::integral::Integral;
use crate::{
    error::Error,
    fraction::{Rational, Rationals},
    polynomials::Polynomials,
    representation::{
        substitution::{Cleared, Factor, Target, parameter, refuted},
        with_form,
    },
};

pub(super) fn certify(
    equations: &Polynomials<Rationals>,
    result: &Integral,
    ctx: &Context,
) -> Result<(), Error> {
    if result.degree() == 0 {
        return Ok(());
    }
    let common = result
        .numerators
        .iter()
        .fold(UBig::ONE, |all, (_, c)| c / (&all).gcd(c) * all);
    let times = |f: &Polynomial, factor: UBig| {
        Polynomial::from_integers(f.integers().iter().map(|c| c * &factor).collect())
    };
    let substitution = Substitution {
        eliminant: &result.eliminant,
        numerators: result
            .numerators
            .iter()
            .map(|(g, c)| times(g, &common / c))
            .collect(),
        denominator: times(&result.eliminant.derivative(), common),
        ctx: ctx.clone().quiet(),
    };

    // Where the form is a variable, its definition proves that variable to be T.
    let list = with_form(equations, &result.form);
    let holds = |index: usize| {
        let is_definition = index == equations.len();
        let parameter = if is_definition {
            Some(result.form.len())
        } else {
            parameter(&Rationals, &result.form)
        };
        let values = &list.elements[index].values;
        Ok::<_, Error>(
            values.is_empty()
                || substitution.satisfies(&Cleared::new(&list, index, parameter), values)?,
        )
    };
    for first in (0..list.len()).step_by(ctx.threads()) {
        ctx.checkpoint("certifying", first as f64 / list.len() as f64)?;
        let batch = first..list.len().min(first + ctx.threads());
        for (index, outcome) in batch.clone().zip(ctx.map(batch, holds)) {
            if !outcome? {
                return Err(refuted(index, equations.len()));
            }
        }
    }
    Ok(())
}

struct Substitution<'a> {
    eliminant: &'a Polynomial,
    numerators: Vec<Polynomial>,
    denominator: Polynomial,
    ctx: Context,
}

impl Substitution<'_> {
    fn polynomial(&self, factor: Factor) -> Option<&Polynomial> {
        match factor {
            Factor::Numerator(variable) => Some(&self.numerators[variable]),
            Factor::Denominator => Some(&self.denominator),
            Factor::Parameter => None,
        }
    }

    fn satisfies(&self, equation: &Cleared, coefficients: &[Rational]) -> Result<bool, Error> {
        let common = coefficients.iter().fold(UBig::ONE, |all, c| {
            c.0.denominator() / (&all).gcd(c.0.denominator()) * all
        });
        let integers: Vec<IBig> = coefficients
            .iter()
            .map(|c| c.0.numerator() * (&common / c.0.denominator()))
            .collect();
        let degree = equation.weighted_degree(|factor| {
            self.polynomial(factor)
                .map_or(1.0, |f| f.integers().len() as f64)
        });
        let bits = equation.weighted_degree(|factor| {
            self.polynomial(factor)
                .map_or(0.0, |f| norm(f.integers()).bit_len() as f64)
        });
        // A few integers of R's size are alive at once, and a product needs room for its transforms.
        self.ctx
            .check_memory(2.0 * degree * (bits + norm(&integers).bit_len() as f64 + 128.0))?;

        let value_at = |coefficients: &[IBig], shift: usize, image: &dyn Fn(&[IBig]) -> IBig| {
            equation.value(&mut Integers {
                substitution: self,
                coefficients,
                image,
                shift,
                powers: FxHashMap::default(),
            })
        };
        let magnitudes: Vec<IBig> = integers.iter().map(|c| c.abs()).collect();
        let bound = value_at(&magnitudes, 0, &norm)?;
        let eliminant_norm = norm(self.eliminant.integers());

        // Q·f is rarely much larger than the bound on R, so Mignotte's bound is the last resort.
        let likely = bound.bit_len().max(eliminant_norm.bit_len()) + 64;
        let certain = bound.bit_len() + eliminant_norm.bit_len() + degree as usize + 2;
        for shift in [likely, certain.max(likely)] {
            let value = value_at(&integers, shift, &|f| pack(f, shift))?;
            let (quotient, rest) = value.div_rem(pack(self.eliminant.integers(), shift));
            if !rest.is_zero() {
                return Ok(false);
            }
            if (largest_digit(quotient.unsigned_abs(), shift) * &eliminant_norm + &bound).bit_len()
                <= shift
            {
                return Ok(true);
            }
        }
        Ok(false)
    }
}

/// The sum of the magnitudes.
fn norm(coefficients: &[IBig]) -> IBig {
    coefficients.iter().map(|c| c.abs()).sum()
}

/// The value at 2^`shift`.
fn pack(coefficients: &[IBig], shift: usize) -> IBig {
    match coefficients {
        [] => IBig::ZERO,
        [constant] => constant.clone(),
        _ => {
            let (low, high) = coefficients.split_at(coefficients.len() / 2);
            pack(low, shift) + (pack(high, shift) << (low.len() * shift))
        }
    }
}

/// A bound on the magnitudes of some signed digits of `n` in base 2^`shift`. A digit d stands for itself or for
/// d - 2^shift, which carries 1 into the next.
fn largest_digit(n: UBig, shift: usize) -> UBig {
    let digits = n.bit_len().div_ceil(shift);
    if digits <= 1 {
        let complement = (UBig::ONE << shift) - &n;
        return n.min(complement) + 1u8;
    }
    let (low, high) = n.split_bits(digits / 2 * shift);
    largest_digit(low, shift).max(largest_digit(high, shift))
}

/// The integers, where T is 2^`shift` and `image` gives the value of any other factor.
struct Integers<'a> {
    substitution: &'a Substitution<'a>,
    coefficients: &'a [IBig],
    image: &'a dyn Fn(&[IBig]) -> IBig,
    shift: usize,
    powers: FxHashMap<(Factor, u64), IBig>,
}

impl Target for Integers<'_> {
    type Value = IBig;

    fn coefficient(&self, term: usize) -> IBig {
        self.coefficients[term].clone()
    }

    fn add(&self, a: IBig, b: IBig) -> IBig {
        a + b
    }

    fn times_power(&mut self, value: IBig, factor: Factor, exponent: u64) -> Result<IBig, Error> {
        self.substitution.ctx.checkpoint("certifying", 0.0)?;
        let Some(polynomial) = self.substitution.polynomial(factor) else {
            return Ok(value << (self.shift * exponent as usize));
        };
        let power = || (self.image)(polynomial.integers()).pow(exponent as usize);
        Ok(value * &*self.powers.entry((factor, exponent)).or_insert_with(power))
    }
}

#[test]
fn any_change_to_a_representation_is_refuted() {
    use crate::{Options, System, representation::Problem, text::Hints};

    let hints = Hints::new()
        .with_variables(["x", "y"])
        .with_order("grevlex");
    let basis =
        crate::Basis::read(&Rationals, "x^2 - 3/7*y - 10^30, y^3 + x*y - 5", &hints).unwrap();
    let system = System::from(basis);
    for form in [None, Some([2, -3].map(Rational::from))] {
        let problem = Problem::of_system(&system)
            .unwrap()
            .with_form(form.as_ref().map(|form| &form[..]))
            .unwrap();
        let lifted = || super::univariate::lift(&problem, &Options::new()).unwrap();
        let is_certified =
            |result: &Integral| certify(&system.equations, result, &Context::new()).is_ok();
        let changed = |f: &Polynomial, power: usize| {
            let mut integers = f.integers().to_vec();
            integers[power] += 1;
            Polynomial::from_integers(integers)
        };
        assert!(is_certified(&lifted()));
        for change in 0..4 {
            let mut result = lifted();
            match change {
                0 => result.eliminant = changed(&result.eliminant, 0),
                1 | 2 => {
                    result.numerators[change - 1].0 = changed(&result.numerators[change - 1].0, 1)
                }
                _ => result.form[0] = Rational::from(1),
            }
            assert!(!is_certified(&result));
        }
    }
}
