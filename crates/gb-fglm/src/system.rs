use std::sync::Arc;

use monomial::Order;

use crate::{
    basis::{Basis, Kind},
    domain::Domain,
    error::Error,
    polynomials::Polynomials,
    ring::Ring,
};

/// Polynomial equations, or generators of a module. They need not be a Gröbner basis. Clones share their terms.
#[derive(Clone, Debug)]
pub struct System<K: Domain> {
    /// Where there is an order, they are sorted for it as in a basis.
    pub(crate) equations: Arc<Polynomials<K>>,
    order: Option<Order>,
}

impl<K: Domain> System<K> {
    /// The system in which each of these polynomials equals zero.
    pub fn new(equations: Polynomials<K>) -> Self {
        Self {
            equations: Arc::new(equations),
            order: None,
        }
    }

    /// Hints that the equations may be a Gröbner basis for `order`. That saves time if they are, and changes no result.
    ///
    /// # Errors
    /// If the order does not fit the variables and the rank.
    pub fn with_order(self, order: &Order) -> Result<Self, Error> {
        let equations = Arc::unwrap_or_clone(self.equations);
        Basis::new(equations, order).map(Self::from)
    }

    /// The ring.
    pub fn ring(&self) -> &Ring<K> {
        self.equations.ring()
    }

    /// The polynomials that equal zero.
    pub fn equations(&self) -> &Polynomials<K> {
        &self.equations
    }

    /// The order for which the equations may be a Gröbner basis, if one was stated.
    pub fn order(&self) -> Option<&Order> {
        self.order.as_ref()
    }

    /// The equations as an unchecked basis for the stated order.
    pub(crate) fn claimed_basis(&self) -> Option<Basis<K>> {
        let order = self.order.as_ref()?;
        Some(Basis::of_sorted(self.equations.clone(), order, Kind::Given))
    }
}

impl<K: Domain> From<Basis<K>> for System<K> {
    fn from(basis: Basis<K>) -> Self {
        Self {
            equations: basis.elements,
            order: Some(basis.order),
        }
    }
}
