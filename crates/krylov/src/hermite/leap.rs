//! Several steps of the elimination at once.
//!
//! B steps look only at the chains that they solve, and multiply the others by one polynomial matrix U of degree B. So
//! the steps run on the few active chains and on an identity matrix, which becomes U, and the passive chains are
//! multiplied by U once, by evaluation and interpolation. For chains of length d that replaces B products on each of
//! their rows by (d + B)/d.

use std::collections::BTreeMap;

use dense_la::{Context, Error, Kernel, Mat, MatMut, Update, axpy, product_into, update};

use super::{bands::bands, nodes, presentation::Presentation};

pub(super) struct Leap {
    steps: usize,
    /// The chains by increasing length; the first `active` take part in the steps.
    chains: Vec<usize>,
    active: usize,
    /// How many chains it should solve, at what cost in cycles, and that cost over the single steps'.
    pub solved: usize,
    pub cycles: f64,
    pub ratio: f64,
}

/// The number of points for a product with this many coefficients; few distinct values, since each needs an inverse.
fn points(coefficients: usize) -> usize {
    coefficients.next_multiple_of(1 << (coefficients / 16 + 1).ilog2())
}

impl<'a, F: Kernel> Presentation<'a, F> {
    /// The number of steps that saves the most, if every short chain turns out to be solvable.
    pub(super) fn plan_leap(&self) -> Option<Leap> {
        let (m, carried, size) = (
            self.relations,
            self.elements(),
            self.field.size().to_u64().unwrap_or(u64::MAX),
        );
        let (chains, lengths) = (self.by_length(), self.sorted_lengths());
        // Before each step, how many chains are gone.
        let (mut gone, mut best) = (vec![0], None::<Leap>);
        for steps in 1..=32 {
            let (before, mut room) = (gone[steps - 1], m - gone[steps - 1]);
            let solved = before
                + lengths[before..]
                    .iter()
                    .take_while(|&length| {
                        room.checked_sub(length + steps)
                            .map(|left| room = left)
                            .is_some()
                    })
                    .count();
            // A few more chains lend their tops to complete the pivots.
            let active = solved + room + 2;
            if solved == before || active >= m || points(lengths[m - 1] + steps + 1) as u64 > size {
                break;
            }
            gone.push(solved);
            let step = |k: usize, rows: usize| self.step_cycles(m - gone[k], rows);
            let active_rows = |k: usize| {
                lengths[gone[k]..active]
                    .iter()
                    .map(|length| length + k + 1)
                    .sum::<usize>()
                    + if k == 0 { m / 8 } else { (k + 1) * m }
            };
            let (cols, handling) = ((m - solved + carried) as f64, Self::HANDLING as f64);
            let chain = |length: &usize| {
                let count = points(length + steps + 1) as f64;
                count
                    * ((m as f64 + handling) * cols
                        + (*length as f64 + handling) * m as f64
                        + (count + handling) * cols)
            };
            let values_of_u = (points(lengths[m - 1] + steps + 1) * m) as f64
                * cols
                * (handling / 2.0 + 4.0 * steps as f64);
            let product = (lengths[active..].iter().map(chain).sum::<f64>() + values_of_u)
                * self.field.cycles_per_product();
            let cycles = (0..steps).map(|k| step(k, active_rows(k))).sum::<f64>() + product;
            let ratio = cycles
                / (0..steps)
                    .map(|k| step(k, self.matrix.rows() - m))
                    .sum::<f64>();
            if best.as_ref().is_none_or(|best| ratio < best.ratio) {
                best = Some(Leap {
                    steps,
                    chains: chains.clone(),
                    active,
                    solved,
                    cycles,
                    ratio,
                });
            }
        }
        best
    }

