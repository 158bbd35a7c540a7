//! From residues to fractions: the Chinese remainder theorem and rational reconstruction, with common denominators.

use dashu_int::{
    IBig, UBig,
    ops::{BitTest, DivRem},
};
use dashu_ratio::RBig;
use dense_la::Context;
use ff::{Field, Fp64};

use super::{Rational, Rationals};
use crate::{Basis, Polynomials, Ring};

/// A fraction is believed when it is this many bits smaller than the modulus allows.
const SPARE_BITS: usize = 40;

/// The images of a result modulo primes that agree on its leading monomials, and so on its support.
pub(super) struct Images {
    first: Basis<Fp64>,
    fields: Vec<Fp64>,
    elements: Vec<Lifted>,
}

#[derive(Default)]
struct Lifted {
    /// By decreasing index in the support: the residue at each prime; those missing at the end are zero.
    residues: Vec<(usize, Vec<u64>)>,
    /// The first coefficients, as numerators over the common denominator at that point.
    fractions: Vec<(IBig, UBig)>,
}

impl Images {
    pub(super) fn new(first: Basis<Fp64>) -> Self {
        let elements = (0..first.elements.len())
            .map(|_| Lifted::default())
            .collect();
        let mut images = Self {
            first: first.clone(),
            fields: Vec::new(),
            elements,
        };
        images.push(&first);
        images
    }

    pub(super) fn primes(&self) -> usize {
        self.fields.len()
    }

    pub(super) fn bytes(&self) -> f64 {
        8.0 * self.primes() as f64
            * self
                .elements
                .iter()
                .map(|element| element.residues.len())
                .sum::<usize>() as f64
    }

    pub(super) fn accepts(&self, image: &Basis<Fp64>) -> bool {
        self.first.elements.support == image.elements.support
            && self.first.leading().eq(image.leading())
    }

    pub(super) fn push(&mut self, image: &Basis<Fp64>) {
        for (lifted, element) in self.elements.iter_mut().zip(&image.elements.elements) {
            let mut at = 0;
            for (index, &value) in element.terms() {
                at += lifted.residues[at..]
                    .iter()
                    .take_while(|known| known.0 > index)
                    .count();
                if lifted.residues.get(at).is_none_or(|known| known.0 != index) {
                    lifted.residues.insert(at, (index, Vec::new()));
                    lifted.fractions.truncate(at);
                }
                lifted.residues[at].1.resize(self.fields.len(), 0);
                lifted.residues[at].1.push(value);
            }
        }
        self.fields.push(*image.ring().field());
    }

    /// Drops the fractions found so far, after they failed a confirmation.
    pub(super) fn forget(&mut self) {
        self.elements
            .iter_mut()
            .for_each(|element| element.fractions.clear());
    }

