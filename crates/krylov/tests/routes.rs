//! Every route against the explicit multi-Krylov matrix and against classical FGLM.

use krylov::{
    Action, Error, Operator, Problem,
    dense_la::{
        Context, Echelon, Kernel, Mat,
        ff::{Fp32, Fp64, Sampler},
        product,
    },
    monomial::{Monomial, Order},
};
use quickcheck::{Gen, QuickCheck};

#[path = "routes/popov.rs"]
mod popov;

/// Commuting matrices: block diagonal with repeats, each block a polynomial in a companion matrix, perhaps conjugated.
fn commuting<F: Kernel>(
    f: &F,
    variables: usize,
    block: u64,
    sampler: &mut Sampler,
) -> Vec<Mat<F::Elem>> {
    let (ctx, mut blocks) = (Context::new(), Vec::<Vec<Mat<F::Elem>>>::new());
    for _ in 0..=sampler.below(4) {
        let (n, nilpotent) = (1 + sampler.below(block) as usize, sampler.below(4) == 0);
        let companion = match blocks.last() {
            Some(last) if sampler.below(2) == 0 => last[variables - 1].clone(),
            _ => Mat::from_fn(n, n, |i, j| {
                if i + 1 == n && !nilpotent {
                    f.random(sampler)
                } else {
                    f.integer((j == i + 1).into())
                }
            }),
        };
        let n = companion.rows();
        let mut polynomial = || {
            (0..=sampler.below(4)).fold(Mat::zeros(f, n, n), |sum, _| {
                let (mut sum, constant) = (
                    product(f, sum.view(), companion.view(), &ctx),
                    f.random(sampler),
                );
                (0..n).for_each(|i| sum[(i, i)] = f.add(sum[(i, i)], constant));
                sum
            })
        };
        blocks.push(
            (1..variables)
                .map(|_| polynomial())
                .collect::<Vec<_>>()
                .into_iter()
                .chain([companion])
                .collect(),
        );
    }
    let size = blocks.iter().map(|block| block[0].rows()).sum();
    let change = Mat::random(f, size, size, sampler);
    let inverse = krylov::dense_la::inverse(f, change.view(), &ctx)
        .ok()
        .filter(|_| sampler.below(3) > 0);
    let matrix = |variable: usize| {
        let (mut matrix, mut at) = (Mat::zeros(f, size, size), 0);
        for block in blocks.iter().map(|block| &block[variable]) {
            matrix
                .view_mut()
                .block_mut(at..at + block.rows(), at..at + block.rows())
                .copy_from(block.view());
            at += block.rows();
        }
        let conjugate = |inverse: &Mat<_>| {
            product(
                f,
                product(f, inverse.view(), matrix.view(), &ctx).view(),
                change.view(),
                &ctx,
            )
        };
        inverse.as_ref().map_or(matrix.clone(), conjugate)
    };
    (0..variables).map(matrix).collect()
}

