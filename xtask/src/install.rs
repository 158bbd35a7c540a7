//! Installation as a user would do it, in a scratch folder outside the checkout.

use std::{fs, path::Path, process::Command};

use anyhow::{Context, Result, ensure};

use crate::shell::{LIBRARIES, cargo, output, packages, root};

pub fn check() -> Result<()> {
    let scratch = tempfile::tempdir()?;
    let scratch = scratch.path();
    let url = format!("file://{}", root().display());
    // Unoptimised builds that share their dependencies: this is about resolving and linking, not speed.
    let build = |folder: &Path| {
        let mut command = cargo(folder);
        command
            .env("CARGO_TARGET_DIR", scratch.join("target"))
            .env("CARGO_PROFILE_DEV_OPT_LEVEL", "0")
            .env("CARGO_PROFILE_DEV_DEBUG", "0")
            .arg("--quiet");
        command
    };

    output(
        build(scratch)
            .args(["install", "--debug", "--git", &url, "gb-cli", "--root"])
            .arg(scratch),
    )?;
    converts_the_sample(&mut Command::new(scratch.join("bin/fglm")))?;
    println!("ok: cargo install --git");

    for (name, example) in [("dense-la", "outside_field"), ("gb-fglm", "solve")] {
        let project = scratch.join(format!("uses-{name}"));
        fs::create_dir_all(project.join("src"))?;
        let package =
            format!("[package]\nname = \"uses-{name}\"\nversion = \"0.0.0\"\nedition = \"2024\"\n");
        fs::write(
            project.join("Cargo.toml"),
            format!("{package}[dependencies]\n{name} = {{ git = \"{url}\" }}\n"),
        )?;
        fs::copy(
            root().join(format!("crates/{name}/examples/{example}.rs")),
            project.join("src/main.rs"),
        )?;
        output(build(&project).arg("run"))?;
        none_from_a_registry(&project)?;
        println!("ok: a project that depends on {name} alone");
    }

    let names: Vec<&str> = LIBRARIES.into_iter().chain(["gb-cli"]).collect();
    output(
        build(root())
            .args(["package", "--no-verify", "--allow-dirty"])
            .args(names.iter().flat_map(|name| ["--package", name])),
    )?;
    let mut patches = String::from("[patch.crates-io]\n");
    for package in packages(root(), &["--no-deps"])?
        .iter()
        .filter(|package| names.iter().any(|&name| package["name"] == name))
    {
        let [name, version] =
            ["name", "version"].map(|key| package[key].as_str().unwrap_or_default());
        ensure!(
            ["description", "license", "readme", "rust_version"]
                .iter()
                .all(|&key| package[key].is_string()),
            "{name} lacks metadata"
        );
        output(
            Command::new("tar")
                .current_dir(scratch)
                .arg("xzf")
                .arg(format!("target/package/{name}-{version}.crate")),
        )?;
        fs::rename(
            scratch.join(format!("{name}-{version}")),
            scratch.join(name),
        )?;
        for file in ["LICENSE-MIT", "LICENSE-APACHE", "README.md"] {
            ensure!(
                fs::metadata(scratch.join(name).join(file)).is_ok_and(|file| file.len() > 500),
                "the package {name} lacks {file}"
            );
        }
        patches += &if name == "gb-cli" {
            String::new()
        } else {
            format!("{name} = {{ path = \"../{name}\" }}\n")
        };
    }
    // Left to a registry, a package must fail to resolve, not take an unrelated crate of the same name.
    let stray = cargo(&scratch.join("dense-la"))
        .arg("generate-lockfile")
        .output()?;
    ensure!(
        !stray.status.success(),
        "the packaged dense-la resolves `ff` from a registry"
    );
    let cli = scratch.join("gb-cli");
    fs::write(
        cli.join("Cargo.toml"),
        fs::read_to_string(cli.join("Cargo.toml"))? + &patches,
    )?;
    converts_the_sample(build(&cli).args(["run", "--"]))?;
    none_from_a_registry(&cli)?;
    println!("ok: fglm built from the packages");
    Ok(())
}

fn converts_the_sample(fglm: &mut Command) -> Result<()> {
    let found = output(
        fglm.arg("convert")
            .arg(root().join("samples/katsura-4.gb"))
            .args(["--to", "lex"]),
    )?;
    ensure!(
        found == fs::read_to_string(root().join("samples/katsura-4-lex.gb"))?,
        "the sample converts to\n{found}"
    );
    Ok(())
}

fn none_from_a_registry(project: &Path) -> Result<()> {
    for package in packages(project, &[])?
        .iter()
        .filter(|package| LIBRARIES.iter().any(|&name| package["name"] == name))
    {
        let source = package
            .get("source")
            .context("cargo metadata gives no source")?
            .as_str()
            .unwrap_or("git+");
        ensure!(
            source.starts_with("git+"),
            "{} comes from a registry",
            package["name"]
        );
    }
    Ok(())
}
