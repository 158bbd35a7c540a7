//! Linear algebra on row vectors under commuting matrices.
//!
//! An [`Action`] of r commuting D×D matrices makes K^D a module over K\[X\]. Given m vectors, the monomial X^e·c_i stands
//! for vector i times the matrices to the powers e. This crate finds which monomials are independent, and writes the
//! least dependent ones in terms of them ([`Rules`]).
//!
//! | Function | Method |
//! |---|---|
//! | [`monomial_basis`], [`krylov_eval`] | Neiger and Schost's algorithms, by repeated squaring |
//! | [`classical`] | Textbook FGLM, one vector at a time |
//! | [`batched`] | FGLM in batches, for any order |
//! | [`hermite`] | Polynomial matrices, for lex and elimination orders |
//! | [`shifted_popov`] | An exchange of bases on the chains of one variable, for any order |
//!
//! ```
//! use krylov::{Operator, Problem, dense_la::{Context, Mat, ff::Fp32}, monomial::{Monomial, Order}};
//!
//! // Multiplying by x and by y on the three points (0, 0), (1, 1), (2, 4).
//! let field = Fp32::new(7)?;
//! let action = vec![Operator::diagonal(&field, vec![0, 1, 2]), Operator::diagonal(&field, vec![0, 1, 4])];
//! let one = Mat::from_vec(1, 3, vec![1, 1, 1]);
//! let rules = krylov::batched(&Problem::new(&field, &action, one.view(), &Order::grevlex(2))?, &Context::new())?;
//! assert_eq!(rules.staircase(), [Monomial::new(&[0, 0]), Monomial::new(&[0, 1]), Monomial::new(&[1, 0])]);
//! assert_eq!(rules.normal_forms().last(), Some((&Monomial::new(&[2, 0]), &[0, 1][..])));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#![forbid(unsafe_code)]

mod batched;
mod chains;
mod classical;
mod commute;
#[doc(hidden)]
pub mod cost;
mod error;
mod hermite;
mod images;
mod krylov_eval;
mod monomial_basis;
mod operator;
mod popov;
mod problem;
mod rules;

pub use batched::{batched, batched_saving};
pub use classical::classical;
pub use commute::check_commuting;
pub use dense_la;
pub use error::Error;
pub use hermite::{hermite, hermite_within};
pub use krylov_eval::krylov_eval;
pub use monomial;
#[doc(hidden)]
pub use monomial::Frontier;
pub use monomial_basis::monomial_basis;
pub use operator::{Operator, Row};
pub use popov::{Forecast, Popov, popov, shifted_popov};
pub use problem::{Action, Problem};
pub use rules::Rules;
