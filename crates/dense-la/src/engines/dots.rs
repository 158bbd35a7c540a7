//! The portable product, for any field and processor: one delayed-reduction dot product for each entry.

use std::sync::Arc;

use ff::Field;

use crate::{
    Mat, MatMut, MatRef, Multiplier, Update,
    kernel::Cpu,
    multiplier::{Engine, Operand},
};

/// The part of the transposed operand that stays in the second-level cache.
const CACHED_BYTES: usize = 256 << 10;
/// Bands are at least this wide, so that a row of the left operand is reused while it is cached.
const LEAST_WIDTH: usize = 8;
const STRASSEN_FROM: usize = 384;

pub(crate) fn multiplier<F: Field>(field: &F, cpu: Cpu) -> Multiplier<F::Elem> {
    let field = field.clone();
    Multiplier::new(Dots { field, cpu })
}

struct Dots<F> {
    field: F,
    cpu: Cpu,
}

impl<F: Field> Dots<F> {
    fn band_width(depth: usize) -> usize {
        (CACHED_BYTES / (depth * size_of::<F::Elem>()).max(1)).max(LEAST_WIDTH)
    }

    fn by_columns(
        &self,
        c: MatMut<'_, F::Elem>,
        update: Update,
        a: MatRef<'_, F::Elem>,
        columns: MatRef<'_, F::Elem>,
    ) {
        self.cpu.vectorize(
            #[inline(always)]
            || {
                for (targets, row) in c.into_rows().zip(a.iter_rows()) {
                    for (target, column) in targets.iter_mut().zip(columns.iter_rows()) {
                        update.apply(&self.field, target, self.field.sum_of_products(row, column));
                    }
                }
            },
        );
    }
}

impl<F: Field> Engine<F::Elem> for Dots<F> {
    fn multiply(
        &self,
        c: MatMut<'_, F::Elem>,
        update: Update,
        a: MatRef<'_, F::Elem>,
        b: MatRef<'_, F::Elem>,
    ) {
        for (j, c) in c.col_bands(Self::band_width(a.cols())) {
            let columns = b.block(.., j..j + c.cols()).transposed();
            self.by_columns(c, update, a, columns.view());
        }
    }

    fn pack(self: Arc<Self>, b: MatRef<'_, F::Elem>) -> Box<dyn Operand<F::Elem>> {
        Box::new(Transposed {
            engine: self,
            columns: b.transposed(),
        })
    }

    fn strassen_from(&self) -> usize {
        STRASSEN_FROM
    }
}

struct Transposed<F: Field> {
    engine: Arc<Dots<F>>,
    columns: Mat<F::Elem>,
}

impl<F: Field> Operand<F::Elem> for Transposed<F> {
    fn multiply(&self, c: MatMut<'_, F::Elem>, update: Update, a: MatRef<'_, F::Elem>) {
        for (j, c) in c.col_bands(Dots::<F>::band_width(a.cols())) {
            let columns = self.columns.block(j..j + c.cols(), ..);
            self.engine.by_columns(c, update, a, columns);
        }
    }
}
