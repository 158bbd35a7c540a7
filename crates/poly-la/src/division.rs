use std::sync::OnceLock;

use dense_la::{Kernel, Update};

use crate::{Poly, PolyRing, ntt::Spectrum};

/// A monic polynomial, prepared for repeated reduction.
#[derive(Clone, Debug)]
pub struct Modulus<T> {
    polynomial: Poly<T>,
    /// The inverse series of its reversal, to as many terms as its degree.
    reciprocal: Vec<T>,
    /// The transforms of the reciprocal and of the polynomial, from the first long reduction on.
    spectra: OnceLock<[Spectrum; 2]>,
}

impl<T> Modulus<T> {
    /// The monic polynomial.
    pub fn polynomial(&self) -> &Poly<T> {
        &self.polynomial
    }

    /// Its degree.
    pub fn degree(&self) -> usize {
        self.polynomial.len() - 1
    }
}

fn reversed<T: Copy>(a: &[T], count: usize) -> Vec<T> {
    a.iter().rev().take(count).copied().collect()
}

impl<F: Kernel> PolyRing<F> {
    /// The first `terms` coefficients of 1/a, for O(M(terms)); `None` if the constant term is zero.
    pub fn inverse_series(&self, a: &[F::Elem], terms: usize) -> Option<Vec<F::Elem>> {
        if terms <= 1 {
            return Some(vec![self.field.inv(*a.first()?)?; terms]);
        }
        let mut inverse = self.inverse_series(a, terms.div_ceil(2))?;
        let error = self.mul_window(a, &inverse, inverse.len()..terms);
        inverse.extend(
            self.mul_window(&error, &inverse, 0..error.len())
                .into_iter()
                .map(|c| self.field.neg(c)),
        );
        Some(inverse)
    }

    /// The quotient and the remainder of `a` by `b`, for O(M(n)).
    ///
    /// # Panics
    /// If `b` is zero.
    pub fn div_rem(&self, a: &Poly<F::Elem>, b: &Poly<F::Elem>) -> (Poly<F::Elem>, Poly<F::Elem>) {
        let (scale, terms) = (
            self.leading_inverse(b),
            (a.len() + 1).saturating_sub(b.len()),
        );
        if terms.min(b.len()) < self.transform_from() / 2 {
            let (mut quotient, mut rest) = (vec![self.field.zero(); terms], a.clone());
            while let Some(shift) = rest.len().checked_sub(b.len()) {
                quotient[shift] = self.field.mul(rest[rest.len() - 1], scale);
                self.add_shifted(&mut rest, self.field.neg(quotient[shift]), shift, b);
            }
            return (Poly(quotient), rest);
        }
        self.divide(a, b, &self.reciprocal(b, terms))
    }

    /// Prepares the monic multiple of `f` for [`rem`](Self::rem) and [`mul_mod`](Self::mul_mod).
    ///
    /// # Panics
    /// If `f` is zero.
    pub fn modulus(&self, f: &Poly<F::Elem>) -> Modulus<F::Elem> {
        let polynomial = self.scale(f, self.leading_inverse(f));
        Modulus {
            reciprocal: self.reciprocal(&polynomial, f.len() - 1),
            polynomial,
            spectra: OnceLock::new(),
        }
    }

    /// The remainder of `a`, for one or two products if its degree is below twice that of the modulus.
    pub fn rem(&self, a: Poly<F::Elem>, modulus: &Modulus<F::Elem>) -> Poly<F::Elem> {
        match a.len().saturating_sub(modulus.degree()) {
            0 => a,
            terms if terms > modulus.reciprocal.len() || terms < 8 => {
                self.div_rem(&a, &modulus.polynomial).1
            }
            _ => self
                .rem_by_spectra(&a, modulus)
                .unwrap_or_else(|| self.divide(&a, &modulus.polynomial, &modulus.reciprocal).1),
        }
    }

