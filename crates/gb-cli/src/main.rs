//! The `fglm` command. Each subcommand reads its input, makes one library call and writes the result.

mod arguments;
mod files;
mod machine;

use std::{
    io::{self, Write},
    process::ExitCode,
    time::Instant,
};

use arguments::{Cli, Command, FormatName, Target};
use clap::{CommandFactory, Parser, error::ErrorKind};
use files::Output;
use gb_fglm::{
    Context, Options, Order, Report,
    any::{AnyBasis, AnyMatrices, AnyPoints, AnyPolynomials},
};
use indicatif::ProgressBar;

/// Why a run ends with status 1.
enum Failure {
    Refused(String),
    /// The reader of the output has gone, and needs no message.
    ClosedPipe,
}

impl From<gb_fglm::Error> for Failure {
    fn from(error: gb_fglm::Error) -> Self {
        Self::Refused(error.to_string())
    }
}

type Writer = Box<dyn FnOnce(&mut dyn Write) -> io::Result<()>>;

/// A result that is ready to be written.
struct Outcome {
    write: Writer,
    report: Option<Report>,
    picture: Option<(Output, String)>,
}

/// A computation whose input has been read.
type Computation<'a> = Box<dyn FnOnce() -> Result<Outcome, Failure> + 'a>;

fn main() -> ExitCode {
    let (cli, bar) = (Cli::parse(), machine::progress_bar());
    if let Some(conflict) = conflict(&cli) {
        Cli::command().error(ErrorKind::ArgumentConflict, conflict).exit();
    }
    let shown = bar.clone();
    // Without a handler, an interrupt still leaves the output untouched; only its temporary file would remain.
    _ = ctrlc::set_handler(move || {
        shown.finish_and_clear();
        files::interrupt();
    });
    let outcome = run(&cli, &bar);
    bar.finish_and_clear();
    if let Err(Failure::Refused(message)) = &outcome {
        _ = writeln!(io::stderr(), "fglm: {message}");
    }
    if outcome.is_ok() { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}

fn conflict(cli: &Cli) -> Option<&'static str> {
    let common = &cli.common;
    let svg = if let Command::Info { svg, .. } = &cli.command { svg } else { &None };
    match (&cli.command, common.format) {
        (Command::Relations { file, modulo, .. }, _) if files::is_standard(file) && files::is_standard(modulo) => {
            Some("only one of the two inputs can be standard input")
        }
        _ if common.output.is_some() && common.output == common.stats => Some("-o and --stats name the same file"),
        _ if svg.is_some() && (*svg == common.output || *svg == common.stats) => {
            Some("--svg names the same file as -o or --stats")
        }
        (_, None | Some(FormatName::Native)) | (Command::Matrices { .. }, Some(FormatName::Json)) => None,
        (Command::Matrices { .. } | Command::Solve { .. } | Command::Info { .. }, _) => {
            Some("--format applies only where the result is a basis")
        }
        _ => None,
    }
}

fn run(cli: &Cli, bar: &ProgressBar) -> Result<(), Failure> {
    let ctx = machine::context(&cli.common, bar)?;
    let mut output = Output::open(cli.common.output.as_deref())?;
    let mut stats = cli.common.stats.as_deref().map(|path| Output::open(Some(path))).transpose()?;
    let start = Instant::now();
    let computation = prepare(cli, &ctx)?;
    let read = Instant::now();
    let Outcome { write, report, mut picture } = computation()?;
    let computed = Instant::now();
    bar.finish_and_clear();
    output.fill(write)?;
    if let Some((file, svg)) = &mut picture {
        file.fill(|out| out.write_all(svg.as_bytes()))?;
    }
    if let Some(stats) = &mut stats {
        let verify = report.map(|report| report.verify_time()).unwrap_or_default();
        let figures = serde_json::json!({
            "dimension": report.map(|report| report.dimension()),
            "route": report.map(|report| report.route().to_string()),
            "read_seconds": (read - start).as_secs_f64(),
            "compute_seconds": (computed - read).saturating_sub(verify).as_secs_f64(),
            "verify_seconds": verify.as_secs_f64(),
            "write_seconds": computed.elapsed().as_secs_f64(),
        });
        stats.fill(|out| writeln!(out, "{figures:#}"))?;
    }
    stats.into_iter().chain(picture.map(|(file, _)| file)).chain([output]).try_for_each(Output::commit)
}

