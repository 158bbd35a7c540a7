//! Exact dense linear algebra over finite fields.
//!
//! Matrices are row-major ([`Mat`]), with strided views that split without copying ([`MatRef`], [`MatMut`]). Every
//! operation takes the field first and a [`Context`] last. The [`product`] runs on packed, vectorised kernels chosen at
//! run time, and elimination ([`Echelon`]) spends its time in that product. Any shape and rank is accepted, empty
//! matrices included; operands whose shapes do not match are a bug in the caller, and panic.
//!
//! ```
//! use dense_la::{Context, Mat, ff::Fp32};
//!
//! let field = Fp32::new(65521)?;
//! let ctx = Context::new();
//! let a = Mat::from_integers(&field, 2, 2, [1, -2, -3, 65525]);
//! let inverse = dense_la::inverse(&field, a.view(), &ctx)?;
//! assert_eq!(dense_la::product(&field, a.view(), inverse.view(), &ctx), Mat::identity(&field, 2));
//! assert_eq!(dense_la::determinant(&field, a.view(), &ctx), 65521 - 2);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Entries must be elements of the field, as [`Mat::from_integers`] makes them. Other data, such as a word that is not
//! below the modulus, gives a meaningless result; with debug assertions, it panics.
//!
//! A field from outside gets all of this from an empty `impl` of [`Kernel`]; see `examples/outside_field.rs`.

mod context;
mod echelon;
mod engines;
mod error;
mod fields;
mod instructions;
#[allow(unsafe_code)]
mod kernel;
mod mat;
mod multiplier;
mod pool;
mod product;
mod saving;
mod solve;
mod tasks;
mod triangular;
mod update;
mod vector;
#[allow(unsafe_code)]
mod view;

pub use context::{Context, Observer};
pub use echelon::Echelon;
pub use error::Error;
pub use ff;
pub use fields::Kernel;
#[doc(hidden)]
pub use fields::{Loops, fastest_prime_bits};
#[doc(hidden)]
pub use gb_checkpoint as checkpoint;
pub use instructions::InstructionSet;
pub use mat::Mat;
#[doc(hidden)]
pub use multiplier::{Multiplier, Shape};
pub use product::{Packed, product, product_into};
pub use solve::{Side, determinant, inverse, left_nullspace, right_nullspace, solve};
pub use triangular::{Triangle, solve_triangular};
pub use update::Update;
pub use vector::{axpy, dot, scale, update};
pub use view::{MatMut, MatRef};
