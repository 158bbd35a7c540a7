//! Why text was refused, and what the caller can do about it.

use std::fmt;

/// Why the caller stopped the reading.
pub type Stop = Box<dyn std::error::Error + Send + Sync>;

/// Why text was refused, or cannot be written.
#[derive(Debug, thiserror::Error)]
pub enum Error {
    /// The text is malformed at a known place.
    #[error("line {line}, column {column}: {message}")]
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
    /// Something is missing, or contradicts the rest.
    #[error("{0}")]
    Invalid(String),
    /// The input is past a limit, or the format cannot express it.
    #[error("{0}")]
    Unsupported(String),
    /// The order was refused.
    #[error(transparent)]
    Order(#[from] monomial::Error),
    /// The caller stopped the reading.
    #[error("{0}")]
    Stopped(Stop),
}

impl Error {
    /// An error at byte `at` of `text`.
    pub(crate) fn at(text: &str, at: usize, message: impl Into<String>) -> Self {
        /// The characters shown on each side of the place.
        const CONTEXT: usize = 24;

        let (before, after) = text.split_at(text.floor_char_boundary(at));
        let line = before.rsplit('\n').next().unwrap_or_default();
        let left: Vec<char> = line.chars().rev().take(CONTEXT).collect();
        let right = after.chars().take_while(|&c| c != '\n' && c != '\r');
        let around = left.into_iter().rev().chain(right.take(CONTEXT));
        let mut excerpt: String = around.map(printable).collect();
        if excerpt.trim().is_empty() {
            excerpt = "(nothing on this line)".into();
        }
        Self::Syntax {
            line: memchr::memchr_iter(b'\n', before.as_bytes()).count() + 1,
            column: line.chars().count() + 1,
            excerpt,
            message: message.into(),
        }
    }

    /// The input does not state `what`, and no hint does.
    pub fn missing(what: &str, advice: Advice) -> Self {
        Self::Invalid(format!("the input does not state {what}; {advice}"))
    }
}

fn printable(c: char) -> char {
    if c.is_control() { ' ' } else { c }
}

/// A short piece of the input, safe to show in a message.
pub fn brief(text: &str) -> String {
    const LONGEST: usize = 60;

    let mut start: String = text.chars().take(LONGEST).map(printable).collect();
    if text.chars().nth(LONGEST).is_some() {
        start.push('…');
    }
    start
}

/// The hint that would get an input read. A front end turns it into the name of its own flag or argument.
///
/// `Display` gives the words with which the error's message ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Advice {
    /// The variables are not stated, or cannot be told from the text.
    GiveVariables,
    /// The characteristic is not stated.
    GiveCharacteristic,
    /// The field is, or seems to be, an extension whose minimal polynomial is not stated.
    GiveMinimalPolynomial,
    /// The order of a basis is not stated.
    GiveOrder,
    /// The given variables contradict the input.
    CheckVariables,
    /// The given characteristic contradicts the input.
    CheckCharacteristic,
    /// The given minimal polynomial contradicts the input.
    CheckMinimalPolynomial,
    /// The given order contradicts the input.
    CheckOrder,
    /// Boolean variables were asked for in a characteristic other than 2.
    CheckBoolean,
    /// The input has a decimal, which is read only where real solutions are asked for.
    AskForRealSolutions,
}

impl Advice {
    const ALL: [Self; 10] = [
        Self::GiveVariables,
        Self::GiveCharacteristic,
        Self::GiveMinimalPolynomial,
        Self::GiveOrder,
        Self::CheckVariables,
        Self::CheckCharacteristic,
        Self::CheckMinimalPolynomial,
        Self::CheckOrder,
        Self::CheckBoolean,
        Self::AskForRealSolutions,
    ];

    fn words(self) -> &'static str {
        match self {
            Self::GiveVariables => "give the variables",
            Self::GiveCharacteristic => "give the characteristic",
            Self::GiveMinimalPolynomial => "give the minimal polynomial",
            Self::GiveOrder => "give the order",
            Self::CheckVariables => "check the given variables",
            Self::CheckCharacteristic => "check the given characteristic",
            Self::CheckMinimalPolynomial => "check the given minimal polynomial",
            Self::CheckOrder => "check the given order",
            Self::CheckBoolean => "check that the variables are Boolean",
            Self::AskForRealSolutions => "ask for real solutions",
        }
    }

    /// The advice with which `message` ends. Released errors hold nothing but their message, so it travels there.
    #[doc(hidden)]
    pub fn ending(message: &str) -> Option<Self> {
        Self::ALL
            .into_iter()
            .find(|advice| message.ends_with(advice.words()))
    }
}

impl fmt::Display for Advice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.words())
    }
}

#[test]
fn each_advice_is_found_again_in_its_message() {
    for advice in Advice::ALL {
        let message = Error::missing("it", advice).to_string();
        assert_eq!(Advice::ending(&message), Some(advice));
    }
}
