//! Processors without kernels of their own.

use super::architecture::Architecture;
use crate::InstructionSet;

#[derive(Clone, Copy, Debug)]
pub(super) enum Vectors {}

impl Architecture for Vectors {
    fn detect(_: InstructionSet) -> Option<Self> {
        None
    }

    fn instructions(self) -> InstructionSet {
        match self {}
    }

    fn vectorize<R>(self, _: impl FnOnce() -> R) -> R {
        match self {}
    }
}

#[test]
fn no_instruction_set_is_detected() {
    for (set, _) in InstructionSet::NAMES {
        assert!(Vectors::detect(set).is_none());
    }
}
