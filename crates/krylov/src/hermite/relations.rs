//! A module over K[y], given by relations among the monomials of chains, and some of its elements.
//!
//! A chain of length e has the monomials μ, …, μy^e, of which μy^e is its top. The others are a basis of the module over
//! K, and there are as many relations as chains.

use std::ops::Range;

use dense_la::{
    Context, Error, Kernel, Mat, MatRef,
    checkpoint::{Reader, Writer},
};
use ff::Field;
use monomial::SortByPosition;

use crate::chains::Chains;

/// The coordinates that are transposed together, and the columns that share a cache line of each row.
const BAND: usize = 240;
const LINE: usize = 16;

/// An elimination holds this many matrices of the relations' size: the last, the next, and its pivots' several forms.
const COPIES: f64 = 3.5;

#[derive(Hash)]
pub(super) struct Relations<T> {
    pub lengths: Vec<usize>,
    /// How often each chain was found to depend on others.
    pub failures: Vec<usize>,
    /// One row for each monomial, chain after chain and tops included; one column for each relation, and then for each
    /// element, which is zero on the tops.
    pub matrix: Mat<T>,
    /// The number m of relations. It is also the number of chains, except inside a multistep.
    pub count: usize,
    /// Whether relation j is still tail j minus top j.
    pub is_original: bool,
}

impl<T: Copy + Send + Sync> Relations<T> {
    /// `elements` has a vector in each row.
    pub(super) fn new<F: Kernel<Elem = T>>(
        field: &F,
        chains: &Chains<'_, T>,
        elements: MatRef<'_, T>,
        ctx: &Context,
    ) -> Result<Self, Error> {
        let count = chains.tails.len();
        let tails = chains.tails.iter().map(|tail| &tail[..]);
        let columns: Vec<&[T]> = tails.chain(elements.iter_rows()).collect();
        let height = elements.cols() + count;
        ctx.check_memory(COPIES * (height * size_of::<T>()) as f64 * columns.len() as f64)?;
        let mut matrix = Mat::zeros(field, height, columns.len());

        let mut rows = matrix.view_mut().into_rows();
        let mut by_coordinate: Vec<&mut [T]> = Vec::new();
        by_coordinate.resize_with(elements.cols(), Default::default);
        for (j, chain) in chains.coordinates.iter().enumerate() {
            for (&coordinate, row) in chain.iter().zip(&mut rows) {
                by_coordinate[coordinate] = row;
            }
            rows.next().expect("each chain has a top")[j] = field.neg(field.one());
        }
        drop(rows);
        ctx.map(
            by_coordinate.chunks_mut(BAND).enumerate(),
            |(band, rows)| {
                transpose_band(field.zero(), &columns, BAND * band, rows);
            },
        );
        Ok(Self {
            lengths: chains.lengths(),
            failures: vec![0; count],
            matrix,
            count,
            is_original: true,
        })
    }

    /// Whether the short chains depend on each other so much that no step was taken.
    pub(super) fn is_stuck(&self) -> bool {
        self.is_original && self.failures.iter().any(|&failures| failures > 0)
    }

    pub(super) fn elements(&self) -> usize {
        self.matrix.cols() - self.count
    }

    /// The rows of each chain.
    pub(super) fn spans(&self) -> Vec<Range<usize>> {
        let mut end = 0;
        let span = |length: &usize| {
            let start = end;
            end += length + 1;
            start..end
        };
        let spans = self.lengths.iter().map(span).collect();
        debug_assert_eq!(end, self.matrix.rows());
        spans
    }

    /// The chains by increasing length.
    pub(super) fn by_length(&self) -> Vec<usize> {
        let mut sorted: Vec<usize> = (0..self.lengths.len()).collect();
        sorted.arrange_by_key(|&j| self.lengths[j]);
        sorted
    }

    pub(super) fn sorted_lengths(&self) -> Vec<usize> {
        let mut sorted = self.lengths.clone();
        sorted.sort_unstable();
        sorted
    }

    /// The rows of each chain, by increasing length.
    pub(super) fn sorted_chains(&self) -> Vec<MatRef<'_, T>> {
        let spans = self.spans();
        let rows = |j: usize| self.matrix.block(spans[j].clone(), ..);
        self.by_length().into_iter().map(rows).collect()
    }

    /// For each monomial but the tops, its coefficient in each chain's tail and in each element. The chains come by
    /// increasing length.
    pub(super) fn tails<F: Kernel<Elem = T>>(
        &self,
        field: &F,
        ctx: &Context,
    ) -> Result<Mat<T>, Error> {
        let m = self.count;
        let chains = self.sorted_chains();
        let below_tops = chains
            .iter()
            .flat_map(|chain| chain.iter_rows().take(chain.rows() - 1));
        let mut coefficients = Mat::from_rows(self.matrix.cols(), below_tops);
        let tails = if self.is_original {
            coefficients.view().select_cols(self.by_length())
        } else {
            let top = |i: usize| chains[i].row(chains[i].rows() - 1);
            let negated_tops = Mat::from_fn(m, m, |i, j| field.neg(top(i)[j]));
            let inverse = dense_la::inverse(field, negated_tops.view(), ctx)?;
            dense_la::product(field, coefficients.block(.., ..m), inverse.view(), ctx)
        };
        let mut all = coefficients.view_mut();
        all.block_mut(.., ..m).copy_from(tails.view());
        Ok(coefficients)
    }

    pub(super) fn save(&self, field: &impl Field<Elem = T>, writer: &mut Writer) {
        writer.sizes(&self.lengths);
        writer.sizes(&self.failures);
        self.matrix.save(field, writer);
        writer.size(self.is_original.into());
    }

    pub(super) fn load(field: &impl Field<Elem = T>, reader: &mut Reader<'_>) -> Option<Self> {
        let lengths = reader.sizes()?;
        Some(Self {
            count: lengths.len(),
            lengths,
            failures: reader.sizes()?,
            matrix: Mat::load(field, reader)?,
            is_original: reader.size()? == 1,
        })
    }
}

/// Copies the columns' entries from `first` on into the rows. Entries past a column's end are zero.
fn transpose_band<T: Copy>(zero: T, columns: &[&[T]], first: usize, rows: &mut [&mut [T]]) {
    let mut block = vec![[zero; BAND]; columns.len().min(LINE)];
    for (index, columns) in columns.chunks(LINE).enumerate() {
        for (copy, column) in block.iter_mut().zip(columns) {
            let entries = &column[column.len().min(first)..column.len().min(first + BAND)];
            copy[..entries.len()].copy_from_slice(entries);
            copy[entries.len()..].fill(zero);
        }
        for (i, row) in (0..BAND).zip(rows.iter_mut()) {
            for (entry, copy) in row[index * LINE..].iter_mut().zip(&block[..columns.len()]) {
                *entry = copy[i];
            }
        }
    }
}
