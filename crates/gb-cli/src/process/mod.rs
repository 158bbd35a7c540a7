//! The process and the system around it: memory, signals and descriptors. All of the command's `unsafe` is here.

mod allocator;
mod cgroup;
mod cores;
mod descriptors;
mod ending;
mod heap;
mod limit;
mod mapped;
mod signals;

pub use allocator::{Allocator, enforce, memory_held, peak_memory_held};
pub use cores::share_of_cores;
pub use descriptors::{duplicate_for_writing, standard_stream_to};
#[cfg(feature = "mpi")]
pub use ending::end;
pub use ending::{Unfinished, set_bar_shown};
pub use limit::MemoryLimit;
pub use mapped::{Bytes, Mapping};
pub use signals::Signals;
