use dense_la::{Context, Kernel, Mat, MatRef, axpy, scale};

use crate::{Error, Frontier, Problem, Rules};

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
    let (field, dimension) = (problem.field, problem.dimension());
    let costs: Vec<usize> = (0..problem.action.variable_count())
        .map(|variable| problem.action.dense_rows(variable))
        .collect();
    let mut frontier = Frontier::new(problem.order, problem.vectors.rows());
    let (mut staircase, mut normal_forms) = (Vec::new(), Vec::new());
    let (mut vectors, mut pivots) = (
        Mat::zeros(field, 0, dimension),
        Vec::<Pivot<F::Elem>>::new(),
    );
    while let Some(monomial) = frontier.next() {
        ctx.checkpoint("elimination", pivots.len() as f64 / dimension as f64)?;
        problem.check_memory(pivots.len() + normal_forms.len(), 2.0, ctx)?;
        let vector = match frontier.parent(&monomial, |variable| costs[variable]) {
            Some((variable, i)) => problem
                .action
                .apply(
                    variable,
                    MatRef::from_slice(1, dimension, vectors.row(i)),
                    ctx,
                )?
                .into_vec(),
            None => problem.vectors.row(monomial.position()).to_vec(),
        };
        let (mut rest, mut multipliers) = (vector.clone(), Vec::with_capacity(pivots.len()));
        for pivot in &pivots {
            let factor = field.neg(rest[pivot.column]);
            axpy(field, &mut rest[pivot.column..], factor, &pivot.row, ctx);
            multipliers.push(factor);
        }
        if let Some((column, inverse)) = rest
            .iter()
            .enumerate()
            .find_map(|(j, &entry)| Some((j, field.inv(entry)?)))
        {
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
        } else {
            // The vector plus these multiples of the reduced rows is zero; turn them into the original vectors.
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
            normal_forms.push((monomial, multipliers));
        }
    }
    Ok(Rules::new(field, staircase, normal_forms))
}
