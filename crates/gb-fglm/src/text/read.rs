//! The public ways to read.

use std::str::FromStr;

use gb_text::Content;
use monomial::Monomial;

use super::{document::Document, errors::refusal, field, hints::Hints};
use crate::{Basis, Domain, Error, Matrices, Points, Polynomials, Rational, Ring, System};

impl<K: Domain> Basis<K> {
    /// Reads a basis over `field`, in time linear in the text.
    ///
    /// # Errors
    /// If the text is malformed, ambiguous, cut short or past a limit; if neither it nor the hints state the variables
    /// and the order; or if they state different things, or another field.
    pub fn read(field: &K, source: impl AsRef<[u8]>, hints: &Hints) -> Result<Self, Error> {
        Document::new(source.as_ref(), Content::Basis, hints)?.basis(field)
    }
}

impl<K: Domain> System<K> {
    /// Reads equations over `field`. Each is a polynomial that equals zero, or has the form `a = b` or `a == b`.
    ///
    /// Unless the text or the hints declare the variables, they are the names in the text, with `x2` before `x10`. An order
    /// that either states becomes the system's [hint](Self::with_order).
    ///
    /// ```
    /// use gb_fglm::{Rationals, System, text::Hints};
    ///
    /// let system = System::read(&Rationals, "y^2 + x^2 = 1\ny = 2*x", &Hints::new())?;
    /// assert_eq!(system.ring().variables(), ["x", "y"]);
    /// # Ok::<(), gb_fglm::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the text is malformed, ambiguous, cut short or past a limit; holds an inequality; or contradicts the hints or
    /// the field.
    pub fn read(field: &K, source: impl AsRef<[u8]>, hints: &Hints) -> Result<Self, Error> {
        Document::new(source.as_ref(), Content::System, hints)?.system(field)
    }
}

impl<K: Domain> Polynomials<K> {
    /// Reads a list, which may be `[]`, of elements of the free module of this rank over `ring`.
    ///
    /// # Errors
    /// If the text is malformed or past a limit, or states another ring or rank.
    pub fn read(ring: &Ring<K>, rank: usize, source: impl AsRef<[u8]>) -> Result<Self, Error> {
        Self::read_list(ring, rank, source.as_ref(), None)
    }

    /// Reads a list of elements that are wanted only modulo `basis`. They may be power series that end in `O(x^8)`, if the
    /// basis holds that monomial or a divisor of it.
    ///
    /// # Errors
    /// If a series has less precision, and as for [`Polynomials::read`].
    pub fn read_modulo(basis: &Basis<K>, source: impl AsRef<[u8]>) -> Result<Self, Error> {
        let list = basis.elements();
        let only_term = |indices: &[u32]| match *indices {
            [index] => Some(&list.support[index as usize]),
            _ => None,
        };
        let elements = list.elements.iter();
        let monomials: Vec<&Monomial> = elements.filter_map(|e| only_term(&e.indices)).collect();
        Self::read_list(list.ring(), list.rank(), source.as_ref(), Some(&monomials))
    }

    fn read_list(
        ring: &Ring<K>,
        rank: usize,
        bytes: &[u8],
        modulus: Option<&[&Monomial]>,
    ) -> Result<Self, Error> {
        let mut hints = Hints::new()
            .with_variables(ring.variables())
            .with_characteristic(ring.field().prime().to_string());
        hints.ring.minimal_polynomial = ring.minimal_polynomial();
        hints.ring.rank = Some(rank);
        Document::new(bytes, Content::Elements, &hints)?.elements(ring, modulus)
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
}

impl<K: Domain> Points<K> {
    /// Reads a table of points, separated by commas, semicolons or tabs, or a printed matrix or list with a point in each
    /// row. A header row names the variables and perhaps a `multiplicity` column; without one they are `x1`, `x2`, ….
    /// Variables in the hints pick their columns. Titles and empty rows are skipped.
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
        field::rational(text).map_err(refusal)
    }
}
