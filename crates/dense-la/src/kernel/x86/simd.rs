//! The vector operations that AVX2 and AVX-512 share. A value of an implementing type proves that the processor has
//! its instructions, which makes the arithmetic safe to call.

use std::arch::x86_64::*;

/// A word that stores residues.
pub(super) trait Word: Copy + Into<u64> + Send + Sync + 'static {}

impl Word for u32 {}

impl Word for u64 {}

/// A vector is plain bits, which each operation reads as 32-bit lanes, 64-bit lanes or doubles.
pub(super) trait Simd: Copy + Send + Sync + 'static {
    type V: Copy;
    /// 32-bit lanes in a vector.
    const LANES: usize;
    /// 64-bit lanes in a vector.
    const WORDS: usize = Self::LANES / 2;
    /// The pairs of accumulators that the registers hold for each of six rows.
    const PAIRS: usize;
    /// The rows of a tile with four accumulators in each.
    const DOUBLE_ROWS: usize;

    /// Runs `work`, which should be `#[inline(always)]`, with the instructions enabled.
    fn run<R>(self, work: impl FnOnce() -> R) -> R;
    fn splat32(self, value: u32) -> Self::V;
    fn splat64(self, value: u64) -> Self::V;
    fn and(self, a: Self::V, b: Self::V) -> Self::V;
    fn add32(self, a: Self::V, b: Self::V) -> Self::V;
    fn sub32(self, a: Self::V, b: Self::V) -> Self::V;
    fn min_unsigned32(self, a: Self::V, b: Self::V) -> Self::V;
    fn mul_low32(self, a: Self::V, b: Self::V) -> Self::V;
    fn add64(self, a: Self::V, b: Self::V) -> Self::V;
    fn sub64(self, a: Self::V, b: Self::V) -> Self::V;
    /// The 64-bit products of the even 32-bit lanes, as signed numbers.
    fn mul_even(self, a: Self::V, b: Self::V) -> Self::V;
    /// The same as unsigned numbers.
    fn mul_even_unsigned(self, a: Self::V, b: Self::V) -> Self::V;
    /// Shifts in zeros.
    fn shift_right64(self, a: Self::V, bits: u32) -> Self::V;
    /// All ones in the lanes where `a < b`, as signed numbers.
    fn less64(self, a: Self::V, b: Self::V) -> Self::V;
    fn add_double(self, a: Self::V, b: Self::V) -> Self::V;
    fn sub_double(self, a: Self::V, b: Self::V) -> Self::V;
    fn mul_double(self, a: Self::V, b: Self::V) -> Self::V;
    /// `a·b + c`, rounded once.
    fn mul_add_double(self, a: Self::V, b: Self::V, c: Self::V) -> Self::V;
    /// The low halves of the 64-bit lanes of `first`, and then of `second`.
    fn low_halves(self, first: Self::V, second: Self::V) -> Self::V;
    /// The 32-bit lanes of the first half, as 64-bit lanes.
    fn widen(self, a: Self::V) -> Self::V;
    /// Moves the odd 32-bit lanes to the even ones.
    fn odd_lanes(self, a: Self::V) -> Self::V;
    /// The high halves of the 64-bit lanes of `even` and `odd`, interleaved.
    fn high_halves(self, even: Self::V, odd: Self::V) -> Self::V;
    /// Adds to each 32-bit lane of `sum` the two products of its signed 16-bit halves in `a` and `b`.
    fn dot16(self, sum: Self::V, a: Self::V, b: Self::V) -> Self::V;
    /// Each signed 32-bit lane times `factor`, in single precision, rounded to an integer.
    fn round_scaled(self, a: Self::V, factor: f32) -> Self::V;
    /// The first `LANES` values, padded with zeros.
    fn read(self, values: &[u32]) -> Self::V;
    /// Stores as many lanes as fit.
    fn write(self, values: &mut [u32], vector: Self::V);

    /// Adds to each of `sums` the signed products of the even lanes of `a` and of its vector in `b`.
    #[inline(always)]
    fn add_products(self, sums: &mut [Self::V; 2], a: Self::V, b: [Self::V; 2]) {
        sums[0] = self.add64(sums[0], self.mul_even(a, b[0]));
        sums[1] = self.add64(sums[1], self.mul_even(a, b[1]));
    }

    /// # Safety
    /// A whole vector must be readable at `from`.
    #[inline(always)]
    unsafe fn load<T>(self, from: *const T) -> Self::V {
        // SAFETY: the caller's promise.
        unsafe { from.cast::<Self::V>().read_unaligned() }
    }

    #[inline(always)]
    fn splat_double(self, value: f64) -> Self::V {
        self.splat64(value.to_bits())
    }

    /// One of the 64-bit lanes.
    #[inline(always)]
    fn word(vector: &Self::V, lane: usize) -> u64 {
        assert!(lane < Self::WORDS);
        // SAFETY: a vector is that many words of plain data.
        unsafe { *std::ptr::from_ref(vector).cast::<u64>().add(lane) }
    }

    /// The first `WORDS` values in 64-bit lanes, padded with zeros.
    #[inline(always)]
    fn read_words<T: Word>(self, values: &[T]) -> Self::V {
        let lanes = size_of::<T>() / 4 * values.len().min(Self::WORDS);
        // SAFETY: a word is one or two lanes of plain data, and is aligned like them or better.
        let vector =
            self.read(unsafe { std::slice::from_raw_parts(values.as_ptr().cast(), lanes) });
        if size_of::<T>() == 4 {
            self.widen(vector)
        } else {
            vector
        }
    }

    /// Stores as many 64-bit lanes as fit, each cut to the size of a word.
    #[inline(always)]
    fn write_words<T: Word>(self, values: &mut [T], vector: Self::V) {
        let lanes = size_of::<T>() / 4 * values.len().min(Self::WORDS);
        let vector = if size_of::<T>() == 4 {
            self.low_halves(vector, vector)
        } else {
            vector
        };
        // SAFETY: as in `read_words`.
        self.write(
            unsafe { std::slice::from_raw_parts_mut(values.as_mut_ptr().cast(), lanes) },
            vector,
        );
    }

    /// Residues modulo an odd p < 2^31, moved to `-(p-1)/2..=(p-1)/2`.
    #[inline(always)]
    fn centre32(self, residues: Self::V, p: u32) -> Self::V {
        let half = self.splat32(p / 2);
        self.sub32(self.trim(self.add32(residues, half), self.splat32(p)), half)
    }

    /// The same in 64-bit lanes, for p < 2^63.
    #[inline(always)]
    fn centre64(self, residues: Self::V, p: u64) -> Self::V {
        let upper = self.less64(self.splat64(p / 2), residues);
        self.sub64(residues, self.and(upper, self.splat64(p)))
    }

    /// Reduces lanes from `0..2p` to `0..p`, for p below 2^31.
    #[inline(always)]
    fn trim(self, a: Self::V, p: Self::V) -> Self::V {
        self.min_unsigned32(a, self.sub32(a, p))
    }

    /// Updates residues modulo p < 2^31 with signed lanes of magnitude below p.
    #[inline(always)]
    fn update(self, targets: &mut [u32], update: crate::Update, signed: Self::V, p: Self::V) {
        let value = self.min_unsigned32(signed, self.add32(signed, p));
        let result = match update {
            crate::Update::Set => value,
            crate::Update::Add => self.trim(self.add32(self.read(targets), value), p),
            crate::Update::Sub => {
                self.trim(self.add32(self.read(targets), self.sub32(p, value)), p)
            }
        };
        self.write(targets, result);
    }
}

