//! Roots in the field, by Cantor and Zassenhaus's method.
//!
//! Over q elements, y^q - y is the product of all the y - a, so its gcd with f has each root of f once, and no other
//! factor. Gcds with polynomials that vanish on a random half of the field then separate the roots.

use dense_la::{Error, Kernel};
use ff::Sampler;

use crate::{Poly, PolyRing};

impl<F: Kernel> PolyRing<F> {
    /// The distinct roots in the field, in an order that depends on `f` alone. Over a field of q elements this costs
    /// O(M(n) log n log(nq)), by Cantor and Zassenhaus's splitting.
    ///
    /// # Panics
    /// If `f` is zero.
    pub fn roots(&self, f: &Poly<F::Elem>) -> Vec<F::Elem> {
        self.unstoppable(|ring| ring.try_roots(f))
    }

    /// The same, with progress, and resumed from saved work if there is any.
    ///
    /// # Errors
    /// If the context stops it.
    #[doc(hidden)]
    pub fn try_roots(&self, f: &Poly<F::Elem>) -> Result<Vec<F::Elem>, Error> {
        assert!(!f.is_empty(), "every element is a root of zero");
        let size = self.field.size();
        let bits: Vec<bool> = (0..size.bits()).rev().map(|bit| size.bit(bit)).collect();
        let mut f = self.monic(f);
        if f.len() > 2 {
            self.check_memory(f.len())?;
            let power = self.power_of_linear(self.field.zero(), &bits, &f)?;
            f = self.try_gcd(&f, &self.sub(&power, &self.monomial(1)))?;
        }
        let roots = self.separate(f, &bits);
        self.release_buffers();
        roots
    }

    /// The roots of a monic product of distinct linear factors. `bits` are those of the field's size.
    fn separate(&self, product: Poly<F::Elem>, bits: &[bool]) -> Result<Vec<F::Elem>, Error> {
        let total = product.len() - 1;
        let inner = self.with_context(self.ctx.clone().quiet().without_saving());
        let mut slot = self.ctx.slot("separating roots", &product);
        let saved = slot.load(|reader| Some((reader.word()?, self.load(reader)?)));
        let (mut round, mut factors) = saved.unwrap_or((0, vec![product]));
        while factors.len() < total {
            // Each round about doubles the number of factors, and costs about as much as the one before.
            let fraction = (factors.len() as f64).log(total as f64);
            self.ctx.checkpoint("separating roots", fraction)?;
            let choice = self.field.random(&mut Sampler::new(round));
            let parts = self.spread(total * bits.len(), factors.len(), &|i| {
                inner.split(&factors[i], choice, bits)
            });
            factors.clear();
            for parts in parts {
                factors.extend(parts?);
            }
            round += 1;
            slot.save_if_due(|writer| {
                writer.word(round);
                self.save(writer, &factors);
            });
        }
        let root = |factor: &Poly<F::Elem>| self.field.neg(factor[0]);
        Ok(factors[..total].iter().map(root).collect())
    }

    /// Two monic factors of such a product, or with bad luck the product itself.
    fn split(
        &self,
        f: &Poly<F::Elem>,
        choice: F::Elem,
        bits: &[bool],
    ) -> Result<Vec<Poly<F::Elem>>, Error> {
        if f.len() == 2 {
            return Ok(vec![f.clone()]);
        }
        let factor = self.try_gcd(f, &self.splitter(f, choice, bits)?)?;
        let mut parts = vec![self.div_rem(f, &factor).0, factor];
        parts.retain(|part| part.len() > 1);
        Ok(parts)
    }

    /// Modulo `f`, a polynomial that vanishes on about half of the field, a different half for each `choice` c.
    fn splitter(
        &self,
        f: &Poly<F::Elem>,
        choice: F::Elem,
        bits: &[bool],
    ) -> Result<Poly<F::Elem>, Error> {
        // For odd q, (y + c)^((q - 1)/2) is 1 where y + c is a square.
        if let [half @ .., true] = bits {
            let power = self.power_of_linear(choice, half, f)?;
            return Ok(self.sub(&power, &self.monomial(0)));
        }
        // Otherwise the trace of c·y, the sum of its repeated squares, is 0 or 1.
        let modulus = self.modulus(f);
        let term = self.poly(vec![self.field.zero(), choice]);
        let mut trace = term.clone();
        for done in 1..self.field.degree() {
            self.ctx
                .checkpoint("powering", done as f64 / self.field.degree() as f64)?;
            trace = self.add(&self.mul_mod(&trace, &trace, &modulus), &term);
        }
        Ok(trace)
    }
}

#[test]
fn powers_and_gcds_can_be_stopped_and_resumed() {
    use std::sync::{
        Arc,
        atomic::{AtomicUsize, Ordering},
    };

    use dense_la::{Context, Observer, checkpoint::Scope};
    use ff::{Field, Fp64};

    /// Cancels after a number of polls.
    struct Impatient(AtomicUsize);
    impl Observer for Impatient {
        fn is_cancelled(&self) -> bool {
            self.0.fetch_add(1, Ordering::Relaxed) >= 12
        }
    }

    let field = Fp64::new(28407454060060787).unwrap();
    let ring = PolyRing::new(&field, &Context::new().with_threads(1));
    let mut sampler = Sampler::new(5);
    let mut f = ring.poly((0..1500).map(|_| field.random(&mut sampler)).collect());
    f = ring.mul(&f, &ring.poly(vec![field.neg(7), 1]));
    let power = |ring: &PolyRing<Fp64>| {
        let power = ring.power_of_linear(0, &[true; 100], &ring.monic(&f))?;
        ring.try_gcd(
            &ring.mul(&f, &ring.monomial(1)),
            &ring.mul(&power, &ring.monomial(1)),
        )
    };

    let scope = Scope::in_memory();
    let attempt = || {
        let ctx = ring.context().clone().with_scope(scope.clone());
        ring.with_context(ctx.with_observer(Arc::new(Impatient(AtomicUsize::new(0)))))
    };
    let results: Vec<_> = (0..20).map(|_| power(&attempt())).collect();
    // The power polls 90 times, so the eighth attempt is stopped within the gcd.
    assert!(matches!(results[7], Err(Error::Cancelled)));
    assert_eq!(results[19].as_ref().ok(), Some(&power(&ring).unwrap()));

    assert!(matches!(attempt().try_roots(&f), Err(Error::Cancelled)));
    assert!(attempt().roots(&f).contains(&7));
}
