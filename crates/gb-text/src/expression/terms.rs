//! Sums of terms, and multiplying them out within a budget.

use monomial::Monomial;
use rustc_hash::FxHashMap;

use crate::sink::{Arithmetic, Scalar};

/// The largest exponent.
pub const MAX_EXPONENT: u32 = i32::MAX as u32;
/// The largest rank of a module.
pub const MAX_RANK: usize = 1 << 20;

/// The products of terms that any text may ask for; each byte of text adds a few more. The fuzzer gets few, to stay fast.
const BASE_WORK: f64 = if cfg!(fuzzing) {
    4096.0
} else {
    (1 << 26) as f64
};
const WORK_PER_BYTE: f64 = 16.0;
/// A product of rational numbers counts once more for each of this many bits.
const BITS_PER_WORK: f64 = 256.0;
/// The most terms in one product.
const MAX_TERMS: f64 = (1 << 22) as f64;
/// The largest rational number that a power may make, in bits.
const MAX_BITS: f64 = (1 << 24) as f64;

pub(crate) type Term = (Monomial, Scalar);
/// A sum of terms, which may repeat monomials.
pub(crate) type Terms = Vec<Term>;

/// The limit that an expansion would pass.
#[derive(Clone, Copy)]
pub(crate) enum Limit {
    Exponent,
    Expansion,
}

impl From<Limit> for String {
    fn from(limit: Limit) -> Self {
        match limit {
            Limit::Exponent => format!("an exponent is past the limit of {MAX_EXPONENT}"),
            Limit::Expansion => {
                "multiplying this out is past the limit on expansion; write the polynomial expanded"
                    .into()
            }
        }
    }
}

/// The estimated size of a product.
#[derive(Clone, Copy)]
struct Size {
    products: f64,
    terms: f64,
    bits: f64,
}

#[derive(Clone, Copy)]
pub(crate) struct Expander<'a> {
    field: &'a dyn Arithmetic,
    /// The products of terms that are left.
    pub budget: f64,
}

impl<'a> Expander<'a> {
    pub fn new(field: &'a dyn Arithmetic, text_length: usize) -> Self {
        let budget = BASE_WORK + WORK_PER_BYTE * text_length as f64;
        Self { field, budget }
    }

    /// Adds up equal monomials and drops zeros.
    pub fn collect(&self, terms: Terms) -> Terms {
        let mut sums = FxHashMap::default();
        for term in terms {
            self.accumulate(&mut sums, term);
        }
        self.nonzero(sums)
    }

    fn accumulate(&self, sums: &mut FxHashMap<Monomial, Scalar>, (monomial, value): Term) {
        sums.entry(monomial)
            .and_modify(|sum| *sum = self.field.sum(sum, &value))
            .or_insert(value);
    }

    fn nonzero(&self, sums: FxHashMap<Monomial, Scalar>) -> Terms {
        sums.into_iter()
            .filter(|(_, value)| !self.field.is_zero(value))
            .collect()
    }

    pub fn negate(&self, terms: &mut Terms) {
        for (_, value) in terms {
            *value = self.field.negation(value);
        }
    }

    /// The value of a sum that has no variable.
    pub fn constant(&self, mut terms: Terms) -> Option<Scalar> {
        if terms.len() != 1 {
            terms = self.collect(terms);
        }
        match &terms[..] {
            [] => Some(self.field.integer(b"0")),
            [(monomial, value)] if monomial.degree() == 0 => Some(value.clone()),
            _ => None,
        }
    }

    /// The product, at the positions of `a`.
    pub fn product(&mut self, mut a: Terms, b: &Terms) -> Result<Terms, Limit> {
        let products = a.len() as f64 * b.len() as f64;
        let bits = self.bits(&a) + self.bits(b);
        let terms = match b.len() {
            1 => products.min(MAX_TERMS),
            _ => products.min(box_size(&[(&a, 1.0), (b, 1.0)])),
        };
        self.spend(Size {
            products,
            terms,
            bits,
        })?;

        if let [factor] = &b[..] {
            for term in &mut a {
                *term = self.times(term, factor)?;
            }
            return Ok(a);
        }
        let mut sums = FxHashMap::default();
        for left in &a {
            for right in b {
                self.accumulate(&mut sums, self.times(left, right)?);
            }
        }
        Ok(self.nonzero(sums))
    }

