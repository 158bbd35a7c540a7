//! The engine for GF(2). A lane is a bit, and four rows are added at once from a table of their sixteen sums (the
//! method of the Four Russians).

use dense_la::{Context, MatMut, MatRef};
use ff::Sampler;

use super::interface::{Engine, Lanes, Load, store};
use crate::{
    Error,
    matrix::{Block, Matrix, Row},
};

const WORDS: usize = 4;
const LANES: usize = 64 * WORDS;
const ROWS_PER_TABLE: usize = 4;

/// The tables whose entries are added before a sum is stored.
const TABLES: usize = 4;

type Sum = [u64; WORDS];

#[inline(always)]
fn xor(a: Sum, b: Sum) -> Sum {
    std::array::from_fn(|i| a[i] ^ b[i])
}

/// A byte for each coefficient.
#[derive(Default)]
struct Family {
    cols: usize,
    coefficients: Vec<u8>,
}

pub(super) struct Bits<'a> {
    families: Vec<Family>,
    ctx: &'a Context,
}

/// The state of one pass.
struct Pass {
    sums: Vec<Sum>,
    /// For each table and each column of a block, the entry that it needs.
    entries: [Vec<u8>; TABLES],
}

impl<'a> Bits<'a> {
    pub(super) fn new(ctx: &'a Context) -> Self {
        Self {
            families: Vec::new(),
            ctx,
        }
    }

    /// Adds the rows of the block, without their leading terms, to the lanes that `factor` gives for each.
    fn add(
        &self,
        pass: &mut Pass,
        block: Block<'_>,
        mut factor: impl FnMut(&mut [Sum], &Row) -> Sum,
    ) {
        let family = &self.families[block.family];
        let length = block.columns.len();
        let mut tables = [[[0; WORDS]; 1 << ROWS_PER_TABLE]; TABLES];
        let mut used = 0;
        for row in block.rows {
            let factor = factor(&mut pass.sums, row);
            if factor == [0; WORDS] {
                continue;
            }
            let table = &mut tables[used / ROWS_PER_TABLE];
            let entries = &mut pass.entries[used / ROWS_PER_TABLE];
            let bit = used % ROWS_PER_TABLE;
            if bit == 0 {
                entries.clear();
                entries.resize(length, 0);
            }
            (0..1 << bit).for_each(|i| table[1 << bit | i] = xor(table[i], factor));
            let coefficients = &family.coefficients[row.member as usize * family.cols..][..length];
            entries
                .iter_mut()
                .zip(coefficients)
                .for_each(|(entry, &coefficient)| *entry |= coefficient << bit);
            used += 1;
        }

        let entries = &pass.entries[..used.div_ceil(ROWS_PER_TABLE)];
        for (j, &column) in block.columns.iter().enumerate().filter(|_| used > 0) {
            let terms = tables
                .iter()
                .zip(entries)
                .map(|(table, entries)| table[usize::from(entries[j]) % table.len()]);
            let sum = &mut pass.sums[column as usize];
            *sum = terms.fold(*sum, xor);
        }
    }

    fn load(
        &self,
        pass: &mut Pass,
        matrix: &Matrix,
        sources: &[Row],
        weigh: &mut dyn FnMut() -> Sum,
    ) {
        for block in matrix.blocks(sources, TABLES * ROWS_PER_TABLE) {
            self.add(pass, block, |sums, row| {
                let weights = weigh();
                if row.lead != Row::NO_LEAD {
                    sums[row.lead as usize] = xor(sums[row.lead as usize], weights);
                }
                weights
            });
        }
    }
}

impl Engine<u64> for Bits<'_> {
    fn lanes(&self) -> Lanes {
        Lanes {
            step: LANES,
            most: LANES,
            random_bits: 1.0,
        }
    }

    fn pack(&mut self, family: usize, coefficients: MatRef<'_, u64>) -> Result<(), Error> {
        let cols = coefficients.cols();
        self.ctx.check_memory((coefficients.rows() * cols) as f64)?;
        let coefficients = coefficients
            .iter_rows()
            .flatten()
            .map(|&bit| bit as u8)
            .collect();
        store(&mut self.families, family, Family { cols, coefficients });
        Ok(())
    }

    fn admit(&self, matrix: &Matrix) -> Result<(), Error> {
        Ok(self
            .ctx
            .check_memory((self.ctx.threads() * matrix.columns * size_of::<Sum>()) as f64)?)
    }

    fn reduce(&self, matrix: &Matrix, load: Load<'_>, out: MatMut<'_, u64>) {
        let mut pass = Pass {
            sums: vec![[0; WORDS]; matrix.columns],
            entries: Default::default(),
        };
        match load {
            Load::Sources(sources) => {
                let mut lane = 0;
                self.load(&mut pass, matrix, sources, &mut || {
                    let mut weights = [0; WORDS];
                    weights[lane / 64] = 1 << (lane % 64);
                    lane += 1;
                    weights
                });
            }
            Load::Random { sources, seed } => {
                let mut sampler = Sampler::new(seed);
                self.load(&mut pass, matrix, sources, &mut || {
                    std::array::from_fn(|_| sampler.word())
                });
            }
        }

        for block in matrix.blocks(&matrix.pivots, TABLES * ROWS_PER_TABLE) {
            self.add(&mut pass, block, |sums, row| sums[row.lead as usize]);
        }

        let free: Vec<Sum> = matrix
            .free
            .iter()
            .map(|&column| pass.sums[column as usize])
            .collect();
        for (lane, row) in out.into_rows().enumerate() {
            row.iter_mut()
                .zip(&free)
                .for_each(|(entry, sum)| *entry = sum[lane / 64] >> (lane % 64) & 1);
        }
    }
}
