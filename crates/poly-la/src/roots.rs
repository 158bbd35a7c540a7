use dense_la::Kernel;
use ff::Sampler;

use crate::{Modulus, Poly, PolyRing};

impl<F: Kernel> PolyRing<F> {
    /// The distinct roots in the field, in an order that depends on `f` alone. Over a field of q elements this costs
    /// O(M(n) log n log(nq)), by Cantor and Zassenhaus's splitting.
    ///
    /// # Panics
    /// If `f` is zero.
    pub fn roots(&self, f: &Poly<F::Elem>) -> Vec<F::Elem> {
        let (mut roots, mut sampler, y) = (Vec::new(), Sampler::new(0), self.monomial(1));
        let split = if f.len() == 2 {
            self.monic(f)
        } else {
            self.gcd(f, &self.sub(&self.power(&y, 0, &self.modulus(f)), &y))
        };
        let mut pending = vec![split];
        while let Some(f) = pending.pop() {
            if f.len() <= 2 {
                roots.extend((f.len() == 2).then(|| self.field.neg(f[0])));
                continue;
            }
            let factor = self.gcd(
                &f,
                &self.splitter(self.field.random(&mut sampler), &self.modulus(&f)),
            );
            pending.extend([self.div_rem(&f, &factor).0, factor]);
        }
        roots
    }

    /// The same, unless the context stops it.
    #[doc(hidden)]
    pub fn try_roots(&self, f: &Poly<F::Elem>) -> Result<Vec<F::Elem>, dense_la::Error> {
        self.ctx.checkpoint("roots", 0.0)?;
        Ok(self.roots(f))
    }

    /// A polynomial that vanishes on about half of the field, a different half for each `choice`.
    fn splitter(&self, choice: F::Elem, modulus: &Modulus<F::Elem>) -> Poly<F::Elem> {
        if self.field.size().bit(0) {
            return self.sub(
                &self.power(&self.poly(vec![choice, self.field.one()]), 1, modulus),
                &self.monomial(0),
            );
        }
        let term = self.poly(vec![self.field.zero(), choice]);
        (1..self.field.degree()).fold(term.clone(), |trace, _| {
            self.add(&self.mul_mod(&trace, &trace, modulus), &term)
        })
    }

    /// `base` to the power of the field's size shifted right by `shift` bits.
    fn power(
        &self,
        base: &Poly<F::Elem>,
        shift: usize,
        modulus: &Modulus<F::Elem>,
    ) -> Poly<F::Elem> {
        let size = self.field.size();
        (shift..size.bits())
            .rev()
            .fold(self.monomial(0), |power, bit| {
                let square = self.mul_mod(&power, &power, modulus);
                if size.bit(bit) {
                    self.mul_mod(&square, base, modulus)
                } else {
                    square
                }
            })
    }
}
