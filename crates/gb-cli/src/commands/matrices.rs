use std::path::PathBuf;

use clap::Args;

use super::task::{Computation, Task, format_conflict};
use crate::{
    arguments::{Common, FormatName},
    failure::Failure,
    outcome::{Outcome, constant_in_basis},
    session::Session,
};

/// The monomial basis and the multiplication matrices, as JSON that `syzygies` reads
#[derive(Args)]
pub struct Matrices {
    /// A Gröbner basis, or - for standard input
    file: PathBuf,
}

impl Task for Matrices {
    fn prepare<'a>(&'a self, session: &'a Session) -> Result<Computation<'a>, Failure> {
        let basis = session.read_basis(&self.file)?;

        Ok(Box::new(move || {
            let matrices = basis.matrices(&session.options)?;
            let outcome = Outcome::new(matrices.report(), move |out| matrices.write(out));
            let reason = constant_in_basis(basis.rank());
            Ok(outcome.with_note_if_trivial(format!("the matrices are empty, because {reason}")))
        }))
    }

    fn conflict(&self, common: &Common) -> Option<&'static str> {
        format_conflict(common, &[FormatName::Json])
    }
}
