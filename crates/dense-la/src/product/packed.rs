use std::fmt;

use super::direct::COLUMN_UNIT;
use crate::{
    Context, Kernel, MatMut, MatRef, Shape, Update, fields::debug_assert_reduced,
    multiplier::Operand,
};

/// A thread takes at least a tile's rows.
const LEAST_HEIGHT: usize = 6;

/// A right operand, laid out once for the kernels and reused across products. It pays most when the left operands have
/// few rows.
pub struct Packed<F: Kernel> {
    field: F,
    rows: usize,
    cols: usize,
    /// Bands of this many columns, so that threads can share a product with few rows.
    width: usize,
    bands: Vec<Box<dyn Operand<F::Elem>>>,
}

impl<F: Kernel> Packed<F> {
    /// Packs `b` for left operands of about `height` rows; any other height works too.
    pub fn new(field: &F, b: MatRef<'_, F::Elem>, height: usize, ctx: &Context) -> Self {
        debug_assert_reduced(field, b);
        let rows = b.rows();
        let cols = b.cols();
        let shape = Shape::by(height, b);

        // Tall left operands are shared among the threads by their rows.
        let parts = if height > cols {
            1
        } else {
            ctx.parts(field.cycles_per_product() * shape.volume())
        };
        let width = cols.div_ceil(parts).max(1).next_multiple_of(COLUMN_UNIT);
        let engine = field.multiplier(shape, true, ctx).0;
        let starts = (0..if rows == 0 { 0 } else { cols }).step_by(width);
        let bands = ctx.map(starts, |left| {
            engine
                .clone()
                .pack(b.block(.., left..cols.min(left + width)))
        });
        Self {
            field: field.clone(),
            rows,
            cols,
            width,
            bands,
        }
    }

    /// The number of rows.
    pub fn rows(&self) -> usize {
        self.rows
    }

    /// The number of columns.
    pub fn cols(&self) -> usize {
        self.cols
    }

    /// `c = a · self`, `c += a · self` or `c -= a · self`.
    ///
    /// # Panics
    /// If the shapes do not match.
    pub fn product_into(
        &self,
        mut c: MatMut<'_, F::Elem>,
        update: Update,
        a: MatRef<'_, F::Elem>,
        ctx: &Context,
    ) {
        let shape = Shape {
            rows: a.rows(),
            depth: self.rows,
            cols: self.cols,
        };
        shape.check(c.view(), a);
        debug_assert_reduced(&self.field, a);
        if update != Update::Set {
            debug_assert_reduced(&self.field, c.view());
        }
        if shape.least() == 0 {
            if update == Update::Set {
                c.fill(self.field.zero());
            }
            return;
        }

        let parts = ctx.parts(self.field.cycles_per_product() * shape.volume());
        if parts == 1 {
            for ((_, c), band) in c.col_bands(self.width).zip(&self.bands) {
                band.multiply(c, update, a);
            }
            return;
        }
        let row_parts = parts.div_ceil(self.bands.len());
        let height = shape.rows.div_ceil(row_parts).max(LEAST_HEIGHT);
        let mut jobs = Vec::new();
        for (top, c) in c.row_bands(height) {
            let a = a.block(top..top + c.rows(), ..);
            for ((_, c), band) in c.col_bands(self.width).zip(&self.bands) {
                jobs.push((c, a, band));
            }
        }
        ctx.map(jobs, |(c, a, band)| band.multiply(c, update, a));
    }
}

impl<F: Kernel> fmt::Debug for Packed<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Packed")
            .field("rows", &self.rows)
            .field("cols", &self.cols)
            .finish_non_exhaustive()
    }
}
