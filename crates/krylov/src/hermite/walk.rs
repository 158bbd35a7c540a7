use dense_la::{Kernel, Mat};
use monomial::Monomial;
use poly_la::{Hermite, Modulus, Poly, PolyRing};

use super::seeds::Seeds;
use crate::{Error, Frontier, Problem, Rules};

/// For each carried element and each linear form, 2D values on the element times the powers of y.
pub(super) struct Sequences<'a, F: Kernel> {
    ring: &'a PolyRing<F>,
    forms: usize,
    /// Element after element.
    sequences: Mat<F::Elem>,
    /// Their least common recurrence.
    modulus: Modulus<F::Elem>,
}

impl<'a, F: Kernel> Sequences<'a, F> {
    /// `terms` comes from unrolling; the first `skipped` outputs of each form are not elements.
    pub(super) fn new(ring: &'a PolyRing<F>, terms: Mat<F::Elem>, forms: usize, skipped: usize) -> Result<Self, Error> {
        let (outputs, dimension) = (terms.cols() / forms, terms.rows() / 2);
        let columns: Vec<usize> =
            (skipped..outputs).flat_map(|j| (0..forms).map(move |form| form * outputs + j)).collect();
        let sequences = terms.view().select_cols(&columns).view().transposed();
        drop(terms);
        let mut denominator = ring.monomial(0);
        for (i, sequence) in sequences.view().iter_rows().enumerate() {
            ring.context().checkpoint("minimal polynomial", i as f64 / sequences.rows() as f64)?;
            // What the denominator so far leaves of the sequence has a recurrence of order at most D - degree.
            let (degree, reversed): (_, Vec<_>) = (denominator.len() - 1, denominator.iter().rev().copied().collect());
            if degree == dimension {
                break;
            }
            let rest = ring.mul_window(&reversed, sequence, degree..2 * dimension - degree);
            denominator = ring.mul(&denominator, &ring.minimal_polynomial(&rest));
        }
        Ok(Self { ring, forms, sequences, modulus: ring.modulus(&denominator) })
    }

    pub(super) fn degree(&self) -> usize {
        self.modulus.degree()
    }

    fn image(&self, element: usize) -> Vec<Poly<F::Elem>> {
        let rows = self.sequences.block(element * self.forms..(element + 1) * self.forms, ..);
        rows.iter_rows().map(|sequence| self.ring.numerator(sequence, self.modulus.polynomial())).collect()
    }
}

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

/// About how many cycles the walk takes, given the dimension and the degree of the minimal polynomial if it is known.
pub(super) fn cycles<F: Kernel>(field: &F, forms: usize, elements: usize, [dimension, degree]: [usize; 2]) -> f64 {
    let product = |degree: usize| 800.0 * (degree + 30) as f64 * field.cycles_per_product();
    let (k, c) = (forms as f64, elements as f64);
    (30.0 + k * c) * product(dimension)
        + (20.0 * k + 3.0 * k * k * c) * product(if degree == 0 { dimension } else { degree })
}

/// FGLM's walk over the y-free monomials ν, with K[y] in place of the field: the diagonal of the Hermite form says how
/// many of ν, νy, νy², … are in the staircase.
pub(super) fn walk<F: Kernel>(
    problem: &Problem<'_, F>,
    y: usize,
    seeds: &Seeds,
    sequences: &Sequences<'_, F>,
) -> Result<Outcome<F::Elem>, Error> {
    let (field, ring) = (problem.field, sequences.ring);
    let mut hermite = Hermite::new(ring, &sequences.modulus, sequences.forms);
    let mut frontier = Frontier::new(problem.order, problem.vectors.rows()).without(y);
    let (mut heights, mut staircase) = (Vec::<usize>::new(), Vec::new());
    let mut normal_forms = Vec::<(Monomial, Vec<F::Elem>)>::new();
    while let Some(monomial) = frontier.next() {
        ring.context().checkpoint("Hermite form", normal_forms.len() as f64 / seeds.len() as f64)?;
        let Some(seed) = seeds.index(&monomial) else {
            let leading = normal_forms.into_iter().map(|(leading, _)| leading).filter(|m| m.exponent(y) == 0).collect();
            return Ok(Outcome::Unseeded { wanted: monomial, leading });
        };
        let relation = hermite.insert(sequences.image(seed));
        let height = relation[heights.len()].len() - 1;
        if monomial
            .powers()
            .all(|(v, _)| frontier.parent(&monomial, |other| other != v).is_some_and(|(_, i)| heights[i] > height))
        {
            let coefficient = |entry: &Poly<F::Elem>, k: usize| entry.get(k).map_or(field.zero(), |&c| field.neg(c));
            let parts = relation.iter().zip(heights.iter().chain([&height]));
            let form = parts.flat_map(|(entry, &height)| (0..height).map(move |k| coefficient(entry, k))).collect();
            normal_forms.push((monomial.with_exponent(y, height as u32), form));
        }
        if height > 0 {
            frontier.accept(&monomial, heights.len());
            heights.push(height);
            staircase.extend((0..height as u32).map(|k| monomial.with_exponent(y, k)));
        }
    }
    let mut spanned = staircase.len();
    for element in seeds.len()..sequences.sequences.rows() / sequences.forms {
        if spanned < problem.dimension() {
            spanned += hermite.insert(sequences.image(element)).last().map_or(0, |own| own.len() - 1);
        }
    }
    Ok(if spanned == problem.dimension() {
        Outcome::Certified(Rules::new(field, staircase, normal_forms))
    } else {
        Outcome::TooFewForms
    })
}
