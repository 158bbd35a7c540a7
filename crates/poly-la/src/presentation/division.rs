//! Division of rows by a matrix in Popov form.
//!
//! Reverse column j of P at its degree ℓ_j. That gives a series A(z) = I + O(z). If no entry of a row reaches δ terms
//! past the end of its chain, then the reversed quotient q has δ terms, and q·A = v modulo z^δ, where v holds the reversed
//! tops of the row (Neiger and Vu, "Computing canonical bases of modules of univariate relations", 2017).
//!
//! We find q by halves: the first half, its effect on the rest of v, and then the second half. That needs no inverse of
//! A, so it also serves while P is still growing.

use std::ops::Range;

use dense_la::{Error, Kernel, Mat, Update};

use super::Presentation;
use crate::{Poly, PolyMat, PolyRing};

/// Up to this many terms of a quotient are found one by one, with constant matrices.
const STEPWISE: usize = 32;
/// Inverting A costs about as much as dividing t over this many rows by halves.
const CHAINS_PER_ROW: usize = 8;

/// One division, on the chains that have a relation.
struct Division<'a, F: Kernel> {
    ring: &'a PolyRing<F>,
    /// A(z), cut to the length of the quotient.
    reversed: PolyMat<F::Elem>,
    leaf: Leaf<'a, F::Elem>,
    /// For each row and chain, the terms of q that are found, and then what is left of v.
    terms: Mat<Vec<F::Elem>>,
}

/// How the shortest ranges of terms are found.
enum Leaf<'a, T> {
    /// With the coefficients of z, z², … in A, side by side.
    Stepwise(Mat<T>),
    /// With this many terms of the inverse of A.
    Inverse(&'a PolyMat<T>, usize),
}

pub(super) fn rows_of<T>(matrix: &PolyMat<T>) -> Vec<&[Poly<T>]> {
    (0..matrix.rows()).map(|i| matrix.row(i)).collect()
}

fn zeros<T>(rows: usize, cols: usize) -> PolyMat<T> {
    Mat::from_fn(rows, cols, |_, _| Poly::default())
}

impl<F: Kernel> PolyRing<F> {
    /// The remainders of `rows`, of any degree, by the relations that the presentation has. Each costs O(t·M(D)) for the
    /// last product, and O(t²·M(δ)·log δ) for a quotient of δ terms.
    ///
    /// # Errors
    /// If the context stops it.
    #[doc(hidden)]
    pub fn rem_rows(
        &self,
        mut rows: PolyMat<F::Elem>,
        presentation: &Presentation<F::Elem>,
    ) -> Result<PolyMat<F::Elem>, Error> {
        let (chains, lengths): (Vec<usize>, Vec<usize>) = (0..presentation.count())
            .filter_map(|chain| Some((chain, presentation.length(chain)?)))
            .unzip();
        let tops = Mat::from_fn(rows.rows(), chains.len(), |i, j| {
            rows[(i, chains[j])].get(lengths[j]..).unwrap_or_default()
        });
        let excess = tops.as_slice().iter().map(|top| top.len()).max();
        let Some(excess) = excess.filter(|&excess| excess > 0) else {
            return Ok(rows);
        };
        let entries = (rows.rows() + chains.len()) * chains.len();
        self.ctx
            .check_memory(2.0 * entries as f64 * (excess * size_of::<F::Elem>()) as f64)?;

        let reversed = self.reversed(presentation, &chains, excess);
        let invert = chains.len() == presentation.count()
            && chains.len() <= CHAINS_PER_ROW * rows.rows()
            && excess.min(presentation.mean_length()) > STEPWISE;
        let leaf = if invert {
            let inverse = self.cached_reciprocal(presentation)?;
            Leaf::Inverse(inverse, presentation.mean_length())
        } else {
            let width = chains.len() * (excess.min(STEPWISE) - 1);
            Leaf::Stepwise(Mat::from_fn(chains.len(), width, |i, column| {
                let entry = &reversed[(i, column % chains.len())];
                let coefficient = entry.get(1 + column / chains.len());
                coefficient.copied().unwrap_or(self.field.zero())
            }))
        };
        let terms = Mat::from_fn(tops.rows(), tops.cols(), |i, j| {
            let mut terms = vec![self.field.zero(); excess - tops[(i, j)].len()];
            terms.extend(tops[(i, j)].iter().rev());
            terms
        });
        let mut division = Division {
            ring: self,
            reversed,
            leaf,
            terms,
        };
        division.solve(0..excess)?;

        let quotients = division.terms.into_vec().into_iter().map(|mut terms| {
            terms.reverse();
            self.poly(terms)
        });
        let quotients = Mat::from_vec(rows.rows(), chains.len(), quotients.collect());
        let relations: Vec<_> = chains.iter().map(|&i| presentation.matrix.row(i)).collect();
        self.update_rows(&mut rows, Update::Sub, &quotients, &relations)?;
        rows.as_mut_slice()
            .iter_mut()
            .for_each(|entry| entry.0.shrink_to_fit());
        Ok(rows)
    }

