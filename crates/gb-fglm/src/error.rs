/// How to get a Gröbner basis from raw equations.
const HOW_TO: &str =
    "To compute one from equations, use `fglm basis`, or `groebner_basis` in the library";

/// Why input was refused or a computation stopped. The wording of the messages may change between releases.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The text is malformed at a known place.
    #[error("line {line}, column {column}: {message}\n  near: {excerpt}")]
    #[non_exhaustive]
    Syntax {
        /// The line, from 1.
        line: usize,
        /// The column in characters, from 1.
        column: usize,
        /// The text around that place.
        excerpt: String,
        /// What is wrong, and how to mend it.
        message: String,
    },
    /// Something is missing from the input, contradicts the rest, or does not fit together.
    #[error("{0}")]
    Invalid(String),
    /// The input is past a stated limit, or the output format cannot express it.
    #[error("{0}")]
    Unsupported(String),
    /// The field was refused.
    #[error(transparent)]
    Field(#[from] ff::Error),
    /// The order was refused, or the quotient is too large.
    #[error(transparent)]
    Order(#[from] monomial::Error),
    /// The leading monomials leave infinitely many monomials.
    #[error(
        "no leading monomial{} is a power of {variable}, so either the quotient has infinite dimension (the ideal is not \
         zero-dimensional), or the list is not a Gröbner basis for this order. {HOW_TO}",
        position.map_or(String::new(), |position| format!(" at position {}", position + 1))
    )]
    #[non_exhaustive]
    PositiveDimension {
        /// The name of a variable without a pure power.
        variable: String,
        /// For a module, the position, from 0, at which it has none.
        position: Option<usize>,
    },
    /// The elements are not a Gröbner basis for the stated order.
    #[error("the input is not a Gröbner basis for its order: {reason}. {HOW_TO}")]
    #[non_exhaustive]
    NotAGroebnerBasis {
        /// What showed it.
        reason: String,
    },
    /// The equations have infinitely many solutions over the algebraic closure of the field.
    #[error(
        "the system has infinitely many solutions over the algebraic closure: they form a set of dimension {}{dimension}",
        if *exact { "" } else { "at least " }
    )]
    #[non_exhaustive]
    InfinitelyManySolutions {
        /// The dimension of the set of solutions.
        dimension: usize,
        /// False if that is only a lower bound, which takes very many variables.
        exact: bool,
    },
    /// Given matrices do not commute.
    #[error("the matrices{} do not commute", pair.as_ref().map_or(String::new(), |[a, b]| format!(" of {a} and {b}")))]
    #[non_exhaustive]
    NotCommuting {
        /// The names of two variables whose matrices do not; unknown if the check was skipped.
        pair: Option<[String; 2]>,
    },
    /// The observer cancelled the work, or it would pass the memory limit.
    #[error(transparent)]
    Stopped(#[from] dense_la::Error),
    /// The checkpoint folder belongs to another input or task, is in use, or cannot be written. It was left as it was.
    #[error("{0}")]
    Checkpoint(String),
    /// A result failed its own check, and is withheld. This is a fault of the library, not of the input.
    #[error("internal error: {0}. Please report it with the input; another algorithm may avoid it")]
    Internal(String),
}

impl Error {
    /// Names the variables in an error from the layer below.
    pub(crate) fn from_krylov(error: krylov::Error, names: &[String]) -> Self {
        match error {
            krylov::Error::NotCommuting { first, second } => Self::NotCommuting {
                pair: Some([first, second].map(|v| names[v].clone())),
            },
            krylov::Error::Order(monomial::Error::NotAStaircase) => {
                Self::NotCommuting { pair: None }
            }
            krylov::Error::Order(error) => error.into(),
            krylov::Error::Stopped(
                error @ (dense_la::Error::Cancelled | dense_la::Error::Memory { .. }),
            ) => error.into(),
            _ => Self::NotCommuting { pair: None },
        }
    }

    /// An element, counted from 0, is outside the ideal of those with minimal leading monomials.
    pub(crate) fn does_not_reduce(element: usize) -> Self {
        let number = element + 1;
        Self::NotAGroebnerBasis {
            reason: format!("element {number} does not reduce to zero by the others"),
        }
    }

    /// Multiplication matrices that do not commute came from a list that is no Gröbner basis.
    pub(crate) fn blaming_the_basis(self) -> Self {
        match self {
            Self::NotCommuting { pair } => {
                let [a, b] = pair.unwrap_or(["one variable".into(), "another".into()]);
                Self::NotAGroebnerBasis {
                    reason: format!(
                        "multiplying by {a} and by {b} in either order gives different remainders"
                    ),
                }
            }
            other => other,
        }
    }
}

impl From<multimodular::Error> for Error {
    fn from(error: multimodular::Error) -> Self {
        match error {
            multimodular::Error::Stopped(error) => error.into(),
            other => Self::Invalid(other.to_string()),
        }
    }
}
