//! Odd primes below 2^64, on 52-bit multiply-adds.
//!
//! Winograd's inner product halves the multiplications: a₀b₀ + a₁b₁ = (a₀ + b₁)(a₁ + b₀) - a₀a₁ - b₀b₁, and the last
//! two terms are summed while packing. The factors must stay below 2^52, so one pass serves primes below 2^51. Larger
//! ones take three passes of Karatsuba, on the low 26 bits, the rest, and their sum.
//!
//! A tile adds and subtracts at most 3·192 halves of products, each below 2^52, so lanes stay below 2^62 as signed
//! numbers. The smaller operand is scaled by 2^104, which two steps of Montgomery's reduction divide out; for 32-bit
//! words, by 2^52 and one step.

use std::{arch::x86_64::*, marker::PhantomData, mem::MaybeUninit};

use ff::{Field, Fp64, word_inverse};

use super::{
    simd::{Avx512Ifma, Word},
    tile::{self, ROWS, for_rows, for_tile},
};
use crate::{
    MatMut, MatRef, Shape, Update,
    kernel::blocked::{Geometry, Panel, Panels, Tiles},
};

const COLS: usize = 16;
/// Inner index k is paired with k + ceil(depth / 2); this is the most pairs.
const PAIRS: usize = 192;
/// A row of a left panel: the first halves, the second halves, and the low and high sums of their products.
const STRIDE: usize = 2 * PAIRS + 8;
const LOW_BITS: u32 = 26;
const MASK: i64 = (1 << 52) - 1;

/// A sum of products as low + 2^52·high, in signed lanes.
type Wide = [__m512i; 2];
type Sums = [[MaybeUninit<Wide>; 2]; ROWS];

pub(super) struct Ifma<T> {
    word: PhantomData<T>,
    field: Fp64,
    passes: usize,
    inverse: u64,
    /// Whether it is the left operand that is scaled, or the right.
    scales_left: bool,
    /// The scale mod p.
    scale: u64,
    /// floor(scale·2^64 / p).
    scale_quotient: u64,
}

macro_rules! enabled {
    ($($item:item)*) => {
        $(#[inline]
        #[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vl,bmi2,avx512ifma")]
        $item)*
    };
}

