//! The field Q and its elements.

use std::{
    fmt,
    hash::{Hash, Hasher},
    ops::Neg,
    sync::Arc,
};

use dashu_int::{
    IBig, UBig,
    fast_div::ConstDivisor,
    ops::{BitTest, Gcd, PowerOfTwo, UnsignedAbs},
};
use dashu_ratio::Relaxed;
use dense_la::Context;
use ff::Natural;

use crate::error::Error;

/// The field Q.
///
/// A result over Q is reconstructed from its images modulo many primes, and then confirmed modulo random 62-bit primes
/// that took no part in that. All of them are drawn from a hash of the input. Primes that divide a denominator or a
/// leading coefficient are skipped, and those that change the result's shape are set aside. A wrong result would need all
/// the confirming primes to divide one nonzero integer that the input determines. That is strong evidence but no proof,
/// and the hash is not cryptographic. The refusal of a list that is no Gröbner basis is certain.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Rationals;

/// A rational number in lowest terms. It prints as `-3/4`, and parses from any constant expression.
#[derive(Clone, Default, PartialOrd, Ord)]
// Lowest terms are this module's invariant. The type that enforces them would repeat a quadratic gcd for every result.
pub struct Rational(pub(crate) Relaxed);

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
        let inverse = denominator.into().inverse();
        let inverse = inverse.ok_or_else(|| Error::Invalid("a denominator is zero".into()))?;
        Ok(numerator.into().times(&inverse))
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
        self.0 < Relaxed::ZERO
    }

    /// Whether the denominator is 1.
    pub fn is_integer(&self) -> bool {
        self.0.denominator().is_one()
    }

    /// For a denominator that is not zero.
    pub(crate) fn from_parts(numerator: IBig, denominator: UBig) -> Self {
        let value = Relaxed::from_parts(numerator, denominator);
        // That took out the common powers of two.
        match value.denominator().is_power_of_two() {
            true => Self(value),
            false => Self(value.canonicalize().relax()),
        }
    }

    /// The fractions with these numerators and denominators, where neighbours tend to share a denominator d.
    ///
    /// A gcd takes quadratic time, and a product modulo d much less. So one gcd of d with the product of many numerators
    /// finds the small part of d that any of them can cancel.
    pub(crate) fn in_lowest_terms(
        parts: Vec<(IBig, Arc<UBig>)>,
        ctx: &Context,
    ) -> Result<Vec<Self>, Error> {
        /// Below this size a gcd is as fast as a modular product.
        const PRODUCTS_FROM_BITS: usize = 8192;
        /// The more numerators share a gcd, the larger the part that is left for each.
        const NUMERATORS_PER_GCD: usize = 32;

        let runs = parts.chunk_by(|a, b| Arc::ptr_eq(&a.1, &b.1));
        let batches: Vec<_> = runs
            .flat_map(|run| run.chunks(NUMERATORS_PER_GCD))
            .collect();
        let reduced = ctx.map(batches.iter().enumerate(), |(number, batch)| {
            ctx.checkpoint("lowest terms", number as f64 / batches.len() as f64)?;
            let denominator = &*batch[0].1;
            let mut shared = denominator.clone();
            if batch.len() > 2 && denominator.bit_len() >= PRODUCTS_FROM_BITS {
                let ring = ConstDivisor::new(shared);
                let numerators = batch.iter().filter(|(numerator, _)| !numerator.is_zero());
                let product = numerators.fold(ring.reduce(1u8), |all, (numerator, _)| {
                    all * ring.reduce(numerator.clone())
                });
                shared = product.residue().gcd(denominator);
            }
            let fraction = |(numerator, _): &(IBig, _)| {
                let common = numerator.gcd(&shared);
                Self(Relaxed::from_parts(
                    numerator / &common,
                    denominator / &common,
                ))
            };
            Ok::<Vec<_>, Error>(batch.iter().map(fraction).collect())
        });
        let reduced: Vec<_> = reduced.into_iter().collect::<Result<_, _>>()?;
        Ok(reduced.into_iter().flatten().collect())
    }

    pub(crate) fn plus(&self, other: &Self) -> Self {
        let (numerator, denominator) = (&self.0 + &other.0).into_parts();
        Self::from_parts(numerator, denominator)
    }

    pub(crate) fn times(&self, other: &Self) -> Self {
        // Each factor is in lowest terms, so only these two pairs can cancel.
        let cancelled = |numerator: &IBig, denominator: &UBig| {
            let common = numerator.gcd(denominator);
            (numerator / &common, denominator / &common)
        };
        let (a, d) = cancelled(self.0.numerator(), other.0.denominator());
        let (c, b) = cancelled(other.0.numerator(), self.0.denominator());
        Self(Relaxed::from_parts(a * c, b * d))
    }

    pub(crate) fn inverse(&self) -> Option<Self> {
        let (numerator, denominator) = self.0.clone().into_parts();
        (!numerator.is_zero())
            .then(|| Self(Relaxed::from_parts_signed(denominator.into(), numerator)))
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

impl PartialEq for Rational {
    fn eq(&self, other: &Self) -> bool {
        self.0.numerator() == other.0.numerator() && self.0.denominator() == other.0.denominator()
    }
}

impl Eq for Rational {}

impl Hash for Rational {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.0.numerator(), self.0.denominator()).hash(state);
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
