//! Real solutions and parametrisations, on systems built from known points.

use gb_fglm::{
    Basis, Context, Domain, Error, Options, Order, Points, Polynomials, Rational, Rationals,
    RealSolutions, Ring, System,
    dense_la::checkpoint::Scope,
    ff::{Field, Fp32, Sampler},
};

use crate::{body, check, read};

fn system<K: Domain>(field: &K, variables: &str, equations: &str) -> System<K> {
    let ring = Ring::new(field, variables.split(',')).unwrap();
    System::new(Polynomials::read(&ring, 1, equations).unwrap())
}

fn real(variables: &str, equations: &str, digits: usize) -> RealSolutions {
    let options = Options::new().with_certify(true);
    system(&Rationals, variables, equations)
        .solve_real(digits, &options)
        .unwrap()
}

/// A polynomial in `argument` with known roots, some of them multiple.
struct Planted {
    text: String,
    real: Vec<f64>,
    rational: usize,
    complex: usize,
}

fn planted(sampler: &mut Sampler, argument: &str) -> Planted {
    let mut roots = Planted {
        text: "1".into(),
        real: Vec::new(),
        rational: 0,
        complex: 0,
    };
    for centre in 0..=sampler.below(2) {
        let at = centre as f64;
        let (factor, real, complex) = match sampler.below(4) {
            0 => (format!("({argument} - {centre})^2 + 1/10^30"), vec![], 2),
            1 => (
                format!("({argument} - {centre})^2 - 2"),
                vec![at - 2f64.sqrt(), at + 2f64.sqrt()],
                2,
            ),
            2 => (
                format!("3*({argument} - {centre}) - 1"),
                vec![at + 1.0 / 3.0],
                1,
            ),
            _ => (format!("{argument} - {centre}"), vec![at], 1),
        };
        roots.text += &format!("*({factor})^{}", 1 + sampler.below(3) / 2);
        roots.rational += usize::from(complex == 1);
        roots.real.extend(real);
        roots.complex += complex;
    }
    roots
}

#[test]
fn planted_real_and_complex_solutions_are_recovered() {
    check(24, |seed| {
        // A sheared grid, whose equations are then mixed.
        let mut sampler = Sampler::new(seed);
        let shear = sampler.below(3);
        let across = planted(&mut sampler, &format!("x + {shear}*y"));
        let up = planted(&mut sampler, "y");
        let equations = format!("{0} + (x - 2)*{1}, {1}, z - x*y", across.text, up.text);
        let system = system(&Rationals, "x,y,z", &equations);
        let options = Options::new().with_certify(true);

        let solutions = system.solve_real(12, &options).unwrap();
        assert_eq!(solutions.complex_count(), across.complex * up.complex);
        assert_eq!(solutions.points().len(), across.real.len() * up.real.len());
        for (u, y) in across
            .real
            .iter()
            .flat_map(|u| up.real.iter().map(move |y| (u, y)))
        {
            let x = u - shear as f64 * y;
            let is_close = |(text, value): (&String, f64)| {
                (text.parse::<f64>().unwrap() - value).abs() < 0.51e-12
            };
            assert!(
                solutions
                    .points()
                    .iter()
                    .any(|point| point.iter().zip([x, *y, x * y]).all(is_close))
            );
        }

        let rational = system.solve(&options).unwrap();
        assert_eq!(rational.points().len(), across.rational * up.rational);
        assert_eq!(
            rational.outside_field(),
            Some(solutions.complex_count() - rational.points().len())
        );

        let order = [Order::grevlex(3), Order::lex(3)][sampler.below(2) as usize].clone();
        let alone = Options::new().with_context(Context::new().with_threads(1));
        let from_basis = system
            .groebner_basis(&order, &alone)
            .unwrap()
            .solve_real(12, &alone)
            .unwrap();
        assert_eq!(
            (from_basis.points(), from_basis.boxes()),
            (solutions.points(), solutions.boxes())
        );
    });
}

