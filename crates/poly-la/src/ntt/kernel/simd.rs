//! What an instruction set must provide.

/// The number of lanes.
pub(in crate::ntt) const WIDTH: usize = 8;

/// A vector in memory.
pub(in crate::ntt) type Lanes = [f64; WIDTH];

/// The operations of an instruction set. A value of an implementing type proves that the processor has it.
pub(in crate::ntt) trait Simd: Copy {
    /// A vector in registers.
    type Vector: Copy;

    fn load(self, lanes: &Lanes) -> Self::Vector;
    fn lanes(self, a: Self::Vector) -> Lanes;
    fn splat(self, value: f64) -> Self::Vector;
    /// Four lanes of `low`, and four of `high`.
    fn halves(self, low: f64, high: f64) -> Self::Vector;
    fn add(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn sub(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn mul(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    /// `a·b + c`, rounded once.
    fn mul_add(self, a: Self::Vector, b: Self::Vector, c: Self::Vector) -> Self::Vector;
    /// `a·b - c`, rounded once.
    fn mul_sub(self, a: Self::Vector, b: Self::Vector, c: Self::Vector) -> Self::Vector;
    /// `c - a·b`, rounded once.
    fn neg_mul_add(self, a: Self::Vector, b: Self::Vector, c: Self::Vector) -> Self::Vector;
    /// The low halves of `a` and `b`, and their high halves.
    fn exchange_halves(self, a: Self::Vector, b: Self::Vector) -> [Self::Vector; 2];
    /// Transposes the 4×4 matrix of the low halves, and that of the high halves.
    fn transpose_halves(self, rows: [Self::Vector; 4]) -> [Self::Vector; 4];
}
