//! What the symbolic side of F4 asks of the side that knows the field.

use dense_la::checkpoint::{Reader, Writer};

use crate::{
    Error,
    families::{Cut, Pattern},
    matrix::Matrix,
};

/// The name under which progress is reported.
pub(crate) const PHASE: &str = "F4";

/// How the sources of a matrix are reduced.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Method {
    /// Each by the pivots, and then all to their echelon form.
    Exact,
    /// The same echelon form from random combinations. A row is missed with probability below 2^-`security`.
    Random { security: u32 },
    /// Each by the pivots only.
    Remainders,
}

/// What is known of the reduced rows, on the free columns.
#[derive(Default)]
pub(crate) struct Reduced {
    /// The leading column of each row of an echelon form, in increasing order.
    pub(crate) leads: Vec<u32>,
    /// After [`Method::Exact`], the sources that are independent of those before them.
    pub(crate) independent: Vec<usize>,
}

pub(crate) trait Algebra: Send {
    /// Reduces the sources of `matrix`, and holds the resulting rows, less their leading terms, until the next call.
    fn reduce(&mut self, matrix: &Matrix, method: Method, phase: &str) -> Result<Reduced, Error>;

    /// Where the rows held are not zero.
    fn patterns(&self) -> Vec<Pattern>;

    /// Makes the next families from the rows held, and tells whether the cuts took every term.
    fn keep(&mut self, cuts: &[Cut]) -> Result<bool, Error>;

    /// Writes the coefficients of the last `count` families.
    fn save_families(&self, count: usize, writer: &mut Writer);

    /// Adds the families that [`Algebra::save_families`] wrote, all or none.
    fn load_families(&mut self, count: usize, reader: &mut Reader<'_>) -> Option<()>;
}
