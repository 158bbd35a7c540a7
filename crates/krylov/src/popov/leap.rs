//! Many turns at once, as in a half-gcd.
//!
//! The turns are played on the small table of a [`Window`]. Each of its rows then holds, on the chains τ, polynomials
//! T_r such that the true row is its shown part plus Σ T_r(y)·(hidden part of row r). One product of polynomial
//! matrices gives those sums. The small table leaps in turn, so long chains take nearly linear time.
//!
//! The small table sees only some free slots. What it finds independent is so. What it finds dependent is checked on
//! the whole row afterwards, and the leap is shortened if that fails.

use dense_la::{Kernel, Mat};
use poly_la::{Poly, PolyMat};

use super::{
    layout::{Layout, Link},
    step::step,
    table::Table,
    vector::{self, Arithmetic, Vector},
    window::{PathStep, Window},
};
use crate::{
    Error,
    cost::popov::{Costs, Stride, TableShape},
};

/// Plays turns by steps or leaps, whichever is cheaper.
pub(super) struct Player<'a, F: Kernel> {
    pub arithmetic: Arithmetic<'a, F>,
    pub costs: Costs,
    /// D, for reporting progress.
    pub dimension: usize,
    /// Whether to leap wherever possible.
    pub eager: bool,
    pub leaps: usize,
    /// Leaps that had to be shortened.
    pub retreats: usize,
}

/// The bounds on the leaps of one table.
pub(super) struct Pace {
    /// Leaps are less deep than this.
    depth: usize,
    /// After a retreat, leaps start short again, so that failures cost no more than the progress between them.
    turns: usize,
}

impl Pace {
    pub(super) fn below(depth: usize) -> Self {
        Self {
            depth,
            turns: usize::MAX,
        }
    }
}

enum Landing {
    Done,
    /// The monomial of this turn is not dependent after all. Nothing was changed.
    Refuted(usize),
}

impl<F: Kernel> Player<'_, F> {
    /// Decides the monomials of the first few `turns`, at least one, and returns how many.
    pub(super) fn play(
        &mut self,
        table: &mut Table<F::Elem>,
        turns: &[usize],
        pace: &mut Pace,
    ) -> Result<usize, Error> {
        let fraction = table.layout.rank() as f64 / self.dimension as f64;
        self.arithmetic.ctx.checkpoint("exchanges", fraction)?;

        let allowed = &turns[..turns.len().min(pace.turns)];
        let mut count = self.leap_length(&table.layout, allowed, pace.depth);
        pace.turns = pace.turns.saturating_mul(2);
        while count > 0 {
            match self.leap(table, &turns[..count])? {
                Landing::Done => return Ok(count),
                Landing::Refuted(turn) => {
                    self.retreats += 1;
                    pace.turns = turn + 1;
                    count = turn;
                }
            }
        }
        step(table, turns, &self.arithmetic)
    }

    /// How many turns the best leap takes; 0 if a step is better.
    fn leap_length(&self, layout: &Layout, turns: &[usize], depth: usize) -> usize {
        if layout.free.is_empty() {
            return 0;
        }
        let strides = strides(layout, turns, depth);
        let closed = layout.chains.iter().filter(|chain| chain.closed);
        let finished = closed.filter(|chain| matches!(layout.links[chain.end], Link::Row(_)));
        let shape = TableShape {
            width: layout.slots(),
            exits: layout.exits().count(),
            open_rows: layout.owners.len() - finished.count(),
        };
        let stride = if self.eager {
            strides.get(strides.len() / 2)
        } else {
            self.costs.best_stride(shape, &strides)
        };
        stride.map_or(0, |stride| stride.turns)
    }

    fn leap(&mut self, table: &mut Table<F::Elem>, turns: &[usize]) -> Result<Landing, Error> {
        let field = self.arithmetic.field;
        let lead = |row: usize| {
            let is_nonzero =
                |&slot: &usize| !field.is_zero(table.rows[row].vector.get(field, slot));
            table.layout.free.iter().position(is_nonzero)
        };
        let window = Window::new(&table.layout, turns, &lead);
        self.arithmetic.reserve(table.rows.len() * window.width())?;
        let mut inner = small_table(field, table, &window);

        let mut pace = Pace::below(window.depth);
        let mut played = 0;
        while played < turns.len() {
            played += self.play(&mut inner, &turns[played..], &mut pace)?;
        }

        let rows = whole_rows(table, &inner, &window, &self.arithmetic)?;
        let free = still_free(&table.layout, &inner.layout, &window);
        let is_refuted = |chain: usize| {
            let end = inner.layout.chains[chain].end;
            let top = match inner.layout.links[end] {
                Link::Row(row) if rows[row].is_some() => rows[row].as_ref(),
                _ => window.outer_link(end).and_then(|link| table.row_of(link)),
            };
            top.is_some_and(|top| free.iter().any(|&s| !field.is_zero(top.get(field, s))))
        };
        let mut closings = closings(&table.layout, &inner.layout, turns);
        if let Some(turn) = closings.find(|&turn| is_refuted(turns[turn])) {
            return Ok(Landing::Refuted(turn));
        }
        drop(closings);

        table.layout.free = free;
        adopt(table, &inner.layout, rows, &window);
        self.leaps += 1;
        Ok(Landing::Done)
    }
}

