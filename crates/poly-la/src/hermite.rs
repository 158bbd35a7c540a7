//! Hermite forms modulo a polynomial, by extended gcds down the columns.
//!
//! A new vector is reduced by a triangular basis of the earlier ones. Where a pivot does not divide its entry, a
//! unimodular 2×2 step makes their gcd the pivot, and multiplies the vector by what the pivot lost. When the vector is
//! zero, the coefficients that were carried along are its relation.

use dense_la::Kernel;

use crate::{Modulus, Poly, PolyRing};

/// The Hermite form of the relations among vectors of (K\[y\]/f)^k, built one vector at a time.
///
/// Each vector gives one row of the form. Most rows usually have 1 on the diagonal, and their columns are zero
/// elsewhere; the other vectors are called essential, and only their columns are kept.
#[derive(Debug)]
pub struct Hermite<'a, F: Kernel> {
    ring: &'a PolyRing<F>,
    modulus: &'a Modulus<F::Elem>,
    /// A triangular basis of the span of the vectors and of f·K[y]^k. Row j holds its entries from column j on, and
    /// then its coefficients on the essential vectors.
    pivots: Vec<Vec<Poly<F::Elem>>>,
    /// The row of each essential vector.
    relations: Vec<Vec<Poly<F::Elem>>>,
}

impl<'a, F: Kernel> Hermite<'a, F> {
    /// Starts with no vector, in (K\[y\]/`modulus`)^`width`.
    pub fn new(ring: &'a PolyRing<F>, modulus: &'a Modulus<F::Elem>, width: usize) -> Self {
        let pivot = |j: usize| {
            (j..width)
                .map(|i| {
                    if i == j {
                        modulus.polynomial().clone()
                    } else {
                        Poly::default()
                    }
                })
                .collect()
        };
        Self {
            ring,
            modulus,
            pivots: (0..width).map(pivot).collect(),
            relations: Vec::new(),
        }
    }

    /// Adds a vector, and returns its relation: a reduced coefficient for each earlier essential vector, and last its own
    /// coefficient, monic and of least degree. It costs up to k(k + e) modular products, for e essential vectors, and a
    /// gcd for each column in which the span grows.
    ///
    /// # Panics
    /// If the vector does not have k entries.
    pub fn insert(&mut self, vector: Vec<Poly<F::Elem>>) -> Vec<Poly<F::Elem>> {
        assert_eq!(
            vector.len(),
            self.pivots.len(),
            "the vector has the wrong length"
        );
        let ring = self.ring;
        let modulus = self.modulus;
        let reduced = vector.into_iter().map(|entry| ring.rem(entry, modulus));
        let mut row: Vec<_> = reduced.collect();
        row.resize(row.len() + self.relations.len(), Poly::default());

        // The row's coefficient on the new vector.
        let mut own = ring.monomial(0);
        for column in 0..self.pivots.len() {
            let (quotient, rest) = ring.div_rem(&row.remove(0), &self.pivots[column][0]);
            self.subtract(&mut row, &quotient, &self.pivots[column][1..]);
            if !rest.is_empty() {
                own = self.lower_pivot(column, &rest, &mut row, &own);
            }
        }
        for (i, relation) in self.relations.iter().enumerate().rev() {
            let quotient;
            (quotient, row[i]) = ring.div_rem(&row[i], &relation[i]);
            self.subtract(&mut row[..i], &quotient, relation);
        }

        let scale = ring.leading_inverse(&own);
        let entries = row.iter().chain([&own]);
        let relation: Vec<_> = entries.map(|entry| ring.scale(entry, scale)).collect();
        if own.len() > 1 {
            self.relations.push(relation.clone());
        }
        relation
    }

    /// `row -= factor · other`.
    fn subtract(&self, row: &mut [Poly<F::Elem>], factor: &Poly<F::Elem>, other: &[Poly<F::Elem>]) {
        for (entry, other) in row.iter_mut().zip(other) {
            if !other.is_empty() {
                *entry = self
                    .ring
                    .sub(entry, &self.ring.mul_mod(factor, other, self.modulus));
            }
        }
    }

    /// Mixes a column's pivot row with the row that has `entry` there, `rest` after it and `own` on the new vector, so
    /// that the pivot becomes a gcd and the entry zero. Returns the new `own`.
    fn lower_pivot(
        &mut self,
        column: usize,
        entry: &Poly<F::Elem>,
        rest: &mut [Poly<F::Elem>],
        own: &Poly<F::Elem>,
    ) -> Poly<F::Elem> {
        let ring = self.ring;
        let pivot = &mut self.pivots[column];
        let mix = ring.euclid(&pivot[0], entry, pivot[0].len() - 1);
        [pivot[0], _] = ring.remainders(&mix, &pivot[0], entry);
        pivot.resize(1 + rest.len(), Poly::default());
        for (upper, lower) in pivot[1..].iter_mut().zip(rest) {
            let mixed = |i: usize| {
                let sum = ring.add(
                    &ring.mul(&mix[(i, 0)], upper),
                    &ring.mul(&mix[(i, 1)], lower),
                );
                ring.rem(sum, self.modulus)
            };
            [*upper, *lower] = [0, 1].map(mixed);
        }
        pivot.push(ring.mul_mod(&mix[(0, 1)], own, self.modulus));
        ring.mul(&mix[(1, 1)], own)
    }
}
