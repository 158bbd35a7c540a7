//! The expression parser.
//!
//! ```text
//! sum    = term {("+" | "-") term}
//! term   = factor {("*" | "/" | "//" | nothing) factor}
//! factor = {"+" | "-"} atom [("^" | "**") integer]
//! atom   = integer | name | "gen(" integer ")" | "(" sum {"," sum} ")" | "[" sum {"," sum} "]" | '"' sum '"'
//! ```

use std::{cell::OnceCell, ops::Range};

use monomial::Monomial;
use rustc_hash::FxHashMap;

use super::{
    cursor::{Cursor, brief, error_at},
    expansion::{Expander, Terms, exponent_limit},
};
use crate::{
    Domain, Error,
    names::{index_length, is_name_char},
    polynomials::MAX_RANK,
};

const MAX_DEPTH: usize = 200;

enum Operator {
    Power,
    Product,
}

/// A polynomial or a vector.
pub(super) struct Value<V> {
    pub terms: Terms<V>,
    pub shape: Shape,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Shape {
    Scalar,
    /// A vector written with this many entries.
    Listed(usize),
    /// A vector whose last position in use is this one, counted from 1.
    Open(usize),
}

impl Shape {
    pub(super) fn length(self) -> Option<usize> {
        if let Self::Listed(length) | Self::Open(length) = self {
            Some(length)
        } else {
            None
        }
    }

    /// The shape of a sum; `None` if its parts do not match.
    pub(super) fn join(self, other: Self) -> Option<Self> {
        match (self, other) {
            _ if self == other => Some(self),
            (Self::Open(a), Self::Open(b)) => Some(Self::Open(a.max(b))),
            _ => None,
        }
    }
}

pub(super) struct Parser<'a, K: Domain> {
    pub cursor: Cursor<'a>,
    pub field: &'a K,
    /// Whether a line may break between two factors, as in Mathematica.
    pub breaks_products: bool,
    /// Whether a space ends an element, as in Macaulay2's matrices.
    pub spaces_separate: bool,
    /// Whether `2x^2` may mean (2x)², as in a Singular script.
    pub literal_powers: bool,
    names: &'a [String],
    variables: FxHashMap<&'a str, usize>,
    generator: Option<(&'a str, K::Value)>,
    expander: Expander<'a, K>,
    /// The list, and whether it holds `^` and `*`. Singular's short form `3x2y` is read only where there is no `^`, and
    /// a product with spaces only where there is no `*`; elsewhere they are more likely mistakes.
    body: &'a str,
    operators: OnceCell<[bool; 2]>,
    depth: usize,
}

impl<'a, K: Domain> Parser<'a, K> {
    pub(super) fn new(
        cursor: Cursor<'a>,
        field: &'a K,
        names: &'a [String],
        generator: &'a str,
    ) -> Self {
        Self {
            field,
            names,
            breaks_products: false,
            spaces_separate: false,
            literal_powers: false,
            variables: names.iter().map(String::as_str).zip(0..).collect(),
            generator: field.extension().map(|(value, _)| (generator, value)),
            expander: Expander::new(field, cursor.rest().len()),
            body: cursor.rest(),
            operators: OnceCell::new(),
            depth: 0,
            cursor,
        }
    }

    /// Reads the whole of `range`, in a text that starts as this parser's does, as one polynomial. `short` allows
    /// Singular's short form.
    pub(super) fn whole(
        &mut self,
        text: &'a str,
        range: Range<usize>,
        short: bool,
    ) -> Result<Terms<K::Value>, Error> {
        (self.cursor, self.depth) = (Cursor::new(&text[..range.end], range.start), 0);
        // A space inside one cell or flag is never a product.
        self.operators = OnceCell::from([!short, true]);
        let value = self.sum()?;
        self.cursor.skip();
        match (self.cursor.peek(), value.shape) {
            (Some(_), _) => Err(self.cursor.expected("an operator")),
            (None, Shape::Scalar) => Ok(self.expander.collect(value.terms)),
            (None, _) => Err(error_at(
                text,
                range.start,
                "expected a number, found a vector",
            )),
        }
    }

