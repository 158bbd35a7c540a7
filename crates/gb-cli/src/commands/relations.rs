use std::path::PathBuf;

use clap::Args;
use gb_fglm::any::AnyPolynomials;

use super::{
    target::Target,
    task::{Computation, Task},
};
use crate::{
    arguments::Common, failure::Failure, outcome::Outcome, output::is_standard, session::Session,
};

/// The relations among elements modulo a basis: Hermite–Padé, M-Padé, multivariate Padé, annihilators
#[derive(Args)]
pub struct Relations {
    /// A list of elements
    file: PathBuf,
    /// A zero-dimensional Gröbner basis
    #[arg(long, value_name = "BASIS")]
    modulo: PathBuf,
    #[command(flatten)]
    target: Target,
}

impl Task for Relations {
    fn prepare<'a>(&'a self, session: &'a Session) -> Result<Computation<'a>, Failure> {
        let basis = session.read_basis(&self.modulo)?;
        let elements = session.read(&self.file, |bytes| AnyPolynomials::read(&basis, bytes))?;
        let order = self.target.order(basis.variables())?;

        Ok(Box::new(move || {
            let relations = basis.relations(&elements, &order, &self.target.options(session))?;
            Outcome::of_basis(
                relations,
                session.format,
                "every element is zero modulo the basis",
            )
        }))
    }

    fn conflict(&self, _: &Common) -> Option<&'static str> {
        let both = is_standard(&self.file) && is_standard(&self.modulo);
        both.then_some("only one of the two inputs can be standard input")
    }
}