macro_rules! instruction_set {
    ($name:ident, $features:literal, [$($feature:tt),*]) => {
        #[derive(Clone, Copy, Debug)]
        pub(in crate::kernel) struct $name(());

        impl $name {
            pub(super) fn detect() -> Option<Self> {
                ($(is_x86_feature_detected!($feature))&&*).then_some(Self(()))
            }

            #[target_feature(enable = $features)]
            fn enabled<R>(work: impl FnOnce() -> R) -> R {
                work()
            }
        }
    };
}

instruction_set!(Avx2, "avx2,fma,bmi2", ["avx2", "fma", "bmi2"]);
instruction_set!(
    Avx512,
    "avx512f,avx512bw,avx512dq,avx512vl,bmi2",
    ["avx512f", "avx512bw", "avx512dq", "avx512vl", "bmi2"]
);
instruction_set!(
    Avx512Ifma,
    "avx512f,avx512bw,avx512dq,avx512vl,bmi2,avx512ifma,avx512vnni,vpclmulqdq",
    [
        "avx512f",
        "avx512bw",
        "avx512dq",
        "avx512vl",
        "bmi2",
        "avx512ifma",
        "avx512vnni",
        "vpclmulqdq"
    ]
);

impl Avx512Ifma {
    /// The subset that the compiler's own vectoriser uses.
    pub(super) fn plain(self) -> Avx512 {
        Avx512(())
    }
}

