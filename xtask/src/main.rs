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
    /// Compares the libraries' public API with that of a commit, using cargo-semver-checks
    Api {
        /// The commit or tag of the last release
        baseline: String,
    },
    /// Installs and uses the committed crates from outside the checkout: by git URL, and from their packages
    InstallCheck,
}

fn main() -> anyhow::Result<()> {
    match Task::parse() {
        Task::Bench(arguments) => bench::run(&arguments),
        Task::Api { baseline } => api::compare(&baseline),
        Task::InstallCheck => install::check(),
    }
}
