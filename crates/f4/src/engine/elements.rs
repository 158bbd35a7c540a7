//! The engine for any field, on the products of `dense-la`.

use dense_la::{Context, Kernel, Mat, MatMut, MatRef};
use ff::Sampler;

use super::interface::{Engine, Lanes, Load, store};
use crate::{
    Error,
    matrix::{Block, Matrix, Row},
};

/// Enough rows for a product to repay the packing of its operands.
const LANES: usize = 32;

/// The most rows in a block, which bounds the copy of its coefficients.
const BLOCK_ROWS: usize = 256;

/// Blocks of fewer rows are added a term at a time.
const LEAST_ROWS_FOR_PRODUCT: usize = 3;

pub(super) struct Elements<'a, F: Kernel> {
    field: &'a F,
    families: Vec<Option<Mat<F::Elem>>>,
    ctx: &'a Context,
    /// For the products within a pass, which has one thread.
    serial: Context,
}

impl<'a, F: Kernel> Elements<'a, F> {
    pub(super) fn new(field: &'a F, ctx: &'a Context) -> Self {
        Self {
            field,
            families: Vec::new(),
            ctx,
            serial: ctx.clone().with_threads(1),
        }
    }

    /// Adds row i of the block, without its leading term, with the weights in row i of `factors`.
    fn add(&self, sums: &mut Mat<F::Elem>, block: Block<'_>, factors: MatRef<'_, F::Elem>) {
        let family = self.families[block.family]
            .as_ref()
            .expect("the family was packed");
        let is_used = |&i: &usize| {
            factors
                .row(i)
                .iter()
                .any(|&factor| !self.field.is_zero(factor))
        };
        let used: Vec<usize> = (0..block.rows.len()).filter(is_used).collect();
        let coefficients = |i: usize| family.row(block.rows[i].member as usize);

        if used.len() < LEAST_ROWS_FOR_PRODUCT {
            for i in used {
                for (&column, &coefficient) in block.columns.iter().zip(coefficients(i)) {
                    dense_la::axpy(
                        self.field,
                        sums.row_mut(column as usize),
                        coefficient,
                        factors.row(i),
                        &self.serial,
                    );
                }
            }
            return;
        }

        let transposed = Mat::from_fn(block.columns.len(), used.len(), |j, i| {
            coefficients(used[i])[j]
        });
        let factors = factors.select_rows(used);
        let terms = dense_la::product(self.field, transposed.view(), factors.view(), &self.serial);
        for (&column, terms) in block.columns.iter().zip(terms.view().iter_rows()) {
            self.add_to_column(sums, column, terms);
        }
    }

    fn add_to_column(&self, sums: &mut Mat<F::Elem>, column: u32, terms: &[F::Elem]) {
        dense_la::update(
            self.field,
            sums.row_mut(column as usize),
            dense_la::Update::Add,
            terms,
            &self.serial,
        );
    }

    /// Adds `sources`, each with the weights that `weigh` writes over zeros.
    fn load(
        &self,
        sums: &mut Mat<F::Elem>,
        matrix: &Matrix,
        sources: &[Row],
        weigh: &mut dyn FnMut(&mut [F::Elem]),
    ) {
        for block in matrix.blocks(sources, BLOCK_ROWS) {
            let mut factors = Mat::zeros(self.field, block.rows.len(), sums.cols());
            for (row, weights) in block.rows.iter().zip(factors.view_mut().into_rows()) {
                weigh(weights);
                if row.lead != Row::NO_LEAD {
                    self.add_to_column(sums, row.lead, weights);
                }
            }
            self.add(sums, block, factors.view());
        }
    }
}

impl<F: Kernel> Engine<F::Elem> for Elements<'_, F> {
    fn lanes(&self) -> Lanes {
        Lanes {
            step: 1,
            most: LANES,
            random_bits: (self.field.size().bits() - 1) as f64,
        }
    }

    fn pack(&mut self, family: usize, coefficients: MatRef<'_, F::Elem>) -> Result<(), Error> {
        self.ctx.check_memory(
            (coefficients.rows() * coefficients.cols() * size_of::<F::Elem>()) as f64,
        )?;
        store(&mut self.families, family, Some(coefficients.to_mat()));
        Ok(())
    }

    fn admit(&self, matrix: &Matrix) -> Result<(), Error> {
        let longest = matrix
            .multiples
            .iter()
            .map(|multiple| multiple.columns.len())
            .max()
            .unwrap_or(0);
        let elements = matrix.columns * LANES + longest * (BLOCK_ROWS + LANES);
        Ok(self
            .ctx
            .check_memory((self.ctx.threads() * elements * size_of::<F::Elem>()) as f64)?)
    }

    fn reduce(&self, matrix: &Matrix, load: Load<'_>, out: MatMut<'_, F::Elem>) {
        let field = self.field;
        let lanes = out.rows();
        let mut sums = Mat::zeros(field, matrix.columns, lanes);
        match load {
            Load::Sources(sources) => {
                let mut lane = 0;
                self.load(&mut sums, matrix, sources, &mut |weights| {
                    weights[lane] = field.one();
                    lane += 1;
                });
            }
            Load::Random { sources, seed } => {
                let mut sampler = Sampler::new(seed);
                self.load(&mut sums, matrix, sources, &mut |weights| {
                    weights.fill_with(|| field.random(&mut sampler));
                });
            }
        }

        for block in matrix.blocks(&matrix.pivots, BLOCK_ROWS) {
            let factor =
                |i: usize, lane: usize| field.neg(sums.row(block.rows[i].lead as usize)[lane]);
            let factors = Mat::from_fn(block.rows.len(), lanes, factor);
            self.add(&mut sums, block, factors.view());
        }

        for (lane, row) in out.into_rows().enumerate() {
            row.iter_mut()
                .zip(&matrix.free)
                .for_each(|(entry, &column)| *entry = sums.row(column as usize)[lane]);
        }
    }
}
