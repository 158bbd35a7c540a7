//! `dense-la` on numpy arrays, modulo a prime below 2^64.

use gb_fglm::{
    Context,
    dense_la::{self, Echelon, Kernel, Mat, Side},
    ff::{Fp32, Fp64},
};
use numpy::{PyArray1, PyArray2, PyArrayMethods, PyReadonlyArray2, PyUntypedArrayMethods};
use pyo3::prelude::*;

use crate::run::{Error, Settings, refusal};

/// A matrix of integers that need not be reduced. The Python side makes it contiguous.
#[derive(FromPyObject)]
pub enum Integers<'py> {
    Signed(PyReadonlyArray2<'py, i64>),
    Unsigned(PyReadonlyArray2<'py, u64>),
}

type Array<'py> = Bound<'py, PyArray2<u64>>;

/// A prime field whose elements are their residues.
trait WordField: Kernel<Elem: Into<u64>> {}

impl WordField for Fp32 {}
impl WordField for Fp64 {}

impl Integers<'_> {
    fn shape(&self) -> (usize, usize) {
        let shape = match self {
            Self::Signed(array) => array.shape(),
            Self::Unsigned(array) => array.shape(),
        };
        (shape[0], shape[1])
    }

    fn reduced<F: WordField>(&self, field: &F) -> PyResult<Mat<F::Elem>> {
        let signed = |&n: &i64| match n < 0 {
            true => field.neg(field.integer(n.unsigned_abs())),
            false => field.integer(n.unsigned_abs()),
        };
        let entries = match self {
            Self::Signed(array) => array.as_slice()?.iter().map(signed).collect(),
            Self::Unsigned(array) => array
                .as_slice()?
                .iter()
                .map(|&n| field.integer(n))
                .collect(),
        };
        let (rows, cols) = self.shape();
        Ok(Mat::from_vec(rows, cols, entries))
    }

    fn check_square(&self) -> PyResult<()> {
        match self.shape() {
            (rows, cols) if rows == cols => Ok(()),
            (rows, cols) => Err(Error::new_err(format!(
                "a {rows}×{cols} matrix is not square"
            ))),
        }
    }
}

fn mismatch(a: &Integers<'_>, b: &Integers<'_>) -> PyErr {
    Error::new_err(format!(
        "the shapes {:?} and {:?} do not match",
        a.shape(),
        b.shape()
    ))
}

#[derive(Clone, Copy)]
enum Operation {
    Product,
    Solve,
    Inverse,
    Nullspace,
    Rank,
    Determinant,
}

impl Operation {
    /// A number comes back as a 1×1 matrix.
    fn apply<F: WordField>(
        self,
        field: &F,
        operands: &[Mat<F::Elem>],
        ctx: &Context,
    ) -> Result<Mat<u64>, dense_la::Error> {
        let a = operands[0].view();
        let b = operands[operands.len() - 1].view();
        let result = match self {
            Self::Product => {
                check_result(a.rows(), b.cols(), ctx)?;
                dense_la::product(field, a, b, ctx)
            }
            Self::Solve => {
                check_result(a.cols(), b.cols(), ctx)?;
                dense_la::solve(field, Side::Left, a, b, ctx)?
            }
            Self::Inverse => dense_la::inverse(field, a, ctx)?,
            Self::Nullspace => {
                let least_nullity = a.cols().saturating_sub(a.rows());
                check_result(least_nullity, a.cols(), ctx)?;
                dense_la::right_nullspace(field, a, ctx)
            }
            Self::Determinant => Mat::from_vec(1, 1, vec![dense_la::determinant(field, a, ctx)]),
            Self::Rank => {
                return Ok(Mat::from_vec(
                    1,
                    1,
                    vec![Echelon::new(field, a, ctx).rank() as u64],
                ));
            }
        };
        let words = result.as_slice().iter().map(|&entry| entry.into());
        Ok(Mat::from_vec(result.rows(), result.cols(), words.collect()))
    }

    fn over<F: WordField>(
        self,
        py: Python<'_>,
        field: F,
        operands: &[Integers<'_>],
        settings: &Settings,
    ) -> PyResult<Mat<u64>> {
        let reduced = operands.iter().map(|operand| operand.reduced(&field));
        let operands: Vec<_> = reduced.collect::<PyResult<_>>()?;
        settings.run(
            py,
            move |call| Ok(self.apply(&field, &operands, &call.ctx)?),
        )
    }

    fn modulo(
        self,
        py: Python<'_>,
        p: u64,
        operands: &[Integers<'_>],
        settings: &Settings,
    ) -> PyResult<Mat<u64>> {
        match u32::try_from(p) {
            Ok(p) => self.over(py, Fp32::new(p).map_err(refusal)?, operands, settings),
            Err(_) => self.over(py, Fp64::new(p).map_err(refusal)?, operands, settings),
        }
    }
}

/// Thin operands can have an enormous result, which is held once in the field's type and once as words.
fn check_result(rows: usize, cols: usize, ctx: &Context) -> Result<(), dense_la::Error> {
    let entries = rows as f64 * cols as f64;
    ctx.check_memory(2.0 * entries * size_of::<u64>() as f64)
}

fn array(py: Python<'_>, matrix: Mat<u64>) -> PyResult<Array<'_>> {
    let shape = [matrix.rows(), matrix.cols()];
    PyArray1::from_vec(py, matrix.into_vec()).reshape(shape)
}

#[pyfunction]
pub fn matmul<'py>(
    py: Python<'py>,
    a: Integers<'py>,
    b: Integers<'py>,
    p: u64,
    settings: &Settings,
) -> PyResult<Array<'py>> {
    if a.shape().1 != b.shape().0 {
        return Err(mismatch(&a, &b));
    }
    array(py, Operation::Product.modulo(py, p, &[a, b], settings)?)
}

#[pyfunction]
pub fn solve_linear<'py>(
    py: Python<'py>,
    a: Integers<'py>,
    b: Integers<'py>,
    p: u64,
    settings: &Settings,
) -> PyResult<Array<'py>> {
    if a.shape().0 != b.shape().0 {
        return Err(mismatch(&a, &b));
    }
    array(py, Operation::Solve.modulo(py, p, &[a, b], settings)?)
}

#[pyfunction]
pub fn inverse<'py>(
    py: Python<'py>,
    a: Integers<'py>,
    p: u64,
    settings: &Settings,
) -> PyResult<Array<'py>> {
    a.check_square()?;
    array(py, Operation::Inverse.modulo(py, p, &[a], settings)?)
}

#[pyfunction]
pub fn nullspace<'py>(
    py: Python<'py>,
    a: Integers<'py>,
    p: u64,
    settings: &Settings,
) -> PyResult<Array<'py>> {
    array(py, Operation::Nullspace.modulo(py, p, &[a], settings)?)
}

#[pyfunction]
pub fn rank(py: Python<'_>, a: Integers<'_>, p: u64, settings: &Settings) -> PyResult<u64> {
    Ok(Operation::Rank.modulo(py, p, &[a], settings)?[(0, 0)])
}

#[pyfunction]
pub fn determinant(py: Python<'_>, a: Integers<'_>, p: u64, settings: &Settings) -> PyResult<u64> {
    a.check_square()?;
    Ok(Operation::Determinant.modulo(py, p, &[a], settings)?[(0, 0)])
}
