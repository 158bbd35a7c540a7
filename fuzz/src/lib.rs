//! What the parsers must do on any bytes: not panic, and read back what they accepted.

#[path = "../../crates/gb-text/tests/suite/field.rs"]
mod residues;

use gb_fglm::{
    Basis, Context, Domain, Matrices, Options, Order, Points, Polynomials, Rationals, Ring, System,
    ff::Fp32,
    text::{Format, Hints},
};
use gb_text::{Content, Document};
use residues::{Inline, Residues};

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
    read(
        &field(),
        bytes,
        &hints.clone().with_variables(["x_1", "x_2", "y"]),
    );
    if let Some(basis) =
        read(&field(), bytes, &hints).or_else(|| read(&field(), bytes, &Hints::new()))
    {
        _ = basis.change_order(&Order::lex(basis.order().variable_count()), &small());
    }
}

/// Reads equations with their own names and decimals, and elements modulo a basis.
pub fn equations(bytes: &[u8]) {
    _ = System::read(&Rationals, bytes, &Hints::new().with_real(true));

    let ring = Ring::new(&field(), ["x", "y"]).unwrap();
    let modulus = Polynomials::read(&ring, 1, "[x^3, y^3]").unwrap();
    _ = Polynomials::read_modulo(&Basis::new(modulus, &Order::lex(2)).unwrap(), bytes);

    same_in_pieces(bytes);
}

/// The list and any error are the same on one thread and on several.
fn same_in_pieces(bytes: &[u8]) -> Option<()> {
    let document = Document::new(bytes, Content::System, &Default::default()).ok()?;
    let variables = &document.variables(None).ok()?;
    let ring = gb_text::Ring {
        field: &Residues,
        variables,
        generator: None,
    };
    let read_on = |threads| {
        let list = document
            .list(ring, &Inline(threads))
            .map_err(|error| error.to_string())?;
        let terms = |element: gb_text::Element| {
            let monomials = element
                .indices
                .iter()
                .map(|&index| format!("{:?}", list.support[index as usize]));
            let mut terms: Vec<_> = monomials
                .zip(residues::residues(element.coefficients))
                .collect();
            terms.sort();
            terms
        };
        Ok::<Vec<_>, String>(list.elements.into_iter().map(terms).collect())
    };
    assert_eq!(read_on(1), read_on(5));
    Some(())
}

/// Reads a table of points, or matrices as JSON.
pub fn tables(bytes: &[u8]) {
    _ = Points::read(&field(), bytes, &Hints::new().with_variables(["y", "x"]));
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
