//! Univariate polynomials and polynomial matrices over finite fields.
//!
//! All arithmetic goes through a [`PolyRing`], which holds the field, the context and the tables of its transforms.
//! Below, M(n) is the cost of one product in degree n: O(n log n) over every field of `ff`, and O(n^1.59) over others.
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

mod approximant;
mod convolver;
mod direct;
mod division;
mod gcd;
mod hermite;
mod kernel_basis;
mod matrix_product;
mod montgomery;
#[doc(hidden)]
pub mod nodes;
mod ntt;
mod poly;
mod powering;
mod presentation;
mod product;
mod radix;
mod ring;
mod roots;
mod thresholds;
#[doc(hidden)]
pub mod toeplitz;
mod tower;

pub use dense_la;
pub use division::Modulus;
pub use hermite::Hermite;
pub use matrix_product::{ProductCosts, ProductShape};
#[doc(hidden)]
pub use ntt::{IntegerMultiplier, Plan, Spectrum};
pub use poly::{Poly, PolyMat};
#[doc(hidden)]
pub use presentation::{Presentation, Recurrence};
#[doc(hidden)]
pub use radix::Radix;
pub use ring::PolyRing;
#[doc(hidden)]
pub use tower::{Norms, Tower, TowerTerm};
