//! Borrowed, strided views.
//!
//! Invariant: for `i < rows`, the `cols` elements from `ptr + i·stride` are initialised and borrowed for `'a`, and
//! `stride >= cols`. Offsets wrap, because an empty view may point past its allocation; it is never read.

use std::{
    fmt,
    marker::PhantomData,
    ops::{Bound, Range, RangeBounds},
    slice,
};

/// A shared view of a row-major matrix.
pub struct MatRef<'a, T> {
    ptr: *const T,
    rows: usize,
    cols: usize,
    stride: usize,
    borrow: PhantomData<&'a [T]>,
}

/// An exclusive view of a row-major matrix.
pub struct MatMut<'a, T> {
    /// Made from an exclusive borrow, so its pointer may be written through.
    shape: MatRef<'a, T>,
    borrow: PhantomData<&'a mut [T]>,
}

// SAFETY: a view is a set of `&[T]`, and inside a `MatMut` of `&mut [T]`; these bounds suit both.
unsafe impl<T: Send + Sync> Send for MatRef<'_, T> {}
// SAFETY: as above.
unsafe impl<T: Sync> Sync for MatRef<'_, T> {}

impl<T> Copy for MatRef<'_, T> {}

impl<T> Clone for MatRef<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

#[inline]
fn resolve(range: impl RangeBounds<usize>, length: usize) -> Range<usize> {
    let successor = |index: usize| {
        index
            .checked_add(1)
            .expect("the range ends past the largest index")
    };
    let start = match range.start_bound() {
        Bound::Included(&start) => start,
        Bound::Excluded(&before) => successor(before),
        Bound::Unbounded => 0,
    };
    let end = match range.end_bound() {
        Bound::Included(&last) => successor(last),
        Bound::Excluded(&end) => end,
        Bound::Unbounded => length,
    };
    if start > end || end > length {
        outside(start, end, length);
    }
    start..end
}

/// Kept apart, so that its message is not compiled into every caller.
#[cold]
#[track_caller]
fn outside(start: usize, end: usize, length: usize) -> ! {
    panic!("the range {start}..{end} is outside 0..{length}")
}

impl<'a, T> MatRef<'a, T> {
    /// Views `data` as `rows` consecutive rows of `cols` entries.
    ///
    /// # Panics
    /// If the length differs from `rows · cols`.
    #[inline]
    pub fn from_slice(rows: usize, cols: usize, data: &'a [T]) -> Self {
        assert_eq!(
            rows.checked_mul(cols),
            Some(data.len()),
            "the data does not have this shape"
        );
        Self {
            ptr: data.as_ptr(),
            rows,
            cols,
            stride: cols,
            borrow: PhantomData,
        }
    }

    /// The number of rows.
    #[inline]
    pub fn rows(self) -> usize {
        self.rows
    }

    /// The number of columns.
    #[inline]
    pub fn cols(self) -> usize {
        self.cols
    }

    /// Row `i`.
    ///
    /// # Panics
    /// If an index is outside the matrix.
    #[inline]
    pub fn row(self, i: usize) -> &'a [T] {
        assert!(i < self.rows, "no such row");
        // SAFETY: the invariant, for a row that exists; blocks without columns keep their parent's pointer.
        unsafe { slice::from_raw_parts(self.ptr.wrapping_add(i * self.stride), self.cols) }
    }

    /// The rows, in order.
    #[inline]
    pub fn iter_rows(self) -> impl ExactSizeIterator<Item = &'a [T]> + DoubleEndedIterator {
        (0..self.rows).map(move |i| self.row(i))
    }

    /// The block on these rows and columns.
    ///
    /// # Panics
    /// If an index is outside the matrix.
    #[inline]
    pub fn block(self, rows: impl RangeBounds<usize>, cols: impl RangeBounds<usize>) -> Self {
        let rows = resolve(rows, self.rows);
        let cols = resolve(cols, self.cols);
        let offset = if rows.is_empty() || cols.is_empty() {
            0
        } else {
            rows.start * self.stride + cols.start
        };
        Self {
            ptr: self.ptr.wrapping_add(offset),
            rows: rows.len(),
            cols: cols.len(),
            ..self
        }
    }
}

impl<'a, T> MatMut<'a, T> {
    /// Views `data` as `rows` consecutive rows of `cols` entries.
    ///
    /// # Panics
    /// If the length differs from `rows · cols`.
    #[inline]
    pub fn from_slice(rows: usize, cols: usize, data: &'a mut [T]) -> Self {
        assert_eq!(
            rows.checked_mul(cols),
            Some(data.len()),
            "the data does not have this shape"
        );
        Self::of(MatRef {
            ptr: data.as_mut_ptr(),
            rows,
            cols,
            stride: cols,
            borrow: PhantomData,
        })
    }

    #[inline]
    fn of(shape: MatRef<'a, T>) -> Self {
        Self {
            shape,
            borrow: PhantomData,
        }
    }

