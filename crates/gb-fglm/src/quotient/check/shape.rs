//! Checking the input by a result in shape position, f(y) and x_i - g_i(y).
//!
//! If each rule of the input vanishes in K[y]/f, its ideal lies in one of codimension deg f = D, the size of its own
//! staircase, so it is a Gröbner basis. A random linear form ℓ tests all the rules at once. With the variables cut in two
//! groups, a monomial is u·v·y^k, and ℓ(u·v·y^k) is a dot product of v(g) with the sequence ℓ(u(g)·y^j). So only about √t
//! modular products are needed, not t.

use std::collections::BTreeMap;

use dense_la::{Context, Error, Kernel};
use ff::Sampler;
use monomial::Monomial;
use poly_la::{Modulus, Poly, PolyRing};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::{Basis, Quotient};

/// Whether `lex` is in shape position and shows that the quotient's rules form a Gröbner basis. It wrongly says so with
/// probability below 2^-40.
pub(super) fn proves<F: Kernel>(
    quotient: &Quotient<F>,
    lex: &Basis<F>,
    seed: u64,
    ctx: &Context,
) -> Result<bool, Error> {
    let (field, dimension, staircase) =
        (quotient.field(), quotient.dimension(), &quotient.staircase);
    let ring = PolyRing::new(field, ctx);
    let Some((y, mut images)) = Images::new(&ring, lex, dimension) else {
        return Ok(false);
    };
    let rounds = (40.0 / (field.size().to_u64().unwrap_or(u64::MAX) as f64).log2()).ceil() as usize;
    let monomials: Vec<&Monomial> = staircase
        .monomials()
        .iter()
        .chain(staircase.generators().map(|i| &staircase.border()[i]))
        .collect();
    let part = |m: &Monomial, keep: &dyn Fn(usize) -> bool| {
        m.powers()
            .filter(|&(v, _)| v != y && keep(v))
            .fold(Monomial::default(), |part, (v, e)| part.with_exponent(v, e))
    };
    let free: FxHashSet<Monomial> = monomials.iter().map(|m| m.with_exponent(y, 0)).collect();
    let distinct = |keep: &dyn Fn(usize) -> bool| {
        free.iter()
            .map(|m| part(m, keep))
            .collect::<FxHashSet<_>>()
            .len()
    };
    let cuts = (0..lex.order.variable_count()).step_by(lex.order.variable_count().div_ceil(16));
    let cut = cuts
        .min_by_key(|&cut| (1 + rounds) * distinct(&|v| v < cut) + distinct(&|v| v >= cut))
        .unwrap_or(0);
    ctx.check_memory((free.len() + rounds) as f64 * (dimension * size_of::<F::Elem>()) as f64)?;
    let mut groups = FxHashMap::<usize, Vec<(usize, usize, usize)>>::default();
    for (i, monomial) in monomials.iter().enumerate() {
        let (u, v) = (
            images.index(part(monomial, &|v| v < cut)),
            images.index(part(monomial, &|v| v >= cut)),
        );
        groups
            .entry(u)
            .or_default()
            .push((i, v, monomial.exponent(y) as usize));
    }
    images.compute()?;

    let (mut sampler, longest) = (
        Sampler::new(seed),
        monomials
            .iter()
            .map(|m| m.exponent(y) as usize)
            .max()
            .unwrap_or(0),
    );
    let mut values = vec![vec![field.zero(); monomials.len()]; rounds];
    for (round, values) in values.iter_mut().enumerate() {
        ctx.checkpoint("checking", round as f64 / rounds as f64)?;
        let form = ring.poly((0..dimension).map(|_| field.random(&mut sampler)).collect());
        let sequence = ring.expand(&form, &images.modulus, 2 * dimension + longest);
        let found = ctx.map(&groups, |(&u, members)| {
            let reversed: Vec<F::Elem> = images.polynomials[u].iter().rev().copied().collect();
            let start = reversed.len().saturating_sub(1);
            let shifted = ring.mul_window(&reversed, &sequence, start..start + dimension + longest);
            let value = |v: &Poly<F::Elem>, k: usize| {
                dense_la::dot(field, v, &shifted[k..k + v.len()], ctx)
            };
            members
                .iter()
                .map(|&(i, v, k)| (i, value(&images.polynomials[v], k)))
                .collect::<Vec<_>>()
        });
        found
            .into_iter()
            .flatten()
            .for_each(|(i, value)| values[i] = value);
    }
    let holds = ctx.map(staircase.generators().enumerate(), |(i, index)| {
        let rule = quotient.rule(index);
        values.iter().all(|values| {
            dense_la::dot(field, &rule, &values[..rule.len()], ctx) == values[dimension + i]
        })
    });
    Ok(holds.into_iter().all(|holds| holds))
}

