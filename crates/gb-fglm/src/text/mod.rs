//! Reading and writing.
//!
//! [`Basis::read`] recognises what msolve, Singular, Magma, Sage, Oscar, sympy, Macaulay2, Maple and Mathematica print,
//! plain lists, and everything that [`Basis::write`] writes. One expression parser serves them all; a thin reader for each
//! system finds the list and what the file states about its ring. [`Hints`] supply the rest.
//!
//! ```
//! use gb_fglm::{Basis, Rationals, text::{Format, Hints}};
//!
//! let basis = Basis::read(&Rationals, "ring r = 0,(x,y),dp; ideal G = 2x-y, y2-3;", &Hints::new())?;
//! let mut text = Vec::new();
//! basis.write(&mut text, Format::Ms)?;
//! assert_eq!(text, b"x,y\n0\n2*x-y,\ny^2-3\n");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod csv;
mod cursor;
mod decode;
mod dialects;
mod document;
mod expansion;
mod expression;
mod field;
mod hints;
mod json;
mod list;
mod scripts;
mod write;

use std::{fmt, io, str::FromStr};

pub(crate) use document::{Content, Document};
pub(crate) use field::FieldSpec;
pub use hints::Hints;
pub use write::Format;

use crate::{Basis, Domain, Error, Matrices, Points, Polynomials, Rational, Ring};

impl<K: Domain> Basis<K> {
    /// Reads a basis over `field`, in time linear in the text.
    ///
    /// # Errors
    /// If the text is malformed, ambiguous, cut short or past a limit; if neither it nor the hints state the variables
    /// and the order; or if they state different things, or another field.
    pub fn read(field: &K, source: impl AsRef<[u8]>, hints: &Hints) -> Result<Self, Error> {
        Document::new(source.as_ref(), Content::Basis, hints)?.basis(field)
    }

    /// Checks that [`write`](Self::write) can express this basis, or any other on its ring and rank, in `format`.
    ///
    /// # Errors
    /// If the format lacks its field or modules, or reserves one of its names.
    pub fn check_format(&self, format: Format) -> Result<(), Error> {
        write::names(self.ring(), self.elements.rank, format).map(drop)
    }

    /// Writes the basis so that the named system reads it back. It makes a few writes for each element, so a file is
    /// best wrapped in a buffer.
    ///
    /// # Errors
    /// Those of `out`, and, before anything is written, those of [`check_format`](Self::check_format).
    pub fn write(&self, out: &mut dyn io::Write, format: Format) -> io::Result<()> {
        write::basis(self, out, format)
    }
}

impl<K: Domain> fmt::Display for Basis<K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(f, |out| self.write(out, Format::Native))
    }
}

/// Lets a writer of bytes serve `Display`.
pub(crate) fn display(
    f: &mut fmt::Formatter<'_>,
    write: impl FnOnce(&mut dyn io::Write) -> io::Result<()>,
) -> fmt::Result {
    /// The writers pass whole strings, so each piece is UTF-8.
    struct Pieces<'a>(&'a mut dyn fmt::Write);

    impl io::Write for Pieces<'_> {
        fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
            self.0
                .write_str(str::from_utf8(bytes).map_err(io::Error::other)?)
                .map_err(io::Error::other)?;
            Ok(bytes.len())
        }

        fn flush(&mut self) -> io::Result<()> {
            Ok(())
        }
    }

    write(&mut Pieces(f)).map_err(|_| fmt::Error)
}

impl<K: Domain> Polynomials<K> {
    /// Reads a list, which may be `[]`, of elements of the free module of this rank over `ring`.
    ///
    /// # Errors
    /// If the text is malformed or past a limit, or states another ring or rank.
    pub fn read(ring: &Ring<K>, rank: usize, source: impl AsRef<[u8]>) -> Result<Self, Error> {
        let hints = Hints {
            rank: Some(rank),
            minimal_polynomial: ring.minimal_polynomial(),
            ..Hints::new()
        };
        let hints = hints
            .with_variables(ring.variables())
            .with_characteristic(ring.field().prime().to_string());
        Document::new(source.as_ref(), Content::Elements, &hints)?.elements(ring)
    }
}

impl<K: Domain> Matrices<K> {
    /// Reads JSON with the keys `characteristic`, `variables`, `matrices`, and perhaps `minimal_polynomial` and `vectors`.
    ///
    /// # Errors
    /// If it is malformed, has an unknown key, has sizes that do not fit, or states another field.
    pub fn read(field: &K, source: impl AsRef<[u8]>, hints: &Hints) -> Result<Self, Error> {
        Document::new(source.as_ref(), Content::Matrices, hints)?.matrices(field)
    }

    /// Writes the JSON that [`read`](Self::read) takes.
    ///
    /// # Errors
    /// Those of `out`.
    pub fn write(&self, out: &mut dyn io::Write) -> io::Result<()> {
        json::write_matrices(self, out)
    }
}

impl<K: Domain> Points<K> {
    /// Reads a table of points, separated by commas, semicolons or tabs. A header row names the variables and perhaps a
    /// `multiplicity` column; without one they are `x1`, `x2`, …. Titles and empty rows are skipped.
    ///
    /// # Errors
    /// If a row is ragged, a cell is empty or no element of the field, or the hints contradict the table.
    pub fn read(field: &K, source: impl AsRef<[u8]>, hints: &Hints) -> Result<Self, Error> {
        Document::new(source.as_ref(), Content::Points, hints)?.points(field)
    }
}

impl FromStr for Rational {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        field::rational(text)
    }
}
