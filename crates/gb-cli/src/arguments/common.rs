//! The flags that every command takes.

use std::path::PathBuf;

use clap::{Args, ValueEnum};
use gb_fglm::{Algorithm, dense_la::InstructionSet, text::Format};

#[derive(Args)]
#[command(next_help_heading = "Computation and output")]
pub struct Common {
    /// Write the result here, whole or not at all [default: standard output]
    #[arg(short, long, global = true, value_name = "OUT")]
    pub output: Option<PathBuf>,
    /// The system that is to read a resulting basis [default: native]
    #[arg(long, global = true)]
    pub format: Option<FormatName>,
    /// All give the same result
    #[arg(long, global = true, default_value = "auto")]
    pub algorithm: AlgorithmName,
    /// [default: all cores]
    #[arg(long, global = true, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    pub threads: Option<u16>,
    /// Skip the check that the input is a Gröbner basis, or that the matrices commute
    #[arg(long, global = true)]
    pub no_verify: bool,
    /// Write the dimension, the route and the times here, as JSON
    #[arg(long, global = true, value_name = "FILE")]
    pub stats: Option<PathBuf>,
    /// Refuse to hold more memory than this, such as 500M or 8G [default: what is available]
    #[arg(long, global = true, value_name = "SIZE", value_parser = size)]
    pub max_memory: Option<u64>,
    /// Save finished work in this folder as the run goes, and resume from what is there
    #[arg(long, global = true, value_name = "DIR")]
    pub checkpoint: Option<PathBuf>,
    /// Log each phase on standard error, with sizes, times and memory
    #[arg(short, long, global = true)]
    pub verbose: bool,
    /// Force portable, avx2, avx512 or avx512-ifma [default: the fastest available]
    #[arg(long, global = true)]
    pub kernel: Option<InstructionSet>,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum AlgorithmName {
    /// The cheapest route
    Auto,
    /// The fast routes at any size
    Structured,
    /// Neiger and Schost's algorithm as printed
    Doubling,
    /// Textbook FGLM
    Classical,
}

impl From<AlgorithmName> for Algorithm {
    fn from(name: AlgorithmName) -> Self {
        match name {
            AlgorithmName::Auto => Self::Auto,
            AlgorithmName::Structured => Self::Structured,
            AlgorithmName::Doubling => Self::Doubling,
            AlgorithmName::Classical => Self::Classical,
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum FormatName {
    Native,
    Ms,
    Singular,
    Magma,
    Sage,
    Macaulay2,
    Json,
}

impl From<FormatName> for Format {
    fn from(name: FormatName) -> Self {
        match name {
            FormatName::Native => Self::Native,
            FormatName::Ms => Self::Ms,
            FormatName::Singular => Self::Singular,
            FormatName::Magma => Self::Magma,
            FormatName::Sage => Self::Sage,
            FormatName::Macaulay2 => Self::Macaulay2,
            FormatName::Json => Self::Json,
        }
    }
}

/// Bytes, with an optional K, M, G or T for powers of 1000, or Ki, Mi, Gi or Ti for powers of 1024.
fn size(text: &str) -> Result<u64, &'static str> {
    const EXPECTED: &str = "expected a size such as 500M or 8G";
    const PREFIXES: [&str; 5] = ["", "K", "M", "G", "T"];

    let text = text.trim().to_uppercase();
    let (number, unit) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
    let number: f64 = number.trim().parse().map_err(|_| EXPECTED)?;

    let unit = unit.strip_suffix('B').unwrap_or(unit);
    let base: f64 = if unit.ends_with('I') { 1024.0 } else { 1000.0 };
    let prefix = unit.strip_suffix('I').unwrap_or(unit);
    let power = PREFIXES
        .iter()
        .position(|&known| known == prefix)
        .ok_or(EXPECTED)?;

    let bytes = number * base.powi(power as i32);
    if bytes >= 1.0 {
        Ok(bytes as u64)
    } else {
        Err(EXPECTED)
    }
}

#[test]
fn sizes() {
    assert_eq!(
        ["4096", "1.5G", "500 mb", "2GiB"].map(size),
        [4096, 1_500_000_000, 500_000_000, 2 << 30].map(Ok)
    );
    assert!(
        ["", "G", "-1", "0", "3X"]
            .into_iter()
            .all(|text| size(text).is_err())
    );
}
