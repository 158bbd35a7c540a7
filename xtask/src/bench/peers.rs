//! msolve and Singular on the same input. Each gives `None` if it is not on the PATH or does not take the conversion, and
//! an error if its answer differs from ours.

use std::{fs, process::Command};

use anyhow::{Context, Result, ensure};
use gb_fglm::{Basis, Order, ff::Fp32, text::Format};

use crate::shell::output;

fn installed(program: &str) -> bool {
    std::env::var_os("PATH").is_some_and(|path| {
        std::env::split_paths(&path).any(|folder| folder.join(program).is_file())
    })
}

fn text(basis: &Basis<Fp32>, format: Format) -> Result<String> {
    let mut bytes = Vec::new();
    basis.write(&mut bytes, format)?;
    Ok(String::from_utf8(bytes)?)
}

/// The time of msolve's FGLM step alone, which it reports to a hundredth of a second.
pub fn msolve(basis: &Basis<Fp32>, lex: &Basis<Fp32>, threads: usize) -> Result<Option<f64>> {
    let variables = basis.order().variable_count();
    if !installed("msolve")
        || basis.elements().rank() > 1
        || (basis.order(), lex.order()) != (&Order::grevlex(variables), &Order::lex(variables))
    {
        return Ok(None);
    }
    let folder = tempfile::tempdir()?;
    fs::write(folder.path().join("in.ms"), text(basis, Format::Ms)?)?;
    let flags = [
        "-v",
        "2",
        "-l",
        "44",
        "-c",
        "0",
        "-d",
        "4",
        "-f",
        "in.ms",
        "-o",
        "out",
        "-t",
        &threads.to_string(),
    ];
    let done = Command::new("msolve")
        .current_dir(&folder)
        .args(flags)
        .output()?;
    let log = String::from_utf8_lossy(&[done.stdout, done.stderr].concat()).into_owned();
    let seconds = log.split_once("fglm steps").and_then(|(_, rest)| {
        rest.split_once("overall(elapsed)")?
            .1
            .split_whitespace()
            .next()?
            .parse()
            .ok()
    });
    let mut eliminant: Vec<String> = lex
        .elements()
        .terms(0)
        .map(|(_, c)| c.to_string())
        .collect();
    eliminant.reverse();
    let answer: String = fs::read_to_string(folder.path().join("out"))?
        .split_whitespace()
        .collect();
    ensure!(
        answer.contains(&format!("[{}]", eliminant.join(","))),
        "msolve finds another eliminant"
    );
    seconds.context("msolve reports no time").map(Some)
}

/// The time of Singular's `fglm`.
pub fn singular(basis: &Basis<Fp32>, converted: &Basis<Fp32>) -> Result<Option<f64>> {
    if !installed("Singular") || basis.elements().rank() > 1 {
        return Ok(None);
    }
    let compare = "system(\"--ticks-per-sec\",1000); int t = rtimer; ideal L = simplify(fglm(Source,G),1); print(rtimer - t);\n\
                   print(size(L) == size(G) and size(reduce(L,G)) == 0); quit;\n";
    let script = tempfile::NamedTempFile::new()?;
    fs::write(
        &script,
        text(basis, Format::Singular)?.replace("ring R", "ring Source")
            + &text(converted, Format::Singular)?
            + compare,
    )?;
    let printed = output(
        Command::new("Singular")
            .args(["-q", "--no-rc"])
            .arg(script.path()),
    )?;
    let [milliseconds, "1"] = printed.split_whitespace().collect::<Vec<_>>()[..] else {
        anyhow::bail!("Singular disagrees: {printed}")
    };
    Ok(Some(milliseconds.parse::<f64>()? / 1000.0))
}
