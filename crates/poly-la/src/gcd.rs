//! The Euclidean algorithm, halved recursively.

use dense_la::{Kernel, Mat};

use crate::{Poly, PolyMat, PolyRing, product::Factors};

impl<F: Kernel> PolyRing<F> {
    /// The monic greatest common divisor, for O(M(n) log n).
    pub fn gcd(&self, a: &Poly<F::Elem>, b: &Poly<F::Elem>) -> Poly<F::Elem> {
        let (mut a, mut b) = (a.clone(), b.clone());
        while !b.is_empty() {
            let rest = self.div_rem(&a, &b).1;
            (a, b) = (b, rest);
            if a.len() > 2 * self.transform_from() {
                [a, b] = self.remainders(&self.euclid(&a, &b, a.len() / 2), &a, &b);
            }
        }
        self.monic(&a)
    }

    /// The same, unless the context stops it.
    #[doc(hidden)]
    pub fn try_gcd(
        &self,
        a: &Poly<F::Elem>,
        b: &Poly<F::Elem>,
    ) -> Result<Poly<F::Elem>, dense_la::Error> {
        self.ctx.checkpoint("gcd", 0.0)?;
        Ok(self.gcd(a, b))
    }

    /// The inverse of `a`; `None` if it has a factor in common with the modulus.
    #[doc(hidden)]
    pub fn inverse_mod(
        &self,
        a: &Poly<F::Elem>,
        modulus: &crate::Modulus<F::Elem>,
    ) -> Option<Poly<F::Elem>> {
        let a = self.rem(a.clone(), modulus);
        let matrix = self.euclid(modulus.polynomial(), &a, modulus.degree());
        let [gcd, _] = self.remainders(&matrix, modulus.polynomial(), &a);
        (gcd.len() == 1).then(|| self.scale(&matrix[(0, 1)], self.leading_inverse(&gcd)))
    }

    /// The monic polynomial f of least degree with Σ f\[i\]·s\[k + i\] = 0 for all k, given the first 2d terms of a
    /// sequence s that has such a recurrence of order at most d. It costs O(M(d) log d).
    pub fn minimal_polynomial(&self, sequence: &[F::Elem]) -> Poly<F::Elem> {
        self.denominator_and_inverse(sequence).0
    }

    /// The [minimal polynomial](Self::minimal_polynomial), and for the same cost a nonzero constant over the sequence's
    /// [numerator](Self::numerator), modulo that polynomial.
    #[doc(hidden)]
    pub fn denominator_and_inverse(&self, sequence: &[F::Elem]) -> (Poly<F::Elem>, Poly<F::Elem>) {
        let reversed = self.poly(sequence.iter().rev().copied().collect());
        let mut matrix = self.euclid(
            &self.monomial(sequence.len()),
            &reversed,
            sequence.len() / 2,
        );
        (
            self.monic(&matrix[(1, 1)]),
            std::mem::take(&mut matrix[(0, 1)]),
        )
    }

    /// The unimodular matrix that takes (a, b), with deg a > deg b, to the consecutive remainders between which the degree
    /// falls below deg a - `drop`. With `drop` = deg a, those are a gcd and zero.
    pub(crate) fn euclid(
        &self,
        a: &Poly<F::Elem>,
        b: &Poly<F::Elem>,
        drop: usize,
    ) -> PolyMat<F::Elem> {
        // The quotients depend only on the leading 2·drop + 1 coefficients.
        let ignored = a.len().saturating_sub(2 * drop + 1);
        let (a, b) = (
            self.window(a, ignored..usize::MAX),
            self.window(b, ignored..usize::MAX),
        );
        let floor = a.len() - drop;
        if drop <= self.transform_from() * 2 / 3 || b.len() < floor {
            return self.euclid_by_steps(a, b, floor);
        }
        // A power of two fills the transforms of all the levels below.
        let first = self.euclid(&a, &b, 1 << (drop * 2 / 3).max(1).ilog2());
        let [c, d] = self.remainders(&first, &a, &b);
        if d.len() < floor {
            return first;
        }
        let (quotient, rest) = self.div_rem(&c, &d);
        let stepped = Mat::from_fn(2, 2, |i, j| match i {
            0 => first[(1, j)].clone(),
            _ => self.sub(&first[(0, j)], &self.mul(&quotient, &first[(1, j)])),
        });
        self.product(&self.euclid(&d, &rest, d.len() - floor), &stepped)
    }

    /// Applies a matrix from [`euclid`](Self::euclid). The leading coefficients cancel, so a shorter transform serves.
    pub(crate) fn remainders(
        &self,
        matrix: &PolyMat<F::Elem>,
        a: &Poly<F::Elem>,
        b: &Poly<F::Elem>,
    ) -> [Poly<F::Elem>; 2] {
        let factors = Factors {
            shape: [2, 2, 1],
            left: matrix.as_slice().iter().map(|e| &e[..]).collect(),
            right: vec![a, b],
        };
        let mut pair = self.windows(factors, 0..usize::MAX, a.len() + 1 - matrix[(1, 1)].len());
        [0, 1].map(|i| std::mem::take(&mut pair[(i, 0)]))
    }

    /// Divides until the second remainder has fewer than `floor` coefficients.
    fn euclid_by_steps(
        &self,
        a: Poly<F::Elem>,
        b: Poly<F::Elem>,
        floor: usize,
    ) -> PolyMat<F::Elem> {
        let (mut upper, mut lower) = (
            [a, self.monomial(0), Poly::default()],
            [b, Poly::default(), self.monomial(0)],
        );
        while lower[0].len() >= floor {
            let scale = self.field.neg(self.leading_inverse(&lower[0]));
            while let Some(shift) = upper[0].len().checked_sub(lower[0].len()) {
                let factor = self.field.mul(upper[0][upper[0].len() - 1], scale);
                upper
                    .iter_mut()
                    .zip(&lower)
                    .for_each(|(target, source)| self.add_shifted(target, factor, shift, source));
            }
            std::mem::swap(&mut upper, &mut lower);
        }
        let ([_, u, v], [_, s, t]) = (upper, lower);
        Mat::from_vec(2, 2, vec![u, v, s, t])
    }
}
