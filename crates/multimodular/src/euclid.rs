//! Rational reconstruction by the half-gcd.
//!
//! In Euclid's algorithm on (M, v), each remainder r is ±t·v modulo M for a cofactor t, and r·t·q is about M for the next
//! quotient q. So a fraction that is much smaller than M allows shows as a very large quotient, however its size is
//! divided between numerator and denominator (Monagan, "Maximal quotient rational reconstruction", 2004).
//!
//! The quotients before that one are found from leading bits alone. Take steps on the leading n bits of a pair while both
//! the remainder and its distance from the divisor stay at least 2^(n/2 + 2). The cofactors are then below 2^(n/2 - 2), too
//! small for the bits left out to turn either sign, so the same steps are right for the whole pair (Jebelean's condition;
//! Möller, "On Schönhage's algorithm and subquadratic integer gcd computation", 2008).

use dashu_int::{
    IBig, UBig,
    ops::{BitTest, DivRem},
};

/// A fraction is believed when it is this many bits smaller than the modulus allows.
pub(crate) const SPARE_BITS: usize = 40;
/// The leading bits that machine arithmetic handles.
const MACHINE_BITS: usize = 126;
/// Below this size, passes of machine steps are faster than the recursion.
const RECURSION_BITS: usize = 3000;

/// A numerator and denominator whose quotient is `value` modulo `modulus`, and whose product is far below the modulus.
/// `value` must be below the modulus.
pub fn small_fraction(value: UBig, modulus: &UBig) -> Option<(IBig, UBig)> {
    if value.is_zero() {
        return (modulus.bit_len() > SPARE_BITS).then_some((IBig::ZERO, UBig::ONE));
    }
    let mut pair = [modulus.clone(), value];
    let steps = reduce(&mut pair, 0);
    if !next_quotient_is_large(&pair) {
        return None;
    }
    let [_, remainder] = pair;
    let [_, [_, cofactor]] = steps.rows;
    let numerator = IBig::from(remainder);
    Some((if steps.is_odd { -numerator } else { numerator }, cofactor))
}

fn next_quotient_is_large(pair: &[UBig; 2]) -> bool {
    pair[0].bit_len() > pair[1].bit_len() + SPARE_BITS
}

/// A product of Euclidean steps, as the magnitudes of its matrix. The signs alternate like a chessboard, and the first
/// is negative after an odd number of steps.
struct Steps {
    rows: [[UBig; 2]; 2],
    is_odd: bool,
}

impl Steps {
    fn none() -> Self {
        Self {
            rows: [[UBig::ONE, UBig::ZERO], [UBig::ZERO, UBig::ONE]],
            is_odd: false,
        }
    }

    fn is_empty(&self) -> bool {
        self.rows[0][1].is_zero()
    }

    fn apply(&self, [x, y]: &[UBig; 2]) -> [UBig; 2] {
        let [[a, b], [c, d]] = &self.rows;
        match self.is_odd {
            false => [a * x - b * y, d * y - c * x],
            true => [b * y - a * x, c * x - d * y],
        }
    }

    /// These steps, and then `later`.
    fn then(self, later: Self) -> Self {
        if self.is_empty() {
            return later;
        }
        let [upper, lower] = &self.rows;
        let row = |[a, b]: &[UBig; 2]| [0, 1].map(|j| a * &upper[j] + b * &lower[j]);
        Self {
            rows: later.rows.each_ref().map(row),
            is_odd: self.is_odd != later.is_odd,
        }
    }
}

/// Takes steps on a decreasing pair while the remainder and its distance from the divisor are at least 2^`floor`, and
/// stops before a very large quotient.
fn reduce(pair: &mut [UBig; 2], floor: usize) -> Steps {
    let mut steps = Steps::none();
    while pair[1].bit_len() > floor && !next_quotient_is_large(pair) {
        let size = pair[0].bit_len();
        let wanted = if size < RECURSION_BITS {
            MACHINE_BITS.min(size)
        } else {
            size * 2 / 3
        };
        // Steps on this many leading bits leave remainders above the floor.
        let kept = wanted.min(2 * (size - floor));
        let mut leading = pair.each_ref().map(|n| n >> (size - kept));
        let mut more = match kept <= MACHINE_BITS {
            true => reduce_in_registers(&leading, kept / 2 + 3),
            false => reduce(&mut leading, kept / 2 + 3),
        };
        if more.is_empty() {
            let (quotient, rest) = (&pair[0]).div_rem(&pair[1]);
            if rest.bit_len() <= floor || (&pair[1] - &rest).bit_len() <= floor {
                break;
            }
            more = Steps {
                rows: [[UBig::ZERO, UBig::ONE], [UBig::ONE, quotient]],
                is_odd: true,
            };
        }
        *pair = more.apply(pair);
        debug_assert!(pair[0] > pair[1] && pair[1].bit_len() > floor);
        steps = steps.then(more);
    }
    steps
}

/// [`reduce`] for a pair of at most [`MACHINE_BITS`] bits.
fn reduce_in_registers(pair: &[UBig; 2], floor: usize) -> Steps {
    let [mut x, mut y] = pair
        .each_ref()
        .map(|n| u128::try_from(n).expect("the pair is short"));
    let mut rows = [[1u64, 0], [0, 1]];
    let mut is_odd = false;
    while y >> floor != 0 {
        let quotient = x / y;
        let rest = x - quotient * y;
        let may_be_large = quotient >> (SPARE_BITS - 2) != 0;
        if may_be_large || rest.min(y - rest) >> floor == 0 {
            break;
        }
        rows = [
            rows[1],
            [0, 1].map(|j| rows[0][j] + quotient as u64 * rows[1][j]),
        ];
        x = y;
        y = rest;
        is_odd = !is_odd;
    }
    Steps {
        rows: rows.map(|row| row.map(UBig::from)),
        is_odd,
    }
}

#[test]
fn fractions_of_any_balance_are_recovered() {
    let power = |base: u8, exponent: usize| UBig::from(base).pow(exponent);
    for scale in [1, 7, 40] {
        let modulus = power(13, 350 * scale);
        let ring = dashu_int::fast_div::ConstDivisor::new(modulus.clone());
        for (numerator, denominator) in [
            (IBig::ONE, UBig::ONE),
            (IBig::NEG_ONE, UBig::ONE),
            (-IBig::from(power(7, 400 * scale)), power(5, 1)),
            (IBig::from(3), power(11, 340 * scale)),
            (power(5, 260 * scale).into(), power(7, 210 * scale)),
            (
                -IBig::from(power(2, 600 * scale) + 1u8),
                power(3, 390 * scale),
            ),
        ] {
            let value = ring.reduce(numerator.clone()) / ring.reduce(denominator.clone());
            assert_eq!(
                small_fraction(value.residue(), &modulus),
                Some((numerator, denominator))
            );
        }
        assert_eq!(
            small_fraction(power(5, 3000 * scale) % &modulus, &modulus),
            None
        );
    }
}
