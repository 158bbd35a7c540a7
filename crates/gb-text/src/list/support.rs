//! The distinct monomials of a list, and the spellings that were seen for them.

use std::hash::{BuildHasher, Hash, Hasher};

use hashbrown::{HashTable, hash_table::Entry};
use monomial::Monomial;
use rustc_hash::{FxBuildHasher, FxHasher};

use crate::expression::plain;

/// The most spellings that are remembered. A list with more monomials cannot repeat them often and still fit in memory.
const MAX_SPELLINGS: usize = 1 << 17;
/// A longer spelling is parsed each time, so that all of them fit 32-bit places.
const LONGEST_SPELLING: usize = 1 << 12;

/// Once no more spellings fit and this many in a row were unknown, only one in this many is looked up.
const PATIENCE: usize = 64;
/// A spelling of up to this length is compared in a fixed number of steps, without a branch on its length.
const WINDOW: usize = 48;
/// Monomials that differ only in this many low bits of their last exponent are neighbours in the table.
const RUN_BITS: u32 = 4;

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

fn key(item: impl Hash) -> u32 {
    let hash = FxBuildHasher.hash_one(item);
    (hash >> 32 ^ hash) as u32
}

/// A list with millions of monomials has long runs of powers of its last variable. With neighbouring keys, only one in
/// 2^[`RUN_BITS`] of them misses the cache.
fn monomial_key(monomial: &Monomial) -> u32 {
    let mut powers = monomial.powers();
    let (last, exponent) = powers.next_back().unwrap_or_default();
    let mut hasher = FxHasher::default();
    powers.for_each(|power| power.hash(&mut hasher));
    let run = key((
        hasher.finish(),
        monomial.position(),
        last,
        exponent >> RUN_BITS,
    ));
    let step = exponent % (1 << RUN_BITS);
    // The step goes into the tag as well as the bucket.
    run ^ step ^ step << (u32::BITS - RUN_BITS)
}

/// Monomials, numbered as they first occur. Each is stored once.
#[derive(Default)]
pub(super) struct Support {
    pub monomials: Vec<Monomial>,
    table: HashTable<Slot>,
}

impl Support {
    pub fn intern(&mut self, monomial: Monomial) -> u32 {
        let key = monomial_key(&monomial);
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
    /// How many spellings in a row were unknown and found no room.
    misses: usize,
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
        let guess = self.known[place];
        let length = guess.length as usize;
        if !start_alike(&bytes[start..], &self.texts[guess.start as usize..], length) {
            return None;
        }
        plain::terminator(bytes, start + length)?;
        self.last = place;
        Some((guess.index, start + length))
    }

    /// The index of the monomial with this text, if it is remembered.
    pub fn find(&mut self, text: &[u8]) -> Option<u32> {
        if self.misses > PATIENCE && !self.misses.is_multiple_of(PATIENCE) {
            return None;
        }
        let key = key(text);
        let is_it =
            |slot: &Slot| slot.key == key && self.text(self.known[slot.place as usize]) == text;
        let place = self.table.find(spread(key), is_it)?.place;
        self.follow(place);
        Some(self.known[self.last].index)
    }

    pub fn remember(&mut self, text: &[u8], index: u32) {
        if self.known.len() == MAX_SPELLINGS || text.len() > LONGEST_SPELLING {
            self.misses += 1;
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
        self.misses = 0;
        self.known[self.last].next = place;
        self.last = place as usize;
    }
}

/// Whether `a` has the first `length` bytes of `b`.
#[inline(always)]
fn start_alike(a: &[u8], b: &[u8], length: usize) -> bool {
    static MASKS: [[u8; WINDOW]; 2] = [[0xff; WINDOW], [0; WINDOW]];

    match (a.first_chunk::<WINDOW>(), b.first_chunk::<WINDOW>()) {
        (Some(a), Some(b)) if length <= WINDOW => {
            let mask = &MASKS.as_flattened()[WINDOW - length..][..WINDOW];
            let words = |bytes| {
                <[u8]>::as_chunks(bytes)
                    .0
                    .iter()
                    .map(|&word| u64::from_ne_bytes(word))
            };
            let differences = words(a).zip(words(b)).zip(words(mask));
            differences.fold(0, |all, ((a, b), mask)| all | (a ^ b) & mask) == 0
        }
        _ => a.starts_with(&b[..length]),
    }
}
