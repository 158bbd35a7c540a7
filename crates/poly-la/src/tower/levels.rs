//! The data of a tower.

use crate::Poly;

/// A tower of monic extensions of K\[y\].
#[derive(Clone, Debug, Hash)]
pub struct Tower<T> {
    pub(super) levels: Vec<Level<T>>,
    /// For each reduced monomial, its place in a wide element. Those of a lower level come first.
    pub(super) places: Vec<usize>,
}

/// The extension by a root of x^degree - tail.
#[derive(Clone, Debug, Hash)]
pub(super) struct Level<T> {
    pub degree: usize,
    pub tail: Vec<Poly<T>>,
}

/// A polynomial in y, times the monomial in x_1, x_2, … with these exponents.
#[derive(Clone, Debug)]
pub struct TowerTerm<T> {
    /// One for each level.
    pub exponents: Vec<u32>,
    /// The polynomial in y.
    pub coefficient: Poly<T>,
}

impl<T> Default for Tower<T> {
    /// K\[y\] itself.
    fn default() -> Self {
        Self {
            levels: Vec::new(),
            places: vec![0],
        }
    }
}

impl<T> Tower<T> {
    /// The number of extensions.
    pub fn height(&self) -> usize {
        self.levels.len()
    }

    /// The rank of A_`height` over K\[y\].
    pub(super) fn size(&self, height: usize) -> usize {
        let levels = self.levels[..height].iter();
        levels.map(|level| level.degree).product()
    }

    /// The number of places in a wide element of A_`height`.
    pub(super) fn wide_size(&self, height: usize) -> usize {
        let levels = self.levels[..height].iter();
        levels.map(|level| 2 * level.degree - 1).product()
    }
}
