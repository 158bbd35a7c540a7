//! Vectors of eight doubles, on each instruction set.
//!
//! Every processor works on the same eight lanes, so tables and spectra have one layout. AVX2 holds them in two
//! registers, whose independent chains of instructions hide each other's latency.

#[cfg(target_arch = "x86_64")]
mod x86;

use std::array::from_fn;

use dense_la::Context;

/// The number of lanes.
pub(super) const WIDTH: usize = 8;

/// A vector in memory.
pub(super) type Lanes = [f64; WIDTH];

/// The operations of an instruction set. A value of an implementing type proves that the processor has it.
pub(super) trait Simd: Copy {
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

/// An instruction set that the processor has.
#[derive(Clone, Copy, Debug)]
pub(super) enum Cpu {
    Portable(Portable),
    #[cfg(target_arch = "x86_64")]
    Avx2(x86::Avx2),
    #[cfg(target_arch = "x86_64")]
    Avx512(x86::Avx512),
}

impl Cpu {
    pub(super) fn of(ctx: &Context) -> Self {
        let vectorised = match ctx.instructions() {
            #[cfg(target_arch = "x86_64")]
            dense_la::InstructionSet::Avx2 => x86::Avx2::detect().map(Self::Avx2),
            #[cfg(target_arch = "x86_64")]
            dense_la::InstructionSet::Avx512 | dense_la::InstructionSet::Avx512Ifma => {
                x86::Avx512::detect().map(Self::Avx512)
            }
            _ => None,
        };
        vectorised.unwrap_or(Self::Portable(Portable))
    }
}

/// Compiles an expression for each instruction set, and evaluates it for that of `$cpu`. Whatever it calls with the
/// [`Simd`] value must be `#[inline(always)]` and free of closures, or it would not inherit the instructions.
macro_rules! with_simd {
    ($cpu:expr, |$simd:ident| $body:expr) => {
        match $cpu {
            $crate::ntt::kernel::Cpu::Portable($simd) => $body,
            #[cfg(target_arch = "x86_64")]
            $crate::ntt::kernel::Cpu::Avx2($simd) => $simd.run(
                #[inline(always)]
                || $body,
            ),
            #[cfg(target_arch = "x86_64")]
            $crate::ntt::kernel::Cpu::Avx512($simd) => $simd.run(
                #[inline(always)]
                || $body,
            ),
        }
    };
}
pub(super) use with_simd;

/// Plain Rust, for any processor.
#[derive(Clone, Copy, Debug)]
pub(super) struct Portable;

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
