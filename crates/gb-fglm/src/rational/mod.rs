//! Computations over the rational numbers. Each runs modulo many primes, which [`multimodular`] schedules.
//!
//! Whatever does not depend on the prime is learnt once, and kept in a *plan*:
//! the staircase, F4's trace, the separating form, and the monomials of the result.

mod bases;
mod certificate;
mod driver;
mod integral;
mod numbers;
mod real;
mod roots;
mod source;
mod tasks;
mod template;
mod univariate;

pub(crate) use bases::basis;
pub(crate) use real::solve_real;
pub(crate) use roots::solve;
pub(crate) use tasks::run;
pub(crate) use univariate::parametrize;
