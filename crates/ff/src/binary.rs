use std::array;

use crate::{Error, Field, Natural, Sampler, irreducible, kernel::Carryless};

/// GF(2^k) for k up to `64·N`. Bit i of an element is the coefficient of the i-th power of the generator.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Gf2k<const N: usize> {
    degree: usize,
    /// The minimal polynomial f without its leading term.
    tail: [u64; N],
    /// floor(x^(2k) / f) without its leading term, for Barrett reduction.
    reciprocal: [u64; N],
    /// The low k bits.
    mask: [u64; N],
    multiplier: Carryless,
}

impl<const N: usize> Gf2k<N> {
    /// The field whose minimal polynomial is the sum of `x^e` over `exponents`.
    ///
    /// # Errors
    /// If the polynomial is constant, too large or reducible.
    pub fn new(exponents: &[usize]) -> Result<Self, Error> {
        let present = |e: &usize| exponents.iter().filter(|&other| other == e).count() % 2 == 1;
        let degree = exponents.iter().copied().filter(present).max().unwrap_or(0);
        if degree == 0 || degree > 64 * N {
            return Err(Error::Degree {
                degree,
                limit: 64 * N,
            });
        }
        let (tail, mask) = (
            from_bits(|e| e < degree && present(&e)),
            from_bits(|e| e < degree),
        );
        let mut field = Self {
            degree,
            tail,
            reciprocal: [0; N],
            mask,
            multiplier: Carryless::detect(),
        };
        let mut rest = tail;
        for e in (0..degree).rev() {
            field.reciprocal[e / 64] |= u64::from(bit(&rest, degree - 1)) << (e % 64);
            rest = field.times_generator(rest);
        }
        irreducible::check(&field)?;
        Ok(field)
    }

    /// The class of the polynomial with these low and high halves, whose degree is below 2k - 1.
    #[doc(hidden)]
    #[inline]
    pub fn reduce(&self, halves: [[u64; N]; 2]) -> [u64; N] {
        let high = self.above_degree(halves);
        let quotient = xor(
            high,
            self.above_degree(self.multiplier.sum(&[high], &[self.reciprocal])),
        );
        let rest = xor(halves[0], self.multiplier.sum(&[quotient], &[self.tail])[0]);
        array::from_fn(|i| rest[i] & self.mask[i])
    }

    /// The quotient by x^k.
    #[inline]
    fn above_degree(&self, halves: [[u64; N]; 2]) -> [u64; N] {
        let word = |i: usize| {
            u128::from(
                halves
                    .as_flattened()
                    .get(i + self.degree / 64)
                    .copied()
                    .unwrap_or(0),
            )
        };
        array::from_fn(|i| ((word(i + 1) << 64 | word(i)) >> (self.degree % 64)) as u64)
    }

    fn times_generator(&self, a: [u64; N]) -> [u64; N] {
        let shifted = shift_up(a, 1);
        let shifted = array::from_fn(|i| shifted[i] & self.mask[i]);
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

fn bit(a: &[u64], index: usize) -> bool {
    a.get(index / 64)
        .is_some_and(|word| word >> (index % 64) & 1 == 1)
}

fn degree_of(a: &[u64]) -> Option<usize> {
    a.iter()
        .rposition(|&word| word != 0)
        .map(|i| 64 * i + a[i].ilog2() as usize)
}

#[inline]
fn xor<const N: usize>(a: [u64; N], b: [u64; N]) -> [u64; N] {
    array::from_fn(|i| a[i] ^ b[i])
}

/// The product by x^shift, modulo x^(64·N).
fn shift_up<const N: usize>(a: [u64; N], shift: usize) -> [u64; N] {
    let word =
        |i: usize, back: usize| u128::from(i.checked_sub(shift / 64 + back).map_or(0, |i| a[i]));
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
        // Euclid on pairs (r, s) with r = s·a mod f. The first step, which cancels the unstored x^k, is taken apart.
        let shift = self.degree - degree_of(&a)?;
        let (shifted, mut other) = (shift_up(a, shift), (a, self.one()));
        let mut pair = (
            array::from_fn(|i| shifted[i] & self.mask[i] ^ self.tail[i]),
            shift_up(self.one(), shift),
        );
        while other.0 != self.one() {
            let (high, low) = (degree_of(&pair.0)?, degree_of(&other.0)?);
            if high < low {
                std::mem::swap(&mut pair, &mut other);
            } else {
                pair = (
                    xor(pair.0, shift_up(other.0, high - low)),
                    xor(pair.1, shift_up(other.1, high - low)),
                );
            }
        }
        Some(other.1)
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
        array::from_fn(|i| if i == 0 { n & 1 } else { 0 })
    }

    fn random(&self, sampler: &mut Sampler) -> [u64; N] {
        self.mask.map(|mask| sampler.word() & mask)
    }

    fn sum_of_products(&self, a: &[[u64; N]], b: &[[u64; N]]) -> [u64; N] {
        self.reduce(self.multiplier.sum(a, b))
    }
}
