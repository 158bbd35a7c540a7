/// What an input does not say itself. A hint that contradicts the input is an error; nothing is ever guessed.
///
/// Hints are checked when an input is read. Messages call them by the flags of the `fglm` command: `--vars`, `--char`,
/// `--minpoly` and `--from`.
#[derive(Clone, Debug, Default)]
pub struct Hints {
    pub(super) variables: Option<Vec<String>>,
    pub(super) characteristic: Option<String>,
    pub(super) minimal_polynomial: Option<String>,
    pub(super) order: Option<String>,
    pub(super) rank: Option<usize>,
}

impl Hints {
    /// No hints.
    pub fn new() -> Self {
        Self::default()
    }

    /// The names of the variables, the largest first.
    #[must_use]
    pub fn with_variables(self, names: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Self {
            variables: Some(names.into_iter().map(Into::into).collect()),
            ..self
        }
    }

    /// The characteristic: 0 for Q, a number, an expression such as `2^64-2^32+1`, hexadecimal after `0x`, or one of
    /// `goldilocks`, `babybear`, `koalabear`, `mersenne31`, `bn254` and `bls12-381` (the two curves' scalar fields).
    #[must_use]
    pub fn with_characteristic(self, text: impl Into<String>) -> Self {
        Self {
            characteristic: Some(text.into()),
            ..self
        }
    }

    /// The minimal polynomial of an extension field, such as `a^2+1`.
    #[must_use]
    pub fn with_minimal_polynomial(self, text: impl Into<String>) -> Self {
        Self {
            minimal_polynomial: Some(text.into()),
            ..self
        }
    }

    /// The order of a basis, as [`Order::parse`](crate::Order::parse) reads it.
    #[must_use]
    pub fn with_order(self, text: impl Into<String>) -> Self {
        Self {
            order: Some(text.into()),
            ..self
        }
    }
}
