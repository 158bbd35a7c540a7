//! A changed coefficient either leaves a Gröbner basis, by Buchberger's criterion, or is refused.

use gb_fglm::{
    Basis, Error, Monomial, Options, Order, Polynomials, Route,
    ff::{Field, Fp32},
};

use crate::{chains::long_basis, check, each_algorithm, instances::Maker, read};

type Terms = Vec<(Monomial, u32)>;

/// Whether every S-polynomial reduces to zero by schoolbook division. The elements are monic.
fn buchberger(f: &Fp32, order: &Order, elements: &[Terms]) -> bool {
    // Adds the multiple of `g` whose leading term is `factor`·`target`.
    let add = |sum: &mut Terms, factor: u32, target: &Monomial, g: &Terms| {
        let cofactor = g[0].0.powers().fold(target.clone(), |m, (v, e)| {
            m.with_exponent(v, m.exponent(v) - e)
        });
        sum.extend(
            g.iter()
                .map(|(m, c)| (m.checked_mul(&cofactor).unwrap(), f.mul(*c, factor))),
        );
        sum.sort_by(|a, b| order.compare(&b.0, &a.0));
        let total = |run: &[(Monomial, u32)]| {
            (
                run[0].0.clone(),
                run.iter().fold(0, |total, term| f.add(total, term.1)),
            )
        };
        *sum = sum
            .chunk_by(|a, b| a.0 == b.0)
            .map(total)
            .filter(|term| term.1 != 0)
            .collect();
    };
    let mut pairs = elements
        .iter()
        .enumerate()
        .flat_map(|(i, g)| elements[..i].iter().map(move |h| (g, h)));
    pairs.all(|(g, h)| {
        let (lcm, mut rest) = (
            h[0].0.powers().fold(g[0].0.clone(), |m, (v, e)| {
                m.with_exponent(v, m.exponent(v).max(e))
            }),
            Terms::new(),
        );
        if g[0].0.position() == h[0].0.position() {
            add(&mut rest, 1, &lcm, g);
            add(&mut rest, f.neg(1), &lcm, h);
        }
        while let Some((leading, c)) = rest.first().cloned() {
            let Some(divisor) = elements.iter().find(|g| g[0].0.divides(&leading)) else {
                return false;
            };
            add(&mut rest, f.neg(c), &leading, divisor);
        }
        true
    })
}

#[test]
fn one_changed_coefficient() {
    check(250, |seed| {
        for field in [2, 3, 65521].map(|p| Fp32::new(p).unwrap()) {
            let mut maker = Maker::new(&field, seed);
            let basis = maker.basis(16);
            let (list, order) = (basis.elements(), basis.order());
            let mut elements: Vec<Terms> = (0..list.len())
                .map(|i| list.terms(i).map(|(m, &c)| (m.clone(), c)).collect())
                .collect();
            let element = &mut elements[maker.below(list.len())];
            if element.len() > 1 {
                let term = 1 + maker.below(element.len() - 1);
                element[term].1 = field.add(element[term].1, 1);
            }
            let changed = Basis::new(
                Polynomials::new(basis.ring(), list.rank(), elements.clone()).unwrap(),
                order,
            )
            .unwrap();
            let (valid, target) = (
                buchberger(&field, order, &elements),
                maker.order(list.rank()),
            );
            let as_chains = Options::new().with_forced_chains();
            for options in each_algorithm().into_iter().chain([as_chains]) {
                let outcome = changed.change_order(&target, &options).map(drop);
                assert!(
                    if valid {
                        outcome.is_ok()
                    } else {
                        matches!(outcome, Err(Error::NotAGroebnerBasis { .. }))
                    },
                    "seed {seed}: {outcome:?}"
                );
                // Unchecked, the result means nothing, but it must come.
                let unchecked = changed
                    .change_order(
                        &target,
                        &options.with_verify(false).with_border(seed % 2 == 0),
                    )
                    .map(drop);
                assert!(
                    unchecked.is_ok()
                        || !valid
                            && matches!(
                                unchecked,
                                Err(Error::NotAGroebnerBasis { .. }
                                    | Error::PositiveDimension { .. })
                            )
                );
            }
        }
    });
}

/// Large enough for the check by a result in shape position, for the sparse check, and for that of long chains.
#[test]
fn large_bases_with_one_wrong_term() {
    let field = Fp32::new(65521).unwrap();
    let read = |list| read(&field, "x,y,z", "grevlex", list);
    let dense = read("x^8 + (x+2*y+3*z+1)^7, y^8 + (5*x+y+z+2)^7, z^8 + (x+9*y+z+4)^7");
    let binomial = read("x^8 - y*z, y^8 - x*z^2, z^8 - x*y");
    for (basis, order, route) in [
        (dense, "wgrevlex(x:5,y:4,z:1)", Route::Hermite),
        (binomial, "wgrevlex(x:5,y:4,z:1)", Route::Sparse),
        (
            long_basis(&field, false),
            "wgrevlex(x:150,z:150,y:1)",
            Route::Lifting,
        ),
    ] {
        // Under this order some leading monomials hold several variables, so there is something to check.
        let order = Order::parse(order, basis.ring().variables()).unwrap();
        let basis = basis.change_order(&order, &Options::new()).unwrap();
        assert!(basis.elements().len() > 3);
        let reread = |text| Basis::read(&field, text, &gb_fglm::text::Hints::new()).unwrap();
        let right = reread(basis.to_string());
        let wrong = reread(basis.to_string().replace("]:", "+1]:"));
        for options in &each_algorithm()[1..3] {
            let accepted = right.change_order(&Order::lex(3), options).unwrap();
            assert_eq!(accepted.report().unwrap().route(), route);
            let refused = wrong.change_order(&Order::lex(3), options).map(drop);
            assert!(
                matches!(refused, Err(Error::NotAGroebnerBasis { .. })),
                "{route}"
            );
            let refused = wrong.solve(options).map(drop);
            assert!(
                matches!(refused, Err(Error::NotAGroebnerBasis { .. })),
                "{route}"
            );
        }
    }
}

#[test]
fn refusals_name_the_cause() {
    for (list, cause) in [
        ("x^2 + y", "power of y"),
        ("x^2 + y + 1, x*y + 2, y^2 + x + 3", "fglm basis"),
        ("x^2, y^2, x^3 + y", "element 3"),
        ("x^60000, y^60000", "limit"),
    ] {
        let refused = read(&Fp32::new(101).unwrap(), "x,y", "grevlex", list)
            .change_order(&Order::lex(2), &each_algorithm()[1]);
        assert!(
            refused.clone().unwrap_err().to_string().contains(cause),
            "{refused:?}"
        );
    }
}
