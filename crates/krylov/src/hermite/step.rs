//! One step of the elimination: an m×m inverse, and a product of size D×m×m.
//!
//! It solves the m relations for m monomials: all those of some chains, and the tops of some others. Each solved μy^a,
//! times y, must equal the solved μy^(a+1); these are the new relations, in which the solved chains are gone and the
//! chains whose top was not solved are one longer.

use std::ops::Range;

use dense_la::{Context, Kernel, Mat, MatMut, MatRef, Packed, Update, product_into, update};

use super::{bands::bands, pivots::Pivots, presentation::Presentation};

/// Monomials that go through a step together, so that they stay in cache.
const GROUP_ROWS: usize = 240;

/// Takes a monomial's coefficients in the relations to those in each solved monomial, and in what each element gains.
struct Transform<F: Kernel> {
    matrix: Mat<F::Elem>,
    /// The rows that are a negated unit vector, and its column: in the first step, those of the solved tops.
    moved: Vec<(usize, usize)>,
    /// The other rows, in runs.
    mixed: Vec<Range<usize>>,
    packed: Packed<F>,
    /// Solved chains of one length are listed level by level. For each length, the columns of all levels but the top,
    /// and the number of chains: so many columns further on are the products by y.
    runs: Vec<(Range<usize>, usize)>,
    /// The columns from here on belong to the fixed chains' tops and to the elements.
    kept_from: usize,
}

impl<F: Kernel> Transform<F> {
    fn new(
        old: &Presentation<'_, F>,
        Pivots {
            solved,
            fixed,
            echelon,
        }: Pivots<F>,
        ctx: &Context,
    ) -> Self {
        let (field, m, spans) = (old.field, old.relations, old.spans());
        let (mut layout, mut runs) = (Vec::new(), Vec::new());
        for group in solved.chunk_by(|&i, &j| old.lengths[i] == old.lengths[j]) {
            let (start, count, length) = (layout.len(), group.len(), old.lengths[group[0]]);
            layout.extend(
                (0..=length)
                    .flat_map(|level| (0..count).map(move |i| start + i * (length + 1) + level)),
            );
            runs.push((start..start + count * length, count));
        }
        let kept_from = layout.len();
        layout.extend(kept_from..m);

        let inverse = echelon
            .into_inverse(ctx)
            .expect("the pivots have full rank");
        let pivot_rows = solved
            .iter()
            .flat_map(|&j| spans[j].clone())
            .chain(fixed.iter().map(|&j| spans[j].end - 1));
        let on_pivots = old.matrix.block(.., m..).select_rows(pivot_rows);
        let mut matrix = Mat::zeros(field, m, old.matrix.cols());
        let (for_relations, for_elements) = matrix.view_mut().split_cols(m);
        ctx.map(for_relations.row_bands(64), |(top, band)| {
            for (out, row) in band.into_rows().zip(inverse.block(top.., ..).iter_rows()) {
                out.iter_mut()
                    .zip(&layout)
                    .for_each(|(out, &j)| *out = row[j]);
            }
        });
        product_into(
            field,
            for_elements,
            Update::Sub,
            inverse.view(),
            on_pivots.view(),
            ctx,
        );
        drop(inverse);

        let only_entry = |i: usize| {
            let mut entries = matrix
                .row(i)
                .iter()
                .enumerate()
                .filter(|&(_, &entry)| !field.is_zero(entry));
            let (j, &entry) = entries.next()?;
            (entry == field.neg(field.one()) && entries.next().is_none()).then_some((i, j))
        };
        let moved: Vec<(usize, usize)> = (0..m)
            .filter(|_| old.normalised)
            .filter_map(only_entry)
            .collect();
        let mixed: Vec<usize> = (0..m)
            .filter(|i| moved.binary_search_by_key(i, |&(i, _)| i).is_err())
            .collect();
        let rows = (!moved.is_empty()).then(|| matrix.view().select_rows(mixed.iter().copied()));
        let packed = Packed::new(
            field,
            rows.as_ref().unwrap_or(&matrix).view(),
            usize::MAX,
            ctx,
        );
        let mixed = mixed
            .chunk_by(|i, j| i + 1 == *j)
            .map(|run| run[0]..run[0] + run.len())
            .collect();
        Self {
            matrix,
            moved,
            mixed,
            packed,
            runs,
            kept_from,
        }
    }

    fn apply(&self, field: &F, rows: MatRef<'_, F::Elem>, ctx: &Context) -> Mat<F::Elem> {
        let mut solution = Mat::zeros(field, rows.rows(), rows.cols());
        self.packed.product_into(
            solution.view_mut(),
            Update::Set,
            rows.block(.., ..self.matrix.rows()),
            ctx,
        );
        solution
    }

