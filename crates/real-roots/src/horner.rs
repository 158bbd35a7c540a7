//! Horner's rule to a given absolute error, on truncated words.
//!
//! An error in the partial sum at power k reaches the value multiplied by |x|^k, so each partial sum keeps only the words
//! that matter after that. With W the size of a word, a product by the m words of x leaves out the pairs of words below
//! the sum's last word u. They add up to less than 2m·W^(u + 1), and the truncated coefficient adds less than W^u.

use dashu_int::{IBig, Sign, UBig, Word, ops::UnsignedAbs};

use crate::{
    Polynomial,
    dyadic::{Dyadic, bits, shifted},
};

const WORD: isize = Word::BITS as isize;
/// From this many words in both factors, a whole fast product beats half a plain one.
const FAST_PRODUCT_WORDS: usize = 200;

/// An approximate value differs from the true one by less than this many units of its exponent.
pub(crate) const ERROR_UNITS: u8 = 2;

impl Polynomial {
    /// The value at `x`, with this exponent, to within [`ERROR_UNITS`].
    pub(crate) fn approximate(&self, x: &Dyadic, exponent: isize) -> Dyadic {
        let Some(zeros) = x.mantissa.trailing_zeros() else {
            let constant = self.coefficients.first().cloned().unwrap_or_default();
            let mantissa = shifted(&constant, -exponent);
            return Dyadic { mantissa, exponent };
        };
        let x_exponent = x.exponent + zeros as isize;
        let x_unit = x_exponent.div_euclid(WORD);
        let x_words = (&x.mantissa).unsigned_abs() >> zeros << x_exponent.rem_euclid(WORD) as usize;
        let x_words = x_words.as_words();
        let log_x = x.log2_above();

        // The errors of all steps together stay below one unit, and the last shift adds the other.
        let errors = (self.coefficients.len() + 1) * (2 * x_words.len() + 1);
        let step_error = exponent - errors.ilog2() as isize - 2;
        let mut sum = Sum::default();
        let mut scratch = Vec::new();
        for (power, c) in self.coefficients.iter().enumerate().rev() {
            let allowed = (step_error - (power as f64 * log_x) as isize - 1).div_euclid(WORD) - 1;
            let product_unit = sum.unit + x_unit;
            let unit = allowed.max(product_unit.min(0));
            truncated_product(&mut scratch, &sum.words, x_words, unit - product_unit);
            std::mem::swap(&mut sum.words, &mut scratch);
            sum.unit = unit;
            sum.is_negative ^= x.mantissa.sign() == Sign::Negative;
            sum.add(c);
        }
        let value = IBig::from_sign_words(Sign::from(sum.is_negative), &sum.words);
        let mantissa = shifted(&value, sum.unit * WORD - exponent);
        Dyadic { mantissa, exponent }
    }

    /// The value at `x` with at most this exponent, so precise that its sign is right. It is zero only at a root.
    pub(crate) fn signed_value(&self, x: &Dyadic, mut exponent: isize) -> Dyadic {
        let mut more = 32;
        loop {
            let value = self.approximate(x, exponent);
            if bits(&value.mantissa) > ERROR_UNITS.into() {
                return value;
            }
            if more == 64 && self.vanishes_at(x) {
                let mantissa = IBig::ZERO;
                return Dyadic { mantissa, exponent };
            }
            exponent -= more;
            more *= 2;
        }
    }
}

/// ±words · W^unit.
#[derive(Default)]
struct Sum {
    is_negative: bool,
    words: Vec<Word>,
    unit: isize,
}

