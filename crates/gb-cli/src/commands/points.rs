use std::path::PathBuf;

use clap::Args;
use gb_fglm::any::AnyPoints;

use super::{
    target::Target,
    task::{Computation, Task},
};
use crate::{failure::Failure, outcome::Outcome, session::Session};

/// The vanishing ideal of points, with multiplicities
#[derive(Args)]
pub struct Points {
    /// A table with one point a row; a header names the variables, and perhaps a column "multiplicity"
    file: PathBuf,
    #[command(flatten)]
    target: Target,
}

impl Task for Points {
    fn prepare<'a>(&'a self, session: &'a Session) -> Result<Computation<'a>, Failure> {
        let points = session.read(&self.file, |bytes| AnyPoints::read(bytes, &session.hints))?;
        let order = self.target.order(points.variables())?;

        Ok(Box::new(move || {
            let ideal = points.vanishing_ideal(&order, &self.target.options(session))?;
            let header = points.variables().join(", ");
            let reason = format!(
                "the input has no points, or none of positive multiplicity (its variables are {header})"
            );
            Outcome::of_basis(ideal, session.format, &reason)
        }))
    }
}
