//! Which random combinations of the sources to reduce next, and when to stop.
//!
//! Most sources reduce to zero, so a large matrix is reduced through random combinations of them, until the last z in a
//! row add nothing to the span (Monagan and Pearce, "An algorithm for splitting polynomial systems based on F4", 2017).
//! While the span lacks a source, a combination of all of them with weights from a set of size 2^b falls in it with
//! probability at most 2^-b. For n sources the span passes through at most n ranks, so it ends too small with
//! probability below n·2^(-bz).
//!
//! Combining all sources can cost as much as applying the pivots. So while the span grows with every combination, each
//! pass takes only a sample of them. Such combinations never count toward z.

use ff::Sampler;

use crate::{
    engine::Lanes,
    matrix::{Matrix, Row},
};

/// A batch is at most this fraction of the rank so far, or one pass for each thread, which bounds the waste.
const GROWTH_DIVISOR: usize = 8;

/// A sample holds about this many sources for each lane, and at least the inverse of this as a share of them all.
const SOURCES_PER_LANE: usize = 8;

/// Sources are sampled in runs of this length, which still make efficient blocks.
const RUN: usize = 16;

/// Combinations to reduce before the next look at the rank.
#[derive(Clone, Copy)]
pub(crate) struct Batch {
    pub(crate) count: usize,
    /// A pass takes one in this many sources.
    thinning: usize,
}

impl Batch {
    /// The sources of one pass.
    pub(crate) fn sample(self, matrix: &Matrix, sampler: &mut Sampler) -> Vec<Row> {
        let runs = matrix
            .sources
            .chunks(RUN)
            .filter(|_| sampler.below(self.thinning as u64) == 0);
        runs.flatten().copied().collect()
    }
}

pub(crate) struct Combinations {
    lanes: Lanes,
    /// The rows of one pass on every thread.
    round: usize,
    /// z.
    zeros_needed: usize,
    /// The size of the first batch.
    first: usize,
    thinning: usize,
    /// The combinations before this one may have been of samples.
    whole_from: usize,
}

impl Combinations {
    /// A plan that errs with probability below 2^-`security`; `None` if the sources are too few to gain from one.
    pub(crate) fn new(
        sources: usize,
        expected_rank: usize,
        security: u32,
        lanes: Lanes,
        threads: usize,
    ) -> Option<Self> {
        let bits = f64::from(security) + (sources as f64).log2();
        let zeros_needed = (bits / lanes.random_bits).ceil() as usize;
        let round = lanes.most * threads;
        (sources > zeros_needed + lanes.most).then(|| Self {
            lanes,
            round,
            zeros_needed,
            first: (expected_rank + zeros_needed)
                .next_multiple_of(lanes.step)
                .min(round),
            thinning: (sources / (SOURCES_PER_LANE * lanes.most)).clamp(1, SOURCES_PER_LANE),
            whole_from: 0,
        })
    }

    /// The next batch, after `seen` combinations of which these were `independent` of the earlier ones.
    pub(crate) fn next(&mut self, seen: usize, independent: &[usize]) -> Option<Batch> {
        let whole = |count| Some(Batch { count, thinning: 1 });
        if seen == 0 {
            return whole(self.first);
        }

        let rank = independent.len();
        let growing = (rank / GROWTH_DIVISOR / self.round).max(1) * self.round;
        if rank == seen && self.thinning > 1 && rank >= self.lanes.most {
            self.whole_from = seen + growing;
            return Some(Batch {
                count: growing,
                thinning: self.thinning,
            });
        }

        let useful = independent.last().map_or(0, |last| last + 1);
        let zeros = seen - useful.max(self.whole_from);
        match self.zeros_needed.saturating_sub(zeros) {
            0 => None,
            _ if useful == seen => whole(growing),
            missing => whole(missing.next_multiple_of(self.lanes.step)),
        }
    }
}
