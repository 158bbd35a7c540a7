//! Normal forms of border monomials, without the structural assumption.
//!
//! A border monomial that is no minimal generator is x·m for a smaller border monomial m, so its normal form is that of m
//! times rows of x's matrix, all of which belong to smaller monomials. Monomials are taken in increasing batches; where
//! one needs another of its batch, a triangular system settles it.

use std::hash::{Hash, Hasher};

use bitvec::vec::BitVec;
use dense_la::{Context, Error, Kernel, Mat, MatMut, MatRef, Side, Triangle, Update};
use monomial::{Place, SortByPosition};

use super::{
    Quotient,
    chance::seed_of,
    shift::Shift,
    store::{Form, Table, trimmed},
};

/// The most monomials in a batch: enough for the kernels, while its triangular system stays cheap.
const BATCH: usize = 384;
/// Rows that a thread takes at a time.
const ROWS: usize = 16;
/// Rows of a multiplication matrix that are copied side by side for one product.
const BAND: usize = 256;
/// Columns that are copied at once, so that the copy stays in cache.
const STRIP: usize = 512;
/// A product on fewer bytes than this, counted for each of its rows, is not shared among threads.
const PARALLEL_FROM: usize = 1 << 21;

/// Fewer entries than this are found again sooner than they are read back.
const SAVED_FROM: usize = 1 << 16;

/// All that the normal forms depend on, as the key of saved work.
struct Identity<'a, F: Kernel>(&'a Quotient<F>);

impl<F: Kernel> Hash for Identity<'_, F> {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        let Self(quotient) = self;
        quotient.staircase.monomials().hash(hasher);
        quotient.staircase.border().hash(hasher);
        quotient.basis.elements.support.hash(hasher);
        seed_of(&quotient.basis).hash(hasher);
    }
}

/// A border monomial as a variable times a smaller one.
#[derive(Clone, Copy)]
struct Step {
    index: usize,
    variable: usize,
    parent: usize,
}

/// The normal forms of a batch, before those that need each other are settled.
struct Batch<'a, T> {
    steps: &'a [Step],
    forms: Mat<T>,
    /// The unit lower triangular matrix whose product with the true forms gives `forms`.
    system: Mat<T>,
    is_coupled: bool,
}

impl<F: Kernel> Quotient<F> {
    /// The normal forms of these border monomials.
    pub(crate) fn forms(
        &self,
        wanted: &[usize],
        ctx: &Context,
    ) -> Result<Vec<Form<F::Elem>>, Error> {
        let look_up = |table: &Table<F::Elem>| -> Option<Vec<_>> {
            wanted.iter().map(|&index| table[index].clone()).collect()
        };
        if let Some(known) = look_up(&self.table()) {
            return Ok(known);
        }

        // The lock is not held while other threads work, so concurrent callers may at worst repeat each other.
        let mut table = self.table().clone();
        self.expand_all(&mut table, wanted.iter().copied(), ctx)?;
        let ranks = self.ranks();
        self.find_shifts(&mut table, wanted, &ranks, ctx)?;
        let mut steps = self.plan(&mut table, wanted, &ranks, ctx)?;

        let field = self.field();
        let is_long = steps.len() * self.dimension() >= SAVED_FROM;
        let journal = is_long.then(|| ctx.journal("normal forms", &(Identity(self), wanted)));
        if let Some(journal) = &journal {
            for (index, form) in
                journal.load(|reader| Some((reader.size()?, reader.elements(field)?)))
            {
                table[index] = Some(form.into());
            }
            steps.retain(|step| table[step.index].is_none());
        }
        let mut done = 0;
        while done < steps.len() {
            ctx.checkpoint("normal forms", done as f64 / steps.len() as f64)?;
            let next = steps[done..].iter().take(BATCH);
            let ready = next.take_while(|step| table[step.parent].is_some()).count();
            let batch = &steps[done..][..ready];
            self.solve_batch(&mut table, batch, ctx)?;
            if let Some(journal) = &journal {
                for step in batch {
                    journal.add(|writer| {
                        writer.size(step.index);
                        writer.elements(field, table[step.index].as_deref().unwrap_or_default());
                    });
                }
            }
            done += ready;
        }
        let forms = look_up(&table).expect("the plan covers what is wanted");
        *self.table() = table;
        Ok(forms)
    }

