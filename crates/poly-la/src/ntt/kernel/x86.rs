//! AVX2 and AVX-512.

use std::arch::x86_64::*;

use super::simd::{Lanes, Simd};

macro_rules! instruction_set {
    ($name:ident, $features:literal, [$($feature:tt),*]) => {
        #[derive(Clone, Copy, Debug)]
        pub(in crate::ntt) struct $name(());

        impl $name {
            pub(super) fn detect() -> Option<Self> {
                ($(is_x86_feature_detected!($feature))&&*).then_some(Self(()))
            }

            /// Runs `work`, which should be `#[inline(always)]`, with the instructions enabled.
            #[inline(always)]
            pub(in crate::ntt) fn run<R>(self, work: impl FnOnce() -> R) -> R {
                #[target_feature(enable = $features)]
                fn enabled<R>(work: impl FnOnce() -> R) -> R {
                    work()
                }
                // SAFETY: `self` proves that the processor has the instructions.
                unsafe { enabled(work) }
            }
        }
    };
}

instruction_set!(Avx2, "avx2,fma,bmi2", ["avx2", "fma", "bmi2"]);
instruction_set!(
    Avx512,
    "avx512f,avx512dq,avx512vl,bmi2",
    ["avx512f", "avx512dq", "avx512vl", "bmi2"]
);

macro_rules! operations {
    ($($name:ident($($argument:ident: $type:ty),*) -> $result:ty { $($body:tt)* })*) => {
        $(#[inline(always)]
        fn $name(self, $($argument: $type),*) -> $result {
            // SAFETY: `self` proves that the processor has the instructions. None of them touches memory, and a vector
            // is eight doubles, as `Lanes` is.
            unsafe { $($body)* }
        })*
    };
}

type Pair = [__m256d; 2];

/// Applies an instruction to both registers of its operands.
macro_rules! twice {
    ($instruction:ident($($operand:ident),*)) => {
        [$instruction($($operand[0]),*), $instruction($($operand[1]),*)]
    };
}

/// Interleaves two rows: entries 0 and 2 of both, then entries 1 and 3; and gathers two such results into columns.
macro_rules! transpose {
    ($rows:ident, $half:literal) => {{
        let even_ab = _mm256_unpacklo_pd($rows[0][$half], $rows[1][$half]);
        let odd_ab = _mm256_unpackhi_pd($rows[0][$half], $rows[1][$half]);
        let even_cd = _mm256_unpacklo_pd($rows[2][$half], $rows[3][$half]);
        let odd_cd = _mm256_unpackhi_pd($rows[2][$half], $rows[3][$half]);
        [
            _mm256_permute2f128_pd::<0x20>(even_ab, even_cd),
            _mm256_permute2f128_pd::<0x20>(odd_ab, odd_cd),
            _mm256_permute2f128_pd::<0x31>(even_ab, even_cd),
            _mm256_permute2f128_pd::<0x31>(odd_ab, odd_cd),
        ]
    }};
}

impl Simd for Avx2 {
    type Vector = Pair;

    operations! {
        load(lanes: &Lanes) -> Pair { std::mem::transmute::<Lanes, Pair>(*lanes) }
        lanes(a: Pair) -> Lanes { std::mem::transmute::<Pair, Lanes>(a) }
        splat(value: f64) -> Pair { [_mm256_set1_pd(value), _mm256_set1_pd(value)] }
        halves(low: f64, high: f64) -> Pair { [_mm256_set1_pd(low), _mm256_set1_pd(high)] }
        add(a: Pair, b: Pair) -> Pair { twice!(_mm256_add_pd(a, b)) }
        sub(a: Pair, b: Pair) -> Pair { twice!(_mm256_sub_pd(a, b)) }
        mul(a: Pair, b: Pair) -> Pair { twice!(_mm256_mul_pd(a, b)) }
        mul_add(a: Pair, b: Pair, c: Pair) -> Pair { twice!(_mm256_fmadd_pd(a, b, c)) }
        mul_sub(a: Pair, b: Pair, c: Pair) -> Pair { twice!(_mm256_fmsub_pd(a, b, c)) }
        neg_mul_add(a: Pair, b: Pair, c: Pair) -> Pair { twice!(_mm256_fnmadd_pd(a, b, c)) }
        transpose_halves(rows: [Pair; 4]) -> [Pair; 4] {
            let low = transpose!(rows, 0);
            let high = transpose!(rows, 1);
            [[low[0], high[0]], [low[1], high[1]], [low[2], high[2]], [low[3], high[3]]]
        }
    }

    #[inline(always)]
    fn exchange_halves(self, a: Pair, b: Pair) -> [Pair; 2] {
        [[a[0], b[0]], [a[1], b[1]]]
    }
}

impl Simd for Avx512 {
    type Vector = __m512d;

    operations! {
        load(lanes: &Lanes) -> __m512d { std::mem::transmute::<Lanes, __m512d>(*lanes) }
        lanes(a: __m512d) -> Lanes { std::mem::transmute::<__m512d, Lanes>(a) }
        splat(value: f64) -> __m512d { _mm512_set1_pd(value) }
        halves(low: f64, high: f64) -> __m512d { _mm512_setr_pd(low, low, low, low, high, high, high, high) }
        add(a: __m512d, b: __m512d) -> __m512d { _mm512_add_pd(a, b) }
        sub(a: __m512d, b: __m512d) -> __m512d { _mm512_sub_pd(a, b) }
        mul(a: __m512d, b: __m512d) -> __m512d { _mm512_mul_pd(a, b) }
        mul_add(a: __m512d, b: __m512d, c: __m512d) -> __m512d { _mm512_fmadd_pd(a, b, c) }
        mul_sub(a: __m512d, b: __m512d, c: __m512d) -> __m512d { _mm512_fmsub_pd(a, b, c) }
        neg_mul_add(a: __m512d, b: __m512d, c: __m512d) -> __m512d { _mm512_fnmadd_pd(a, b, c) }
        // An index below 8 names a lane of the first operand, and the others a lane of the second.
        exchange_halves(a: __m512d, b: __m512d) -> [__m512d; 2] {
            [
                _mm512_permutex2var_pd(a, _mm512_setr_epi64(0, 1, 2, 3, 8, 9, 10, 11), b),
                _mm512_permutex2var_pd(a, _mm512_setr_epi64(4, 5, 6, 7, 12, 13, 14, 15), b),
            ]
        }
        transpose_halves(rows: [__m512d; 4]) -> [__m512d; 4] {
            // a0 b0 a2 b2 a4 b4 a6 b6, and a1 b1 a3 b3 a5 b5 a7 b7.
            let even_ab = _mm512_unpacklo_pd(rows[0], rows[1]);
            let odd_ab = _mm512_unpackhi_pd(rows[0], rows[1]);
            let even_cd = _mm512_unpacklo_pd(rows[2], rows[3]);
            let odd_cd = _mm512_unpackhi_pd(rows[2], rows[3]);
            let first = _mm512_setr_epi64(0, 1, 8, 9, 4, 5, 12, 13);
            let second = _mm512_setr_epi64(2, 3, 10, 11, 6, 7, 14, 15);
            [
                _mm512_permutex2var_pd(even_ab, first, even_cd),
                _mm512_permutex2var_pd(odd_ab, first, odd_cd),
                _mm512_permutex2var_pd(even_ab, second, even_cd),
                _mm512_permutex2var_pd(odd_ab, second, odd_cd),
            ]
        }
    }
}
