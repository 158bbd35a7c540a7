use std::ops::Deref;

/// A polynomial. It dereferences to its coefficients, constant term first, the last of which is not zero.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Poly<T>(pub(crate) Vec<T>);

/// A matrix of polynomials.
pub type PolyMat<T> = dense_la::Mat<Poly<T>>;

impl<T> Poly<T> {
    /// The degree; `None` for zero.
    pub fn degree(&self) -> Option<usize> {
        self.0.len().checked_sub(1)
    }

    /// The coefficients, constant term first.
    pub fn into_vec(self) -> Vec<T> {
        self.0
    }
}

impl<T> Default for Poly<T> {
    /// Zero.
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<T> Deref for Poly<T> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        &self.0
    }
}
