//! The normal forms of the minimal generators, which the elements of the basis give.
//!
//! A reduced element is read from the basis whenever it is needed. Any other is reduced once, into the table.

use std::sync::Arc;

use dense_la::{Context, Error, Kernel};

use super::{
    Quotient,
    far::Term,
    store::{Form, trimmed},
};
use crate::polynomials::Element;

/// Elements that a thread scans at a time.
const SCANNED_TOGETHER: usize = 64;

impl<F: Kernel> Quotient<F> {
    /// Enters the rules whose tails leave the staircase, in increasing order: a tail needs only smaller rules.
    pub(super) fn reduce_tails(&self, ctx: &Context) -> Result<(), Error> {
        let rules: Vec<(usize, usize)> = self.rule_elements().collect();
        let inside = self.places.iter().take_while(|&&place| place != 0).count();
        let unreduced = |part: &[(usize, usize)]| -> Vec<_> {
            let part = part.iter().copied();
            part.filter(|&(_, element)| !self.is_reduced(element, inside))
                .collect()
        };
        for (index, element) in ctx.map(rules.chunks(SCANNED_TOGETHER), unreduced).concat() {
            let tail = self.basis.elements.terms(element).skip(1);
            let terms = tail.map(|(monomial, &value)| Term::new(0, monomial, value));
            let mut form = self.evaluate(terms.collect(), 1, ctx)?.into_vec();
            dense_la::scale(self.field(), &mut form, self.tail_scale(element), ctx);
            self.table()[index] = Some(trimmed(self.field(), &form));
        }
        Ok(())
    }

    /// The normal form of a minimal generator.
    pub(crate) fn rule(&self, index: usize) -> Form<F::Elem> {
        let known = self.table()[index].clone();
        known.unwrap_or_else(|| self.expand(index))
    }

    /// The nonzero terms of that normal form, by decreasing index.
    pub(crate) fn sparse_rule(&self, index: usize) -> Vec<(usize, F::Elem)> {
        let field = self.field();
        if let Some(form) = &self.table()[index] {
            let terms = form.iter().copied().enumerate().rev();
            return terms.filter(|&(_, c)| !field.is_zero(c)).collect();
        }
        let scale = self.tail_scale(self.element_of(index));
        let terms = self.tail(index);
        terms.map(|(i, c)| (i, field.mul(c, scale))).collect()
    }

    /// The normal form of a minimal generator whose element is reduced.
    pub(super) fn expand(&self, index: usize) -> Form<F::Elem> {
        let field = self.field();
        let scale = self.tail_scale(self.element_of(index));
        let zeros = std::iter::repeat_n(field.zero(), self.rule_length(index));
        let mut form: Form<F::Elem> = zeros.collect();
        let entries = Arc::make_mut(&mut form);
        let terms = self.tail(index);
        if scale == field.neg(field.one()) {
            terms.for_each(|(i, value)| entries[i] = field.neg(value));
        } else {
            terms.for_each(|(i, value)| entries[i] = field.mul(value, scale));
        }
        form
    }

    /// The length of that form.
    pub(super) fn rule_length(&self, index: usize) -> usize {
        self.tail(index).next().map_or(0, |(top, _)| top + 1)
    }

    /// Each minimal generator's index in the border, with the element that it leads.
    pub(super) fn rule_elements(&self) -> impl Iterator<Item = (usize, usize)> + '_ {
        let rules = self.rules.iter().enumerate();
        rules.filter_map(|(index, element)| Some((index, (*element)?)))
    }

    fn element_of(&self, index: usize) -> usize {
        self.rules[index].expect("each minimal generator leads an element")
    }

    /// The tail of a minimal generator's reduced element, by decreasing index in the staircase.
    fn tail(&self, index: usize) -> impl Iterator<Item = (usize, F::Elem)> + '_ {
        let Element { indices, values } = &self.basis.elements.elements[self.element_of(index)];
        let terms = indices[1..].iter().zip(&values[1..]);
        terms.map(|(&monomial, &value)| (self.places[monomial as usize] as usize - 1, value))
    }

    /// The factor that makes an element's tail the normal form: -1 over its leading coefficient.
    fn tail_scale(&self, element: usize) -> F::Elem {
        let field = self.field();
        let leading = self.basis.elements.elements[element].values[0];
        let scale = field.inv(field.neg(leading));
        scale.expect("coefficients are not zero")
    }

    /// Whether an element's tail lies in the staircase, as the first `inside` monomials of the support are known to.
    fn is_reduced(&self, element: usize, inside: usize) -> bool {
        let tail = &self.basis.elements.elements[element].indices[1..];
        tail.iter()
            .map(|&monomial| monomial as usize)
            .take_while(|&monomial| monomial >= inside)
            .all(|monomial| self.places[monomial] != 0)
    }
}
