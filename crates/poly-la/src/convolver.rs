//! Sums of products whose factors are transformed once and used many times.

use std::ops::Range;

use dense_la::{Kernel, Update};

use crate::{Plan, PolyRing, Spectrum};

/// Multiplies by transforms of one length, or directly where there are none or they would not pay.
pub(crate) struct Convolver<'a, F: Kernel> {
    ring: &'a PolyRing<F>,
    plan: Option<Plan<'a, F>>,
}

/// A factor, in the form that its [`Convolver`] multiplies.
pub(crate) enum Operand<T> {
    Transformed(Spectrum),
    Plain(Vec<T>),
}

impl<'a, F: Kernel> Convolver<'a, F> {
    /// For products modulo y^n - 1 with n ≥ `length`, whose coefficients are sums of at most `terms` products.
    pub(crate) fn transforming(ring: &'a PolyRing<F>, length: usize, terms: usize) -> Self {
        let plan = ring.plan(length, terms);
        Self { ring, plan }
    }

    pub(crate) fn direct(ring: &'a PolyRing<F>) -> Self {
        Self { ring, plan: None }
    }

    /// The n at which products wrap around, if they do.
    pub(crate) fn length(&self) -> Option<usize> {
        self.plan.as_ref().map(Plan::length)
    }

    /// The size of an operand with this many coefficients.
    pub(crate) fn operand_bytes(&self, coefficients: usize) -> f64 {
        match &self.plan {
            Some(plan) => plan.spectrum_bytes() as f64,
            None => (coefficients * size_of::<F::Elem>()) as f64,
        }
    }

    pub(crate) fn prepare(&self, coefficients: &[F::Elem]) -> Operand<F::Elem> {
        match &self.plan {
            Some(plan) => Operand::Transformed(plan.forward(coefficients)),
            None => Operand::Plain(coefficients.to_vec()),
        }
    }

    /// The coefficients in `range` of the sum of the pairs' products. Wrapping around must not reach that range.
    pub(crate) fn sum(
        &self,
        pairs: &[[&Operand<F::Elem>; 2]],
        range: Range<usize>,
    ) -> Vec<F::Elem> {
        if let Some(plan) = &self.plan {
            let spectra = pairs.iter().map(|pair| match pair {
                [Operand::Transformed(a), Operand::Transformed(b)] => (a, b),
                _ => unreachable!("the operands come from this convolver"),
            });
            return plan.inverse(&spectra.collect::<Vec<_>>(), range);
        }
        let field = self.ring.field();
        let mut sum = Vec::new();
        for pair in pairs {
            let [Operand::Plain(a), Operand::Plain(b)] = pair else {
                unreachable!("the operands come from this convolver");
            };
            let product = self.ring.mul_window(a, b, range.clone());
            if sum.is_empty() {
                sum = product;
            } else {
                dense_la::update(field, &mut sum, Update::Add, &product, self.ring.context());
            }
        }
        sum.resize(range.len(), field.zero());
        sum
    }
}
