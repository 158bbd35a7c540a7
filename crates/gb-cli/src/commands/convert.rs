use std::path::PathBuf;

use clap::Args;

use super::task::{Computation, Task};
use crate::{
    failure::Failure,
    outcome::{Outcome, constant_in_basis},
    session::{Session, parse_order},
};

/// The reduced Gröbner basis for another order
#[derive(Args)]
pub struct Convert {
    /// A Gröbner basis, or - for standard input
    file: PathBuf,
    /// The new order
    #[arg(long, value_name = "ORDER")]
    to: String,
    /// Give the border basis instead
    #[arg(long)]
    border: bool,
}

impl Task for Convert {
    fn prepare<'a>(&'a self, session: &'a Session) -> Result<Computation<'a>, Failure> {
        let basis = session.read_basis(&self.file)?;
        basis.check_format(session.format)?;
        let order = parse_order(&self.to, basis.variables())?;
        let options = session.options.clone().with_border(self.border);

        Ok(Box::new(move || {
            let converted = basis.change_order(&order, &options)?;
            Outcome::of_basis(converted, session.format, constant_in_basis(basis.rank()))
        }))
    }
}