#[test]
fn ties_go_to_the_even_digit_and_near_ties_do_not() {
    // Half of the solutions have y exactly at a tie, at irrational values of the form.
    let solutions = real("y,x", "(x^2 - 2)*(x^2 - 3), y - 1/8 - (x^2 - 2)/10^50", 2);
    let expected = [
        ["0.12", "-1.41"],
        ["0.12", "1.41"],
        ["0.13", "-1.73"],
        ["0.13", "1.73"],
    ];
    assert_eq!(solutions.points(), expected);
    assert_eq!(
        real("x", "(2*x + 1)*(2*x - 3)*(2*x - 5)", 0).points(),
        [["0"], ["2"], ["2"]]
    );
}

#[test]
fn boxes_hold_their_solutions_and_do_not_meet() {
    let solutions = real("x,y", "(3*x - 1)*(3*x - 1 - 3/10^60), y*(10^70*y + x)", 3);
    assert_eq!(solutions.points(), vec![["0.333", "0.000"]; 4]);
    let exact = [
        ["1/3", "0"],
        ["1/3", "-1/3/10^70"],
        ["1/3 + 1/10^60", "0"],
        ["1/3 + 1/10^60", "-(1/3 + 1/10^60)/10^70"],
    ];
    let exact = exact.map(|point| point.map(|text| text.parse::<Rational>().unwrap()));
    let holds = |intervals: &[[Rational; 2]], point: &[Rational]| {
        intervals
            .iter()
            .zip(point)
            .all(|([low, high], x)| low <= x && x <= high)
    };
    for (point, intervals) in exact.iter().zip(solutions.boxes()) {
        assert_eq!(
            solutions
                .boxes()
                .iter()
                .filter(|intervals| holds(intervals, point))
                .count(),
            1
        );
        assert_eq!(
            exact
                .iter()
                .filter(|point| holds(intervals, &point[..]))
                .count(),
            1
        );
    }
}

#[test]
fn a_representation_over_a_finite_field_takes_the_planted_points() {
    check(40, |seed| {
        let mut sampler = Sampler::new(seed);
        let field = Fp32::new([2, 3, 5, 65521][sampler.below(4) as usize]).unwrap();
        let ring = Ring::new(&field, ["x", "y", "z"]).unwrap();
        let count = sampler.below(if field.modulus() > 5 { 9 } else { 3 });
        let mut coordinate = || field.integer(sampler.below(3));
        let mut points: Vec<Vec<u32>> = (0..count)
            .map(|_| vec![coordinate(), coordinate(), coordinate()])
            .collect();
        let fat = Points::new(
            &ring,
            points.iter().cloned().zip([3, 1, 2].into_iter().cycle()),
        )
        .unwrap();
        let basis = fat
            .vanishing_ideal(&Order::deglex(3), &Options::new())
            .unwrap();
        let result = basis
            .parametrize(None, &Options::new().with_certify(true))
            .unwrap();

        points.sort();
        points.dedup();
        assert_eq!(result.eliminant().len(), points.len() + 1);
        assert_eq!(
            result.report().unwrap().dimension(),
            basis.report().unwrap().dimension()
        );
        let terms = result.eliminant().iter().zip(0..).skip(1);
        let derivative: Vec<u32> = terms
            .map(|(&c, power)| field.mul(c, field.integer(power)))
            .collect();
        for point in points {
            let root = field.sum_of_products(result.form(), &point);
            let value = |f: &[u32]| {
                f.iter()
                    .rfold(0, |sum, &c| field.add(field.mul(sum, root), c))
            };
            assert_eq!(value(result.eliminant()), 0);
            let scale = field.inv(value(&derivative)).unwrap();
            assert!(
                result
                    .numerators()
                    .iter()
                    .map(|g| field.mul(value(g), scale))
                    .eq(point)
            );
        }
    });
}

