//! An interval around one root, and its refinement.
//!
//! A step cuts the interval into 2^n parts, and tests the part that the secant points to. Success doubles n, and failure
//! halves it, so convergence is quadratic near a simple root (Abbott, "Quadratic interval refinement for real roots",
//! 2006). Only certain signs move an end; the approximate values merely aim the secant.

use std::cmp::Ordering;

use dashu_int::{IBig, ops::Abs};
use dense_la::Context;

use crate::{
    Polynomial,
    dyadic::{Dyadic, bits, sign},
};

/// The bits that a value has beyond those that aim the secant.
const GUARD_BITS: isize = 6;

/// The point `low · 2^exponent`, which is a root; or the open interval from there to `(low + 1) · 2^exponent`, which holds
/// exactly one root. Its methods take the squarefree polynomial.
#[derive(Clone, Debug)]
pub struct Interval {
    low: IBig,
    exponent: isize,
    is_point: bool,
    /// Whether the polynomial is negative before the root.
    rises: bool,
    /// The values at the ends, with the right signs, where they are known. An end may be another root.
    values: [Option<Dyadic>; 2],
    /// The values on the interval are about 2 to this power.
    size: isize,
    /// The n of the next step.
    step: isize,
}

impl Interval {
    pub(crate) fn open(low: IBig, exponent: isize, rises: bool, size: isize) -> Self {
        Self {
            low,
            exponent,
            is_point: false,
            rises,
            values: [None, None],
            size,
            step: 2,
        }
    }

    pub(crate) fn point(mantissa: IBig, exponent: isize) -> Self {
        Self {
            is_point: true,
            ..Self::open(mantissa, exponent, true, 0)
        }
    }

    /// The new interval of a root of f(-x), as one for f.
    pub(crate) fn mirrored(self) -> Self {
        Self {
            low: -self.low - u8::from(!self.is_point),
            rises: !self.rises,
            ..self
        }
    }

    /// Makes the new interval of a root of f/x one for f.
    pub(crate) fn allow_for_a_factor_x(&mut self) {
        self.rises ^= sign(&self.low) < 0;
        self.size += self.left().size();
    }

    /// The order of the roots of one polynomial.
    pub(crate) fn compare(&self, other: &Self) -> Ordering {
        let unit = self.exponent.min(other.exponent);
        let key = |root: &Self| (root.left().in_units(unit), !root.is_point);
        key(self).cmp(&key(other))
    }

    pub(crate) fn left(&self) -> Dyadic {
        self.end(0)
    }

    pub(crate) fn end(&self, side: usize) -> Dyadic {
        Dyadic {
            mantissa: &self.low + side,
            exponent: self.exponent,
        }
    }

    pub(crate) fn is_point(&self) -> bool {
        self.is_point
    }

    /// The derivative at the root is about 2 to this power.
    pub(crate) fn slope_size(&self) -> isize {
        self.size - self.exponent
    }

    /// Refines until the root's leading bits are known, and neither end is a root.
    pub(crate) fn settle(&mut self, f: &Polynomial, ctx: &Context) -> Result<(), dense_la::Error> {
        const LEADING_BITS: isize = 12;
        let is_nonzero = |value: &Option<Dyadic>| {
            value
                .as_ref()
                .is_some_and(|value| !value.mantissa.is_zero())
        };
        while !self.is_point
            && (bits(&self.low) < LEADING_BITS || !self.values.iter().all(is_nonzero))
        {
            ctx.checkpoint("refining roots", 0.0)?;
            self.take_step(f, isize::MAX);
        }
        Ok(())
    }

    /// Refines to a width of at most 2^`exponent`.
    pub(crate) fn refine(
        &mut self,
        f: &Polynomial,
        exponent: isize,
        ctx: &Context,
    ) -> Result<(), dense_la::Error> {
        while !self.is_point && self.exponent > exponent {
            ctx.checkpoint("refining roots", 0.0)?;
            self.take_step(f, self.exponent - exponent);
        }
        Ok(())
    }

    /// One step, where `wanted` more bits are wanted in all.
    fn take_step(&mut self, f: &Polynomial, wanted: isize) {
        // The steps to come are planned backwards, so that the last and dearest is not a small one.
        let mut n = wanted;
        while n > self.step {
            n = if wanted == isize::MAX {
                self.step
            } else {
                (n + 1) / 2
            };
        }
        let nearest = match self.secant(f, n) {
            Some(nearest) => nearest,
            None => {
                n = 1;
                IBig::ONE
            }
        };
        let parts = IBig::ONE << n as usize;
        let exponent = self.exponent - n;
        let value_exponent = self.size - n - (wanted - n).min(2 * n) - GUARD_BITS;
        let grid_point = |index: &IBig| (&self.low << n as usize) + index;
        let value_at = |index: &IBig| match &self.values {
            [Some(value), _] if index.is_zero() => value.clone(),
            [_, Some(value)] if *index == parts => value.clone(),
            _ => f.signed_value(
                &Dyadic {
                    mantissa: grid_point(index),
                    exponent,
                },
                value_exponent,
            ),
        };
        // The side of the root that a point lies on; `None` at the root.
        let side_of = |index: &IBig, value: &Dyadic| match sign(&value.mantissa) {
            _ if index.is_zero() => Some(0),
            _ if *index == parts => Some(1),
            0 => None,
            sign => Some(usize::from((sign > 0) == self.rises)),
        };

        let first = value_at(&nearest);
        let Some(side) = side_of(&nearest, &first) else {
            return self.become_point(grid_point(&nearest), exponent);
        };
        let neighbour = &nearest + [1, -1][side];
        let second = value_at(&neighbour);
        let Some(other_side) = side_of(&neighbour, &second) else {
            return self.become_point(grid_point(&neighbour), exponent);
        };
        if other_side == side {
            self.step = (n / 2).max(1);
            return;
        }
        self.low = grid_point(&nearest.min(neighbour));
        self.exponent = exponent;
        self.size = first.size().max(second.size());
        self.values[side] = Some(first);
        self.values[other_side] = Some(second);
        self.step = self.step.max(2 * n);
    }

    fn become_point(&mut self, mantissa: IBig, exponent: isize) {
        self.size -= self.exponent - exponent;
        self.low = mantissa;
        self.exponent = exponent;
        self.is_point = true;
    }

    /// Of the points that cut the interval into 2^n parts, the nearest to the secant's zero; `None` to bisect instead.
    fn secant(&mut self, f: &Polynomial, n: isize) -> Option<IBig> {
        for side in 0..2 {
            let is_enough =
                |value: &Dyadic| value.mantissa.is_zero() || value.exponent <= self.size - n - 2;
            if !self.values[side].as_ref().is_some_and(is_enough) {
                self.values[side] =
                    Some(f.signed_value(&self.end(side), self.size - n - GUARD_BITS));
            }
        }
        let [Some(left), Some(right)] = &self.values else {
            return None;
        };
        if n == 1 || left.mantissa.is_zero() || right.mantissa.is_zero() {
            return None;
        }
        self.size = left.size().max(right.size());
        let [left, right] =
            [left, right].map(|value| value.in_units(self.size - n - GUARD_BITS).abs());
        let rise = &left + right;
        Some(((left << (n as usize + 1)) / rise + 1u8) >> 1)
    }
}
