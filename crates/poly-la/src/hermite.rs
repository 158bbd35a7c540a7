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
        let (ring, modulus, essential) = (self.ring, self.modulus, self.relations.len());
        let subtract =
            |row: &mut [Poly<F::Elem>], factor: &Poly<F::Elem>, other: &[Poly<F::Elem>]| {
                for (entry, other) in row
                    .iter_mut()
                    .zip(other)
                    .filter(|(_, other)| !other.is_empty())
                {
                    *entry = ring.sub(entry, &ring.mul_mod(factor, other, modulus));
                }
            };
        let mut row: Vec<_> = vector
            .into_iter()
            .map(|entry| ring.rem(entry, modulus))
            .collect();
        row.resize(row.len() + essential, Poly::default());
        let mut own = ring.monomial(0);
        for pivot in &mut self.pivots {
            let (quotient, rest) = ring.div_rem(&row.remove(0), &pivot[0]);
            subtract(&mut row, &quotient, &pivot[1..]);
            if rest.is_empty() {
                continue;
            }
            let mix = ring.euclid(&pivot[0], &rest, pivot[0].len() - 1);
            [pivot[0], _] = ring.remainders(&mix, &pivot[0], &rest);
            pivot.resize(1 + row.len(), Poly::default());
            for (upper, lower) in pivot[1..].iter_mut().zip(&mut row) {
                let mixed = |i: usize| {
                    ring.rem(
                        ring.add(
                            &ring.mul(&mix[(i, 0)], upper),
                            &ring.mul(&mix[(i, 1)], lower),
                        ),
                        modulus,
                    )
                };
                (*upper, *lower) = (mixed(0), mixed(1));
            }
            pivot.push(ring.mul_mod(&mix[(0, 1)], &own, modulus));
            own = ring.mul(&mix[(1, 1)], &own);
        }
        for (i, relation) in self.relations.iter().enumerate().rev() {
            let quotient;
            (quotient, row[i]) = ring.div_rem(&row[i], &relation[i]);
            subtract(&mut row[..i], &quotient, relation);
        }
        let scale = ring.leading_inverse(&own);
        let relation: Vec<_> = row
            .iter()
            .chain([&own])
            .map(|entry| ring.scale(entry, scale))
            .collect();
        if own.len() > 1 {
            self.relations.push(relation.clone());
        }
        relation
    }
}
