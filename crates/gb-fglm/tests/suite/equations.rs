//! From equations to bases and solutions. The crate `f4` compares itself with Buchberger's algorithm; these tests are of
//! the ways around it.

use std::time::Duration;

use gb_fglm::{
    Basis, Context, Error, Monomial, Options, Order, Polynomials, Ring, Route, System,
    ff::{Field, Fp32, Sampler},
    text::Hints,
};

use crate::{body, check};

const NAMES: [&str; 3] = ["x", "y", "z"];

fn system(p: u32, equations: &str) -> System<Fp32> {
    System::read(&Fp32::new(p).unwrap(), equations, &Hints::new()).unwrap()
}

fn basis(system: &System<Fp32>, order: &str) -> Basis<Fp32> {
    let order = Order::parse(order, system.ring().variables()).unwrap();
    system.groebner_basis(&order, &Options::new()).unwrap()
}

/// Sparse equations of degree at most 2 in each of three variables.
fn random_equations(field: &Fp32, count: u64, sampler: &mut Sampler) -> Vec<Vec<(Monomial, u32)>> {
    let mut term = || {
        let exponents =
            [(); 3].map(|()| sampler.below(5) as u32 % 3 % (1 + sampler.below(3) as u32));
        (Monomial::new(&exponents), field.random(sampler))
    };
    (0..count)
        .map(|_| (0..5).map(|_| term()).collect())
        .collect()
}

#[test]
fn every_way_gives_the_basis_of_f4_alone() {
    check(150, |seed| {
        let mut sampler = Sampler::new(seed);
        let field = Fp32::new([2, 5, 65521][sampler.below(3) as usize]).unwrap();
        let ring = Ring::new(&field, NAMES).unwrap();
        let orders = [
            "grevlex",
            "lex",
            "deglex",
            "wgrevlex(x:3,y:1,z:2)",
            "grevlex(z,x,y)",
            "lex(y)*grevlex(x,z)",
        ];
        let [hint, target] =
            [(); 2].map(|()| Order::parse(orders[sampler.below(6) as usize], &NAMES).unwrap());
        let count = 2 + sampler.below(3);
        let equations =
            Polynomials::new(&ring, 1, random_equations(&field, count, &mut sampler)).unwrap();

        let mut support = Vec::new();
        let mut number = |monomial: &Monomial| {
            support.push(monomial.clone());
            support.len() as u32 - 1
        };
        let (indices, values): (Vec<Vec<_>>, Vec<Vec<_>>) = (0..equations.len())
            .map(|i| equations.terms(i).map(|(m, &c)| (number(m), c)).unzip())
            .unzip();
        let shape = f4::Shape::new(1, support, indices);
        let (shape, values) =
            f4::groebner_basis(&field, &shape, &values, &target, &Default::default()).unwrap();
        let terms = values
            .into_iter()
            .enumerate()
            .map(|(i, row)| shape.monomials(i).cloned().zip(row));
        let expected = Basis::new(Polynomials::new(&ring, 1, terms).unwrap(), &target).unwrap();

        let options = Options::new().with_verify(false);
        assert_eq!(
            equations.groebner_basis(&target, &options).unwrap(),
            expected
        );
        let wrongly_hinted = System::new(equations.clone()).with_order(&hint).unwrap();
        assert_eq!(
            wrongly_hinted.groebner_basis(&target, &options).unwrap(),
            expected
        );
        let rightly_hinted = System::from(equations.groebner_basis(&hint, &options).unwrap());
        assert_eq!(
            rightly_hinted.groebner_basis(&target, &options).unwrap(),
            expected
        );
    });
}

#[test]
fn solutions_are_those_that_a_search_finds() {
    check(150, |seed| {
        let mut sampler = Sampler::new(seed);
        let p = [2, 3, 5][sampler.below(3) as usize];
        let field = Fp32::new(p).unwrap();
        let count = 1 + sampler.below(3);
        let mut equations = random_equations(&field, count, &mut sampler);
        let power = |variable, exponent| Monomial::default().with_exponent(variable, exponent);
        equations.extend((0..3).map(|v| vec![(power(v, p), 1), (power(v, 1), p - 1)]));

        let value = |(m, c): &(Monomial, u32), point: &[u32]| {
            m.powers().fold(*c, |c, (v, e)| c * point[v].pow(e) % p)
        };
        let vanishes = |point: &Vec<u32>| {
            equations
                .iter()
                .all(|f| f.iter().map(|term| value(term, point)).sum::<u32>() % p == 0)
        };
        let points = (0..p * p * p).map(|i| vec![i / p / p, i / p % p, i % p]);
        let expected: Vec<_> = points.filter(vanishes).collect();

        let system = System::new(
            Polynomials::new(&Ring::new(&field, NAMES).unwrap(), 1, equations).unwrap(),
        );
        for system in [
            system.clone(),
            system.with_order(&Order::grevlex(3)).unwrap(),
        ] {
            assert_eq!(system.solve(&Options::new()).unwrap().points(), expected);
        }
    });
}

