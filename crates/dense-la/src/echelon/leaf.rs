//! Elimination of a few rows, one at a time.

use super::reduced::{Reduced, Square, permute_columns};
use crate::{Context, Kernel, Mat, MatMut, MatRef, Update, product_into, scale};

pub(super) const ROWS: usize = 16;

/// Pivots nearly always lie in the first few columns. Finding them there leaves the rest to one matrix product.
const WINDOW: usize = 2 * ROWS;

/// A matrix after Gauss–Jordan elimination, with the inverse of the pivot block in the pivot columns.
struct Window<T> {
    entries: Mat<T>,
    pivot_rows: Vec<usize>,
    pivot_columns: Vec<usize>,
    pivot_product: T,
}

pub(super) fn reduce<F: Kernel>(
    field: &F,
    mut matrix: MatMut<'_, F::Elem>,
    ctx: &Context,
) -> Reduced<F::Elem> {
    let live = nonzero_rows(field, matrix.view());
    let eliminate = |width: usize| {
        let entries = matrix
            .view()
            .block(.., ..width)
            .select_rows(live.iter().copied());
        gauss_jordan(field, entries, ctx)
    };
    let mut window = eliminate(WINDOW.min(matrix.cols()));
    if window.pivot_rows.len() < live.len() && WINDOW < matrix.cols() {
        window = eliminate(matrix.cols());
    }

    let rank = window.pivot_rows.len();
    let width = window.entries.cols();
    let pivot_rows: Vec<usize> = window.pivot_rows.iter().map(|&i| live[i]).collect();
    let columns = pivots_first(&window.pivot_columns);

    // The columns past the window are multiplied by the inverse of the pivot block.
    let rest = matrix
        .view()
        .block(.., width..)
        .select_rows(pivot_rows.iter().copied());
    let (mut left, right) = matrix.block_mut(..rank, ..).split_cols(width);
    for (to, &from) in window.pivot_rows.iter().enumerate() {
        left.row_mut(to).copy_from_slice(window.entries.row(from));
    }
    permute_columns(left.view_mut(), &columns);
    let inverse = left.view().block(.., ..rank);
    product_into(field, right, Update::Set, inverse, rest.view(), ctx);

    Reduced {
        squares: vec![Square::Leaf(rank)],
        pivot_rows,
        columns,
        pivot_product: window.pivot_product,
    }
}

/// The permutation of [`Reduced::columns`] for these pivots.
fn pivots_first(pivots: &[usize]) -> Vec<usize> {
    let end = pivots.iter().max().map_or(0, |last| last + 1);
    let mut columns = pivots.to_vec();
    columns.extend((0..end).filter(|j| !pivots.contains(j)));
    if columns.is_sorted() {
        columns.clear();
    }
    columns
}

pub(super) fn nonzero_rows<F: Kernel>(field: &F, matrix: MatRef<'_, F::Elem>) -> Vec<usize> {
    let loops = field.loops();
    (0..matrix.rows())
        .filter(|&i| !loops.is_zero_row(matrix.row(i)))
        .collect()
}

fn gauss_jordan<F: Kernel>(field: &F, mut entries: Mat<F::Elem>, ctx: &Context) -> Window<F::Elem> {
    let mut taken = vec![false; entries.cols()];
    let mut pivot_rows = Vec::new();
    let mut pivot_columns = Vec::new();
    let mut pivot_product = field.one();
    let mut rows: Vec<&mut [F::Elem]> = entries.view_mut().into_rows().collect();
    for i in 0..rows.len() {
        // An empty slice stands in for this row meanwhile, and for good if the row is dependent.
        let row = std::mem::take(&mut rows[i]);
        let Some(j) = (0..row.len()).find(|&j| !taken[j] && !field.is_zero(row[j])) else {
            continue;
        };
        let pivot = std::mem::replace(&mut row[j], field.one());
        let inverse = field
            .inv(pivot)
            .expect("a nonzero element of the field has an inverse");
        scale(field, row, inverse, ctx);
        field.loops().eliminate(&mut rows, j, row, ctx);

        rows[i] = row;
        taken[j] = true;
        pivot_rows.push(i);
        pivot_columns.push(j);
        pivot_product = field.mul(pivot_product, pivot);
    }
    Window {
        entries,
        pivot_rows,
        pivot_columns,
        pivot_product,
    }
}
