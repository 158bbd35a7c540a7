//! Products by the definition, shared among the threads.

use crate::{Context, Kernel, MatMut, MatRef, Shape, Update, multiplier::Engine};

/// A product by a vector uses each entry of the matrix once, so a multiply-add costs about this many in a large product.
const STREAMING_COST: f64 = 4.0;
/// Reducing and storing an entry of the result costs about this many multiply-adds.
const REDUCTION_COST: usize = 16;
/// A row of at most this length goes to the engine, whose reduction is faster.
const SHORT_ROW: usize = 8;
/// Columns are cut at multiples of this, which every tile's width divides.
pub(super) const COLUMN_UNIT: usize = 32;

/// Whether an operand is a vector, so that packing the other would cost as much as the product.
pub(super) fn has_vector(shape: Shape) -> bool {
    shape.cols == 1 || shape.rows == 1 && shape.depth > SHORT_ROW
}

/// The product for a shape that [has a vector](has_vector).
pub(super) fn with_vector<F: Kernel>(
    field: &F,
    c: MatMut<'_, F::Elem>,
    update: Update,
    a: MatRef<'_, F::Elem>,
    b: MatRef<'_, F::Elem>,
    ctx: &Context,
) {
    let cycles = STREAMING_COST * field.cycles_per_product();
    let loops = field.loops();
    if b.cols() == 1 {
        let column: Vec<_> = b.iter_rows().map(|row| row[0]).collect();
        share(c, cycles, a, b, ctx, &|c, a, _| {
            for (target, row) in c.into_rows().zip(a.iter_rows()) {
                update.apply(field, &mut target[0], loops.dot(row, &column, ctx));
            }
        });
    } else {
        share(c, cycles, a, b, ctx, &|mut c, a, b| {
            let mut row = vec![field.zero(); b.cols()];
            loops.multiply_row(&mut row, a.row(0), b, ctx);
            loops.update(c.row_mut(0), update, &row, ctx);
        });
    }
}

/// The product on `engine`; `cycles` is the cost of one multiply-add.
pub(super) fn with_engine<T: Send + Sync>(
    engine: &dyn Engine<T>,
    cycles: f64,
    c: MatMut<'_, T>,
    update: Update,
    a: MatRef<'_, T>,
    b: MatRef<'_, T>,
    ctx: &Context,
) {
    share(c, cycles, a, b, ctx, &|c, a, b| {
        engine.multiply(c, update, a, b)
    });
}

type Part<'a, T> = dyn Fn(MatMut<'_, T>, MatRef<'_, T>, MatRef<'_, T>) + Sync + 'a;

/// Cuts the longer side of `c` among the threads.
fn share<T: Send + Sync>(
    c: MatMut<'_, T>,
    cycles: f64,
    a: MatRef<'_, T>,
    b: MatRef<'_, T>,
    ctx: &Context,
    part: &Part<T>,
) {
    let entries = (c.rows() * c.cols()) as f64;
    let parts = ctx.parts(cycles * entries * (a.cols() + REDUCTION_COST) as f64);
    if parts == 1 {
        return part(c, a, b);
    }
    let mut jobs = Vec::with_capacity(parts);
    if c.rows() > c.cols() {
        let height = c.rows().div_ceil(parts);
        for (top, band) in c.row_bands(height) {
            jobs.push((a.block(top..top + band.rows(), ..), b, band));
        }
    } else {
        let width = c.cols().div_ceil(parts).next_multiple_of(COLUMN_UNIT);
        for (left, band) in c.col_bands(width) {
            jobs.push((a, b.block(.., left..left + band.cols()), band));
        }
    }
    ctx.map(jobs, |(a, b, c)| part(c, a, b));
}
