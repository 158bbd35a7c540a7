//! The engine for odd prime fields: the same vector loop in each plane of [`Residues`].

use std::sync::{Mutex, MutexGuard, PoisonError};

use dense_la::{Context, MatMut, MatRef};
use ff::Sampler;

use super::{
    interface::{Engine, Lanes, Load, store},
    residues::{MOST_TERMS, Residues},
};
use crate::{
    Error,
    kernel::{Cpu, Sums},
    matrix::{Block, Matrix, Row},
};

/// The most rows in a block. Each is a stream of coefficients that the first-level cache must follow.
const BLOCK_ROWS: usize = 32;

/// A random weight has at most this many bits, so that it is a residue in every plane.
const WEIGHT_BITS: u32 = 28;

/// The coefficients in a line of the cache.
const LINE: usize = 16;

/// Packed coefficients, by plane and then by row.
#[derive(Default)]
struct Family {
    row_stride: usize,
    plane_stride: usize,
    coefficients: Vec<i32>,
}

/// Zeros that start at a line of the cache.
#[derive(Default)]
struct Aligned(Vec<i64>);

impl Aligned {
    const SLACK: usize = 8;

    /// The contents are kept, unless it has to grow.
    fn get(&mut self, length: usize) -> &mut [i64] {
        if self.0.len() < length + Self::SLACK {
            self.0 = Vec::new();
            // The zeros are written now. A fresh page that is read first faults twice, and the second fault interrupts
            // every other thread.
            self.0.reserve_exact(length + Self::SLACK);
            self.0.resize(length + Self::SLACK, 0);
        }
        let start = self
            .0
            .as_ptr()
            .align_offset(Self::SLACK * size_of::<i64>())
            .min(Self::SLACK);
        &mut self.0[start..][..length]
    }
}

/// The memory of one pass. A pass clears each sum as it takes it, so the next one finds zeros.
#[derive(Default)]
struct Scratch {
    sums: Aligned,
    digits: Aligned,
    factors: Aligned,
}

pub(super) struct Planes<'a> {
    cpu: Cpu,
    residues: Residues,
    families: Vec<Family>,
    /// The packed 1 in each plane.
    ones: Vec<i32>,
    weight_bits: u32,
    block_rows: usize,
    idle: Mutex<Vec<Scratch>>,
    ctx: &'a Context,
}

impl<'a> Planes<'a> {
    /// For an odd prime, and the words that store 1.
    pub(super) fn new(prime: &[u64], one: &[u64], ctx: &'a Context) -> Self {
        let cpu = Cpu::new(ctx.instructions());
        let residues = Residues::new(prime, one, cpu);
        let mut ones = vec![0; residues.planes.len()];
        residues.pack(one, &mut ones, 1);

        let modulus = residues.planes[0].modulus;
        let folds = (BLOCK_ROWS / modulus.products_per_fold()).max(1);
        Self {
            cpu,
            residues,
            families: Vec::new(),
            ones,
            weight_bits: modulus.value().ilog2().min(WEIGHT_BITS),
            block_rows: (folds * modulus.products_per_fold()).min(BLOCK_ROWS),
            idle: Mutex::default(),
            ctx,
        }
    }

    fn idle(&self) -> MutexGuard<'_, Vec<Scratch>> {
        self.idle.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Engine<u64> for Planes<'_> {
    fn lanes(&self) -> Lanes {
        Lanes {
            step: self.cpu.width(),
            most: self.cpu.most_lanes(),
            random_bits: self.weight_bits.into(),
        }
    }

    fn pack(&mut self, family: usize, coefficients: MatRef<'_, u64>) -> Result<(), Error> {
        let cols = coefficients.cols() / self.residues.words();
        // An odd number of lines keeps the rows out of each other's sets in the cache.
        let row_stride = if cols > LINE {
            (cols.div_ceil(LINE) | 1) * LINE
        } else {
            cols
        };
        let plane_stride = row_stride * coefficients.rows();
        let length = plane_stride * self.residues.planes.len();
        self.ctx.check_memory((length * size_of::<i32>()) as f64)?;

        let mut packed = vec![0; length];
        for (i, row) in coefficients.iter_rows().enumerate() {
            self.residues
                .pack(row, &mut packed[i * row_stride..], plane_stride);
        }
        store(
            &mut self.families,
            family,
            Family {
                row_stride,
                plane_stride,
                coefficients: packed,
            },
        );
        Ok(())
    }

