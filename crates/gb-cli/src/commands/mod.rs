//! A file for each command: its own arguments, and its one library call.

mod basis;
mod completions;
mod convert;
mod info;
mod matrices;
mod parametrize;
mod points;
mod real;
mod relations;
mod solve;
mod syzygies;
mod target;
mod task;

pub use basis::Basis;
pub use completions::Completions;
pub use convert::Convert;
pub use info::Info;
pub use matrices::Matrices;
pub use parametrize::Parametrize;
pub use points::Points;
pub use relations::Relations;
pub use solve::Solve;
pub use syzygies::Syzygies;
pub use task::Task;
