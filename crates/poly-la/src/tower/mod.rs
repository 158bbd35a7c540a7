//! Towers of monic extensions of K\[y\]: A_0 = K\[y\], and A_i = A_(i-1)\[x_i\] modulo x_i^d - g_i, where g_i has lower
//! degree in x_i.
//!
//! An element of A_i is a list of polynomials in y, one for each reduced monomial in x_1, …, x_i, with x_1 running
//! fastest. So it is also d elements of A_(i-1), one after the other. A product is first formed *wide*, with 2d - 1 places
//! for each variable, where the places of two monomials add up to that of their product. Then it is reduced.

mod arithmetic;
mod norms;

use arithmetic::Arithmetic;
use dense_la::{Error, Kernel};
pub use norms::Norms;

use crate::{Poly, PolyRing};

/// A tower of monic extensions of K\[y\].
#[derive(Clone, Debug, Hash)]
pub struct Tower<T> {
    levels: Vec<Level<T>>,
    /// For each reduced monomial, its place in a wide element. Those of a lower level come first.
    places: Vec<usize>,
}

/// The extension by a root of x^degree - tail.
#[derive(Clone, Debug, Hash)]
struct Level<T> {
    degree: usize,
    tail: Vec<Poly<T>>,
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

impl<T: Clone> Tower<T> {
    /// The number of extensions.
    pub fn height(&self) -> usize {
        self.levels.len()
    }

    /// Adds a variable x with x^`degree` = `tail`, a sum of terms of lower degree in x.
    ///
    /// # Errors
    /// If the context stops it.
    pub fn extend<F: Kernel<Elem = T>>(
        &mut self,
        ring: &PolyRing<F>,
        degree: usize,
        tail: Vec<TowerTerm<T>>,
    ) -> Result<(), Error> {
        let height = self.height();
        let mut by_power = vec![Vec::new(); degree];
        for term in tail {
            by_power[term.exponents[height] as usize].push(term);
        }
        let mut tail = Vec::new();
        for terms in by_power {
            tail.extend(self.element(ring, terms)?);
        }

        let stride = self.wide_size(height);
        let shifted = |power| self.places.iter().map(move |place| power * stride + place);
        self.places = (0..degree).flat_map(shifted).collect();
        self.levels.push(Level { degree, tail });
        Ok(())
    }

    /// The sum of any terms, as an element of the top level.
    ///
    /// # Errors
    /// If the context stops it.
    pub fn element<F: Kernel<Elem = T>>(
        &self,
        ring: &PolyRing<F>,
        terms: Vec<TowerTerm<T>>,
    ) -> Result<Vec<Poly<T>>, Error> {
        Arithmetic::new(ring, self, 0.0).sum(self.height(), terms)
    }

    /// The rank of A_`height` over K\[y\].
    fn size(&self, height: usize) -> usize {
        let levels = self.levels[..height].iter();
        levels.map(|level| level.degree).product()
    }

    /// The number of places in a wide element of A_`height`.
    fn wide_size(&self, height: usize) -> usize {
        let levels = self.levels[..height].iter();
        levels.map(|level| 2 * level.degree - 1).product()
    }
}
