//! Elements as sums of monomials free of y, with polynomials in y for coefficients.

use dense_la::{Error, Kernel};
use monomial::Monomial;
use poly_la::{Poly, PolyRing};
use rustc_hash::FxHashMap;

use crate::Polynomials;

/// A monomial free of y, times a polynomial in y.
#[derive(Clone, Debug)]
pub(super) struct Part<T> {
    pub monomial: Monomial,
    pub coefficient: Poly<T>,
}

/// The monomials of a support, each taken apart into a power of y and the rest.
pub(super) struct Split {
    free: Vec<Monomial>,
    factors: Vec<Factors>,
}

#[derive(Clone, Copy)]
struct Factors {
    /// An index among the monomials free of y.
    free: u32,
    power: u32,
}

impl Split {
    pub(super) fn new(support: &[Monomial], y: usize) -> Self {
        let mut indices = FxHashMap::<Monomial, u32>::default();
        let mut free = Vec::new();
        let factor = |monomial: &Monomial| {
            let entry = indices.entry(monomial.with_exponent(y, 0));
            let index = entry.or_insert_with_key(|rest| {
                free.push(rest.clone());
                free.len() as u32 - 1
            });
            Factors {
                free: *index,
                power: monomial.exponent(y),
            }
        };
        let factors = support.iter().map(factor).collect();
        Self { free, factors }
    }

    /// The parts of an element of the list that has this support.
    pub(super) fn parts<F: Kernel>(
        &self,
        ring: &PolyRing<F>,
        list: &Polynomials<F>,
        element: usize,
    ) -> Result<Vec<Part<F::Elem>>, Error> {
        self.collect(ring, list, element, None)
    }

    /// The parts of what the leading monomial of an element of a basis equals.
    pub(super) fn rule<F: Kernel>(
        &self,
        ring: &PolyRing<F>,
        list: &Polynomials<F>,
        element: usize,
    ) -> Result<Vec<Part<F::Elem>>, Error> {
        let field = ring.field();
        let leading = list.elements[element].values[0];
        let scale = field.inv(field.neg(leading));
        let scale = scale.expect("coefficients are not zero");
        self.collect(ring, list, element, Some(scale))
    }

    /// With a `tail_scale`, the first term is left out and the others are multiplied by it.
    fn collect<F: Kernel>(
        &self,
        ring: &PolyRing<F>,
        list: &Polynomials<F>,
        element: usize,
        tail_scale: Option<F::Elem>,
    ) -> Result<Vec<Part<F::Elem>>, Error> {
        let field = ring.field();
        let terms = || {
            let terms = list.elements[element].terms();
            let terms = terms.skip(usize::from(tail_scale.is_some()));
            terms.map(|(monomial, &value)| (self.factors[monomial], value))
        };
        let mut lengths = vec![0; self.free.len()];
        for (Factors { free, power }, _) in terms() {
            lengths[free as usize] = lengths[free as usize].max(power as usize + 1);
        }
        let total: f64 = lengths.iter().map(|&length| length as f64).sum();
        ring.context()
            .check_memory(total * size_of::<F::Elem>() as f64)?;

        let zeros = |&length: &usize| vec![field.zero(); length];
        let mut coefficients: Vec<Vec<F::Elem>> = lengths.iter().map(zeros).collect();
        for (Factors { free, power }, value) in terms() {
            coefficients[free as usize][power as usize] = value;
        }
        let mut parts = Vec::new();
        for (monomial, mut coefficient) in self.free.iter().zip(coefficients) {
            if coefficient.is_empty() {
                continue;
            }
            if let Some(scale) = tail_scale {
                dense_la::scale(field, &mut coefficient, scale, ring.context());
            }
            parts.push(Part {
                monomial: monomial.clone(),
                coefficient: ring.poly(coefficient),
            });
        }
        Ok(parts)
    }
}
