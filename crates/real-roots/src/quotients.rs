//! The values of g/(c·f') at the roots of f: enclosed as tightly as asked, and correctly rounded.
//!
//! Both polynomials are evaluated at the left end of the root's interval. The interval is first made so narrow that, by a
//! bound on their derivatives, neither moves by more than a unit across it.
//!
//! Rounding is settled once both ends of an enclosure round alike. That never happens if the value is exactly a tie t. So
//! a value that stays close to a tie is tested exactly: the root is then one of gcd(f, g - t·c·f').

use std::{
    collections::HashMap,
    sync::{Arc, Mutex, PoisonError},
};

use dashu_int::{
    IBig, UBig,
    ops::{BitTest, DivEuclid, UnsignedAbs},
};
use dense_la::{Context, Error};

use crate::{
    Polynomial,
    dyadic::{Dyadic, bits, sign},
    gcd::gcd,
    horner::ERROR_UNITS,
    interval::Interval,
};

/// The error of a value at the root: that of the evaluation, and one unit for the width of the interval.
const UNITS_OFF: u8 = ERROR_UNITS + 1;
/// Bits beyond the digits asked for. About one value in 2^this needs a second pass.
const GUARD_BITS: usize = 16;

/// The closed interval from `low / 2^places` to `high / 2^places`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Enclosure {
    /// The numerator of the lower end.
    pub low: IBig,
    /// The numerator of the upper end.
    pub high: IBig,
    /// The binary places.
    pub places: usize,
}

impl Enclosure {
    /// Whether the two share a point.
    pub fn meets(&self, other: &Self) -> bool {
        let is_below = |a: &Self, b: &Self| (&a.high << b.places) < (&b.low << a.places);
        !is_below(self, other) && !is_below(other, self)
    }
}

/// A value to some number of decimal places.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rounded {
    /// The nearest integer to the value times that power of ten; of two, the even one.
    pub scaled: IBig,
    /// Where the value lies.
    pub enclosure: Enclosure,
}

/// `scaled / 10^digits`, with exactly that many places.
pub fn decimal(scaled: &IBig, digits: usize) -> String {
    let magnitude = scaled.unsigned_abs().to_string();
    let padded = "0".repeat((digits + 1).saturating_sub(magnitude.len())) + &magnitude;
    let (whole, places) = padded.split_at(padded.len() - digits);
    let minus = if sign(scaled) < 0 { "-" } else { "" };
    let point = if digits > 0 { "." } else { "" };
    format!("{minus}{whole}{point}{places}")
}

/// A quotient's number, and the numerator and denominator of a value.
type Level = (usize, IBig, UBig);

/// Some functions g/(c·f') for one squarefree f.
#[derive(Debug)]
pub struct Quotients<'a> {
    f: &'a Polynomial,
    derivative: Polynomial,
    /// Each g and its c, which is positive.
    numerators: &'a [(Polynomial, UBig)],
    /// The factor of f on whose roots a quotient takes a value, for the ties met so far.
    factors: Mutex<HashMap<Level, Arc<Polynomial>>>,
}

impl<'a> Quotients<'a> {
    /// For each g and c of `numerators`.
    pub fn new(f: &'a Polynomial, numerators: &'a [(Polynomial, UBig)]) -> Self {
        Self {
            f,
            derivative: f.derivative(),
            numerators,
            factors: Mutex::default(),
        }
    }

    /// The values at a root, to `digits` decimal places.
    ///
    /// # Errors
    /// If the context stops the work.
    pub fn round(
        &self,
        root: &mut Interval,
        digits: usize,
        ctx: &Context,
    ) -> Result<Vec<Rounded>, Error> {
        let scale = UBig::from(10u8).pow(digits);
        let mut rounded: Vec<Option<Rounded>> = vec![None; self.numerators.len()];
        for pass in 0.. {
            let open: Vec<usize> = (0..rounded.len())
                .filter(|&i| rounded[i].is_none())
                .collect();
            if open.is_empty() {
                break;
            }
            let places = scale.bit_len() + (GUARD_BITS << pass);
            for (&i, enclosure) in open.iter().zip(self.enclose(root, &open, places, ctx)?) {
                let [low, high] =
                    [&enclosure.low, &enclosure.high].map(|end| nearest(end * &scale, places));
                let tie = || (i, &low + &high, &scale << 1);
                if low == high || pass == 1 && self.takes_value(root, tie(), ctx)? {
                    let scaled = if low.bit(0) { high } else { low };
                    rounded[i] = Some(Rounded { scaled, enclosure });
                }
            }
        }
        Ok(rounded.into_iter().flatten().collect())
    }

