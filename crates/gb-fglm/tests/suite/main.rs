//! The tests of `gb-fglm`, in one program so that each field's code is compiled once.

mod applications;
mod chains;
mod equations;
mod instances;
mod rationals;
mod reading;
mod real;
mod resuming;
mod routes;
mod targets;
mod verification;
mod writing;

use gb_fglm::{Algorithm, Basis, Domain, Options, text::Hints};
use quickcheck::{Gen, QuickCheck};

const ALGORITHMS: [Algorithm; 4] = [
    Algorithm::Classical,
    Algorithm::Auto,
    Algorithm::Structured,
    Algorithm::Doubling,
];

fn each_algorithm() -> [Options; 4] {
    ALGORITHMS.map(|algorithm| Options::new().with_algorithm(algorithm))
}

/// Checks a property on seeded cases.
fn check(tests: u64, property: fn(u64)) {
    QuickCheck::new()
        .rng(Gen::from_size_and_seed(100, 1))
        .tests(tests)
        .quickcheck(property);
}

fn read<K: Domain>(field: &K, variables: &str, order: &str, list: &str) -> Basis<K> {
    Basis::read(
        field,
        list,
        &Hints::new()
            .with_variables(variables.split(','))
            .with_order(order),
    )
    .unwrap()
}

/// The elements of a basis, on one line.
fn body(basis: &impl ToString) -> String {
    basis
        .to_string()
        .lines()
        .filter(|line| !line.starts_with('#'))
        .collect()
}
