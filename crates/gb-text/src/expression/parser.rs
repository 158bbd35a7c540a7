//! The expression parser, by recursive descent.
//!
//! ```text
//! sum    = term {("+" | "-") term}
//! term   = factor {("*" | "/" | "//" | nothing) factor}
//! factor = {"+" | "-"} atom [("^" | "**") integer]
//! atom   = number | name | "$." integer | "gen(" integer ")" | "(" sums ")" | "[" sums "]"
//!        | quote sum ["=" sum] quote | "Eq(" sum "," sum ")" | "Poly(" sum "," ring ")" | "O(" sum ")"
//! sums   = sum {"," sum}
//! ```

use std::ops::Range;

use monomial::Monomial;

use super::{
    number, plain,
    shape::{MIXED_SUM, Shape},
    symbols::{Factor, Symbols},
    terms::{Expander, Limit, MAX_RANK, Term, Terms},
};
use crate::{
    cursor::{Cursor, closing_bracket},
    error::Error,
    names::{index_length, is_name_char},
    sink::{Arithmetic, Row, Scalar},
};

/// The deepest nesting of brackets, which bounds the stack.
const MAX_DEPTH: usize = 200;

/// A polynomial or a vector.
pub(crate) struct Value {
    pub terms: Terms,
    pub shape: Shape,
}

impl Value {
    fn polynomial(terms: Terms) -> Self {
        let shape = Shape::Scalar;
        Self { terms, shape }
    }

    fn constant(value: Scalar) -> Self {
        Self::polynomial(vec![(Monomial::default(), value)])
    }
}

/// The term `O(m)` of a power series. It is read as zero, which is right only modulo m.
#[derive(Clone, Debug)]
pub struct Truncation {
    /// The monomial m.
    pub monomial: Monomial,
    /// The entry of a vector that it stands in; `None` if it may affect any.
    pub position: Option<usize>,
    /// Its place in the text.
    pub(crate) at: usize,
}

/// How a factor joins a product.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Operator {
    Times,
    Over,
    Juxtaposed,
}

pub(crate) struct Parser<'a> {
    pub cursor: Cursor<'a>,
    pub symbols: &'a Symbols<'a>,
    pub expander: Expander<'a>,
    pub truncations: Vec<Truncation>,
    field: &'a dyn Arithmetic,
    depth: usize,
}

impl<'a> Parser<'a> {
    pub fn new(cursor: Cursor<'a>, symbols: &'a Symbols<'a>) -> Self {
        let field = symbols.ring.field;
        Self {
            cursor,
            symbols,
            expander: Expander::new(field, cursor.rest().len()),
            truncations: Vec::new(),
            field,
            depth: 0,
        }
    }

    /// Reads the whole of `range` as one polynomial.
    pub fn whole(&mut self, text: &'a str, range: Range<usize>) -> Result<Terms, Error> {
        let start = Cursor::new(&text[..range.end], range.start);
        self.cursor = start;
        let value = self.sum()?;
        self.cursor.skip();
        if self.cursor.peek().is_some() {
            return Err(self.cursor.expected("an operator"));
        }
        if value.shape != Shape::Scalar || !self.truncations.is_empty() {
            return Err(start.error("expected a number, found a vector or a series"));
        }
        Ok(self.expander.collect(value.terms))
    }

    /// Reads the whole of `range` as an element of the field.
    pub fn constant(&mut self, text: &'a str, range: Range<usize>) -> Result<Scalar, Error> {
        let terms = self.whole(text, range.clone())?;
        let not_constant = || Error::at(text, range.start, "expected a number, found a polynomial");
        self.expander.constant(terms).ok_or_else(not_constant)
    }

    /// The same, appended to `row`.
    pub fn push_constant(
        &mut self,
        text: &'a str,
        range: Range<usize>,
        row: &mut dyn Row,
    ) -> Result<(), Error> {
        let digits = &text.as_bytes()[range.clone()];
        if !digits.is_empty() && digits.iter().all(u8::is_ascii_digit) {
            row.push_integer(false, digits);
        } else {
            row.push(false, &self.constant(text, range)?);
        }
        Ok(())
    }

