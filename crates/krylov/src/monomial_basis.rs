use dense_la::{Context, Echelon, Kernel, Mat};
use monomial::Monomial;

use crate::{Error, Problem};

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
    // Sorts the rows by their monomials, and keeps the row rank profile.
    let independent = |monomials: Vec<Monomial>, rows: Mat<F::Elem>| {
        let mut sorted: Vec<usize> = (0..monomials.len()).collect();
        sorted.sort_by(|&i, &j| problem.order.compare(&monomials[i], &monomials[j]));
        let echelon = Echelon::new(
            problem.field,
            rows.view().select_rows(sorted.iter().copied()).view(),
            ctx,
        );
        let kept = echelon.row_rank_profile().iter().map(|&i| sorted[i]);
        (
            kept.clone()
                .map(|i| monomials[i].clone())
                .collect::<Vec<_>>(),
            rows.view().select_rows(kept),
        )
    };
    let units = (0..problem.vectors.rows()).map(Monomial::unit).collect();
    let (mut monomials, mut rows) = independent(units, problem.vectors.to_mat());
    let variables = problem.action.variable_count();
    for variable in 0..variables {
        let (mut square, mut exponent) = (None, 1u32);
        loop {
            ctx.checkpoint("doubling", variable as f64 / variables as f64)?;
            problem.check_memory(monomials.len(), 8.0, ctx)?;
            let power = square
                .as_ref()
                .map_or_else(|| problem.action.operator(variable, ctx), Ok)?;
            let shifted = monomials
                .iter()
                .map(|m| m.with_exponent(variable, m.exponent(variable) + exponent));
            rows.push_rows(power.apply(rows.view(), ctx).view().iter_rows());
            let (next, next_rows) =
                independent(monomials.iter().cloned().chain(shifted).collect(), rows);
            rows = next_rows;
            if next == monomials {
                break;
            }
            if exponent as usize > problem.dimension() {
                return Err(Error::Inconsistent);
            }
            (monomials, square, exponent) = (next, Some(power.square(ctx)?), 2 * exponent);
        }
    }
    Ok((monomials, rows))
}
