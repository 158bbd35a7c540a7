//! The walk of Faugère, Gianni, Lazard and Mora through the monomials, without its linear algebra.

use std::{cmp::Ordering, collections::BinaryHeap};

use rustc_hash::FxHashMap;

use crate::{Monomial, Order};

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

/// Ordered in reverse, so that the heap gives the least monomial first.
#[derive(Debug)]
struct Candidate<'a> {
    monomial: Monomial,
    order: &'a Order,
}

impl Ord for Candidate<'_> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.order.compare(&other.monomial, &self.monomial)
    }
}

impl PartialOrd for Candidate<'_> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Candidate<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.monomial == other.monomial
    }
}

impl Eq for Candidate<'_> {}

impl<'a> Frontier<'a> {
    /// Starts from the unit vectors of a module of this rank.
    pub fn new(order: &'a Order, rank: usize) -> Self {
        let candidates = (0..rank)
            .map(|position| Candidate {
                monomial: Monomial::unit(position),
                order,
            })
            .collect();
        Self {
            order,
            skipped: None,
            candidates,
            accepted: FxHashMap::default(),
        }
    }

    /// The same walk through the monomials that are free of `variable`.
    #[must_use]
    pub fn without(self, variable: usize) -> Self {
        Self {
            skipped: Some(variable),
            ..self
        }
    }

    /// Puts the monomial last returned by `next` in the staircase, under the caller's `label`.
    pub fn accept(&mut self, monomial: &Monomial, label: usize) {
        // Multiplying only by the last variable and by later ones reaches each monomial once.
        let variables = (monomial.last_variable().unwrap_or(0)..self.order.variable_count())
            .filter(|&v| Some(v) != self.skipped);
        self.candidates.extend(variables.map(|variable| Candidate {
            monomial: monomial.times(variable),
            order: self.order,
        }));
        self.accepted.insert(monomial.clone(), label);
    }

    /// Changes the label of an accepted monomial, or with `None` takes it out of the staircase again.
    pub fn relabel(&mut self, monomial: &Monomial, label: Option<usize>) {
        match label {
            Some(label) => self.accepted.insert(monomial.clone(), label),
            None => self.accepted.remove(monomial),
        };
    }

    /// Whether all the divisors of `monomial` are accepted.
    pub fn supports(&self, monomial: &Monomial) -> bool {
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
            let monomial = self.candidates.pop()?.monomial;
            if self.supports(&monomial) {
                return Some(monomial);
            }
        }
    }
}
