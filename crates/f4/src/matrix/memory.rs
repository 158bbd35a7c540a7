//! What preprocessing keeps from one matrix to the next.

use rustc_hash::FxHashMap;

use super::rows::Multiple;
use crate::table::Id;

/// An entry of the map takes the room of about this many monomials.
const ENTRY_SIZE: usize = 16;

/// A family and a multiplier.
pub(super) type Key = (u32, Id);

/// What the columns and the multiples of a matrix stand for.
pub(crate) struct Layout {
    /// By column.
    pub(crate) monomials: Vec<Id>,
    /// By multiple.
    pub(super) keys: Vec<Key>,
}

#[derive(Default)]
pub(crate) struct Memory {
    /// By monomial. Between matrices it holds no column, so that a small matrix costs little in a large table.
    pub(super) column_of: Vec<u32>,
    /// The monomials of multiples in earlier matrices. Most come again, and then need no hashing.
    products: FxHashMap<Key, Vec<Id>>,
    /// Their size, in monomials.
    held: usize,
    /// The largest such size of one matrix.
    largest: usize,
}

impl Memory {
    /// Hands over the first monomials of a multiple, as many as are known.
    pub(super) fn take_products(&mut self, key: Key) -> Vec<Id> {
        let products = self.products.remove(&key);
        self.held -= products
            .as_ref()
            .map_or(0, |products| products.len() + ENTRY_SIZE);
        products.unwrap_or_default()
    }

    /// Keeps the multiples of a finished matrix, and the older ones while those take no more room than a matrix did.
    pub(crate) fn keep_products(&mut self, multiples: Vec<Multiple>, layout: &Layout) {
        self.largest = self.largest.max(
            multiples
                .iter()
                .map(|multiple| multiple.columns.len() + ENTRY_SIZE)
                .sum(),
        );
        if self.held > self.largest {
            self.products.clear();
            self.held = 0;
        }
        for (Multiple { mut columns, .. }, &key) in multiples.into_iter().zip(&layout.keys) {
            columns
                .iter_mut()
                .for_each(|entry| *entry = layout.monomials[*entry as usize]);
            self.held += columns.len() + ENTRY_SIZE;
            self.products.insert(key, columns);
        }
    }
}
