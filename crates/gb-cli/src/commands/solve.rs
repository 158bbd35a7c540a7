use std::path::PathBuf;

use clap::Args;

use super::task::{Computation, Task, format_conflict};
use crate::{arguments::Common, failure::Failure, outcome::Outcome, session::Session};

/// The distinct solutions in the field, as CSV
#[derive(Args)]
pub struct Solve {
    /// Equations or a Gröbner basis, or - for standard input
    file: PathBuf,
}

impl Task for Solve {
    fn prepare<'a>(&'a self, session: &'a Session) -> Result<Computation<'a>, Failure> {
        let system = session.read_system(&self.file)?;

        Ok(Box::new(move || {
            let solutions = system.solve(&session.options)?;
            Ok(Outcome::of_solutions(solutions))
        }))
    }

    fn conflict(&self, common: &Common) -> Option<&'static str> {
        format_conflict(common, &[])
    }
}
