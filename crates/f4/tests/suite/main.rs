//! F4 against a plain Buchberger algorithm, on seeded systems.

mod buchberger;

use std::sync::{
    Arc,
    atomic::{AtomicUsize, Ordering},
};

use buchberger::Polynomial;
use dense_la::{Context, InstructionSet, Kernel, Observer, checkpoint::Scope};
use f4::{Coefficients, Error, Shape, Trace};
use ff::{Field, Fp32, Fp64, FpBig, Gf2k, Natural, Sampler};
use monomial::{Monomial, Order, Positions};

const BN254: &str = "21888242871839275222246405745257275088548364400416034343698204186575808495617";

fn serial() -> Context {
    Context::new().with_threads(1)
}

fn split<T: Copy>(system: &[Polynomial<T>], rank: usize) -> (Shape, Coefficients<T>) {
    let support = system
        .iter()
        .flatten()
        .map(|(monomial, _)| monomial.clone())
        .collect();
    let mut indices = 0..;
    let elements = system
        .iter()
        .map(|f| indices.by_ref().take(f.len()).collect())
        .collect();
    let coefficients = system
        .iter()
        .map(|f| f.iter().map(|&(_, c)| c).collect())
        .collect();
    (Shape::new(rank, support, elements), coefficients)
}

fn join<F: Field>(
    field: &F,
    shape: &Shape,
    coefficients: &[Vec<F::Elem>],
) -> Vec<Polynomial<F::Elem>> {
    let element = |(i, row): (usize, &Vec<F::Elem>)| {
        let terms = shape.monomials(i).cloned().zip(row.iter().copied());
        terms.filter(|&(_, c)| !field.is_zero(c)).collect()
    };
    coefficients.iter().enumerate().map(element).collect()
}

fn basis<F: Kernel>(
    field: &F,
    system: &[Polynomial<F::Elem>],
    rank: usize,
    order: &Order,
    ctx: &Context,
) -> Result<Vec<Polynomial<F::Elem>>, Error> {
    let (shape, coefficients) = split(system, rank);
    let (shape, coefficients) = f4::groebner_basis(field, &shape, &coefficients, order, ctx)?;
    Ok(join(field, &shape, &coefficients))
}

/// The basis by a recorded run, which must equal its replay from bytes.
fn traced<F: Kernel>(
    field: &F,
    system: &[Polynomial<F::Elem>],
    rank: usize,
    order: &Order,
) -> Vec<Polynomial<F::Elem>> {
    let (shape, coefficients) = split(system, rank);
    let (trace, result) = Trace::record(field, &shape, &coefficients, order, &serial()).unwrap();
    let trace = Trace::from_bytes(&trace.to_bytes()).unwrap();
    assert_eq!(
        trace
            .replay(field, &coefficients, &serial())
            .unwrap()
            .as_ref(),
        Some(&result)
    );
    join(field, trace.shape(), &result)
}

/// The monomials whose degrees lie in this range.
fn monomials(variables: usize, degrees: std::ops::RangeInclusive<u64>) -> Vec<Monomial> {
    let mut all = vec![Monomial::default()];
    let mut next = 0;
    while let Some(monomial) = all
        .get(next)
        .filter(|monomial| monomial.degree() < *degrees.end())
        .cloned()
    {
        all.extend((monomial.last_variable().unwrap_or(0)..variables).map(|v| monomial.times(v)));
        next += 1;
    }
    all.retain(|monomial| degrees.contains(&monomial.degree()));
    all
}

fn dense<F: Field>(
    field: &F,
    variables: usize,
    count: usize,
    degree: u64,
    sampler: &mut Sampler,
) -> Vec<Polynomial<F::Elem>> {
    let support = monomials(variables, 0..=degree);
    (0..count)
        .map(|_| {
            support
                .iter()
                .map(|m| (m.clone(), field.random(sampler)))
                .collect()
        })
        .collect()
}

