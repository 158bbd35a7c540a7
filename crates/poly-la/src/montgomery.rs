//! Squaring modulo f by Montgomery's reduction, with R = y^n + 1 for the radix.
//!
//! Let deg f ≤ n, and q = -c/f mod R. Then r = (c + q·f)/R is a polynomial, congruent to c/R modulo f. It has at most
//! n coefficients, so it is known from its class modulo y^n - 1, where R is 2. Every product is thus one modulo y^n ± 1,
//! and a squaring takes seven transforms of length n, where one by the inverse series takes ten. The idea is
//! Mihăilescu's, in "Fast convolutions meet Montgomery".
//!
//! The form of a is a·R/2 mod f, which spares halving c + q·f.

use dense_la::{Kernel, Update};

use crate::{Plan, Poly, PolyRing, Spectrum, ntt::Wrap};

/// Up to this length, an inverse modulo y^n + 1 comes from a gcd. Half of any longer length is one of a transform.
const HALVED_ABOVE: usize = 96;

pub(crate) struct Montgomery<'a, F: Kernel> {
    ring: &'a PolyRing<F>,
    f: &'a Poly<F::Elem>,
    cyclic: Plan<'a, F>,
    negacyclic: Plan<'a, F>,
    /// f modulo y^n - 1.
    modulus: Spectrum,
    /// -1/f modulo y^n + 1.
    negated_inverse: Spectrum,
}

impl<'a, F: Kernel> Montgomery<'a, F> {
    /// `None` without transforms, in characteristic 2, and if f has a factor in common with the radix.
    pub(crate) fn new(ring: &'a PolyRing<F>, f: &'a Poly<F::Elem>) -> Option<Self> {
        if ring.field.is_zero(ring.field.integer(2)) {
            return None;
        }
        let degree = f.len() - 1;
        let cyclic = ring.plan(degree, 2 * degree + 1)?;
        let negacyclic = ring.wrapped_plan(degree, cyclic.length(), Wrap::Negacyclic)?;
        let negated = ring.sub(&Poly::default(), f);
        let inverse = negacyclic_inverse(ring, negacyclic.fold(&negated), negacyclic.length())?;
        Some(Self {
            ring,
            f,
            modulus: cyclic.forward(f),
            negated_inverse: negacyclic.forward(&inverse),
            cyclic,
            negacyclic,
        })
    }

    /// The form of `a`.
    pub(crate) fn enter(&self, a: &Poly<F::Elem>) -> Poly<F::Elem> {
        let ring = self.ring;
        let half = ring.field.inv(ring.field.integer(2));
        let a = ring.scale(a, half.expect("the characteristic is odd"));
        let raised = ring.add(&ring.shifted(&a, self.cyclic.length()), &a);
        ring.div_rem(&raised, self.f).1
    }

    /// The polynomial that has this form.
    pub(crate) fn leave(&self, form: &Poly<F::Elem>) -> Poly<F::Elem> {
        let multiplier = self.multiplier(form);
        let degree = self.f.len() - 1;
        let multiple = self
            .cyclic
            .inverse(&[(&multiplier, &self.modulus)], 0..degree);
        self.ring.add(form, &Poly(multiple))
    }

    /// The form of the square.
    pub(crate) fn square(&self, form: &Poly<F::Elem>) -> Poly<F::Elem> {
        let values = self.negacyclic.forward(form);
        let square = self
            .negacyclic
            .inverse(&[(&values, &values)], 0..self.cyclic.length());
        drop(values);

        let multiplier = self.multiplier(&square);
        let values = self.cyclic.forward(form);
        let pairs = [(&values, &values), (&multiplier, &self.modulus)];
        self.ring
            .poly(self.cyclic.inverse(&pairs, 0..self.f.len() - 1))
    }

    /// The values of q modulo y^n - 1, given c modulo y^n + 1.
    fn multiplier(&self, c: &[F::Elem]) -> Spectrum {
        let values = self.negacyclic.forward(c);
        let pairs = [(&values, &self.negated_inverse)];
        let q = self.negacyclic.inverse(&pairs, 0..self.cyclic.length());
        drop(values);
        self.cyclic.forward(&q)
    }
}

/// The inverse of `a` modulo y^n + 1, for O(M(n)).
///
/// Write a = e(z) + y·o(z) with z = y². Its product by e - y·o is e² - z·o², a polynomial in z, which is inverted modulo
/// z^(n/2) + 1 in the same way.
fn negacyclic_inverse<F: Kernel>(
    ring: &PolyRing<F>,
    mut a: Vec<F::Elem>,
    n: usize,
) -> Option<Vec<F::Elem>> {
    if n <= HALVED_ABOVE {
        let radix = ring.add(&ring.monomial(n), &ring.monomial(0));
        let inverse = ring.inverse_mod(&ring.poly(a), &ring.modulus(&radix))?;
        return Some(inverse.into_vec());
    }
    let half = n / 2;
    let plan = ring.wrapped_plan(half, n, Wrap::Negacyclic);
    let plan = plan.filter(|plan| plan.length() == half)?;
    a.resize(n, ring.field.zero());
    let (even, odd): (Vec<_>, Vec<_>) = a.as_chunks().0.iter().map(|&[e, o]| (e, o)).unzip();
    let mut negated = vec![ring.field.zero(); half];
    ring.update(&mut negated, Update::Sub, &odd);

    let even = plan.forward(&even);
    let negated = plan.forward(&negated);
    let raised = plan.forward(&[&[ring.field.zero()], &odd[..]].concat());
    let norm = plan.inverse(&[(&even, &even), (&negated, &raised)], 0..half);
    drop(raised);

    let of_norm = plan.forward(&negacyclic_inverse(ring, norm, half)?);
    let even = plan.inverse(&[(&even, &of_norm)], 0..half);
    let odd = plan.inverse(&[(&negated, &of_norm)], 0..half);
    for (pair, (even, odd)) in a
        .as_chunks_mut()
        .0
        .iter_mut()
        .zip(even.into_iter().zip(odd))
    {
        *pair = [even, odd];
    }
    Some(a)
}
