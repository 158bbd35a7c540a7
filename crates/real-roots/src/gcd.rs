//! Greatest common divisors, from their images modulo primes.
//!
//! Modulo a prime that does not divide f's leading coefficient, the gcd has at least the true degree. So a polynomial of
//! that degree that divides both over the integers is the gcd.

use dashu_int::UBig;
use dense_la::Context;
use ff::{Field, Fp64};
use multimodular::Fraction;

use crate::Polynomial;

/// The gcd of `f`, which is not zero, and `g`, with coprime coefficients.
pub(crate) fn gcd(
    f: &Polynomial,
    g: &Polynomial,
    ctx: &Context,
) -> Result<Polynomial, dense_la::Error> {
    let ctx = &ctx.clone().quiet();
    let image = |field: &Fp64| {
        let f = Some(f.residues(field)).filter(|f| f.last() != Some(&0))?;
        Some(monic_gcd(field, f, g.residues(field), ctx))
    };
    let mut seed = 0;
    loop {
        seed += 1 << 32;
        let monic = match multimodular::fractions(seed, &image, ctx) {
            Ok(monic) => monic,
            Err(multimodular::Error::Stopped(error)) => return Err(error),
            Err(_) => continue,
        };
        let mut divisor = Polynomial::from_integers(Fraction::over_one_denominator(&monic).0);
        divisor.remove_content(UBig::ZERO);
        if [f, g]
            .iter()
            .all(|multiple| multiple.exact_quotient(&divisor).is_some())
        {
            return Ok(divisor);
        }
    }
}

/// The polynomial with the same roots as `f`, each once.
pub(crate) fn squarefree_part(
    f: &Polynomial,
    ctx: &Context,
) -> Result<Polynomial, dense_la::Error> {
    let repeated = gcd(f, &f.derivative(), ctx)?;
    Ok(f.exact_quotient(&repeated).expect("a gcd divides"))
}

/// Euclid's algorithm, where the last coefficient of `a` is not zero.
fn monic_gcd(field: &Fp64, mut a: Vec<u64>, mut b: Vec<u64>, ctx: &Context) -> Vec<u64> {
    loop {
        let scale = field
            .inv(a[a.len() - 1])
            .expect("a leading coefficient is not zero");
        a.iter_mut().for_each(|c| *c = field.mul(*c, scale));
        while let Some(shift) = b.len().checked_sub(a.len()) {
            let factor = field.neg(b[b.len() - 1]);
            dense_la::axpy(field, &mut b[shift..], factor, &a, ctx);
            b.pop();
        }
        while b.pop_if(|last| *last == 0).is_some() {}
        if b.is_empty() {
            return a;
        }
        std::mem::swap(&mut a, &mut b);
    }
}
