//! Whether a value is a polynomial or a vector.

pub(crate) const MIXED_SUM: &str =
    "this adds a vector to a polynomial or to a vector of another length";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Shape {
    Scalar,
    /// A vector written with this many entries.
    Listed(usize),
    /// A vector whose last position in use is this one, counted from 1.
    Open(usize),
}

impl Shape {
    pub fn length(self) -> Option<usize> {
        match self {
            Self::Scalar => None,
            Self::Listed(length) | Self::Open(length) => Some(length),
        }
    }

    /// The shape of a sum; `None` if its parts do not match.
    pub fn join(self, other: Self) -> Option<Self> {
        match (self, other) {
            _ if self == other => Some(self),
            (Self::Open(a), Self::Open(b)) => Some(Self::Open(a.max(b))),
            _ => None,
        }
    }

    pub fn describe(self) -> String {
        match self.length() {
            None => "a polynomial".into(),
            Some(length) => format!("a vector of length {length}"),
        }
    }
}