macro_rules! operations {
    ($($name:ident($($argument:ident: $type:ty),*) $(-> $result:ty)? { $($body:tt)* })*) => {
        #[inline(always)]
        fn run<R>(self, work: impl FnOnce() -> R) -> R {
            // SAFETY: `self` proves that the processor has the instructions.
            unsafe { Self::enabled(work) }
        }

        $(#[inline(always)]
        fn $name(self, $($argument: $type),*) $(-> $result)? {
            // SAFETY: `self` proves that the processor has the instructions, and memory is touched only in the lanes
            // that lie inside the slice.
            unsafe { $($body)* }
        })*
    };
}

/// Applies an operation on doubles to vectors of bits.
macro_rules! on_doubles {
    (256, $operation:ident($($a:ident),*)) => { _mm256_castpd_si256($operation($(_mm256_castsi256_pd($a)),*)) };
    (512, $operation:ident($($a:ident),*)) => { _mm512_castpd_si512($operation($(_mm512_castsi512_pd($a)),*)) };
}

#[inline(always)]
unsafe fn first_lanes(count: usize) -> __m256i {
    // SAFETY: the callers hold an `Avx2`.
    unsafe {
        _mm256_cmpgt_epi32(
            _mm256_set1_epi32(count as i32),
            _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7),
        )
    }
}

/// A tile takes all sixteen registers. Left to order these instructions, the compiler loads the next operands early, and
/// then keeps a sum in memory. It moves no load across this block, which might write memory for all that it knows.
#[target_feature(enable = "avx2")]
#[inline]
fn add_products_in_order(sums: &mut [__m256i; 2], a: __m256i, b: [__m256i; 2]) {
    // SAFETY: the instructions touch only their registers.
    unsafe {
        std::arch::asm!(
            "vpmuldq {product}, {a}, {b0}",
            "vpmuldq {a}, {a}, {b1}",
            "vpaddq {sum0}, {sum0}, {product}",
            "vpaddq {sum1}, {sum1}, {a}",
            product = out(ymm_reg) _,
            a = inout(ymm_reg) a => _,
            b0 = in(ymm_reg) b[0],
            b1 = in(ymm_reg) b[1],
            sum0 = inout(ymm_reg) sums[0],
            sum1 = inout(ymm_reg) sums[1],
            options(nostack, preserves_flags),
        );
    }
}

impl Simd for Avx2 {
    type V = __m256i;
    const LANES: usize = 8;
    const PAIRS: usize = 1;
    const DOUBLE_ROWS: usize = 2;

