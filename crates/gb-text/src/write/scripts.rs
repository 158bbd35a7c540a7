//! The declarations that other systems need before a list.

use monomial::{Order, Positions};

use super::{
    listing::{Format, Frame, Listing},
    spelling::{Names, reserved},
};

/// A listing, and its names in one system.
pub(super) struct Script<'a> {
    pub listing: &'a Listing<'a>,
    pub names: &'a Names,
    pub format: Format,
}

impl Script<'_> {
    /// A name for the field, the ring or the list that neither a variable nor the system has.
    fn fresh(&self, letter: char) -> String {
        let mut name = letter.to_string();
        let is_taken = |name: &String| {
            let mut reserved = reserved(self.format).split_whitespace();
            self.names.variables.contains(name)
                || *name == self.names.generator
                || reserved.any(|word| word == name)
        };
        while is_taken(&name) {
            name.push(letter);
        }
        name
    }

    fn variables(&self) -> String {
        self.names.variables.join(",")
    }

    fn is_module(&self) -> bool {
        self.listing.rank != 1
    }

    fn minimal_polynomial(&self) -> Option<String> {
        let extension = self.listing.ring.extension.as_ref()?;
        Some(extension.polynomial(&self.names.generator))
    }

    /// The name of Q, or of the prime field.
    fn prime_field(&self, rationals: &str, finite: impl Fn(&str) -> String) -> String {
        match self.listing.ring.bits {
            0 => rationals.into(),
            _ => finite(&self.listing.ring.characteristic),
        }
    }

    /// The one of the system's names for lex, deglex and grevlex that is the order on terms.
    fn order_name(&self, names: [&str; 3]) -> Option<String> {
        let kinds = [Order::lex, Order::deglex, Order::grevlex];
        let count = self.names.variables.len();
        let is_it = |kind: &fn(usize) -> Order| self.listing.order.is_equivalent(&kind(count), 1);
        kinds.iter().position(is_it).map(|i| names[i].into())
    }

    /// Comments with a module's rank and order, of which a system can declare only a part.
    fn comments(&self, mark: &str) -> String {
        let rank = self.listing.rank;
        if !self.is_module() {
            return String::new();
        }
        let order = self.listing.order.describe(&self.names.variables, rank);
        format!("{mark} module rank: {rank}\n{mark} module order: {order}\n")
    }

    /// The order on terms with the word for its positions, `up` or `down`, before or after it.
    fn with_positions(&self, terms: &str, up: &str, down: &str, separator: &str) -> String {
        let order = self.listing.order;
        let positions = if order.positions() == Positions::Down {
            down
        } else {
            up
        };
        if order.is_position_first() {
            format!("{positions}{separator}{terms}")
        } else {
            format!("{terms}{separator}{positions}")
        }
    }

    fn weights(&self) -> Vec<Vec<i128>> {
        let rows = self.listing.order.weight_matrix().into_iter();
        rows.map(|row| row.into_iter().map(i128::from).collect())
            .collect()
    }

    pub fn singular(&self) -> Frame {
        let prime = &self.listing.ring.characteristic;
        let matrix = || format!("M({})", joined(&self.weights().concat()));
        let terms = self.order_name(["lp", "Dp", "dp"]).unwrap_or_else(matrix);
        let orderings = self.with_positions(&terms, "C", "c", ",");
        let (field, minimal) = match self.minimal_polynomial() {
            Some(f) => (
                format!("({prime},{})", self.names.generator),
                format!("minpoly = {f};\n"),
            ),
            None => (prime.clone(), String::new()),
        };

        let list = self.fresh('G');
        let kind = if self.is_module() { "module" } else { "ideal" };
        let zero = if self.listing.elements.count() == 0 {
            "0"
        } else {
            ""
        };
        let mut after = String::from(";\n");
        // Singular has no shifted orders, so there the list is not a standard basis.
        if self.listing.order.shifts().is_empty() {
            after += &format!("attrib({list},\"isSB\",1);\n");
        }
        let before = format!(
            "{}ring {} = {field},({}),({orderings});\n{minimal}{kind} {list} =\n{zero}",
            self.comments("//"),
            self.fresh('R'),
            self.variables()
        );
        Frame { before, after }
    }

    pub fn magma(&self) -> Frame {
        let terms = match self.order_name(["lex", "glex", "grevlex"]) {
            Some(name) => format!("\"{name}\""),
            None => format!(
                "\"weight\", [{}]",
                joined(&non_negative(self.weights()).concat())
            ),
        };
        let mut before = self.comments("//");
        let mut field = self.prime_field("RationalField()", |p| format!("GF({p})"));
        if let Some(extension) = &self.listing.ring.extension {
            let name = self.fresh('K');
            let generator = &self.names.generator;
            let f = extension.coefficients.join(",");
            before +=
                &format!("{name}<{generator}> := ext<{field} | Polynomial({field}, [{f}])>;\n");
            field = name;
        }

        let ring = self.fresh('R');
        let count = self.names.variables.len();
        let (open, close) = if self.is_module() {
            (format!("[Vector({ring}, v) : v in ["), "]]")
        } else {
            (format!("[{ring} |"), "]")
        };
        before += &format!(
            "{ring}<{}> := PolynomialRing({field}, {count}, {terms});\n{} := {open}\n",
            self.variables(),
            self.fresh('G')
        );
        let after = format!("\n{close};\n");
        Frame { before, after }
    }

    /// The elements are strings, which Sage reads far faster than it runs their arithmetic through its preparser.
    pub fn sage(&self) -> Frame {
        let matrix = || format!("M({})", joined(&self.weights().concat()));
        let terms = self
            .order_name(["lex", "deglex", "degrevlex"])
            .unwrap_or_else(matrix);
        let mut before = self.comments("#");
        let mut field = self.prime_field("QQ", |p| format!("GF({p})"));
        if let Some(extension) = &self.listing.ring.extension {
            let name = self.fresh('K');
            let generator = &self.names.generator;
            let prime = &self.listing.ring.characteristic;
            let degree = extension.coefficients.len() - 1;
            let f = extension.polynomial(generator);
            let modulus = format!("PolynomialRing({field}, \"{generator}\")(\"{f}\")");
            before += &format!("{name}.<{generator}> = GF({prime}^{degree}, modulus={modulus})\n");
            field = name;
        }

        let ring = self.fresh('R');
        let count = self.names.variables.len();
        let each = if self.is_module() {
            format!("vector({ring}, [{ring}(e) for e in s])")
        } else {
            format!("{ring}(s)")
        };
        before += &format!(
            "{ring}.<{}> = PolynomialRing({field}, {count}, order=\"{terms}\")\n{} = [{each} for s in [\n",
            self.variables(),
            self.fresh('G')
        );
        let after = "\n]]\n".into();
        Frame { before, after }
    }

    pub fn macaulay2(&self) -> Frame {
        let named = self.order_name(["Lex", "GLex", "GRevLex"]);
        let mut order = named.clone().unwrap_or_else(|| {
            let row = |row: &Vec<i128>| format!("Weights => {{{}}}", joined(row));
            self.weights()
                .iter()
                .map(row)
                .collect::<Vec<_>>()
                .join(", ")
        });
        if self.is_module() {
            order = self.with_positions(&order, "Position => Up", "Position => Down", ", ");
        }
        if self.is_module() || named.is_none() {
            order = format!("{{{order}}}");
        }
        let mut before = self.comments("--");
        let mut field = self.prime_field("QQ", |p| format!("ZZ/{p}"));
        if let Some(f) = self.minimal_polynomial() {
            let name = self.fresh('K');
            before += &format!(
                "{name} = toField({field}[{}]/({f}));\n",
                self.names.generator
            );
            field = name;
        }

        // Naming the ring keeps a constant from being taken as an integer.
        let ring = self.fresh('R');
        let (open, close) = if self.is_module() {
            (format!("transpose matrix({ring}, toList \\ {{"), "})")
        } else {
            (format!("ideal matrix({ring}, {{{{"), "}})")
        };
        before += &format!(
            "{ring} = {field}[{}, MonomialOrder => {order}];\n{} = {open}\n",
            self.variables(),
            self.fresh('G')
        );
        let after = format!("\n{close};\n");
        Frame { before, after }
    }
}

fn joined(weights: &[i128]) -> String {
    let texts: Vec<String> = weights.iter().map(i128::to_string).collect();
    texts.join(",")
}

/// The same order without negative weights, as Magma requires. A negative entry has a positive one above it, and adding
/// an earlier row to a later one changes no comparison.
fn non_negative(mut rows: Vec<Vec<i128>>) -> Vec<Vec<i128>> {
    for i in 1..rows.len() {
        let (earlier, later) = rows.split_at_mut(i);
        let row = &mut later[0];
        for j in 0..row.len() {
            let Some(above) = earlier.iter().find(|above| row[j] < 0 && above[j] > 0) else {
                continue;
            };
            let times = (above[j] - 1 - row[j]) / above[j];
            for (entry, weight) in row.iter_mut().zip(above) {
                *entry = entry.saturating_add(weight.saturating_mul(times));
            }
        }
    }
    rows
}
