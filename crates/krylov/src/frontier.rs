use std::{cmp::Ordering, collections::BinaryHeap};

use monomial::{Monomial, Order};
use rustc_hash::FxHashMap;

/// FGLM's walk: the monomials, increasing, all of whose divisors have been accepted.
#[doc(hidden)]
#[derive(Debug)]
pub struct Frontier<'a> {
    order: &'a Order,
    /// A variable that the walk never multiplies by.
    skipped: Option<usize>,
    candidates: BinaryHeap<Candidate<'a>>,
    accepted: FxHashMap<Monomial, usize>,
}

#[derive(Debug)]
struct Candidate<'a>(Monomial, &'a Order);

impl Ord for Candidate<'_> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.1.compare(&other.0, &self.0)
    }
}

impl PartialOrd for Candidate<'_> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Candidate<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl Eq for Candidate<'_> {}

impl<'a> Frontier<'a> {
    /// Starts from the unit vectors of a module of this rank.
    pub fn new(order: &'a Order, rank: usize) -> Self {
        let candidates = (0..rank)
            .map(|position| Candidate(Monomial::unit(position), order))
            .collect();
        Self {
            order,
            skipped: None,
            candidates,
            accepted: FxHashMap::default(),
        }
    }

    pub(crate) fn without(self, variable: usize) -> Self {
        Self {
            skipped: Some(variable),
            ..self
        }
    }

    /// Puts the monomial last returned by `next` in the staircase, under the caller's `label`.
    pub fn accept(&mut self, monomial: &Monomial, label: usize) {
        let variables = (monomial.last_variable().unwrap_or(0)..self.order.variable_count())
            .filter(|&v| Some(v) != self.skipped);
        self.candidates
            .extend(variables.map(|variable| Candidate(monomial.times(variable), self.order)));
        self.accepted.insert(monomial.clone(), label);
    }

    /// Changes the label of an accepted monomial, or with `None` takes it out of the staircase again.
    pub(crate) fn relabel(&mut self, monomial: &Monomial, label: Option<usize>) {
        match label {
            Some(label) => self.accepted.insert(monomial.clone(), label),
            None => self.accepted.remove(monomial),
        };
    }

    /// Whether all the divisors of `monomial` are accepted.
    pub(crate) fn supports(&self, monomial: &Monomial) -> bool {
        monomial
            .divisors()
            .all(|(_, divisor)| self.accepted.contains_key(&divisor))
    }

    /// The cheapest variable of `monomial`, with the label of the quotient by it; `None` for a unit vector.
    pub fn parent<C: Ord>(
        &self,
        monomial: &Monomial,
        cost: impl Fn(usize) -> C,
    ) -> Option<(usize, usize)> {
        let variable = monomial
            .powers()
            .map(|(variable, _)| variable)
            .rev()
            .min_by_key(|&variable| cost(variable))?;
        Some((variable, *self.accepted.get(&monomial.over(variable)?)?))
    }
}

impl Iterator for Frontier<'_> {
    type Item = Monomial;

    fn next(&mut self) -> Option<Monomial> {
        loop {
            let Candidate(monomial, _) = self.candidates.pop()?;
            if self.supports(&monomial) {
                return Some(monomial);
            }
        }
    }
}
