//! From digits in base M to a series at infinity.

use dense_la::{Kernel, Mat};
use poly_la::{Modulus, Poly, PolyRing};

/// Expands (Σ digit_k·M^k) / M^n, for n digits.
pub(super) struct Radix<T> {
    /// M, M², M⁴, …
    squares: Vec<Poly<T>>,
    /// M^n.
    power: Modulus<T>,
}

impl<T: Copy> Radix<T> {
    pub(super) fn new<F: Kernel<Elem = T>>(
        ring: &PolyRing<F>,
        base: &Poly<T>,
        digits: usize,
    ) -> Self {
        let mut squares = vec![base.clone()];
        while 1 << squares.len() <= digits {
            let last = &squares[squares.len() - 1];
            squares.push(ring.mul(last, last));
        }
        let factors = squares
            .iter()
            .enumerate()
            .filter(|&(bit, _)| digits >> bit & 1 == 1);
        let power = factors.fold(ring.monomial(0), |power, (_, square)| {
            ring.mul(&power, square)
        });
        Self {
            power: ring.modulus(&power),
            squares,
        }
    }

    /// The first `terms` of the series, from the digits' coefficients, the lowest digit first.
    pub(super) fn expand<F: Kernel<Elem = T>>(
        &self,
        ring: &PolyRing<F>,
        digits: &[T],
        terms: usize,
    ) -> Vec<T> {
        let mut parts: Vec<_> = digits
            .chunks(self.squares[0].len() - 1)
            .map(|digit| ring.poly(digit.to_vec()))
            .collect();
        for square in &self.squares {
            // As one matrix product, so that the square is transformed once.
            let upper = Mat::from_fn(parts.len() / 2, 1, |i, _| {
                std::mem::take(&mut parts[2 * i + 1])
            });
            let raised = ring
                .product(&upper, &Mat::from_vec(1, 1, vec![square.clone()]))
                .into_vec();
            parts = parts.into_iter().step_by(2).collect();
            parts
                .iter_mut()
                .zip(&raised)
                .for_each(|(lower, raised)| *lower = ring.add(lower, raised));
        }
        ring.expand(&parts[0], &self.power, terms)
    }
}
