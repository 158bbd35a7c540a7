//! Approximant bases, by Giorgi, Jeannerod and Villard's divide and conquer on the order.

use dense_la::{Error, Kernel, Mat};

use crate::{Poly, PolyMat, PolyRing, product::Factors};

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
        let (size, first) = (shift.len(), basis(shift)?);
        let lengths: Vec<usize> = (0..size).map(|j| first[(j, j)].len()).collect();
        let normalised = (0..size).all(|i| (0..size).all(|j| first[(i, j)].len() <= lengths[j]));
        let rows = if normalised {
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
        span: std::ops::Range<usize>,
        total: usize,
        degrees: &mut [i64],
    ) -> Result<PolyMat<F::Elem>, Error> {
        let order = span.len();
        if order * series.cols() <= self.transform_from() * series.rows() / 3 || order <= 1 {
            self.ctx
                .checkpoint("approximants", span.start as f64 / total as f64)?;
            return Ok(self.approximants_by_steps(series, order, degrees));
        }
        let half = order / 2;
        let first = self.approximants(series, span.start..span.start + half, total, degrees)?;
        let residual = self.residual(&first, series, half..order);
        Ok(self.product(
            &self.approximants(&residual, span.start + half..span.end, total, degrees)?,
            &first,
        ))
    }

    /// The coefficients in `range` of `basis · series`.
    pub(crate) fn residual(
        &self,
        basis: &PolyMat<F::Elem>,
        series: &PolyMat<F::Elem>,
        range: std::ops::Range<usize>,
    ) -> PolyMat<F::Elem> {
        // Coefficients of the series below this one reach nothing in the range.
        let skipped = range.start.saturating_sub(
            basis
                .as_slice()
                .iter()
                .map(|entry| entry.len())
                .max()
                .unwrap_or(0),
        );
        let mut factors = Factors::of_matrices(basis, series);
        factors
            .right
            .iter_mut()
            .for_each(|entry| *entry = &entry[skipped.min(entry.len())..]);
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
        let (field, m, n) = (&self.field, series.rows(), series.cols());
        // Rows are stored by increasing power of y, so that multiplying by y moves them as a whole.
        let coefficient = |i: usize, k: usize| {
            series[(i, k % n)]
                .get(k / n)
                .copied()
                .unwrap_or(field.zero())
        };
        let mut residual = Mat::from_fn(m, order * n, coefficient);
        let mut basis: Vec<Poly<F::Elem>> = (0..m).map(|i| self.monomial(i)).collect();
        for k in 0..order * n {
            let live = (0..m).filter(|&i| !field.is_zero(residual[(i, k)]));
            let Some(pivot) = live.min_by_key(|&i| degrees[i]) else {
                continue;
            };
            let (mut row, rest) = (
                std::mem::take(&mut basis[pivot]),
                residual.row(pivot)[k..].to_vec(),
            );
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
            row.0.splice(..0, vec![field.zero(); m]);
            let shifted = std::iter::repeat_n(field.zero(), n).chain(rest);
            residual.row_mut(pivot)[k..]
                .iter_mut()
                .zip(shifted)
                .for_each(|(entry, value)| *entry = value);
            (basis[pivot], degrees[pivot]) = (row, degrees[pivot] + 1);
        }
        Mat::from_fn(m, m, |i, j| {
            self.poly(basis[i].iter().skip(j).step_by(m).copied().collect())
        })
    }
}
