//! Prime fields of several words, in Montgomery's form.
//!
//! With R = 2^(64·N), the residue a is stored as a·R mod p. A product of two such numbers is divided by R one word at a
//! time: adding the right multiple of p clears the low word, which is then dropped. The steps of the product and of the
//! division alternate (Montgomery 1985; the CIOS method of Koç, Acar and Kaliski 1996).

use std::{array, hint::select_unpredictable};

use dashu_int::{UBig, fast_div::ConstDivisor};

use crate::{
    Error, Field, Natural, Representation,
    field::COMBINATIONS,
    representation::{resize, word_views},
    word::word_inverse,
};

/// GF(p) for an odd prime of at most `64·N` bits, and at most [`MAX_BITS`](crate::MAX_BITS).
///
/// Elements are in Montgomery form: make them with [`Field::natural`] and read them with [`Field::coordinate`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FpBig<const N: usize> {
    p: [u64; N],
    /// -1/p mod 2^64.
    negated_inverse: u64,
    /// R mod p, which stands for 1.
    radix: [u64; N],
    radix_squared: [u64; N],
    radix_cubed: [u64; N],
}

/// A delayed reduction takes three products, so shorter sums reduce each term.
const DELAY_FROM: usize = 3;

impl<const N: usize> FpBig<N> {
    /// The field with `p` elements.
    ///
    /// # Errors
    /// If `p` is too large, is 2, or fails the Baillie–PSW primality test.
    pub fn new(p: &Natural) -> Result<Self, Error> {
        p.check_prime(64 * N)?;
        if !p.bit(0) {
            return Err(Error::EvenModulus);
        }
        let limbs: [u64; N] = p.low_limbs();
        let radix_power = |e: usize| Natural((UBig::ONE << (64 * N * e)) % &p.0).low_limbs();
        Ok(Self {
            p: limbs,
            negated_inverse: word_inverse(limbs[0]).wrapping_neg(),
            radix: radix_power(1),
            radix_squared: radix_power(2),
            radix_cubed: radix_power(3),
        })
    }

    /// `x + overflow·R`, known to be below 2p, reduced.
    #[inline(always)]
    fn correct(&self, x: [u64; N], overflow: bool) -> [u64; N] {
        let (less, borrow) = subtract(x, self.p);
        array::from_fn(|i| select_unpredictable(borrow & !overflow, x[i], less[i]))
    }

    /// Adds the multiple of p that clears the low word of `low + top·R`, and drops that word. Returns the new `top`.
    #[inline(always)]
    fn shift_out_word(&self, low: &mut [u64; N], top: u128) -> u64 {
        let multiple = low[0].wrapping_mul(self.negated_inverse);
        let top = top + u128::from(multiply_add(low, &self.p, multiple));
        *low = array::from_fn(|i| if i + 1 < N { low[i + 1] } else { top as u64 });
        (top >> 64) as u64
    }

    /// `x / R mod p`.
    fn divide_by_radix(&self, x: [u64; N]) -> [u64; N] {
        self.mul(x, resize([1]))
    }

    /// [`Field::sum_of_products`], for elements that are padded to `W` words.
    pub(crate) fn sum_of_padded_products<const W: usize>(
        &self,
        a: &[[u64; W]],
        b: &[[u64; W]],
    ) -> [u64; N] {
        if a.len().min(b.len()) < DELAY_FROM {
            let products = a
                .iter()
                .zip(b)
                .map(|(&a, &b)| self.mul(resize(a), resize(b)));
            return products.fold([0; N], |sum, product| self.add(sum, product));
        }

        // Column by column, the exact sum comes out as low + high·R + carry·R².
        let mut halves = [[0; N]; 2];
        let mut carry = 0u128;
        for column in 0..2 * N {
            let mut overflows = 0u64;
            for i in column.saturating_sub(N - 1)..N.min(column + 1) {
                for (a, b) in a.iter().zip(b) {
                    let product = u128::from(a[i]) * u128::from(b[column - i]);
                    let (sum, overflow) = carry.overflowing_add(product);
                    carry = sum;
                    overflows += u64::from(overflow);
                }
            }
            halves.as_flattened_mut()[column] = carry as u64;
            carry = carry >> 64 | u128::from(overflows) << 64;
        }

        // Its quotient by R is low/R + high + carry·R.
        let [low, high] = halves;
        let sum = self.add(self.divide_by_radix(low), self.mul(self.radix, high));
        self.add(sum, self.integer(carry as u64))
    }

    /// [`Field::scaled_combinations`], for elements that are padded to `W` words. The constant is 1/2^64.
    #[inline(always)]
    pub(crate) fn padded_combinations<const W: usize>(
        &self,
        words: &[[u64; COMBINATIONS]],
        elements: &[[u64; W]],
        sums: &mut [[u64; W]],
    ) {
        const HALF_WORD: u64 = (1 << 26) - 1;

        // Halves of words times halves of limbs have 58 bits, so 32 of them fit a word, and vector units multiply them.
        let mut columns = [[[[0u64; COMBINATIONS]; 2]; 2]; N];
        for (h, column) in columns.as_flattened_mut().iter_mut().enumerate() {
            let mut low = [0u64; COMBINATIONS];
            let mut high = [0u64; COMBINATIONS];
            for (words, element) in words.iter().zip(elements) {
                let half_limb = u64::from((element[h / 2] >> (32 * (h % 2))) as u32);
                for j in 0..COMBINATIONS {
                    low[j] = low[j].wrapping_add((words[j] & HALF_WORD) * half_limb);
                    high[j] = high[j].wrapping_add((words[j] >> 26 & HALF_WORD) * half_limb);
                }
            }
            *column = [low, high];
        }
        self.carry_columns(&columns, sums);
    }

