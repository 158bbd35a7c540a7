use dense_la::Kernel;
use monomial::Monomial;
use poly_la::{Hermite, Poly, PolyRing};

use super::{forms::Forms, seeds::Seeds};
use crate::{Error, Frontier, Problem, Rules};

pub(super) enum Outcome<T> {
    Certified(Rules<T>),
    /// The forms map some of the module to zero.
    TooFewForms,
    /// The walk reached a monomial that was not carried, after finding these y-free leading monomials.
    Unseeded {
        wanted: Monomial,
        leading: Vec<Monomial>,
    },
}

/// About how many cycles the walk takes, for a minimal polynomial of this degree.
pub(super) fn cycles<F: Kernel>(field: &F, forms: usize, elements: usize, degree: usize) -> f64 {
    let (k, product) = (
        forms as f64,
        600.0 * (degree + 30) as f64 * field.cycles_per_product(),
    );
    (20.0 * k + 3.0 * k * k * elements as f64) * product
}

/// FGLM's walk over the y-free monomials ν, with K[y] in place of the field: the diagonal of the Hermite form says how
/// many of ν, νy, νy², … are in the staircase. `spares` random elements follow the seeds.
pub(super) fn walk<F: Kernel>(
    problem: &Problem<'_, F>,
    y: usize,
    seeds: &Seeds,
    forms: &Forms<'_, F>,
    spares: usize,
    ring: &PolyRing<F>,
) -> Result<Outcome<F::Elem>, Error> {
    let field = problem.field;
    let mut hermite = Hermite::new(ring, &forms.modulus, forms.len());
    let mut frontier = Frontier::new(problem.order, problem.vectors.rows()).without(y);
    let (mut heights, mut staircase) = (Vec::<usize>::new(), Vec::new());
    let mut normal_forms = Vec::<(Monomial, Vec<F::Elem>)>::new();
    ring.context().checkpoint("Hermite form", 0.0)?;
    let mut images = ring
        .context()
        .map(0..seeds.certain, |seed| Some(forms.image(seed)));
    while let Some(monomial) = frontier.next() {
        ring.context().checkpoint(
            "Hermite form",
            normal_forms.len() as f64 / seeds.len() as f64,
        )?;
        let Some(seed) = seeds.index(&monomial) else {
            let leading = normal_forms
                .into_iter()
                .map(|(leading, _)| leading)
                .filter(|m| m.exponent(y) == 0)
                .collect();
            return Ok(Outcome::Unseeded {
                wanted: monomial,
                leading,
            });
        };
        let relation = hermite.insert(
            images
                .get_mut(seed)
                .and_then(Option::take)
                .unwrap_or_else(|| forms.image(seed)),
        );
        let height = relation[heights.len()].len() - 1;
        if monomial.powers().all(|(v, _)| {
            frontier
                .parent(&monomial, |other| other != v)
                .is_some_and(|(_, i)| heights[i] > height)
        }) {
            let coefficient = |entry: &Poly<F::Elem>, k: usize| {
                entry.get(k).map_or(field.zero(), |&c| field.neg(c))
            };
            let parts = relation.iter().zip(heights.iter().chain([&height]));
            let form = parts
                .flat_map(|(entry, &height)| (0..height).map(move |k| coefficient(entry, k)))
                .collect();
            normal_forms.push((monomial.with_exponent(y, height as u32), form));
        }
        if height > 0 {
            frontier.accept(&monomial, heights.len());
            heights.push(height);
            staircase.extend((0..height as u32).map(|k| monomial.with_exponent(y, k)));
        }
    }
    let mut spanned = staircase.len();
    for element in seeds.len()..seeds.len() + spares {
        if spanned < problem.dimension() {
            spanned += hermite
                .insert(forms.image(element))
                .last()
                .map_or(0, |own| own.len() - 1);
        }
    }
    Ok(if spanned == problem.dimension() {
        Outcome::Certified(Rules::new(field, staircase, normal_forms))
    } else {
        Outcome::TooFewForms
    })
}
