use std::array;

use dashu_int::{UBig, fast_div::ConstDivisor};

use crate::{Error, Field, Natural};

/// GF(p) for an odd prime of at most `64·N` bits, and at most [`MAX_BITS`](crate::MAX_BITS).
///
/// Elements are in Montgomery form: make them with [`Field::natural`] and read them with [`Field::coordinate`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FpBig<const N: usize> {
    p: [u64; N],
    /// -1/p mod 2^64.
    negated_inverse: u64,
    /// R, R² and R³ mod p, for R = 2^(64·N).
    radix_powers: [[u64; N]; 3],
}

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
        let inverse = (0..6).fold(1u64, |x, _| {
            x.wrapping_mul(2u64.wrapping_sub(limbs[0].wrapping_mul(x)))
        });
        let radix_powers =
            array::from_fn(|i| Natural((UBig::ONE << (64 * N * (i + 1))) % &p.0).low_limbs());
        Ok(Self {
            p: limbs,
            negated_inverse: inverse.wrapping_neg(),
            radix_powers,
        })
    }

    /// `x + overflow·R`, known to be below 2p, reduced.
    #[inline(always)]
    fn correct(&self, x: [u64; N], overflow: bool) -> [u64; N] {
        let (less, borrow) = subtract(x, self.p);
        array::from_fn(|i| std::hint::select_unpredictable(borrow & !overflow, x[i], less[i]))
    }

    /// Adds the multiple of p that clears the low word of `low + top·R`, and drops that word.
    #[inline(always)]
    fn shift_out_word(&self, low: &mut [u64; N], top: u128) -> u64 {
        let top = top
            + u128::from(multiply_add(
                low,
                &self.p,
                low[0].wrapping_mul(self.negated_inverse),
            ));
        *low = array::from_fn(|i| if i + 1 < N { low[i + 1] } else { top as u64 });
        (top >> 64) as u64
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
    const STORED_WORDS: usize = N;

    #[inline]
    fn zero(&self) -> [u64; N] {
        [0; N]
    }

    #[inline]
    fn one(&self) -> [u64; N] {
        self.radix_powers[0]
    }

    #[inline]
    fn add(&self, a: [u64; N], b: [u64; N]) -> [u64; N] {
        let (sum, carry) = add(a, b);
        self.correct(sum, carry)
    }

    #[inline]
    fn sub(&self, a: [u64; N], b: [u64; N]) -> [u64; N] {
        let (difference, borrow) = subtract(a, b);
        add(
            difference,
            self.p.map(|limb| limb & u64::from(borrow).wrapping_neg()),
        )
        .0
    }

    /// Also valid when just one factor is reduced: the result is below (R·p + R·p) / R before its correction.
    fn mul(&self, a: [u64; N], b: [u64; N]) -> [u64; N] {
        let (mut low, mut top) = ([0; N], 0);
        for word in b {
            let carry = multiply_add(&mut low, &a, word);
            top = self.shift_out_word(&mut low, u128::from(top) + u128::from(carry));
        }
        self.correct(low, top != 0)
    }

    fn inv(&self, a: [u64; N]) -> Option<[u64; N]> {
        let ring = ConstDivisor::new(self.characteristic().0);
        let inverse = ring.reduce(Natural::from_limbs(&a).0).inv()?.residue();
        Some(self.mul(Natural(inverse).low_limbs(), self.radix_powers[2]))
    }

    fn characteristic(&self) -> Natural {
        Natural::from_limbs(&self.p)
    }

    fn coordinate(&self, a: [u64; N], index: usize) -> Natural {
        Natural::from_limbs(&self.mul(a, array::from_fn(|i| u64::from(i == 0 && index == 0))))
    }

    fn integer(&self, n: u64) -> [u64; N] {
        self.mul(
            self.radix_powers[1],
            array::from_fn(|i| if i == 0 { n } else { 0 }),
        )
    }

    fn sum_of_products(&self, a: &[[u64; N]], b: &[[u64; N]]) -> [u64; N] {
        let length = a.len().min(b.len());
        let (a, b) = (&a[..length], &b[..length]);
        if length < 3 {
            return a
                .iter()
                .zip(b)
                .fold([0; N], |sum, (&a, &b)| self.add(sum, self.mul(a, b)));
        }
        // Column by column, the exact sum comes out as low + high·R + carry·R². Its quotient by R takes three products.
        let (mut halves, mut carry) = ([[0; N]; 2], 0u128);
        for column in 0..2 * N {
            let mut overflows = 0u64;
            for i in column.saturating_sub(N - 1)..N.min(column + 1) {
                for (a, b) in a.iter().zip(b) {
                    let (sum, overflow) =
                        carry.overflowing_add(u128::from(a[i]) * u128::from(b[column - i]));
                    (carry, overflows) = (sum, overflows + u64::from(overflow));
                }
            }
            halves[column / N][column % N] = carry as u64;
            carry = carry >> 64 | u128::from(overflows) << 64;
        }
        let low = self.mul(halves[0], array::from_fn(|i| u64::from(i == 0)));
        self.add(
            self.add(low, self.mul(self.one(), halves[1])),
            self.integer(carry as u64),
        )
    }

    #[inline]
    fn stored_word(&self, a: &[u64; N], index: usize) -> u64 {
        a[index]
    }

    #[inline(always)]
    fn scaled_combinations(
        &self,
        words: &[[u64; 32]],
        elements: &[[u64; N]],
        sums: &mut [[u64; N]],
    ) {
        // Halves of words times halves of limbs have 58 bits, so 32 of them fit a word, and vector units multiply them.
        let mut columns = [[[[0u64; 32]; 2]; 2]; N];
        for (h, column) in columns.as_flattened_mut().iter_mut().enumerate() {
            let (mut low, mut high) = ([0u64; 32], [0u64; 32]);
            for (words, element) in words.iter().zip(elements) {
                let half = u64::from((element[h / 2] >> (32 * (h % 2))) as u32);
                for j in 0..32 {
                    low[j] = low[j].wrapping_add((words[j] & 0x3ff_ffff) * half);
                    high[j] = high[j].wrapping_add((words[j] >> 26 & 0x3ff_ffff) * half);
                }
            }
            *column = [low, high];
        }
        for (j, sum) in sums.iter_mut().enumerate().take(32) {
            let (mut low, mut carry) = ([0; N], 0u128);
            for (limb, [even, odd]) in low.iter_mut().zip(&columns) {
                carry += u128::from(even[0][j])
                    + (u128::from(even[1][j]) << 26)
                    + (u128::from(odd[0][j]) << 32)
                    + (u128::from(odd[1][j]) << 58);
                (*limb, carry) = (carry as u64, carry >> 64);
            }
            // The sum is below 2^57·p, so dropping one word leaves less than 2p.
            let top = self.shift_out_word(&mut low, carry);
            *sum = self.correct(low, top != 0);
        }
    }
}
