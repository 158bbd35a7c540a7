//! Relations modulo an ideal: a rational approximation of exp(x), one of a series in two variables, and an annihilator.

use gb_fglm::{Basis, Error, Options, Order, Polynomials, Rationals, text::Hints};

/// The relations among `elements` modulo `modulus`, for top(grevlex), one a line.
fn relations(variables: &[&str], modulus: &str, elements: &str) -> Result<Vec<String>, Error> {
    let modulus = Basis::read(
        &Rationals,
        modulus,
        &Hints::new()
            .with_variables(variables.iter().copied())
            .with_order("grevlex"),
    )?;
    let elements = Polynomials::read(modulus.ring(), 1, elements)?;
    let basis = modulus.relations(&elements, &Order::grevlex(variables.len()), &Options::new())?;
    println!("{basis}");
    Ok(basis
        .to_string()
        .lines()
        .filter(|line| !line.starts_with('#'))
        .map(String::from)
        .collect())
}

fn main() -> Result<(), Error> {
    // A relation (p, q) among -1 and f says p = q·f modulo x^5. The least one is the [2/2] Padé approximant p/q.
    let pade = relations(&["x"], "x^5", "-1, 1 + x + x^2/2 + x^3/6 + x^4/24")?;
    assert_eq!(pade[0], "[[x^2+6*x+12,x^2-6*x+12],");

    // Modulo a product of linear factors it is rational interpolation (M-Padé): f takes the values 1/x at 1, 2 and 3.
    assert_eq!(
        relations(&["x"], "(x-1)*(x-2)*(x-3)", "-1, (x^2 - 6*x + 11)/6")?[0],
        "[[1,x],"
    );

    // The same in two variables recovers 1/(1 - x - y) from its terms below x^3 and y^3.
    let series = "-1, 1 + x + y + (x+y)^2 + (x+y)^3 + (x+y)^4";
    assert_eq!(
        relations(&["x", "y"], "x^3, y^3", series)?[0],
        "[[-1,x+y-1],"
    );

    // The relations of one element f are the ideal quotient I : f.
    assert_eq!(relations(&["x", "y"], "x^2, y^3", "x*y")?, ["[x,", "y^2]:"]);
    Ok(())
}

#[test]
fn it_runs() {
    assert_eq!(main(), Ok(()));
}
