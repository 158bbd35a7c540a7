//! Change of order: the routes agree, over every kind of field and across their thresholds.

use std::sync::{
    Arc,
    atomic::{AtomicUsize, Ordering},
};

use gb_fglm::{
    Algorithm, Context, Error, Observer, Options, Order, Route,
    dense_la::{self, Kernel},
    ff::{Fp32, Fp64, FpExt, Gf2k, Multiword4, Natural},
};

use crate::{body, check, each_algorithm, instances::Maker, read};

fn agree<F: Kernel>(field: &F, size: usize, seed: u64) {
    let mut maker = Maker::new(field, seed);
    let basis = maker.basis(size);
    let (target, border) = (maker.order(basis.elements().rank()), maker.below(5) == 0);
    let [classical, others @ ..] = each_algorithm().map(|options| options.with_border(border));
    let expected = basis.change_order(&target, &classical).unwrap();
    for options in others.into_iter().take(if size > 200 { 2 } else { 3 }) {
        let options = options.with_context(Context::new().with_threads(1 + maker.below(3)));
        assert!(
            basis.change_order(&target, &options).unwrap() == expected,
            "seed {seed}, {field:?}, {options:?}"
        );
        assert!(
            expected
                .change_order(basis.order(), &options.with_border(false))
                .unwrap()
                == basis,
            "back, seed {seed}, {field:?}"
        );
    }
}

#[test]
fn small_cases_over_word_primes() {
    check(200, |seed| {
        [2, 3, 65521, u32::MAX - 4]
            .into_iter()
            .for_each(|p| agree(&Fp32::new(p).unwrap(), 40, seed));
        agree(&Fp64::new(u64::MAX - 58).unwrap(), 30, seed);
    });
}

#[test]
fn past_the_thresholds() {
    // Modulo 257, many evaluation points are eigenvalues.
    check(25, |seed| {
        [2, 3, 257, 1073741827]
            .into_iter()
            .for_each(|p| agree(&Fp32::new(p).unwrap(), 700, seed))
    });
}

#[test]
fn large_primes_and_extensions() {
    fn exponents(seed: u64) -> &'static [usize] {
        [&[63, 1, 0], &[2, 1, 0]][seed as usize % 2]
    }
    fn base(seed: u64) -> Fp64 {
        Fp64::new([3, 32003][seed as usize % 2]).unwrap()
    }
    fn prime() -> Multiword4 {
        let limbs = [u64::MAX - 188, u64::MAX, u64::MAX, u64::MAX];
        Multiword4::prime(&Natural::from_limbs(&limbs)).unwrap()
    }
    check(30, |seed| {
        agree(&prime(), 30, seed);
        agree(&Gf2k::<1>::new(exponents(seed)).unwrap(), 30, seed);
        agree(&FpExt::<4>::new(base(seed), &[1, 0, 1]).unwrap(), 30, seed);
    });
    // The type that the command uses for all three kinds.
    check(3, |seed| {
        agree(&prime(), 260, seed);
        agree(&Multiword4::binary(exponents(seed)).unwrap(), 260, seed);
        agree(
            &Multiword4::extension(base(seed), &[1, 0, 1]).unwrap(),
            260,
            seed,
        );
    });
}

/// A long chain 1, y, y², … makes the other variables act by modular products.
#[test]
fn from_a_long_shape_position() {
    let field = Fp32::new(65521).unwrap();
    let basis = read(
        &field,
        "x,y",
        "grevlex",
        "x^32 + (3*x + y + 5)^31, y^32 + (x + 7*y + 2)^31",
    );
    let lex = basis.change_order(&Order::lex(2), &Options::new()).unwrap();
    assert_eq!(
        (lex.elements().len(), lex.report().unwrap().route()),
        (2, Route::Hermite)
    );
    assert!(
        lex.change_order(&Order::grevlex(2), &Options::new())
            .unwrap()
            == basis
                .change_order(&Order::grevlex(2), &Options::new())
                .unwrap()
    );
}

