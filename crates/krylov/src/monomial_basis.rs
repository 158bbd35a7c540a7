//! MonomialBasis, from Neiger and Schost, "Computing syzygies in finite dimension using fast linear algebra".

use dense_la::{Context, Echelon, Kernel, Mat};
use monomial::{Monomial, SortByPosition};

use crate::{Error, Problem};

/// The rows and their images, sorted and eliminated, beside a power of the matrix.
const COPIES: f64 = 8.0;

/// The paper's MonomialBasis: the monomials that are independent of the smaller ones, increasing, and their vectors B.
/// They are the row rank profile of the multi-Krylov matrix.
///
/// It costs O(mD^(ω-1) + D^ω·Σ log(2·d_k)), where d_k bounds the exponent of variable k in the result.
///
/// # Errors
/// If the context stops it, or the matrices turn out not to commute.
pub fn monomial_basis<F: Kernel>(
    problem: &Problem<'_, F>,
    ctx: &Context,
) -> Result<(Vec<Monomial>, Mat<F::Elem>), Error> {
    let units = (0..problem.vectors.rows()).map(Monomial::unit).collect();
    let (mut monomials, mut rows) = independent(problem, units, problem.vectors.to_mat(), ctx);
    let variables = problem.action.variable_count();
    let allowance = problem.allowance(COPIES, ctx);
    for variable in 0..variables {
        // Invariant: the basis holds for exponents of this variable below `exponent`, and `square` is that power.
        let mut square = None;
        let mut exponent = 1u32;
        loop {
            ctx.checkpoint("doubling", variable as f64 / variables as f64)?;
            allowance.check(monomials.len(), ctx)?;
            let power = match &square {
                Some(square) => square,
                None => problem.action.operator(variable, ctx)?,
            };
            let shifted = monomials
                .iter()
                .map(|m| m.with_exponent(variable, m.exponent(variable) + exponent));
            let candidates = monomials.iter().cloned().chain(shifted).collect();
            rows.push_rows(power.apply(rows.view(), ctx).view().iter_rows());

            let (next, next_rows) = independent(problem, candidates, rows, ctx);
            rows = next_rows;
            if next == monomials {
                break;
            }
            if exponent as usize > problem.dimension() {
                return Err(Error::Inconsistent);
            }
            monomials = next;
            square = Some(power.square(ctx)?);
            exponent *= 2;
        }
    }
    Ok((monomials, rows))
}

/// Sorts the rows by their monomials, and keeps the row rank profile.
fn independent<F: Kernel>(
    problem: &Problem<'_, F>,
    monomials: Vec<Monomial>,
    rows: Mat<F::Elem>,
    ctx: &Context,
) -> (Vec<Monomial>, Mat<F::Elem>) {
    let mut sorted: Vec<usize> = (0..monomials.len()).collect();
    sorted.arrange_by(|&i, &j| problem.order.compare(&monomials[i], &monomials[j]));
    let sorted_rows = rows.view().select_rows(sorted.iter().copied());
    let echelon = Echelon::new(problem.field, sorted_rows.view(), ctx);
    drop(sorted_rows);

    let kept = echelon.row_rank_profile().iter().map(|&i| sorted[i]);
    let kept_monomials = kept.clone().map(|i| monomials[i].clone()).collect();
    (kept_monomials, rows.view().select_rows(kept))
}