fn random_order(variables: usize, rank: usize, sampler: &mut Sampler) -> Order {
    let names = &["x", "y", "z"][..variables];
    let order = match (sampler.below(6), variables) {
        (0, _) => Order::lex(variables),
        (1, _) => Order::deglex(variables),
        (2, 3) => Order::parse("wgrevlex(x:2,y:5,z:1)", names).unwrap(),
        (3, 3) => Order::parse("grevlex(z)*grevlex(x,y)", names).unwrap(),
        (2 | 3, 2) => Order::matrix(vec![vec![1, 3], vec![0, -1]]).unwrap(),
        _ => Order::grevlex(variables),
    };
    match sampler.below(4) {
        0 => order.pot(Positions::Down),
        1 => order.top(Positions::Down),
        2 => {
            let shifts = (0..rank).map(|_| {
                (0..variables)
                    .map(|_| sampler.below(4) as i32 - 1)
                    .collect()
            });
            order.with_shifts(shifts.collect()).unwrap()
        }
        _ => order,
    }
}

/// Sparse and dense, homogeneous or not, with too few or too many equations, for ideals and modules.
fn agrees_with_buchberger<F: Kernel>(field: &F, seeds: u64) {
    for seed in 0..seeds {
        let mut sampler = Sampler::new(seed);
        let rank = [1, 1, 1, 2][sampler.below(4) as usize];
        let variables = 1 + sampler.below(4 - rank as u64) as usize;
        let order = random_order(variables, rank, &mut sampler);
        let degree = 2 + sampler.below(if variables == 3 { 1 } else { 2 });
        let lowest = if sampler.below(3) == 0 { degree } else { 0 };
        let support: Vec<_> = (0..rank)
            .flat_map(|position| {
                monomials(variables, lowest..=degree)
                    .into_iter()
                    .map(move |m| m.with_position(position))
            })
            .collect();
        let sparsity = 1 + sampler.below(3);
        let count = sampler.below((variables + rank + 2) as u64);
        let mut term = |m: &Monomial| {
            (sampler.below(sparsity) == 0).then(|| (m.clone(), field.random(&mut sampler)))
        };
        let system: Vec<Polynomial<_>> = (0..count)
            .map(|_| support.iter().filter_map(&mut term).collect())
            .collect();

        let expected = buchberger::reduced_basis(field, &system, &order);
        assert_eq!(
            basis(field, &system, rank, &order, &serial()).unwrap(),
            expected,
            "seed {seed}, {field:?}"
        );
        assert_eq!(
            traced(field, &system, rank, &order),
            expected,
            "seed {seed}, {field:?}"
        );
    }
}

#[test]
fn small_primes_agree_with_buchberger() {
    for p in [2, 3, 5, 65521, (1 << 30) + 3, (1 << 31) - 1, u32::MAX - 4] {
        agrees_with_buchberger(&Fp32::new(p).unwrap(), 100);
    }
}

#[test]
fn large_primes_agree_with_buchberger() {
    for p in [2, 7, 28407454060060787, u64::MAX - 58] {
        agrees_with_buchberger(&Fp64::new(p).unwrap(), 50);
    }
    for p in ["101", "170141183460469231731687303715884105727", BN254] {
        agrees_with_buchberger(&FpBig::<4>::new(&p.parse().unwrap()).unwrap(), 40);
    }
}

fn gf4() -> Gf2k<1> {
    Gf2k::new(&[0, 1, 2]).unwrap()
}

#[test]
fn an_extension_agrees_with_buchberger() {
    agrees_with_buchberger(&gf4(), 80);
}

/// Matrices large enough for random combinations, whole blocks and several passes.
fn is_the_same_in_every_context<F: Kernel>(field: &F, variables: usize) {
    let system = dense(field, variables, variables, 2, &mut Sampler::new(1));
    let order = Order::grevlex(variables);
    let expected = traced(field, &system, 1, &order);
    assert!(expected.len() > 2 * variables);
    buchberger::assert_plausible(field, &expected, &system, &order);
    for (instructions, threads) in InstructionSet::available().into_iter().zip([3, 1, 2, 1]) {
        let ctx = Context::new()
            .with_threads(threads)
            .with_instructions(instructions)
            .unwrap();
        assert_eq!(
            basis(field, &system, 1, &order, &ctx).unwrap(),
            expected,
            "{instructions}, {field:?}"
        );
    }
}

