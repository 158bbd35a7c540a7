//! Sharing the primes of a task over Q among the ranks of an MPI job.
//!
//! Rank 0 is the *coordinator*. It runs the command as a single process would, and alone reads files, keeps checkpoints
//! and writes. When its task turns out to need primes, it sends its arguments and its input to the other ranks, the
//! *workers*. They make the same library call, and where that call would hand out primes, they answer the coordinator's
//! requests instead. A reply depends on its request alone, so the result does not depend on who answered.
//!
//! Only `transport` calls MPI. The rest sees a [`Link`](link::Link), which is a pair of channels.

mod coordinator;
mod link;
mod message;
#[cfg(test)]
mod tests;
mod transport;
mod worker;

use std::{ffi::OsString, panic};

use crate::{launch, process};

/// The launchers of MPICH and its relatives, of Open MPI, of Cray systems and of Slurm each set such a variable.
const LAUNCHER_PREFIXES: [&str; 6] = [
    "PMI_",
    "PMIX_",
    "OMPI_COMM_WORLD_",
    "PALS_",
    "ALPS_APP_",
    "SLURM_STEP_",
];
/// The status of a Rust program that panics.
const PANICKED: i32 = 101;

/// Whether a launcher started this process. Without one, MPI is not started at all.
pub fn is_launched() -> bool {
    let mut names = std::env::vars_os().filter_map(|(name, _)| name.into_string().ok());
    names.any(|name| {
        LAUNCHER_PREFIXES
            .iter()
            .any(|prefix| name.starts_with(prefix))
    })
}

pub fn run(arguments: Vec<OsString>) -> u8 {
    // A rank that unwinds would leave the others waiting. One that ends makes the launcher end them.
    let report = panic::take_hook();
    panic::set_hook(Box::new(move |panic| {
        report(panic);
        process::end(PANICKED, b"");
    }));

    let (link, transport) = transport::start();
    let status = match link.place.rank {
        _ if link.place.ranks == 1 => {
            drop(link);
            launch::run(arguments, &launch::Alone)
        }
        0 => coordinator::run(arguments, link),
        _ => worker::run(link),
    };
    _ = transport.join();
    status
}
