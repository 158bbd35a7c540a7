//! Operations on vectors, compiled for the context's instruction set.

use crate::{Context, Kernel, Update};

/// The sum of `a[i] · b[i]`, for slices of one length.
///
/// # Panics
/// If the lengths differ.
pub fn dot<F: Kernel>(field: &F, a: &[F::Elem], b: &[F::Elem], ctx: &Context) -> F::Elem {
    assert_eq!(a.len(), b.len(), "the lengths differ");
    ctx.vectorize(
        #[inline(always)]
        || field.sum_of_products(a, b),
    )
}

/// `y += factor · x`, for slices of one length.
///
/// # Panics
/// If the lengths differ.
pub fn axpy<F: Kernel>(
    field: &F,
    y: &mut [F::Elem],
    factor: F::Elem,
    x: &[F::Elem],
    ctx: &Context,
) {
    assert_eq!(y.len(), x.len(), "the lengths differ");
    if !field.is_zero(factor) {
        ctx.vectorize(
            #[inline(always)]
            || field.add_multiple(y, factor, x),
        );
    }
}

/// `y *= factor`.
pub fn scale<F: Kernel>(field: &F, y: &mut [F::Elem], factor: F::Elem, ctx: &Context) {
    // y + (factor - 1)·y, so that a field has just one such loop to tune.
    let (mut copy, less_one) = ([field.zero(); 64], field.sub(factor, field.one()));
    for y in y.chunks_mut(copy.len()) {
        copy[..y.len()].copy_from_slice(y);
        axpy(field, y, less_one, &copy[..y.len()], ctx);
    }
}

/// `y = x`, `y += x` or `y -= x`, for slices of one length.
///
/// # Panics
/// If the lengths differ.
pub fn update<F: Kernel>(field: &F, y: &mut [F::Elem], how: Update, x: &[F::Elem], ctx: &Context) {
    assert_eq!(y.len(), x.len(), "the lengths differ");
    ctx.vectorize(
        #[inline(always)]
        || how.apply_to_slice(field, y, x),
    );
}
