//! Elimination by halves of the rows, entirely in matrix products.
//!
//! The upper half is eliminated, the lower half is reduced by it and eliminated in turn, and its pivots are cleared from
//! the upper half. Pivots are taken in the order of the rows, which reveals both rank profiles (Dumas, Pernet and Sultan
//! 2017). The module `reduced` says what is stored.

use gb_checkpoint::{Reader, Writer};

use super::{
    leaf,
    reduced::{Reduced, Square, permute_columns},
};
use crate::{Context, Error, Kernel, Mat, MatMut, MatRef, Update, product, product_into, update};

/// The size from which an inversion has steps that threads can share.
const SHARED_INVERSE_FROM: usize = 128;
/// The cost of copying or clearing an entry.
const CYCLES_PER_COPY: f64 = 0.2;
/// Leaving out zero rows costs copies, so it pays only if it leaves less than this part of a product.
const SPARSE_BELOW: f64 = 0.8;

#[derive(Clone, Debug)]
pub(super) struct Factors<F: Kernel> {
    rows: Mat<F::Elem>,
    reduced: Reduced<F::Elem>,
}

impl<F: Kernel> Factors<F> {
    pub(super) fn new(field: &F, cols: usize) -> Self {
        let columns = (0..cols).collect();
        let reduced = Reduced {
            squares: Vec::new(),
            pivot_rows: Vec::new(),
            columns,
            pivot_product: field.one(),
        };
        Self {
            rows: Mat::zeros(field, 0, cols),
            reduced,
        }
    }

    pub(super) fn save(&self, field: &F, writer: &mut Writer) {
        self.rows.save(field, writer);
        Square::save_all(&self.reduced.squares, writer);
        writer.sizes(&self.reduced.pivot_rows);
        writer.sizes(&self.reduced.columns);
        writer.elements(field, &[self.reduced.pivot_product]);
    }

    pub(super) fn load(field: &F, reader: &mut Reader<'_>) -> Option<Self> {
        let rows = Mat::load(field, reader)?;
        let reduced = Reduced {
            squares: Square::load_all(reader)?,
            pivot_rows: reader.sizes()?,
            columns: reader.sizes()?,
            pivot_product: reader.elements(field)?.pop()?,
        };
        Some(Self { rows, reduced })
    }

    /// Returns the indices of the independent ones among `rows`.
    pub(super) fn extend(
        &mut self,
        field: &F,
        rows: MatRef<'_, F::Elem>,
        ctx: &Context,
    ) -> Vec<usize> {
        let rank = self.rows.rows();
        if rank == 0 {
            self.rows = Mat::zeros(field, rows.rows(), rows.cols());
            by_bands(self.rows.view_mut(), ctx, &|top, mut band| {
                band.copy_from(rows.block(top..top + band.rows(), ..))
            });
        } else {
            self.rows.push_rows(rows.iter_rows());
        }
        absorb(field, self.rows.view_mut(), rank, &mut self.reduced, ctx);
        self.rows.truncate_rows(self.reduced.pivot_rows.len());
        self.reduced.pivot_rows[rank..]
            .iter()
            .map(|i| i - rank)
            .collect()
    }

    pub(super) fn pivot_columns(&self) -> &[usize] {
        &self.reduced.columns[..self.rows.rows()]
    }

    pub(super) fn pivot_product(&self) -> F::Elem {
        self.reduced.pivot_product
    }

    /// The stored rows, with their columns back in place.
    pub(super) fn rows_in_place(&self, field: &F) -> Mat<F::Elem> {
        let mut rows = Mat::zeros(field, self.rows.rows(), self.rows.cols());
        for (row, stored) in rows
            .view_mut()
            .into_rows()
            .zip(self.rows.view().iter_rows())
        {
            for (&j, &entry) in self.reduced.columns.iter().zip(stored) {
                row[j] = entry;
            }
        }
        rows
    }

