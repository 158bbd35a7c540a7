//! The algorithm of Faugère, Gianni, Lazard and Mora (1993), as they give it.

use dense_la::{Context, Kernel, Mat, MatRef, axpy, scale};
use monomial::Frontier;

use crate::{Error, Problem, Rules};

/// The vectors, and their pivots with the multipliers.
const COPIES: f64 = 2.0;

/// An independent vector after elimination.
struct Pivot<T> {
    column: usize,
    /// The reduced vector from its first nonzero entry on, divided by that entry.
    row: Vec<T>,
    inverse: T,
    /// What was added of each earlier pivot's row.
    multipliers: Vec<T>,
}

/// Textbook FGLM: one vector at a time, reduced by one row at a time. It takes O(rD³) operations, about tD² + D³/3 on
/// generic input, and serves as the oracle for the other routes.
///
/// # Errors
/// If the context stops it.
pub fn classical<F: Kernel>(
    problem: &Problem<'_, F>,
    ctx: &Context,
) -> Result<Rules<F::Elem>, Error> {
    let field = problem.field;
    let dimension = problem.dimension();
    let costs = problem.costs();
    let mut frontier = Frontier::new(problem.order, problem.vectors.rows());
    let mut staircase = Vec::new();
    let mut normal_forms = Vec::new();
    let mut vectors = Mat::zeros(field, 0, dimension);
    let mut pivots = Vec::<Pivot<F::Elem>>::new();
    let allowance = problem.allowance(COPIES, ctx);
    while let Some(monomial) = frontier.next() {
        ctx.checkpoint("elimination", pivots.len() as f64 / dimension as f64)?;
        allowance.check(pivots.len() + normal_forms.len(), ctx)?;
        let vector = match frontier.parent(&monomial, |variable| costs[variable]) {
            Some((variable, i)) => {
                let parent = MatRef::from_slice(1, dimension, vectors.row(i));
                problem.action.apply(variable, parent, ctx)?.into_vec()
            }
            None => problem.vectors.row(monomial.position()).to_vec(),
        };

        let mut rest = vector.clone();
        let mut multipliers = Vec::with_capacity(pivots.len());
        for pivot in &pivots {
            let factor = field.neg(rest[pivot.column]);
            axpy(field, &mut rest[pivot.column..], factor, &pivot.row, ctx);
            multipliers.push(factor);
        }

        let invertible = |(j, &entry)| Some((j, field.inv(entry)?));
        let Some((column, inverse)) = rest.iter().enumerate().find_map(invertible) else {
            normal_forms.push((monomial, normal_form(field, &pivots, multipliers, ctx)));
            continue;
        };
        scale(field, &mut rest[column..], inverse, ctx);
        pivots.push(Pivot {
            column,
            row: rest[column..].to_vec(),
            inverse,
            multipliers,
        });
        frontier.accept(&monomial, staircase.len());
        staircase.push(monomial);
        vectors.push_rows([vector]);
    }
    Ok(Rules::new(field, staircase, normal_forms))
}

/// The coefficients on the original vectors of one that these `multipliers` of the reduced rows bring to zero.
fn normal_form<F: Kernel>(
    field: &F,
    pivots: &[Pivot<F::Elem>],
    mut multipliers: Vec<F::Elem>,
    ctx: &Context,
) -> Vec<F::Elem> {
    for (i, pivot) in pivots.iter().enumerate().rev() {
        let factor = field.mul(multipliers[i], pivot.inverse);
        axpy(
            field,
            &mut multipliers[..i],
            factor,
            &pivot.multipliers,
            ctx,
        );
        multipliers[i] = field.neg(factor);
    }
    multipliers
}
