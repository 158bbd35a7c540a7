//! The values of random linear forms on each carried element times 1, y, y², ….
//!
//! [`lifting`] is the faster way when there are many chains, but needs a field with enough points that are no eigenvalue
//! of y. [`series`] works over any field, and wins on a few long chains.

mod lifting;
mod radix;
mod series;
mod toeplitz;

use dense_la::{Kernel, Mat};
use ff::Sampler;
use lifting::Lifting;
use poly_la::PolyRing;
use radix::Radix;
use series::Series;

use super::presentation::Presentation;
use crate::Error;

/// The size of a job.
#[derive(Clone, Copy)]
pub(super) struct Shape<'a> {
    /// Of the chains, increasing.
    pub lengths: &'a [usize],
    pub elements: usize,
    pub forms: usize,
    pub terms: usize,
}

/// About how many processor cycles it takes to prepare a [`Source`] and to unroll it.
pub(super) fn cycles<F: Kernel>(field: &F, shape: Shape<'_>) -> f64 {
    lifting::plan(field, shape)
        .map_or(f64::INFINITY, |(_, cycles)| cycles)
        .min(Series::cycles(field, shape))
}

/// Beside its products, an entry of a result is packed and reduced, and in a large field split and joined. That costs as
/// much as this many products.
fn handling<F: Kernel>() -> f64 {
    if size_of::<F::Elem>() <= 8 {
        20.0
    } else {
        100.0
    }
}

/// The rows that a product of few `rows` by packed operands costs as much as. It runs at the speed of the last cache or
/// of memory, which these many `entries` stream from.
fn thin_rows<F: Kernel>(rows: f64, entries: f64) -> f64 {
    let spilled = (entries * size_of::<F::Elem>() as f64 / 32e6)
        .min(1.0)
        .powi(2);
    let in_cache = match size_of::<F::Elem>() {
        ..=4 => 0.8,
        5..=8 => 3.0,
        _ => 6.0,
    };
    rows + in_cache + 4.0 * spilled
}

/// A presentation, prepared for unrolling.
pub(super) struct Source<F: Kernel>(Method<F>);

enum Method<F: Kernel> {
    Lifting(Lifting<F>),
    Series(Series<F>),
}

/// Some forms, and what has been unrolled of them.
pub(super) struct Run<'a, F: Kernel> {
    ring: &'a PolyRing<F>,
    method: &'a Method<F>,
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
        presentation: &Presentation<'_, F>,
        [forms, terms]: [usize; 2],
        sampler: &mut Sampler,
    ) -> Result<Self, Error> {
        let (field, ctx, lengths) = (ring.field(), ring.context(), presentation.sorted_lengths());
        ctx.checkpoint("evaluation", 0.0)?;
        let shape = Shape {
            lengths: &lengths,
            elements: presentation.elements(),
            forms,
            terms,
        };
        if let Some((block, cycles)) = lifting::plan(field, shape)
            && cycles < Series::cycles(field, shape)
            && let Some(lifting) = Lifting::new(ring, presentation, [block, forms], sampler)?
        {
            return Ok(Self(Method::Lifting(lifting)));
        }
        Ok(Self(Method::Series(Series::new(
            field,
            shape,
            presentation.tails(ctx)?.view(),
            ctx,
        )?)))
    }

    /// Draws `count` forms.
    pub(super) fn start<'a>(
        &'a self,
        ring: &'a PolyRing<F>,
        count: usize,
        sampler: &mut Sampler,
    ) -> Run<'a, F> {
        let (states, elements) = match &self.0 {
            Method::Lifting(lifting) => (lifting.states(count, sampler), lifting.elements()),
            Method::Series(series) => (series.states(count, sampler), series.elements()),
        };
        Run {
            ring,
            method: &self.0,
            states,
            outputs: Mat::zeros(ring.field(), 0, count * elements),
        }
    }
}

impl<F: Kernel> Run<'_, F> {
    /// The first `terms` of each sequence. Asking for more than before may compose the forms with a polynomial in y that
    /// is invertible on the module.
    pub(super) fn sequences(&mut self, terms: usize) -> Result<Sequences<F::Elem>, Error> {
        // The outputs, the new ones twice, and the transposed copies of this call and of the last.
        self.ring.context().check_memory(
            4.0 * terms as f64 * (self.outputs.cols() * size_of::<F::Elem>()) as f64,
        )?;
        let missing = terms.saturating_sub(self.outputs.rows());
        if missing > 0 {
            let more = match self.method {
                Method::Lifting(lifting) => lifting.unroll(
                    &mut self.states,
                    missing.div_ceil(lifting.block()),
                    self.ring.context(),
                )?,
                Method::Series(series) => series.unroll(&mut self.states, missing)?,
            };
            self.outputs.push_rows(more.view().iter_rows());
        }
        let (rows, radix) = match self.method {
            Method::Lifting(lifting) => {
                let digits = terms.div_ceil(lifting.block()).max(1);
                let last = self.outputs.rows().saturating_sub(digits * lifting.block());
                (
                    last..self.outputs.rows(),
                    Some(Radix::new(self.ring, &lifting.base, digits)),
                )
            }
            Method::Series(_) => (0..terms, None),
        };
        Ok(Sequences {
            terms,
            rows: self.outputs.block(rows, ..).transposed(),
            radix,
        })
    }
}

impl<T: Copy> Sequences<T> {
    /// The number of forms times the number of elements.
    pub(super) fn len(&self) -> usize {
        self.rows.rows()
    }

    pub(super) fn get<F: Kernel<Elem = T>>(&self, ring: &PolyRing<F>, index: usize) -> Vec<T> {
        let row = self.rows.row(index);
        self.radix
            .as_ref()
            .map_or_else(|| row.to_vec(), |radix| radix.expand(ring, row, self.terms))
    }
}

#[cfg(test)]
mod tests;
