//! The rational numbers. Every computation runs modulo many primes.

mod lifting;
mod modular;
mod reconstruction;
mod roots;

use std::{
    cmp::Ordering,
    fmt::{self, Write},
    str::FromStr,
};

use dashu_int::{UBig, ops::BitTest};
use dashu_ratio::RBig;
use dense_la::{Context, Mat};
use ff::Natural;

use crate::{Basis, Domain, Error, Options, domain::Arithmetic, task::Task};

/// The field Q.
///
/// A result over Q is reconstructed from its images modulo many 62-bit primes, and then confirmed modulo two primes that
/// took no part in that. All of them are drawn from a hash of the input. Primes that divide a denominator or a leading
/// coefficient are skipped, and those that change the staircase are outvoted. A wrong result would need both fresh primes
/// to divide one nonzero integer determined by the input: for results of up to 2^30 bits, a chance below 2^-60 if the
/// hash is taken as random. It is not a proof, and the hash is not cryptographic. A refusal of the input is certain.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Rationals;

/// A rational number in lowest terms. It prints as `-3/4`, and parses from any constant expression.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Rational(RBig);

impl Rational {
    /// The magnitude of the numerator.
    pub fn numerator(&self) -> Natural {
        Natural::from_le_bytes(&self.0.numerator().clone().into_parts().1.to_le_bytes())
    }

    /// The denominator, which is positive.
    pub fn denominator(&self) -> Natural {
        Natural::from_le_bytes(&self.0.denominator().to_le_bytes())
    }

    /// Whether it is below zero.
    pub fn is_negative(&self) -> bool {
        self.0 < RBig::ZERO
    }
}

impl From<i64> for Rational {
    fn from(value: i64) -> Self {
        Self(value.into())
    }
}

impl FromStr for Rational {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        crate::text::rational(text)
    }
}

impl fmt::Display for Rational {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.0, f)
    }
}

impl fmt::Debug for Rational {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl Domain for Rationals {
    type Value = Rational;
}

impl Arithmetic<Rational> for Rationals {
    fn small(&self, n: u64) -> Rational {
        Rational(n.into())
    }

    fn decimal(&self, digits: &[u8]) -> Rational {
        let value = std::str::from_utf8(digits)
            .ok()
            .and_then(|digits| digits.parse::<UBig>().ok());
        Rational(value.expect("the digits are decimal").into())
    }

    fn plus(&self, a: &Rational, b: &Rational) -> Rational {
        Rational(&a.0 + &b.0)
    }

    fn negated(&self, a: &Rational) -> Rational {
        Rational(-&a.0)
    }

    fn times(&self, a: &Rational, b: &Rational) -> Rational {
        Rational(&a.0 * &b.0)
    }

    fn reciprocal(&self, a: &Rational) -> Option<Rational> {
        (!a.0.is_zero()).then(|| Rational(RBig::ONE / &a.0))
    }

    fn vanishes(&self, a: &Rational) -> bool {
        a.0.is_zero()
    }

    fn holds(&self, _: &Rational) -> bool {
        true
    }

    fn growth(&self, a: &Rational) -> usize {
        (a.0.numerator().bit_len() + a.0.denominator().bit_len()).saturating_sub(2)
    }

    fn prime(&self) -> Natural {
        0.into()
    }

    fn extension(&self) -> Option<(Rational, Vec<Natural>)> {
        None
    }

    fn print(&self, a: &Rational, _: &str, out: &mut String) {
        _ = write!(out, "{a}");
    }

    fn compare(&self, a: &Rational, b: &Rational) -> Ordering {
        a.cmp(b)
    }

    fn product(&self, a: &Mat<Rational>, b: &Mat<Rational>, _: &Context) -> Mat<Rational> {
        let entry = |i: usize, j: usize| {
            a.row(i)
                .iter()
                .zip(b.view().iter_rows())
                .fold(RBig::ZERO, |sum, (a, b)| sum + &a.0 * &b[j].0)
        };
        Mat::from_fn(a.rows(), b.cols(), |i, j| Rational(entry(i, j)))
    }

    fn roots(
        &self,
        polynomials: Vec<Vec<Rational>>,
        ctx: &Context,
    ) -> Result<Vec<Vec<Rational>>, Error> {
        polynomials
            .into_iter()
            .map(|polynomial| roots::rational_roots(polynomial, ctx))
            .collect()
    }

    fn run(task: Task<'_, Self>, options: &Options) -> Result<Basis<Self>, Error> {
        lifting::run(&task, options)
    }
}
