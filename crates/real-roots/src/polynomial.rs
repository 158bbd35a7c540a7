//! Polynomials with integer coefficients, and exact operations on them.

use dashu_int::{
    IBig, UBig,
    ops::{DivRem, Gcd},
};
use ff::{Field, Fp64};
use multimodular::integer_residue;

use crate::{
    Error,
    dyadic::{Dyadic, bits, sign},
};

/// A polynomial with integer coefficients of any size.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Polynomial {
    /// Constant term first; the last is not zero.
    pub(crate) coefficients: Vec<IBig>,
}

impl Polynomial {
    /// The polynomial with these coefficients, constant term first.
    pub fn new(coefficients: impl IntoIterator<Item = i64>) -> Self {
        Self::from_integers(coefficients.into_iter().map(IBig::from).collect())
    }

    /// The polynomial with these coefficients in decimal, constant term first.
    ///
    /// # Errors
    /// If one is not an integer.
    pub fn parse(coefficients: impl IntoIterator<Item = impl AsRef<str>>) -> Result<Self, Error> {
        let mut integers = Vec::new();
        for (power, text) in coefficients.into_iter().enumerate() {
            let text = text.as_ref();
            let digits = text.strip_prefix(['-', '+']).unwrap_or(text);
            let integer = text
                .parse()
                .ok()
                .filter(|_| digits.bytes().all(|byte| byte.is_ascii_digit()));
            integers.push(integer.ok_or(Error::Coefficient(power))?);
        }
        Ok(Self::from_integers(integers))
    }

    /// The degree; `None` for zero.
    pub fn degree(&self) -> Option<usize> {
        self.coefficients.len().checked_sub(1)
    }

    /// The polynomial with these coefficients, constant term first.
    #[doc(hidden)]
    pub fn from_integers(mut coefficients: Vec<IBig>) -> Self {
        while coefficients.pop_if(|last| last.is_zero()).is_some() {}
        Self { coefficients }
    }

    /// The coefficients, constant term first, the last of which is not zero.
    #[doc(hidden)]
    pub fn integers(&self) -> &[IBig] {
        &self.coefficients
    }

    /// The derivative.
    #[doc(hidden)]
    pub fn derivative(&self) -> Self {
        let terms = self.coefficients.iter().enumerate().skip(1);
        Self::from_integers(terms.map(|(power, c)| c * power).collect())
    }

    /// Divides by the greatest common divisor of `bound` and the coefficients, and returns it. A bound of 0 is none.
    #[doc(hidden)]
    pub fn remove_content(&mut self, bound: UBig) -> UBig {
        let mut content = bound;
        for c in self.coefficients.iter().rev() {
            if !content.is_one() && !c.is_zero() {
                content = c.gcd(&content);
            }
        }
        if content > UBig::ONE {
            self.coefficients.iter_mut().for_each(|c| *c /= &content);
        }
        content
    }

    /// The value at a fraction, times the denominator to the power `degree`, which is at least this one's degree.
    #[doc(hidden)]
    pub fn scaled_value(&self, numerator: &IBig, denominator: &UBig, degree: usize) -> IBig {
        let mut power = denominator.pow(degree + 1 - self.coefficients.len());
        let mut value = IBig::ZERO;
        for c in self.coefficients.iter().rev() {
            value = value * numerator + c * &power;
            power *= denominator;
        }
        value
    }

    /// The coefficients modulo a prime.
    #[doc(hidden)]
    pub fn residues(&self, field: &Fp64) -> Vec<u64> {
        self.coefficients
            .iter()
            .map(|c| integer_residue(c, field))
            .collect()
    }

    /// f(-x).
    pub(crate) fn mirrored(&self) -> Self {
        let term = |(power, c): (usize, &IBig)| if power % 2 == 1 { -c } else { c.clone() };
        Self::from_integers(self.coefficients.iter().enumerate().map(term).collect())
    }

    /// The quotient, if it has integer coefficients and no remainder. The divisor is not zero.
    pub(crate) fn exact_quotient(&self, divisor: &Self) -> Option<Self> {
        let (leading, lower) = divisor.coefficients.split_last()?;
        let mut rest = self.coefficients.clone();
        let mut quotient = Vec::new();
        while rest.len() > lower.len() {
            let (term, remainder) = rest.pop()?.div_rem(leading);
            if !remainder.is_zero() {
                return None;
            }
            for (target, c) in rest.iter_mut().rev().zip(lower.iter().rev()) {
                *target -= &term * c;
            }
            quotient.push(term);
        }
        quotient.reverse();
        rest.iter()
            .all(IBig::is_zero)
            .then(|| Self::from_integers(quotient))
    }

    /// Whether the value at `x` is exactly zero.
    pub(crate) fn vanishes_at(&self, x: &Dyadic) -> bool {
        /// Nearly every value that is not zero shows it modulo this prime, at little cost.
        const FILTER: u64 = (1 << 62) - 57;
        let numerator = &x.mantissa << x.exponent.max(0).unsigned_abs();
        let denominator = UBig::ONE << x.exponent.min(0).unsigned_abs();
        let field = Fp64::new(FILTER).expect("it is prime");
        let point =
            multimodular::residue(&numerator, &denominator, &field).expect("the prime is odd");
        let image = self
            .residues(&field)
            .into_iter()
            .rfold(0, |sum, c| field.add(field.mul(sum, point), c));
        image == 0
            && self
                .scaled_value(&numerator, &denominator, self.coefficients.len())
                .is_zero()
    }

    /// The derivative's magnitude is below 2 to this power wherever |x| ≤ 2^`log_radius`; `None` if it is zero.
    pub(crate) fn slope_bound(&self, log_radius: f64) -> Option<isize> {
        let terms = self
            .coefficients
            .iter()
            .skip(1)
            .enumerate()
            .filter(|(_, c)| !c.is_zero());
        let largest = terms
            .map(|(power, c)| bits(c) + (power as f64 * log_radius).ceil() as isize)
            .max()?;
        // One factor of the degree comes from differentiating, and one from the number of terms.
        Some(largest + 2 * (self.coefficients.len().ilog2() as isize + 1))
    }

    /// Every positive root is below 2 to this power; `None` if the signs show that there is no such root.
    ///
    /// Past twice the largest |a_k/a_n|^(1/(n - k)) over the a_k whose sign opposes a_n's, each such term is below
    /// 2^(k - n) of the leading one.
    pub(crate) fn positive_root_bound(&self) -> Option<isize> {
        let (leading, lower) = self.coefficients.split_last()?;
        let opposed = lower
            .iter()
            .rev()
            .zip(1..)
            .filter(|(c, _)| sign(c) == -sign(leading));
        let root = |(c, distance): (&IBig, isize)| {
            (bits(c) - bits(leading) + distance).div_euclid(distance)
        };
        Some(opposed.map(root).max()? + 1)
    }
}