    /// `sums += coefficients · forms`. Neighbouring forms have similar lengths, so bands of them skip most zeros.
    pub(super) fn add_combinations(
        &self,
        mut sums: MatMut<'_, F::Elem>,
        coefficients: MatRef<'_, F::Elem>,
        forms: &[Form<F::Elem>],
        ctx: &Context,
    ) {
        let field = self.field();
        let single = ctx.clone().with_threads(1);
        let strip = |(left, mut sums): (usize, MatMut<'_, F::Elem>)| {
            let right = left + sums.cols();
            let first = forms.iter().take_while(|form| form.len() <= left).count();
            let bands = (forms.len() - first).div_ceil(BAND).max(1);
            let height = (forms.len() - first).div_ceil(bands).max(1);
            let mut block = Vec::with_capacity(height * sums.cols());
            for (top, band) in (first..).step_by(height).zip(forms[first..].chunks(height)) {
                block.clear();
                for (i, form) in band.iter().enumerate() {
                    block.extend_from_slice(&form[left.min(form.len())..right.min(form.len())]);
                    block.resize((i + 1) * sums.cols(), field.zero());
                }
                let factors = coefficients.block(.., top..top + band.len());
                let block = MatRef::from_slice(band.len(), sums.cols(), &block);
                let sums = sums.view_mut();
                dense_la::product_into(field, sums, Update::Add, factors, block, &single);
            }
        };
        let width = forms.iter().map(|form| form.len()).max().unwrap_or(0);
        let work = coefficients.rows() * forms.len() * width * size_of::<F::Elem>();
        let threads = if work >= PARALLEL_FROM { ctx } else { &single };
        threads.map(sums.block_mut(.., ..width).col_bands(STRIP), strip);
    }

    /// Enters the minimal generators among `indices`.
    fn expand_all(
        &self,
        table: &mut Table<F::Elem>,
        indices: impl Iterator<Item = usize>,
        ctx: &Context,
    ) -> Result<(), Error> {
        let mut missing: Vec<usize> = indices
            .filter(|&index| table[index].is_none() && self.staircase.is_generator(index))
            .collect();
        missing.sort_unstable();
        missing.dedup();
        let entries: usize = missing.iter().map(|&index| self.rule_length(index)).sum();
        ctx.check_memory(entries as f64 * size_of::<F::Elem>() as f64)?;
        let expand = |part: &[usize]| -> Vec<_> { part.iter().map(|&i| self.expand(i)).collect() };
        let forms = ctx.map(missing.chunks(2 * ROWS), expand);
        for (&index, form) in missing.iter().zip(forms.into_iter().flatten()) {
            table[index] = Some(form);
        }
        Ok(())
    }

    /// For each variable, how many are smaller.
    fn ranks(&self) -> Vec<usize> {
        let mut ranks = vec![0; self.variables.len()];
        for (rank, variable) in self.basis.order.ranking().into_iter().rev().enumerate() {
            ranks[variable] = rank;
        }
        ranks
    }

    /// The step to a border monomial that is no minimal generator. It takes the smallest variable that will do, whose matrix
    /// has the fewest dense rows and is the one most often needed anyway.
    fn step_to(&self, index: usize, ranks: &[usize]) -> Step {
        let monomial = &self.staircase.border()[index];
        let mut variables: Vec<usize> = monomial.powers().map(|(variable, _)| variable).collect();
        variables.arrange_by_key(|&variable| ranks[variable]);
        let step = |variable| match self.staircase.place(&monomial.over(variable)?)? {
            Place::Border(parent) => Some(Step {
                index,
                variable,
                parent,
            }),
            Place::Inside(_) => None,
        };
        let step = variables.into_iter().find_map(step);
        step.expect("a border monomial that is no minimal generator has a divisor in the border")
    }