    operations! {
        splat32(value: u32) -> __m256i { _mm256_set1_epi32(value as i32) }
        splat64(value: u64) -> __m256i { _mm256_set1_epi64x(value as i64) }
        add_products(sums: &mut [__m256i; 2], a: __m256i, b: [__m256i; 2]) { add_products_in_order(sums, a, b) }
        and(a: __m256i, b: __m256i) -> __m256i { _mm256_and_si256(a, b) }
        add32(a: __m256i, b: __m256i) -> __m256i { _mm256_add_epi32(a, b) }
        sub32(a: __m256i, b: __m256i) -> __m256i { _mm256_sub_epi32(a, b) }
        min_unsigned32(a: __m256i, b: __m256i) -> __m256i { _mm256_min_epu32(a, b) }
        mul_low32(a: __m256i, b: __m256i) -> __m256i { _mm256_mullo_epi32(a, b) }
        add64(a: __m256i, b: __m256i) -> __m256i { _mm256_add_epi64(a, b) }
        sub64(a: __m256i, b: __m256i) -> __m256i { _mm256_sub_epi64(a, b) }
        mul_even(a: __m256i, b: __m256i) -> __m256i { _mm256_mul_epi32(a, b) }
        mul_even_unsigned(a: __m256i, b: __m256i) -> __m256i { _mm256_mul_epu32(a, b) }
        shift_right64(a: __m256i, bits: u32) -> __m256i { _mm256_srl_epi64(a, _mm_cvtsi32_si128(bits as i32)) }
        less64(a: __m256i, b: __m256i) -> __m256i { _mm256_cmpgt_epi64(b, a) }
        add_double(a: __m256i, b: __m256i) -> __m256i { on_doubles!(256, _mm256_add_pd(a, b)) }
        sub_double(a: __m256i, b: __m256i) -> __m256i { on_doubles!(256, _mm256_sub_pd(a, b)) }
        mul_double(a: __m256i, b: __m256i) -> __m256i { on_doubles!(256, _mm256_mul_pd(a, b)) }
        mul_add_double(a: __m256i, b: __m256i, c: __m256i) -> __m256i { on_doubles!(256, _mm256_fmadd_pd(a, b, c)) }
        low_halves(first: __m256i, second: __m256i) -> __m256i {
            let by_halves = _mm256_shuffle_ps::<0x88>(_mm256_castsi256_ps(first), _mm256_castsi256_ps(second));
            _mm256_permute4x64_epi64::<0xd8>(_mm256_castps_si256(by_halves))
        }
        widen(a: __m256i) -> __m256i { _mm256_cvtepu32_epi64(_mm256_castsi256_si128(a)) }
        odd_lanes(a: __m256i) -> __m256i { _mm256_shuffle_epi32::<0xf5>(a) }
        high_halves(even: __m256i, odd: __m256i) -> __m256i {
            _mm256_blend_epi32::<0xaa>(_mm256_shuffle_epi32::<0xf5>(even), odd)
        }
        dot16(sum: __m256i, a: __m256i, b: __m256i) -> __m256i { _mm256_add_epi32(sum, _mm256_madd_epi16(a, b)) }
        round_scaled(a: __m256i, factor: f32) -> __m256i {
            _mm256_cvtps_epi32(_mm256_mul_ps(_mm256_cvtepi32_ps(a), _mm256_set1_ps(factor)))
        }
        read(values: &[u32]) -> __m256i {
            match values.len() {
                // The address of an empty slice may be unmapped, and emulators fault on it even under a mask.
                0 => _mm256_setzero_si256(),
                8.. => _mm256_loadu_si256(values.as_ptr().cast()),
                count => _mm256_maskload_epi32(values.as_ptr().cast(), first_lanes(count)),
            }
        }
        write(values: &mut [u32], vector: __m256i) {
            match values.len() {
                0 => {}
                8.. => _mm256_storeu_si256(values.as_mut_ptr().cast(), vector),
                count => _mm256_maskstore_epi32(values.as_mut_ptr().cast(), first_lanes(count), vector),
            }
        }
    }
}

