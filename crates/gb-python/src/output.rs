//! Bases on their way out, as text or as arrays of terms.

use std::collections::HashMap;

use gb_fglm::any::AnyBasis;
use pyo3::prelude::*;

use crate::{input::Component, numbers::Number};

/// A computed basis.
#[pyclass(frozen, module = "gb_fglm._native")]
pub struct Basis(pub AnyBasis);

#[pymethods]
impl Basis {
    fn rank(&self) -> usize {
        self.0.rank()
    }

    /// The canonical text of each element.
    fn strings(&self, py: Python<'_>) -> Vec<String> {
        // After its comments, the native format is `[`, the elements with a comma and a line end between them, and `]:`.
        let text = py.detach(|| self.0.to_string());
        let (_, list) = text.split_once("\n[").unwrap_or_default();
        let list = list.trim_end().strip_suffix("]:").unwrap_or_default();
        list.split(",\n")
            .take(self.0.len())
            .map(String::from)
            .collect()
    }

    /// The exponents of the distinct monomials, and `rank` components for each element.
    fn terms(&self, py: Python<'_>) -> (Vec<Vec<u32>>, Vec<Component>) {
        py.detach(|| {
            let basis = &self.0;
            let mut exponents = Vec::new();
            let mut indices = HashMap::new();
            let mut components: Vec<Component> = Vec::new();
            components.resize_with(basis.len() * basis.rank(), Component::default);

            for element in 0..basis.len() {
                for (monomial, value) in basis.terms(element) {
                    let component = &mut components[element * basis.rank() + monomial.position()];
                    let index = indices.entry(monomial).or_insert_with_key(|monomial| {
                        exponents.push(monomial.exponents(basis.variables().len()));
                        exponents.len() as u32 - 1
                    });
                    component.0.push(*index);
                    component.1.push(Number(value));
                }
            }
            (exponents, components)
        })
    }
}
