//! What reading and writing need of a field: arithmetic on single values, and their text.

use std::{cmp::Ordering, fmt::Write};

use dense_la::{Kernel, checkpoint::Writer};
use ff::{Field, Natural};

use crate::fraction::{Rational, Rationals};

/// The arithmetic of a field whose elements have the type `V`.
///
/// It cannot be named outside this crate, and so seals [`Domain`](crate::Domain).
#[doc(hidden)]
pub trait Arithmetic<V>: Sized {
    /// The image of `n`.
    fn small(&self, n: u64) -> V;
    /// The value of ASCII decimal digits.
    fn decimal(&self, digits: &[u8]) -> V;
    /// The image of a rational number; `None` if the characteristic divides its denominator.
    fn fraction(&self, value: &Rational) -> Option<V>;
    fn plus(&self, a: &V, b: &V) -> V;
    fn negated(&self, a: &V) -> V;
    fn times(&self, a: &V, b: &V) -> V;
    fn reciprocal(&self, a: &V) -> Option<V>;
    fn vanishes(&self, a: &V) -> bool;
    /// Whether the data stands for an element, as a word that is not below the modulus does not.
    fn holds(&self, a: &V) -> bool;
    /// The size in bits of a value that can grow without bound, and otherwise 0.
    fn growth(&self, a: &V) -> usize;
    /// The characteristic.
    fn prime(&self) -> Natural;
    /// The generator and the monic minimal polynomial, constant term first, of a proper extension.
    fn extension(&self) -> Option<(V, Vec<Natural>)>;
    /// Visits the coefficients of `a` on the powers of the generator. Outside an extension there is one.
    fn visit_coordinates(&self, a: &V, visit: &mut dyn FnMut(Rational));
    /// Appends `5`, `-3/4` or `(2*a+1)`.
    fn print(&self, a: &V, generator: &str, out: &mut String);
    /// The order in which solutions are listed.
    fn compare(&self, a: &V, b: &V) -> Ordering;
    /// Appends bytes that depend on the values alone, and not on how they are stored.
    fn save(&self, values: &[V], writer: &mut Writer);
}

impl<F: Kernel> Arithmetic<F::Elem> for F {
    #[inline]
    fn small(&self, n: u64) -> F::Elem {
        self.integer(n)
    }

    #[inline]
    fn decimal(&self, digits: &[u8]) -> F::Elem {
        /// Any number of this many digits fits 64 bits.
        const DIGITS_PER_WORD: usize = 19;

        let word = |digits: &[u8]| {
            let append = |n: u64, digit: &u8| 10 * n + u64::from(digit - b'0');
            self.integer(digits.iter().fold(0, append))
        };
        if digits.len() <= DIGITS_PER_WORD {
            return word(digits);
        }

        let radix = self.integer(10u64.pow(DIGITS_PER_WORD as u32));
        let append = |n, digits| self.add(self.mul(n, radix), word(digits));
        let words = digits.rchunks(DIGITS_PER_WORD).rev();
        words.fold(self.zero(), append)
    }

    fn fraction(&self, value: &Rational) -> Option<F::Elem> {
        let mut image = image_of(self, &value.numerator());
        if !value.is_integer() {
            let denominator = image_of(self, &value.denominator());
            image = self.mul(image, self.inv(denominator)?);
        }
        if value.is_negative() {
            image = self.neg(image);
        }
        Some(image)
    }

    #[inline]
    fn plus(&self, a: &F::Elem, b: &F::Elem) -> F::Elem {
        self.add(*a, *b)
    }

    #[inline]
    fn negated(&self, a: &F::Elem) -> F::Elem {
        self.neg(*a)
    }

    #[inline]
    fn times(&self, a: &F::Elem, b: &F::Elem) -> F::Elem {
        self.mul(*a, *b)
    }

    fn reciprocal(&self, a: &F::Elem) -> Option<F::Elem> {
        self.inv(*a)
    }

    #[inline]
    fn vanishes(&self, a: &F::Elem) -> bool {
        self.is_zero(*a)
    }

    #[inline]
    fn holds(&self, a: &F::Elem) -> bool {
        self.contains(*a)
    }

    fn growth(&self, _: &F::Elem) -> usize {
        0
    }

    fn prime(&self) -> Natural {
        self.characteristic()
    }

