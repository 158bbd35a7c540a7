//! What it takes to give a Sage ring the order of a result.

use gb_fglm::Order;
use pyo3::prelude::*;

use crate::run::refusal;

/// Whether two texts define one order on the ring.
#[pyfunction]
pub fn same_order(a: &str, b: &str, names: Vec<String>) -> PyResult<bool> {
    let parse = |text| Order::parse(text, &names).map_err(refusal);
    Ok(parse(a)?.is_equivalent(&parse(b)?, 1))
}

/// Weight rows that define the order.
#[pyfunction]
pub fn order_matrix(order: &str, names: Vec<String>) -> PyResult<Vec<Vec<i64>>> {
    let order = Order::parse(order, &names).map_err(refusal)?;
    Ok(order.weight_matrix())
}
