use std::{fmt, time::Duration};

/// The route that a computation took. It prints as its name in lower case.
///
/// Which route an input takes is a matter of tuning, and may change between releases. The result does not.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Route {
    /// The leading monomials do not change, so the terms are only reduced and sorted.
    Reorder,
    /// FGLM on sparse vectors.
    Sparse,
    /// A Hermite form over the polynomials in the smallest variable, for lex and elimination orders.
    Hermite,
    /// A shifted Popov form over the polynomials in one variable, for any order.
    Popov,
    /// FGLM in batches.
    Batched,
    /// Neiger and Schost's repeated squaring.
    Doubling,
    /// Textbook FGLM.
    Classical,
    /// Iterated norms down a tower of extensions, for long chains in a triangular basis.
    Norms,
    /// Lifting on a polynomial matrix, for long chains in any other basis.
    Lifting,
    /// F4 in the order asked for, with no conversion.
    F4,
}

impl fmt::Display for Route {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{self:?}").to_lowercase())
    }
}

/// How a result was computed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Report {
    pub(crate) dimension: usize,
    pub(crate) route: Route,
    pub(crate) verify_time: Duration,
    pub(crate) basis_time: Duration,
}

impl Report {
    /// The dimension of the quotient by the result.
    pub fn dimension(&self) -> usize {
        self.dimension
    }

    /// The route that gave the result.
    pub fn route(&self) -> Route {
        self.route
    }

    /// The part of the time that went to checking the input.
    pub fn verify_time(&self) -> Duration {
        self.verify_time
    }

    /// The part of the time that went to a first Gröbner basis from equations.
    pub fn basis_time(&self) -> Duration {
        self.basis_time
    }
}
