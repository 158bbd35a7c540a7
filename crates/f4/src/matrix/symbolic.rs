//! Symbolic preprocessing: from the rows to reduce, the pivots that their reduction can need.

use dense_la::Context;
use monomial::Order;
use rustc_hash::FxHashMap;

use super::{
    memory::{Key, Layout, Memory},
    rows::{Matrix, Multiple, Row},
    schedule,
};
use crate::{
    Error,
    families::Member,
    skeleton::Skeleton,
    table::{Id, Table},
};

const NO_COLUMN: u32 = u32::MAX;

/// The matrix grows by about this many bytes between two looks at the memory limit and the observer.
const BYTES_PER_CHECK: usize = 4 << 20;

/// What a row takes here and in the schedule, if it has a multiple of its own.
const BYTES_PER_ROW: usize = 200;

/// A row to reduce.
#[derive(Clone, Copy)]
pub(crate) enum Source {
    /// The multiple of an element that has this leading monomial.
    Multiple { element: u32, lead: Id },
    /// An equation, or an element without its leading term.
    Plain(Member),
}

/// Builds one matrix.
pub(crate) struct Preprocessor<'a> {
    table: &'a mut Table,
    basis: &'a mut Skeleton,
    memory: &'a mut Memory,
    phase: &'a str,
    ctx: &'a Context,
    /// By column.
    monomials: Vec<Id>,
    multiples: Vec<Multiple>,
    /// How many entries of each multiple are columns. The others are still monomials.
    assigned: Vec<usize>,
    keys: Vec<Key>,
    known_multiples: FxHashMap<Key, u32>,
    unchecked_bytes: usize,
}

impl<'a> Preprocessor<'a> {
    pub(crate) fn new(
        table: &'a mut Table,
        basis: &'a mut Skeleton,
        memory: &'a mut Memory,
        phase: &'a str,
        ctx: &'a Context,
    ) -> Self {
        Self {
            table,
            basis,
            memory,
            phase,
            ctx,
            monomials: Vec::new(),
            multiples: Vec::new(),
            assigned: Vec::new(),
            keys: Vec::new(),
            known_multiples: FxHashMap::default(),
            unchecked_bytes: 0,
        }
    }

    /// The matrix with these sources, in this order.
    pub(crate) fn build(
        mut self,
        sources: &[Source],
        order: &Order,
    ) -> Result<(Matrix, Layout), Error> {
        let sources = sources.iter().map(|&source| match source {
            Source::Multiple { element, lead } => self.multiple_of(element, lead),
            Source::Plain(member) => self.row(member, Table::ONE, Row::NO_LEAD),
        });
        let sources = sources.collect::<Result<_, _>>()?;

        let mut pivots = Vec::new();
        let mut free = Vec::new();
        let mut column = 0;
        while let Some(&monomial) = self.monomials.get(column) {
            match self.basis.reducer(self.table, monomial) {
                Some(element) => pivots.push(self.multiple_of(element, monomial)?),
                None => free.push(column as u32),
            }
            column += 1;
        }
        self.monomials
            .iter()
            .for_each(|&monomial| self.memory.column_of[monomial as usize] = NO_COLUMN);

        self.multiples
            .iter_mut()
            .zip(&self.assigned)
            .for_each(|(multiple, &length)| multiple.columns.truncate(length));

        let unpacked: Vec<_> = free
            .iter()
            .map(|&j| self.table.monomial(self.monomials[j as usize]))
            .collect();
        let mut ranking: Vec<usize> = (0..free.len()).collect();
        ranking.sort_by(|&a, &b| order.compare(&unpacked[b], &unpacked[a]));
        let free: Vec<u32> = ranking.into_iter().map(|i| free[i]).collect();

        let mut matrix = Matrix {
            columns: self.monomials.len(),
            multiples: self.multiples,
            sources,
            pivots,
            free,
        };
        schedule::sort_pivots(&mut matrix);
        Ok((
            matrix,
            Layout {
                monomials: self.monomials,
                keys: self.keys,
            },
        ))
    }

    /// The multiple of `element` whose leading monomial is `lead`.
    fn multiple_of(&mut self, element: u32, lead: Id) -> Result<Row, Error> {
        let element = self.basis.elements[element as usize];
        let multiplier = self.table.quotient(lead, element.lead);
        let mut column = [lead];
        self.assign_columns(&mut column);
        self.row(element.tail, multiplier, column[0])
    }

    fn row(&mut self, member: Member, multiplier: Id, lead: u32) -> Result<Row, Error> {
        let multiple = self.multiple((member.family, multiplier));
        let length = member.length as usize;
        let assigned = self.assigned[multiple as usize];
        if assigned < length {
            let mut entries = std::mem::take(&mut self.multiples[multiple as usize].columns);
            let factors = self
                .basis
                .monomials(member)
                .get(entries.len()..)
                .unwrap_or_default();
            self.unchecked_bytes += size_of_val(factors);
            entries.reserve_exact(factors.len());
            self.table.multiply(multiplier, factors, &mut entries)?;
            self.assign_columns(&mut entries[assigned..length]);
            self.assigned[multiple as usize] = length;
            self.multiples[multiple as usize].columns = entries;
        }

        self.unchecked_bytes += BYTES_PER_ROW;
        if self.unchecked_bytes > BYTES_PER_CHECK {
            self.unchecked_bytes = 0;
            // The table may double at any moment, and the schedule is still to come.
            let coming =
                BYTES_PER_CHECK + self.table.bytes() + BYTES_PER_ROW / 2 * self.multiples.len();
            self.ctx.check_memory(coming as f64)?;
            self.ctx.checkpoint(self.phase, 0.0)?;
        }
        Ok(Row {
            multiple,
            member: member.row,
            length: member.length,
            lead,
        })
    }

    /// The number of a multiple. A new one starts with the monomials that are remembered of it.
    fn multiple(&mut self, key: Key) -> u32 {
        let next = self.multiples.len() as u32;
        let number = *self.known_multiples.entry(key).or_insert(next);
        if number == next {
            self.keys.push(key);
            self.multiples.push(Multiple {
                family: key.0,
                columns: self.memory.take_products(key),
            });
            self.assigned.push(0);
        }
        number
    }

    /// Replaces monomials by their columns, which are made as needed.
    fn assign_columns(&mut self, entries: &mut [u32]) {
        self.memory.column_of.resize(self.table.len(), NO_COLUMN);
        for entry in entries {
            let column = &mut self.memory.column_of[*entry as usize];
            if *column == NO_COLUMN {
                *column = self.monomials.len() as u32;
                self.monomials.push(*entry);
            }
            *entry = *column;
        }
    }
}
