use dense_la::{Context, Kernel, Mat, MatRef};
use monomial::{Monomial, Order};

use crate::{Error, Operator};

/// Commuting square matrices, one for each variable, which may be built only when they are asked for. A vector of
/// [`Operator`]s is one.
pub trait Action<F: Kernel>: Sync {
    /// The number of variables.
    fn variables(&self) -> usize;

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
    fn apply(&self, variable: usize, vectors: MatRef<'_, F::Elem>, ctx: &Context) -> Result<Mat<F::Elem>, Error> {
        Ok(self.operator(variable, ctx)?.apply(vectors, ctx))
    }
}

impl<F: Kernel> Action<F> for Vec<Operator<F>> {
    fn variables(&self) -> usize {
        self.len()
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
    /// The problem for the rows of `vectors`, which must be as long as the matrices are wide.
    ///
    /// # Errors
    /// If the order does not fit the number of variables and of vectors.
    pub fn new(
        field: &'a F,
        action: &'a dyn Action<F>,
        vectors: MatRef<'a, F::Elem>,
        order: &'a Order,
    ) -> Result<Self, Error> {
        order.check_fits(action.variables(), vectors.rows())?;
        Ok(Self { field, action, vectors, order, spanning: false })
    }

    /// Says that the vectors generate all of K^D. This is a hint: it saves work, and lets a lack of memory show early.
    #[must_use]
    pub fn spanning(self) -> Self {
        Self { spanning: true, ..self }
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

    /// Asks for `copies` of a matrix with this many rows, or with D if the vectors span.
    pub(crate) fn check_memory(&self, rows: usize, copies: f64, ctx: &Context) -> Result<(), Error> {
        let rows = if self.spanning { rows.max(self.dimension()) } else { rows };
        Ok(ctx.check_memory(copies * rows as f64 * (self.dimension() * size_of::<F::Elem>()) as f64)?)
    }
}

/// The reduced Gröbner basis of the relations, as rewriting rules.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Rules<T> {
    /// The monomials that are independent of the smaller ones, increasing.
    pub staircase: Vec<Monomial>,
    /// The minimal dependent monomials, increasing, each with its coefficients on the staircase up to the last nonzero one.
    pub normal_forms: Vec<(Monomial, Vec<T>)>,
}

impl<T: Copy + PartialEq> Rules<T> {
    /// Rules from increasing monomials; trailing zeros are dropped from the coefficients.
    pub fn new(
        field: &impl Kernel<Elem = T>,
        staircase: Vec<Monomial>,
        mut normal_forms: Vec<(Monomial, Vec<T>)>,
    ) -> Self {
        for (_, form) in &mut normal_forms {
            form.truncate(form.iter().rposition(|&c| c != field.zero()).map_or(0, |last| last + 1));
        }
        Self { staircase, normal_forms }
    }
}
