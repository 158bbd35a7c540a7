use std::marker::PhantomData;

use clap::{Args, CommandFactory};
use clap_complete::Shell;

use super::task::{Computation, Task};
use crate::{failure::Failure, outcome::Outcome, session::Session};

/// A completion script for a shell
#[derive(Args)]
pub struct Completions<Cli> {
    shell: Shell,
    /// The command line to complete, which holds this command in turn.
    #[arg(skip)]
    cli: PhantomData<Cli>,
}

impl<Cli: CommandFactory> Task for Completions<Cli> {
    fn prepare<'a>(&'a self, _: &'a Session) -> Result<Computation<'a>, Failure> {
        Ok(Box::new(move || {
            // The generator panics when a write fails, so it writes to memory.
            let mut script = Vec::new();
            clap_complete::generate(self.shell, &mut Cli::command(), "fglm", &mut script);
            Ok(Outcome::new(None, move |out| out.write_all(&script)))
        }))
    }
}
