use std::{
    fmt,
    sync::{Arc, Mutex, OnceLock, PoisonError},
};

use crate::{Error, InstructionSet, kernel::Cpu, pool::Pool};

/// Watches a long computation, and may stop it.
pub trait Observer: Send + Sync {
    /// `fraction`, from 0 to 1, of the work of `phase` is done.
    fn progress(&self, _phase: &str, _fraction: f64) {}

    /// Polled between steps. Once it is true, the computation returns [`Error::Cancelled`].
    fn is_cancelled(&self) -> bool {
        false
    }
}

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
    observer: Option<Arc<dyn Observer>>,
    quiet: bool,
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
            observer: None,
            quiet: false,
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

    /// Asks whether a step may hold about this many bytes.
    ///
    /// # Errors
    /// If that is past the memory limit, or past what any address space holds.
    pub fn check_memory(&self, bytes: f64) -> Result<(), Error> {
        let (needed, limit) = (bytes as u64, self.memory_limit.min(1 << 47));
        if needed > limit {
            Err(Error::Memory { needed, limit })
        } else {
            Ok(())
        }
    }

    /// Applies `work` to the items on this context's threads, and returns the results in order.
    #[doc(hidden)]
    pub fn map<T: Send, R: Send>(
        &self,
        items: impl IntoIterator<Item = T>,
        work: impl Fn(T) -> R + Sync,
    ) -> Vec<R> {
        let slots: Vec<_> = items
            .into_iter()
            .map(|item| Mutex::new((Some(item), None)))
            .collect();
        self.for_each_index(slots.len(), &|i| {
            let mut slot = slots[i].lock().unwrap_or_else(PoisonError::into_inner);
            slot.1 = slot.0.take().map(&work);
        });
        slots
            .into_iter()
            .filter_map(|slot| slot.into_inner().ok()?.1)
            .collect()
    }

    /// Runs `work` on one of this context's threads, where the many short parallel steps of an algorithm start sooner.
    #[doc(hidden)]
    pub fn install<R: Send>(&self, work: impl FnOnce() -> R + Send) -> R {
        let (mut work, mut result) = (Some(work), None);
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

    fn for_each_index(&self, count: usize, work: &(dyn Fn(usize) + Sync)) {
        match (count > 1).then(|| self.pool()).flatten() {
            Some(pool) => pool.for_each_index(count, work),
            None => (0..count).for_each(work),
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
