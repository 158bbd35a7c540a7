use dense_la::{Context, Kernel, Mat};
use krylov::{Error, Problem, Rules};
use monomial::{Place, Staircase};

use super::normal_form::normal_form;

/// SyzygyModuleBasis: the reduced Gröbner basis of the syzygies, or with `border` their border basis, as in the remark
/// that follows it. It costs O(mD^(ω-1) + rD^ω·log D).
pub(crate) fn syzygy_module_basis<F: Kernel>(
    problem: &Problem<'_, F>,
    border: bool,
    ctx: &Context,
) -> Result<Rules<F::Elem>, Error> {
    let (field, vectors) = (problem.field(), problem.vectors());
    let (monomials, basis) = krylov::monomial_basis(problem, ctx)?;
    let staircase = Staircase::from_monomials(problem.order(), vectors.rows(), &monomials)?;
    let leading: Vec<usize> = if border {
        (0..staircase.border().len()).collect()
    } else {
        staircase.generators().collect()
    };
    ctx.check_memory(3.0 * leading.len() as f64 * (vectors.cols() * size_of::<F::Elem>()) as f64)?;

    // T_0 is the rows of F whose unit vectors are leading monomials; T_k is rows of B times M_k.
    let mut terms = Mat::zeros(field, leading.len(), vectors.cols());
    let mut by_variable = vec![Vec::new(); problem.order().variable_count()];
    for (row, monomial) in leading
        .iter()
        .map(|&index| &staircase.border()[index])
        .enumerate()
    {
        let inside = |(variable, divisor)| {
            if let Place::Inside(i) = staircase.place(&divisor)? {
                Some((variable, i))
            } else {
                None
            }
        };
        match monomial.divisors().find_map(inside) {
            Some((variable, i)) => by_variable[variable].push((row, i)),
            None => terms
                .row_mut(row)
                .copy_from_slice(vectors.row(monomial.position())),
        }
    }
    for (variable, rows) in by_variable.iter().enumerate() {
        let products = problem.action().apply(
            variable,
            basis
                .view()
                .select_rows(rows.iter().map(|&(_, i)| i))
                .view(),
            ctx,
        )?;
        rows.iter()
            .zip(products.view().iter_rows())
            .for_each(|(&(row, _), product)| terms.row_mut(row).copy_from_slice(product));
    }

    let forms = normal_form(field, terms.view(), basis.view(), ctx)?;
    let rules = leading
        .iter()
        .zip(forms.view().iter_rows())
        .map(|(&index, form)| (staircase.border()[index].clone(), form.to_vec()));
    Ok(Rules::new(
        field,
        staircase.monomials().to_vec(),
        rules.collect(),
    ))
}
