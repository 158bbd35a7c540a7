//! The arithmetic of a quotient whose elements are rows of t polynomials in y, one for each chain.

use std::sync::OnceLock;

use dense_la::{Error, Kernel, Mat, Update};
use krylov::Operator;
use monomial::{Chains, Place};
use poly_la::{Poly, PolyMat, PolyRing, Presentation};

use super::split::{Part, Split};
use crate::{
    Polynomials,
    quotient::horner::{self, Waiting},
};

/// The quotient by a Gröbner basis, as K\[y\]^t modulo the relations of its chains.
///
/// Each other variable x acts K\[y\]-linearly, so its images of the chains' starts determine it. The product of x and a
/// start is another start, or a monomial of the base's border, whose normal form is kept. That one row stands for all its
/// multiples by powers of y.
pub(crate) struct Module<F: Kernel> {
    pub ring: PolyRing<F>,
    pub chains: Chains,
    pub presentation: Presentation<F::Elem>,
    /// By index in the base's border. The row is empty for a multiple of y, and while it is not yet known.
    pub(super) border_rows: Vec<Vec<Poly<F::Elem>>>,
    /// The constant matrix of each variable, if a route has asked for it.
    pub(super) operators: Vec<OnceLock<Operator<F>>>,
}

impl<F: Kernel> Module<F> {
    pub(super) fn zeros(&self, rows: usize) -> PolyMat<F::Elem> {
        Mat::from_fn(rows, self.chains.count(), |_, _| Poly::default())
    }

    /// `rows` times a variable, reduced.
    pub(super) fn times(
        &self,
        variable: usize,
        rows: &PolyMat<F::Elem>,
    ) -> Result<PolyMat<F::Elem>, Error> {
        let product = self.times_unreduced(variable, rows)?;
        self.ring.rem_rows(product, &self.presentation)
    }

    /// `rows` times the polynomial matrix of a variable. Only the border rows that they reach must be known.
    pub(super) fn times_unreduced(
        &self,
        variable: usize,
        rows: &PolyMat<F::Elem>,
    ) -> Result<PolyMat<F::Elem>, Error> {
        let ring = &self.ring;
        let bytes = 3 * self.chains.dimension() * size_of::<F::Elem>();
        ring.context()
            .check_memory(rows.rows() as f64 * bytes as f64)?;
        if variable == self.chains.variable() {
            let zero = [ring.field().zero()];
            let shifted = |i, j| ring.poly([&zero, &rows[(i, j)][..]].concat());
            return Ok(Mat::from_fn(rows.rows(), rows.cols(), shifted));
        }

        let mut products = self.zeros(rows.rows());
        let mut exits = Vec::new();
        let mut border_rows = Vec::new();
        for chain in 0..self.chains.count() {
            match self.chains.base().times(chain, variable) {
                Place::Inside(next) => {
                    (0..rows.rows()).for_each(|i| products[(i, next)] = rows[(i, chain)].clone());
                }
                Place::Border(index) => {
                    exits.push(chain);
                    border_rows.push(&self.border_rows[index][..]);
                }
            }
        }
        let leaving = Mat::from_fn(rows.rows(), exits.len(), |i, k| rows[(i, exits[k])].clone());
        ring.update_rows(&mut products, Update::Add, &leaving, &border_rows)?;
        Ok(products)
    }

    /// The row of a monomial of the base or of its border.
    pub(crate) fn row_at(&self, place: Place) -> Vec<Poly<F::Elem>> {
        match place {
            Place::Border(index) => self.border_rows[index].clone(),
            Place::Inside(chain) => {
                let mut row = vec![Poly::default(); self.chains.count()];
                row[chain] = self.ring.monomial(0);
                row
            }
        }
    }

    /// One row for the sum of parts, not yet reduced. Beyond the border, Horner's scheme runs over one variable at a time,
    /// so that every monomial met on the way is at most one of the sum's.
    pub(super) fn sum(&self, parts: Vec<Part<F::Elem>>) -> Result<PolyMat<F::Elem>, Error> {
        let ring = &self.ring;
        let mut sum = self.zeros(1);
        let mut coefficients = Vec::new();
        let mut border_rows = Vec::new();
        let mut beyond = Vec::new();
        for mut part in parts {
            match self.chains.base().place(&part.monomial) {
                Some(Place::Inside(chain)) => sum[(0, chain)] = part.coefficient,
                Some(Place::Border(index)) => {
                    coefficients.push(part.coefficient);
                    border_rows.push(&self.border_rows[index][..]);
                }
                None => {
                    let last = part.monomial.powers().next_back();
                    let (variable, exponent) =
                        last.expect("a unit vector is not beyond the border");
                    part.monomial = part.monomial.with_exponent(variable, 0);
                    beyond.push(Waiting {
                        variable,
                        exponent,
                        term: part,
                    });
                }
            }
        }
        let coefficients = Mat::from_vec(1, border_rows.len(), coefficients);
        ring.update_rows(&mut sum, Update::Add, &coefficients, &border_rows)?;

        let add = |sum: &mut PolyMat<F::Elem>, row: PolyMat<F::Elem>| {
            for (sum, entry) in sum.as_mut_slice().iter_mut().zip(row.as_slice()) {
                *sum = ring.add(sum, entry);
            }
        };
        let mut partial = self.zeros(1);
        for stage in horner::stages(beyond) {
            add(&mut partial, self.sum(stage.terms)?);
            for _ in 0..stage.gap {
                partial = self.times(stage.variable, &partial)?;
            }
            if stage.is_last {
                add(&mut sum, std::mem::replace(&mut partial, self.zeros(1)));
            }
        }
        Ok(sum)
    }

    /// The normal forms of any elements near the staircase, as vectors that list chain after chain.
    pub(crate) fn normal_forms(&self, list: &Polynomials<F>) -> Result<Mat<F::Elem>, Error> {
        let ring = &self.ring;
        let bytes = 3 * self.chains.dimension() * size_of::<F::Elem>();
        ring.context()
            .check_memory(list.len() as f64 * bytes as f64)?;
        let split = Split::new(&list.support, self.chains.variable());
        let mut entries = Vec::new();
        for element in 0..list.len() {
            let fraction = element as f64 / list.len() as f64;
            ring.context().checkpoint("normal forms", fraction)?;
            entries.extend(self.sum(split.parts(ring, list, element)?)?.into_vec());
        }
        let rows = Mat::from_vec(list.len(), self.chains.count(), entries);
        let rows = ring.rem_rows(rows, &self.presentation)?;
        Ok(ring.chain_vectors(&rows, &self.presentation))
    }
}
