//! The x86-64 kernels.
//!
//! | Kernel | Field | Inner step |
//! |---|---|---|
//! | `short` | p < 2^16 | pairs of 16-bit products |
//! | `narrow` | p < 2^31 | 32-bit products into 64-bit lanes |
//! | `ifma` | any odd word prime | 52-bit products, with Winograd's inner product |
//! | `doubles` | p < 2^50, without IFMA | exact products in two doubles, with Winograd's inner product |
//! | `limbs` | larger word primes, without IFMA | Karatsuba or Toom over `narrow`'s loop |
//! | `carryless` | GF(2^k) | VPCLMULQDQ |
//! | `rows` | 64-bit words, for a vector times a matrix | 32-bit products, without packing |

mod carryless;
mod doubles;
mod exact;
mod ifma;
mod limbs;
mod narrow;
mod rows;
mod short;
mod simd;
mod tile;

use ff::{Fp32, Fp64, Gf2k};
use simd::{Avx2, Avx512, Avx512Ifma, Simd};

use super::{architecture::Architecture, blocked::multiplier};
use crate::{InstructionSet, MatRef, Multiplier, Shape};

#[derive(Clone, Copy, Debug)]
pub(super) enum Vectors {
    Avx2(Avx2),
    Avx512(Avx512),
    Ifma(Avx512Ifma),
}

/// `ifma` is a third faster than `narrow`, except with so few rows that the packed operand's size sets the pace.
const IFMA_FROM_ROWS: usize = 20;

fn multiplier32<S: Simd>(simd: S, field: &Fp32, shape: Shape) -> Multiplier<u32> {
    match field.modulus() {
        p @ ..0x1_0000 => multiplier(short::Short::new(simd, p)),
        0x1_0000..0x8000_0000 => multiplier(narrow::Narrow::new(simd, field, shape.rows)),
        _ => multiplier(doubles::Doubles::new(simd, &(*field).into())),
    }
}

fn multiplier64<S: Simd>(simd: S, field: &Fp64) -> Multiplier<u64> {
    use limbs::{KARATSUBA, Limbs, TOOM};
    let bits = field.modulus().ilog2() + 1;
    if bits <= exact::MAX_BITS {
        multiplier(doubles::Doubles::new(simd, field))
    } else if bits <= limbs::KARATSUBA_MAX_BITS {
        multiplier(Limbs::<S, KARATSUBA>::new(simd, field))
    } else {
        multiplier(Limbs::<S, TOOM>::new(simd, field))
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
            Self::Avx2(simd) => multiplier32(simd, field, shape),
            Self::Avx512(simd) => multiplier32(simd, field, shape),
            Self::Ifma(simd) if wide => multiplier(ifma::Ifma::new(simd, &(*field).into(), shape)),
            Self::Ifma(simd) if p < 1 << 16 => multiplier(short::Short::new(simd, p)),
            Self::Ifma(simd) => multiplier32(simd.plain(), field, shape),
        })
    }

    fn multiplier64(self, field: &Fp64, shape: Shape) -> Option<Multiplier<u64>> {
        Some(match self {
            Self::Avx2(simd) => multiplier64(simd, field),
            Self::Avx512(simd) => multiplier64(simd, field),
            Self::Ifma(simd) => multiplier(ifma::Ifma::new(simd, field, shape)),
        })
    }

    fn row_product64(
        self,
        field: &Fp64,
        out: &mut [u64],
        vector: &[u64],
        matrix: MatRef<'_, u64>,
    ) -> bool {
        match self {
            Self::Avx2(simd) => rows::multiply(simd, field, out, vector, matrix),
            Self::Avx512(simd) => rows::multiply(simd, field, out, vector, matrix),
            Self::Ifma(simd) => rows::multiply(simd.plain(), field, out, vector, matrix),
        }
        true
    }

    fn binary_multiplier<const N: usize>(self, field: &Gf2k<N>) -> Option<Multiplier<[u64; N]>> {
        let Self::Ifma(simd) = self else {
            return None;
        };
        Some(multiplier(carryless::Carryless::new(simd, field)))
    }
}
