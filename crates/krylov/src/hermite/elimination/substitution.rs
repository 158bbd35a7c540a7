//! The relations of one step, solved for its pivots.
//!
//! A monomial's *solution* is its coefficient in the expression of each pivot, and then in what each element gains when
//! the pivots are substituted in it.

use std::ops::Range;

use dense_la::{Context, Kernel, Mat, MatRef, Packed, Update, product_into, update};

use super::pivots::Pivots;
use crate::hermite::relations::Relations;

/// The rows that a thread rearranges at a time.
const BAND: usize = 64;

/// The columns of the solved chains of one length. They are listed level by level: all the starts, then their products
/// by y, and so on.
struct Run {
    /// Those of all levels but the top.
    columns: Range<usize>,
    /// The number of chains: so many columns further on are the products by y.
    chains: usize,
}

/// A row of the substitution that is a negated unit vector.
struct Move {
    row: usize,
    column: usize,
}

pub(super) struct Substitution<'a, F: Kernel> {
    field: &'a F,
    /// Takes a monomial's coefficients in the relations to its solution.
    matrix: Mat<F::Elem>,
    /// In the first step, the rows of the solved tops.
    moves: Vec<Move>,
    /// The other rows, in stretches, and packed.
    mixed: Vec<Range<usize>>,
    packed: Packed<F>,
    runs: Vec<Run>,
    /// The columns from here on belong to the fixed chains' tops and to the elements.
    kept_from: usize,
}

impl<'a, F: Kernel> Substitution<'a, F> {
    pub(super) fn new(
        field: &'a F,
        old: &Relations<F::Elem>,
        pivots: Pivots<F>,
        ctx: &Context,
    ) -> Self {
        // The pivot of each column.
        let mut layout = Vec::with_capacity(old.count);
        let mut runs = Vec::new();
        for group in pivots
            .solved
            .chunk_by(|&i, &j| old.lengths[i] == old.lengths[j])
        {
            let start = layout.len();
            let length = old.lengths[group[0]];
            for level in 0..=length {
                layout.extend((0..group.len()).map(|i| start + i * (length + 1) + level));
            }
            runs.push(Run {
                columns: start..start + group.len() * length,
                chains: group.len(),
            });
        }
        let kept_from = layout.len();
        layout.extend(kept_from..old.count);
        let matrix = solve(field, old, pivots, &layout, ctx);

        let mut moves = Vec::new();
        let mut mixed = Vec::new();
        for (row, entries) in matrix.view().iter_rows().enumerate() {
            match old
                .is_original
                .then(|| negated_unit(field, entries))
                .flatten()
            {
                Some(column) => moves.push(Move { row, column }),
                None => mixed.push(row),
            }
        }
        let selected = (!moves.is_empty()).then(|| matrix.view().select_rows(mixed.clone()));
        let packed = Packed::new(
            field,
            selected.as_ref().unwrap_or(&matrix).view(),
            usize::MAX,
            ctx,
        );
        let stretches = mixed.chunk_by(|i, j| i + 1 == *j);
        Self {
            field,
            matrix,
            moves,
            mixed: stretches
                .map(|rows| rows[0]..rows[0] + rows.len())
                .collect(),
            packed,
            runs,
            kept_from,
        }
    }

    /// The solutions of monomials with these rows, in any step but the first.
    pub(super) fn of_rows(&self, rows: MatRef<'_, F::Elem>, ctx: &Context) -> Mat<F::Elem> {
        debug_assert!(self.moves.is_empty());
        let mut solutions = Mat::zeros(self.field, rows.rows(), rows.cols());
        let in_relations = rows.block(.., ..self.matrix.rows());
        self.packed
            .product_into(solutions.view_mut(), Update::Set, in_relations, ctx);
        solutions
    }

    /// The solutions of monomials whose rows are these unit vectors.
    pub(super) fn of_units(&self, units: Range<usize>) -> Mat<F::Elem> {
        self.matrix.block(units, ..).to_mat()
    }

