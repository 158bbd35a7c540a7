//! The flags that say what the input does not.

use clap::Args;
use gb_fglm::text::Hints;

#[derive(Args)]
#[command(next_help_heading = "What the input does not say itself")]
pub struct Input {
    /// The variables, largest first; ranges such as x1..x9 or x(1..9) are written out. In a table, the columns to read
    #[arg(long, global = true, value_name = "x,y,z")]
    vars: Option<String>,
    /// The characteristic: 0, 65521, 2^64-2^32+1, 0x…, goldilocks, babybear, koalabear, mersenne31, bn254, bls12-381
    #[arg(long = "char", global = true, value_name = "P")]
    characteristic: Option<String>,
    /// The minimal polynomial of an extension field, such as a^2+1
    #[arg(long, global = true, value_name = "POLYNOMIAL")]
    minpoly: Option<String>,
    /// The order for which the input is a Gröbner basis
    #[arg(long, global = true, value_name = "ORDER")]
    from: Option<String>,
    /// The variables are Boolean: the characteristic is 2, and x^2 + x is added for each
    #[arg(long, global = true)]
    boolean: bool,
}

impl Input {
    pub fn hints(&self) -> Hints {
        let mut hints = Hints::new().with_boolean(self.boolean);
        if let Some(list) = &self.vars {
            hints = hints.with_variables(names(list));
        }
        if let Some(characteristic) = &self.characteristic {
            hints = hints.with_characteristic(characteristic);
        }
        if let Some(polynomial) = &self.minpoly {
            hints = hints.with_minimal_polynomial(polynomial);
        }
        if let Some(order) = &self.from {
            hints = hints.with_order(order);
        }
        hints
    }
}

/// Splits at the commas outside indices, as in `x,y[1,2]`, and drops all spaces.
fn names(list: &str) -> Vec<String> {
    let mut in_index = false;
    let names = list.split(|c| {
        in_index = matches!(c, '(' | '[') || in_index && !matches!(c, ')' | ']');
        c == ',' && !in_index
    });
    names
        .map(|name| name.split_whitespace().collect())
        .collect()
}

#[test]
fn a_comma_in_an_index_separates_no_names() {
    assert_eq!(names("x, y[1, 2],z(3)(4,5)"), ["x", "y[1,2]", "z(3)(4,5)"]);
}
