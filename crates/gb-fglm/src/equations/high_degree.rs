//! Equations of far higher degree than the others, such as the field equations x^q - x of a large field.
//!
//! F4 would reduce one through nearly every monomial below it, of which there are about q^r. If the other equations
//! already have a finite quotient, repeated squaring gives its normal form there, and that can stand in for it.

use dense_la::{Context, Kernel};

use crate::{
    basis::Basis, domain::Domain, error::Error, options::Options, polynomials::Polynomials,
    quotient::Quotient,
};

/// A degree is high if it is this many times that of every equation before it,
const GAP: u64 = 4;
/// and at least this.
const LEAST_HIGH_DEGREE: u64 = 64;
/// A normal form takes up to D products by a vector, and a D×D matrix.
const LARGEST_DIMENSION: usize = 1 << 14;

/// The equations of low degree, and the others; `None` if there is no gap, or too few below it for a finite quotient.
pub(super) fn split<K: Domain>(list: &Polynomials<K>) -> Option<[Polynomials<K>; 2]> {
    let mut degrees = vec![0; list.len()];
    for (element, degree) in degrees.iter_mut().enumerate() {
        for (monomial, _) in list.terms(element) {
            *degree = monomial.degree().max(*degree);
        }
    }
    let limit = last_low_degree(&degrees, list.ring.variables().len() * list.rank)?;

    let empty = || Polynomials {
        ring: list.ring.clone(),
        rank: list.rank,
        support: list.support.clone(),
        elements: Vec::new(),
    };
    let mut parts = [empty(), empty()];
    for (element, &degree) in list.elements.iter().zip(&degrees) {
        let part = &mut parts[usize::from(degree > limit)];
        part.elements.push(element.clone());
    }
    Some(parts)
}

/// The degree below the first gap that has at least `least_count` equations under it.
fn last_low_degree(degrees: &[u64], least_count: usize) -> Option<u64> {
    let mut sorted = degrees.to_vec();
    sorted.sort_unstable();
    let is_gap = |pair: &&[u64]| pair[1] >= LEAST_HIGH_DEGREE.max(GAP * pair[0]);
    let mut pairs = sorted.windows(2).skip(least_count.saturating_sub(1));
    pairs.find(is_gap).map(|pair| pair[0])
}

/// The elements of `low`, which F4 gave, and the normal forms of `high`; `None` if the quotient is infinite or too large.
pub(super) fn reduced<F: Kernel>(
    low: &Basis<F>,
    high: &Polynomials<F>,
    ctx: &Context,
) -> Result<Option<Polynomials<F>>, Error> {
    if low
        .report
        .is_none_or(|report| report.dimension > LARGEST_DIMENSION)
    {
        return Ok(None);
    }
    let quotient = Quotient::unchecked(low, &Options::new().with_context(ctx.clone()))?;
    let forms = quotient.normal_forms(high, ctx)?;

    let mut elements = Vec::new();
    for terms in low.elements.iter() {
        elements.push(Vec::from_iter(terms.map(|(m, &c)| (m.clone(), c))));
    }
    for form in forms.view().iter_rows() {
        let monomials = quotient.monomial_basis().iter().cloned();
        elements.push(monomials.zip(form.iter().copied()).collect());
    }
    Polynomials::new(&high.ring, high.rank, elements).map(Some)
}