enabled! {
    fn splat(value: u64) -> __m512i {
        _mm512_set1_epi64(value as i64)
    }

    fn multiply_add([low, high]: Wide, a: __m512i, b: __m512i) -> Wide {
        [_mm512_madd52lo_epu64(low, a, b), _mm512_madd52hi_epu64(high, a, b)]
    }

    /// The first eight entries, padded with zeros.
    fn read<T: Word>(entries: &[T]) -> __m512i {
        if entries.is_empty() {
            return splat(0);
        }
        let from = entries.as_ptr();
        let mask = first_lanes(entries.len());
        // SAFETY: the mask keeps to the slice.
        unsafe {
            match size_of::<T>() {
                4 => _mm512_cvtepu32_epi64(_mm256_maskz_loadu_epi32(mask, from.cast())),
                _ => _mm512_maskz_loadu_epi64(mask, from.cast()),
            }
        }
    }

    fn write<T: Word>(entries: &mut [T], vector: __m512i) {
        let to = entries.as_mut_ptr();
        let mask = first_lanes(entries.len());
        // SAFETY: the mask keeps to the slice.
        unsafe {
            match size_of::<T>() {
                4 => _mm256_mask_storeu_epi32(to.cast(), mask, _mm512_cvtepi64_epi32(vector)),
                _ => _mm512_mask_storeu_epi64(to.cast(), mask, vector),
            }
        }
    }

    /// The operand of one of the `P` passes.
    fn limb<const P: usize>(pass: usize, entries: __m512i) -> __m512i {
        let low = _mm512_and_si512(entries, splat((1 << LOW_BITS) - 1));
        let high = _mm512_srli_epi64::<LOW_BITS>(entries);
        if P == 1 { entries } else { [low, high, _mm512_add_epi64(low, high)][pass] }
    }

    /// # Safety
    /// `lhs` holds R packed rows, and `rhs` holds `pairs` + 1 groups of 2·V vectors.
    unsafe fn accumulate<const R: usize, const V: usize>(pairs: usize, lhs: *const u64, rhs: *const __m512i, out: &mut Sums) {
        // SAFETY: the caller's promise.
        unsafe {
            let rhs = rhs.cast::<[Wide; V]>();
            let mut sums = [[[splat(0); 2]; V]; R];
            for k in 0..pairs {
                let b = rhs.add(k).read();
                if R <= 2 {
                    // So few rows stream the right operand from the last cache or from memory.
                    let ahead = rhs.wrapping_add(k + 8).cast::<i8>();
                    (0..2 * V).for_each(|line| _mm_prefetch::<_MM_HINT_T0>(ahead.wrapping_add(64 * line)));
                }
                for (r, sums) in sums.iter_mut().enumerate() {
                    let a = [splat(*lhs.add(r * STRIDE + k)), splat(*lhs.add(r * STRIDE + PAIRS + k))];
                    for (sum, b) in sums.iter_mut().zip(&b) {
                        *sum = multiply_add(*sum, _mm512_add_epi64(a[0], b[1]), _mm512_add_epi64(a[1], b[0]));
                    }
                }
            }
            for r in 0..R {
                for v in 0..V {
                    let own = lhs.add(r * STRIDE + 2 * PAIRS);
                    let b = &(*rhs.add(pairs))[v];
                    let low = _mm512_sub_epi64(sums[r][v][0], _mm512_add_epi64(splat(*own), b[0]));
                    let high = _mm512_sub_epi64(sums[r][v][1], _mm512_add_epi64(splat(*own.add(1)), b[1]));
                    out[r][v].write([low, high]);
                }
            }
        }
    }

    /// Karatsuba's three sums as one number, in signed limbs of weight 1, 2^52 and 2^104.
    fn recombine([low, high, both]: [Wide; 3]) -> [__m512i; 3] {
        let middle_low = _mm512_sub_epi64(both[0], _mm512_add_epi64(low[0], high[0]));
        let middle_high = _mm512_sub_epi64(both[1], _mm512_add_epi64(low[1], high[1]));
        // The middle term is below 2^74, so its high limb, though it may be made of large parts, shifts safely.
        let middle_high = _mm512_add_epi64(_mm512_slli_epi64::<LOW_BITS>(middle_high), _mm512_srai_epi64::<LOW_BITS>(middle_low));
        let middle_low = _mm512_and_si512(_mm512_slli_epi64::<LOW_BITS>(middle_low), _mm512_set1_epi64(MASK));
        [_mm512_add_epi64(low[0], middle_low), _mm512_add_epi64(_mm512_add_epi64(low[1], middle_high), high[0]), high[1]]
    }
}

/// The mask of this many lanes, and at most all eight.
#[inline]
fn first_lanes(count: usize) -> u8 {
    ((1u32 << count.min(8)) - 1) as u8
}

/// How many steps of Montgomery's reduction a sum of products of these words needs.
const fn reductions<T>() -> usize {
    size_of::<T>() / 4
}

impl<T: Word> Ifma<T> {
    pub(super) fn new(_: Avx512Ifma, field: &Fp64, shape: Shape) -> Self {
        let p = field.modulus();
        let scale = field.reduce(1 << (52 * reductions::<T>()));
        Self {
            word: PhantomData,
            field: *field,
            passes: if p < 1 << 51 { 1 } else { 3 },
            inverse: word_inverse(p),
            scales_left: shape.rows <= shape.cols,
            scale,
            scale_quotient: ((u128::from(scale) << 64) / u128::from(p)) as u64,
        }
    }

