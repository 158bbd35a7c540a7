/// Why no basis was computed.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// An exponent reached 2^31, in the input or on the way.
    #[error(
        "{} reaches the limit of 2^31",
        variable.map_or("a total degree".into(), |variable| format!("an exponent of variable {variable} (from 0)"))
    )]
    #[non_exhaustive]
    Overflow {
        /// The variable; `None` for a total degree, which is limited where the order is not by degree.
        variable: Option<usize>,
    },
    /// A matrix has more monomials or rows than its indices and sums can hold.
    #[error("a matrix of F4 is too large to be indexed")]
    TooLarge,
    /// The order does not fit the monomials.
    #[error(transparent)]
    Order(#[from] monomial::Error),
    /// The observer cancelled the work, or it would pass the memory limit.
    #[error(transparent)]
    Stopped(#[from] dense_la::Error),
}
