//! The flags that the commands share. Each command's own are in its file.

mod common;
mod input;

pub use common::{Common, FormatName};
pub use input::Input;
