//! Time and peak memory against the dimension, for awkward ideals and for the whole job from equations.
//!
//! A process keeps only one peak, so each measurement runs in a process of its own.

use std::{fs, process::Command, time::Instant};

use anyhow::{Context as _, Result, ensure};
use clap::{Args, ValueEnum};
use gb_fglm::{Context, Options, Order, Report, System, ff::Fp64};
use serde::{Deserialize, Serialize};

/// The 55-bit prime of the published FreeLunch experiments.
const GRIFFIN: u64 = 28407454060060787;

#[derive(Args)]
pub struct Arguments {
    /// The largest dimension D
    #[arg(long, default_value_t = DEFAULT_LIMIT)]
    pub up_to: usize,
    /// Measure only this job at --size, in this process, and print it as JSON
    #[arg(long, requires = "size")]
    pub job: Option<Job>,
    /// The number of variables of a lunch job, and the degree of any other
    #[arg(long, requires = "job")]
    pub size: Option<u32>,
}

/// Large enough for four variables of `lunch`.
pub const DEFAULT_LIMIT: usize = 200_000;

#[derive(Clone, Copy, ValueEnum)]
pub enum Job {
    LunchSolve,
    LunchLex,
    LunchEquations,
    FibresLex,
    DenseEquations,
}

#[derive(Serialize)]
pub struct Curve {
    pub name: &'static str,
    pub points: Vec<Point>,
}

#[derive(Serialize, Deserialize)]
pub struct Point {
    pub dimension: usize,
    route: String,
    pub seconds: f64,
    /// With the input. Only Linux tells it.
    pub megabytes: Option<f64>,
}

impl Job {
    fn name(self) -> &'static str {
        match self {
            Self::LunchSolve => "lunch, solve",
            Self::LunchLex => "lunch, to lex",
            Self::LunchEquations => "lunch, solve from equations",
            Self::FibresLex => "fibres, to lex",
            Self::DenseEquations => "dense, lex from equations",
        }
    }

    /// Each size, with its dimension.
    fn sizes(self) -> Vec<(u32, usize)> {
        let cube = |degree: u32| (degree, degree.pow(3) as usize);
        match self {
            Self::LunchSolve | Self::LunchLex | Self::LunchEquations => {
                (2..=5).map(|n| (n, 21usize.pow(n))).collect()
            }
            Self::FibresLex => [8, 10, 13, 16, 20].map(cube).into(),
            Self::DenseEquations => [8, 10, 13, 16].map(cube).into(),
        }
    }

    /// Builds the instance, and then times the job with the check of its input.
    pub fn measure(self, size: u32, ctx: &Context) -> Result<Point> {
        let options = &Options::new().with_context(ctx.clone());
        let lunch = || Fp64::new(GRIFFIN).map(|field| benches::lunch(&field, size as usize));
        match self {
            Self::LunchSolve => {
                let basis = lunch()?;
                timed(|| Ok(basis.solve(options)?.report()))
            }
            Self::LunchLex => {
                let basis = lunch()?;
                let lex = Order::lex(size as usize);
                timed(|| Ok(basis.change_order(&lex, options)?.report()))
            }
            Self::LunchEquations => {
                let system = System::new(lunch()?.elements().clone());
                timed(|| Ok(system.solve(options)?.report()))
            }
            Self::FibresLex => {
                let basis = benches::fibres(&benches::field(), 3, size);
                timed(|| Ok(basis.change_order(&Order::lex(3), options)?.report()))
            }
            Self::DenseEquations => {
                let system = System::new(benches::polynomials(&benches::field(), 3, size + 1, 3));
                timed(|| Ok(system.groebner_basis(&Order::lex(3), options)?.report()))
            }
        }
    }

    fn measure_apart(self, size: u32, ctx: &Context) -> Result<Point> {
        let job = self.to_possible_value().context("every job has a name")?;
        let output = Command::new(std::env::current_exe()?)
            .args(["bench", "scaling", "--job", job.get_name()])
            .args(["--size", &size.to_string()])
            .args(["--threads", &ctx.threads().to_string()])
            .args(["--kernel", &ctx.instructions().to_string()])
            .output()?;
        let errors = String::from_utf8_lossy(&output.stderr);
        ensure!(output.status.success(), "{} failed: {errors}", self.name());
        Ok(serde_json::from_slice(&output.stdout)?)
    }
}

fn timed(work: impl FnOnce() -> Result<Option<Report>>) -> Result<Point> {
    let start = Instant::now();
    let report = work()?.context("a computed result has a report")?;
    Ok(Point {
        seconds: start.elapsed().as_secs_f64(),
        dimension: report.dimension(),
        route: report.route().to_string(),
        megabytes: peak_megabytes(),
    })
}

fn peak_megabytes() -> Option<f64> {
    let status = fs::read_to_string("/proc/self/status").ok()?;
    let peak = status
        .lines()
        .find_map(|line| line.strip_prefix("VmHWM:"))?;
    let kibibytes: f64 = peak.split_whitespace().next()?.parse().ok()?;
    Some(kibibytes * 1024.0 / 1e6)
}

pub fn run(limit: usize, ctx: &Context) -> Result<Vec<Curve>> {
    let mut curves = Vec::new();
    for &job in Job::value_variants() {
        println!("\n{}", job.name());
        println!("{:>8}  {:9}{:>10}{:>8}", "D", "route", "seconds", "MB");
        let mut points = Vec::new();
        for (size, dimension) in job.sizes().into_iter().filter(|&(_, d)| d <= limit) {
            let point = job.measure_apart(size, ctx)?;
            ensure!(point.dimension == dimension, "the instance is degenerate");
            let memory = point.megabytes.map_or("-".into(), |mb| format!("{mb:.0}"));
            let Point { route, seconds, .. } = &point;
            println!("{dimension:>8}  {route:9}{seconds:>10.4}{memory:>8}");
            points.push(point);
        }
        let name = job.name();
        curves.push(Curve { name, points });
    }
    Ok(curves)
}
