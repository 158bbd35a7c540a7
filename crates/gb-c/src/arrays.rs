//! The flat arrays that polynomials cross in, and reading them.

use gb_fglm::{
    Monomial, Rational,
    any::{AnyPolynomials, AnyValue},
    ff::Natural,
};

use crate::{
    boundary::array,
    failure::Failure,
    ring::{GbRing, Layout},
};

/// Integers of any size, which stand for the elements of a field.
///
/// An element of GF(p) takes one integer. One of GF(p^k) takes its k coordinates, constant term first. One of Q takes a
/// numerator and a denominator. Input need not be reduced. In a result over a finite field, every integer lies in
/// 0..p-1 and has as many limbs as p, so that below 2^64 integer i is `limbs[i]`.
#[repr(C)]
pub struct GbIntegers {
    /// The number of integers.
    pub count: usize,
    /// For each, its number of limbs, negated for a negative integer, as in GMP. In input, null means 1 for all.
    pub sizes: *const i64,
    /// The sum of those numbers of limbs.
    pub limb_count: usize,
    /// The base-2^64 digits of one magnitude after another, least significant first.
    pub limbs: *const u64,
}

/// A list of polynomials. In input, the terms may come in any order, and repeat.
///
/// This layout and that of `GbIntegers` are final. Further kinds of input will get types of their own.
#[repr(C)]
pub struct GbTerms {
    /// The number of polynomials.
    pub count: usize,
    /// For each, its number of terms.
    pub lengths: *const usize,
    /// The sum of the lengths.
    pub term_count: usize,
    /// For each term, the exponent of each variable.
    pub exponents: *const u32,
    /// For each term, an element of the field.
    pub coefficients: GbIntegers,
}

/// Refuses a stated total that differs from the one that the other arrays give.
fn check_total(name: &str, stated: usize, found: u128) -> Result<(), Failure> {
    if stated as u128 == found {
        return Ok(());
    }
    Err(Failure::bad_argument(format!(
        "`{name}` is {stated}, but the other arguments make it {found}"
    )))
}

impl GbIntegers {
    /// # Safety
    /// Each pointer is null or has the stated length.
    unsafe fn read(&self) -> Result<Vec<Rational>, Failure> {
        // SAFETY: the caller vouches for it.
        let mut limbs = unsafe { array(self.limbs, self.limb_count, "limbs") }?;
        if self.sizes.is_null() {
            check_total("limb_count", self.limb_count, self.count as u128)?;
            return Ok(limbs
                .iter()
                .map(|&limb| Natural::from(limb).into())
                .collect());
        }

        // SAFETY: the caller vouches for it.
        let sizes = unsafe { array(self.sizes, self.count, "sizes") }?;
        let total = sizes
            .iter()
            .map(|size| u128::from(size.unsigned_abs()))
            .sum();
        check_total("limb_count", self.limb_count, total)?;
        let integer = |&size: &i64| {
            let (own, rest) = limbs.split_at(size.unsigned_abs() as usize);
            limbs = rest;
            let magnitude = Rational::from(Natural::from_limbs(own));
            if size < 0 { -magnitude } else { magnitude }
        };
        Ok(sizes.iter().map(integer).collect())
    }
}

impl GbTerms {
    /// # Safety
    /// Each pointer is null or has the stated length.
    pub(crate) unsafe fn read(&self, ring: &GbRing) -> Result<AnyPolynomials, Failure> {
        let variables = ring.variable_count();
        let layout = ring.layout();
        let width = layout.integers_per_element();

        // SAFETY: the caller vouches for it.
        let lengths = unsafe { array(self.lengths, self.count, "lengths") }?;
        check_total(
            "term_count",
            self.term_count,
            lengths.iter().map(|&length| length as u128).sum(),
        )?;
        check_total(
            "coefficients.count",
            self.coefficients.count,
            self.term_count as u128 * width as u128,
        )?;
        // SAFETY: the caller vouches for it.
        let exponents = unsafe {
            array(
                self.exponents,
                self.term_count.saturating_mul(variables),
                "exponents",
            )
        }?;
        // SAFETY: the caller vouches for it.
        let integers = unsafe { self.coefficients.read() }?;

        let value = |parts: &[Rational]| match layout {
            Layout::Fractions => {
                Rational::new(parts[0].clone(), parts[1].clone()).map(AnyValue::from)
            }
            Layout::Residues { .. } => Ok(AnyValue::from_coordinates(parts.iter().cloned())),
        };
        let values: Vec<AnyValue> = integers
            .chunks(width)
            .map(value)
            .collect::<Result<_, _>>()?;
        let mut terms = exponents.chunks(variables).map(Monomial::new).zip(values);
        let elements = lengths
            .iter()
            .map(|&length| Vec::from_iter(terms.by_ref().take(length)));
        Ok(AnyPolynomials::new(&ring.ring, 1, elements)?)
    }
}
