//! Normal forms of arbitrary elements. A monomial beyond the border is a minimal generator times a cofactor, and Horner's
//! scheme runs over the cofactors. Every monomial met on the way is at most the one asked for.

use dense_la::{Context, Echelon, Error, Kernel, Mat, Update};
use monomial::{Monomial, Place};
use poly_la::PolyRing;

use super::{
    Quotient,
    horner::{self, Waiting},
};
use crate::Polynomials;

/// A power of a variable up to this many times D is taken step by step. Finding a minimal polynomial costs about as much.
const STEPWISE_DIMENSIONS: usize = 4;

/// `value` times `monomial`, in a row of the result.
pub(super) struct Term<'a, T> {
    row: usize,
    monomial: &'a Monomial,
    value: T,
}

/// The multiples of a vector by the powers of a variable, and the polynomial that relates them.
type Multiples<T> = (Mat<T>, poly_la::Poly<T>);

impl<'a, T> Term<'a, T> {
    pub(super) fn new(row: usize, monomial: &'a Monomial, value: T) -> Self {
        Self {
            row,
            monomial,
            value,
        }
    }
}

/// `value` times `cofactor` times border monomial `base`, in a row of the result.
struct Outside<T> {
    row: usize,
    cofactor: Monomial,
    base: usize,
    value: T,
}

impl<F: Kernel> Quotient<F> {
    /// The normal forms of the `chosen` elements of a list.
    pub(super) fn reduce(
        &self,
        list: &Polynomials<F>,
        chosen: &[usize],
        ctx: &Context,
    ) -> Result<Mat<F::Elem>, Error> {
        let terms = chosen.iter().enumerate().flat_map(|(row, &element)| {
            let terms = list.terms(element);
            terms.map(move |(monomial, &value)| Term::new(row, monomial, value))
        });
        self.evaluate(terms.collect(), chosen.len(), ctx)
    }

    /// The normal forms of the unit vectors.
    pub(crate) fn units(&self, ctx: &Context) -> Result<Mat<F::Elem>, Error> {
        let units: Vec<Monomial> = (0..self.staircase.rank()).map(Monomial::unit).collect();
        self.check_rows(units.len(), ctx)?;
        let term = |(row, unit)| Term::new(row, unit, self.field().one());
        let terms = units.iter().enumerate().map(term).collect();
        self.evaluate(terms, units.len(), ctx)
    }

    /// The normal forms of the sums of terms, whose monomials differ within a row.
    pub(super) fn evaluate(
        &self,
        terms: Vec<Term<'_, F::Elem>>,
        rows: usize,
        ctx: &Context,
    ) -> Result<Mat<F::Elem>, Error> {
        let mut sums = Mat::zeros(self.field(), rows, self.dimension());
        let mut outside = Vec::new();
        for term in terms {
            let (base, cofactor) = match self.staircase.place(term.monomial) {
                Some(Place::Inside(i)) => {
                    sums[(term.row, i)] = term.value;
                    continue;
                }
                Some(Place::Border(base)) => (base, Monomial::default()),
                None => self.generator_and_cofactor(term.monomial),
            };
            outside.push(Outside {
                row: term.row,
                cofactor,
                base,
                value: term.value,
            });
        }
        self.add_terms(&mut sums, outside, ctx)?;
        Ok(sums)
    }

    fn generator_and_cofactor(&self, monomial: &Monomial) -> (usize, Monomial) {
        let border = self.staircase.border();
        let mut generators = self.staircase.generators();
        let base = generators.find(|&index| border[index].divides(monomial));
        let base = base.expect("a minimal generator divides each monomial outside the staircase");
        let mut cofactor = monomial.with_position(0);
        for (variable, exponent) in border[base].powers() {
            cofactor = cofactor.with_exponent(variable, cofactor.exponent(variable) - exponent);
        }
        (base, cofactor)
    }

