//! The side of F4 that knows the field: the families' coefficients, and the echelon forms.

use dense_la::{
    Context, Echelon, Kernel, Mat, MatMut,
    checkpoint::{Reader, Writer},
};
use ff::Sampler;

use crate::{
    Coefficients, Error,
    algebra::{Algebra, Method, Reduced},
    combinations::{Batch, Combinations},
    engine::{self, Engine, Load},
    families::{Cut, Member, Pattern},
    matrix::Matrix,
};

/// Rows given to the dense elimination at once, where their number is known: enough for its products to be efficient.
const DENSE_BATCH: usize = 256;

pub(crate) struct Numeric<'a, F: Kernel> {
    field: &'a F,
    engine: Box<dyn Engine<F::Elem> + 'a>,
    families: Vec<Mat<F::Elem>>,
    /// Whether the engine has each family.
    packed: Vec<bool>,
    /// The result of the last reduction.
    held: Mat<F::Elem>,
    seeds: Sampler,
    /// The rank of the last matrix over the number of its sources.
    last_yield: f64,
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
            last_yield: 1.0,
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

    /// Fills `out` with remainders, from row `first` on: of the sources, or of a batch of their combinations.
    fn fill(
        &mut self,
        matrix: &Matrix,
        first: usize,
        batch: Option<Batch>,
        out: MatMut<'_, F::Elem>,
    ) -> Result<(), Error> {
        let progress = |row: usize| row as f64 / matrix.sources.len() as f64;
        for (top, round) in out.row_bands(self.round()) {
            self.ctx.checkpoint(&self.phase, progress(first + top))?;
            let height = self.engine.lanes().height(round.rows(), self.ctx.threads());
            let passes = round
                .row_bands(height)
                .map(|(row, band)| (first + top + row, band, self.seeds.word()));
            self.ctx.map(passes, |(row, band, seed)| match batch {
                None => self.engine.reduce(
                    matrix,
                    Load::Sources(&matrix.sources[row..][..band.rows()]),
                    band,
                ),
                Some(batch) => {
                    let mut sampler = Sampler::new(seed);
                    let sources = &batch.sample(matrix, &mut sampler);
                    self.engine.reduce(
                        matrix,
                        Load::Random {
                            sources,
                            seed: sampler.word(),
                        },
                        band,
                    );
                }
            });
        }
        Ok(())
    }

    /// The rows of one pass on every thread.
    fn round(&self) -> usize {
        self.engine.lanes().most * self.ctx.threads()
    }

    fn remainders(&mut self, matrix: &Matrix) -> Result<Mat<F::Elem>, Error> {
        let count = matrix.sources.len();
        self.check_room(count * matrix.free.len())?;
        let mut rows = Mat::zeros(self.field, count, matrix.free.len());
        self.fill(matrix, 0, None, rows.view_mut())?;
        Ok(rows)
    }

    /// The echelon form of the sources' remainders, through random combinations if a `security` is given.
    fn echelon(&mut self, matrix: &Matrix, security: Option<u32>) -> Result<Echelon<F>, Error> {
        let sources = matrix.sources.len();
        let cols = matrix.free.len();
        let expected_rank = (self.last_yield * sources as f64).ceil() as usize;
        let plan = |security| {
            Combinations::new(
                sources,
                expected_rank,
                security,
                self.engine.lanes(),
                self.ctx.threads(),
            )
        };
        let mut combinations = security.and_then(plan);

        let mut echelon =
            Echelon::new(self.field, Mat::zeros(self.field, 0, cols).view(), self.ctx);
        while echelon.rank() < sources.min(cols) {
            let seen = echelon.rows_seen();
            let batch = combinations
                .as_mut()
                .and_then(|plan| plan.next(seen, echelon.row_rank_profile()));
            let count = match combinations {
                Some(_) => batch.map_or(0, |batch| batch.count),
                None => DENSE_BATCH
                    .next_multiple_of(self.round())
                    .min(sources - seen),
            };
            if count == 0 {
                break;
            }

            // The elimination copies the batch, and its factors grow by as much and may move.
            self.check_room((3 * count + echelon.rank()) * cols)?;
            let mut rows = Mat::zeros(self.field, count, cols);
            self.fill(matrix, seen, batch, rows.view_mut())?;
            echelon.extend(rows.view(), self.ctx);
        }
        self.last_yield = echelon.rank() as f64 / sources as f64;
        Ok(echelon)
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

    fn save_families(&self, count: usize, writer: &mut Writer) {
        self.families[self.families.len() - count..]
            .iter()
            .for_each(|family| family.save(self.field, writer));
    }

    fn load_families(&mut self, count: usize, reader: &mut Reader<'_>) -> Option<()> {
        let families: Option<Vec<_>> = (0..count).map(|_| Mat::load(self.field, reader)).collect();
        self.families.extend(families?);
        Some(())
    }
}
