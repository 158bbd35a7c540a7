//! The matrix product: a dispatcher above Strassen–Winograd, threads and each field's engine.

mod direct;
mod packed;
mod strassen;

pub use packed::Packed;

use crate::{Context, Kernel, Mat, MatMut, MatRef, Shape, Update, fields::debug_assert_reduced};

/// `a · b`.
///
/// Over a word-size prime, scratch memory stays below the size of the operands, plus a few megabytes for each thread.
///
/// # Panics
/// If the shapes do not match.
pub fn product<F: Kernel>(
    field: &F,
    a: MatRef<'_, F::Elem>,
    b: MatRef<'_, F::Elem>,
    ctx: &Context,
) -> Mat<F::Elem> {
    let mut c = Mat::zeros(field, a.rows(), b.cols());
    product_into(field, c.view_mut(), Update::Set, a, b, ctx);
    c
}

/// `c = a · b`, `c += a · b` or `c -= a · b`.
///
/// # Panics
/// If the shapes do not match.
pub fn product_into<F: Kernel>(
    field: &F,
    mut c: MatMut<'_, F::Elem>,
    update: Update,
    a: MatRef<'_, F::Elem>,
    b: MatRef<'_, F::Elem>,
    ctx: &Context,
) {
    let shape = Shape::by(a.rows(), b);
    shape.check(c.view(), a);
    debug_assert_reduced(field, a);
    debug_assert_reduced(field, b);
    if update != Update::Set {
        debug_assert_reduced(field, c.view());
    }

    if shape.least() == 0 {
        if update == Update::Set {
            c.fill(field.zero());
        }
    } else if direct::has_vector(shape) {
        direct::with_vector(field, c, update, a, b, ctx);
    } else {
        let engine = &*field.multiplier(shape, false, ctx).0;
        strassen::Strassen { field, engine, ctx }.multiply(c, update, a, b);
    }
}
