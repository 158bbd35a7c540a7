use std::path::PathBuf;

use clap::Args;

use super::task::{Computation, Task, format_conflict};
use crate::{arguments::Common, failure::Failure, outcome::Outcome, session::Session};

const NO_SOLUTIONS: &str =
    "there are no solutions in any field, because the input generates the unit ideal";

/// The distinct solutions in the field, as CSV
#[derive(Args)]
pub struct Solve {
    /// A Gröbner basis, or - for standard input
    file: PathBuf,
}

impl Task for Solve {
    fn prepare<'a>(&'a self, session: &'a Session) -> Result<Computation<'a>, Failure> {
        let basis = session.read_basis(&self.file)?;

        Ok(Box::new(move || {
            let solutions = basis.solve(&session.options)?;
            let outcome = Outcome::new(solutions.report(), move |out| solutions.write(out));
            Ok(outcome.with_note_if_trivial(NO_SOLUTIONS.into()))
        }))
    }

    fn conflict(&self, common: &Common) -> Option<&'static str> {
        format_conflict(common, &[])
    }
}
