//! Cost models and thresholds, kept apart from the algorithms. They decide how a result is computed, never what it is.
//!
//! Costs are in processor cycles, and scale with the field through [`Kernel::cycles_per_product`](dense_la::Kernel).
//! Each file says how to measure its constants again.

pub(crate) mod hermite;
pub(crate) mod popov;
pub mod routes;
pub(crate) mod unrolling;
