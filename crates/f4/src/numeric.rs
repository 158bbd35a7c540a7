//! The side of F4 that knows the field: the families' coefficients, and the echelon forms.
//!
//! Most sources reduce to zero, so a large matrix is reduced through random combinations of them, until the last z in a
//! row add nothing to the span (Monagan and Pearce, "An algorithm for splitting polynomial systems based on F4", 2017).
//! While the span lacks a source, a combination with weights from a set of size 2^b falls in it with probability at most
//! 2^-b. The span passes through at most n ranks for n sources, so it ends too small with probability below n·2^(-bz).

use dense_la::{Context, Echelon, Kernel, Mat, MatMut};
use ff::Sampler;

use crate::{
    Coefficients, Error,
    algebra::{Algebra, Method, Reduced},
    engine::{self, Engine, Load},
    families::{Cut, Member, Pattern},
    matrix::Matrix,
};

/// Rows given to the dense elimination at once, where their number is known: enough for its products to be efficient.
const DENSE_BATCH: usize = 256;

/// Where their number is not known, a batch is at most this fraction of the rank so far, which bounds the waste.
const GROWTH_DIVISOR: usize = 8;

pub(crate) struct Numeric<'a, F: Kernel> {
    field: &'a F,
    engine: Box<dyn Engine<F::Elem> + 'a>,
    families: Vec<Mat<F::Elem>>,
    /// Whether the engine has each family.
    packed: Vec<bool>,
    /// The result of the last reduction.
    held: Mat<F::Elem>,
    seeds: Sampler,
    /// What the observer is told.
    phase: String,
    ctx: &'a Context,
}

impl<'a, F: Kernel> Numeric<'a, F> {
    pub(crate) fn new(field: &'a F, equations: &[Vec<F::Elem>], ctx: &'a Context) -> Self {
        Self {
            field,
            engine: engine::choose(field, ctx),
            families: equations
                .iter()
                .map(|row| Mat::from_vec(1, row.len(), row.clone()))
                .collect(),
            packed: Vec::new(),
            held: Mat::zeros(field, 0, 0),
            seeds: Sampler::new(0),
            phase: String::new(),
            ctx,
        }
    }

    /// The coefficients of the monic elements with these tails, by decreasing monomial.
    pub(crate) fn coefficients(self, tails: &[Member]) -> Result<Coefficients<F::Elem>, Error> {
        self.check_room(tails.iter().map(|tail| tail.length as usize + 1).sum())?;
        drop(self.engine);
        let element = |tail: &Member| {
            let row =
                &self.families[tail.family as usize].row(tail.row as usize)[..tail.length as usize];
            std::iter::once(self.field.one())
                .chain(row.iter().rev().copied())
                .collect()
        };
        Ok(tails.iter().map(element).collect())
    }

    fn check_room(&self, elements: usize) -> Result<(), Error> {
        Ok(self
            .ctx
            .check_memory(elements as f64 * size_of::<F::Elem>() as f64)?)
    }

    /// Hands the engine the families that `matrix` needs.
    fn prepare(&mut self, matrix: &Matrix) -> Result<(), Error> {
        self.packed.resize(self.families.len(), false);
        for row in matrix.sources.iter().chain(&matrix.pivots) {
            let family = matrix.multiples[row.multiple as usize].family as usize;
            if !std::mem::replace(&mut self.packed[family], true) {
                self.engine.pack(family, self.families[family].view())?;
            }
        }
        self.engine.admit(matrix)
    }

    /// Fills `out` with the remainders of the sources from `first` on, or else of random combinations of all.
    fn fill(&mut self, matrix: &Matrix, first: Option<usize>, out: MatMut<'_, F::Elem>) {
        let height = self.engine.lanes().height(out.rows(), self.ctx.threads());
        let load = |top| match first {
            Some(first) => Load::Sources { first: first + top },
            None => Load::Random {
                seed: self.seeds.word(),
            },
        };
        let loads: Vec<Load> = (0..out.rows()).step_by(height).map(load).collect();
        self.ctx
            .map(out.row_bands(height).zip(loads), |((_, band), load)| {
                self.engine.reduce(matrix, load, band)
            });
    }

    /// The rows of one pass on every thread.
    fn round(&self) -> usize {
        self.engine.lanes().most * self.ctx.threads()
    }

    fn remainders(&mut self, matrix: &Matrix) -> Result<Mat<F::Elem>, Error> {
        let count = matrix.sources.len();
        self.check_room(count * matrix.free.len())?;
        let mut rows = Mat::zeros(self.field, count, matrix.free.len());
        for (first, band) in rows.view_mut().row_bands(self.round()) {
            self.ctx
                .checkpoint(&self.phase, first as f64 / count as f64)?;
            self.fill(matrix, Some(first), band);
        }
        Ok(rows)
    }

