use crate::{algebra::Method, families::Cut, matrix::Matrix};

/// One recorded matrix, and what became of it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Step {
    pub(crate) matrix: Matrix,
    /// The leading columns of its echelon form; empty if only its remainders were wanted.
    pub(crate) leads: Vec<u32>,
    pub(crate) cuts: Vec<Cut>,
}

impl Step {
    pub(crate) fn method(&self) -> Method {
        if self.leads.is_empty() {
            Method::Remainders
        } else {
            Method::Exact
        }
    }
}
