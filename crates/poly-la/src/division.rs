//! Division with remainder.
//!
//! Reversing the coefficients of a = q·b + r shows that the reversal of q is the start of the power series
//! (reversal of a)/(reversal of b). So a division is an inverse series, by Newton's iteration, and two products.

use std::sync::OnceLock;

use dense_la::{Kernel, Update};

use crate::{Poly, PolyRing, Spectrum};

/// A quotient with fewer coefficients than this is quicker to find one by one than from a known inverse series.
const SERIES_FROM: usize = 8;

/// A monic polynomial, prepared for repeated reduction.
#[derive(Clone, Debug)]
pub struct Modulus<T> {
    polynomial: Poly<T>,
    /// The inverse series of its reversal, to as many terms as its degree.
    reciprocal: Vec<T>,
    /// From the first long reduction on.
    spectra: OnceLock<Spectra>,
}

#[derive(Clone, Debug)]
struct Spectra {
    reciprocal: Spectrum,
    polynomial: Spectrum,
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

/// The last `count` coefficients, the last one first.
pub(crate) fn reversed<T: Copy>(a: &[T], count: usize) -> Vec<T> {
    let mut reversed = a[a.len().saturating_sub(count)..].to_vec();
    reversed.reverse();
    reversed
}

impl<F: Kernel> PolyRing<F> {
    /// The first `terms` coefficients of 1/a, for O(M(terms)); `None` if the constant term is zero.
    pub fn inverse_series(&self, a: &[F::Elem], terms: usize) -> Option<Vec<F::Elem>> {
        if terms <= 1 {
            return Some(vec![self.field.inv(*a.first()?)?; terms]);
        }
        // If a·b = 1 + e·y^known, then b - b·e·y^known is right to twice as many terms.
        let mut inverse = self.inverse_series(a, terms.div_ceil(2))?;
        let known = inverse.len();
        let a = &a[..a.len().min(terms)];
        let plan = self.transforms_pay(known).then(|| self.plan(terms, known));
        let correction = match plan.flatten() {
            Some(plan) => {
                let shared = plan.forward(&inverse);
                let error = plan.inverse(&[(&plan.forward(a), &shared)], known..terms);
                plan.inverse(&[(&plan.forward(&error), &shared)], 0..error.len())
            }
            None => {
                let error = self.mul_window(a, &inverse, known..terms);
                self.mul_window(&error, &inverse, 0..error.len())
            }
        };
        inverse.resize(terms, self.field.zero());
        self.update(&mut inverse[known..], Update::Sub, &correction);
        Some(inverse)
    }

    /// The quotient and the remainder of `a` by `b`, for O(M(n)).
    ///
    /// # Panics
    /// If `b` is zero.
    pub fn div_rem(&self, a: &Poly<F::Elem>, b: &Poly<F::Elem>) -> (Poly<F::Elem>, Poly<F::Elem>) {
        assert!(!b.is_empty(), "the divisor is zero");
        let terms = (a.len() + 1).saturating_sub(b.len());
        if terms.min(b.len()) < self.transform_from() {
            let mut rest = a.clone();
            let quotient = self.long_division(&mut rest, b);
            return (quotient, rest);
        }
        let quotient = self.quotient(a, b, &self.reciprocal(b, terms));
        let remainder = self.remainder(a, b, &quotient);
        (quotient, remainder)
    }

