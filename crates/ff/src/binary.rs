//! Binary fields, as polynomials over GF(2) modulo f, of degree k.
//!
//! Products are reduced by Barrett's method, which is exact for polynomials: for c of degree below 2k, the quotient by f
//! is floor(floor(c / x^k) · floor(x^(2k) / f) / x^k).

use std::array;

use crate::{
    Error, Field, Natural, Representation, Sampler, irreducible,
    kernel::Carryless,
    representation::{resize, word_views},
};

/// GF(2^k) for k up to `64·N`. Bit i of an element is the coefficient of the i-th power of the generator.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Gf2k<const N: usize> {
    degree: usize,
    /// The minimal polynomial f without its leading term.
    tail: [u64; N],
    /// floor(x^(2k) / f) without its leading term.
    reciprocal: [u64; N],
    /// The low k bits.
    mask: [u64; N],
    multiplier: Carryless,
}

/// A row of the extended Euclidean algorithm on a and f: `remainder = cofactor·a mod f`.
struct EuclidRow<const N: usize> {
    remainder: [u64; N],
    cofactor: [u64; N],
}

impl<const N: usize> Gf2k<N> {
    /// The field whose minimal polynomial is the sum of `x^e` over `exponents`.
    ///
    /// # Errors
    /// If the polynomial is constant, too large or reducible.
    pub fn new(exponents: &[usize]) -> Result<Self, Error> {
        let present = |e: &usize| exponents.iter().filter(|&other| other == e).count() % 2 == 1;
        let degree = exponents.iter().copied().filter(present).max().unwrap_or(0);
        let limit = 64 * N;
        if degree == 0 || degree > limit {
            return Err(Error::Degree { degree, limit });
        }
        let mut field = Self {
            degree,
            tail: from_bits(|e| e < degree && present(&e)),
            reciprocal: [0; N],
            mask: from_bits(|e| e < degree),
            multiplier: Carryless::detect(),
        };

        // Long division of x^(2k) by f, one bit of the quotient at a time.
        let mut remainder = field.tail;
        for e in (0..degree).rev() {
            field.reciprocal[e / 64] |= u64::from(bit(&remainder, degree - 1)) << (e % 64);
            remainder = field.times_generator(remainder);
        }

        irreducible::check(&field)?;
        Ok(field)
    }

    /// The class of the polynomial with these low and high halves, whose degree is below 2k - 1.
    #[doc(hidden)]
    #[inline]
    pub fn reduce(&self, halves: [[u64; N]; 2]) -> [u64; N] {
        if self.words() == 1 {
            let words = halves.as_flattened();
            return self.reduce_two_words(u128::from(words[1]) << 64 | u128::from(words[0]));
        }
        let product = |a, b| self.multiplier.sum(&[a], &[b], self.words());
        let high = self.above_degree(halves);
        let quotient = xor(high, self.above_degree(product(high, self.reciprocal)));
        let remainder = xor(halves[0], product(quotient, self.tail)[0]);
        self.truncate(remainder)
    }

    /// [`Self::reduce`] for k up to 64.
    #[inline]
    fn reduce_two_words(&self, polynomial: u128) -> [u64; N] {
        let product = |a, b| self.multiplier.sum_of_first_words(&[[a]], &[[b]]);
        let high = (polynomial >> self.degree) as u64;
        let quotient = high ^ (product(high, self.reciprocal[0]) >> self.degree) as u64;
        let remainder = polynomial ^ product(quotient, self.tail[0]);
        resize([remainder as u64 & self.mask[0]])
    }

    /// The words of an element that can be nonzero.
    #[inline]
    fn words(&self) -> usize {
        self.degree.div_ceil(64).clamp(1, N)
    }

    /// The remainder by x^k.
    #[inline]
    fn truncate(&self, a: [u64; N]) -> [u64; N] {
        array::from_fn(|i| a[i] & self.mask[i])
    }

    /// The quotient by x^k.
    #[inline]
    fn above_degree(&self, halves: [[u64; N]; 2]) -> [u64; N] {
        let words = &halves.as_flattened()[self.degree / 64..];
        let word = |i: usize| u128::from(words.get(i).copied().unwrap_or(0));
        array::from_fn(|i| ((word(i + 1) << 64 | word(i)) >> (self.degree % 64)) as u64)
    }

    fn times_generator(&self, a: [u64; N]) -> [u64; N] {
        let shifted = self.truncate(shift_up(a, 1));
        if bit(&a, self.degree - 1) {
            xor(shifted, self.tail)
        } else {
            shifted
        }
    }
}

