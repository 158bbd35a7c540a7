//! Register tiles for each instruction set.
//!
//! A family of processors has a folder with a `Vectors` type, whose `Architecture` detects it and picks the `Tiles` for
//! each field. Where it has none, and on every other processor, the portable engines serve.

mod architecture;
#[cfg_attr(not(target_arch = "x86_64"), allow(dead_code))]
mod blocked;
mod cpu;
#[cfg(any(test, not(target_arch = "x86_64")))]
mod other;
#[cfg(target_arch = "x86_64")]
mod x86;

pub(crate) use cpu::Cpu;
