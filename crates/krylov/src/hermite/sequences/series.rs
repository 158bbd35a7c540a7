//! The sequences as the outputs of a system of [recurrences](super::blocks), one for each chain.
//!
//! A small prime field has too few points for long blocks. Its residues are then taken as integers, whose sums of
//! products a larger prime field holds exactly.

use dense_la::{Context, Error, Kernel, Mat, MatRef};
use ff::{Field, Fp32, Sampler};
use poly_la::toeplitz::Points;

use super::blocks::{Blocks, Layout};
use crate::cost::unrolling::{Job, LONGEST_BLOCK};

/// The prime of the larger field.
const HOST: u32 = (1 << 31) - 1;

pub(super) struct Series<F: Kernel> {
    field: F,
    blocks: Working<F>,
}

enum Working<F: Kernel> {
    Own(Blocks<F>),
    Hosted(Blocks<Fp32>),
}

impl<F: Kernel> Series<F> {
    pub(super) fn new(
        field: &F,
        job: &Job<'_>,
        coefficients: MatRef<'_, F::Elem>,
        ctx: &Context,
    ) -> Result<Self, Error> {
        let size = job.rates.field_size;
        let own_block = job.series(size).block;
        let best_block = job.series(u64::MAX).block;
        let longest_sum = (coefficients.rows() + LONGEST_BLOCK * job.lengths.len() + 1) as u64;
        let largest_sum = longest_sum.saturating_mul(size).saturating_mul(size);
        let layout = |modulus| Layout::new(job.lengths, coefficients.cols(), modulus);
        let forms = job.request.forms;

        let blocks = if own_block == best_block || field.degree() > 1 || largest_sum >= HOST.into()
        {
            let points = Points::new(field, own_block, ctx);
            Working::Own(Blocks::new(points, layout(None), coefficients, forms)?)
        } else {
            let points = Points::new(&Fp32::new(HOST).expect("it is prime"), best_block, ctx);
            let integers = as_integers(field, coefficients);
            Working::Hosted(Blocks::new(
                points,
                layout(Some(size)),
                integers.view(),
                forms,
            )?)
        };
        Ok(Self {
            field: field.clone(),
            blocks,
        })
    }

    #[cfg(test)]
    pub(super) fn is_hosted(&self) -> bool {
        matches!(self.blocks, Working::Hosted(_))
    }

    fn layout(&self) -> &Layout {
        match &self.blocks {
            Working::Own(blocks) => &blocks.layout,
            Working::Hosted(blocks) => &blocks.layout,
        }
    }

    /// Random states, one a row.
    pub(super) fn states(&self, count: usize, sampler: &mut Sampler) -> Mat<F::Elem> {
        Mat::random(
            &self.field,
            count,
            self.layout().orders.iter().sum(),
            sampler,
        )
    }

    /// Advances each row of `states` by `terms` steps. Row k of the result holds the w - m other outputs of the first
    /// state after k steps, then those of the second, and so on. `progress` hears the terms done.
    pub(super) fn unroll(
        &self,
        states: &mut Mat<F::Elem>,
        terms: usize,
        progress: &dyn Fn(usize) -> Result<(), Error>,
    ) -> Result<Mat<F::Elem>, Error> {
        let outputs = match &self.blocks {
            Working::Own(blocks) => blocks.unroll(states.view(), terms, progress)?,
            Working::Hosted(blocks) => {
                let integers = as_integers(&self.field, states.view());
                let outputs = blocks.unroll(integers.view(), terms, progress)?;
                let element = |i: usize, j: usize| self.field.integer(outputs[(i, j)].into());
                Mat::from_fn(terms, outputs.cols(), element)
            }
        };

        // Each recurrence's part of a state becomes its last terms.
        let layout = self.layout();
        for (i, state) in states.view_mut().into_rows().enumerate() {
            for (j, (&order, &end)) in layout.orders.iter().zip(&layout.ends).enumerate() {
                let part = &mut state[end - order..end];
                let new = order.min(terms);
                part.copy_within(new.., 0);
                for (entry, k) in part[order - new..].iter_mut().zip(terms - new..) {
                    *entry = outputs[(k, i * layout.outputs + j)];
                }
            }
        }
        let is_other = |column: &usize| column % layout.outputs >= layout.orders.len();
        Ok(outputs
            .view()
            .select_cols((0..outputs.cols()).filter(is_other)))
    }
}

fn as_integers<F: Field>(field: &F, matrix: MatRef<'_, F::Elem>) -> Mat<u32> {
    Mat::from_fn(matrix.rows(), matrix.cols(), |i, j| {
        let residue = field.coordinate(matrix.row(i)[j], 0).to_u64();
        residue.expect("the prime is small") as u32
    })
}
