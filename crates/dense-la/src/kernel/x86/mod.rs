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

mod carryless;
mod ifma;
mod limbs;
mod narrow;
mod short;
mod simd;

use ff::{Fp32, Fp64, Gf2k};
use simd::{Avx2, Avx512, Avx512Ifma, Simd};

use super::{Architecture, InstructionSet, blocked::multiplier};
use crate::{Multiplier, Shape};

#[derive(Clone, Copy, Debug)]
pub(super) enum Vectors {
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

/// `ifma` is a third faster than `narrow`, except with so few rows that the packed operand's size sets the pace.
const IFMA_FROM_ROWS: usize = 20;

fn multiplier32<S: Simd>(simd: S, field: &Fp32) -> Multiplier<u32> {
    match field.modulus() {
        p @ ..0x1_0000 => multiplier(short::Short::new(simd, p)),
        ..0x8000_0000 => multiplier(narrow::Narrow::new(simd, field)),
        _ => multiplier(limbs::Limbs::new(simd, &(*field).into())),
    }
}

impl Architecture for Vectors {
    fn detect(instructions: InstructionSet) -> Option<Self> {
        match instructions {
            InstructionSet::Portable => None,
            InstructionSet::Avx2 => Avx2::detect().map(Self::Avx2),
            InstructionSet::Avx512 => Avx512::detect().map(Self::Avx512),
            InstructionSet::Avx512Ifma => Avx512Ifma::detect().map(Self::Ifma),
        }
    }

    fn instructions(self) -> InstructionSet {
        match self {
            Self::Avx2(_) => InstructionSet::Avx2,
            Self::Avx512(_) => InstructionSet::Avx512,
            Self::Ifma(_) => InstructionSet::Avx512Ifma,
        }
    }

    #[inline(always)]
    fn vectorize<R>(self, work: impl FnOnce() -> R) -> R {
        match self {
            Self::Avx2(simd) => simd.run(work),
            Self::Avx512(simd) => simd.run(work),
            Self::Ifma(simd) => simd.plain().run(work),
        }
    }

    fn multiplier32(self, field: &Fp32, shape: Shape) -> Option<Multiplier<u32>> {
        let p = field.modulus();
        let wide = p >= 1 << 31 || p >= 1 << 16 && shape.rows >= IFMA_FROM_ROWS;
        Some(match self {
            Self::Avx2(simd) => multiplier32(simd, field),
            Self::Avx512(simd) => multiplier32(simd, field),
            Self::Ifma(simd) if wide => multiplier(ifma::Ifma::new(simd, &(*field).into())),
            Self::Ifma(simd) if p < 1 << 16 => multiplier(short::Short::new(simd, p)),
            Self::Ifma(simd) => multiplier32(simd.plain(), field),
        })
    }

    fn multiplier64(self, field: &Fp64) -> Option<Multiplier<u64>> {
        Some(match self {
            Self::Avx2(simd) => multiplier(limbs::Limbs::new(simd, field)),
            Self::Avx512(simd) => multiplier(limbs::Limbs::new(simd, field)),
            Self::Ifma(simd) => multiplier(ifma::Ifma::new(simd, field)),
        })
    }

    fn binary_multiplier<const N: usize>(self, field: &Gf2k<N>) -> Option<Multiplier<[u64; N]>> {
        let Self::Ifma(simd) = self else {
            return None;
        };
        Some(multiplier(carryless::Carryless::new(simd, field)))
    }
}
