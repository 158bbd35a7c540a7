//! Processors without kernels of their own, where every field takes the portable product.

use ff::{Fp32, Fp64, Gf2k};

use crate::{InstructionSet, Multiplier};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Cpu;

impl Cpu {
    pub(crate) fn with(instructions: InstructionSet) -> Option<Self> {
        (instructions == InstructionSet::Portable).then_some(Self)
    }

    pub(crate) fn instructions(self) -> InstructionSet {
        InstructionSet::Portable
    }

    #[inline(always)]
    pub(crate) fn vectorize<R>(self, work: impl FnOnce() -> R) -> R {
        work()
    }

    pub(crate) fn multiplier32(self, _: &Fp32, _: [usize; 3]) -> Option<Multiplier<u32>> {
        None
    }

    pub(crate) fn multiplier64(self, _: &Fp64) -> Option<Multiplier<u64>> {
        None
    }

    pub(crate) fn binary_multiplier<const N: usize>(
        self,
        _: &Gf2k<N>,
    ) -> Option<Multiplier<[u64; N]>> {
        None
    }
}
