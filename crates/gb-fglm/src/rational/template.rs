//! A basis modulo the first witness, as the pattern for the other primes' images and for the result.

use ff::Fp64;
use monomial::Order;
use multimodular::{Fraction, Image};

use super::{numbers::WordField, source::Source};
use crate::{
    basis::{Basis, Kind},
    error::Error,
    fraction::{Rational, Rationals},
    options::{Algorithm, Options},
    polynomials::{Element, Polynomials},
    report::Route,
    representation::{Coordinates, by_sequences},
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
        Some(self.with_residues(residues))
    }

    fn with_residues(&self, residues: Vec<u64>) -> Image {
        let elements = self.0.elements.elements.iter();
        Image::new(
            elements
                .map(|element| element.indices.len() as u64)
                .collect(),
            residues,
        )
    }

    /// Whether it is f(y) and some x - h(y), from a dense conversion to lex, for which [`by_sequences`] can stand in.
    pub(super) fn has_sequences(&self, source: &Source, options: &Options) -> bool {
        let Basis {
            elements,
            order,
            kind,
            report,
            ..
        } = &self.0;
        let variables = order.variable_count();
        let is_lex_ideal = variables > 1 && elements.rank == 1 && *order == Order::lex(variables);
        let is_dense =
            report.is_some_and(|report| !matches!(report.route, Route::Reorder | Route::Sparse));
        let degree = self
            .0
            .leading()
            .next()
            .map(|(_, first)| first.degree() as usize);
        is_lex_ideal
            && is_dense
            && *kind == Kind::Reduced
            && degree == report.map(|report| report.dimension)
            && options.algorithm == Algorithm::Auto
            && source.suits_sequences()
    }

    /// The image of the lex basis of `basis`, for a template that [has sequences](Self::has_sequences). It is `None` where
    /// they fail, or the result has further terms.
    pub(super) fn by_sequences<F: WordField>(
        &self,
        basis: &Basis<F>,
        options: &Options,
    ) -> Result<Option<Image>, Error> {
        let pattern = &*self.0.elements;
        let y = pattern.len() - 1;
        let Some(mut rows) = by_sequences(basis, y, Coordinates::Polynomials, options)? else {
            return Ok(None);
        };
        // The elements increase, so the first variable comes last.
        rows[1..].reverse();
        let field = basis.ring().field();
        let mut residues = Vec::new();
        for (element, row) in rows.iter_mut().enumerate() {
            for (monomial, _) in pattern.terms(element).skip(1) {
                let value =
                    F::element(std::mem::take(&mut row[monomial.exponent(y) as usize]).into());
                residues.push(F::residue(if element == 0 {
                    value
                } else {
                    field.neg(value)
                }));
            }
        }
        let has_no_more = rows.iter().flatten().all(|&value| value == 0);
        Ok(has_no_more.then(|| self.with_residues(residues)))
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