/// Reads the input and the orders, and returns the library call.
fn prepare<'a>(cli: &'a Cli, ctx: &Context) -> Result<Computation<'a>, Failure> {
    let (hints, format) = (cli.input.hints(), cli.common.format.map(Into::into).unwrap_or_default());
    let options = Options::new()
        .with_algorithm(cli.common.algorithm.into())
        .with_verify(!cli.common.no_verify)
        .with_context(ctx.clone());
    let read_basis = |file| files::read(file, ctx, |bytes| AnyBasis::read(bytes, &hints));
    let order = |text: &str, names: &[String]| {
        Order::parse(text, names).map_err(|error| Failure::Refused(format!("`{text}`: {error}")))
    };
    let target = |Target { order: text, border }: &Target, names: &[String]| {
        Ok::<_, Failure>((order(text, names)?, options.clone().with_border(*border)))
    };
    let outcome = |report, write: Writer| Ok(Outcome { write, report, picture: None });
    let of_basis = move |basis: AnyBasis| {
        basis.check_format(format)?;
        outcome(basis.report(), Box::new(move |out| basis.write(out, format)))
    };
    Ok(match &cli.command {
        Command::Convert { file, to, border } => {
            let basis = read_basis(file)?;
            basis.check_format(format)?;
            let (order, options) = (order(to, basis.variables())?, options.with_border(*border));
            Box::new(move || of_basis(basis.change_order(&order, &options)?))
        }
        Command::Syzygies { file, result } => {
            let matrices = files::read(file, ctx, |bytes| AnyMatrices::read(bytes, &hints))?;
            let (order, options) = target(result, matrices.variables())?;
            Box::new(move || of_basis(matrices.syzygies(&order, &options)?))
        }
        Command::Relations { file, modulo, result } => {
            let basis = read_basis(modulo)?;
            let (elements, (order, options)) = (
                files::read(file, ctx, |bytes| AnyPolynomials::read(&basis, bytes))?,
                target(result, basis.variables())?,
            );
            Box::new(move || of_basis(basis.relations(&elements, &order, &options)?))
        }
        Command::Points { file, result } => {
            let points = files::read(file, ctx, |bytes| AnyPoints::read(bytes, &hints))?;
            let (order, options) = target(result, points.variables())?;
            Box::new(move || of_basis(points.vanishing_ideal(&order, &options)?))
        }
        Command::Matrices { file } => {
            let basis = read_basis(file)?;
            Box::new(move || {
                let matrices = basis.matrices(&options)?;
                outcome(matrices.report(), Box::new(move |out| matrices.write(out)))
            })
        }
        Command::Solve { file } => {
            let basis = read_basis(file)?;
            Box::new(move || {
                let solutions = basis.solve(&options)?;
                outcome(solutions.report(), Box::new(move |out| solutions.write(out)))
            })
        }
        Command::Info { file, to, svg } => {
            let (basis, svg) = (read_basis(file)?, svg.as_deref().map(|path| Output::open(Some(path))).transpose()?);
            let order =
                order(to.as_deref().unwrap_or(if basis.rank() == 1 { "lex" } else { "pot(lex)" }), basis.variables())?;
            Box::new(move || {
                let info = basis.info(&order, &options)?;
                let picture = svg.map(|file| info.svg().map(|svg| (file, svg))).transpose()?;
                Ok(Outcome { write: Box::new(move |out| write!(out, "{info}")), report: None, picture })
            })
        }
        &Command::Completions { shell } => Box::new(move || {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "fglm", &mut script);
            outcome(None, Box::new(move |out| out.write_all(&script)))
        }),
    })
}
