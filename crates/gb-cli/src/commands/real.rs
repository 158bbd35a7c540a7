//! The part of `solve` that finds real solutions.

use std::path::{Path, PathBuf};

use clap::Args;
use gb_fglm::{Options, any::AnySystem, text::Format};

use super::task::Computation;
use crate::{
    failure::Failure,
    outcome::{NO_SOLUTIONS, Outcome},
    session::Session,
};

#[derive(Args)]
pub struct Real {
    /// The real solutions of a system over Q, correctly rounded; with --format json, each in an exact box
    #[arg(long)]
    pub real: bool,
    /// Places after the point
    #[arg(long, value_name = "N", default_value = "10", requires = "real")]
    digits: usize,
    /// Plot the real solutions
    #[arg(long, value_name = "OUT", requires = "real")]
    pub svg: Option<PathBuf>,
    /// The variables to plot, across and up [default: the first two]
    #[arg(long, value_name = "X,Y", requires = "svg")]
    axes: Option<String>,
}

impl Real {
    pub fn prepare<'a>(
        &'a self,
        file: &Path,
        session: &'a Session,
        options: Options,
    ) -> Result<Computation<'a>, Failure> {
        let hints = session.hints.clone().with_real(true);
        let system = session.read(file, |bytes| AnySystem::read(bytes, &hints))?;
        let axes = self.axes(system.variables())?;

        Ok(Box::new(move || {
            let solutions = system.solve_real(self.digits, &options)?;
            let picture = self.svg.as_ref().map(|_| solutions.svg(axes)).transpose()?;
            let note = match solutions.complex_count() {
                _ if !solutions.points().is_empty() => None,
                0 => Some(NO_SOLUTIONS.into()),
                count => Some(format!("none of the {count} complex solutions is real")),
            };
            let is_json = session.format == Format::Json;
            let outcome = Outcome::new(solutions.report(), move |out| match is_json {
                true => solutions.write_json(out),
                false => solutions.write(out),
            });
            Ok(Outcome {
                picture,
                notes: note.into_iter().collect(),
                ..outcome
            })
        }))
    }

    fn axes(&self, variables: &[String]) -> Result<[usize; 2], Failure> {
        let Some(text) = &self.axes else {
            return Ok([0, usize::from(variables.len() > 1)]);
        };
        // A name such as x[1,2] holds a comma too.
        let index = |name: &str| {
            variables
                .iter()
                .position(|variable| variable == name.trim())
        };
        let pair = |(comma, _)| Some([index(&text[..comma])?, index(&text[comma + 1..])?]);
        text.match_indices(',').find_map(pair).ok_or_else(|| {
            Failure::Refused(format!(
                "--axes `{text}` does not name two of the variables {}",
                variables.join(", ")
            ))
        })
    }
}
