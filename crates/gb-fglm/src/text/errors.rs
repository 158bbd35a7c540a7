//! The reader's errors as this crate's.

use gb_text::Advice;

use crate::Error;

/// A function and no `From`, which would make the reader's error part of the API.
pub(super) fn refusal(error: gb_text::Error) -> Error {
    match error {
        gb_text::Error::Syntax {
            line,
            column,
            excerpt,
            message,
        } => Error::Syntax {
            line,
            column,
            excerpt,
            message,
        },
        gb_text::Error::Invalid(message) => Error::Invalid(message),
        gb_text::Error::Unsupported(message) => Error::Unsupported(message),
        gb_text::Error::Order(error) => Error::Order(error),
        gb_text::Error::Stopped(reason) => {
            let reason = reason
                .downcast()
                .expect("only the context stops the reader");
            Error::Stopped(*reason)
        }
    }
}

impl Error {
    /// The hint that is missing or at fault, if text was refused for that.
    ///
    /// ```
    /// use gb_fglm::{Basis, Rationals, text::{Advice, Hints}};
    ///
    /// let error = Basis::read(&Rationals, "x\n0\nx^2 - 2", &Hints::new()).unwrap_err();
    /// assert_eq!(error.advice(), Some(Advice::GiveOrder));
    /// ```
    pub fn advice(&self) -> Option<Advice> {
        match self {
            Self::Syntax { message, .. } | Self::Invalid(message) | Self::Unsupported(message) => {
                Advice::ending(message)
            }
            _ => None,
        }
    }
}
