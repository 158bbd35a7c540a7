//! What an input states about itself, and what the caller says of it.

use std::ops::Range;

use crate::list::Layout;

/// What an input is expected to hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Content {
    /// A list with its variables and order.
    Basis,
    /// A list whose names may stand for its variables, and whose order is optional.
    System,
    /// A list in the ring of a basis.
    Elements,
    /// Matrices and vectors, as JSON.
    Matrices,
    /// A table of points.
    Points,
}

/// A ring as text, from the input or from the caller.
#[derive(Clone, Debug, Default)]
pub struct Hints {
    /// The names of the variables.
    pub variables: Option<Vec<String>>,
    /// The characteristic, as an expression or a name.
    pub characteristic: Option<String>,
    /// The minimal polynomial of an extension field.
    pub minimal_polynomial: Option<String>,
    /// The order, as [`monomial::Order::parse`] reads it.
    pub order: Option<String>,
    /// The rank of the free module.
    pub rank: Option<usize>,
    /// Whether a decimal stands for its exact fraction.
    pub decimals: bool,
}

/// What an input says about itself.
#[derive(Debug, Default)]
pub(crate) struct Header {
    pub stated: Hints,
    /// The input does not rank its variables, so the hints may declare them in another sequence.
    pub variables_unranked: bool,
    /// The input has this many variables, but no names for them.
    pub variable_count: Option<usize>,
    /// A field of this degree over its prime field, for which the minimal polynomial may be missing.
    pub degree: Option<usize>,
    /// The order on a module, from a comment, in a system that cannot declare it.
    pub module_order: Option<String>,
    pub layout: Layout,
    /// Where each matrix lies in a JSON text.
    pub matrices: Vec<Range<usize>>,
    pub vectors: Option<Range<usize>>,
}