#[test]
fn random_combinations_kernels_and_threads_change_nothing() {
    is_the_same_in_every_context(&Fp32::new(2).unwrap(), 9);
    is_the_same_in_every_context(&Fp32::new(3).unwrap(), 7);
    is_the_same_in_every_context(&Fp32::new((1 << 31) - 1).unwrap(), 8);
    is_the_same_in_every_context(&Fp64::new(u64::MAX - 58).unwrap(), 7);
    is_the_same_in_every_context(
        &FpBig::<4>::new(&BN254.parse::<Natural>().unwrap()).unwrap(),
        6,
    );
    is_the_same_in_every_context(&gf4(), 7);
}

#[test]
fn many_sparse_equations_go_in_by_parts() {
    // The 2×2 minors of a 2×n matrix are its ideal's reduced basis in every order, and have 2·C(n, 3) pairs.
    const COLUMNS: usize = 18;
    let field = Fp32::new(7).unwrap();
    let product = |i: usize, j: usize| Monomial::default().times(i).times(COLUMNS + j);
    let minor = |i, j| vec![(product(j, i), 1), (product(i, j), 6)];
    let minors: Vec<_> = (0..COLUMNS)
        .flat_map(|j| (0..j).map(move |i| minor(i, j)))
        .collect();
    let result = basis(&field, &minors, 1, &Order::grevlex(2 * COLUMNS), &serial()).unwrap();
    assert_eq!(result.len(), minors.len());
    assert!(minors.iter().all(|minor| result.contains(minor)));
}

/// The polynomial with these exponents and small integer coefficients.
fn integral<F: Field>(field: &F, terms: &[(&[u32], u64)]) -> Polynomial<F::Elem> {
    terms
        .iter()
        .map(|&(exponents, c)| (Monomial::new(exponents), field.integer(c)))
        .collect()
}

#[test]
fn a_trace_serves_other_primes_and_notices_unlucky_ones() {
    // The difference of the equations is 7y + 11.
    let system = |field: &Fp32| {
        vec![
            integral(field, &[(&[2, 0], 1), (&[0, 1], 8), (&[0, 0], 13)]),
            integral(field, &[(&[2, 0], 1), (&[0, 1], 1), (&[0, 0], 2)]),
        ]
    };
    let order = Order::grevlex(2);
    let replay = |recorded: u32, replayed: u32| {
        let [recorded, replayed] = [recorded, replayed].map(|p| Fp32::new(p).unwrap());
        let (shape, coefficients) = split(&system(&recorded), 1);
        let (trace, _) =
            Trace::record(&recorded, &shape, &coefficients, &order, &serial()).unwrap();
        let result = trace
            .replay(&replayed, &split(&system(&replayed), 1).1, &serial())
            .unwrap();
        result.map(|coefficients| join(&replayed, trace.shape(), &coefficients))
    };
    for p in [2, 11, 65521] {
        let field = Fp32::new(p).unwrap();
        assert_eq!(
            replay(101, p),
            Some(buchberger::reduced_basis(&field, &system(&field), &order))
        );
    }
    assert_eq!(replay(101, 7), None, "a leading coefficient vanishes");
    assert_eq!(replay(7, 101), None, "it vanished in the record");
    assert_eq!(replay(11, 101), None, "a term vanished in the record");
}

#[test]
fn damaged_traces_are_refused() {
    let field = Fp32::new(101).unwrap();
    let (shape, coefficients) = split(&dense(&field, 2, 2, 2, &mut Sampler::new(0)), 1);
    let (trace, _) =
        Trace::record(&field, &shape, &coefficients, &Order::lex(2), &serial()).unwrap();
    let bytes = trace.to_bytes();
    assert_eq!(Trace::from_bytes(&bytes), Some(trace));
    for i in 0..bytes.len() {
        let mut damaged = bytes.clone();
        damaged[i] ^= 4;
        assert_eq!(Trace::from_bytes(&damaged), None);
        assert_eq!(Trace::from_bytes(&bytes[..i]), None);
    }
}

