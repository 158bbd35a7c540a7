use std::path::PathBuf;

use clap::Args;

use super::task::{Computation, Task, format_conflict};
use crate::{
    arguments::{Common, FormatName},
    failure::Failure,
    outcome::{NO_SOLUTIONS, Outcome},
    session::Session,
};

/// All the solutions as rational functions of one polynomial's roots, as JSON
#[derive(Args)]
pub struct Parametrize {
    /// Equations or a Gröbner basis, or - for standard input
    file: PathBuf,
    /// The linear form whose values are those roots, such as 'x+2*y' [default: a small one]
    #[arg(long, value_name = "LINEAR", allow_hyphen_values = true)]
    form: Option<String>,
    /// Prove the result by substituting it into the equations
    #[arg(long)]
    certify: bool,
}

impl Task for Parametrize {
    fn prepare<'a>(&'a self, session: &'a Session) -> Result<Computation<'a>, Failure> {
        let system = session.read_system(&self.file)?;

        Ok(Box::new(move || {
            let options = session.options.clone().with_certify(self.certify);
            let result = system.parametrize(self.form.as_deref(), &options)?;
            let outcome = Outcome::new(result.report(), move |out| result.write(out));
            Ok(outcome.with_note_if_trivial(NO_SOLUTIONS.into()))
        }))
    }

    fn conflict(&self, common: &Common) -> Option<&'static str> {
        format_conflict(common, &[FormatName::Json])
    }
}
