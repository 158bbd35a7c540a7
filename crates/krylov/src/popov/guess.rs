//! A guess at the target's staircase, which tells which vectors to carry. A wrong guess costs time, and nothing else.
//!
//! It is the staircase of generic vectors with the same trailing zeros: FGLM's walk, in which a monomial counts as
//! independent while one of the coordinates within its reach is unused.

use monomial::{Frontier, Monomial, Order};
use rustc_hash::FxHashSet;

/// What is known before any arithmetic.
pub(super) struct Outline<'a> {
    pub order: &'a Order,
    pub dimension: usize,
    /// For each given vector, the coordinate from which it is zero.
    pub lengths: Vec<usize>,
    /// See [`Action::reach`](crate::Action::reach).
    pub reach: &'a dyn Fn(usize, usize) -> usize,
}

/// The monomials that the walk visits: the staircase, and the minimal monomials outside it.
pub(super) struct Guess {
    pub staircase: Vec<Monomial>,
    pub leading: Vec<Monomial>,
}

impl Guess {
    /// A staircase of at most `size` monomials, outside the multiples of the `known` leading monomials.
    pub(super) fn new(outline: &Outline<'_>, size: usize, known: &FxHashSet<Monomial>) -> Self {
        let mut frontier = Frontier::new(outline.order, outline.lengths.len());
        let mut unused = Unused::new(outline.dimension);
        let mut guess = Self {
            staircase: Vec::new(),
            leading: Vec::new(),
        };
        while let Some(monomial) = frontier.next() {
            let reach = match frontier.parent(&monomial, |_| ()) {
                Some((variable, length)) => (outline.reach)(variable, length),
                None => outline.lengths[monomial.position()],
            };
            if guess.staircase.len() < size && !known.contains(&monomial) && unused.take(reach) {
                frontier.accept(&monomial, reach);
                guess.staircase.push(monomial);
            } else {
                guess.leading.push(monomial);
            }
        }
        guess
    }

    /// The visited monomials that are free of `y`.
    pub(super) fn free_of(&self, y: usize) -> impl Iterator<Item = &Monomial> {
        let visited = self.staircase.iter().chain(&self.leading);
        visited.filter(move |monomial| monomial.exponent(y) == 0)
    }

    /// The length of the longest chain along `y`.
    pub(super) fn longest_chain(&self, y: usize) -> usize {
        let lengths = self.staircase.iter().map(|m| m.exponent(y) as usize + 1);
        lengths.max().unwrap_or(0)
    }
}

/// The coordinates that no monomial has taken, as a union-find structure.
struct Unused {
    /// Following this from n leads to the largest k ≤ n for which coordinate k - 1 is unused, or to 0.
    below: Vec<usize>,
}

impl Unused {
    fn new(dimension: usize) -> Self {
        Self {
            below: (0..=dimension).collect(),
        }
    }

    /// Takes the last unused coordinate before `reach`, which leaves the most for shorter vectors.
    fn take(&mut self, reach: usize) -> bool {
        let mut at = reach.min(self.below.len() - 1);
        while self.below[at] != at {
            self.below[at] = self.below[self.below[at]];
            at = self.below[at];
        }
        self.below[at] = at.saturating_sub(1);
        at > 0
    }
}
