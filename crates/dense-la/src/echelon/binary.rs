//! Gauss–Jordan elimination on bit-packed rows, eight pivots at a time.
//!
//! The stored rows are those of the reduced echelon form, except that the pivot columns hold the inverse of the pivot
//! block. Reducing a vector by them leaves its remainder in the free columns and its coefficients in the pivot columns.

use gb_checkpoint::{Reader, Writer};

use crate::{
    Context, Error, Kernel, Mat, MatRef,
    engines::bits::{Line, bit, flip, for_each_one, xor_into},
    kernel::Cpu,
};

/// Pivots that are cleared together, through a table of all the sums of their rows.
const GROUP: usize = 8;

#[derive(Clone, Debug)]
pub(super) struct Factors {
    rows: Mat<Line>,
    pivots: Vec<usize>,
    row_of_column: Vec<usize>,
    pivot_mask: Vec<Line>,
}

impl Factors {
    pub(super) fn new(cols: usize) -> Self {
        let lines = cols.div_ceil(Line::BITS);
        let rows = Mat::from_vec(0, lines, Vec::new());
        Self {
            rows,
            pivots: Vec::new(),
            row_of_column: vec![0; cols],
            pivot_mask: vec![Line::default(); lines],
        }
    }

    pub(super) fn save(&self, writer: &mut Writer) {
        writer.sizes(&self.pivots);
        for row in self.rows.view().iter_rows() {
            writer.words(&row.iter().flat_map(|line| line.0).collect::<Vec<_>>());
        }
    }

    pub(super) fn load(cols: usize, reader: &mut Reader<'_>) -> Option<Self> {
        let mut factors = Self::new(cols);
        factors.pivots = reader.sizes()?;
        for (row, &column) in factors.pivots.iter().enumerate() {
            let words = reader.words()?;
            let lines: Vec<Line> = words.as_chunks().0.iter().copied().map(Line).collect();
            factors.rows.push_rows([lines]);
            factors.row_of_column[column] = row;
            flip(&mut factors.pivot_mask, column);
        }
        Some(factors)
    }

    pub(super) fn pivot_columns(&self) -> &[usize] {
        &self.pivots
    }

    /// Returns the indices of the independent ones among `rows`.
    pub(super) fn extend<F: Kernel>(
        &mut self,
        field: &F,
        rows: MatRef<'_, F::Elem>,
        ctx: &Context,
    ) -> Vec<usize> {
        self.extend_packed(field.loops().pack_bits(rows, ctx), ctx.cpu)
    }

    fn extend_packed(&mut self, mut pending: Mat<Line>, cpu: Cpu) -> Vec<usize> {
        self.reduce(&mut pending, cpu);
        let mut independent = Vec::new();
        let mut next = 0;
        let mut table = Mat::from_fn(1 << GROUP, pending.cols(), |_, _| Line::default());
        cpu.vectorize(
            #[inline(always)]
            || {
                while next < pending.rows() {
                    let before = self.pivots.len();
                    while next < pending.rows() && self.pivots.len() < before + GROUP {
                        independent
                            .extend(self.insert(pending.row_mut(next), before).then_some(next));
                        next += 1;
                    }
                    let group = &self.pivots[before..];
                    for (s, &column) in group.iter().enumerate() {
                        let mut row = self.rows.row(before + s).to_vec();
                        flip(&mut row, column);
                        let (known, new) = table.view_mut().split_rows(1 << s);
                        for (new, known) in new.into_rows().zip(known.view().iter_rows()) {
                            new.copy_from_slice(known);
                            xor_into(new, &row);
                        }
                    }
                    let (above, _) = self.rows.view_mut().split_rows(before);
                    let (_, below) = pending.view_mut().split_rows(next);
                    for others in [above, below] {
                        for row in others.into_rows() {
                            let index = selector(row, group);
                            xor_into(row, table.row(index));
                        }
                    }
                }
            },
        );
        independent
    }