/// The longest runs of first turns with depths 1, 2, 4, …, and all the turns, as far as they are less deep than `bound`.
fn strides(layout: &Layout, turns: &[usize], bound: usize) -> Vec<Stride> {
    let mut counts = vec![0usize; layout.chains.len()];
    let mut strides = Vec::new();
    let mut stride = Stride::default();
    for &chain in turns {
        if !layout.chains[chain].closed {
            if counts[chain] == stride.depth {
                if stride.depth + 1 == bound {
                    break;
                }
                if stride.depth.is_power_of_two() {
                    strides.push(stride);
                }
                stride.depth += 1;
            }
            counts[chain] += 1;
            if let Link::Row(_) = layout.top(chain) {
                stride.exchanges += 1;
                stride.chains += usize::from(counts[chain] == 1);
            }
        }
        stride.turns += 1;
    }
    strides.push(stride);
    strides.retain(|stride| stride.exchanges > 0);
    strides
}

fn small_table<F: Kernel>(field: &F, table: &Table<F::Elem>, window: &Window) -> Table<F::Elem> {
    let mut inner = Table::new(window.layout(&table.layout));
    for (index, (row, &owner)) in table.rows.iter().zip(&table.layout.owners).enumerate() {
        let shown = window.slots[..window.shown].iter();
        let mut entries: Vec<_> = shown.map(|&slot| row.vector.get(field, slot)).collect();
        if let Ok(i) = window.tracked.binary_search(&index) {
            vector::pad(field, &mut entries, window.tracking_slot(i, 0) + 1);
            entries[window.tracking_slot(i, 0)] = field.one();
        }
        let link = window.inner_link(owner).expect("every exit is shown");
        inner.set_row(link, Vector::Dense(entries));
    }
    inner.rows.iter_mut().for_each(|row| row.changed = false);
    inner
}

/// For each row of the small table that has changed, the row of the large one that it stands for.
fn whole_rows<F: Kernel>(
    table: &Table<F::Elem>,
    inner: &Table<F::Elem>,
    window: &Window,
    arithmetic: &Arithmetic<'_, F>,
) -> Result<Vec<Option<Vector<F::Elem>>>, Error> {
    let field = arithmetic.field;
    let tracked = window.tracked.iter().map(|&row| &table.rows[row].vector);
    let reach = tracked.clone().map(Vector::reach).max().unwrap_or(0);
    let path = window.hidden_path(&table.layout, reach);
    let changed: Vec<usize> = (0..inner.rows.len())
        .filter(|&row| inner.rows[row].changed)
        .collect();
    // The hidden parts, their sums and the new rows; and the multipliers, with their values at about four times as
    // many points as they have coefficients.
    let long_entries = (window.tracked.len() + 2 * changed.len()) * path.len();
    let short_entries = changed.len() * window.tracked.len() * (window.depth + 1);
    arithmetic.reserve(long_entries + 6 * short_entries)?;

    let hidden = tracked.map(|vector| {
        let entries = path.iter().map(|step| match *step {
            PathStep::Hidden(slot) => vector.get(field, slot),
            _ => field.zero(),
        });
        arithmetic.ring.poly(entries.collect())
    });
    let hidden: PolyMat<_> = Mat::from_vec(window.tracked.len(), 1, hidden.collect());
    let multipliers = Mat::from_fn(changed.len(), window.tracked.len(), |row, i| {
        let vector = &inner.rows[changed[row]].vector;
        let powers = (0..=window.depth).map(|k| vector.get(field, window.tracking_slot(i, k)));
        arithmetic.ring.poly(powers.collect())
    });
    let sums = arithmetic.ring.product(&multipliers, &hidden);
    drop(hidden);

    let mut rows = vec![None; inner.rows.len()];
    for (row, sum) in changed.into_iter().zip(sums.into_vec()) {
        let entries = whole_row(field, table, inner, window, row, &path, &sum);
        rows[row] = Some(Vector::new(field, entries.into()));
    }
    Ok(rows)
}

