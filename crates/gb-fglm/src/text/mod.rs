//! Reading and writing.
//!
//! [`Basis::read`](crate::Basis::read) and [`System::read`](crate::System::read) recognise what msolve, Singular, Magma,
//! Sage, Oscar, sympy, Macaulay2, Maple and Mathematica print, with their prompts and logs; plain lists; and everything
//! that [`Basis::write`](crate::Basis::write) writes. [`Hints`] supply what the input does not state, and
//! [`Error::advice`](crate::Error::advice) tells which hint is missing.
//!
//! ```
//! use gb_fglm::{Basis, Rationals, text::{Format, Hints}};
//!
//! let basis = Basis::read(&Rationals, "ring r = 0,(x,y),dp; ideal G = 2x-y, y2-3;", &Hints::new())?;
//! let mut text = Vec::new();
//! basis.write(&mut text, Format::Ms)?;
//! assert_eq!(text, b"x,y\n0\n2*x-y,\ny^2-3\n");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

// The crate gb-text does the work, without a field parameter. This module lends it a field and wraps its results.

mod document;
mod errors;
mod field;
mod hints;
mod lent;
mod read;
mod write;

pub use gb_text::Advice;
pub use hints::Hints;
pub use write::Format;
#[cfg(feature = "any-field")]
pub(crate) use {document::Document, field::FieldSpec, gb_text::Content, write::display};
