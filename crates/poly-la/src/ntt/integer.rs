//! Products of long natural numbers, as polynomials in 2^64.

use std::fmt;

use dense_la::Context;

use super::{
    convolution::{Convolution, Engine, Spectrum, transform_length},
    encoding::STRETCH,
    join_long::CarryingJoiner,
    kernel::Cpu,
    primes::primes_needed,
    split,
    transform::Wrap,
};

/// Multiplies natural numbers, given by their words with the lowest first. It pays from a few hundred words.
pub struct IntegerMultiplier {
    engine: Engine,
    ctx: Context,
}

impl IntegerMultiplier {
    /// Keep it across products: it holds their tables.
    pub fn new(ctx: &Context) -> Self {
        Self {
            engine: Engine::default(),
            ctx: ctx.clone(),
        }
    }

    /// The product, in as many words as the factors have together.
    ///
    /// # Panics
    /// If that is 2^29 words or more.
    pub fn mul(&self, a: &[u64], b: &[u64]) -> Vec<u64> {
        let length = a.len() + b.len();
        if a.is_empty() || b.is_empty() {
            return vec![0; length];
        }
        let convolution = Convolution {
            engine: &self.engine,
            primes: primes_needed(64.0, a.len().min(b.len())),
            points: transform_length(length - 1).expect("the product has fewer than 2^29 words"),
            wrap: Wrap::Cyclic,
            ctx: &self.ctx,
        };
        let forward = |words: &[u64]| -> Spectrum {
            convolution.forward(words.len(), STRETCH, &|points, planes| {
                split::words(Cpu::of(&self.ctx), None, &words[points], planes);
            })
        };
        let left = forward(a);
        let right = (!std::ptr::eq(a, b)).then(|| forward(b));
        let mut product = Vec::new();
        convolution.inverse(
            &[(&left, right.as_ref().unwrap_or(&left))],
            &mut |residues| {
                product = CarryingJoiner::new(convolution.primes).join(residues, length - 1);
            },
        );
        product
    }
}

impl fmt::Debug for IntegerMultiplier {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("IntegerMultiplier").finish_non_exhaustive()
    }
}
