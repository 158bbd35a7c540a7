use std::{fmt, time::Duration};

use dense_la::Context;

/// Which family of routes to take. All give the same result.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Algorithm {
    /// The cheapest route for the input.
    #[default]
    Auto,
    /// The fast routes at any size.
    Structured,
    /// Neiger and Schost's algorithms as printed.
    Doubling,
    /// Textbook FGLM.
    Classical,
}

/// The route that a computation took. It prints as its name in lower case.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Route {
    /// The leading monomials do not change, so the terms are only reduced and sorted.
    Reorder,
    /// FGLM on sparse vectors.
    Sparse,
    /// A Hermite form over the polynomials in the smallest variable, for lex and elimination orders.
    Hermite,
    /// A shifted Popov form, for one variable.
    Popov,
    /// FGLM in batches.
    Batched,
    /// Neiger and Schost's repeated squaring.
    Doubling,
    /// Textbook FGLM.
    Classical,
}

impl fmt::Display for Route {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{self:?}").to_lowercase())
    }
}

/// How to compute. By default: [`Algorithm::Auto`], the input checked, a reduced Gröbner basis, and all cores.
#[derive(Clone, Debug)]
pub struct Options {
    pub(crate) algorithm: Algorithm,
    pub(crate) verify: bool,
    pub(crate) border: bool,
    pub(crate) ctx: Context,
}

impl Options {
    /// The defaults.
    pub fn new() -> Self {
        Self { algorithm: Algorithm::Auto, verify: true, border: false, ctx: Context::new() }
    }

    /// Chooses the family of routes.
    #[must_use]
    pub fn with_algorithm(self, algorithm: Algorithm) -> Self {
        Self { algorithm, ..self }
    }

    /// Whether to check that the input is a Gröbner basis, or that the matrices commute. Valid input always passes;
    /// other input passes with probability below 2^-40. Without the check, invalid input gives a meaningless result.
    #[must_use]
    pub fn with_verify(self, verify: bool) -> Self {
        Self { verify, ..self }
    }

    /// Whether to return the border basis instead of the reduced Gröbner basis.
    #[must_use]
    pub fn with_border(self, border: bool) -> Self {
        Self { border, ..self }
    }

    /// Sets the threads, the memory limit and the observer.
    #[must_use]
    pub fn with_context(self, ctx: Context) -> Self {
        Self { ctx, ..self }
    }
}

impl Default for Options {
    fn default() -> Self {
        Self::new()
    }
}

/// How a result was computed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Report {
    /// The dimension of the quotient by the result.
    pub dimension: usize,
    /// The route.
    pub route: Route,
    /// The part of the time that went to checking the input.
    pub verify_time: Duration,
}