    /// The first `terms` of A(z), in the rows and columns of these chains.
    fn reversed(
        &self,
        presentation: &Presentation<F::Elem>,
        chains: &[usize],
        terms: usize,
    ) -> PolyMat<F::Elem> {
        Mat::from_fn(chains.len(), chains.len(), |i, j| {
            let entry = &presentation.matrix[(chains[i], chains[j])];
            let column_length = presentation.matrix[(chains[j], chains[j])].len();
            let missing = column_length - entry.len();
            if entry.is_empty() || missing >= terms {
                return Poly::default();
            }
            let mut reversed = vec![self.field.zero(); missing];
            reversed.extend(entry.iter().rev().take(terms - missing));
            self.poly(reversed)
        })
    }

    /// No lock is held while the threads work, so concurrent callers may at worst repeat each other.
    fn cached_reciprocal<'a>(
        &self,
        presentation: &'a Presentation<F::Elem>,
    ) -> Result<&'a PolyMat<F::Elem>, Error> {
        if let Some(inverse) = presentation.reciprocal.get() {
            return Ok(inverse);
        }
        let inverse = self.matrix_reciprocal(presentation, presentation.mean_length())?;
        Ok(presentation.reciprocal.get_or_init(|| inverse))
    }

    /// The first `terms` of the inverse of A(z). If B·A = I + z^k·E, then B - z^k·E·B is right to 2k terms.
    pub(super) fn matrix_reciprocal(
        &self,
        presentation: &Presentation<F::Elem>,
        terms: usize,
    ) -> Result<PolyMat<F::Elem>, Error> {
        let count = presentation.count();
        if terms <= 1 {
            let mut identity = zeros(count, count);
            (0..count).for_each(|i| identity[(i, i)] = self.monomial(0));
            return Ok(identity);
        }
        let known = terms.div_ceil(2);
        let mut inverse = self.matrix_reciprocal(presentation, known)?;
        let chains: Vec<usize> = (0..count).collect();
        let reversed = self.reversed(presentation, &chains, terms);
        let mut error = zeros(count, count);
        let rows = rows_of(&reversed);
        self.update_by_window(&mut error, Update::Add, &inverse, &rows, known..terms)?;
        let mut step = zeros(count, count);
        let rows = rows_of(&inverse);
        self.update_by_window(&mut step, Update::Add, &error, &rows, 0..terms - known)?;
        for (entry, step) in inverse.as_mut_slice().iter_mut().zip(step.into_vec()) {
            self.update_at(entry, Update::Sub, known, step.0);
        }
        Ok(inverse)
    }
}

impl<F: Kernel> Division<'_, F> {
    /// Finds the terms of q in `range`, once the effect of all earlier ones has been subtracted there.
    fn solve(&mut self, range: Range<usize>) -> Result<(), Error> {
        match &self.leaf {
            Leaf::Stepwise(coefficients) if range.len() <= STEPWISE => {
                solve_stepwise(self.ring, &mut self.terms, coefficients, range);
            }
            Leaf::Inverse(inverse, known) if range.len() <= *known => {
                let quotients = self.product(range.clone(), inverse, 0..range.len())?;
                for (terms, quotient) in self.terms.as_mut_slice().iter_mut().zip(quotients) {
                    terms[range.clone()].fill(self.ring.field.zero());
                    terms[range.start..][..quotient.len()].copy_from_slice(&quotient);
                }
            }
            _ => {
                let half = range.len() / 2;
                let middle = range.start + half;
                self.solve(range.start..middle)?;
                let effects =
                    self.product(range.start..middle, &self.reversed, half..range.len())?;
                for (terms, effect) in self.terms.as_mut_slice().iter_mut().zip(effects) {
                    let later = &mut terms[middle..][..effect.len()];
                    dense_la::update(
                        &self.ring.field,
                        later,
                        Update::Sub,
                        &effect,
                        &self.ring.ctx,
                    );
                }
                self.solve(middle..range.end)?;
            }
        }
        Ok(())
    }

    /// A `window` of each entry of the product of some of the terms by `matrix`.
    fn product(
        &self,
        terms: Range<usize>,
        matrix: &PolyMat<F::Elem>,
        window: Range<usize>,
    ) -> Result<Vec<Poly<F::Elem>>, Error> {
        let ring = self.ring;
        let factor = Mat::from_fn(self.terms.rows(), self.terms.cols(), |i, j| {
            ring.window(&self.terms[(i, j)], terms.clone())
        });
        let mut product = zeros(factor.rows(), factor.cols());
        ring.update_by_window(&mut product, Update::Add, &factor, &rows_of(matrix), window)?;
        Ok(product.into_vec())
    }
}

/// A(0) = I, so the first term that is left of v is a term of q. One constant product takes its effect off the others.
fn solve_stepwise<F: Kernel>(
    ring: &PolyRing<F>,
    terms: &mut Mat<Vec<F::Elem>>,
    coefficients: &Mat<F::Elem>,
    range: Range<usize>,
) {
    let count = terms.cols();
    let mut block = Mat::from_fn(terms.rows(), range.len() * count, |i, column| {
        terms[(i, column % count)][range.start + column / count]
    });
    for step in 1..range.len() {
        let (found, later) = block.view_mut().split_cols(step * count);
        let last = found.view().block(.., (step - 1) * count..);
        let effect = coefficients.block(.., ..later.cols());
        dense_la::product_into(&ring.field, later, Update::Sub, last, effect, &ring.ctx);
    }
    for i in 0..terms.rows() {
        for (column, &term) in block.row(i).iter().enumerate() {
            terms[(i, column % count)][range.start + column / count] = term;
        }
    }
}
