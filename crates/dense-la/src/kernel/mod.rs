//! Instruction sets, and the register tiles that each one offers.
//!
//! A family of processors has a folder with a `Vectors` type, which detects it and picks a [`blocked::Tiles`] for each
//! field. Where it has none, and on every other processor, the portable engines serve.

#[cfg_attr(not(target_arch = "x86_64"), allow(dead_code))]
mod blocked;
#[cfg(any(test, not(target_arch = "x86_64")))]
mod other;
#[cfg(target_arch = "x86_64")]
mod x86;

use std::{fmt, str::FromStr};

use ff::{Fp32, Fp64, Gf2k};
#[cfg(not(target_arch = "x86_64"))]
use other::Vectors;
#[cfg(target_arch = "x86_64")]
use x86::Vectors;

use crate::{Error, MatRef, Multiplier, Shape};

/// A family of kernels. It prints and parses as `portable`, `avx2`, `avx512` or `avx512-ifma`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum InstructionSet {
    /// Plain Rust, for any processor.
    Portable,
    /// AVX2, FMA and BMI2.
    Avx2,
    /// AVX-512 F, BW, DQ and VL.
    Avx512,
    /// Those with IFMA, VNNI and VPCLMULQDQ: Ice Lake, Zen 4 and later.
    Avx512Ifma,
}

impl InstructionSet {
    const NAMES: [(Self, &str); 4] = [
        (Self::Portable, "portable"),
        (Self::Avx2, "avx2"),
        (Self::Avx512, "avx512"),
        (Self::Avx512Ifma, "avx512-ifma"),
    ];

    /// The sets that this processor has, slowest first.
    pub fn available() -> Vec<Self> {
        Self::NAMES
            .iter()
            .map(|&(set, _)| set)
            .filter(|&set| Cpu::with(set).is_some())
            .collect()
    }
}

/// What a family of processors provides. A value proves that this processor has its instruction set.
trait Architecture: Copy {
    /// `None` for the portable set too.
    fn detect(instructions: InstructionSet) -> Option<Self>;

    fn instructions(self) -> InstructionSet;

    /// Runs `work`, which should be `#[inline(always)]`, with the instructions enabled.
    fn vectorize<R>(self, work: impl FnOnce() -> R) -> R;

    /// The product modulo an odd prime.
    fn multiplier32(self, _: &Fp32, _: Shape) -> Option<Multiplier<u32>> {
        None
    }

    /// The product modulo an odd prime.
    fn multiplier64(self, _: &Fp64) -> Option<Multiplier<u64>> {
        None
    }

    /// `out = vector · matrix`, or `false` if there is no kernel for it.
    fn row_product64(
        self,
        _: &Fp64,
        _out: &mut [u64],
        _vector: &[u64],
        _: MatRef<'_, u64>,
    ) -> bool {
        false
    }

    fn binary_multiplier<const N: usize>(self, _: &Gf2k<N>) -> Option<Multiplier<[u64; N]>> {
        None
    }
}

/// An instruction set that the processor has; `None` stands for the portable one.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Cpu(Option<Vectors>);

impl Cpu {
    pub(crate) fn with(instructions: InstructionSet) -> Option<Self> {
        match instructions {
            InstructionSet::Portable => Some(Self(None)),
            _ => Some(Self(Some(Vectors::detect(instructions)?))),
        }
    }

    pub(crate) fn instructions(self) -> InstructionSet {
        self.0
            .map_or(InstructionSet::Portable, Vectors::instructions)
    }

    #[inline(always)]
    pub(crate) fn vectorize<R>(self, work: impl FnOnce() -> R) -> R {
        match self.0 {
            Some(vectors) => vectors.vectorize(work),
            None => work(),
        }
    }

    pub(crate) fn multiplier32(self, field: &Fp32, shape: Shape) -> Option<Multiplier<u32>> {
        self.0?.multiplier32(field, shape)
    }

    pub(crate) fn multiplier64(self, field: &Fp64) -> Option<Multiplier<u64>> {
        self.0?.multiplier64(field)
    }

    pub(crate) fn row_product64(
        self,
        field: &Fp64,
        out: &mut [u64],
        vector: &[u64],
        matrix: MatRef<'_, u64>,
    ) -> bool {
        self.0
            .is_some_and(|vectors| vectors.row_product64(field, out, vector, matrix))
    }

    pub(crate) fn binary_multiplier<const N: usize>(
        self,
        field: &Gf2k<N>,
    ) -> Option<Multiplier<[u64; N]>> {
        self.0?.binary_multiplier(field)
    }

    pub(crate) fn best() -> Self {
        InstructionSet::NAMES
            .iter()
            .rev()
            .find_map(|&(set, _)| Self::with(set))
            .expect("every processor is portable")
    }
}

impl fmt::Display for InstructionSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(Self::NAMES[*self as usize].1)
    }
}

impl FromStr for InstructionSet {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let found = Self::NAMES.iter().find(|&&(_, name)| name == text);
        found
            .map(|&(set, _)| set)
            .ok_or_else(|| Error::UnknownInstructionSet(text.to_owned()))
    }
}
