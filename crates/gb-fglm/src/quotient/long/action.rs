//! The module as the routes see it: vectors that list chain after chain, under the variables.

use dense_la::{Context, Kernel, Mat, MatRef};
use krylov::{Action, Operator, Row};
use monomial::{Monomial, Place};

use super::Module;

/// Dense rows of a constant matrix that are computed together.
const BATCH: usize = 32;

impl<F: Kernel> Module<F> {
    /// The normal forms of the unit vectors.
    pub(crate) fn units(&self) -> Mat<F::Elem> {
        let base = self.chains.base();
        let places = (0..base.rank()).filter_map(|i| base.place(&Monomial::unit(i)));
        let entries = places.flat_map(|place| self.row_at(place)).collect();
        let rows = Mat::from_vec(base.rank(), self.chains.count(), entries);
        self.ring.chain_vectors(&rows, &self.presentation)
    }

    /// The matrix of a variable, with its dense rows written out: t for y, and whole chains of them for the others.
    fn constant_matrix(
        &self,
        variable: usize,
        ctx: &Context,
    ) -> Result<Operator<F>, krylov::Error> {
        let field = self.ring.field();
        let size = self.size();
        let row_bytes =
            self.dense_rows(variable) * size_of::<F::Elem>() + size_of::<Row<F::Elem>>();
        ctx.check_memory(size as f64 * row_bytes as f64)?;
        let mut starts = vec![0];
        for length in self.chains.lengths() {
            starts.push(starts[starts.len() - 1] + length);
        }

        let mut rows = Vec::with_capacity(size);
        for (chain, &length) in self.chains.lengths().iter().enumerate() {
            let staying = self.chains.staying(chain, variable);
            let first_image = match self.chains.base().times(chain, variable) {
                Place::Inside(next) => starts[next],
                Place::Border(_) => starts[chain] + 1,
            };
            rows.extend((first_image..first_image + staying).map(Row::Unit));
            for from in (staying..length).step_by(BATCH) {
                ctx.checkpoint("normal forms", rows.len() as f64 / size as f64)?;
                let mut monomials = self.zeros(BATCH.min(length - from));
                for i in 0..monomials.rows() {
                    monomials[(i, chain)] = self.ring.monomial(from + i);
                }
                let images = self.times(variable, &monomials)?;
                let images = self.ring.chain_vectors(&images, &self.presentation);
                rows.extend(images.view().iter_rows().map(|row| Row::Dense(row.into())));
            }
        }
        Ok(Operator::from_rows(field, rows))
    }
}

impl<F: Kernel> Action<F> for Module<F> {
    fn variable_count(&self) -> usize {
        self.operators.len()
    }

    fn size(&self) -> usize {
        self.chains.dimension()
    }

    fn operator(&self, variable: usize, ctx: &Context) -> Result<&Operator<F>, krylov::Error> {
        let cell = &self.operators[variable];
        if let Some(operator) = cell.get() {
            return Ok(operator);
        }
        let operator = self.constant_matrix(variable, ctx)?;
        Ok(cell.get_or_init(|| operator))
    }

    fn dense_rows(&self, variable: usize) -> usize {
        self.chains.dense_rows(variable)
    }

    fn apply(
        &self,
        variable: usize,
        vectors: MatRef<'_, F::Elem>,
        ctx: &Context,
    ) -> Result<Mat<F::Elem>, krylov::Error> {
        if variable == self.chains.variable() {
            return Ok(self.operator(variable, ctx)?.apply(vectors, ctx));
        }
        let rows = self.ring.chain_rows(vectors, &self.presentation);
        let images = self.times(variable, &rows)?;
        Ok(self.ring.chain_vectors(&images, &self.presentation))
    }
}