#[test]
fn a_given_form_is_kept_or_refused() {
    let form = |coefficients: &[i64]| {
        coefficients
            .iter()
            .copied()
            .map(Rational::from)
            .collect::<Vec<_>>()
    };
    let fat = system(&Rationals, "x,y", "(x^2 - 34)^2, (y^2 - x)^2");
    let result = fat
        .parametrize(Some(&form(&[1, 3])), &Options::new().with_certify(true))
        .unwrap();
    assert_eq!(result.eliminant(), form(&[-1598, -1224, -68, 0, 1]));
    assert_eq!(
        result.numerators(),
        [form(&[-4624, 1224, 136, 0]), form(&[3672, 816, 0, 0])]
    );
    for (coefficients, reason) in [
        (&[1, 0][..], "separate"),
        (&[0, 0], "separate"),
        (&[1], "2 variables"),
    ] {
        let error = fat
            .parametrize(Some(&form(coefficients)), &Options::new())
            .unwrap_err();
        assert!(error.to_string().contains(reason), "{error}");
    }
    let crowded = system(&Fp32::new(2).unwrap(), "x,y", "x^2 + x, y^2 + y");
    assert!(matches!(
        crowded.parametrize(None, &Options::new()),
        Err(Error::Unsupported(_))
    ));
}

#[test]
fn what_cannot_be_solved_is_refused_and_a_false_hint_is_not() {
    let options = Options::new();
    let curve = system(&Rationals, "x,y", "x^2 + y^2 - 1");
    assert!(
        curve
            .solve_real(3, &options)
            .unwrap_err()
            .to_string()
            .contains("dimension")
    );
    let line = system(&Rationals, "x", "x - 1");
    assert!(matches!(
        line.solve_real(RealSolutions::MAX_DIGITS + 1, &options),
        Err(Error::Unsupported(_))
    ));
    assert_eq!(real("x,y", "x*y - 1, x", 3).complex_count(), 0);

    let no_basis = read(&Rationals, "x,y", "grevlex", "x^2 - y, x*y - 8, y^2 - 16");
    assert!(matches!(
        no_basis.solve_real(1, &options),
        Err(Error::NotAGroebnerBasis { .. })
    ));
    assert_eq!(
        System::from(no_basis)
            .solve_real(1, &options)
            .unwrap()
            .points(),
        [["2.0", "4.0"]]
    );
}

#[test]
fn a_basis_over_q_reduces_to_the_basis_modulo_a_prime() {
    check(16, |seed| {
        let mut sampler = Sampler::new(seed);
        let monomials = ["x^2", "x*y", "y^2", "y*z", "z^2", "x", "z", "1"];
        let count = 2 + sampler.below(3);
        let mut equation = |_| {
            let mut term = |_| {
                format!(
                    "{}/{}*{}",
                    sampler.below(1000),
                    1 + sampler.below(9),
                    monomials[sampler.below(8) as usize]
                )
            };
            (0..4).map(&mut term).collect::<Vec<_>>().join(" - ")
        };
        let equations = (0..count).map(&mut equation).collect::<Vec<_>>().join(", ");
        let field = Fp32::new(1073741827).unwrap();
        for name in ["grevlex", "lex"] {
            let order = Order::parse(name, &["x", "y", "z"]).unwrap();
            let lifted = system(&Rationals, "x,y,z", &equations)
                .groebner_basis(&order, &Options::new())
                .unwrap();
            let expected: Basis<Fp32> = system(&field, "x,y,z", &equations)
                .groebner_basis(&order, &Options::new())
                .unwrap();
            assert_eq!(read(&field, "x,y,z", name, &body(&lifted)), expected);
        }
    });
}

#[test]
fn saved_work_gives_the_same_boxes() {
    let system = system(&Rationals, "x,y", "x^3 - 3*x*y + 1/7, y^2 - 5 - x");
    let ctx = Context::new().with_scope(Scope::in_memory());
    let saving = Options::new().with_context(ctx);
    let expected = system.solve_real(20, &Options::new()).unwrap();
    assert!(expected.points().len() > 1);
    for _ in 0..2 {
        let found = system.solve_real(20, &saving).unwrap();
        assert_eq!(
            (found.points(), found.boxes()),
            (expected.points(), expected.boxes())
        );
    }
}
