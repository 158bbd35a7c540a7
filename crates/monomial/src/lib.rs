//! Monomials of a free module K\[X\]^m, monomial orders, staircases and borders. No coefficients appear here.
//!
//! ```
//! use monomial::{Monomial, Order, Staircase};
//!
//! // The leading monomials x², xy and y³.
//! let leading = [Monomial::new(&[2, 0]), Monomial::new(&[1, 1]), Monomial::new(&[0, 3])];
//! let staircase = Staircase::new(&Order::grevlex(2), 1, &leading)?;
//! assert_eq!(staircase.monomials().len(), 4);
//! assert_eq!(staircase.border().len(), 4);
//! assert!(staircase.is_stable());
//! assert_eq!(Order::parse("lex", &["x", "y"])?, Order::lex(2));
//! # Ok::<(), monomial::Error>(())
//! ```

#![forbid(unsafe_code)]

mod chains;
mod count;
mod error;
mod frontier;
mod index;
mod monomial;
mod next_monomials;
mod order;
mod sorting;
mod staircase;
mod walk;

#[doc(hidden)]
pub use chains::Chains;
pub use error::Error;
pub use frontier::Frontier;
pub use monomial::Monomial;
pub use next_monomials::{Run, next_monomials};
pub use order::{Order, Positions};
#[doc(hidden)]
pub use sorting::SortByPosition;
pub use staircase::{Place, Staircase};