#[test]
fn the_papers_figure_keeps_its_generators() {
    let basis = read(
        &Fp32::new(7).unwrap(),
        "x,y",
        "grevlex",
        "x^7, x^6*y^2, x^5*y^4, x^4*y^5, x^3*y^8, x^2*y^10, x*y^11, y^13",
    );
    for options in each_algorithm() {
        let lex = basis.change_order(&Order::lex(2), &options).unwrap();
        assert_eq!(
            body(&lex),
            "[y^13,x*y^11,x^2*y^10,x^3*y^8,x^4*y^5,x^5*y^4,x^6*y^2,x^7]:"
        );
        assert_eq!(
            basis
                .change_order(&Order::lex(2), &options.with_border(true))
                .unwrap()
                .elements()
                .len(),
            14
        );
    }
}

#[test]
fn degenerate_and_untidy_input() {
    for (from, list, expected) in [
        ("grevlex", "5", "[1]:"),
        ("grevlex", "[x + y, 3]", "[1]:"),
        ("lex(y,x)", "y - x, x - 2", "[y+5,x+5]:"),
        (
            "lex(y,x)",
            "0, 3*y - 3*x^1000001, 2*x^3 - 2, x^3 - 1, x^7 - x",
            "[y^3+6,x+6*y^2]:",
        ),
    ] {
        for options in each_algorithm() {
            assert_eq!(
                body(
                    &read(&Fp32::new(7).unwrap(), "x,y", from, list)
                        .change_order(&Order::lex(2), &options)
                        .unwrap()
                ),
                expected
            );
        }
    }
}

#[test]
fn sparse_input_needs_no_square_matrix() {
    let (field, options) = (
        Fp32::new(65521).unwrap(),
        Options::new().with_context(Context::new().with_memory_limit(60_000_000)),
    );
    let (binomial, swapped) = (
        read(&field, "x,y", "lex", "y^20000 - 1, x - y"),
        Order::parse("lex(y,x)", &["x", "y"]).unwrap(),
    );
    assert_eq!(
        body(&binomial.change_order(&swapped, &options).unwrap()),
        "[x^20000+65520,y+65520*x]:"
    );
    let monomial = read(&field, "x,y", "grevlex", "x^400, x^200*y^100, y^400")
        .change_order(&Order::lex(2), &options)
        .unwrap();
    assert_eq!(
        (
            body(&monomial).as_str(),
            monomial.report().unwrap().dimension()
        ),
        ("[y^400,x^200*y^100,x^400]:", 100_000)
    );
    let refused = binomial.change_order(&swapped, &options.with_algorithm(Algorithm::Classical));
    assert!(matches!(
        refused,
        Err(Error::Stopped(dense_la::Error::Memory { .. }))
    ));
}

#[test]
fn thousands_of_variables() {
    let names: Vec<String> = (0..2000).map(|i| format!("x{i}")).collect();
    let list: Vec<String> = (0..2000)
        .map(|i| {
            if i == 0 {
                "x0^2 - 4".into()
            } else {
                format!("x{i} - {i}*x0")
            }
        })
        .collect();
    let source = format!(
        "lex({})",
        names.iter().rev().cloned().collect::<Vec<_>>().join(",")
    );
    let basis = read(
        &Fp32::new(65521).unwrap(),
        &names.join(","),
        &source,
        &list.join(","),
    );
    let lex = basis
        .change_order(&Order::lex(2000), &Options::new())
        .unwrap();
    assert!(body(&lex).starts_with(&format!("[x1999^2+{},", 65521 - 4 * 1999 * 1999 % 65521)));
    assert_eq!(lex.elements().len(), 2000);
}

#[test]
fn an_observer_sees_progress_and_cancels() {
    struct Countdown(AtomicUsize);
    impl Observer for Countdown {
        fn progress(&self, phase: &str, fraction: f64) {
            assert!(!phase.is_empty() && (0.0..=1.0).contains(&fraction));
            self.0.fetch_add(1, Ordering::Relaxed);
        }

        fn is_cancelled(&self) -> bool {
            self.0.load(Ordering::Relaxed) >= 3
        }
    }
    let basis = read(
        &Fp32::new(65521).unwrap(),
        "x,y",
        "grevlex",
        "x^12 + (3*x + y + 5)^11, y^12 + (x + 7*y + 2)^11",
    );
    for options in each_algorithm() {
        let options = options
            .with_context(Context::new().with_observer(Arc::new(Countdown(AtomicUsize::new(0)))));
        assert_eq!(
            basis.change_order(&Order::lex(2), &options),
            Err(Error::Stopped(dense_la::Error::Cancelled))
        );
    }
}
