//! Reading the wrappers from text, and showing them as text.

use std::fmt;

use super::{
    fields::with_field,
    wrappers::{AnyBasis, AnyMatrices, AnyPoints, AnyPolynomials, AnyRing, AnySystem},
};
use crate::{
    Error,
    text::{self, Content, Document, Format, Hints},
};

/// Gives a wrapper its `read`.
macro_rules! readable {
    ($($wrapper:ident: $typed:ident, $method:ident;)*) => {$(
        impl $wrapper {
            /// Reads the input over the field that it or the hints state.
            ///
            /// # Errors
            #[doc = concat!(
                "If neither states a supported field, and as for [`", stringify!($typed), "::read`](crate::",
                stringify!($typed), "::read)."
            )]
            pub fn read(source: impl AsRef<[u8]>, hints: &Hints) -> Result<Self, Error> {
                Self::of_document(&Document::new(source.as_ref(), Content::$typed, hints)?)
            }

            /// Not generic, so that every field's code is compiled once, in this crate.
            fn of_document(document: &Document<'_>) -> Result<Self, Error> {
                with_field!(document, |field| document.$method(field))
            }
        }
    )*};
}

readable! {
    AnyBasis: Basis, basis;
    AnyMatrices: Matrices, matrices;
    AnyPoints: Points, points;
    AnySystem: System, system;
}

impl AnyRing {
    /// The ring with the variables, the characteristic and perhaps the minimal polynomial that the hints state.
    ///
    /// # Errors
    /// If they lack the variables or the characteristic, or the field or a name is refused. Boolean hints are refused
    /// too, since they stand for equations, which a ring does not hold.
    ///
    /// ```
    /// use gb_fglm::{any::AnyRing, text::Hints};
    ///
    /// let hints = Hints::new().with_variables(["x"]).with_characteristic("2");
    /// assert!(AnyRing::new(&hints).is_ok());
    /// assert!(AnyRing::new(&hints.with_boolean(true)).is_err());
    /// ```
    pub fn new(hints: &Hints) -> Result<Self, Error> {
        if hints.boolean {
            let message =
                "a ring cannot be Boolean; add x^2 + x to the equations for each variable";
            return Err(Error::Invalid(message.into()));
        }
        // An empty table states nothing, so its ring is that of the hints.
        Ok(AnyPoints::read("", hints)?.ring())
    }
}

impl AnyPolynomials {
    /// Reads a list of elements of the free module that `basis` lies in.
    ///
    /// # Errors
    /// As for [`Polynomials::read_modulo`](crate::Polynomials::read_modulo).
    pub fn read(basis: &AnyBasis, source: impl AsRef<[u8]>) -> Result<Self, Error> {
        basis.read_elements(source.as_ref())
    }
}

impl fmt::Display for AnyBasis {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        text::display(f, |out| self.write(out, Format::Native))
    }
}
