//! The promise that a program written against a release keeps compiling.
//!
//! Each release has a client in `releases/VERSION/client`, which uses every public item with its full signature. It is
//! written from rustdoc's description of the released commit, so nothing is left out by oversight. The promise holds
//! while that client compiles against today's crates.

mod client;
mod paths;
mod syntax;

use std::{
    fs,
    io::Write,
    path::{Path, PathBuf},
    process::{Command, Stdio},
};

use anyhow::{Context, Result, ensure};

use crate::shell::{LIBRARIES, cargo, output, root};

/// The options of `cargo xtask api`.
#[derive(clap::Args)]
pub struct Arguments {
    /// A commit or tag to compare with, in place of the releases in releases/commits.txt
    baseline: Option<String>,
    /// Keep that commit's client as the one of this version
    #[arg(long, value_name = "VERSION", requires = "baseline")]
    freeze: Option<String>,
}

pub fn run(arguments: &Arguments) -> Result<()> {
    let Some(baseline) = &arguments.baseline else {
        return releases()?.iter().try_for_each(check_release);
    };

    let scratch = tempfile::tempdir()?;
    let client = match &arguments.freeze {
        Some(version) => client_of(version),
        None => scratch.path().to_owned(),
    };
    write_client(&export(baseline)?, &client)?;
    compile(&client, root()).with_context(|| format!("the public API of {baseline} is broken"))?;
    println!("the public API of {baseline} still holds");
    Ok(())
}

struct Release {
    version: String,
    commit: String,
}

fn releases() -> Result<Vec<Release>> {
    let list = fs::read_to_string(root().join("releases/commits.txt"))?;
    let mut releases = Vec::new();
    for line in list.lines().filter(|line| !line.starts_with('#')) {
        let (version, commit) = line
            .split_once(' ')
            .with_context(|| format!("`{line}` is not a version and a commit"))?;
        releases.push(Release {
            version: version.into(),
            commit: commit.into(),
        });
    }
    ensure!(
        !releases.is_empty(),
        "releases/commits.txt names no release"
    );
    Ok(releases)
}

fn client_of(version: &str) -> PathBuf {
    root().join("releases").join(version).join("client")
}

fn check_release(Release { version, commit }: &Release) -> Result<()> {
    let client = client_of(version);
    compile(&client, root()).with_context(|| format!("the public API of {version} is broken"))?;
    println!("the public API of {version} still holds");

    // A client that was edited to fit a break no longer compiles against the release itself.
    let lookup = git().args(["cat-file", "-e", commit]).output()?;
    if lookup.status.success() {
        compile(&client, &export(commit)?)
            .with_context(|| format!("the client does not describe {commit}"))?;
        println!("its client compiles against {commit} too");
    } else {
        println!("this checkout's history lacks {commit}, so the client itself was not checked");
    }
    Ok(())
}

fn git() -> Command {
    let mut command = Command::new("git");
    command.current_dir(root());
    command
}

/// Where the builds of this check are kept from one run to the next.
fn cache() -> PathBuf {
    root().join("target/api")
}

/// The files of a commit, in a folder of their own.
fn export(revision: &str) -> Result<PathBuf> {
    let commit = output(git().args(["rev-parse", "--verify", &format!("{revision}^{{commit}}")]))?;
    let folder = cache().join(commit.trim());
    let archive = folder.with_extension("tar");
    fs::create_dir_all(&folder)?;
    output(
        git()
            .args(["archive", commit.trim(), "--output"])
            .arg(&archive),
    )?;
    output(
        Command::new("tar")
            .current_dir(&folder)
            .arg("xf")
            .arg(&archive),
    )?;
    Ok(folder)
}

fn libraries_in(workspace: &Path) -> impl Iterator<Item = &'static str> {
    let crates = workspace.join("crates");
    LIBRARIES
        .into_iter()
        .filter(move |name| crates.join(name).is_dir())
}

/// Writes one file for each library of `workspace`.
fn write_client(workspace: &Path, client: &Path) -> Result<()> {
    let mut rustdoc = cargo(workspace);
    // Only this step needs rustdoc's unstable JSON. A client that is kept compiles on any later toolchain.
    rustdoc.env("RUSTC_BOOTSTRAP", "1");
    rustdoc.env("RUSTDOCFLAGS", "-Z unstable-options --output-format json");
    rustdoc
        .args(["doc", "--quiet", "--no-deps", "--lib", "--target-dir"])
        .arg(cache());
    rustdoc.args(libraries_in(workspace).flat_map(|name| ["--package", name]));
    output(&mut rustdoc)?;

    let mut libraries = Vec::new();
    for name in libraries_in(workspace) {
        let json = cache().join("doc").join(name.replace('-', "_") + ".json");
        let library: rustdoc_types::Crate = serde_json::from_slice(&fs::read(json)?)
            .context("this toolchain's rustdoc needs another version of rustdoc-types")?;
        libraries.push(library);
    }

    fs::create_dir_all(client)?;
    let public = paths::PublicPaths::new(&libraries);
    for (name, library) in libraries_in(workspace).zip(&libraries) {
        let source = client::source(library, &public)?;
        write_formatted(&client.join(name).with_extension("rs"), &source)?;
    }
    Ok(())
}

fn write_formatted(file: &Path, source: &str) -> Result<()> {
    let mut rustfmt = Command::new("rustfmt");
    rustfmt
        .args(["--edition", "2024"])
        .stdin(Stdio::piped())
        .stdout(fs::File::create(file)?);
    let mut running = rustfmt.spawn().context("cannot start rustfmt")?;
    running
        .stdin
        .take()
        .context("rustfmt takes no input")?
        .write_all(source.as_bytes())?;
    ensure!(
        running.wait()?.success(),
        "the client {} is not Rust",
        file.display()
    );
    Ok(())
}

/// Type-checks a client against the crates of `workspace`. Each of its files is named after the crate that it uses.
fn compile(client: &Path, workspace: &Path) -> Result<()> {
    let mut manifest = String::from(
        "[workspace]\n[package]\nname = \"client\"\nedition = \"2024\"\n[dependencies]\n",
    );
    let mut modules = String::from("#![allow(warnings)]\n");
    for entry in fs::read_dir(client)? {
        let file = entry?.path();
        let name = file.file_stem().unwrap_or_default().to_string_lossy();
        manifest += &format!(
            "{name} = {{ path = {:?} }}\n",
            workspace.join("crates").join(&*name)
        );
        modules += &format!("#[path = {file:?}]\nmod uses_{};\n", name.replace('-', "_"));
    }

    let project = cache().join("client");
    fs::create_dir_all(project.join("src"))?;
    fs::write(project.join("Cargo.toml"), manifest)?;
    fs::write(project.join("src/lib.rs"), modules)?;
    fs::copy(workspace.join("Cargo.lock"), project.join("Cargo.lock"))?;
    output(
        cargo(&project)
            .args(["check", "--quiet", "--target-dir"])
            .arg(cache()),
    )?;
    Ok(())
}
