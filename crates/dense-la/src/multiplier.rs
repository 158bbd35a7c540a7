//! The interface between the matrix product and a field's way of computing it.

use std::{fmt, sync::Arc};

use crate::{MatMut, MatRef, Update};

/// The dimensions of a product of a `rows` × `depth` matrix by a `depth` × `cols` one.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shape {
    pub(crate) rows: usize,
    pub(crate) depth: usize,
    pub(crate) cols: usize,
}

impl Shape {
    pub(crate) fn of<T>(a: MatRef<'_, T>, b: MatRef<'_, T>) -> Self {
        Self {
            rows: a.rows(),
            depth: a.cols(),
            cols: b.cols(),
        }
    }

    /// The least dimension.
    pub(crate) fn least(self) -> usize {
        self.rows.min(self.depth).min(self.cols)
    }

    /// The number of multiply-adds.
    pub(crate) fn volume(self) -> f64 {
        self.rows as f64 * self.depth as f64 * self.cols as f64
    }

    /// Panics unless the result and the left operand have this shape.
    #[track_caller]
    pub(crate) fn check<T>(self, c: MatRef<'_, T>, a: MatRef<'_, T>) {
        let left = a.rows() == self.rows && a.cols() == self.depth;
        let result = c.rows() == self.rows && c.cols() == self.cols;
        assert!(
            left && result,
            "the shapes do not match: {}×{} times {}×{} into {}×{}",
            a.rows(),
            a.cols(),
            self.depth,
            self.cols,
            c.rows(),
            c.cols()
        );
    }

    /// The shape of the product by `b` of a matrix with this many rows.
    pub(crate) fn by<T>(rows: usize, b: MatRef<'_, T>) -> Self {
        Self {
            rows,
            depth: b.rows(),
            cols: b.cols(),
        }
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

impl<T> Multiplier<T> {
    pub(crate) fn new(engine: impl Engine<T> + 'static) -> Self {
        Self(Arc::new(engine))
    }
}

impl<T> fmt::Debug for Multiplier<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Multiplier").finish_non_exhaustive()
    }
}
