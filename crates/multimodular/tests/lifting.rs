//! Lifting planted fractions, through unlucky primes, errors and interruptions, on several executors.

use std::sync::{
    Arc,
    atomic::{AtomicUsize, Ordering},
};

use dashu_int::{IBig, UBig};
use dense_la::{Context, checkpoint::Scope};
use ff::Sampler;
use multimodular::{
    Error, Executor, Image, Lifted, Queue, Request, Schedule, Threads, Work, lift, residue,
};

type Planted = Vec<(IBig, UBig)>;

fn random(sampler: &mut Sampler, bits: usize) -> UBig {
    let bytes: Vec<u8> = (0..bits / 8).map(|_| sampler.word() as u8).collect();
    UBig::from_le_bytes(&bytes) + 1u8
}

/// Fractions of `bits` bits, each `run` of which share a denominator.
fn planted(seed: u64, count: usize, run: usize, bits: usize) -> Planted {
    let mut sampler = Sampler::new(seed);
    let mut denominator = UBig::ONE;
    let fraction = |i: usize| {
        if i.is_multiple_of(run) {
            denominator = random(&mut sampler, bits);
        }
        let numerator =
            IBig::from(random(&mut sampler, bits)) * [1, -1, 1, 0][sampler.below(4) as usize];
        (numerator, denominator.clone())
    };
    (0..count).map(fraction).collect()
}

fn image(planted: &Planted, request: Request) -> Option<Image> {
    let field = request.field();
    let residues = planted.iter().map(|(n, d)| residue(n, d, &field));
    Some(Image::new(vec![7], residues.collect::<Option<_>>()?))
}

fn assert_recovered(lifted: &Lifted, planted: &Planted) {
    assert_eq!(lifted.fractions.len(), planted.len());
    for (found, (numerator, denominator)) in lifted.fractions.iter().zip(planted) {
        let (found_numerator, found_denominator) = found.clone().into_parts();
        assert_eq!(
            found_numerator * denominator,
            numerator * &*found_denominator
        );
    }
}

fn schedule(seed: u64, prime_bits: u32) -> Schedule {
    Schedule {
        prime_bits,
        ..Schedule::new(seed)
    }
}

/// Takes seven requests at a time, and answers them backwards, as words.
#[derive(Debug)]
struct Backwards;

impl Executor for Backwards {
    fn run(&self, queue: &dyn Queue, work: &Work<'_>, _: &Context) -> Result<(), dense_la::Error> {
        loop {
            let batch: Vec<_> = std::iter::from_fn(|| queue.next()).take(7).collect();
            if batch.is_empty() {
                return Ok(());
            }
            for request in batch.into_iter().rev() {
                queue.finish(request, work(Request::from_words(request.to_words())));
            }
        }
    }
}

#[test]
fn every_executor_recovers_the_same_fractions_from_the_same_primes() {
    for seed in 0..24 {
        let count = [0, 1, 15, 40][seed as usize % 4];
        let planted = planted(
            seed,
            count,
            [1, 9, 100][seed as usize % 3],
            8 + 40 * seed as usize,
        );
        let schedule = schedule(seed, [30, 50, 62][seed as usize / 8]);
        let job = |request| Ok::<_, Error>(image(&planted, request));
        let alone = lift(&schedule, &job, &Threads, &Context::new().with_threads(1)).unwrap();
        assert_recovered(&alone, &planted);
        for executor in [&Threads as &dyn Executor, &Backwards] {
            let shared = lift(&schedule, &job, executor, &Context::new().with_threads(3)).unwrap();
            assert_eq!(
                (&shared.fractions, shared.primes, shared.attempt),
                (&alone.fractions, alone.primes, 0)
            );
        }
    }
}

#[test]
fn a_common_denominator_saves_a_third_of_the_primes_or_more() {
    const BITS: usize = 3000;
    for (count, prime_bits, overhead) in [
        (60, 62, 1.32),
        (60, 30, 1.3),
        (1000, 30, 1.17),
        (1000, 62, 1.18),
    ] {
        let planted = planted(1, count, count, BITS);
        let job = |request| Ok::<_, Error>(image(&planted, request));
        let lifted = lift(&schedule(2, prime_bits), &job, &Threads, &Context::new()).unwrap();
        assert_recovered(&lifted, &planted);
        let modulus_bits = lifted.primes * prime_bits as usize;
        assert!(
            modulus_bits as f64 <= overhead * BITS as f64,
            "{modulus_bits} bits"
        );
    }
}

#[test]
fn related_numbers_do_not_mislead_the_search_for_a_denominator() {
    for distinct in 1..5 {
        let planted: Planted = planted(3, distinct, distinct, 2000)
            .into_iter()
            .cycle()
            .take(50)
            .collect();
        let job = |request| Ok::<_, Error>(image(&planted, request));
        let lifted = lift(&schedule(4, 30), &job, &Threads, &Context::new()).unwrap();
        assert_recovered(&lifted, &planted);
        assert_eq!(lifted.attempt, 0);
    }
}

#[test]
fn unlucky_primes_and_unlucky_witnesses_are_outvoted() {
    let planted = planted(5, 20, 20, 400);
    let other_shape = |image: Image| {
        Some(Image {
            shape: vec![8],
            ..image
        })
    };
    let other_values = |image: Image| Some(Image::new(image.shape, vec![1; 20]));
    let unusable = |_| None;
    for spoil in [other_shape, other_values, unusable] {
        for (spoilt, attempt) in [(9..15, 0), (0..1, 1), (0..2, 1), (2..usize::MAX, 1)] {
            let job = |request: Request| {
                let image = image(&planted, request);
                let is_spoilt = request.attempt == 0 && spoilt.contains(&request.index);
                Ok::<_, Error>(if is_spoilt {
                    image.and_then(spoil)
                } else {
                    image
                })
            };
            let lifted = lift(&schedule(6, 30), &job, &Backwards, &Context::new()).unwrap();
            assert_recovered(&lifted, &planted);
            assert_eq!(lifted.attempt, attempt);
        }
    }
    let never = lift(
        &schedule(6, 30),
        &|_| Ok::<_, Error>(None),
        &Threads,
        &Context::new(),
    );
    assert_eq!(never.unwrap_err(), Error::Inconsistent);
}

#[test]
fn a_stopped_lift_resumes_without_repeating_a_prime() {
    let planted = planted(7, 20, 20, 2000);
    let ctx = Context::new()
        .with_threads(1)
        .with_scope(Scope::in_memory());
    let cancelled = Error::Stopped(dense_la::Error::Cancelled);
    let stopping = |request: Request| match request.index {
        30 => Err(cancelled.clone()),
        _ => Ok(image(&planted, request)),
    };
    assert_eq!(
        lift(&schedule(8, 30), &stopping, &Threads, &ctx).unwrap_err(),
        cancelled
    );

    let earliest = Arc::new(AtomicUsize::new(usize::MAX));
    let job = |request: Request| {
        earliest.fetch_min(request.index, Ordering::Relaxed);
        Ok::<_, Error>(image(&planted, request))
    };
    assert_recovered(
        &lift(&schedule(8, 30), &job, &Threads, &ctx).unwrap(),
        &planted,
    );
    assert_eq!(earliest.load(Ordering::Relaxed), 30);
}