    fn times(&self, (m, c): &Term, (n, d): &Term) -> Result<Term, Limit> {
        let monomial = m.checked_mul(n).ok_or(Limit::Exponent)?;
        if monomial.powers().any(|(_, e)| e > MAX_EXPONENT) {
            return Err(Limit::Exponent);
        }
        Ok((monomial, c.times(d, self.field)))
    }

    pub fn power(&mut self, mut base: Terms, exponent: u64) -> Result<Terms, Limit> {
        if base.len() != 1 {
            base = self.collect(base);
        }
        match &base[..] {
            _ if exponent == 0 => Ok(vec![(Monomial::default(), Scalar::ONE)]),
            [] => Ok(base),
            [(monomial, value)] => {
                let monomial = monomial_power(monomial, exponent).ok_or(Limit::Exponent)?;
                Ok(vec![(monomial, self.scalar_power(value, exponent)?)])
            }
            _ => self.sum_power(&base, exponent),
        }
    }

    pub fn scalar_power(&mut self, base: &Scalar, exponent: u64) -> Result<Scalar, Limit> {
        self.spend(Size {
            products: 1.0,
            terms: 1.0,
            bits: self.field.bits(base) as f64 * exponent as f64,
        })?;
        let mut power = Scalar::ONE;
        for bit in (0..u64::BITS - exponent.leading_zeros()).rev() {
            power = power.times(&power, self.field);
            if exponent >> bit & 1 == 1 {
                power = power.times(base, self.field);
            }
        }
        Ok(power)
    }

    fn sum_power(&mut self, base: &Terms, exponent: u64) -> Result<Terms, Limit> {
        /// The partial powers of a sum of k terms have, on average, 1/k of the last one's terms; the estimate counts on
        /// no more than this divisor.
        const MAX_SAVING: f64 = 4.0;

        // Refuse at once what the steps below would refuse only after a long while. The power of k terms has at most
        // C(e + k - 1, k - 1) of its own.
        let count = base.len() as f64;
        let steps = exponent as f64;
        let choices = (1..base.len()).fold(1.0, |all, k| all * (steps + k as f64) / k as f64);
        let terms = choices.min(box_size(&[(base, steps)]));
        let mut trial = *self;
        trial.spend(Size {
            products: terms * count * steps / count.min(MAX_SAVING),
            terms,
            bits: self.bits(base) * steps,
        })?;

        (1..exponent).try_fold(base.clone(), |power, _| self.product(power, base))
    }

    fn bits(&self, terms: &Terms) -> f64 {
        let sizes = terms.iter().map(|(_, value)| self.field.bits(value));
        sizes.max().unwrap_or(0) as f64
    }

    fn spend(&mut self, size: Size) -> Result<(), Limit> {
        self.budget -= size.products * (1.0 + size.bits / BITS_PER_WORK);
        let too_long = size.bits > MAX_BITS && size.terms > 0.0;
        if self.budget < 0.0 || size.terms > MAX_TERMS || too_long {
            return Err(Limit::Expansion);
        }
        Ok(())
    }
}

fn monomial_power(monomial: &Monomial, exponent: u64) -> Option<Monomial> {
    let mut power = Monomial::default();
    for (variable, own) in monomial.powers() {
        let raised = u32::try_from(exponent.checked_mul(own.into())?).ok()?;
        if raised > MAX_EXPONENT {
            return None;
        }
        power = power.with_exponent(variable, raised);
    }
    Some(power)
}

/// A bound on the number of monomials in the product of these powers, from its degree in each variable.
fn box_size(factors: &[(&Terms, f64)]) -> f64 {
    let mut degrees = FxHashMap::<usize, f64>::default();
    for &(terms, exponent) in factors {
        let mut own = FxHashMap::<usize, u32>::default();
        for (variable, power) in terms.iter().flat_map(|(monomial, _)| monomial.powers()) {
            let degree = own.entry(variable).or_default();
            *degree = power.max(*degree);
        }
        for (variable, degree) in own {
            *degrees.entry(variable).or_default() += f64::from(degree) * exponent;
        }
    }
    let (first, _) = factors[0];
    let positions = first.iter().map(|(monomial, _)| monomial.position() + 1);
    let monomials: f64 = degrees.values().map(|degree| degree + 1.0).product();
    monomials * positions.max().unwrap_or(1) as f64
}
