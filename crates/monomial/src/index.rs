//! Finding monomials in a list, by a hash that is linear in the exponents: a product is looked up without being built.

use hashbrown::{HashTable, hash_table::Entry};

use crate::Monomial;

/// Pairs of a key and a place in the list.
#[derive(Clone, Debug)]
pub(crate) struct Index(HashTable<(u32, u32)>);

/// A number that looks random, by rounds of multiplying and folding.
#[inline]
fn scramble(seed: u64) -> u32 {
    let round = |x: u64| (x ^ x >> 29).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    (round(round(round(seed + 1))) >> 32) as u32
}

/// The table takes its bucket from the low bits of a hash, and a tag from the high ones.
#[inline]
fn hash(key: u32) -> u64 {
    u64::from(key)
        .wrapping_mul(0x9e37_79b9_7f4a_7c15)
        .rotate_left(26)
}

impl Index {
    pub(crate) fn with_capacity(capacity: usize) -> Self {
        Self(HashTable::with_capacity(capacity))
    }

    #[inline]
    pub(crate) fn key(monomial: &Monomial) -> u32 {
        let terms = monomial
            .powers()
            .map(|(variable, exponent)| Self::times(0, variable).wrapping_mul(exponent));
        terms.fold(
            scramble(2 * monomial.position() as u64 + 1),
            u32::wrapping_add,
        )
    }

    /// The key of the product by a variable.
    #[inline]
    pub(crate) fn times(key: u32, variable: usize) -> u32 {
        key.wrapping_add(scramble(2 * variable as u64) | 1)
    }

    /// The place with this key that `matches`.
    #[inline]
    pub(crate) fn find(&self, key: u32, matches: impl Fn(u32) -> bool) -> Option<u32> {
        self.0
            .find(hash(key), |&(other, place)| other == key && matches(place))
            .map(|&(_, place)| place)
    }

    /// The same, or else `new`, which is entered.
    #[inline]
    pub(crate) fn find_or_insert(
        &mut self,
        key: u32,
        new: u32,
        matches: impl Fn(u32) -> bool,
    ) -> u32 {
        match self.0.entry(
            hash(key),
            |&(other, place)| other == key && matches(place),
            |&(key, _)| hash(key),
        ) {
            Entry::Occupied(entry) => entry.get().1,
            Entry::Vacant(entry) => entry.insert((key, new)).get().1,
        }
    }

    pub(crate) fn values_mut(&mut self) -> impl Iterator<Item = &mut u32> {
        self.0.iter_mut().map(|(_, place)| place)
    }
}