#[test]
fn a_weighted_basis_skips_f4() {
    // Only x^3, y^2 and z^40 can lead, under weights such as (10, 16, 1).
    let hidden = system(
        65521,
        "z^40 + x^2*y + x*z^5 + 3, y^2 + x^2*z + z^30 + y*z + 5, x^3 + z^29 + x*y + 7",
    );
    let report = basis(&hidden, "lex").report().unwrap();
    assert_eq!(
        (report.dimension(), report.basis_time()),
        (240, Duration::ZERO)
    );
    assert_eq!(
        hidden
            .solve(&Options::new())
            .unwrap()
            .report()
            .unwrap()
            .basis_time(),
        Duration::ZERO
    );

    // No weights make both x^2 and y^2 outweigh x·y.
    let generic = system(65521, "x^2 + x*y + 1, y^2 + x*y + 2");
    let report = basis(&generic, "lex").report().unwrap();
    assert_eq!(report.dimension(), 2);
    assert!(report.basis_time() > Duration::ZERO);
}

#[test]
fn a_huge_or_infinite_quotient_still_has_a_basis() {
    let huge = basis(&system(7, "x^1000000 - y, y^1000000 - x*y"), "grevlex");
    assert_eq!(body(&huge), "[y^1000000+6*x*y,x^1000000+6*y]:");

    let curve = basis(&system(7, "x = t^2, y = t^3"), "lex");
    assert_eq!(body(&curve), "[x^3+6*y^2,t*y+6*x^2,t*x+6*y,t^2+6*x]:");
    assert_eq!(curve.report(), None);
    assert_eq!(
        basis(&system(7, "x*y - 1, x^2 - y"), "grevlex")
            .report()
            .unwrap()
            .route(),
        Route::F4
    );
}

#[test]
fn infinitely_many_solutions_are_refused_with_their_dimension() {
    for (equations, expected) in [
        ("x*y - 1, z - x", 1),
        ("x*y, x*z", 2),
        ("a*b, c*d, e*f, a*c*e - 1", 2),
    ] {
        let error = system(7, equations).solve(&Options::new()).unwrap_err();
        assert!(
            matches!(error, Error::InfinitelyManySolutions { dimension, .. } if dimension == expected),
            "{error}"
        );
        assert!(
            error
                .to_string()
                .ends_with(&format!("dimension {expected}"))
        );
    }
}

#[test]
fn an_overflow_names_its_variable() {
    let system = system(
        7,
        "x^1073741824*y + y^1073741825, x^1073741823*y^1073741824 + 1",
    );
    let error = system
        .groebner_basis(&Order::grevlex(2), &Options::new())
        .unwrap_err();
    assert!(
        error
            .to_string()
            .starts_with("an exponent of y reaches the limit"),
        "{error}"
    );
}

#[test]
fn a_border_basis_can_be_asked_for() {
    let system = system(7, "x*y - 1, x^2 - y");
    let options = Options::new().with_border(true);
    for order in [Order::grevlex(2), Order::lex(2)] {
        let expected = basis(&system, "grevlex")
            .change_order(&order, &options)
            .unwrap();
        assert_eq!(system.groebner_basis(&order, &options).unwrap(), expected);
    }
}

#[test]
fn field_equations_of_a_large_field_cost_next_to_nothing() {
    let options = Options::new().with_context(Context::new().with_memory_limit(10_000_000));
    let p = 2147483647;
    // Of the six solutions, those with x² = -1 lie outside the field.
    let equations = format!("(x^2 + 1)*(x - 3), y^2 - 25, x^{p} - x, y^{p} - y");
    let found = system(p, &equations).groebner_basis(&Order::grevlex(2), &options);
    assert_eq!(body(&found.unwrap()), "[x+2147483644,y^2+2147483622]:");
}

#[test]
fn setting_high_degrees_aside_keeps_the_basis() {
    check(40, |seed| {
        let mut sampler = Sampler::new(seed);
        let field = Fp32::new(67).unwrap();
        let ring = Ring::new(&field, ["x", "y"]).unwrap();
        let in_two_variables = |(monomial, c): (Monomial, u32)| (monomial.with_exponent(2, 0), c);
        let mut equations: Vec<Vec<_>> = random_equations(&field, 2, &mut sampler)
            .into_iter()
            .map(|terms| terms.into_iter().map(in_two_variables).collect())
            .collect();
        equations.push(vec![
            (Monomial::new(&[67, 0]), 1),
            (Monomial::new(&[1, 0]), 66),
        ]);
        let list = Polynomials::new(&ring, 1, equations).unwrap();

        // This is grevlex too, under a spelling that F4 takes as it stands.
        let doubled = Order::parse("wgrevlex(x:2,y:2)", &["x", "y"]).unwrap();
        let [found, expected] = [Order::grevlex(2), doubled]
            .map(|order| body(&list.groebner_basis(&order, &Options::new()).unwrap()));
        assert_eq!(found, expected, "seed {seed}");
    });
}

#[test]
fn a_basis_that_keeps_its_leading_monomials_needs_no_staircase() {
    let options = Options::new().with_context(Context::new().with_memory_limit(10_000_000));
    let system = system(7, "x^2000 - 1, y^2000 - 2, x^2000*y - y, x*y^2000 - 2*x");
    let order = Order::parse("deglex", &["x", "y"]).unwrap();
    let found = system.groebner_basis(&order, &options).unwrap();
    assert_eq!(body(&found), "[y^2000+5,x^2000+6]:");
    assert_eq!(found.report().unwrap().dimension(), 4_000_000);
}
