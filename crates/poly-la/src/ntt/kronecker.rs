//! Kronecker's substitution, which makes a product over GF(p^k) one over GF(p).
//!
//! A coefficient is a polynomial of degree below k in the generator g. With y = g^s for a spacing s ≥ 2k - 1, the
//! coefficients of a product do not overlap, and y^n ∓ 1 becomes g^ns ∓ 1.

use ff::{Field, Fp64};

/// How the coordinates lie in the words of an element.
#[derive(Clone, Copy)]
pub(super) enum Layout {
    Bits,
    Words(Fp64),
}

pub(super) struct Kronecker {
    layout: Layout,
    /// k.
    pub degree: usize,
    /// The words of an element.
    pub stride: usize,
    /// The powers of g from k to 2k - 2: for bits one after the other, and for words coordinate by coordinate.
    folding: Vec<u64>,
}

impl Kronecker {
    /// `high_powers` are the words of the powers of g from k to 2k - 2.
    pub(super) fn new(layout: Layout, degree: usize, stride: usize, high_powers: &[u64]) -> Self {
        let coordinate = |i: usize| high_powers.iter().skip(i).step_by(stride).copied();
        Self {
            layout,
            degree,
            stride,
            folding: match layout {
                Layout::Bits => high_powers.to_vec(),
                Layout::Words(_) => (0..degree).flat_map(coordinate).collect(),
            },
        }
    }

    pub(super) fn characteristic(&self) -> u64 {
        match self.layout {
            Layout::Bits => 2,
            Layout::Words(base) => base.modulus(),
        }
    }

    /// The coordinates of the elements, `spacing` apart.
    pub(super) fn spread(&self, words: &[u64], spacing: usize) -> Vec<u64> {
        let mut coordinates = vec![0; words.len() / self.stride * spacing];
        let slots = coordinates.chunks_exact_mut(spacing);
        for (slot, element) in slots.zip(words.chunks_exact(self.stride)) {
            let slot = &mut slot[..self.degree];
            match self.layout {
                Layout::Words(_) => slot.copy_from_slice(&element[..self.degree]),
                Layout::Bits => {
                    for (bits, word) in slot.chunks_mut(64).zip(element) {
                        for (i, bit) in bits.iter_mut().enumerate() {
                            *bit = word >> i & 1;
                        }
                    }
                }
            }
        }
        coordinates
    }

    /// Reduces polynomials in g, `spacing` apart, and writes them over elements that are zero.
    pub(super) fn gather(&self, coordinates: &[u64], spacing: usize, words: &mut [u64]) {
        let slots = coordinates.chunks_exact(spacing);
        for (slot, element) in slots.zip(words.chunks_exact_mut(self.stride)) {
            let (low, high) = slot[..2 * self.degree - 1].split_at(self.degree);
            match self.layout {
                Layout::Words(base) => {
                    for (i, (word, &low)) in element.iter_mut().zip(low).enumerate() {
                        let folded = base.sum_of_products(high, &self.folding[i * high.len()..]);
                        *word = base.add(low, folded);
                    }
                }
                Layout::Bits => {
                    for (i, (word, bits)) in element.iter_mut().zip(low.chunks(64)).enumerate() {
                        let own = bits.iter().rev().fold(0, |word, bit| word << 1 | bit);
                        let powers = high.iter().zip(self.folding.chunks_exact(self.stride));
                        *word = powers.fold(own, |sum, (bit, power)| {
                            sum ^ (power[i] & bit.wrapping_neg())
                        });
                    }
                }
            }
        }
    }
}
