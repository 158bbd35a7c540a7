//! Fractions, and their images modulo a prime.

use std::{fmt, sync::Arc};

use dashu_int::{
    IBig, Sign, UBig,
    ops::{Gcd, UnsignedAbs},
};
use ff::{Field, Fp64, Natural};

/// A rational number. It prints as `-3/4`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fraction {
    pub(crate) numerator: IBig,
    /// Neighbours in a lifted list share it, and it need not be prime to the numerator there.
    pub(crate) denominator: Arc<UBig>,
}

impl Fraction {
    /// The magnitude of the numerator.
    pub fn numerator(&self) -> Natural {
        Natural::from_le_bytes(&(&self.numerator).unsigned_abs().to_le_bytes())
    }

    /// The denominator, which is positive.
    pub fn denominator(&self) -> Natural {
        Natural::from_le_bytes(&self.denominator.to_le_bytes())
    }

    /// Whether it is below zero.
    pub fn is_negative(&self) -> bool {
        self.numerator.sign() == Sign::Negative
    }

    /// The numerator, and a denominator that neighbours may share.
    #[doc(hidden)]
    pub fn into_parts(self) -> (IBig, Arc<UBig>) {
        (self.numerator, self.denominator)
    }

    /// Integers, and the least common multiple of the denominators, over which they are these fractions.
    #[doc(hidden)]
    pub fn over_one_denominator(fractions: &[Self]) -> (Vec<IBig>, UBig) {
        let runs = || fractions.chunk_by(|a, b| Arc::ptr_eq(&a.denominator, &b.denominator));
        // Later denominators are mostly multiples of earlier ones.
        let mut common = UBig::ONE;
        for run in runs().rev() {
            let denominator = &*run[0].denominator;
            common *= denominator / (&common).gcd(denominator);
        }
        let mut integers = Vec::with_capacity(fractions.len());
        for run in runs() {
            let cofactor = &common / &*run[0].denominator;
            integers.extend(run.iter().map(|fraction| &fraction.numerator * &cofactor));
        }
        (integers, common)
    }

    pub(crate) fn in_lowest_terms(self) -> Self {
        let common = (&self.numerator).gcd(&*self.denominator);
        Self {
            denominator: Arc::new(&*self.denominator / &common),
            numerator: self.numerator / common,
        }
    }
}

impl fmt::Display for Fraction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.denominator.is_one() {
            true => write!(f, "{}", self.numerator),
            false => write!(f, "{}/{}", self.numerator, self.denominator),
        }
    }
}

/// The image of an integer.
pub fn integer_residue(value: &IBig, field: &Fp64) -> u64 {
    let (sign, words) = value.as_sign_words();
    let magnitude = magnitude_residue(words, field);
    match sign {
        Sign::Positive => magnitude,
        Sign::Negative => field.neg(magnitude),
    }
}

/// The image of a fraction; `None` if the prime divides its denominator.
pub fn residue(numerator: &IBig, denominator: &UBig, field: &Fp64) -> Option<u64> {
    let numerator = integer_residue(numerator, field);
    if denominator.is_one() {
        return Some(numerator);
    }
    let inverse = field.inv(magnitude_residue(denominator.as_words(), field))?;
    Some(field.mul(numerator, inverse))
}

pub(crate) fn magnitude_residue(words: &[dashu_int::Word], field: &Fp64) -> u64 {
    words.iter().rev().fold(0, |rest, &word| {
        field.reduce(u128::from(rest) << dashu_int::Word::BITS | u128::from(word))
    })
}
