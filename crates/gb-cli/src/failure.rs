//! Why a run ends with status 1.

use gb_fglm::{Error, dense_la};

use crate::advice;

pub enum Failure {
    Refused(String),
    /// A step would pass the memory limit. The message gains the limit's origin.
    Memory(String),
    /// The reader of the output has gone, and needs no message.
    ClosedPipe,
}

impl Failure {
    /// Names the file or the argument that is at fault.
    pub fn about(self, culprit: &str) -> Self {
        match self {
            Self::Refused(message) => Self::Refused(format!("{culprit}: {message}")),
            Self::Memory(message) => Self::Memory(format!("{culprit}: {message}")),
            Self::ClosedPipe => self,
        }
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        match error {
            Error::Stopped(dense_la::Error::Memory { .. }) => Self::Memory(error.to_string()),
            _ => Self::Refused(advice::explain(&error)),
        }
    }
}

impl From<dense_la::Error> for Failure {
    fn from(error: dense_la::Error) -> Self {
        Error::from(error).into()
    }
}
