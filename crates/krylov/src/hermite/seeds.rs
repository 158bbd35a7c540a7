//! The monomials free of y whose vectors are carried through the elimination.

use std::borrow::Cow;

use dense_la::{Context, Kernel, Mat};
use monomial::Monomial;
use rustc_hash::FxHashMap;

use crate::{
    Error, Problem,
    images::{self, Source},
};

/// A symmetry zeroes a fixed part of every normal form. One zero in this many entries is taken as a sign of one.
const SYMMETRIC_FROM: usize = 8;

/// The seeds grow by at least twice this many.
const LEAST_GROWTH: usize = 8;

/// Each seed comes after one of its divisors.
pub(super) struct Seeds {
    /// The other variables, smallest first.
    variables: Vec<usize>,
    monomials: Vec<Monomial>,
    sources: Vec<Source>,
    indices: FxHashMap<Monomial, usize>,
    /// How many of the first ones the Hermite form will take in any case.
    pub certain: usize,
}

impl Seeds {
    /// The unit vectors and their products by each variable, which shape position needs; for ideals also the squares,
    /// which cover the commonest symmetry, if many zeros in the longest of the `tails` hint at one.
    pub(super) fn new<F: Kernel>(
        problem: &Problem<'_, F>,
        y: usize,
        tails: &[Cow<'_, [F::Elem]>],
    ) -> Self {
        let smallest_first = problem.order.ranking().into_iter().rev();
        let variables: Vec<usize> = smallest_first.filter(|&variable| variable != y).collect();
        let mut seeds = Self {
            variables: variables.clone(),
            monomials: Vec::new(),
            sources: Vec::new(),
            indices: FxHashMap::default(),
            certain: 0,
        };
        let rank = problem.vectors.rows();
        for unit in (0..rank).map(Monomial::unit) {
            seeds.insert(&unit);
            for &variable in &variables {
                seeds.insert(&unit.times(variable));
            }
        }
        if rank > 1 {
            return seeds;
        }

        seeds.certain = seeds.len();
        let longest = tails.iter().max_by_key(|tail| tail.len());
        let longest = longest.map_or(&[][..], |tail| tail);
        let zeros = longest
            .iter()
            .filter(|&&c| problem.field.is_zero(c))
            .count();
        if SYMMETRIC_FROM * zeros >= longest.len() {
            for &variable in &variables {
                seeds.insert(&Monomial::default().with_exponent(variable, 2));
            }
        }
        seeds
    }

    pub(super) fn len(&self) -> usize {
        self.monomials.len()
    }

    pub(super) fn index(&self, monomial: &Monomial) -> Option<usize> {
        self.indices.get(monomial).copied()
    }

    pub(super) fn vectors<F: Kernel>(
        &self,
        problem: &Problem<'_, F>,
        ctx: &Context,
    ) -> Result<Mat<F::Elem>, Error> {
        let vector_bytes = problem.dimension() * size_of::<F::Elem>();
        ctx.check_memory(2.0 * self.len() as f64 * vector_bytes as f64)?;
        let mut vectors = Mat::zeros(problem.field, 0, problem.dimension());
        images::append(problem, &mut vectors, &self.sources, ctx)?;
        Ok(vectors)
    }

    /// Adds `wanted`, and about triples the seeds with what may be asked for next: the multiples of `wanted` by its
    /// smallest variable, and then the products of seeds by a variable that no `leading` monomial properly divides.
    pub(super) fn grow(&mut self, wanted: &Monomial, leading: &[Monomial]) {
        let growth = self.len().max(LEAST_GROWTH);
        let variables = self.variables.clone();
        let smallest = variables.iter().find(|&&v| wanted.exponent(v) > 0);
        let next_multiple = |monomial: &Monomial| Some(monomial.times(*smallest?));
        for multiple in std::iter::successors(Some(wanted.clone()), next_multiple).take(growth) {
            self.insert(&multiple);
        }

        let goal = self.len() + growth;
        let mut next = 0;
        while next < self.len() && self.len() < goal {
            for &variable in &variables {
                let multiple = self.monomials[next].times(variable);
                if !leading
                    .iter()
                    .any(|l| l.divides(&multiple) && *l != multiple)
                {
                    self.insert(&multiple);
                }
            }
            next += 1;
        }
    }

    /// The index of a monomial, which is added if it is new, after a divisor.
    fn insert(&mut self, monomial: &Monomial) -> usize {
        if let Some(index) = self.index(monomial) {
            return index;
        }
        let divisor = |&variable: &usize| Some((variable, monomial.over(variable)?));
        let mut divisors = self.variables.iter().filter_map(divisor);
        let known = divisors
            .clone()
            .find(|(_, divisor)| self.indices.contains_key(divisor));
        let parent = known.or_else(|| divisors.next());
        let parent = parent.map(|(variable, divisor)| (variable, self.insert(&divisor)));

        self.sources.push(Source::new(monomial.position(), parent));
        self.indices.insert(monomial.clone(), self.len());
        self.monomials.push(monomial.clone());
        self.len() - 1
    }
}
