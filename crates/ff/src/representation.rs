use crate::{Fp32, Fp64};

/// How a field stores its elements, so that generic code can hand a bulk operation to a kernel on plain words.
///
/// The words come from [`Field::as_words`](crate::Field::as_words). Those that an element does not need are zero.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Representation<'a> {
    /// A residue in a `u32`.
    Word32(Fp32),
    /// A residue in a `u64`.
    Word64(Fp64),
    /// The residue `a` as the integer `a·2^(64·n) mod p`, low word first.
    Montgomery {
        /// The n words of p.
        modulus: &'a [u64],
    },
    /// GF(2^k): bit i is coordinate i.
    Binary,
    /// An extension of this field: word i is coordinate i.
    Extension(Fp64),
    /// A field from outside.
    Opaque,
}

/// The first `TO` words, padded with zeros.
#[doc(hidden)]
#[inline(always)]
pub fn resize<const FROM: usize, const TO: usize>(words: [u64; FROM]) -> [u64; TO] {
    std::array::from_fn(|i| if i < FROM { words[i] } else { 0 })
}

/// The views of [`Field`](crate::Field) for elements that are arrays of words.
macro_rules! word_views {
    () => {
        #[inline]
        fn as_words(elements: &[Self::Elem]) -> Option<&[u64]> {
            Some(elements.as_flattened())
        }

        #[inline]
        fn as_words_mut(elements: &mut [Self::Elem]) -> Option<&mut [u64]> {
            Some(elements.as_flattened_mut())
        }
    };
}

pub(crate) use word_views;