macro_rules! avx512 {
    ($name:ident, |$sum:ident, $a:ident, $b:ident| $dot16:expr) => {
        impl Simd for $name {
            type V = __m512i;
            const LANES: usize = 16;
            const PAIRS: usize = 2;
            const DOUBLE_ROWS: usize = 5;

            operations! {
                splat32(value: u32) -> __m512i { _mm512_set1_epi32(value as i32) }
                splat64(value: u64) -> __m512i { _mm512_set1_epi64(value as i64) }
                and(a: __m512i, b: __m512i) -> __m512i { _mm512_and_si512(a, b) }
                add32(a: __m512i, b: __m512i) -> __m512i { _mm512_add_epi32(a, b) }
                sub32(a: __m512i, b: __m512i) -> __m512i { _mm512_sub_epi32(a, b) }
                min_unsigned32(a: __m512i, b: __m512i) -> __m512i { _mm512_min_epu32(a, b) }
                mul_low32(a: __m512i, b: __m512i) -> __m512i { _mm512_mullo_epi32(a, b) }
                add64(a: __m512i, b: __m512i) -> __m512i { _mm512_add_epi64(a, b) }
                sub64(a: __m512i, b: __m512i) -> __m512i { _mm512_sub_epi64(a, b) }
                mul_even(a: __m512i, b: __m512i) -> __m512i { _mm512_mul_epi32(a, b) }
                mul_even_unsigned(a: __m512i, b: __m512i) -> __m512i { _mm512_mul_epu32(a, b) }
                shift_right64(a: __m512i, bits: u32) -> __m512i { _mm512_srl_epi64(a, _mm_cvtsi32_si128(bits as i32)) }
                less64(a: __m512i, b: __m512i) -> __m512i { _mm512_movm_epi64(_mm512_cmplt_epi64_mask(a, b)) }
                add_double(a: __m512i, b: __m512i) -> __m512i { on_doubles!(512, _mm512_add_pd(a, b)) }
                sub_double(a: __m512i, b: __m512i) -> __m512i { on_doubles!(512, _mm512_sub_pd(a, b)) }
                mul_double(a: __m512i, b: __m512i) -> __m512i { on_doubles!(512, _mm512_mul_pd(a, b)) }
                mul_add_double(a: __m512i, b: __m512i, c: __m512i) -> __m512i { on_doubles!(512, _mm512_fmadd_pd(a, b, c)) }
                low_halves(first: __m512i, second: __m512i) -> __m512i {
                    let lower = _mm512_castsi256_si512(_mm512_cvtepi64_epi32(first));
                    _mm512_inserti64x4::<1>(lower, _mm512_cvtepi64_epi32(second))
                }
                widen(a: __m512i) -> __m512i { _mm512_cvtepu32_epi64(_mm512_castsi512_si256(a)) }
                odd_lanes(a: __m512i) -> __m512i { _mm512_shuffle_epi32::<0xf5>(a) }
                high_halves(even: __m512i, odd: __m512i) -> __m512i { _mm512_mask_shuffle_epi32::<0xf5>(odd, 0x5555, even) }
                dot16($sum: __m512i, $a: __m512i, $b: __m512i) -> __m512i { $dot16 }
                round_scaled(a: __m512i, factor: f32) -> __m512i {
                    _mm512_cvtps_epi32(_mm512_mul_ps(_mm512_cvtepi32_ps(a), _mm512_set1_ps(factor)))
                }
                read(values: &[u32]) -> __m512i {
                    match values.len() {
                        0 => _mm512_setzero_si512(),
                        16.. => _mm512_loadu_si512(values.as_ptr().cast()),
                        count => _mm512_maskz_loadu_epi32((1 << count) - 1, values.as_ptr().cast()),
                    }
                }
                write(values: &mut [u32], vector: __m512i) {
                    match values.len() {
                        0 => {}
                        16.. => _mm512_storeu_si512(values.as_mut_ptr().cast(), vector),
                        count => _mm512_mask_storeu_epi32(values.as_mut_ptr().cast(), (1 << count) - 1, vector),
                    }
                }
            }
        }
    };
}

avx512!(Avx512, |sum, a, b| _mm512_add_epi32(
    sum,
    _mm512_madd_epi16(a, b)
));
avx512!(Avx512Ifma, |sum, a, b| _mm512_dpwssd_epi32(sum, a, b));
