//! A basis modulo the first witness, as the pattern for the other primes' images and for the result.

use ff::Fp64;
use multimodular::{Fraction, Image};

use super::numbers::WordField;
use crate::{
    basis::Basis,
    error::Error,
    fraction::{Rational, Rationals},
    options::Options,
    polynomials::{Element, Polynomials},
};

/// Its elements are monic, so their leading coefficients are not lifted.
pub(super) struct Template(pub Basis<Fp64>);

impl Template {
    /// The coefficients of `basis` on the template's terms; `None` if it has other leading monomials or further terms.
    pub(super) fn image<F: WordField>(&self, basis: &Basis<F>) -> Option<Image> {
        let pattern = &*self.0.elements;
        if !basis.leading().eq(self.0.leading()) {
            return None;
        }
        let same_support = basis.elements.support == pattern.support;
        let mut residues = Vec::new();
        for (i, (element, expected)) in basis
            .elements
            .elements
            .iter()
            .zip(&pattern.elements)
            .enumerate()
        {
            if same_support && element.indices == expected.indices {
                residues.extend(element.values[1..].iter().map(|&value| F::residue(value)));
                continue;
            }
            let mut terms = basis.elements.terms(i).skip(1).peekable();
            for (monomial, _) in pattern.terms(i).skip(1) {
                let term = terms.next_if(|(found, _)| *found == monomial);
                residues.push(term.map_or(0, |(_, &value)| F::residue(value)));
            }
            if terms.next().is_some() {
                return None;
            }
        }
        let lengths = pattern
            .elements
            .iter()
            .map(|element| element.indices.len() as u64);
        Some(Image::new(lengths.collect(), residues))
    }

    pub(super) fn own_image(&self) -> Image {
        self.image(&self.0).expect("a basis has its own terms")
    }

    /// The basis over Q with these coefficients.
    pub(super) fn fill(
        self,
        fractions: Vec<Fraction>,
        options: &Options,
    ) -> Result<Basis<Rationals>, Error> {
        let pattern = &*self.0.elements;
        let parts = fractions.into_iter().map(Fraction::into_parts).collect();
        let mut values = Rational::in_lowest_terms(parts, &options.ctx)?.into_iter();
        let element = |element: &Element<u64>| Element {
            indices: element.indices.clone(),
            values: std::iter::once(Rational::from(1))
                .chain(values.by_ref().take(element.indices.len() - 1))
                .collect(),
        };
        let elements = Polynomials {
            ring: pattern.ring.over(&Rationals),
            rank: pattern.rank,
            support: pattern.support.clone(),
            elements: pattern.elements.iter().map(element).collect(),
        };
        Ok(Basis {
            report: self.0.report,
            ..Basis::of_sorted(elements, &self.0.order, self.0.kind)
        })
    }
}
