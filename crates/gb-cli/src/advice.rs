//! The library's errors, with the flags that would help.

use gb_fglm::Error;

/// The message for an error.
pub fn explain(error: &Error) -> String {
    error.to_string()
}
