//! Dixon's lifting, transposed, modulo a product M of B linear factors y - α.
//!
//! A form is a row z of fractions, one for each chain, whose product by the relations Q is a polynomial. The first e
//! terms at infinity of the fraction of a chain of length e determine it, so it is stored as residues σ at e poles β,
//! with z ≈ Σ σ_β/(y - β). One step removes z's digit in base M, and divides by M:
//!
//! 1. u_β = σ_β·Q(β), and g_α = Σ u_β/(α - β).
//! 2. w_α = g_α·Q(α)⁻¹ is what the stored fraction exceeds z by at α. An element's column of Q gives its digit at α.
//! 3. The next form has residues σ_β/M(β) at β and w_α/M'(α) at α. Lagrange's formula moves the latter to the β.
//!
//! With m chains of total length D, a step yields B terms for mD + Bm² multiply-adds: about 2m² a term. After n steps,
//! the digits over M^n give nB terms of the form that has been reached.

use std::ops::Range;

use dense_la::{Context, Error, Kernel, Mat, MatMut, MatRef, Update, product, product_into};
use ff::Sampler;
use poly_la::{Poly, PolyRing};

use super::lifting_tables::{Lagrange, Pole, Tables};
use crate::{
    cost::unrolling::{GROUP, SHARED_FROM_BYTES},
    hermite::{bands::bands, relations::Relations},
};

/// In every matrix of the work, a row belongs to a pole or to a point, and holds the forms side by side.
pub(super) struct Lifting<F: Kernel> {
    field: F,
    /// m.
    chains: usize,
    /// m and the number of elements.
    width: usize,
    tables: Tables<F>,
}

impl<F: Kernel> Lifting<F> {
    /// With up to `block` points, for about this many forms at once; `None` if most points are eigenvalues of y.
    pub(super) fn new(
        ring: &PolyRing<F>,
        relations: &Relations<F::Elem>,
        block: usize,
        forms: usize,
        sampler: &mut Sampler,
    ) -> Result<Option<Self>, Error> {
        let tables = Tables::new(ring, relations, block, forms, sampler)?;
        Ok(tables.map(|tables| Self {
            field: ring.field().clone(),
            chains: relations.count,
            width: relations.matrix.cols(),
            tables,
        }))
    }

    /// The number of points, and of terms that a step yields.
    pub(super) fn block(&self) -> usize {
        self.tables.inverses.len()
    }

    /// M.
    pub(super) fn base(&self) -> &Poly<F::Elem> {
        &self.tables.base
    }

    /// The residues of random forms. A chain's residue counts only if it has that pole.
    pub(super) fn states(&self, count: usize, sampler: &mut Sampler) -> Mat<F::Elem> {
        Mat::random(
            &self.field,
            self.tables.poles.len(),
            count * self.chains,
            sampler,
        )
    }

    /// Takes enough steps for this many `terms`, and returns the digits one after the other, a coefficient a row. A row
    /// holds the elements under the first form, then under the second, and so on. `progress` hears the terms done.
    pub(super) fn unroll(
        &self,
        states: &mut Mat<F::Elem>,
        terms: usize,
        progress: &dyn Fn(usize) -> Result<(), Error>,
        ctx: &Context,
    ) -> Result<Mat<F::Elem>, Error> {
        let field = &self.field;
        let block = self.block();
        let steps = terms.div_ceil(block);
        let forms = states.cols() / self.chains;
        let outputs = forms * (self.width - self.chains);

        let bytes = block * forms * self.chains * self.width * size_of::<F::Elem>();
        let threads = if bytes >= SHARED_FROM_BYTES {
            ctx.threads()
        } else {
            1
        };
        let shares = self.shares_of_poles(threads);
        let heights = || shares.iter().map(Range::len);
        let points_per_share = block.div_ceil(threads);
        let serial = ctx.clone().with_threads(1);

        let mut u = Mat::zeros(field, self.tables.poles.len(), forms * self.width);
        let mut excess = Mat::zeros(field, block, forms * self.width);
        let mut values = Mat::zeros(field, block, steps * outputs);
        // The end of one step and the start of the next are both by poles, so the threads meet only twice a step.
        for step in 0..=steps {
            progress(step * block)?;
            let parts = bands(states.view_mut(), heights()).zip(bands(u.view_mut(), heights()));
            ctx.map(shares.iter().zip(parts), |(poles, (mut states, u))| {
                if step > 0 {
                    self.divide(poles.clone(), states.view_mut(), excess.view(), &serial);
                }
                if step < steps {
                    self.multiply(poles.clone(), states.view(), u, &serial);
                }
            });
            if step == steps {
                break;
            }
            let mut values = values.view_mut();
            let digits = values.block_mut(.., step * outputs..(step + 1) * outputs);
            let parts = excess.view_mut().row_bands(points_per_share);
            let parts = parts.zip(digits.row_bands(points_per_share));
            ctx.map(parts, |((first, excess), (_, digits))| {
                self.solve(first, u.view(), excess, digits, &serial);
            });
        }

        let digits = product(field, self.tables.interpolation.view(), values.view(), ctx);
        let row = |k: usize| &digits.row(k % block)[k / block * outputs..][..outputs];
        Ok(Mat::from_rows(outputs, (0..steps * block).map(row)))
    }

