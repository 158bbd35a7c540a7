use dense_la::Mat;
use monomial::Monomial;

use crate::{domain::Domain, error::Error, report::Report, ring::Ring};

/// One square matrix for each variable, and perhaps row vectors that they multiply on the right.
#[derive(Clone, Debug)]
pub struct Matrices<K: Domain> {
    pub(crate) ring: Ring<K>,
    pub(crate) matrices: Vec<Mat<K::Value>>,
    pub(crate) vectors: Option<Mat<K::Value>>,
    pub(crate) origin: Option<Origin>,
}

/// What is known of the matrices of a quotient.
#[derive(Clone, Debug)]
pub(crate) struct Origin {
    /// The increasing monomials that index rows and columns.
    pub monomials: Vec<Monomial>,
    pub report: Option<Report>,
}

impl<K: Domain> Matrices<K> {
    /// These matrices and vectors. Only a computation checks that the matrices commute.
    ///
    /// # Errors
    /// Unless there is one matrix for each variable, all are square of one size, the vectors have that length, and
    /// every entry is an element of the field.
    pub fn new(
        ring: &Ring<K>,
        matrices: Vec<Mat<K::Value>>,
        vectors: Option<Mat<K::Value>>,
    ) -> Result<Self, Error> {
        let input = Self::of_elements(ring, matrices, vectors)?;
        for (matrix, name) in input.matrices.iter().zip(ring.variables()) {
            let place = || format!("the matrix of {name}");
            matrix
                .as_slice()
                .iter()
                .try_for_each(|entry| ring.check_value(entry, place))?;
        }
        let mut entries = input.vectors.iter().flat_map(Mat::as_slice);
        entries.try_for_each(|entry| ring.check_value(entry, || "the vectors".into()))?;
        Ok(input)
    }

    /// Checks only the shapes, for entries that are known to lie in the field.
    pub(crate) fn of_elements(
        ring: &Ring<K>,
        matrices: Vec<Mat<K::Value>>,
        vectors: Option<Mat<K::Value>>,
    ) -> Result<Self, Error> {
        let names = ring.variables();
        let size = matrices.first().map_or(0, Mat::rows);
        if matrices.len() != names.len() {
            return Err(Error::Invalid(format!(
                "there are {} matrices for {} variables",
                matrices.len(),
                names.len()
            )));
        }
        for (matrix, name) in matrices.iter().zip(names) {
            if (matrix.rows(), matrix.cols()) != (size, size) {
                return Err(Error::Invalid(format!(
                    "the matrix of {name} is {}×{}, not {size}×{size}",
                    matrix.rows(),
                    matrix.cols()
                )));
            }
        }
        if let Some(cols) = vectors.as_ref().map(Mat::cols).filter(|&cols| cols != size) {
            return Err(Error::Invalid(format!(
                "the vectors have {cols} entries, but the matrices are {size}×{size}"
            )));
        }
        Ok(Self {
            ring: ring.clone(),
            matrices,
            vectors,
            origin: None,
        })
    }

    /// The ring.
    pub fn ring(&self) -> &Ring<K> {
        &self.ring
    }

    /// The matrix of each variable.
    pub fn matrices(&self) -> &[Mat<K::Value>] {
        &self.matrices
    }

    /// The vectors, one a row.
    pub fn vectors(&self) -> Option<&Mat<K::Value>> {
        self.vectors.as_ref()
    }

    /// For the result of [`Basis::matrices`](crate::Basis::matrices), the increasing monomials that index rows and columns.
    pub fn monomial_basis(&self) -> Option<&[Monomial]> {
        self.origin.as_ref().map(|origin| &origin.monomials[..])
    }

    /// For the result of [`Basis::matrices`](crate::Basis::matrices), how it was computed.
    pub fn report(&self) -> Option<Report> {
        self.origin.as_ref()?.report
    }
}
