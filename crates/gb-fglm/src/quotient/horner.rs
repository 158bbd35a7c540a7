//! The order of work in Horner's scheme, run on one variable after the other.

use monomial::SortByPosition;

/// A term, from which a positive power of a variable has been taken out.
pub(super) struct Waiting<T> {
    pub variable: usize,
    pub exponent: u32,
    pub term: T,
}

/// Add these terms to the partial sum, and then multiply it by `variable` to the power `gap`.
pub(super) struct Stage<T> {
    pub terms: Vec<T>,
    pub variable: usize,
    pub gap: u32,
    /// Whether that completes the variable's partial sum.
    pub is_last: bool,
}

/// The stages of each variable in turn, from its highest power down.
pub(super) fn stages<T>(mut waiting: Vec<Waiting<T>>) -> Vec<Stage<T>> {
    waiting.arrange_by_key(|waiting| (waiting.variable, waiting.exponent));
    let mut stages = Vec::new();
    let mut terms = Vec::new();
    while let Some(current) = waiting.pop() {
        terms.push(current.term);
        let next_exponent = match waiting.last() {
            Some(next) if next.variable == current.variable => next.exponent,
            _ => 0,
        };
        if next_exponent < current.exponent {
            stages.push(Stage {
                terms: std::mem::take(&mut terms),
                variable: current.variable,
                gap: current.exponent - next_exponent,
                is_last: next_exponent == 0,
            });
        }
    }
    stages
}
