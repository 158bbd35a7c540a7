//! A signal ends the run with 128 plus its number, and leaves no unfinished file.

use libc::{SIG_DFL, SIG_ERR, SIG_IGN, c_int, sighandler_t};

use super::ending::end;

#[cfg(unix)]
const ENDING: &[c_int] = &[libc::SIGINT, libc::SIGTERM, libc::SIGHUP, libc::SIGXCPU];
#[cfg(not(unix))]
const ENDING: &[c_int] = &[libc::SIGINT, libc::SIGTERM];

/// With these ignored, a closed pipe and a file past `ulimit -f` are errors of a write like any other.
#[cfg(unix)]
const IGNORED: &[c_int] = &[libc::SIGPIPE, libc::SIGXFSZ];
#[cfg(not(unix))]
const IGNORED: &[c_int] = &[];

/// Holds the earlier handlers, and puts them back when dropped.
pub struct Signals(Vec<(c_int, sighandler_t)>);

impl Signals {
    pub fn catch() -> Self {
        let mut earlier = Vec::new();
        for &signal in ENDING.iter().chain(IGNORED) {
            // SAFETY: ignoring a signal runs no code.
            let handler = unsafe { libc::signal(signal, SIG_IGN) };
            if !was_ignored(signal, handler) && ENDING.contains(&signal) {
                // SAFETY: `on_signal` calls only functions that are safe in a handler.
                unsafe { libc::signal(signal, on_signal as extern "C" fn(c_int) as sighandler_t) };
            }
            if handler != SIG_ERR as sighandler_t {
                earlier.push((signal, handler));
            }
        }
        Self(earlier)
    }
}

impl Drop for Signals {
    fn drop(&mut self) {
        for &(signal, handler) in &self.0 {
            // SAFETY: this was the signal's handler before.
            unsafe { libc::signal(signal, handler) };
        }
    }
}

/// A signal that the parent ignores stays ignored: that is how `nohup` works. Some MPI libraries take over the hang-up
/// as they load, and what the parent wanted is then unknown, so the run is kept alive.
fn was_ignored(signal: c_int, handler: sighandler_t) -> bool {
    /// The same on every Unix.
    const HANG_UP: c_int = 1;
    match signal {
        // A shell ignores it for every background job, unasked, and scripts stop such jobs with `kill -INT`.
        libc::SIGINT => false,
        HANG_UP => handler != SIG_DFL,
        _ => handler == SIG_IGN,
    }
}

extern "C" fn on_signal(signal: c_int) {
    end(128 + signal, b"")
}
