mod builder;
mod element;

use std::sync::Arc;

use builder::Builder;
pub(crate) use element::Element;
pub(crate) use gb_text::{MAX_EXPONENT, MAX_RANK};
use monomial::{Monomial, Order, SortByPosition};

use crate::{Domain, Error, Ring};

/// A list of polynomials, or of vectors of polynomials. Each monomial is stored once for the whole list.
#[derive(Clone, Debug)]
pub struct Polynomials<K: Domain> {
    pub(crate) ring: Ring<K>,
    pub(crate) rank: usize,
    pub(crate) support: Arc<[Monomial]>,
    pub(crate) elements: Vec<Element<K::Value>>,
}

impl<K: Domain> Polynomials<K> {
    /// The elements with these terms, in the free module of this rank: 1 for polynomials. Equal monomials are added up.
    ///
    /// # Errors
    /// If a monomial or a coefficient lies outside the module, an exponent is 2^31 or more, or the rank is above 2^20.
    pub fn new(
        ring: &Ring<K>,
        rank: usize,
        elements: impl IntoIterator<Item = impl IntoIterator<Item = (Monomial, K::Value)>>,
    ) -> Result<Self, Error> {
        let elements = elements.into_iter().map(|terms| terms.into_iter().map(Ok));
        Self::try_new(ring, rank, elements)
    }

    /// As [`Polynomials::new`], from terms that may fail to be made.
    pub(crate) fn try_new(
        ring: &Ring<K>,
        rank: usize,
        elements: impl Iterator<Item = impl Iterator<Item = Result<(Monomial, K::Value), Error>>>,
    ) -> Result<Self, Error> {
        if rank > MAX_RANK {
            return Err(Error::Unsupported(format!(
                "the rank {rank} is past the limit of {MAX_RANK}"
            )));
        }

        let variables = ring.variables().len();
        let fits = |(variable, exponent)| variable < variables && exponent <= MAX_EXPONENT;
        let mut builder = Builder::new(ring.field());
        for (number, terms) in (1..).zip(elements) {
            for term in terms {
                let (monomial, value) = term?;
                if monomial.position() >= rank || !monomial.powers().all(fits) {
                    let module =
                        format!("rank {rank} on {variables} variables, with exponents below 2^31");
                    return Err(Error::Invalid(format!(
                        "{monomial:?} in element {number} is outside {module}"
                    )));
                }
                ring.check_value(&value, || format!("element {number}"))?;
                let index = builder.intern(monomial);
                builder.add(index, value);
            }
            builder.end_element();
        }
        Ok(Self {
            ring: ring.clone(),
            rank,
            support: builder.support.into(),
            elements: builder.elements,
        })
    }

    /// The ring.
    pub fn ring(&self) -> &Ring<K> {
        &self.ring
    }

    /// The rank of the free module; 1 for polynomials.
    pub fn rank(&self) -> usize {
        self.rank
    }

    /// The number of elements.
    pub fn len(&self) -> usize {
        self.elements.len()
    }

    /// Whether there is no element.
    pub fn is_empty(&self) -> bool {
        self.elements.is_empty()
    }

    /// The nonzero terms of element `index`. In a [`Basis`](crate::Basis) they decrease.
    ///
    /// # Panics
    /// If there is no such element.
    pub fn terms(&self, index: usize) -> impl ExactSizeIterator<Item = (&Monomial, &K::Value)> {
        self.elements[index]
            .terms()
            .map(|(index, value)| (&self.support[index], value))
    }

    /// The elements, each as its [`terms`](Self::terms).
    ///
    /// ```
    /// use gb_fglm::{Polynomials, Ring, ff::Fp32};
    ///
    /// let ring = Ring::new(&Fp32::new(7)?, ["x", "y"])?;
    /// let list = Polynomials::read(&ring, 1, "3*y^2, x - 1")?;
    /// let dense: Vec<Vec<_>> = list
    ///     .iter()
    ///     .map(|terms| terms.map(|(monomial, &c)| (monomial.exponents(2), c)).collect())
    ///     .collect();
    /// assert_eq!(dense, [vec![(vec![0, 2], 3)], vec![(vec![1, 0], 1), (vec![0, 0], 6)]]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn iter(
        &self,
    ) -> impl ExactSizeIterator<Item = impl ExactSizeIterator<Item = (&Monomial, &K::Value)>> {
        (0..self.len()).map(|index| self.terms(index))
    }

    /// The free module that the elements lie in, for messages.
    pub(crate) fn describe_module(&self) -> String {
        let variables = self.ring.variables().join(", ");
        let characteristic = self.ring.field().prime();
        let mut text = format!(
            "rank {} on {variables} in characteristic {characteristic}",
            self.rank
        );
        if let Some(polynomial) = self.ring.minimal_polynomial() {
            text += &format!(" with {polynomial} = 0");
        }
        text
    }

    /// Refuses a module, where solutions are asked for.
    pub(crate) fn check_ideal(&self) -> Result<(), Error> {
        match self.rank {
            1 => Ok(()),
            rank => Err(Error::Unsupported(format!(
                "only ideals have solutions, and this is a module of rank {rank}"
            ))),
        }
    }

    /// Sorts the support to increase, and the terms of each element to decrease.
    pub(crate) fn sort(&mut self, order: &Order) {
        let mut increasing: Vec<usize> = (0..self.support.len()).collect();
        increasing.arrange_by(|&a, &b| order.compare(&self.support[a], &self.support[b]));
        let mut renumbered = vec![0; increasing.len()];
        for (new, &old) in (0..).zip(&increasing) {
            renumbered[old] = new;
        }

        let support = Arc::make_mut(&mut self.support);
        let moved = increasing
            .iter()
            .map(|&old| std::mem::take(&mut support[old]));
        self.support = moved.collect();
        for element in &mut self.elements {
            for index in &mut element.indices {
                *index = renumbered[*index as usize];
            }
            element.sort();
        }
    }
}
