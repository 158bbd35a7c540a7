//! Normal forms of border monomials, without the structural assumption.
//!
//! A border monomial that is no minimal generator is x·m for a smaller border monomial m, so its normal form is that of m
//! times rows of x's matrix, all of which belong to smaller monomials. Monomials are taken in increasing batches; where
//! one needs another of its batch, a triangular system settles it.

use bitvec::vec::BitVec;
use dense_la::{Context, Error, Kernel, Mat, MatMut, MatRef, Side, Triangle, Update};
use monomial::Place;

use super::{Form, Quotient};

const BATCH: usize = 384;
/// Rows that a thread takes at a time.
const ROWS: usize = 16;
/// Rows of a multiplication matrix that are copied side by side for one product.
const BAND: usize = 256;

#[derive(Clone, Debug)]
pub(super) struct Table<T> {
    forms: Vec<Option<Form<T>>>,
    entries: usize,
}

impl<T: Copy + PartialEq> Table<T> {
    pub(super) fn new(size: usize) -> Self {
        Self {
            forms: vec![None; size],
            entries: 0,
        }
    }

    pub(super) fn get(&self, index: usize) -> Option<&Form<T>> {
        self.forms[index].as_ref()
    }

    pub(super) fn store(&mut self, field: &impl Kernel<Elem = T>, index: usize, form: &[T]) {
        self.insert(index, trimmed(field, form));
    }

    fn insert(&mut self, index: usize, form: Form<T>) {
        self.entries += form.len();
        self.forms[index] = Some(form);
    }
}

fn trimmed<F: Kernel>(field: &F, form: &[F::Elem]) -> Form<F::Elem> {
    form[..form
        .iter()
        .rposition(|&c| !field.is_zero(c))
        .map_or(0, |last| last + 1)]
        .into()
}

/// A border monomial as a variable times a smaller one.
#[derive(Clone, Copy)]
struct Step {
    index: usize,
    variable: usize,
    parent: usize,
}

impl<F: Kernel> Quotient<F> {
    /// The normal forms of these border monomials.
    pub(crate) fn forms(
        &self,
        wanted: &[usize],
        ctx: &Context,
    ) -> Result<Vec<Form<F::Elem>>, Error> {
        if let Some(known) = {
            let table = self.table();
            wanted
                .iter()
                .map(|&index| table.get(index).cloned())
                .collect()
        } {
            return Ok(known);
        }
        // The lock is not held while other threads work, so concurrent callers may at worst repeat each other.
        let mut table = self.table().clone();
        let rules: Vec<usize> = wanted
            .iter()
            .copied()
            .filter(|&index| table.get(index).is_none() && self.staircase.is_generator(index))
            .collect();
        ctx.check_memory(
            ((table.entries
                + rules
                    .iter()
                    .map(|&index| self.rule_length(index))
                    .sum::<usize>())
                * size_of::<F::Elem>()) as f64,
        )?;
        let expanded = ctx.map(rules.chunks(32), |part| {
            part.iter()
                .map(|&index| self.expand(index))
                .collect::<Vec<_>>()
        });
        rules
            .iter()
            .zip(expanded.into_iter().flatten())
            .for_each(|(&index, form)| table.insert(index, form));
        let steps = self.plan(&mut table, wanted, ctx)?;
        let mut rest = &steps[..];
        while !rest.is_empty() {
            ctx.checkpoint("normal forms", 1.0 - rest.len() as f64 / steps.len() as f64)?;
            let batch;
            (batch, rest) = rest.split_at(
                rest.iter()
                    .take(BATCH)
                    .take_while(|step| table.get(step.parent).is_some())
                    .count(),
            );
            self.solve_batch(&mut table, batch, ctx)?;
        }
        let forms = wanted
            .iter()
            .filter_map(|&index| table.get(index).cloned())
            .collect();
        *self.table() = table;
        Ok(forms)
    }

    /// `vectors` times a variable, computing only the rows of its matrix that they reach.
    pub(super) fn times(
        &self,
        variable: usize,
        vectors: MatRef<'_, F::Elem>,
        ctx: &Context,
    ) -> Result<Mat<F::Elem>, Error> {
        let field = self.field();
        let reached = self.exits[variable]
            .iter()
            .filter(|&&(i, _)| vectors.iter_rows().any(|vector| !field.is_zero(vector[i])));
        let (columns, wanted): (Vec<usize>, Vec<usize>) = reached.copied().unzip();
        let mut images = Mat::zeros(field, vectors.rows(), self.dimension());
        images
            .view_mut()
            .into_rows()
            .zip(vectors.iter_rows())
            .for_each(|(image, vector)| self.shift(variable, vector, image));
        self.add_combinations(
            images.view_mut(),
            vectors.select_cols(columns.iter().copied()).view(),
            &self.forms(&wanted, ctx)?,
            ctx,
        );
        Ok(images)
    }

