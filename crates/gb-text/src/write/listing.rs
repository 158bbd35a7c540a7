//! What a writer is given.

use monomial::{Monomial, Order};

/// A way to write a list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// msolve's output, with keys for extension fields and modules.
    Native,
    /// msolve's input.
    Ms,
    /// A Singular script.
    Singular,
    /// A Magma script.
    Magma,
    /// A Sage script.
    Sage,
    /// A Macaulay2 script.
    Macaulay2,
    /// JSON with the elements as strings.
    Json,
}

/// A ring as text.
pub struct RingText<'a> {
    /// The characteristic, in decimal.
    pub characteristic: String,
    /// Its number of binary digits; 0 for Q.
    pub bits: usize,
    /// The names of the variables.
    pub variables: &'a [String],
    /// What defines an extension field.
    pub extension: Option<Extension<'a>>,
}

/// An extension of a prime field.
pub struct Extension<'a> {
    /// The name of the generator.
    pub generator: &'a str,
    /// The monic minimal polynomial, constant term first, in decimal.
    pub coefficients: Vec<String>,
}

impl Extension<'_> {
    /// The minimal polynomial in `generator`, by decreasing powers.
    pub fn polynomial(&self, generator: &str) -> String {
        let term = |(power, coefficient): (usize, &String)| {
            let monomial = match power {
                0 => return coefficient.clone(),
                1 => generator.to_owned(),
                _ => format!("{generator}^{power}"),
            };
            match coefficient.as_str() {
                "1" => monomial,
                _ => format!("{coefficient}*{monomial}"),
            }
        };
        let all = self.coefficients.iter().enumerate().rev();
        let terms: Vec<String> = all.filter(|(_, c)| *c != "0").map(term).collect();
        terms.join("+")
    }
}

/// Elements over the caller's field.
pub trait Elements {
    /// How many there are.
    fn count(&self) -> usize;
    /// The places in the support of an element's terms, as they are to be written.
    fn indices(&self, element: usize) -> &[u32];
    /// Appends the coefficient of one of those terms, as `5`, `-3/4` or `(2*a+1)`.
    fn print(&self, element: usize, term: usize, generator: &str, out: &mut String);
}

/// A basis to be written.
pub struct Listing<'a> {
    /// Its ring.
    pub ring: RingText<'a>,
    /// The rank of its free module.
    pub rank: usize,
    /// Its order.
    pub order: &'a Order,
    /// What the native header calls it.
    pub title: &'a str,
    /// Whether its leading monomials increase.
    pub sorted: bool,
    /// Its monomials.
    pub support: &'a [Monomial],
    /// Its elements.
    pub elements: &'a dyn Elements,
}

/// What a format puts around the elements.
pub(super) struct Frame {
    pub before: String,
    pub after: String,
}
