//! Rational numbers and polynomials, laid out to be reduced modulo many primes.

use std::sync::Arc;

use dashu_int::{IBig, Sign, UBig, Word};
use dense_la::Kernel;
use ff::{Field, Fp32, Fp64};
use monomial::Monomial;
use rustc_hash::FxHashMap;

use crate::{
    fraction::{Rational, Rationals},
    polynomials::{Element, Polynomials},
    ring::Ring,
};

/// A prime field whose elements are their residues in one word.
pub(super) trait WordField: Kernel {
    fn element(residue: u64) -> Self::Elem;
    fn residue(element: Self::Elem) -> u64;
}

impl WordField for Fp32 {
    fn element(residue: u64) -> u32 {
        residue as u32
    }

    fn residue(element: u32) -> u64 {
        element.into()
    }
}

impl WordField for Fp64 {
    fn element(residue: u64) -> u64 {
        residue
    }

    fn residue(element: u64) -> u64 {
        element
    }
}

/// A list of fractions. Each distinct denominator is reduced once, and all are inverted together.
pub(super) struct Numbers {
    /// Each numerator, and the index of its denominator.
    numerators: Vec<(IBig, usize)>,
    denominators: Vec<UBig>,
    /// The words in the longest integer.
    longest: usize,
}

impl Numbers {
    pub(super) fn new<'a>(numbers: impl IntoIterator<Item = &'a Rational>) -> Self {
        let mut indices = FxHashMap::default();
        let mut list = Self {
            numerators: Vec::new(),
            denominators: Vec::new(),
            longest: 0,
        };
        for number in numbers {
            let numerator = number.0.numerator();
            let denominator = number.0.denominator();
            let index = *indices.entry(denominator.as_words()).or_insert_with(|| {
                list.denominators.push(denominator.clone());
                list.denominators.len() - 1
            });
            list.numerators.push((numerator.clone(), index));
            list.longest = list
                .longest
                .max(numerator.as_sign_words().1.len())
                .max(denominator.as_words().len());
        }
        list
    }

    /// The coefficients of a list, element by element.
    pub(super) fn of(list: &Polynomials<Rationals>) -> Self {
        Self::new(list.elements.iter().flat_map(|element| &element.values))
    }

    /// About the bits in the longest numerator or denominator.
    pub(super) fn height(&self) -> f64 {
        self.longest as f64 * f64::from(Word::BITS)
    }

    /// `None` if the prime divides a denominator.
    pub(super) fn residues(&self, field: &Fp64) -> Option<Vec<u64>> {
        let radix = field.reduce(1 << Word::BITS);
        let powers = std::iter::successors(Some(1), |&power| Some(field.mul(power, radix)));
        let powers: Vec<u64> = powers
            .take(self.longest.max(128 / Word::BITS as usize + 1))
            .collect();
        let reduce = |words: &[Word]| {
            let mut sum = 0u128;
            let mut overflows = 0u64;
            for (&word, &power) in words.iter().zip(&powers) {
                let overflowed;
                (sum, overflowed) = sum.overflowing_add(u128::from(word) * u128::from(power));
                overflows += u64::from(overflowed);
            }
            let wrapped = u128::from(overflows) * u128::from(powers[128 / Word::BITS as usize]);
            field.reduce(u128::from(field.reduce(sum)) + wrapped)
        };

        // Montgomery's trick: one inversion of the product of all, and three products for each.
        let mut inverses: Vec<u64> = self
            .denominators
            .iter()
            .map(|d| reduce(d.as_words()))
            .collect();
        let mut product = 1;
        let before: Vec<u64> = inverses
            .iter()
            .map(|&d| {
                let next = field.mul(product, d);
                std::mem::replace(&mut product, next)
            })
            .collect();
        let mut inverse = field.inv(product)?;
        for (slot, before) in inverses.iter_mut().zip(before).rev() {
            let denominator = std::mem::replace(slot, field.mul(inverse, before));
            inverse = field.mul(inverse, denominator);
        }

        let residue = |(numerator, denominator): &(IBig, usize)| {
            let (sign, words) = numerator.as_sign_words();
            let magnitude = field.mul(reduce(words), inverses[*denominator]);
            if sign == Sign::Negative {
                field.neg(magnitude)
            } else {
                magnitude
            }
        };
        Some(self.numerators.iter().map(residue).collect())
    }
}

/// Cuts the next residues into a row for each element of `list`.
pub(super) fn rows<F: WordField>(
    list: &Polynomials<Rationals>,
    residues: &mut impl Iterator<Item = u64>,
) -> Vec<Vec<F::Elem>> {
    let row = |element: &Element<Rational>| {
        residues
            .take(element.values.len())
            .map(F::element)
            .collect()
    };
    list.elements.iter().map(row).collect()
}

/// The image of `list` whose coefficients are the next residues.
pub(super) fn image<F: WordField>(
    list: &Polynomials<Rationals>,
    field: &F,
    residues: &mut impl Iterator<Item = u64>,
) -> Polynomials<F> {
    let indices = list.elements.iter().map(|element| &element.indices[..]);
    assemble(
        list.ring.over(field),
        list.rank,
        list.support.clone(),
        indices.zip(rows::<F>(list, residues)),
    )
}

/// The list with these indices and coefficients, without the terms that vanish.
pub(super) fn assemble<'a, F: Kernel>(
    ring: Ring<F>,
    rank: usize,
    support: Arc<[Monomial]>,
    elements: impl Iterator<Item = (&'a [u32], Vec<F::Elem>)>,
) -> Polynomials<F> {
    let zero = ring.field().zero();
    let element = |(indices, values): (&[u32], Vec<F::Elem>)| match values.contains(&zero) {
        false => Element {
            indices: indices.to_vec(),
            values,
        },
        true => indices
            .iter()
            .map(|&index| index as usize)
            .zip(values)
            .filter(|&(_, value)| value != zero)
            .collect(),
    };
    let elements = elements.map(element).collect();
    Polynomials {
        ring,
        rank,
        support,
        elements,
    }
}