    /// Writes the part of `vector` times a variable that stays in the staircase.
    fn shift(&self, variable: usize, vector: &[F::Elem], image: &mut [F::Elem]) {
        for (i, &entry) in vector.iter().enumerate() {
            if let Place::Inside(j) = self.staircase.times(i, variable) {
                image[j] = entry;
            }
        }
    }

    /// `sums += coefficients · forms`. Neighbouring forms have similar lengths, so bands of them skip most zeros.
    pub(super) fn add_combinations(
        &self,
        mut sums: MatMut<'_, F::Elem>,
        coefficients: MatRef<'_, F::Elem>,
        forms: &[Form<F::Elem>],
        ctx: &Context,
    ) {
        /// Columns copied at once, so that the copy stays in cache.
        const STRIP: usize = 512;
        let (field, single) = (self.field(), ctx.clone().with_threads(1));
        let width = forms.iter().map(|form| form.len()).max().unwrap_or(0);
        let strip = |(left, mut sums): (usize, MatMut<'_, F::Elem>)| {
            let (right, first) = (
                left + sums.cols(),
                forms.iter().take_while(|form| form.len() <= left).count(),
            );
            let (mut block, bands) = (Vec::new(), (forms.len() - first).div_ceil(BAND));
            let height = (forms.len() - first).div_ceil(bands.max(1)).max(1);
            for (top, band) in (first..).step_by(height).zip(forms[first..].chunks(height)) {
                block.clear();
                for (i, form) in band.iter().enumerate() {
                    block.extend_from_slice(&form[left.min(form.len())..right.min(form.len())]);
                    block.resize((i + 1) * sums.cols(), field.zero());
                }
                let (factors, block) = (
                    coefficients.block(.., top..top + band.len()),
                    MatRef::from_slice(band.len(), sums.cols(), &block),
                );
                dense_la::product_into(
                    field,
                    sums.view_mut(),
                    Update::Add,
                    factors,
                    block,
                    &single,
                );
            }
        };
        let threads = if coefficients.rows() * forms.len() * width * size_of::<F::Elem>() >= 1 << 21
        {
            ctx
        } else {
            &single
        };
        threads.map(sums.block_mut(.., ..width).col_bands(STRIP), strip);
    }

    /// Expands the minimal generators that `wanted` may need, and lists the other monomials it may need, increasing.
    fn plan(
        &self,
        table: &mut Table<F::Elem>,
        wanted: &[usize],
        ctx: &Context,
    ) -> Result<Vec<Step>, Error> {
        let (border, mut ranks) = (self.staircase.border(), vec![0; self.exits.len()]);
        self.basis
            .order
            .ranking()
            .into_iter()
            .rev()
            .enumerate()
            .for_each(|(rank, variable)| ranks[variable] = rank);
        let (mut needed, mut scanned, mut steps) = (
            BitVec::<usize>::repeat(false, border.len()),
            vec![0; ranks.len()],
            Vec::new(),
        );
        wanted.iter().for_each(|&index| needed.set(index, true));
        let known_length = |table: &mut Table<F::Elem>, index: usize| {
            if table.get(index).is_none() && self.staircase.is_generator(index) {
                table.insert(index, self.expand(index));
                ctx.check_memory((table.entries * size_of::<F::Elem>()) as f64)?;
            }
            Ok::<_, Error>(table.get(index).map(|form| form.len()))
        };
        let mut end = border.len();
        while let Some(index) = needed[..end].last_one() {
            end = index;
            if known_length(table, index)?.is_some() {
                continue;
            }
            // The smallest variable has the fewest dense rows, and its matrix is the one most often needed anyway.
            let mut variables: Vec<usize> = border[index]
                .powers()
                .map(|(variable, _)| variable)
                .collect();
            variables.sort_by_key(|&variable| ranks[variable]);
            let step = variables.into_iter().find_map(|variable| {
                match self.staircase.place(&border[index].over(variable)?)? {
                    Place::Border(parent) => Some(Step {
                        index,
                        variable,
                        parent,
                    }),
                    Place::Inside(_) => None,
                }
            });
            let step = step.expect(
                "a border monomial that is no minimal generator has a divisor in the border",
            );
            let length =
                known_length(table, step.parent)?.unwrap_or_else(|| self.count_below(step.parent));
            while let Some(&(_, product)) = self.exits[step.variable]
                .get(scanned[step.variable])
                .filter(|exit| exit.0 < length)
            {
                needed.set(product, true);
                scanned[step.variable] += 1;
            }
            needed.set(step.parent, true);
            steps.push(step);
        }
        steps.reverse();
        Ok(steps)
    }

