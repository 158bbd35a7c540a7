//! The trait for a field's inner loops, and its implementations.

mod kernel;
mod multiword;
mod word;

pub(crate) use kernel::debug_assert_reduced;
pub use kernel::{Kernel, Loops};
pub use word::fastest_prime_bits;
