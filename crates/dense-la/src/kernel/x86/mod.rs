//! The x86-64 kernels.
//!
//! | Kernel | Field | Inner step |
//! |---|---|---|
//! | `short` | p < 2^16 | pairs of 16-bit products |
//! | `narrow` | p < 2^31 | 32-bit products into 64-bit lanes |
//! | `ifma` | any odd word prime | 52-bit products, with Winograd's inner product |
//! | `limbs` | any word prime, without IFMA | Karatsuba over `narrow`'s loop |
//! | `carryless` | GF(2^k) | VPCLMULQDQ |

/// Calls `$function::<…, ROWS, VECTORS>` for a tile of this many rows and vectors, so that accumulators are registers.
macro_rules! for_tile {
    ($rows:expr, $vectors:expr, [$($v:literal),*], $function:ident[$($generic:ty),*], $arguments:tt) => {
        for_tile!(@vectors $rows, $vectors, [$($v),*], $function, [$($generic),*], $arguments)
    };
    (@vectors $rows:expr, $vectors:expr, [$($v:literal),*], $function:ident, $generics:tt, $arguments:tt) => {
        match $vectors {
            $($v => for_tile!(@rows $rows, $v, $function, $generics, $arguments),)*
            _ => unreachable!("a tile has one of the listed widths"),
        }
    };
    (@rows $rows:expr, $v:literal, $function:ident, [$($generic:ty),*], $arguments:tt) => {
        match $rows {
            1 => $function::<$($generic,)* 1, $v> $arguments,
            2 => $function::<$($generic,)* 2, $v> $arguments,
            3 => $function::<$($generic,)* 3, $v> $arguments,
            4 => $function::<$($generic,)* 4, $v> $arguments,
            5 => $function::<$($generic,)* 5, $v> $arguments,
            _ => $function::<$($generic,)* 6, $v> $arguments,
        }
    };
}

mod blocked;
mod carryless;
mod ifma;
mod limbs;
mod narrow;
mod short;
mod simd;

use blocked::multiplier;
use ff::{Fp32, Fp64, Gf2k};
use simd::{Avx2, Avx512, Avx512Ifma, Simd};

use crate::{InstructionSet, Multiplier};

/// An instruction set, with proof that the processor has it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Cpu(Level);

#[derive(Clone, Copy, Debug)]
enum Level {
    Portable,
    Avx2(Avx2),
    Avx512(Avx512),
    Ifma(Avx512Ifma),
}

/// A word that stores residues.
trait Word: Copy + Into<u64> + Send + Sync + 'static {
    fn truncate(residue: u64) -> Self;
}

impl Word for u32 {
    #[inline(always)]
    fn truncate(residue: u64) -> Self {
        residue as u32
    }
}

impl Word for u64 {
    #[inline(always)]
    fn truncate(residue: u64) -> Self {
        residue
    }
}

/// 1/p mod 2^64 for odd p, by Newton's iteration.
fn word_inverse(p: u64) -> u64 {
    (0..5).fold(p, |x, _| {
        x.wrapping_mul(2u64.wrapping_sub(p.wrapping_mul(x)))
    })
}

impl Cpu {
    pub(crate) fn with(instructions: InstructionSet) -> Option<Self> {
        Some(Self(match instructions {
            InstructionSet::Portable => Level::Portable,
            InstructionSet::Avx2 => Level::Avx2(Avx2::detect()?),
            InstructionSet::Avx512 => Level::Avx512(Avx512::detect()?),
            InstructionSet::Avx512Ifma => Level::Ifma(Avx512Ifma::detect()?),
        }))
    }

    pub(crate) fn instructions(self) -> InstructionSet {
        match self.0 {
            Level::Portable => InstructionSet::Portable,
            Level::Avx2(_) => InstructionSet::Avx2,
            Level::Avx512(_) => InstructionSet::Avx512,
            Level::Ifma(_) => InstructionSet::Avx512Ifma,
        }
    }

    #[inline(always)]
    pub(crate) fn vectorize<R>(self, work: impl FnOnce() -> R) -> R {
        match self.0 {
            Level::Portable => work(),
            Level::Avx2(simd) => simd.run(work),
            Level::Avx512(simd) => simd.run(work),
            Level::Ifma(simd) => simd.plain().run(work),
        }
    }

    /// The kernel for an odd prime.
    pub(crate) fn multiplier32(self, field: &Fp32, shape: [usize; 3]) -> Option<Multiplier<u32>> {
        fn by_size<S: Simd>(simd: S, field: &Fp32) -> Multiplier<u32> {
            match field.modulus() {
                p @ ..0x1_0000 => multiplier(short::Short::new(simd, p)),
                ..0x8000_0000 => multiplier(narrow::Narrow::new(simd, field)),
                _ => multiplier(limbs::Limbs::new(simd, &(*field).into())),
            }
        }
        // `ifma` is a third faster than `narrow`, except with so few rows that the packed operand's size sets the pace.
        let wide = field.modulus() >= 1 << 31 || field.modulus() >= 1 << 16 && shape[0] >= 20;
        Some(match self.0 {
            Level::Portable => return None,
            Level::Avx2(simd) => by_size(simd, field),
            Level::Avx512(simd) => by_size(simd, field),
            Level::Ifma(simd) if wide => multiplier(ifma::Ifma::new(simd, &(*field).into())),
            Level::Ifma(simd) => by_size(simd, field),
        })
    }

    /// The kernel for an odd prime.
    pub(crate) fn multiplier64(self, field: &Fp64) -> Option<Multiplier<u64>> {
        Some(match self.0 {
            Level::Portable => return None,
            Level::Avx2(simd) => multiplier(limbs::Limbs::new(simd, field)),
            Level::Avx512(simd) => multiplier(limbs::Limbs::new(simd, field)),
            Level::Ifma(simd) => multiplier(ifma::Ifma::new(simd, field)),
        })
    }

    pub(crate) fn binary_multiplier<const N: usize>(
        self,
        field: &Gf2k<N>,
    ) -> Option<Multiplier<[u64; N]>> {
        let Level::Ifma(simd) = self.0 else {
            return None;
        };
        Some(multiplier(carryless::Carryless::new(simd, field)))
    }
}
