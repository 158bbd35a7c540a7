//! Kernel bases, as the approximants of an order so high that they are exact.

use dense_la::{Echelon, Error, Kernel, Mat};

use crate::{PolyMat, PolyRing, matrix_product::longest};

impl<F: Kernel> PolyRing<F> {
    /// A basis of the rows p with `p · matrix` = 0, in `shift`-ordered weak Popov form. It costs a few approximant bases,
    /// at an order near the degree of the matrix plus the shifted degree of the kernel.
    ///
    /// # Errors
    /// If the context's observer cancels.
    ///
    /// # Panics
    /// If there is not one shift for each row.
    pub fn kernel_basis(
        &self,
        matrix: &PolyMat<F::Elem>,
        shift: &[i64],
    ) -> Result<PolyMat<F::Elem>, Error> {
        let m = matrix.rows();
        let n = matrix.cols();
        // A generic kernel has m - n rows whose degrees add up to n times that of the matrix.
        let mut order = longest(matrix) * m / m.saturating_sub(n).max(1) + 2;
        loop {
            let basis = self.approximant_basis(matrix, order, shift)?;
            let residual = self.residual(&basis, matrix, order..usize::MAX);
            let (exact, others): (Vec<usize>, Vec<usize>) =
                (0..m).partition(|&i| residual.row(i).iter().all(|e| e.is_empty()));
            // The exact rows span the kernel once the residuals of the others are independent, as they are at y = 0.
            let at_zero = Mat::from_fn(others.len(), n, |i, j| {
                residual[(others[i], j)]
                    .first()
                    .copied()
                    .unwrap_or(self.field.zero())
            });
            if Echelon::new(&self.field, at_zero.view(), &self.ctx).rank() == others.len() {
                return Ok(Mat::from_fn(exact.len(), m, |i, j| {
                    basis[(exact[i], j)].clone()
                }));
            }
            order *= 2;
        }
    }
}
