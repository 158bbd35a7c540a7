//! The Popov route against classical FGLM, with its leaps forced at small sizes.

use std::sync::{Arc, Mutex};

use krylov::{
    Error, Operator, Popov, Problem, Row,
    dense_la::{
        self, Context, Mat, Observer,
        checkpoint::Scope,
        ff::{Field, Fp32, Sampler},
    },
    monomial::Order,
};

use super::commuting;

const PRIMES: [u32; 4] = [2, 3, 251, 1073741827];

/// What the runs of one test did in all.
#[derive(Default)]
struct Tally {
    restarts: usize,
    leaps: usize,
    retreats: usize,
}

impl Tally {
    /// Compares the route, with and without forced leaps, with classical FGLM.
    fn compare(&mut self, problem: &Problem<'_, Fp32>, seed: u64) {
        let ctx = Context::new().with_threads(if seed.is_multiple_of(7) { 2 } else { 1 });
        let expected = Some(krylov::classical(problem, &ctx).unwrap());
        let unbounded = || Popov::within(f64::INFINITY);
        for mut run in [unbounded(), unbounded().eager()] {
            let found = run.run(problem, &ctx).unwrap();
            assert!(
                found == expected,
                "seed {seed}, {run:?}, {:?}",
                problem.order()
            );
            self.restarts += run.attempts - 1;
            self.leaps += run.leaps;
            self.retreats += run.retreats;
        }
    }
}

/// One of several kinds of order on a module.
fn order(variables: usize, rank: usize, sampler: &mut Sampler) -> Order {
    let names = &["x", "y", "z"][..variables];
    let weighted = names
        .iter()
        .map(|name| format!("{name}:{}", 1 + sampler.below(9)));
    let weighted = weighted.collect::<Vec<_>>().join(",");
    let terms = match sampler.below(5) {
        0 => "lex".to_owned(),
        1 => "grevlex".to_owned(),
        2 => "deglex".to_owned(),
        3 => format!(
            "lex({})",
            names.iter().rev().copied().collect::<Vec<_>>().join(",")
        ),
        _ => format!("wgrevlex({weighted})"),
    };
    let shifts: Vec<_> = (0..rank)
        .map(|_| format!("x^{}", sampler.below(40)))
        .collect();
    let text = match sampler.below(3) {
        0 => format!("pot({terms})"),
        1 => format!("top({terms},positions=down)"),
        _ => format!("top({terms},shift=[{}])", shifts.join(",")),
    };
    Order::parse(&text, names).unwrap()
}

/// Dense, short, sparse, unit or zero.
fn vector(field: &Fp32, size: usize, sampler: &mut Sampler) -> Vec<u32> {
    let mut entries = vec![0; size];
    let place = sampler.below(size as u64) as usize;
    match sampler.below(8) {
        0 => entries[..place].fill_with(|| field.random(sampler)),
        1 => (0..3).for_each(|_| entries[sampler.below(size as u64) as usize] = 1),
        2 => entries[place] = 1,
        3 => entries[0] = sampler.below(4).min(1) as u32,
        _ => entries.fill_with(|| field.random(sampler)),
    }
    entries
}

/// Repeated and nilpotent blocks: not radical, and with several invariant factors.
#[test]
fn it_agrees_on_modules_in_several_variables() {
    let mut tally = Tally::default();
    for seed in 0..400 {
        let field = Fp32::new(PRIMES[seed as usize % 4]).unwrap();
        let mut sampler = Sampler::new(seed);
        let variables = 1 + sampler.below(3) as usize;
        let rank = 1 + sampler.below(3) as usize;
        let matrices = commuting(&field, variables, 30, &mut sampler);
        let action: Vec<_> = matrices
            .iter()
            .map(|m| Operator::dense(&field, m.view()))
            .collect();
        let size = action[0].size();
        let vectors = Mat::from_rows(size, (0..rank).map(|_| vector(&field, size, &mut sampler)));
        let order = order(variables, rank, &mut sampler);
        tally.compare(
            &Problem::new(&field, &action, vectors.view(), &order).unwrap(),
            seed,
        );
    }
    assert!(tally.restarts > 0 && tally.leaps > 0);
}

/// Sparse tails and vectors make pivots fall far from where a leap looks.
#[test]
fn it_agrees_on_long_chains() {
    let mut tally = Tally::default();
    for seed in 0..120 {
        let field = Fp32::new(PRIMES[seed as usize % 4]).unwrap();
        let mut sampler = Sampler::new(seed);
        let size = 150 + sampler.below(250) as usize;
        let mut rows: Vec<_> = (1..=size).map(Row::Unit).collect();
        let ends = (0..sampler.below(4)).map(|_| sampler.below(size as u64) as usize);
        for end in ends.chain([size - 1]).collect::<Vec<_>>() {
            rows[end] = Row::Dense(vector(&field, size, &mut sampler).into());
        }
        let action = vec![Operator::from_rows(&field, rows)];
        let rank = 1 + sampler.below(6) as usize;
        let vectors = Mat::from_rows(size, (0..rank).map(|_| vector(&field, size, &mut sampler)));
        let order = order(1, rank, &mut sampler);
        tally.compare(
            &Problem::new(&field, &action, vectors.view(), &order).unwrap(),
            seed,
        );
    }
    assert!(tally.leaps > 0 && tally.retreats > 0);
}

