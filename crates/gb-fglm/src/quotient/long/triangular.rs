//! Bases that are a tower of monic extensions of K\[y\], and one last element h.
//!
//! Their leading monomials are powers of distinct variables, so they are Gröbner bases and need no check. The tower is a
//! free module A of rank t, the quotient is A/(h), and the norm of h is the determinant of the chains' relations.

use dense_la::{Context, Error, Kernel};
use poly_la::{Poly, PolyRing, Tower, TowerTerm};

use super::{
    layout::{Level, TowerLayout},
    shape::{Shape, attempts},
    split::{Part, Split},
};
use crate::Basis;

/// A basis in that form.
pub(crate) struct Triangular<F: Kernel> {
    pub ring: PolyRing<F>,
    pub variable: usize,
    pub levels: Vec<Level>,
    /// For each level, what the power of its variable equals, as it was given.
    pub tails: Vec<Vec<TowerTerm<F::Elem>>>,
    /// The terms of h.
    pub last: Vec<TowerTerm<F::Elem>>,
    tower: Tower<F::Elem>,
}

impl<F: Kernel> Triangular<F> {
    pub(crate) fn new(
        basis: &Basis<F>,
        y: usize,
        layout: &TowerLayout,
        ctx: &Context,
    ) -> Result<Self, Error> {
        let ring = PolyRing::new(basis.ring().field(), ctx);
        let split = Split::new(&basis.elements.support, y);
        let term = |part: Part<F::Elem>| TowerTerm {
            exponents: (layout.levels.iter())
                .map(|level| part.monomial.exponent(level.variable))
                .collect(),
            coefficient: part.coefficient,
        };
        let mut tower = Tower::default();
        let mut tails = Vec::new();
        for level in &layout.levels {
            let parts = split.rule(&ring, &basis.elements, level.element)?;
            let tail: Vec<_> = parts.into_iter().map(term).collect();
            tower.extend(&ring, level.degree, tail.clone())?;
            tails.push(tail);
        }
        let last = split.parts(&ring, &basis.elements, layout.last)?;
        Ok(Self {
            variable: y,
            levels: layout.levels.clone(),
            tails,
            last: last.into_iter().map(term).collect(),
            tower,
            ring,
        })
    }

    /// A polynomial whose roots are the values of y at the solutions.
    pub(crate) fn eliminant(&self) -> Result<Poly<F::Elem>, Error> {
        let last = self.tower.element(&self.ring, self.last.clone())?;
        Ok(self.tower.norms(&self.ring, last)?.into_eliminant())
    }

    /// The shape position; `None` if the quotient, of this dimension, probably has none. A K\[y\]-linear map to K\[y\]/f that
    /// takes 1 to a unit is onto, so with f of degree D it is an isomorphism.
    pub(crate) fn shape(&self, dimension: usize) -> Result<Option<Shape<F::Elem>>, Error> {
        let ring = &self.ring;
        let last = self.tower.element(ring, self.last.clone())?;
        let norms = self.tower.norms(ring, last)?;
        if norms.eliminant().degree() != Some(dimension) {
            return Ok(None);
        }
        let modulus = ring.modulus(norms.eliminant());
        for seed in 0..attempts(ring.field()) {
            let image = |level| {
                let image = norms.image(ring, &self.tower, level, seed)?;
                Ok::<_, Error>(ring.rem(image, &modulus))
            };
            let Some(inverse) = ring.try_inverse_mod(&image(None)?, &modulus)? else {
                continue;
            };
            let mut images = Vec::new();
            for (index, level) in self.levels.iter().enumerate() {
                let quotient = ring.mul_mod(&image(Some(index))?, &inverse, &modulus);
                images.push((level.variable, quotient));
            }
            return Ok(Some(Shape {
                variable: self.variable,
                eliminant: modulus.polynomial().clone(),
                images,
            }));
        }
        Ok(None)
    }
}
