//! The methods for long chains against the classical route, forced at small sizes and chosen at larger ones.

use std::sync::{
    Arc,
    atomic::{AtomicUsize, Ordering},
};

use gb_fglm::{
    Algorithm, Basis, Context, Error, Monomial, Observer, Options, Order, Polynomials, Route,
    dense_la::{self, Kernel, checkpoint::Scope},
    ff::{Fp32, Fp64},
};

use crate::{body, check, instances::Maker, read};

fn classical() -> Options {
    Options::new().with_algorithm(Algorithm::Classical)
}

fn forced(seed: u64) -> Options {
    let ctx = Context::new().with_threads(1 + seed as usize % 2);
    Options::new().with_forced_chains().with_context(ctx)
}

/// Converts and solves both ways, and returns the routes of the conversion to lex and of the solving.
fn compare<F: Kernel>(basis: &Basis<F>, other: &Order, options: &Options) -> [Option<Route>; 2] {
    let lex = Order::lex(other.variable_count());
    let mut routes = [None; 2];
    for target in [other, &lex] {
        let found = basis.change_order(target, options).unwrap();
        let expected = basis.change_order(target, &classical()).unwrap();
        assert!(found == expected, "{basis} to {target:?}");
        routes[0] = found.report().map(|report| report.route());
    }
    if basis.elements().rank() == 1 {
        let found = basis.solve(options).unwrap();
        let expected = basis.solve(&classical()).unwrap();
        assert_eq!(found.points(), expected.points(), "{basis}");
        if let (Some(found), Some(expected)) = (found.outside_field(), expected.outside_field()) {
            assert_eq!(found, expected, "{basis}");
        }
        routes[1] = found.report().map(|report| report.route());
    }
    routes
}

/// How often conversions, and how often solving, took one route.
struct Tally([AtomicUsize; 2]);

impl Tally {
    const fn new() -> Self {
        Self([AtomicUsize::new(0), AtomicUsize::new(0)])
    }

    fn count(&self, route: Route, routes: [Option<Route>; 2]) {
        for (count, taken) in self.0.iter().zip(routes) {
            count.fetch_add(usize::from(taken == Some(route)), Ordering::Relaxed);
        }
    }

    fn least(&self) -> usize {
        let [conversions, solvings] = &self.0;
        (conversions.load(Ordering::Relaxed)).min(solvings.load(Ordering::Relaxed))
    }
}

/// Powers of the variables lead, for a weighted order. The last has degree `length`; the others have degree up to 3, and
/// are triangular or not. With `step` 2, the ideal is symmetric under x → -x, and so not in shape position.
fn pure_powers<F: Kernel>(maker: &mut Maker<F>, length: usize, triangular: bool) -> Basis<F> {
    let count = maker.variables();
    let y = count - 1;
    let step = [1, 1, 2][maker.below(3)];
    let weight = 1 + maker.below(length / 3 + 1);
    let names = maker.ring.variables().to_vec();
    let weights = names.iter().enumerate();
    let weights = weights.map(|(v, name)| format!("{name}:{}", if v == y { 1 } else { weight }));
    let order = format!("wgrevlex({})", weights.collect::<Vec<_>>().join(","));
    let order = Order::parse(&order, &names).unwrap();

    let mut elements = Vec::new();
    for variable in 0..count {
        let degree = match variable {
            _ if variable == y => length,
            0 if step == 2 => 2,
            _ => 1 + maker.below(3),
        };
        let leading = Monomial::default().with_exponent(variable, degree as u32);
        let mut terms = vec![(leading.clone(), maker.ring.field().one())];
        for _ in 0..8 * length {
            // Exponents up to 3 leave some tails unreduced.
            let mut exponent = |v: usize| match v {
                _ if v == y => maker.below(length),
                _ if triangular && v > variable => 0,
                0 => maker.below(4) * maker.below(2) / step * step,
                _ => maker.below(4) * maker.below(2),
            };
            let exponents: Vec<u32> = (0..count).map(|v| exponent(v) as u32).collect();
            let monomial = Monomial::new(&exponents);
            if order.compare(&monomial, &leading).is_lt() {
                terms.push((monomial, maker.value()));
            }
        }
        elements.push(terms);
    }
    let elements = Polynomials::new(&maker.ring, 1, elements).unwrap();
    Basis::new(elements, &order).unwrap()
}

/// Ideals of points, fat or not, and modules, for every kind of order.
#[test]
fn any_staircase_as_chains() {
    static LIFTING: Tally = Tally::new();
    check(80, |seed| {
        for field in [2, 3, 65521].map(|p| Fp32::new(p).unwrap()) {
            let mut maker = Maker::new(&field, seed);
            let basis = maker.basis(40);
            let target = maker.order(basis.elements().rank());
            LIFTING.count(Route::Lifting, compare(&basis, &target, &forced(seed)));
            if basis.elements().rank() == 1 {
                let elements = maker.polynomials(2, 9);
                let order = maker.order(2);
                let relations = |options| basis.relations(&elements, &order, &options).unwrap();
                assert!(relations(forced(seed)) == relations(classical()), "{basis}");
            }
        }
    });
    assert!(LIFTING.least() >= 10);
}

#[test]
fn towers_by_norms() {
    static NORMS: Tally = Tally::new();
    check(60, |seed| {
        for field in [2, 3, 7, 65521].map(|p| Fp32::new(p).unwrap()) {
            let mut maker = Maker::new(&field, seed);
            let length = 1 + maker.below(12);
            let basis = pure_powers(&mut maker, length, seed % 4 > 0);
            let target = maker.order(1);
            NORMS.count(Route::Norms, compare(&basis, &target, &forced(seed)));
        }
    });
    assert!(NORMS.least() >= 50);
}