    fn sum(&mut self) -> Result<Value, Error> {
        let mut sum = match self.plain_term() {
            Some(term) => Value::polynomial(vec![term]),
            None => self.term()?,
        };
        loop {
            let mut sign = self.cursor.skipped();
            if !matches!(sign.peek(), Some(b'+' | b'-')) {
                return Ok(sum);
            }
            self.cursor = sign;
            let shape = if let Some(term) = self.plain_term() {
                sum.terms.push(term);
                Shape::Scalar
            } else {
                let term = self.term()?;
                sum.terms.extend(term.terms);
                term.shape
            };
            sum.shape = sum.shape.join(shape).ok_or_else(|| sign.error(MIXED_SUM))?;
        }
    }

    /// A short cut through [`term`](Self::term) for an integer times a monomial.
    fn plain_term(&mut self) -> Option<Term> {
        let bytes = self.cursor.text.as_bytes();
        let coefficient = plain::coefficient(bytes, self.cursor.at, self.symbols.rules)
            .filter(|coefficient| coefficient.denominator.is_empty())?;
        let text = plain::monomial_text(bytes, coefficient.end)?;
        let monomial = plain::monomial(text, self.symbols)?;
        let mut value = match coefficient.numerator {
            [] => Scalar::ONE,
            digits => self.field.integer(digits),
        };
        if coefficient.negative {
            value = self.field.negation(&value);
        }
        self.cursor.at = coefficient.end + text.len();
        Some((monomial, value))
    }

    /// A product, with its sign. The cursor stops right after it.
    pub fn term(&mut self) -> Result<Value, Error> {
        let mut product = self.factor()?;
        let mut previous = Operator::Times;
        while let Some((operator, place)) = self.operator(previous)? {
            let truncations = self.truncations.len();
            let mut factor = self.factor()?;
            let raised = || place.text[place.at..self.cursor.at].contains('^');
            if self.symbols.rules.literal_powers && operator != Operator::Times && raised() {
                return Err(place.error(
                    "Singular raises all of 2x or 2/3 to a power that follows; write * or parentheses",
                ));
            }
            if operator == Operator::Over {
                let exact = self.truncations.len() == truncations;
                factor = self.reciprocal(factor, exact, place)?;
            }

            if factor.shape != Shape::Scalar {
                std::mem::swap(&mut product, &mut factor);
            }
            if factor.shape != Shape::Scalar {
                return Err(place.error("two vectors cannot be multiplied"));
            }
            let terms = self.expander.product(product.terms, &factor.terms);
            product.terms = terms.map_err(|limit| place.error(limit))?;
            previous = operator;
        }
        Ok(product)
    }

    /// Takes the operator before another factor, if one follows, and tells its place.
    fn operator(&mut self, previous: Operator) -> Result<Option<(Operator, Cursor<'a>)>, Error> {
        let mut ahead = self.cursor;
        ahead.peek();
        let end = ahead.at;
        let new_line = ahead.skip();
        let place = ahead;
        let operator = if ahead.eat("*") {
            Operator::Times
        } else if ahead.eat("//") || ahead.eat("/") {
            Operator::Over
        } else if ahead.peek() == Some(b'(') || ahead.at_name() {
            let spaced = ahead.at > end;
            let ends_at_line = new_line && !self.symbols.rules.breaks_products;
            if ends_at_line || spaced && self.symbols.has_products() {
                return Ok(None);
            }
            if previous == Operator::Over && !ahead.at_name() {
                return Err(
                    place.error("this may be in the denominator or not; write * or parentheses")
                );
            }
            Operator::Juxtaposed
        } else {
            return Ok(None);
        };
        self.cursor = ahead;
        Ok(Some((operator, place)))
    }

    fn reciprocal(&self, divisor: Value, exact: bool, place: Cursor<'_>) -> Result<Value, Error> {
        let constant = (self.expander.constant(divisor.terms))
            .filter(|_| exact && divisor.shape == Shape::Scalar)
            .ok_or_else(|| place.error("only division by a constant gives a polynomial"))?;
        let inverse = self.field.inverse(&constant).map(Value::constant);
        inverse.ok_or_else(|| place.error(number::zero_denominator(self.field)))
    }

    fn factor(&mut self) -> Result<Value, Error> {
        let mut negative = false;
        self.cursor.skip();
        while let Some(sign @ (b'+' | b'-')) = self.cursor.peek() {
            if self.cursor.rest().starts_with("--") {
                return Err(self.cursor.error(
                    "`--` may be a comment or a rule between wrapped lines; remove it, or in Macaulay2 set printWidth = 0",
                ));
            }
            negative ^= sign == b'-';
            self.cursor.at += 1;
            self.cursor.skip();
        }

        let start = self.cursor;
        let mut value = self.atom()?;
        if self.eat_power() {
            let exponent = self.exponent()?;
            if value.shape != Shape::Scalar || self.eat_power() {
                return Err(start.error(
                    "a power of a vector or of a power has no agreed meaning; use parentheses",
                ));
            }
            let power = self.expander.power(value.terms, exponent);
            value.terms = power.map_err(|limit| start.error(limit))?;
        }
        if negative {
            self.expander.negate(&mut value.terms);
        }
        Ok(value)
    }

