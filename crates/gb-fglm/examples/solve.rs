//! Solves a small system over Q: where the circle x² + y² = 25 meets the hyperbola xy = 12.

use gb_fglm::{Basis, Error, Options, Order, Rationals, text::Hints};

fn main() -> Result<(), Error> {
    // The two equations and their S-polynomial form a grevlex basis, as `std` in Singular would print it.
    let hints = Hints::new()
        .with_variables(["x", "y"])
        .with_order("grevlex");
    let basis = Basis::read(
        &Rationals,
        "x*y - 12, x^2 + y^2 - 25, y^3 + 12*x - 25*y",
        &hints,
    )?;
    let options = Options::new();
    print!("{}", basis.info(&Order::lex(2), &options)?);

    // In the lex basis the first element holds y alone, and the second gives x.
    print!("{}", basis.change_order(&Order::lex(2), &options)?);
    let solutions = basis.solve(&options)?;
    println!("{:?}", solutions.points());
    assert_eq!(
        solutions.points(),
        [[-4, -3], [-3, -4], [3, 4], [4, 3]].map(|point| point.map(Into::into))
    );
    Ok(())
}

#[test]
fn it_runs() {
    assert_eq!(main(), Ok(()));
}
