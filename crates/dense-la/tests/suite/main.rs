//! The tests of `dense-la`, in one binary.

mod elimination;
mod misuse;
mod product;
