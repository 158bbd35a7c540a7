use std::{fmt::Debug, hash::Hash};

use dashu_int::UBig;

use crate::{Natural, Representation, Sampler};

/// The sums that [`Field::scaled_combinations`] forms at once.
pub(crate) const COMBINATIONS: usize = 32;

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
        let mut sum = self.zero();
        for bit in (0..u64::BITS - n.leading_zeros()).rev() {
            sum = self.add(sum, sum);
            if n >> bit & 1 == 1 {
                sum = self.add(sum, self.one());
            }
        }
        sum
    }

    /// The image of `n`, which may have any size.
    fn natural(&self, n: &Natural) -> Self::Elem {
        let radix = self.add(self.integer(u64::MAX), self.one());
        let mut sum = self.zero();
        for limb in n.limbs().into_iter().rev() {
            sum = self.add(self.mul(sum, radix), self.integer(limb));
        }
        sum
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
        let mut sum = self.zero();
        let mut power = self.one();
        while index > 0 {
            sum = self.add(sum, self.mul(power, self.integer(index % p)));
            power = self.mul(power, self.generator());
            index /= p;
        }
        sum
    }

    /// A random element, within 2^-64 of uniform in each coordinate.
    fn random(&self, sampler: &mut Sampler) -> Self::Elem {
        let words = self.characteristic().bits().div_ceil(64) + 1;
        (0..self.degree()).fold(self.zero(), |sum, _| {
            let limbs: Vec<u64> = (0..words).map(|_| sampler.word()).collect();
            let coordinate = self.natural(&Natural::from_limbs(&limbs));
            self.add(self.mul(sum, self.generator()), coordinate)
        })
    }

    /// The sum of `a[i] · b[i]` over the shorter slice. The built-in fields reduce once, at the end.
    fn sum_of_products(&self, a: &[Self::Elem], b: &[Self::Elem]) -> Self::Elem {
        a.iter()
            .zip(b)
            .fold(self.zero(), |sum, (&a, &b)| self.add(sum, self.mul(a, b)))
    }

    /// Whether the data stands for an element, as a word that is not below the modulus does not.
    #[doc(hidden)]
    fn contains(&self, a: Self::Elem) -> bool {
        // A sum is reduced modulo the prime, but only a product modulo the minimal polynomial.
        self.add(a, self.zero()) == a && self.mul(a, self.one()) == a
    }

    /// How the elements are stored.
    #[doc(hidden)]
    fn representation(&self) -> Representation<'_> {
        Representation::Opaque
    }

    /// The elements of [`Fp32`](crate::Fp32).
    #[doc(hidden)]
    fn as_u32s(_elements: &[Self::Elem]) -> Option<&[u32]> {
        None
    }

    /// See [`Field::as_u32s`].
    #[doc(hidden)]
    fn as_u32s_mut(_elements: &mut [Self::Elem]) -> Option<&mut [u32]> {
        None
    }

    /// The words of the elements of any other built-in field, `size_of::<Self::Elem>() / 8` for each.
    #[doc(hidden)]
    fn as_words(_elements: &[Self::Elem]) -> Option<&[u64]> {
        None
    }

    /// See [`Field::as_words`].
    #[doc(hidden)]
    fn as_words_mut(_elements: &mut [Self::Elem]) -> Option<&mut [u64]> {
        None
    }

    /// Fills a slice of length k with the coordinates of `a`, for p below 2^64.
    #[doc(hidden)]
    fn write_coordinates(&self, a: Self::Elem, coordinates: &mut [u64]) {
        for (i, coordinate) in coordinates.iter_mut().enumerate() {
            *coordinate = self.coordinate(a, i).to_u64().expect("p fits a word");
        }
    }

    /// The value at the generator of a polynomial with fewer than 2k coefficients, each below p, constant term first.
    #[doc(hidden)]
    fn at_generator(&self, coefficients: &[u64]) -> Self::Elem {
        let step = |sum, &c| self.add(self.mul(sum, self.generator()), self.integer(c));
        coefficients.iter().rev().fold(self.zero(), step)
    }

    /// Nonzero for a prime field that stores the residue `a` as the integer `a·R mod p` in this many words, for some
    /// fixed `R`. Such a field implements [`Field::stored_word`], and [`Crt`](crate::Crt) can then serve it.
    #[doc(hidden)]
    fn stored_words(&self) -> usize {
        0
    }

    /// Word `index` of the integer that stores `a`; see [`Field::stored_words`].
    #[doc(hidden)]
    fn stored_word(&self, _a: &Self::Elem, _index: usize) -> u64 {
        0
    }

    /// Sets each `sums[j]` to the sum of `words[i][j] · elements[i]`, times a nonzero constant that depends on the field
    /// alone. There are at most 32 rows of words, each below 2^52. This is the inner loop of [`Crt`](crate::Crt).
    #[doc(hidden)]
    fn scaled_combinations(
        &self,
        words: &[[u64; COMBINATIONS]],
        elements: &[Self::Elem],
        sums: &mut [Self::Elem],
    ) {
        for (j, sum) in sums.iter_mut().enumerate() {
            *sum = self.zero();
            for (words, &element) in words.iter().zip(elements) {
                *sum = self.add(*sum, self.mul(self.integer(words[j]), element));
            }
        }
    }
}
