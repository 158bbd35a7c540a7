//! Between a computation over Q and the scheduler of primes.

use std::{
    hash::{Hash, Hasher},
    sync::OnceLock,
};

use dense_la::checkpoint::Digest;
use ff::{Fp32, Fp64};
use multimodular::{Fraction, Image, MAX_ATTEMPTS, Request, Schedule};

use super::numbers::WordField;
use crate::{error::Error, fraction::Rationals, options::Options, polynomials::Polynomials};

/// A computation over Q, with all that is known of it before the primes that build its result.
pub(super) trait Plan: Send + Sync {
    /// The image at the prime where the plan was made.
    fn first_image(&self) -> Image;

    /// The size of the primes that serve it fastest.
    fn prime_bits(&self, options: &Options) -> u32;

    /// A guess at the bits in the result's numbers.
    fn expected_bits(&self) -> f64;

    /// How many primes must confirm the result.
    fn witnesses(&self) -> usize {
        2
    }

    /// The image in `field`, which `wide` is too; `None` for an unlucky prime.
    fn image<F: WordField>(
        &self,
        field: &F,
        wide: &Fp64,
        options: &Options,
    ) -> Result<Option<Image>, Error>;

    /// The same without any shortcut that was learnt at another prime. Only here do the options ask for checks.
    fn witness_image(&self, field: &Fp64, options: &Options) -> Result<Option<Image>, Error> {
        self.image(field, field, options)
    }
}

/// Makes a plan at one prime; `None` if the prime is unlucky.
type Learn<'a, P> = dyn Fn(&Fp64, &Options) -> Result<Option<P>, Error> + Sync + 'a;

/// The plan, which `learn` makes at a random 62-bit prime unless that prime is unlucky, and the numbers of its result.
pub(super) fn lift<P: Plan>(
    seed: u64,
    learn: &Learn<'_, P>,
    options: &Options,
) -> Result<(P, Vec<Fraction>), Error> {
    let first_witness = |attempt| {
        Schedule::new(seed)
            .requests(attempt)
            .next()
            .expect("primes never end")
            .field()
    };
    // Only an attempt that follows an unlucky witness needs another plan.
    let mut plans: Vec<OnceLock<Result<Option<P>, Error>>> =
        (0..MAX_ATTEMPTS).map(|_| OnceLock::new()).collect();
    let first = plans[0]
        .get_or_init(|| learn(&first_witness(0), options))
        .as_ref()
        .map_err(Error::clone)?;
    let schedule = first.as_ref().map_or(Schedule::new(seed), |plan| Schedule {
        seed,
        prime_bits: plan.prime_bits(options),
        witnesses: plan.witnesses(),
        expected_bits: plan.expected_bits(),
    });

    let checked = options
        .clone()
        .with_context(options.ctx.clone().with_threads(1).quiet().without_saving());
    let unchecked = checked.clone().with_verify(false);
    let job = |request: Request| {
        let plan =
            plans[request.attempt].get_or_init(|| learn(&first_witness(request.attempt), &checked));
        let Some(plan) = plan.as_ref().map_err(Error::clone)? else {
            return Ok(None);
        };
        let wide = request.field();
        match u32::try_from(request.prime) {
            _ if request.index == 0 => Ok(Some(plan.first_image())),
            _ if request.is_witness => plan.witness_image(&wide, &checked),
            Ok(prime) => plan.image(&Fp32::new(prime)?, &wide, &unchecked),
            Err(_) => plan.image(&wide, &wide, &unchecked),
        }
    };
    let lifted = multimodular::lift(&schedule, &job, &*options.executor, &options.ctx)?;
    let plan = plans.swap_remove(lifted.attempt).into_inner();
    // The attempt's plan is missing only if other processes, or an earlier run, computed all its images.
    let plan = plan.unwrap_or_else(|| learn(&first_witness(lifted.attempt), options))?;
    Ok((
        plan.ok_or(multimodular::Error::Inconsistent)?,
        lifted.fractions,
    ))
}

/// The size of primes for linear algebra in this dimension. In a small one the cost of a prime hardly depends on its size.
pub(super) fn prime_bits_for(dimension: usize, options: &Options) -> u32 {
    const KERNELS_MATTER_FROM: usize = 200;
    match dimension < KERNELS_MATTER_FROM {
        true => 62,
        false => dense_la::fastest_prime_bits(&options.ctx),
    }
}

/// A hash of the input, from which the primes are drawn.
pub(super) struct Fingerprint(Digest);

impl Fingerprint {
    pub(super) fn new(task: &str) -> Self {
        Self(Digest::new()).with(task)
    }

    pub(super) fn with(mut self, data: &(impl Hash + ?Sized)) -> Self {
        data.hash(&mut self.0);
        self
    }

    pub(super) fn with_list(self, list: &Polynomials<Rationals>) -> Self {
        let elements = list.elements.iter();
        elements.fold(self.with(&list.support), |hash, element| {
            hash.with(&element.indices).with(&element.values)
        })
    }

    pub(super) fn seed(&self) -> u64 {
        self.0.finish()
    }
}
