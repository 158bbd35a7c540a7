//! The `fglm` command.

use std::process::ExitCode;

#[global_allocator]
static ALLOCATOR: gb_cli::Allocator = gb_cli::Allocator;

fn main() -> ExitCode {
    gb_cli::run(std::env::args_os()).into()
}
