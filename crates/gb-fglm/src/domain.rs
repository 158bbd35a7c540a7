use std::{
    cmp::Ordering,
    fmt::{Debug, Write},
    hash::Hash,
};

use dense_la::{Context, Kernel, Mat};
use ff::Natural;
use poly_la::PolyRing;

use crate::{Basis, Error, Options, routes, task::Task};

/// A field of coefficients: any finite field that implements [`Kernel`], or the [`Rationals`](crate::Rationals).
///
/// This trait is sealed: to add a field, implement [`Kernel`]. The methods of its hidden supertrait are not part of the
/// API.
pub trait Domain:
    Arithmetic<<Self as Domain>::Value> + Clone + Debug + Send + Sync + 'static
{
    /// A coefficient: a finite field's [`Elem`](ff::Field::Elem), or a [`Rational`](crate::Rational).
    type Value: Clone + Eq + Hash + Debug + Send + Sync + 'static;
}

/// What reading, writing and solving need of a field. It cannot be named outside this crate, and so seals [`Domain`].
#[doc(hidden)]
pub trait Arithmetic<V>: Sized {
    fn small(&self, n: u64) -> V;
    /// The value of ASCII decimal digits.
    fn decimal(&self, digits: &[u8]) -> V;
    fn plus(&self, a: &V, b: &V) -> V;
    fn negated(&self, a: &V) -> V;
    fn times(&self, a: &V, b: &V) -> V;
    fn reciprocal(&self, a: &V) -> Option<V>;
    fn vanishes(&self, a: &V) -> bool;
    /// Whether the data stands for an element, as a word that is not below the modulus does not.
    fn holds(&self, a: &V) -> bool;
    /// The size in bits of a value that can grow without bound, and otherwise 0.
    fn growth(&self, a: &V) -> usize;
    fn prime(&self) -> Natural;
    /// The generator and the monic minimal polynomial, constant term first, of a proper extension.
    fn extension(&self) -> Option<(V, Vec<Natural>)>;
    /// Appends `5`, `-3/4` or `(2*a+1)`.
    fn print(&self, a: &V, generator: &str, out: &mut String);
    fn compare(&self, a: &V, b: &V) -> Ordering;
    fn product(&self, a: &Mat<V>, b: &Mat<V>, ctx: &Context) -> Mat<V>;
    /// The distinct roots of each nonzero polynomial.
    fn roots(&self, polynomials: Vec<Vec<V>>, ctx: &Context) -> Result<Vec<Vec<V>>, Error>;
    fn run(task: Task<'_, Self>, options: &Options) -> Result<Basis<Self>, Error>
    where
        Self: Domain;
}

impl<F: Kernel> Domain for F {
    type Value = F::Elem;
}

impl<F: Kernel> Arithmetic<F::Elem> for F {
    #[inline]
    fn small(&self, n: u64) -> F::Elem {
        self.integer(n)
    }

    #[inline]
    fn decimal(&self, digits: &[u8]) -> F::Elem {
        const CHUNK: usize = 19;
        let word = |digits: &[u8]| {
            self.integer(
                digits
                    .iter()
                    .fold(0, |n, digit| 10 * n + u64::from(digit - b'0')),
            )
        };
        if digits.len() <= CHUNK {
            return word(digits);
        }
        let radix = self.integer(10u64.pow(CHUNK as u32));
        digits.rchunks(CHUNK).rev().fold(self.zero(), |n, digits| {
            self.add(self.mul(n, radix), word(digits))
        })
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
        // A sum is reduced modulo the prime, but only a product modulo the minimal polynomial.
        self.add(*a, self.zero()) == *a && (F::STORED_WORDS > 0 || self.mul(*a, self.one()) == *a)
    }

    fn growth(&self, _: &F::Elem) -> usize {
        0
    }

    fn prime(&self) -> Natural {
        self.characteristic()
    }

    fn extension(&self) -> Option<(F::Elem, Vec<Natural>)> {
        let degree = Some(self.degree()).filter(|&degree| degree > 1)?;
        let tail = self.neg(self.pow(self.generator(), &(degree as u64).into()));
        Some((
            self.generator(),
            (0..degree)
                .map(|i| self.coordinate(tail, i))
                .chain([1.into()])
                .collect(),
        ))
    }

    fn print(&self, a: &F::Elem, generator: &str, out: &mut String) {
        if (1..self.degree()).all(|i| self.coordinate(*a, i).bits() == 0) {
            _ = write!(out, "{}", self.coordinate(*a, 0));
        } else {
            let coordinates: Vec<Natural> =
                (0..self.degree()).map(|i| self.coordinate(*a, i)).collect();
            _ = write!(out, "({})", in_generator(&coordinates, generator));
        }
    }

    fn compare(&self, a: &F::Elem, b: &F::Elem) -> Ordering {
        let key = |x: F::Elem| (0..self.degree()).rev().map(move |i| self.coordinate(x, i));
        key(*a).cmp(key(*b))
    }

    fn product(&self, a: &Mat<F::Elem>, b: &Mat<F::Elem>, ctx: &Context) -> Mat<F::Elem> {
        dense_la::product(self, a.view(), b.view(), ctx)
    }

    fn roots(
        &self,
        polynomials: Vec<Vec<F::Elem>>,
        ctx: &Context,
    ) -> Result<Vec<Vec<F::Elem>>, Error> {
        let ring = PolyRing::new(self, ctx);
        Ok(polynomials
            .into_iter()
            .map(|coefficients| ring.roots(&ring.poly(coefficients)))
            .collect())
    }

    fn run(task: Task<'_, F>, options: &Options) -> Result<Basis<F>, Error> {
        routes::run(task, options)
    }
}

/// A polynomial with these coefficients, constant term first, printed by decreasing powers.
pub(crate) fn in_generator(coefficients: &[Natural], generator: &str) -> String {
    let term = |(power, c): (usize, &Natural)| match (power, c.bits()) {
        (_, 0) => None,
        (0, _) => Some(c.to_string()),
        (1, 1) => Some(generator.to_owned()),
        (1, _) => Some(format!("{c}*{generator}")),
        (_, 1) => Some(format!("{generator}^{power}")),
        _ => Some(format!("{c}*{generator}^{power}")),
    };
    coefficients
        .iter()
        .enumerate()
        .rev()
        .filter_map(term)
        .collect::<Vec<_>>()
        .join("+")
}
