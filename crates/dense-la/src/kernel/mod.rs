//! Instruction sets, and the choice of a kernel for each range of primes.

#[cfg(target_arch = "x86_64")]
mod x86;

#[cfg(not(target_arch = "x86_64"))]
mod portable;

use std::{fmt, str::FromStr};

#[cfg(not(target_arch = "x86_64"))]
pub(crate) use portable::Cpu;
#[cfg(target_arch = "x86_64")]
pub(crate) use x86::Cpu;

use crate::Error;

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

impl Cpu {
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
