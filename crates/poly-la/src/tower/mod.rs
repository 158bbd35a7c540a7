//! Towers of monic extensions of K\[y\]: A_0 = K\[y\], and A_i = A_(i-1)\[x_i\] modulo x_i^d - g_i, where g_i has lower
//! degree in x_i.
//!
//! An element of A_i is a list of polynomials in y, one for each reduced monomial in x_1, …, x_i, with x_1 running
//! fastest. So it is also d elements of A_(i-1), one after the other. A product is first formed *wide*, with 2d - 1 places
//! for each variable, where the places of two monomials add up to that of their product. Then it is reduced.

mod arithmetic;
mod levels;
mod norms;

use arithmetic::Arithmetic;
use dense_la::{Error, Kernel};
use levels::Level;
pub use levels::{Tower, TowerTerm};
pub use norms::Norms;

use crate::{Poly, PolyRing};

impl<T: Clone> Tower<T> {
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
}