/// Adds up the parts of one row; `sum` is what the tracked rows' hidden parts give along the path.
fn whole_row<F: Kernel>(
    field: &F,
    table: &Table<F::Elem>,
    inner: &Table<F::Elem>,
    window: &Window,
    row: usize,
    path: &[PathStep],
    sum: &Poly<F::Elem>,
) -> Vec<F::Elem> {
    let mut entries = vec![field.zero(); table.layout.slots()];
    // A row that was only carried along keeps its own hidden part.
    let owner = inner.layout.owners[row];
    if let Some(generator) = owner.checked_sub(inner.layout.slots())
        && window.counts[generator] == 0
        && let Some(own) = table.row_of(table.layout.anchor(generator))
    {
        entries[..own.reach()].copy_from_slice(&own.dense(field));
        for &slot in &window.slots[..window.shown] {
            entries[slot] = field.zero();
        }
    }
    for (&slot, &c) in window
        .slots
        .iter()
        .zip(&inner.rows[row].vector.dense(field)[..])
    {
        entries[slot] = field.add(entries[slot], c);
    }
    for (step, &c) in path.iter().zip(&sum[..]) {
        if let PathStep::Hidden(slot) | PathStep::Beyond(slot) = *step {
            entries[slot] = field.add(entries[slot], c);
        }
    }
    entries
}

/// The large table's free slots, less those that the small one has taken.
fn still_free(outer: &Layout, inner: &Layout, window: &Window) -> Vec<usize> {
    let mut is_taken = outer.mask(window.free.iter().copied());
    for &slot in &inner.free {
        is_taken[window.slots[slot]] = false;
    }
    outer
        .free
        .iter()
        .copied()
        .filter(|&slot| !is_taken[slot])
        .collect()
}

/// The turns at which the small table closed a chain.
fn closings<'a>(
    outer: &'a Layout,
    inner: &'a Layout,
    turns: &'a [usize],
) -> impl Iterator<Item = usize> + 'a {
    let mut lengths: Vec<usize> = outer.chains.iter().map(|chain| chain.length).collect();
    (0..turns.len()).filter(move |&turn| {
        let chain = turns[turn];
        lengths[chain] += 1;
        !outer.chains[chain].closed && lengths[chain] == inner.chains[chain].length + 1
    })
}

/// Copies the small table's links and chains, with the whole rows, to the large one.
fn adopt<T: Copy + Send + Sync>(
    table: &mut Table<T>,
    inner: &Layout,
    mut rows: Vec<Option<Vector<T>>>,
    window: &Window,
) {
    for (index, link) in inner.links.iter().enumerate() {
        let Some(outer) = window.outer_link(index) else {
            continue;
        };
        match *link {
            Link::Slot(slot) => table.set_link(outer, Link::Slot(window.slots[slot])),
            Link::Row(row) => {
                if let Some(vector) = rows[row].take() {
                    table.set_row(outer, vector);
                }
            }
            // It was zero before, or leads out of sight.
            Link::Zero => {}
        }
    }
    for (i, chain) in inner.chains.iter().enumerate() {
        if window.counts[i] > 0
            && let Some(end) = window.outer_link(chain.end)
        {
            table.layout.chains[i] = *chain;
            table.layout.chains[i].end = end;
        }
    }
}
