//! The terms of one element of a list.

/// Distinct indices in the support, and their coefficients.
#[derive(Clone, Debug)]
pub(crate) struct Element<V> {
    pub indices: Vec<u32>,
    pub values: Vec<V>,
}

impl<V> Element<V> {
    /// Sorts the terms by decreasing index.
    pub(super) fn sort(&mut self) {
        if self.indices.is_sorted_by(|a, b| a > b) {
            return;
        }
        let indices = self.indices.iter().map(|&index| index as usize);
        let mut terms: Vec<_> = indices.zip(self.values.drain(..)).collect();
        terms.sort_unstable_by_key(|&(index, _)| std::cmp::Reverse(index));
        *self = terms.into_iter().collect();
    }

    pub(crate) fn terms(&self) -> impl ExactSizeIterator<Item = (usize, &V)> + DoubleEndedIterator {
        self.indices
            .iter()
            .map(|&index| index as usize)
            .zip(&self.values)
    }
}

impl<V> FromIterator<(usize, V)> for Element<V> {
    fn from_iter<I: IntoIterator<Item = (usize, V)>>(terms: I) -> Self {
        let (indices, values) = terms
            .into_iter()
            .map(|(index, value)| (index as u32, value))
            .unzip();
        Self { indices, values }
    }
}
