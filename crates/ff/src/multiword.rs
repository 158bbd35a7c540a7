//! Field types that serve every field whose elements take more than a word.
//!
//! Generic code is compiled again for each field type that a program names. A program that accepts any field therefore
//! names these two, which choose among the concrete types at run time. Their operations are not generic and not inlined,
//! so they are compiled once, here. An operation on slices makes the choice once.

use crate::{
    Error, Field, Fp64, FpBig, FpExt, Gf2k, Natural, Representation, Sampler,
    field::COMBINATIONS,
    representation::{resize, word_views},
};

/// Evaluates `$body` with `$field` bound to the concrete field inside `$value`, which has the multiword type `$name`.
///
/// The concrete field's elements may be shorter; [`resize`] converts between the two.
#[doc(hidden)]
#[macro_export]
macro_rules! with_concrete {
    ($name:ident, $value:expr, |$field:ident| $body:expr) => {
        match $value {
            $name::ShortPrime($field) => $body,
            $name::LongPrime($field) => $body,
            $name::Binary($field) => $body,
            $name::Extension($field) => $body,
        }
    };
}

macro_rules! multiword {
    ($(#[$doc:meta])* $name:ident, words: $words:literal, primes: $short:literal and $long:literal) => {
        $(#[$doc])*
        #[doc(hidden)]
        #[derive(Clone, Debug, PartialEq, Eq)]
        #[allow(clippy::large_enum_variant)]
        pub enum $name {
            ShortPrime(FpBig<$short>),
            LongPrime(FpBig<$long>),
            Binary(Gf2k<$words>),
            Extension(FpExt<$words>),
        }

        impl $name {
            /// The words of an element.
            pub const WORDS: usize = $words;

            /// See [`FpBig::new`].
            pub fn prime(p: &Natural) -> Result<Self, Error> {
                if p.bits() <= 64 * $short {
                    FpBig::new(p).map(Self::ShortPrime)
                } else {
                    FpBig::new(p).map(Self::LongPrime)
                }
            }

            /// See [`Gf2k::new`].
            pub fn binary(exponents: &[usize]) -> Result<Self, Error> {
                Gf2k::new(exponents).map(Self::Binary)
            }

            /// See [`FpExt::new`].
            pub fn extension(base: Fp64, coefficients: &[u64]) -> Result<Self, Error> {
                FpExt::new(base, coefficients).map(Self::Extension)
            }
        }

        impl Field for $name {
            type Elem = [u64; $words];

            #[inline]
            fn zero(&self) -> Self::Elem {
                [0; $words]
            }

            #[inline(never)]
            fn one(&self) -> Self::Elem {
                with_concrete!(Self, self, |field| resize(field.one()))
            }

            #[inline(never)]
            fn add(&self, a: Self::Elem, b: Self::Elem) -> Self::Elem {
                with_concrete!(Self, self, |field| resize(field.add(resize(a), resize(b))))
            }

            #[inline(never)]
            fn sub(&self, a: Self::Elem, b: Self::Elem) -> Self::Elem {
                with_concrete!(Self, self, |field| resize(field.sub(resize(a), resize(b))))
            }

            #[inline(never)]
            fn mul(&self, a: Self::Elem, b: Self::Elem) -> Self::Elem {
                with_concrete!(Self, self, |field| resize(field.mul(resize(a), resize(b))))
            }

            fn inv(&self, a: Self::Elem) -> Option<Self::Elem> {
                with_concrete!(Self, self, |field| field.inv(resize(a)).map(resize))
            }

            fn characteristic(&self) -> Natural {
                with_concrete!(Self, self, |field| field.characteristic())
            }

            fn coordinate(&self, a: Self::Elem, index: usize) -> Natural {
                with_concrete!(Self, self, |field| field.coordinate(resize(a), index))
            }

            fn degree(&self) -> usize {
                with_concrete!(Self, self, |field| field.degree())
            }

            fn generator(&self) -> Self::Elem {
                with_concrete!(Self, self, |field| resize(field.generator()))
            }

            #[inline]
            fn is_zero(&self, a: Self::Elem) -> bool {
                a.iter().fold(0, |any, word| any | word) == 0
            }

            #[inline(never)]
            fn integer(&self, n: u64) -> Self::Elem {
                with_concrete!(Self, self, |field| resize(field.integer(n)))
            }

            fn random(&self, sampler: &mut Sampler) -> Self::Elem {
                with_concrete!(Self, self, |field| resize(field.random(sampler)))
            }

            #[inline(never)]
            fn sum_of_products(&self, a: &[Self::Elem], b: &[Self::Elem]) -> Self::Elem {
                match self {
                    Self::ShortPrime(field) => resize(field.sum_of_padded_products(a, b)),
                    Self::LongPrime(field) => resize(field.sum_of_padded_products(a, b)),
                    Self::Binary(field) => field.sum_of_products(a, b),
                    Self::Extension(field) => field.sum_of_products(a, b),
                }
            }

            fn contains(&self, a: Self::Elem) -> bool {
                with_concrete!(Self, self, |field| {
                    let inner = resize(a);
                    field.contains(inner) && resize(inner) == a
                })
            }

            fn representation(&self) -> Representation<'_> {
                with_concrete!(Self, self, |field| field.representation())
            }

            word_views!();

            fn write_coordinates(&self, a: Self::Elem, coordinates: &mut [u64]) {
                with_concrete!(Self, self, |field| field.write_coordinates(resize(a), coordinates))
            }

            fn at_generator(&self, coefficients: &[u64]) -> Self::Elem {
                with_concrete!(Self, self, |field| resize(field.at_generator(coefficients)))
            }

            #[inline]
            fn stored_words(&self) -> usize {
                with_concrete!(Self, self, |field| field.stored_words())
            }

            #[inline]
            fn stored_word(&self, a: &Self::Elem, index: usize) -> u64 {
                a[index]
            }

            #[inline(always)]
            fn scaled_combinations(
                &self,
                words: &[[u64; COMBINATIONS]],
                elements: &[Self::Elem],
                sums: &mut [Self::Elem],
            ) {
                match self {
                    Self::ShortPrime(field) => field.padded_combinations(words, elements, sums),
                    Self::LongPrime(field) => field.padded_combinations(words, elements, sums),
                    Self::Binary(field) => field.scaled_combinations(words, elements, sums),
                    Self::Extension(field) => field.scaled_combinations(words, elements, sums),
                }
            }
        }
    };
}

multiword! {
    /// An odd prime of up to 256 bits, GF(2^k) for k up to 256, or GF(p^k) for k up to 4.
    Multiword4, words: 4, primes: 2 and 4
}

multiword! {
    /// An odd prime of up to 576 bits, GF(2^k) for k up to 768, or GF(p^k) for k up to 12.
    Multiword12, words: 12, primes: 6 and 9
}