    /// Reads the whole of `range` as an element of the field.
    pub(super) fn constant(
        &mut self,
        text: &'a str,
        range: Range<usize>,
    ) -> Result<K::Value, Error> {
        let digits = &text.as_bytes()[range.clone()];
        if !digits.is_empty() && digits.iter().all(u8::is_ascii_digit) {
            return Ok(self.field.decimal(digits));
        }
        let terms = self.whole(text, range.clone(), false)?;
        self.as_constant(terms)
            .ok_or_else(|| error_at(text, range.start, "expected a number, found a polynomial"))
    }

    fn as_constant(&self, terms: Terms<K::Value>) -> Option<K::Value> {
        let mut terms = if terms.len() == 1 {
            terms
        } else {
            self.expander.collect(terms)
        };
        let (monomial, value) = terms
            .pop()
            .unwrap_or_else(|| (Monomial::default(), self.field.small(0)));
        (terms.is_empty() && monomial.degree() == 0).then_some(value)
    }

    fn sum(&mut self) -> Result<Value<K::Value>, Error> {
        let mut sum = self.term()?;
        loop {
            let mut ahead = self.cursor;
            ahead.skip();
            if !matches!(ahead.peek(), Some(b'+' | b'-')) {
                return Ok(sum);
            }
            let term = self.term()?;
            sum.shape = sum.shape.join(term.shape).ok_or_else(|| {
                ahead.error("this adds a vector to a polynomial or to a vector of another length")
            })?;
            sum.terms.extend(term.terms);
        }
    }

    /// A product, with its sign. The cursor stops right after it.
    pub(super) fn term(&mut self) -> Result<Value<K::Value>, Error> {
        let (mut product, mut divided) = (self.factor()?, false);
        loop {
            let mut ahead = self.cursor;
            let new_line = ahead.skip();
            let (operator, spaced) = (
                ahead,
                self.cursor.peek().is_some() && ahead.at > self.cursor.at,
            );
            let divides = match ahead.peek() {
                Some(b'*') => !ahead.eat("*"),
                Some(b'/') => ahead.eat("//") || ahead.eat("/"),
                Some(next) if next == b'(' || ahead.at_name() => {
                    if new_line && !self.breaks_products
                        || spaced && (self.spaces_separate || self.has(Operator::Product))
                    {
                        return Ok(product);
                    }
                    if divided && !ahead.at_name() {
                        return Err(ahead.error(
                            "this may be in the denominator or not; write * or parentheses",
                        ));
                    }
                    false
                }
                _ => return Ok(product),
            };
            (self.cursor, divided) = (ahead, divides);
            let (explicit, mut factor) = (operator.rest().starts_with('*'), self.factor()?);
            if self.literal_powers
                && !explicit
                && self.cursor.text[operator.at..self.cursor.at].contains('^')
            {
                return Err(
                    operator.error("Singular raises all of 2x or 2/3 to a power that follows; write * or parentheses")
                );
            }
            if divides {
                let divisor = self
                    .as_constant(factor.terms)
                    .filter(|_| factor.shape == Shape::Scalar);
                let divisor = divisor.ok_or_else(|| {
                    operator.error("only division by a constant gives a polynomial")
                })?;
                let zero = || {
                    operator.error(format!(
                        "division by zero: the denominator is 0 in characteristic {}",
                        self.field.prime()
                    ))
                };
                factor.terms = vec![(
                    Monomial::default(),
                    self.field.reciprocal(&divisor).ok_or_else(zero)?,
                )];
            }
            if factor.shape != Shape::Scalar {
                std::mem::swap(&mut product, &mut factor);
            }
            if factor.shape != Shape::Scalar {
                return Err(operator.error("two vectors cannot be multiplied"));
            }
            product.terms = self
                .expander
                .product(product.terms, &factor.terms)
                .map_err(|message| operator.error(message))?;
        }
    }

