/// Why an order or a set of leading monomials was refused. Variables and positions count from 0.
///
/// The wording of the messages may change between releases.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The description is malformed, or describes no monomial order.
    #[error("not a monomial order: {0}")]
    NotAnOrder(String),
    /// The order does not fit the number of variables or the rank.
    #[error("the order does not fit the ring: {0}")]
    Mismatch(String),
    /// The monomials repeat, lie outside the module, or are not closed under division.
    #[error("the monomials do not form a staircase")]
    NotAStaircase,
    /// The staircase is infinite.
    #[error("no leading monomial at position {position} is a power of variable {variable}")]
    Infinite {
        /// A variable that has no pure power among the leading monomials.
        variable: usize,
        /// The position at which it has none.
        position: usize,
    },
    /// The staircase has more than [`Staircase::MAX_DIMENSION`](crate::Staircase::MAX_DIMENSION) monomials.
    #[error("the dimension of the quotient is past the limit of {limit}")]
    TooLarge {
        /// That limit.
        limit: usize,
    },
}
