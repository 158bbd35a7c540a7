//! Strassen–Winograd: seven half-size products and three temporaries, a third of the operands' size over all levels.
//!
//! With S1 = A21 + A22, S2 = S1 - A11, S3 = A11 - A21, S4 = A12 - S2, T1 = B12 - B11, T2 = B22 - T1, T3 = B22 - B12,
//! T4 = T2 - B21 and U = A11·B11 + S2·T2 (Winograd 1971):
//!
//! ```text
//! C11 = A11·B11 + A12·B21        C12 = U + S1·T1 + S4·B22
//! C21 = U + S3·T3 - A22·T4       C22 = U + S3·T3 + S1·T1
//! ```

use super::direct;
use crate::{Context, Kernel, MatMut, MatRef, Shape, Update, multiplier::Engine};

pub(super) struct Strassen<'a, F: Kernel> {
    pub field: &'a F,
    pub engine: &'a dyn Engine<F::Elem>,
    pub ctx: &'a Context,
}

fn quarters<T>(m: MatRef<'_, T>) -> [MatRef<'_, T>; 4] {
    let i = m.rows() / 2;
    let j = m.cols() / 2;
    [
        m.block(..i, ..j),
        m.block(..i, j..),
        m.block(i.., ..j),
        m.block(i.., j..),
    ]
}

/// The size of the temporaries of all levels.
fn scratch_entries(shape: Shape, strassen_from: usize) -> usize {
    if shape.least() < strassen_from {
        return 0;
    }
    let rows = shape.rows / 2;
    let depth = shape.depth / 2;
    let cols = shape.cols / 2;
    let deeper = scratch_entries(Shape { rows, depth, cols }, strassen_from);
    rows * depth + depth * cols + rows * cols + deeper
}

/// A matrix at the start of `scratch`, and the rest.
fn take_matrix<T>(scratch: &mut [T], rows: usize, cols: usize) -> (MatMut<'_, T>, &mut [T]) {
    let (entries, rest) = scratch.split_at_mut(rows * cols);
    (MatMut::from_slice(rows, cols, entries), rest)
}

impl<F: Kernel> Strassen<'_, F> {
    pub(super) fn multiply(
        &self,
        c: MatMut<'_, F::Elem>,
        update: Update,
        a: MatRef<'_, F::Elem>,
        b: MatRef<'_, F::Elem>,
    ) {
        // One allocation serves all levels, so that its pages are faulted in once.
        let entries = scratch_entries(Shape::of(a, b), self.engine.strassen_from());
        self.recurse(c, update, a, b, &mut vec![self.field.zero(); entries]);
    }

    fn recurse(
        &self,
        c: MatMut<'_, F::Elem>,
        update: Update,
        a: MatRef<'_, F::Elem>,
        b: MatRef<'_, F::Elem>,
        scratch: &mut [F::Elem],
    ) {
        let shape = Shape::of(a, b);
        if shape.least() == 0 {
            return;
        }
        if direct::has_vector(shape) {
            return direct::with_vector(self.field, c, update, a, b, self.ctx);
        }
        if shape.least() < self.engine.strassen_from() {
            let cycles = self.field.cycles_per_product();
            return direct::with_engine(self.engine, cycles, c, update, a, b, self.ctx);
        }

        // The last row, column and inner index are peeled off where a dimension is odd.
        let m = shape.rows & !1;
        let k = shape.depth & !1;
        let n = shape.cols & !1;
        let (top, bottom) = c.split_rows(m);
        let (mut even, right) = top.split_cols(n);
        let even_a = a.block(..m, ..k);
        let even_b = b.block(..k, ..n);
        self.ctx
            .install(|| self.multiply_even(even.view_mut(), update, even_a, even_b, scratch));
        self.recurse(
            even,
            update.continued(),
            a.block(..m, k..),
            b.block(k.., ..n),
            scratch,
        );
        self.recurse(right, update, a.block(..m, ..), b.block(.., n..), scratch);
        self.recurse(bottom, update, a.block(m.., ..), b, scratch);
    }

    fn multiply_even(
        &self,
        c: MatMut<'_, F::Elem>,
        first: Update,
        a: MatRef<'_, F::Elem>,
        b: MatRef<'_, F::Elem>,
        scratch: &mut [F::Elem],
    ) {
        use Update::{Add, Set, Sub};
        let [a11, a12, a21, a22] = quarters(a);
        let [b11, b12, b21, b22] = quarters(b);
        let half = Shape::of(a11, b11);
        let (top, bottom) = c.split_rows(half.rows);
        let (mut c11, mut c12) = top.split_cols(half.cols);
        let (mut c21, mut c22) = bottom.split_cols(half.cols);
        let (mut x, rest) = take_matrix(scratch, half.rows, half.depth);
        let (mut y, rest) = take_matrix(rest, half.depth, half.cols);
        let (mut z, deeper) = take_matrix(rest, half.rows, half.cols);
        let then = first.continued();
        let opposite = if first == Sub { Add } else { Sub };

        self.combine(x.view_mut(), &[(Set, a21), (Add, a22)]);
        self.combine(y.view_mut(), &[(Set, b12), (Sub, b11)]);
        self.recurse(z.view_mut(), Set, x.view(), y.view(), deeper);
        self.combine(c12.view_mut(), &[(first, z.view())]);
        self.combine(c22.view_mut(), &[(first, z.view())]);

        self.recurse(z.view_mut(), Set, a11, b11, deeper);
        self.combine(c11.view_mut(), &[(first, z.view())]);
        self.recurse(c11, then, a12, b21, deeper);

        // Here x and y come to hold Winograd's S2 and -T2, then -S4 and -T4.
        self.combine(x.view_mut(), &[(Sub, a11)]);
        self.combine(y.view_mut(), &[(Sub, b22)]);
        self.recurse(z.view_mut(), Sub, x.view(), y.view(), deeper);
        self.combine(c12.view_mut(), &[(then, z.view())]);
        self.combine(x.view_mut(), &[(Sub, a12)]);
        self.recurse(c12, opposite, x.view(), b22, deeper);
        self.combine(y.view_mut(), &[(Add, b21)]);
        self.recurse(c21.view_mut(), first, a22, y.view(), deeper);

        self.combine(x.view_mut(), &[(Set, a11), (Sub, a21)]);
        self.combine(y.view_mut(), &[(Set, b22), (Sub, b12)]);
        self.recurse(z.view_mut(), Add, x.view(), y.view(), deeper);
        self.combine(c21, &[(then, z.view())]);
        self.combine(c22, &[(then, z.view())]);
    }

    /// Applies each update in turn, one row at a time.
    fn combine(&self, target: MatMut<'_, F::Elem>, terms: &[(Update, MatRef<'_, F::Elem>)]) {
        let height = target.rows().div_ceil(self.ctx.threads());
        self.ctx.map(target.row_bands(height), |(top, band)| {
            for (i, row) in band.into_rows().enumerate() {
                for &(how, term) in terms {
                    self.field
                        .loops()
                        .update(row, how, term.row(top + i), self.ctx);
                }
            }
        });
    }
}