    /// Replaces `a` by its remainder, a coefficient at a time, and returns the quotient.
    fn long_division(&self, a: &mut Poly<F::Elem>, b: &Poly<F::Elem>) -> Poly<F::Elem> {
        let field = &self.field;
        let scale = self.leading_inverse(b);
        let mut quotient = vec![field.zero(); (a.len() + 1).saturating_sub(b.len())];
        while let Some(shift) = a.len().checked_sub(b.len()) {
            quotient[shift] = field.mul(a[a.len() - 1], scale);
            self.add_shifted(a, field.neg(quotient[shift]), shift, b);
        }
        Poly(quotient)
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
    pub fn rem(&self, mut a: Poly<F::Elem>, modulus: &Modulus<F::Elem>) -> Poly<F::Elem> {
        let f = &modulus.polynomial;
        let terms = a.len().saturating_sub(modulus.degree());
        if terms == 0 {
            return a;
        }
        if terms < SERIES_FROM {
            self.long_division(&mut a, f);
            return a;
        }
        if terms > modulus.reciprocal.len() {
            return self.div_rem(&a, f).1;
        }
        self.rem_by_spectra(&a, modulus)
            .unwrap_or_else(|| self.remainder(&a, f, &self.quotient(&a, f, &modulus.reciprocal)))
    }

    /// The remainder of a polynomial of up to twice the degree; `None` if transforms of the full length would not pay.
    fn rem_by_spectra(
        &self,
        a: &Poly<F::Elem>,
        modulus: &Modulus<F::Elem>,
    ) -> Option<Poly<F::Elem>> {
        let degree = modulus.degree();
        let terms = a.len() - degree;
        if 2 * terms <= degree || !self.transforms_pay(degree) {
            return None;
        }
        let short = self.plan(degree, degree)?;
        let long = self.plan(2 * degree, degree)?;
        // Not inside the cell: a thread that waits for the transforms' helpers may take up a task that needs the cell.
        let spectra = modulus.spectra.get().unwrap_or_else(|| {
            let spectra = Spectra {
                reciprocal: long.forward(&modulus.reciprocal),
                polynomial: short.forward(&modulus.polynomial),
            };
            modulus.spectra.get_or_init(|| spectra)
        });

        let top = long.forward(&reversed(a, terms));
        let mut quotient = long.inverse(&[(&top, &spectra.reciprocal)], 0..terms);
        quotient.reverse();
        drop(top);

        // The remainder is no longer than the short transform, so it is enough to know it modulo y^n - 1.
        let multiple = short.inverse(
            &[(&short.forward(&quotient), &spectra.polynomial)],
            0..degree,
        );
        let mut rest = short.fold(a);
        rest.truncate(degree);
        self.update(&mut rest, Update::Sub, &multiple);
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
        let f = &modulus.polynomial;
        let mut sequence = Vec::with_capacity(terms);
        let mut rest = numerator.clone();
        while sequence.len() < terms && !rest.is_empty() {
            // The quotient of rest·y^count holds the next terms, and its remainder gives the later ones.
            let count = modulus.degree().min(terms - sequence.len());
            let shifted = self.shifted(&rest, count);
            let mut quotient = self.quotient(&shifted, f, &modulus.reciprocal);
            if sequence.len() + count < terms {
                rest = self.remainder(&shifted, f, &quotient);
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
        let series = reversed(&sequence[..degree], degree);
        self.poly(self.mul_window(denominator, &series, degree..2 * degree))
    }

    /// The first `terms` of the inverse series of the reversal of `b`.
    fn reciprocal(&self, b: &Poly<F::Elem>, terms: usize) -> Vec<F::Elem> {
        self.inverse_series(&reversed(b, terms + 1), terms)
            .expect("a leading coefficient is not zero")
    }

    fn quotient(
        &self,
        a: &Poly<F::Elem>,
        b: &Poly<F::Elem>,
        reciprocal: &[F::Elem],
    ) -> Poly<F::Elem> {
        let terms = (a.len() + 1).saturating_sub(b.len());
        let mut quotient = self.mul_window(&reversed(a, terms), reciprocal, 0..terms);
        quotient.reverse();
        Poly(quotient)
    }

    /// `a - quotient · b`, which is known to be shorter than `b`.
    fn remainder(
        &self,
        a: &Poly<F::Elem>,
        b: &Poly<F::Elem>,
        quotient: &Poly<F::Elem>,
    ) -> Poly<F::Elem> {
        let degree = b.len() - 1;
        let shorter = quotient.len().min(b.len());
        let plan = self
            .transforms_pay(shorter)
            .then(|| self.plan(degree, shorter));
        let (mut rest, multiple) = match plan.flatten() {
            Some(plan) => {
                let pair = (&plan.forward(quotient), &plan.forward(b));
                (plan.fold(a), plan.inverse(&[pair], 0..degree))
            }
            None => (a.to_vec(), self.mul_window(quotient, b, 0..degree)),
        };
        rest.resize(degree, self.field.zero());
        self.update(&mut rest, Update::Sub, &multiple);
        self.poly(rest)
    }
}
