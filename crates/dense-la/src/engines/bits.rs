//! GF(2) with 64 entries to a word, multiplied by the method of the four Russians (Arlazarov, Dinic, Kronrod and
//! Faradžev 1970): a table holds all 256 sums of eight rows of the right operand, and a byte of the left one picks a sum.

use std::sync::Arc;

use ff::Field;

use crate::{
    Mat, MatMut, MatRef, Multiplier, Update,
    kernel::Cpu,
    multiplier::{Engine, Operand},
};

/// 512 entries of a row: one cache line, and the unit of every loop over bits.
#[derive(Clone, Copy, Debug, Default)]
#[repr(align(64))]
pub struct Line(pub(crate) [u64; 8]);

impl Line {
    pub(crate) const BITS: usize = 512;

    #[inline(always)]
    pub(crate) fn xor(mut self, other: Self) -> Self {
        for i in 0..8 {
            self.0[i] ^= other.0[i];
        }
        self
    }
}

#[inline(always)]
pub(crate) fn bit(row: &[Line], index: usize) -> bool {
    row[index / Line::BITS].0[index / 64 % 8] >> (index % 64) & 1 == 1
}

#[inline(always)]
pub(crate) fn flip(row: &mut [Line], index: usize) {
    row[index / Line::BITS].0[index / 64 % 8] ^= 1 << (index % 64);
}

#[inline(always)]
pub(crate) fn xor_into(target: &mut [Line], source: &[Line]) {
    for (target, &source) in target.iter_mut().zip(source) {
        *target = target.xor(source);
    }
}

/// Visits the indices of the set bits.
#[inline(always)]
pub(crate) fn for_each_one(row: &[Line], mut visit: impl FnMut(usize)) {
    for i in 0..8 * row.len() {
        let mut word = row[i / 8].0[i % 8];
        while word != 0 {
            visit(64 * i + word.trailing_zeros() as usize);
            word &= word - 1;
        }
    }
}

pub(crate) fn pack<F: Field>(field: &F, matrix: MatRef<'_, F::Elem>, cpu: Cpu) -> Mat<Line> {
    let mut packed = Mat::from_fn(matrix.rows(), matrix.cols().div_ceil(Line::BITS), |_, _| {
        Line::default()
    });
    cpu.vectorize(
        #[inline(always)]
        || {
            for (lines, row) in packed.view_mut().into_rows().zip(matrix.iter_rows()) {
                for (i, entries) in row.chunks(32).enumerate() {
                    let mut half = 0u32;
                    for (j, &entry) in entries.iter().enumerate() {
                        half |= u32::from(!field.is_zero(entry)) << j;
                    }
                    lines[i / 16].0[i / 2 % 8] |= u64::from(half) << (32 * (i % 2));
                }
            }
        },
    );
    packed
}

pub(crate) fn unpack<F: Field>(
    field: &F,
    matrix: MatMut<'_, F::Elem>,
    update: Update,
    packed: MatRef<'_, Line>,
    cpu: Cpu,
) {
    let zero = field.zero();
    let one = field.one();
    cpu.vectorize(
        #[inline(always)]
        || {
            for (row, lines) in matrix.into_rows().zip(packed.iter_rows()) {
                for (i, entries) in row.chunks_mut(32).enumerate() {
                    let half = (lines[i / 16].0[i / 2 % 8] >> (32 * (i % 2))) as u32;
                    for (j, entry) in entries.iter_mut().enumerate() {
                        let before = update != Update::Set && *entry != zero;
                        *entry = if (half >> j & 1 == 1) != before {
                            one
                        } else {
                            zero
                        };
                    }
                }
            }
        },
    );
}

/// The product of packed matrices; `b` has one row for each bit of a row of `a`.
fn multiply(a: MatRef<'_, Line>, b: MatRef<'_, Line>, cpu: Cpu) -> Mat<Line> {
    /// Below this many rows, building the tables costs more than they save.
    const TABLES_FROM: usize = 96;
    let mut c = Mat::from_fn(a.rows(), b.cols(), |_, _| Line::default());
    cpu.vectorize(
        #[inline(always)]
        || {
            if a.rows() < TABLES_FROM {
                for (target, row) in c.view_mut().into_rows().zip(a.iter_rows()) {
                    for_each_one(
                        row,
                        #[inline(always)]
                        |k| xor_into(target, b.row(k)),
                    );
                }
                return;
            }
            let mut tables = vec![[Line::default(); 256]; 8];
            for j in 0..b.cols() {
                for word in 0..b.rows().div_ceil(64) {
                    for k in 0..64.min(b.rows() - 64 * word) {
                        let table = &mut tables[k / 8];
                        let size = 1 << (k % 8);
                        let line = b.row(64 * word + k)[j];
                        for entry in 0..size {
                            table[size + entry] = table[entry].xor(line);
                        }
                    }
                    for (target, row) in c.view_mut().into_rows().zip(a.iter_rows()) {
                        let mut sum = target[j];
                        for (table, byte) in
                            tables.iter().zip(row[word / 8].0[word % 8].to_le_bytes())
                        {
                            sum = sum.xor(table[usize::from(byte)]);
                        }
                        target[j] = sum;
                    }
                }
            }
        },
    );
    c
}

pub(crate) fn multiplier<F: Field>(field: &F, cpu: Cpu) -> Multiplier<F::Elem> {
    let field = field.clone();
    Multiplier::new(BitProduct { field, cpu })
}

struct BitProduct<F> {
    field: F,
    cpu: Cpu,
}

impl<F: Field> BitProduct<F> {
    fn by_packed(
        &self,
        c: MatMut<'_, F::Elem>,
        update: Update,
        a: MatRef<'_, F::Elem>,
        b: &Mat<Line>,
    ) {
        let product = multiply(pack(&self.field, a, self.cpu).view(), b.view(), self.cpu);
        unpack(&self.field, c, update, product.view(), self.cpu);
    }
}

impl<F: Field> Engine<F::Elem> for BitProduct<F> {
    fn multiply(
        &self,
        c: MatMut<'_, F::Elem>,
        update: Update,
        a: MatRef<'_, F::Elem>,
        b: MatRef<'_, F::Elem>,
    ) {
        self.by_packed(c, update, a, &pack(&self.field, b, self.cpu));
    }

    fn pack(self: Arc<Self>, b: MatRef<'_, F::Elem>) -> Box<dyn Operand<F::Elem>> {
        Box::new(PackedBits {
            rows: pack(&self.field, b, self.cpu),
            engine: self,
        })
    }

    /// Its additions would run on unpacked entries, and cost more than they save.
    fn strassen_from(&self) -> usize {
        usize::MAX
    }
}

struct PackedBits<F> {
    engine: Arc<BitProduct<F>>,
    rows: Mat<Line>,
}

impl<F: Field> Operand<F::Elem> for PackedBits<F> {
    fn multiply(&self, c: MatMut<'_, F::Elem>, update: Update, a: MatRef<'_, F::Elem>) {
        self.engine.by_packed(c, update, a, &self.rows);
    }
}
