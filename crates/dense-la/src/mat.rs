use std::ops::{Index, IndexMut, RangeBounds};

use ff::{Field, Natural, Sampler};

use crate::{MatMut, MatRef};

/// An owned, row-major matrix. Index it with `(row, column)`.
///
/// The operations of this crate need entries that are elements of their field: over a word-size prime p, residues in
/// `0..p`. [`Mat::from_integers`] makes them from any integers. Builds with debug assertions panic on other entries.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Mat<T> {
    rows: usize,
    cols: usize,
    data: Vec<T>,
}

/// `rows · cols`.
#[track_caller]
fn entries(rows: usize, cols: usize) -> usize {
    match rows.checked_mul(cols) {
        Some(entries) => entries,
        None => panic!("a {rows}×{cols} matrix has more entries than can be addressed"),
    }
}

impl<T> Mat<T> {
    /// The matrix with these entries, row after row. They are taken as they are; see [`Mat::from_integers`].
    ///
    /// # Panics
    /// If their number differs from `rows · cols`.
    pub fn from_vec(rows: usize, cols: usize, data: Vec<T>) -> Self {
        assert_eq!(
            rows.checked_mul(cols),
            Some(data.len()),
            "the data does not have this shape"
        );
        Self { rows, cols, data }
    }

    /// The matrix whose entry (i, j) is `entry(i, j)`.
    pub fn from_fn(rows: usize, cols: usize, mut entry: impl FnMut(usize, usize) -> T) -> Self {
        let mut data = Vec::with_capacity(entries(rows, cols));
        (0..rows).for_each(|i| data.extend((0..cols).map(|j| entry(i, j))));
        Self::from_vec(rows, cols, data)
    }

    /// The number of rows.
    pub fn rows(&self) -> usize {
        self.rows
    }

    /// The number of columns.
    pub fn cols(&self) -> usize {
        self.cols
    }

    /// Row `i`.
    ///
    /// # Panics
    /// If an index is outside the matrix.
    #[inline]
    pub fn row(&self, i: usize) -> &[T] {
        self.view().row(i)
    }

    /// Row `i`.
    ///
    /// # Panics
    /// If an index is outside the matrix.
    #[inline]
    pub fn row_mut(&mut self, i: usize) -> &mut [T] {
        assert!(i < self.rows, "no such row");
        &mut self.data[i * self.cols..][..self.cols]
    }

    /// The entries, row after row.
    pub fn as_slice(&self) -> &[T] {
        &self.data
    }

    /// The entries, row after row.
    pub fn as_mut_slice(&mut self) -> &mut [T] {
        &mut self.data
    }

    /// The entries, row after row.
    pub fn into_vec(self) -> Vec<T> {
        self.data
    }

    /// A shared view of the whole.
    #[inline]
    pub fn view(&self) -> MatRef<'_, T> {
        MatRef::from_slice(self.rows, self.cols, &self.data)
    }

    /// An exclusive view of the whole.
    #[inline]
    pub fn view_mut(&mut self) -> MatMut<'_, T> {
        MatMut::from_slice(self.rows, self.cols, &mut self.data)
    }

    /// A shared view of these rows and columns.
    ///
    /// # Panics
    /// If an index is outside the matrix.
    #[inline]
    pub fn block(
        &self,
        rows: impl RangeBounds<usize>,
        cols: impl RangeBounds<usize>,
    ) -> MatRef<'_, T> {
        self.view().block(rows, cols)
    }

    /// Drops all but the first `rows` rows.
    pub fn truncate_rows(&mut self, rows: usize) {
        self.rows = self.rows.min(rows);
        self.data.truncate(self.rows * self.cols);
    }
}

impl<T: Copy> Mat<T> {
    /// The matrix of the images of these integers in the field, row after row. They may be negative or above the modulus.
    ///
    /// ```
    /// use dense_la::{Mat, ff::Fp32};
    ///
    /// let a = Mat::from_integers(&Fp32::new(7)?, 2, 2, [1, -1, 10, 700]);
    /// assert_eq!(a.as_slice(), [1, 6, 3, 0]);
    /// # Ok::<(), dense_la::ff::Error>(())
    /// ```
    ///
    /// # Panics
    /// If their number differs from `rows · cols`.
    pub fn from_integers(
        field: &impl Field<Elem = T>,
        rows: usize,
        cols: usize,
        integers: impl IntoIterator<Item = impl Into<i128>>,
    ) -> Self {
        let image = |integer: i128| {
            let magnitude = integer.unsigned_abs();
            let image = match u64::try_from(magnitude) {
                Ok(word) => field.integer(word),
                Err(_) => field.natural(&Natural::from_le_bytes(&magnitude.to_le_bytes())),
            };
            if integer < 0 { field.neg(image) } else { image }
        };
        let data = integers.into_iter().map(|integer| image(integer.into()));
        Self::from_vec(rows, cols, data.collect())
    }

