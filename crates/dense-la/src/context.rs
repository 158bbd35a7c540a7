use std::{
    fmt,
    sync::{Arc, Mutex, OnceLock, PoisonError},
};

use gb_checkpoint::Scope;

use crate::{
    Error, InstructionSet,
    kernel::Cpu,
    pool::Pool,
    tasks::{self, Runner, Task},
};

/// Watches a long computation, and may stop it.
pub trait Observer: Send + Sync {
    /// `fraction`, from 0 to 1, of the work of `phase` is done.
    fn progress(&self, _phase: &str, _fraction: f64) {}

    /// Polled between steps. Once it is true, the computation returns [`Error::Cancelled`].
    fn is_cancelled(&self) -> bool {
        false
    }

    /// A line for a log, such as the size of a matrix. The wording may change between releases.
    fn note(&self, _message: &str) {}

    /// Something went wrong that does not stop the computation, such as a checkpoint that could not be saved.
    fn warning(&self, _message: &str) {}
}

/// No address space holds more bytes.
const ADDRESS_SPACE: u64 = 1 << 47;

/// What a computation may use, and who watches it: threads, instructions, memory and an [`Observer`].
///
/// Results never depend on it. Clones share one pool of threads, which starts at the first large operation;
/// computations that run on it at once may wait for each other. The operations of this crate run to their end; the
/// algorithms above it call [`Context::checkpoint`] and [`Context::check_memory`] between them.
#[derive(Clone)]
pub struct Context {
    threads: usize,
    pool: Arc<OnceLock<Option<Pool>>>,
    pub(crate) cpu: Cpu,
    memory_limit: u64,
    /// The bytes that are held already and count against the limit.
    memory_gauge: Option<fn() -> u64>,
    observer: Option<Arc<dyn Observer>>,
    quiet: bool,
    pub(crate) scope: Scope,
}

impl Context {
    /// All cores, the best kernels that the processor has, no memory limit and no observer.
    pub fn new() -> Self {
        let threads = std::thread::available_parallelism().map_or(1, usize::from);
        Self {
            threads,
            pool: Arc::default(),
            cpu: Cpu::best(),
            memory_limit: u64::MAX,
            memory_gauge: None,
            observer: None,
            quiet: false,
            scope: Scope::default(),
        }
    }

    /// Uses at most this many threads, and at least one.
    #[must_use]
    pub fn with_threads(self, threads: usize) -> Self {
        Self {
            threads: threads.clamp(1, 1024),
            pool: Arc::default(),
            ..self
        }
    }

    /// Forces the kernels of one instruction set.
    ///
    /// # Errors
    /// If the processor lacks it.
    pub fn with_instructions(self, instructions: InstructionSet) -> Result<Self, Error> {
        Ok(Self {
            cpu: Cpu::with(instructions).ok_or(Error::Unsupported(instructions))?,
            ..self
        })
    }

    /// Refuses steps that are estimated to need more than this many bytes.
    #[must_use]
    pub fn with_memory_limit(self, bytes: u64) -> Self {
        Self {
            memory_limit: bytes,
            ..self
        }
    }

    /// Counts the bytes that `held` reports against the memory limit, beside each step's estimate. With a gauge of the
    /// whole process, such as its allocator's count, the limit covers the input and all concurrent steps together.
    #[doc(hidden)]
    #[must_use]
    pub fn with_memory_gauge(self, held: fn() -> u64) -> Self {
        Self {
            memory_gauge: Some(held),
            ..self
        }
    }

    /// Reports to `observer`.
    #[must_use]
    pub fn with_observer(self, observer: Arc<dyn Observer>) -> Self {
        Self {
            observer: Some(observer),
            ..self
        }
    }

    /// For the steps of a computation that reports its own progress: still cancellable, but silent.
    #[doc(hidden)]
    #[must_use]
    pub fn quiet(self) -> Self {
        Self {
            quiet: true,
            ..self
        }
    }

    /// The thread limit.
    pub fn threads(&self) -> usize {
        self.threads
    }

    /// The instruction set in use.
    pub fn instructions(&self) -> InstructionSet {
        self.cpu.instructions()
    }

    /// Reports that `fraction` of `phase` is done.
    ///
    /// # Errors
    /// If the observer asks to stop.
    pub fn checkpoint(&self, phase: &str, fraction: f64) -> Result<(), Error> {
        let Some(observer) = &self.observer else {
            return Ok(());
        };
        if !self.quiet {
            observer.progress(
                phase,
                if fraction.is_nan() {
                    1.0
                } else {
                    fraction.clamp(0.0, 1.0)
                },
            );
        }
        if observer.is_cancelled() {
            Err(Error::Cancelled)
        } else {
            Ok(())
        }
    }