    enabled! {
        /// The first eight entries of an operand, padded with zeros.
        fn read_operand<const P: usize>(&self, entries: &[T], is_scaled: bool) -> __m512i {
            if !is_scaled {
                return read(entries);
            }
            if P == 3 {
                let mut scaled = [0; 8];
                scaled.iter_mut().zip(entries).for_each(|(out, &entry)| *out = self.field.mul(entry.into(), self.scale));
                return read(&scaled);
            }
            // Shoup: the quotient is short by at most 1, so the rest is below 2p < 2^52.
            let entries = read(entries);
            let p = splat(self.field.modulus());
            let zero = splat(0);
            let quotient = _mm512_madd52hi_epu64(zero, entries, splat(self.scale_quotient >> 12));
            let product = _mm512_madd52lo_epu64(zero, entries, splat(self.scale));
            let rest = _mm512_sub_epi64(product, _mm512_madd52lo_epu64(zero, quotient, p));
            let rest = _mm512_and_si512(rest, _mm512_set1_epi64(MASK));
            _mm512_min_epu64(rest, _mm512_sub_epi64(rest, p))
        }

        /// The residue of a sum of at most 384 products, divided by the scale.
        fn reduce<const P: usize>(&self, [mut low, mut middle, mut high]: [__m512i; 3]) -> __m512i {
            // Each step subtracts the multiple of p that clears the low 52 bits. The result lies above -p, and below
            // 384·p² over the scale, which is less than p.
            let p = self.field.modulus();
            let zero = splat(0);
            for _ in 0..reductions::<T>() {
                let multiple = _mm512_madd52lo_epu64(zero, low, splat(self.inverse));
                let mut product = [_mm512_madd52hi_epu64(zero, multiple, splat(p)), zero];
                if P == 3 {
                    product = multiply_add(product, multiple, splat(p >> 52));
                }
                low = _mm512_sub_epi64(_mm512_add_epi64(middle, _mm512_srai_epi64::<52>(low)), product[0]);
                middle = _mm512_sub_epi64(high, product[1]);
                high = zero;
            }
            if P == 1 {
                // The value is small, so the low limb holds it once the middle one has moved down.
                return _mm512_min_epu64(low, _mm512_add_epi64(low, splat(p)));
            }
            let negative = _mm512_movepi64_mask(_mm512_add_epi64(middle, _mm512_srai_epi64::<52>(low)));
            let value = _mm512_add_epi64(low, _mm512_slli_epi64::<52>(middle));
            _mm512_mask_add_epi64(value, negative, value, splat(p))
        }

        unsafe fn pack_rows<const P: usize>(&self, a: MatRef<'_, T>, out: *mut u64) {
            let pairs = a.cols().div_ceil(2);
            for (r, row) in a.iter_rows().enumerate() {
                let mut own = [[splat(0); 2]; P];
                // SAFETY: the panel holds `STRIDE` words, a multiple of eight, for each pass and row.
                unsafe {
                    for (i, first) in row[..pairs].chunks(8).enumerate() {
                        let second = &row[pairs + 8 * i..];
                        let halves = [self.read_operand::<P>(first, self.scales_left), self.read_operand::<P>(second, self.scales_left)];
                        for (pass, own) in own.iter_mut().enumerate() {
                            let first = limb::<P>(pass, halves[0]);
                            let second = limb::<P>(pass, halves[1]);
                            let out = out.add((pass * ROWS + r) * STRIDE).cast::<__m512i>();
                            out.add(i).write(first);
                            out.add(PAIRS / 8 + i).write(second);
                            *own = multiply_add(*own, first, second);
                        }
                    }
                    for (pass, own) in own.iter().enumerate() {
                        let sums = [_mm512_reduce_add_epi64(own[0]), _mm512_reduce_add_epi64(own[1])];
                        out.add((pass * ROWS + r) * STRIDE + 2 * PAIRS).cast::<[i64; 2]>().write(sums);
                    }
                }
            }
        }

        unsafe fn pack_columns<const P: usize>(&self, b: MatRef<'_, T>, out: *mut Wide) {
            let pairs = b.rows().div_ceil(2);
            let vectors = b.cols().div_ceil(8);
            for v in 0..vectors {
                let mut own = [[splat(0); 2]; P];
                // SAFETY: the panel holds two vectors for each pass, vector of columns and pair, and for one more pair.
                unsafe {
                    for k in 0..pairs {
                        let first = &b.row(k)[8 * v..];
                        let second = if pairs + k < b.rows() { &b.row(pairs + k)[8 * v..] } else { &first[..0] };
                        // The processor does not fetch ahead in so many rows at once.
                        tile::prefetch_line(first.as_ptr().wrapping_add(2 * COLS));
                        tile::prefetch_line(second.as_ptr().wrapping_add(2 * COLS));
                        let halves = [self.read_operand::<P>(first, !self.scales_left), self.read_operand::<P>(second, !self.scales_left)];
                        for (pass, own) in own.iter_mut().enumerate() {
                            let first = limb::<P>(pass, halves[0]);
                            let second = limb::<P>(pass, halves[1]);
                            out.add((pass * (pairs + 1) + k) * vectors + v).write([first, second]);
                            *own = multiply_add(*own, first, second);
                        }
                    }
                    for (pass, &own) in own.iter().enumerate() {
                        out.add((pass * (pairs + 1) + pairs) * vectors + v).write(own);
                    }
                }
            }
        }

        unsafe fn multiply<const P: usize>(&self, c: MatMut<'_, T>, update: Update, depth: usize, lhs: &Panel, rhs: &Panel) {
            let pairs = depth.div_ceil(2);
            let vectors = c.cols().div_ceil(8);
            let p = splat(self.field.modulus());
            let mut sums: [Sums; P] = [[[MaybeUninit::uninit(); 2]; ROWS]; P];
            for (pass, sums) in sums.iter_mut().enumerate() {
                // SAFETY: the panels were packed for this shape, at these offsets.
                unsafe {
                    let lhs = lhs.as_ptr().cast::<u64>().add(pass * ROWS * STRIDE);
                    let rhs = rhs.as_ptr().cast::<__m512i>().add(pass * (pairs + 1) * 2 * vectors);
                    for_tile!(c.rows(), ROWS, vectors, 2, |R, V| accumulate::<R, V>(pairs, lhs, rhs, sums));
                }
            }
            for (r, row) in c.into_rows().enumerate() {
                for (v, targets) in row.chunks_mut(8).enumerate() {
                    // SAFETY: `accumulate` wrote the sums for these rows and vectors.
                    let sum = |pass: usize| unsafe { sums[pass][r][v].assume_init() };
                    let limbs = if P == 1 { [sum(0)[0], sum(0)[1], splat(0)] } else { recombine([sum(0), sum(1), sum(2)]) };
                    let mut value = self.reduce::<P>(limbs);
                    if update != Update::Set {
                        let old = read(targets);
                        let less = if update == Update::Add { _mm512_sub_epi64(p, value) } else { value };
                        value = _mm512_sub_epi64(old, less);
                        value = _mm512_mask_add_epi64(value, _mm512_cmplt_epu64_mask(old, less), value, p);
                    }
                    write(targets, value);
                }
            }
        }
    }
}

