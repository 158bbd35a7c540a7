//! Standard error: messages, the progress bar for a terminal, and the log for a batch job.

use std::{
    io::{self, IsTerminal, Write},
    sync::{Mutex, PoisonError},
    time::{Duration, Instant},
};

use gb_fglm::Observer;
use indicatif::{ProgressBar, ProgressStyle};

use crate::process;

const BAR_STEPS: u64 = 1000;
/// Short runs show no bar.
const BAR_DELAY: Duration = Duration::from_millis(300);
/// The log reports on a running phase after this much silence, or after a twentieth of the run's age if that is longer.
const LOG_SILENCE: Duration = Duration::from_secs(10);

pub struct Monitor {
    start: Instant,
    bar: ProgressBar,
    /// Only with `-v`.
    phases: Option<Mutex<Phases>>,
}

impl Monitor {
    pub fn new(verbose: bool) -> Self {
        let template = "{msg:20} {bar:32} {percent:>3}%, about {eta} left in this phase";
        let bar = match ProgressStyle::with_template(template) {
            Ok(style) if io::stderr().is_terminal() => {
                ProgressBar::new(BAR_STEPS).with_style(style)
            }
            _ => ProgressBar::hidden(),
        };
        Self {
            start: Instant::now(),
            bar,
            phases: verbose.then(Mutex::default),
        }
    }

    /// Writes a line. It goes out in one piece, since other processes may share the log.
    pub fn say(&self, message: &str) {
        let line = format!("fglm: {message}\n");
        self.bar
            .suspend(|| _ = io::stderr().write_all(line.as_bytes()));
    }

    /// Takes the bar away.
    pub fn clear(&self) {
        self.bar.finish_and_clear();
        process::set_bar_shown(false);
    }

    /// Logs the time of each phase.
    pub fn summarize(&self) {
        if let Some(phases) = &self.phases {
            let mut phases = phases.lock().unwrap_or_else(PoisonError::into_inner);
            let peak = process::peak_memory_held().div_ceil(1_000_000);
            self.log(&format!(
                "done, with at most {peak} MB; {}",
                phases.summary(self.start.elapsed())
            ));
        }
    }

    fn log(&self, message: &str) {
        let seconds = self.start.elapsed().as_secs_f64();
        let megabytes = process::memory_held().div_ceil(1_000_000);
        self.say(&format!("[{seconds:9.3} s {megabytes:6} MB] {message}"));
    }

    fn draw(&self, phase: &str, fraction: f64) {
        if self.bar.is_hidden() || self.start.elapsed() < BAR_DELAY {
            return;
        }
        process::set_bar_shown(true);
        let position = (fraction * BAR_STEPS as f64) as u64;
        let shown = self.bar.message();
        if name_of(&shown) != name_of(phase) || position < self.bar.position() {
            self.bar.reset();
        }
        if shown != phase {
            self.bar.set_message(phase.to_owned());
        }
        self.bar.set_position(position);
    }
}

impl Observer for Monitor {
    fn progress(&self, phase: &str, fraction: f64) {
        if let Some(phases) = &self.phases {
            let mut phases = phases.lock().unwrap_or_else(PoisonError::into_inner);
            if let Some(line) = phases.report(phase, fraction, self.start.elapsed()) {
                self.log(&line);
            }
        }
        self.draw(phase, fraction);
    }

    fn note(&self, message: &str) {
        if self.phases.is_some() {
            self.log(message);
        }
    }

    fn warning(&self, message: &str) {
        self.say(&format!("warning: {message}"));
    }
}

/// What follows a colon is the phase's state, as in "primes: 7 done".
fn name_of(phase: &str) -> &str {
    phase.split_once(':').map_or(phase, |(name, _)| name)
}

/// The time of each phase so far. Phases may take turns many times, so only the first turn is logged.
#[derive(Default)]
struct Phases {
    totals: Vec<(String, Duration)>,
    current: Option<usize>,
    last_report: Duration,
    last_line: Duration,
}

impl Phases {
    /// Takes a report at the run's age `now`, and returns the line to log for it.
    fn report(&mut self, phase: &str, fraction: f64, now: Duration) -> Option<String> {
        self.advance(now);
        let name = name_of(phase);
        let known = self.totals.iter().position(|(known, _)| known == name);
        self.current = known.or(Some(self.totals.len()));

        let line = if known.is_none() {
            self.totals.push((name.to_owned(), Duration::ZERO));
            phase.to_owned()
        } else if now.saturating_sub(self.last_line) >= LOG_SILENCE.max(now / 20) {
            format!("{phase} ({:.0}%)", 100.0 * fraction)
        } else {
            return None;
        };
        self.last_line = now;
        Some(line)
    }

    fn advance(&mut self, now: Duration) {
        if let Some(current) = self.current {
            self.totals[current].1 += now.saturating_sub(self.last_report);
        }
        self.last_report = now;
    }

    fn summary(&mut self, now: Duration) -> String {
        self.advance(now);
        let times = self
            .totals
            .iter()
            .map(|(phase, time)| format!("{phase} {:.3} s", time.as_secs_f64()));
        times.collect::<Vec<_>>().join(", ")
    }
}

#[test]
fn phases_that_take_turns_are_logged_once_and_then_seldom() {
    let mut phases = Phases::default();
    let lines: Vec<String> = (0..15)
        .filter_map(|second| {
            let phase = if second % 3 == 0 { "select" } else { "reduce" };
            phases.report(phase, 0.5, Duration::from_secs(second))
        })
        .collect();
    assert_eq!(lines, ["select", "reduce", "reduce (50%)"]);
    assert_eq!(
        phases.summary(Duration::from_secs(15)),
        "select 5.000 s, reduce 10.000 s"
    );
}
