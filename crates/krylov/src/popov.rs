use dense_la::{Context, Kernel, Mat};
use monomial::{Monomial, Positions};
use poly_la::{Poly, PolyRing};

use crate::{Error, Problem, Rules, chains::Chains};

/// The relations in one variable, as a shifted Popov form; `None` unless there is one variable whose matrix is stored by
/// rows.
///
/// With t chains and m vectors, it takes approximant bases of size m + t: O((m + t)^3·M(D/m)·log D) when the degrees are
/// balanced, so nearly linear in D.
///
/// # Errors
/// If the context stops it.
pub fn popov<F: Kernel>(
    problem: &Problem<'_, F>,
    ctx: &Context,
) -> Result<Option<Rules<F::Elem>>, Error> {
    if problem.action.variable_count() != 1 {
        return Ok(None);
    }
    let Some(rows) = problem.action.operator(0, ctx)?.rows() else {
        return Ok(None);
    };
    let (field, order, rank) = (problem.field, problem.order, problem.vectors.rows());
    let (ring, chains) = (PolyRing::new(field, ctx), Chains::new(field, rows));
    let (lengths, t) = (chains.lengths(), chains.tails.len());
    ctx.check_memory(
        80.0 * ((rank + t) * (rank + t + problem.dimension())) as f64 * size_of::<F::Elem>() as f64,
    )?;
    let entry = |vector: &[F::Elem], chain: usize| {
        ring.poly(
            chains.coordinates[chain]
                .iter()
                .map(|&i| vector.get(i).copied().unwrap_or(field.zero()))
                .collect(),
        )
    };

    // Rows are listed so that ties go to the later one. No degree exceeds D, so wider gaps between shifts change nothing.
    let mut positions: Vec<usize> = (0..rank).collect();
    if order.positions() == Positions::Down {
        positions.reverse();
    }
    let given = |i: usize| match order.is_position_first() {
        true => (i as i64) << 32,
        false => order
            .shifts()
            .get(positions[i])
            .map_or(0, |shift| shift[0].into()),
    };
    let (mut by_shift, mut shift): (Vec<usize>, _) = ((0..rank).collect(), vec![0; rank]);
    by_shift.sort_by_key(|&i| given(i));
    for pair in by_shift.windows(2) {
        shift[pair[1]] =
            shift[pair[0]] + (given(pair[1]) - given(pair[0])).min(problem.dimension() as i64 + 1);
    }

    let vector = |i: usize, chain: usize| entry(problem.vectors.row(positions[i]), chain);
    let basis = if chains
        .tails
        .iter()
        .all(|tail| tail.iter().all(|&c| field.is_zero(c)))
    {
        // Hermite–Padé: the moduli are powers of y, brought to one order.
        let longest = lengths.iter().copied().max().unwrap_or(0);
        let series = Mat::from_fn(rank, t, |i, j| {
            ring.mul(&vector(i, j), &ring.monomial(longest - lengths[j]))
        });
        ring.popov_form(&shift, |shift| {
            ring.approximant_basis(&series, longest, shift)
        })?
    } else {
        // A relation and its quotient by the presentation form a kernel row. The quotient has the lower degree, so
        // with the least shift it never holds the pivot.
        let stacked = Mat::from_fn(t + rank, t, |i, j| match i.checked_sub(t) {
            Some(i) => vector(i, j),
            None => ring.sub(
                &entry(&chains.tails[i], j),
                &if i == j {
                    ring.monomial(lengths[j])
                } else {
                    Poly::default()
                },
            ),
        });
        ring.popov_form(&shift, |shift| {
            let extended: Vec<i64> = vec![shift.iter().copied().min().unwrap_or(0); t]
                .iter()
                .chain(shift)
                .copied()
                .collect();
            let kernel = ring.kernel_basis(&stacked, &extended)?;
            Ok(Mat::from_fn(rank, rank, |i, j| kernel[(i, t + j)].clone()))
        })?
    };

    let monomial =
        |i: usize, degree: usize| Monomial::new(&[degree as u32]).with_position(positions[i]);
    let mut staircase: Vec<_> = (0..rank)
        .flat_map(|j| (0..basis[(j, j)].len() - 1).map(move |k| (j, k)))
        .collect();
    staircase.sort_by_key(|&(j, k)| (shift[j] + k as i64, j));
    let form = |i: usize| {
        staircase
            .iter()
            .map(|&(j, k)| basis[(i, j)].get(k).map_or(field.zero(), |&c| field.neg(c)))
            .collect()
    };
    let mut normal_forms: Vec<_> = (0..rank)
        .map(|i| (monomial(i, basis[(i, i)].len() - 1), form(i)))
        .collect();
    normal_forms.sort_by(|a, b| order.compare(&a.0, &b.0));
    Ok(Some(Rules::new(
        field,
        staircase.iter().map(|&(j, k)| monomial(j, k)).collect(),
        normal_forms,
    )))
}
