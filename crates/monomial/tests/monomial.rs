//! Orders and staircases against their definitions.

use monomial::{Chains, Error, Monomial, Order, Place, Positions, Staircase, next_monomials};
use quickcheck::{Gen, QuickCheck, Testable};

const NAMES: [&str; 3] = ["x", "y", "z"];
const ORDERS: [&str; 9] = [
    "lex",
    "deglex",
    "grevlex",
    "lex(z,x,y)",
    "wgrevlex(y:5,x:2,z:1)",
    "wdeglex(x:1,y:3,z:2)",
    "grevlex(x)*grevlex(z,y)",
    "deglex(z,x)*lex(y)",
    "matrix([1,2,0],[2,4,0],[0,0,1],[1,-1,0])",
];

fn order(text: &str) -> Order {
    Order::parse(text, &NAMES).unwrap()
}

fn check(property: impl Testable) {
    QuickCheck::new()
        .rng(Gen::from_size_and_seed(8, 1))
        .tests(300)
        .quickcheck(property);
}

fn small((x, y, z): (u8, u8, u8)) -> Monomial {
    Monomial::new(&[x, y, z].map(|e| u32::from(e % 5)))
}

#[test]
fn degree_two_is_sorted_as_in_the_textbooks() {
    let xz = Monomial::new(&[1, 0, 1]);
    let yy = Monomial::new(&[0, 2, 0]);
    assert!(Order::deglex(3).compare(&xz, &yy).is_gt());
    assert!(Order::grevlex(3).compare(&xz, &yy).is_lt());
    assert!(Order::lex(3).compare(&Monomial::new(&[1]), &yy).is_gt());
}

#[test]
fn comparison_agrees_with_the_weight_matrix() {
    fn property(a: (u8, u8, u8), b: (u8, u8, u8)) -> bool {
        ORDERS.map(order).iter().all(|order| {
            let key = |m: &Monomial| -> Vec<i64> {
                order
                    .weight_matrix()
                    .iter()
                    .map(|row| m.powers().map(|(v, e)| row[v] * i64::from(e)).sum())
                    .collect()
            };
            order.compare(&small(a), &small(b)) == key(&small(a)).cmp(&key(&small(b)))
        })
    }
    check(property as fn(_, _) -> _);
}

#[test]
fn descriptions_read_back() {
    for text in ORDERS.iter().chain(&[
        "pot(lex,positions=down)",
        "top(grevlex,shift=[1,x^9*y,z^-3])",
    ]) {
        assert_eq!(order(text).describe(&NAMES, 1), *text);
    }
    assert_eq!(order(" dp "), Order::grevlex(3));
    assert_eq!(order("Dp"), Order::deglex(3));
    assert!(order("matrix([2,2,2],[1,1,0],[1,0,0])").is_equivalent(&Order::grevlex(3), 1));
    assert!(!Order::deglex(3).is_equivalent(&Order::grevlex(3), 1));
    assert!(Order::deglex(2).is_equivalent(&Order::grevlex(2), 1));
}

#[test]
fn oscars_spelling_is_read() {
    for (oscar, ours) in [
        ("lex([z, x, y])", "lex(z,x,y)"),
        ("degrevlex([x])*lex([z, y])", "grevlex(x)*lex(z,y)"),
        ("wdegrevlex([x, y, z], [5, 2, 1])", "wgrevlex(x:5,y:2,z:1)"),
    ] {
        assert!(order(oscar).is_equivalent(&order(ours), 1), "{oscar}");
    }
    assert!(Order::parse("wdeglex([x,y,z],[1,2])", &NAMES).is_err());
}

#[test]
fn bad_orders_are_refused() {
    for (text, cause) in [
        ("tdeg", "differently"),
        ("lex(x,y)", "z 0 times"),
        ("lex(x,y,w)", "`w`"),
        ("wgrevlex(x:0,y:1,z:1)", "positive"),
        ("wgrevlex", "weight"),
        ("matrix([1,1,1],[2,2,2],[0,0,1])", "rank 2"),
        ("matrix([1,0,0],[0,-1,0],[0,1,1])", "column 2"),
        ("matrix([1,0],[0,1])", "2 variables"),
        ("top(lex,up)", "`up`"),
        ("", "unknown"),
    ] {
        let message = Order::parse(text, &NAMES).unwrap_err().to_string();
        assert!(message.contains(cause), "{text}: {message}");
    }
}

#[test]
fn the_papers_indexing_example() {
    let at = |x, y, position| Monomial::new(&[x, y]).with_position(position);
    let listed: Vec<_> = (0..2)
        .flat_map(|x| (0..3).flat_map(move |y| [at(x, y, 0), at(x, y, 1)]))
        .collect();
    assert!(listed.is_sorted_by(|a, b| Order::lex(2).compare(a, b).is_lt()));
    assert!(
        Order::lex(2)
            .pot(Positions::Down)
            .compare(&at(0, 0, 0), &at(5, 5, 1))
            .is_gt()
    );
    let shifted = Order::lex(2)
        .with_shifts(vec![vec![0, 2], vec![0, 0]])
        .unwrap();
    assert!(
        shifted.compare(&at(0, 0, 0), &at(0, 1, 1)).is_gt()
            && shifted.compare(&at(0, 0, 0), &at(0, 2, 1)).is_lt()
    );
}

