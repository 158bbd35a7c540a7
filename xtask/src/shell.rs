//! Running other programs.

use std::{
    path::Path,
    process::{Command, Stdio},
};

use anyhow::{Context, Result, ensure};

/// The library crates, bottom-up.
pub const LIBRARIES: [&str; 11] = [
    "ff",
    "gb-checkpoint",
    "dense-la",
    "multimodular",
    "real-roots",
    "poly-la",
    "monomial",
    "gb-text",
    "krylov",
    "f4",
    "gb-fglm",
];

pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .parent()
        .expect("xtask is a folder of the workspace")
}

pub fn cargo(folder: &Path) -> Command {
    let mut command = Command::new(std::env::var_os("CARGO").unwrap_or("cargo".into()));
    command.current_dir(folder);
    command
}

/// The standard output of a command that must succeed. Its standard error passes through.
pub fn output(command: &mut Command) -> Result<String> {
    let done = command
        .stderr(Stdio::inherit())
        .output()
        .with_context(|| format!("cannot start {command:?}"))?;
    let text = String::from_utf8_lossy(&done.stdout).into_owned();
    ensure!(
        done.status.success(),
        "{command:?} failed with {}\n{text}",
        done.status
    );
    Ok(text)
}

/// The packages that cargo resolves for the project in `folder`.
pub fn packages(folder: &Path, flags: &[&str]) -> Result<Vec<serde_json::Value>> {
    let metadata: serde_json::Value = serde_json::from_str(&output(
        cargo(folder)
            .args(["metadata", "--format-version=1"])
            .args(flags),
    )?)?;
    metadata["packages"]
        .as_array()
        .cloned()
        .context("cargo metadata lists no packages")
}

#[test]
fn dependencies_point_down_and_never_to_a_registry_namesake() {
    let layers: Vec<&str> = LIBRARIES
        .into_iter()
        .chain(["gb-cli", "gb-python", "gb-c", "benches", "xtask"])
        .collect();
    let layer =
        |package: &serde_json::Value| layers.iter().position(|&name| package["name"] == name);
    let packages = packages(root(), &["--no-deps"]).unwrap();
    assert_eq!(packages.len(), layers.len());
    for package in &packages {
        for dependency in package["dependencies"]
            .as_array()
            .unwrap()
            .iter()
            .filter(|dependency| layer(dependency).is_some())
        {
            let edge = format!("{} on {}", package["name"], dependency["name"]);
            assert!(
                layer(dependency) < layer(package) && package["name"] != "monomial",
                "{edge}"
            );
            assert!(dependency["path"].is_string(), "{edge} is not by path");
        }
    }
}
