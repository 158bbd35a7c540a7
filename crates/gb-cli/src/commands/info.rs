use std::path::{Path, PathBuf};

use clap::Args;

use super::task::{Computation, Task, format_conflict};
use crate::{
    arguments::Common,
    failure::Failure,
    outcome::Outcome,
    session::{Session, parse_order},
};

/// Dimension, staircase, stability, and the predicted route and memory of a conversion
#[derive(Args)]
pub struct Info {
    /// A Gröbner basis, or - for standard input
    file: PathBuf,
    /// The order to predict a conversion to [default: lex]
    #[arg(long, value_name = "ORDER")]
    to: Option<String>,
    /// Draw the staircase, in two or three variables
    #[arg(long, value_name = "OUT")]
    svg: Option<PathBuf>,
}

impl Task for Info {
    fn prepare<'a>(&'a self, session: &'a Session) -> Result<Computation<'a>, Failure> {
        let basis = session.read_basis(&self.file)?;
        let default = if basis.rank() == 1 { "lex" } else { "pot(lex)" };
        let order = parse_order(self.to.as_deref().unwrap_or(default), basis.variables())?;

        Ok(Box::new(move || {
            let info = basis.info(&order, &session.options)?;
            let picture = self.svg.as_ref().map(|_| info.svg()).transpose()?;
            Ok(Outcome {
                picture,
                ..Outcome::new(None, move |out| write!(out, "{info}"))
            })
        }))
    }

    fn conflict(&self, common: &Common) -> Option<&'static str> {
        format_conflict(common, &[])
    }

    fn picture(&self) -> Option<&Path> {
        self.svg.as_deref()
    }
}
