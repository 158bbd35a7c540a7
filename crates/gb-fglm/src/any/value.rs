//! Field elements without a type of field.

use dense_la::Mat;
use monomial::Monomial;
use smallvec::{SmallVec, smallvec};

use crate::{
    domain::Domain, error::Error, fraction::Rational, polynomials::Polynomials, ring::Ring,
};

/// An element of any field: a rational number, or in an extension one for each power of the generator.
///
/// On the way in, each number is reduced modulo the characteristic. On the way out of a finite field, each is an integer
/// from 0 to p - 1, and there are as many as the field's degree.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct AnyValue(SmallVec<[Rational; 1]>);

impl AnyValue {
    /// The sum of these multiples of the powers of the generator, constant term first.
    pub fn from_coordinates(coordinates: impl IntoIterator<Item = Rational>) -> Self {
        Self(coordinates.into_iter().collect())
    }

    /// The coefficients on the powers of the generator, constant term first.
    pub fn coordinates(&self) -> &[Rational] {
        &self.0
    }
}

impl From<Rational> for AnyValue {
    fn from(value: Rational) -> Self {
        Self(smallvec![value])
    }
}

impl From<i64> for AnyValue {
    fn from(value: i64) -> Self {
        Rational::from(value).into()
    }
}

/// The terms of one element.
pub(super) type Terms = Vec<(Monomial, AnyValue)>;

/// Converts the elements of one field to and from [`AnyValue`].
pub(super) struct Converter<'a, K: Domain> {
    field: &'a K,
    generator: Option<K::Value>,
}

impl<'a, K: Domain> Converter<'a, K> {
    pub(super) fn new(ring: &'a Ring<K>) -> Self {
        let field = ring.field();
        let generator = field.extension().map(|(generator, _)| generator);
        Self { field, generator }
    }

    /// The element that `value` stands for, by Horner's rule in the generator.
    pub(super) fn typed(&self, value: &AnyValue) -> Result<K::Value, Error> {
        let Some((highest, lower)) = value.0.split_last() else {
            return Ok(self.field.small(0));
        };
        let mut sum = self.image(highest)?;
        for coordinate in lower.iter().rev() {
            let generator = self.generator.as_ref().ok_or_else(|| {
                let count = value.0.len();
                Error::Invalid(format!(
                    "a value has {count} coordinates, but the field is no extension"
                ))
            })?;
            let shifted = self.field.times(&sum, generator);
            sum = self.field.plus(&shifted, &self.image(coordinate)?);
        }
        Ok(sum)
    }

    fn image(&self, number: &Rational) -> Result<K::Value, Error> {
        self.field.fraction(number).ok_or_else(|| {
            let p = self.field.prime();
            Error::Invalid(format!(
                "the denominator of {number} is zero in characteristic {p}"
            ))
        })
    }

    pub(super) fn typed_row(&self, row: &[AnyValue]) -> Result<Vec<K::Value>, Error> {
        row.iter().map(|value| self.typed(value)).collect()
    }

    pub(super) fn typed_matrix(&self, matrix: &Mat<AnyValue>) -> Result<Mat<K::Value>, Error> {
        let entries = self.typed_row(matrix.as_slice())?;
        Ok(Mat::from_vec(matrix.rows(), matrix.cols(), entries))
    }
}

fn erased_value<K: Domain>(field: &K, value: &K::Value) -> AnyValue {
    let mut coordinates = SmallVec::new();
    field.visit_coordinates(value, &mut |coordinate| coordinates.push(coordinate));
    AnyValue(coordinates)
}

pub(super) fn erased_row<K: Domain>(ring: &Ring<K>, row: &[K::Value]) -> Vec<AnyValue> {
    row.iter()
        .map(|value| erased_value(ring.field(), value))
        .collect()
}

pub(super) fn erased_matrix<K: Domain>(ring: &Ring<K>, matrix: &Mat<K::Value>) -> Mat<AnyValue> {
    Mat::from_vec(
        matrix.rows(),
        matrix.cols(),
        erased_row(ring, matrix.as_slice()),
    )
}

pub(super) fn erased_terms<K: Domain>(list: &Polynomials<K>, index: usize) -> Terms {
    let field = list.ring().field();
    let term = |(monomial, value): (&Monomial, _)| (monomial.clone(), erased_value(field, value));
    list.terms(index).map(term).collect()
}
