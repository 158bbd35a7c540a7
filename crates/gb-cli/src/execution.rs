//! Carrying out a command: open the outputs, read, compute, and write.

use std::time::{Duration, Instant};

use gb_fglm::Report;

use crate::{cli::Cli, failure::Failure, monitor::Monitor, output::Output, session::Session};

pub fn execute(cli: &Cli, session: &Session, monitor: &Monitor) -> Result<(), Failure> {
    let task = cli.task();
    let mut result = Output::open(cli.common.output.as_deref().unwrap_or("-".as_ref()))?;
    let mut stats = cli.common.stats.as_deref().map(Output::open).transpose()?;
    let mut picture = task.picture().map(Output::open).transpose()?;

    let start = Instant::now();
    let computation = task.prepare(session)?;
    let read = start.elapsed();

    // A batch system or the kernel may kill a long computation outright, so it holds no temporary file.
    stats
        .iter_mut()
        .chain(&mut picture)
        .chain([&mut result])
        .for_each(Output::release);
    let start = Instant::now();
    let outcome = computation()?;
    let compute = start.elapsed();

    let start = Instant::now();
    session.ctx.checkpoint("writing", 0.0)?;
    monitor.clear();
    result.fill(outcome.write)?;
    if let Some((file, svg)) = picture.as_mut().zip(outcome.picture) {
        file.fill(|out| out.write_all(svg.as_bytes()))?;
    }
    let times = Times {
        read,
        basis: outcome.basis_time,
        compute,
        write: start.elapsed(),
    };
    if let Some(file) = &mut stats {
        file.fill(|out| writeln!(out, "{:#}", figures(outcome.report, &times)))?;
    }
    stats
        .into_iter()
        .chain(picture)
        .chain([result])
        .try_for_each(Output::commit)?;

    outcome
        .notes
        .iter()
        .for_each(|note| monitor.say(&format!("note: {note}")));
    if let Some(report) = outcome.report {
        session.ctx.note(|| {
            format!(
                "dimension: {}, route: {}",
                report.dimension(),
                report.route()
            )
        });
    }
    monitor.summarize();
    Ok(())
}

struct Times {
    read: Duration,
    basis: Duration,
    /// With the first basis and the check of the input.
    compute: Duration,
    write: Duration,
}

/// What `--stats` writes.
fn figures(report: Option<Report>, times: &Times) -> serde_json::Value {
    let verify = report.map_or(Duration::ZERO, |report| report.verify_time());
    serde_json::json!({
        "dimension": report.map(|report| report.dimension()),
        "route": report.map(|report| report.route().to_string()),
        "read_seconds": times.read.as_secs_f64(),
        "basis_seconds": times.basis.as_secs_f64(),
        "compute_seconds": times.compute.saturating_sub(verify + times.basis).as_secs_f64(),
        "verify_seconds": verify.as_secs_f64(),
        "write_seconds": times.write.as_secs_f64(),
    })
}
