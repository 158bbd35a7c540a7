//! Several steps of the elimination at once.
//!
//! B steps look only at the chains that they solve, and multiply the others by one polynomial matrix U of degree B. So
//! the steps run on the few active chains and on an identity matrix, which becomes U, and the passive chains are
//! multiplied by U once, by evaluation and interpolation. For chains of length d that replaces B products on each of
//! their rows by (d + B)/d.

use dense_la::{
    Context, Error, Kernel, Mat, MatMut, MatRef, Update, product, product_into, update,
};
use poly_la::nodes;

use super::{
    pivots,
    step::{self, Storage},
};
use crate::{
    cost::hermite::{Multistep, points},
    hermite::{bands::bands, relations::Relations},
};

/// U is evaluated at this many points at a time: enough rows for the kernels, and few enough for the memory.
const POINTS_AT_ONCE: usize = 6;

/// Returns whether it took any step. `progress` hears the number of relations that are left.
pub(super) fn take<F: Kernel>(
    field: &F,
    relations: &mut Relations<F::Elem>,
    plan: Multistep,
    storage: &mut Storage<F::Elem>,
    progress: &dyn Fn(usize) -> Result<(), Error>,
    ctx: &Context,
) -> Result<bool, Error> {
    let m = relations.count;
    let by_length = relations.by_length();
    let (active, passive) = by_length.split_at(plan.active);
    let mut inner = with_identity(field, relations, active);
    let mut inner_storage = Storage::default();
    let mut steps = 0;
    // A step must solve half of its share of the plan.
    let pays = |solved: usize| 2 * solved * plan.steps >= plan.solved;
    while steps < plan.steps {
        progress(inner.count)?;
        let candidates = inner.lengths.len() - m;
        let Some(pivots) = pivots::choose(field, &mut inner, candidates, &pays, ctx) else {
            break;
        };
        step::take(field, &mut inner, pivots, &mut inner_storage, ctx);
        steps += 1;
    }
    if steps == 0 {
        return Ok(false);
    }
    drop(inner_storage);

    let kept = inner.lengths.len() - m;
    let kept_rows = inner.matrix.rows() - m * (steps + 1);
    let spans = relations.spans();
    let rows_of = |&j: &usize| relations.matrix.block(spans[j].clone(), ..);
    let multiplication =
        Multiplication::new(field, passive.iter().map(rows_of).collect(), m, steps, ctx)?;
    let values = multiplication.values(inner.matrix.block(kept_rows.., ..));

    let rows = kept_rows + multiplication.heights().sum::<usize>();
    let mut matrix = storage.matrix(field.zero(), rows, inner.matrix.cols());
    let (mut of_kept, of_passive) = matrix.view_mut().split_rows(kept_rows);
    of_kept.copy_from(inner.matrix.block(..kept_rows, ..));
    multiplication.interpolate(&values, of_passive);

    inner.matrix = matrix;
    inner.lengths.truncate(kept);
    inner
        .lengths
        .extend(passive.iter().map(|&j| relations.lengths[j] + steps));
    inner.failures.truncate(kept);
    inner
        .failures
        .extend(passive.iter().map(|&j| relations.failures[j]));
    storage.replace(relations, inner);
    Ok(true)
}

/// The `active` chains, and then a chain of length 0 for each relation, with its unit vector for a row.
fn with_identity<F: Kernel>(
    field: &F,
    relations: &Relations<F::Elem>,
    active: &[usize],
) -> Relations<F::Elem> {
    let m = relations.count;
    let spans = relations.spans();
    let rows = active.iter().flat_map(|&j| spans[j].clone());
    let mut matrix = relations.matrix.view().select_rows(rows);
    matrix.push_rows(
        Mat::identity(field, matrix.cols())
            .block(..m, ..)
            .iter_rows(),
    );
    let extended = |values: &[usize]| {
        let of_active = active.iter().map(|&j| values[j]);
        of_active.chain(std::iter::repeat_n(0, m)).collect()
    };
    Relations {
        lengths: extended(&relations.lengths),
        failures: extended(&relations.failures),
        matrix,
        count: m,
        is_original: false,
    }
}

/// The product of the passive chains by U.
struct Multiplication<'a, F: Kernel> {
    field: &'a F,
    /// The rows of each, by increasing length.
    chains: Vec<MatRef<'a, F::Elem>>,
    /// The number of old relations, which is that of U's rows.
    relations: usize,
    /// The degree of U.
    degree: usize,
    /// For each chain, how many of the first points its product takes.
    counts: Vec<usize>,
    /// Row i holds the powers of point i.
    powers: Mat<F::Elem>,
    ctx: &'a Context,
    serial: Context,
}

