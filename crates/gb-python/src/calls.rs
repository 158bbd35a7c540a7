//! One function for each library call.

use gb_fglm::{
    Order,
    any::{AnyMatrices, AnyPoints, AnyRing},
};
use pyo3::prelude::*;

use crate::{
    input::{Input, Ring},
    numbers::{self, Number, Rows},
    output::Basis,
    run::{Settings, refusal},
};

/// The name of an order, where the input need not state one.
type Source = Option<String>;

/// What Python needs to name the variables and the values of a result.
#[derive(IntoPyObject)]
pub struct Names {
    variables: Vec<String>,
    minimal_polynomial: Option<String>,
}

impl Names {
    fn of(ring: &AnyRing) -> Self {
        Self {
            variables: ring.variables().to_vec(),
            minimal_polynomial: ring.minimal_polynomial(),
        }
    }
}

#[pyfunction]
pub fn groebner(
    py: Python<'_>,
    input: Input,
    order: Option<String>,
    settings: &Settings,
) -> PyResult<Basis> {
    settings.run(py, move |call| {
        let system = input.system(None, call)?;
        let order = match (order, system.order()) {
            (Some(order), _) => Order::parse(&order, system.variables())?,
            (None, Some(stated)) => stated.clone(),
            (None, None) => Order::grevlex(system.variables().len()),
        };
        system.groebner_basis(&order, &call.options).map(Basis)
    })
}

#[pyfunction]
pub fn convert(
    py: Python<'_>,
    input: Input,
    source: Source,
    target: String,
    border: bool,
    settings: &Settings,
) -> PyResult<Basis> {
    settings.run(py, move |call| {
        let basis = input.basis(source.as_deref(), call)?;
        let target = Order::parse(&target, basis.variables())?;
        basis
            .change_order(&target, &call.options.clone().with_border(border))
            .map(Basis)
    })
}

#[pyfunction]
pub fn solve(
    py: Python<'_>,
    input: Input,
    hint: Source,
    settings: &Settings,
) -> PyResult<(Names, Rows)> {
    settings.run(py, move |call| {
        let system = input.system(hint.as_deref(), call)?;
        let points = system.solve(&call.options)?.points();
        Ok((
            Names::of(&system.ring()),
            points.into_iter().map(numbers::numbers).collect(),
        ))
    })
}

#[pyfunction]
pub fn solve_real(
    py: Python<'_>,
    input: Input,
    hint: Source,
    digits: usize,
    settings: &Settings,
) -> PyResult<(Names, Vec<Vec<String>>)> {
    settings.run(py, move |call| {
        let system = input.system(hint.as_deref(), call)?;
        let solutions = system.solve_real(digits, &call.options)?;
        Ok((Names::of(&system.ring()), solutions.points().to_vec()))
    })
}

/// A rational univariate representation.
#[derive(IntoPyObject)]
pub struct Parametrization {
    form: Vec<Number>,
    eliminant: Vec<Number>,
    numerators: Rows,
}

#[pyfunction]
pub fn parametrize(
    py: Python<'_>,
    input: Input,
    hint: Source,
    form: Option<String>,
    settings: &Settings,
) -> PyResult<(Names, Parametrization)> {
    settings.run(py, move |call| {
        let system = input.system(hint.as_deref(), call)?;
        let found = system.parametrize(form.as_deref(), &call.options)?;
        let representation = Parametrization {
            form: numbers::numbers(found.form()),
            eliminant: numbers::numbers(found.eliminant()),
            numerators: found
                .numerators()
                .into_iter()
                .map(numbers::numbers)
                .collect(),
        };
        Ok((Names::of(&system.ring()), representation))
    })
}

#[pyfunction]
pub fn relations(
    py: Python<'_>,
    elements: Input,
    modulo: Input,
    source: Source,
    order: String,
    settings: &Settings,
) -> PyResult<Basis> {
    settings.run(py, move |call| {
        let basis = modulo.basis(source.as_deref(), call)?;
        let order = Order::parse(&order, basis.variables())?;
        basis
            .relations(&elements.elements(&basis)?, &order, &call.options)
            .map(Basis)
    })
}

/// The multiplication matrices of a quotient.
#[derive(IntoPyObject)]
pub struct Matrices {
    /// The exponents and the position of each monomial that indexes a row.
    monomials: Vec<(Vec<u32>, usize)>,
    matrices: Vec<Rows>,
    vectors: Rows,
}

#[pyfunction]
pub fn matrices(
    py: Python<'_>,
    input: Input,
    source: Source,
    settings: &Settings,
) -> PyResult<(Names, Matrices)> {
    settings.run(py, move |call| {
        let found = input
            .basis(source.as_deref(), call)?
            .matrices(&call.options)?;
        let variables = found.variables().len();
        let monomials = found.monomial_basis().unwrap_or_default().iter();
        let matrices = Matrices {
            monomials: monomials
                .map(|m| (m.exponents(variables), m.position()))
                .collect(),
            matrices: (0..variables)
                .map(|v| numbers::rows(&found.matrix(v)))
                .collect(),
            vectors: found
                .vectors()
                .as_ref()
                .map(numbers::rows)
                .unwrap_or_default(),
        };
        Ok((Names::of(&found.ring()), matrices))
    })
}

#[pyfunction]
pub fn syzygies(
    py: Python<'_>,
    ring: &Ring,
    matrices: Vec<Rows>,
    vectors: Option<Rows>,
    order: String,
    settings: &Settings,
) -> PyResult<Basis> {
    let ring = ring.build().map_err(refusal)?;
    let size = matrices.first().map_or(0, Vec::len);
    let matrix = |rows| numbers::matrix(rows, size);
    let matrices: Vec<_> = matrices.into_iter().map(matrix).collect::<PyResult<_>>()?;
    let vectors = vectors.map(matrix).transpose()?;
    settings.run(py, move |call| {
        let order = Order::parse(&order, ring.variables())?;
        let input = AnyMatrices::new(&ring, &matrices, vectors.as_ref())?;
        input.syzygies(&order, &call.options).map(Basis)
    })
}

#[pyfunction]
pub fn vanishing_ideal(
    py: Python<'_>,
    ring: &Ring,
    points: Vec<(Vec<Number>, u32)>,
    order: String,
    settings: &Settings,
) -> PyResult<Basis> {
    let ring = ring.build().map_err(refusal)?;
    let point = |(coordinates, multiplicity)| (numbers::values(coordinates), multiplicity);
    let points: Vec<_> = points.into_iter().map(point).collect();
    settings.run(py, move |call| {
        let order = Order::parse(&order, ring.variables())?;
        AnyPoints::new(&ring, &points)?
            .vanishing_ideal(&order, &call.options)
            .map(Basis)
    })
}

/// What a conversion will cost.
#[derive(IntoPyObject)]
pub struct Info {
    dimension: usize,
    dense_rows: usize,
    stable: bool,
    route: String,
    memory: u64,
    fallback_memory: u64,
}

#[pyfunction]
pub fn info(
    py: Python<'_>,
    input: Input,
    source: Source,
    target: String,
    settings: &Settings,
) -> PyResult<Info> {
    settings.run(py, move |call| {
        let basis = input.basis(source.as_deref(), call)?;
        let info = basis.info(&Order::parse(&target, basis.variables())?, &call.options)?;
        Ok(Info {
            dimension: info.dimension(),
            dense_rows: info.dense_rows(),
            stable: info.is_stable(),
            route: info.route().to_string(),
            memory: info.memory(),
            fallback_memory: info.fallback_memory(),
        })
    })
}
