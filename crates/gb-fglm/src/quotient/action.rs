//! The products of vectors by the variables.

use std::sync::{Arc, atomic::Ordering};

use dense_la::{Context, Error, Kernel, Mat, MatRef};
use krylov::{Action, Operator, Row};
use monomial::Place;
use poly_la::PolyRing;

use super::{Exit, Quotient, shift::Shift};

/// The dimension from which a modular product beats a dense one.
const MODULAR_FROM: usize = 1000;
/// This many products by a variable use only the rows that they touch; then its whole matrix is built and packed.
const USES_WITHOUT_MATRIX: usize = 4;

impl<F: Kernel> Quotient<F> {
    /// `vectors` times a variable, computing only the rows of its matrix that they reach.
    pub(super) fn times(
        &self,
        variable: usize,
        vectors: MatRef<'_, F::Elem>,
        ctx: &Context,
    ) -> Result<Mat<F::Elem>, Error> {
        let field = self.field();
        let is_reached = |exit: &&Exit| {
            let mut vectors = vectors.iter_rows();
            vectors.any(|vector| !field.is_zero(vector[exit.inside]))
        };
        let reached: Vec<&Exit> = self.exits(variable).iter().filter(is_reached).collect();
        let wanted: Vec<usize> = reached.iter().map(|exit| exit.border).collect();
        let forms = self.forms(&wanted, ctx)?;

        let mut images = Mat::zeros(field, vectors.rows(), self.dimension());
        let shift = Shift::new(&self.staircase, variable, self.dimension());
        for (image, vector) in images.view_mut().into_rows().zip(vectors.iter_rows()) {
            shift.apply(vector, image);
        }
        let coefficients = vectors.select_cols(reached.iter().map(|exit| exit.inside));
        self.add_combinations(images.view_mut(), coefficients.view(), &forms, ctx);
        Ok(images)
    }

    /// The matrix of a variable. No lock is held while it is built, so concurrent callers may at worst repeat each other.
    pub(super) fn matrix(&self, variable: usize, ctx: &Context) -> Result<&Operator<F>, Error> {
        let cell = &self.variables[variable].operator;
        if let Some(operator) = cell.get() {
            return Ok(operator);
        }
        let operator = match self.primitive_variable().filter(|&y| y != variable) {
            Some(y) => self.modular_matrix(variable, y, ctx),
            None => self.matrix_by_rows(variable, ctx)?,
        };
        Ok(cell.get_or_init(|| operator))
    }

    /// The variable y, if the staircase is one long chain 1, y, y², …: the other variables then act as polynomials in y.
    fn primitive_variable(&self) -> Option<usize> {
        if self.dimension() < MODULAR_FROM || self.staircase.rank() != 1 {
            return None;
        }
        let y = self.monomial_basis().last()?.last_variable()?;
        (self.exits(y).len() == 1).then_some(y)
    }

    fn modular_matrix(&self, variable: usize, y: usize, ctx: &Context) -> Operator<F> {
        let ring = PolyRing::new(self.field(), ctx);
        let rule = |variable| ring.poly(self.rule(self.exits(variable)[0].border).to_vec());
        let modulus = ring.modulus(&ring.sub(&ring.monomial(self.dimension()), &rule(y)));
        Operator::modular(&ring, rule(variable), Arc::new(modulus))
    }

    fn matrix_by_rows(&self, variable: usize, ctx: &Context) -> Result<Operator<F>, Error> {
        let exits = self.exits(variable).iter();
        let wanted: Vec<usize> = exits.map(|exit| exit.border).collect();
        let mut forms = self.forms(&wanted, ctx)?.into_iter();
        let row = |i: usize| match self.staircase.times(i, variable) {
            Place::Inside(j) => Some(Row::Unit(j)),
            Place::Border(_) => forms.next().map(Row::Dense),
        };
        let rows = (0..self.dimension()).filter_map(row).collect();
        Ok(Operator::from_rows(self.field(), rows))
    }
}

/// A quotient as the layer below sees it.
pub(crate) struct Multiplication<'a, F: Kernel>(pub &'a Quotient<F>);

impl<F: Kernel> Action<F> for Multiplication<'_, F> {
    fn variable_count(&self) -> usize {
        self.0.variables.len()
    }

    fn size(&self) -> usize {
        self.0.dimension()
    }

    fn operator(&self, variable: usize, ctx: &Context) -> Result<&Operator<F>, krylov::Error> {
        Ok(self.0.matrix(variable, ctx)?)
    }

    fn dense_rows(&self, variable: usize) -> usize {
        self.0.exits(variable).len()
    }

    /// A normal form has no term above its monomial.
    fn reach(&self, variable: usize, length: usize) -> usize {
        let staircase = self.0.monomial_basis();
        let Some(last) = length.checked_sub(1) else {
            return 0;
        };
        let product = staircase[last].times(variable);
        staircase.partition_point(|m| self.0.basis.order.compare(m, &product).is_le())
    }

    fn apply(
        &self,
        variable: usize,
        vectors: MatRef<'_, F::Elem>,
        ctx: &Context,
    ) -> Result<Mat<F::Elem>, krylov::Error> {
        let uses = &self.0.variables[variable].uses;
        let is_rare = uses.fetch_add(1, Ordering::Relaxed) < USES_WITHOUT_MATRIX;
        if is_rare && self.0.primitive_variable().is_none() {
            return Ok(self.0.times(variable, vectors, ctx)?);
        }
        Ok(self.0.matrix(variable, ctx)?.apply(vectors, ctx))
    }
}