    /// Eliminates between `row` and the stored rows from `first` on, and stores it if it is independent.
    #[inline(always)]
    fn insert(&mut self, row: &mut [Line], first: usize) -> bool {
        let selected = selector(row, &self.pivots[first..]);
        for i in (first..self.pivots.len()).filter(|i| selected >> (i - first) & 1 == 1) {
            flip(row, self.pivots[i]);
            xor_into(row, self.rows.row(i));
        }
        let Some(column) = self.first_free_one(row) else {
            return false;
        };
        let (_, group) = self.rows.view_mut().split_rows(first);
        for other in group.into_rows().filter(|other| bit(other, column)) {
            flip(other, column);
            xor_into(other, row);
        }
        flip(&mut self.pivot_mask, column);
        self.row_of_column[column] = self.pivots.len();
        self.pivots.push(column);
        self.rows.push_rows([row]);
        true
    }

    fn first_free_one(&self, row: &[Line]) -> Option<usize> {
        let words =
            (0..8 * row.len()).map(|i| row[i / 8].0[i % 8] & !self.pivot_mask[i / 8].0[i % 8]);
        words
            .enumerate()
            .find(|&(_, word)| word != 0)
            .map(|(i, word)| 64 * i + word.trailing_zeros() as usize)
    }

    fn reduce(&self, vectors: &mut Mat<Line>, cpu: Cpu) {
        let mut selected = self.pivot_mask.clone();
        cpu.vectorize(
            #[inline(always)]
            || {
                for vector in vectors.view_mut().into_rows() {
                    for ((selected, line), mask) in
                        selected.iter_mut().zip(&*vector).zip(&self.pivot_mask)
                    {
                        selected.0 = std::array::from_fn(|i| line.0[i] & mask.0[i]);
                    }
                    xor_into(vector, &selected);
                    for_each_one(
                        &selected,
                        #[inline(always)]
                        |column| xor_into(vector, self.rows.row(self.row_of_column[column])),
                    );
                }
            },
        );
    }

    pub(super) fn rows_in_place<F: Kernel>(
        &self,
        field: &F,
        cols: usize,
        ctx: &Context,
    ) -> Mat<F::Elem> {
        let mut rows = Mat::zeros(field, self.rows.rows(), cols);
        field
            .loops()
            .unpack_bits(rows.view_mut(), self.rows.view(), ctx);
        rows
    }

    pub(super) fn express<F: Kernel>(
        &self,
        field: &F,
        vectors: MatRef<'_, F::Elem>,
        ctx: &Context,
    ) -> Result<Mat<F::Elem>, Error> {
        let mut reduced = field.loops().pack_bits(vectors, ctx);
        self.reduce(&mut reduced, ctx.cpu);
        match reduced
            .view()
            .iter_rows()
            .position(|row| self.first_free_one(row).is_some())
        {
            Some(index) => Err(Error::Inconsistent { index }),
            None => Ok(self.pivot_entries(field, &reduced, ctx)),
        }
    }

    /// At full rank, the inverse of the rows with their columns in pivot order.
    pub(super) fn inverse<F: Kernel>(&self, field: &F, ctx: &Context) -> Mat<F::Elem> {
        self.pivot_entries(field, &self.rows, ctx)
    }

    fn pivot_entries<F: Kernel>(
        &self,
        field: &F,
        packed: &Mat<Line>,
        ctx: &Context,
    ) -> Mat<F::Elem> {
        let mut entries = Mat::zeros(field, packed.rows(), self.pivots.len());
        let mut whole = Mat::zeros(field, 1, self.row_of_column.len());
        for (i, row) in entries.view_mut().into_rows().enumerate() {
            field
                .loops()
                .unpack_bits(whole.view_mut(), packed.block(i..=i, ..), ctx);
            let whole = whole.row(0);
            for (entry, &column) in row.iter_mut().zip(&self.pivots) {
                *entry = whole[column];
            }
        }
        entries
    }
}

/// The bits of `row` in these columns, as an integer.
#[inline(always)]
fn selector(row: &[Line], columns: &[usize]) -> usize {
    columns.iter().rev().fold(0, |index, &column| {
        index << 1 | usize::from(bit(row, column))
    })
}