    /// The values of the `chosen` quotients at a root, in enclosures that are a few units of 2^-`places` wide.
    ///
    /// # Errors
    /// If the context stops the work.
    pub fn enclose(
        &self,
        root: &mut Interval,
        chosen: &[usize],
        places: usize,
        ctx: &Context,
    ) -> Result<Vec<Enclosure>, Error> {
        const WIDEST: u8 = 3;
        /// Covers the units of error, the doubt about the slope, and values of moderate size.
        const SLACK_BITS: isize = 16;
        let ctx = &ctx.clone().quiet();
        root.settle(self.f, ctx)?;
        let radius = |side| root.end(side);
        let log_radius = match root.left().mantissa.is_zero() {
            true => 0.0,
            false => radius(usize::from(sign(&root.left().mantissa) > 0)).log2_above(),
        };
        let mut unit = root.slope_size() - places as isize - SLACK_BITS;
        let mut retreat = 64;
        loop {
            // The denominator comes first. A numerator's unit is about c times as large.
            let numerators = chosen.iter().map(|&i| &self.numerators[i]);
            let numerators = numerators.map(|(g, c)| (g, unit + c.bit_len() as isize - 1));
            let polynomials: Vec<_> = std::iter::once((&self.derivative, unit))
                .chain(numerators)
                .collect();
            let widths = polynomials
                .iter()
                .filter_map(|&(g, unit)| Some(unit - g.slope_bound(log_radius)?));
            root.refine(self.f, widths.min().unwrap_or(isize::MAX), ctx)?;

            let point = root.left();
            let slope = self.derivative.approximate(&point, unit);
            if bits(&slope.mantissa) < places as isize + 4 {
                let is_known = bits(&slope.mantissa) > 4;
                unit = if is_known {
                    slope.size() - places as isize - SLACK_BITS
                } else {
                    unit - retreat
                };
                retreat *= 2;
                continue;
            }
            let mut enclosures = Vec::with_capacity(chosen.len());
            for (&i, &(g, unit)) in chosen.iter().zip(&polynomials[1..]) {
                ctx.checkpoint("coordinates", 0.0)?;
                enclosures.push(divide(
                    &g.approximate(&point, unit),
                    &slope,
                    &self.numerators[i].1,
                    places,
                ));
            }
            match enclosures
                .iter()
                .map(|enclosure| &enclosure.high - &enclosure.low)
                .max()
            {
                Some(width) if width > WIDEST.into() => unit -= bits(&width) + 4,
                _ => return Ok(enclosures),
            }
        }
    }

    /// Whether a quotient is exactly this fraction at a settled root.
    fn takes_value(&self, root: &Interval, level: Level, ctx: &Context) -> Result<bool, Error> {
        let factors = || self.factors.lock().unwrap_or_else(PoisonError::into_inner);
        let known = factors().get(&level).cloned();
        let factor = match known {
            Some(factor) => factor,
            None => {
                let factor = Arc::new(gcd(
                    self.f,
                    &self.difference(&level),
                    &ctx.clone().with_threads(1),
                )?);
                factors().insert(level, factor.clone());
                factor
            }
        };
        if root.is_point() {
            return Ok(factor.vanishes_at(&root.left()));
        }
        // The closed interval holds no other root of f, and so none of its factor.
        let [left, right] =
            [0, 1].map(|side| sign(&factor.signed_value(&root.end(side), 0).mantissa));
        Ok(left != right)
    }

    /// A multiple of g - t·c·f' with integer coefficients.
    fn difference(&self, (index, numerator, denominator): &Level) -> Polynomial {
        let (g, c) = &self.numerators[*index];
        let multiple = numerator * c;
        let mut difference: Vec<IBig> = g
            .coefficients
            .iter()
            .map(|term| term * denominator)
            .collect();
        difference.resize(
            difference.len().max(self.derivative.coefficients.len()),
            IBig::ZERO,
        );
        for (target, term) in difference.iter_mut().zip(&self.derivative.coefficients) {
            *target -= term * &multiple;
        }
        Polynomial::from_integers(difference)
    }
}

/// Encloses value/(c·slope), where each of the two may be off by [`UNITS_OFF`], and the slope is larger than that.
fn divide(value: &Dyadic, slope: &Dyadic, c: &UBig, places: usize) -> Enclosure {
    let shift = (value.exponent - slope.exponent) as usize + places;
    let magnitude = IBig::from((&slope.mantissa).unsigned_abs());
    let floor_of_least = |value: IBig| {
        let least = value - UNITS_OFF;
        let divisor = if sign(&least) < 0 {
            &magnitude - UNITS_OFF
        } else {
            &magnitude + UNITS_OFF
        };
        (least << shift).div_euclid(divisor * c)
    };
    let value = &value.mantissa * sign(&slope.mantissa);
    Enclosure {
        high: -floor_of_least(-&value),
        low: floor_of_least(value),
        places,
    }
}

/// The nearest integer to `n / 2^places`; of two, the even one. It never decreases as n grows.
fn nearest(n: IBig, places: usize) -> IBig {
    let is_tie = n.trailing_zeros() == Some(places - 1);
    let rounded_up = ((n >> (places - 1)) + 1u8) >> 1;
    if is_tie && rounded_up.bit(0) {
        rounded_up - 1u8
    } else {
        rounded_up
    }
}
