//! Reduced Gröbner bases of ideals and modules over finite fields, for any monomial order, by Faugère's F4.
//!
//! A list of polynomials is a [`Shape`], which has no field, and a row of coefficients for each element.
//!
//! ```
//! use f4::Shape;
//! use f4::dense_la::{Context, ff::Fp32};
//! use f4::monomial::{Monomial, Order};
//!
//! // x² + y and xy + 1.
//! let support = [[2, 0], [0, 1], [1, 1], [0, 0]].map(|exponents| Monomial::new(&exponents));
//! let equations = Shape::new(1, support.to_vec(), vec![vec![0, 1], vec![2, 3]]);
//! let ones = [vec![1, 1], vec![1, 1]];
//! let (basis, coefficients) =
//!     f4::groebner_basis(&Fp32::new(7)?, &equations, &ones, &Order::lex(2), &Context::new())?;
//!
//! // The first element is y³ + 1.
//! let first: Vec<_> = basis.monomials(0).cloned().collect();
//! assert_eq!(first, [Monomial::new(&[0, 3]), Monomial::new(&[0, 0])]);
//! assert_eq!(coefficients[0], [1, 1]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! A [`Trace`] repeats a computation over other fields without its symbolic work.

mod algebra;
mod combinations;
mod driver;
mod engine;
mod error;
mod families;
mod grading;
mod history;
#[allow(unsafe_code)]
mod kernel;
mod matrix;
mod numeric;
mod outcome;
mod pairs;
mod shape;
mod skeleton;
mod step;
mod table;
mod trace;

pub use dense_la;
use dense_la::{Context, Kernel};
pub use error::Error;
#[doc(hidden)]
pub use grading::has_coprime_leads;
pub use monomial;
use monomial::Order;
pub use shape::Shape;
pub use trace::Trace;

use crate::{driver::Log, history::History, numeric::Numeric};

/// For each element of a [`Shape`], a coefficient for each of its monomials. Some may be zero.
pub type Coefficients<T> = Vec<Vec<T>>;

/// The reduced Gröbner basis for `order` of the ideal or module that `equations` generate.
///
/// In the result the support increases, and so do the leading monomials. The terms of each element decrease, the first
/// coefficient is 1, and others may be zero.
///
/// Large matrices are reduced through seeded random combinations of their rows. Every element of the result lies in the
/// ideal, and the chance that one is missing is below 2^-40. [`Trace::record`] takes no such chance.
///
/// # Errors
/// If an exponent reaches 2^31, the order does not fit the monomials, or the context stops the work.
///
/// # Panics
/// If the coefficients do not match the shape.
pub fn groebner_basis<F: Kernel>(
    field: &F,
    equations: &Shape,
    coefficients: &[Vec<F::Elem>],
    order: &Order,
    ctx: &Context,
) -> Result<(Shape, Coefficients<F::Elem>), Error> {
    equations.assert_matches(coefficients);
    let mut numeric = Numeric::new(field, coefficients, ctx);
    let inputs = (
        field_key(field),
        equations,
        coefficients,
        format!("{order:?}"),
    );
    let mut history = History::open(ctx.journal("matrices", &inputs));
    let log = Log::Results(&mut history);
    let outcome = driver::run(equations, order, &mut numeric, log, ctx)?;
    let coefficients = numeric.coefficients(&outcome.members)?;
    Ok((outcome.shape, coefficients))
}

/// What tells a field from every other.
fn field_key<F: Kernel>(field: &F) -> impl std::hash::Hash + use<F> {
    let degree = field.degree() as u64;
    (
        field.characteristic(),
        degree,
        field.pow(field.generator(), &degree.into()),
    )
}
