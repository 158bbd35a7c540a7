//! The rows of a matrix, and how they fall into blocks.

/// The product of a family by a monomial.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Multiple {
    pub(crate) family: u32,
    /// The column of the product by each monomial of the family, as far as some row needs it.
    pub(crate) columns: Vec<u32>,
}

/// One member of a [`Multiple`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Row {
    pub(crate) multiple: u32,
    /// Its row among the family's coefficients.
    pub(crate) member: u32,
    /// How many of those coefficients count.
    pub(crate) length: u32,
    /// The column of one more coefficient, 1, or [`Row::NO_LEAD`].
    pub(crate) lead: u32,
}

impl Row {
    pub(crate) const NO_LEAD: u32 = u32::MAX;
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Matrix {
    pub(crate) columns: usize,
    pub(crate) multiples: Vec<Multiple>,
    /// The rows to reduce.
    pub(crate) sources: Vec<Row>,
    /// A row for each reducible column. None has a term in the leading column of an earlier one.
    pub(crate) pivots: Vec<Row>,
    /// The irreducible columns, by decreasing monomial.
    pub(crate) free: Vec<u32>,
}

/// Rows of one multiple that can be applied together.
#[derive(Clone, Copy)]
pub(crate) struct Block<'a> {
    pub(crate) family: usize,
    pub(crate) rows: &'a [Row],
    /// The columns of the longest row.
    pub(crate) columns: &'a [u32],
}

impl Matrix {
    /// Cuts `rows` into even blocks of at most `height`. A family's support holds none of its leading monomials, so the
    /// pivots in a block do not depend on each other.
    pub(crate) fn blocks<'a>(
        &'a self,
        rows: &'a [Row],
        height: usize,
    ) -> impl Iterator<Item = Block<'a>> {
        let runs = rows.chunk_by(|a, b| a.multiple == b.multiple);
        runs.flat_map(move |run| run.chunks(run.len().div_ceil(run.len().div_ceil(height))))
            .map(|rows| {
                let multiple = &self.multiples[rows[0].multiple as usize];
                let length = rows.iter().map(|row| row.length).max().unwrap_or(0);
                Block {
                    family: multiple.family as usize,
                    rows,
                    columns: &multiple.columns[..length as usize],
                }
            })
    }

    /// The number of terms in all rows.
    pub(crate) fn terms(&self) -> u64 {
        self.sources
            .iter()
            .chain(&self.pivots)
            .map(|row| u64::from(row.length) + 1)
            .sum()
    }

    /// The most rows that have a term in one column.
    pub(crate) fn fullest_column(&self) -> usize {
        let mut counts = vec![0; self.columns];
        for block in [&self.sources, &self.pivots]
            .into_iter()
            .flat_map(|rows| self.blocks(rows, usize::MAX))
        {
            block
                .columns
                .iter()
                .for_each(|&column| counts[column as usize] += block.rows.len());
        }
        for row in self.sources.iter().filter(|row| row.lead != Row::NO_LEAD) {
            counts[row.lead as usize] += 1;
        }
        counts.into_iter().max().unwrap_or(0)
    }

    /// Keeps only these sources, and the pivots that they can reach.
    pub(crate) fn keep_sources(&mut self, kept: &[usize]) {
        self.sources = kept.iter().map(|&i| self.sources[i]).collect();

        let mut reached = vec![false; self.columns];
        let mut needed = vec![0; self.multiples.len()];
        let mut apply = |row: &Row, reached: &mut [bool]| {
            let done = &mut needed[row.multiple as usize];
            let columns = &self.multiples[row.multiple as usize].columns[..row.length as usize];
            columns
                .iter()
                .skip(*done)
                .for_each(|&column| reached[column as usize] = true);
            *done = columns.len().max(*done);
        };
        for row in &self.sources {
            apply(row, &mut reached);
            if row.lead != Row::NO_LEAD {
                reached[row.lead as usize] = true;
            }
        }
        self.pivots.retain(|row| {
            let used = reached[row.lead as usize];
            if used {
                apply(row, &mut reached);
            }
            used
        });

        for (multiple, length) in self.multiples.iter_mut().zip(needed) {
            multiple.columns.truncate(length);
            multiple.columns.shrink_to_fit();
        }
    }
}
