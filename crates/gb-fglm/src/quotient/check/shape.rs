//! Checking the input by a result in shape position, f(y) and x_i - g_i(y).
//!
//! If each rule of the input vanishes in K[y]/f, its ideal lies in one of codimension deg f = D, the size of its own
//! staircase, so it is a Gröbner basis. A random linear form ℓ tests all the rules at once. With the variables cut in two
//! groups, a monomial is u·v·y^k, and ℓ(u·v·y^k) is a dot product of v(g) with the sequence ℓ(u(g)·y^j). So only about √t
//! modular products are needed, not t.

use dense_la::{Context, Error, Kernel, Mat};
use ff::Sampler;
use monomial::Monomial;
use poly_la::PolyRing;
use rustc_hash::{FxHashMap, FxHashSet};

use super::images::Images;
use crate::{
    Basis,
    quotient::{Quotient, chance::rounds},
};

/// The most places at which a cut of the variables is tried.
const CUTS: usize = 16;

/// What a result says of the input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Verdict {
    /// It is not in shape position.
    DoesNotApply,
    /// The rules vanish modulo it, so they are a Gröbner basis. This is wrong with probability below 2^-40.
    Vanishes,
    /// A rule certainly does not: either they are no Gröbner basis, or the result is wrong.
    DoesNotVanish,
}

/// Monomial number `index` as u·v·y^k, for a given u.
struct Member {
    index: usize,
    /// The index of the image of v.
    cofactor: usize,
    power: usize,
}

pub(super) fn test<F: Kernel>(
    quotient: &Quotient<F>,
    lex: &Basis<F>,
    seed: u64,
    ctx: &Context,
) -> Result<Verdict, Error> {
    let field = quotient.field();
    let dimension = quotient.dimension();
    let staircase = &quotient.staircase;
    let ring = PolyRing::new(field, ctx);
    let Some(mut images) = Images::new(&ring, lex, dimension) else {
        return Ok(Verdict::DoesNotApply);
    };

    let y = images.variable;
    let rounds = rounds(field, 1);
    let generators = staircase.generators().map(|i| &staircase.border()[i]);
    let monomials: Vec<&Monomial> = staircase.monomials().iter().chain(generators).collect();
    let cut = best_cut(&monomials, y, lex.order.variable_count(), rounds);
    let mut groups = FxHashMap::<usize, Vec<Member>>::default();
    for (index, monomial) in monomials.iter().enumerate() {
        let [u, v] = halves(monomial, y, cut).map(|half| images.index(half));
        groups.entry(u).or_default().push(Member {
            index,
            cofactor: v,
            power: monomial.exponent(y) as usize,
        });
    }
    images.compute()?;

    quotient.check_rows(rounds, ctx)?;
    let mut sampler = Sampler::new(seed);
    let mut values = Mat::zeros(field, rounds, monomials.len());
    for round in 0..rounds {
        ctx.checkpoint("checking", round as f64 / rounds as f64)?;
        let form = Mat::random(field, 1, dimension, &mut sampler).into_vec();
        evaluate(&ring, form, &images, &groups, values.row_mut(round));
    }
    let holds = ctx.map(staircase.generators().enumerate(), |(i, index)| {
        let rule = quotient.rule(index);
        values.view().iter_rows().all(|values| {
            dense_la::dot(field, &rule, &values[..rule.len()], ctx) == values[dimension + i]
        })
    });
    if holds.contains(&false) {
        return Ok(Verdict::DoesNotVanish);
    }
    Ok(Verdict::Vanishes)
}

/// The parts u and v of a monomial: the variables before the cut, and the others, both without y.
fn halves(monomial: &Monomial, y: usize, cut: usize) -> [Monomial; 2] {
    let mut halves = [Monomial::default(), Monomial::default()];
    for (variable, exponent) in monomial.powers().filter(|&(variable, _)| variable != y) {
        let half = &mut halves[usize::from(variable >= cut)];
        *half = half.with_exponent(variable, exponent);
    }
    halves
}

/// Each u and each v costs a modular product, and each u another product in every round.
fn best_cut(monomials: &[&Monomial], y: usize, variables: usize, rounds: usize) -> usize {
    let free: FxHashSet<Monomial> = monomials.iter().map(|m| m.with_exponent(y, 0)).collect();
    let products = |&cut: &usize| {
        let pairs = free.iter().map(|m| halves(m, y, cut).into());
        let (us, vs): (FxHashSet<Monomial>, FxHashSet<Monomial>) = pairs.unzip();
        (1 + rounds) * us.len() + vs.len()
    };
    let cuts = (0..variables).step_by(variables.div_ceil(CUTS));
    cuts.min_by_key(products).unwrap_or(0)
}

/// Writes the values on the monomials of the linear form that has this numerator over f.
fn evaluate<F: Kernel>(
    ring: &PolyRing<F>,
    numerator: Vec<F::Elem>,
    images: &Images<'_, F>,
    groups: &FxHashMap<usize, Vec<Member>>,
    values: &mut [F::Elem],
) {
    let ctx = ring.context();
    let dimension = images.modulus.degree();
    let powers = groups.values().flatten().map(|member| member.power);
    let needed = dimension + powers.max().unwrap_or(0);
    let sequence = ring.expand(&ring.poly(numerator), &images.modulus, dimension + needed);
    let found = ctx.map(groups, |(&u, members)| {
        let reversed: Vec<F::Elem> = images.polynomials[u].iter().rev().copied().collect();
        let start = reversed.len().saturating_sub(1);
        let shifted = ring.mul_window(&reversed, &sequence, start..start + needed);
        let value = |member: &Member| {
            let v = &images.polynomials[member.cofactor];
            let value = dense_la::dot(ring.field(), v, &shifted[member.power..][..v.len()], ctx);
            (member.index, value)
        };
        members.iter().map(value).collect::<Vec<_>>()
    });
    for (index, value) in found.into_iter().flatten() {
        values[index] = value;
    }
}
