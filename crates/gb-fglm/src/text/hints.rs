use std::{panic::AssertUnwindSafe, sync::Arc};

use dense_la::Context;

/// What an input does not say itself, and how to read it. A hint that contradicts the input is an error; the field and the
/// order are never guessed.
///
/// Hints are checked when an input is read.
#[derive(Clone, Debug, Default)]
pub struct Hints {
    pub(super) ring: gb_text::Hints,
    pub(crate) boolean: bool,
    /// A panic leaves nothing of a context half changed that a later reading relies on.
    context: Option<Arc<AssertUnwindSafe<Context>>>,
}

impl Hints {
    /// No hints.
    pub fn new() -> Self {
        Self::default()
    }

    /// The names of the variables, the largest first. One may be a range, such as `x(1..3)` or `x1..x3`. In a table of
    /// points with a header, they pick the columns.
    #[must_use]
    pub fn with_variables(mut self, names: impl IntoIterator<Item = impl Into<String>>) -> Self {
        self.ring.variables = Some(names.into_iter().map(Into::into).collect());
        self
    }

    /// The characteristic: 0 for Q, a number, an expression such as `2^64-2^32+1`, hexadecimal after `0x`, or one of
    /// `goldilocks`, `babybear`, `koalabear`, `mersenne31`, `bn254` and `bls12-381` (the two curves' scalar fields).
    #[must_use]
    pub fn with_characteristic(mut self, text: impl Into<String>) -> Self {
        self.ring.characteristic = Some(text.into());
        self
    }

    /// The minimal polynomial of an extension field, such as `a^2+1`.
    #[must_use]
    pub fn with_minimal_polynomial(mut self, text: impl Into<String>) -> Self {
        self.ring.minimal_polynomial = Some(text.into());
        self
    }

    /// The order of a basis, as [`Order::parse`](crate::Order::parse) reads it.
    #[must_use]
    pub fn with_order(mut self, text: impl Into<String>) -> Self {
        self.ring.order = Some(text.into());
        self
    }

    /// Whether the variables are Boolean: the characteristic is 2, and a basis or a system gains x² + x for each of them.
    #[must_use]
    pub fn with_boolean(mut self, boolean: bool) -> Self {
        self.boolean = boolean;
        self
    }

    /// Whether the input is over the real numbers: a decimal such as `0.25` is that exact fraction, and the characteristic
    /// is 0 unless one is stated.
    #[must_use]
    pub fn with_real(mut self, real: bool) -> Self {
        self.ring.decimals = real;
        self
    }

    /// The threads, the memory limit and the observer for reading a long list. Without it, reading takes one thread.
    #[must_use]
    pub fn with_context(mut self, ctx: Context) -> Self {
        self.context = Some(Arc::new(AssertUnwindSafe(ctx)));
        self
    }

    pub(super) fn context(&self) -> Context {
        match &self.context {
            Some(ctx) => ctx.0.clone(),
            None => Context::new().with_threads(1),
        }
    }
}
