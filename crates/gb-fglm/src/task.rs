use monomial::Order;

use crate::{Basis, Domain, Matrices, Points, Polynomials, Ring};

/// A computation whose result is a basis. The orders fit. It cannot be named outside this crate.
pub enum Task<'a, K: Domain> {
    Convert {
        basis: &'a Basis<K>,
        target: &'a Order,
    },
    /// The border basis for the same order.
    Border { basis: &'a Basis<K> },
    Relations {
        basis: &'a Basis<K>,
        elements: &'a Polynomials<K>,
        order: &'a Order,
    },
    Syzygies {
        matrices: &'a Matrices<K>,
        order: &'a Order,
    },
    Points {
        points: &'a Points<K>,
        order: &'a Order,
    },
}

impl<'a, K: Domain> Task<'a, K> {
    pub(crate) fn basis(&self) -> Option<&'a Basis<K>> {
        match self {
            Self::Convert { basis, .. }
            | Self::Border { basis }
            | Self::Relations { basis, .. } => Some(basis),
            _ => None,
        }
    }

    /// The order of the result.
    pub(crate) fn order(&self) -> &'a Order {
        match self {
            Self::Border { basis } => basis.order(),
            Self::Convert { target, .. } => target,
            Self::Relations { order, .. }
            | Self::Syzygies { order, .. }
            | Self::Points { order, .. } => order,
        }
    }

    pub(crate) fn ring(&self) -> &'a Ring<K> {
        match self {
            Self::Convert { basis, .. }
            | Self::Border { basis }
            | Self::Relations { basis, .. } => basis.ring(),
            Self::Syzygies { matrices, .. } => &matrices.ring,
            Self::Points { points, .. } => &points.ring,
        }
    }
}