    /// The same in the first step, where the top of each of the `chains` is a negated unit vector and takes no product.
    fn apply_first(
        &self,
        old: &Presentation<'_, F>,
        chains: &[usize],
        spans: &[Range<usize>],
        ctx: &Context,
    ) -> Mat<F::Elem> {
        let (field, below_top) = (old.field, |&j: &usize| spans[j].start..spans[j].end - 1);
        let (first, end) = (spans[chains[0]].start, spans[chains[chains.len() - 1]].end);
        let (height, cols) = (end - first - chains.len(), self.matrix.cols());
        let mut factors = Vec::with_capacity(height * self.packed.rows());
        for row in chains.iter().flat_map(below_top).map(|i| old.matrix.row(i)) {
            self.mixed
                .iter()
                .for_each(|run| factors.extend_from_slice(&row[run.clone()]));
        }
        let mut solution = Mat::zeros(field, end - first, cols);
        let factors = MatRef::from_slice(height, self.packed.rows(), &factors);
        self.packed.product_into(
            solution.view_mut().block_mut(..height, ..),
            Update::Set,
            factors,
            ctx,
        );
        // The rows move apart, the last chain first, to make room for the tops.
        for (tops, &j) in chains.iter().enumerate().rev() {
            let (start, top) = (spans[j].start - first, spans[j].end - 1 - first);
            solution
                .as_mut_slice()
                .copy_within((start - tops) * cols..(top - tops) * cols, start * cols);
            for i in start..top {
                let (row, old) = (solution.row_mut(i), old.matrix.row(first + i));
                self.moved
                    .iter()
                    .for_each(|&(from, to)| row[to] = field.sub(row[to], old[from]));
            }
            solution
                .row_mut(top)
                .iter_mut()
                .zip(self.matrix.row(j))
                .for_each(|(out, &entry)| *out = field.neg(entry));
        }
        solution
    }

    /// Writes a monomial's new row, from the solutions of its quotient by y and of itself.
    fn relate(
        &self,
        field: &F,
        out: &mut [F::Elem],
        [below, here]: [&[F::Elem]; 2],
        ctx: &Context,
    ) {
        let mut at = 0;
        for (run, count) in &self.runs {
            let pairs = below[run.clone()].iter().zip(&here[run.start + count..]);
            ctx.vectorize(
                #[inline(always)]
                || {
                    out[at..]
                        .iter_mut()
                        .zip(pairs)
                        .for_each(|(out, (&a, &b))| *out = field.sub(a, b))
                },
            );
            at += run.len();
        }
        out[at..].copy_from_slice(&here[self.kept_from..]);
    }
}

impl<F: Kernel> Presentation<'_, F> {
    pub(super) fn step(&mut self, pivots: Pivots<F>, ctx: &Context) {
        let (field, m, spans, single) = (
            self.field,
            self.relations,
            self.spans(),
            ctx.clone().with_threads(1),
        );
        let (new_m, first_rider) = (m - pivots.solved.len(), spans.len() - self.riders);
        // For each chain, whether it goes, and the new column of its top if only that is solved.
        let (mut is_solved, mut top_column) = (vec![false; spans.len()], vec![None; spans.len()]);
        pivots.solved.iter().for_each(|&j| is_solved[j] = true);
        pivots
            .fixed
            .iter()
            .zip(new_m - pivots.fixed.len()..)
            .for_each(|(&j, column)| top_column[j] = Some(column));
        let new_length = |j: usize| spans[j].len() - usize::from(top_column[j].is_some());
        let survivors: Vec<usize> = (0..spans.len()).filter(|&j| !is_solved[j]).collect();
        let (rows, cols) = (
            survivors.iter().map(|&j| new_length(j) + 1).sum(),
            new_m + self.elements(),
        );
        let (transform, mut storage) =
            (Transform::new(self, pivots, ctx), self.storage(rows * cols));

        // A group is a run of rows without a gap, so that it is multiplied where it lies.
        let adjacent = |&i: &usize, &j: &usize| {
            i + 1 == j
                && j != first_rider
                && spans[i].start / GROUP_ROWS == spans[j].start / GROUP_ROWS
        };
        let heights = survivors
            .chunk_by(adjacent)
            .map(|group| group.iter().map(|&j| new_length(j) + 1).sum());
        let groups = survivors
            .chunk_by(adjacent)
            .zip(bands(MatMut::from_slice(rows, cols, &mut storage), heights));
        ctx.map(groups, |(group, band)| {
            let first = spans[group[0]].start;
            let old = self
                .matrix
                .block(first..spans[group[group.len() - 1]].end, ..);
            let solution = match group[0]
                .checked_sub(first_rider)
                .filter(|_| self.lengths[group[0]] == 0)
            {
                // Riders start as the identity matrix.
                Some(rider) => transform
                    .matrix
                    .block(rider..rider + group.len(), ..)
                    .to_mat(),
                None if self.normalised => transform.apply_first(self, group, &spans, &single),
                None => transform.apply(field, old, &single),
            };
            let (zero, mut out) = (vec![field.zero(); old.cols()], band.into_rows());
            for &j in group {
                let (start, length, mut below) = (spans[j].start - first, new_length(j), &zero[..]);
                for (row, out) in (start..=start + length).zip(&mut out) {
                    let is_top = row == start + length;
                    let here = if is_top { &zero[..] } else { solution.row(row) };
                    transform.relate(field, out, [below, here], ctx);
                    match top_column[j] {
                        _ if !is_top => update(
                            field,
                            &mut out[new_m..],
                            Update::Add,
                            &old.row(row)[m..],
                            ctx,
                        ),
                        Some(column) => out[column] = field.one(),
                        None => {}
                    }
                    below = here;
                }
            }
        });
        self.failures = survivors.iter().map(|&j| self.failures[j]).collect();
        self.lengths = survivors.iter().map(|&j| new_length(j)).collect();
        self.replace(Mat::from_vec(rows, cols, storage), new_m);
    }
}