    fn extension(&self) -> Option<(F::Elem, Vec<Natural>)> {
        let degree = self.degree();
        if degree == 1 {
            return None;
        }

        // The minimal polynomial is X^degree minus the coordinates of generator^degree.
        let power = self.pow(self.generator(), &(degree as u64).into());
        let mut coefficients = coordinates_of(self, self.neg(power));
        coefficients.push(1.into());
        Some((self.generator(), coefficients))
    }

    fn visit_coordinates(&self, a: &F::Elem, visit: &mut dyn FnMut(Rational)) {
        for index in 0..self.degree() {
            visit(self.coordinate(*a, index).into());
        }
    }

    fn print(&self, a: &F::Elem, generator: &str, out: &mut String) {
        let in_prime_field = (1..self.degree()).all(|i| self.coordinate(*a, i).bits() == 0);
        if in_prime_field {
            _ = write!(out, "{}", self.coordinate(*a, 0));
        } else {
            let polynomial = in_generator(&coordinates_of(self, *a), generator);
            _ = write!(out, "({polynomial})");
        }
    }

    fn compare(&self, a: &F::Elem, b: &F::Elem) -> Ordering {
        let key = |x: F::Elem| (0..self.degree()).rev().map(move |i| self.coordinate(x, i));
        key(*a).cmp(key(*b))
    }

    fn save(&self, values: &[F::Elem], writer: &mut Writer) {
        writer.elements(self, values);
    }
}

fn image_of<F: Field>(field: &F, n: &Natural) -> F::Elem {
    match n.to_u64() {
        Some(word) => field.integer(word),
        None => field.natural(n),
    }
}

fn coordinates_of<F: Field>(field: &F, a: F::Elem) -> Vec<Natural> {
    let indices = 0..field.degree();
    indices.map(|index| field.coordinate(a, index)).collect()
}

impl Arithmetic<Rational> for Rationals {
    fn small(&self, n: u64) -> Rational {
        Rational(n.into())
    }

    fn decimal(&self, digits: &[u8]) -> Rational {
        Rational::from_digits(digits)
    }

    fn fraction(&self, value: &Rational) -> Option<Rational> {
        Some(value.clone())
    }

    fn plus(&self, a: &Rational, b: &Rational) -> Rational {
        a.plus(b)
    }

    fn negated(&self, a: &Rational) -> Rational {
        Rational(-&a.0)
    }

    fn times(&self, a: &Rational, b: &Rational) -> Rational {
        a.times(b)
    }

    fn reciprocal(&self, a: &Rational) -> Option<Rational> {
        Rational::new(1, a.clone()).ok()
    }

    fn vanishes(&self, a: &Rational) -> bool {
        a.0.is_zero()
    }

    fn holds(&self, _: &Rational) -> bool {
        true
    }

    fn growth(&self, a: &Rational) -> usize {
        a.height()
    }

    fn prime(&self) -> Natural {
        0.into()
    }

    fn extension(&self) -> Option<(Rational, Vec<Natural>)> {
        None
    }

    fn visit_coordinates(&self, a: &Rational, visit: &mut dyn FnMut(Rational)) {
        visit(a.clone());
    }

    fn print(&self, a: &Rational, _: &str, out: &mut String) {
        _ = write!(out, "{a}");
    }

    fn compare(&self, a: &Rational, b: &Rational) -> Ordering {
        a.cmp(b)
    }

    fn save(&self, values: &[Rational], writer: &mut Writer) {
        writer.size(values.len());
        for value in values {
            writer.word(value.is_negative().into());
            writer.bytes(&value.numerator().to_le_bytes());
            writer.bytes(&value.denominator().to_le_bytes());
        }
    }
}

/// A polynomial with these coefficients, constant term first, printed by decreasing powers.
pub(crate) fn in_generator(coefficients: &[Natural], generator: &str) -> String {
    let term = |(power, c): (usize, &Natural)| match (power, c.to_u64()) {
        (_, Some(0)) => None,
        (0, _) => Some(c.to_string()),
        (1, Some(1)) => Some(generator.to_owned()),
        (1, _) => Some(format!("{c}*{generator}")),
        (_, Some(1)) => Some(format!("{generator}^{power}")),
        _ => Some(format!("{c}*{generator}^{power}")),
    };
    let decreasing = coefficients.iter().enumerate().rev();
    let terms: Vec<String> = decreasing.filter_map(term).collect();
    terms.join("+")
}
