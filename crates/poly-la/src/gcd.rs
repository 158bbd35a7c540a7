//! The Euclidean algorithm, halved recursively after Knuth and Schönhage.
//!
//! The quotients that lower the degree by d depend only on the leading 2d + 1 coefficients. So half of them come from
//! a problem of half the size; their matrix, applied to the inputs, gives the problem for the other half.

use dense_la::{Error, Kernel, Mat};

use crate::{Modulus, Poly, PolyMat, PolyRing, division::reversed, product::Factors};

/// Hears by how much the degree has fallen since it was last called, and may stop the work.
type Watcher<'a> = dyn FnMut(usize) -> Result<(), Error> + 'a;

impl<F: Kernel> PolyRing<F> {
    /// The monic greatest common divisor, for O(M(n) log n).
    pub fn gcd(&self, a: &Poly<F::Elem>, b: &Poly<F::Elem>) -> Poly<F::Elem> {
        self.unstoppable(|ring| ring.try_gcd(a, b))
    }

    /// The same, with progress, and resumed from saved work if there is any.
    ///
    /// # Errors
    /// If the context stops it.
    #[doc(hidden)]
    pub fn try_gcd(&self, a: &Poly<F::Elem>, b: &Poly<F::Elem>) -> Result<Poly<F::Elem>, Error> {
        let total = a.len().min(b.len());
        self.check_memory(a.len().max(b.len()))?;
        let mut slot = self.ctx.slot("gcd", &(a, b));
        let saved = slot.load(|reader| self.load(reader)?.try_into().ok());
        let mut pair: [_; 2] = saved.unwrap_or_else(|| [a.clone(), b.clone()]);
        while !pair[1].is_empty() {
            let rest = self.div_rem(&pair[0], &pair[1]).1;
            pair.swap(0, 1);
            pair[1] = rest;

            let [a, b] = &pair;
            if a.len() > 3 * self.half_gcd_above() {
                // No matrix of all the quotients is asked for, so applying a few at a time saves their products.
                let drop = 1 << (a.len() / 3).ilog2();
                let mut done = total.saturating_sub(a.len());
                let matrix = self.watched_euclid(a, b, drop, &mut |fallen| {
                    done += fallen;
                    self.ctx.checkpoint("gcd", done as f64 / total as f64)
                })?;
                pair = self.remainders(&matrix, a, b);
                slot.save_if_due(|writer| self.save(writer, &pair));
            }
        }
        slot.finish(|writer| self.save(writer, &pair));
        Ok(self.monic(&pair[0]))
    }

    /// The inverse of `a`; `None` if it has a factor in common with the modulus.
    #[doc(hidden)]
    pub fn inverse_mod(
        &self,
        a: &Poly<F::Elem>,
        modulus: &Modulus<F::Elem>,
    ) -> Option<Poly<F::Elem>> {
        self.unstoppable(|ring| ring.try_inverse_mod(a, modulus))
    }

    /// The same, with progress.
    ///
    /// # Errors
    /// If the context stops it.
    #[doc(hidden)]
    pub fn try_inverse_mod(
        &self,
        a: &Poly<F::Elem>,
        modulus: &Modulus<F::Elem>,
    ) -> Result<Option<Poly<F::Elem>>, Error> {
        let f = modulus.polynomial();
        self.check_memory(f.len())?;
        let a = self.rem(a.clone(), modulus);
        let mut done = 0;
        let matrix = self.watched_euclid(f, &a, modulus.degree(), &mut |fallen| {
            done += fallen;
            self.ctx
                .checkpoint("inverting", done as f64 / f.len() as f64)
        })?;
        // The last row is ±(a, -f) over the gcd.
        if matrix[(1, 1)].len() < f.len() {
            return Ok(None);
        }
        let constant = |poly: &[F::Elem]| poly.first().copied().unwrap_or(self.field.zero());
        let gcd = self.dot(
            &[constant(&matrix[(0, 0)]), constant(&matrix[(0, 1)])],
            &[constant(f), constant(&a)],
        );
        let scale = self.field.inv(gcd);
        Ok(scale.map(|scale| self.scale(&matrix[(0, 1)], scale)))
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
        self.unstoppable(|ring| ring.try_denominator_and_inverse(sequence))
    }

    /// The same, with progress.
    ///
    /// # Errors
    /// If the context stops it.
    #[doc(hidden)]
    #[allow(clippy::type_complexity)]
    pub fn try_denominator_and_inverse(
        &self,
        sequence: &[F::Elem],
    ) -> Result<(Poly<F::Elem>, Poly<F::Elem>), Error> {
        self.check_memory(sequence.len())?;
        let power = self.monomial(sequence.len());
        let series = self.poly(reversed(sequence, sequence.len()));
        let drop = sequence.len() / 2;
        let mut done = 0;
        let mut matrix = self.watched_euclid(&power, &series, drop, &mut |fallen| {
            done += fallen;
            let fraction = done as f64 / drop as f64;
            self.ctx.checkpoint("minimal polynomial", fraction)
        })?;
        let inverse = std::mem::take(&mut matrix[(0, 1)]);
        Ok((self.monic(&matrix[(1, 1)]), inverse))
    }