impl Sum {
    /// Adds the words of `integer` from the unit up.
    fn add(&mut self, integer: &IBig) {
        let (sign, words) = integer.as_sign_words();
        let words = &words[words.len().min(self.unit.max(0) as usize)..];
        if !words.is_empty() {
            let offset = self.unit.min(0).unsigned_abs();
            self.words
                .resize(self.words.len().max(offset + words.len()) + 1, 0);
            let subtracts = (sign == Sign::Negative) != self.is_negative;
            let target = &mut self.words[offset..];
            if !subtracts {
                combine(target, words, Word::carrying_add);
            } else if combine(target, words, Word::borrowing_sub) {
                self.words.iter_mut().for_each(|word| *word = !*word);
                combine(&mut self.words, &[1], Word::carrying_add);
                self.is_negative ^= true;
            }
        }
        while self.words.pop_if(|last| *last == 0).is_some() {}
    }
}

/// Adds or subtracts `words`, and returns the carry or borrow out of `target`.
#[inline(always)]
fn combine(
    target: &mut [Word],
    words: &[Word],
    operation: impl Fn(Word, Word, bool) -> (Word, bool),
) -> bool {
    let (low, high) = target.split_at_mut(words.len());
    let mut carry = false;
    for (target, &word) in low.iter_mut().zip(words) {
        (*target, carry) = operation(*target, word, carry);
    }
    for target in high {
        if !carry {
            break;
        }
        (*target, carry) = operation(*target, 0, carry);
    }
    carry
}

/// Sets `product` to the sum of a[i]·b[j]·W^(i + j - dropped) over i + j ≥ dropped, or to something closer to a·b.
fn truncated_product(product: &mut Vec<Word>, a: &[Word], b: &[Word], dropped: isize) {
    product.clear();
    let length = (a.len() + b.len()) as isize - dropped;
    if a.is_empty() || length <= 0 {
        return;
    }
    if a.len().min(b.len()) >= FAST_PRODUCT_WORDS && dropped >= 0 {
        let whole = UBig::from_words(a) * UBig::from_words(b);
        product.extend(whole.as_words().iter().skip(dropped as usize));
        return;
    }
    product.resize(length as usize, 0);
    let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    for (j, &factor) in short.iter().enumerate() {
        let skipped = (dropped - j as isize).max(0) as usize;
        let Some(row) = long.get(skipped..).filter(|row| !row.is_empty()) else {
            continue;
        };
        let start = ((skipped + j) as isize - dropped) as usize;
        let (targets, above) = product[start..].split_at_mut(row.len());
        let mut carry = 0;
        for (target, &word) in targets.iter_mut().zip(row) {
            (*target, carry) = word.carrying_mul_add(factor, *target, carry);
        }
        above[0] = carry;
    }
}

#[test]
fn the_error_stays_within_its_bound() {
    let mut sampler = ff::Sampler::new(1);
    let integer = |sampler: &mut ff::Sampler, limit: u64| {
        let length = sampler.below(limit) as usize;
        // Runs of ones make the longest carries and the largest truncations.
        let bytes: Vec<u8> = (0..length)
            .map(|_| {
                if length.is_multiple_of(3) {
                    255
                } else {
                    sampler.word() as u8
                }
            })
            .collect();
        IBig::from(UBig::from_le_bytes(&bytes)) * [1, -1][sampler.below(2) as usize]
    };
    for round in 0..2000 {
        let limit = if round % 200 == 0 { 4000 } else { 60 };
        let f = Polynomial::from_integers(
            (0..round % 13)
                .map(|_| integer(&mut sampler, limit))
                .collect(),
        );
        let mantissa = integer(&mut sampler, limit);
        let places = (bits(&mantissa) + 150 - sampler.below(300) as isize).max(0) as usize;
        let exponent = sampler.below(24 * limit) as isize - 12 * limit as isize;
        let exact = Dyadic {
            mantissa: f.scaled_value(&mantissa, &(UBig::ONE << places), 12),
            exponent: -12 * places as isize,
        };
        let x = Dyadic {
            mantissa,
            exponent: -(places as isize),
        };
        let difference =
            f.approximate(&x, exponent).in_units(exponent - 8) - exact.in_units(exponent - 8);
        assert!(
            difference.unsigned_abs() <= UBig::from(ERROR_UNITS) << 8,
            "round {round}"
        );
    }
}
