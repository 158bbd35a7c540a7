//! Trading many short chains for fewer, longer ones, after Pernet and Storjohann's shifted forms.
//!
//! m relations tie together the monomials μ, …, μy^e of m chains; μy^e is the chain's top. Each [step](super::step) or
//! [leap](super::leap) replaces them by fewer relations, on fewer chains.

use std::ops::Range;

use dense_la::{Context, Error, Kernel, Mat, MatRef};

use super::sequences::{self, Shape};
use crate::chains::Chains;

/// Below this dimension steps cost next to nothing, and all possible ones are taken.
const ALWAYS_BELOW: usize = 128;
/// Coordinates that are transposed together.
const BAND: usize = 240;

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
        let columns: Vec<&[F::Elem]> = chains
            .tails
            .iter()
            .map(|tail| &tail[..])
            .chain(elements.iter_rows())
            .collect();
        let (rows, cols) = (elements.cols() + m, columns.len());
        ctx.check_memory(3.5 * (rows * size_of::<F::Elem>()) as f64 * cols as f64)?;
        let mut matrix = Mat::zeros(field, rows, cols);
        let (mut by_coordinate, mut all) = (
            Vec::with_capacity(elements.cols()),
            matrix.view_mut().into_rows(),
        );
        for (j, chain) in chains.coordinates.iter().enumerate() {
            by_coordinate.extend(chain.iter().copied().zip(&mut all));
            all.next().expect("each chain has a top")[j] = field.neg(field.one());
        }
        by_coordinate.sort_unstable_by_key(|&(coordinate, _)| coordinate);
        ctx.map(
            by_coordinate.chunks_mut(BAND).enumerate(),
            |(part, rows)| {
                // Sixteen columns share a cache line of each row.
                let mut block = vec![[field.zero(); BAND]; columns.len().min(16)];
                for (left, columns) in (0..).step_by(block.len()).zip(columns.chunks(block.len())) {
                    for (copy, column) in block.iter_mut().zip(columns) {
                        let entries = &column
                            [column.len().min(BAND * part)..column.len().min(BAND * (part + 1))];
                        copy[..entries.len()].copy_from_slice(entries);
                        copy[entries.len()..].fill(field.zero());
                    }
                    for (i, (_, row)) in (0..BAND).zip(rows.iter_mut()) {
                        row[left..]
                            .iter_mut()
                            .zip(&block[..columns.len()])
                            .for_each(|(entry, copy)| *entry = copy[i]);
                    }
                }
            },
        );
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
            let (dimension, carried) = (self.matrix.rows() - m, self.elements());
            let unrolling = |chains: usize| {
                let lengths: Vec<usize> = (0..chains)
                    .map(|j| (dimension * (chains + j)).div_ceil(3 * chains * chains / 2))
                    .collect();
                sequences::cycles(
                    self.field,
                    Shape {
                        lengths: &lengths,
                        elements: carried,
                        forms,
                        terms,
                    },
                )
            };
            let always = dimension < ALWAYS_BELOW;
            let pays = |solved: usize, cost: f64| {
                solved > 0 && (always || unrolling(m) - unrolling(m - solved) > cost)
            };
            let leap = (!self.normalised).then(|| self.plan_leap()).flatten();
            if let Some(leap) =
                leap.filter(|leap| (always || leap.ratio < 0.95) && pays(leap.solved, leap.cycles))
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
        let cols = relations + self.elements();
        ((relations + Self::HANDLING) * cols) as f64
            * (rows + 2 * relations) as f64
            * self.field.cycles_per_product()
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

    /// Whether the short chains depend on each other so much that no step was taken.
    pub(super) fn is_stuck(&self) -> bool {
        self.normalised && self.failures.iter().any(|&count| count > 0)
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
        self.by_length()
            .iter()
            .map(|&j| self.matrix.block(spans[j].clone(), ..))
            .collect()
    }

    /// For each monomial but the tops, its coefficient in each chain's tail and in each element. The chains come by
    /// increasing length.
    pub(super) fn tails(&self, ctx: &Context) -> Result<Mat<F::Elem>, Error> {
        let (m, chains) = (self.relations, self.sorted_chains());
        let below_tops = chains
            .iter()
            .flat_map(|chain| chain.iter_rows().take(chain.rows() - 1));
        let mut coefficients = Mat::from_rows(self.matrix.cols(), below_tops);
        let tails = if self.normalised {
            coefficients.view().select_cols(self.by_length())
        } else {
            let tops = Mat::from_fn(m, m, |i, j| {
                self.field.neg(chains[i].row(chains[i].rows() - 1)[j])
            });
            let inverse = dense_la::inverse(self.field, tops.view(), ctx)?;
            dense_la::product(self.field, coefficients.block(.., ..m), inverse.view(), ctx)
        };
        coefficients
            .view_mut()
            .block_mut(.., ..m)
            .copy_from(tails.view());
        Ok(coefficients)
    }

    /// The rows of each chain.
    pub(super) fn spans(&self) -> Vec<Range<usize>> {
        self.lengths
            .iter()
            .scan(0, |end, length| {
                Some(std::mem::replace(end, *end + length + 1)..*end)
            })
            .collect()
    }
}
