//! Block Toeplitz products by evaluation: a window of a convolution of matrices, as one product at each point.
//!
//! The middle B terms of a product of B terms by 2B - 1 are the transpose of a plain product of B terms by B (Hanrot,
//! Quercia and Zimmermann's middle product). So 2B - 1 points suffice: the long factor goes through the transposed
//! interpolation, and the result through the transposed evaluation.

use dense_la::{Context, Kernel, Mat, MatMut, MatRef, Packed, Update, product, product_into};

use crate::nodes;

/// The matrices' rows are gathered about this many entries at a time, so that they are never all copied at once.
const BAND_ENTRIES: usize = 1024;

/// The products at the points are shared among threads once they read this many bytes.
const SHARED_FROM_BYTES: usize = 1 << 19;

/// 2B - 1 points of the field, for blocks of B terms.
#[derive(Debug)]
pub struct Points<F: Kernel> {
    field: F,
    ctx: Context,
    /// For the work at one point: a single thread, unless there is no other point.
    point_ctx: Context,
    /// Evaluates a reversed block.
    evaluation: Mat<F::Elem>,
    /// Row l holds the l-th powers of the points.
    powers: Mat<F::Elem>,
    inverse: Mat<F::Elem>,
}

impl<F: Kernel> Points<F> {
    /// The field must have at least 2·`block` - 1 elements.
    pub fn new(field: &F, block: usize, ctx: &Context) -> Self {
        let count = 2 * block - 1;
        let by_point = nodes::powers(field, &nodes::first(field, count), count);
        let powers = by_point.view().transposed();
        Self {
            field: field.clone(),
            ctx: ctx.clone(),
            point_ctx: match count {
                1 => ctx.clone(),
                _ => ctx.clone().with_threads(1),
            },
            evaluation: by_point.view().select_cols((0..block).rev()),
            inverse: nodes::interpolation(field, powers.view(), ctx),
            powers,
        }
    }

    /// The field.
    pub fn field(&self) -> &F {
        &self.field
    }

    /// The context.
    pub fn context(&self) -> &Context {
        &self.ctx
    }

    /// B.
    pub fn block(&self) -> usize {
        self.evaluation.cols()
    }

    /// The values of a block, one term a row, at the points, one a row.
    pub fn evaluate(&self, block: MatRef<'_, F::Elem>) -> Mat<F::Elem> {
        product(&self.field, self.evaluation.view(), block, &self.ctx)
    }

    fn count(&self) -> usize {
        self.evaluation.rows()
    }
}

/// The matrices `C[0..2B - 1]` of a [`Toeplitz`] map.
pub struct Diagonals<'a, T> {
    /// The rows of each.
    pub rows: usize,
    /// The columns of each.
    pub cols: usize,
    /// Takes l and r to row r of `C[l]`, or to `None` for zeros.
    pub row: &'a RowSource<'a, T>,
}

type RowSource<'a, T> = dyn Fn(usize, usize) -> Option<&'a [T]> + Sync + 'a;

/// Writes the value of a block at the point of this index.
pub type BlockSource<'a, T> = dyn Fn(usize, &mut [T]) + Sync + 'a;

/// The map from terms `x[0..B]` to terms `y[i] = Σ x[a]·C[i - a + B - 1]`. A term holds several row vectors, side by side.
#[derive(Debug)]
pub struct Toeplitz<F: Kernel> {
    /// The matrix at each point.
    values: Vec<Packed<F>>,
}

impl<F: Kernel> Toeplitz<F> {
    /// Prepares the map for terms of about this many `vectors`.
    pub fn new(points: &Points<F>, diagonals: &Diagonals<'_, F::Elem>, vectors: usize) -> Self {
        let Diagonals { rows, cols, .. } = *diagonals;
        let mut values = Mat::zeros(&points.field, points.count(), rows * cols);
        let width = BAND_ENTRIES.next_multiple_of(cols);
        points
            .ctx
            .map(values.view_mut().col_bands(width), |(left, band)| {
                Self::fill_band(points, diagonals, left / cols, band);
            });
        let pack = |values| {
            let matrix = MatRef::from_slice(rows, cols, values);
            Packed::new(&points.field, matrix, vectors, &points.point_ctx)
        };
        Self {
            values: points.ctx.map(values.view().iter_rows(), pack),
        }
    }

    /// Writes, for each point, some rows of its matrix side by side, from row `first` on.
    fn fill_band(
        points: &Points<F>,
        diagonals: &Diagonals<'_, F::Elem>,
        first: usize,
        band: MatMut<'_, F::Elem>,
    ) {
        let rows = first..first + band.cols() / diagonals.cols;
        let is_present = |&lag: &usize| rows.clone().any(|r| (diagonals.row)(lag, r).is_some());
        let lags: Vec<usize> = (0..points.count()).filter(is_present).collect();

        let mut coefficients = Mat::zeros(&points.field, lags.len(), band.cols());
        for (&lag, targets) in lags.iter().zip(coefficients.view_mut().into_rows()) {
            for (r, target) in rows.clone().zip(targets.chunks_mut(diagonals.cols)) {
                if let Some(row) = (diagonals.row)(lag, r) {
                    target.copy_from_slice(row);
                }
            }
        }
        let weights = points.inverse.view().select_cols(lags);
        let ctx = &points.point_ctx;
        product_into(
            &points.field,
            band,
            Update::Set,
            weights.view(),
            coefficients.view(),
            ctx,
        );
    }

    /// Adds the image of a block to `terms`.
    pub fn apply(
        &self,
        points: &Points<F>,
        terms: &mut Mat<F::Elem>,
        block: &BlockSource<'_, F::Elem>,
    ) {
        let Points { field, ctx, .. } = points;
        let rows = self.values[0].rows();
        let cols = self.values[0].cols();
        let vectors = terms.cols() / cols;
        let bytes = points.count() * vectors * rows * cols * size_of::<F::Elem>();
        let threads = if bytes >= SHARED_FROM_BYTES {
            ctx.threads()
        } else {
            1
        };

        let mut images = Mat::zeros(field, points.count(), terms.cols());
        let shares = images
            .view_mut()
            .row_bands(points.count().div_ceil(threads));
        ctx.map(shares, |(first, share)| {
            let mut value = Mat::zeros(field, vectors, rows);
            for (point, image) in (first..).zip(share.into_rows()) {
                block(point, value.as_mut_slice());
                let image = MatMut::from_slice(vectors, cols, image);
                self.values[point].product_into(
                    image,
                    Update::Set,
                    value.view(),
                    &points.point_ctx,
                );
            }
        });
        let powers = points.powers.block(..points.block(), ..);
        product_into(
            field,
            terms.view_mut(),
            Update::Add,
            powers,
            images.view(),
            ctx,
        );
    }
}

impl<T> std::fmt::Debug for Diagonals<'_, T> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "Diagonals({} × {})", self.rows, self.cols)
    }
}
