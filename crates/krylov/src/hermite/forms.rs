//! Random linear forms. On an element times 1, y, y², …, a form gives a recurrent sequence, that is, a fraction over the
//! minimal polynomial f of y. Its numerator depends K[y]-linearly on the element.

use dense_la::Kernel;
use poly_la::{Modulus, Poly, PolyRing};

use super::sequences::{Run, Sequences};
use crate::Error;

pub(super) struct Forms<'a, F: Kernel> {
    ring: &'a PolyRing<F>,
    dimension: usize,
    elements: usize,
    /// The least common denominator of the forms so far.
    pub modulus: Modulus<F::Elem>,
    batches: Vec<Batch<F::Elem>>,
}

/// Forms that were drawn together.
struct Batch<T> {
    sequences: Sequences<T>,
    /// A polynomial that annihilates them all.
    denominator: Poly<T>,
    /// Takes a numerator over that denominator to one over f, times a unit.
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
        self.batches
            .iter()
            .map(|batch| batch.sequences.len() / self.elements)
            .sum()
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
        let (ring, mut image) = (self.ring, Vec::new());
        for Batch {
            sequences,
            denominator,
            multiplier,
        } in &self.batches
        {
            image.extend(
                (element..sequences.len())
                    .step_by(self.elements)
                    .map(|index| {
                        ring.mul_mod(
                            &ring.numerator(&sequences.get(ring, index), denominator),
                            multiplier,
                            &self.modulus,
                        )
                    }),
            );
        }
        image
    }

    /// Adds the forms of a run.
    pub(super) fn add(&mut self, mut run: Run<'_, F>) -> Result<(), Error> {
        let (ring, dimension, before) =
            (self.ring, self.dimension, self.modulus.polynomial().clone());
        let (mut terms, mut denominator, mut multiplier) =
            (self.terms(), before.clone(), ring.monomial(0));
        let (mut sequences, ctx, mut next) = (run.sequences(terms)?, ring.context(), 0);
        ctx.checkpoint("minimal polynomial", 0.0)?;
        if self.batches.is_empty() {
            // Scaling by the inverse of the first element's numerator spares the Hermite form a gcd.
            let (found, inverse) = ring.denominator_and_inverse(&sequences.get(ring, 0));
            (denominator, multiplier, next) = (
                found,
                if inverse.is_empty() {
                    multiplier
                } else {
                    inverse
                },
                1,
            );
        }
        // The denominator divides the characteristic polynomial. With degree D it needs no proof; otherwise what it
        // leaves of a sequence has a recurrence of order at most D - degree.
        while next < sequences.len() && denominator.len() <= dimension {
            ctx.checkpoint("minimal polynomial", next as f64 / sequences.len() as f64)?;
            let (degree, reversed): (_, Vec<_>) = (
                denominator.len() - 1,
                denominator.iter().rev().copied().collect(),
            );
            let rest = |index| {
                ring.mul_window(
                    &reversed,
                    &sequences.get(ring, index),
                    degree..terms.min(2 * dimension - degree),
                )
            };
            for rest in ctx.map(next..sequences.len().min(next + ctx.threads()), rest) {
                if rest.iter().all(|&term| ring.field().is_zero(term)) {
                    next += 1;
                } else if terms < 2 * dimension {
                    terms = 2 * dimension;
                    sequences = run.sequences(terms)?;
                    break;
                } else {
                    (denominator, multiplier) = (
                        ring.mul(&denominator, &ring.minimal_polynomial(&rest)),
                        ring.monomial(0),
                    );
                    next += 1;
                    break;
                }
            }
        }
        let sequences = run.sequences(denominator.len() - 1)?;
        if denominator != before {
            let cofactor = ring.div_rem(&denominator, &before).0;
            self.batches
                .iter_mut()
                .for_each(|batch| batch.multiplier = ring.mul(&batch.multiplier, &cofactor));
            self.modulus = ring.modulus(&denominator);
        }
        self.batches.push(Batch {
            sequences,
            denominator,
            multiplier,
        });
        Ok(())
    }
}
