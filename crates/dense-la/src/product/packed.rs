use std::fmt;

use super::Operand;
use crate::{Context, Kernel, MatMut, MatRef, Update};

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
        let (rows, cols) = (b.rows(), b.cols());
        let parts = if height > cols {
            1
        } else {
            ctx.parts(field.cycles_per_product() * (rows * cols) as f64 * height as f64)
        };
        let width = cols.div_ceil(parts).max(1).next_multiple_of(32);
        let engine = field.multiplier([height, rows, cols], true, ctx).0;
        let starts = (0..if rows == 0 { 0 } else { cols }).step_by(width);
        let bands = ctx.map(starts, |j| {
            engine.clone().pack(b.block(.., j..cols.min(j + width)))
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
        assert_eq!(
            [c.rows(), a.cols(), c.cols()],
            [a.rows(), self.rows, self.cols],
            "the shapes do not match"
        );
        if self.bands.is_empty() && update == Update::Set {
            c.fill(self.field.zero());
        }
        let parts =
            ctx.parts(self.field.cycles_per_product() * (self.rows * self.cols * a.rows()) as f64);
        if let ([band], 1, 1..) = (&self.bands[..], parts, a.rows()) {
            return band.multiply(c, update, a);
        }
        let height = a
            .rows()
            .div_ceil(parts.div_ceil(self.bands.len().max(1)))
            .max(6);
        let blocks = c.row_bands(height).flat_map(|(i, c)| {
            let a = a.block(i..i + c.rows(), ..);
            c.col_bands(self.width)
                .zip(&self.bands)
                .map(move |((_, c), band)| (c, a, band))
        });
        if parts == 1 {
            blocks.for_each(|(c, a, band)| band.multiply(c, update, a));
        } else {
            ctx.map(blocks, |(c, a, band)| band.multiply(c, update, a));
        }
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
