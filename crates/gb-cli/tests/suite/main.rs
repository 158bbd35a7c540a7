//! Tests that run the `fglm` binary.

mod command;
mod equations;
mod long_runs;
#[cfg(target_os = "linux")]
mod process;
#[cfg(feature = "mpi")]
mod ranks;
mod real;
mod released;
mod support;
