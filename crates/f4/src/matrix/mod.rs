//! A matrix of F4 without its coefficients, which stay in the families.

mod memory;
mod rows;
mod schedule;
mod symbolic;

pub(crate) use memory::Memory;
pub(crate) use rows::{Block, Matrix, Multiple, Row};
pub(crate) use symbolic::{Preprocessor, Source};
