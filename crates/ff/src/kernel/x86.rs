use std::arch::x86_64::*;

#[target_feature(enable = "pclmulqdq")]
pub(super) fn sum<const N: usize>(a: &[[u64; N]], b: &[[u64; N]]) -> [[u64; N]; 2] {
    super::by_columns(|i, j| {
        let mut sum = _mm_setzero_si128();
        for (a, b) in a.iter().zip(b) {
            let product = _mm_clmulepi64_si128::<0>(
                _mm_cvtsi64_si128(a[i] as i64),
                _mm_cvtsi64_si128(b[j] as i64),
            );
            sum = _mm_xor_si128(sum, product);
        }
        // SAFETY: both types are 16 bytes of plain data.
        unsafe { std::mem::transmute::<__m128i, u128>(sum) }
    })
}
