//! The monomials free of y at which the target's chains may start.

use monomial::{Frontier, Monomial, Order};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::images::Source;

pub(super) struct Generators {
    pub y: usize,
    /// First the carried ones, whose vectors are in the table, increasing and closed under division. Then their border.
    pub monomials: Vec<Monomial>,
    pub carried: usize,
    /// For each, its quotients by one variable, which are all carried.
    pub divisors: Vec<Vec<Divisor>>,
    /// The reverse of `divisors`.
    pub multiples: Vec<Vec<usize>>,
}

#[derive(Clone, Copy)]
pub(super) struct Divisor {
    pub variable: usize,
    pub generator: usize,
}

impl Generators {
    /// `carried` holds the unit vectors, and the divisors of each of its monomials.
    pub(super) fn new(order: &Order, y: usize, carried: FxHashSet<Monomial>) -> Self {
        let mut monomials: Vec<Monomial> = carried.into_iter().collect();
        monomials.sort_by(|a, b| order.compare(a, b));
        let carried = monomials.len();
        let indices: FxHashMap<Monomial, usize> = monomials.iter().cloned().zip(0..).collect();
        let divisors_of = |monomial: &Monomial| {
            let divisor = |(variable, quotient)| {
                let generator = *indices.get(&quotient)?;
                Some(Divisor {
                    variable,
                    generator,
                })
            };
            monomial.divisors().map(divisor).collect::<Option<Vec<_>>>()
        };

        let mut divisors: Vec<_> = monomials.iter().filter_map(divisors_of).collect();
        debug_assert_eq!(divisors.len(), carried);
        for generator in 0..carried {
            let first = monomials[generator].last_variable().unwrap_or(0);
            for variable in (first..order.variable_count()).filter(|&v| v != y) {
                let multiple = monomials[generator].times(variable);
                if !indices.contains_key(&multiple)
                    && let Some(own) = divisors_of(&multiple)
                {
                    monomials.push(multiple);
                    divisors.push(own);
                }
            }
        }

        let mut multiples = vec![Vec::new(); monomials.len()];
        for (multiple, divisors) in divisors.iter().enumerate() {
            for divisor in divisors {
                multiples[divisor.generator].push(multiple);
            }
        }
        Self {
            y,
            monomials,
            carried,
            divisors,
            multiples,
        }
    }

    /// The generator times y to the power `exponent`.
    pub(super) fn monomial(&self, generator: usize, exponent: usize) -> Monomial {
        self.monomials[generator].with_exponent(self.y, exponent as u32)
    }

    /// How to get the carried generators' vectors, by the variables with the least `costs`.
    pub(super) fn sources(&self, costs: &[usize]) -> Vec<Source> {
        let source = |generator: usize| {
            let divisors = self.divisors[generator].iter().rev();
            let parent = divisors.min_by_key(|divisor| costs[divisor.variable]);
            let position = self.monomials[generator].position();
            Source::new(position, parent.map(|p| (p.variable, p.generator)))
        };
        (0..self.carried).map(source).collect()
    }
}

/// Adds the monomials of a walk to `carried`, until it has `count` or the multiples of the `known`
/// leading monomials leave no more.
pub(super) fn extend(
    carried: &mut FxHashSet<Monomial>,
    count: usize,
    mut frontier: Frontier<'_>,
    known: &FxHashSet<Monomial>,
) {
    while carried.len() < count
        && let Some(monomial) = frontier.next()
    {
        if !known.contains(&monomial) {
            frontier.accept(&monomial, 0);
        }
        carried.insert(monomial);
    }
}