    fn eat_power(&mut self) -> bool {
        self.cursor.eat("^") || self.cursor.eat("**")
    }

    fn exponent(&mut self) -> Result<u64, Error> {
        let brackets = [("(", ")"), ("{", "}")]
            .into_iter()
            .find(|(open, _)| self.cursor.eat(open));
        self.cursor.skip();
        let start = self.cursor;
        let digits = self.cursor.digits();
        if start.rest().starts_with('-') {
            return Err(start.error("a negative exponent gives no polynomial"));
        }
        if digits.is_empty() {
            return Err(start.expected("an exponent"));
        }
        if number::starts(self.cursor.rest()) {
            return Err(start.error("a floating-point exponent gives no polynomial"));
        }
        if let Some((_, close)) = brackets {
            let what = "the end of the exponent, which must be a plain number";
            self.cursor.require(close, what)?;
        }
        digits.parse().map_err(|_| start.error(Limit::Exponent))
    }

    fn atom(&mut self) -> Result<Value, Error> {
        match self.cursor.peek() {
            Some(b'(') => self.nested(")", Self::tuple),
            Some(b'[') => self.nested("]", Self::vector),
            Some(b'"') => self.nested("\"", Self::relation),
            Some(b'\'') => self.nested("'", Self::relation),
            Some(b'$') => self.unnamed(),
            _ if number::starts(self.cursor.rest()) => {
                number::read(&mut self.cursor, self.symbols, &mut self.expander)
                    .map(Value::constant)
            }
            _ if self.cursor.at_name() => self.name(),
            _ => Err(self.cursor.expected("a term")),
        }
    }

    /// Reads `inner` between the bracket at the cursor and `close`.
    fn nested(
        &mut self,
        close: &str,
        inner: fn(&mut Self) -> Result<Value, Error>,
    ) -> Result<Value, Error> {
        if self.depth == MAX_DEPTH {
            return Err(self.cursor.error(format!(
                "brackets are nested deeper than the limit of {MAX_DEPTH}"
            )));
        }
        self.cursor.at += 1;
        self.depth += 1;
        let value = inner(self);
        self.depth -= 1;
        if value.is_ok() && !self.cursor.eat(close) {
            let what = format!("an operator or the closing {close}");
            return Err(self.cursor.skipped().expected(&what));
        }
        value
    }

    /// A sum in parentheses, or a vector of at least two entries.
    fn tuple(&mut self) -> Result<Value, Error> {
        self.entries(true)
    }

    fn vector(&mut self) -> Result<Value, Error> {
        self.entries(false)
    }

    fn entries(&mut self, may_be_sum: bool) -> Result<Value, Error> {
        let start = self.cursor;
        let mut terms = Terms::new();
        for position in 0..MAX_RANK {
            let truncations = self.truncations.len();
            let entry = self.sum()?;
            let last = !self.cursor.eat(",");
            if may_be_sum && last && position == 0 {
                return Ok(entry);
            }
            if entry.shape != Shape::Scalar {
                break;
            }
            for truncation in &mut self.truncations[truncations..] {
                truncation.position = Some(position);
            }
            let place = |(monomial, value): Term| (monomial.with_position(position), value);
            terms.extend(entry.terms.into_iter().map(place));
            if last {
                let shape = Shape::Listed(position + 1);
                return Ok(Value { terms, shape });
            }
        }
        let message = format!("a vector holds polynomials, at most {MAX_RANK} of them");
        Err(Error::at(start.text, start.at - 1, message))
    }

    /// A sum, or the difference of the sides of an equation.
    fn relation(&mut self) -> Result<Value, Error> {
        let left = self.sum()?;
        if self.cursor.eat("==") || self.cursor.eat("=") {
            return self.minus_sum(left);
        }
        Ok(left)
    }

    /// The arguments of sympy's `Eq`.
    fn sides(&mut self) -> Result<Value, Error> {
        let left = self.sum()?;
        self.cursor.require(",", "an operator or a comma")?;
        self.minus_sum(left)
    }