fn from_bits<const N: usize>(set: impl Fn(usize) -> bool) -> [u64; N] {
    array::from_fn(|i| (0..64).fold(0, |word, j| word | u64::from(set(64 * i + j)) << j))
}

#[inline]
fn bit(a: &[u64], index: usize) -> bool {
    a.get(index / 64)
        .is_some_and(|word| word >> (index % 64) & 1 == 1)
}

fn degree_of(a: &[u64]) -> Option<usize> {
    let last = a.iter().rposition(|&word| word != 0)?;
    Some(64 * last + a[last].ilog2() as usize)
}

#[inline]
fn xor<const N: usize>(a: [u64; N], b: [u64; N]) -> [u64; N] {
    array::from_fn(|i| a[i] ^ b[i])
}

/// The product by x^shift, modulo x^(64·N).
fn shift_up<const N: usize>(a: [u64; N], shift: usize) -> [u64; N] {
    let word = |i: usize, back: usize| {
        let source = i.checked_sub(shift / 64 + back);
        u128::from(source.map_or(0, |i| a[i]))
    };
    array::from_fn(|i| ((word(i, 0) << 64 | word(i, 1)) << (shift % 64) >> 64) as u64)
}

impl<const N: usize> Field for Gf2k<N> {
    type Elem = [u64; N];

    #[inline]
    fn zero(&self) -> [u64; N] {
        [0; N]
    }

    #[inline]
    fn one(&self) -> [u64; N] {
        self.integer(1)
    }

    #[inline]
    fn add(&self, a: [u64; N], b: [u64; N]) -> [u64; N] {
        xor(a, b)
    }

    #[inline]
    fn sub(&self, a: [u64; N], b: [u64; N]) -> [u64; N] {
        xor(a, b)
    }

    #[inline]
    fn mul(&self, a: [u64; N], b: [u64; N]) -> [u64; N] {
        self.sum_of_products(&[a], &[b])
    }

    fn inv(&self, a: [u64; N]) -> Option<[u64; N]> {
        // The first step of Euclid's algorithm, which cancels the unstored x^k, is taken apart.
        let shift = self.degree - degree_of(&a)?;
        let mut dividend = EuclidRow {
            remainder: xor(self.truncate(shift_up(a, shift)), self.tail),
            cofactor: shift_up(self.one(), shift),
        };
        let mut divisor = EuclidRow {
            remainder: a,
            cofactor: self.one(),
        };
        while divisor.remainder != self.one() {
            match degree_of(&dividend.remainder)?.checked_sub(degree_of(&divisor.remainder)?) {
                Some(gap) => {
                    dividend.remainder = xor(dividend.remainder, shift_up(divisor.remainder, gap));
                    dividend.cofactor = xor(dividend.cofactor, shift_up(divisor.cofactor, gap));
                }
                None => std::mem::swap(&mut dividend, &mut divisor),
            }
        }
        Some(divisor.cofactor)
    }

    fn characteristic(&self) -> Natural {
        2.into()
    }

    fn coordinate(&self, a: [u64; N], index: usize) -> Natural {
        u64::from(bit(&a, index)).into()
    }

    fn degree(&self) -> usize {
        self.degree
    }

    fn generator(&self) -> [u64; N] {
        self.times_generator(self.one())
    }

    #[inline]
    fn integer(&self, n: u64) -> [u64; N] {
        resize([n & 1])
    }

    fn random(&self, sampler: &mut Sampler) -> [u64; N] {
        self.mask
            .map(|mask| if mask == 0 { 0 } else { sampler.word() & mask })
    }

    fn sum_of_products(&self, a: &[[u64; N]], b: &[[u64; N]]) -> [u64; N] {
        match self.words() {
            1 => self.reduce_two_words(self.multiplier.sum_of_first_words(a, b)),
            words => self.reduce(self.multiplier.sum(a, b, words)),
        }
    }

    #[inline]
    fn contains(&self, a: [u64; N]) -> bool {
        self.truncate(a) == a
    }

    fn representation(&self) -> Representation<'_> {
        Representation::Binary
    }

    word_views!();

    fn write_coordinates(&self, a: [u64; N], coordinates: &mut [u64]) {
        for (i, coordinate) in coordinates.iter_mut().enumerate() {
            *coordinate = bit(&a, i).into();
        }
    }

    fn at_generator(&self, coefficients: &[u64]) -> [u64; N] {
        debug_assert!(coefficients.len() < 2 * self.degree);
        let mut halves = [[0; N]; 2];
        for (word, bits) in halves
            .as_flattened_mut()
            .iter_mut()
            .zip(coefficients.chunks(64))
        {
            *word = bits.iter().rev().fold(0, |word, bit| word << 1 | bit);
        }
        self.reduce(halves)
    }
}
