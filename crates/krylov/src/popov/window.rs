//! The slots that decide the next turns, and the layout of a small table on them.
//!
//! If no chain grows by more than h monomials, no row is multiplied by more than y^h. An entry then depends only on
//! the h slots before it, and on the entries at the exits. So the window shows the exits and the likely pivots, each
//! with h predecessors, and the rest of every row stays hidden.
//!
//! The small table has three kinds of slots:
//! - the shown ones, with their entries;
//! - margins, where shown entries move on into hidden slots, which start at zero;
//! - for each row r that may be added to others, a chain τ_r, τ_r·y, …, τ_r·y^h, where τ_r stands for its hidden part.

use super::layout::{Chain, Layout, Link};

/// Slots offered as pivots beyond those needed. Even over GF(2), a vector is seldom zero on so many by chance.
const SPARE_PIVOTS: usize = 32;

pub(super) struct Window {
    /// The most turns of one chain.
    pub depth: usize,
    /// For each chain, its number of turns.
    pub counts: Vec<usize>,
    /// The large table's slot for each shown slot, and then for each slot of a margin.
    pub slots: Vec<usize>,
    /// How many are shown.
    pub shown: usize,
    /// The reverse of `slots`.
    local: Vec<Option<usize>>,
    /// The free slots on which the small table is exact, in the large table's order.
    pub free: Vec<usize>,
    /// The rows that have a chain τ.
    pub tracked: Vec<usize>,
}

impl Window {
    /// `lead` gives, for a row, the index in the layout's free slots of the first where it is not zero.
    pub(super) fn new(
        layout: &Layout,
        turns: &[usize],
        lead: &dyn Fn(usize) -> Option<usize>,
    ) -> Self {
        let mut counts = vec![0; layout.chains.len()];
        for &chain in turns.iter().filter(|&&c| !layout.chains[c].closed) {
            counts[chain] += 1;
        }
        let depth = counts.iter().copied().max().unwrap_or(0);
        let is_offered = offered_slots(layout, &counts, depth, lead);
        let free: Vec<usize> = layout
            .free
            .iter()
            .copied()
            .filter(|&s| is_offered[s])
            .collect();

        // The predecessor of a pivot becomes an exit, so it needs its own `depth` predecessors.
        let exits = layout.exits().map(|exit| (exit.slot, depth));
        let pivots = free.iter().map(|&slot| (slot, depth + 1));
        let growing = layout
            .chains
            .iter()
            .zip(&counts)
            .filter(|(_, count)| **count > 0);
        let ends = growing.map(|(chain, _)| (chain.end, depth));
        let ends = ends.filter(|&(end, _)| end < layout.slots());
        let is_shown = with_predecessors(layout, exits.chain(pivots).chain(ends));
        let mut slots: Vec<usize> = (0..layout.slots()).filter(|&s| is_shown[s]).collect();
        let shown = slots.len();
        for i in 0..shown {
            let margin = layout.after(slots[i]).take_while(|&slot| !is_shown[slot]);
            slots.extend(margin.take(depth));
        }
        let mut local = vec![None; layout.slots()];
        for (i, &slot) in slots.iter().enumerate() {
            local[slot] = Some(i);
        }

        // A generator without a turn is only carried along.
        let is_tracked = |&row: &usize| match layout.owners[row].checked_sub(layout.slots()) {
            Some(generator) => counts[generator] > 0,
            None => true,
        };
        Self {
            depth,
            tracked: (0..layout.owners.len()).filter(is_tracked).collect(),
            counts,
            slots,
            shown,
            local,
            free,
        }
    }

    /// The number of slots of the small table.
    pub(super) fn width(&self) -> usize {
        self.tracking_slot(0, self.depth + 1)
    }

    /// The slot of τ·y^power for the i-th tracked row. Low powers come first, so that early vectors are short.
    pub(super) fn tracking_slot(&self, i: usize, power: usize) -> usize {
        self.slots.len() + power * self.tracked.len() + i
    }

    pub(super) fn is_shown(&self, slot: usize) -> bool {
        self.local[slot].is_some_and(|local| local < self.shown)
    }

    /// The small table's index of a link of the large one.
    pub(super) fn inner_link(&self, link: usize) -> Option<usize> {
        match link.checked_sub(self.local.len()) {
            Some(generator) => Some(self.width() + generator),
            None => self.local[link],
        }
    }

    /// The large table's index of a link of the small one.
    pub(super) fn outer_link(&self, link: usize) -> Option<usize> {
        match link.checked_sub(self.width()) {
            Some(generator) => Some(self.local.len() + generator),
            None => self.slots.get(link).copied(),
        }
    }

