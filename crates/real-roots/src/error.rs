/// Why input was refused or a computation stopped.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The coefficient of this power is not a decimal integer.
    #[error("the coefficient of degree {0} is not a decimal integer")]
    Coefficient(usize),
    /// The polynomial is zero.
    #[error("every number is a root of the zero polynomial")]
    Zero,
    /// More digits were asked for than the limit.
    #[error("{} digits are past the limit of {}", .0, crate::MAX_DIGITS)]
    Digits(usize),
    /// The observer cancelled the work, or it would pass the memory limit.
    #[error(transparent)]
    Stopped(#[from] dense_la::Error),
}