impl<'a, F: Kernel> Multiplication<'a, F> {
    fn new(
        field: &'a F,
        chains: Vec<MatRef<'a, F::Elem>>,
        relations: usize,
        degree: usize,
        ctx: &'a Context,
    ) -> Result<Self, Error> {
        let counts: Vec<usize> = chains
            .iter()
            .map(|rows| points(rows.rows() + degree))
            .collect();
        debug_assert!(counts.is_sorted());
        let most = counts[counts.len() - 1];
        // The values, the result, and U at a few points.
        let rows = most * chains.len() + counts.iter().sum::<usize>() + POINTS_AT_ONCE * relations;
        ctx.check_memory(rows as f64 * (chains[0].cols() * size_of::<F::Elem>()) as f64)?;
        Ok(Self {
            field,
            chains,
            relations,
            degree,
            counts,
            powers: nodes::powers(field, &nodes::first(field, most), most),
            ctx,
            serial: ctx.clone().with_threads(1),
        })
    }

    /// The rows of each chain after the product.
    fn heights(&self) -> impl Iterator<Item = usize> {
        self.chains.iter().map(|chain| chain.rows() + self.degree)
    }

    /// Row i holds the products' values at point i, chain after chain in slots of equal width. `u` has the coefficients
    /// of U's first row, then those of its second, and so on.
    fn values(&self, u: MatRef<'_, F::Elem>) -> Mat<F::Elem> {
        let Self {
            field, ctx, serial, ..
        } = self;
        let m = self.relations;
        let cols = u.cols();
        let slot = m.max(cols);
        let mut values = Mat::zeros(*field, self.powers.rows(), self.chains.len() * slot);
        ctx.map(
            values.view_mut().col_bands(slot).enumerate(),
            |(i, (_, mut band))| {
                let chain = self.chains[i].block(.., ..m);
                let powers = self.powers.block(..self.counts[i], ..chain.rows());
                let target = band.block_mut(..self.counts[i], ..m);
                product_into(*field, target, Update::Set, powers, chain, serial);
            },
        );

        // Each value is replaced by its product, in the same slot.
        let mut of_u = Mat::zeros(*field, POINTS_AT_ONCE.min(values.rows()), m * cols);
        for (first, band) in values.view_mut().row_bands(POINTS_AT_ONCE) {
            let powers = self
                .powers
                .block(first..first + band.rows(), ..=self.degree);
            let (targets, _) = of_u.view_mut().split_rows(band.rows());
            ctx.map(targets.col_bands(cols).enumerate(), |(row, (_, target))| {
                let coefficients = u.block(row * powers.cols()..(row + 1) * powers.cols(), ..);
                product_into(*field, target, Update::Set, powers, coefficients, serial);
            });
            ctx.map(band.into_rows().enumerate(), |(i, row)| {
                let u = MatRef::from_slice(m, cols, of_u.row(i));
                let skipped = self.counts.partition_point(|&count| count <= first + i);
                let rest = &mut row[skipped * slot..];
                let mut chains = MatMut::from_slice(self.chains.len() - skipped, slot, rest);
                let products = product(*field, chains.view().block(.., ..m), u, serial);
                chains.block_mut(.., ..cols).copy_from(products.view());
            });
        }
        values
    }

    /// Writes the new rows of the chains.
    fn interpolate(&self, values: &Mat<F::Elem>, rows: MatMut<'_, F::Elem>) {
        let Self {
            field, ctx, serial, ..
        } = self;
        let inverse = |counts: &[usize]| {
            let powers = self.powers.block(..counts[0], ..counts[0]);
            nodes::interpolation(*field, powers, serial)
        };
        let inverses = ctx.map(self.counts.chunk_by(|a, b| a == b), inverse);

        let slot = values.cols() / self.chains.len();
        ctx.map(bands(rows, self.heights()).enumerate(), |(i, mut band)| {
            let size = inverses.partition_point(|inverse| inverse.rows() < self.counts[i]);
            let inverse = inverses[size].block(..band.rows(), ..);
            let values = values.block(..self.counts[i], i * slot..i * slot + band.cols());
            product_into(
                *field,
                band.view_mut(),
                Update::Set,
                inverse,
                values,
                serial,
            );

            // U gives only what is added to the elements.
            let before = self.chains[i].block(.., self.relations..);
            let first_element = band.cols() - before.cols();
            for (row, before) in band.into_rows().zip(before.iter_rows()) {
                update(
                    *field,
                    &mut row[first_element..],
                    Update::Add,
                    before,
                    serial,
                );
            }
        });
    }
}
