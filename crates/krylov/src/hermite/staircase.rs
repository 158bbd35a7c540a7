//! FGLM over the y-free monomials ν, with K[y] in place of the field.
//!
//! The images of the ν enter a Hermite form in increasing order. Its diagonal says how many of ν, νy, νy², … are in the
//! staircase, ν's *height*, and the rest of its row is the normal form of the next one.

use dense_la::Kernel;
use monomial::Monomial;
use poly_la::{Hermite, Poly, PolyRing};

use super::{forms::Forms, seeds::Seeds};
use crate::{Error, Frontier, Problem, Rules};

const PHASE: &str = "Hermite form";

pub(super) enum Outcome<T> {
    Certified(Rules<T>),
    /// The forms map some of the module to zero.
    TooFewForms,
    /// It reached a monomial that was not carried, after finding these y-free leading monomials.
    Unseeded {
        wanted: Monomial,
        leading: Vec<Monomial>,
    },
}

/// The forms' elements are the seeds, and then random ones.
pub(super) fn find<F: Kernel>(
    problem: &Problem<'_, F>,
    y: usize,
    seeds: &Seeds,
    forms: &Forms<'_, F>,
    ring: &PolyRing<F>,
) -> Result<Outcome<F::Elem>, Error> {
    let ctx = ring.context();
    ctx.checkpoint(PHASE, 0.0)?;
    let mut images = ctx.map(0..seeds.certain, |seed| Some(forms.image(seed)));

    let mut hermite = Hermite::new(ring, forms.modulus(), forms.len());
    let mut frontier = Frontier::new(problem.order, problem.vectors.rows()).without(y);
    let mut heights: Vec<usize> = Vec::new();
    let mut staircase = Vec::new();
    let mut normal_forms: Vec<(Monomial, Vec<F::Elem>)> = Vec::new();
    while let Some(monomial) = frontier.next() {
        ctx.checkpoint(PHASE, normal_forms.len() as f64 / seeds.len() as f64)?;
        let Some(seed) = seeds.index(&monomial) else {
            let leading = normal_forms.into_iter().map(|(leading, _)| leading);
            return Ok(Outcome::Unseeded {
                wanted: monomial,
                leading: leading.filter(|leading| leading.exponent(y) == 0).collect(),
            });
        };
        let image = images.get_mut(seed).and_then(Option::take);
        let relation = hermite.insert(image.unwrap_or_else(|| forms.image(seed)));
        let height = relation[heights.len()].len() - 1;

        // The monomial above the chain is a minimal leading one if the chain of each divisor is higher.
        let is_minimal = monomial.powers().all(|(variable, _)| {
            let divisor = frontier.parent(&monomial, |other| other != variable);
            divisor.is_some_and(|(_, index)| heights[index] > height)
        });
        if is_minimal {
            let form = normal_form(problem.field, &relation, heights.iter().chain([&height]));
            normal_forms.push((monomial.with_exponent(y, height as u32), form));
        }
        if height > 0 {
            frontier.accept(&monomial, heights.len());
            heights.push(height);
            staircase.extend((0..height as u32).map(|k| monomial.with_exponent(y, k)));
        }
    }

    let mut spanned = staircase.len();
    for element in seeds.len()..forms.elements() {
        if spanned < problem.dimension() {
            let relation = hermite.insert(forms.image(element));
            spanned += relation.last().map_or(0, |diagonal| diagonal.len() - 1);
        }
    }
    Ok(if spanned == problem.dimension() {
        Outcome::Certified(Rules::new(problem.field, staircase, normal_forms))
    } else {
        Outcome::TooFewForms
    })
}

/// The negated coefficients of each entry of a relation, up to its chain's height.
fn normal_form<'a, F: Kernel>(
    field: &F,
    relation: &[Poly<F::Elem>],
    heights: impl Iterator<Item = &'a usize>,
) -> Vec<F::Elem> {
    let mut form = Vec::new();
    for (entry, &height) in relation.iter().zip(heights) {
        let end = form.len() + height;
        form.extend(entry.iter().take(height).map(|&c| field.neg(c)));
        form.resize(end, field.zero());
    }
    form
}
