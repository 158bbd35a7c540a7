/// Why no result was lifted.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// Fresh primes contradicted each other again and again.
    #[error("the results modulo different primes are not the images of one rational result")]
    Inconsistent,
    /// The observer cancelled the work, or it would pass the memory limit.
    #[error(transparent)]
    Stopped(#[from] dense_la::Error),
}