    fn factor(&mut self) -> Result<Value<K::Value>, Error> {
        let mut negative = false;
        self.cursor.skip();
        while let Some(sign @ (b'+' | b'-')) = self.cursor.peek() {
            if self.cursor.rest().starts_with("--") {
                return Err(self.cursor.error("`--` may be a comment or a rule between wrapped lines; remove it, or in Macaulay2 set printWidth = 0"));
            }
            (negative, self.cursor.at) = (negative != (sign == b'-'), self.cursor.at + 1);
            self.cursor.skip();
        }
        let (start, mut value) = (self.cursor, self.atom()?);
        if self.eat_power() {
            let exponent = self.exponent()?;
            if value.shape != Shape::Scalar || self.eat_power() {
                return Err(start.error(
                    "a power of a vector or of a power has no agreed meaning; use parentheses",
                ));
            }
            value.terms = self
                .expander
                .power(value.terms, exponent)
                .map_err(|message| start.error(message))?;
        }
        if negative {
            value
                .terms
                .iter_mut()
                .for_each(|(_, c)| *c = self.field.negated(c));
        }
        Ok(value)
    }

    fn eat_power(&mut self) -> bool {
        self.cursor.eat("^") || self.cursor.eat("**")
    }

    fn exponent(&mut self) -> Result<u64, Error> {
        let closing = [("(", ")"), ("{", "}")]
            .into_iter()
            .find(|(open, _)| self.cursor.eat(open));
        self.cursor.skip();
        let (start, digits) = (self.cursor, self.digits()?);
        if digits.is_empty() {
            return Err(if start.rest().starts_with('-') {
                start.error("a negative exponent gives no polynomial")
            } else {
                start.expected("an exponent")
            });
        }
        if let Some((_, close)) = closing {
            self.cursor.require(
                close,
                "the end of the exponent, which must be a plain number",
            )?;
        }
        digits.parse().map_err(|_| start.error(exponent_limit()))
    }

    fn digits(&mut self) -> Result<std::borrow::Cow<'a, str>, Error> {
        let (start, digits) = (self.cursor, self.cursor.run(|c| c.is_ascii_digit()));
        let rest = self.cursor.rest().as_bytes();
        let scientific = matches!(
            rest,
            [b'e' | b'E', b'0'..=b'9', ..] | [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..]
        ) && !self
            .variables
            .keys()
            .chain(self.generator.iter().map(|(name, _)| name))
            .any(|name| name.as_bytes()[0] == rest[0]);
        if !digits.is_empty() && (scientific || matches!(rest, [b'.', b'0'..=b'9', ..])) {
            let number = start
                .clone()
                .run(|c| c.is_ascii_digit() || ".eE".contains(c));
            return Err(start.error(format!(
                "`{}` is a floating-point number; write an integer or an exact fraction",
                brief(&number)
            )));
        }
        Ok(digits)
    }

    fn atom(&mut self) -> Result<Value<K::Value>, Error> {
        let scalar = |terms| {
            Ok(Value {
                terms,
                shape: Shape::Scalar,
            })
        };
        match self.cursor.peek() {
            Some(b'0'..=b'9') if self.cursor.rest().starts_with("0x") => {
                let start = self.cursor;
                let text = self.cursor.run(is_name_char);
                let number = text
                    .parse::<ff::Natural>()
                    .ok()
                    .filter(|_| !self.names.iter().any(|name| name.starts_with('x')));
                let number = number.ok_or_else(|| {
                    start
                        .error("this may be hexadecimal or a product; write a decimal number, or *")
                })?;
                scalar(vec![(
                    Monomial::default(),
                    self.field.decimal(number.to_string().as_bytes()),
                )])
            }
            Some(b'0'..=b'9') => scalar(vec![(
                Monomial::default(),
                self.field.decimal(self.digits()?.as_bytes()),
            )]),
            Some(open @ (b'(' | b'[' | b'"')) => self.group(open),
            _ if self.cursor.at_name() => self.name(),
            _ => Err(self.cursor.expected("a term")),
        }
    }

