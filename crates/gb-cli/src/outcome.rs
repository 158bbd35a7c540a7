//! A result that is ready to be written.

use std::{
    io::{self, Write},
    time::Duration,
};

use gb_fglm::{
    Rationals, Report,
    any::{AnyBasis, AnySolutions},
    text::Format,
};

use crate::failure::Failure;

pub const NO_SOLUTIONS: &str =
    "there are no solutions in any field, because the input generates the unit ideal";

type Writer = Box<dyn FnOnce(&mut dyn Write) -> io::Result<()>>;

pub struct Outcome {
    pub write: Writer,
    pub report: Option<Report>,
    /// The part of the time that went to a first Gröbner basis.
    pub basis_time: Duration,
    /// What the user should know about the result, for standard error.
    pub notes: Vec<String>,
    pub picture: Option<String>,
}

impl Outcome {
    pub fn new(
        report: Option<Report>,
        write: impl FnOnce(&mut dyn Write) -> io::Result<()> + 'static,
    ) -> Self {
        Self {
            write: Box::new(write),
            report,
            basis_time: report.map_or(Duration::ZERO, |report| report.basis_time()),
            notes: Vec::new(),
            picture: None,
        }
    }

    /// A basis. If it generates everything, a note says so and gives `reason`, since that often means misread input.
    pub fn of_basis(basis: AnyBasis, format: Format, reason: &str) -> Result<Self, Failure> {
        basis.check_format(format)?;
        let whole = if basis.rank() == 1 {
            "the unit ideal"
        } else {
            "the whole free module"
        };
        let note = format!("the result is {whole}, because {reason}");
        Ok(
            Self::new(basis.report(), move |out| basis.write(out, format))
                .with_note_if_trivial(note),
        )
    }

    /// The solutions in the field, with a note on the others.
    pub fn of_solutions(solutions: AnySolutions) -> Self {
        let others = note_on_others(&solutions);
        let mut outcome = Self::new(solutions.report(), move |out| solutions.write(out));
        outcome.notes.extend(others);
        outcome.with_note_if_trivial(NO_SOLUTIONS.into())
    }

    /// Adds the note if the quotient has dimension 0.
    pub fn with_note_if_trivial(mut self, note: String) -> Self {
        if self.report.is_some_and(|report| report.dimension() == 0) {
            self.notes.push(note);
        }
        self
    }
}

fn note_on_others(solutions: &AnySolutions) -> Option<String> {
    let count = match solutions.outside_field_at_most() {
        0 => return None,
        1 => "1 solution lies".to_owned(),
        count => format!("{count} solutions lie"),
    };
    let mut note = match solutions.outside_field() {
        Some(_) => format!("{count} outside the field"),
        None => {
            format!("at most {count} outside the field, and fewer only if a solution is multiple")
        }
    };
    if solutions.downcast_ref::<Rationals>().is_some() {
        note += "; --real lists all the real solutions";
    }
    Some(note)
}

/// Why the quotient by a Gröbner basis of this rank has dimension 0.
pub fn constant_in_basis(rank: usize) -> &'static str {
    match rank {
        1 => "the input has a nonzero constant among its elements",
        _ => "the input has an element with a constant leading term at every position",
    }
}
