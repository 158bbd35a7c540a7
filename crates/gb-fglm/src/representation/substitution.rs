//! Substituting fractions with one denominator into a polynomial, by Horner's rule in each variable.

use monomial::SortByPosition;

use crate::{domain::Domain, error::Error, polynomials::Polynomials};

/// What the variables stand for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Factor {
    /// The numerator of this variable.
    Numerator(usize),
    /// The common denominator.
    Denominator,
    /// The eliminant's own variable T. A product by it is the cheapest, so it comes last and innermost.
    Parameter,
}

/// The ring in which a substitution takes place.
pub(crate) trait Target {
    type Value;

    /// The coefficient of this term.
    fn coefficient(&self, term: usize) -> Self::Value;
    fn add(&self, a: Self::Value, b: Self::Value) -> Self::Value;
    fn times_power(
        &mut self,
        value: Self::Value,
        factor: Factor,
        exponent: u64,
    ) -> Result<Self::Value, Error>;
}

/// A term's number, and its factors in increasing order with their exponents.
type Term = (Vec<(Factor, u64)>, usize);

/// A nonzero polynomial, times the least power of the denominator that clears it.
pub(crate) struct Cleared {
    terms: Vec<Term>,
}

impl Cleared {
    /// Element `index` of a list. The variable `parameter` is T itself, and needs no denominator.
    pub(crate) fn new<K: Domain>(
        list: &Polynomials<K>,
        index: usize,
        parameter: Option<usize>,
    ) -> Self {
        let factor = |(variable, exponent): (usize, u32)| match Some(variable) == parameter {
            true => (Factor::Parameter, u64::from(exponent)),
            false => (Factor::Numerator(variable), u64::from(exponent)),
        };
        let monomials = list
            .terms(index)
            .map(|(monomial, _)| monomial.powers().map(factor).collect());
        let mut terms: Vec<Term> = monomials.zip(0..).collect();
        let degree = |(factors, _): &Term| -> u64 {
            factors
                .iter()
                .filter(|(factor, _)| *factor != Factor::Parameter)
                .map(|&(_, exponent)| exponent)
                .sum()
        };
        let highest = terms.iter().map(degree).max().unwrap_or(0);
        for term in &mut terms {
            let missing = highest - degree(term);
            term.0
                .extend((missing > 0).then_some((Factor::Denominator, missing)));
            term.0.sort_unstable();
        }
        terms.arrange_by(|a, b| b.cmp(a));
        Self { terms }
    }

    /// The greatest weight of a term, where each factor has a weight.
    pub(crate) fn weighted_degree(&self, weight: impl Fn(Factor) -> f64) -> f64 {
        let of_term = |(factors, _): &Term| {
            factors
                .iter()
                .map(|&(factor, exponent)| weight(factor) * exponent as f64)
                .sum()
        };
        self.terms.iter().map(of_term).fold(0.0, f64::max)
    }

    pub(crate) fn value<T: Target>(&self, target: &mut T) -> Result<T::Value, Error> {
        horner(&self.terms, 0, target)
    }
}

/// The sum of decreasing terms, at least one, without the first `skipped` factors, which they share.
fn horner<T: Target>(terms: &[Term], skipped: usize, target: &mut T) -> Result<T::Value, Error> {
    let first = |term: &Term| term.0.get(skipped).copied();
    let mut sum = None;
    let add = |target: &T, sum: Option<T::Value>, value| match sum {
        Some(sum) => target.add(sum, value),
        None => value,
    };
    for group in
        terms.chunk_by(|a, b| first(a).map(|power| power.0) == first(b).map(|power| power.0))
    {
        let Some((factor, _)) = first(&group[0]) else {
            sum = Some(add(target, sum, target.coefficient(group[0].1)));
            continue;
        };
        let exponent = |term: &Term| term.0[skipped].1;
        let mut powers = group.chunk_by(|a, b| exponent(a) == exponent(b)).peekable();
        let mut partial = None;
        while let Some(power) = powers.next() {
            let inner = horner(power, skipped + 1, target)?;
            let gap = exponent(&power[0]) - powers.peek().map_or(0, |next| exponent(&next[0]));
            partial = Some(target.times_power(add(target, partial, inner), factor, gap)?);
        }
        sum = Some(add(target, sum, partial.expect("a group has a term")));
    }
    Ok(sum.expect("there is a term"))
}

/// The variable that the form is, if it is one.
pub(crate) fn parameter<K: Domain>(field: &K, form: &[K::Value]) -> Option<usize> {
    let mut terms = form.iter().enumerate().filter(|(_, c)| !field.vanishes(c));
    match (terms.next(), terms.next()) {
        (Some((variable, c)), None) if *c == field.small(1) => Some(variable),
        _ => None,
    }
}

/// The error for element `index` of the equations with the form's definition appended, which the result does not satisfy.
pub(crate) fn refuted(index: usize, equations: usize) -> Error {
    let culprit = match index < equations {
        true => format!("equation {}", index + 1),
        false => "the definition of its form".to_owned(),
    };
    Error::Invalid(format!(
        "the result cannot be certified, since it does not satisfy {culprit}; an unchecked list that is no Gröbner basis can cause that"
    ))
}
