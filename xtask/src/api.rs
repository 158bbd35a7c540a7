//! The comparison of the public API with a release.

use anyhow::{Context, Result};

use crate::shell::{LIBRARIES, cargo, output, root};

pub fn compare(baseline: &str) -> Result<()> {
    output(cargo(root()).args(["semver-checks", "--version"]))
        .context("install it with `cargo install --locked cargo-semver-checks`")?;
    // Whatever the version numbers say, no release may break a program.
    let mut command = cargo(root());
    command.args([
        "semver-checks",
        "--release-type",
        "minor",
        "--baseline-rev",
        baseline,
    ]);
    print!(
        "{}",
        output(command.args(LIBRARIES.iter().flat_map(|name| ["--package", name])))?
    );
    println!("the public API of {baseline} still holds");
    Ok(())
}
