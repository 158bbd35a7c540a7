//! Extensions of a word-size prime field, as polynomials modulo f, of degree k.

use std::array;

use crate::{
    Error, Field, Fp64, Natural, Representation, Sampler, irreducible,
    representation::{resize, word_views},
    word::WideSum,
};

/// GF(p^k) for a prime below 2^64 and k up to `K`. Entry i of an element is the coefficient of the i-th power of the
/// generator. For p = 2, [`Gf2k`](crate::Gf2k) is much faster.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FpExt<const K: usize> {
    base: Fp64,
    degree: usize,
    /// Entry (i, j) is coordinate i of the (k + j)-th power of the generator.
    folding: Box<[[u64; K]; K]>,
}

/// A row of the extended Euclidean algorithm on a and f: `remainder = cofactor·a mod f`.
struct EuclidRow<const K: usize> {
    remainder: Vec<u64>,
    cofactor: [u64; K],
}

impl<const K: usize> FpExt<K> {
    /// The extension of `base` by a root of the polynomial with these coefficients, constant term first.
    ///
    /// # Errors
    /// If the polynomial is constant, too large or reducible.
    pub fn new(base: Fp64, coefficients: &[u64]) -> Result<Self, Error> {
        let coefficients: Vec<u64> = coefficients.iter().map(|&c| base.integer(c)).collect();
        let degree = degree_of(&coefficients).unwrap_or(0);
        if degree == 0 || degree > K {
            return Err(Error::Degree { degree, limit: K });
        }
        let scale = base.inv(base.neg(coefficients[degree]));
        let scale = scale.expect("the leading coefficient is not zero");

        // Each power is the one before it, shifted up, plus its top coordinate times the k-th power.
        let mut folding = Box::new([[0; K]; K]);
        for i in 0..degree {
            folding[i][0] = base.mul(scale, coefficients[i]);
        }
        for j in 1..degree {
            let top = folding[degree - 1][j - 1];
            for i in 0..degree {
                let shifted = if i == 0 { 0 } else { folding[i - 1][j - 1] };
                folding[i][j] = base.add(shifted, base.mul(top, folding[i][0]));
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

    /// The class of the polynomial of degree below 2k - 1 with these coefficients.
    #[inline]
    fn fold(&self, coefficient: impl Fn(usize) -> u64) -> [u64; K] {
        let k = self.degree;
        let mut high = [0; K];
        for (j, high) in high[..k - 1].iter_mut().enumerate() {
            *high = coefficient(k + j);
        }
        let mut element = [0; K];
        for (i, coordinate) in element[..k].iter_mut().enumerate() {
            let folded = self.base.sum_of_products(&high[..k - 1], &self.folding[i]);
            *coordinate = self.base.add(coefficient(i), folded);
        }
        element
    }
}

fn degree_of(polynomial: &[u64]) -> Option<usize> {
    polynomial.iter().rposition(|&c| c != 0)
}

/// `target -= factor·source`, over the shorter slice.
fn subtract_multiple(base: &Fp64, target: &mut [u64], factor: u64, source: &[u64]) {
    for (target, &source) in target.iter_mut().zip(source) {
        *target = base.sub(*target, base.mul(factor, source));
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
        resize([1])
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
        let base = &self.base;
        let tail = self.folding[..self.degree]
            .iter()
            .map(|row| base.neg(row[0]));
        let mut dividend = EuclidRow {
            remainder: tail.chain([1]).collect(),
            cofactor: self.zero(),
        };
        let mut divisor = EuclidRow {
            remainder: a[..self.degree].to_vec(),
            cofactor: self.one(),
        };
        loop {
            let low = degree_of(&divisor.remainder)?;
            let scale = base.inv(divisor.remainder[low])?;
            if low == 0 {
                return Some(divisor.cofactor.map(|c| base.mul(c, scale)));
            }
            while let Some(high) = degree_of(&dividend.remainder).filter(|&high| high >= low) {
                let factor = base.mul(dividend.remainder[high], scale);
                let gap = high - low;
                subtract_multiple(
                    base,
                    &mut dividend.remainder[gap..],
                    factor,
                    &divisor.remainder,
                );
                subtract_multiple(
                    base,
                    &mut dividend.cofactor[gap..],
                    factor,
                    &divisor.cofactor,
                );
            }
            std::mem::swap(&mut dividend, &mut divisor);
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
        match self.degree {
            1 => resize([self.folding[0][0]]),
            _ => resize([0, 1]),
        }
    }

    fn integer(&self, n: u64) -> [u64; K] {
        resize([self.base.integer(n)])
    }

    fn random(&self, sampler: &mut Sampler) -> [u64; K] {
        let mut element = [0; K];
        element[..self.degree].fill_with(|| self.base.random(sampler));
        element
    }

    fn sum_of_products(&self, a: &[[u64; K]], b: &[[u64; K]]) -> [u64; K] {
        let k = self.degree;
        self.fold(|power| {
            let mut sum = WideSum::default();
            for i in power.saturating_sub(k - 1)..k.min(power + 1) {
                for (a, b) in a.iter().zip(b) {
                    sum.add_product(a[i], b[power - i]);
                }
            }
            sum.reduce(&self.base)
        })
    }

    fn contains(&self, a: [u64; K]) -> bool {
        let (coordinates, padding) = a.split_at(self.degree);
        coordinates.iter().all(|&c| self.base.contains(c)) && padding.iter().all(|&c| c == 0)
    }

    fn representation(&self) -> Representation<'_> {
        Representation::Extension(self.base)
    }

    word_views!();

    fn write_coordinates(&self, a: [u64; K], coordinates: &mut [u64]) {
        coordinates.copy_from_slice(&a[..self.degree]);
    }

    fn at_generator(&self, coefficients: &[u64]) -> [u64; K] {
        debug_assert!(coefficients.len() < 2 * self.degree);
        self.fold(|power| coefficients.get(power).copied().unwrap_or(0))
    }
}
