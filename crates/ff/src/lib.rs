//! Finite fields whose modulus is chosen at run time.
//!
//! A field is a value that carries its modulus, and its elements are plain `Copy` data.
//!
//! | Type | Field |
//! |---|---|
//! | [`Fp32`], [`Fp64`] | GF(p) for p below 2^32 and 2^64 |
//! | [`FpBig`] | GF(p) for odd p of up to 576 bits |
//! | [`Gf2k`] | GF(2^k), in as many words as k needs |
//! | [`FpExt`] | GF(p^k) for p below 2^64 |
//!
//! ```
//! use ff::{Field, Fp32};
//!
//! let field = Fp32::new(65521)?;
//! let third = field.inv(3).unwrap();
//! assert_eq!(field.mul(third, 6), 2);
//! assert!(Fp32::new(65520).is_err());
//! # Ok::<(), ff::Error>(())
//! ```
//!
//! Nothing here runs in constant time: do not use it on secrets.

mod big;
mod binary;
mod crt;
mod error;
mod extension;
mod field;
mod float;
mod irreducible;
#[allow(unsafe_code)]
mod kernel;
mod multiword;
mod natural;
mod representation;
mod sampler;
mod word;
mod word_field;

pub use big::FpBig;
pub use binary::Gf2k;
// Hidden items serve the crates of this workspace, which depend on one exact version. They are not part of the API.
#[doc(hidden)]
pub use crt::Crt;
pub use error::Error;
pub use extension::FpExt;
pub use field::Field;
#[doc(hidden)]
pub use multiword::{Multiword4, Multiword12};
pub use natural::Natural;
#[doc(hidden)]
pub use representation::{Representation, resize};
pub use sampler::Sampler;
pub use word::{Fp32, Fp64};
#[doc(hidden)]
pub use word::{WideSum, word_inverse};

/// The size in bits of the largest supported prime. A later release may raise it.
pub const MAX_BITS: usize = 576;
