use std::{fmt::Debug, hash::Hash};

use dashu_int::UBig;

use crate::{Natural, Sampler};

/// A finite field GF(p^k).
///
/// Each element has exactly one representation, so `==` is equality in the field. Passing a value that is not an
/// element of this field (a `u32` that is not below the modulus, say) gives a meaningless result or a panic.
///
/// A prime field from outside implements the eight required methods; an extension also [`degree`](Field::degree) and
/// [`generator`](Field::generator). Later releases add only methods that have defaults.
pub trait Field: Clone + Debug + Send + Sync + 'static {
    /// An element.
    type Elem: Copy + Eq + Hash + Debug + Send + Sync + 'static;

    /// Nonzero for a prime field that stores the residue `a` as the integer `a·R mod p` in this many words, for some
    /// fixed `R`. Such a field implements [`Field::stored_word`], and [`Crt`](crate::Crt) can then serve it.
    #[doc(hidden)]
    const STORED_WORDS: usize = 0;

    /// The neutral element of addition.
    fn zero(&self) -> Self::Elem;
    /// The neutral element of multiplication.
    fn one(&self) -> Self::Elem;
    /// `a + b`.
    fn add(&self, a: Self::Elem, b: Self::Elem) -> Self::Elem;
    /// `a - b`.
    fn sub(&self, a: Self::Elem, b: Self::Elem) -> Self::Elem;
    /// `a · b`.
    fn mul(&self, a: Self::Elem, b: Self::Elem) -> Self::Elem;
    /// `1 / a`, or `None` for zero.
    fn inv(&self, a: Self::Elem) -> Option<Self::Elem>;
    /// The prime p.
    fn characteristic(&self) -> Natural;
    /// The coefficient of the `index`-th power of the generator in `a`, in `0..p`. In a prime field, coordinate 0 is
    /// the residue.
    fn coordinate(&self, a: Self::Elem, index: usize) -> Natural;

    /// The degree k over the prime field.
    fn degree(&self) -> usize {
        1
    }

    /// A root of the minimal polynomial; 1 in a prime field.
    fn generator(&self) -> Self::Elem {
        self.one()
    }

    /// `-a`.
    #[inline]
    fn neg(&self, a: Self::Elem) -> Self::Elem {
        self.sub(self.zero(), a)
    }

    /// Whether `a` is zero.
    #[inline]
    fn is_zero(&self, a: Self::Elem) -> bool {
        a == self.zero()
    }

    /// The image of `n`.
    fn integer(&self, n: u64) -> Self::Elem {
        (0..u64::BITS - n.leading_zeros())
            .rev()
            .fold(self.zero(), |sum, bit| {
                let twice = self.add(sum, sum);
                if n >> bit & 1 == 1 {
                    self.add(twice, self.one())
                } else {
                    twice
                }
            })
    }

    /// The image of `n`, which may have any size.
    fn natural(&self, n: &Natural) -> Self::Elem {
        let radix = self.add(self.integer(u64::MAX), self.one());
        n.to_le_bytes()
            .chunks(8)
            .rev()
            .fold(self.zero(), |sum, bytes| {
                let limb = bytes
                    .iter()
                    .rev()
                    .fold(0, |limb, &byte| limb << 8 | u64::from(byte));
                self.add(self.mul(sum, radix), self.integer(limb))
            })
    }

    /// `a` to the power `exponent`, with 0^0 = 1, in at most two products for each bit of the exponent.
    fn pow(&self, a: Self::Elem, exponent: &Natural) -> Self::Elem {
        (0..exponent.bits()).rev().fold(self.one(), |power, bit| {
            let square = self.mul(power, power);
            if exponent.bit(bit) {
                self.mul(square, a)
            } else {
                square
            }
        })
    }

    /// The number of elements, p^k.
    fn size(&self) -> Natural {
        Natural(UBig::pow(&self.characteristic().0, self.degree()))
    }

    /// The element whose coordinates are the base-p digits of `index`. Indices below the size give distinct elements.
    fn nth(&self, mut index: u64) -> Self::Elem {
        let Some(p) = self.characteristic().to_u64() else {
            return self.integer(index);
        };
        let (mut sum, mut power) = (self.zero(), self.one());
        while index > 0 {
            sum = self.add(sum, self.mul(power, self.integer(index % p)));
            (index, power) = (index / p, self.mul(power, self.generator()));
        }
        sum
    }

    /// A random element, within 2^-64 of uniform in each coordinate.
    fn random(&self, sampler: &mut Sampler) -> Self::Elem {
        let words = self.characteristic().bits().div_ceil(64) + 1;
        (0..self.degree()).fold(self.zero(), |sum, _| {
            let limbs: Vec<u64> = (0..words).map(|_| sampler.word()).collect();
            self.add(
                self.mul(sum, self.generator()),
                self.natural(&Natural::from_limbs(&limbs)),
            )
        })
    }

    /// The sum of `a[i] · b[i]` over the shorter slice. The built-in fields reduce once, at the end.
    fn sum_of_products(&self, a: &[Self::Elem], b: &[Self::Elem]) -> Self::Elem {
        a.iter()
            .zip(b)
            .fold(self.zero(), |sum, (&a, &b)| self.add(sum, self.mul(a, b)))
    }

    /// Word `index` of the integer that stores `a`; see [`Field::STORED_WORDS`].
    #[doc(hidden)]
    fn stored_word(&self, _a: &Self::Elem, _index: usize) -> u64 {
        0
    }

    /// Sets each `sums[j]` to the sum of `words[i][j] · elements[i]`, times a nonzero constant that depends on the field
    /// alone. There are at most 32 rows of words, each below 2^52. This is the inner loop of [`Crt`](crate::Crt).
    #[doc(hidden)]
    #[inline(always)]
    fn scaled_combinations(
        &self,
        words: &[[u64; 32]],
        elements: &[Self::Elem],
        sums: &mut [Self::Elem],
    ) {
        for (j, sum) in sums.iter_mut().enumerate() {
            *sum = words
                .iter()
                .zip(elements)
                .fold(self.zero(), |sum, (w, &e)| {
                    self.add(sum, self.mul(self.integer(w[j]), e))
                });
        }
    }
}
