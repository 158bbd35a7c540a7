//! What the tiles share: the choice of a loop for a tile's size, and prefetching.

use std::{
    arch::x86_64::{_MM_HINT_T0, _MM_HINT_T1, _mm_prefetch},
    ops::Range,
};

use crate::MatRef;

/// The rows of a tile, or fewer where each needs more registers.
pub(super) const ROWS: usize = 6;
pub(super) const LINE_BYTES: usize = 64;

/// Evaluates `$body` with the constant `$R` equal to `$count`, so that accumulators are registers. The count is from 1 to
/// the constant `$most`; nothing is compiled for larger ones.
macro_rules! for_rows {
    ($count:expr, $most:expr, |$R:ident| $body:expr) => {
        for_rows!(@among [1, 2, 3, 4, 5, 6], $count, $most, $R, $body)
    };
    (@among [$($n:literal),*], $count:expr, $most:expr, $R:ident, $body:expr) => {
        match $count {
            $($n => {
                if const { $n <= $most } {
                    const $R: usize = $n;
                    $body
                } else {
                    unreachable!("the tile is within the geometry")
                }
            })*
            _ => unreachable!("the tile is within the geometry"),
        }
    };
}

/// [`for_rows`] for the rows and the vectors of a tile.
macro_rules! for_tile {
    ($rows:expr, $most_rows:expr, $vectors:expr, $most_vectors:expr, |$R:ident, $V:ident| $body:expr) => {
        for_rows!(@among [1, 2, 3, 4], $vectors, $most_vectors, $V, for_rows!($rows, $most_rows, |$R| $body))
    };
}

pub(super) use {for_rows, for_tile};

/// Calls `step` for each index of `range`, and tells it whether that is the first of an iteration. There are two in each,
/// since the tiles are bound by the number of instructions that they issue.
#[inline(always)]
pub(super) fn by_twos(range: Range<usize>, mut step: impl FnMut(usize, bool)) {
    let mut k = range.start;
    while k + 1 < range.end {
        step(k, true);
        step(k + 1, false);
        k += 2;
    }
    if k < range.end {
        step(k, true);
    }
}

/// Starts to fetch all of these entries into the second-level cache.
#[inline(always)]
pub(super) fn prefetch_all<T>(entries: MatRef<'_, T>) {
    for row in entries.iter_rows() {
        for offset in (0..size_of_val(row) + LINE_BYTES - 1).step_by(LINE_BYTES) {
            // SAFETY: a prefetch has no effect on the program's state.
            unsafe { _mm_prefetch::<_MM_HINT_T1>(row.as_ptr().cast::<i8>().wrapping_add(offset)) };
        }
    }
}

/// Starts to fetch a tile of the result, which is needed only after its inner loop.
#[inline(always)]
pub(super) fn prefetch<T>(tile: MatRef<'_, T>) {
    for row in tile.iter_rows() {
        for offset in [0, size_of_val(row) / 2, size_of_val(row) - 1] {
            // SAFETY: a prefetch has no effect on the program's state.
            unsafe { _mm_prefetch::<_MM_HINT_T1>(row.as_ptr().cast::<i8>().wrapping_add(offset)) };
        }
    }
}

/// Starts to fetch the line at an address, which need not be valid.
#[inline(always)]
pub(super) fn prefetch_line<T>(address: *const T) {
    // SAFETY: a prefetch has no effect on the program's state.
    unsafe { _mm_prefetch::<_MM_HINT_T0>(address.cast()) };
}

/// Starts to fetch a later part of a right panel. With few rows, the panels stream from the last cache or from memory.
#[inline(always)]
pub(super) fn prefetch_ahead<T>(position: *const T) {
    /// A page, which covers the latency of memory.
    const AHEAD_BYTES: usize = 4096;
    prefetch_line(position.wrapping_byte_add(AHEAD_BYTES));
}