impl<T: Word> Tiles<T> for Ifma<T> {
    fn geometry(&self) -> Geometry {
        // Additions cost the most, against the products that they save, with one pass over 64-bit words.
        let strassen_from = if self.passes == 1 && size_of::<T>() == 8 {
            1280
        } else {
            768
        };
        Geometry {
            rows: ROWS,
            cols: COLS,
            depth: 2 * PAIRS,
            lhs_bytes: 8 * ROWS * STRIDE * self.passes,
            rhs_bytes_per_index: 8 * COLS * self.passes,
            strassen_from,
        }
    }

    fn prefetch(&self, entries: MatRef<'_, T>) {
        tile::prefetch_all(entries);
    }

    unsafe fn pack_lhs(&self, a: MatRef<'_, T>, panel: &mut Panel) {
        let out = panel.as_mut_ptr().cast();
        // SAFETY: the constructor saw an `Avx512Ifma`, and the caller vouches for the panel.
        unsafe {
            if self.passes == 1 {
                self.pack_rows::<1>(a, out)
            } else {
                self.pack_rows::<3>(a, out)
            }
        }
    }

    unsafe fn pack_rhs(&self, b: MatRef<'_, T>, panels: Panels<'_>) {
        for (b, panel) in panels.strips(b) {
            let out = panel.as_mut_ptr().cast();
            // SAFETY: as above.
            unsafe {
                if self.passes == 1 {
                    self.pack_columns::<1>(b, out)
                } else {
                    self.pack_columns::<3>(b, out)
                }
            }
        }
    }

    unsafe fn tile(
        &self,
        c: MatMut<'_, T>,
        update: Update,
        depth: usize,
        lhs: &Panel,
        rhs: &Panel,
    ) {
        tile::prefetch(c.view());
        let multiply = if self.passes == 1 {
            Self::multiply::<1>
        } else {
            Self::multiply::<3>
        };
        // SAFETY: as above.
        unsafe { multiply(self, c, update, depth, lhs, rhs) }
    }
}
