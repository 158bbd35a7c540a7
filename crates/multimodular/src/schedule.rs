//! Which primes a lift uses.

use std::collections::HashSet;

use ff::{Fp64, Sampler};

use crate::executor::Request;

const WITNESS_BITS: u32 = 62;

/// The primes of a lift. They depend on these fields alone, and not on who computes their images.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Schedule {
    /// What the primes are drawn from: a hash of the input, so that no input is unlucky by design.
    pub seed: u64,
    /// The size of the primes that build the result, from 30 to 62 bits.
    pub prime_bits: u32,
    /// How many primes confirm the result: at least one.
    pub witnesses: usize,
    /// A guess at the size of the result's numbers. It serves only the report of progress.
    pub expected_bits: f64,
}

impl Schedule {
    /// Primes of 62 bits, and two witnesses.
    pub fn new(seed: u64) -> Self {
        Self {
            seed,
            prime_bits: WITNESS_BITS,
            witnesses: 2,
            expected_bits: 0.0,
        }
    }

    /// The distinct primes of an attempt, without end: first the witnesses, and then the others.
    pub fn requests(&self, attempt: usize) -> impl Iterator<Item = Request> + Send + use<> {
        let schedule = *self;
        let mut sampler = Sampler::new(self.seed.wrapping_add(attempt as u64));
        let mut used = HashSet::new();
        (0..).map(move |index| {
            let is_witness = index < schedule.witnesses;
            let prime = loop {
                let candidate = match is_witness {
                    true => odd_number(&mut sampler, WITNESS_BITS, 1),
                    // Near the top of its range, a prime carries the most bits for its cost.
                    false => odd_number(&mut sampler, schedule.prime_bits, 3),
                };
                if is_prime(candidate) && used.insert(candidate) {
                    break candidate;
                }
            };
            Request {
                prime,
                attempt,
                index,
                is_witness,
            }
        })
    }
}

/// A random odd number of `bits` bits, the first `ones` of which are set.
fn odd_number(sampler: &mut Sampler, bits: u32, ones: u32) -> u64 {
    (sampler.word() | !(u64::MAX >> ones)) >> (u64::BITS - bits) | 1
}

fn is_prime(candidate: u64) -> bool {
    const SMALL_PRIMES: [u64; 16] = [3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59];
    let has_small_factor = SMALL_PRIMES.iter().any(|&p| candidate.is_multiple_of(p));
    !has_small_factor && Fp64::new(candidate).is_ok()
}
