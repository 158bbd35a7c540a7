//! A polynomial on an interval, by its truncated coefficients in the Bernstein basis.
//!
//! The coefficients on the two halves of the interval are the sides of de Casteljau's triangle of averages. Averaging
//! never enlarges an error, so the only new errors are those of truncation. The coefficients are cut into short signed
//! digits, and stored digit by digit in *planes*. Many rows of the triangle are then plain sums of vectors of machine
//! words, without a carry.

use dashu_int::{IBig, UBig};
use dense_la::Context;

use crate::{
    Polynomial,
    dyadic::{bits, shifted},
};

const DIGIT_BITS: usize = 46;
const DIGIT_MASK: i64 = (1 << DIGIT_BITS) - 1;
/// Rows between carries. A digit is below 2^47 after a carry, and each row doubles it, so it stays below 2^63.
const ROWS_PER_CARRY: usize = 16;

pub(crate) struct Bernstein {
    /// The number of coefficients.
    length: usize,
    /// The planes, least significant first. Digits below the top lie in [-2^45, 2^45), so a coefficient has the sign of
    /// its first digit that is not zero.
    digits: Vec<i64>,
    /// The last digit counts units of 2^exponent.
    exponent: isize,
    /// No coefficient is off by more than this many units.
    error: u64,
}

/// What is certain of a coefficient.
#[derive(Clone, Copy)]
pub(crate) struct Coefficient {
    pub sign: i8,
    /// The magnitude is about 2 to this power.
    pub size: isize,
}

impl Bernstein {
    /// `f` on [0, 2^`bound`], in units of 2^`exponent`.
    ///
    /// With c_j = a_j·2^(j·bound)/C(n, j), coefficient k is Σ C(k, j)·c_j, which is 2^k times the left side of the
    /// triangle on the c_j.
    pub(crate) fn new(
        f: &Polynomial,
        bound: isize,
        exponent: isize,
        ctx: &Context,
    ) -> Result<Self, dense_la::Error> {
        let degree = f.coefficients.len() - 1;
        let scaled_size = |(j, c): (usize, &IBig)| bits(c) + j as isize * bound;
        let size = f
            .coefficients
            .iter()
            .enumerate()
            .map(scaled_size)
            .max()
            .unwrap_or(0);
        let fine = exponent - degree as isize;
        // The integers, their planes, and the two sides of the triangle.
        ctx.check_memory((degree + 1) as f64 * (size - fine) as f64)?;

        let mut binomial = UBig::ONE;
        let mut scaled = Vec::with_capacity(degree + 1);
        for (j, c) in f.coefficients.iter().enumerate() {
            scaled.push(shifted(c, j as isize * bound - fine) / &binomial);
            binomial = binomial * (degree - j) / (j + 1);
        }
        let [left, _] = Self::from_integers(&scaled, fine, 2).halves(ctx)?;
        let coefficients: Vec<IBig> = (0..=degree)
            .map(|k| left.integer(k) >> (degree - k))
            .collect();
        Ok(Self::from_integers(&coefficients, exponent, left.error + 1))
    }

    fn from_integers(integers: &[IBig], exponent: isize, error: u64) -> Self {
        let length = integers.len();
        let planes = integers.iter().map(bits).max().unwrap_or(0) as usize / DIGIT_BITS + 2;
        let mut digits = vec![0; planes * length];
        for (i, integer) in integers.iter().enumerate() {
            let (sign, words) = integer.as_sign_words();
            let bytes = UBig::from_words(words).to_le_bytes();
            for plane in 0..planes {
                let first_bit = plane * DIGIT_BITS;
                let window = bytes.iter().skip(first_bit / 8).take(7);
                let window = window.rfold(0, |window, &byte| window << 8 | i64::from(byte));
                digits[plane * length + i] = sign * (window >> (first_bit % 8) & DIGIT_MASK);
            }
        }
        Self::balanced(length, digits, exponent, error)
    }

    /// Carries until the digits are balanced, and drops the planes of zeros at the top.
    #[inline(always)]
    fn balanced(length: usize, mut digits: Vec<i64>, exponent: isize, error: u64) -> Self {
        debug_assert!(error < 1 << (DIGIT_BITS - 2));
        let mut planes = digits.chunks_exact_mut(length);
        let mut lower = planes.next().expect("there is a plane");
        for upper in planes {
            for (digit, above) in lower.iter_mut().zip(&mut *upper) {
                let carry = (*digit + (1 << (DIGIT_BITS - 1))) >> DIGIT_BITS;
                *digit -= carry << DIGIT_BITS;
                *above += carry;
            }
            lower = upper;
        }
        let last = digits.iter().rposition(|&digit| digit != 0).unwrap_or(0);
        digits.truncate((last / length + 1) * length);
        Self {
            length,
            digits,
            exponent,
            error,
        }
    }

    fn integer(&self, index: usize) -> IBig {
        let digits = self.digits[index..].iter().step_by(self.length);
        digits.rfold(IBig::ZERO, |sum, &digit| (sum << DIGIT_BITS) + digit)
    }

    pub(crate) fn len(&self) -> usize {
        self.length
    }

    pub(crate) fn bytes(&self) -> usize {
        size_of_val(&self.digits[..])
    }

