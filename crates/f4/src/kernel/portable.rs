//! Vectors in plain Rust.

use super::vector::Vector;

#[derive(Clone, Copy)]
pub(super) struct Portable([i64; 2]);

impl Portable {
    #[inline(always)]
    fn zip(self, other: Self, operation: impl Fn(i64, i64) -> i64) -> Self {
        Self(std::array::from_fn(|i| operation(self.0[i], other.0[i])))
    }

    /// Only the low halves are ever read afterwards.
    #[inline(always)]
    fn zip32(self, other: Self, operation: impl Fn(u32, u32) -> u32) -> Self {
        self.zip(other, |a, b| operation(a as u32, b as u32).into())
    }
}

impl Vector for Portable {
    const WIDTH: usize = 2;

    #[inline(always)]
    unsafe fn load(source: *const i64) -> Self {
        // SAFETY: the caller vouches for the pointer.
        Self(unsafe { source.cast::<[i64; 2]>().read() })
    }

    #[inline(always)]
    unsafe fn store(self, target: *mut i64) {
        // SAFETY: the caller vouches for the pointer.
        unsafe { target.cast::<[i64; 2]>().write(self.0) }
    }

    #[inline(always)]
    unsafe fn prefetch(_: *const i64) {}

    #[inline(always)]
    unsafe fn splat(value: i32) -> Self {
        Self([value.into(); 2])
    }

    #[inline(always)]
    unsafe fn mul(self, other: Self) -> Self {
        self.zip(other, |a, b| i64::from(a as i32) * i64::from(b as i32))
    }

    /// A build with overflow checks tests the bounds of the folds here.
    #[inline(always)]
    unsafe fn add(self, other: Self) -> Self {
        self.zip(other, |a, b| a + b)
    }

    #[inline(always)]
    unsafe fn sub(self, other: Self) -> Self {
        self.zip(other, |a, b| a - b)
    }

    #[inline(always)]
    unsafe fn high(self) -> Self {
        Self(self.0.map(|lane| (lane as u64 >> 32) as i64))
    }

    #[inline(always)]
    unsafe fn low(self) -> Self {
        Self(self.0.map(|lane| (lane as u32).into()))
    }

    #[inline(always)]
    unsafe fn add32(self, other: Self) -> Self {
        self.zip32(other, u32::wrapping_add)
    }

    #[inline(always)]
    unsafe fn sub32(self, other: Self) -> Self {
        self.zip32(other, u32::wrapping_sub)
    }

    #[inline(always)]
    unsafe fn min32(self, other: Self) -> Self {
        self.zip32(other, u32::min)
    }
}
