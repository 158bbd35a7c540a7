//! Vectors of AVX2 and of AVX-512 F.

use std::arch::x86_64::*;

use super::vector::{Loop, Vector};

/// # Safety
/// The processor has AVX2.
#[target_feature(enable = "avx2")]
pub(super) unsafe fn with_avx2(work: impl Loop) {
    // SAFETY: as the caller promises.
    unsafe { work.run::<Avx2>() }
}

/// # Safety
/// The processor has AVX-512 F.
#[target_feature(enable = "avx512f")]
pub(super) unsafe fn with_avx512(work: impl Loop) {
    // SAFETY: as the caller promises.
    unsafe { work.run::<Avx512>() }
}

macro_rules! vector {
    (
        $name:ident($register:ty), width: $width:literal,
        load: $load:ident, store: $store:ident, splat: $splat:ident, splat64: $splat64:ident,
        shift: $shift:ident, and: $and:ident, $($method:ident: $intrinsic:ident),*
    ) => {
        #[derive(Clone, Copy)]
        pub(super) struct $name($register);

        impl Vector for $name {
            const WIDTH: usize = $width;

            #[inline(always)]
            unsafe fn load(source: *const i64) -> Self {
                // SAFETY: the caller vouches for the instructions and the pointer.
                Self(unsafe { $load(source.cast()) })
            }

            #[inline(always)]
            unsafe fn store(self, target: *mut i64) {
                // SAFETY: the caller vouches for the instructions and the pointer.
                unsafe { $store(target.cast(), self.0) }
            }

            #[inline(always)]
            unsafe fn prefetch(address: *const i64) {
                // SAFETY: a prefetch never faults.
                unsafe { _mm_prefetch::<_MM_HINT_T0>(address.cast()) }
            }

            #[inline(always)]
            unsafe fn splat(value: i32) -> Self {
                // SAFETY: the caller vouches for the instructions.
                Self(unsafe { $splat(value) })
            }

            #[inline(always)]
            unsafe fn high(self) -> Self {
                // SAFETY: the caller vouches for the instructions.
                Self(unsafe { $shift::<32>(self.0) })
            }

            #[inline(always)]
            unsafe fn low(self) -> Self {
                // SAFETY: the caller vouches for the instructions.
                Self(unsafe { $and(self.0, $splat64(u32::MAX.into())) })
            }

            $(
                #[inline(always)]
                unsafe fn $method(self, other: Self) -> Self {
                    // SAFETY: the caller vouches for the instructions.
                    Self(unsafe { $intrinsic(self.0, other.0) })
                }
            )*
        }
    };
}

vector! {
    Avx2(__m256i), width: 4,
    load: _mm256_loadu_si256, store: _mm256_storeu_si256, splat: _mm256_set1_epi32, splat64: _mm256_set1_epi64x,
    shift: _mm256_srli_epi64, and: _mm256_and_si256, mul: _mm256_mul_epi32, add: _mm256_add_epi64, sub: _mm256_sub_epi64,
    add32: _mm256_add_epi32, sub32: _mm256_sub_epi32, min32: _mm256_min_epu32
}

vector! {
    Avx512(__m512i), width: 8,
    load: _mm512_loadu_si512, store: _mm512_storeu_si512, splat: _mm512_set1_epi32, splat64: _mm512_set1_epi64,
    shift: _mm512_srli_epi64, and: _mm512_and_si512, mul: _mm512_mul_epi32, add: _mm512_add_epi64, sub: _mm512_sub_epi64,
    add32: _mm512_add_epi32, sub32: _mm512_sub_epi32, min32: _mm512_min_epu32
}