    /// The zero matrix.
    pub fn zeros(field: &impl Field<Elem = T>, rows: usize, cols: usize) -> Self {
        Self::from_vec(rows, cols, vec![field.zero(); entries(rows, cols)])
    }

    /// The identity matrix.
    pub fn identity(field: &impl Field<Elem = T>, size: usize) -> Self {
        let mut identity = Self::zeros(field, size, size);
        (0..size).for_each(|i| identity[(i, i)] = field.one());
        identity
    }

    /// A uniformly random matrix.
    pub fn random(
        field: &impl Field<Elem = T>,
        rows: usize,
        cols: usize,
        sampler: &mut Sampler,
    ) -> Self {
        Self::from_fn(rows, cols, |_, _| field.random(sampler))
    }

    /// The matrix with these rows.
    ///
    /// # Panics
    /// If a row does not have `cols` entries.
    pub fn from_rows<R: AsRef<[T]>>(cols: usize, rows: impl IntoIterator<Item = R>) -> Self {
        let mut matrix = Self::from_vec(0, cols, Vec::new());
        matrix.push_rows(rows);
        matrix
    }

    /// Appends rows.
    ///
    /// # Panics
    /// If a row has the wrong length.
    pub fn push_rows<R: AsRef<[T]>>(&mut self, rows: impl IntoIterator<Item = R>) {
        let rows = rows.into_iter();
        self.data.reserve(entries(rows.size_hint().0, self.cols));
        for row in rows {
            self.push_row(row.as_ref());
        }
    }

    fn push_row(&mut self, row: &[T]) {
        assert_eq!(row.len(), self.cols, "the row has the wrong length");
        self.data.extend_from_slice(row);
        self.rows += 1;
    }
}

impl<T> Index<(usize, usize)> for Mat<T> {
    type Output = T;

    #[inline]
    fn index(&self, (i, j): (usize, usize)) -> &T {
        assert!(i < self.rows, "no such row");
        assert!(j < self.cols, "no such column");
        &self.data[i * self.cols + j]
    }
}

impl<T> IndexMut<(usize, usize)> for Mat<T> {
    #[inline]
    fn index_mut(&mut self, (i, j): (usize, usize)) -> &mut T {
        assert!(j < self.cols, "no such column");
        &mut self.row_mut(i)[j]
    }
}

impl<T: Copy> MatRef<'_, T> {
    /// An owned copy.
    pub fn to_mat(self) -> Mat<T> {
        self.select_rows(0..self.rows())
    }

    /// A copy of the listed rows.
    ///
    /// # Panics
    /// If an index is outside the matrix.
    pub fn select_rows(self, rows: impl IntoIterator<Item = usize>) -> Mat<T> {
        Mat::from_rows(self.cols(), rows.into_iter().map(|i| self.row(i)))
    }

    /// A copy of the listed columns.
    ///
    /// # Panics
    /// If an index is outside the matrix.
    pub fn select_cols(self, cols: impl IntoIterator<Item = usize>) -> Mat<T> {
        self.gather(&cols.into_iter().collect::<Vec<_>>())
    }

    fn gather(self, cols: &[usize]) -> Mat<T> {
        /// The mean length from which copying runs of columns beats copying entries.
        const LONG_RUN: usize = 8;
        assert!(cols.iter().all(|&j| j < self.cols()), "no such column");
        let runs: Vec<_> = cols
            .chunk_by(|i, j| i + 1 == *j)
            .map(|run| run[0]..run[0] + run.len())
            .collect();
        let mut data = Vec::with_capacity(entries(self.rows(), cols.len()));
        for row in self.iter_rows() {
            if LONG_RUN * runs.len() <= cols.len() {
                runs.iter()
                    .for_each(|run| data.extend_from_slice(&row[run.clone()]));
            } else {
                data.extend(cols.iter().map(|&j| row[j]));
            }
        }
        Mat::from_vec(self.rows(), cols.len(), data)
    }

    /// A transposed copy.
    pub fn transposed(self) -> Mat<T> {
        /// Rows read together: their cache lines stay loaded while each output line fills.
        const BAND: usize = 16;
        let first = self.iter_rows().next().and_then(<[T]>::first);
        let mut data = first.map_or(Vec::new(), |&any| vec![any; self.rows() * self.cols()]);
        for top in (0..self.rows()).step_by(BAND) {
            let band: Vec<&[T]> = self
                .block(top..self.rows().min(top + BAND), ..)
                .iter_rows()
                .collect();
            for (j, out) in data.chunks_mut(self.rows()).enumerate() {
                out[top..]
                    .iter_mut()
                    .zip(&band)
                    .for_each(|(entry, row)| *entry = row[j]);
            }
        }
        Mat::from_vec(self.cols(), self.rows(), data)
    }
}
