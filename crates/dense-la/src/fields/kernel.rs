//! What a field contributes to the inner loops.

use ff::Field;

use crate::{
    Context, Mat, MatMut, MatRef, Multiplier, Shape, Update,
    engines::{
        bits::{self, Line},
        dots,
    },
};

/// A field with the inner loops of linear algebra. Every method has a default, so an empty `impl` is enough; overriding
/// [`Field::sum_of_products`] with a delayed reduction then speeds up all of it.
pub trait Kernel: Field {
    /// `y += factor · x`, over the shorter slice. Call it through [`axpy`](crate::axpy), which vectorises it.
    #[inline(always)]
    fn add_multiple(&self, y: &mut [Self::Elem], factor: Self::Elem, x: &[Self::Elem]) {
        for (y, &x) in y.iter_mut().zip(x) {
            *y = self.add(*y, self.mul(factor, x));
        }
    }

    /// `out = vector · matrix`. Call it through [`product`](crate::product), which vectorises it.
    #[inline(always)]
    fn combine_rows(
        &self,
        out: &mut [Self::Elem],
        vector: &[Self::Elem],
        matrix: MatRef<'_, Self::Elem>,
    ) {
        /// Columns that are transposed together, so that whole cache lines are read.
        const STRIP: usize = 16;
        for (left, out) in (0..).step_by(STRIP).zip(out.chunks_mut(STRIP)) {
            let columns = matrix.block(.., left..left + out.len()).transposed();
            for (j, out) in out.iter_mut().enumerate() {
                *out = self.sum_of_products(vector, columns.row(j));
            }
        }
    }

    /// `y = x`, `y += x` or `y -= x`, for slices of one length.
    #[doc(hidden)]
    #[inline(always)]
    fn update_slice(&self, y: &mut [Self::Elem], how: Update, x: &[Self::Elem]) {
        how.apply_to_slice(self, y, x);
    }

    /// [`Kernel::combine_rows`] on the context's instruction set.
    #[doc(hidden)]
    fn row_product(
        &self,
        out: &mut [Self::Elem],
        vector: &[Self::Elem],
        matrix: MatRef<'_, Self::Elem>,
        ctx: &Context,
    ) {
        ctx.vectorize(
            #[inline(always)]
            || self.combine_rows(out, vector, matrix),
        );
    }

    /// The matrix product for operands of this shape. The right one is `reused` if it is packed for many products.
    #[doc(hidden)]
    fn multiplier(&self, _shape: Shape, _reused: bool, ctx: &Context) -> Multiplier<Self::Elem> {
        dots::multiplier(self, ctx.cpu)
    }

    /// About how many processor cycles one multiply-add takes inside a large product; for choosing among algorithms.
    #[doc(hidden)]
    fn cycles_per_product(&self) -> f64 {
        let words = size_of::<Self::Elem>().div_ceil(8) as f64;
        2.0 * words * words
    }

    /// The field itself. A built-in field repeats this body, which has its loops compiled in this crate and no other.
    #[doc(hidden)]
    fn loops(&self) -> &dyn Loops<Self> {
        self
    }
}

/// A field's loops, each compiled for every instruction set.
#[doc(hidden)]
pub trait Loops<F: Field>: Sync {
    fn dot(&self, a: &[F::Elem], b: &[F::Elem], ctx: &Context) -> F::Elem;

    fn axpy(&self, y: &mut [F::Elem], factor: F::Elem, x: &[F::Elem], ctx: &Context);

    fn update(&self, y: &mut [F::Elem], how: Update, x: &[F::Elem], ctx: &Context);

    fn multiply_row(
        &self,
        out: &mut [F::Elem],
        vector: &[F::Elem],
        matrix: MatRef<'_, F::Elem>,
        ctx: &Context,
    );

    /// For each row that has this column: takes the entry there out, and subtracts that multiple of `pivot`.
    fn eliminate(
        &self,
        rows: &mut [&mut [F::Elem]],
        column: usize,
        pivot: &[F::Elem],
        ctx: &Context,
    );

    fn is_zero_row(&self, row: &[F::Elem]) -> bool;

    /// Panics on an entry that is not an element of the field.
    fn assert_reduced(&self, matrix: MatRef<'_, F::Elem>);

    fn pack_bits(&self, matrix: MatRef<'_, F::Elem>, ctx: &Context) -> Mat<Line>;

    fn unpack_bits(&self, matrix: MatMut<'_, F::Elem>, packed: MatRef<'_, Line>, ctx: &Context);
}

impl<F: Kernel> Loops<F> for F {
    fn dot(&self, a: &[F::Elem], b: &[F::Elem], ctx: &Context) -> F::Elem {
        ctx.vectorize(
            #[inline(always)]
            || self.sum_of_products(a, b),
        )
    }

    fn axpy(&self, y: &mut [F::Elem], factor: F::Elem, x: &[F::Elem], ctx: &Context) {
        ctx.vectorize(
            #[inline(always)]
            || self.add_multiple(y, factor, x),
        );
    }

    fn update(&self, y: &mut [F::Elem], how: Update, x: &[F::Elem], ctx: &Context) {
        ctx.vectorize(
            #[inline(always)]
            || self.update_slice(y, how, x),
        );
    }

    fn multiply_row(
        &self,
        out: &mut [F::Elem],
        vector: &[F::Elem],
        matrix: MatRef<'_, F::Elem>,
        ctx: &Context,
    ) {
        self.row_product(out, vector, matrix, ctx);
    }

    fn eliminate(
        &self,
        rows: &mut [&mut [F::Elem]],
        column: usize,
        pivot: &[F::Elem],
        ctx: &Context,
    ) {
        ctx.vectorize(
            #[inline(always)]
            || {
                for row in rows {
                    if row.get(column).is_some_and(|&entry| !self.is_zero(entry)) {
                        let entry = std::mem::replace(&mut row[column], self.zero());
                        self.add_multiple(row, self.neg(entry), pivot);
                    }
                }
            },
        );
    }

    fn is_zero_row(&self, row: &[F::Elem]) -> bool {
        /// Entries that are tested without a branch between them.
        const RUN: usize = 32;
        let is_zero = |run: &[F::Elem]| {
            run.iter()
                .fold(true, |all, &entry| all & self.is_zero(entry))
        };
        row.chunks(RUN).all(is_zero)
    }

    fn assert_reduced(&self, matrix: MatRef<'_, F::Elem>) {
        for (i, row) in matrix.iter_rows().enumerate() {
            // Without a branch for each entry, this pass is vectorised.
            let is_reduced = row
                .iter()
                .fold(true, |all, &entry| all & self.contains(entry));
            if !is_reduced && let Some(j) = row.iter().position(|&entry| !self.contains(entry)) {
                panic!(
                    "entry ({i}, {j}) is {:?}, which is not an element of {self:?}; `Mat::from_integers` reduces integers",
                    row[j]
                );
            }
        }
    }

    fn pack_bits(&self, matrix: MatRef<'_, F::Elem>, ctx: &Context) -> Mat<Line> {
        bits::pack(self, matrix, ctx.cpu)
    }

    fn unpack_bits(&self, matrix: MatMut<'_, F::Elem>, packed: MatRef<'_, Line>, ctx: &Context) {
        bits::unpack(self, matrix, Update::Set, packed, ctx.cpu);
    }
}

/// With debug assertions, panics on an entry that is not an element of the field.
pub(crate) fn debug_assert_reduced<F: Kernel>(field: &F, matrix: MatRef<'_, F::Elem>) {
    if cfg!(debug_assertions) {
        field.loops().assert_reduced(matrix);
    }
}
