//! The builders under their names without `with_`. They are not part of the API.

use crate::{Algorithm, Context, Options, text::Hints};

#[doc(hidden)]
impl Options {
    pub fn algorithm(self, algorithm: Algorithm) -> Self {
        self.with_algorithm(algorithm)
    }

    pub fn border(self, border: bool) -> Self {
        self.with_border(border)
    }

    pub fn context(self, ctx: Context) -> Self {
        self.with_context(ctx)
    }
}

#[doc(hidden)]
impl Hints {
    pub fn variables(self, names: impl IntoIterator<Item = impl Into<String>>) -> Self {
        self.with_variables(names)
    }

    pub fn order(self, text: impl Into<String>) -> Self {
        self.with_order(text)
    }
}
