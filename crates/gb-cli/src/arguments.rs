//! The command line.

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand, ValueEnum};
use gb_fglm::{
    Algorithm,
    dense_la::InstructionSet,
    text::{Format, Hints},
};

const EXAMPLES: &str = "\
Examples:
  msolve -g 2 -f system.ms -o basis.gb        compute a Gröbner basis first
  fglm convert basis.gb --to lex -o lex.gb
  fglm convert list.txt --vars x,y,z --char 65521 --from grevlex --to 'lex(z,x,y)'
  fglm solve basis.gb
  fglm points points.csv --char goldilocks --order grevlex
  fglm relations series.txt --modulo modulus.gb --order 'top(lex)'

Orders (the first listed variable is the largest):
  lex  deglex  grevlex  lex(z,x,y)  wgrevlex(x:5,y:2)  wdeglex(x:1,y:3)
  grevlex(x)*grevlex(y,z)  matrix([1,2],[0,-1])
  top(ORDER)  pot(ORDER)  top(lex,positions=down)  top(lex,shift=[1,x^9,x^-3])

Exit status: 0 done, 1 input refused or I/O failed, 2 usage, 130 interrupted.";

/// Changes the monomial order of zero-dimensional Gröbner bases, and computes syzygies in finite dimension.
#[derive(Parser)]
#[command(name = "fglm", version, after_help = EXAMPLES)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
    #[command(flatten)]
    pub input: Input,
    #[command(flatten)]
    pub common: Common,
}

#[derive(Subcommand)]
pub enum Command {
    /// The reduced Gröbner basis for another order
    Convert {
        /// A Gröbner basis, or - for standard input
        file: PathBuf,
        /// The new order
        #[arg(long, value_name = "ORDER")]
        to: String,
        /// Give the border basis instead
        #[arg(long)]
        border: bool,
    },
    /// The monomial basis and the multiplication matrices, as JSON that `syzygies` reads
    Matrices {
        /// A Gröbner basis, or - for standard input
        file: PathBuf,
    },
    /// The syzygies of vectors under commuting matrices; without vectors, the ideal of the matrices
    Syzygies {
        /// JSON with "characteristic", "variables", "matrices" and perhaps "vectors"
        file: PathBuf,
        #[command(flatten)]
        result: Target,
    },
    /// The relations among elements modulo a basis: Hermite–Padé, M-Padé, multivariate Padé, annihilators
    Relations {
        /// A list of elements
        file: PathBuf,
        /// A zero-dimensional Gröbner basis
        #[arg(long, value_name = "BASIS")]
        modulo: PathBuf,
        #[command(flatten)]
        result: Target,
    },
    /// The vanishing ideal of points, with multiplicities
    Points {
        /// A table with one point a row; a header names the variables, and perhaps a column "multiplicity"
        file: PathBuf,
        #[command(flatten)]
        result: Target,
    },
    /// The distinct solutions in the field, as CSV
    Solve {
        /// A Gröbner basis, or - for standard input
        file: PathBuf,
    },
    /// Dimension, staircase, stability, and the predicted route and memory of a conversion
    Info {
        /// A Gröbner basis, or - for standard input
        file: PathBuf,
        /// The order to predict a conversion to [default: lex]
        #[arg(long, value_name = "ORDER")]
        to: Option<String>,
        /// Draw the staircase, in two or three variables
        #[arg(long, value_name = "OUT")]
        svg: Option<PathBuf>,
    },
    /// A completion script for a shell
    Completions { shell: clap_complete::Shell },
}

#[derive(Args)]
pub struct Target {
    /// The order of the result
    #[arg(long, value_name = "ORDER")]
    pub order: String,
    /// Give the border basis instead of the reduced Gröbner basis
    #[arg(long)]
    pub border: bool,
}

#[derive(Args)]
#[command(next_help_heading = "What the input does not say itself")]
pub struct Input {
    /// The variables, largest first
    #[arg(long, global = true, value_name = "x,y,z")]
    vars: Option<String>,
    /// The characteristic: 0, 65521, 2^64-2^32+1, 0x…, goldilocks, babybear, koalabear, mersenne31, bn254, bls12-381
    #[arg(long = "char", global = true, value_name = "P")]
    characteristic: Option<String>,
    /// The minimal polynomial of an extension field, such as a^2+1
    #[arg(long, global = true, value_name = "POLYNOMIAL")]
    minpoly: Option<String>,
    /// The order for which the input is a Gröbner basis
    #[arg(long, global = true, value_name = "ORDER")]
    from: Option<String>,
}

impl Input {
    pub fn hints(&self) -> Hints {
        let hints = self.vars.iter().fold(Hints::new(), |hints, list| {
            hints.with_variables(names(list))
        });
        let hints = self
            .characteristic
            .iter()
            .fold(hints, Hints::with_characteristic);
        self.from.iter().fold(
            self.minpoly
                .iter()
                .fold(hints, Hints::with_minimal_polynomial),
            Hints::with_order,
        )
    }
}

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
    /// Refuse work that is estimated to need more, such as 500M or 8G [default: what is available]
    #[arg(long, global = true, value_name = "SIZE", value_parser = size)]
    pub max_memory: Option<u64>,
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

/// Splits at the commas outside indices, as in `x,y[1,2]`, and drops all spaces.
fn names(list: &str) -> Vec<String> {
    let mut in_index = false;
    let names = list.split(|c| {
        in_index = matches!(c, '(' | '[') || in_index && !matches!(c, ')' | ']');
        c == ',' && !in_index
    });
    names
        .map(|name| name.split_whitespace().collect())
        .collect()
}

/// Bytes, with an optional K, M, G or T for powers of 1000, or Ki, Mi, Gi or Ti for powers of 1024.
fn size(text: &str) -> Result<u64, String> {
    let upper = text.trim().to_uppercase();
    let (number, unit) = upper.split_at(upper.find(char::is_alphabetic).unwrap_or(upper.len()));
    let unit = unit.strip_suffix('B').unwrap_or(unit);
    let (prefix, base) = unit
        .strip_suffix('I')
        .map_or((unit, 1000f64), |prefix| (prefix, 1024.0));
    let power = ["", "K", "M", "G", "T"]
        .iter()
        .position(|&known| known == prefix);
    let bytes = number
        .trim()
        .parse::<f64>()
        .ok()
        .zip(power)
        .map(|(number, power)| number * base.powi(power as i32));
    bytes
        .filter(|&bytes| bytes >= 1.0)
        .map(|bytes| bytes as u64)
        .ok_or_else(|| "expected a size such as 500M or 8G".into())
}

#[test]
fn a_comma_in_an_index_separates_no_names() {
    assert_eq!(names("x, y[1, 2],z(3)(4,5)"), ["x", "y[1,2]", "z(3)(4,5)"]);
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
