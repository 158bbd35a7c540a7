use dense_la::{Context, Echelon, Kernel, Mat};

use crate::{
    Error, Frontier, Problem, Rules,
    images::{self, Source},
};

const LEAST_BATCH: usize = 16;
const MOST_BATCH: usize = 512;

/// FGLM in batches, for any order.
///
/// It takes the next monomials as if all were independent, computes their vectors level by level, and extends one
/// factorisation by the whole batch. The batch grows while that guess holds. With t dense rows in the cheapest matrices,
/// this takes about tD² + D³/3 multiply-adds, the second term inside matrix products, and memory for 2D² elements.
///
/// # Errors
/// If the context stops it, or the matrices turn out not to commute.
pub fn batched<F: Kernel>(
    problem: &Problem<'_, F>,
    ctx: &Context,
) -> Result<Rules<F::Elem>, Error> {
    let (field, dimension) = (problem.field, problem.dimension());
    let costs: Vec<usize> = (0..problem.action.variable_count())
        .map(|variable| problem.action.dense_rows(variable))
        .collect();
    let mut frontier = Frontier::new(problem.order, problem.vectors.rows());
    let (mut staircase, mut vectors) = (Vec::new(), Mat::zeros(field, 0, dimension));
    let (mut leading, mut leading_vectors) = (Vec::new(), Mat::zeros(field, 0, dimension));
    let (mut echelon, mut size) = (Echelon::new(field, vectors.view(), ctx), 2 * LEAST_BATCH);
    loop {
        let rank = staircase.len();
        ctx.checkpoint("elimination", rank as f64 / dimension as f64)?;
        let (mut batch, mut sources) = (Vec::new(), Vec::new());
        // At full rank nothing more is independent, so there is nothing to guess.
        let limit = if rank == dimension {
            MOST_BATCH
        } else {
            size.min(dimension - rank + LEAST_BATCH)
        };
        while batch.len() < limit
            && let Some(monomial) = frontier.next()
        {
            sources.push(Source::new(
                monomial.position(),
                frontier.parent(&monomial, |variable| costs[variable]),
            ));
            if rank < dimension {
                frontier.accept(&monomial, rank + batch.len());
            }
            batch.push(monomial);
        }
        if batch.is_empty() {
            break;
        }
        problem.check_memory(rank + leading.len() + batch.len(), 2.5, ctx)?;
        images::append(problem, &mut vectors, &sources, ctx)?;
        let seen = echelon.rows_seen();
        echelon.extend(vectors.block(rank.., ..), ctx);

        let (mut independent, mut useful) =
            (echelon.row_rank_profile()[rank..].iter().peekable(), 0);
        for (i, monomial) in batch.into_iter().enumerate() {
            let (minimal, is_independent) = (
                frontier.supports(&monomial),
                independent.next_if_eq(&&(seen + i)).is_some(),
            );
            frontier.relabel(&monomial, is_independent.then_some(staircase.len()));
            useful += usize::from(minimal);
            match (is_independent, minimal) {
                (true, false) => return Err(Error::Inconsistent),
                (true, true) => {
                    let from = (rank + i) * dimension;
                    vectors
                        .as_mut_slice()
                        .copy_within(from..from + dimension, staircase.len() * dimension);
                    staircase.push(monomial);
                }
                (false, true) => {
                    leading_vectors.push_rows([vectors.row(rank + i)]);
                    leading.push(monomial);
                }
                (false, false) => {}
            }
        }
        vectors.truncate_rows(staircase.len());
        size = (if 4 * useful >= 3 * size {
            2 * size
        } else {
            useful
        })
        .clamp(LEAST_BATCH, MOST_BATCH);
    }
    drop(vectors);
    let forms = echelon.express(leading_vectors.view(), ctx)?;
    Ok(Rules::new(
        field,
        staircase,
        leading
            .into_iter()
            .zip(forms.view().iter_rows().map(<[_]>::to_vec))
            .collect(),
    ))
}
