use dense_la::{Context, Kernel};
use krylov::{Error, Problem, Rules};
use monomial::Order;

use super::{multiplication_matrices, syzygy_module_basis};
use crate::Quotient;

/// ChangeOrder: the syzygies of the unit vectors under the multiplication matrices. It costs O(nD^(ω-1) + rD^ω·log D).
pub(crate) fn change_order<F: Kernel>(
    quotient: &Quotient<F>,
    target: &Order,
    border: bool,
    ctx: &Context,
) -> Result<Rules<F::Elem>, Error> {
    let (matrices, _) = multiplication_matrices(quotient, ctx)?;
    let units = quotient.units(ctx)?;
    let problem = Problem::new(quotient.field(), &matrices, units.view(), target)?;
    syzygy_module_basis(&problem.with_spanning(true), border, ctx)
}
