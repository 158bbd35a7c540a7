//! From a basis to its multiplication matrices and back, and the minimal polynomial of a matrix.

use gb_fglm::{Basis, Error, Matrices, Options, Order, Ring, dense_la::Mat, ff::Fp32, text::Hints};

fn main() -> Result<(), Error> {
    let field = Fp32::new(101)?;
    let options = Options::new();
    let basis = Basis::read(
        &field,
        "y^2 - x - 1, x^2 - y",
        &Hints::new()
            .with_variables(["x", "y"])
            .with_order("grevlex"),
    )?;
    let matrices = basis.matrices(&options)?;
    assert_eq!(matrices.syzygies(&Order::grevlex(2), &options)?, basis);

    // Without vectors, the syzygies are the polynomials that vanish on the matrices.
    let rotation = Matrices::new(
        &Ring::new(&field, ["t"])?,
        vec![Mat::from_vec(2, 2, vec![0, 1, 100, 0])],
        None,
    )?;
    let minimal = rotation.syzygies(&Order::lex(1), &options)?;
    print!("{minimal}");
    assert!(minimal.to_string().ends_with("[t^2+1]:\n"));
    Ok(())
}

#[test]
fn it_runs() {
    assert_eq!(main(), Ok(()));
}