    fn add_terms(
        &self,
        sums: &mut Mat<F::Elem>,
        terms: Vec<Outside<F::Elem>>,
        ctx: &Context,
    ) -> Result<(), Error> {
        let field = self.field();
        let mut bases: Vec<usize> = terms.iter().map(|term| term.base).collect();
        bases.sort_unstable();
        bases.dedup();
        let forms = self.forms(&bases, ctx)?;

        // Terms with a cofactor wait under its last variable and that variable's exponent.
        let mut coefficients = Mat::zeros(field, sums.rows(), bases.len());
        let mut waiting = Vec::new();
        for mut term in terms {
            let column = bases.partition_point(|&base| base < term.base);
            if forms[column].is_empty() {
                continue;
            }
            let Some((variable, exponent)) = term.cofactor.powers().next_back() else {
                coefficients[(term.row, column)] = term.value;
                continue;
            };
            term.cofactor = term.cofactor.with_exponent(variable, 0);
            waiting.push(Waiting {
                variable,
                exponent,
                term,
            });
        }
        self.add_combinations(sums.view_mut(), coefficients.view(), &forms, ctx);

        let mut carried = None;
        for stage in horner::stages(waiting) {
            let zeros = || Mat::zeros(field, sums.rows(), sums.cols());
            let mut partial = carried.take().unwrap_or_else(zeros);
            self.add_terms(&mut partial, stage.terms, ctx)?;
            let partial = self.times_power(partial, stage.variable, stage.gap, ctx)?;
            if stage.is_last {
                let sums = sums.as_mut_slice();
                dense_la::update(field, sums, Update::Add, partial.as_slice(), ctx);
            } else {
                carried = Some(partial);
            }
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
        if exponent as usize <= STEPWISE_DIMENSIONS * self.dimension() {
            for step in 0..exponent {
                ctx.checkpoint("normal forms", f64::from(step) / f64::from(exponent))?;
                vectors = self.times(variable, vectors.view(), ctx)?;
            }
            return Ok(vectors);
        }
        self.check_rows(3 * self.dimension(), ctx)?;
        for vector in vectors.view_mut().into_rows() {
            if vector.iter().any(|&c| !self.field().is_zero(c)) {
                self.times_high_power(vector, variable, exponent, ctx)?;
            }
        }
        Ok(vectors)
    }

    /// Reduces the power modulo the vector's minimal polynomial, which its first D + 1 multiples reveal.
    fn times_high_power(
        &self,
        vector: &mut [F::Elem],
        variable: usize,
        exponent: u32,
        ctx: &Context,
    ) -> Result<(), Error> {
        let field = self.field();
        let ring = PolyRing::new(field, ctx);
        let (multiples, minimal) = self.multiples(vector, variable, &ring)?;
        let modulus = ring.modulus(&minimal);
        let mut power = ring.monomial(0);
        for bit in (0..u32::BITS).rev() {
            let factor = ring.monomial((exponent >> bit & 1) as usize);
            power = ring.mul_mod(&ring.mul(&power, &power), &factor, &modulus);
        }

        let coefficients = Mat::from_rows(power.len(), [&power[..]]);
        let multiples = multiples.block(..power.len(), ..);
        let product = dense_la::product(field, coefficients.view(), multiples, ctx);
        vector.copy_from_slice(product.as_slice());
        Ok(())
    }

    /// A vector times the powers 0 to D of a variable, and the minimal polynomial of the variable on it.
    pub(crate) fn multiples(
        &self,
        vector: &[F::Elem],
        variable: usize,
        ring: &PolyRing<F>,
    ) -> Result<Multiples<F::Elem>, Error> {
        let ctx = ring.context();
        let dimension = self.dimension();
        let mut multiples = Mat::from_rows(dimension, [vector]);
        for k in 0..dimension {
            ctx.checkpoint("normal forms", k as f64 / dimension as f64)?;
            let next = self.times(variable, multiples.block(k.., ..), ctx)?;
            multiples.push_rows([next.as_slice()]);
        }
        let echelon = Echelon::new(self.field(), multiples.view(), ctx);
        let degree = echelon.rank();
        let tail = echelon.express(multiples.block(degree..=degree, ..), ctx)?;
        let minimal = ring.sub(&ring.monomial(degree), &ring.poly(tail.into_vec()));
        Ok((multiples, minimal))
    }
}
