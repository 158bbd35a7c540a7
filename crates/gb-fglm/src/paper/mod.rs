//! Neiger and Schost's algorithms as printed, one to a file. MonomialBasis and KrylovEval are in `krylov`, and
//! NextMonomials in `monomial`.

mod change_order;
mod multiplication_matrices;
mod normal_form;
mod syzygy_module_basis;

pub(crate) use change_order::change_order;
pub(crate) use multiplication_matrices::multiplication_matrices;
pub(crate) use syzygy_module_basis::syzygy_module_basis;
