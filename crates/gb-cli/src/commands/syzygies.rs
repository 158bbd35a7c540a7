use std::path::PathBuf;

use clap::Args;
use gb_fglm::any::AnyMatrices;

use super::{
    target::Target,
    task::{Computation, Task},
};
use crate::{failure::Failure, outcome::Outcome, session::Session};

/// The syzygies of vectors under commuting matrices; without vectors, the ideal of the matrices
#[derive(Args)]
pub struct Syzygies {
    /// JSON with "characteristic", "variables", "matrices" and perhaps "vectors"
    file: PathBuf,
    #[command(flatten)]
    target: Target,
}

impl Task for Syzygies {
    fn prepare<'a>(&'a self, session: &'a Session) -> Result<Computation<'a>, Failure> {
        let matrices =
            session.read(&self.file, |bytes| AnyMatrices::read(bytes, &session.hints))?;
        let order = self.target.order(matrices.variables())?;

        Ok(Box::new(move || {
            let syzygies = matrices.syzygies(&order, &self.target.options(session))?;
            Outcome::of_basis(
                syzygies,
                session.format,
                "every vector is zero, or the matrices are empty",
            )
        }))
    }
}
