//! A changed coefficient either leaves a Gröbner basis, by Buchberger's criterion, or is refused.

use gb_fglm::{
    Basis, Error, Monomial, Order, Polynomials,
    ff::{Field, Fp32},
};

use crate::{check, each_algorithm, instances::Maker, read};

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
            for options in each_algorithm() {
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

/// Large enough for the sparse check, and for the check by a result in shape position.
#[test]
fn large_bases_with_one_wrong_term() {
    let field = Fp32::new(65521).unwrap();
    let dense = read(
        &field,
        "x,y,z",
        "grevlex",
        "x^8 + (x+2*y+3*z+1)^7, y^8 + (5*x+y+z+2)^7, z^8 + (x+9*y+z+4)^7",
    );
    let stable = dense
        .change_order(
            &Order::parse("wgrevlex(x:5,y:4,z:1)", &["x", "y", "z"]).unwrap(),
            &each_algorithm()[1],
        )
        .unwrap();
    for basis in [
        stable,
        read(
            &field,
            "x,y,z",
            "grevlex",
            "x*y - z, x^30, y^30, z^30, x^29*z, y^29*z",
        ),
    ] {
        let text = basis.to_string().replace("]:", "+1]:");
        let wrong = Basis::read(&field, text, &gb_fglm::text::Hints::new()).unwrap();
        for options in &each_algorithm()[1..3] {
            assert!(matches!(
                wrong.change_order(&Order::lex(3), options),
                Err(Error::NotAGroebnerBasis { .. })
            ));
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
