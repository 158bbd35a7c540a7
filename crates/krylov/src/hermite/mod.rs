//! Lex and elimination orders, through the structure of K^D as a module over K[y].
//!
//! 1. [`presentation`] eliminates short chains by constant matrix products, carrying the vectors of some y-free
//!    monomials, the [`seeds`].
//! 2. k random linear forms, applied to each seed times the powers of y, give recurrent sequences: fractions over the
//!    minimal polynomial f of y. That maps the module to (K[y]/f)^k.
//! 3. [`walk`] takes the Hermite form of the seeds' images. If they span dimension D, the map is injective and the
//!    relations are exact. Otherwise more forms are drawn, or more seeds carried.

mod presentation;
mod seeds;
mod walk;

use dense_la::{Context, Kernel, Mat};
use ff::Sampler;
use poly_la::{PolyRing, Recurrence};
use presentation::Presentation;
use seeds::Seeds;
use walk::{Outcome, Sequences};

use crate::{Error, Problem, Rules, chains::Chains};

/// The relations for an order that has a [chain variable](monomial::Order::chain_variable) y, with or without shape
/// position.
///
/// With t dense rows in the matrix of y, it takes at most about 0.7·tD² multiply-adds, and O(t²D) for long chains, in
/// O(tD) memory. Of the other matrices it needs only a few rows. The random choices are seeded, and the result is
/// certified. The cost grows with the number of invariant factors of y's matrix, and with the number of y-free monomials
/// in the result.
///
/// Returns `None` if it does not apply, or once its estimate of its own work passes `budget` processor cycles.
///
/// # Errors
/// If the context stops it.
pub fn hermite<F: Kernel>(
    problem: &Problem<'_, F>,
    budget: f64,
    ctx: &Context,
) -> Result<Option<Rules<F::Elem>>, Error> {
    let (field, dimension) = (problem.field, problem.dimension());
    let Some(y) = problem.order.chain_variable(problem.vectors.rows()).filter(|_| dimension > 0) else {
        return Ok(None);
    };
    let Some(rows) = problem.action.operator(y, ctx)?.rows() else { return Ok(None) };
    let (ring, chains, mut sampler) = (PolyRing::new(field, ctx), Chains::new(field, rows), Sampler::new(0));
    // Over a tiny field, random forms and elements fall short more often.
    let spare = if field.size().bits() < 6 { 2 } else { 0 };
    let (mut seeds, mut forms, mut spent, mut degree) = (Seeds::new(problem, y), 1 + spare, 0.0, 0);
    loop {
        let mut presentation = Presentation::new(field, &chains, seeds.vectors(problem, ctx)?.view(), ctx)?;
        spent += presentation.shorten(forms, ctx)?;
        let (lengths, coefficients) = presentation.into_recurrence(ctx)?;
        let m = lengths.len();
        loop {
            // When the seeds may span less than everything, random elements complete them for the certificate.
            let random = if problem.spanning { 0 } else { forms.min(m) + 1 + spare };
            let extra = Mat::random(field, dimension, random, &mut sampler);
            let rows = coefficients.view().iter_rows().zip(extra.view().iter_rows());
            let widened =
                (random > 0).then(|| Mat::from_rows(coefficients.cols() + random, rows.map(|(a, b)| [a, b].concat())));
            let outputs = widened.as_ref().unwrap_or(&coefficients).view();
            spent += Recurrence::cycles(field, &lengths, forms, outputs.cols(), 2 * dimension);
            spent += walk::cycles(field, forms, outputs.cols() - m, [dimension, degree]);
            if spent > budget || forms > 2 * m + 100 {
                return Ok(None);
            }
            let states = Mat::random(field, forms, dimension, &mut sampler);
            let terms = Recurrence::new(&lengths, outputs).unroll(field, states.view(), 2 * dimension, ctx)?;
            let sequences = Sequences::new(&ring, terms, forms, m)?;
            degree = sequences.degree();
            match walk::walk(problem, y, &seeds, &sequences)? {
                Outcome::Certified(rules) => return Ok(Some(rules)),
                Outcome::TooFewForms => forms = (2 * forms).max((dimension.div_ceil(degree.max(1))).min(m) + spare),
                Outcome::Unseeded { wanted, leading } => {
                    seeds.grow(&wanted, &leading);
                    forms = forms.max((dimension.div_ceil(degree.max(1))).min(m) + spare);
                    break;
                }
            }
        }
    }
}
