//! Building the wrappers from terms and values.

use dense_la::Mat;
use monomial::{Monomial, Order};

use super::{
    value::AnyValue,
    wrappers::{AnyBasis, AnyMatrices, AnyPoints, AnyPolynomials, AnyRing, AnySystem},
};
use crate::Error;

impl AnyPolynomials {
    /// The elements with these terms, in the free module of this rank: 1 for polynomials.
    ///
    /// # Errors
    /// If a value has no image in the field, and as for [`Polynomials::new`](crate::Polynomials::new).
    pub fn new(
        ring: &AnyRing,
        rank: usize,
        elements: impl IntoIterator<Item = impl IntoIterator<Item = (Monomial, AnyValue)>>,
    ) -> Result<Self, Error> {
        let mut elements = elements.into_iter().map(Vec::from_iter);
        ring.polynomials(rank, &mut elements)
    }
}

impl AnySystem {
    /// See [`System::new`](crate::System::new).
    pub fn new(equations: AnyPolynomials) -> Self {
        equations.to_system()
    }

    /// See [`System::with_order`](crate::System::with_order).
    pub fn with_order(self, order: &Order) -> Result<Self, Error> {
        self.hinted(order)
    }
}

impl AnyBasis {
    /// See [`Basis::new`](crate::Basis::new).
    pub fn new(elements: AnyPolynomials, order: &Order) -> Result<Self, Error> {
        elements.to_basis(order)
    }
}

impl AnyMatrices {
    /// One matrix for each variable, and perhaps row vectors.
    ///
    /// # Errors
    /// If a value has no image in the field, and as for [`Matrices::new`](crate::Matrices::new).
    pub fn new(
        ring: &AnyRing,
        matrices: &[Mat<AnyValue>],
        vectors: Option<&Mat<AnyValue>>,
    ) -> Result<Self, Error> {
        ring.matrices(matrices, vectors)
    }
}

impl AnyPoints {
    /// These points, each with its multiplicity.
    ///
    /// # Errors
    /// If a value has no image in the field, and as for [`Points::new`](crate::Points::new).
    pub fn new(ring: &AnyRing, points: &[(Vec<AnyValue>, u32)]) -> Result<Self, Error> {
        ring.points(points)
    }
}