    /// Enters the `wanted` forms that are a rule times a monomial with no term leaving the staircase, as are the multiples of
    /// a rule in one variable. They need no other rows, which the plan cannot know from their lengths.
    fn find_shifts(
        &self,
        table: &mut Table<F::Elem>,
        wanted: &[usize],
        ranks: &[usize],
        ctx: &Context,
    ) -> Result<(), Error> {
        let field = self.field();
        let mut seen = BitVec::<usize>::repeat(false, table.len());
        let mut steps = Vec::new();
        for &(mut index) in wanted {
            while table[index].is_none()
                && !self.staircase.is_generator(index)
                && !seen.replace(index, true)
            {
                let step = self.step_to(index, ranks);
                steps.push(step);
                index = step.parent;
            }
        }
        steps.arrange_by_key(|step| step.index);
        self.expand_all(table, steps.iter().map(|step| step.parent), ctx)?;

        for step in steps {
            let Some(parent) = &table[step.parent] else {
                continue;
            };
            let mut leaving = self.exits(step.variable).iter();
            let is_zero = |i: usize| parent.get(i).is_none_or(|&c| field.is_zero(c));
            if leaving.all(|exit| is_zero(exit.inside)) {
                let length = match parent.len() {
                    0 => 0,
                    _ => self.count_below(step.index),
                };
                ctx.check_memory((length * size_of::<F::Elem>()) as f64)?;
                let mut image = vec![field.zero(); length];
                Shift::new(&self.staircase, step.variable, parent.len()).apply(parent, &mut image);
                table[step.index] = Some(trimmed(field, &image));
            }
        }
        Ok(())
    }

    /// Enters the minimal generators that `wanted` may need, and lists the other monomials it may need, increasing.
    fn plan(
        &self,
        table: &mut Table<F::Elem>,
        wanted: &[usize],
        ranks: &[usize],
        ctx: &Context,
    ) -> Result<Vec<Step>, Error> {
        let mut needed = BitVec::<usize>::repeat(false, table.len());
        wanted.iter().for_each(|&index| needed.set(index, true));
        // For each variable, how many of its exits are marked as needed.
        let mut marked = vec![0; ranks.len()];
        let mut steps = Vec::new();
        let mut entries = 0;
        let mut end = table.len();
        while let Some(index) = needed[..end].last_one() {
            end = index;
            if table[index].is_some() || self.staircase.is_generator(index) {
                continue;
            }
            let step = self.step_to(index, ranks);
            let length = match &table[step.parent] {
                Some(form) => form.len(),
                None if self.staircase.is_generator(step.parent) => self.rule_length(step.parent),
                None => self.count_below(step.parent),
            };
            let unmarked = &self.exits(step.variable)[marked[step.variable]..];
            for exit in unmarked.iter().take_while(|exit| exit.inside < length) {
                needed.set(exit.border, true);
                marked[step.variable] += 1;
            }
            needed.set(step.parent, true);
            entries += length;
            steps.push(step);
        }
        steps.reverse();
        self.expand_all(table, needed.iter_ones(), ctx)?;
        // Sparse rules may give shorter forms than this, so only a small part is asked for in advance.
        ctx.check_memory(entries as f64 / 4.0 * size_of::<F::Elem>() as f64)?;
        Ok(steps)
    }

    /// How many staircase monomials are smaller than a border monomial.
    fn count_below(&self, index: usize) -> usize {
        let monomial = &self.staircase.border()[index];
        let is_below = |m: &_| self.basis.order.compare(m, monomial).is_lt();
        self.monomial_basis().partition_point(is_below)
    }

