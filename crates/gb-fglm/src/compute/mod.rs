//! The public computations. Each checks its arguments, and then forks by the kind of field through a
//! [`Job`](crate::domain::Job), whose two methods lead to the algorithms.

mod equations;
mod matrices;
pub(crate) mod parametrize;
mod solve;
mod tasks;