    /// How many staircase monomials are smaller than a border monomial.
    fn count_below(&self, index: usize) -> usize {
        self.monomial_basis().partition_point(|m| {
            self.basis
                .order
                .compare(m, &self.staircase.border()[index])
                .is_lt()
        })
    }

    fn solve_batch(
        &self,
        table: &mut Table<F::Elem>,
        batch: &[Step],
        ctx: &Context,
    ) -> Result<(), Error> {
        let field = self.field();
        let parent = |i: usize| table.get(batch[i].parent).map_or(&[][..], |form| form);
        let width = (0..batch.len())
            .rfind(|&i| !parent(i).is_empty())
            .map_or(0, |last| self.count_below(batch[last].index));
        ctx.check_memory(
            ((table.entries + 3 * batch.len() * width) * size_of::<F::Elem>()) as f64,
        )?;
        let (mut forms, mut system) = (
            Mat::zeros(field, batch.len(), width),
            Mat::identity(field, batch.len()),
        );
        let mut by_variable: Vec<usize> = (0..batch.len())
            .filter(|&i| !parent(i).is_empty())
            .collect();
        by_variable.sort_by_key(|&i| batch[i].variable);
        let mut coupled = false;
        for members in by_variable.chunk_by(|&i, &j| batch[i].variable == batch[j].variable) {
            let (variable, longest) = (
                batch[members[0]].variable,
                members.iter().map(|&i| parent(i).len()).max().unwrap_or(0),
            );
            let (mut columns, mut known, mut unknown) = (Vec::new(), Vec::new(), Vec::new());
            for &(column, product) in self.exits[variable]
                .iter()
                .take_while(|exit| exit.0 < longest)
            {
                if let Some(form) = table.get(product) {
                    columns.push(column);
                    known.push(form.clone());
                } else if let Ok(j) = batch.binary_search_by_key(&product, |step| step.index) {
                    unknown.push((column, j));
                }
            }
            // Most batches have one variable, and are computed where they lie.
            let mut apart =
                (members.len() < batch.len()).then(|| Mat::zeros(field, members.len(), width));
            let (images, mut coefficients) = (
                apart.as_mut().unwrap_or(&mut forms),
                Mat::zeros(field, members.len(), columns.len()),
            );
            let bands = images
                .view_mut()
                .row_bands(ROWS)
                .zip(coefficients.view_mut().row_bands(ROWS));
            ctx.map(bands, |((top, images), (_, coefficients))| {
                for ((image, row), &i) in images
                    .into_rows()
                    .zip(coefficients.into_rows())
                    .zip(&members[top..])
                {
                    let parent = parent(i);
                    self.shift(variable, parent, image);
                    row.iter_mut()
                        .zip(columns.iter().map_while(|&j| parent.get(j)))
                        .for_each(|(out, &c)| *out = c);
                }
            });
            for &i in members {
                let (parent, row) = (parent(i), system.row_mut(i));
                let entries = unknown
                    .iter()
                    .map_while(|&(column, j)| Some((*parent.get(column)?, j)));
                entries
                    .filter(|&(c, _)| !field.is_zero(c))
                    .for_each(|(c, j)| (row[j], coupled) = (field.neg(c), true));
            }
            self.add_combinations(images.view_mut(), coefficients.view(), &known, ctx);
            for (&i, image) in members
                .iter()
                .zip(apart.iter().flat_map(|images| images.view().iter_rows()))
            {
                forms.row_mut(i).copy_from_slice(image);
            }
        }
        if coupled {
            let (single, strip) = (
                ctx.clone().with_threads(1),
                width.div_ceil(ctx.threads()).max(256),
            );
            let solve = |(_, forms)| {
                dense_la::solve_triangular(
                    field,
                    Side::Left,
                    Triangle::Lower,
                    system.view(),
                    forms,
                    &single,
                )
            };
            ctx.map(forms.view_mut().col_bands(strip), solve)
                .into_iter()
                .collect::<Result<(), _>>()?;
        }
        let forms = ctx.map(forms.view().iter_rows(), |form| trimmed(field, form));
        batch
            .iter()
            .zip(forms)
            .for_each(|(step, form)| table.insert(step.index, form));
        Ok(())
    }
}
