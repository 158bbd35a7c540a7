//! A computation that is stopped at seeded points resumes to the same result, and does not start afresh.

use std::sync::{
    Arc,
    atomic::{AtomicUsize, Ordering},
};

use gb_fglm::{
    Algorithm, Context, Domain, Error, Observer, Options, Order, Points, Rationals, Ring, System,
    dense_la::{self, checkpoint::Scope},
    ff::{Fp32, Sampler},
    text::Hints,
};

/// Counts the times that it is polled, and cancels from a given one on.
struct Countdown {
    polls: AtomicUsize,
    limit: usize,
}

impl Observer for Countdown {
    fn is_cancelled(&self) -> bool {
        self.polls.fetch_add(1, Ordering::Relaxed) >= self.limit
    }
}

type Computation<'a> = &'a dyn Fn(&Options) -> Result<String, Error>;

/// The result, unless the limit stops it, and the number of polls.
fn attempt(compute: Computation<'_>, scope: &Scope, limit: usize) -> (Option<String>, usize) {
    let countdown = Arc::new(Countdown {
        polls: 0.into(),
        limit,
    });
    let ctx = Context::new()
        .with_threads(1)
        .with_observer(countdown.clone())
        .with_scope(scope.clone());
    let result = match compute(&Options::new().with_context(ctx)) {
        Err(Error::Stopped(dense_la::Error::Cancelled)) => None,
        result => Some(result.unwrap()),
    };
    (result, countdown.polls.load(Ordering::Relaxed))
}

fn check_resumes(compute: Computation<'_>) {
    let (expected, polls) = attempt(compute, &Scope::default(), usize::MAX);
    let mut sampler = Sampler::new(polls as u64);
    let mut seeded = || sampler.below(polls as u64) as usize;
    for _ in 0..3 {
        let scope = Scope::in_memory();
        assert_eq!(attempt(compute, &scope, seeded()).0, None);
        attempt(compute, &scope, seeded() / 2);
        assert_eq!(attempt(compute, &scope, usize::MAX).0, expected);
        assert_eq!(attempt(compute, &scope, usize::MAX).0, expected);
    }

    let scope = Scope::in_memory();
    assert_eq!(attempt(compute, &scope, polls - 1).0, None);
    let (result, rest) = attempt(compute, &scope, usize::MAX);
    assert_eq!(result, expected);
    assert!(rest < polls, "{rest} of {polls} steps were left");
}

/// Quadrics with seeded coefficients, as many as variables.
fn quadrics<K: Domain>(field: &K, variables: usize) -> System<K> {
    let mut sampler = Sampler::new(1);
    let mut quadric = |_| {
        let pairs = (1..=variables).flat_map(|i| (0..=i).map(move |j| (i, j)));
        let term = |(i, j)| match j {
            0 => format!("+{}*x{i}", sampler.below(99)),
            _ => format!("+{}*x{i}*x{j}", sampler.below(99)),
        };
        format!("1{}", pairs.map(term).collect::<String>())
    };
    let equations: Vec<String> = (0..variables).map(&mut quadric).collect();
    System::read(field, equations.join(",\n"), &Hints::new()).unwrap()
}

fn solved<K: Domain>(system: &System<K>, options: &Options) -> Result<String, Error> {
    let mut table = Vec::new();
    system.solve(options)?.write(&mut table).unwrap();
    Ok(String::from_utf8(table).unwrap())
}

#[test]
fn equations_over_a_finite_field_resume() {
    let system = quadrics(&Fp32::new(65521).unwrap(), 7);
    let block = Order::parse(
        "grevlex(x7,x6)*grevlex(x1,x2,x3,x4,x5)",
        system.ring().variables(),
    )
    .unwrap();
    check_resumes(&|options| solved(&system, options));
    for order in [Order::lex(7), block] {
        check_resumes(&|options| {
            let options = options.clone().with_algorithm(Algorithm::Structured);
            Ok(system.groebner_basis(&order, &options)?.to_string())
        });
    }
}

#[test]
fn equations_over_q_resume() {
    let system = quadrics(&Rationals, 4);
    check_resumes(&|options| Ok(system.groebner_basis(&Order::lex(4), options)?.to_string()));
    check_resumes(&|options| solved(&system, options));
}

#[test]
fn batches_resume_on_words_and_on_bits() {
    for (prime, variables) in [(65521, 3), (2, 11)] {
        let field = Fp32::new(prime).unwrap();
        let ring = Ring::new(&field, (0..variables).map(|i| format!("x{i}"))).unwrap();
        let mut sampler = Sampler::new(2);
        let mut point = |_| {
            (
                (0..variables)
                    .map(|_| sampler.below(prime.into()) as u32)
                    .collect(),
                1,
            )
        };
        let points = Points::new(&ring, (0..200).map(&mut point)).unwrap();
        check_resumes(&|options| {
            let ideal = points.vanishing_ideal(&Order::grevlex(variables), options)?;
            assert_eq!(ideal.report().unwrap().route(), gb_fglm::Route::Batched);
            Ok(ideal.to_string())
        });
    }
}
