//! Writing bases and matrices.

use std::{fmt, io};

use dense_la::Mat;
use gb_text::write::{self, Elements, Extension, Listing, MatrixText, RingText};

use super::errors::refusal;
use crate::{Basis, Domain, Error, Matrices, Polynomials, Ring, basis::Kind};

/// A way to write a basis. [`Basis::read`] reads each of them back; only `Ms` leaves out the order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// msolve's output, with header keys for extension fields and modules.
    #[default]
    Native,
    /// msolve's input. It has neither modules nor extension fields.
    Ms,
    /// A Singular script that defines a ring and an ideal or module.
    Singular,
    /// A Magma script that defines a ring and a sequence.
    Magma,
    /// A Sage script that defines a ring and a list.
    Sage,
    /// A Macaulay2 script that defines a ring and an ideal, or a matrix with the elements as its columns.
    Macaulay2,
    /// JSON with the elements as strings.
    Json,
}

impl Format {
    fn of_writer(self) -> write::Format {
        match self {
            Self::Native => write::Format::Native,
            Self::Ms => write::Format::Ms,
            Self::Singular => write::Format::Singular,
            Self::Magma => write::Format::Magma,
            Self::Sage => write::Format::Sage,
            Self::Macaulay2 => write::Format::Macaulay2,
            Self::Json => write::Format::Json,
        }
    }
}

fn ring_text<K: Domain>(ring: &Ring<K>) -> RingText<'_> {
    let prime = ring.field().prime();
    let extension = ring.field().extension().map(|(_, polynomial)| Extension {
        generator: ring.generator(),
        coefficients: polynomial.iter().map(ToString::to_string).collect(),
    });
    RingText {
        characteristic: prime.to_string(),
        bits: prime.bits(),
        variables: ring.variables(),
        extension,
    }
}

struct Printed<'a, K: Domain>(&'a Polynomials<K>);

impl<K: Domain> Elements for Printed<'_, K> {
    fn count(&self) -> usize {
        self.0.len()
    }

    fn indices(&self, element: usize) -> &[u32] {
        &self.0.elements[element].indices
    }

    fn print(&self, element: usize, term: usize, generator: &str, out: &mut String) {
        let value = &self.0.elements[element].values[term];
        self.0.ring.field().print(value, generator, out);
    }
}

impl<K: Domain> Polynomials<K> {
    /// Checks that `format` can express a basis on this ring and rank.
    pub(crate) fn check_format(&self, format: Format) -> Result<(), Error> {
        write::check(&ring_text(&self.ring), self.rank, format.of_writer()).map_err(refusal)
    }
}

impl<K: Domain> Basis<K> {
    /// Checks that [`write`](Self::write) can express this basis, or any other on its ring and rank, in `format`.
    ///
    /// # Errors
    /// If the format lacks its field or modules, or reserves one of its names.
    pub fn check_format(&self, format: Format) -> Result<(), Error> {
        self.elements.check_format(format)
    }

    /// Writes the basis so that the named system reads it back. It makes a few writes for each element, so a file is
    /// best wrapped in a buffer.
    ///
    /// # Errors
    /// Those of `out`, and, before anything is written, those of [`check_format`](Self::check_format).
    pub fn write(&self, out: &mut dyn io::Write, format: Format) -> io::Result<()> {
        self.check_format(format)
            .map_err(|error| io::Error::new(io::ErrorKind::InvalidInput, error))?;
        let listing = Listing {
            ring: ring_text(self.ring()),
            rank: self.elements.rank,
            order: &self.order,
            title: match self.kind {
                Kind::Given => "Groebner basis",
                Kind::Reduced => "Reduced Groebner basis",
                Kind::Border => "Border basis",
            },
            sorted: self.kind != Kind::Given,
            support: &self.elements.support,
            elements: &Printed(&self.elements),
        };
        write::basis(&listing, format.of_writer(), out)
    }
}

impl<K: Domain> Matrices<K> {
    /// Writes the JSON that [`read`](Self::read) takes.
    ///
    /// # Errors
    /// Those of `out`.
    pub fn write(&self, out: &mut dyn io::Write) -> io::Result<()> {
        let ring = &self.ring;
        let text = |matrix| matrix_text(ring, matrix);
        let matrices: Vec<MatrixText<'_>> = self.matrices.iter().map(text).collect();
        let vectors = self.vectors.as_ref().map(text);
        write::matrices(
            &ring_text(ring),
            self.monomial_basis(),
            &matrices,
            vectors,
            out,
        )
    }
}

fn matrix_text<'a, K: Domain>(ring: &'a Ring<K>, matrix: &'a Mat<K::Value>) -> MatrixText<'a> {
    MatrixText {
        rows: matrix.rows(),
        row: Box::new(|i| matrix.row(i).iter().map(|value| ring.show(value)).collect()),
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
            let piece = str::from_utf8(bytes).map_err(io::Error::other)?;
            self.0.write_str(piece).map_err(io::Error::other)?;
            Ok(bytes.len())
        }

        fn flush(&mut self) -> io::Result<()> {
            Ok(())
        }
    }

    write(&mut Pieces(f)).map_err(|_| fmt::Error)
}
