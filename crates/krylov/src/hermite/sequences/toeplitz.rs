//! Block Toeplitz products by evaluation: a window of a convolution of matrices, as one product at each point.

use dense_la::{Context, Kernel, Mat, MatMut, MatRef, Packed, Update, product};

use crate::hermite::nodes;

/// 2B - 1 points of the field, for blocks of B terms.
#[derive(Debug)]
pub(super) struct Points<F: Kernel> {
    pub field: F,
    pub ctx: Context,
    single: Context,
    /// Evaluates a reversed block.
    evaluation: Mat<F::Elem>,
    /// Row l holds the l-th powers of the points.
    powers: Mat<F::Elem>,
    inverse: Mat<F::Elem>,
}

impl<F: Kernel> Points<F> {
    /// The field must have at least 2·`block` - 1 elements.
    pub(super) fn new(field: &F, block: usize, ctx: &Context) -> Self {
        let count = 2 * block - 1;
        let powers = nodes::powers(field, &nodes::first(field, count), count)
            .view()
            .transposed();
        let inverse = nodes::interpolation(field, powers.view(), ctx);
        let evaluation = Mat::from_fn(count, block, |i, a| powers[(block - 1 - a, i)]);
        Self {
            field: field.clone(),
            ctx: ctx.clone(),
            single: ctx.clone().with_threads(1),
            evaluation,
            powers,
            inverse,
        }
    }

    pub(super) fn block(&self) -> usize {
        self.evaluation.cols()
    }

    /// The values of a block, one term a row, at the points, one a row.
    pub(super) fn evaluate(&self, block: MatRef<'_, F::Elem>) -> Mat<F::Elem> {
        product(&self.field, self.evaluation.view(), block, &self.ctx)
    }
}

/// The map from terms `x[0..B]` to terms `y[i] = Σ x[a]·C[i - a + B - 1]`, for matrices `C[0..2B - 1]`. A term holds
/// several row vectors, side by side.
#[derive(Debug)]
pub(super) struct Toeplitz<F: Kernel> {
    values: Vec<Packed<F>>,
}

impl<F: Kernel> Toeplitz<F> {
    /// `row(l, r)` is row r of `C[l]`, or `None` for zeros; the matrices have `shape[1]` rows and `shape[2]` columns, and
    /// a term has about `shape[0]` vectors.
    pub(super) fn new<'a>(
        points: &Points<F>,
        shape: [usize; 3],
        row: &(dyn Fn(usize, usize) -> Option<&'a [F::Elem]> + Sync),
    ) -> Self {
        let (
            [height, rows, cols],
            count,
            Points {
                field, ctx, single, ..
            },
        ) = (shape, points.powers.rows(), points);
        let mut values = Mat::zeros(field, count, rows * cols);
        // A band of rows at a time, so that the coefficients are never all copied at once.
        ctx.map(
            values.view_mut().col_bands(cols * 1024usize.div_ceil(cols)),
            |(left, band)| {
                let members = left / cols..(left + band.cols()) / cols;
                let lags: Vec<usize> = (0..count)
                    .filter(|&l| members.clone().any(|r| row(l, r).is_some()))
                    .collect();
                let mut coefficients = Mat::zeros(field, lags.len(), band.cols());
                for (&l, out) in lags.iter().zip(coefficients.view_mut().into_rows()) {
                    for (r, out) in members.clone().zip(out.chunks_mut(cols)) {
                        row(l, r).inspect(|row| out.copy_from_slice(row));
                    }
                }
                dense_la::product_into(
                    field,
                    band,
                    Update::Set,
                    points
                        .inverse
                        .view()
                        .select_cols(lags.iter().copied())
                        .view(),
                    coefficients.view(),
                    single,
                );
            },
        );
        let pack = |values| {
            Packed::new(
                field,
                MatRef::from_slice(rows, cols, values),
                height,
                if count == 1 { ctx } else { single },
            )
        };
        Self {
            values: ctx.map(values.view().iter_rows(), pack),
        }
    }

    /// Adds the image of a block to `terms`; `input(i, out)` writes the block's value at point i.
    pub(super) fn apply(
        &self,
        points: &Points<F>,
        terms: &mut Mat<F::Elem>,
        input: &(dyn Fn(usize, &mut [F::Elem]) + Sync),
    ) {
        let Points {
            field,
            ctx,
            single,
            powers,
            ..
        } = points;
        let (rows, cols, count) = (
            self.values[0].rows(),
            self.values[0].cols(),
            self.values.len(),
        );
        let (height, mut images) = (terms.cols() / cols, Mat::zeros(field, count, terms.cols()));
        let parts = if count * height * rows * cols * size_of::<F::Elem>() >= 1 << 19 {
            ctx.threads()
        } else {
            1
        };
        ctx.map(
            images.view_mut().row_bands(count.div_ceil(parts)),
            |(first, band)| {
                let mut value = Mat::zeros(field, height, rows);
                for (i, image) in (first..).zip(band.into_rows()) {
                    input(i, value.as_mut_slice());
                    let image = MatMut::from_slice(height, cols, image);
                    self.values[i].product_into(
                        image,
                        Update::Set,
                        value.view(),
                        if count == 1 { ctx } else { single },
                    );
                }
            },
        );
        dense_la::product_into(
            field,
            terms.view_mut(),
            Update::Add,
            powers.block(..points.block(), ..),
            images.view(),
            ctx,
        );
    }
}
