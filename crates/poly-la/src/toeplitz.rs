//! Block Toeplitz products by evaluation: a window of a convolution of matrices, as one product at each point.

use dense_la::{Context, Kernel, Mat, MatRef, Packed, Update, product};

/// 2B - 1 points of the field, for blocks of B terms.
pub(crate) struct Points<'a, F: Kernel> {
    field: &'a F,
    ctx: &'a Context,
    /// Evaluates a reversed block.
    evaluation: Mat<F::Elem>,
    /// Row l holds the l-th powers of the points.
    powers: Mat<F::Elem>,
    inverse: Mat<F::Elem>,
}

impl<'a, F: Kernel> Points<'a, F> {
    /// The field must have at least 2·`block` - 1 elements.
    pub(crate) fn new(field: &'a F, block: usize, ctx: &'a Context) -> Self {
        let count = 2 * block - 1;
        let powers_of = |i: usize| {
            let point = field.nth(i as u64);
            std::iter::successors(Some(field.one()), |&power| Some(field.mul(power, point)))
                .take(count)
                .collect::<Vec<_>>()
        };
        let powers = Mat::from_rows(count, (0..count).map(powers_of)).view().transposed();
        let inverse = dense_la::inverse(field, powers.view(), ctx).expect("the points are distinct");
        Self { field, ctx, evaluation: Mat::from_fn(count, block, |i, a| powers[(block - 1 - a, i)]), powers, inverse }
    }

    /// The values of a block, one term a row, at the points, one a row.
    pub(crate) fn evaluate(&self, block: MatRef<'_, F::Elem>) -> Mat<F::Elem> {
        product(self.field, self.evaluation.view(), block, self.ctx)
    }
}

/// The map from terms `x[0..B]` to terms `y[i] = Σ x[a]·C[i - a + B - 1]`, for matrices `C[0..2B - 1]`.
pub(crate) struct Toeplitz<'a, F: Kernel> {
    points: &'a Points<'a, F>,
    /// A term holds this many row vectors, side by side.
    height: usize,
    values: Vec<Packed<F>>,
    single: Context,
}

impl<'a, F: Kernel> Toeplitz<'a, F> {
    /// `row(l, r)` is row r of `C[l]`, or `None` for zeros; the matrices have `shape[1]` rows and `shape[2]` columns, and
    /// a term has `shape[0]` rows.
    pub(crate) fn new<'b>(
        points: &'a Points<'a, F>,
        shape: [usize; 3],
        row: &dyn Fn(usize, usize) -> Option<&'b [F::Elem]>,
    ) -> Self {
        let ([height, rows, cols], count, field) = (shape, points.powers.rows(), points.field);
        let mut values = Mat::zeros(field, count, rows * cols);
        // A band of rows at a time, so that the coefficients are never all copied at once.
        for (left, mut band) in values.view_mut().col_bands(cols * 2048usize.div_ceil(cols)) {
            let mut coefficients = Mat::zeros(field, count, band.cols());
            for (l, out) in coefficients.view_mut().into_rows().enumerate() {
                for (r, out) in (left / cols..).zip(out.chunks_mut(cols)) {
                    row(l, r).inspect(|row| out.copy_from_slice(row));
                }
            }
            dense_la::product_into(
                field,
                band.view_mut(),
                Update::Set,
                points.inverse.view(),
                coefficients.view(),
                points.ctx,
            );
        }
        let single = points.ctx.clone().with_threads(1);
        let pack = |values| Packed::new(field, MatRef::from_slice(rows, cols, values), height, &single);
        Self { points, height, values: points.ctx.map(values.view().iter_rows(), pack), single }
    }

    /// Adds the image of a block to `terms`; `input(i, out)` writes the block's value at point i.
    pub(crate) fn apply(&self, terms: &mut Mat<F::Elem>, input: &(dyn Fn(usize, &mut [F::Elem]) + Sync)) {
        let Points { field, ctx, powers, .. } = self.points;
        let (rows, cols, count) = (self.values[0].rows(), self.values[0].cols(), self.values.len());
        let mut images = Mat::zeros(*field, count, self.height * cols);
        let parts = if count * self.height * rows * cols * size_of::<F::Elem>() >= 1 << 19 { ctx.threads() } else { 1 };
        ctx.map(images.view_mut().row_bands(count.div_ceil(parts)), |(first, band)| {
            let mut value = Mat::zeros(*field, self.height, rows);
            for (i, image) in (first..).zip(band.into_rows()) {
                input(i, value.as_mut_slice());
                let image = dense_la::MatMut::from_slice(self.height, cols, image);
                self.values[i].product_into(
                    image,
                    Update::Set,
                    value.view(),
                    if count == 1 { ctx } else { &self.single },
                );
            }
        });
        let block = terms.rows();
        dense_la::product_into(*field, terms.view_mut(), Update::Add, powers.block(..block, ..), images.view(), ctx);
    }
}
