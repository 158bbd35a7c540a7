//! The seeds and the numbers of rounds of randomised steps.

use std::hash::{DefaultHasher, Hash, Hasher};

use dense_la::Kernel;

use crate::Basis;

/// A randomised step errs with probability below two to the minus this.
const CONFIDENCE_BITS: f64 = 40.0;

/// A seed that depends on the input, so that no fixed input meets bad luck by design.
pub(crate) fn seed_of<F: Kernel>(basis: &Basis<F>) -> u64 {
    let mut hasher = DefaultHasher::new();
    for element in &basis.elements.elements {
        element.indices.hash(&mut hasher);
        element.values.hash(&mut hasher);
    }
    hasher.finish()
}

/// The rounds that a test needs, if it must not miss any of these many `events`, and a round misses each with probability
/// one over the size of the field.
pub(crate) fn rounds(field: &impl Kernel, events: usize) -> usize {
    let size = field.size().to_u64().unwrap_or(u64::MAX) as f64;
    let bits = CONFIDENCE_BITS + (events.max(1) as f64).log2();
    (bits / size.log2()).ceil() as usize
}
