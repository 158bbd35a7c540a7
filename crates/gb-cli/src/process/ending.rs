//! Ending at once, from a signal handler or the allocator. Neither may allocate or take a lock.

use std::{
    ffi::{CString, c_char},
    path::Path,
    ptr,
    sync::atomic::{AtomicBool, AtomicPtr, Ordering},
};

/// A run has three outputs, and each has one temporary file, or two for a moment.
const MOST_UNFINISHED: usize = 8;

/// The files to remove. Each pointer is null or a leaked C string.
static UNFINISHED: [AtomicPtr<c_char>; MOST_UNFINISHED] =
    [const { AtomicPtr::new(ptr::null_mut()) }; MOST_UNFINISHED];
static BAR_SHOWN: AtomicBool = AtomicBool::new(false);

/// While this lives, [`end`] removes its file.
pub struct Unfinished(Option<&'static AtomicPtr<c_char>>);

impl Unfinished {
    pub fn new(path: &Path) -> Self {
        let Ok(name) = CString::new(path.as_os_str().as_encoded_bytes()) else {
            return Self(None);
        };
        // The name is never freed, since another thread may be ending the process with it.
        let name = name.into_raw();
        let claim = |entry: &&AtomicPtr<c_char>| {
            entry
                .compare_exchange(ptr::null_mut(), name, Ordering::SeqCst, Ordering::SeqCst)
                .is_ok()
        };
        Self(UNFINISHED.iter().find(claim))
    }
}

impl Drop for Unfinished {
    fn drop(&mut self) {
        if let Some(entry) = self.0 {
            entry.store(ptr::null_mut(), Ordering::SeqCst);
        }
    }
}

/// Whether [`end`] must wipe a progress bar off the terminal.
pub fn set_bar_shown(shown: bool) {
    BAR_SHOWN.store(shown, Ordering::Relaxed);
}

/// Removes the unfinished files, writes the message on standard error, and ends the process.
pub fn end(status: i32, message: &[u8]) -> ! {
    for entry in &UNFINISHED {
        let name = entry.load(Ordering::SeqCst);
        if !name.is_null() {
            // SAFETY: the pointer is a C string that is never freed.
            unsafe { libc::unlink(name) };
        }
    }
    if BAR_SHOWN.load(Ordering::Relaxed) {
        write_error(b"\r\x1b[2K");
    }
    write_error(message);
    // SAFETY: `_exit` runs no handlers, and may be called anywhere.
    unsafe { libc::_exit(status) }
}

fn write_error(bytes: &[u8]) {
    // SAFETY: the pointer and the length are those of a live slice.
    unsafe { libc::write(2, bytes.as_ptr().cast(), bytes.len() as _) };
}
