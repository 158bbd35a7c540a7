//! The native half of the Python package: it moves terms across, and runs each call beside the interpreter.
//!
//! The package's own Python turns strings, sympy and Sage objects into an [`Input`](input::Input), and back.

mod calls;
mod input;
mod linalg;
mod numbers;
mod orders;
mod output;
mod run;

use pyo3::prelude::*;

/// It counts nothing until the `fglm` command runs, whose memory limit it then enforces.
#[global_allocator]
static ALLOCATOR: gb_cli::Allocator = gb_cli::Allocator;

#[pymodule]
mod _native {
    use std::ffi::OsString;

    use pyo3::prelude::*;

    #[pymodule_export]
    use crate::{
        calls::{
            convert, groebner, info, matrices, parametrize, relations, solve, solve_real, syzygies,
            vanishing_ideal,
        },
        input::{Input, Ring},
        linalg::{determinant, inverse, matmul, nullspace, rank, solve_linear},
        orders::{order_matrix, same_order},
        output::Basis,
        run::{Error, Settings},
    };

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");

    /// Runs the `fglm` command, and returns its exit status.
    #[pyfunction]
    fn command(py: Python<'_>, arguments: Vec<OsString>) -> u8 {
        py.detach(|| gb_cli::run(arguments))
    }
}
