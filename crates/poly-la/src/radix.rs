//! From digits in a polynomial base M to a series at infinity.
//!
//! Neighbouring digits in base M make one digit in base M², so log n rounds of products join n digits.

use dense_la::Kernel;

use crate::{Modulus, Poly, PolyRing, product::Factors};

/// Expands (Σ digit_k·M^k) / M^n, for n digits.
#[derive(Debug)]
pub struct Radix<T> {
    /// The degree of M.
    degree: usize,
    /// M, M², M⁴, …
    squares: Vec<Poly<T>>,
    /// M^n.
    power: Modulus<T>,
}

impl<T: Copy> Radix<T> {
    /// For a monic `base` that is not constant, and at least one digit.
    pub fn new<F: Kernel<Elem = T>>(ring: &PolyRing<F>, base: &Poly<T>, digits: usize) -> Self {
        let mut squares = vec![base.clone()];
        while 1 << squares.len() <= digits {
            let last = &squares[squares.len() - 1];
            squares.push(ring.mul(last, last));
        }
        let mut power = ring.monomial(0);
        for (bit, square) in squares.iter().enumerate() {
            if digits >> bit & 1 == 1 {
                power = ring.mul(&power, square);
            }
        }
        Self {
            degree: base.len() - 1,
            squares,
            power: ring.modulus(&power),
        }
    }

    /// The first `terms` of the series, from the digits' coefficients, the lowest digit first.
    pub fn expand<F: Kernel<Elem = T>>(
        &self,
        ring: &PolyRing<F>,
        digits: &[T],
        terms: usize,
    ) -> Vec<T> {
        let digits = digits.chunks(self.degree);
        let mut digits: Vec<_> = digits.map(|digit| ring.poly(digit.to_vec())).collect();
        for square in &self.squares {
            // As one matrix product, so that the square is transformed once.
            let upper = digits.iter().skip(1).step_by(2);
            let factors = Factors {
                shape: [digits.len() / 2, 1, 1],
                left: upper.map(|digit| &digit[..]).collect(),
                right: vec![square],
            };
            let raised = ring.windows(factors, 0..usize::MAX, usize::MAX);
            digits = digits.into_iter().step_by(2).collect();
            for (lower, raised) in digits.iter_mut().zip(raised.as_slice()) {
                *lower = ring.add(lower, raised);
            }
        }
        ring.expand(&digits[0], &self.power, terms)
    }
}
