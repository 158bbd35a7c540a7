//! Buchberger's algorithm as in a textbook, without any criterion. It shares no code with the crate.

use ff::Field;
use monomial::{Monomial, Order};

/// In this module the terms decrease, and none is zero.
pub type Polynomial<T> = Vec<(Monomial, T)>;

struct Ring<'a, F> {
    field: &'a F,
    order: &'a Order,
}

impl<F: Field> Ring<'_, F> {
    fn collect(&self, mut terms: Polynomial<F::Elem>) -> Polynomial<F::Elem> {
        terms.sort_by(|(a, _), (b, _)| self.order.compare(b, a));
        let sum = |equal: &[(Monomial, F::Elem)]| {
            let coefficient = equal
                .iter()
                .fold(self.field.zero(), |sum, &(_, c)| self.field.add(sum, c));
            (equal[0].0.clone(), coefficient)
        };
        let sums = terms.chunk_by(|(a, _), (b, _)| a == b).map(sum);
        sums.filter(|&(_, c)| !self.field.is_zero(c)).collect()
    }

    /// The multiple of `f` with this leading term.
    fn multiple(
        &self,
        f: &[(Monomial, F::Elem)],
        lead: &Monomial,
        coefficient: F::Elem,
    ) -> Polynomial<F::Elem> {
        let exponents =
            (0..self.order.variable_count()).map(|v| lead.exponent(v) - f[0].0.exponent(v));
        let multiplier = Monomial::new(&exponents.collect::<Vec<_>>());
        let factor = self.field.mul(coefficient, self.field.inv(f[0].1).unwrap());
        f.iter()
            .map(|(m, c)| {
                (
                    m.checked_mul(&multiplier).unwrap(),
                    self.field.mul(*c, factor),
                )
            })
            .collect()
    }

    fn remainder(
        &self,
        terms: Polynomial<F::Elem>,
        basis: &[Polynomial<F::Elem>],
    ) -> Polynomial<F::Elem> {
        let mut f = self.collect(terms);
        let mut done = 0;
        while let Some((monomial, coefficient)) = f.get(done) {
            match basis.iter().find(|g| g[0].0.divides(monomial)) {
                Some(g) => {
                    f.extend(self.multiple(g, monomial, self.field.neg(*coefficient)));
                    f = self.collect(f);
                }
                None => done += 1,
            }
        }
        f
    }

    fn lcm(&self, f: &[(Monomial, F::Elem)], g: &[(Monomial, F::Elem)]) -> Monomial {
        let exponents =
            (0..self.order.variable_count()).map(|v| f[0].0.exponent(v).max(g[0].0.exponent(v)));
        Monomial::new(&exponents.collect::<Vec<_>>()).with_position(f[0].0.position())
    }

    fn s_polynomial(
        &self,
        f: &[(Monomial, F::Elem)],
        g: &[(Monomial, F::Elem)],
    ) -> Polynomial<F::Elem> {
        let lcm = self.lcm(f, g);
        let one = self.field.one();
        [
            self.multiple(f, &lcm, one),
            self.multiple(g, &lcm, self.field.neg(one)),
        ]
        .concat()
    }
}

/// The reduced basis, by increasing leading monomial.
pub fn reduced_basis<F: Field>(
    field: &F,
    system: &[Polynomial<F::Elem>],
    order: &Order,
) -> Vec<Polynomial<F::Elem>> {
    let ring = Ring { field, order };
    let mut basis: Vec<Polynomial<F::Elem>> = Vec::new();
    let mut pending = system.to_vec();
    let mut pairs: Vec<(Monomial, usize, usize)> = Vec::new();
    loop {
        pairs.sort_by(|(a, ..), (b, ..)| order.compare(b, a));
        let Some(f) = pending.pop().or_else(|| {
            pairs
                .pop()
                .map(|(_, i, j)| ring.s_polynomial(&basis[i], &basis[j]))
        }) else {
            break;
        };
        let f = ring.remainder(f, &basis);
        if !f.is_empty() {
            let partners = basis
                .iter()
                .enumerate()
                .filter(|(_, g)| g[0].0.position() == f[0].0.position());
            pairs.extend(partners.map(|(i, g)| (ring.lcm(&f, g), i, basis.len())));
            basis.push(f);
        }
    }

    // An element needs only those with smaller leading monomials.
    basis.sort_by(|f, g| order.compare(&f[0].0, &g[0].0));
    let mut reduced: Vec<Polynomial<F::Elem>> = Vec::new();
    for f in basis {
        if !reduced.iter().any(|g| g[0].0.divides(&f[0].0)) {
            reduced.push(ring.remainder(ring.multiple(&f, &f[0].0, field.one()), &reduced));
        }
    }
    reduced
}

/// For systems too large for the algorithm: the equations, and a few S-polynomials, must reduce to zero.
pub fn assert_plausible<F: Field>(
    field: &F,
    basis: &[Polynomial<F::Elem>],
    system: &[Polynomial<F::Elem>],
    order: &Order,
) {
    let ring = Ring { field, order };
    let pairs = basis
        .windows(2)
        .step_by(basis.len() / 2)
        .map(|pair| ring.s_polynomial(&pair[0], &pair[1]));
    for f in system.iter().cloned().chain(pairs) {
        assert_eq!(ring.remainder(f, basis), []);
    }
}
