//! [Joining](super::join) residues into integers of several words: modulo a large prime, or exactly.

use std::ops::Range;

use super::{
    join::{BATCH_POINTS, Batch, Residues, cofactors},
    kernel::with_simd,
    modular::to_word,
    primes::PRIMES,
};

/// Coefficients whose sums stay in registers together.
const GROUP: usize = 4;

/// The weights of the digits and then of the multiple, word by word.
struct Weights {
    rows: usize,
    /// The first word of each weight, then the second word of each, and so on.
    words: Vec<u64>,
}

impl Weights {
    fn new(weights: &[Vec<u64>]) -> Self {
        let by_word = (0..weights[0].len()).flat_map(|i| weights.iter().map(move |w| w[i]));
        Self {
            rows: weights.len(),
            words: by_word.collect(),
        }
    }

    /// Calls `emit` for each coefficient in `range`, with the sum for each word of the weights. A digit is below 2^50,
    /// so such a sum is below 2^119.
    fn each_sum(
        &self,
        residues: &Residues<'_>,
        range: Range<usize>,
        mut emit: impl FnMut(&[u128]),
    ) {
        let length = self.words.len() / self.rows;
        let mut digits = vec![[0; BATCH_POINTS]; self.rows];
        let mut columns = vec![0; BATCH_POINTS * length];
        residues.each_batch(range, &mut |batch| {
            with_simd!(residues.cpu, |_simd| {
                unsigned_digits(batch, &mut digits);
                let groups = columns.chunks_exact_mut(GROUP * length);
                for (group, columns) in groups.take(batch.wanted.end.div_ceil(GROUP)).enumerate() {
                    self.sum_group(&digits, group, columns);
                }
            });
            let wanted = &columns[batch.wanted.start * length..batch.wanted.end * length];
            wanted.chunks_exact(length).for_each(&mut emit);
        });
    }

    #[inline(always)]
    fn sum_group(&self, digits: &[[u64; BATCH_POINTS]], group: usize, columns: &mut [u128]) {
        let length = columns.len() / GROUP;
        for word in 0..length {
            let mut sums = [0u128; GROUP];
            for (digits, &weight) in digits.iter().zip(&self.words[word * self.rows..]) {
                for (sum, &digit) in sums.iter_mut().zip(&digits.as_chunks::<GROUP>().0[group]) {
                    *sum += u128::from(digit) * u128::from(weight);
                }
            }
            for (member, sum) in sums.into_iter().enumerate() {
                columns[member * length + word] = sum;
            }
        }
    }
}

/// Adds its prime to each digit, and so the number of primes to the multiple, which makes them all positive.
#[inline(always)]
fn unsigned_digits(batch: &Batch<'_>, rows: &mut [[u64; BATCH_POINTS]]) {
    let count = batch.digits.len();
    for ((row, digits), prime) in rows.iter_mut().zip(batch.digits).zip(&PRIMES) {
        for (unsigned, &digit) in row.iter_mut().zip(digits.as_flattened()) {
            *unsigned = to_word(digit).wrapping_add(prime.modulus);
        }
    }
    for (unsigned, &multiple) in rows[count].iter_mut().zip(batch.multiples.as_flattened()) {
        *unsigned = to_word(multiple).wrapping_add(count as u64);
    }
}

/// An odd modulus of several words.
struct Montgomery {
    p: Vec<u64>,
    /// -1/p mod 2^64.
    negated_inverse: u64,
}

impl Montgomery {
    fn new(p: &[u64]) -> Self {
        Self {
            p: p.to_vec(),
            negated_inverse: ff::word_inverse(p[0]).wrapping_neg(),
        }
    }

    /// Writes the sum of the `columns`, which is below 2^63·p, over 2^64 and modulo p.
    #[inline]
    fn reduce(&self, columns: &[u128], result: &mut [u64]) {
        let multiplier = (columns[0] as u64).wrapping_mul(self.negated_inverse);
        let mut column_carry = (columns[0] >> 64) as u64;
        let mut product_carry = multiplier.carrying_mul(self.p[0], columns[0] as u64).1;
        for ((word, &column), &p) in result.iter_mut().zip(&columns[1..]).zip(&self.p[1..]) {
            let sum = column + u128::from(column_carry);
            column_carry = (sum >> 64) as u64;
            (*word, product_carry) = multiplier.carrying_mul_add(p, sum as u64, product_carry);
        }
        let (top, overflow) = column_carry.overflowing_add(product_carry);
        result[self.p.len() - 1] = top;
        self.correct(result, overflow);
    }

