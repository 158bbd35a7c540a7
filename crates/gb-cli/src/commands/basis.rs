use std::{path::PathBuf, time::Instant};

use clap::Args;

use super::task::{Computation, Task};
use crate::{
    failure::Failure,
    outcome::Outcome,
    session::{Session, parse_order},
};

/// The reduced Gröbner basis of a system of equations
#[derive(Args)]
pub struct Basis {
    /// Equations or generators, or - for standard input
    file: PathBuf,
    /// The order of the basis
    #[arg(long, value_name = "ORDER", default_value = "grevlex")]
    order: String,
}

impl Task for Basis {
    fn prepare<'a>(&'a self, session: &'a Session) -> Result<Computation<'a>, Failure> {
        let system = session.read_system(&self.file)?;
        system.check_format(session.format)?;
        let order = parse_order(&self.order, system.variables())?;
        let reason = match system.rank() {
            1 => "the equations have no common solution in any field",
            _ => "the elements generate every unit vector",
        };

        Ok(Box::new(move || {
            let start = Instant::now();
            let basis = system.groebner_basis(&order, &session.options)?;
            let mut outcome = Outcome::of_basis(basis, session.format, reason)?;
            // An infinite quotient has no report, and no conversion.
            if outcome.report.is_none() {
                outcome.basis_time = start.elapsed();
            }
            Ok(outcome)
        }))
    }
}