    /// The number of rows.
    #[inline]
    pub fn rows(&self) -> usize {
        self.shape.rows
    }

    /// The number of columns.
    #[inline]
    pub fn cols(&self) -> usize {
        self.shape.cols
    }

    /// A shared view, for as long as this one is borrowed.
    #[inline]
    pub fn view(&self) -> MatRef<'_, T> {
        self.shape
    }

    /// An exclusive view, for as long as this one is borrowed.
    #[inline]
    pub fn view_mut(&mut self) -> MatMut<'_, T> {
        MatMut::of(self.shape)
    }

    /// Row `i`.
    ///
    /// # Panics
    /// If an index is outside the matrix.
    #[inline]
    pub fn row_mut(&mut self, i: usize) -> &mut [T] {
        self.view_mut().into_row(i)
    }

    /// The rows, in order.
    #[inline]
    pub fn into_rows(self) -> impl ExactSizeIterator<Item = &'a mut [T]> {
        (0..self.rows()).map(move |i| Self::of(self.shape).into_row(i))
    }

    #[inline]
    fn into_row(self, i: usize) -> &'a mut [T] {
        assert!(i < self.rows(), "no such row");
        // SAFETY: the invariant; the view is exclusive and consumed, and distinct rows do not overlap.
        unsafe {
            slice::from_raw_parts_mut(
                self.shape
                    .ptr
                    .cast_mut()
                    .wrapping_add(i * self.shape.stride),
                self.cols(),
            )
        }
    }

    /// The block on these rows and columns.
    ///
    /// # Panics
    /// If an index is outside the matrix.
    #[inline]
    pub fn block_mut(
        &mut self,
        rows: impl RangeBounds<usize>,
        cols: impl RangeBounds<usize>,
    ) -> MatMut<'_, T> {
        MatMut::of(self.shape.block(rows, cols))
    }

    /// The rows before `i`, and the rest.
    ///
    /// # Panics
    /// If an index is outside the matrix.
    #[inline]
    pub fn split_rows(self, i: usize) -> (Self, Self) {
        (
            Self::of(self.shape.block(..i, ..)),
            Self::of(self.shape.block(i.., ..)),
        )
    }

    /// The columns before `j`, and the rest.
    ///
    /// # Panics
    /// If an index is outside the matrix.
    #[inline]
    pub fn split_cols(self, j: usize) -> (Self, Self) {
        (
            Self::of(self.shape.block(.., ..j)),
            Self::of(self.shape.block(.., j..)),
        )
    }

    /// Bands of `height` rows, the last perhaps fewer, each with the index of its first row.
    ///
    /// # Panics
    /// If `height` is zero and there are rows.
    pub fn row_bands(self, height: usize) -> impl Iterator<Item = (usize, Self)> {
        assert!(
            height > 0 || self.rows() == 0,
            "a band has at least one row"
        );
        let shape = self.shape;
        let band = move |i: usize| {
            let end = shape.rows.min(i.saturating_add(height));
            (i, Self::of(shape.block(i..end, ..)))
        };
        (0..shape.rows).step_by(height.max(1)).map(band)
    }

    /// Bands of `width` columns, the last perhaps fewer, each with the index of its first column.
    ///
    /// # Panics
    /// If `width` is zero and there are columns.
    pub fn col_bands(self, width: usize) -> impl Iterator<Item = (usize, Self)> {
        assert!(
            width > 0 || self.cols() == 0,
            "a band has at least one column"
        );
        let shape = self.shape;
        let band = move |j: usize| {
            let end = shape.cols.min(j.saturating_add(width));
            (j, Self::of(shape.block(.., j..end)))
        };
        (0..shape.cols).step_by(width.max(1)).map(band)
    }
}

impl<T: Copy> MatMut<'_, T> {
    /// Sets every entry.
    pub fn fill(&mut self, value: T) {
        self.view_mut().into_rows().for_each(|row| row.fill(value));
    }

    /// Copies a matrix of the same shape.
    ///
    /// # Panics
    /// If the shapes differ.
    pub fn copy_from(&mut self, source: MatRef<'_, T>) {
        assert!(
            self.rows() == source.rows && self.cols() == source.cols,
            "the shapes differ"
        );
        self.view_mut()
            .into_rows()
            .zip(source.iter_rows())
            .for_each(|(row, source)| row.copy_from_slice(source));
    }

    /// Copies row `from` over the earlier or equal row `to`.
    pub(crate) fn lift_row(&mut self, from: usize, to: usize) {
        if from != to {
            let (mut upper, lower) = self.view_mut().split_rows(from);
            upper.row_mut(to).copy_from_slice(lower.view().row(0));
        }
    }
}

impl<T: fmt::Debug> fmt::Debug for MatRef<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.iter_rows()).finish()
    }
}

impl<T: fmt::Debug> fmt::Debug for MatMut<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.shape.fmt(f)
    }
}
