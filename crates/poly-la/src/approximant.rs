//! Approximant bases, by Giorgi, Jeannerod and Villard's divide and conquer on the order.
//!
//! A basis P1 for half the order leaves a residual P1·F/y^half. A basis P2 for that, shifted by the row degrees of P1,
//! makes P2·P1 a basis for the whole order.

use std::ops::Range;

use dense_la::{Error, Kernel, Mat};

use crate::{Poly, PolyMat, PolyRing, matrix_product::longest, product::Factors};

impl<F: Kernel> PolyRing<F> {
    /// A basis of the rows p with `p · series` = 0 modulo y^`order`, in `shift`-ordered weak Popov form: in row i, the
    /// last entry j with the largest degree + `shift[j]` is on the diagonal. For m rows and n ≤ m columns it costs
    /// O(m³·M(n·order/m)·log(order)) when the degrees are balanced.
    ///
    /// # Errors
    /// If the context's observer cancels.
    ///
    /// # Panics
    /// If there is not one shift for each row.
    pub fn approximant_basis(
        &self,
        series: &PolyMat<F::Elem>,
        order: usize,
        shift: &[i64],
    ) -> Result<PolyMat<F::Elem>, Error> {
        assert_eq!(shift.len(), series.rows(), "each row needs a shift");
        self.approximants(series, 0..order, order, &mut shift.to_vec())
    }

    /// The `shift`-Popov form of a module of full rank, whose weak Popov basis for any shift comes from `basis`.
    ///
    /// # Errors
    /// Those of `basis`.
    #[doc(hidden)]
    pub fn popov_form(
        &self,
        shift: &[i64],
        basis: impl Fn(&[i64]) -> Result<PolyMat<F::Elem>, Error>,
    ) -> Result<PolyMat<F::Elem>, Error> {
        // With the negated pivot degrees as the shift, a weak Popov basis is a constant matrix times the Popov form.
        let size = shift.len();
        let first = basis(shift)?;
        let lengths: Vec<usize> = (0..size).map(|j| first[(j, j)].len()).collect();
        let is_column_reduced =
            (0..size).all(|i| (0..size).all(|j| first[(i, j)].len() <= lengths[j]));
        let rows = if is_column_reduced {
            first
        } else {
            basis(&lengths.iter().map(|&n| -(n as i64)).collect::<Vec<_>>())?
        };
        let coefficient = |i: usize, j: usize, k: usize| {
            rows[(i, j)].get(k).copied().unwrap_or(self.field.zero())
        };
        let leading = Mat::from_fn(size, size, |i, j| coefficient(i, j, lengths[j] - 1));
        let inverse = dense_la::inverse(&self.field, leading.view(), &self.ctx)?;
        let column = |j: usize| {
            let coefficients = Mat::from_fn(size, lengths[j], |i, k| coefficient(i, j, k));
            dense_la::product(&self.field, inverse.view(), coefficients.view(), &self.ctx)
        };
        let columns: Vec<_> = (0..size).map(column).collect();
        Ok(Mat::from_fn(size, size, |i, j| {
            self.poly(columns[j].row(i).to_vec())
        }))
    }

    /// Handles the orders in `span`, out of `total`; `degrees` becomes the shifted row degrees of the basis.
    fn approximants(
        &self,
        series: &PolyMat<F::Elem>,
        span: Range<usize>,
        total: usize,
        degrees: &mut [i64],
    ) -> Result<PolyMat<F::Elem>, Error> {
        let order = span.len();
        // The basis has about this degree, and products pay once they would use transforms.
        let is_short = 3 * order * series.cols() <= self.transform_from() * series.rows();
        if is_short || order <= 1 {
            let fraction = span.start as f64 / total as f64;
            self.ctx.checkpoint("approximants", fraction)?;
            return Ok(self.approximants_by_steps(series, order, degrees));
        }
        let half = order / 2;
        let first = self.approximants(series, span.start..span.start + half, total, degrees)?;
        let residual = self.residual(&first, series, half..order);
        let second = self.approximants(&residual, span.start + half..span.end, total, degrees)?;
        Ok(self.product(&second, &first))
    }

    /// The coefficients in `range` of `basis · series`.
    pub(crate) fn residual(
        &self,
        basis: &PolyMat<F::Elem>,
        series: &PolyMat<F::Elem>,
        range: Range<usize>,
    ) -> PolyMat<F::Elem> {
        // Coefficients of the series below this one reach nothing in the range.
        let skipped = range.start.saturating_sub(longest(basis));
        let mut factors = Factors::of_matrices(basis, series);
        for entry in &mut factors.right {
            *entry = &entry[skipped.min(entry.len())..];
        }
        self.windows(
            factors,
            range.start - skipped..range.end - skipped,
            usize::MAX,
        )
    }

    /// Beckermann and Labahn's iteration, one coefficient of one column at a time.
    fn approximants_by_steps(
        &self,
        series: &PolyMat<F::Elem>,
        order: usize,
        degrees: &mut [i64],
    ) -> PolyMat<F::Elem> {
        let field = &self.field;
        let m = series.rows();
        let n = series.cols();
        // Rows are stored by increasing power of y, so that multiplying by y moves them as a whole.
        let coefficient = |i: usize, k: usize| series[(i, k % n)].get(k / n).copied();
        let mut residual = Mat::from_fn(m, order * n, |i, k| {
            coefficient(i, k).unwrap_or(field.zero())
        });
        let mut basis: Vec<Poly<F::Elem>> = (0..m).map(|i| self.monomial(i)).collect();
        for k in 0..order * n {
            let live = (0..m).filter(|&i| !field.is_zero(residual[(i, k)]));
            let Some(pivot) = live.min_by_key(|&i| degrees[i]) else {
                continue;
            };

            // The row of least degree clears this coefficient in the others.
            let mut row = std::mem::take(&mut basis[pivot]);
            let rest = residual.row(pivot)[k..].to_vec();
            let scale = field.neg(field.inv(rest[0]).expect("the pivot is not zero"));
            for i in (0..m).filter(|&i| i != pivot) {
                let factor = field.mul(residual[(i, k)], scale);
                dense_la::axpy(
                    field,
                    &mut residual.row_mut(i)[k..],
                    factor,
                    &rest,
                    &self.ctx,
                );
                self.add_shifted(&mut basis[i], factor, 0, &row);
            }

            // It loses its own by a product by y.
            row.0.splice(..0, vec![field.zero(); m]);
            let shifted = std::iter::repeat_n(field.zero(), n).chain(rest);
            for (entry, value) in residual.row_mut(pivot)[k..].iter_mut().zip(shifted) {
                *entry = value;
            }
            basis[pivot] = row;
            degrees[pivot] += 1;
        }
        Mat::from_fn(m, m, |i, j| {
            self.poly(basis[i].iter().skip(j).step_by(m).copied().collect())
        })
    }
}