    /// Enters the forms of steps whose parents are known.
    fn solve_batch(
        &self,
        table: &mut Table<F::Elem>,
        steps: &[Step],
        ctx: &Context,
    ) -> Result<(), Error> {
        let field = self.field();
        let has_terms = |&i: &usize| !parent_form(table, &steps[i]).is_empty();
        let mut live: Vec<usize> = (0..steps.len()).filter(has_terms).collect();
        let width = live.last().map_or(0, |&i| self.count_below(steps[i].index));
        ctx.check_memory((3 * steps.len() * width * size_of::<F::Elem>()) as f64)?;
        let mut batch = Batch {
            steps,
            forms: Mat::zeros(field, steps.len(), width),
            system: Mat::identity(field, steps.len()),
            is_coupled: false,
        };
        live.arrange_by_key(|&i| steps[i].variable);
        for members in live.chunk_by(|&i, &j| steps[i].variable == steps[j].variable) {
            self.multiply_parents(table, &mut batch, members, ctx);
        }

        if batch.is_coupled {
            let single = ctx.clone().with_threads(1);
            let strip = width.div_ceil(ctx.threads()).max(BAND);
            let system = batch.system.view();
            let solve = |(_, forms)| {
                dense_la::solve_triangular(
                    field,
                    Side::Left,
                    Triangle::Lower,
                    system,
                    forms,
                    &single,
                )
            };
            for outcome in ctx.map(batch.forms.view_mut().col_bands(strip), solve) {
                outcome?;
            }
        }
        let forms = ctx.map(batch.forms.view().iter_rows(), |form| trimmed(field, form));
        for (step, form) in steps.iter().zip(forms) {
            table[step.index] = Some(form);
        }
        Ok(())
    }

    /// Multiplies the parents of some `members` of the batch by their common variable. What falls on another monomial of the
    /// batch goes to the system.
    fn multiply_parents(
        &self,
        table: &Table<F::Elem>,
        batch: &mut Batch<'_, F::Elem>,
        members: &[usize],
        ctx: &Context,
    ) {
        let field = self.field();
        let steps = batch.steps;
        let variable = steps[members[0]].variable;
        let parent = |i: usize| parent_form(table, &steps[i]);
        let longest = members.iter().map(|&i| parent(i).len()).max().unwrap_or(0);
        let mut columns = Vec::new();
        let mut known = Vec::new();
        let reached = self.exits(variable).iter();
        for exit in reached.take_while(|exit| exit.inside < longest) {
            if let Some(form) = &table[exit.border] {
                columns.push(exit.inside);
                known.push(form.clone());
            } else if let Ok(j) = steps.binary_search_by_key(&exit.border, |step| step.index) {
                for &i in members {
                    if let Some(&c) = parent(i).get(exit.inside).filter(|&&c| !field.is_zero(c)) {
                        batch.system[(i, j)] = field.neg(c);
                        batch.is_coupled = true;
                    }
                }
            }
        }

        // Most batches have one variable, and are computed where they lie.
        let mut apart = (members.len() < steps.len())
            .then(|| Mat::zeros(field, members.len(), batch.forms.cols()));
        let images = apart.as_mut().unwrap_or(&mut batch.forms);
        let mut coefficients = Mat::zeros(field, members.len(), columns.len());
        let shift = Shift::new(&self.staircase, variable, longest);
        let bands = images.view_mut().row_bands(ROWS);
        let bands = bands.zip(coefficients.view_mut().row_bands(ROWS));
        ctx.map(bands, |((top, images), (_, coefficients))| {
            let rows = images.into_rows().zip(coefficients.into_rows());
            for ((image, row), &i) in rows.zip(&members[top..]) {
                let parent = parent(i);
                shift.apply(parent, image);
                let leaving = columns.iter().map_while(|&j| parent.get(j));
                row.iter_mut().zip(leaving).for_each(|(out, &c)| *out = c);
            }
        });
        self.add_combinations(images.view_mut(), coefficients.view(), &known, ctx);
        if let Some(images) = apart {
            for (&i, image) in members.iter().zip(images.view().iter_rows()) {
                batch.forms.row_mut(i).copy_from_slice(image);
            }
        }
    }
}

fn parent_form<'a, T>(table: &'a Table<T>, step: &Step) -> &'a [T] {
    table[step.parent].as_deref().unwrap_or_default()
}
