use std::array;

use crate::{Error, Field, Fp64, Natural, Sampler, irreducible};

/// GF(p^k) for a prime below 2^64 and k up to `K`. Entry i of an element is the coefficient of the i-th power of the
/// generator. For p = 2, [`Gf2k`](crate::Gf2k) is much faster.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FpExt<const K: usize> {
    base: Fp64,
    degree: usize,
    /// Entry (i, j) is coordinate i of the (k + j)-th power of the generator.
    folding: Box<[[u64; K]; K]>,
}

impl<const K: usize> FpExt<K> {
    /// The extension of `base` by a root of the polynomial with these coefficients, constant term first.
    ///
    /// # Errors
    /// If the polynomial is constant, too large or reducible.
    pub fn new(base: Fp64, coefficients: &[u64]) -> Result<Self, Error> {
        let degree = coefficients
            .iter()
            .rposition(|&c| base.integer(c) != 0)
            .unwrap_or(0);
        let scale = coefficients
            .get(degree)
            .and_then(|&leading| base.inv(base.neg(base.integer(leading))));
        let scale = scale
            .filter(|_| (1..=K).contains(&degree))
            .ok_or(Error::Degree { degree, limit: K })?;
        let mut folding = Box::new([[0; K]; K]);
        for i in 0..degree {
            folding[i][0] = base.mul(scale, base.integer(coefficients[i]));
        }
        for j in 1..degree {
            for i in 0..degree {
                let shifted = if i == 0 { 0 } else { folding[i - 1][j - 1] };
                folding[i][j] =
                    base.add(shifted, base.mul(folding[degree - 1][j - 1], folding[i][0]));
            }
        }
        let field = Self {
            base,
            degree,
            folding,
        };
        irreducible::check(&field)?;
        Ok(field)
    }

    /// The prime field.
    pub fn base(&self) -> &Fp64 {
        &self.base
    }
}

impl<const K: usize> Field for FpExt<K> {
    type Elem = [u64; K];

    #[inline]
    fn zero(&self) -> [u64; K] {
        [0; K]
    }

    #[inline]
    fn one(&self) -> [u64; K] {
        array::from_fn(|i| u64::from(i == 0))
    }

    #[inline]
    fn add(&self, a: [u64; K], b: [u64; K]) -> [u64; K] {
        array::from_fn(|i| self.base.add(a[i], b[i]))
    }

    #[inline]
    fn sub(&self, a: [u64; K], b: [u64; K]) -> [u64; K] {
        array::from_fn(|i| self.base.sub(a[i], b[i]))
    }

    fn mul(&self, a: [u64; K], b: [u64; K]) -> [u64; K] {
        self.sum_of_products(&[a], &[b])
    }

    fn inv(&self, a: [u64; K]) -> Option<[u64; K]> {
        // Euclid on pairs (r, s) with r = s·a mod f, one leading term at a time.
        let (base, k) = (&self.base, self.degree);
        let leading = |r: &[u64]| r.iter().rposition(|&c| c != 0);
        let modulus = (0..k)
            .map(|i| base.neg(self.folding[i][0]))
            .chain([1])
            .collect();
        let mut pair: (Vec<u64>, [u64; K]) = (modulus, self.zero());
        let mut other = (a[..k].to_vec(), self.one());
        loop {
            let low = leading(&other.0)?;
            let scale = base.inv(other.0[low])?;
            if low == 0 {
                return Some(other.1.map(|c| base.mul(c, scale)));
            }
            while let Some(high) = leading(&pair.0).filter(|&high| high >= low) {
                let factor = base.mul(pair.0[high], scale);
                for (target, source) in [
                    (&mut pair.0[..], &other.0[..]),
                    (&mut pair.1[..], &other.1[..]),
                ] {
                    for (t, &s) in target[high - low..].iter_mut().zip(source) {
                        *t = base.sub(*t, base.mul(factor, s));
                    }
                }
            }
            std::mem::swap(&mut pair, &mut other);
        }
    }

    fn characteristic(&self) -> Natural {
        self.base.characteristic()
    }

    fn coordinate(&self, a: [u64; K], index: usize) -> Natural {
        a.get(index).copied().unwrap_or(0).into()
    }

    fn degree(&self) -> usize {
        self.degree
    }

    fn generator(&self) -> [u64; K] {
        array::from_fn(|i| {
            if self.degree == 1 {
                self.folding[i][0]
            } else {
                u64::from(i == 1)
            }
        })
    }

    fn integer(&self, n: u64) -> [u64; K] {
        array::from_fn(|i| if i == 0 { self.base.integer(n) } else { 0 })
    }

    fn random(&self, sampler: &mut Sampler) -> [u64; K] {
        array::from_fn(|i| {
            if i < self.degree {
                self.base.random(sampler)
            } else {
                0
            }
        })
    }

    fn sum_of_products(&self, a: &[[u64; K]], b: &[[u64; K]]) -> [u64; K] {
        let (base, k) = (&self.base, self.degree);
        let column = |power: usize| {
            let (mut sum, mut carries) = (0u128, 0u64);
            for i in power.saturating_sub(k - 1)..k.min(power + 1) {
                for (a, b) in a.iter().zip(b) {
                    let (next, carry) =
                        sum.overflowing_add(u128::from(a[i]) * u128::from(b[power - i]));
                    (sum, carries) = (next, carries + u64::from(carry));
                }
            }
            let upper = if carries == 0 {
                sum >> 64
            } else {
                base.reduce(u128::from(carries) << 64 | sum >> 64).into()
            };
            base.reduce(upper << 64 | u128::from(sum as u64))
        };
        let high: [u64; K] = array::from_fn(|j| if j + 1 < k { column(k + j) } else { 0 });
        let folded = |i: usize| base.sum_of_products(&high[..k - 1], &self.folding[i]);
        array::from_fn(|i| {
            if i < k {
                base.add(column(i), folded(i))
            } else {
                0
            }
        })
    }
}