/// Four chains of 130. The rule of x holds z only if it is not `triangular`.
pub fn long_basis<F: Kernel>(field: &F, triangular: bool) -> Basis<F> {
    let other = if triangular { "1" } else { "z" };
    let list = format!(
        "x^2 + {other}*(y^2+y+1)^21 + x*(y+1)^7 + y, z^2 + x*(y^3+y+1)^13 + z*y + 1, \
         y^130 + x*(y^2+y+5)^41 + z*(y+7)^79 + x*z*(y+1)^37 + (y^3+y+1)^43"
    );
    read(field, "x,z,y", "wgrevlex(x:45,z:45,y:1)", &list)
}

/// Long enough for transforms, blocks and division by halves, and for the planner's own choice.
#[test]
fn long_chains_are_chosen() {
    let large = Fp64::new(28407454060060787).unwrap();
    for (triangular, route) in [(true, Route::Norms), (false, Route::Lifting)] {
        let basis = long_basis(&large, triangular);
        let routes = compare(&basis, &Order::grevlex(3), &Options::new());
        assert_eq!(routes, [Some(route); 2]);

        let basis = long_basis(&Fp32::new(2).unwrap(), triangular);
        let [_, solving] = compare(&basis, &Order::grevlex(3), &Options::new());
        assert_eq!(solving, Some(route));
    }
}

/// Counts the reports of one phase, and cancels after so many.
struct Interrupter {
    phase: &'static str,
    seen: AtomicUsize,
    limit: usize,
}

impl Observer for Interrupter {
    fn progress(&self, phase: &str, _: f64) {
        self.seen
            .fetch_add(usize::from(phase == self.phase), Ordering::Relaxed);
    }

    fn is_cancelled(&self) -> bool {
        self.seen.load(Ordering::Relaxed) > self.limit
    }
}

#[test]
fn long_phases_stop_and_resume() {
    let field = Fp32::new(65521).unwrap();
    let unstable = "x^8 + (x+2*y+3*z+1)^7, y^8 + (5*x+y+z+2)^7, z^8 + (x+9*y+z+4)^7";
    for (basis, phase) in [
        (long_basis(&field, true), "norms"),
        (long_basis(&field, false), "lifting"),
        (read(&field, "x,y,z", "grevlex", unstable), "normal forms"),
    ] {
        let run = |scope: &Scope, limit| {
            let seen = AtomicUsize::new(0);
            let observer = Arc::new(Interrupter { phase, seen, limit });
            let ctx = Context::new().with_threads(1).with_scope(scope.clone());
            let options = Options::new().with_context(ctx.with_observer(observer.clone()));
            let result = basis.change_order(&Order::lex(3), &options);
            (result, observer.seen.load(Ordering::Relaxed))
        };
        let (expected, reports) = run(&Scope::in_memory(), usize::MAX);
        let scope = Scope::in_memory();
        let (stopped, _) = run(&scope, reports * 3 / 4);
        assert!(matches!(
            stopped,
            Err(Error::Stopped(dense_la::Error::Cancelled))
        ));
        let (resumed, later_reports) = run(&scope, usize::MAX);
        assert!(resumed.unwrap() == expected.unwrap());
        assert!(later_reports < reports, "{phase} started again");
    }
}

/// 64 million monomials would not fit the limit, so they cannot have been listed.
#[test]
fn info_describes_long_chains_without_listing_them() {
    let field = Fp32::new(65521).unwrap();
    let list = "x^2 + y^3 + 1, z^2 + x*y + 1, y^16000000 + z + x + 1";
    let huge = read(&field, "x,z,y", "wgrevlex(x:2,z:2,y:1)", list);
    let options = Options::new().with_context(Context::new().with_memory_limit(1 << 28));
    let info = huge.info(&Order::lex(3), &options).unwrap();
    assert_eq!((info.dimension(), info.dense_rows()), (64_000_000, 4));
    assert_eq!(info.route(), Route::Norms);

    let info = long_basis(&field, false)
        .info(&Order::lex(3), &options)
        .unwrap();
    assert_eq!(info.route(), Route::Lifting);
    assert_eq!(info.staircase().monomials().len(), 520);
}

#[test]
fn a_tower_with_a_level_of_degree_five() {
    let list = "x^5 - y^3*x^2 - x^4 - y - 2, z^2 - x*z - x^3*y - 1, y^9 + z*x*y^2 + x^4 + 3";
    let basis = read(
        &Fp32::new(101).unwrap(),
        "z,x,y",
        "wgrevlex(z:4,x:2,y:1)",
        list,
    );
    let routes = compare(&basis, &Order::grevlex(3), &forced(0));
    assert_eq!(routes, [Some(Route::Norms); 2], "{}", body(&basis));
}

#[test]
fn solutions_outside_the_field_are_counted() {
    for (p, list, inside, outside) in [
        (7, "x - y, (y^2 + 1)*(y - 3)", 1, 2),
        (7, "x^2 + 1, y^2 + 1", 0, 4),
        (7, "x - y, (y^2 + 1)^3*(y - 3)^2", 1, 2),
        (7, "(x^2 + 1)^2*x, y^3", 1, 2),
        (3, "x - y, (y^2 + 1)^3*(y - 1)^4*y", 2, 2),
        (2, "(x^2 + x + 1)^2, y^4 + y^2", 0, 4),
        (5, "x^2, y^2", 1, 0),
        (5, "1", 0, 0),
    ] {
        let basis = read(&Fp32::new(p).unwrap(), "x,y", "lex", list);
        let solutions = basis.solve(&Options::new()).unwrap();
        assert_eq!(solutions.points().len(), inside, "{list}");
        assert_eq!(solutions.outside_field(), Some(outside), "{list}");
        assert_eq!(solutions.outside_field_at_most(), outside, "{list}");
    }
}
