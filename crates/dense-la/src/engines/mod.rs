//! Products that are written for no processor, and the choice of an engine for a word-size prime.

pub(crate) mod bilinear;
pub(crate) mod bits;
pub(crate) mod dots;
pub(crate) mod planes;

use ff::{Fp32, Fp64};

use crate::{Multiplier, Shape, kernel::Cpu};

pub(crate) fn of_fp32(field: &Fp32, shape: Shape, cpu: Cpu) -> Multiplier<u32> {
    if field.modulus() == 2 {
        return bits::multiplier(field, cpu);
    }
    cpu.multiplier32(field, shape)
        .unwrap_or_else(|| dots::multiplier(field, cpu))
}

pub(crate) fn of_fp64(field: &Fp64, shape: Shape, cpu: Cpu) -> Multiplier<u64> {
    if field.modulus() == 2 {
        return bits::multiplier(field, cpu);
    }
    cpu.multiplier64(field, shape)
        .unwrap_or_else(|| dots::multiplier(field, cpu))
}