fn agree<F: Kernel>(f: &F, block: u64, seed: u64) {
    let (mut sampler, ctx) = (
        Sampler::new(seed),
        Context::new().with_threads(1 + seed as usize % 2),
    );
    let (variables, rank) = (
        1 + sampler.below(3) as usize,
        [1, 1, 2, 3][sampler.below(4) as usize],
    );
    let action: Vec<_> = commuting(f, variables, block, &mut sampler)
        .iter()
        .map(|m| Operator::dense(f, m.view()))
        .collect();
    let (size, sparse) = (action[0].size(), sampler.below(3) == 0);
    let vectors = Mat::from_fn(rank, size, |_, _| {
        if sparse && sampler.below(8) > 0 {
            f.zero()
        } else {
            f.random(&mut sampler)
        }
    });
    let shifts: Vec<String> = (0..rank)
        .map(|_| {
            format!(
                "x^{}",
                sampler.below(200) as i64 / [1, 30][seed as usize % 2] - 3
            )
        })
        .collect();
    assert_eq!(krylov::check_commuting(f, &action, seed, &ctx), Ok(()));
    for text in [
        "pot(lex)",
        "pot(lex,positions=down)",
        "top(grevlex)",
        &format!("top(lex,positions=down,shift=[{}])", shifts.join(",")),
    ] {
        let order = Order::parse(text, &["x", "y", "z"][..variables]).unwrap();
        let problem = Problem::new(f, &action, vectors.view(), &order).unwrap();
        let expected = krylov::classical(&problem, &ctx).unwrap();
        assert!(
            krylov::batched(&problem, &ctx).unwrap() == expected,
            "batched, {text}, {seed}"
        );
        assert!(
            krylov::monomial_basis(&problem, &ctx).unwrap().0 == expected.staircase(),
            "doubling, {text}, {seed}"
        );
        let hermite = krylov::hermite(&problem, &ctx).unwrap();
        assert!(
            hermite == order.chain_variable(rank).map(|_| expected.clone()),
            "hermite, {text}, {seed}"
        );
        assert!(
            krylov::popov(&problem, &ctx).unwrap() == (variables == 1).then(|| expected.clone()),
            "popov, {text}, {seed}"
        );
        assert!(
            krylov::shifted_popov(&problem, &ctx).unwrap() == Some(expected),
            "shifted popov, {text}, {seed}"
        );
        assert!(
            krylov::hermite_within(&problem, 0.0, &ctx)
                .unwrap()
                .is_none()
        );
    }
}

fn check(tests: u64, property: fn(u64)) {
    QuickCheck::new()
        .rng(Gen::from_size_and_seed(100, 1))
        .tests(tests)
        .quickcheck(property);
}

#[test]
fn the_routes_agree_on_small_modules() {
    check(150, |seed| {
        [2, 3, 65521]
            .into_iter()
            .for_each(|p| agree(&Fp32::new(p).unwrap(), 9, seed));
        agree(&Fp64::new(u64::MAX - 58).unwrap(), 5, seed);
    });
}

#[test]
fn the_routes_agree_past_their_thresholds() {
    check(12, |seed| {
        [2, 251, 1073741827]
            .into_iter()
            .for_each(|p| agree(&Fp32::new(p).unwrap(), 150, seed))
    });
}

/// Thirty equal blocks of y need thirty forms, which is more than are unrolled together.
#[test]
fn hermite_draws_many_forms_in_batches() {
    let (f, ctx, order) = (Fp32::new(65521).unwrap(), Context::new(), Order::lex(2));
    let grid = |coordinate: fn(usize) -> usize| {
        Mat::from_fn(
            150,
            150,
            |i, j| if i == j { coordinate(i) as u32 } else { 0 },
        )
    };
    let action = Vec::from(
        [grid(|i| i / 5), grid(|i| i % 5)].map(|matrix| Operator::dense(&f, matrix.view())),
    );
    let one = Mat::from_vec(1, 150, vec![1; 150]);
    let problem = Problem::new(&f, &action, one.view(), &order).unwrap();
    assert!(
        krylov::hermite(&problem, &ctx).unwrap()
            == Some(krylov::classical(&problem, &ctx).unwrap())
    );
}

