//! The eliminant of an ideal's module, from the values of random linear forms on 1, y, y², ….
//!
//! Those values are a recurrent sequence: a fraction over a divisor f of the minimal polynomial of y. If f has degree D,
//! it is the eliminant and 1 generates the module. The sequence of x·y^k then has the numerator of 1's times the image of
//! x in K\[y\]/f (Faugère and Mou, "Sparse FGLM algorithms", 2017).

use dense_la::{Error, Kernel, Mat, Update};
use ff::Sampler;
use poly_la::{Poly, Recurrence};

use super::{
    Module,
    shape::{Shape, attempts},
};
use crate::quotient::chance::rounds;

impl<F: Kernel> Module<F> {
    /// The sequences of a random form on all chains. That of 1, on chain 0, has at least 2D terms.
    fn random_sequences(
        &self,
        recurrence: &Recurrence<'_, F>,
        sampler: &mut Sampler,
    ) -> Result<Vec<Vec<F::Elem>>, Error> {
        let dimension = self.chains.dimension();
        let form = Mat::random(self.ring.field(), 1, dimension, sampler);
        recurrence.sequences(form.as_slice(), 2 * dimension - self.chains.lengths()[0])
    }

    /// A monic divisor of the minimal polynomial of y. It lacks one of its roots with probability below 2^-40, and
    /// certainly none if its degree is D.
    pub(crate) fn eliminant(&self, seed: u64) -> Result<Poly<F::Elem>, Error> {
        let ring = &self.ring;
        let dimension = self.chains.dimension();
        let recurrence = Recurrence::new(ring, &self.presentation)?;
        let mut sampler = Sampler::new(seed);
        let mut eliminant = ring.monomial(0);
        for _ in 0..rounds(ring.field(), dimension) {
            let sequence = self
                .random_sequences(&recurrence, &mut sampler)?
                .swap_remove(0);
            // What the known factor leaves of the sequence has a recurrence of order at most D less its degree.
            let degree = eliminant.len() - 1;
            let reversed: Vec<F::Elem> = eliminant.iter().rev().copied().collect();
            let rest = ring.mul_window(&reversed, &sequence, degree..2 * dimension - degree);
            let (factor, _) = ring.try_denominator_and_inverse(&rest)?;
            eliminant = ring.mul(&eliminant, &factor);
            if eliminant.len() > dimension {
                break;
            }
        }
        Ok(eliminant)
    }

    /// The ideal's shape position, certified by its degree; `None` if it probably has none.
    pub(crate) fn shape(&self) -> Result<Option<Shape<F::Elem>>, Error> {
        let ring = &self.ring;
        let dimension = self.chains.dimension();
        let recurrence = Recurrence::new(ring, &self.presentation)?;
        let mut sampler = Sampler::new(0);
        for _ in 0..attempts(ring.field()) {
            let sequences = self.random_sequences(&recurrence, &mut sampler)?;
            let sequence = &sequences[0][..2 * dimension];
            let (eliminant, inverse) = ring.try_denominator_and_inverse(sequence)?;
            if eliminant.len() > dimension {
                drop(recurrence);
                return self.shape_from(&sequences, eliminant, &inverse).map(Some);
            }
        }
        Ok(None)
    }

    /// `inverse` is a constant over the numerator of the sequence of 1.
    fn shape_from(
        &self,
        sequences: &[Vec<F::Elem>],
        eliminant: Poly<F::Elem>,
        inverse: &Poly<F::Elem>,
    ) -> Result<Shape<F::Elem>, Error> {
        let ring = &self.ring;
        let field = ring.field();
        let y = self.chains.variable();
        let dimension = self.chains.dimension();
        let modulus = ring.modulus(&eliminant);
        let constant = ring.mul_mod(
            &ring.numerator(&sequences[0], &eliminant),
            inverse,
            &modulus,
        );
        debug_assert_eq!(constant.len(), 1);
        let scale = field.inv(constant[0]).expect("the constant is not zero");
        let inverse = ring.scale(inverse, scale);

        let mut images = Vec::new();
        for variable in (0..self.operators.len()).filter(|&variable| variable != y) {
            let mut sequence = vec![field.zero(); dimension];
            let row = self.row_at(self.chains.base().times(0, variable));
            for (entry, values) in row.iter().zip(sequences) {
                let Some(degree) = entry.degree() else {
                    continue;
                };
                let fraction = variable as f64 / self.operators.len() as f64;
                ring.context().checkpoint("shape position", fraction)?;
                let reversed: Vec<F::Elem> = entry.iter().rev().copied().collect();
                let part = ring.mul_window(&reversed, values, degree..degree + dimension);
                dense_la::update(field, &mut sequence, Update::Add, &part, ring.context());
            }
            let numerator = ring.numerator(&sequence, &eliminant);
            images.push((variable, ring.mul_mod(&numerator, &inverse, &modulus)));
        }
        Ok(Shape {
            variable: y,
            eliminant,
            images,
        })
    }
}
