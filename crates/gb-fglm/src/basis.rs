use std::sync::Arc;

use dense_la::Kernel;
use monomial::{Monomial, Order, SortByPosition, Staircase};

use crate::{
    domain::Domain,
    error::Error,
    options::Options,
    polynomials::{Element, Polynomials},
    report::Report,
    ring::Ring,
};

/// What is known of a basis.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    /// It came from the caller, and is only said to be a Gröbner basis.
    Given,
    Reduced,
    Border,
}

/// A Gröbner basis of an ideal or module, with its order. Clones share their terms. It may have any dimension, but the
/// computations on it need a finite quotient.
///
/// A basis that was read or built need not be monic, reduced or sorted; the computations check that it is a Gröbner
/// basis. One that was computed is monic, and sorted by increasing leading monomial. `==` compares rings, orders and
/// elements, and `Display` writes the native format.
#[derive(Clone, Debug)]
pub struct Basis<K: Domain> {
    /// The support increases, and the terms of each element decrease.
    pub(crate) elements: Arc<Polynomials<K>>,
    pub(crate) order: Order,
    pub(crate) kind: Kind,
    pub(crate) report: Option<Report>,
    /// Set where the caller of a task has built it already, as for the images of a rational basis.
    pub(crate) staircase: Option<Arc<Staircase>>,
}

impl<K: Domain> Basis<K> {
    /// Takes `elements` as a Gröbner basis for `order`, and sorts their terms. Only a computation checks that claim.
    ///
    /// # Errors
    /// If the order does not fit the variables and the rank.
    pub fn new(mut elements: Polynomials<K>, order: &Order) -> Result<Self, Error> {
        order.check_fits(elements.ring.variables().len(), elements.rank)?;
        elements.sort(order);
        Ok(Self::of_sorted(elements, order, Kind::Given))
    }

    pub(crate) fn of_sorted(
        elements: impl Into<Arc<Polynomials<K>>>,
        order: &Order,
        kind: Kind,
    ) -> Self {
        Self {
            elements: elements.into(),
            order: order.clone(),
            kind,
            report: None,
            staircase: None,
        }
    }

    /// Sorts the terms of nonzero elements, and then the elements by increasing leading monomial.
    pub(crate) fn reordered(mut elements: Polynomials<K>, order: &Order, kind: Kind) -> Self {
        elements.sort(order);
        elements
            .elements
            .arrange_by_key(|element| element.indices[0]);
        Self::of_sorted(elements, order, kind)
    }

    /// The ring.
    pub fn ring(&self) -> &Ring<K> {
        &self.elements.ring
    }

    /// The elements.
    pub fn elements(&self) -> &Polynomials<K> {
        &self.elements
    }

    /// The order.
    pub fn order(&self) -> &Order {
        &self.order
    }

    /// How it was computed; `None` if it was read or built, or if its quotient is infinite or too large to count.
    pub fn report(&self) -> Option<Report> {
        self.report
    }

    /// Refuses elements of another ring or rank.
    pub(crate) fn check_holds(&self, elements: &Polynomials<K>) -> Result<(), Error> {
        if elements.ring == *self.ring() && elements.rank == self.elements.rank {
            return Ok(());
        }
        let theirs = elements.describe_module();
        let ours = self.elements.describe_module();
        Err(Error::Invalid(format!(
            "the elements have {theirs}, but the basis has {ours}"
        )))
    }

    /// The nonzero elements' numbers and leading monomials.
    pub(crate) fn leading(&self) -> impl Iterator<Item = (usize, &Monomial)> {
        (0..self.elements.len()).filter_map(|i| Some((i, self.elements.terms(i).next()?.0)))
    }

    /// The staircase under the leading monomials.
    pub(crate) fn staircase(&self, options: &Options) -> Result<Arc<Staircase>, Error> {
        if let Some(staircase) = &self.staircase {
            return Ok(staircase.clone());
        }
        let leading: Vec<Monomial> = self.leading().map(|(_, m)| m.clone()).collect();
        let rank = self.elements.rank;
        // Each monomial is kept in a list and in a table, and has a product by each variable that may lie in the border.
        let fits = |dimension: usize| {
            Ok(options.ctx.check_memory(
                dimension as f64 * (300.0 + 150.0 * (self.order.variable_count() - 1) as f64),
            )?)
        };
        Staircase::new_if(&self.order, rank, &leading, fits)
            .map(Arc::new)
            .map_err(|error| match error {
                Error::Order(monomial::Error::Infinite { variable, position }) => {
                    Error::PositiveDimension {
                        variable: self.ring().variables()[variable].clone(),
                        position: (rank > 1).then_some(position),
                    }
                }
                other => other,
            })
    }

    /// Whether the terms are so few that dense vectors would mostly hold zeros.
    pub(crate) fn is_sparse(&self) -> bool {
        self.elements
            .elements
            .iter()
            .map(|element| element.indices.len())
            .sum::<usize>()
            <= 4 * self.elements.len()
    }

    /// Whether each element has the same leading monomial under `order`.
    pub(crate) fn keeps_leading_monomials(&self, order: &Order) -> bool {
        self.leading().all(|(i, leading)| {
            self.elements
                .terms(i)
                .skip(1)
                .all(|(m, _)| order.compare(m, leading).is_lt())
        })
    }
}

impl<F: Kernel> Basis<F> {
    /// The elements `leading - form`, from an increasing staircase, increasing leading monomials, and for each the
    /// terms of its normal form by increasing index in the staircase.
    pub(crate) fn from_forms(
        ring: &Ring<F>,
        (order, rank, kind): (&Order, usize, Kind),
        staircase: &[Monomial],
        forms: impl IntoIterator<Item = (Monomial, impl DoubleEndedIterator<Item = (usize, F::Elem)>)>,
    ) -> Self {
        let field = ring.field();
        let mut support = Vec::new();
        let mut indices = Vec::with_capacity(staircase.len());
        let element = |(leading, form): (Monomial, _)| {
            for monomial in staircase[indices.len()..]
                .iter()
                .take_while(|m| order.compare(m, &leading).is_lt())
            {
                indices.push(support.len());
                support.push(monomial.clone());
            }
            support.push(leading);
            // Only unchecked input that is no Gröbner basis can have a term above its leading monomial.
            let tail = Iterator::rev(form)
                .filter(|&(i, c): &(usize, F::Elem)| !field.is_zero(c) && i < indices.len());
            std::iter::once((support.len() - 1, field.one()))
                .chain(tail.map(|(i, c)| (indices[i], field.neg(c))))
                .collect::<Element<_>>()
        };
        let elements = forms.into_iter().map(element).collect();
        let elements = Polynomials {
            ring: ring.clone(),
            rank,
            support: support.into(),
            elements,
        };
        Self::of_sorted(elements, order, kind)
    }
}

impl<K: Domain> PartialEq for Basis<K> {
    fn eq(&self, other: &Self) -> bool {
        let (a, b) = (&self.elements, &other.elements);
        (&a.ring, a.rank, a.len()) == (&b.ring, b.rank, b.len())
            && self.order.is_equivalent(&other.order, a.rank)
            && (0..a.len()).all(|i| a.terms(i).eq(b.terms(i)))
    }
}

impl<K: Domain> Eq for Basis<K> {}
