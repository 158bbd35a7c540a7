//! Trading many short chains for fewer, longer ones, after Pernet and Storjohann's shifted forms.
//!
//! m relations tie together the monomials μ, …, μy^e of m chains; μy^e is the chain's top. One step solves them for m
//! monomials: all those of some chains, and the tops of some others. Each solved μy^a, times y, must equal the solved
//! μy^(a+1); these are the new relations, in which the solved chains are gone and the chains whose top was not solved are
//! one longer. A step is one m×m inverse and one product of size D×m×m.

use std::ops::Range;

use super::sequences::{self, Shape};
use crate::chains::Chains;
use dense_la::{Context, Echelon, Error, Kernel, Mat, MatMut, MatRef, Packed, Update, update};

/// Below this dimension steps cost next to nothing, and all possible ones are taken.
const ALWAYS_BELOW: usize = 128;
/// Monomials that go through a step together, so that they stay in cache.
const GROUP_ROWS: usize = 240;

pub(super) struct Presentation<'a, F: Kernel> {
    pub field: &'a F,
    pub lengths: Vec<usize>,
    /// How often each chain was found to depend on others.
    pub failures: Vec<usize>,
    /// One row for each monomial, chain after chain and tops included; one column for each relation, and then for each
    /// carried element, which is zero on the tops.
    pub matrix: Mat<F::Elem>,
    /// The number m of relations. It is also the number of chains, except inside a [leap](super::leap).
    pub relations: usize,
    /// How many of the last chains only follow the steps, and give no pivot.
    pub riders: usize,
    /// The storage of the previous matrix.
    pub spare: Vec<F::Elem>,
    /// Whether relation j is still tail j minus top j.
    pub normalised: bool,
}

/// The outcome of choosing the monomials to solve for.
pub(super) struct Pivots<F: Kernel> {
    /// The chains to eliminate, by increasing length.
    solved: Vec<usize>,
    /// The chains that keep their length.
    fixed: Vec<usize>,
    /// Holds the rows of the solved chains, and then the tops of the fixed ones.
    echelon: Echelon<F>,
}

impl<'a, F: Kernel> Presentation<'a, F> {
    /// Beside its products, an entry is copied, packed and reduced, and in a large field split and joined. That costs as
    /// much as this many products.
    pub(super) const HANDLING: usize = if size_of::<F::Elem>() <= 8 { 40 } else { 100 };
    pub(super) fn new(
        field: &'a F,
        chains: &Chains<'_, F::Elem>,
        elements: MatRef<'_, F::Elem>,
        ctx: &Context,
    ) -> Result<Self, Error> {
        let (lengths, m) = (chains.lengths(), chains.tails.len());
        let columns: Vec<&[F::Elem]> = chains.tails.iter().map(|tail| &tail[..]).chain(elements.iter_rows()).collect();
        let (rows, cols) = (elements.cols() + m, columns.len());
        ctx.check_memory(3.5 * (rows * size_of::<F::Elem>()) as f64 * cols as f64)?;
        let mut matrix = Mat::zeros(field, rows, cols);
        let (mut by_coordinate, mut all) = (Vec::with_capacity(elements.cols()), matrix.view_mut().into_rows());
        for (j, chain) in chains.coordinates.iter().enumerate() {
            by_coordinate.extend(chain.iter().copied().zip(&mut all));
            all.next().expect("each chain has a top")[j] = field.neg(field.one());
        }
        by_coordinate.sort_unstable_by_key(|&(coordinate, _)| coordinate);
        ctx.map(by_coordinate.chunks_mut(512).enumerate(), |(part, rows)| {
            // Sixteen coordinates share a cache line of each column.
            for (start, rows) in (512 * part..).step_by(16).zip(rows.chunks_mut(16)) {
                for (j, column) in columns.iter().enumerate() {
                    rows.iter_mut()
                        .zip(column.get(start..).unwrap_or(&[]))
                        .for_each(|((_, row), &entry)| row[j] = entry);
                }
            }
        });
        drop(all);
        Ok(Self {
            field,
            failures: vec![0; m],
            lengths,
            matrix,
            relations: m,
            riders: 0,
            spare: Vec::new(),
            normalised: true,
        })
    }

