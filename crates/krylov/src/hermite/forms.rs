//! Random linear forms. On an element times 1, y, y², …, a form gives a recurrent sequence, that is, a fraction over the
//! minimal polynomial f of y. Its numerator depends K[y]-linearly on the element.

use dense_la::{Kernel, Mat, MatRef};
use ff::Sampler;
use poly_la::{Modulus, Poly, PolyRing, Recurrence};

use crate::Error;

pub(super) struct Forms<'a, F: Kernel> {
    ring: &'a PolyRing<F>,
    lengths: &'a [usize],
    recurrence: Recurrence<F>,
    /// The least common denominator of the forms so far.
    pub modulus: Modulus<F::Elem>,
    forms: Vec<Form<F::Elem>>,
}

struct Form<T> {
    /// One row for each carried element.
    sequences: Mat<T>,
    /// A polynomial that annihilates the form.
    denominator: Poly<T>,
    /// Takes a numerator over that denominator to one over f, times a unit.
    multiplier: Poly<T>,
}

impl<'a, F: Kernel> Forms<'a, F> {
    /// `coefficients` gives the tails of chains with these lengths, and then the elements.
    pub(super) fn new(
        ring: &'a PolyRing<F>,
        lengths: &'a [usize],
        coefficients: MatRef<'_, F::Elem>,
        count: usize,
    ) -> Result<Self, Error> {
        ring.context().checkpoint("sequences", 0.0)?;
        let recurrence =
            Recurrence::new(ring.field(), lengths, coefficients, count, 2 * coefficients.rows(), ring.context())?;
        Ok(Self { ring, lengths, recurrence, modulus: ring.modulus(&ring.monomial(0)), forms: Vec::new() })
    }

    pub(super) fn len(&self) -> usize {
        self.forms.len()
    }

    /// The image of an element in (K[y]/f)^k.
    pub(super) fn image(&self, element: usize) -> Vec<Poly<F::Elem>> {
        let numerator = |form: &Form<F::Elem>| self.ring.numerator(form.sequences.row(element), &form.denominator);
        self.forms.iter().map(|form| self.ring.mul_mod(&numerator(form), &form.multiplier, &self.modulus)).collect()
    }

    /// Draws `count` more forms.
    ///
    /// 2D terms determine any denominator. Fewer do when it is already known, or has at most half the degree, as under a
    /// symmetry; that is tried first, and believed only if it annihilates the whole form.
    pub(super) fn draw(&mut self, count: usize, sampler: &mut Sampler) -> Result<(), Error> {
        const MARGIN: usize = 16;
        let (ring, m, dimension) = (self.ring, self.lengths.len(), self.lengths.iter().sum::<usize>());
        let initial = Mat::random(ring.field(), count, dimension, sampler);
        let (mut states, before) = (initial.clone(), self.modulus.polynomial().clone());
        let mut terms = self
            .recurrence
            .unroll(&mut states, if self.forms.is_empty() { dimension + MARGIN } else { before.len() - 1 })?;
        let (outputs, mut denominator, mut unit) = (terms.cols() / count, before.clone(), ring.monomial(0));
        let column = |terms: &Mat<F::Elem>, form: usize, output: usize| {
            terms.view().select_cols(&[form * outputs + output]).into_vec()
        };
        let survivor = |denominator: &Poly<F::Elem>, terms: &Mat<F::Elem>| {
            let of_form = |form: usize| {
                Some((form, self.survivor(denominator, initial.row(form), terms.block(.., form * outputs..))?))
            };
            (denominator.len() <= dimension).then(|| (0..count).find_map(of_form)).flatten()
        };
        // With few chains the remaining terms cost less than the attempt.
        let attempt = (self.forms.is_empty() && m * m >= 3 * dimension / 2)
            .then(|| ring.denominator_and_inverse(&column(&terms, 0, m)));
        if let Some(found) = attempt.filter(|(f, _)| 2 * f.len() < terms.rows() && survivor(f, &terms).is_none()) {
            (denominator, unit) = found;
        } else {
            let mut first = self.forms.is_empty();
            while let Some((form, chain)) = survivor(&denominator, &terms) {
                let more = self.recurrence.unroll(&mut states, (2 * dimension).saturating_sub(terms.rows()))?;
                terms.push_rows(more.view().iter_rows());
                ring.context().checkpoint("minimal polynomial", 0.0)?;
                if std::mem::take(&mut first) {
                    // Scaling the form by the inverse of the first element's numerator spares the Hermite form a gcd.
                    (denominator, unit) = ring.denominator_and_inverse(&column(&terms, 0, m)[..2 * dimension]);
                    continue;
                }
                // What the denominator leaves of the chain's sequence has a recurrence of order at most D - degree.
                let (degree, reversed): (_, Vec<_>) =
                    (denominator.len() - 1, denominator.iter().rev().copied().collect());
                let sequence = [self.start(chain, initial.row(form)), &column(&terms, form, chain)].concat();
                let factor =
                    ring.minimal_polynomial(&ring.mul_window(&reversed, &sequence, degree..2 * dimension - degree));
                (denominator, unit) = (ring.mul(&denominator, &factor), ring.monomial(0));
            }
        }
        if denominator != before {
            let cofactor = ring.div_rem(&denominator, &before).0;
            self.forms.iter_mut().for_each(|form| form.multiplier = ring.mul(&form.multiplier, &cofactor));
            self.modulus = ring.modulus(&denominator);
        }
        for form in 0..count {
            let sequences = terms.block(..denominator.len() - 1, form * outputs + m..(form + 1) * outputs).transposed();
            self.forms.push(Form {
                sequences,
                denominator: denominator.clone(),
                multiplier: if unit.is_empty() { ring.monomial(0) } else { unit.clone() },
            });
        }
        Ok(())
    }

    fn start<'s>(&self, chain: usize, state: &'s [F::Elem]) -> &'s [F::Elem] {
        &state[self.lengths[..chain].iter().sum()..][..self.lengths[chain]]
    }

    /// A chain on whose monomials the form, composed with `denominator`, does not vanish.
    fn survivor(&self, denominator: &Poly<F::Elem>, state: &[F::Elem], terms: MatRef<'_, F::Elem>) -> Option<usize> {
        let (field, degree) = (self.ring.field(), denominator.len() - 1);
        let reversed: Vec<_> = denominator.iter().rev().copied().collect();
        (0..self.lengths.len()).find(|&chain| {
            let sequence =
                [self.start(chain, state), terms.block(..degree, ..).select_cols(&[chain]).as_slice()].concat();
            self.ring
                .mul_window(&reversed, &sequence, degree..sequence.len())
                .iter()
                .any(|&value| !field.is_zero(value))
        })
    }
}
