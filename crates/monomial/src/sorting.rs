//! A stable sort that is compiled once.
//!
//! The standard library's is compiled again for each closure, and so for each field type wherever the caller is generic.
//! This one sorts positions, through a comparison that it calls indirectly, and then moves the items.

use std::cmp::Ordering;

/// Stable sorting for generic code, where the sort is no hot spot.
#[doc(hidden)]
pub trait SortByPosition<T> {
    /// As [`slice::sort_by`].
    fn arrange_by(&mut self, compare: impl Fn(&T, &T) -> Ordering);

    /// As [`slice::sort_by_key`].
    fn arrange_by_key<K: Ord>(&mut self, key: impl Fn(&T) -> K) {
        self.arrange_by(|a, b| key(a).cmp(&key(b)));
    }
}

impl<T> SortByPosition<T> for [T] {
    fn arrange_by(&mut self, compare: impl Fn(&T, &T) -> Ordering) {
        let sources = sorted_positions(self.len(), &|i, j| compare(&self[i], &self[j]));
        permute(sources, &mut |i, j| self.swap(i, j));
    }
}

/// Empty if nothing has to move.
#[inline(never)]
fn sorted_positions(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    if (1..count).all(|i| compare(i - 1, i).is_le()) {
        return Vec::new();
    }
    let mut positions: Vec<usize> = (0..count).collect();
    positions.sort_by(|&i, &j| compare(i, j));
    positions
}

/// Brings the item at `sources[i]` to place i, one cycle at a time. A place that is done becomes its own source.
#[inline(never)]
fn permute(mut sources: Vec<usize>, swap: &mut dyn FnMut(usize, usize)) {
    for start in 0..sources.len() {
        let mut place = start;
        loop {
            let source = std::mem::replace(&mut sources[place], place);
            if source == start {
                break;
            }
            swap(place, source);
            place = source;
        }
    }
}

#[test]
fn it_agrees_with_the_standard_stable_sort() {
    for length in 0..80 {
        for modulus in [1, 2, 7, 101] {
            let mut items: Vec<_> = (0..length)
                .map(|i| ((37 * i * i + 11 * i) % modulus, i))
                .collect();
            let mut expected = items.clone();
            expected.sort_by_key(|&(key, _)| key);
            items.arrange_by_key(|&(key, _)| key);
            assert_eq!(items, expected);
        }
    }
}
