//! The `fglm` command. Each subcommand reads its input, makes one library call and writes the result.

mod arguments;
mod commands;
mod files;
mod machine;

use std::{
    io::{self, Write},
    process::ExitCode,
    time::Instant,
};

use arguments::{Cli, Command, FormatName};
use clap::{CommandFactory, Parser, error::ErrorKind};
use commands::Outcome;
use files::Output;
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

fn main() -> ExitCode {
    let (cli, bar) = (Cli::parse(), machine::progress_bar());
    if let Some(conflict) = conflict(&cli) {
        Cli::command()
            .error(ErrorKind::ArgumentConflict, conflict)
            .exit();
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
    if outcome.is_ok() {
        ExitCode::SUCCESS
    } else {
        ExitCode::FAILURE
    }
}

fn conflict(cli: &Cli) -> Option<&'static str> {
    let common = &cli.common;
    let svg = if let Command::Info { svg, .. } = &cli.command {
        svg
    } else {
        &None
    };
    match (&cli.command, common.format) {
        (Command::Relations { file, modulo, .. }, _)
            if files::is_standard(file) && files::is_standard(modulo) =>
        {
            Some("only one of the two inputs can be standard input")
        }
        _ if common.output.is_some() && common.output == common.stats => {
            Some("-o and --stats name the same file")
        }
        _ if svg.is_some() && (*svg == common.output || *svg == common.stats) => {
            Some("--svg names the same file as -o or --stats")
        }
        (_, None | Some(FormatName::Native))
        | (Command::Matrices { .. }, Some(FormatName::Json)) => None,
        (Command::Matrices { .. } | Command::Solve { .. } | Command::Info { .. }, _) => {
            Some("--format applies only where the result is a basis")
        }
        _ => None,
    }
}

fn run(cli: &Cli, bar: &ProgressBar) -> Result<(), Failure> {
    let ctx = machine::context(&cli.common, bar)?;
    machine::keep_freed_memory();
    let mut output = Output::open(cli.common.output.as_deref())?;
    let mut stats = cli
        .common
        .stats
        .as_deref()
        .map(|path| Output::open(Some(path)))
        .transpose()?;
    let start = Instant::now();
    let computation = commands::prepare(cli, &ctx)?;
    let read = Instant::now();
    let Outcome {
        write,
        report,
        mut picture,
    } = computation()?;
    let computed = Instant::now();
    bar.finish_and_clear();
    output.fill(write)?;
    if let Some((file, svg)) = &mut picture {
        file.fill(|out| out.write_all(svg.as_bytes()))?;
    }
    if let Some(stats) = &mut stats {
        let verify = report
            .map(|report| report.verify_time())
            .unwrap_or_default();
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
    stats
        .into_iter()
        .chain(picture.map(|(file, _)| file))
        .chain([output])
        .try_for_each(Output::commit)
}
