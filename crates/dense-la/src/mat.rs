use std::ops::{Index, IndexMut, RangeBounds};

use ff::{Field, Sampler};

use crate::{MatMut, MatRef};

/// An owned, row-major matrix. Index it with `(row, column)`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Mat<T> {
    rows: usize,
    cols: usize,
    data: Vec<T>,
}

impl<T> Mat<T> {
    /// The matrix with these entries, row after row.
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
        let mut data = Vec::with_capacity(rows * cols);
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
    /// The zero matrix.
    pub fn zeros(field: &impl Field<Elem = T>, rows: usize, cols: usize) -> Self {
        Self::from_vec(rows, cols, vec![field.zero(); rows * cols])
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
        self.data.reserve(rows.size_hint().0 * self.cols);
        for row in rows {
            assert_eq!(
                row.as_ref().len(),
                self.cols,
                "the row has the wrong length"
            );
            self.data.extend_from_slice(row.as_ref());
            self.rows += 1;
        }
    }
}

impl<T> Index<(usize, usize)> for Mat<T> {
    type Output = T;

    #[inline]
    fn index(&self, (i, j): (usize, usize)) -> &T {
        assert!(j < self.cols, "no such column");
        &self.data[i * self.cols + j]
    }
}

impl<T> IndexMut<(usize, usize)> for Mat<T> {
    #[inline]
    fn index_mut(&mut self, (i, j): (usize, usize)) -> &mut T {
        &mut self.row_mut(i)[j]
    }
}
