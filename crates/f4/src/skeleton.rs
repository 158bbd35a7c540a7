//! The growing basis without its coefficients, and the choice of a reducer for each monomial.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use crate::{
    families::Member,
    table::{Id, Table},
};

/// A monic element of the basis.
#[derive(Clone, Copy)]
pub(crate) struct Element {
    pub(crate) lead: Id,
    pub(crate) tail: Member,
    /// Whether a later leading monomial divides this one.
    redundant: bool,
}

/// How far the search for one monomial's reducer has come.
#[derive(Clone, Copy, Default)]
struct Search {
    best: Option<u32>,
    /// The elements that were looked at.
    seen: u32,
}

#[derive(Default)]
pub(crate) struct Skeleton {
    /// The monomials of each family. They increase, unless the family is an equation of the input.
    pub(crate) supports: Vec<Vec<Id>>,
    pub(crate) elements: Vec<Element>,
    /// The elements that are not redundant, in increasing order.
    minimal: Vec<u32>,
    /// The mask of each one's leading monomial.
    masks: Vec<u64>,
    /// By monomial.
    searches: Vec<Search>,
}

impl Skeleton {
    /// The elements whose leading monomials generate those of all.
    pub(crate) fn minimal(&self) -> &[u32] {
        &self.minimal
    }

    pub(crate) fn lead(&self, element: u32) -> Id {
        self.elements[element as usize].lead
    }

    pub(crate) fn monomials(&self, member: Member) -> &[Id] {
        &self.supports[member.family as usize][..member.length as usize]
    }

    /// Adds an element whose leading monomial has no reducer yet.
    pub(crate) fn push(&mut self, table: &Table, lead: Id, tail: Member) {
        let mask = table.mask(lead);
        let mut kept = 0;
        for i in 0..self.minimal.len() {
            let old = &mut self.elements[self.minimal[i] as usize];
            if mask & !self.masks[i] == 0 && table.divides(lead, old.lead) {
                old.redundant = true;
            } else {
                self.minimal[kept] = self.minimal[i];
                self.masks[kept] = self.masks[i];
                kept += 1;
            }
        }
        self.minimal.truncate(kept);
        self.masks.truncate(kept);

        self.minimal.push(self.elements.len() as u32);
        self.masks.push(mask);
        self.elements.push(Element {
            lead,
            tail,
            redundant: false,
        });
    }

    /// The oldest minimal element whose leading monomial divides `monomial`. Old elements are short.
    pub(crate) fn reducer(&mut self, table: &Table, monomial: Id) -> Option<u32> {
        if self.searches.len() <= monomial as usize {
            self.searches.resize(table.len(), Search::default());
        }
        let mut search = self.searches[monomial as usize];
        if search
            .best
            .is_some_and(|best| self.elements[best as usize].redundant)
        {
            search = Search::default();
        }
        if search.best.is_some() || search.seen as usize == self.elements.len() {
            return search.best;
        }

        let absent = !table.mask(monomial);
        let first = self
            .minimal
            .partition_point(|&element| element < search.seen);
        for (&mask, &element) in self.masks[first..].iter().zip(&self.minimal[first..]) {
            if mask & absent == 0 && table.divides(self.lead(element), monomial) {
                search.best = Some(element);
                break;
            }
        }
        search.seen = self.elements.len() as u32;
        self.searches[monomial as usize] = search;
        search.best
    }

    /// The minimal elements that may have a reducible term in their tails, longest first.
    pub(crate) fn with_reducible_tails(&mut self, table: &Table) -> Vec<u32> {
        // For each family, how many of its first monomials are irreducible.
        let mut reduced = FxHashMap::default();
        let mut stale = self.minimal.clone();
        stale.retain(|&element| {
            let Member { family, length, .. } = self.elements[element as usize].tail;
            let support = 0..self.supports[family as usize].len();
            let count = || {
                support
                    .take_while(|&i| {
                        self.reducer(table, self.supports[family as usize][i])
                            .is_none()
                    })
                    .count()
            };
            *reduced.entry(family).or_insert_with(count) < length as usize
        });
        stale.sort_by_key(|&element| Reverse(self.elements[element as usize].tail.length));
        stale
    }

    /// The same basis with the homogenising variable set to 1, and without the elements that this makes redundant.
    pub(crate) fn dehomogenised(self, table: &mut Table) -> Self {
        let mut affine = Self {
            supports: self.supports,
            ..Self::default()
        };
        for monomial in affine.supports.iter_mut().flatten() {
            *monomial = table.dehomogenise(*monomial);
        }
        for element in self.minimal {
            let element = self.elements[element as usize];
            let lead = table.dehomogenise(element.lead);
            if affine.reducer(table, lead).is_none() {
                affine.push(table, lead, element.tail);
            }
        }
        affine
    }
}
