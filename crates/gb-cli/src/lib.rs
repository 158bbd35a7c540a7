//! The `fglm` command as a library, for programs that install it under their own roof.
//!
//! Each command reads its input, makes one call to `gb-fglm`, and writes the result whole or not at all.

mod advice;
mod arguments;
mod cli;
#[cfg(feature = "mpi")]
mod cluster;
mod commands;
mod execution;
mod failure;
mod launch;
mod monitor;
mod outcome;
mod output;
#[allow(unsafe_code)]
mod process;
mod session;

use std::ffi::OsString;

pub use process::Allocator;

/// Runs the command and returns its exit status. The first argument is the program's name.
///
/// The process should do nothing else meanwhile, since a signal or a lack of memory ends it. For `--max-memory` to be
/// strict, make [`Allocator`] the global allocator; without it, only the steps' estimates are checked.
pub fn run(arguments: impl IntoIterator<Item = impl Into<OsString>>) -> u8 {
    let arguments = arguments.into_iter().map(Into::into).collect();
    #[cfg(feature = "mpi")]
    if cluster::is_launched() {
        return cluster::run(arguments);
    }
    launch::run(arguments, &launch::Alone)
}

/// The bytes that the process may still add, by the free memory, its control groups and its `ulimit`s.
#[doc(hidden)]
pub fn available_memory() -> Option<u64> {
    process::MemoryLimit::room()
}
