//! How many solutions a Gröbner basis has, from its leading monomials.
//!
//! The dimension of the solution set is the size of a largest set of variables that holds no leading monomial (Kredel
//! and Weispfenning, "Computing dimension and independent sets for polynomial ideals", 1988). Its complement is a
//! smallest set that meets every leading monomial, which is found by branch and bound.

use monomial::{Monomial, SortByPosition, Staircase};

use crate::{basis::Basis, domain::Domain, error::Error};

/// The search is exponential at worst. After reading this many variables, about a second, it settles for a bound.
const SEARCH_BUDGET: usize = 20_000_000;

fn count<K: Domain>(basis: &Basis<K>) -> Result<usize, monomial::Error> {
    let leading: Vec<Monomial> = basis
        .leading()
        .map(|(_, monomial)| monomial.clone())
        .collect();
    Staircase::dimension_of(basis.order.variable_count(), basis.elements.rank, &leading)
}

/// The dimension of the quotient, unless it is infinite or past the limit of a staircase.
pub(crate) fn quotient_dimension<K: Domain>(basis: &Basis<K>) -> Option<usize> {
    count(basis).ok()
}

/// Refuses the Gröbner basis of an ideal with infinitely many solutions, and gives their dimension.
pub(crate) fn check_finite<K: Domain>(basis: &Basis<K>) -> Result<(), Error> {
    if !matches!(count(basis), Err(monomial::Error::Infinite { .. })) {
        return Ok(());
    }
    let supports = basis
        .leading()
        .map(|(_, monomial)| monomial.powers().map(|(variable, _)| variable).collect());
    Err(infinite(basis.order.variable_count(), supports.collect()))
}

/// A branch of the search.
struct Branch {
    /// The variables chosen so far.
    chosen: usize,
    /// The supports that those do not meet, without the variables that were ruled out.
    unmet: Vec<Vec<usize>>,
}

impl Branch {
    /// Supports that share no variable each need their own.
    fn lower_bound(&self, variables: usize) -> usize {
        let mut taken = vec![false; variables];
        let mut bound = self.chosen;
        for support in &self.unmet {
            if support.iter().all(|&variable| !taken[variable]) {
                support.iter().for_each(|&variable| taken[variable] = true);
                bound += 1;
            }
        }
        bound
    }

    fn choosing(&self, chosen: &[usize]) -> Self {
        let is_unmet = |support: &&Vec<usize>| {
            support
                .iter()
                .all(|variable| chosen.binary_search(variable).is_err())
        };
        Self {
            chosen: self.chosen + chosen.len(),
            unmet: self.unmet.iter().filter(is_unmet).cloned().collect(),
        }
    }

    fn ruling_out(mut self, variable: usize) -> Self {
        self.unmet
            .iter_mut()
            .for_each(|support| support.retain(|&other| other != variable));
        self
    }
}

/// The refusal for leading monomials with these variables, among which some variable has no pure power.
fn infinite(variables: usize, supports: Vec<Vec<usize>>) -> Error {
    let mut fewest = variables - 1;
    let mut spent = 0;
    let mut branches = vec![Branch {
        chosen: 0,
        unmet: supports,
    }];
    while let Some(mut branch) = branches.pop_if(|_| spent < SEARCH_BUDGET) {
        spent += variables + branch.unmet.iter().map(Vec::len).sum::<usize>();
        branch
            .unmet
            .arrange_by(|a, b| (a.len(), a).cmp(&(b.len(), b)));
        branch.unmet.dedup();
        if branch.lower_bound(variables) >= fewest {
            continue;
        }

        let forced: Vec<usize> = branch
            .unmet
            .iter()
            .take_while(|support| support.len() == 1)
            .flatten()
            .copied()
            .collect();
        match branch.unmet.first().map(|support| support[0]) {
            None => fewest = branch.chosen,
            Some(_) if !forced.is_empty() => branches.push(branch.choosing(&forced)),
            Some(variable) => {
                let with = branch.choosing(&[variable]);
                branches.extend([branch.ruling_out(variable), with]);
            }
        }
    }
    Error::InfinitelyManySolutions {
        dimension: variables - fewest,
        exact: branches.is_empty(),
    }
}

#[test]
fn the_dimension_is_that_of_a_largest_independent_set() {
    const VARIABLES: usize = 7;
    let mut sampler = ff::Sampler::new(0);
    for count in (0..400).map(|round| round % 14) {
        // The set of variable 0 alone is never drawn.
        let sets: Vec<u64> = (0..count)
            .map(|_| sampler.below(1 << VARIABLES) & sampler.word())
            .filter(|&set| set > 1)
            .collect();
        let independent =
            (0..1u64 << VARIABLES).filter(|free| sets.iter().all(|set| set & !free != 0));
        let dimension = independent.map(u64::count_ones).max().unwrap() as usize;

        let members = |set: &u64| {
            (0..VARIABLES)
                .filter(|variable| set >> variable & 1 == 1)
                .collect()
        };
        let expected = Error::InfinitelyManySolutions {
            dimension,
            exact: true,
        };
        assert_eq!(
            infinite(VARIABLES, sets.iter().map(members).collect()),
            expected
        );
    }
}
