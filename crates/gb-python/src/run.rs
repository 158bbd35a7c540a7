//! Running a call on a thread of its own.
//!
//! The calling thread stays free to see Ctrl-C and to show progress, which only it may do, and a panic ends only the
//! other thread.

use std::{
    ffi::CString,
    path::PathBuf,
    sync::{
        Arc, Mutex, PoisonError,
        atomic::{AtomicBool, Ordering},
        mpsc::{self, Receiver, RecvTimeoutError},
    },
    thread,
    time::Duration,
};

use gb_fglm::{Algorithm, Context, Observer, Options};
use pyo3::{
    create_exception,
    exceptions::{PyMemoryError, PyRuntimeError, PyRuntimeWarning, PyValueError},
    prelude::*,
};

/// How often the calling thread looks for signals and reports progress.
const POLL: Duration = Duration::from_millis(50);
/// How long an interrupted call waits for its thread. After that, the thread ends by itself at its next step.
const GRACE: Duration = Duration::from_secs(1);
/// As much as a main thread has.
const STACK_BYTES: usize = 8 << 20;

create_exception!(gb_fglm, Error, PyValueError, "The input was refused.");

/// The exception for a library error.
pub fn refusal(error: impl Into<gb_fglm::Error>) -> PyErr {
    match error.into() {
        gb_fglm::Error::Stopped(error @ gb_fglm::dense_la::Error::Memory { .. }) => {
            PyMemoryError::new_err(error.to_string())
        }
        error @ gb_fglm::Error::Internal(_) => PyRuntimeError::new_err(error.to_string()),
        error => Error::new_err(error.to_string()),
    }
}

/// How to compute: the keyword options that all calls share.
#[pyclass(frozen, module = "gb_fglm._native")]
pub struct Settings {
    threads: Option<usize>,
    max_memory: Option<u64>,
    options: Options,
    progress: Option<Py<PyAny>>,
}

#[pymethods]
impl Settings {
    #[new]
    #[pyo3(signature = (
        *, threads=None, max_memory=None, algorithm="auto", verify=true, certify=false, checkpoint=None, progress=None
    ))]
    fn new(
        threads: Option<usize>,
        max_memory: Option<u64>,
        algorithm: &str,
        verify: bool,
        certify: bool,
        checkpoint: Option<PathBuf>,
        progress: Option<Py<PyAny>>,
    ) -> PyResult<Self> {
        let algorithm = match algorithm {
            "auto" => Algorithm::Auto,
            "structured" => Algorithm::Structured,
            "doubling" => Algorithm::Doubling,
            "classical" => Algorithm::Classical,
            other => {
                return Err(Error::new_err(format!(
                    "the algorithm `{other}` is none of auto, structured, doubling and classical"
                )));
            }
        };
        let mut options = Options::new()
            .with_algorithm(algorithm)
            .with_verify(verify)
            .with_certify(certify);
        if let Some(folder) = checkpoint {
            options = options.with_checkpoint(folder);
        }
        Ok(Self {
            threads,
            max_memory,
            options,
            progress,
        })
    }
}

/// What a running call may use.
pub struct Call {
    pub options: Options,
    pub ctx: Context,
}

/// What the two threads tell each other.
#[derive(Default)]
struct Mailbox {
    cancelled: AtomicBool,
    progress: Mutex<Option<(String, f64)>>,
    warnings: Mutex<Vec<String>>,
}

fn take<T: Default>(slot: &Mutex<T>) -> T {
    std::mem::take(&mut slot.lock().unwrap_or_else(PoisonError::into_inner))
}

impl Observer for Mailbox {
    fn progress(&self, phase: &str, fraction: f64) {
        *self.progress.lock().unwrap_or_else(PoisonError::into_inner) =
            Some((phase.to_owned(), fraction));
    }

    fn warning(&self, message: &str) {
        self.warnings
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .push(message.to_owned());
    }

    fn is_cancelled(&self) -> bool {
        self.cancelled.load(Ordering::Relaxed)
    }
}

impl Settings {
    /// The result of `work`, unless a signal handler or the progress callback raises an exception first.
    pub fn run<T: Send + 'static>(
        &self,
        py: Python<'_>,
        work: impl FnOnce(&Call) -> Result<T, gb_fglm::Error> + Send + 'static,
    ) -> PyResult<T> {
        let mailbox = Arc::new(Mailbox::default());
        let call = self.call(mailbox.clone());

        let (sender, mut receiver) = mpsc::channel();
        let builder = thread::Builder::new().stack_size(STACK_BYTES);
        let worker = builder.spawn(move || _ = sender.send(work(&call)))?;
        loop {
            let outcome = wait(py, &mut receiver, POLL);
            if let Err(exception) = self.deliver(py, &mailbox) {
                mailbox.cancelled.store(true, Ordering::Relaxed);
                _ = wait(py, &mut receiver, GRACE);
                return Err(exception);
            }
            match outcome {
                Ok(result) => return result.map_err(refusal),
                Err(RecvTimeoutError::Timeout) => {}
                Err(RecvTimeoutError::Disconnected) => return Err(internal_error(worker)),
            }
        }
    }

    fn call(&self, mailbox: Arc<Mailbox>) -> Call {
        let mut ctx = Context::new().with_observer(mailbox);
        if let Some(threads) = self.threads {
            ctx = ctx.with_threads(threads);
        }
        if let Some(bytes) = self.max_memory.or_else(gb_cli::available_memory) {
            ctx = ctx.with_memory_limit(bytes);
        }
        Call {
            options: self.options.clone().with_context(ctx.clone()),
            ctx,
        }
    }

    /// Runs the Python code that is due: signal handlers, warnings and the progress callback.
    fn deliver(&self, py: Python<'_>, mailbox: &Mailbox) -> PyResult<()> {
        py.check_signals()?;
        for message in take(&mailbox.warnings) {
            PyErr::warn(
                py,
                &py.get_type::<PyRuntimeWarning>(),
                &CString::new(message)?,
                1,
            )?;
        }
        if let (Some(callback), Some(progress)) = (&self.progress, take(&mailbox.progress)) {
            callback.call1(py, progress)?;
        }
        Ok(())
    }
}

/// Waits with the interpreter released.
fn wait<T: Send>(
    py: Python<'_>,
    receiver: &mut Receiver<T>,
    limit: Duration,
) -> Result<T, RecvTimeoutError> {
    py.detach(move || receiver.recv_timeout(limit))
}

/// The exception for a thread that ended without a result.
fn internal_error(worker: thread::JoinHandle<()>) -> PyErr {
    let panic = worker.join().err().unwrap_or_else(|| Box::new(()));
    let formatted = panic.downcast_ref::<String>().map(String::as_str);
    let message = formatted.or_else(|| panic.downcast_ref::<&str>().copied());
    PyRuntimeError::new_err(format!(
        "internal error in gb_fglm: {}",
        message.unwrap_or("unknown cause")
    ))
}
