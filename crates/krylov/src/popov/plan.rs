//! The choice of y and of the generators, before each attempt.

use dense_la::Kernel;
use monomial::{Frontier, Monomial, Order};
use rustc_hash::FxHashSet;

use super::{
    generators::{self, Generators},
    guess::{Guess, Outline},
};
use crate::cost::popov::{self as cost, Costs, Walk};

/// The size of the route's work, from a guess at the result.
#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
pub struct Forecast {
    pub(super) y: usize,
    pub(super) is_diagonal: bool,
    walk: Walk,
}

impl Forecast {
    /// For `rank` generic vectors that span this dimension, under matrices with these numbers of dense rows. The
    /// order's smallest variable has at least so many invariant `factors`. `None` if there is no variable.
    pub fn new(
        order: &Order,
        rank: usize,
        dimension: usize,
        dense_rows: &[usize],
        factors: usize,
    ) -> Option<Self> {
        let outline = Outline {
            order,
            dimension,
            lengths: vec![dimension; rank],
            reach: &|_, _| dimension,
        };
        let planner = Planner::new(outline, dense_rows.to_vec(), true);
        let mut forecast = *planner.candidates().first()?;
        // The target has a chain for each invariant factor.
        forecast.walk.generators = forecast.walk.generators.max(factors);
        Some(forecast)
    }

    /// About how many processor cycles the route takes over this field.
    pub fn cycles_over<F: Kernel>(&self, field: &F) -> f64 {
        self.cycles(&Costs::new(field))
    }

    /// About how many elements of this field it holds at its peak.
    pub fn elements_over<F: Kernel>(&self, field: &F) -> f64 {
        self.least_elements() + Costs::new(field).leap_elements(self.walk)
    }

    /// The part of those that it holds throughout.
    pub(super) fn least_elements(&self) -> f64 {
        self.walk.elements()
    }

    /// The given chains and the generators.
    pub fn rows(&self) -> usize {
        self.walk.chains + self.walk.generators
    }

    pub(super) fn cycles(&self, costs: &Costs) -> f64 {
        costs.walk(self.walk, self.is_diagonal)
    }
}

pub(super) struct Planner<'a> {
    outline: Outline<'a>,
    dense_rows: Vec<usize>,
    /// The minimal leading monomials found so far.
    known: FxHashSet<Monomial>,
    /// A bound on the guessed staircase. It starts small where the vectors may span little.
    size: usize,
    /// The fewest generators for the next attempt. They grow geometrically, so the last attempt dominates the cost.
    least: usize,
    /// `None` in one variable, where the generators are the unit vectors.
    guess: Option<Guess>,
}

impl<'a> Planner<'a> {
    pub(super) fn new(outline: Outline<'a>, dense_rows: Vec<usize>, spanning: bool) -> Self {
        let mut planner = Self {
            size: if spanning {
                outline.dimension
            } else {
                cost::FIRST_SPAN
            },
            outline,
            dense_rows,
            known: FxHashSet::default(),
            least: 0,
            guess: None,
        };
        planner.guess_again();
        planner
    }

    /// The variables worth taking as y, best first: the target's smallest, which has the longest chains there, and the
    /// one with the fewest dense rows, which has them in the given basis.
    pub(super) fn candidates(&self) -> Vec<Forecast> {
        let increasing = self.outline.order.ranking().into_iter().rev();
        let smallest = increasing.clone().next();
        let sparsest = increasing.min_by_key(|&variable| self.dense_rows[variable]);
        let mut variables: Vec<usize> = smallest.into_iter().chain(sparsest).collect();
        variables.dedup();

        let forecast = |y| self.forecast(y, self.guessed(y).len());
        let mut forecasts: Vec<_> = variables.into_iter().map(forecast).collect();
        forecasts.sort_by_key(Forecast::rows);
        forecasts
    }

    /// The generators for the next attempt.
    pub(super) fn generators(&self, y: usize) -> (Generators, Forecast) {
        let order = self.outline.order;
        let rank = self.outline.lengths.len();
        let mut carried = self.guessed(y);
        // The guess has failed before, so more is carried: half of it next in the target order, and half by degree.
        let halfway = carried.len().midpoint(self.least);
        let by_degree = Order::grevlex(order.variable_count());
        for (order, count) in [(order, halfway), (&by_degree, self.least)] {
            let frontier = Frontier::new(order, rank).without(y);
            generators::extend(&mut carried, count, frontier, &self.known);
        }
        let forecast = self.forecast(y, carried.len());
        (Generators::new(order, y, carried), forecast)
    }

    /// Takes in an attempt that lacked a generator, after `rank` monomials of the staircase.
    pub(super) fn learn(&mut self, generators: &Generators, rank: usize, leading: Vec<Monomial>) {
        self.known.extend(leading);
        self.least = cost::more_generators(generators.carried.max(self.least));
        if rank < self.size {
            let chains = self.dense_rows[generators.y];
            let irregular = cost::irregular_generators(chains, self.outline.dimension);
            self.least = self.least.max(irregular);
        }
        self.size = self.size.max(cost::SPAN_GROWTH * rank);
        self.guess_again();
    }

    fn guess_again(&mut self) {
        self.guess = (self.outline.order.variable_count() > 1)
            .then(|| Guess::new(&self.outline, self.size, &self.known));
    }

    fn guessed(&self, y: usize) -> FxHashSet<Monomial> {
        match &self.guess {
            Some(guess) => guess.free_of(y).cloned().collect(),
            None => (0..self.outline.lengths.len())
                .map(Monomial::unit)
                .collect(),
        }
    }

    fn forecast(&self, y: usize, generators: usize) -> Forecast {
        let dimension = self.outline.dimension;
        let (exchanges, growing) = match &self.guess {
            Some(guess) => {
                let size = guess.staircase.len();
                (size, size / guess.longest_chain(y).max(1))
            }
            None if self.outline.order.is_position_first() => (dimension, 1),
            None => (dimension, generators),
        };
        let walk = Walk {
            dimension,
            exchanges,
            chains: self.dense_rows[y],
            generators,
            growing: growing.max(1),
        };
        Forecast {
            y,
            is_diagonal: false,
            walk,
        }
    }
}
