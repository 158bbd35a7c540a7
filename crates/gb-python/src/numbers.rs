//! Field elements as plain Python data.
//!
//! An integer is an `int`, a fraction the tuple `(numerator, denominator)`, and an element of an extension the list of
//! its coordinates.

use gb_fglm::{Rational, any::AnyValue, dense_la::Mat, ff::Natural};
use pyo3::{
    prelude::*,
    types::{PyBytes, PyInt, PyList, PyTuple},
};

use crate::run::{Error, refusal};

/// A field element that crosses in either direction.
pub struct Number(pub AnyValue);

impl<'py> FromPyObject<'_, 'py> for Number {
    type Error = PyErr;

    fn extract(object: Borrowed<'_, 'py, PyAny>) -> PyResult<Self> {
        let Ok(coordinates) = object.cast::<PyList>() else {
            return Ok(Self(rational(&object)?.into()));
        };
        let coordinates: PyResult<Vec<Rational>> =
            coordinates.iter().map(|c| rational(&c)).collect();
        Ok(Self(AnyValue::from_coordinates(coordinates?)))
    }
}

fn rational(object: &Bound<'_, PyAny>) -> PyResult<Rational> {
    let Ok(pair) = object.cast::<PyTuple>() else {
        return integer(object);
    };
    let numerator = integer(&pair.get_item(0)?)?;
    let denominator = integer(&pair.get_item(1)?)?;
    Rational::new(numerator, denominator).map_err(refusal)
}

fn integer(object: &Bound<'_, PyAny>) -> PyResult<Rational> {
    let object = object.cast::<PyInt>()?;
    if let Ok(word) = object.extract::<i64>() {
        return Ok(word.into());
    }

    let magnitude = object.abs()?;
    let bits: usize = magnitude.call_method0("bit_length")?.extract()?;
    let bytes = magnitude.call_method1("to_bytes", (bits.div_ceil(8), "little"))?;
    let magnitude = Rational::from(Natural::from_le_bytes(bytes.cast::<PyBytes>()?.as_bytes()));
    Ok(if object.lt(0)? { -magnitude } else { magnitude })
}

impl<'py> IntoPyObject<'py> for Number {
    type Target = PyAny;
    type Output = Bound<'py, PyAny>;
    type Error = PyErr;

    fn into_pyobject(self, py: Python<'py>) -> PyResult<Self::Output> {
        match self.0.coordinates() {
            [number] => python_rational(py, number),
            coordinates => {
                let numbers: PyResult<Vec<_>> =
                    coordinates.iter().map(|c| python_rational(py, c)).collect();
                Ok(PyList::new(py, numbers?)?.into_any())
            }
        }
    }
}

fn python_rational<'py>(py: Python<'py>, number: &Rational) -> PyResult<Bound<'py, PyAny>> {
    let mut numerator = python_natural(py, &number.numerator())?;
    if number.is_negative() {
        numerator = numerator.neg()?;
    }
    if number.is_integer() {
        return Ok(numerator);
    }
    let denominator = python_natural(py, &number.denominator())?;
    Ok(PyTuple::new(py, [numerator, denominator])?.into_any())
}

fn python_natural<'py>(py: Python<'py>, number: &Natural) -> PyResult<Bound<'py, PyAny>> {
    match number.to_u64() {
        Some(word) => Ok(word.into_pyobject(py)?.into_any()),
        None => {
            let bytes = PyBytes::new(py, &number.to_le_bytes());
            py.get_type::<PyInt>()
                .call_method1("from_bytes", (bytes, "little"))
        }
    }
}

pub fn numbers(values: impl IntoIterator<Item = AnyValue>) -> Vec<Number> {
    values.into_iter().map(Number).collect()
}

pub fn values(numbers: Vec<Number>) -> Vec<AnyValue> {
    numbers.into_iter().map(|number| number.0).collect()
}

/// A matrix as a list of rows.
pub type Rows = Vec<Vec<Number>>;

/// `width` serves where there is no row to tell it.
pub fn matrix(rows: Rows, width: usize) -> PyResult<Mat<AnyValue>> {
    let width = rows.first().map_or(width, Vec::len);
    if let Some(ragged) = rows.iter().position(|row| row.len() != width) {
        let length = rows[ragged].len();
        return Err(Error::new_err(format!(
            "row {ragged} of a matrix has {length} entries, but row 0 has {width}"
        )));
    }
    let height = rows.len();
    Ok(Mat::from_vec(
        height,
        width,
        rows.into_iter().flat_map(values).collect(),
    ))
}

pub fn rows(matrix: &Mat<AnyValue>) -> Rows {
    (0..matrix.rows())
        .map(|i| numbers(matrix.row(i).iter().cloned()))
        .collect()
}
