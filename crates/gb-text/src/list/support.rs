//! The distinct monomials of a list, and the spellings that were seen for them.

use std::hash::BuildHasher;

use hashbrown::{HashTable, hash_table::Entry};
use monomial::Monomial;
use rustc_hash::FxBuildHasher;

use crate::expression::plain;

/// The most spellings that are remembered. A list with more monomials cannot repeat them often and still fit in memory.
const MAX_SPELLINGS: usize = 1 << 17;
/// A longer spelling is parsed each time, so that all of them fit 32-bit places.
const LONGEST_SPELLING: usize = 1 << 12;

/// A place in a list, with 32 bits of its item's hash, so that the table grows without a look at the items.
#[derive(Clone, Copy)]
struct Slot {
    key: u32,
    place: u32,
}

/// The table takes its bucket from the low bits of a hash, and a tag from the high ones.
fn spread(key: u32) -> u64 {
    u64::from(key) << 32 | u64::from(key)
}

fn key(item: impl std::hash::Hash) -> u32 {
    let hash = FxBuildHasher.hash_one(item);
    (hash >> 32 ^ hash) as u32
}

/// Monomials, numbered as they first occur. Each is stored once.
#[derive(Default)]
pub(super) struct Support {
    pub monomials: Vec<Monomial>,
    table: HashTable<Slot>,
}

impl Support {
    pub fn intern(&mut self, monomial: Monomial) -> u32 {
        let key = key(&monomial);
        let is_it =
            |slot: &Slot| slot.key == key && self.monomials[slot.place as usize] == monomial;
        match self
            .table
            .entry(spread(key), is_it, |slot| spread(slot.key))
        {
            Entry::Occupied(entry) => entry.get().place,
            Entry::Vacant(entry) => {
                let place = self.monomials.len() as u32;
                entry.insert(Slot { key, place });
                self.monomials.push(monomial);
                place
            }
        }
    }
}

#[derive(Clone, Copy)]
struct Spelling {
    /// Where its text lies among the texts.
    start: u32,
    length: u32,
    /// Its monomial's place in the support.
    index: u32,
    /// The spelling that followed it last time, and in a sorted basis nearly always follows it again.
    next: u32,
}

/// The texts of monomials that were parsed, so that they need only be recognised.
#[derive(Default)]
pub(super) struct Spellings {
    texts: Vec<u8>,
    known: Vec<Spelling>,
    table: HashTable<Slot>,
    /// The spelling that was met last.
    last: usize,
}

impl Spellings {
    #[inline(always)]
    fn text(&self, spelling: Spelling) -> &[u8] {
        &self.texts[spelling.start as usize..][..spelling.length as usize]
    }

    /// The index and the end of the monomial at `start`, if it is the one that is expected there.
    #[inline(always)]
    pub fn expected(&mut self, bytes: &[u8], start: usize) -> Option<(u32, usize)> {
        let place = self.known.get(self.last)?.next as usize;
        let guess = *self.known.get(place)?;
        let end = start + guess.length as usize;
        if bytes.get(start..end)? != self.text(guess) {
            return None;
        }
        plain::terminator(bytes, end)?;
        self.last = place;
        Some((guess.index, end))
    }

    /// The index of the monomial with this text, if it is remembered.
    pub fn find(&mut self, text: &[u8]) -> Option<u32> {
        let key = key(text);
        let is_it =
            |slot: &Slot| slot.key == key && self.text(self.known[slot.place as usize]) == text;
        let place = self.table.find(spread(key), is_it)?.place;
        self.follow(place);
        Some(self.known[self.last].index)
    }

    pub fn remember(&mut self, text: &[u8], index: u32) {
        if self.known.len() == MAX_SPELLINGS || text.len() > LONGEST_SPELLING {
            return;
        }
        let place = self.known.len() as u32;
        self.known.push(Spelling {
            start: self.texts.len() as u32,
            length: text.len() as u32,
            index,
            next: place,
        });
        self.texts.extend_from_slice(text);
        let key = key(text);
        (self.table).insert_unique(spread(key), Slot { key, place }, |slot| spread(slot.key));
        self.follow(place);
    }

    fn follow(&mut self, place: u32) {
        self.known[self.last].next = place;
        self.last = place as usize;
    }
}
