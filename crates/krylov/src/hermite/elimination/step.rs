//! One step of the elimination: an m×m inverse, and a product of size D×m×m.
//!
//! It solves the m relations for m monomials: all those of some chains, and the tops of some others. Each solved μy^a,
//! times y, must equal the solved μy^(a+1); these are the new relations, in which the solved chains are gone and the
//! chains whose top was not solved are one longer. A solved top keeps its own relation.

use std::ops::Range;

use dense_la::{Context, Kernel, Mat, MatMut, Update, update};

use super::{pivots::Pivots, substitution::Substitution};
use crate::hermite::{bands::bands, relations::Relations};

/// Monomials that go through a step together, so that they stay in cache.
const GROUP_ROWS: usize = 240;

/// The memory of the previous matrix, which the next one takes over, since fresh pages are slow to touch.
pub(super) struct Storage<T>(Vec<T>);

impl<T> Default for Storage<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<T: Copy> Storage<T> {
    /// A matrix with stale entries.
    pub(super) fn matrix(&mut self, zero: T, rows: usize, cols: usize) -> Mat<T> {
        let mut entries = std::mem::take(&mut self.0);
        if entries.len() < rows * cols {
            drop(entries);
            entries = vec![zero; rows * cols];
        }
        entries.truncate(rows * cols);
        Mat::from_vec(rows, cols, entries)
    }

    pub(super) fn replace(&mut self, relations: &mut Relations<T>, next: Relations<T>) {
        self.0 = std::mem::replace(relations, next).matrix.into_vec();
    }
}

/// What becomes of a chain.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Fate {
    Solved,
    /// It keeps its length, and its top has the new relation of this index.
    Fixed(usize),
    Longer,
}

struct Step<'a, F: Kernel> {
    field: &'a F,
    old: &'a Relations<F::Elem>,
    spans: Vec<Range<usize>>,
    fates: Vec<Fate>,
    substitution: Substitution<'a, F>,
    /// The number of new relations.
    count: usize,
}

pub(super) fn take<F: Kernel>(
    field: &F,
    relations: &mut Relations<F::Elem>,
    pivots: Pivots<F>,
    storage: &mut Storage<F::Elem>,
    ctx: &Context,
) {
    let count = relations.count - pivots.solved.len();
    let mut fates = vec![Fate::Longer; relations.lengths.len()];
    for &j in &pivots.solved {
        fates[j] = Fate::Solved;
    }
    for (&j, relation) in pivots.fixed.iter().zip(count - pivots.fixed.len()..) {
        fates[j] = Fate::Fixed(relation);
    }
    let step = Step {
        field,
        old: relations,
        spans: relations.spans(),
        fates,
        substitution: Substitution::new(field, relations, pivots, ctx),
        count,
    };
    let next = step.relations(storage, ctx);
    drop(step);
    storage.replace(relations, next);
}

impl<F: Kernel> Step<'_, F> {
    fn new_length(&self, chain: usize) -> usize {
        self.old.lengths[chain] + usize::from(self.fates[chain] == Fate::Longer)
    }

    fn new_rows(&self, chains: &[usize]) -> usize {
        chains.iter().map(|&j| self.new_length(j) + 1).sum()
    }

    /// A multistep ends its chains with the m rows of the identity matrix, each a chain of length 0.
    fn is_unit(&self, chain: usize) -> bool {
        self.old.lengths[chain] == 0
    }

    fn relations(&self, storage: &mut Storage<F::Elem>, ctx: &Context) -> Relations<F::Elem> {
        let chains = 0..self.fates.len();
        let survivors: Vec<usize> = chains.filter(|&j| self.fates[j] != Fate::Solved).collect();
        let cols = self.count + self.old.elements();
        let mut matrix = storage.matrix(self.field.zero(), self.new_rows(&survivors), cols);

        // A group is a stretch of rows without a gap, so that it is multiplied where it lies.
        let place = |j: usize| (self.spans[j].start / GROUP_ROWS, self.is_unit(j));
        let groups = || survivors.chunk_by(|&i, &j| i + 1 == j && place(i) == place(j));
        let bands = bands(
            matrix.view_mut(),
            groups().map(|group| self.new_rows(group)),
        );
        let serial = ctx.clone().with_threads(1);
        ctx.map(groups().zip(bands), |(group, band)| {
            self.write_group(group[0]..group[0] + group.len(), band, &serial);
        });
        Relations {
            lengths: survivors.iter().map(|&j| self.new_length(j)).collect(),
            failures: survivors.iter().map(|&j| self.old.failures[j]).collect(),
            matrix,
            count: self.count,
            is_original: false,
        }
    }

    fn write_group(&self, chains: Range<usize>, band: MatMut<'_, F::Elem>, ctx: &Context) {
        let Self {
            field,
            old,
            spans,
            substitution,
            ..
        } = self;
        let first = spans[chains.start].start;
        let rows = old.matrix.block(first..spans[chains.end - 1].end, ..);
        let solutions = if self.is_unit(chains.start) {
            let unit = chains.start + old.count - spans.len();
            substitution.of_units(unit..unit + chains.len())
        } else if old.is_original {
            substitution.of_original_chains(old, chains.clone(), spans, ctx)
        } else {
            substitution.of_rows(rows, ctx)
        };

        let zero = vec![field.zero(); rows.cols()];
        let mut targets = band.into_rows();
        for j in chains {
            let start = spans[j].start - first;
            let mut below = &zero[..];
            for (i, target) in (start..start + self.new_length(j)).zip(&mut targets) {
                substitution.relate(target, below, solutions.row(i), ctx);
                let in_elements = &rows.row(i)[old.count..];
                update(
                    *field,
                    &mut target[self.count..],
                    Update::Add,
                    in_elements,
                    ctx,
                );
                below = solutions.row(i);
            }
            let top = targets.next().expect("each chain has a top");
            substitution.relate(top, below, &zero, ctx);
            if let Fate::Fixed(relation) = self.fates[j] {
                top[relation] = field.one();
            }
        }
    }
}
