//! Turning C's pointers into references, with an error for each fault that can be seen.

use std::{
    ffi::{CStr, c_char},
    ptr, slice,
};

use crate::failure::Failure;

fn null(name: &str) -> Failure {
    Failure::bad_argument(format!("`{name}` is null"))
}

pub fn required<T>(argument: Option<T>, name: &str) -> Result<T, Failure> {
    argument.ok_or_else(|| null(name))
}

/// # Safety
/// `start` is null, or points to `length` values that outlive the call.
pub unsafe fn array<'a, T>(start: *const T, length: usize, name: &str) -> Result<&'a [T], Failure> {
    if length == 0 {
        return Ok(&[]);
    }
    if start.is_null() {
        return Err(null(name));
    }
    if !start.is_aligned() || length > isize::MAX as usize / size_of::<T>() {
        return Err(Failure::bad_argument(format!(
            "`{name}` cannot be an array of {length} entries"
        )));
    }
    // SAFETY: the caller vouches for the memory, and the rest was just checked.
    Ok(unsafe { slice::from_raw_parts(start, length) })
}

/// # Safety
/// `start` is null, or points to a terminated string that outlives the call.
pub unsafe fn text<'a>(start: *const c_char, name: &str) -> Result<&'a str, Failure> {
    if start.is_null() {
        return Err(null(name));
    }
    // SAFETY: the caller vouches for it.
    let text = unsafe { CStr::from_ptr(start) }.to_str();
    text.map_err(|_| Failure::bad_argument(format!("`{name}` is not UTF-8")))
}

/// Where a call puts its result. It holds null until the call succeeds.
pub struct Destination<T>(*mut *mut T);

impl<T> Destination<T> {
    /// # Safety
    /// `place` is null, or can be written until this value is dropped.
    pub unsafe fn new(place: *mut *mut T) -> Option<Self> {
        if place.is_null() {
            return None;
        }
        // SAFETY: the caller vouches for it.
        unsafe { place.write(ptr::null_mut()) };
        Some(Self(place))
    }

    /// Hands `value` to the caller, who gives it back to [`free`].
    pub fn set(self, value: T) {
        // SAFETY: see `new`.
        unsafe { self.0.write(Box::into_raw(Box::new(value))) };
    }
}

/// # Safety
/// `object` is null, or came from a `Box` and is not used again.
pub unsafe fn free<T>(object: *mut T) {
    if !object.is_null() {
        // SAFETY: the caller vouches for it.
        drop(unsafe { Box::from_raw(object) });
    }
}
