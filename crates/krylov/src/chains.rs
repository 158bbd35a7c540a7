//! K^D as a module over K[y], for the matrix of one variable y.

use std::borrow::Cow;

use dense_la::Kernel;
use monomial::SortByPosition;

use crate::Row;

/// The coordinates, split into chains μ, μy, …, μy^(e-1) along the unit rows of the matrix. The other rows give each
/// chain's tail μy^e, and these t relations present the module. The shortest chains come first.
pub(crate) struct Chains<'a, T: Clone> {
    pub coordinates: Vec<Vec<usize>>,
    /// Missing entries at the end are zero.
    pub tails: Vec<Cow<'a, [T]>>,
}

impl<'a, T: Copy> Chains<'a, T> {
    pub(crate) fn new<F: Kernel<Elem = T>>(field: &F, rows: &'a [Row<T>]) -> Self {
        let mut reached = vec![false; rows.len()];
        for row in rows {
            if let Row::Unit(j) = *row {
                reached[j] = true;
            }
        }

        // Chains start where no unit row leads; what is left over lies on cycles, which are cut anywhere.
        let starts = (0..rows.len()).filter(|&i| !reached[i]);
        let mut taken = vec![false; rows.len()];
        let mut chains = Vec::new();
        for start in starts.chain(0..rows.len()) {
            if std::mem::replace(&mut taken[start], true) {
                continue;
            }
            let mut chain = vec![start];
            let mut next = &rows[start];
            while let Row::Unit(i) = *next
                && !std::mem::replace(&mut taken[i], true)
            {
                chain.push(i);
                next = &rows[i];
            }
            let tail = match *next {
                Row::Dense(ref entries) => Cow::Borrowed(&entries[..]),
                Row::Unit(j) => (0..=j).map(|i| field.integer((i == j).into())).collect(),
            };
            chains.push((chain, tail));
        }

        chains.arrange_by_key(|(chain, _)| chain.len());
        let (coordinates, tails) = chains.into_iter().unzip();
        Self { coordinates, tails }
    }

    pub(crate) fn lengths(&self) -> Vec<usize> {
        self.coordinates.iter().map(Vec::len).collect()
    }
}
