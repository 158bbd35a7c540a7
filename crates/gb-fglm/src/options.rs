use std::{path::PathBuf, sync::Arc};

use dense_la::Context;
use multimodular::{Executor, Threads};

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

/// How to compute. By default: [`Algorithm::Auto`], the input checked, a reduced Gröbner basis, and all cores.
#[derive(Clone, Debug)]
pub struct Options {
    pub(crate) algorithm: Algorithm,
    pub(crate) verify: bool,
    pub(crate) border: bool,
    pub(crate) certify: bool,
    pub(crate) force_chains: bool,
    pub(crate) ctx: Context,
    pub(crate) checkpoint: Option<PathBuf>,
    pub(crate) executor: Arc<dyn Executor>,
}

impl Options {
    /// The defaults.
    pub fn new() -> Self {
        Self {
            algorithm: Algorithm::Auto,
            verify: true,
            border: false,
            certify: false,
            force_chains: false,
            ctx: Context::new(),
            checkpoint: None,
            executor: Arc::new(Threads),
        }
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

    /// Whether to return the border basis instead of the reduced Gröbner basis, where the result is a basis.
    #[must_use]
    pub fn with_border(self, border: bool) -> Self {
        Self { border, ..self }
    }

    /// For tests: takes the methods for long chains at any length.
    #[doc(hidden)]
    #[must_use]
    pub fn with_forced_chains(self) -> Self {
        Self {
            force_chains: true,
            ..self
        }
    }

    /// Who computes the images modulo primes of a task over Q. One call makes at most one lift on it.
    #[doc(hidden)]
    #[must_use]
    pub fn with_executor(self, executor: Arc<dyn Executor>) -> Self {
        Self { executor, ..self }
    }

    /// Whether to prove a parametrisation or a list of solutions, by substituting it into the equations exactly.
    ///
    /// Every solution that is returned is then certain. Over Q, that none is missing still rests on the primes; see
    /// [`Rationals`](crate::Rationals). The proof can take longer than the solving.
    #[must_use]
    pub fn with_certify(self, certify: bool) -> Self {
        Self { certify, ..self }
    }

    /// Sets the threads, the memory limit and the observer.
    #[must_use]
    pub fn with_context(self, ctx: Context) -> Self {
        Self { ctx, ..self }
    }

    /// Saves finished work in this folder as the computation goes, and resumes from what is there, with the same result.
    ///
    /// The folder is created if need be, and serves one call on one input; any other gets [`Error::Checkpoint`](crate::Error::Checkpoint).
    /// A damaged file or a full disk is only an [`Observer::warning`](crate::Observer::warning). The files stay after the
    /// computation ends.
    #[must_use]
    pub fn with_checkpoint(self, folder: impl Into<PathBuf>) -> Self {
        Self {
            checkpoint: Some(folder.into()),
            ..self
        }
    }
}

impl Default for Options {
    fn default() -> Self {
        Self::new()
    }
}
