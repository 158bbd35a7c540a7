//! Normal forms of arbitrary elements. A monomial beyond the border is a minimal generator times a cofactor, and Horner's
//! scheme runs over the cofactors. Every monomial met on the way is at most the one asked for.

use std::collections::BTreeMap;

use dense_la::{Context, Echelon, Error, Kernel, Mat, Update};
use monomial::{Monomial, Place};
use poly_la::PolyRing;

use super::Quotient;

/// `value` times `cofactor` times border monomial `base`, in a row of the result.
struct Term<T> {
    row: usize,
    cofactor: Monomial,
    base: usize,
    value: T,
}

impl<F: Kernel> Quotient<F> {
    /// The normal forms of the sums of (row, monomial, coefficient), whose monomials differ within a row.
    pub(super) fn evaluate(
        &self,
        terms: Vec<(usize, &Monomial, F::Elem)>,
        rows: usize,
        ctx: &Context,
    ) -> Result<Mat<F::Elem>, Error> {
        let (border, mut sums, mut outside) = (
            self.staircase.border(),
            Mat::zeros(self.field(), rows, self.dimension()),
            Vec::new(),
        );
        for (row, monomial, value) in terms {
            match self.staircase.place(monomial) {
                Some(Place::Inside(i)) => sums[(row, i)] = value,
                Some(Place::Border(base)) => outside.push(Term {
                    row,
                    cofactor: Monomial::default(),
                    base,
                    value,
                }),
                None => {
                    let base = self
                        .staircase
                        .generators()
                        .find(|&index| border[index].divides(monomial));
                    let base = base
                        .expect("a minimal generator divides each monomial outside the staircase");
                    let cofactor = border[base]
                        .powers()
                        .fold(monomial.with_position(0), |m, (v, e)| {
                            m.with_exponent(v, m.exponent(v) - e)
                        });
                    outside.push(Term {
                        row,
                        cofactor,
                        base,
                        value,
                    });
                }
            }
        }
        self.add_terms(&mut sums, outside, ctx)?;
        Ok(sums)
    }

    fn add_terms(
        &self,
        sums: &mut Mat<F::Elem>,
        terms: Vec<Term<F::Elem>>,
        ctx: &Context,
    ) -> Result<(), Error> {
        let (field, mut direct) = (self.field(), Vec::new());
        let mut nested = BTreeMap::<usize, BTreeMap<u32, Vec<Term<F::Elem>>>>::new();
        let mut bases: Vec<usize> = terms.iter().map(|term| term.base).collect();
        bases.sort_unstable();
        bases.dedup();
        let (forms, column) = (self.forms(&bases, ctx)?, |base: usize| {
            bases.partition_point(|&other| other < base)
        });
        for term in terms
            .into_iter()
            .filter(|term| !forms[column(term.base)].is_empty())
        {
            match term.cofactor.last_variable() {
                None => direct.push(term),
                Some(variable) => {
                    let group = nested
                        .entry(variable)
                        .or_default()
                        .entry(term.cofactor.exponent(variable))
                        .or_default();
                    group.push(Term {
                        cofactor: term.cofactor.with_exponent(variable, 0),
                        ..term
                    });
                }
            }
        }
        let mut coefficients = Mat::zeros(field, sums.rows(), bases.len());
        direct
            .iter()
            .for_each(|term| coefficients[(term.row, column(term.base))] = term.value);
        self.add_combinations(sums.view_mut(), coefficients.view(), &forms, ctx);
        for (variable, mut by_exponent) in nested {
            let mut partial = Mat::zeros(field, sums.rows(), sums.cols());
            while let Some((exponent, terms)) = by_exponent.pop_last() {
                self.add_terms(&mut partial, terms, ctx)?;
                partial = self.times_power(
                    partial,
                    variable,
                    exponent - by_exponent.keys().last().unwrap_or(&0),
                    ctx,
                )?;
            }
            dense_la::update(
                field,
                sums.as_mut_slice(),
                Update::Add,
                partial.as_slice(),
                ctx,
            );
        }
        Ok(())
    }

    fn times_power(
        &self,
        mut vectors: Mat<F::Elem>,
        variable: usize,
        exponent: u32,
        ctx: &Context,
    ) -> Result<Mat<F::Elem>, Error> {
        let (field, dimension) = (self.field(), self.dimension());
        if exponent as usize <= 4 * dimension {
            for step in 0..exponent {
                ctx.checkpoint("normal forms", f64::from(step) / f64::from(exponent))?;
                vectors = self.times(variable, vectors.view(), ctx)?;
            }
            return Ok(vectors);
        }
        // Reduce the power modulo each vector's minimal polynomial, which its first D + 1 multiples reveal.
        ctx.check_memory(3.0 * (dimension as f64).powi(2) * size_of::<F::Elem>() as f64)?;
        let ring = PolyRing::new(field, ctx);
        for vector in vectors
            .view_mut()
            .into_rows()
            .filter(|vector| vector.iter().any(|&c| !field.is_zero(c)))
        {
            let mut multiples = Mat::from_rows(dimension, [&*vector]);
            for k in 0..dimension {
                ctx.checkpoint("normal forms", k as f64 / dimension as f64)?;
                multiples.push_rows([self
                    .times(variable, multiples.block(k.., ..), ctx)?
                    .as_slice()]);
            }
            let echelon = Echelon::new(field, multiples.view(), ctx);
            let degree = echelon.rank();
            let tail = ring.poly(
                echelon
                    .express(multiples.block(degree..=degree, ..), ctx)?
                    .into_vec(),
            );
            let modulus = ring.modulus(&ring.sub(&ring.monomial(degree), &tail));
            let power = (0..u32::BITS).rev().fold(ring.monomial(0), |power, bit| {
                ring.mul_mod(
                    &ring.mul(&power, &power),
                    &ring.monomial((exponent >> bit & 1) as usize),
                    &modulus,
                )
            });
            let coefficients = Mat::from_rows(power.len(), [&power[..]]);
            vector.copy_from_slice(
                dense_la::product(
                    field,
                    coefficients.view(),
                    multiples.block(..power.len(), ..),
                    ctx,
                )
                .as_slice(),
            );
        }
        Ok(vectors)
    }
}