    fn group(&mut self, open: u8) -> Result<Value<K::Value>, Error> {
        if self.depth == MAX_DEPTH {
            return Err(self.cursor.error(format!(
                "brackets are nested deeper than the limit of {MAX_DEPTH}"
            )));
        }
        let (start, mut entries) = (self.cursor, Vec::new());
        (self.depth, self.cursor.at) = (self.depth + 1, self.cursor.at + 1);
        while entries.is_empty() || open != b'"' && self.cursor.eat(",") {
            entries.push(self.sum()?);
        }
        let close = if open == b'(' {
            ")"
        } else if open == b'[' {
            "]"
        } else {
            "\""
        };
        self.cursor
            .require(close, &format!("an operator or the closing {close}"))?;
        self.depth -= 1;
        if entries.len() == 1 && open != b'[' {
            return Ok(entries.swap_remove(0));
        }
        if entries.len() > MAX_RANK || entries.iter().any(|entry| entry.shape != Shape::Scalar) {
            return Err(start.error(format!(
                "a vector holds polynomials, at most {MAX_RANK} of them"
            )));
        }
        let shape = Shape::Listed(entries.len());
        let placed = entries.into_iter().enumerate().flat_map(|(i, entry)| {
            entry
                .terms
                .into_iter()
                .map(move |(m, c)| (m.with_position(i), c))
        });
        Ok(Value {
            terms: placed.collect(),
            shape,
        })
    }

    fn name(&mut self) -> Result<Value<K::Value>, Error> {
        let (start, mut name) = (self.cursor, self.cursor.run(is_name_char));
        while let Some(length) = index_length(self.cursor.rest().as_bytes()) {
            name += &self.cursor.rest()[..length];
            self.cursor.at += length;
        }
        if let Some(term) = self.lookup(&name) {
            return Ok(Value {
                terms: vec![term],
                shape: Shape::Scalar,
            });
        }
        let position = name
            .strip_prefix("gen(")
            .and_then(|rest| rest.strip_suffix(')')?.parse::<usize>().ok());
        if let Some(position) = position.filter(|position| (1..=MAX_RANK).contains(position)) {
            return Ok(Value {
                terms: vec![(Monomial::unit(position - 1), self.field.small(1))],
                shape: Shape::Open(position),
            });
        }
        if let Some(terms) = self.short_form(&name) {
            return Ok(Value {
                terms: terms.map_err(|message| start.error(message))?,
                shape: Shape::Scalar,
            });
        }
        Err(start.error(match self.names {
            [] => format!("`{}` is not a number", brief(&name)),
            names => format!(
                "`{}` is not one of the variables {}; declare it, or write * between factors",
                brief(&name),
                brief(&names.join(", "))
            ),
        }))
    }

    fn lookup(&self, name: &str) -> Option<(Monomial, K::Value)> {
        match (self.variables.get(name), &self.generator) {
            (Some(&variable), _) => {
                Some((Monomial::default().times(variable), self.field.small(1)))
            }
            (None, Some((generator, value))) if name == *generator => {
                Some((Monomial::default(), value.clone()))
            }
            _ => None,
        }
    }

    /// Reads `x2yz3`, which Singular and Macaulay2 print when all names are single letters. They never print 0 or 1 as an
    /// exponent, so `x1` stays an unknown variable.
    fn short_form(&mut self, mut text: &str) -> Option<Result<Terms<K::Value>, String>> {
        if !text.is_ascii()
            || self.has(Operator::Power)
            || self.names.iter().any(|name| name.len() > 1)
        {
            return None;
        }
        let mut product = Ok(vec![(Monomial::default(), self.field.small(1))]);
        while !text.is_empty() {
            let (letter, rest) = text.split_at(1);
            let (digits, rest) = rest.split_at(rest.bytes().take_while(u8::is_ascii_digit).count());
            let exponent = if digits.is_empty() {
                1
            } else {
                digits
                    .parse()
                    .ok()
                    .filter(|&e| e > 1 && !digits.starts_with('0'))?
            };
            let power = self.expander.power(vec![self.lookup(letter)?], exponent);
            (product, text) = (
                product.and_then(|product| self.expander.product(product, &power?)),
                rest,
            );
        }
        Some(product)
    }

    /// Whether the list holds this operator's sign.
    fn has(&self, operator: Operator) -> bool {
        self.operators.get_or_init(|| {
            [
                self.body.contains('^') || self.body.contains("**"),
                self.body.contains('*'),
            ]
        })[operator as usize]
    }
}
