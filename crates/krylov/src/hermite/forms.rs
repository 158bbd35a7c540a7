//! Random linear forms. On an element times 1, y, y², …, a form gives a recurrent sequence, that is, a fraction over the
//! minimal polynomial f of y. Its numerator depends K[y]-linearly on the element.

use dense_la::{Error, Kernel};
use poly_la::{Modulus, Poly, PolyRing};

use super::sequences::{Run, Sequences};

const PHASE: &str = "minimal polynomial";

pub(super) struct Forms<'a, F: Kernel> {
    ring: &'a PolyRing<F>,
    dimension: usize,
    elements: usize,
    /// The least common denominator of the forms so far.
    modulus: Modulus<F::Elem>,
    batches: Vec<Batch<F::Elem>>,
}

/// Forms that were drawn together.
struct Batch<T> {
    sequences: Sequences<T>,
    denominator: Denominator<T>,
}

struct Denominator<T> {
    /// It annihilates all the sequences of its batch.
    polynomial: Poly<T>,
    /// Takes a numerator over that polynomial to one over f, times a unit.
    multiplier: Poly<T>,
}

impl<'a, F: Kernel> Forms<'a, F> {
    /// No form yet, on this many elements of a module of this dimension.
    pub(super) fn new(ring: &'a PolyRing<F>, dimension: usize, elements: usize) -> Self {
        Self {
            ring,
            dimension,
            elements,
            modulus: ring.modulus(&ring.monomial(0)),
            batches: Vec::new(),
        }
    }

    pub(super) fn len(&self) -> usize {
        let sequences = self.batches.iter().map(|batch| batch.sequences.len());
        sequences.sum::<usize>() / self.elements
    }

    pub(super) fn elements(&self) -> usize {
        self.elements
    }

    pub(super) fn modulus(&self) -> &Modulus<F::Elem> {
        &self.modulus
    }

    /// How many terms the next forms should take: 2D determine any denominator, and D confirm a known one.
    pub(super) fn terms(&self) -> usize {
        if self.batches.is_empty() {
            2 * self.dimension
        } else {
            self.dimension
        }
    }

    /// The image of an element in (K[y]/f)^k.
    pub(super) fn image(&self, element: usize) -> Vec<Poly<F::Elem>> {
        let ring = self.ring;
        let mut image = Vec::new();
        for Batch {
            sequences,
            denominator,
        } in &self.batches
        {
            for index in (element..sequences.len()).step_by(self.elements) {
                let numerator =
                    ring.numerator(&sequences.get(ring, index), &denominator.polynomial);
                image.push(ring.mul_mod(&numerator, &denominator.multiplier, &self.modulus));
            }
        }
        image
    }

    /// Adds the forms of a run.
    pub(super) fn add(&mut self, mut run: Run<'_, F>) -> Result<(), Error> {
        let ring = self.ring;
        let denominator = self.denominator(&mut run)?;
        let polynomial = &denominator.polynomial;
        let sequences = run.sequences(polynomial.len() - 1)?;
        if polynomial != self.modulus.polynomial() {
            let cofactor = ring.div_rem(polynomial, self.modulus.polynomial()).0;
            for Batch { denominator, .. } in &mut self.batches {
                denominator.multiplier = ring.mul(&denominator.multiplier, &cofactor);
            }
            self.modulus = ring.modulus(polynomial);
        }
        self.batches.push(Batch {
            sequences,
            denominator,
        });
        Ok(())
    }

    /// The least multiple of the modulus that annihilates the sequences of a run.
    fn denominator(&self, run: &mut Run<'_, F>) -> Result<Denominator<F::Elem>, Error> {
        let ring = self.ring;
        let ctx = ring.context();
        let mut terms = self.terms();
        let mut sequences = run.sequences(terms)?;
        let mut polynomial = self.modulus.polynomial().clone();
        let mut multiplier = ring.monomial(0);
        let mut next = 0;
        ctx.checkpoint(PHASE, 0.0)?;
        if self.batches.is_empty() {
            // Scaling by the inverse of the first element's numerator spares the Hermite form a gcd.
            let inverse;
            (polynomial, inverse) = ring.try_denominator_and_inverse(&sequences.get(ring, 0))?;
            if !inverse.is_empty() {
                multiplier = inverse;
            }
            next = 1;
        }

        // The denominator divides the characteristic polynomial. With degree D it needs no proof; otherwise what it
        // leaves of a sequence has a recurrence of order at most D - degree.
        while next < sequences.len() && polynomial.len() <= self.dimension {
            ctx.checkpoint(PHASE, next as f64 / sequences.len() as f64)?;
            let degree = polynomial.len() - 1;
            let window = degree..terms.min(2 * self.dimension - degree);
            let reversed: Vec<_> = polynomial.iter().rev().copied().collect();
            let indices = next..sequences.len().min(next + ctx.threads());
            let rests = ctx.map(indices, |index| {
                ring.mul_window(&reversed, &sequences.get(ring, index), window.clone())
            });

            let is_zero =
                |rest: &&Vec<F::Elem>| rest.iter().all(|&term| ring.field().is_zero(term));
            let annihilated = rests.iter().take_while(is_zero).count();
            next += annihilated;
            let Some(rest) = rests.get(annihilated) else {
                continue;
            };
            if terms < 2 * self.dimension {
                terms = 2 * self.dimension;
                sequences = run.sequences(terms)?;
            } else {
                polynomial = ring.mul(&polynomial, &ring.minimal_polynomial(rest));
                multiplier = ring.monomial(0);
                next += 1;
            }
        }
        Ok(Denominator {
            polynomial,
            multiplier,
        })
    }
}