    /// The remainder of a polynomial of up to twice the degree; `None` if transforms of the full length would not pay.
    fn rem_by_spectra(
        &self,
        a: &Poly<F::Elem>,
        modulus: &Modulus<F::Elem>,
    ) -> Option<Poly<F::Elem>> {
        let (degree, ctx) = (modulus.degree(), &self.ctx);
        let terms = Some(a.len() - degree)
            .filter(|terms| 2 * terms > degree && degree >= self.transform_from())?;
        let short = self
            .transforms
            .plan(degree, degree.next_power_of_two(), ctx)?;
        let long = self.transforms.plan(2 * degree, degree, ctx)?;
        let [reciprocal, polynomial] = modulus.spectra.get_or_init(|| {
            [
                long.forward(&modulus.reciprocal),
                short.forward(&modulus.polynomial),
            ]
        });
        let quotient = reversed(
            &long.inverse(
                &[(&long.forward(&reversed(a, terms)), reciprocal)],
                0..terms,
            ),
            terms,
        );
        // The remainder is shorter than the transform, so it is enough to know it modulo y^length - 1.
        let mut rest = a[..degree].to_vec();
        let wrapped = &a[a.len().min(short.length())..];
        dense_la::update(
            &self.field,
            &mut rest[..wrapped.len()],
            Update::Add,
            wrapped,
            ctx,
        );
        let multiple = short.inverse(&[(&short.forward(&quotient), polynomial)], 0..degree);
        dense_la::update(&self.field, &mut rest, Update::Sub, &multiple, ctx);
        Some(self.poly(rest))
    }

    /// The remainder of `a · b`.
    pub fn mul_mod(
        &self,
        a: &Poly<F::Elem>,
        b: &Poly<F::Elem>,
        modulus: &Modulus<F::Elem>,
    ) -> Poly<F::Elem> {
        self.rem(self.mul(a, b), modulus)
    }

    /// The first `terms` of the sequence s with `numerator / modulus` = Σ s\[k\]·y^(-k-1), for a reduced numerator.
    pub fn expand(
        &self,
        numerator: &Poly<F::Elem>,
        modulus: &Modulus<F::Elem>,
        terms: usize,
    ) -> Vec<F::Elem> {
        let (degree, mut sequence) = (modulus.degree(), Vec::with_capacity(terms));
        let mut rest = numerator.clone();
        while sequence.len() < terms && !rest.is_empty() {
            let count = degree.min(terms - sequence.len());
            let mut shifted = Poly::default();
            self.add_shifted(&mut shifted, self.field.one(), count, &rest);
            let mut quotient = self.quotient(&shifted, &modulus.polynomial, &modulus.reciprocal);
            if sequence.len() + count < terms {
                rest = self.remainder(&shifted, &modulus.polynomial, &quotient);
            }
            quotient.0.resize(count, self.field.zero());
            sequence.extend(quotient.iter().rev());
        }
        sequence.resize(terms, self.field.zero());
        sequence
    }

    /// The inverse of [`expand`](Self::expand): the numerator over `denominator` of a sequence that it annihilates.
    ///
    /// # Panics
    /// If the sequence is shorter than the degree.
    pub fn numerator(&self, sequence: &[F::Elem], denominator: &Poly<F::Elem>) -> Poly<F::Elem> {
        let degree = denominator.degree().unwrap_or(0);
        self.poly(self.mul_window(
            denominator,
            &reversed(&sequence[..degree], degree),
            degree..2 * degree,
        ))
    }

    fn reciprocal(&self, b: &Poly<F::Elem>, terms: usize) -> Vec<F::Elem> {
        self.inverse_series(&reversed(b, terms + 1), terms)
            .expect("a leading coefficient is not zero")
    }

    fn divide(
        &self,
        a: &Poly<F::Elem>,
        b: &Poly<F::Elem>,
        reciprocal: &[F::Elem],
    ) -> (Poly<F::Elem>, Poly<F::Elem>) {
        let quotient = self.quotient(a, b, reciprocal);
        let remainder = self.remainder(a, b, &quotient);
        (quotient, remainder)
    }

    fn quotient(
        &self,
        a: &Poly<F::Elem>,
        b: &Poly<F::Elem>,
        reciprocal: &[F::Elem],
    ) -> Poly<F::Elem> {
        let terms = (a.len() + 1).saturating_sub(b.len());
        Poly(reversed(
            &self.mul_window(&reversed(a, terms), reciprocal, 0..terms),
            terms,
        ))
    }

    fn remainder(
        &self,
        a: &Poly<F::Elem>,
        b: &Poly<F::Elem>,
        quotient: &Poly<F::Elem>,
    ) -> Poly<F::Elem> {
        self.sub(
            &self.window(a, 0..b.len() - 1),
            &self.poly(self.mul_window(quotient, b, 0..b.len() - 1)),
        )
    }
}
