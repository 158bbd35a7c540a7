use std::path::{Path, PathBuf};

use clap::Args;

use super::{
    real::Real,
    task::{Computation, Task, format_conflict},
};
use crate::{
    arguments::{Common, FormatName},
    failure::Failure,
    outcome::Outcome,
    session::Session,
};

/// The distinct solutions in the field, or the real ones, as CSV
#[derive(Args)]
pub struct Solve {
    /// Equations or a Gröbner basis, or - for standard input
    file: PathBuf,
    #[command(flatten)]
    real: Real,
    /// Prove the solutions by substituting them into the equations
    #[arg(long)]
    certify: bool,
}

impl Task for Solve {
    fn prepare<'a>(&'a self, session: &'a Session) -> Result<Computation<'a>, Failure> {
        let options = session.options.clone().with_certify(self.certify);
        if self.real.real {
            return self.real.prepare(&self.file, session, options);
        }
        let system = session.read_system(&self.file)?;

        Ok(Box::new(move || {
            let solutions = system.solve(&options)?;
            Ok(Outcome::of_solutions(solutions))
        }))
    }

    fn conflict(&self, common: &Common) -> Option<&'static str> {
        format_conflict(
            common,
            if self.real.real {
                &[FormatName::Json]
            } else {
                &[]
            },
        )
    }

    fn picture(&self) -> Option<&Path> {
        self.real.svg.as_deref()
    }
}