    /// Returns whether it took any step.
    pub(super) fn leap(&mut self, leap: &Leap, ctx: &Context) -> Result<bool, Error> {
        let (field, m, spans) = (self.field, self.relations, self.spans());
        let (active, passive) = leap.chains.split_at(leap.active);
        let mut matrix = self
            .matrix
            .view()
            .select_rows(active.iter().flat_map(|&j| spans[j].clone()));
        matrix.push_rows(
            Mat::identity(field, matrix.cols())
                .block(..m, ..)
                .iter_rows(),
        );
        let with_riders = |of: &[usize]| {
            active
                .iter()
                .map(|&j| of[j])
                .chain(std::iter::repeat_n(0, m))
                .collect()
        };
        let (lengths, failures) = (with_riders(&self.lengths), with_riders(&self.failures));
        let mut inner = Self {
            field,
            lengths,
            failures,
            matrix,
            relations: m,
            riders: m,
            spare: Vec::new(),
            normalised: false,
        };
        let mut steps = 0;
        while steps < leap.steps
            && let Some(pivots) =
                inner.choose(&|solved| 2 * solved * leap.steps >= leap.solved, ctx)
        {
            inner.step(pivots, ctx);
            steps += 1;
        }
        if steps == 0 {
            return Ok(false);
        }

        let (kept, cols) = (inner.lengths.len() - m, inner.matrix.cols());
        let (kept_rows, counts): (_, Vec<usize>) = (
            inner.matrix.rows() - m * (steps + 1),
            passive
                .iter()
                .map(|&j| points(spans[j].len() + steps))
                .collect(),
        );
        let (most, slot) = (counts[counts.len() - 1], m.max(cols));
        ctx.check_memory(
            ((most * passive.len() + 2 * self.matrix.rows()) * size_of::<F::Elem>()) as f64
                * self.matrix.cols() as f64,
        )?;
        let (powers, single) = (
            nodes::powers(field, &nodes::first(field, most), most),
            ctx.clone().with_threads(1),
        );
        let inverse = |run: &[usize]| {
            (
                run[0],
                nodes::interpolation(field, powers.block(..run[0], ..run[0]), &single),
            )
        };
        let inverses: BTreeMap<_, _> = ctx
            .map(counts.chunk_by(|a, b| a == b), inverse)
            .into_iter()
            .collect();

        // Row i holds the passive chains' values at point i, first before the product and then after it.
        let mut values = Mat::zeros(field, most, passive.len() * slot);
        ctx.map(
            values
                .view_mut()
                .col_bands(slot)
                .zip(passive.iter().zip(&counts)),
            |((_, mut out), (&j, &count))| {
                let (out, chain) = (
                    out.block_mut(..count, ..m),
                    self.matrix.block(spans[j].clone(), ..m),
                );
                product_into(
                    field,
                    out,
                    Update::Set,
                    powers.block(..count, ..chain.rows()),
                    chain,
                    &single,
                );
            },
        );
        ctx.map(values.view_mut().into_rows().enumerate(), |(point, row)| {
            let mut u = inner
                .matrix
                .view()
                .select_rows((0..m).map(|r| kept_rows + r * (steps + 1)));
            for (r, out) in u.view_mut().into_rows().enumerate() {
                (1..=steps).for_each(|k| {
                    axpy(
                        field,
                        out,
                        powers[(point, k)],
                        inner.matrix.row(kept_rows + r * (steps + 1) + k),
                        ctx,
                    )
                });
            }
            let first = counts.partition_point(|&count| count <= point);
            let mut chains =
                MatMut::from_slice(passive.len() - first, slot, &mut row[first * slot..]);
            let product = dense_la::product(field, chains.view().block(.., ..m), u.view(), &single);
            chains.block_mut(.., ..cols).copy_from(product.view());
        });

        let rows = kept_rows
            + passive
                .iter()
                .map(|&j| spans[j].len() + steps)
                .sum::<usize>();
        let mut storage = self.storage(rows * cols);
        let (mut top, rest) = MatMut::from_slice(rows, cols, &mut storage).split_rows(kept_rows);
        top.copy_from(inner.matrix.block(..kept_rows, ..));
        ctx.map(
            bands(rest, passive.iter().map(|&j| spans[j].len() + steps)).enumerate(),
            |(i, mut band)| {
                let inverse = inverses[&counts[i]].block(..band.rows(), ..);
                product_into(
                    field,
                    band.view_mut(),
                    Update::Set,
                    inverse,
                    values.block(..counts[i], i * slot..i * slot + cols),
                    &single,
                );
                // U gives only what is added to the carried elements.
                for (out, before) in band.into_rows().zip(
                    self.matrix
                        .block(spans[passive[i]].clone(), m..)
                        .iter_rows(),
                ) {
                    update(field, &mut out[inner.relations..], Update::Add, before, ctx);
                }
            },
        );
        self.lengths = inner.lengths[..kept]
            .iter()
            .copied()
            .chain(passive.iter().map(|&j| self.lengths[j] + steps))
            .collect();
        self.failures = inner.failures[..kept]
            .iter()
            .copied()
            .chain(passive.iter().map(|&j| self.failures[j]))
            .collect();
        self.replace(Mat::from_vec(rows, cols, storage), inner.relations);
        Ok(true)
    }
}
