//! `cargo xtask`: the repository's benchmarks and chores.

mod api;
mod bench;
mod install;
mod shell;

use clap::Parser;

/// The repository's benchmarks and chores.
#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Times the routes beside classical FGLM, and the applications; or one part alone
    Bench(bench::Arguments),
    /// Checks that programs written against each release still compile
    Api(api::Arguments),
    /// Installs and uses the committed crates from outside the checkout: by git URL, and from their packages
    InstallCheck,
}

fn main() -> anyhow::Result<()> {
    match Task::parse() {
        Task::Bench(arguments) => bench::run(&arguments),
        Task::Api(arguments) => api::run(&arguments),
        Task::InstallCheck => install::check(),
    }
}