    fn admit(&self, matrix: &Matrix) -> Result<(), Error> {
        let rows = matrix.sources.len() + matrix.pivots.len();
        if !self.residues.is_direct() && rows > MOST_TERMS && matrix.fullest_column() > MOST_TERMS {
            return Err(Error::TooLarge);
        }
        let sums = self.residues.planes.len() * matrix.columns * self.cpu.most_lanes();
        let held: usize = self.idle().iter().map(|scratch| scratch.sums.0.len()).sum();
        let missing = (self.ctx.threads() * sums).saturating_sub(held);
        Ok(self.ctx.check_memory((missing * size_of::<i64>()) as f64)?)
    }

    fn reduce(&self, matrix: &Matrix, load: Load<'_>, out: MatMut<'_, u64>) {
        let lanes = out.rows().next_multiple_of(self.cpu.width());
        let planes = self.residues.planes.len();
        let mut scratch = self.idle().pop().unwrap_or_default();
        let mut pass = Pass {
            engine: self,
            matrix,
            lanes,
            sums: scratch.sums.get(planes * matrix.columns * lanes),
            digits: scratch
                .digits
                .get(self.residues.digit_rows() * BLOCK_ROWS * lanes),
            factors: scratch.factors.get(planes * BLOCK_ROWS * lanes),
            estimates: vec![0.0; BLOCK_ROWS * lanes],
        };
        match load {
            Load::Sources(sources) => pass.load_sources(sources),
            Load::Random { sources, seed } => pass.load_random(sources, Sampler::new(seed)),
        }
        pass.apply_pivots();
        pass.unload(out);
        self.idle().push(scratch);
    }
}

struct Pass<'a> {
    engine: &'a Planes<'a>,
    matrix: &'a Matrix,
    lanes: usize,
    /// By plane, column and lane.
    sums: &'a mut [i64],
    /// By plane, row of the current block and lane, without gaps.
    digits: &'a mut [i64],
    /// Laid out as the digits.
    factors: &'a mut [i64],
    estimates: Vec<f64>,
}

/// Some columns of one plane.
fn sums_of<'a>(
    sums: &'a mut [i64],
    matrix: &Matrix,
    lanes: usize,
    plane: usize,
    columns: &'a [u32],
) -> Sums<'a> {
    let size = matrix.columns * lanes;
    Sums {
        table: &mut sums[plane * size..][..size],
        lanes,
        columns,
    }
}

