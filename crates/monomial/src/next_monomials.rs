use crate::{Place, Staircase};

/// The border monomials X·f, X²·f, …, X^e·f, as indices in the border.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Run {
    start: usize,
    multiples: Vec<usize>,
}

impl Run {
    /// The monomial f.
    pub fn start(&self) -> usize {
        self.start
    }

    /// Its e multiples, by increasing degree.
    pub fn multiples(&self) -> &[usize] {
        &self.multiples
    }
}

/// The paper's NextMonomials: the border monomials that are not yet `known` and are reached from a known one by
/// multiplying by `variable`, X_(i+1) in the paper, again and again.
///
/// `known` tells whether the border monomial with an index lies in the paper's set Ŝ_(i+1). It takes one look-up for
/// each border monomial.
pub fn next_monomials(
    staircase: &Staircase,
    variable: usize,
    known: impl Fn(usize) -> bool,
) -> Vec<Run> {
    let next = |&index: &usize| match staircase.place(&staircase.border()[index].times(variable)) {
        Some(Place::Border(multiple)) if !known(multiple) => Some(multiple),
        _ => None,
    };
    (0..staircase.border().len())
        .filter(|&start| known(start))
        .map(|start| Run {
            start,
            multiples: std::iter::successors(next(&start), next).collect(),
        })
        .filter(|run| !run.multiples.is_empty())
        .collect()
}
