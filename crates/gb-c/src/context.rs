//! The context: limits, the callback, and the last error.

use std::{
    ffi::{CString, c_char, c_int, c_void},
    panic::{self, AssertUnwindSafe},
    sync::{Arc, Mutex, PoisonError},
    time::{Duration, Instant},
};

use gb_fglm::{Context, Observer, Options};

use crate::{
    boundary::{self, Destination, required},
    failure::{Failure, GbStatus},
};

/// Told that `fraction`, from 0 to 1, of `phase` is done; a result other than 0 cancels the computation.
/// It may be called from any of the library's threads, but never from two at once. It must return, and must not use
/// the context.
pub type GbProgress =
    Option<unsafe extern "C" fn(data: *mut c_void, phase: *const c_char, fraction: f64) -> c_int>;

/// Threads, limits, a callback, and the message of the last error.
pub struct GbContext {
    ctx: Context,
    callback: Option<Callback>,
    message: CString,
}

#[derive(Clone, Copy)]
struct Callback {
    function: unsafe extern "C" fn(*mut c_void, *const c_char, f64) -> c_int,
    data: *mut c_void,
}

// SAFETY: the header says that the callback is called from any thread.
unsafe impl Send for Callback {}

/// Calls the callback during one computation. The lock keeps the calls apart.
struct Watcher(Mutex<Watch>);

struct Watch {
    callback: Callback,
    phase: CString,
    fraction: f64,
    last_call: Instant,
    cancelled: bool,
}

/// A step that reports no progress still asks the callback this often whether to go on.
const POLL: Duration = Duration::from_millis(50);

impl Watch {
    fn call(&mut self) {
        let Callback { function, data } = self.callback;
        // SAFETY: the caller of `gb_context_set_progress` vouches for the function and its data.
        self.cancelled =
            self.cancelled || unsafe { function(data, self.phase.as_ptr(), self.fraction) } != 0;
        self.last_call = Instant::now();
    }
}

impl Observer for Watcher {
    fn progress(&self, phase: &str, fraction: f64) {
        let mut watch = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        watch.phase = c_string(phase);
        watch.fraction = fraction;
        watch.call();
    }

    fn is_cancelled(&self) -> bool {
        let mut watch = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if watch.last_call.elapsed() >= POLL {
            watch.call();
        }
        watch.cancelled
    }
}

fn c_string(text: &str) -> CString {
    CString::new(text.replace('\0', "")).unwrap_or_default()
}

impl GbContext {
    fn options(&self) -> Options {
        let mut ctx = self.ctx.clone();
        if let Some(callback) = self.callback {
            let watch = Watch {
                callback,
                phase: c_string("starting"),
                fraction: 0.0,
                last_call: Instant::now(),
                cancelled: false,
            };
            ctx = ctx.with_observer(Arc::new(Watcher(Mutex::new(watch))));
        }
        Options::new().with_context(ctx)
    }
}

/// Runs the work of an entry point, and stores its result. No panic gets past it.
///
/// # Safety
/// `result` is null, or can be written.
pub unsafe fn guard<T>(
    context: Option<&mut GbContext>,
    result: *mut *mut T,
    work: impl FnOnce(&Options) -> Result<T, Failure>,
) -> GbStatus {
    // SAFETY: the caller vouches for it.
    let destination = unsafe { Destination::new(result) };
    let Some(context) = context else {
        return GbStatus::BadArgument;
    };

    let outcome = panic::catch_unwind(AssertUnwindSafe(|| {
        required(destination, "result")?.set(work(&context.options())?);
        Ok(())
    }));
    let failure = match outcome {
        Ok(Ok(())) => Failure {
            status: GbStatus::Ok,
            message: String::new(),
        },
        Ok(Err(failure)) => failure,
        Err(_) => Failure {
            status: GbStatus::Internal,
            message: "internal error; the cause was written to standard error".into(),
        },
    };
    context.message = c_string(&failure.message);
    failure.status
}

/// A context with at most `threads` threads, that refuses to use more than about `max_memory` bytes.
/// 0 means all cores, and no limit.
#[unsafe(no_mangle)]
pub extern "C" fn gb_context_new(threads: usize, max_memory: u64) -> *mut GbContext {
    let mut ctx = Context::new();
    if threads > 0 {
        ctx = ctx.with_threads(threads);
    }
    if max_memory > 0 {
        ctx = ctx.with_memory_limit(max_memory);
    }
    Box::into_raw(Box::new(GbContext {
        ctx,
        callback: None,
        message: CString::default(),
    }))
}

/// Has each later computation call `callback` with `data`. A null `callback` removes it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gb_context_set_progress(
    context: Option<&mut GbContext>,
    callback: GbProgress,
    data: *mut c_void,
) -> GbStatus {
    let Some(context) = context else {
        return GbStatus::BadArgument;
    };
    context.callback = callback.map(|function| Callback { function, data });
    GbStatus::Ok
}

/// The cause of the last call's failure, in UTF-8, or "" after a success. It lasts until the context's next call.
#[unsafe(no_mangle)]
pub extern "C" fn gb_context_error(context: Option<&GbContext>) -> *const c_char {
    context
        .map_or(c"`context` is null", |context| &context.message)
        .as_ptr()
}

/// Frees a context and ends its threads. Null is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gb_context_free(context: *mut GbContext) {
    // SAFETY: it came from `gb_context_new`.
    unsafe { boundary::free(context) }
}
