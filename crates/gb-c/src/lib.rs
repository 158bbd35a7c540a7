//! The C interface. `include/gbfglm.h` is generated from this crate, with its comments.
//!
//! Every entry point checks its pointers in [`boundary`], and runs its work through [`GbContext::guard`](context),
//! which turns errors and panics into a status.

#![allow(unsafe_code)]

mod arrays;
mod boundary;
mod calls;
mod context;
mod failure;
mod results;
mod ring;
