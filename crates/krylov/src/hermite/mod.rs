//! Lex and elimination orders, through the structure of K^D as a module over K[y].
//!
//! 1. [`presentation`] eliminates short chains by constant matrix products, carrying the vectors of some y-free
//!    monomials, the [`seeds`]. A [`leap`] gathers several such steps.
//! 2. k random linear [`forms`], applied to each seed times the powers of y, give recurrent sequences: fractions over the
//!    minimal polynomial f of y. That maps the module to (K[y]/f)^k.
//! 3. [`walk`] takes the Hermite form of the seeds' images. If they span dimension D, the map is injective and the
//!    relations are exact. Otherwise more forms are drawn, or more seeds carried.

mod forms;
mod leap;
mod presentation;
mod seeds;
mod walk;

use dense_la::{Context, Kernel, Mat};
use ff::Sampler;
use forms::Forms;
use poly_la::{PolyRing, Recurrence};
use presentation::Presentation;
use seeds::Seeds;
use walk::Outcome;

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
    let (mut seeds, mut wanted, mut spent) = (Seeds::new(problem, y), 1 + spare, 0.0);
    loop {
        let mut presentation = Presentation::new(field, &chains, seeds.vectors(problem, ctx)?.view(), ctx)?;
        let Some(cost) = presentation.shorten(wanted, budget - spent, ctx)? else { return Ok(None) };
        let (lengths, mut coefficients) = presentation.into_recurrence(ctx)?;
        // When the seeds may span less than everything, random elements complete them for the certificate.
        let (m, spares) = (lengths.len(), if problem.spanning { 0 } else { 2 * wanted + spare });
        if spares > 0 {
            let extra = Mat::random(field, dimension, spares, &mut sampler);
            let rows = coefficients.view().iter_rows().zip(extra.view().iter_rows());
            coefficients = Mat::from_rows(coefficients.cols() + spares, rows.map(|(a, b)| [a, b].concat()));
        }
        let (outputs, elements) = (coefficients.cols(), coefficients.cols() - m);
        spent += cost + Recurrence::cycles(field, &lengths, outputs, wanted, 2 * dimension);
        if spent > budget {
            return Ok(None);
        }
        let mut forms = Forms::new(&ring, &lengths, coefficients.view(), wanted)?;
        drop(coefficients);
        loop {
            forms.draw(wanted - forms.len(), &mut sampler)?;
            let degree = forms.modulus.degree().max(1);
            // Each form sees at most `degree` dimensions.
            let least = dimension.div_ceil(degree).min(m);
            if least > wanted {
                wanted = least + spare;
            } else {
                spent += walk::cycles(field, wanted, elements, degree);
                match (spent <= budget).then(|| walk::walk(problem, y, &seeds, &forms, spares, &ring)).transpose()? {
                    None => return Ok(None),
                    Some(Outcome::Certified(rules)) => return Ok(Some(rules)),
                    Some(Outcome::TooFewForms) => wanted *= 2,
                    Some(Outcome::Unseeded { wanted, leading }) => break seeds.grow(&wanted, &leading),
                }
            }
            spent += Recurrence::cycles(field, &lengths, outputs, wanted - forms.len(), degree);
            // m forms can be injective, and a hundred more fail only on input that is no module.
            if spent + walk::cycles(field, wanted, elements, degree) > budget || wanted > 2 * m + 100 {
                return Ok(None);
            }
            if spares > 0 && spares < wanted + spare {
                break;
            }
        }
    }
}
