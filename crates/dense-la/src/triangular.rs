//! Triangular systems, by halves: solve for one half of the unknowns, take it out with a product, and solve for the rest.

use crate::{
    Context, Error, Kernel, Mat, MatMut, MatRef, Side, Update, inverse, product, product_into,
};

/// Which half of a square matrix, with its diagonal, is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Triangle {
    /// On and below the diagonal.
    Lower,
    /// On and above the diagonal.
    Upper,
}

/// Replaces `b` by the solution of `t · x = b` or `x · t = b`, for n²/2 multiply-adds for each vector.
///
/// # Errors
/// If the diagonal holds a zero; `b` is then unchanged.
///
/// # Panics
/// If the shapes do not match.
pub fn solve_triangular<F: Kernel>(
    field: &F,
    side: Side,
    triangle: Triangle,
    t: MatRef<'_, F::Elem>,
    mut b: MatMut<'_, F::Elem>,
    ctx: &Context,
) -> Result<(), Error> {
    /// Triangles up to this size are inverted.
    const INVERTED: usize = 32;
    let n = t.rows();
    let lower = triangle == Triangle::Lower;
    let unknowns = if side == Side::Left {
        b.rows()
    } else {
        b.cols()
    };
    assert!(t.cols() == n && unknowns == n, "the shapes do not match");
    if let Some(row) = (0..n).find(|&i| field.is_zero(t.row(i)[i])) {
        return Err(Error::Singular { row });
    }
    if n <= INVERTED {
        let whole = Mat::from_fn(n, n, |i, j| {
            if i == j || (i > j) == lower {
                t.row(i)[j]
            } else {
                field.zero()
            }
        });
        let inverse = inverse(field, whole.view(), ctx)?;
        let solution = match side {
            Side::Left => product(field, inverse.view(), b.view(), ctx),
            Side::Right => product(field, b.view(), inverse.view(), ctx),
        };
        b.copy_from(solution.view());
        return Ok(());
    }
    let half = (n / 2).next_multiple_of(INVERTED / 2);
    let (first, second) = if side == Side::Left {
        b.split_rows(half)
    } else {
        b.split_cols(half)
    };
    let corner = if lower {
        t.block(half.., ..half)
    } else {
        t.block(..half, half..)
    };
    let mut halves = [
        (t.block(..half, ..half), first),
        (t.block(half.., half..), second),
    ];
    if lower != (side == Side::Left) {
        halves.reverse();
    }
    let [(t_early, mut early), (t_late, mut late)] = halves;
    solve_triangular(field, side, triangle, t_early, early.view_mut(), ctx)?;
    match side {
        Side::Left => product_into(
            field,
            late.view_mut(),
            Update::Sub,
            corner,
            early.view(),
            ctx,
        ),
        Side::Right => product_into(
            field,
            late.view_mut(),
            Update::Sub,
            early.view(),
            corner,
            ctx,
        ),
    }
    solve_triangular(field, side, triangle, t_late, late, ctx)
}
