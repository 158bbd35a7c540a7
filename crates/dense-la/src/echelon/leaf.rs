//! Elimination of a few rows, one at a time.

use super::recursive::{Reduced, Square, permute_columns};
use crate::{Context, Kernel, MatMut, MatRef, Update, product_into, scale};

pub(super) const ROWS: usize = 16;

/// Pivots nearly always lie in the first few columns. Finding them there leaves the rest to one matrix product.
const WINDOW: usize = 2 * ROWS;

pub(super) fn reduce<F: Kernel>(
    field: &F,
    mut matrix: MatMut<'_, F::Elem>,
    ctx: &Context,
) -> Reduced<F::Elem> {
    let live = nonzero_rows(field, matrix.view());
    let attempt = |width: usize| {
        let mut window = matrix
            .view()
            .block(.., ..width)
            .select_rows(live.iter().copied());
        let (pivots, product) = gauss_jordan(field, window.view_mut(), ctx);
        (window, pivots, product)
    };
    let (window, pivots, pivot_product) = match attempt(WINDOW.min(matrix.cols())) {
        (window, pivots, _) if pivots.len() < live.len() && window.cols() < matrix.cols() => {
            attempt(matrix.cols())
        }
        found => found,
    };
    let (rank, width) = (pivots.len(), window.cols());
    let pivot_rows: Vec<usize> = pivots.iter().map(|&(i, _)| live[i]).collect();
    let mut columns: Vec<usize> = pivots.iter().map(|&(_, j)| j).collect();
    let end = columns.iter().max().map_or(0, |last| last + 1);
    columns.extend((0..end).filter(|&j| pivots.iter().all(|&(_, pivot)| pivot != j)));
    if columns.is_sorted() {
        columns.clear();
    }

    let rest = matrix
        .view()
        .block(.., width..)
        .select_rows(pivot_rows.iter().copied());
    let (mut left, right) = matrix.block_mut(..rank, ..).split_cols(width);
    pivots
        .iter()
        .enumerate()
        .for_each(|(to, &(from, _))| left.row_mut(to).copy_from_slice(window.row(from)));
    permute_columns(left.view_mut(), &columns);
    product_into(
        field,
        right,
        Update::Set,
        left.view().block(.., ..rank),
        rest.view(),
        ctx,
    );
    Reduced {
        squares: vec![Square::Leaf(rank)],
        pivot_rows,
        columns,
        pivot_product,
    }
}

pub(super) fn nonzero_rows<F: Kernel>(field: &F, matrix: MatRef<'_, F::Elem>) -> Vec<usize> {
    let nonzero = |part: &[F::Elem]| {
        part.iter()
            .fold(false, |any, &entry| any | !field.is_zero(entry))
    };
    (0..matrix.rows())
        .filter(|&i| matrix.row(i).chunks(32).any(nonzero))
        .collect()
}

/// Reduces in place, leaving in the pivot columns the inverse of the pivot block. Returns the pivots' rows and columns,
/// and their product.
fn gauss_jordan<F: Kernel>(
    field: &F,
    matrix: MatMut<'_, F::Elem>,
    ctx: &Context,
) -> (Vec<(usize, usize)>, F::Elem) {
    let (mut taken, mut pivots, mut product) =
        (vec![false; matrix.cols()], Vec::new(), field.one());
    let mut rows: Vec<&mut [F::Elem]> = matrix.into_rows().collect();
    for i in 0..rows.len() {
        let row = std::mem::take(&mut rows[i]);
        let pivot = (0..row.len()).find(|&j| !taken[j] && !field.is_zero(row[j]));
        let Some((j, inverse)) = pivot.and_then(|j| Some((j, field.inv(row[j])?))) else {
            continue;
        };
        product = field.mul(product, std::mem::replace(&mut row[j], field.one()));
        scale(field, row, inverse, ctx);
        ctx.vectorize(
            #[inline(always)]
            || {
                for other in rows
                    .iter_mut()
                    .filter(|other| other.get(j).is_some_and(|&entry| !field.is_zero(entry)))
                {
                    let factor = field.neg(std::mem::replace(&mut other[j], field.zero()));
                    field.add_multiple(other, factor, row);
                }
            },
        );
        (rows[i], taken[j]) = (row, true);
        pivots.push((i, j));
    }
    (pivots, product)
}
