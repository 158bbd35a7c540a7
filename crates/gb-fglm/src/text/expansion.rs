//! Multiplying out products and powers, within a budget.

use monomial::Monomial;
use rustc_hash::FxHashMap;

use crate::{Domain, polynomials::MAX_EXPONENT};

/// The products of terms that any text may ask for; each byte of text adds a few more.
const BASE_WORK: f64 = (1 << 26) as f64;
const WORK_PER_BYTE: f64 = 16.0;
const MAX_TERMS: f64 = (1 << 22) as f64;
/// The largest rational number that a power may make, in bits.
const MAX_BITS: f64 = (1 << 24) as f64;

/// A sum of terms, which may repeat monomials.
pub(super) type Terms<V> = Vec<(Monomial, V)>;

pub(super) struct Expander<'a, K> {
    field: &'a K,
    work: f64,
}

impl<'a, K: Domain> Expander<'a, K> {
    pub(super) fn new(field: &'a K, text_length: usize) -> Self {
        Self {
            field,
            work: BASE_WORK + WORK_PER_BYTE * text_length as f64,
        }
    }

    /// Adds up equal monomials and drops zeros.
    pub(super) fn collect(
        &self,
        terms: impl IntoIterator<Item = (Monomial, K::Value)>,
    ) -> Terms<K::Value> {
        let mut sums = FxHashMap::<Monomial, K::Value>::default();
        for (monomial, value) in terms {
            sums.entry(monomial)
                .and_modify(|sum| *sum = self.field.plus(sum, &value))
                .or_insert(value);
        }
        sums.into_iter()
            .filter(|(_, value)| !self.field.vanishes(value))
            .collect()
    }

    /// The product, at the positions of `a`.
    pub(super) fn product(
        &mut self,
        mut a: Terms<K::Value>,
        b: &Terms<K::Value>,
    ) -> Result<Terms<K::Value>, String> {
        let field = self.field;
        let times = |(m, c): &(Monomial, K::Value), (n, d): &(Monomial, K::Value)| {
            Some((
                m.checked_mul(n)
                    .filter(|product| product.powers().all(|(_, e)| e <= MAX_EXPONENT))?,
                field.times(c, d),
            ))
        };
        let (pairs, bits) = (
            a.len() as f64 * b.len() as f64,
            self.bits(&a) + self.bits(b),
        );
        if let [factor] = &b[..] {
            self.spend(pairs, pairs.min(MAX_TERMS), bits)?;
            a.iter_mut()
                .try_for_each(|term| times(term, factor).map(|product| *term = product))
                .ok_or_else(exponent_limit)?;
            return Ok(a);
        }
        self.spend(pairs, pairs.min(box_size(&[(&a, 1.0), (b, 1.0)])), bits)?;
        let mut overflow = false;
        let products = a
            .iter()
            .flat_map(|left| b.iter().map(|right| times(left, right)));
        let product = self.collect(
            products
                .inspect(|product| overflow |= product.is_none())
                .flatten(),
        );
        if overflow {
            Err(exponent_limit())
        } else {
            Ok(product)
        }
    }

    pub(super) fn power(
        &mut self,
        base: Terms<K::Value>,
        exponent: u64,
    ) -> Result<Terms<K::Value>, String> {
        let base = if base.len() == 1 {
            base
        } else {
            self.collect(base)
        };
        let (field, one) = (self.field, vec![(Monomial::default(), self.field.small(1))]);
        let (count, bits) = (base.len() as f64, self.bits(&base) * exponent as f64);
        match &base[..] {
            [] => Ok(if exponent == 0 { one } else { base }),
            [(monomial, value)] => {
                self.spend(1.0, 1.0, bits)?;
                let raised = |m: Monomial, (variable, e): (usize, u32)| {
                    Some(
                        m.with_exponent(
                            variable,
                            u32::try_from(exponent.checked_mul(e.into())?)
                                .ok()
                                .filter(|&e| e <= MAX_EXPONENT)?,
                        ),
                    )
                };
                let monomial = monomial
                    .powers()
                    .try_fold(Monomial::default(), raised)
                    .ok_or_else(exponent_limit)?;
                let square = |power: K::Value, bit: u32| {
                    let square = field.times(&power, &power);
                    if exponent >> bit & 1 == 1 {
                        field.times(&square, value)
                    } else {
                        square
                    }
                };
                Ok(vec![(
                    monomial,
                    (0..u64::BITS - exponent.leading_zeros())
                        .rev()
                        .fold(field.small(1), square),
                )])
            }
            _ => {
                // Refuse at once what the steps below would refuse only after a long while.
                let choices = (1..base.len())
                    .fold(1.0, |all, k| all * (exponent as f64 + k as f64) / k as f64);
                let terms = choices.min(box_size(&[(&base, exponent as f64)]));
                Self {
                    field,
                    work: self.work,
                }
                .spend(
                    terms * count * exponent as f64 / count.min(4.0),
                    terms,
                    bits,
                )?;
                (0..exponent).try_fold(one, |power, _| self.product(power, &base))
            }
        }
    }

    fn bits(&self, terms: &Terms<K::Value>) -> f64 {
        terms
            .iter()
            .map(|(_, value)| self.field.growth(value))
            .max()
            .unwrap_or(0) as f64
    }

    fn spend(&mut self, products: f64, terms: f64, bits: f64) -> Result<(), String> {
        self.work -= products * (1.0 + bits / 256.0);
        match self.work < 0.0 || terms > MAX_TERMS || bits > MAX_BITS && terms > 0.0 {
            true => Err("multiplying this out is past the limit on expansion; write the polynomial expanded".into()),
            false => Ok(()),
        }
    }
}

pub(super) fn exponent_limit() -> String {
    format!("an exponent is past the limit of {MAX_EXPONENT}")
}

/// A bound on the number of monomials in the product of these powers, from its degree in each variable.
fn box_size<V>(factors: &[(&Terms<V>, f64)]) -> f64 {
    let mut degrees = FxHashMap::<usize, f64>::default();
    for &(terms, exponent) in factors {
        let mut own = FxHashMap::<usize, u32>::default();
        terms
            .iter()
            .flat_map(|(monomial, _)| monomial.powers())
            .for_each(|(v, e)| _ = own.insert(v, own.get(&v).map_or(e, |&d| d.max(e))));
        own.into_iter().for_each(|(variable, degree)| {
            *degrees.entry(variable).or_default() += f64::from(degree) * exponent
        });
    }
    let positions = factors[0]
        .0
        .iter()
        .map(|(monomial, _)| monomial.position() + 1)
        .max()
        .unwrap_or(1);
    degrees.values().map(|degree| degree + 1.0).product::<f64>() * positions as f64
}
