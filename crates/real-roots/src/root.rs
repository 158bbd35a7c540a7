//! Roots that carry their polynomial.

use std::sync::Arc;

use dashu_int::{IBig, UBig};
use dense_la::Context;

use crate::{
    Error, MAX_DIGITS, Polynomial,
    gcd::squarefree_part,
    interval::Interval,
    isolation::isolate_squarefree,
    quotients::{Quotients, decimal},
};

/// One real root of a polynomial, told apart from the others.
#[derive(Clone, Debug)]
pub struct Root {
    squarefree: Arc<Polynomial>,
    interval: Interval,
}

/// The distinct real roots, ascending.
///
/// Each halving of an interval takes about n²/2 additions in degree n, at the precision that its neighbourhood needs.
///
/// # Errors
/// If the polynomial is zero, or the context stops the work.
pub fn isolate(polynomial: &Polynomial, ctx: &Context) -> Result<Vec<Root>, Error> {
    polynomial.degree().ok_or(Error::Zero)?;
    let squarefree = Arc::new(squarefree_part(polynomial, ctx)?);
    let root = |interval| Root {
        squarefree: squarefree.clone(),
        interval,
    };
    Ok(isolate_squarefree(&squarefree, ctx)?
        .into_iter()
        .map(root)
        .collect())
}

impl Root {
    /// The root, correctly rounded to `digits` places after the point. A tie goes to the even digit, and zero has no sign.
    ///
    /// # Errors
    /// If `digits` is above [`MAX_DIGITS`], or the context stops the work.
    pub fn decimal(&self, digits: usize, ctx: &Context) -> Result<String, Error> {
        if digits > MAX_DIGITS {
            return Err(Error::Digits(digits));
        }
        // x is x·f'/f'.
        let mut numerator = self.squarefree.derivative().coefficients;
        numerator.insert(0, IBig::ZERO);
        let identity = [(Polynomial::from_integers(numerator), UBig::ONE)];
        let rounded = Quotients::new(&self.squarefree, &identity).round(
            &mut self.interval.clone(),
            digits,
            ctx,
        )?;
        Ok(decimal(&rounded[0].scaled, digits))
    }
}