    /// The layout of the small table, as yet without rows.
    pub(super) fn layout(&self, outer: &Layout) -> Layout {
        let mut inner = Layout::new(self.width(), outer.chains.len());
        for index in 0..inner.links.len() {
            let next = match self.outer_link(index).map(|link| outer.links[link]) {
                Some(Link::Slot(slot)) => self.local[slot],
                Some(_) => None,
                None => Some(index + self.tracked.len()).filter(|&next| next < self.width()),
            };
            inner.links[index] = next.map_or(Link::Zero, Link::Slot);
        }
        inner.free = self.free.iter().filter_map(|&s| self.local[s]).collect();
        for (inner, outer) in inner.chains.iter_mut().zip(&outer.chains) {
            // An end is out of sight only if the chain has no turn.
            *inner = Chain {
                end: self.inner_link(outer.end).unwrap_or(inner.end),
                ..*outer
            };
        }
        inner
    }

    /// The hidden slots below `reach` in runs along y, each run followed by the `depth` slots that its entries move
    /// into. Along this path a power of y is a shift.
    pub(super) fn hidden_path(&self, layout: &Layout, reach: usize) -> Vec<PathStep> {
        let predecessors = layout.predecessors();
        let starts_run = |&slot: &usize| {
            !self.is_shown(slot) && predecessors[slot].is_none_or(|before| self.is_shown(before))
        };
        let mut path = Vec::new();
        for start in (0..layout.slots()).filter(starts_run) {
            let onward = || std::iter::once(start).chain(layout.after(start));
            let run = onward().take_while(|&slot| !self.is_shown(slot));
            let Some((last, _)) = run.enumerate().filter(|&(_, slot)| slot < reach).last() else {
                continue;
            };
            let end = path.len() + last + 1 + self.depth;
            path.extend(onward().take(last + 1).map(PathStep::Hidden));
            path.extend(
                onward()
                    .skip(last + 1)
                    .take(self.depth)
                    .map(PathStep::Beyond),
            );
            path.resize(end, PathStep::Nowhere);
        }
        path
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) enum PathStep {
    /// A slot whose entry belongs to the hidden part.
    Hidden(usize),
    /// A slot that hidden entries only move into.
    Beyond(usize),
    /// A place past a zero link.
    Nowhere,
}

/// The slots that the turns claim, and those where their pivots are likely.
///
/// A vector's first nonzero free slot moves up its chain by one with each product by y. Once that slot is taken, the
/// pivot is the next one in the order of preference.
fn offered_slots(
    layout: &Layout,
    counts: &[usize],
    depth: usize,
    lead: &dyn Fn(usize) -> Option<usize>,
) -> Vec<bool> {
    let mut is_offered = vec![false; layout.slots()];
    let mut demands = Vec::new();
    for (chain, &count) in layout.chains.iter().zip(counts) {
        let claimed: Vec<usize> = layout.after(chain.end).take(count).collect();
        claimed.iter().for_each(|&slot| is_offered[slot] = true);
        let end = claimed.last().map_or(chain.end, |&slot| slot);
        if let Link::Row(row) = layout.links[end]
            && claimed.len() < count
            && let Some(lead) = lead(row)
        {
            demands.push((lead, count - claimed.len()));
        }
    }

    let unclaimed: Vec<usize> = (0..layout.free.len())
        .filter(|&i| !is_offered[layout.free[i]])
        .collect();
    demands.sort_unstable();
    let mut next = 0;
    for &(lead, count) in &demands {
        next = next.max(unclaimed.partition_point(|&i| i < lead));
        for &i in unclaimed.iter().skip(next).take(count + SPARE_PIVOTS) {
            is_offered[layout.free[i]] = true;
        }
        next += count;
        for slot in layout.after(layout.free[lead]).take(depth) {
            is_offered[slot] = true;
        }
    }
    is_offered
}

/// Marks each slot, and as many of its predecessors as stands beside it.
fn with_predecessors(layout: &Layout, slots: impl Iterator<Item = (usize, usize)>) -> Vec<bool> {
    // Going down each chain, `budget` counts the slots still to mark.
    let mut budgets = vec![0; layout.slots()];
    for (slot, count) in slots {
        budgets[slot] = budgets[slot].max(count + 1);
    }
    let predecessors = layout.predecessors();
    let mut marked = vec![false; layout.slots()];
    for last in (0..layout.slots()).filter(|&slot| !matches!(layout.links[slot], Link::Slot(_))) {
        let mut budget = 0usize;
        for slot in std::iter::successors(Some(last), |&slot| predecessors[slot]) {
            budget = budget.saturating_sub(1).max(budgets[slot]);
            marked[slot] = budget > 0;
        }
    }
    marked
}
