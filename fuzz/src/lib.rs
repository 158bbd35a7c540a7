//! What the parsers must do on any bytes: not panic, and read back what they accepted.

use gb_fglm::{
    Basis, Context, Domain, Matrices, Options, Order, Points, Rationals,
    ff::Fp32,
    text::{Format, Hints},
};

fn field() -> Fp32 {
    Fp32::new(32003).unwrap()
}

fn small() -> Options {
    Options::new().with_context(Context::new().with_threads(1).with_memory_limit(200_000))
}

/// Reads a basis with and without hints, writes it, reads it again, and converts it if it is small.
pub fn basis(bytes: &[u8]) {
    fn read<K: Domain>(field: &K, bytes: &[u8], hints: &Hints) -> Option<Basis<K>> {
        let basis = Basis::read(field, bytes, hints)
            .ok()
            .filter(|basis| basis.elements().rank() < 100)?;
        let mut text = Vec::new();
        basis.write(&mut text, Format::Native).unwrap();
        assert!(Basis::read(field, text, &Hints::new()).unwrap() == basis);
        Some(basis)
    }
    let hints = Hints::new()
        .with_variables(["x", "y", "z"])
        .with_order("grevlex");
    read(&Rationals, bytes, &hints);
    if let Some(basis) =
        read(&field(), bytes, &hints).or_else(|| read(&field(), bytes, &Hints::new()))
    {
        _ = basis.change_order(&Order::lex(basis.order().variable_count()), &small());
    }
}

/// Reads a table of points, or matrices as JSON.
pub fn tables(bytes: &[u8]) {
    if let Ok(points) = Points::read(&field(), bytes, &Hints::new()) {
        _ = points.vanishing_ideal(&Order::lex(points.ring().variables().len()), &small());
    }
    if let Ok(matrices) = Matrices::read(&field(), bytes, &Hints::new()) {
        _ = matrices.syzygies(&Order::lex(matrices.matrices().len()), &small());
    }
}

/// Reads an order, and its own description.
pub fn order(text: &str) {
    let names = ["x", "y", "z(1)"];
    if let Ok(order) = Order::parse(text, &names) {
        assert!(
            Order::parse(&order.describe(&names, 2), &names)
                .unwrap()
                .is_equivalent(&order, 2)
        );
    }
}
