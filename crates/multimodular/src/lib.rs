//! Rational results from their images modulo many primes.
//!
//! The caller says how to compute a list of numbers modulo one prime. This crate draws the primes, runs them on all
//! threads, sets the unlucky ones aside, and recovers the fractions as soon as the primes determine them.
//!
//! ```
//! use multimodular::dense_la::{Context, ff::{Field, Fp64}};
//!
//! let harmonic = |field: &Fp64| (1..=30).try_fold(0, |sum, n| Some(field.add(sum, field.inv(n)?)));
//! let sums = multimodular::fractions(7, &|field| Some(vec![harmonic(field)?]), &Context::new())?;
//! assert_eq!(sums[0].to_string(), "9304682830147/2329089562800");
//! # Ok::<(), multimodular::Error>(())
//! ```
//!
//! A result also equals the images at *witnesses*: random 62-bit primes that took no part in building it. That is strong
//! evidence and no proof. There are over 2^55 such primes, so a wrong fraction whose error has a numerator of b bits
//! passes one witness with probability below b/2^61.

#![forbid(unsafe_code)]

mod denominator;
mod error;
mod euclid;
mod executor;
mod fraction;
mod image;
mod reconstruction;
mod remainders;
mod schedule;
mod scheduler;

pub use dense_la;
use dense_la::Context;
pub use error::Error;
use ff::Fp64;
pub use fraction::Fraction;
// Hidden items serve the crates of this workspace, which depend on one exact version. They are not part of the API.
#[doc(hidden)]
pub use {
    euclid::small_fraction,
    executor::{Executor, Queue, Reply, Request, Threads, Work},
    fraction::{integer_residue, residue},
    image::Image,
    schedule::Schedule,
    scheduler::{Lifted, MAX_ATTEMPTS, lift},
};

/// The fractions whose residues `image` computes, confirmed at two witnesses. The primes are drawn from `seed`.
///
/// Its values need not be reduced. It returns `None` for a prime that it cannot use. A prime that gives another number of residues than the
/// witnesses is set aside too, and a few that give wrong residues only delay the result.
///
/// # Errors
/// If the context stops the work, or the witnesses keep contradicting the other primes. If the residues are those of no
/// fractions at all, only the context ends the work.
pub fn fractions(
    seed: u64,
    image: &(dyn Fn(&Fp64) -> Option<Vec<u64>> + Sync),
    ctx: &Context,
) -> Result<Vec<Fraction>, Error> {
    let work = |request: Request| {
        let field = request.field();
        let reduce = |value: u64| value % field.modulus();
        let residues = image(&field).map(|values| values.into_iter().map(reduce).collect());
        Ok::<_, Error>(residues.map(|residues| Image::new(Vec::new(), residues)))
    };
    let lifted = lift(
        &Schedule::new(seed),
        &work,
        &Threads,
        &ctx.clone().without_saving(),
    )?;
    Ok(ctx.map(lifted.fractions, |fraction| fraction.in_lowest_terms()))
}