#[test]
fn the_monomial_basis_is_the_rank_profile_of_the_multi_krylov_matrix() {
    check(60, |seed| {
        let (f, mut sampler, ctx) = (
            Fp32::new([2, 3, 101][(seed % 3) as usize]).unwrap(),
            Sampler::new(seed),
            Context::new(),
        );
        let action: Vec<_> = commuting(&f, 2, 3, &mut sampler)
            .iter()
            .map(|m| Operator::dense(&f, m.view()))
            .collect();
        let (size, order) = (
            action[0].size(),
            if sampler.below(2) == 0 {
                Order::lex(2)
            } else {
                Order::grevlex(2)
            },
        );
        let (vectors, bound) = (Mat::random(&f, 2, size, &mut sampler), size as u32);
        let mut all: Vec<_> = (0..2 * bound * bound)
            .map(|n| Monomial::new(&[n / 2 % bound, n / 2 / bound]).with_position(n as usize % 2))
            .collect();
        all.sort_by(|a, b| order.compare(a, b));
        let row = |m: &Monomial| {
            let steps = m
                .powers()
                .flat_map(|(variable, exponent)| (0..exponent).map(move |_| variable));
            steps
                .fold(vectors.view().select_rows([m.position()]), |v, variable| {
                    action.apply(variable, v.view(), &ctx).unwrap()
                })
                .into_vec()
        };
        let explicit = Mat::from_rows(size, all.iter().map(row));
        let profile = Echelon::new(&f, explicit.view(), &ctx)
            .row_rank_profile()
            .to_vec();
        let found = krylov::monomial_basis(
            &Problem::new(&f, &action, vectors.view(), &order).unwrap(),
            &ctx,
        )
        .unwrap();
        assert_eq!(
            found,
            (
                profile.iter().map(|&i| all[i].clone()).collect(),
                explicit.view().select_rows(profile)
            )
        );
    });
}

#[test]
fn krylov_eval_lists_the_powers_by_vector() {
    let (f, ctx, mut sampler) = (Fp32::new(101).unwrap(), Context::new(), Sampler::new(1));
    let (matrix, vectors, bounds) = (
        Mat::random(&f, 6, 6, &mut sampler),
        Mat::random(&f, 4, 6, &mut sampler),
        [3, 0, 9, 1],
    );
    let times = |v: &Mat<u32>| Some(product(&f, v.view(), matrix.view(), &ctx));
    let powers = |j: usize| {
        std::iter::successors(times(&vectors.view().select_rows([j])), times).take(bounds[j])
    };
    let found = krylov::krylov_eval(
        &f,
        &Operator::dense(&f, matrix.view()),
        vectors.view(),
        &bounds,
        &ctx,
    )
    .unwrap();
    assert_eq!(
        found,
        Mat::from_rows(6, (0..4).flat_map(powers).map(Mat::into_vec))
    );
}

#[test]
fn the_pair_that_does_not_commute_is_named_even_over_gf2() {
    let f = Fp32::new(2).unwrap();
    let matrices = [
        [1, 0, 0, 1],
        [0, 1, 0, 0],
        [0, 0, 0, 0],
        [0, 0, 1, 0],
        [1, 0, 0, 1],
    ];
    let action: Vec<_> = matrices
        .iter()
        .map(|m| Operator::dense(&f, Mat::from_vec(2, 2, m.to_vec()).view()))
        .collect();
    for seed in 0..50 {
        assert_eq!(
            krylov::check_commuting(&f, &action, seed, &Context::new()),
            Err(Error::NotCommuting {
                first: 1,
                second: 3
            })
        );
    }
}

/// While the first product waits for its packing on the context's threads, the caller's only thread takes up the second.
#[test]
fn products_from_a_callers_own_parallel_iterator_do_not_deadlock() {
    let field = Fp32::new(1073741827).unwrap();
    let ctx = Context::new().with_threads(2);
    let mut sampler = Sampler::new(1);
    let matrix = Mat::random(&field, 300, 300, &mut sampler);
    let vectors = Mat::random(&field, 48, 300, &mut sampler);
    let expected = product(&field, vectors.view(), matrix.view(), &ctx);

    let (sender, receiver) = std::sync::mpsc::channel();
    std::thread::spawn(move || {
        let operator = Operator::dense(&field, matrix.view());
        let apply = || operator.apply(vectors.view(), &ctx);
        let pool = rayon_core::ThreadPoolBuilder::new().num_threads(1).build();
        sender.send(pool.unwrap().join(apply, apply))
    });
    let images = receiver.recv_timeout(std::time::Duration::from_secs(300));
    assert!(images == Ok((expected.clone(), expected)));
}
