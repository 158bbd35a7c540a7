use std::fmt;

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
    /// Slowest first.
    pub(crate) const NAMES: [(Self, &str); 4] = [
        (Self::Portable, "portable"),
        (Self::Avx2, "avx2"),
        (Self::Avx512, "avx512"),
        (Self::Avx512Ifma, "avx512-ifma"),
    ];
}

impl fmt::Display for InstructionSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(Self::NAMES[*self as usize].1)
    }
}
