use std::borrow::Cow;

use dense_la::{Context, Kernel, Mat};
use monomial::Monomial;
use rustc_hash::FxHashMap;

use crate::{
    Error, Problem,
    images::{self, Source},
};

/// Monomials free of y whose vectors are carried through the elimination, each after one of its divisors.
pub(super) struct Seeds {
    /// The other variables, smallest first.
    variables: Vec<usize>,
    monomials: Vec<Monomial>,
    sources: Vec<Source>,
    indices: FxHashMap<Monomial, usize>,
    /// How many of the first ones the walk will reach in any case.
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
        let variables = problem
            .order
            .ranking()
            .into_iter()
            .rev()
            .filter(|&variable| variable != y)
            .collect();
        let mut seeds = Self {
            variables,
            monomials: Vec::new(),
            sources: Vec::new(),
            indices: FxHashMap::default(),
            certain: 0,
        };
        let rank = problem.vectors.rows();
        for unit in (0..rank).map(Monomial::unit) {
            seeds.insert(&unit);
            seeds
                .variables
                .clone()
                .into_iter()
                .for_each(|variable| _ = seeds.insert(&unit.times(variable)));
        }
        seeds.certain = if rank == 1 { seeds.len() } else { 0 };
        let longest = tails
            .iter()
            .max_by_key(|tail| tail.len())
            .map_or(&[][..], |tail| tail);
        let symmetric = 8 * longest
            .iter()
            .filter(|&&entry| problem.field.is_zero(entry))
            .count()
            >= longest.len();
        for variable in seeds
            .variables
            .clone()
            .into_iter()
            .filter(|_| rank == 1 && symmetric)
        {
            seeds.insert(&Monomial::default().with_exponent(variable, 2));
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
        ctx.check_memory(
            2.0 * self.len() as f64 * (problem.dimension() * size_of::<F::Elem>()) as f64,
        )?;
        let mut vectors = Mat::zeros(problem.field, 0, problem.dimension());
        images::append(problem, &mut vectors, &self.sources, ctx)?;
        Ok(vectors)
    }

    /// Adds `wanted`, and about triples the seeds with what the walk may ask for next: the multiples of `wanted` by
    /// the smallest variable, and then the products of seeds by a variable that no `leading` monomial divides.
    pub(super) fn grow(&mut self, wanted: &Monomial, leading: &[Monomial]) {
        let (count, open) = (self.len().max(8), |m: &Monomial| {
            !leading.iter().any(|l| l.divides(m) && l != m)
        });
        let smallest = self
            .variables
            .iter()
            .copied()
            .find(|&variable| wanted.exponent(variable) > 0);
        let powers = std::iter::successors(Some(wanted.clone()), |m| Some(m.times(smallest?)));
        powers
            .take(count)
            .for_each(|monomial| _ = self.insert(&monomial));
        let (target, mut next) = (self.len() + count, 0);
        while next < self.len() && self.len() < target {
            let multiples: Vec<_> = self
                .variables
                .iter()
                .map(|&variable| self.monomials[next].times(variable))
                .collect();
            multiples
                .iter()
                .filter(|m| open(m))
                .for_each(|monomial| _ = self.insert(monomial));
            next += 1;
        }
    }

    fn insert(&mut self, monomial: &Monomial) -> usize {
        if let Some(index) = self.index(monomial) {
            return index;
        }
        let mut divisors = self
            .variables
            .iter()
            .filter_map(|&variable| Some((variable, monomial.over(variable)?)));
        let known = divisors
            .clone()
            .find(|(_, divisor)| self.indices.contains_key(divisor));
        let parent = known
            .or_else(|| divisors.next())
            .map(|(variable, divisor)| (variable, self.insert(&divisor)));
        self.sources.push(Source::new(monomial.position(), parent));
        self.indices.insert(monomial.clone(), self.len());
        self.monomials.push(monomial.clone());
        self.len() - 1
    }
}