#[test]
fn exponents_widen_until_they_overflow() {
    let field = Fp32::new(65521).unwrap();
    let order = Order::grevlex(2);
    // The pair of x^e·y + y^(e+1) and x·y^e + 1 doubles the exponent of y.
    let system = |e: u32| {
        vec![
            integral(&field, &[(&[e, 1], 1), (&[0, e + 1], 1)]),
            integral(&field, &[(&[e - 1, e], 1), (&[0, 0], 1)]),
        ]
    };
    for e in [100, 127, 20_000, 1 << 29] {
        let expected = buchberger::reduced_basis(&field, &system(e), &order);
        assert_eq!(
            basis(&field, &system(e), 1, &order, &serial()).unwrap(),
            expected
        );
    }
    let error = basis(&field, &system(1 << 30), 1, &order, &serial()).unwrap_err();
    assert!(
        matches!(
            error,
            Error::Overflow {
                variable: Some(1),
                ..
            }
        ),
        "{error}"
    );
}

#[test]
fn the_context_stops_an_endless_reduction() {
    struct Impatient(AtomicUsize);
    impl Observer for Impatient {
        fn is_cancelled(&self) -> bool {
            self.0.fetch_add(1, Ordering::Relaxed) > 10
        }
    }

    // Reducing the second equation takes a pivot for each of 2^29 powers.
    let field = Fp32::new(7).unwrap();
    let system = [
        integral(&field, &[(&[2], 1), (&[0], 1)]),
        integral(&field, &[(&[1 << 30], 1), (&[0], 2)]),
    ];
    let run = |ctx: Context| basis(&field, &system, 1, &Order::grevlex(1), &ctx).unwrap_err();
    let cancelled = run(serial().with_observer(Arc::new(Impatient(AtomicUsize::new(0)))));
    assert_eq!(cancelled, Error::Stopped(dense_la::Error::Cancelled));
    assert!(matches!(
        run(serial().with_memory_limit(20 << 20)),
        Error::Stopped(dense_la::Error::Memory { .. })
    ));
}

#[test]
fn a_cancelled_run_resumes() {
    /// Counts the matrices that are computed, and cancels after some.
    struct Counter {
        matrices: AtomicUsize,
        limit: usize,
    }
    impl Observer for Counter {
        fn note(&self, _: &str) {
            self.matrices.fetch_add(1, Ordering::Relaxed);
        }
        fn is_cancelled(&self) -> bool {
            self.matrices.load(Ordering::Relaxed) >= self.limit
        }
    }

    let field = Fp32::new(65521).unwrap();
    let system = dense(&field, 3, 3, 2, &mut Sampler::new(0));
    let run = |order: &Order, scope: &Scope, limit| {
        let counter = Arc::new(Counter {
            matrices: AtomicUsize::new(0),
            limit,
        });
        let ctx = serial()
            .with_scope(scope.clone())
            .with_observer(counter.clone());
        (
            basis(&field, &system, 1, order, &ctx),
            counter.matrices.load(Ordering::Relaxed),
        )
    };
    for order in [Order::grevlex(3), Order::lex(3)] {
        let (expected, total) = run(&order, &Scope::in_memory(), usize::MAX);
        assert!(total > 3);
        for done in 1..total {
            let scope = Scope::in_memory();
            assert!(run(&order, &scope, done).0.is_err());
            assert_eq!(
                run(&order, &scope, usize::MAX),
                (expected.clone(), total - done)
            );
        }
    }
}

#[test]
fn an_order_must_fit() {
    let field = Fp32::new(7).unwrap();
    let system = [integral(&field, &[(&[1, 1], 1)])];
    assert!(matches!(
        basis(&field, &system, 1, &Order::lex(1), &serial()),
        Err(Error::Order(_))
    ));
}