    pub(super) fn express(
        &self,
        field: &F,
        vectors: MatRef<'_, F::Elem>,
        ctx: &Context,
    ) -> Result<Mat<F::Elem>, Error> {
        let rank = self.rows.rows();
        let (pivots, free) = self.reduced.columns.split_at(rank);
        let mut solution = vectors.select_cols(pivots.iter().copied());
        let mut rest = vectors.select_cols(free.iter().copied());
        product_into(
            field,
            rest.view_mut(),
            Update::Sub,
            solution.view(),
            self.rows.block(.., rank..),
            ctx,
        );
        if let Some(&index) = leaf::nonzero_rows(field, rest.view()).first() {
            return Err(Error::Inconsistent { index });
        }
        divide(
            field,
            solution.view_mut(),
            self.rows.block(.., ..rank),
            &self.reduced.squares,
            ctx,
        );
        Ok(solution)
    }

    /// At full rank, the inverse of the rows with their columns in pivot order.
    pub(super) fn into_inverse(mut self, field: &F, ctx: &Context) -> Mat<F::Elem> {
        let large = self.rows.rows() >= SHARED_INVERSE_FROM;
        let mut work = || invert(field, self.rows.view_mut(), &self.reduced.squares, ctx);
        if large {
            ctx.install(work)
        } else {
            work()
        }
        self.rows
    }
}

