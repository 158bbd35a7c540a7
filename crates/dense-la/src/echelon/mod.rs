//! Gauss–Jordan elimination that grows by batches of rows.

mod binary;
mod leaf;
mod recursive;
mod reduced;

use gb_checkpoint::{Reader, Writer};

use crate::{Context, Error, Kernel, Mat, MatRef, fields::debug_assert_reduced};

/// A tall batch is cut into parts of twice as many rows as columns, and at least this many.
const LEAST_PART: usize = 256;
/// The number of entries from which an elimination has steps that threads can share.
const SHARED_FROM: usize = 1 << 15;

/// The reduced row echelon form of a growing list of rows, with what is needed to solve against them.
///
/// Eliminating m rows of length n and rank r takes about r²(n - 2r/3) + (m - r)·r·(n - r) multiply-adds, so n³/3 for
/// an invertible matrix, nearly all inside matrix products. Over GF(2) the rows are bit-packed.
///
/// ```
/// use dense_la::{Context, Echelon, Mat, ff::Fp32};
///
/// let field = Fp32::new(7)?;
/// let ctx = Context::new();
/// let mut echelon = Echelon::new(&field, Mat::from_integers(&field, 2, 3, [0, 1, 2, 0, 2, 4]).view(), &ctx);
/// echelon.extend(Mat::from_integers(&field, 1, 3, [1, 1, 1]).view(), &ctx);
/// assert_eq!(echelon.row_rank_profile(), [0, 2]);
/// assert_eq!(echelon.express(Mat::from_integers(&field, 1, 3, [1, 3, 5]).view(), &ctx)?.row(0), [2, 1]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Echelon<F: Kernel> {
    field: F,
    cols: usize,
    rows_seen: usize,
    pivot_rows: Vec<usize>,
    storage: Storage<F>,
}

#[derive(Clone, Debug)]
enum Storage<F: Kernel> {
    General(recursive::Factors<F>),
    Binary(binary::Factors),
}

impl<F: Kernel> Echelon<F> {
    /// Eliminates the rows of `matrix`, of which there may be none.
    pub fn new(field: &F, matrix: MatRef<'_, F::Elem>, ctx: &Context) -> Self {
        let cols = matrix.cols();
        let is_gf2 = field.degree() == 1 && field.is_zero(field.integer(2));
        let storage = if is_gf2 {
            Storage::Binary(binary::Factors::new(cols))
        } else {
            Storage::General(recursive::Factors::new(field, cols))
        };
        let mut echelon = Self {
            field: field.clone(),
            cols,
            rows_seen: 0,
            pivot_rows: Vec::new(),
            storage,
        };
        echelon.extend(matrix, ctx);
        echelon
    }

    /// Appends a batch of rows. Batches of at least 64 rows keep the products efficient.
    ///
    /// # Panics
    /// If they have another length than the earlier ones.
    pub fn extend(&mut self, rows: MatRef<'_, F::Elem>, ctx: &Context) {
        assert_eq!(rows.cols(), self.cols, "the rows have the wrong length");
        debug_assert_reduced(&self.field, rows);

        // A tall batch goes in by parts, so that the copy stays small and full rank ends the work early.
        let height = self.cols.saturating_mul(2).max(LEAST_PART);
        for top in (0..rows.rows()).step_by(height) {
            if self.rank() == self.cols {
                break;
            }
            let part = rows.block(top..rows.rows().min(top + height), ..);
            let independent = match &mut self.storage {
                Storage::General(factors) => {
                    shared(part, ctx, || factors.extend(&self.field, part, ctx))
                }
                Storage::Binary(factors) => factors.extend(&self.field, part, ctx),
            };
            self.pivot_rows
                .extend(independent.iter().map(|i| self.rows_seen + top + i));
        }
        self.rows_seen += rows.rows();
    }

    /// The number of rows so far.
    pub fn rows_seen(&self) -> usize {
        self.rows_seen
    }

    /// The rank of the rows so far.
    pub fn rank(&self) -> usize {
        self.pivot_rows.len()
    }

    /// The rows that are independent of those before them, numbered across batches.
    pub fn row_rank_profile(&self) -> &[usize] {
        &self.pivot_rows
    }

    /// The columns that are independent of those before them.
    pub fn column_rank_profile(&self) -> Vec<usize> {
        let mut columns = self.pivot_columns().to_vec();
        columns.sort_unstable();
        columns
    }

