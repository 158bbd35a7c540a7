//! Elimination by halves of the rows, entirely in matrix products.
//!
//! With the pivot columns moved to the front, the independent rows are `[[A, B, ·], [C, D, ·]]`, where A and D are
//! square. In their place stand `[[A', X, R], [C, S', R]]`: X = A⁻¹B, S = D - CX, A' and S' are A and S stored in the
//! same way, and R is the rest of the reduced echelon form. A leaf of this recursion stores its inverse.

use super::leaf;
use crate::{Context, Error, Kernel, Mat, MatMut, MatRef, Update, product, product_into};

/// A square on the diagonal. In a list of them, each is the S' of itself and all those before it.
#[derive(Clone, Debug)]
pub(super) enum Square {
    Leaf(usize),
    Nested(usize, Vec<Square>),
}

impl Square {
    fn size(&self) -> usize {
        let (Self::Leaf(size) | Self::Nested(size, _)) = self;
        *size
    }
}

/// The outcome of eliminating a matrix in place, which leaves its independent rows at the top.
#[derive(Clone, Debug)]
pub(super) struct Reduced<T> {
    pub squares: Vec<Square>,
    pub pivot_rows: Vec<usize>,
    /// Column j holds what was column `columns[j]`; those past the end did not move. Free columns stay in order.
    pub columns: Vec<usize>,
    pub pivot_product: T,
}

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
            self.reduced
                .columns
                .iter()
                .zip(stored)
                .for_each(|(&j, &entry)| row[j] = entry);
        }
        rows
    }

    pub(super) fn express(
        &self,
        field: &F,
        vectors: MatRef<'_, F::Elem>,
        ctx: &Context,
    ) -> Result<Mat<F::Elem>, Error> {
        let (rank, (pivots, free)) = (
            self.rows.rows(),
            self.reduced.columns.split_at(self.rows.rows()),
        );
        let (mut solution, mut rest) = (
            vectors.select_cols(pivots.iter().copied()),
            vectors.select_cols(free.iter().copied()),
        );
        product_into(
            field,
            rest.view_mut(),
            Update::Sub,
            solution.view(),
            self.rows.block(.., rank..),
            ctx,
        );
        if let Some(index) = rest
            .view()
            .iter_rows()
            .position(|row| row.iter().any(|&entry| !field.is_zero(entry)))
        {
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
        let large = self.rows.rows() >= 128;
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
    match ctx.parts(0.2 * (matrix.rows() * matrix.cols()) as f64) {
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
    lower
        .pivot_rows
        .iter()
        .enumerate()
        .for_each(|(to, &from)| multipliers.lift_row(from, to));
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
}

/// `c -= a·b`, leaving out the zero rows of `a` and `b` if there are many, as there are among unit vectors.
fn subtract_product<F: Kernel>(
    field: &F,
    mut c: MatMut<'_, F::Elem>,
    a: MatRef<'_, F::Elem>,
    b: MatRef<'_, F::Elem>,
    ctx: &Context,
) {
    let (rows, inner) = if a.rows().min(a.cols()) < 2 * leaf::ROWS {
        (Vec::new(), None)
    } else {
        (
            leaf::nonzero_rows(field, a),
            Some(leaf::nonzero_rows(field, b)),
        )
    };
    let Some(inner) = inner.filter(|inner| 5 * rows.len() * inner.len() < 4 * a.rows() * a.cols())
    else {
        return product_into(field, c, Update::Sub, a, b, ctx);
    };
    let factors = Mat::from_fn(rows.len(), inner.len(), |i, k| a.row(rows[i])[inner[k]]);
    let product = product(field, factors.view(), b.select_rows(inner).view(), ctx);
    rows.iter()
        .zip(product.view().iter_rows())
        .for_each(|(&i, row)| crate::update(field, c.row_mut(i), Update::Sub, row, ctx));
}

pub(super) fn permute_columns<T: Copy>(matrix: MatMut<'_, T>, columns: &[usize]) {
    // Runs of columns that move together: destination, source and length.
    let mut runs = Vec::<(usize, usize, usize)>::new();
    for (to, &from) in columns.iter().enumerate().filter(|&(to, &from)| to != from) {
        match runs.last_mut() {
            Some(run) if (run.0 + run.2, run.1 + run.2) == (to, from) => run.2 += 1,
            _ => runs.push((to, from, 1)),
        }
    }
    let (Some(&(start, ..)), Some(&(last, _, length))) = (runs.first(), runs.last()) else {
        return;
    };
    let mut before = Vec::new();
    for row in matrix.into_rows() {
        row[start..last + length].clone_into(&mut before);
        for &(to, from, length) in &runs {
            match length {
                1 => row[to] = before[from - start],
                _ => row[to..to + length].copy_from_slice(&before[from - start..][..length]),
            }
        }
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
        let ((mut a, mut x), (mut c, mut s)) = (top.split_cols(start), bottom.split_cols(start));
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
