//! The order in which the chains grow.
//!
//! The monomials μ·y^k of all generators μ are merged in the target order. A chain can be no longer than the chain of a
//! divisor of μ, so it takes no turn past that length.

use std::{cmp::Ordering, collections::BinaryHeap};

use monomial::{Monomial, Order, SortByPosition};

use super::{generators::Generators, layout::Layout};
use crate::Error;

pub(super) struct Schedule<'a> {
    order: &'a Order,
    generators: &'a Generators,
    /// The first monomial of each chain that is not yet among the turns.
    heap: BinaryHeap<Candidate<'a>>,
    /// For each generator, a bound on its chain's length.
    pub caps: Vec<usize>,
    /// For each of the next monomials, its generator.
    pub turns: Vec<usize>,
    /// And its exponent of y.
    exponents: Vec<usize>,
}

/// Ordered in reverse, so that the heap gives the least monomial first.
struct Candidate<'a> {
    monomial: Monomial,
    generator: usize,
    order: &'a Order,
}

impl<'a> Schedule<'a> {
    /// The turns that follow the state of `layout`.
    pub(super) fn new(
        order: &'a Order,
        generators: &'a Generators,
        layout: &Layout,
    ) -> Result<Self, Error> {
        let candidate = |generator: usize| {
            let length = layout.chains.get(generator).map_or(0, |chain| chain.length);
            Candidate {
                monomial: generators.monomial(generator, length),
                generator,
                order,
            }
        };
        let count = generators.monomials.len();
        let mut schedule = Self {
            order,
            generators,
            heap: (0..count).map(candidate).collect(),
            caps: vec![layout.slots() + 1; count],
            turns: Vec::new(),
            exponents: Vec::new(),
        };
        schedule.lower_caps(layout, 0..generators.carried)?;
        Ok(schedule)
    }

    /// Lists up to `count` turns, as if no chain closed. It stops before a generator that is not carried.
    pub(super) fn look_ahead(&mut self, count: usize) {
        while self.turns.len() < count
            && let Some(mut next) = self.heap.peek_mut()
        {
            let exponent = next.monomial.exponent(self.generators.y) as usize;
            if exponent >= self.caps[next.generator] {
                std::collections::binary_heap::PeekMut::pop(next);
                continue;
            }
            if next.generator >= self.generators.carried {
                break;
            }
            self.turns.push(next.generator);
            self.exponents.push(exponent);
            next.monomial = next.monomial.times(self.generators.y);
        }
    }

    /// Once no turn is left: whether that is because every chain has ended, and not for want of a generator.
    pub(super) fn is_complete(&self) -> bool {
        self.heap.is_empty()
    }

    /// Takes in what the first `played` turns gave. Returns the generators that can no longer matter.
    pub(super) fn record(&mut self, layout: &Layout, played: usize) -> Result<Vec<usize>, Error> {
        let chains: Vec<usize> = self.turns.drain(..played).collect();
        self.exponents.drain(..played);
        let useless = self.lower_caps(layout, chains)?;

        let mut kept = 0;
        for turn in 0..self.turns.len() {
            if self.exponents[turn] < self.caps[self.turns[turn]] {
                self.turns[kept] = self.turns[turn];
                self.exponents[kept] = self.exponents[turn];
                kept += 1;
            }
        }
        self.turns.truncate(kept);
        self.exponents.truncate(kept);
        Ok(useless)
    }

    /// The generators whose tops are minimal leading monomials, as far as they are known.
    pub(super) fn leading(&self, layout: &Layout) -> Vec<usize> {
        let is_minimal = |&generator: &usize| {
            let mut divisors = self.generators.divisors[generator].iter();
            layout.chains[generator].closed
                && divisors.all(|divisor| self.caps[divisor.generator] > self.caps[generator])
        };
        (0..self.generators.carried).filter(is_minimal).collect()
    }

    /// The accepted monomials, increasing, each with its slot.
    pub(super) fn staircase(&self, layout: &Layout) -> Vec<(Monomial, usize)> {
        let mut staircase = Vec::with_capacity(layout.rank());
        for (generator, chain) in layout.chains.iter().enumerate() {
            let monomials = (0..chain.length).map(|k| self.generators.monomial(generator, k));
            staircase.extend(monomials.zip(layout.after(layout.anchor(generator))));
        }
        staircase.arrange_by(|a, b| self.order.compare(&a.0, &b.0));
        staircase
    }

    /// Passes the length of each closed one of `chains` on to its multiples. Returns the carried multiples that get 0.
    fn lower_caps(
        &mut self,
        layout: &Layout,
        chains: impl IntoIterator<Item = usize>,
    ) -> Result<Vec<usize>, Error> {
        let mut useless = Vec::new();
        for closed in chains.into_iter().filter(|&i| layout.chains[i].closed) {
            let length = layout.chains[closed].length;
            let mut stack = vec![closed];
            while let Some(generator) = stack.pop() {
                if self.caps[generator] <= length {
                    continue;
                }
                self.caps[generator] = length;
                stack.extend(&self.generators.multiples[generator]);
                match layout.chains.get(generator) {
                    Some(chain) if chain.length > length => return Err(Error::Inconsistent),
                    Some(_) if length == 0 && generator != closed => useless.push(generator),
                    _ => {}
                }
            }
        }
        Ok(useless)
    }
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