    /// The u_β, on some of the poles.
    fn multiply(
        &self,
        poles: Range<usize>,
        states: MatRef<'_, F::Elem>,
        u: MatMut<'_, F::Elem>,
        ctx: &Context,
    ) {
        let forms = states.cols() / self.chains;
        let rows = states.iter_rows().zip(u.into_rows());
        for ((state, u), Pole { relations, .. }) in rows.zip(&self.tables.poles[poles]) {
            let state = MatRef::from_slice(forms, self.chains, state);
            let residues = state.block(.., self.chains - relations.rows()..);
            let u = MatMut::from_slice(forms, self.width, u);
            relations.product_into(u, Update::Set, residues, ctx);
        }
    }

    /// The w_α and the digits' values, on the points from `first` on.
    fn solve(
        &self,
        first: usize,
        u: MatRef<'_, F::Elem>,
        excess: MatMut<'_, F::Elem>,
        digits: MatMut<'_, F::Elem>,
        ctx: &Context,
    ) {
        let Self {
            field,
            chains,
            width,
            tables,
        } = self;
        let forms = u.cols() / width;
        let cauchy = tables.cauchy.block(first..first + excess.rows(), ..);
        let g = product(field, cauchy, u, ctx);
        for (i, (excess, digits)) in excess.into_rows().zip(digits.into_rows()).enumerate() {
            let g = MatRef::from_slice(forms, *width, g.row(i));
            let mut excess = MatMut::from_slice(forms, *width, excess);
            let inverse = &tables.inverses[first + i];
            inverse.product_into(excess.view_mut(), Update::Set, g.block(.., ..*chains), ctx);

            let of_stored = g.block(.., *chains..).iter_rows().flatten();
            let of_excess = excess.view().block(.., *chains..).iter_rows().flatten();
            for (digit, (&stored, &excess)) in digits.iter_mut().zip(of_stored.zip(of_excess)) {
                *digit = field.sub(stored, excess);
            }
        }
    }

    /// The third part of a step, on some of the poles.
    fn divide(
        &self,
        poles: Range<usize>,
        mut states: MatMut<'_, F::Elem>,
        excess: MatRef<'_, F::Elem>,
        ctx: &Context,
    ) {
        let rows = states.view_mut().into_rows();
        for (row, pole) in rows.zip(&self.tables.poles[poles.clone()]) {
            for state in row.chunks_mut(self.chains) {
                let residues = &mut state[self.chains - pole.relations.rows()..];
                dense_la::scale(&self.field, residues, pole.scale, ctx);
            }
        }
        for (form, (_, mut state)) in states.col_bands(self.chains).enumerate() {
            let excess = excess.block(.., form * self.width..);
            for Lagrange { chains, matrix } in &self.tables.lagrange {
                let end = poles.end.min(matrix.rows());
                if poles.start < end {
                    let matrix = matrix.block(poles.start..end, ..);
                    let target = state.block_mut(..matrix.rows(), chains.clone());
                    let excess = excess.block(.., chains.clone());
                    product_into(&self.field, target, Update::Add, matrix, excess, ctx);
                }
            }
        }
    }

    /// At most `count` stretches of poles that are about equally much work.
    fn shares_of_poles(&self, count: usize) -> Vec<Range<usize>> {
        let work = |pole: &Pole<F>| pole.relations.rows() + GROUP / 2;
        let total: usize = self.tables.poles.iter().map(work).sum();
        let mut shares: Vec<Range<usize>> = Vec::new();
        let mut done = 0;
        for (index, pole) in self.tables.poles.iter().enumerate() {
            let share = (done + work(pole) / 2) * count / total;
            if share >= shares.len() {
                shares.push(index..index);
            }
            shares.last_mut().expect("there is a share").end = index + 1;
            done += work(pole);
        }
        shares
    }
}
