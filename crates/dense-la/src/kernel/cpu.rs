use std::str::FromStr;

use ff::{Fp32, Fp64, Gf2k};

use super::architecture::Architecture;
#[cfg(not(target_arch = "x86_64"))]
use super::other::Vectors;
#[cfg(target_arch = "x86_64")]
use super::x86::Vectors;
use crate::{Error, InstructionSet, MatRef, Multiplier, Shape};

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

    pub(crate) fn multiplier64(self, field: &Fp64, shape: Shape) -> Option<Multiplier<u64>> {
        self.0?.multiplier64(field, shape)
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

impl InstructionSet {
    /// The sets that this processor has, slowest first.
    pub fn available() -> Vec<Self> {
        Self::NAMES
            .iter()
            .map(|&(set, _)| set)
            .filter(|&set| Cpu::with(set).is_some())
            .collect()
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