#[test]
fn chain_variables() {
    let found = ORDERS.map(|text| order(text).chain_variable(1));
    assert_eq!(
        found,
        [
            Some(2),
            None,
            None,
            Some(1),
            None,
            None,
            None,
            Some(1),
            None
        ]
    );
    assert_eq!(
        (
            order("lex").chain_variable(2),
            order("pot(lex)").chain_variable(2)
        ),
        (None, Some(2))
    );
    assert_eq!(
        order("matrix([1,1,0],[1,0,0],[0,0,1])").chain_variable(1),
        Some(2)
    );
}

#[test]
fn the_papers_figure() {
    let leading = [
        [0, 13],
        [1, 11],
        [2, 10],
        [3, 8],
        [4, 5],
        [5, 4],
        [6, 2],
        [7, 0],
    ]
    .map(|e| Monomial::new(&e));
    let staircase = Staircase::new(&Order::lex(2), 1, &leading).unwrap();
    let diamonds = [[1, 12], [3, 9], [4, 6], [4, 7], [6, 3], [7, 1]].map(|e| Monomial::new(&e));
    let others = (0..staircase.border().len()).filter(|&i| !staircase.is_generator(i));
    assert_eq!(
        others
            .map(|i| staircase.border()[i].clone())
            .collect::<Vec<_>>(),
        diamonds
    );
    assert_eq!(staircase.monomials().len(), 53);
    assert!(staircase.is_stable());
    assert!(
        !Staircase::new(&Order::parse("lex(y,x)", &["x", "y"]).unwrap(), 1, &leading)
            .unwrap()
            .is_stable()
    );
    let runs = next_monomials(&staircase, 1, |i| staircase.is_generator(i));
    assert_eq!(
        runs.iter()
            .map(|run| run.multiples().len())
            .collect::<Vec<_>>(),
        [1, 1, 2, 1, 1]
    );
}

#[test]
fn staircases_match_their_definition() {
    fn property(generators: Vec<(u8, u8, u8)>) -> bool {
        let mut leading: Vec<_> = generators.into_iter().map(small).collect();
        leading.extend((0..3).map(|v| Monomial::default().with_exponent(v, 5)));
        let staircase = Staircase::new(&Order::grevlex(3), 1, &leading).unwrap();
        let inside = |m: &Monomial| !leading.iter().any(|generator| generator.divides(m));
        (0..343)
            .map(|n| Monomial::new(&[n % 7, n / 7 % 7, n / 49]))
            .all(|m| {
                let divisors: Vec<bool> = (0..3)
                    .filter_map(|v| m.over(v))
                    .map(|d| inside(&d))
                    .collect();
                match staircase.place(&m) {
                    Some(Place::Inside(i)) => inside(&m) && staircase.monomials()[i] == m,
                    Some(Place::Border(i)) => {
                        !inside(&m)
                            && staircase.border()[i] == m
                            && staircase.is_generator(i) != divisors.contains(&false)
                    }
                    None => !inside(&m) && !divisors.contains(&true) && !divisors.is_empty(),
                }
            })
    }
    check(property as fn(_) -> _);
}

#[test]
fn chains_describe_the_listed_staircase() {
    fn property(generators: Vec<(u8, u8, u8)>, kept: u8, y: u8) -> bool {
        let generators = generators.into_iter().take(usize::from(kept % 8));
        let mut leading: Vec<_> = generators.map(small).collect();
        leading.extend((0..3).map(|v| Monomial::default().with_exponent(v, 2 + v as u32)));
        let order = Order::grevlex(3);
        let y = usize::from(y % 3);
        let staircase = Staircase::new(&order, 1, &leading).unwrap();
        let chains = Chains::new_if(&order, 1, &leading, y, |_, _| true);
        let chains = chains.unwrap().unwrap();
        let ends_in_border =
            |chain| matches!(staircase.place(&chains.end(chain)), Some(Place::Border(_)));
        chains.dimension() == staircase.monomials().len()
            && (0..chains.count()).all(ends_in_border)
            && (0..3).all(|v| chains.dense_rows(v) == staircase.dense_rows(v))
            && chains.border_size() == staircase.border().len()
            && chains.is_stable() == staircase.is_stable()
    }
    check(property as fn(_, _, _) -> _);
}

#[test]
fn extreme_sizes_do_not_overflow() {
    let power = |v, e| Monomial::default().with_exponent(v, e);
    let many: Vec<_> = (0..3000)
        .map(|v| power(v, if v == 7 { 4 } else { 1 }))
        .collect();
    assert_eq!(
        Staircase::new(&Order::grevlex(3000), 1, &many)
            .unwrap()
            .monomials()
            .len(),
        4
    );
    assert_eq!(
        Staircase::dimension_of(1, 1, &[power(0, 5_000_000)]),
        Ok(5_000_000)
    );
    let huge: Vec<_> = (0..100).map(|v| power(v, u32::MAX)).collect();
    assert!(matches!(
        Staircase::dimension_of(100, 1, &huge),
        Err(Error::TooLarge { .. })
    ));
    assert!(
        order("wdeglex(x:2147483647,y:2147483647,z:1)")
            .compare(&Monomial::new(&[u32::MAX; 3]), &huge[0])
            .is_gt()
    );
    assert_eq!(
        Staircase::dimension_of(2, 1, &[power(0, 2)]),
        Err(Error::Infinite {
            variable: 1,
            position: 0
        })
    );
}
