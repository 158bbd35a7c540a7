//! The same calls when only the input knows the field. Each type wraps its namesake over whichever field was read.
//!
//! ```
//! use gb_fglm::{Options, Order, any::AnyBasis, text::Hints};
//!
//! let basis = AnyBasis::read("x,y\n0\nx^2 - 1/4,\ny - x", &Hints::new().with_order("lex(y,x)"))?;
//! let converted = basis.change_order(&Order::parse("lex", basis.variables())?, &Options::new())?;
//! assert!(converted.to_string().ends_with("[y^2-1/4,\nx-y]:\n"));
//! # Ok::<(), gb_fglm::Error>(())
//! ```
//!
//! Terms also go in and out without text, with an [`AnyValue`] for each coefficient:
//!
//! ```
//! use gb_fglm::{Monomial, Options, Order, any::*, text::Hints};
//!
//! let ring = AnyRing::new(&Hints::new().with_variables(["x"]).with_characteristic("7"))?;
//! let terms = [(Monomial::new(&[2]), AnyValue::from(1)), (Monomial::new(&[0]), AnyValue::from(-2))];
//! let basis = AnyBasis::new(AnyPolynomials::new(&ring, 1, [terms])?, &Order::lex(1))?;
//! assert_eq!(basis.terms(0)[1], (Monomial::new(&[0]), AnyValue::from(5)));
//! assert_eq!(basis.solve(&Options::new())?.points(), [[AnyValue::from(3)], [AnyValue::from(4)]]);
//! # Ok::<(), gb_fglm::Error>(())
//! ```
//!
//! The fields are Q, primes of up to 576 bits, GF(2^k) for k up to 576, and GF(p^k) for odd p below 2^64 and k up to 12.
//! `read` picks [`Rationals`](crate::Rationals) for Q, [`Fp32`](ff::Fp32) for primes below 2^32 and [`Fp64`](ff::Fp64)
//! for the others below 2^64. The type for any other field may change between releases; to name one, read with that
//! field and wrap the value with `From`.

mod build;
mod erase;
mod fields;
mod read;
mod value;
mod wrappers;

pub use value::AnyValue;
pub use wrappers::{
    AnyBasis, AnyMatrices, AnyParametrization, AnyPoints, AnyPolynomials, AnyRing, AnySolutions,
    AnySystem,
};
