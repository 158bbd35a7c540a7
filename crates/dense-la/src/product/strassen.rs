//! Strassen–Winograd: seven half-size products and three temporaries, a third of the operands' size over all levels.

use super::{Engine, split};
use crate::{Context, Kernel, Mat, MatMut, MatRef, Update};

pub(super) struct Strassen<'a, F: Kernel> {
    pub field: &'a F,
    pub engine: &'a dyn Engine<F::Elem>,
    pub ctx: &'a Context,
}

fn quarters<T>(m: MatRef<'_, T>) -> [MatRef<'_, T>; 4] {
    let (i, j) = (m.rows() / 2, m.cols() / 2);
    [
        m.block(..i, ..j),
        m.block(..i, j..),
        m.block(i.., ..j),
        m.block(i.., j..),
    ]
}

impl<F: Kernel> Strassen<'_, F> {
    pub(super) fn multiply(
        &self,
        c: MatMut<'_, F::Elem>,
        update: Update,
        a: MatRef<'_, F::Elem>,
        b: MatRef<'_, F::Elem>,
    ) {
        let shape = [a.rows(), a.cols(), b.cols()];
        if shape.contains(&0) {
            return;
        }
        if shape.iter().any(|&size| size < self.engine.strassen_from()) {
            let cycles = self.field.cycles_per_product();
            return split(c, cycles, a, b, self.ctx, &|c, a, b| {
                self.engine.multiply(c, update, a, b)
            });
        }
        // The last row, column and inner index are peeled off where a dimension is odd.
        let [m, k, n] = shape.map(|size| size & !1);
        let (top, bottom) = c.split_rows(m);
        let (mut even, right) = top.split_cols(n);
        self.ctx.install(|| {
            self.multiply_even(
                even.view_mut(),
                update,
                a.block(..m, ..k),
                b.block(..k, ..n),
            )
        });
        self.multiply(
            even,
            update.continued(),
            a.block(..m, k..),
            b.block(k.., ..n),
        );
        crate::product_into(
            self.field,
            right,
            update,
            a.block(..m, ..),
            b.block(.., n..),
            self.ctx,
        );
        crate::product_into(self.field, bottom, update, a.block(m.., ..), b, self.ctx);
    }

    fn multiply_even(
        &self,
        c: MatMut<'_, F::Elem>,
        first: Update,
        a: MatRef<'_, F::Elem>,
        b: MatRef<'_, F::Elem>,
    ) {
        use Update::{Add, Set, Sub};
        let ([a11, a12, a21, a22], [b11, b12, b21, b22]) = (quarters(a), quarters(b));
        let (m, k, n) = (a11.rows(), a11.cols(), b11.cols());
        let (top, bottom) = c.split_rows(m);
        let ((mut c11, mut c12), (mut c21, mut c22)) = (top.split_cols(n), bottom.split_cols(n));
        let [mut x, mut y, mut z] =
            [(m, k), (k, n), (m, n)].map(|(rows, cols)| Mat::zeros(self.field, rows, cols));
        let (then, opposite) = (first.continued(), if first == Sub { Add } else { Sub });

        self.combine(x.view_mut(), &[(Set, a21), (Add, a22)]);
        self.combine(y.view_mut(), &[(Set, b12), (Sub, b11)]);
        self.multiply(z.view_mut(), Set, x.view(), y.view());
        self.combine(c12.view_mut(), &[(first, z.view())]);
        self.combine(c22.view_mut(), &[(first, z.view())]);

        self.multiply(z.view_mut(), Set, a11, b11);
        self.combine(c11.view_mut(), &[(first, z.view())]);
        self.multiply(c11, then, a12, b21);

        // Here x and y come to hold Winograd's S2 and -T2, then -S4 and -T4.
        self.combine(x.view_mut(), &[(Sub, a11)]);
        self.combine(y.view_mut(), &[(Sub, b22)]);
        self.multiply(z.view_mut(), Sub, x.view(), y.view());
        self.combine(c12.view_mut(), &[(then, z.view())]);
        self.combine(x.view_mut(), &[(Sub, a12)]);
        self.multiply(c12, opposite, x.view(), b22);
        self.combine(y.view_mut(), &[(Add, b21)]);
        self.multiply(c21.view_mut(), first, a22, y.view());

        self.combine(x.view_mut(), &[(Set, a11), (Sub, a21)]);
        self.combine(y.view_mut(), &[(Set, b22), (Sub, b12)]);
        self.multiply(z.view_mut(), Add, x.view(), y.view());
        self.combine(c21, &[(then, z.view())]);
        self.combine(c22, &[(then, z.view())]);
    }

    /// Applies each update in turn, one row at a time.
    fn combine(&self, target: MatMut<'_, F::Elem>, terms: &[(Update, MatRef<'_, F::Elem>)]) {
        let height = target.rows().div_ceil(self.ctx.threads());
        self.ctx.map(target.row_bands(height), |(top, band)| {
            for (i, row) in band.into_rows().enumerate() {
                terms.iter().for_each(|&(how, term)| {
                    crate::update(self.field, row, how, term.row(top + i), self.ctx)
                });
            }
        });
    }
}
