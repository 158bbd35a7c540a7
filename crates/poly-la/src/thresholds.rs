//! The sizes at which one algorithm gives way to another.
//!
//! To measure one again, move it and compare the runs of `cargo bench -p benches --bench poly`.

use dense_la::Kernel;
use ff::Representation;

use crate::PolyRing;

/// The length from which Karatsuba's method beats dot products, in the fields where transforms start later still.
pub(crate) const KARATSUBA_FROM: usize = 80;

/// Products of fewer bytes than this, counted over all their terms, are not worth a second thread.
pub(crate) const SHARED_FROM_BYTES: usize = 1 << 14;

/// Montgomery's reduction saves three tenths of each squaring, and takes as long as three squarings to prepare.
pub(crate) const MONTGOMERY_FROM_SQUARINGS: usize = 10;

impl<F: Kernel> PolyRing<F> {
    /// The length up to which quadratic methods serve. In most fields, transforms beat them from there on.
    pub(crate) fn transform_from(&self) -> usize {
        match size_of::<F::Elem>() {
            ..=4 => 80,
            5..=8 => 48,
            _ => 20,
        }
    }

    /// The fall in degree up to which Euclid's algorithm goes a quotient at a time.
    pub(crate) fn half_gcd_above(&self) -> usize {
        match size_of::<F::Elem>() {
            ..=4 => 256,
            5..=8 => 64,
            _ => 32,
        }
    }

    /// Whether transforms beat direct products of this length.
    pub(crate) fn transforms_pay(&self, length: usize) -> bool {
        /// Over GF(2^k) a transform takes a point for each bit, where a carry-less product takes 64 bits at once. So
        /// Karatsuba's method holds out up to this many times the square of the bits in a word of an element.
        const BINARY_DELAY: usize = 16;
        let least = match self.field.representation() {
            Representation::Binary => {
                let degree = self.field.degree();
                BINARY_DELAY * (degree / degree.div_ceil(64)).pow(2)
            }
            _ => 0,
        };
        length >= self.transform_from().max(least)
    }
}
