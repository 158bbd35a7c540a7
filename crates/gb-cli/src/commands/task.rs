//! What each command provides.

use std::path::Path;

use crate::{
    arguments::{Common, FormatName},
    failure::Failure,
    outcome::Outcome,
    session::Session,
};

/// A library call whose input has been read.
pub type Computation<'a> = Box<dyn FnOnce() -> Result<Outcome, Failure> + 'a>;

pub trait Task {
    /// Reads the input, and returns the library call. The two are timed apart.
    fn prepare<'a>(&'a self, session: &'a Session) -> Result<Computation<'a>, Failure>;

    /// Why these flags make no sense for this command, if so.
    fn conflict(&self, _common: &Common) -> Option<&'static str> {
        None
    }

    /// Where the outcome's picture goes.
    fn picture(&self) -> Option<&Path> {
        None
    }
}

/// The conflict of a command whose result is no basis, and which has only these formats beside its native one.
pub fn format_conflict(common: &Common, formats: &[FormatName]) -> Option<&'static str> {
    let format = common.format?;
    let applies = format == FormatName::Native || formats.contains(&format);
    (!applies).then_some("this --format applies only where the result is a basis")
}
