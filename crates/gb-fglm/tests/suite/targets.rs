//! Any target and any number of invariant factors: the Popov route runs, and agrees with classical FGLM.

use gb_fglm::{
    Algorithm, Basis, Context, Error, Matrices, Options, Order, Points, Ring, Route,
    dense_la::Mat,
    ff::{Field, Fp32, Sampler},
};

use crate::{instances::Maker, read};

const PRIMES: [u32; 3] = [2, 3, 1073741827];

fn with(algorithm: Algorithm) -> Options {
    Options::new().with_algorithm(algorithm)
}

/// Too little memory for one D×D matrix.
fn without_a_square(dimension: usize) -> Options {
    let bytes = dimension * dimension * size_of::<u32>();
    Options::new().with_context(Context::new().with_memory_limit(bytes as u64))
}

/// Compares a computation under `options` with the classical one, and returns the route that it took.
fn route_of(options: &Options, compute: impl Fn(&Options) -> Result<Basis<Fp32>, Error>) -> Route {
    let found = compute(options).unwrap();
    assert!(found == compute(&with(Algorithm::Classical)).unwrap());
    found.report().unwrap().route()
}

/// Ideals and modules, fat points and grids among them, to every order that the Hermite route does not take.
#[test]
fn small_cases_take_the_route_when_it_is_forced() {
    let structured = with(Algorithm::Structured);
    let mut conversions = 0;
    for seed in 0..240 {
        let mut maker = Maker::new(&Fp32::new(PRIMES[seed as usize % 3]).unwrap(), seed);
        let basis = maker.basis(50);
        let rank = basis.elements().rank();
        let target = maker.order(rank);
        if target.chain_variable(rank).is_none() {
            let route = route_of(&structured, |options| basis.change_order(&target, options));
            assert!(
                matches!(route, Route::Popov | Route::Reorder),
                "{seed}: {route}"
            );
            conversions += usize::from(route == Route::Popov);
        }

        let elements = maker.polynomials(3, 6);
        let order = maker.order(3);
        if rank == 1 && order.chain_variable(3).is_none() {
            let route = route_of(&structured, |options| {
                basis.relations(&elements, &order, options)
            });
            assert_eq!(route, Route::Popov, "{seed}");

            let action = basis.matrices(&structured).unwrap().matrices().to_vec();
            let vectors = Mat::from_fn(3, action[0].rows(), |_, _| maker.value());
            let matrices = Matrices::new(basis.ring(), action, Some(vectors)).unwrap();
            let route = route_of(&structured, |options| matrices.syzygies(&order, options));
            assert_eq!(route, Route::Popov, "{seed}");
        }
    }
    assert!(conversions >= 30, "{conversions}");
}

/// z takes eight values, two of them twice, and has 81 invariant factors.
#[test]
fn many_invariant_factors_go_to_lex() {
    for p in PRIMES {
        let list = "x^9 + (x + y + z + 1)^8 + y^7*z + x*y, y^9 + (x + 2*y + z)^7 + x^5*z + x + 1, \
                    (z^2 + z + 1)^2*(z^6 + z + 1)";
        let basis = read(&Fp32::new(p).unwrap(), "x,y,z", "grevlex", list);
        let lex = |options: &Options| basis.change_order(&Order::lex(3), options);
        assert_eq!(route_of(&Options::new(), lex), Route::Popov);
    }
}

#[test]
fn a_long_shape_position_goes_anywhere_without_a_square_matrix() {
    const DIMENSION: usize = 1600;
    let field = Fp32::new(65521).unwrap();
    let mut sampler = Sampler::new(1);
    let mut polynomial = || {
        let terms = (0..DIMENSION).map(|k| format!("{}*y^{k}", field.random(&mut sampler)));
        terms.collect::<Vec<_>>().join(" + ")
    };
    let list = format!("y^{DIMENSION} + {}, x + {}", polynomial(), polynomial());
    let basis = read(&field, "x,y", "lex", &list);
    for (target, route) in [
        ("grevlex", Route::Popov),
        ("wgrevlex(x:5,y:2)", Route::Popov),
        // By way of grevlex.
        ("lex(y,x)", Route::Hermite),
    ] {
        let target = Order::parse(target, &["x", "y"]).unwrap();
        let convert = |options: &Options| basis.change_order(&target, options);
        assert_eq!(route_of(&without_a_square(DIMENSION), convert), route);
        assert_eq!(basis.info(&target, &Options::new()).unwrap().route(), route);
    }
}

#[test]
fn points_need_no_square_matrix() {
    const COUNT: usize = 900;
    let field = Fp32::new(65521).unwrap();
    let ring = Ring::new(&field, ["x", "y"]).unwrap();
    let mut sampler = Sampler::new(1);
    let point = |_| {
        (
            vec![field.random(&mut sampler), field.random(&mut sampler)],
            1,
        )
    };
    let points = Points::new(&ring, (0..COUNT).map(point)).unwrap();
    for order in [Order::lex(2), Order::grevlex(2)] {
        let ideal = |options: &Options| points.vanishing_ideal(&order, options);
        assert_eq!(route_of(&without_a_square(COUNT), ideal), Route::Popov);
    }
}