    /// Gives the observer a line for its log.
    #[doc(hidden)]
    pub fn note(&self, message: impl FnOnce() -> String) {
        if let Some(observer) = self.observer.as_ref().filter(|_| !self.quiet) {
            observer.note(&message());
        }
    }

    /// Gives the observer a warning.
    #[doc(hidden)]
    pub fn warn(&self, message: &str) {
        if let Some(observer) = &self.observer {
            observer.warning(message);
        }
    }

    /// Asks whether a step may allocate about this many bytes.
    ///
    /// # Errors
    /// If that is past the memory limit, or past what any address space holds.
    pub fn check_memory(&self, bytes: f64) -> Result<(), Error> {
        let needed = self.memory_held().saturating_add(bytes as u64);
        let limit = self.memory_limit.min(ADDRESS_SPACE);
        if needed > limit {
            Err(Error::Memory { needed, limit })
        } else {
            Ok(())
        }
    }

    /// The most bytes that [`Context::check_memory`] would grant now.
    #[doc(hidden)]
    pub fn memory_left(&self) -> u64 {
        let limit = self.memory_limit.min(ADDRESS_SPACE);
        limit.saturating_sub(self.memory_held())
    }

    fn memory_held(&self) -> u64 {
        self.memory_gauge.map_or(0, |held| held())
    }

    /// Applies `work` to the items on this context's threads, and returns the results in order.
    #[doc(hidden)]
    pub fn map<T: Send, R: Send>(
        &self,
        items: impl IntoIterator<Item = T>,
        work: impl Fn(T) -> R + Sync,
    ) -> Vec<R> {
        let mut items = items.into_iter();
        tasks::map(&mut || items.next(), &work, self)
    }

    /// Runs `work` on one of this context's threads, where the many short parallel steps of an algorithm start sooner.
    #[doc(hidden)]
    pub fn install<R: Send>(&self, work: impl FnOnce() -> R + Send) -> R {
        let mut work = Some(work);
        let mut result = None;
        self.install_erased(&mut || result = work.take().map(|work| work()));
        result.expect("the work ran")
    }

    /// Runs `work` with this context's instruction set enabled, so that the compiler may vectorise its loops. Mark the
    /// closure, and what it calls, `#[inline(always)]`.
    #[doc(hidden)]
    #[inline(always)]
    pub fn vectorize<R>(&self, work: impl FnOnce() -> R) -> R {
        self.cpu.vectorize(work)
    }

    /// How many parts to make of work that takes about this many processor cycles.
    pub(crate) fn parts(&self, cycles: f64) -> usize {
        /// Handing work to another thread costs a few microseconds.
        const CYCLES_PER_PART: f64 = 20_000.0;
        ((cycles / CYCLES_PER_PART) as usize).clamp(1, self.threads)
    }

    fn install_erased(&self, work: &mut (dyn FnMut() + Send)) {
        match self.pool() {
            Some(pool) => pool.install(work),
            None => work(),
        }
    }

    /// `None` for one thread, and when the system refuses more.
    fn pool(&self) -> Option<&Pool> {
        self.pool
            .get_or_init(|| {
                (self.threads > 1)
                    .then(|| Pool::new(self.threads))
                    .flatten()
            })
            .as_ref()
    }
}

impl Runner for Context {
    fn run_all(&self, tasks: Vec<&mut dyn Task>) {
        let Some(pool) = (tasks.len() > 1).then(|| self.pool()).flatten() else {
            return tasks.into_iter().for_each(Task::run);
        };
        // Each lock is taken once. It only lets a thread reach its task through a shared reference.
        let tasks: Vec<_> = tasks.into_iter().map(Mutex::new).collect();
        pool.for_each_index(tasks.len(), &|i| {
            let mut task = tasks[i].lock().unwrap_or_else(PoisonError::into_inner);
            task.run();
        });
    }
}

impl Default for Context {
    fn default() -> Self {
        Self::new()
    }
}

impl fmt::Debug for Context {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Context");
        fields
            .field("threads", &self.threads)
            .field("instructions", &self.instructions())
            .finish_non_exhaustive()
    }
}

#[test]
fn memory_that_is_held_counts_against_the_limit() {
    let ctx = Context::new().with_memory_limit(1000);
    assert_eq!(ctx.check_memory(1000.0), Ok(()));

    let ctx = ctx.with_memory_gauge(|| 700).with_threads(1);
    assert_eq!(ctx.memory_left(), 300);
    assert_eq!(ctx.check_memory(300.0), Ok(()));
    let refusal = Error::Memory {
        needed: 1001,
        limit: 1000,
    };
    assert_eq!(ctx.check_memory(301.0), Err(refusal));
}