/// The images in K[y]/f of monomials free of y.
struct Images<'a, F: Kernel> {
    ring: &'a PolyRing<F>,
    modulus: Modulus<F::Elem>,
    polynomials: Vec<Poly<F::Elem>>,
    indices: FxHashMap<Monomial, usize>,
    /// By degree, the images still to compute, and their two factors.
    pending: BTreeMap<u64, Vec<[usize; 3]>>,
}

impl<'a, F: Kernel> Images<'a, F> {
    /// The variable y and the images of the others, if `lex` is in shape position with degree `dimension`.
    fn new(ring: &'a PolyRing<F>, lex: &Basis<F>, dimension: usize) -> Option<(usize, Self)> {
        let (field, leading): (_, Vec<&Monomial>) = (
            ring.field(),
            lex.leading().map(|(_, monomial)| monomial).collect(),
        );
        let y = leading.first()?.last_variable()?;
        let shape = *leading[0] == Monomial::default().with_exponent(y, dimension as u32)
            && leading[1..].iter().all(|m| m.degree() == 1);
        if !shape || leading.len() != lex.order.variable_count() {
            return None;
        }
        let normal_form = |element: usize| {
            let mut coefficients = vec![field.zero(); dimension];
            lex.elements
                .terms(element)
                .skip(1)
                .for_each(|(m, &c)| coefficients[m.exponent(y) as usize] = field.neg(c));
            ring.poly(coefficients)
        };
        let modulus = ring.modulus(&ring.sub(&ring.monomial(dimension), &normal_form(0)));
        let polynomials = std::iter::once(ring.monomial(0))
            .chain((1..leading.len()).map(normal_form))
            .collect();
        let indices = std::iter::once(Monomial::default())
            .chain(leading[1..].iter().map(|&m| m.clone()))
            .zip(0..)
            .collect();
        Some((
            y,
            Self {
                ring,
                modulus,
                polynomials,
                indices,
                pending: BTreeMap::new(),
            },
        ))
    }

    fn index(&mut self, monomial: Monomial) -> usize {
        if let Some(&index) = self.indices.get(&monomial) {
            return index;
        }
        let (variable, divisor) = monomial.divisors().next().expect("the image of 1 is known");
        let (a, b, index) = (
            self.index(Monomial::default().times(variable)),
            self.index(divisor),
            self.polynomials.len(),
        );
        self.polynomials.push(Poly::default());
        self.pending
            .entry(monomial.degree())
            .or_default()
            .push([index, a, b]);
        self.indices.insert(monomial, index);
        index
    }

    fn compute(&mut self) -> Result<(), Error> {
        for level in std::mem::take(&mut self.pending).into_values() {
            self.ring.context().checkpoint("checking", 0.0)?;
            let product = |[index, a, b]: [usize; 3]| {
                (
                    index,
                    self.ring
                        .mul_mod(&self.polynomials[a], &self.polynomials[b], &self.modulus),
                )
            };
            self.ring
                .context()
                .map(level, product)
                .into_iter()
                .for_each(|(index, image)| self.polynomials[index] = image);
        }
        Ok(())
    }
}