    /// Reduces a value below 2p, whose bit above the last word is `overflow`.
    #[inline]
    fn correct(&self, value: &mut [u64], overflow: bool) {
        if overflow || value.iter().rev().ge(self.p.iter().rev()) {
            subtract(value, &self.p);
        }
    }

    fn double(&self, value: &mut [u64]) {
        let mut carry = false;
        for word in value.iter_mut() {
            (*word, carry) = word.carrying_add(*word, carry);
        }
        self.correct(value, carry);
    }

    /// `value · factor / 2^64`.
    fn scale(&self, mut value: Vec<u64>, factor: u64) -> Vec<u64> {
        let product = |&word: &u64| u128::from(word) * u128::from(factor);
        let columns: Vec<u128> = value.iter().map(product).collect();
        self.reduce(&columns, &mut value);
        value
    }
}

/// Subtracts modulo the power of 2^64 that the words hold.
fn subtract(value: &mut [u64], other: &[u64]) {
    let mut borrow = false;
    for (word, &other) in value.iter_mut().zip(other) {
        (*word, borrow) = word.borrowing_sub(other, borrow);
    }
}

/// Joins residues modulo a prime whose elements are stored times R, a power of 2^64.
pub(super) struct LongJoiner {
    modulus: Montgomery,
    /// The words from one element to the next.
    stride: usize,
    /// Times 2^64/R: a product of stored elements has one R too many, and the reduction divides by 2^64.
    weights: Weights,
}

impl LongJoiner {
    /// R is the power of 2^64 that the words of `p` hold, some of which may be leading zeros.
    pub(super) fn new(p: &[u64], stride: usize, count: usize) -> Self {
        let length = p.iter().rposition(|&word| word != 0).map_or(1, |i| i + 1);
        let modulus = Montgomery::new(&p[..length]);
        let mut start = vec![0; length];
        start[0] = 1;
        (0..64 * count).for_each(|_| modulus.double(&mut start));

        // Each factor divides by 2^64, so ones make up the number that leaves 2^64/R of the start.
        let weight = |skipped: usize| {
            let factors = cofactors(count, skipped).chain(std::iter::repeat(1));
            let factors = factors.take(count - 1 + p.len());
            factors.fold(start.clone(), |all, factor| modulus.scale(all, factor))
        };
        let mut weights: Vec<Vec<u64>> = (0..count).map(weight).collect();
        let mut of_multiple = modulus.p.clone();
        subtract(&mut of_multiple, &weight(count));
        weights.push(of_multiple);
        Self {
            modulus,
            stride,
            weights: Weights::new(&weights),
        }
    }

    /// Writes the coefficients in `range` over elements that are zero.
    pub(super) fn join(&self, residues: &Residues<'_>, range: Range<usize>, words: &mut [u64]) {
        let mut elements = words.chunks_exact_mut(self.stride);
        self.weights.each_sum(residues, range, |columns| {
            let element = elements.next().expect("each coefficient has an element");
            self.modulus.reduce(columns, &mut element[..columns.len()]);
        });
    }
}

/// Joins residues into the natural numbers they stand for, and adds those up as the digits of one number in base 2^64.
pub(super) struct CarryingJoiner(Weights);

impl CarryingJoiner {
    /// A sum of products of two words fits this many words, with the carry; so the work is modulo their power of 2^64.
    const WORDS: usize = 3;

    pub(super) fn new(count: usize) -> Self {
        let product = |skipped: usize| {
            let mut value = vec![0u64; Self::WORDS];
            value[0] = 1;
            for factor in cofactors(count, skipped) {
                let mut carry = 0;
                for word in &mut value {
                    (*word, carry) = word.carrying_mul(factor, carry);
                }
            }
            value
        };
        let mut weights: Vec<Vec<u64>> = (0..count).map(product).collect();
        let mut of_multiple = vec![0; Self::WORDS];
        subtract(&mut of_multiple, &product(count));
        weights.push(of_multiple);
        Self(Weights::new(&weights))
    }

    /// The words of Σ x\[i\]·2^(64i) over the first `count` coefficients x\[i\], and one word more.
    pub(super) fn join(&self, residues: &Residues<'_>, count: usize) -> Vec<u64> {
        let mut words = Vec::with_capacity(count + 1);
        let mut carry = 0u128;
        self.0.each_sum(residues, 0..count, |columns| {
            let lowest = columns[0] + u128::from(carry as u64);
            words.push(lowest as u64);
            carry = ((carry >> 64) + (lowest >> 64) + columns[1]).wrapping_add(columns[2] << 64);
        });
        words.push(carry as u64);
        words
    }
}
