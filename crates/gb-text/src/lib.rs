//! Reading and writing lists of polynomials, matrices and points. Programs use it through `gb_fglm::text`.
//!
//! Nothing here has a field parameter, so it is compiled once. The caller lends its arithmetic, and the rows that receive
//! the coefficients, as trait objects. An input goes down these stages:
//!
//! | Module | Job |
//! |---|---|
//! | `document` | Runs the stages, and reconciles what the input states with the hints |
//! | `decode` | From bytes to text with plain punctuation |
//! | `printout` | Strips prompts, banners and logs, and flattens two-dimensional layouts |
//! | `table`, `dialects`, `json` | Find the points, or the list and its ring |
//! | `list` | Splits the list into elements, on several threads, and refuses a list that is suspect |
//! | `expression` | Turns one expression into terms |
//! | `sink` | What the caller lends |
//!
//! The reader demands evidence: text that has two meanings is refused, even if one of them parses.

#![forbid(unsafe_code)]

mod cursor;
mod decode;
mod dialects;
mod document;
mod error;
mod expression;
mod header;
mod json;
mod list;
mod names;
mod printout;
mod sink;
mod table;
#[doc(hidden)]
pub mod write;

pub use error::Advice;
#[doc(hidden)]
pub use {
    document::{Document, Orders},
    error::{Error, Stop, brief},
    expression::{MAX_EXPONENT, MAX_RANK, Truncation, constant, univariate},
    header::{Content, Hints},
    json::Matrix,
    list::{Element, List},
    names::{MAX_VARIABLES, is_name},
    sink::{Arithmetic, Host, Job, Ring, Row, Scalar},
    table::{Points, Table},
};
