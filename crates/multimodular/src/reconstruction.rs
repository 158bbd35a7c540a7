//! From residues to fractions, over a running common denominator.
//!
//! Times the denominator known so far, the next number is likely to be an integer, which shows as a residue far below the
//! modulus. Only the others need Euclid's algorithm, and each of them extends the denominator. Fractions that are found
//! are compared with the witnesses and kept, so a later try with more primes starts where this one failed.

use std::sync::Arc;

use dashu_int::{IBig, UBig, ops::BitTest};
use dense_la::Context;
use ff::{Field, Fp64};

use crate::{
    Fraction,
    euclid::{SPARE_BITS, small_fraction},
    fraction::{integer_residue, magnitude_residue},
    image::Packed,
    remainders::Tree,
};

/// Images modulo distinct primes, all of one shape.
#[derive(Default)]
pub(crate) struct Images {
    pub fields: Vec<Fp64>,
    pub images: Vec<Packed>,
}

impl Images {
    pub(crate) fn push(&mut self, field: Fp64, image: Packed) {
        self.fields.push(field);
        self.images.push(image);
    }

    pub(crate) fn len(&self) -> usize {
        self.images.len()
    }
}

/// How a try ended.
#[derive(Debug, PartialEq, Eq)]
pub(crate) enum Verdict {
    Complete,
    NeedsPrimes,
    /// The primes determine a fraction that the witnesses deny.
    Contradicted,
}

#[derive(Default)]
pub(crate) struct Reconstruction {
    /// The first numbers.
    pub fractions: Vec<Fraction>,
    /// A guess at the common denominator, until it has served or misled.
    pub guess: Option<UBig>,
}

impl Reconstruction {
    pub(crate) fn advance(
        &mut self,
        images: &Images,
        witnesses: &Images,
        ctx: &Context,
    ) -> Result<Verdict, dense_la::Error> {
        let tree = Tree::new(&images.fields);
        let attempt = Try {
            plain_weights: tree.weights(&UBig::ONE),
            tree,
            images,
            witnesses,
            ctx,
        };
        if let Some(guess) = &self.guess {
            match attempt.extend(&mut self.fractions, Arc::new(guess.clone()))? {
                Verdict::Complete => return Ok(Verdict::Complete),
                Verdict::Contradicted => self.guess = None,
                Verdict::NeedsPrimes => {}
            }
        }
        let last = self.fractions.last().map(|last| last.denominator.clone());
        match attempt.extend(
            &mut self.fractions,
            last.unwrap_or_else(|| Arc::new(UBig::ONE)),
        )? {
            // A denominator that was only guessed can make a false numerator small.
            Verdict::Contradicted => attempt.extend(&mut self.fractions, Arc::new(UBig::ONE)),
            verdict => Ok(verdict),
        }
    }
}

struct Try<'a> {
    tree: Tree<'a>,
    plain_weights: Vec<u64>,
    images: &'a Images,
    witnesses: &'a Images,
    ctx: &'a Context,
}

/// A number times the running denominator.
enum Scaled {
    /// An integer that the witnesses confirm.
    Confirmed(IBig),
    /// Its residue, below the modulus.
    Open(UBig),
}

impl Try<'_> {
    fn extend(
        &self,
        fractions: &mut Vec<Fraction>,
        mut denominator: Arc<UBig>,
    ) -> Result<Verdict, dense_la::Error> {
        /// Bits of results that a thread takes at a time: about a millisecond's work or more.
        const BITS_PER_PART: usize = 1 << 19;
        let count = self.images.images[0].len();
        let longest_part = BITS_PER_PART.div_ceil(self.tree.modulus().bit_len());
        'denominators: while fractions.len() < count {
            let weights = self.tree.weights(&denominator);
            let at_witnesses = self.at_witnesses(&denominator);
            // Runs double in length, so a new denominator wastes at most as much work as has served.
            let mut run = 1;
            while fractions.len() < count {
                let start = fractions.len();
                let end = count.min(start + run);
                if run > longest_part {
                    self.ctx
                        .checkpoint("reconstruction", start as f64 / count as f64)?;
                } else {
                    self.ctx.clone().quiet().checkpoint("reconstruction", 0.0)?;
                }
                self.ctx
                    .check_memory(((end - start) * self.tree.modulus().bit_len() / 8) as f64)?;
                let part_length = longest_part.min(run.div_ceil(self.ctx.threads()));
                let parts = self.ctx.map((start..end).step_by(part_length), |first| {
                    let indices = first..end.min(first + part_length);
                    indices
                        .map(|index| self.scaled(index, &weights, &at_witnesses))
                        .collect::<Vec<_>>()
                });
                for scaled in parts.into_iter().flatten() {
                    let residue = match scaled {
                        Scaled::Open(residue) => residue,
                        Scaled::Confirmed(numerator) => {
                            fractions.push(Fraction {
                                numerator,
                                denominator: denominator.clone(),
                            });
                            continue;
                        }
                    };
                    let index = fractions.len();
                    let Some(fraction) = self.fraction(index, residue, &denominator) else {
                        return Ok(Verdict::NeedsPrimes);
                    };
                    if !self.confirms(
                        index,
                        &fraction.numerator,
                        &self.at_witnesses(&fraction.denominator),
                    ) {
                        return Ok(Verdict::Contradicted);
                    }
                    denominator = fraction.denominator.clone();
                    fractions.push(fraction);
                    continue 'denominators;
                }
                run = (2 * run).min(16 * longest_part * self.ctx.threads());
            }
        }
        Ok(Verdict::Complete)
    }

    fn combine(&self, index: usize, weights: &[u64]) -> UBig {
        self.tree
            .combine(|prime| self.images.images[prime].residue(index), weights)
    }

    fn scaled(&self, index: usize, weights: &[u64], denominator_at_witnesses: &[u64]) -> Scaled {
        let modulus = self.tree.modulus();
        let residue = self.combine(index, weights);
        let is_small = |n: &UBig| n.bit_len() + SPARE_BITS < modulus.bit_len();
        let integer = match is_small(&residue) {
            true => Some(IBig::from(residue.clone())),
            false => Some(modulus - &residue)
                .filter(is_small)
                .map(|n| -IBig::from(n)),
        };
        match integer.filter(|integer| self.confirms(index, integer, denominator_at_witnesses)) {
            Some(integer) => Scaled::Confirmed(integer),
            None => Scaled::Open(residue),
        }
    }

    /// The number over a multiple of the running denominator, or else over a denominator of its own.
    fn fraction(&self, index: usize, scaled: UBig, denominator: &UBig) -> Option<Fraction> {
        let modulus = self.tree.modulus();
        let (numerator, denominator) = match small_fraction(scaled, modulus) {
            Some((numerator, factor)) => (numerator, factor * denominator),
            None if denominator.is_one() => return None,
            None => small_fraction(self.combine(index, &self.plain_weights), modulus)?,
        };
        Some(Fraction {
            numerator,
            denominator: Arc::new(denominator),
        })
    }

    fn at_witnesses(&self, n: &UBig) -> Vec<u64> {
        self.witnesses
            .fields
            .iter()
            .map(|field| magnitude_residue(n.as_words(), field))
            .collect()
    }

    fn confirms(&self, index: usize, numerator: &IBig, denominator_at_witnesses: &[u64]) -> bool {
        let witnesses = self.witnesses.fields.iter().zip(&self.witnesses.images);
        witnesses
            .zip(denominator_at_witnesses)
            .all(|((field, image), &denominator)| {
                denominator != 0
                    && integer_residue(numerator, field)
                        == field.mul(image.residue(index), denominator)
            })
    }
}
