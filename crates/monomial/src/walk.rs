//! Listing a staircase and its border, degree by degree.
//!
//! A monomial is met once from each of its divisors that lies inside. So it has all of them inside when it has been met
//! once for each of its variables, and no divisor is ever looked up.

use crate::{Monomial, Order, index::Index};

/// The monomials in the order in which they were met.
pub(crate) struct Walk {
    variables: usize,
    rank: usize,
    all: Vec<Monomial>,
    indices: Index,
    /// For each monomial, how many of its divisors were not found inside.
    missing: Vec<usize>,
    /// The indices of the monomials inside.
    inside: Vec<usize>,
    /// For each of those in turn, the indices of its products by the variables.
    products: Vec<u32>,
}

/// A staircase and then its border, each increasing.
#[derive(Clone, Debug)]
pub(crate) struct Listing {
    pub all: Vec<Monomial>,
    pub dimension: usize,
    pub indices: Index,
    /// Entry `variable·D + i` is the index in `all` of that variable times monomial i.
    pub products: Vec<u32>,
    /// Which border monomials are minimal generators.
    pub minimal: bitvec::vec::BitVec,
}

impl Walk {
    /// A monomial is inside if all its divisors are and `admits` agrees, as it does at most `most` times.
    pub(crate) fn new(
        variables: usize,
        rank: usize,
        most: usize,
        admits: &dyn Fn(&Monomial) -> bool,
    ) -> Self {
        // The border is often about as large as the staircase for every third variable.
        let capacity = rank + most + most / 8 + most * (variables.min(12) / 3);
        let mut walk = Self {
            variables,
            rank,
            all: Vec::with_capacity(capacity),
            indices: Index::with_capacity(capacity),
            missing: vec![0; rank],
            inside: Vec::new(),
            products: Vec::with_capacity(variables * most),
        };
        for (index, unit) in (0..).zip((0..rank).map(Monomial::unit)) {
            walk.indices
                .find_or_insert(Index::key(&unit), index, |_| false);
            walk.all.push(unit);
        }
        let mut index = 0;
        while index < walk.all.len() {
            if walk.missing[index] == 0 && admits(&walk.all[index]) {
                walk.enter(index);
            }
            index += 1;
        }
        walk
    }

    /// Puts a monomial inside, and meets its products.
    fn enter(&mut self, index: usize) {
        let key = Index::key(&self.all[index]);
        for variable in 0..self.variables {
            let all = &self.all;
            let is_product = |j: u32| all[j as usize].is_product(&all[index], variable);
            let next = all.len() as u32;
            let product_key = Index::times(key, variable);
            let product = self.indices.find_or_insert(product_key, next, is_product);
            if product == next {
                let monomial = all[index].times(variable);
                self.missing.push(monomial.powers().len());
                self.all.push(monomial);
            }
            self.missing[product as usize] -= 1;
            self.products.push(product);
        }
        self.inside.push(index);
    }

    pub(crate) fn sorted(mut self, order: &Order) -> Listing {
        let compare = |a: usize, b: usize| order.compare(&self.all[a], &self.all[b]);
        let dimension = self.inside.len();
        let mut visits: Vec<usize> = (0..dimension).collect();
        visits.sort_by(|&a, &b| compare(self.inside[a], self.inside[b]));
        let mut products = Vec::with_capacity(self.products.len());
        for variable in 0..self.variables {
            let product = |&visit: &usize| self.products[visit * self.variables + variable];
            products.extend(visits.iter().map(product));
        }

        // The border comes in increasing runs, one for each variable, which the stable sort merges.
        let mut seen = vec![false; self.all.len()];
        let inside = visits.iter().map(|&visit| self.inside[visit]);
        let border = (0..self.rank).chain(products.iter().map(|&j| j as usize));
        let is_new = |&i: &usize| !std::mem::replace(&mut seen[i], true);
        let mut sorted: Vec<usize> = inside.chain(border).filter(is_new).collect();
        sorted[dimension..].sort_by(|&a, &b| compare(a, b));
        let is_minimal = |&i: &usize| self.missing[i] == 0;
        let minimal = sorted[dimension..].iter().map(is_minimal).collect();

        let mut renumbered = vec![0; self.all.len()];
        for (new, &old) in (0..).zip(&sorted) {
            renumbered[old] = new;
        }
        for index in products.iter_mut().chain(self.indices.values_mut()) {
            *index = renumbered[*index as usize];
        }
        permute(&mut self.all, renumbered);
        Listing {
            all: self.all,
            dimension,
            indices: self.indices,
            products,
            minimal,
        }
    }
}

/// Moves each monomial to its home, along the cycles of the permutation, without a second list.
fn permute(monomials: &mut [Monomial], mut homes: Vec<u32>) {
    for i in 0..monomials.len() {
        while homes[i] as usize != i {
            let home = homes[i] as usize;
            monomials.swap(i, home);
            homes.swap(i, home);
        }
    }
}