    /// The nonzero rows of the reduced row echelon form.
    pub fn reduced_rows(&self, ctx: &Context) -> Mat<F::Elem> {
        let pivots = self.pivot_columns();
        let mut rows = match &self.storage {
            Storage::General(factors) => factors.rows_in_place(&self.field),
            Storage::Binary(factors) => factors.rows_in_place(&self.field, self.cols, ctx),
        };
        for (i, row) in rows.view_mut().into_rows().enumerate() {
            pivots.iter().for_each(|&j| row[j] = self.field.zero());
            row[pivots[i]] = self.field.one();
        }
        rows.view().select_rows(by_increasing_value(pivots))
    }

    /// Writes each of `vectors` as a combination of the rows of the [row rank profile](Self::row_rank_profile), for
    /// r·n multiply-adds each. Row i of the result holds the r coefficients of vector i.
    ///
    /// # Errors
    /// If a vector is outside the row space.
    ///
    /// # Panics
    /// If the vectors have another length than the rows.
    pub fn express(
        &self,
        vectors: MatRef<'_, F::Elem>,
        ctx: &Context,
    ) -> Result<Mat<F::Elem>, Error> {
        assert_eq!(
            vectors.cols(),
            self.cols,
            "the vectors have the wrong length"
        );
        debug_assert_reduced(&self.field, vectors);
        match &self.storage {
            Storage::General(factors) => {
                shared(vectors, ctx, || factors.express(&self.field, vectors, ctx))
            }
            Storage::Binary(factors) => factors.express(&self.field, vectors, ctx),
        }
    }

    /// The inverse of the square matrix formed by the rows of the row rank profile, for 2n³/3 more multiply-adds.
    /// `None` if the rank is below the number of columns.
    pub fn into_inverse(self, ctx: &Context) -> Option<Mat<F::Elem>> {
        if self.rank() < self.cols {
            return None;
        }
        let mut row_of_column = vec![0; self.cols];
        for (i, &column) in self.pivot_columns().iter().enumerate() {
            row_of_column[column] = i;
        }
        let permuted = match self.storage {
            Storage::General(factors) => factors.into_inverse(&self.field, ctx),
            Storage::Binary(factors) => factors.inverse(&self.field, ctx),
        };
        Some(if row_of_column.is_sorted() {
            permuted
        } else {
            permuted.view().select_rows(row_of_column)
        })
    }

    /// Appends all that is stored.
    #[doc(hidden)]
    pub fn save(&self, writer: &mut Writer) {
        writer.size(self.cols);
        writer.size(self.rows_seen);
        writer.sizes(&self.pivot_rows);
        writer.size(matches!(self.storage, Storage::Binary(_)).into());
        match &self.storage {
            Storage::General(factors) => factors.save(&self.field, writer),
            Storage::Binary(factors) => factors.save(writer),
        }
    }

    /// Reads what [`Echelon::save`] wrote.
    #[doc(hidden)]
    pub fn load(field: &F, reader: &mut Reader<'_>) -> Option<Self> {
        let cols = reader.size()?;
        let rows_seen = reader.size()?;
        let pivot_rows = reader.sizes()?;
        let storage = match reader.size()? {
            0 => Storage::General(recursive::Factors::load(field, reader)?),
            _ => Storage::Binary(binary::Factors::load(cols, reader)?),
        };
        Some(Self {
            field: field.clone(),
            cols,
            rows_seen,
            pivot_rows,
            storage,
        })
    }

    /// The determinant of the submatrix on the row and column rank profiles.
    pub(crate) fn minor(&self) -> F::Elem {
        let Storage::General(factors) = &self.storage else {
            return self.field.one();
        };

        // Each exchange that sorts the pivot columns changes the sign.
        let mut minor = factors.pivot_product();
        let mut columns = self.pivot_columns().to_vec();
        let sorted = self.column_rank_profile();
        for i in 0..columns.len() {
            while let Some(home) = sorted
                .binary_search(&columns[i])
                .ok()
                .filter(|&home| home != i)
            {
                columns.swap(i, home);
                minor = self.field.neg(minor);
            }
        }
        minor
    }

    /// The pivot column of each row of the row rank profile.
    fn pivot_columns(&self) -> &[usize] {
        match &self.storage {
            Storage::General(factors) => factors.pivot_columns(),
            Storage::Binary(factors) => factors.pivot_columns(),
        }
    }
}

/// Runs `work` among the context's threads if `matrix` is large enough for them to matter.
fn shared<T, R: Send>(matrix: MatRef<'_, T>, ctx: &Context, work: impl FnOnce() -> R + Send) -> R {
    if matrix.rows() * matrix.cols() >= SHARED_FROM {
        ctx.install(work)
    } else {
        work()
    }
}

/// The positions of the values, from that of the smallest on.
fn by_increasing_value(values: &[usize]) -> Vec<usize> {
    let mut positions: Vec<usize> = (0..values.len()).collect();
    positions.sort_unstable_by_key(|&i| values[i]);
    positions
}
