//! Polynomials on their way in, as text or as arrays of terms.

use std::sync::Arc;

use gb_fglm::{
    Error, Monomial, Order,
    any::{AnyBasis, AnyPolynomials, AnyRing, AnySystem},
    text::Hints,
};
use pyo3::prelude::*;

use crate::{numbers::Number, run::Call};

/// What the caller states of the ring.
#[pyclass(frozen, module = "gb_fglm._native")]
pub struct Ring {
    hints: Hints,
}

#[pymethods]
impl Ring {
    #[new]
    fn new(
        variables: Option<Vec<String>>,
        characteristic: Option<String>,
        minimal_polynomial: Option<String>,
    ) -> Self {
        let mut hints = Hints::new();
        if let Some(names) = variables {
            hints = hints.with_variables(names);
        }
        if let Some(text) = characteristic {
            hints = hints.with_characteristic(text);
        }
        if let Some(text) = minimal_polynomial {
            hints = hints.with_minimal_polynomial(text);
        }
        Self { hints }
    }
}

impl Ring {
    pub fn build(&self) -> Result<AnyRing, Error> {
        AnyRing::new(&self.hints)
    }
}

/// For each term, the index of its monomial and its coefficient.
pub type Component = (Vec<u32>, Vec<Number>);

enum Source {
    Text(String),
    /// Each element is `rank` consecutive components.
    Terms {
        monomials: Vec<Monomial>,
        components: Vec<Component>,
        rank: usize,
    },
}

/// A list of polynomials or vectors, not yet read.
#[pyclass(frozen, from_py_object, module = "gb_fglm._native")]
#[derive(Clone)]
pub struct Input {
    hints: Hints,
    source: Arc<Source>,
}

#[pymethods]
impl Input {
    #[staticmethod]
    fn text(ring: &Ring, text: String, real: bool, boolean: bool) -> Self {
        Self {
            hints: ring.hints.clone().with_real(real).with_boolean(boolean),
            source: Arc::new(Source::Text(text)),
        }
    }

    #[staticmethod]
    fn terms(
        ring: &Ring,
        exponents: Vec<Vec<u32>>,
        components: Vec<Component>,
        rank: usize,
    ) -> Self {
        let monomials = exponents.iter().map(|row| Monomial::new(row)).collect();
        Self {
            hints: ring.hints.clone(),
            source: Arc::new(Source::Terms {
                monomials,
                components,
                rank,
            }),
        }
    }
}

impl Input {
    fn hints(&self, order: Option<&str>, call: &Call) -> Hints {
        let hints = self.hints.clone().with_context(call.ctx.clone());
        match order {
            Some(order) => hints.with_order(order),
            None => hints,
        }
    }

    /// The list as equations, which may be a basis for `order`.
    pub fn system(&self, order: Option<&str>, call: &Call) -> Result<AnySystem, Error> {
        if let Source::Text(text) = &*self.source {
            return AnySystem::read(text, &self.hints(order, call));
        }
        let system = AnySystem::new(self.polynomials()?);
        match order {
            Some(order) => {
                let order = Order::parse(order, system.variables())?;
                system.with_order(&order)
            }
            None => Ok(system),
        }
    }

    /// The list as a basis for `order`, which only text can state by itself.
    pub fn basis(&self, order: Option<&str>, call: &Call) -> Result<AnyBasis, Error> {
        if let Source::Text(text) = &*self.source {
            return AnyBasis::read(text, &self.hints(order, call));
        }
        let unstated = || {
            Error::Invalid("the order for which the list is a Gröbner basis is not stated".into())
        };
        let elements = self.polynomials()?;
        let order = Order::parse(order.ok_or_else(unstated)?, elements.variables())?;
        AnyBasis::new(elements, &order)
    }

    /// The list as elements of the free module that `basis` lies in.
    pub fn elements(&self, basis: &AnyBasis) -> Result<AnyPolynomials, Error> {
        match &*self.source {
            Source::Text(text) => AnyPolynomials::read(basis, text),
            Source::Terms { .. } => self.polynomials(),
        }
    }

    fn polynomials(&self) -> Result<AnyPolynomials, Error> {
        let Source::Terms {
            monomials,
            components,
            rank,
        } = &*self.source
        else {
            unreachable!("text is read by the library");
        };
        let elements = components.chunks(*rank).map(|element| {
            element
                .iter()
                .enumerate()
                .flat_map(|(position, (indices, coefficients))| {
                    let monomials = indices
                        .iter()
                        .map(move |&index| monomials[index as usize].with_position(position));
                    monomials.zip(coefficients.iter().map(|number| number.0.clone()))
                })
        });
        AnyPolynomials::new(&AnyRing::new(&self.hints)?, *rank, elements)
    }
}