/// Points, many with equal coordinates, and Jordan blocks.
#[test]
fn it_agrees_on_diagonal_matrices() {
    let mut tally = Tally::default();
    for seed in 0..60 {
        let field = Fp32::new(PRIMES[seed as usize % 4]).unwrap();
        let mut sampler = Sampler::new(seed);
        let points = 1 + sampler.below(60) as usize;
        let multiplicity = 1 + sampler.below(3) as usize;
        let size = points * multiplicity;
        let mut operator = |variable: usize| {
            let values: Vec<_> = (0..points)
                .map(|_| field.integer(sampler.below(7)))
                .collect();
            let entries = (0..size).map(|i| values[i / multiplicity]).collect();
            let inner = (1..size).filter(|i| i % multiplicity != 0 && variable != 1);
            Operator::diagonal_with_ones(&field, entries, inner.map(|i| (i - 1, i)).collect())
        };
        let action: Vec<_> = (0..3).map(&mut operator).collect();
        let one = Mat::from_fn(1, size, |_, i| u32::from(i % multiplicity == 0));
        let order = order(3, 1, &mut sampler);
        tally.compare(
            &Problem::new(&field, &action, one.view(), &order).unwrap(),
            seed,
        );
    }
    assert!(tally.restarts > 0);
}

#[test]
fn it_leaps_unasked_on_long_chains_and_keeps_to_its_budget() {
    let field = Fp32::new(1073741827).unwrap();
    let ctx = Context::new();
    let mut sampler = Sampler::new(1);
    let mut rows: Vec<_> = (1..=1500).map(Row::Unit).collect();
    rows[1499] = Row::Dense(Mat::random(&field, 1, 1500, &mut sampler).into_vec().into());
    let action = vec![Operator::from_rows(&field, rows)];
    let vectors = Mat::random(&field, 12, 1500, &mut sampler);
    let order = Order::lex(1);
    let problem = Problem::new(&field, &action, vectors.view(), &order).unwrap();

    let mut run = Popov::within(f64::INFINITY);
    assert!(run.run(&problem, &ctx).unwrap() == Some(krylov::batched(&problem, &ctx).unwrap()));
    assert!(run.leaps > 0);
    assert!(Popov::within(1e3).run(&problem, &ctx).unwrap().is_none());
}

/// Records the progress of the exchanges, and cancels once it passes `limit`.
struct Watch {
    fractions: Mutex<Vec<f64>>,
    limit: f64,
}

impl Observer for Watch {
    fn progress(&self, phase: &str, fraction: f64) {
        if phase == "exchanges" {
            self.fractions.lock().unwrap().push(fraction);
        }
    }

    fn is_cancelled(&self) -> bool {
        let fractions = self.fractions.lock().unwrap();
        fractions.last().is_some_and(|&last| last > self.limit)
    }
}

#[test]
fn it_resumes_where_it_was_cancelled_and_respects_a_memory_limit() {
    let field = Fp32::new(65521).unwrap();
    let mut sampler = Sampler::new(1);
    let action: Vec<_> = (0..2)
        .map(|_| Operator::diagonal(&field, Mat::random(&field, 1, 300, &mut sampler).into_vec()))
        .collect();
    let one = Mat::from_vec(1, 300, vec![1; 300]);
    let order = Order::grevlex(2);
    let problem = Problem::new(&field, &action, one.view(), &order).unwrap();
    let problem = problem.with_spanning(true);

    let scope = Scope::in_memory();
    let run_until = |limit: f64| {
        let watch = Arc::new(Watch {
            fractions: Mutex::default(),
            limit,
        });
        let ctx = Context::new().with_scope(scope.clone());
        let result = krylov::shifted_popov(&problem, &ctx.with_observer(watch.clone()));
        let first = watch.fractions.lock().unwrap()[0];
        (first, result)
    };
    assert_eq!(
        run_until(0.5),
        (0.0, Err(dense_la::Error::Cancelled.into()))
    );
    let (first, resumed) = run_until(2.0);
    assert!(first > 0.5);
    assert!(resumed.unwrap() == Some(krylov::classical(&problem, &Context::new()).unwrap()));

    let refused = krylov::shifted_popov(&problem, &Context::new().with_memory_limit(10_000));
    assert!(matches!(
        refused,
        Err(Error::Stopped(dense_la::Error::Memory { .. }))
    ));
}