    /// Continues with the coefficient that failed last time; `None` if more primes are needed.
    pub(super) fn reconstruct(
        &mut self,
        ring: &Ring<Rationals>,
        ctx: &Context,
    ) -> Option<Basis<Rationals>> {
        let tree = Tree::new(&self.fields);
        let (modulus, mut denominator) = (tree.modulus(), UBig::ONE);
        let (plain, mut scaled) = (
            tree.scales(&UBig::ONE),
            (UBig::ONE, tree.scales(&UBig::ONE)),
        );
        for Lifted {
            residues,
            fractions,
        } in &mut self.elements
        {
            // After the leading 1, an element starts from the previous one's denominator.
            fractions.extend(fractions.is_empty().then_some((IBig::ONE, UBig::ONE)));
            if fractions.len() > 1 {
                denominator = fractions[fractions.len() - 1].1.clone();
            }
            while fractions.len() < residues.len() {
                if scaled.0 != denominator {
                    scaled = (denominator.clone(), tree.scales(&denominator));
                }
                // Times the denominator known so far, the next coefficients are likely to be integers.
                let run = &residues[fractions.len()..];
                let run = &run[..run.len().min(if fractions.len() > 2 {
                    4 * ctx.threads() - 3
                } else {
                    1
                })];
                for (value, (_, residues)) in ctx
                    .map(run, |(_, residues)| tree.combine(residues, &scaled.1))
                    .into_iter()
                    .zip(run)
                {
                    let found = fraction(value, modulus)
                        .map(|(numerator, more)| (numerator, more * &scaled.0));
                    let afresh = || {
                        (!scaled.0.is_one())
                            .then(|| fraction(tree.combine(residues, &plain), modulus))
                            .flatten()
                    };
                    let (numerator, common) = found.or_else(afresh)?;
                    fractions.push((numerator, common.clone()));
                    if common != scaled.0 {
                        denominator = common;
                        break;
                    }
                }
            }
        }
        let elements = ctx.map(
            &self.elements,
            |Lifted {
                 residues,
                 fractions,
             }| {
                let values = fractions
                    .iter()
                    .map(|(n, d)| Rational(RBig::from_parts(n.clone(), d.clone())));
                residues
                    .iter()
                    .map(|&(index, _)| index)
                    .zip(values)
                    .filter(|(_, value)| !value.0.is_zero())
                    .collect()
            },
        );
        let Polynomials { rank, support, .. } = &*self.first.elements;
        let elements = Polynomials {
            ring: ring.clone(),
            rank: *rank,
            support: support.clone(),
            elements,
        };
        Some(Basis::of_sorted(
            elements,
            &self.first.order,
            self.first.kind,
        ))
    }
}

/// A product tree of primes, with M their product.
struct Tree<'a> {
    fields: &'a [Fp64],
    /// 1/(M/p) mod p.
    inverses: Vec<u64>,
    /// The primes, their products in pairs, and so on up to M.
    levels: Vec<Vec<UBig>>,
}

impl<'a> Tree<'a> {
    fn new(fields: &'a [Fp64]) -> Self {
        let mut levels = vec![
            fields
                .iter()
                .map(|field| UBig::from(field.modulus()))
                .collect::<Vec<_>>(),
        ];
        while let Some(level) = levels.last().filter(|level| level.len() > 1) {
            levels.push(level.chunks(2).map(|pair| pair.iter().product()).collect());
        }
        // Down the tree, the product of everything outside a node, modulo that node.
        let cofactors = levels
            .iter()
            .rev()
            .skip(1)
            .fold(vec![UBig::ONE], |above, level| {
                let outside = |i: usize| {
                    level
                        .get(i ^ 1)
                        .map_or_else(|| above[i / 2].clone(), |sibling| &above[i / 2] * sibling)
                };
                (0..level.len()).map(|i| outside(i) % &level[i]).collect()
            });
        let inverse = |(field, cofactor): (&Fp64, &UBig)| {
            field
                .inv(cofactor % field.modulus())
                .expect("the primes differ")
        };
        Self {
            fields,
            inverses: fields.iter().zip(&cofactors).map(inverse).collect(),
            levels,
        }
    }

    fn modulus(&self) -> &UBig {
        &self.levels[self.levels.len() - 1][0]
    }

    /// What [`combine`](Self::combine) needs to multiply its result by `factor`.
    fn scales(&self, factor: &UBig) -> Vec<u64> {
        self.fields
            .iter()
            .zip(&self.inverses)
            .map(|(field, &inverse)| field.mul(factor % field.modulus(), inverse))
            .collect()
    }

    /// The integer below M with these residues, times the factor of `scales`.
    fn combine(&self, residues: &[u64], scales: &[u64]) -> UBig {
        let digit = |i: usize| {
            UBig::from(self.fields[i].mul(residues.get(i).copied().unwrap_or(0), scales[i]))
        };
        let sums = self.levels.iter().fold(
            (0..self.fields.len()).map(digit).collect::<Vec<_>>(),
            |sums, level| {
                let merge = |pair: (&[UBig], &[UBig])| {
                    if let ([a, b], [m, n]) = pair {
                        a * n + b * m
                    } else {
                        pair.0[0].clone()
                    }
                };
                sums.chunks(2).zip(level.chunks(2)).map(merge).collect()
            },
        );
        sums.into_iter().sum::<UBig>() % self.modulus()
    }
}