impl Pass<'_> {
    /// Adds one source to each lane.
    fn load_sources(&mut self, sources: &[Row]) {
        let planes = &self.engine.residues.planes;
        for (lane, source) in sources.chunks(1).enumerate() {
            for (plane, factors) in planes.iter().zip(self.factors.chunks_mut(self.lanes)) {
                factors.fill(0);
                factors[lane] = (-plane.unit).into();
            }
            self.matrix
                .blocks(source, 1)
                .for_each(|block| self.subtract_sources(block));
        }
    }

    /// Adds a random combination of the sources to each lane.
    fn load_random(&mut self, sources: &[Row], mut sampler: Sampler) {
        let shift = u32::BITS - self.engine.weight_bits;
        for block in self.matrix.blocks(sources, self.engine.block_rows) {
            let length = block.rows.len() * self.lanes;
            for pair in self.factors[..length].as_chunks_mut::<2>().0 {
                let word = sampler.word();
                *pair = [word as i32, (word >> 32) as i32].map(|half| (half >> shift).into());
            }
            for plane in 1..self.engine.residues.planes.len() {
                self.factors.copy_within(..length, plane * length);
            }
            self.subtract_sources(block);
        }
    }

    /// Subtracts the rows of a block times their factors, leading terms included.
    fn subtract_sources(&mut self, block: Block<'_>) {
        let engine = self.engine;
        let mut factors = self.factors.chunks(self.lanes);
        for (i, plane) in engine.residues.planes.iter().enumerate() {
            for (row, factors) in block
                .rows
                .iter()
                .zip(&mut factors)
                .filter(|(row, _)| row.lead != Row::NO_LEAD)
            {
                let sums = sums_of(
                    self.sums,
                    self.matrix,
                    self.lanes,
                    i,
                    std::slice::from_ref(&row.lead),
                );
                engine
                    .cpu
                    .accumulate(&plane.modulus, sums, factors, &engine.ones, &[i]);
            }
        }
        self.subtract_tails(block);
    }

    /// Subtracts the rows of a block times their factors, without their leading terms.
    fn subtract_tails(&mut self, block: Block<'_>) {
        let engine = self.engine;
        let family = &engine.families[block.family];
        let mut starts = [0; BLOCK_ROWS];
        let starts = &mut starts[..block.rows.len()];
        starts
            .iter_mut()
            .zip(block.rows)
            .for_each(|(start, row)| *start = row.member as usize * family.row_stride);

        for (i, plane) in engine.residues.planes.iter().enumerate() {
            let sums = sums_of(self.sums, self.matrix, self.lanes, i, block.columns);
            let factors = &self.factors[i * starts.len() * self.lanes..];
            engine.cpu.accumulate(
                &plane.modulus,
                sums,
                factors,
                &family.coefficients[i * family.plane_stride..],
                starts,
            );
        }
    }

    /// Moves the sums of at most [`BLOCK_ROWS`] columns to the digits.
    fn take(&mut self, columns: &[u32]) {
        let digits = self.digits.chunks_mut(columns.len() * self.lanes);
        for (i, (plane, digits)) in self.engine.residues.planes.iter().zip(digits).enumerate() {
            let sums = sums_of(self.sums, self.matrix, self.lanes, i, columns);
            self.engine.cpu.take(&plane.modulus, sums, digits);
        }
    }

    fn apply_pivots(&mut self) {
        let residues = &self.engine.residues;
        let mut leads = Vec::with_capacity(BLOCK_ROWS);
        let mut rows = Vec::with_capacity(BLOCK_ROWS);
        for block in self
            .matrix
            .blocks(&self.matrix.pivots, self.engine.block_rows)
        {
            leads.clear();
            leads.extend(block.rows.iter().map(|row| row.lead));
            self.take(&leads);
            self.drop_unused(block.rows, &mut rows);
            let Some(longest) = rows.iter().map(|row| row.length).max() else {
                continue;
            };

            if residues.is_direct() {
                std::mem::swap(&mut self.digits, &mut self.factors);
            } else {
                residues.factors(
                    self.digits,
                    &mut self.estimates[..rows.len() * self.lanes],
                    self.factors,
                );
            }
            self.subtract_tails(Block {
                rows: &rows,
                columns: &block.columns[..longest as usize],
                ..block
            });
        }
    }

    /// Lists the `rows` whose digits are not all zero in `used`, and closes the gaps that the others leave.
    fn drop_unused(&mut self, rows: &[Row], used: &mut Vec<Row>) {
        let planes = self.engine.residues.planes.len();
        let lanes = self.lanes;
        let start = |plane: usize, i: usize| (plane * rows.len() + i) * lanes;
        let is_zero = |start: usize| {
            self.digits[start..][..lanes]
                .iter()
                .fold(0, |any, digit| any | digit)
                == 0
        };

        let mut kept = [0; BLOCK_ROWS];
        used.clear();
        for i in (0..rows.len()).filter(|&i| !(0..planes).all(|plane| is_zero(start(plane, i)))) {
            kept[used.len()] = i;
            used.push(rows[i]);
        }
        if used.len() < rows.len() {
            let sources = (0..planes)
                .flat_map(|plane| kept[..used.len()].iter().map(move |&i| start(plane, i)));
            for (target, source) in sources.enumerate() {
                self.digits
                    .copy_within(source..source + lanes, target * lanes);
            }
        }
    }

    /// Moves the sums of the free columns to `out`, as the words of elements.
    fn unload(&mut self, mut out: MatMut<'_, u64>) {
        let residues = &self.engine.residues;
        let words = residues.words();
        let mut elements = vec![0; BLOCK_ROWS * self.lanes * words];
        for (strip, columns) in self.matrix.free.chunks(BLOCK_ROWS).enumerate() {
            self.take(columns);
            residues.unpack(
                self.digits,
                &mut self.estimates[..columns.len() * self.lanes],
                &mut elements,
            );
            for lane in 0..out.rows() {
                let targets =
                    &mut out.row_mut(lane)[strip * BLOCK_ROWS * words..][..columns.len() * words];
                for word in 0..words {
                    for j in 0..columns.len() {
                        targets[j * words + word] =
                            elements[(j * self.lanes + lane) * words + word];
                    }
                }
            }
        }
    }
}
