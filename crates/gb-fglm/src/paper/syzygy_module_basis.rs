use dense_la::{Context, Kernel, Mat, MatRef};
use krylov::{Error, Problem, Rules};
use monomial::{Monomial, Place, Staircase};

use super::normal_form::normal_form;

/// SyzygyModuleBasis: the reduced Gröbner basis of the syzygies, or with `border` their border basis, as in the remark
/// that follows it. It costs O(mD^(ω-1) + rD^ω·log D).
pub(crate) fn syzygy_module_basis<F: Kernel>(
    problem: &Problem<'_, F>,
    border: bool,
    ctx: &Context,
) -> Result<Rules<F::Elem>, Error> {
    let field = problem.field();
    let vectors = problem.vectors();
    let (monomials, basis) = krylov::monomial_basis(problem, ctx)?;
    let staircase = Staircase::from_monomials(problem.order(), vectors.rows(), &monomials)?;

    let leading: Vec<Monomial> = if border {
        staircase.border().to_vec()
    } else {
        let generators = staircase.generators();
        generators
            .map(|index| staircase.border()[index].clone())
            .collect()
    };
    // Their vectors, a selection of those vectors' columns, and their normal forms.
    let matrix_bytes = leading.len() as f64 * (vectors.cols() * size_of::<F::Elem>()) as f64;
    ctx.check_memory(3.0 * matrix_bytes)?;

    let terms = vectors_of(problem, &leading, &staircase, basis.view(), ctx)?;
    let forms = normal_form(field, terms.view(), basis.view(), ctx)?;
    let forms = forms.view().iter_rows().map(<[_]>::to_vec);
    let rules = leading.into_iter().zip(forms).collect();
    Ok(Rules::new(field, staircase.monomials().to_vec(), rules))
}

/// T in the paper: the vector of each of these border monomials, given those of the staircase in `basis`.
///
/// T_0 is the rows of F whose unit vectors are leading monomials, and T_k is rows of B times M_k.
fn vectors_of<F: Kernel>(
    problem: &Problem<'_, F>,
    monomials: &[Monomial],
    staircase: &Staircase,
    basis: MatRef<'_, F::Elem>,
    ctx: &Context,
) -> Result<Mat<F::Elem>, Error> {
    /// Row `target` of T is row `source` of B times a variable.
    #[derive(Clone)]
    struct Step {
        source: usize,
        target: usize,
    }

    let vectors = problem.vectors();
    let mut terms = Mat::zeros(problem.field(), monomials.len(), vectors.cols());
    let mut steps = vec![Vec::new(); problem.order().variable_count()];
    let inside = |(variable, divisor)| match staircase.place(&divisor)? {
        Place::Inside(index) => Some((variable, index)),
        Place::Border(_) => None,
    };
    for (target, monomial) in monomials.iter().enumerate() {
        match monomial.divisors().find_map(inside) {
            Some((variable, source)) => steps[variable].push(Step { source, target }),
            None => terms
                .row_mut(target)
                .copy_from_slice(vectors.row(monomial.position())),
        }
    }

    for (variable, steps) in steps.iter().enumerate() {
        let sources = basis.select_rows(steps.iter().map(|step| step.source));
        let products = problem.action().apply(variable, sources.view(), ctx)?;
        for (step, product) in steps.iter().zip(products.view().iter_rows()) {
            terms.row_mut(step.target).copy_from_slice(product);
        }
    }
    Ok(terms)
}
