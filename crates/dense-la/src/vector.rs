//! Operations on vectors, compiled for the context's instruction set.

use crate::{Context, Kernel, MatRef, Update, fields::debug_assert_reduced};

/// Panics unless the slices have one length and, with debug assertions, hold elements of the field.
#[track_caller]
fn check_operands<F: Kernel>(field: &F, a: &[F::Elem], b: &[F::Elem]) {
    assert_eq!(a.len(), b.len(), "the lengths differ");
    debug_assert_reduced(field, MatRef::from_slice(1, a.len(), a));
    debug_assert_reduced(field, MatRef::from_slice(1, b.len(), b));
}

/// The sum of `a[i] · b[i]`, for slices of one length.
///
/// # Panics
/// If the lengths differ.
pub fn dot<F: Kernel>(field: &F, a: &[F::Elem], b: &[F::Elem], ctx: &Context) -> F::Elem {
    check_operands(field, a, b);
    field.loops().dot(a, b, ctx)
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
    check_operands(field, y, x);
    debug_assert_reduced(field, MatRef::from_slice(1, 1, &[factor]));
    if !field.is_zero(factor) {
        field.loops().axpy(y, factor, x, ctx);
    }
}

/// `y *= factor`.
pub fn scale<F: Kernel>(field: &F, y: &mut [F::Elem], factor: F::Elem, ctx: &Context) {
    /// Entries copied at once, on the stack.
    const RUN: usize = 64;
    debug_assert_reduced(field, MatRef::from_slice(1, 1, &[factor]));

    // y + (factor - 1)·y, so that a field has just one such loop to tune.
    let less_one = field.sub(factor, field.one());
    let mut copy = [field.zero(); RUN];
    for y in y.chunks_mut(RUN) {
        copy[..y.len()].copy_from_slice(y);
        axpy(field, y, less_one, &copy[..y.len()], ctx);
    }
}

/// `y = x`, `y += x` or `y -= x`, for slices of one length.
///
/// # Panics
/// If the lengths differ.
pub fn update<F: Kernel>(field: &F, y: &mut [F::Elem], how: Update, x: &[F::Elem], ctx: &Context) {
    match how {
        Update::Set => assert_eq!(y.len(), x.len(), "the lengths differ"),
        _ => check_operands(field, y, x),
    }
    field.loops().update(y, how, x, ctx);
}
