//! Families: polynomials that share one list of monomials, so that their coefficients form a dense matrix.
//!
//! The rows of one echelon form mostly have the same support. The multiples of several of them by one monomial then
//! share their columns too, which are found once, and reducing by them is a dense matrix product.

/// A row joins a family when the monomials that they share are at least this part of those of each. Adding zeros in a
/// dense product is cheaper than giving the row its own pass over the sums.
const LEAST_OVERLAP: f64 = 0.4;

/// A row tries only the latest families, which keeps the grouping of very sparse rows linear.
const FAMILIES_TRIED: usize = 16;

/// A row of a family's coefficients, which is zero past its first `length` monomials.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Member {
    pub(crate) family: u32,
    pub(crate) row: u32,
    pub(crate) length: u32,
}

/// The part of a reduced matrix that becomes a family.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Cut {
    pub(crate) rows: Vec<u32>,
    /// For each row, how many of the columns it needs.
    pub(crate) lengths: Vec<u32>,
    /// From right to left, so by increasing monomial.
    pub(crate) columns: Vec<u32>,
}

/// The columns in which a row is not zero.
#[derive(Clone)]
pub(crate) struct Pattern(Vec<u64>);

impl Pattern {
    pub(crate) fn new<T>(row: &[T], is_set: impl Fn(&T) -> bool) -> Self {
        let word = |entries: &[T]| {
            entries
                .iter()
                .rev()
                .fold(0, |word, entry| word << 1 | u64::from(is_set(entry)))
        };
        Self(row.chunks(64).map(word).collect())
    }

    /// The first column, or one past them all.
    fn first(&self) -> usize {
        let word = self.0.iter().position(|&word| word != 0);
        word.map_or(64 * self.0.len(), |i| {
            64 * i + self.0[i].trailing_zeros() as usize
        })
    }

    fn count_from(&self, column: usize) -> u32 {
        let Some((partial, whole)) = self.0[column / 64..].split_first() else {
            return 0;
        };
        (partial >> (column % 64)).count_ones()
            + whole.iter().map(|word| word.count_ones()).sum::<u32>()
    }

    fn count_shared(&self, other: &Self) -> u32 {
        self.0
            .iter()
            .zip(&other.0)
            .map(|(a, b)| (a & b).count_ones())
            .sum()
    }

    fn columns_from_the_right(&self) -> Vec<u32> {
        let words = (0..self.0.len()).rev().filter(|&i| self.0[i] != 0);
        let columns = words.flat_map(|i| (0..64).rev().map(move |bit| 64 * i + bit));
        columns
            .filter(|&j| self.0[j / 64] >> (j % 64) & 1 == 1)
            .map(|j| j as u32)
            .collect()
    }
}

/// Groups rows with these patterns into families.
pub(crate) fn cut(patterns: &[Pattern]) -> Vec<Cut> {
    struct Draft {
        support: Pattern,
        rows: Vec<u32>,
    }

    let mut drafts: Vec<Draft> = Vec::new();
    for (row, pattern) in (0..).zip(patterns) {
        let first = pattern.first();
        let terms = pattern.count_from(first);
        let fits = |draft: &&mut Draft| {
            let larger = terms.max(draft.support.count_from(first));
            f64::from(pattern.count_shared(&draft.support)) >= LEAST_OVERLAP * f64::from(larger)
        };
        match drafts.iter_mut().rev().take(FAMILIES_TRIED).find(fits) {
            Some(draft) => {
                draft
                    .support
                    .0
                    .iter_mut()
                    .zip(&pattern.0)
                    .for_each(|(all, own)| *all |= own);
                draft.rows.push(row);
            }
            None => drafts.push(Draft {
                support: pattern.clone(),
                rows: vec![row],
            }),
        }
    }

    let finish = |Draft { support, rows }| Cut {
        lengths: rows
            .iter()
            .map(|&row| support.count_from(patterns[row as usize].first()))
            .collect(),
        columns: support.columns_from_the_right(),
        rows,
    };
    drafts.into_iter().map(finish).collect()
}
