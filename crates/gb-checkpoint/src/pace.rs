//! When to save: so that a kill loses a tenth of the run at most, and saving takes under a twentieth of it.

use std::{
    sync::Mutex,
    time::{Duration, Instant},
};

use crate::store::lock;

/// State is saved once it is older than the run's age divided by this. That leaves some of the tenth for the step in
/// progress.
const SAVES_PER_AGE: u32 = 16;
/// Less work than this is not worth a file.
const SHORTEST_INTERVAL: Duration = Duration::from_millis(10);
/// Half of the ten minutes that a kill may lose; the other half is for the step in progress.
const LONGEST_INTERVAL: Duration = Duration::from_secs(300);
/// A save is put off if, with it, saving would have taken more than the run's age divided by this.
const AGE_PER_COST: u32 = 25;
/// The result of a step is kept if the step took at least this share of an interval.
const RESULTS_PER_INTERVAL: u32 = 4;

pub(crate) struct Pace {
    /// `None` to save at every chance.
    start: Option<Instant>,
    spent: Mutex<Duration>,
}

impl Pace {
    pub(crate) fn timed() -> Self {
        Self {
            start: Some(Instant::now()),
            spent: Mutex::default(),
        }
    }

    pub(crate) fn always() -> Self {
        Self {
            start: None,
            spent: Mutex::default(),
        }
    }

    /// Whether work that began at `since` should be saved now, at this cost.
    pub(crate) fn is_due(&self, since: Instant, cost: Duration) -> bool {
        self.allows(since, 1, cost)
    }

    /// Whether the result of a step that began at `since` should be kept.
    pub(crate) fn keeps_result(&self, since: Instant, cost: Duration) -> bool {
        self.allows(since, RESULTS_PER_INTERVAL, cost)
    }

    fn allows(&self, since: Instant, weight: u32, cost: Duration) -> bool {
        let Some(start) = self.start else {
            return true;
        };
        let now = Instant::now();
        is_worth_saving(
            (now - since) * weight,
            now - start,
            *lock(&self.spent) + cost,
        )
    }

    /// Runs `work`, and counts its time as a cost of saving.
    pub(crate) fn charge<T>(&self, work: impl FnOnce() -> T) -> T {
        let start = Instant::now();
        let result = work();
        *lock(&self.spent) += start.elapsed();
        result
    }
}

/// About the time to pack, checksum and write this many bytes.
pub(crate) fn time_to_write(bytes: usize) -> Duration {
    // Writing to the system's cache runs at about a byte a nanosecond.
    Duration::from_nanos(bytes as u64)
}

fn is_worth_saving(unsaved: Duration, age: Duration, spent: Duration) -> bool {
    let interval = (age / SAVES_PER_AGE).max(SHORTEST_INTERVAL);
    let affordable = spent * AGE_PER_COST <= age;
    unsaved >= LONGEST_INTERVAL || (unsaved >= interval && affordable)
}

#[test]
fn a_simulated_run_loses_little_and_pays_little() {
    let step = Duration::from_secs(1);
    let cost = Duration::from_millis(200);
    for length in [100, 3_000, 200_000].map(Duration::from_secs) {
        let mut unsaved = Duration::ZERO;
        let mut age = Duration::ZERO;
        let mut spent = Duration::ZERO;
        while age < length {
            age += step;
            unsaved += step;
            assert!(unsaved <= (length / 10).min(Duration::from_secs(600)));
            if is_worth_saving(unsaved, age, spent + cost) {
                unsaved = Duration::ZERO;
                spent += cost;
            }
        }
        assert!(spent <= length / 20, "{spent:?} of {length:?}");
    }
}
