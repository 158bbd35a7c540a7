//! The field Q and its elements.

use std::{fmt, ops::Neg};

use dashu_int::{
    UBig,
    ops::{BitTest, UnsignedAbs},
};
use dashu_ratio::RBig;
use ff::Natural;

use crate::error::Error;

/// The field Q.
///
/// A result over Q is reconstructed from its images modulo many primes, and then confirmed modulo primes that took no
/// part in that. All of them are drawn from a hash of the input. Primes that divide a denominator or a leading
/// coefficient are skipped, and those that change the staircase are outvoted. A wrong result would need all the fresh
/// primes to divide one nonzero integer that the input determines. That is strong evidence but no proof, and the hash
/// is not cryptographic. A refusal of the input is certain.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Rationals;

/// A rational number in lowest terms. It prints as `-3/4`, and parses from any constant expression.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Rational(pub(crate) RBig);

impl Rational {
    /// The quotient of two integers, each an `i64` or a [`Natural`], or of two rational numbers.
    ///
    /// ```
    /// use gb_fglm::{Rational, ff::Natural};
    ///
    /// assert_eq!(Rational::new(6, -8)?.to_string(), "-3/4");
    /// let large = Natural::from_limbs(&[0, 1]);
    /// assert_eq!((-Rational::new(3, large)?).to_string(), "-3/18446744073709551616");
    /// assert!(Rational::new(1, 0).is_err());
    /// # Ok::<(), gb_fglm::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the denominator is zero.
    pub fn new(numerator: impl Into<Self>, denominator: impl Into<Self>) -> Result<Self, Error> {
        let denominator = denominator.into().0;
        if denominator.is_zero() {
            return Err(Error::Invalid("a denominator is zero".into()));
        }
        Ok(Self(numerator.into().0 / denominator))
    }

    /// The magnitude of the numerator.
    pub fn numerator(&self) -> Natural {
        natural(&self.0.numerator().unsigned_abs())
    }

    /// The denominator, which is positive.
    pub fn denominator(&self) -> Natural {
        natural(self.0.denominator())
    }

    /// Whether it is below zero.
    pub fn is_negative(&self) -> bool {
        self.0 < RBig::ZERO
    }

    /// Whether the denominator is 1.
    pub fn is_integer(&self) -> bool {
        self.0.denominator().is_one()
    }

    /// The integer with these ASCII decimal digits.
    pub(crate) fn from_digits(digits: &[u8]) -> Self {
        let digits = str::from_utf8(digits).expect("digits are ASCII");
        let value: UBig = digits.parse().expect("the digits are decimal");
        Self(value.into())
    }

    /// The bits of the numerator and the denominator, after their leading ones.
    pub(crate) fn height(&self) -> usize {
        let bits = self.0.numerator().bit_len() + self.0.denominator().bit_len();
        bits.saturating_sub(2)
    }
}

fn natural(n: &UBig) -> Natural {
    match u64::try_from(n) {
        Ok(word) => word.into(),
        Err(_) => Natural::from_le_bytes(&n.to_le_bytes()),
    }
}

impl From<i64> for Rational {
    fn from(value: i64) -> Self {
        Self(value.into())
    }
}

impl From<Natural> for Rational {
    fn from(value: Natural) -> Self {
        match value.to_u64() {
            Some(word) => Self(word.into()),
            None => Self(UBig::from_le_bytes(&value.to_le_bytes()).into()),
        }
    }
}

impl Neg for Rational {
    type Output = Self;

    fn neg(self) -> Self {
        Self(-self.0)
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
