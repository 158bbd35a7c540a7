//! `cargo xtask bench`.

mod applications;
mod dense;
mod peers;
mod plot;
mod routes;
mod scaling;

use std::{
    fs,
    path::PathBuf,
    time::{Duration, Instant},
};

use anyhow::Result;
use clap::{Args, Subcommand};
use gb_fglm::{Context, dense_la::InstructionSet};

#[derive(Args)]
pub struct Arguments {
    #[command(subcommand)]
    part: Option<Part>,
    /// The number of threads
    #[arg(long, global = true, default_value_t = 1)]
    threads: usize,
    /// Force portable, avx2, avx512 or avx512-ifma
    #[arg(long, global = true)]
    kernel: Option<InstructionSet>,
    /// The largest dimension D for the routes
    #[arg(long, global = true, default_value_t = 4096)]
    max_dimension: usize,
    /// The folder for bench.json, bench.svg and scaling.svg [default: target/bench]
    #[arg(long, global = true)]
    out: Option<PathBuf>,
}

#[derive(Subcommand)]
enum Part {
    /// The routes beside classical FGLM, and beside msolve and Singular if they are on the PATH
    Routes,
    /// Points, Hermite–Padé, commuting matrices and solving, beside a 2048×2048 product
    Applications,
    /// Time and peak memory against D: long chains, many invariant factors, and the whole job from equations
    Scaling(scaling::Arguments),
    /// One dense-la call; without --op, a table of primes and shapes
    Dense(dense::Arguments),
}

pub fn run(arguments: &Arguments) -> Result<()> {
    let ctx = arguments.kernel.into_iter().try_fold(
        Context::new().with_threads(arguments.threads),
        Context::with_instructions,
    )?;
    eprintln!(
        "{} kernels, {} thread(s)",
        ctx.instructions(),
        ctx.threads()
    );
    if let Some(Part::Dense(dense)) = &arguments.part {
        return dense::run(dense, &ctx);
    }
    if let Some(Part::Scaling(scaling)) = &arguments.part
        && let (Some(job), Some(size)) = (scaling.job, scaling.size)
    {
        println!("{}", serde_json::to_string(&job.measure(size, &ctx)?)?);
        return Ok(());
    }
    let folder = arguments
        .out
        .clone()
        .unwrap_or_else(|| crate::shell::root().join("target/bench"));
    fs::create_dir_all(&folder)?;
    let mut json =
        serde_json::json!({ "kernel": ctx.instructions().to_string(), "threads": ctx.threads() });
    if matches!(arguments.part, None | Some(Part::Routes)) {
        let families = routes::run(arguments.max_dimension, &ctx)?;
        plot::draw(&families, &folder.join("bench.svg"))?;
        json["routes"] = serde_json::to_value(families)?;
    }
    if matches!(arguments.part, None | Some(Part::Applications)) {
        json["applications"] = serde_json::to_value(applications::run(&ctx)?)?;
    }
    let limit = match &arguments.part {
        None => Some(scaling::DEFAULT_LIMIT),
        Some(Part::Scaling(scaling)) => Some(scaling.up_to),
        Some(_) => None,
    };
    if let Some(limit) = limit {
        let curves = scaling::run(limit, &ctx)?;
        plot::draw_scaling(&curves, &folder.join("scaling.svg"))?;
        json["scaling"] = serde_json::to_value(curves)?;
    }
    fs::write(folder.join("bench.json"), format!("{json:#}\n"))?;
    eprintln!("results are in {}", folder.display());
    Ok(())
}

/// The least seconds of at least `runs` runs, and of more while they take little; and the last result.
fn best<T>(runs: usize, mut work: impl FnMut() -> T) -> (f64, T) {
    let begun = Instant::now();
    let mut least = f64::INFINITY;
    for run in 1.. {
        let start = Instant::now();
        let result = std::hint::black_box(work());
        least = least.min(start.elapsed().as_secs_f64());
        if run >= runs && begun.elapsed() > Duration::from_millis(200) {
            return (least, result);
        }
    }
    unreachable!("time passes")
}
