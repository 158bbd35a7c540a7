//! Univariate polynomials and polynomial matrices over finite fields.
//!
//! All arithmetic goes through a [`PolyRing`], which holds the field, the context and the tables of its transforms.
//! Below, M(n) is the cost of one product in degree n: O(n log n) over every prime field, and O(n^1.59) over extensions.
//!
//! ```
//! use poly_la::{PolyRing, dense_la::{Context, ff::Fp32}};
//!
//! let ring = PolyRing::new(&Fp32::new(101)?, &Context::new());
//! let fibonacci = [0, 1, 1, 2, 3, 5];
//! let characteristic = ring.minimal_polynomial(&fibonacci);
//! assert_eq!(characteristic, ring.poly(vec![100, 100, 1]));
//! assert_eq!(ring.roots(&characteristic).len(), 2);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#![forbid(unsafe_code)]

mod approximant;
mod convolver;
mod division;
mod gcd;
mod hermite;
mod kernel_basis;
mod matrix_product;
mod ntt;
mod poly;
mod presentation;
mod product;
mod ring;
mod roots;
mod tower;

pub use dense_la;
pub use division::Modulus;
pub use hermite::Hermite;
pub use matrix_product::{ProductCosts, ProductShape};
#[doc(hidden)]
pub use ntt::{Plan, Spectrum};
pub use poly::{Poly, PolyMat};
#[doc(hidden)]
pub use presentation::{Presentation, Recurrence};
pub use ring::PolyRing;
#[doc(hidden)]
pub use tower::{Norms, Tower, TowerTerm};
