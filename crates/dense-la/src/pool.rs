//! Threads for many short parallel steps.
//!
//! Waking a sleeping thread takes longer than most steps of an elimination, so both sides of a step wait for a moment
//! without sleeping: the caller for the last part to end, and the other threads for the next step.

use std::{
    cell::Cell,
    process,
    sync::atomic::{AtomicUsize, Ordering},
    thread::{self, JoinHandle},
    time::{Duration, Instant},
};

use rayon_core::{ThreadBuilder, ThreadPool, ThreadPoolBuilder, Yield};

const PATIENCE: Duration = Duration::from_micros(500);
const STACK_BYTES: usize = 8 << 20;

thread_local! {
    /// Whether this thread has something to return to, and so must not linger.
    static OCCUPIED: Cell<bool> = const { Cell::new(false) };
}

pub(crate) struct Pool {
    threads: ThreadPool,
    /// Dropped after `threads`, which only tells them to end.
    joiner: Joiner,
}

impl Drop for Pool {
    fn drop(&mut self) {
        // A thread cannot wait for its own end.
        if self.threads.current_thread_index().is_some() {
            self.joiner.handles.clear();
        }
    }
}

/// Waits for threads to end, so that none outlives its context: the host may be about to unload this library.
struct Joiner {
    handles: Vec<JoinHandle<()>>,
    /// A child made by `fork` has the handles, but not the threads.
    process: u32,
}

impl Drop for Joiner {
    fn drop(&mut self) {
        if self.process == process::id() {
            // A panic in a job has already reached its caller.
            self.handles
                .drain(..)
                .for_each(|handle| drop(handle.join()));
        }
    }
}

impl Pool {
    /// `None` if the system refuses the threads.
    pub(crate) fn new(threads: usize) -> Option<Self> {
        let mut joiner = Joiner {
            handles: Vec::new(),
            process: process::id(),
        };
        let spawn = |worker: ThreadBuilder| {
            let builder = thread::Builder::new().stack_size(STACK_BYTES);
            joiner.handles.push(builder.spawn(|| worker.run())?);
            Ok(())
        };
        let builder = ThreadPoolBuilder::new().num_threads(threads);
        let threads = builder.spawn_handler(spawn).build().ok()?;
        Some(Self { threads, joiner })
    }

    /// Runs `work` on one of the threads.
    pub(crate) fn install(&self, work: &mut (dyn FnMut() + Send)) {
        self.threads.install(|| {
            let before = OCCUPIED.replace(true);
            work();
            OCCUPIED.set(before);
        });
    }

    /// Hands out the indices below `count` in increasing order.
    pub(crate) fn for_each_index(&self, count: usize, work: &(dyn Fn(usize) + Sync)) {
        let next = AtomicUsize::new(0);
        let done = AtomicUsize::new(0);
        let drain = || {
            for index in std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed))
                .take_while(|&i| i < count)
            {
                work(index);
                done.fetch_add(1, Ordering::Relaxed);
            }
        };
        self.install(&mut || {
            rayon_core::in_place_scope(|scope| {
                for _ in 1..count.min(self.threads.current_num_threads()) {
                    scope.spawn(|_| {
                        drain();
                        if !OCCUPIED.get() {
                            rayon_core::spawn(linger);
                        }
                    });
                }
                drain();
                stay_awake(|| done.load(Ordering::Relaxed) < count);
            });
        });
    }
}

fn linger() {
    if !OCCUPIED.replace(true) {
        stay_awake(|| true);
        OCCUPIED.set(false);
    }
}

/// Takes the pool's jobs while `waiting` holds, until there has been none for a while.
fn stay_awake(waiting: impl Fn() -> bool) {
    let mut since = Instant::now();
    while waiting() && since.elapsed() < PATIENCE {
        match rayon_core::yield_now() {
            Some(Yield::Executed) => since = Instant::now(),
            _ => thread::yield_now(),
        }
    }
}

#[test]
fn nested_steps_do_each_index_once_and_pass_on_a_panic() {
    let ctx = crate::Context::new().with_threads(3);
    for count in [0, 1, 2, 7, 300] {
        let sums = ctx.map(0..count, |i| {
            ctx.map(0..i % 5, |j| i + j).into_iter().sum::<usize>()
        });
        assert_eq!(
            sums,
            (0..count)
                .map(|i| (0..i % 5).map(|j| i + j).sum())
                .collect::<Vec<usize>>()
        );
    }
    let failing = std::panic::AssertUnwindSafe(|| ctx.map(0..9, |i| assert_ne!(i, 4)));
    assert!(std::panic::catch_unwind(failing).is_err());
    assert_eq!(ctx.map(0..3, |i| i), [0, 1, 2]);
}

#[test]
fn no_thread_outlives_its_pool() {
    thread_local! {
        static HELD: Cell<Option<std::sync::Arc<()>>> = const { Cell::new(None) };
    }
    let token = std::sync::Arc::new(());
    let pool = Pool::new(3).unwrap();
    pool.threads.broadcast(|_| HELD.set(Some(token.clone())));
    assert_eq!(std::sync::Arc::strong_count(&token), 4);
    drop(pool);
    assert_eq!(std::sync::Arc::strong_count(&token), 1);
}
