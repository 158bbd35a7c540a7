//! Every computation over Q.

use gb_fglm::{
    Basis, Error, Options, Order, Points, Polynomials, Rational, Rationals, Ring,
    ff::{Fp32, Sampler},
    text::Hints,
};

use crate::{body, check, each_algorithm, read};

#[test]
fn the_routes_agree_and_solving_recovers_the_points() {
    check(25, |seed| {
        let (mut sampler, ring) = (
            Sampler::new(seed),
            Ring::new(&Rationals, ["x", "y"]).unwrap(),
        );
        let (count, size) = (sampler.below(9), [3, 1 << 40][(seed % 2) as usize]);
        let mut value = || {
            format!("({} - 1)/{}", sampler.below(size), 1 + sampler.below(size))
                .parse::<Rational>()
                .unwrap()
        };
        let mut points: Vec<Vec<Rational>> = (0..count).map(|_| vec![value(), value()]).collect();
        let fat = Points::new(
            &ring,
            points.iter().cloned().zip([2, 1, 1].into_iter().cycle()),
        )
        .unwrap();
        let [grevlex, lex] = [Order::grevlex(2), Order::lex(2)]
            .map(|order| fat.vanishing_ideal(&order, &Options::new()).unwrap());
        for options in each_algorithm() {
            assert_eq!(grevlex.change_order(&Order::lex(2), &options).unwrap(), lex);
        }
        assert_eq!(
            lex.matrices(&Options::new())
                .unwrap()
                .syzygies(&Order::grevlex(2), &Options::new())
                .unwrap(),
            grevlex
        );
        points.sort();
        points.dedup();
        assert_eq!(grevlex.solve(&Options::new()).unwrap().points(), points);
    });
}

#[test]
fn a_module_reduces_to_its_image_modulo_a_prime() {
    fn relations<K: gb_fglm::Domain>(field: &K) -> Basis<K> {
        let ideal = read(
            field,
            "x,y",
            "grevlex",
            "3*x^3 + (x/2 - y + 5)^2, y^3 - (x + 2/3)^2",
        );
        let elements = Polynomials::read(ideal.ring(), 1, "x*y - 1/7, y^2 + 11").unwrap();
        let top = ideal
            .relations(&elements, &Order::grevlex(2), &Options::new())
            .unwrap();
        top.change_order(
            &Order::parse("pot(lex)", &["x", "y"]).unwrap(),
            &Options::new(),
        )
        .unwrap()
    }
    let (field, hints) = (
        Fp32::new(1073741827).unwrap(),
        Hints::new()
            .with_variables(["x", "y"])
            .with_order("pot(lex)"),
    );
    assert_eq!(
        Basis::read(&field, body(&relations(&Rationals)), &hints).unwrap(),
        relations(&field)
    );
}

#[test]
fn only_rational_roots_are_solutions() {
    let basis = read(
        &Rationals,
        "x",
        "lex",
        "x^3*(x^2 - 2)*(x^2 - 3)*(x^2 - 6)*(3*x + 10^30)^2",
    );
    assert_eq!(
        basis.solve(&Options::new()).unwrap().points(),
        [["-10^30/3".parse().unwrap()], [Rational::from(0)]]
    );
}

#[test]
fn unchanged_leading_monomials_with_and_without_reduction() {
    for list in ["3*x - 2*y, 2*y^2 - 1", "3*x - 2*y + 2*y^2 - 1, 2*y^2 - 1"] {
        let basis = read(&Rationals, "x,y", "lex", list);
        assert_eq!(
            body(&basis.change_order(&Order::lex(2), &Options::new()).unwrap()),
            "[y^2-1/2,x-2/3*y]:"
        );
    }
}

#[test]
fn a_list_that_is_no_basis_is_refused() {
    let basis = read(
        &Rationals,
        "x,y",
        "grevlex",
        "x^2 + y + 1, x*y + 2, y^2 + x + 3",
    );
    assert!(matches!(
        basis.change_order(&Order::lex(2), &Options::new()),
        Err(Error::NotAGroebnerBasis { .. })
    ));
}
