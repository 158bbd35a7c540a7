//! The command line as a whole.

use std::{ffi::OsString, path::Path};

use clap::{CommandFactory, Parser, Subcommand, error::ErrorKind};

use crate::{
    arguments::{Common, Input},
    commands::{self, Completions, Task},
    output,
};

const EXAMPLES: &str = "\
Examples:
  fglm solve equations.txt --char 65521
  fglm basis system.ms --order grevlex -o basis.gb
  fglm convert basis.gb --to lex -o lex.gb
  fglm convert list.txt --vars x,y,z --char 65521 --from grevlex --to 'lex(z,x,y)'
  fglm solve basis.gb
  fglm points points.csv --char goldilocks --order grevlex
  fglm relations series.txt --modulo modulus.gb --order 'top(lex)'

Orders (the first listed variable is the largest):
  lex  deglex  grevlex  lex(z,x,y)  wgrevlex(x:5,y:2)  wdeglex(x:1,y:3)
  grevlex(x)*grevlex(y,z)  matrix([1,2],[0,-1])
  top(ORDER)  pot(ORDER)  top(lex,positions=down)  top(lex,shift=[1,x^9,x^-3])

Exit status: 0 done, 1 input refused or I/O failed, 2 usage, 130 interrupted (128 + N after signal N).";

/// Changes the monomial order of zero-dimensional Gröbner bases, and computes syzygies in finite dimension.
#[derive(Parser)]
#[command(name = "fglm", bin_name = "fglm", version, after_help = EXAMPLES)]
pub struct Cli {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    pub input: Input,
    #[command(flatten)]
    pub common: Common,
}

#[derive(Subcommand)]
enum Command {
    Basis(commands::Basis),
    Convert(commands::Convert),
    Matrices(commands::Matrices),
    Syzygies(commands::Syzygies),
    Relations(commands::Relations),
    Points(commands::Points),
    Solve(commands::Solve),
    Parametrize(commands::Parametrize),
    Info(commands::Info),
    Completions(Completions<Cli>),
}

impl Cli {
    /// Parses the arguments, and refuses those that contradict each other.
    pub fn from_arguments(arguments: Vec<OsString>) -> Result<Self, clap::Error> {
        let cli = Self::try_parse_from(arguments)?;
        match cli
            .task()
            .conflict(&cli.common)
            .or_else(|| cli.shared_file())
        {
            Some(conflict) => Err(Self::command().error(ErrorKind::ArgumentConflict, conflict)),
            None => Ok(cli),
        }
    }

    pub fn task(&self) -> &dyn Task {
        match &self.command {
            Command::Basis(task) => task,
            Command::Convert(task) => task,
            Command::Matrices(task) => task,
            Command::Syzygies(task) => task,
            Command::Relations(task) => task,
            Command::Points(task) => task,
            Command::Solve(task) => task,
            Command::Parametrize(task) => task,
            Command::Info(task) => task,
            Command::Completions(task) => task,
        }
    }

    /// Of two outputs in one file, one would be lost.
    fn shared_file(&self) -> Option<&'static str> {
        let same = |a: Option<&Path>, b: Option<&Path>| {
            a.zip(b).is_some_and(|(a, b)| output::is_same_file(a, b))
        };
        let result = self.common.output.as_deref();
        let stats = self.common.stats.as_deref();
        let picture = self.task().picture();
        if same(result, stats) {
            Some("-o and --stats name the same file")
        } else if same(picture, result) || same(picture, stats) {
            Some("--svg names the same file as -o or --stats")
        } else {
            None
        }
    }
}
