//! The matrix product: a dispatcher above Strassen–Winograd, threads and each field's engine.

pub(crate) mod bits;
pub(crate) mod dots;
mod packed;
pub(crate) mod planes;
mod strassen;

use std::{fmt, sync::Arc};

use ff::Field;
pub use packed::Packed;

use crate::{Context, Kernel, Mat, MatMut, MatRef};

/// What becomes of the destination of an operation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Update {
    /// It is overwritten by the result.
    Set,
    /// The result is added to it.
    Add,
    /// The result is subtracted from it.
    Sub,
}

impl Update {
    #[inline(always)]
    pub(crate) fn apply<F: Field>(self, field: &F, target: &mut F::Elem, value: F::Elem) {
        *target = match self {
            Self::Set => value,
            Self::Add => field.add(*target, value),
            Self::Sub => field.sub(*target, value),
        };
    }

    #[inline(always)]
    pub(crate) fn apply_to_slice<F: Field>(
        self,
        field: &F,
        targets: &mut [F::Elem],
        values: &[F::Elem],
    ) {
        match self {
            Self::Set => targets.copy_from_slice(values),
            Self::Add => targets
                .iter_mut()
                .zip(values)
                .for_each(|(t, &v)| *t = field.add(*t, v)),
            Self::Sub => targets
                .iter_mut()
                .zip(values)
                .for_each(|(t, &v)| *t = field.sub(*t, v)),
        }
    }

    /// The update for the terms of a sum after the first.
    #[inline]
    pub(crate) fn continued(self) -> Self {
        if self == Self::Set { Self::Add } else { self }
    }
}

/// A single-threaded product. No dimension of its operands is zero.
pub(crate) trait Engine<T>: Send + Sync {
    fn multiply(&self, c: MatMut<'_, T>, update: Update, a: MatRef<'_, T>, b: MatRef<'_, T>);

    fn pack(self: Arc<Self>, b: MatRef<'_, T>) -> Box<dyn Operand<T>>;

    /// The least dimension from which one level of Strassen–Winograd is faster.
    fn strassen_from(&self) -> usize;
}

/// A right operand in an engine's own layout.
pub(crate) trait Operand<T>: Send + Sync {
    fn multiply(&self, c: MatMut<'_, T>, update: Update, a: MatRef<'_, T>);
}

/// A field's way of multiplying matrices. Only this crate makes them.
#[doc(hidden)]
pub struct Multiplier<T>(pub(crate) Arc<dyn Engine<T>>);

impl<T> fmt::Debug for Multiplier<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Multiplier").finish_non_exhaustive()
    }
}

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
    let shape @ [rows, depth, cols] = [a.rows(), a.cols(), b.cols()];
    assert_eq!(
        [c.rows(), b.rows(), c.cols()],
        shape,
        "the shapes do not match"
    );
    if shape.contains(&0) {
        if update == Update::Set {
            c.fill(field.zero());
        }
    } else if cols == 1 {
        let column: Vec<_> = b.iter_rows().map(|row| row[0]).collect();
        split(
            c,
            4.0 * field.cycles_per_product(),
            a,
            b,
            ctx,
            &|c, a, _| {
                for (target, row) in c.into_rows().zip(a.iter_rows()) {
                    update.apply(field, &mut target[0], crate::dot(field, row, &column, ctx));
                }
            },
        );
    } else if rows == 1 && depth > 8 {
        split(
            c,
            4.0 * field.cycles_per_product(),
            a,
            b,
            ctx,
            &|mut c, a, b| {
                let mut row = vec![field.zero(); b.cols()];
                ctx.vectorize(
                    #[inline(always)]
                    || field.combine_rows(&mut row, a.row(0), b),
                );
                crate::update(field, c.row_mut(0), update, &row, ctx);
            },
        );
    } else {
        let engine = field.multiplier(shape, false, ctx).0;
        strassen::Strassen {
            field,
            engine: &*engine,
            ctx,
        }
        .multiply(c, update, a, b);
    }
}

type Part<'a, T> = dyn Fn(MatMut<'_, T>, MatRef<'_, T>, MatRef<'_, T>) + Sync + 'a;

/// Cuts the longer side of `c` among the threads; `cycles` is the cost of one multiply-add.
fn split<T: Send + Sync>(
    c: MatMut<'_, T>,
    cycles: f64,
    a: MatRef<'_, T>,
    b: MatRef<'_, T>,
    ctx: &Context,
    part: &Part<T>,
) {
    let parts = ctx.parts(cycles * (c.rows() * c.cols()) as f64 * (a.cols() + 16) as f64);
    if parts == 1 {
        part(c, a, b);
    } else if c.rows() > c.cols() {
        let height = c.rows().div_ceil(parts);
        ctx.map(c.row_bands(height), |(i, c)| {
            let a = a.block(i..i + c.rows(), ..);
            part(c, a, b);
        });
    } else {
        let width = c.cols().div_ceil(parts).next_multiple_of(32);
        ctx.map(c.col_bands(width), |(j, c)| {
            let b = b.block(.., j..j + c.cols());
            part(c, a, b);
        });
    }
}