    /// Adds `count` more remainders to `echelon`: of the next sources, or of random combinations.
    fn extend(
        &mut self,
        echelon: &mut Echelon<F>,
        matrix: &Matrix,
        count: usize,
        random: bool,
    ) -> Result<(), Error> {
        // The elimination copies the batch, and its factors grow by as much and may move.
        self.check_room((3 * count + echelon.rank()) * matrix.free.len())?;
        let mut rows = Mat::zeros(self.field, count, matrix.free.len());
        for (top, band) in rows.view_mut().row_bands(self.round()) {
            let first = echelon.rows_seen() + top;
            self.ctx
                .checkpoint(&self.phase, first as f64 / matrix.sources.len() as f64)?;
            self.fill(matrix, (!random).then_some(first), band);
        }
        echelon.extend(rows.view(), self.ctx);
        Ok(())
    }

    fn echelon(&mut self, matrix: &Matrix, security: Option<u32>) -> Result<Echelon<F>, Error> {
        let sources = matrix.sources.len();
        let most_rank = sources.min(matrix.free.len());
        let mut echelon = Echelon::new(
            self.field,
            Mat::zeros(self.field, 0, matrix.free.len()).view(),
            self.ctx,
        );

        let bits = security.map(|security| f64::from(security) + (sources as f64).log2());
        let zeros_needed = bits.map(|bits| (bits / self.engine.random_bits()).ceil() as usize);
        let Some(zeros_needed) =
            zeros_needed.filter(|&zeros| sources > zeros + self.engine.lanes().most)
        else {
            while echelon.rows_seen() < sources && echelon.rank() < most_rank {
                let count = DENSE_BATCH
                    .next_multiple_of(self.round())
                    .min(sources - echelon.rows_seen());
                self.extend(&mut echelon, matrix, count, false)?;
            }
            return Ok(echelon);
        };

        loop {
            let useful = echelon.row_rank_profile().last().map_or(0, |last| last + 1);
            let zeros = echelon.rows_seen() - useful;
            if zeros >= zeros_needed || echelon.rank() == most_rank {
                return Ok(echelon);
            }
            let count = match zeros {
                0 => (echelon.rank() / GROWTH_DIVISOR / self.round()).max(1) * self.round(),
                _ => (zeros_needed - zeros).next_multiple_of(self.engine.lanes().step),
            };
            self.extend(&mut echelon, matrix, count, true)?;
        }
    }
}

impl<F: Kernel> Algebra for Numeric<'_, F> {
    fn reduce(&mut self, matrix: &Matrix, method: Method, phase: &str) -> Result<Reduced, Error> {
        phase.clone_into(&mut self.phase);
        self.ctx.checkpoint(&self.phase, 0.0)?;
        self.prepare(matrix)?;
        let echelon = match method {
            Method::Exact => self.echelon(matrix, None)?,
            Method::Random { security } => self.echelon(matrix, Some(security))?,
            Method::Remainders => {
                self.held = self.remainders(matrix)?;
                return Ok(Reduced::default());
            }
        };

        self.check_room(2 * echelon.rank() * matrix.free.len())?;
        self.held = echelon.reduced_rows(self.ctx);
        let leads = echelon.column_rank_profile();
        for (i, &lead) in leads.iter().enumerate() {
            self.held.row_mut(i)[lead] = self.field.zero();
        }
        Ok(Reduced {
            leads: leads.into_iter().map(|lead| lead as u32).collect(),
            independent: echelon.row_rank_profile().to_vec(),
        })
    }

    fn patterns(&self) -> Vec<Pattern> {
        let zero = self.field.zero();
        self.held
            .view()
            .iter_rows()
            .map(|row| Pattern::new(row, |&entry| entry != zero))
            .collect()
    }

    fn keep(&mut self, cuts: &[Cut]) -> Result<bool, Error> {
        self.check_room(
            cuts.iter()
                .map(|cut| cut.rows.len() * cut.columns.len())
                .sum(),
        )?;
        let held = std::mem::replace(&mut self.held, Mat::zeros(self.field, 0, 0));
        let zero = self.field.zero();
        let count_terms =
            |entries: &[F::Elem]| entries.iter().filter(|&&entry| entry != zero).count();

        let mut kept = 0;
        for cut in cuts {
            let mut family = Mat::zeros(self.field, cut.rows.len(), cut.columns.len());
            for (i, (&row, &length)) in cut.rows.iter().zip(&cut.lengths).enumerate() {
                let source = held.row(row as usize);
                let target = &mut family.row_mut(i)[..length as usize];
                target
                    .iter_mut()
                    .zip(&cut.columns)
                    .for_each(|(entry, &column)| *entry = source[column as usize]);
                kept += count_terms(target);
            }
            self.families.push(family);
        }
        Ok(kept == count_terms(held.as_slice()))
    }
}