    fn minus_sum(&mut self, mut left: Value) -> Result<Value, Error> {
        let start = self.cursor;
        let mut right = self.sum()?;
        left.shape = (left.shape.join(right.shape)).ok_or_else(|| start.error(MIXED_SUM))?;
        self.expander.negate(&mut right.terms);
        left.terms.extend(right.terms);
        Ok(left)
    }

    /// The arguments of sympy's `Poly`. Those after the first name its ring, which the dialect has read.
    fn poly(&mut self) -> Result<Value, Error> {
        let open = self.cursor.at - 1;
        let value = self.sum()?;
        let close = closing_bracket(&self.cursor.text[open..]);
        if let Some(close) = close.filter(|_| self.cursor.eat(",")) {
            self.cursor.at = self.cursor.at.max(open + close);
        }
        Ok(value)
    }

    /// The argument of `O`.
    fn truncation(&mut self) -> Result<Value, Error> {
        let start = self.cursor;
        let value = self.sum()?;
        match (&value.terms[..], value.shape) {
            ([(monomial, coefficient)], Shape::Scalar) if self.field.is_one(coefficient) => {
                self.truncations.push(Truncation {
                    monomial: monomial.clone(),
                    position: None,
                    at: start.at - "O(".len(),
                });
                Ok(Value::polynomial(Terms::new()))
            }
            _ => Err(start.error("the precision of a series is a monomial, as in O(x^8)")),
        }
    }

    /// Magma's `$.1`.
    fn unnamed(&mut self) -> Result<Value, Error> {
        let start = self.cursor;
        if !self.cursor.eat("$.") {
            return Err(start.expected("a term"));
        }
        let digits = self.cursor.digits();
        let variable = (digits.parse().ok())
            .and_then(|number| self.symbols.unnamed(number))
            .ok_or_else(|| start.error(self.symbols.unknown(&format!("$.{digits}"))))?;
        let term = (Monomial::default().times(variable), Scalar::ONE);
        Ok(Value::polynomial(vec![term]))
    }

    fn name(&mut self) -> Result<Value, Error> {
        let start = self.cursor;
        let mut name = self.cursor.run(is_name_char);
        let call = self.cursor;
        let stem_length = name.len();
        while let Some(length) = index_length(self.cursor.rest().as_bytes()) {
            name += &self.cursor.rest()[..length];
            self.cursor.at += length;
        }
        if let Some(term) = self.symbols.lookup(&name) {
            return Ok(Value::polynomial(vec![term]));
        }

        if call.rest().starts_with('(') {
            let arguments = match &name[..stem_length] {
                "Eq" => Some(Self::sides as fn(&mut Self) -> _),
                "Poly" => Some(Self::poly as _),
                "O" => Some(Self::truncation as _),
                _ => None,
            };
            if let Some(arguments) = arguments {
                self.cursor = call;
                return self.nested(")", arguments);
            }
        }
        if let Some(position) = unit_vector(&name) {
            return Ok(Value {
                terms: vec![(Monomial::unit(position - 1), Scalar::ONE)],
                shape: Shape::Open(position),
            });
        }

        let unbroken = start.rest().starts_with(&*name);
        let factors = self.symbols.short_form(&name).or_else(|| {
            // The other factors are left in the text, so that an exponent raises only the last.
            let first = self.symbols.first_glued(&name).filter(|_| unbroken)?;
            self.cursor.at = start.at + first.length;
            Some(vec![first])
        });
        let factors = factors.ok_or_else(|| start.error(self.symbols.unknown(&name)))?;
        let product = self.product_of(&factors).map(Value::polynomial);
        product.map_err(|limit| start.error(limit))
    }

    fn product_of(&mut self, factors: &[Factor<'_>]) -> Result<Terms, Limit> {
        let mut product = vec![(Monomial::default(), Scalar::ONE)];
        for factor in factors {
            let base = self.symbols.lookup(factor.name).into_iter().collect();
            let power = self.expander.power(base, factor.exponent)?;
            product = self.expander.product(product, &power)?;
        }
        Ok(product)
    }
}

/// The position, from 1, in Singular's `gen(2)`.
fn unit_vector(name: &str) -> Option<usize> {
    let position = name.strip_prefix("gen(")?.strip_suffix(')')?.parse().ok()?;
    (1..=MAX_RANK).contains(&position).then_some(position)
}