    /// `None` if the error hides its sign.
    pub(crate) fn coefficient(&self, index: usize) -> Option<Coefficient> {
        let digits = self.digits[index..].iter().step_by(self.length);
        let (plane, &digit) = digits.enumerate().rfind(|&(_, &digit)| digit != 0)?;
        (plane > 0 || digit.unsigned_abs() > self.error).then(|| Coefficient {
            sign: digit.signum() as i8,
            size: self.exponent
                + (plane * DIGIT_BITS) as isize
                + digit.unsigned_abs().ilog2() as isize,
        })
    }

    /// Drops the planes that lie wholly below 2^`exponent`, but never the last.
    pub(crate) fn truncate(&mut self, exponent: isize) {
        let below = (exponent - self.exponent).max(0) as usize / DIGIT_BITS;
        let dropped = below.min(self.digits.len() / self.length - 1);
        if dropped > 0 {
            self.digits.drain(..dropped * self.length);
            self.exponent += (dropped * DIGIT_BITS) as isize;
            // The digits dropped are about half a new unit, and the old error is below a quarter.
            self.error = 1;
        }
    }

    /// The polynomial on the left and right halves of the interval.
    pub(crate) fn halves(&self, ctx: &Context) -> Result<[Self; 2], dense_la::Error> {
        ctx.vectorize(
            #[inline(always)]
            || self.triangle(ctx),
        )
    }

    #[inline(always)]
    fn triangle(&self, ctx: &Context) -> Result<[Self; 2], dense_la::Error> {
        let quiet = ctx.clone().quiet();
        let length = self.length;
        let mut row = self.digits.clone();
        let mut left = vec![0; row.len()];
        let mut right = vec![0; row.len()];
        let mut scratch = vec![0; length];
        for first in (0..length).step_by(ROWS_PER_CARRY) {
            quiet.checkpoint("", 0.0)?;
            let rows = first..length.min(first + ROWS_PER_CARRY);
            let sides = left
                .chunks_exact_mut(length)
                .zip(right.chunks_exact_mut(length));
            for (plane, (left, right)) in row.chunks_exact_mut(length).zip(sides) {
                for number in rows.clone() {
                    let plane = &mut plane[..length - number];
                    // The sides take the scale that the row will have at the next carry.
                    let lag = ROWS_PER_CARRY - (number - first);
                    left[number] = plane[0] << lag;
                    right[plane.len() - 1] = plane[plane.len() - 1] << lag;
                    for i in 1..plane.len() {
                        plane[i - 1] += plane[i];
                    }
                }
            }
            rescale(&mut row, length, length - rows.end, &mut scratch);
        }
        rescale(&mut left, length, length, &mut scratch);
        rescale(&mut right, length, length, &mut scratch);
        let error = self.error + length.div_ceil(ROWS_PER_CARRY) as u64;
        Ok([
            Self::balanced(length, left, self.exponent, error),
            Self::balanced(length, right, self.exponent, error),
        ])
    }
}

/// Divides the first `count` numbers by 2^[`ROWS_PER_CARRY`], rounding down, and carries once. Each digit becomes its own
/// middle bits, plus the low bits of the digit above and the high bits of the digit below. The top digit stays small,
/// since averages are no larger than the numbers averaged.
#[inline(always)]
fn rescale(digits: &mut [i64], length: usize, count: usize, scratch: &mut [i64]) {
    const LOW_MASK: i64 = (1 << ROWS_PER_CARRY) - 1;
    let carries = &mut scratch[..count];
    carries.fill(0);
    let mut planes = digits.chunks_exact_mut(length);
    let mut lower = planes.next().expect("there is a plane");
    for upper in planes {
        for ((digit, carry), above) in lower.iter_mut().zip(&mut *carries).zip(&*upper) {
            let from_above = (above & LOW_MASK) << (DIGIT_BITS - ROWS_PER_CARRY);
            let from_below = std::mem::replace(carry, *digit >> (DIGIT_BITS + ROWS_PER_CARRY));
            *digit = (*digit >> ROWS_PER_CARRY & DIGIT_MASK) + from_above + from_below;
        }
        lower = upper;
    }
    for (digit, carry) in lower.iter_mut().zip(carries) {
        *digit = (*digit >> ROWS_PER_CARRY) + *carry;
    }
}

#[test]
fn halves_stay_within_their_error_at_the_largest_digits() {
    use dashu_int::ops::UnsignedAbs;

    let mut sampler = ff::Sampler::new(2);
    for length in [1, 2, 15, 16, 17, 32, 70] {
        for size in [1, 44, 45, 46, 91, 137, 300] {
            let extreme = (IBig::ONE << size) - 1;
            let mut exact: Vec<IBig> = (0..length)
                .map(|_| &extreme * [1, 1, -1][sampler.below(1 + size as u64 % 3) as usize])
                .collect();
            let [left, right] = Bernstein::from_integers(&exact, 0, 0)
                .halves(&Context::new())
                .unwrap();
            for row in 0..length {
                for (half, index, sum) in [
                    (&left, row, &exact[0]),
                    (&right, length - 1 - row, &exact[length - 1 - row]),
                ] {
                    assert!(
                        ((half.integer(index) << row) - sum).unsigned_abs()
                            <= UBig::from(half.error) << row
                    );
                }
                exact = exact.windows(2).map(|pair| &pair[0] + &pair[1]).collect();
            }
        }
    }
}
