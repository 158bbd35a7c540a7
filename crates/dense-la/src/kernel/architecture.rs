use ff::{Fp32, Fp64, Gf2k};

use crate::{InstructionSet, MatRef, Multiplier, Shape};

/// What a family of processors provides. A value proves that this processor has its instruction set.
pub(super) trait Architecture: Copy {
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
    fn multiplier64(self, _: &Fp64, _: Shape) -> Option<Multiplier<u64>> {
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
