//! The route of a conversion and its memory: the quotient, the route's own work, and the result.
//!
//! The factors are fitted to the peak resident size of conversions such as those of `cargo xtask bench scaling`.

use monomial::{Monomial, Order};

use super::outline::Outline;
use crate::{Basis, Domain, Options, Route, quotient::long::Layout, routes::planner};

/// A monomial of a staircase in a list and in a table, with its products by the variables.
const LISTED_MONOMIAL_BYTES: f64 = 250.0;
/// A normal form ends below its own monomial, on average at this part of D.
const FORM_LENGTH: f64 = 0.6;
/// A transform works modulo primes of this many bits, each in a word.
const TRANSFORM_PRIME_BITS: usize = 49;
/// The transforms of D terms that the half-gcd and the modular products hold at once.
const UNIVARIATE_TRANSFORMS: f64 = 14.0;
/// The lifting keeps two matrices of transforms, of twice the chains' length rounded up.
const LIFTING_TRANSFORMS: f64 = 5.0;
/// The elements that `batched` holds, in units of D².
const BATCHED_SQUARES: f64 = 2.5;

/// What a conversion will probably do.
#[derive(Clone, Copy, Debug)]
pub(super) struct Forecast {
    pub route: Route,
    pub bytes: f64,
    /// The most that a later route takes, if this one can give way.
    pub fallback_bytes: Option<f64>,
}

/// A conversion, as far as the leading monomials show it.
pub(super) struct Conversion<'a, K: Domain> {
    pub basis: &'a Basis<K>,
    pub target: &'a Order,
    pub options: &'a Options,
    pub outline: &'a Outline,
    pub layout: Option<&'a Layout>,
}

impl<K: Domain> Conversion<'_, K> {
    pub(super) fn forecast(&self) -> Forecast {
        let dimension = self.outline.dimension;
        let dense_rows = &self.outline.dense_rows;
        let algorithm = self.options.algorithm;
        let general = planner::predict(self.basis, self.target, dimension, dense_rows, algorithm);
        let quotient = self.quotient_bytes(general.route);
        let general_bytes = quotient + general.elements * self.element_bytes();
        let batched =
            self.quotient_bytes(Route::Batched) + self.rows(BATCHED_SQUARES * self.size());

        let shape = self
            .layout
            .filter(|layout| layout.may_have_shape(self.target));
        let (route, bytes) = match shape {
            Some(layout) if layout.tower.is_some() => (Route::Norms, self.shape_bytes()),
            Some(layout) if layout.lifting => {
                let transforms = LIFTING_TRANSFORMS * layout.chains.count() as f64;
                let lifting = transforms * self.size() * self.transform_bytes();
                (
                    Route::Lifting,
                    self.module_bytes(layout) + lifting + self.shape_bytes(),
                )
            }
            _ => (general.route, general_bytes),
        };
        let fallback_bytes = match route {
            Route::Norms | Route::Lifting => Some(general_bytes),
            Route::Sparse | Route::Hermite | Route::Popov => Some(batched),
            _ => None,
        };
        Forecast {
            route,
            bytes,
            fallback_bytes: fallback_bytes.filter(|&more| more > bytes),
        }
    }

    /// The staircase, and the normal forms that a route over constant vectors and the check will ask for.
    fn quotient_bytes(&self, route: Route) -> f64 {
        if let Some(layout) = self.layout.filter(|layout| layout.module) {
            return self.module_bytes(layout) + LISTED_MONOMIAL_BYTES * self.size();
        }
        let border = self.outline.border as f64;
        // A result in shape position checks an ideal with no further matrix; a module needs them all.
        let checks_matrices = self.options.verify && self.basis.elements.rank > 1;
        let rows = match route {
            Route::Reorder | Route::Sparse => 0.0,
            Route::Hermite if self.outline.is_stable && !checks_matrices => 0.0,
            Route::Hermite if !checks_matrices => border,
            // The matrices are packed for their products, beside the forms themselves.
            _ => 2.0 * border,
        };
        self.rows(FORM_LENGTH * rows) + LISTED_MONOMIAL_BYTES * (self.size() + border)
    }

    /// The relations and the border's rows, and as much again while they are multiplied.
    fn module_bytes(&self, layout: &Layout) -> f64 {
        self.rows(2.0 * layout.chains.base().border().len() as f64)
    }

    /// The univariate work on polynomials of degree D, and a basis in shape position.
    fn shape_bytes(&self) -> f64 {
        let variables = self.outline.dense_rows.len() as f64;
        let support = size_of::<Monomial>() as f64;
        let transforms = UNIVARIATE_TRANSFORMS * self.transform_bytes();
        self.rows(4.0 * variables) + self.size() * (support + transforms)
    }

    fn size(&self) -> f64 {
        self.outline.dimension as f64
    }

    fn rows(&self, count: f64) -> f64 {
        count * self.size() * self.element_bytes()
    }

    /// Over Q, for the residues modulo one prime.
    fn element_bytes(&self) -> f64 {
        match self.basis.ring().field().prime().bits() {
            0 => size_of::<u64>() as f64,
            _ => size_of::<K::Value>() as f64,
        }
    }

    /// For one term. The primes must hold a sum of D products.
    fn transform_bytes(&self) -> f64 {
        let field = self.basis.ring().field();
        let bits = match field.prime().bits() {
            0 => u64::BITS as usize,
            bits => bits,
        };
        let sum_bits = 2 * bits + self.outline.dimension.max(1).ilog2() as usize;
        let degree = field
            .extension()
            .map_or(1, |(_, minimal)| minimal.len() - 1);
        let words = sum_bits.div_ceil(TRANSFORM_PRIME_BITS) * (2 * degree - 1);
        (words * size_of::<u64>()) as f64
    }
}
