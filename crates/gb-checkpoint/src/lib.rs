//! Saved state that lets a long computation resume.
//!
//! This crate serves the other crates of the workspace, and its items may change in any release. The files that it
//! writes are stable; `docs/long-runs.md` describes them.
//!
//! A step names its state by a digest of everything that the state depends on. So whatever is found under that name
//! is right, whichever route led to the step, and state that is missing or damaged costs only time.
//!
//! ```
//! use gb_checkpoint::Scope;
//!
//! let scope = Scope::in_memory();
//! let sum_below = |limit: u64| {
//!     let mut slot = scope.slot("sum", &limit);
//!     let saved = slot.load(|reader| Some((reader.word()?, reader.word()?)));
//!     let (start, mut sum) = saved.unwrap_or((0, 0));
//!     for term in start..limit {
//!         sum += term;
//!         slot.save_if_due(|writer| {
//!             writer.word(term + 1);
//!             writer.word(sum);
//!         });
//!     }
//!     (sum, limit - start)
//! };
//! assert_eq!(sum_below(10), (45, 10));
//! assert_eq!(sum_below(10), (45, 0));
//! ```

#![forbid(unsafe_code)]

mod bytes;
mod digest;
mod error;
mod folder;
mod frame;
mod journal;
mod layout;
mod pace;
mod place;
mod scope;
mod slot;
mod store;

#[doc(hidden)]
pub use {
    bytes::{Reader, Writer},
    digest::Digest,
    error::Error,
    folder::{Folder, Identity},
    journal::Journal,
    scope::Scope,
    slot::Slot,
};
