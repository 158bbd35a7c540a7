//! Statuses, and the errors behind them.

use gb_fglm::{Error, dense_la};

/// How a call ended. Later releases may add statuses; only 0 is success.
#[repr(i32)]
#[derive(Clone, Copy)]
pub enum GbStatus {
    /// The call succeeded.
    Ok = 0,
    /// A pointer is null, or the arrays contradict each other.
    BadArgument = 1,
    /// The field, the order or the polynomials were refused.
    Refused = 2,
    /// The system has infinitely many solutions.
    PositiveDimension = 3,
    /// The polynomials are not a Groebner basis for the stated order.
    NotABasis = 4,
    /// The callback asked to stop.
    Cancelled = 5,
    /// The work would pass the memory limit.
    MemoryLimit = 6,
    /// A bug in the library.
    Internal = 7,
}

pub struct Failure {
    pub status: GbStatus,
    pub message: String,
}

impl Failure {
    pub fn bad_argument(message: String) -> Self {
        Self {
            status: GbStatus::BadArgument,
            message,
        }
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        let status = match error {
            Error::PositiveDimension { .. } | Error::InfinitelyManySolutions { .. } => {
                GbStatus::PositiveDimension
            }
            Error::NotAGroebnerBasis { .. } => GbStatus::NotABasis,
            Error::Stopped(dense_la::Error::Cancelled) => GbStatus::Cancelled,
            Error::Stopped(dense_la::Error::Memory { .. }) => GbStatus::MemoryLimit,
            Error::Internal(..) => GbStatus::Internal,
            _ => GbStatus::Refused,
        };
        Self {
            status,
            message: error.to_string(),
        }
    }
}