/// Shares a pass over a large matrix among the threads. On fresh memory, most of its time is page faults.
fn by_bands<T: Send + Sync>(
    matrix: MatMut<'_, T>,
    ctx: &Context,
    pass: &(dyn Fn(usize, MatMut<'_, T>) + Sync),
) {
    match ctx.parts(CYCLES_PER_COPY * (matrix.rows() * matrix.cols()) as f64) {
        1 => pass(0, matrix),
        parts => {
            let height = matrix.rows().div_ceil(parts);
            ctx.map(matrix.row_bands(height), |(top, band)| pass(top, band));
        }
    }
}

fn reduce<F: Kernel>(
    field: &F,
    mut matrix: MatMut<'_, F::Elem>,
    ctx: &Context,
) -> Reduced<F::Elem> {
    if matrix.rows() <= leaf::ROWS {
        return leaf::reduce(field, matrix, ctx);
    }
    let half = matrix.rows().div_ceil(2).next_multiple_of(leaf::ROWS);
    let mut reduced = reduce(field, matrix.block_mut(..half, ..), ctx);
    absorb(field, matrix, half, &mut reduced, ctx);
    reduced
}

/// Extends `reduced`, the elimination of the rows before `start`, to the whole matrix.
fn absorb<F: Kernel>(
    field: &F,
    mut matrix: MatMut<'_, F::Elem>,
    start: usize,
    reduced: &mut Reduced<F::Elem>,
    ctx: &Context,
) {
    let rank = reduced.pivot_rows.len();
    if rank == matrix.cols() {
        return;
    }
    let (mut top, mut bottom) = matrix.view_mut().split_rows(start);
    let mut top = top.block_mut(..rank, rank..);
    permute_columns(bottom.view_mut(), &reduced.columns);
    let (mut multipliers, mut complement) = bottom.split_cols(rank);
    subtract_product(
        field,
        complement.view_mut(),
        multipliers.view(),
        top.view(),
        ctx,
    );

    let lower = reduce(field, complement.view_mut(), ctx);
    let gained = lower.pivot_rows.len();
    if gained == 0 {
        return;
    }
    for (to, &from) in lower.pivot_rows.iter().enumerate() {
        multipliers.lift_row(from, to);
    }
    permute_columns(top.view_mut(), &lower.columns);
    let (above_pivots, rest) = top.split_cols(gained);
    subtract_product(
        field,
        rest,
        above_pivots.view(),
        complement.view().block(..gained, gained..),
        ctx,
    );
    (0..gained).for_each(|i| matrix.lift_row(start + i, rank + i));

    let columns = &mut reduced.columns;
    if !lower.columns.is_empty() {
        columns.extend(columns.len()..rank + lower.columns.len());
        let moved: Vec<usize> = lower.columns.iter().map(|j| columns[rank + j]).collect();
        columns[rank..][..moved.len()].copy_from_slice(&moved);
    }
    reduced
        .pivot_rows
        .extend(lower.pivot_rows.iter().map(|i| start + i));
    reduced.pivot_product = field.mul(reduced.pivot_product, lower.pivot_product);
    reduced.squares.push(Square::Nested(gained, lower.squares));
    debug_assert_eq!(
        reduced.squares.iter().map(Square::size).sum::<usize>(),
        rank + gained
    );
}

/// `c -= a·b`, leaving out the zero rows of `a` and `b` if there are many, as there are among unit vectors.
fn subtract_product<F: Kernel>(
    field: &F,
    mut c: MatMut<'_, F::Elem>,
    a: MatRef<'_, F::Elem>,
    b: MatRef<'_, F::Elem>,
    ctx: &Context,
) {
    if a.rows().min(a.cols()) < 2 * leaf::ROWS {
        return product_into(field, c, Update::Sub, a, b, ctx);
    }
    let rows = leaf::nonzero_rows(field, a);
    let inner = leaf::nonzero_rows(field, b);
    if (rows.len() * inner.len()) as f64 >= SPARSE_BELOW * (a.rows() * a.cols()) as f64 {
        return product_into(field, c, Update::Sub, a, b, ctx);
    }
    let factors = Mat::from_fn(rows.len(), inner.len(), |i, k| a.row(rows[i])[inner[k]]);
    let product = product(field, factors.view(), b.select_rows(inner).view(), ctx);
    for (&i, row) in rows.iter().zip(product.view().iter_rows()) {
        update(field, c.row_mut(i), Update::Sub, row, ctx);
    }
}

/// Multiplies `vectors` on the right by the inverse of the stored matrix.
fn divide<F: Kernel>(
    field: &F,
    mut vectors: MatMut<'_, F::Elem>,
    stored: MatRef<'_, F::Elem>,
    squares: &[Square],
    ctx: &Context,
) {
    let mut end = stored.rows();
    for square in squares.iter().rev() {
        let start = end - square.size();
        let (mut left, mut right) = vectors.block_mut(.., ..end).split_cols(start);
        product_into(
            field,
            right.view_mut(),
            Update::Sub,
            left.view(),
            stored.block(..start, start..end),
            ctx,
        );
        let diagonal = stored.block(start..end, start..end);
        match square {
            Square::Leaf(_) => {
                let quotient = product(field, right.view(), diagonal, ctx);
                right.copy_from(quotient.view());
            }
            Square::Nested(_, inner) => divide(field, right.view_mut(), diagonal, inner, ctx),
        }
        product_into(
            field,
            left.view_mut(),
            Update::Sub,
            right.view(),
            stored.block(start..end, ..start),
            ctx,
        );
        end = start;
    }
}

/// Replaces the stored matrix by its inverse, `[[A⁻¹ + X·S⁻¹·C·A⁻¹, -X·S⁻¹], [-S⁻¹·C·A⁻¹, S⁻¹]]`.
fn invert<F: Kernel>(
    field: &F,
    mut stored: MatMut<'_, F::Elem>,
    squares: &[Square],
    ctx: &Context,
) {
    let mut start = 0;
    for square in squares {
        let end = start + square.size();
        let (top, bottom) = stored.block_mut(..end, ..end).split_rows(start);
        let (mut a, mut x) = top.split_cols(start);
        let (mut c, mut s) = bottom.split_cols(start);
        if let Square::Nested(_, inner) = square {
            invert(field, s.view_mut(), inner, ctx);
        }
        let scratch = product(field, c.view(), a.view(), ctx);
        by_bands(c.view_mut(), ctx, &|_, mut band| band.fill(field.zero()));
        product_into(
            field,
            c.view_mut(),
            Update::Sub,
            s.view(),
            scratch.view(),
            ctx,
        );
        product_into(field, a.view_mut(), Update::Sub, x.view(), c.view(), ctx);
        let mut scratch = Mat::from_vec(start, end - start, scratch.into_vec());
        by_bands(scratch.view_mut(), ctx, &|top, mut band| {
            band.copy_from(x.view().block(top..top + band.rows(), ..))
        });
        by_bands(x.view_mut(), ctx, &|_, mut band| band.fill(field.zero()));
        product_into(field, x, Update::Sub, scratch.view(), s.view(), ctx);
        start = end;
    }
}
