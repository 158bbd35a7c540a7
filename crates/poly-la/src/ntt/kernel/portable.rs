//! Arrays of doubles, which the compiler maps to whatever vectors the target has.

use std::array::from_fn;

use super::simd::{Lanes, Simd, WIDTH};

/// Plain Rust, for any processor.
#[derive(Clone, Copy, Debug)]
pub(in crate::ntt) struct Portable;

impl Simd for Portable {
    type Vector = Lanes;

    #[inline]
    fn load(self, lanes: &Lanes) -> Lanes {
        *lanes
    }

    #[inline]
    fn lanes(self, a: Lanes) -> Lanes {
        a
    }

    #[inline]
    fn splat(self, value: f64) -> Lanes {
        [value; WIDTH]
    }

    #[inline]
    fn halves(self, low: f64, high: f64) -> Lanes {
        [low, low, low, low, high, high, high, high]
    }

    #[inline]
    fn add(self, a: Lanes, b: Lanes) -> Lanes {
        from_fn(|i| a[i] + b[i])
    }

    #[inline]
    fn sub(self, a: Lanes, b: Lanes) -> Lanes {
        from_fn(|i| a[i] - b[i])
    }

    #[inline]
    fn mul(self, a: Lanes, b: Lanes) -> Lanes {
        from_fn(|i| a[i] * b[i])
    }

    #[inline]
    fn mul_add(self, a: Lanes, b: Lanes, c: Lanes) -> Lanes {
        from_fn(|i| a[i].mul_add(b[i], c[i]))
    }

    #[inline]
    fn mul_sub(self, a: Lanes, b: Lanes, c: Lanes) -> Lanes {
        from_fn(|i| a[i].mul_add(b[i], -c[i]))
    }

    #[inline]
    fn neg_mul_add(self, a: Lanes, b: Lanes, c: Lanes) -> Lanes {
        from_fn(|i| (-a[i]).mul_add(b[i], c[i]))
    }

    #[inline]
    fn exchange_halves(self, a: Lanes, b: Lanes) -> [Lanes; 2] {
        [0, 4].map(|half| from_fn(|i| [a, b][i / 4][half + i % 4]))
    }

    #[inline]
    fn transpose_halves(self, rows: [Lanes; 4]) -> [Lanes; 4] {
        from_fn(|row| from_fn(|i| rows[i % 4][i / 4 * 4 + row]))
    }
}
