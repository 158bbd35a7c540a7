//! K\[y\]-modules of finite dimension, as rows of t polynomials modulo a t×t matrix in Popov form.

mod division;
mod recurrence;
mod rows;

use std::sync::OnceLock;

use dense_la::{Kernel, Mat, MatRef};
pub use recurrence::Recurrence;

use crate::{Poly, PolyMat, PolyRing};

/// The relations P of a module K\[y\]^t / P. Row j is y^ℓ·e_j minus its normal form, where ℓ is the length of chain j:
/// entry (j, j) is monic of degree ℓ, and the other entries of column j have lower degree.
///
/// It can be built a row at a time. A chain whose row is still missing has no end.
#[derive(Debug)]
pub struct Presentation<T> {
    matrix: PolyMat<T>,
    /// The inverse series of the reversed matrix, to [`Presentation::mean_length`] terms, once a division has needed it.
    reciprocal: OnceLock<PolyMat<T>>,
}

impl<T: Clone> Presentation<T> {
    /// The module with these relations.
    ///
    /// # Panics
    /// If the matrix is not square.
    pub fn new(matrix: PolyMat<T>) -> Self {
        assert_eq!(matrix.rows(), matrix.cols(), "the matrix is not square");
        Self {
            matrix,
            reciprocal: OnceLock::new(),
        }
    }

    /// The free module on this many chains.
    pub fn free(count: usize) -> Self {
        Self::new(Mat::from_fn(count, count, |_, _| Poly::default()))
    }

    /// Sets the missing relation of a chain.
    pub fn insert(&mut self, chain: usize, relation: Vec<Poly<T>>) {
        debug_assert!(self.length(chain).is_none());
        for (entry, value) in self.matrix.row_mut(chain).iter_mut().zip(relation) {
            *entry = value;
        }
    }

    /// The matrix P.
    pub fn matrix(&self) -> &PolyMat<T> {
        &self.matrix
    }

    /// The number t of chains.
    pub fn count(&self) -> usize {
        self.matrix.rows()
    }

    /// The length of each chain.
    ///
    /// # Panics
    /// If a relation is missing.
    pub fn lengths(&self) -> Vec<usize> {
        let length = |chain| self.length(chain).expect("each chain has its relation");
        (0..self.count()).map(length).collect()
    }

    /// The dimension D of the module over K.
    ///
    /// # Panics
    /// If a relation is missing.
    pub fn dimension(&self) -> usize {
        self.lengths().iter().sum()
    }

    fn length(&self, chain: usize) -> Option<usize> {
        self.matrix[(chain, chain)].degree()
    }

    fn mean_length(&self) -> usize {
        self.dimension().div_ceil(self.count().max(1))
    }
}

impl<F: Kernel> PolyRing<F> {
    /// The rows of polynomials for vectors that list chain after chain, each from its start.
    #[doc(hidden)]
    pub fn chain_rows(
        &self,
        vectors: MatRef<'_, F::Elem>,
        presentation: &Presentation<F::Elem>,
    ) -> PolyMat<F::Elem> {
        let lengths = presentation.lengths();
        let mut entries = Vec::with_capacity(vectors.rows() * lengths.len());
        for mut vector in vectors.iter_rows() {
            for &length in &lengths {
                let (chain, rest) = vector.split_at(length);
                entries.push(self.poly(chain.to_vec()));
                vector = rest;
            }
        }
        Mat::from_vec(vectors.rows(), lengths.len(), entries)
    }

    /// The inverse of [`chain_rows`](Self::chain_rows), for reduced rows.
    #[doc(hidden)]
    pub fn chain_vectors(
        &self,
        rows: &PolyMat<F::Elem>,
        presentation: &Presentation<F::Elem>,
    ) -> Mat<F::Elem> {
        let lengths = presentation.lengths();
        let mut vectors = Mat::zeros(&self.field, rows.rows(), lengths.iter().sum());
        for i in 0..rows.rows() {
            let mut start = 0;
            for (entry, &length) in rows.row(i).iter().zip(&lengths) {
                debug_assert!(entry.len() <= length, "the rows are reduced");
                vectors.row_mut(i)[start..][..entry.len()].copy_from_slice(entry);
                start += length;
            }
        }
        vectors
    }
}
