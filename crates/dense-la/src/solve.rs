//! What one elimination gives: inverse, determinant, solutions and nullspaces.

use crate::{Context, Echelon, Error, Kernel, Mat, MatRef};

/// On which side of the unknown a system's matrix stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    /// `a · x = b`.
    Left,
    /// `x · a = b`.
    Right,
}

/// The inverse of a square matrix, for n³ multiply-adds.
///
/// # Errors
/// If it is singular.
///
/// # Panics
/// If it is not square.
pub fn inverse<F: Kernel>(
    field: &F,
    a: MatRef<'_, F::Elem>,
    ctx: &Context,
) -> Result<Mat<F::Elem>, Error> {
    assert_eq!(a.rows(), a.cols(), "the matrix is not square");
    let echelon = Echelon::new(field, a, ctx);
    let row = echelon
        .row_rank_profile()
        .iter()
        .zip(0..)
        .take_while(|&(&row, i)| row == i)
        .count();
    echelon.into_inverse(ctx).ok_or(Error::Singular { row })
}

/// The determinant of a square matrix, for n³/3 multiply-adds.
///
/// # Panics
/// If it is not square.
pub fn determinant<F: Kernel>(field: &F, a: MatRef<'_, F::Elem>, ctx: &Context) -> F::Elem {
    assert_eq!(a.rows(), a.cols(), "the matrix is not square");
    let echelon = Echelon::new(field, a, ctx);
    if echelon.rank() == a.rows() {
        echelon.minor()
    } else {
        field.zero()
    }
}

/// One solution of `a · x = b` (with `a` on the [`Side::Left`]) or of `x · a = b`, for `a` of any shape and rank. To
/// solve again with the same `a`, keep an [`Echelon`].
///
/// # Errors
/// If a column (on the left) or a row (on the right) of `b` has no solution.
///
/// # Panics
/// If the shapes do not match.
pub fn solve<F: Kernel>(
    field: &F,
    side: Side,
    a: MatRef<'_, F::Elem>,
    b: MatRef<'_, F::Elem>,
    ctx: &Context,
) -> Result<Mat<F::Elem>, Error> {
    if side == Side::Left {
        let transposed = solve(
            field,
            Side::Right,
            a.transposed().view(),
            b.transposed().view(),
            ctx,
        )?;
        return Ok(transposed.view().transposed());
    }
    let echelon = Echelon::new(field, a, ctx);
    let coefficients = echelon.express(b, ctx)?;
    let mut solution = Mat::zeros(field, b.rows(), a.rows());
    for (row, coefficients) in solution
        .view_mut()
        .into_rows()
        .zip(coefficients.view().iter_rows())
    {
        for (&i, &coefficient) in echelon.row_rank_profile().iter().zip(coefficients) {
            row[i] = coefficient;
        }
    }
    Ok(solution)
}

/// Rows that form a basis of the vectors x with `a · xᵀ = 0`.
pub fn right_nullspace<F: Kernel>(
    field: &F,
    a: MatRef<'_, F::Elem>,
    ctx: &Context,
) -> Mat<F::Elem> {
    let echelon = Echelon::new(field, a, ctx);
    let pivots = echelon.column_rank_profile();
    let columns = echelon.reduced_rows(ctx).view().transposed();

    // Each free column is a combination of the pivot columns, with its own entries as coefficients.
    let free_columns = (0..a.cols()).filter(|j| pivots.binary_search(j).is_err());
    let mut basis = Mat::zeros(field, a.cols() - pivots.len(), a.cols());
    for (row, free) in basis.view_mut().into_rows().zip(free_columns) {
        for (&pivot, &entry) in pivots.iter().zip(columns.row(free)) {
            row[pivot] = field.neg(entry);
        }
        row[free] = field.one();
    }
    basis
}

/// Rows that form a basis of the vectors x with `x · a = 0`.
pub fn left_nullspace<F: Kernel>(field: &F, a: MatRef<'_, F::Elem>, ctx: &Context) -> Mat<F::Elem> {
    right_nullspace(field, a.transposed().view(), ctx)
}
