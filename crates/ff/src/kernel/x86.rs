use std::arch::x86_64::*;

use super::portable::by_columns;

#[target_feature(enable = "pclmulqdq")]
pub(super) fn sum<const N: usize>(a: &[[u64; N]], b: &[[u64; N]], words: usize) -> [[u64; N]; 2] {
    by_columns(words, |i, j| sum_of_words(a, b, i, j))
}

/// The sum of the products of word `i` of each `a` and word `j` of its `b`.
#[inline]
#[target_feature(enable = "pclmulqdq")]
pub(super) fn sum_of_words<const N: usize>(
    a: &[[u64; N]],
    b: &[[u64; N]],
    i: usize,
    j: usize,
) -> u128 {
    let mut sum = _mm_setzero_si128();
    for (a, b) in a.iter().zip(b) {
        let left = _mm_cvtsi64_si128(a[i] as i64);
        let right = _mm_cvtsi64_si128(b[j] as i64);
        sum = _mm_xor_si128(sum, _mm_clmulepi64_si128::<0>(left, right));
    }
    // SAFETY: both types are 16 bytes of plain data.
    unsafe { std::mem::transmute::<__m128i, u128>(sum) }
}
