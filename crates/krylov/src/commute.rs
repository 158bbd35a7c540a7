//! A randomised test that matrices commute, in the manner of Freivalds.

use dense_la::{Context, Kernel, Mat, MatRef, axpy};
use ff::Sampler;

use crate::{Action, Error};

/// Matrices that do not commute pass with probability below 2 to the minus this.
const SECURITY_BITS: f64 = 40.0;

/// Checks that the matrices commute, with 2r products by a few vectors.
///
/// It tests v·A·B = v·B·A for a random vector and random combinations A and B of the matrices. Commuting matrices
/// always pass; others pass with probability below 2^-40 over the choice of `seed`.
///
/// # Errors
/// If a pair does not commute, or the context stops it.
pub fn check_commuting<F: Kernel>(
    field: &F,
    action: &dyn Action<F>,
    seed: u64,
    ctx: &Context,
) -> Result<(), Error> {
    let variables = action.variable_count();
    if variables < 2 {
        return Ok(());
    }
    // The test is linear in each of its three random parts, so a round misses with probability 1 - (1 - 1/q)³.
    let chance = 1.0 / field.size().to_u64().unwrap_or(u64::MAX) as f64;
    let miss = chance * (3.0 - chance * (3.0 - chance));
    let rounds = (-SECURITY_BITS / miss.log2()).ceil() as usize;

    let mut sampler = Sampler::new(seed);
    let vectors = Mat::random(field, rounds, action.size(), &mut sampler);
    let a = Mat::random(field, rounds, variables, &mut sampler);
    let b = Mat::random(field, rounds, variables, &mut sampler);
    let Some(round) = first_failure(field, action, vectors.view(), [&a, &b], ctx)? else {
        return Ok(());
    };

    // By linearity, one half of each combination still fails.
    let vector = vectors.block(round..=round, ..);
    let mut weights = [a, b].map(|m| m.block(round..=round, ..).to_mat());
    let mut culprits = [0..variables, 0..variables];
    for (side, range) in culprits.iter_mut().enumerate() {
        while range.len() > 1 {
            let middle = range.start + range.len() / 2;
            let mut half = weights.clone();
            half[side].row_mut(0)[middle..].fill(field.zero());
            if first_failure(field, action, vector, [&half[0], &half[1]], ctx)?.is_some() {
                weights = half;
                range.end = middle;
            } else {
                weights[side].row_mut(0)[..middle].fill(field.zero());
                range.start = middle;
            }
        }
    }
    let [i, j] = culprits.map(|range| range.start);
    Err(Error::NotCommuting {
        first: i.min(j),
        second: i.max(j),
    })
}

/// The first row for which v·A·B ≠ v·B·A, where each row has its own weights for A and B.
fn first_failure<F: Kernel>(
    field: &F,
    action: &dyn Action<F>,
    vectors: MatRef<'_, F::Elem>,
    weights: [&Mat<F::Elem>; 2],
    ctx: &Context,
) -> Result<Option<usize>, Error> {
    let rounds = vectors.rows();
    let variables = action.variable_count();
    // The upper half of the rows is multiplied by A and then by B, and the lower half the other way round.
    let twice = vectors.iter_rows().chain(vectors.iter_rows());
    let mut both = Mat::from_rows(vectors.cols(), twice);
    for pass in 0..2 {
        let mut sums = Mat::zeros(field, 2 * rounds, vectors.cols());
        for variable in 0..variables {
            let done = pass * variables + variable;
            ctx.checkpoint("checking", done as f64 / (2 * variables) as f64)?;
            let images = action.apply(variable, both.view(), ctx)?;
            for i in 0..2 * rounds {
                let weight = weights[(i / rounds + pass) % 2][(i % rounds, variable)];
                axpy(field, sums.row_mut(i), weight, images.row(i), ctx);
            }
        }
        both = sums;
    }
    Ok((0..rounds).find(|&i| both.row(i) != both.row(rounds + i)))
}
