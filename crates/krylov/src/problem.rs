//! The input of every route.

use std::fmt;

use dense_la::{Context, Kernel, Mat, MatRef};
use monomial::Order;

use crate::{Error, Operator};

/// Commuting square matrices, one for each variable, which may be built only when they are asked for. A vector of
/// [`Operator`]s is one.
pub trait Action<F: Kernel>: Sync {
    /// The number of variables.
    fn variable_count(&self) -> usize;

    /// The number of rows and of columns of each matrix.
    fn size(&self) -> usize;

    /// The matrix of a variable.
    ///
    /// # Errors
    /// If the context stops its construction.
    fn operator(&self, variable: usize, ctx: &Context) -> Result<&Operator<F>, Error>;

    /// What [`Operator::dense_rows`] would say, without building the matrix.
    fn dense_rows(&self, variable: usize) -> usize;

    /// `vectors` times the matrix of a variable.
    ///
    /// # Errors
    /// If the context stops the construction of the matrix.
    fn apply(
        &self,
        variable: usize,
        vectors: MatRef<'_, F::Elem>,
        ctx: &Context,
    ) -> Result<Mat<F::Elem>, Error> {
        Ok(self.operator(variable, ctx)?.apply(vectors, ctx))
    }

    /// If a vector is zero from coordinate `length` on, its product by the variable is zero from this one on. It only
    /// guides a guess at the result's shape.
    #[doc(hidden)]
    fn reach(&self, _variable: usize, _length: usize) -> usize {
        self.size()
    }
}

impl<F: Kernel> Action<F> for Vec<Operator<F>> {
    fn variable_count(&self) -> usize {
        self.len()
    }

    fn size(&self) -> usize {
        let size = self.first().map_or(0, Operator::size);
        assert!(
            self.iter().all(|operator| operator.size() == size),
            "the matrices differ in size"
        );
        size
    }

    fn operator(&self, variable: usize, _: &Context) -> Result<&Operator<F>, Error> {
        Ok(&self[variable])
    }

    fn dense_rows(&self, variable: usize) -> usize {
        self[variable].dense_rows()
    }
}

/// Vectors under an action, and the order in which their monomials are taken: the paper's (≺, M, F).
pub struct Problem<'a, F: Kernel> {
    pub(crate) field: &'a F,
    pub(crate) action: &'a dyn Action<F>,
    pub(crate) vectors: MatRef<'a, F::Elem>,
    pub(crate) order: &'a Order,
    pub(crate) spanning: bool,
}

impl<'a, F: Kernel> Problem<'a, F> {
    /// The problem for the rows of `vectors`.
    ///
    /// # Errors
    /// If the order does not fit the number of variables and of vectors.
    ///
    /// # Panics
    /// If the vectors are not as long as the matrices are wide.
    pub fn new(
        field: &'a F,
        action: &'a dyn Action<F>,
        vectors: MatRef<'a, F::Elem>,
        order: &'a Order,
    ) -> Result<Self, Error> {
        order.check_fits(action.variable_count(), vectors.rows())?;
        assert!(
            action.variable_count() == 0 || action.size() == vectors.cols(),
            "the vectors have the wrong length"
        );
        Ok(Self {
            field,
            action,
            vectors,
            order,
            spanning: false,
        })
    }

    /// Whether the vectors are known to generate all of K^D. This is a hint: it saves work, and lets a lack of memory show early.
    #[must_use]
    pub fn with_spanning(self, spanning: bool) -> Self {
        Self { spanning, ..self }
    }

    /// The field.
    pub fn field(&self) -> &'a F {
        self.field
    }

    /// The matrices.
    pub fn action(&self) -> &'a dyn Action<F> {
        self.action
    }

    /// The vectors.
    pub fn vectors(&self) -> MatRef<'a, F::Elem> {
        self.vectors
    }

    /// The order.
    pub fn order(&self) -> &'a Order {
        self.order
    }

    pub(crate) fn dimension(&self) -> usize {
        self.vectors.cols()
    }

    /// For each variable, the relative cost of a product by it.
    pub(crate) fn costs(&self) -> Vec<usize> {
        (0..self.action.variable_count())
            .map(|variable| self.action.dense_rows(variable))
            .collect()
    }

    /// The memory for a route that keeps this many `copies` of its vectors.
    pub(crate) fn allowance(&self, copies: f64, ctx: &Context) -> Allowance {
        Allowance {
            left: ctx.memory_left(),
            row_bytes: copies * (self.dimension() * size_of::<F::Elem>()) as f64,
            least_rows: if self.spanning { self.dimension() } else { 0 },
        }
    }
}

/// The memory that was left when a route began, against which it counts all its rows.
pub(crate) struct Allowance {
    left: u64,
    row_bytes: f64,
    /// Vectors that span will need D rows in the end, so a lack of memory can show at once.
    least_rows: usize,
}

impl Allowance {
    pub(crate) fn check(&self, rows: usize, ctx: &Context) -> Result<(), Error> {
        let bytes = rows.max(self.least_rows) as f64 * self.row_bytes;
        if bytes > self.left as f64 {
            ctx.check_memory(bytes)?;
        }
        Ok(())
    }
}

impl<F: Kernel> fmt::Debug for Problem<'_, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Problem");
        fields
            .field("field", self.field)
            .field("vectors", &self.vectors)
            .field("order", self.order)
            .finish_non_exhaustive()
    }
}
