//! What the loops need of an instruction set.

/// Lanes of 64 bits. The methods ending in 32 act on the low halves, and leave anything in the high ones.
///
/// # Safety
/// Every method needs a processor with the instructions of the type, and pointers valid for one vector.
pub(super) trait Vector: Copy {
    const WIDTH: usize;

    unsafe fn load(source: *const i64) -> Self;
    unsafe fn store(self, target: *mut i64);
    /// A hint, for any address.
    unsafe fn prefetch(address: *const i64);
    /// `value` in the low half of each lane, and anything in the high half. Zero fills both.
    unsafe fn splat(value: i32) -> Self;
    /// The signed product of the low halves.
    unsafe fn mul(self, other: Self) -> Self;
    unsafe fn add(self, other: Self) -> Self;
    unsafe fn sub(self, other: Self) -> Self;
    /// The high half, moved down, under zeros.
    unsafe fn high(self) -> Self;
    /// The low half, under zeros.
    unsafe fn low(self) -> Self;
    unsafe fn add32(self, other: Self) -> Self;
    unsafe fn sub32(self, other: Self) -> Self;
    /// The unsigned minimum.
    unsafe fn min32(self, other: Self) -> Self;
}

/// One call of an inner loop.
pub(super) trait Loop {
    /// # Safety
    /// The processor has the instructions of `V`.
    unsafe fn run<V: Vector>(self);
}
