//! The library call behind each subcommand.

use std::io::{self, Write};

use clap::CommandFactory;
use gb_fglm::{
    Context, Options, Order, Report,
    any::{AnyBasis, AnyMatrices, AnyPoints, AnyPolynomials},
};

use crate::{
    Failure,
    arguments::{Cli, Command, Target},
    files::{self, Output},
};

pub type Writer = Box<dyn FnOnce(&mut dyn Write) -> io::Result<()>>;

/// A result that is ready to be written.
pub struct Outcome {
    pub write: Writer,
    pub report: Option<Report>,
    pub picture: Option<(Output, String)>,
}

/// A computation whose input has been read.
pub type Computation<'a> = Box<dyn FnOnce() -> Result<Outcome, Failure> + 'a>;

/// Reads the input and the orders, and returns the library call.
pub fn prepare<'a>(cli: &'a Cli, ctx: &Context) -> Result<Computation<'a>, Failure> {
    let (hints, format) = (
        cli.input.hints(),
        cli.common.format.map(Into::into).unwrap_or_default(),
    );
    let options = Options::new()
        .with_algorithm(cli.common.algorithm.into())
        .with_verify(!cli.common.no_verify)
        .with_context(ctx.clone());
    let read_basis = |file| files::read(file, ctx, |bytes| AnyBasis::read(bytes, &hints));
    let order = |text: &str, names: &[String]| {
        Order::parse(text, names).map_err(|error| Failure::Refused(format!("`{text}`: {error}")))
    };
    let target = |Target {
                      order: text,
                      border,
                  }: &Target,
                  names: &[String]| {
        Ok::<_, Failure>((order(text, names)?, options.clone().with_border(*border)))
    };
    let outcome = |report, write: Writer| {
        Ok(Outcome {
            write,
            report,
            picture: None,
        })
    };
    let of_basis = move |basis: AnyBasis| {
        basis.check_format(format)?;
        outcome(
            basis.report(),
            Box::new(move |out| basis.write(out, format)),
        )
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
        Command::Relations {
            file,
            modulo,
            result,
        } => {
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
                outcome(
                    solutions.report(),
                    Box::new(move |out| solutions.write(out)),
                )
            })
        }
        Command::Info { file, to, svg } => {
            let (basis, svg) = (
                read_basis(file)?,
                svg.as_deref()
                    .map(|path| Output::open(Some(path)))
                    .transpose()?,
            );
            let order = order(
                to.as_deref()
                    .unwrap_or(if basis.rank() == 1 { "lex" } else { "pot(lex)" }),
                basis.variables(),
            )?;
            Box::new(move || {
                let info = basis.info(&order, &options)?;
                let picture = svg
                    .map(|file| info.svg().map(|svg| (file, svg)))
                    .transpose()?;
                Ok(Outcome {
                    write: Box::new(move |out| write!(out, "{info}")),
                    report: None,
                    picture,
                })
            })
        }
        &Command::Completions { shell } => Box::new(move || {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "fglm", &mut script);
            outcome(None, Box::new(move |out| out.write_all(&script)))
        }),
    })
}
