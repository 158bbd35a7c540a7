use super::{Block, Kind, Order, Positions, Terms};

fn list<T>(
    items: impl IntoIterator<Item = T>,
    separator: &str,
    show: impl FnMut(T) -> String,
) -> String {
    items
        .into_iter()
        .map(show)
        .collect::<Vec<_>>()
        .join(separator)
}

impl Order {
    /// The text that [`Order::parse`] reads back with the same names. Above rank 1 it always says `top` or `pot`.
    ///
    /// # Panics
    /// If there are fewer names than variables.
    pub fn describe(&self, names: &[impl AsRef<str>], rank: usize) -> String {
        let name = |variable: usize| names[variable].as_ref().to_owned();
        let block = |Block { kind, variables }: &Block| {
            let kind = match kind {
                Kind::Lex => "lex",
                Kind::Deglex => "deglex",
                Kind::Grevlex => "grevlex",
            };
            if variables.iter().any(|&(_, weight)| weight != 1) {
                format!(
                    "w{kind}({})",
                    list(variables, ",", |&(v, weight)| format!(
                        "{}:{weight}",
                        name(v)
                    ))
                )
            } else if variables.iter().map(|&(v, _)| v).eq(0..self.variables) {
                kind.to_owned()
            } else {
                format!("{kind}({})", list(variables, ",", |&(v, _)| name(v)))
            }
        };
        let terms = match &*self.terms {
            Terms::Blocks { blocks, .. } => list(blocks, "*", block),
            Terms::Matrix(rows) => {
                format!(
                    "matrix({})",
                    list(rows, ",", |r| format!("[{}]", list(r, ",", i32::to_string)))
                )
            }
        };
        let shift = |exponents: &Vec<i32>| {
            let factors = exponents.iter().enumerate().filter(|&(_, &e)| e != 0);
            let text = list(factors, "*", |(v, &e)| {
                if e == 1 {
                    name(v)
                } else {
                    format!("{}^{e}", name(v))
                }
            });
            if text.is_empty() {
                "1".to_owned()
            } else {
                text
            }
        };
        let mut options = String::new();
        if self.positions == Positions::Down {
            options += ",positions=down";
        }
        if !self.shifts.is_empty() {
            options += &format!(",shift=[{}]", list(&self.shifts, ",", shift));
        }
        match self.position_first {
            true => format!("pot({terms}{options})"),
            false if rank == 1 && options.is_empty() => terms,
            false => format!("top({terms}{options})"),
        }
    }
}
