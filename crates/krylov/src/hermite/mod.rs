//! Lex and elimination orders, through the structure of K^D as a module over K[y].
//!
//! 1. [`presentation`] eliminates short chains by constant matrix products, carrying the vectors of some y-free
//!    monomials, the [`seeds`]. A [`leap`] gathers several such [`step`]s.
//! 2. k random linear [`forms`], applied to each seed times the powers of y, give recurrent [`sequences`]: fractions over
//!    the minimal polynomial f of y. That maps the module to (K[y]/f)^k.
//! 3. [`walk`] takes the Hermite form of the seeds' images. If they span dimension D, the map is injective and the
//!    relations are exact. Otherwise more forms are drawn, or more seeds carried.

mod bands;
mod forms;
mod leap;
mod nodes;
mod pivots;
mod presentation;
mod seeds;
mod sequences;
mod step;
mod walk;

use dense_la::{Context, Kernel, Mat};
use ff::Sampler;
use forms::Forms;
use poly_la::PolyRing;
use presentation::Presentation;
use seeds::Seeds;
use sequences::{Shape, Source};
use walk::Outcome;

use crate::{Error, Problem, Rules, chains::Chains};

/// Forms that are unrolled together: enough for the kernels, and few enough for the memory.
const MOST_FORMS: usize = 24;

/// The relations for an order that has a [chain variable](monomial::Order::chain_variable) y, with or without shape
/// position.
///
/// With t dense rows in the matrix of y, it takes at most about 0.7·tD² multiply-adds, and O(t²D) for long chains, in
/// O(tD) memory. Of the other matrices it needs only a few rows. The random choices are seeded, and the result is
/// certified. The cost grows with the number of invariant factors of y's matrix, and with the number of y-free monomials
/// in the result.
///
/// Returns `None` for any other order, and if D or the number of vectors is zero or y's matrix is not stored by rows.
///
/// # Errors
/// If the context stops it.
pub fn hermite<F: Kernel>(
    problem: &Problem<'_, F>,
    ctx: &Context,
) -> Result<Option<Rules<F::Elem>>, Error> {
    hermite_within(problem, f64::INFINITY, ctx)
}

/// The same, but `None` also once its estimate of its own work passes `budget` processor cycles.
#[doc(hidden)]
pub fn hermite_within<F: Kernel>(
    problem: &Problem<'_, F>,
    budget: f64,
    ctx: &Context,
) -> Result<Option<Rules<F::Elem>>, Error> {
    let (field, dimension) = (problem.field, problem.dimension());
    let Some(y) = problem
        .order
        .chain_variable(problem.vectors.rows())
        .filter(|_| dimension > 0 && problem.vectors.rows() > 0)
    else {
        return Ok(None);
    };
    let Some(rows) = problem.action.operator(y, ctx)?.rows() else {
        return Ok(None);
    };
    let (ring, chains, mut sampler) = (
        PolyRing::new(field, ctx),
        Chains::new(field, rows),
        Sampler::new(0),
    );
    // Over a tiny field, random forms and elements fall short more often.
    let spare = if field.size().bits() < 6 { 2 } else { 0 };
    let (mut seeds, mut wanted, mut spent) =
        (Seeds::new(problem, y, &chains.tails), 1 + spare, 0.0);
    loop {
        // When the seeds may span less than everything, random elements complete them for the certificate.
        let (mut vectors, spares) = (
            seeds.vectors(problem, ctx)?,
            if problem.spanning {
                0
            } else {
                2 * wanted + spare
            },
        );
        vectors.push_rows(
            Mat::random(field, spares, dimension, &mut sampler)
                .view()
                .iter_rows(),
        );
        let (mut presentation, elements) = (
            Presentation::new(field, &chains, vectors.view(), ctx)?,
            vectors.rows(),
        );
        let (mut forms, mut source) = (Forms::new(&ring, dimension, elements), None);
        loop {
            let job @ [count, terms] = [wanted - forms.len(), forms.terms()];
            let Some(cost) = presentation.shorten(job, budget - spent, ctx)? else {
                return Ok(None);
            };
            let lengths = presentation.sorted_lengths();
            let unrolling = sequences::cycles(
                field,
                Shape {
                    lengths: &lengths,
                    elements,
                    forms: count,
                    terms,
                },
            );
            spent += cost + unrolling;
            // Being stuck is a sign of many invariant factors, so the first form will not be the last.
            if spent
                + if presentation.is_stuck() && wanted == 1 {
                    3.0 * unrolling
                } else {
                    0.0
                }
                > budget
            {
                return Ok(None);
            }
            let current = match source.take().filter(|_| cost == 0.0) {
                Some(unchanged) => unchanged,
                None => Source::new(
                    &ring,
                    &presentation,
                    [count.min(MOST_FORMS), terms],
                    &mut sampler,
                )?,
            };
            while forms.len() < wanted {
                forms.add(current.start(
                    &ring,
                    MOST_FORMS.min(wanted - forms.len()),
                    &mut sampler,
                ))?;
            }
            source = Some(current);
            let (m, degree) = (lengths.len(), forms.modulus.degree().max(1));
            // Each form sees at most `degree` dimensions.
            let least = dimension.div_ceil(degree).min(m);
            if least > wanted {
                wanted = least + spare;
            } else {
                spent += walk::cycles(field, wanted, elements, degree);
                match (spent <= budget)
                    .then(|| walk::walk(problem, y, &seeds, &forms, spares, &ring))
                    .transpose()?
                {
                    None => return Ok(None),
                    Some(Outcome::Certified(rules)) => return Ok(Some(rules)),
                    Some(Outcome::TooFewForms) => wanted *= 2,
                    Some(Outcome::Unseeded { wanted, leading }) => {
                        break seeds.grow(&wanted, &leading);
                    }
                }
            }
            // Where several forms are needed, twice as many usually are. m forms can be injective, and a hundred more
            // fail only on input that is no module.
            let likely = if wanted > 2 + spare {
                2 * wanted
            } else {
                wanted
            };
            let more = Shape {
                lengths: &lengths,
                elements,
                forms: likely - forms.len(),
                terms: dimension,
            };
            if spent
                + sequences::cycles(field, more)
                + walk::cycles(field, likely, elements, degree)
                > budget
                || wanted > 2 * m + 100
            {
                return Ok(None);
            }
            if spares > 0 && spares < wanted + spare {
                break;
            }
        }
    }
}
