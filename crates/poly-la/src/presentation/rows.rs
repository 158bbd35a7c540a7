//! Products of polynomial matrices whose entries differ widely in length, or are mostly zero.

use std::{collections::BTreeMap, ops::Range};

use dense_la::{Error, Kernel, Update};

use crate::{Poly, PolyMat, PolyRing, product::Factors};

/// Rows or columns that are transformed together. More would save few transforms, and hold more of them at once.
const MOST_TOGETHER: usize = 32;

/// Groups the indices whose lengths are within a factor of four, and leaves out those of length zero.
fn by_length(lengths: impl Iterator<Item = usize>) -> Vec<Vec<usize>> {
    let mut classes = BTreeMap::<u32, Vec<usize>>::new();
    for (index, length) in lengths.enumerate() {
        if let Some(log) = length.checked_ilog2() {
            classes.entry(log / 2).or_default().push(index);
        }
    }
    classes.into_values().collect()
}

fn longest<'a, T: 'a>(entries: impl Iterator<Item = &'a Poly<T>>) -> usize {
    entries.map(|entry| entry.len()).max().unwrap_or(0)
}

impl<F: Kernel> PolyRing<F> {
    /// Adds to `sums`, or subtracts from it, the combinations of the `rows` with the `coefficients`.
    ///
    /// # Errors
    /// If the context stops it.
    #[doc(hidden)]
    pub fn update_rows(
        &self,
        sums: &mut PolyMat<F::Elem>,
        how: Update,
        coefficients: &PolyMat<F::Elem>,
        rows: &[&[Poly<F::Elem>]],
    ) -> Result<(), Error> {
        self.update_by_window(sums, how, coefficients, rows, 0..usize::MAX)
    }

    /// The same for the coefficients in `range` of the product, shifted down to start at y^0.
    pub(super) fn update_by_window(
        &self,
        sums: &mut PolyMat<F::Elem>,
        how: Update,
        coefficients: &PolyMat<F::Elem>,
        rows: &[&[Poly<F::Elem>]],
        range: Range<usize>,
    ) -> Result<(), Error> {
        let silent = self.ctx.clone().quiet();
        let height = sums.rows();
        let in_column = |k| longest((0..height).map(|i| &coefficients[(i, k)]));
        for inner in by_length((0..rows.len()).map(in_column)) {
            let in_column = |j| longest(inner.iter().map(|&k| &rows[k][j]));
            let classes = by_length((0..sums.cols()).map(in_column));
            for columns in classes.iter().flat_map(|class| class.chunks(MOST_TOGETHER)) {
                for top in (0..height).step_by(MOST_TOGETHER) {
                    silent.checkpoint("", 0.0)?;
                    let band = top..height.min(top + MOST_TOGETHER);
                    let left = |i| inner.iter().map(move |&k| &coefficients[(i, k)][..]);
                    let right = |&k: &usize| columns.iter().map(move |&j| &rows[k][j][..]);
                    let factors = Factors {
                        shape: [band.len(), inner.len(), columns.len()],
                        left: band.flat_map(left).collect(),
                        right: inner.iter().flat_map(right).collect(),
                    };
                    let block = self.windows(factors, range.clone(), usize::MAX);
                    for (index, entry) in block.into_vec().into_iter().enumerate() {
                        let place = (top + index / columns.len(), columns[index % columns.len()]);
                        self.update_at(&mut sums[place], how, 0, entry.0);
                    }
                }
            }
        }
        Ok(())
    }

    /// Adds y^`shift`·`terms` to `sum`, or subtracts it.
    pub(crate) fn update_at(
        &self,
        sum: &mut Poly<F::Elem>,
        how: Update,
        shift: usize,
        terms: Vec<F::Elem>,
    ) {
        if sum.is_empty() && shift == 0 && how == Update::Add {
            sum.0 = terms;
        } else if !terms.is_empty() {
            let end = shift + terms.len();
            if end > sum.len() {
                sum.0.reserve_exact(end - sum.len());
                sum.0.resize(end, self.field.zero());
            }
            dense_la::update(&self.field, &mut sum.0[shift..end], how, &terms, &self.ctx);
        }
        self.trim(sum);
    }
}
