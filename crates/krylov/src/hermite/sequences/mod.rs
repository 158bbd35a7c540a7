//! The values of random linear forms on each carried element times 1, y, y², ….
//!
//! [`lifting`] is the faster way when there are many chains, but needs a field with enough points that are no eigenvalue
//! of y. [`series`] works over any field, and wins on a few long chains.

mod blocks;
mod lifting;
mod lifting_tables;
mod series;

use std::hash::{DefaultHasher, Hash, Hasher};

use dense_la::{Error, Kernel, Mat, checkpoint::Writer};
use ff::Sampler;
use lifting::Lifting;
use poly_la::{PolyRing, Radix};
use series::Series;

use super::relations::Relations;
use crate::cost::unrolling::{Job, Rates, Request};

const PHASE: &str = "sequences";

/// When work is being saved, the terms are unrolled in this many parts, with a chance to save after each.
const SAVED_PARTS: usize = 32;

/// Relations, prepared for unrolling.
pub(super) struct Source<F: Kernel> {
    method: Method<F>,
    elements: usize,
    /// Tells saved terms of these relations from those of others.
    fingerprint: u64,
}

enum Method<F: Kernel> {
    Lifting(Lifting<F>),
    Series(Box<Series<F>>),
}

/// Some forms, and what has been unrolled of them.
pub(super) struct Run<'a, F: Kernel> {
    ring: &'a PolyRing<F>,
    source: &'a Source<F>,
    states: Mat<F::Elem>,
    /// A column for each form and element.
    outputs: Mat<F::Elem>,
}

/// A sequence for each form and element, computed when it is asked for.
pub(super) struct Sequences<T> {
    terms: usize,
    /// A row for each: its terms, or its digits.
    rows: Mat<T>,
    radix: Option<Radix<T>>,
}

impl<F: Kernel> Source<F> {
    pub(super) fn new(
        ring: &PolyRing<F>,
        relations: &Relations<F::Elem>,
        request: Request,
        sampler: &mut Sampler,
    ) -> Result<Self, Error> {
        let field = ring.field();
        let ctx = ring.context();
        ctx.checkpoint(lifting_tables::PHASE, 0.0)?;
        let job = Job {
            rates: Rates::of(field),
            lengths: &relations.sorted_lengths(),
            elements: relations.elements(),
            request,
        };
        let method = if let Some(plan) = job.lifting()
            && plan.cycles < job.series_cycles()
            && let Some(lifting) =
                Lifting::new(ring, relations, plan.block, request.forms, sampler)?
        {
            Method::Lifting(lifting)
        } else {
            let tails = relations.tails(field, ctx)?;
            Method::Series(Box::new(Series::new(field, &job, tails.view(), ctx)?))
        };

        let mut hasher = DefaultHasher::new();
        if ctx.scope().is_saving() {
            relations.hash(&mut hasher);
            if let Method::Lifting(lifting) = &method {
                lifting.base().hash(&mut hasher);
            }
        }
        Ok(Self {
            method,
            elements: job.elements,
            fingerprint: hasher.finish(),
        })
    }

    /// Draws `count` forms.
    pub(super) fn start<'a>(
        &'a self,
        ring: &'a PolyRing<F>,
        count: usize,
        sampler: &mut Sampler,
    ) -> Run<'a, F> {
        Run {
            ring,
            source: self,
            states: match &self.method {
                Method::Lifting(lifting) => lifting.states(count, sampler),
                Method::Series(series) => series.states(count, sampler),
            },
            outputs: Mat::zeros(ring.field(), 0, count * self.elements),
        }
    }
}

impl<F: Kernel> Run<'_, F> {
    /// The first `terms` of each sequence. Asking for more than before may compose the forms with a polynomial in y that
    /// is invertible on the module.
    pub(super) fn sequences(&mut self, terms: usize) -> Result<Sequences<F::Elem>, Error> {
        /// The outputs, the new ones twice, and their transposed copy.
        const COPIES: f64 = 4.0;
        let term_bytes = self.outputs.cols() * size_of::<F::Elem>();
        let ctx = self.ring.context();
        ctx.check_memory(COPIES * terms as f64 * term_bytes as f64)?;
        if terms > self.outputs.rows() {
            self.unroll_to(terms)?;
        }

        let (rows, radix) = match &self.source.method {
            // The series at infinity starts with the last digits.
            Method::Lifting(lifting) => {
                let digits = terms.div_ceil(lifting.block()).max(1);
                let first = self.outputs.rows().saturating_sub(digits * lifting.block());
                let radix = Radix::new(self.ring, lifting.base(), digits);
                (first..self.outputs.rows(), Some(radix))
            }
            Method::Series(_) => (0..terms, None),
        };
        Ok(Sequences {
            terms,
            rows: self.outputs.block(rows, ..).transposed(),
            radix,
        })
    }

    fn unroll_to(&mut self, terms: usize) -> Result<(), Error> {
        let field = self.ring.field();
        let ctx = self.ring.context();
        let mut slot = ctx.slot(PHASE, &(self.source.fingerprint, &self.states, terms));
        if let Some(saved) = slot.load(|r| Some((Mat::load(field, r)?, Mat::load(field, r)?))) {
            (self.states, self.outputs) = saved;
        }
        let save = |writer: &mut Writer, run: &Self| {
            run.states.save(field, writer);
            run.outputs.save(field, writer);
        };

        let parts = if ctx.scope().is_saving() {
            SAVED_PARTS
        } else {
            1
        };
        while self.outputs.rows() < terms {
            let known = self.outputs.rows();
            let count = terms.div_ceil(parts).min(terms - known);
            let progress =
                |done: usize| ctx.checkpoint(PHASE, (known + done) as f64 / terms as f64);
            let more = match &self.source.method {
                Method::Lifting(lifting) => {
                    lifting.unroll(&mut self.states, count, &progress, ctx)?
                }
                Method::Series(series) => series.unroll(&mut self.states, count, &progress)?,
            };
            self.outputs.push_rows(more.view().iter_rows());
            slot.save_if_due(|writer| save(writer, self));
        }
        slot.finish(|writer| save(writer, self));
        Ok(())
    }
}

impl<T: Copy> Sequences<T> {
    /// The number of forms times the number of elements.
    pub(super) fn len(&self) -> usize {
        self.rows.rows()
    }

    pub(super) fn get<F: Kernel<Elem = T>>(&self, ring: &PolyRing<F>, index: usize) -> Vec<T> {
        let row = self.rows.row(index);
        match &self.radix {
            Some(radix) => radix.expand(ring, row, self.terms),
            None => row.to_vec(),
        }
    }
}

#[cfg(test)]
mod tests;
