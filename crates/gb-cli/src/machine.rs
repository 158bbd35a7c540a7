//! The context of a run: threads, memory, and the progress bar.

use std::{
    io::IsTerminal,
    sync::Arc,
    time::{Duration, Instant},
};

use gb_fglm::{Context, Observer};
use indicatif::{ProgressBar, ProgressStyle};
use sysinfo::System;

use crate::{Failure, arguments::Common};

const STEPS: u64 = 1000;
/// Short runs show no bar.
const DELAY: Duration = Duration::from_millis(300);

struct Progress {
    bar: ProgressBar,
    start: Instant,
}

impl Observer for Progress {
    fn progress(&self, phase: &str, fraction: f64) {
        if self.start.elapsed() < DELAY {
            return;
        }
        let position = (fraction * STEPS as f64) as u64;
        if self.bar.message() != phase || position < self.bar.position() {
            self.bar.reset();
            self.bar.set_message(phase.to_owned());
        }
        self.bar.set_position(position);
    }
}

/// A bar on standard error if that is a terminal, and otherwise a hidden one.
pub fn progress_bar() -> ProgressBar {
    match ProgressStyle::with_template(
        "{msg:20} {bar:32} {percent:>3}%, about {eta} left in this phase",
    ) {
        Ok(style) if std::io::stderr().is_terminal() => ProgressBar::new(STEPS).with_style(style),
        _ => ProgressBar::hidden(),
    }
}

/// Makes glibc keep freed matrices for reuse, since fresh pages are slow. It returns large blocks to the system until it
/// has seen one of their size freed, up to 32 MiB. The block is never touched, so elsewhere this costs nothing.
pub fn keep_freed_memory() {
    let mut block = Vec::<u8>::new();
    _ = block.try_reserve_exact(31 << 20);
    std::hint::black_box(block);
}

pub fn context(common: &Common, bar: &ProgressBar) -> Result<Context, Failure> {
    let mut ctx =
        Context::new().with_memory_limit(common.max_memory.unwrap_or_else(available_memory));
    if let Some(threads) = common.threads {
        ctx = ctx.with_threads(threads.into());
    }
    if !bar.is_hidden() {
        ctx = ctx.with_observer(Arc::new(Progress {
            bar: bar.clone(),
            start: Instant::now(),
        }));
    }
    common
        .kernel
        .into_iter()
        .try_fold(ctx, Context::with_instructions)
        .map_err(|error| Failure::Refused(error.to_string()))
}

/// The least of the free memory, the container's limit and the limit on the address space.
fn available_memory() -> u64 {
    let mut system = System::new();
    system.refresh_memory();
    let limits = std::fs::read_to_string("/proc/self/limits").unwrap_or_default();
    let address_space = limits.lines().find_map(|line| {
        line.strip_prefix("Max address space")?
            .split_whitespace()
            .next()?
            .parse()
            .ok()
    });
    let known = [
        Some(system.available_memory()),
        system.cgroup_limits().map(|limits| limits.total_memory),
        address_space,
    ];
    known
        .into_iter()
        .flatten()
        .filter(|&bytes| bytes > 0)
        .min()
        .unwrap_or(u64::MAX)
}