    /// Takes steps while they cost less than they save in unrolling this many forms and terms. Returns their estimated
    /// cycles, or `None` once those pass `budget`.
    pub(super) fn shorten(
        &mut self,
        [forms, terms]: [usize; 2],
        budget: f64,
        ctx: &Context,
    ) -> Result<Option<f64>, Error> {
        let (initial, mut spent) = (self.lengths.len() as f64, 0.0);
        loop {
            let m = self.lengths.len();
            ctx.checkpoint("short chains", 1.0 - m as f64 / initial)?;
            let (dimension, carried) = (self.matrix.rows() - m, self.matrix.cols() - m);
            let unrolling = |chains: usize| {
                let lengths: Vec<usize> =
                    (0..chains).map(|j| (dimension * (chains + j)).div_ceil(3 * chains * chains / 2)).collect();
                sequences::cycles(self.field, Shape { lengths: &lengths, elements: carried, forms, terms })
            };
            let always = dimension < ALWAYS_BELOW;
            let pays = |solved: usize, cost: f64| solved > 0 && (always || unrolling(m) - unrolling(m - solved) > cost);
            let leap = (!self.normalised).then(|| self.plan_leap()).flatten();
            if let Some(leap) = leap.filter(|leap| (always || leap.ratio < 0.95) && pays(leap.solved, leap.cycles))
                && self.leap(&leap, ctx)?
            {
                spent += leap.cycles;
            } else {
                let cost = self.step_cycles(m, dimension);
                let Some(pivots) = self.choose(&|solved| pays(solved, cost), ctx) else {
                    self.spare = Vec::new();
                    return Ok(Some(spent));
                };
                self.step(pivots, ctx);
                spent += cost;
            }
            if spent > budget {
                return Ok(None);
            }
        }
    }

    /// About how many cycles a step takes with this many relations and unsolved rows.
    pub(super) fn step_cycles(&self, relations: usize, rows: usize) -> f64 {
        let cols = relations + self.matrix.cols() - self.relations;
        ((relations + Self::HANDLING) * cols) as f64 * (rows + 2 * relations) as f64 * self.field.cycles_per_product()
    }

    /// Room for the next matrix, with stale entries.
    pub(super) fn storage(&mut self, size: usize) -> Vec<F::Elem> {
        let mut storage = std::mem::take(&mut self.spare);
        if storage.len() < size {
            storage = vec![self.field.zero(); size];
        }
        storage.truncate(size);
        storage
    }

    pub(super) fn replace(&mut self, matrix: Mat<F::Elem>, relations: usize) {
        self.spare = std::mem::replace(&mut self.matrix, matrix).into_vec();
        (self.relations, self.normalised) = (relations, false);
    }

    pub(super) fn elements(&self) -> usize {
        self.matrix.cols() - self.relations
    }

    /// The chains by increasing length.
    pub(super) fn by_length(&self) -> Vec<usize> {
        let mut sorted: Vec<usize> = (0..self.lengths.len()).collect();
        sorted.sort_by_key(|&j| self.lengths[j]);
        sorted
    }

    pub(super) fn sorted_lengths(&self) -> Vec<usize> {
        self.by_length().iter().map(|&j| self.lengths[j]).collect()
    }