    /// The unimodular matrix that takes (a, b), with deg a > deg b, to the consecutive remainders between which the degree
    /// falls below deg a - `drop`. With `drop` = deg a, those are a gcd and zero.
    pub(crate) fn euclid(
        &self,
        a: &Poly<F::Elem>,
        b: &Poly<F::Elem>,
        drop: usize,
    ) -> PolyMat<F::Elem> {
        self.watched_euclid(a, b, drop, &mut |_| Ok(()))
            .expect("nothing stops it")
    }

    fn watched_euclid(
        &self,
        a: &[F::Elem],
        b: &[F::Elem],
        drop: usize,
        watcher: &mut Watcher<'_>,
    ) -> Result<PolyMat<F::Elem>, Error> {
        debug_assert!(a.len() > b.len() && drop < a.len());
        let ignored = a.len().saturating_sub(2 * drop + 1);
        let a = &a[ignored..];
        let b = &b[ignored.min(b.len())..];
        let floor = a.len() - drop;
        if drop <= self.half_gcd_above() || b.len() < floor {
            let matrix = self.euclid_by_steps(a, b, floor);
            watcher(matrix[(1, 1)].len() - 1)?;
            return Ok(matrix);
        }

        // A power of two fills the transforms of all the levels below.
        let first = self.watched_euclid(a, b, 1 << (drop * 2 / 3).ilog2(), watcher)?;
        let [upper, lower] = self.remainders(&first, a, b);
        if lower.len() < floor {
            return Ok(first);
        }

        let (quotient, rest) = self.div_rem(&upper, &lower);
        std::mem::drop(upper);
        let stepped = self.after_quotient(first, &quotient);
        let second = self.watched_euclid(&lower, &rest, lower.len() - floor, watcher)?;
        std::mem::drop((lower, rest));
        let factors = Factors::of_matrices(&second, &stepped);
        Ok(self.windows(factors, 0..usize::MAX, usize::MAX))
    }

    /// The matrix of the remainders that one more division gives.
    fn after_quotient(
        &self,
        matrix: PolyMat<F::Elem>,
        quotient: &Poly<F::Elem>,
    ) -> PolyMat<F::Elem> {
        let mut entries = matrix.into_vec();
        let (upper, lower) = entries.split_at_mut(2);
        for (upper, lower) in upper.iter_mut().zip(lower) {
            *upper = self.sub(upper, &self.mul(quotient, lower));
            std::mem::swap(upper, lower);
        }
        Mat::from_vec(2, 2, entries)
    }

    /// Applies a matrix from [`euclid`](Self::euclid). The leading coefficients cancel, so a shorter transform serves.
    pub(crate) fn remainders(
        &self,
        matrix: &PolyMat<F::Elem>,
        a: &[F::Elem],
        b: &[F::Elem],
    ) -> [Poly<F::Elem>; 2] {
        let factors = Factors {
            shape: [2, 2, 1],
            left: matrix.as_slice().iter().map(|entry| &entry[..]).collect(),
            right: vec![a, b],
        };
        let bound = a.len() + 1 - matrix[(1, 1)].len();
        let mut pair = self.windows(factors, 0..usize::MAX, bound);
        [0, 1].map(|i| std::mem::take(&mut pair[(i, 0)]))
    }

    /// Divides until the second remainder has fewer than `floor` coefficients.
    fn euclid_by_steps(&self, a: &[F::Elem], b: &[F::Elem], floor: usize) -> PolyMat<F::Elem> {
        // A row is a remainder and its two cofactors.
        let with_room = |coefficients: &[F::Elem]| {
            let mut entry = Vec::with_capacity(coefficients.len().max(a.len() + 1 - floor));
            entry.extend_from_slice(coefficients);
            Poly(entry)
        };
        let one = [self.field.one()];
        let mut upper = [a, &one, &[]].map(with_room);
        let mut lower = [b, &[], &one].map(with_room);
        while lower[0].len() >= floor {
            let scale = self.field.neg(self.leading_inverse(&lower[0]));
            while let Some(shift) = upper[0].len().checked_sub(lower[0].len()) {
                let factor = self.field.mul(upper[0][upper[0].len() - 1], scale);
                for (target, source) in upper.iter_mut().zip(&lower) {
                    self.add_shifted(target, factor, shift, source);
                }
            }
            std::mem::swap(&mut upper, &mut lower);
        }
        let cofactors = upper.into_iter().skip(1).chain(lower.into_iter().skip(1));
        Mat::from_vec(2, 2, cofactors.collect())
    }
}
