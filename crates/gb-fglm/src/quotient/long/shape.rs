//! Lex bases in shape position: f(y), and x - g(y) for each other variable.

use dense_la::{Error, Kernel};
use monomial::{Monomial, Order, SortByPosition};
use poly_la::{Poly, PolyRing};

use crate::{Basis, Polynomials, Ring, basis::Kind, polynomials::Element};

/// An isomorphism from a quotient to K\[y\]/f.
pub(crate) struct Shape<T> {
    pub(super) variable: usize,
    /// Monic, of degree D.
    pub(super) eliminant: Poly<T>,
    /// Each other variable, with its reduced image.
    pub(super) images: Vec<(usize, Poly<T>)>,
}

/// How many random linear forms to try for a [`Shape`]. One fails if it vanishes on a simple submodule, which only a small
/// field makes likely; after that many, the quotient probably has none.
pub(super) fn attempts(field: &impl Kernel) -> u64 {
    match field.size().bits() {
        ..8 => 8,
        8..24 => 2,
        _ => 1,
    }
}

impl<T: Copy> Shape<T> {
    /// The reduced basis for an order whose chain variable is y.
    pub(crate) fn into_basis<F: Kernel<Elem = T>>(
        mut self,
        ring: &Ring<F>,
        order: &Order,
        univariate: &PolyRing<F>,
    ) -> Result<Basis<F>, Error> {
        let field = ring.field();
        univariate.release_buffers();
        let powers = self.eliminant.len();
        let term_bytes = (self.images.len() + 1) * (size_of::<u32>() + size_of::<T>());
        univariate
            .context()
            .check_memory(powers as f64 * (size_of::<Monomial>() + term_bytes) as f64)?;
        let one = Monomial::default();
        self.images
            .arrange_by(|(a, _), (b, _)| order.compare(&one.times(*a), &one.times(*b)));
        let monomial = |index: usize| match index.checked_sub(powers) {
            None => one.with_exponent(self.variable, index as u32),
            Some(other) => one.times(self.images[other].0),
        };
        let support = (0..powers + self.images.len()).map(monomial).collect();

        let element = |leading: usize, tail: &[T], negate: bool| {
            let mut element = Element {
                indices: Vec::with_capacity(tail.len() + 1),
                values: Vec::with_capacity(tail.len() + 1),
            };
            element.indices.push(leading as u32);
            element.values.push(field.one());
            for (power, &c) in tail.iter().enumerate().rev() {
                if !field.is_zero(c) {
                    element.indices.push(power as u32);
                    element.values.push(if negate { field.neg(c) } else { c });
                }
            }
            element
        };
        let mut elements = vec![element(powers - 1, &self.eliminant[..powers - 1], false)];
        for (other, (_, image)) in self.images.into_iter().enumerate() {
            elements.push(element(powers + other, &image, true));
        }
        let elements = Polynomials {
            ring: ring.clone(),
            rank: 1,
            support,
            elements,
        };
        Ok(Basis::of_sorted(elements, order, Kind::Reduced))
    }
}