    /// The solutions of consecutive `chains` in the first step, where a top is a negated unit vector and takes no product.
    pub(super) fn of_original_chains(
        &self,
        old: &Relations<F::Elem>,
        chains: Range<usize>,
        spans: &[Range<usize>],
        ctx: &Context,
    ) -> Mat<F::Elem> {
        let field = self.field;
        let cols = self.matrix.cols();
        let first = spans[chains.start].start;
        let height = spans[chains.end - 1].end - first;
        let below_tops = height - chains.len();

        let mut factors = Vec::with_capacity(below_tops * self.packed.rows());
        for row in spans[chains.clone()]
            .iter()
            .flat_map(|span| span.start..span.end - 1)
        {
            for stretch in &self.mixed {
                factors.extend_from_slice(&old.matrix.row(row)[stretch.clone()]);
            }
        }
        let factors = MatRef::from_slice(below_tops, self.packed.rows(), &factors);
        let mut solutions = Mat::zeros(field, height, cols);
        let (products, _) = solutions.view_mut().split_rows(below_tops);
        self.packed
            .product_into(products, Update::Set, factors, ctx);

        // The rows move apart, the last chain first, to make room for the tops.
        for (tops_before, j) in chains.enumerate().rev() {
            let start = spans[j].start - first;
            let top = spans[j].end - 1 - first;
            let source = (start - tops_before) * cols..(top - tops_before) * cols;
            solutions.as_mut_slice().copy_within(source, start * cols);
            for i in start..top {
                let solution = solutions.row_mut(i);
                let coefficients = old.matrix.row(first + i);
                for &Move { row, column } in &self.moves {
                    solution[column] = field.sub(solution[column], coefficients[row]);
                }
            }
            let of_top = solutions.row_mut(top);
            of_top.fill(field.zero());
            update(field, of_top, Update::Sub, self.matrix.row(j), ctx);
        }
        solutions
    }

    /// Writes a monomial's new row, from its `own` solution and from that of the monomial `below` it in its chain.
    pub(super) fn relate(
        &self,
        mut row: &mut [F::Elem],
        below: &[F::Elem],
        own: &[F::Elem],
        ctx: &Context,
    ) {
        for Run { columns, chains } in &self.runs {
            let (part, rest) = row.split_at_mut(columns.len());
            part.copy_from_slice(&below[columns.clone()]);
            let raised = &own[columns.start + chains..columns.end + chains];
            update(self.field, part, Update::Sub, raised, ctx);
            row = rest;
        }
        row.copy_from_slice(&own[self.kept_from..]);
    }
}

/// The matrix of a substitution, whose column c belongs to pivot `layout[c]`.
fn solve<F: Kernel>(
    field: &F,
    old: &Relations<F::Elem>,
    pivots: Pivots<F>,
    layout: &[usize],
    ctx: &Context,
) -> Mat<F::Elem> {
    let m = old.count;
    let spans = old.spans();
    let of_solved = pivots.solved.iter().flat_map(|&j| spans[j].clone());
    let of_fixed = pivots.fixed.iter().map(|&j| spans[j].end - 1);
    let in_elements = old
        .matrix
        .block(.., m..)
        .select_rows(of_solved.chain(of_fixed));
    let inverse = pivots.echelon.into_inverse(ctx);
    let inverse = inverse.expect("the pivots have full rank");

    let mut matrix = Mat::zeros(field, m, old.matrix.cols());
    let (for_pivots, for_elements) = matrix.view_mut().split_cols(m);
    ctx.map(for_pivots.row_bands(BAND), |(first, band)| {
        for (target, row) in band.into_rows().zip(inverse.block(first.., ..).iter_rows()) {
            for (entry, &pivot) in target.iter_mut().zip(layout) {
                *entry = row[pivot];
            }
        }
    });
    product_into(
        field,
        for_elements,
        Update::Sub,
        inverse.view(),
        in_elements.view(),
        ctx,
    );
    matrix
}

/// The position of the only nonzero entry, if that is -1.
fn negated_unit<F: Kernel>(field: &F, row: &[F::Elem]) -> Option<usize> {
    let column = row.iter().position(|&entry| !field.is_zero(entry))?;
    let is_alone = || row[column + 1..].iter().all(|&entry| field.is_zero(entry));
    (row[column] == field.neg(field.one()) && is_alone()).then_some(column)
}