/// The fraction congruent to `value` at the first very large quotient of the Euclidean algorithm (Monagan's criterion).
fn fraction(value: UBig, modulus: &UBig) -> Option<(IBig, UBig)> {
    if value.is_zero() {
        return Some((IBig::ZERO, UBig::ONE));
    }
    // Each remainder is ± its cofactor times `value`, with alternating signs.
    let (mut remainders, mut cofactors, mut negative) =
        ([modulus.clone(), value], [UBig::ZERO, UBig::ONE], false);
    while !remainders[1].is_zero() {
        if remainders[0].bit_len() > remainders[1].bit_len() + SPARE_BITS {
            let ([_, numerator], [_, denominator]) = (remainders, cofactors);
            return Some((
                if negative {
                    -IBig::from(numerator)
                } else {
                    numerator.into()
                },
                denominator,
            ));
        }
        let ([[a, b], [c, d]], steps) = leading_steps(&remainders);
        let ([r, s], [u, v]) = (remainders, cofactors);
        (remainders, cofactors) = match steps {
            0 => {
                let (quotient, rest) = r.div_rem(&s);
                ([s, rest], [v.clone(), u + quotient * v])
            }
            _ if steps % 2 == 0 => (
                [&r * a - &s * b, s * d - r * c],
                [&u * a + &v * b, u * c + v * d],
            ),
            _ => (
                [&s * b - &r * a, r * c - s * d],
                [&u * a + &v * b, u * c + v * d],
            ),
        };
        negative ^= steps.max(1) % 2 == 1;
    }
    None
}

/// Lehmer's method: the magnitudes of the matrix of the Euclidean steps that the leading 126 bits determine, and their
/// number. It stops before any quotient that might be the very large one.
fn leading_steps(remainders: &[UBig; 2]) -> ([[u64; 2]; 2], usize) {
    let shift = remainders[0].bit_len().saturating_sub(126);
    let [mut x, mut y] = [0, 1].map(|i| u128::try_from(&remainders[i] >> shift).unwrap_or(0));
    let (mut upper, mut lower, mut steps) = ([1u128, 0], [0u128, 1], 0);
    while y >> 64 != 0 && x / y < 1 << (SPARE_BITS - 2) {
        let (quotient, rest) = (x / y, x % y);
        let next = [0, 1].map(|i| upper[i] + quotient * lower[i]);
        // Jebelean's condition, with the larger cofactor on both sides: the true quotient is the same.
        if rest < next[1] || y - rest < next[1] + lower[1] {
            break;
        }
        (x, y, upper, lower, steps) = (y, rest, lower, next, steps + 1);
    }
    (
        [upper, lower].map(|row| row.map(|entry| entry as u64)),
        steps,
    )
}

#[test]
fn fractions_of_any_balance_are_recovered() {
    let fields: Vec<Fp64> = super::modular::primes(3).take(21).collect();
    let tree = Tree::new(&fields);
    for text in [
        "1",
        "-1",
        "-7^400/5",
        "3/11^340",
        "5^260/7^210",
        "-(2^600+1)/3^390",
    ] {
        let value: Rational = text.parse().unwrap();
        let residues: Vec<u64> = fields
            .iter()
            .map(|field| super::modular::residue(&value, field).unwrap())
            .collect();
        let (numerator, denominator) = fraction(
            tree.combine(&residues, &tree.scales(&UBig::ONE)),
            tree.modulus(),
        )
        .unwrap();
        assert_eq!(RBig::from_parts(numerator, denominator), value.0);
    }
    assert_eq!(
        fraction(UBig::from(5u8).pow(3000) % tree.modulus(), tree.modulus()),
        None
    );
}