    /// The scalar part of [`Self::padded_combinations`].
    #[inline(never)]
    fn carry_columns<const W: usize>(
        &self,
        columns: &[[[[u64; COMBINATIONS]; 2]; 2]; N],
        sums: &mut [[u64; W]],
    ) {
        for (j, sum) in sums.iter_mut().enumerate().take(COMBINATIONS) {
            let mut low = [0; N];
            let mut carry = 0u128;
            for (limb, [even, odd]) in low.iter_mut().zip(columns) {
                carry += u128::from(even[0][j])
                    + (u128::from(even[1][j]) << 26)
                    + (u128::from(odd[0][j]) << 32)
                    + (u128::from(odd[1][j]) << 58);
                *limb = carry as u64;
                carry >>= 64;
            }
            // The sum is below 2^57·p, so dropping one word leaves less than 2p.
            let top = self.shift_out_word(&mut low, carry);
            *sum = resize(self.correct(low, top != 0));
        }
    }
}

#[inline(always)]
fn add<const N: usize>(mut a: [u64; N], b: [u64; N]) -> ([u64; N], bool) {
    let mut carry = false;
    for i in 0..N {
        (a[i], carry) = a[i].carrying_add(b[i], carry);
    }
    (a, carry)
}

#[inline(always)]
fn subtract<const N: usize>(mut a: [u64; N], b: [u64; N]) -> ([u64; N], bool) {
    let mut borrow = false;
    for i in 0..N {
        (a[i], borrow) = a[i].borrowing_sub(b[i], borrow);
    }
    (a, borrow)
}

/// `sum += a·word`; returns the word carried out.
#[inline(always)]
fn multiply_add<const N: usize>(sum: &mut [u64; N], a: &[u64; N], word: u64) -> u64 {
    let mut carry = 0;
    for i in 0..N {
        (sum[i], carry) = a[i].carrying_mul_add(word, sum[i], carry);
    }
    carry
}

impl<const N: usize> Field for FpBig<N> {
    type Elem = [u64; N];

    #[inline]
    fn zero(&self) -> [u64; N] {
        [0; N]
    }

    #[inline]
    fn one(&self) -> [u64; N] {
        self.radix
    }

    #[inline]
    fn add(&self, a: [u64; N], b: [u64; N]) -> [u64; N] {
        let (sum, carry) = add(a, b);
        self.correct(sum, carry)
    }

    #[inline]
    fn sub(&self, a: [u64; N], b: [u64; N]) -> [u64; N] {
        let (difference, borrow) = subtract(a, b);
        let mask = u64::from(borrow).wrapping_neg();
        add(difference, array::from_fn(|i| self.p[i] & mask)).0
    }

    /// Also valid when just one factor is reduced: the result is below (R·p + R·p) / R before its correction.
    fn mul(&self, a: [u64; N], b: [u64; N]) -> [u64; N] {
        let mut low = [0; N];
        let mut top = 0;
        for word in b {
            let carry = multiply_add(&mut low, &a, word);
            top = self.shift_out_word(&mut low, u128::from(top) + u128::from(carry));
        }
        self.correct(low, top != 0)
    }

    fn inv(&self, a: [u64; N]) -> Option<[u64; N]> {
        // The integer inverse of a·R is 1/(a·R), and the product by R³ multiplies it by R².
        let inverse = invert_integer(&a, &self.p)?;
        Some(self.mul(inverse.low_limbs(), self.radix_cubed))
    }

    fn characteristic(&self) -> Natural {
        Natural::from_limbs(&self.p)
    }

    fn coordinate(&self, a: [u64; N], index: usize) -> Natural {
        match index {
            0 => Natural::from_limbs(&self.divide_by_radix(a)),
            _ => Natural::default(),
        }
    }

    fn integer(&self, n: u64) -> [u64; N] {
        self.mul(self.radix_squared, resize([n]))
    }

    fn sum_of_products(&self, a: &[[u64; N]], b: &[[u64; N]]) -> [u64; N] {
        self.sum_of_padded_products(a, b)
    }

    #[inline]
    fn contains(&self, a: [u64; N]) -> bool {
        subtract(a, self.p).1
    }

    fn representation(&self) -> Representation<'_> {
        Representation::Montgomery { modulus: &self.p }
    }

    word_views!();

    #[inline]
    fn stored_words(&self) -> usize {
        N
    }

    #[inline]
    fn stored_word(&self, a: &[u64; N], index: usize) -> u64 {
        a[index]
    }

    #[inline(always)]
    fn scaled_combinations(
        &self,
        words: &[[u64; COMBINATIONS]],
        elements: &[[u64; N]],
        sums: &mut [[u64; N]],
    ) {
        self.padded_combinations(words, elements, sums);
    }
}

/// `1/a mod p`, for integers with these words.
fn invert_integer(a: &[u64], p: &[u64]) -> Option<Natural> {
    let ring = ConstDivisor::new(Natural::from_limbs(p).0);
    let inverse = ring.reduce(Natural::from_limbs(a).0).inv()?;
    Some(Natural(inverse.residue()))
}
