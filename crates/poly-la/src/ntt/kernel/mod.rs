//! Vectors of eight doubles, on each instruction set.
//!
//! Every processor works on the same eight lanes, so tables and spectra have one layout. AVX2 holds them in two
//! registers, whose independent chains of instructions hide each other's latency.

mod portable;
mod simd;
#[cfg(target_arch = "x86_64")]
mod x86;

use dense_la::Context;
use portable::Portable;
pub(super) use simd::{Lanes, Simd, WIDTH};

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