    /// The rows of each chain, by increasing length.
    pub(super) fn sorted_chains(&self) -> Vec<MatRef<'_, F::Elem>> {
        let spans = self.spans();
        self.by_length().iter().map(|&j| self.matrix.block(spans[j].clone(), ..)).collect()
    }

    /// For each monomial but the tops, its coefficient in each chain's tail and in each element. The chains come by
    /// increasing length.
    pub(super) fn tails(&self, ctx: &Context) -> Result<Mat<F::Elem>, Error> {
        let (m, chains) = (self.relations, self.sorted_chains());
        let below_tops = chains.iter().flat_map(|chain| chain.iter_rows().take(chain.rows() - 1));
        let mut coefficients = Mat::from_rows(self.matrix.cols(), below_tops);
        let tails = if self.normalised {
            coefficients.view().select_cols(&self.by_length())
        } else {
            let tops = Mat::from_fn(m, m, |i, j| self.field.neg(chains[i].row(chains[i].rows() - 1)[j]));
            let inverse = dense_la::inverse(self.field, tops.view(), ctx)?;
            dense_la::product(self.field, coefficients.block(.., ..m), inverse.view(), ctx)
        };
        coefficients.view_mut().block_mut(.., ..m).copy_from(tails.view());
        Ok(coefficients)
    }

    /// The rows of each chain.
    pub(super) fn spans(&self) -> Vec<Range<usize>> {
        self.lengths.iter().scan(0, |end, length| Some(std::mem::replace(end, *end + length + 1)..*end)).collect()
    }

    /// Picks short chains whose monomials have independent rows, and completes them with the tops of long ones.
    pub(super) fn choose(&mut self, pays: &dyn Fn(usize) -> bool, ctx: &Context) -> Option<Pivots<F>> {
        const ATTEMPTS: usize = 3;
        let (m, spans, chains) = (self.relations, self.spans(), self.lengths.len() - self.riders);
        let rows = |rows: &mut dyn Iterator<Item = usize>| self.matrix.block(.., ..m).select_rows(rows);
        let mut queue: Vec<usize> = (0..chains).collect();
        queue.sort_by_key(|&j| (self.lengths[j] + 1) * (self.failures[j] + 1));
        let (mut queue, mut solved) = (queue.into_iter().peekable(), Vec::<usize>::new());
        for attempt in 0.. {
            let mut room = m - solved.iter().map(|&j| spans[j].len()).sum::<usize>();
            while attempt < ATTEMPTS
                && let Some(j) = queue.next_if(|&j| spans[j].len() <= room)
            {
                room -= spans[j].len();
                solved.push(j);
            }
            if !pays(solved.len()) {
                break;
            }
            // Chains that passed stay in front, so that they pass again; the last attempt sorts them.
            let settled = attempt == 0 || attempt >= ATTEMPTS;
            if settled {
                solved.sort_by_key(|&j| self.lengths[j]);
            }
            let mut echelon =
                Echelon::new(self.field, rows(&mut solved.iter().flat_map(|&j| spans[j].clone())).view(), ctx);
            if echelon.rank() == m - room && solved.is_sorted_by_key(|&j| self.lengths[j]) {
                let mut others: Vec<usize> = (0..chains).filter(|j| !solved.contains(j)).collect();
                others.sort_by_key(|&j| std::cmp::Reverse(self.lengths[j]));
                for part in others.chunks(room + 8).take_while(|_| room > 0) {
                    if echelon.rank() < m {
                        echelon.extend(rows(&mut part.iter().map(|&j| spans[j].end - 1)).view(), ctx);
                    }
                }
                let fixed = echelon.row_rank_profile()[m - room..].iter().map(|i| others[i - (m - room)]).collect();
                // All the tops together have full rank, but a leap does not see them all.
                return (echelon.rank() == m).then_some(Pivots { solved, fixed, echelon });
            }
            let (mut end, profile) = (0, echelon.row_rank_profile());
            solved.retain(|&j| {
                end += spans[j].len();
                let independent = (end - spans[j].len()..end).all(|i| profile.binary_search(&i).is_ok());
                self.failures[j] += usize::from(!independent);
                independent
            });
        }
        None
    }

    pub(super) fn step(&mut self, Pivots { solved, fixed, echelon }: Pivots<F>, ctx: &Context) {
        let (field, m, spans) = (self.field, self.relations, self.spans());
        let pivot_rows = solved.iter().flat_map(|&j| spans[j].clone()).chain(fixed.iter().map(|&j| spans[j].end - 1));
        let on_pivots = self.matrix.block(.., m..).select_rows(pivot_rows);
        let inverse = echelon.into_inverse(ctx).expect("the pivots have full rank");

        // Solved chains of one length are listed level by level, so that their new relations pair two runs of columns.
        let (mut layout, mut runs) = (Vec::new(), Vec::new());
        for group in solved.chunk_by(|&i, &j| self.lengths[i] == self.lengths[j]) {
            let (start, count, length) = (layout.len(), group.len(), self.lengths[group[0]]);
            layout.extend((0..=length).flat_map(|level| (0..count).map(move |i| start + i * (length + 1) + level)));
            runs.push((start..start + count * length, count));
        }
        let kept_from = layout.len();
        layout.extend(kept_from..m);
        let mut transform = Mat::zeros(field, m, self.matrix.cols());
        let (mut for_relations, for_elements) = transform.view_mut().split_cols(m);
        for_relations.copy_from(inverse.view().select_cols(&layout).view());
        dense_la::product_into(field, for_elements, Update::Sub, inverse.view(), on_pivots.view(), ctx);
        let single = ctx.clone().with_threads(1);
        // In the first step, the relation of each solved top just moves to that top's column.
        let only_entry = |i: usize| {
            let mut entries = transform.row(i).iter().enumerate().filter(|&(_, &entry)| !field.is_zero(entry));
            entries
                .next()
                .filter(|&(_, &entry)| entry == field.neg(field.one()) && entries.next().is_none())
                .map(|(j, _)| (i, j))
        };
        let moved: Vec<(usize, usize)> = (0..m).filter(|_| self.normalised).filter_map(only_entry).collect();
        let mixed: Vec<usize> = (0..m).filter(|i| moved.binary_search_by_key(i, |&(i, _)| i).is_err()).collect();
        let packed =
            Packed::new(field, transform.view().select_rows(mixed.iter().copied()).view(), usize::MAX, &single);
        let first_rider = spans.len() - self.riders;

        // For each surviving chain: its old index, its unsolved rows, and the new column of its solved top.
        let (new_m, mut is_solved, mut top_column) =
            (m - solved.len(), vec![false; spans.len()], vec![None; spans.len()]);
        solved.iter().for_each(|&j| is_solved[j] = true);
        fixed.iter().zip(new_m - fixed.len()..).for_each(|(&j, column)| top_column[j] = Some(column));
        let unsolved = |j: usize| spans[j].start..spans[j].end - usize::from(top_column[j].is_some());
        let survivors: Vec<usize> = (0..spans.len()).filter(|&j| !is_solved[j]).collect();
        let (rows, cols) = (survivors.iter().map(|&j| unsolved(j).len() + 1).sum(), self.matrix.cols() - solved.len());
        let mut storage = self.storage(rows * cols);

        let (mut groups, mut rest) = (Vec::new(), MatMut::from_slice(rows, cols, &mut storage));
        // A group is a run of rows without a gap, so that it is multiplied where it lies.
        let adjacent = |&i: &usize, &j: &usize| {
            i + 1 == j && j != first_rider && spans[i].start / GROUP_ROWS == spans[j].start / GROUP_ROWS
        };
        for group in survivors.chunk_by(adjacent) {
            let (band, below) = rest.split_rows(group.iter().map(|&j| unsolved(j).len() + 1).sum());
            groups.push((group, band));
            rest = below;
        }
        ctx.map(groups, |(group, band)| {
            let first = spans[group[0]].start;
            let old = self.matrix.block(first..spans[group[group.len() - 1]].end, ..);
            let mut solution = Mat::zeros(field, old.rows(), old.cols());
            let gathered = (!moved.is_empty()).then(|| old.select_cols(&mixed));
            match group[0].checked_sub(first_rider).filter(|_| self.lengths[group[0]] == 0) {
                // Riders start as the identity matrix.
                Some(rider) => solution.view_mut().copy_from(transform.block(rider..rider + group.len(), ..)),
                None => packed.product_into(
                    solution.view_mut(),
                    Update::Set,
                    gathered.as_ref().map_or(old.block(.., ..m), Mat::view),
                    &single,
                ),
            }
            for (row, old) in solution.view_mut().into_rows().zip(old.iter_rows()) {
                moved.iter().for_each(|&(from, to)| row[to] = field.sub(row[to], old[from]));
            }
            let (zero, mut out) = (vec![field.zero(); old.cols()], band.into_rows());
            for &j in group {
                let (next, length, mut below) = (spans[j].start - first, unsolved(j).len(), &zero[..]);
                for (level, out) in (0..=length).zip(&mut out) {
                    let (here, before) = if level < length {
                        (solution.row(next + level), old.row(next + level))
                    } else {
                        (&zero[..], &zero[..])
                    };
                    let mut at = 0;
                    for (run, count) in &runs {
                        let pairs = below[run.clone()].iter().zip(&here[run.start + count..]);
                        ctx.vectorize(
                            #[inline(always)]
                            || out[at..].iter_mut().zip(pairs).for_each(|(out, (&a, &b))| *out = field.sub(a, b)),
                        );
                        at += run.len();
                    }
                    out[at..].copy_from_slice(&here[kept_from..]);
                    update(field, &mut out[new_m..], Update::Add, &before[m..], ctx);
                    if let Some(column) = top_column[j].filter(|_| level == length) {
                        out[column] = field.one();
                    }
                    below = here;
                }
            }
        });
        self.failures = survivors.iter().map(|&j| self.failures[j]).collect();
        self.lengths = survivors.iter().map(|&j| unsolved(j).len()).collect();
        self.replace(Mat::from_vec(rows, cols, storage), new_m);
    }
}
