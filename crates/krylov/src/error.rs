/// Why a computation gave no result.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// Two matrices do not commute.
    #[error("matrices {} and {} do not commute", first + 1, second + 1)]
    NotCommuting {
        /// One variable, from 0.
        first: usize,
        /// A later one.
        second: usize,
    },
    /// A result that commuting matrices cannot give turned up; [`check_commuting`](crate::check_commuting) names a pair.
    #[error("the matrices do not commute")]
    Inconsistent,
    /// The order does not fit the action and the vectors.
    #[error(transparent)]
    Order(#[from] monomial::Error),
    /// The context cancelled the work or lacks the memory.
    #[error(transparent)]
    Stopped(#[from] dense_la::Error),
}
