//! The real roots of polynomials with integer coefficients, isolated and correctly rounded.
//!
//! ```
//! use real_roots::{Polynomial, dense_la::Context};
//!
//! // (x² - 2)·(2x - 1)², constant term first.
//! let polynomial = Polynomial::new([-2, 8, -7, -4, 4]);
//! let ctx = Context::new();
//! let roots = real_roots::isolate(&polynomial, &ctx)?;
//! let decimals: Vec<String> = roots.iter().map(|root| root.decimal(5, &ctx)).collect::<Result<_, _>>()?;
//! assert_eq!(decimals, ["-1.41421", "0.50000", "1.41421"]);
//! # Ok::<(), real_roots::Error>(())
//! ```
//!
//! Every result is proved. Numbers are truncated for speed, but each carries a bound on its error, and a sign counts only
//! where the bound decides it.

#![forbid(unsafe_code)]

mod bernstein;
mod dyadic;
mod error;
mod gcd;
mod horner;
mod interval;
mod isolation;
mod polynomial;
mod quotients;
mod root;

pub use dense_la;
pub use error::Error;
pub use polynomial::Polynomial;
pub use root::{Root, isolate};
// Hidden items serve the crates of this workspace, which depend on one exact version. They are not part of the API.
#[doc(hidden)]
pub use {
    interval::Interval,
    isolation::isolate_squarefree,
    quotients::{Enclosure, Quotients, Rounded, decimal},
};

/// The most digits after the point that can be asked for. A later release may raise it.
pub const MAX_DIGITS: usize = 1_000_000;
