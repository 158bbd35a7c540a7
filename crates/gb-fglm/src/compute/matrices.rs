//! Multiplication matrices, read off the border basis.

use dense_la::Mat;
use monomial::{Monomial, Place, Staircase};

use super::tasks::RunTask;
use crate::{
    basis::Basis,
    domain::Domain,
    error::Error,
    matrices::{Matrices, Origin},
    options::Options,
    task::Task,
};

impl<K: Domain> Basis<K> {
    /// The multiplication matrices of the quotient on its increasing monomial basis, with the images of the unit vectors
    /// as the vectors, so that their syzygies are this ideal or module. Row i of a variable's matrix is the normal form
    /// of monomial i times that variable. They take memory for rD² coefficients; [`Quotient`](crate::Quotient) gives
    /// one matrix at a time.
    ///
    /// # Errors
    /// As for [`Basis::change_order`].
    pub fn matrices(&self, options: &Options) -> Result<Matrices<K>, Error> {
        let staircase = self.staircase(options)?;
        let dimension = staircase.monomials().len();
        let variables = self.order.variable_count();

        // The border basis may be as large as the matrices.
        let entries = 2.0 * variables as f64 * (dimension as f64).powi(2);
        let bytes = entries * size_of::<K::Value>() as f64;
        options.ctx.check_memory(bytes)?;

        let basis = Self {
            staircase: Some(staircase.clone()),
            ..self.clone()
        };
        let border = K::run::<RunTask>(Task::Border { basis: &basis }, options)?;
        let forms = NormalForms::new(&border, &staircase);

        let matrix = |variable: usize| {
            let products = (0..dimension).map(|i| staircase.times(i, variable));
            forms.of(products.collect())
        };
        let units = (0..staircase.rank()).filter_map(|i| staircase.place(&Monomial::unit(i)));
        Ok(Matrices {
            ring: self.ring().clone(),
            matrices: (0..variables).map(matrix).collect(),
            vectors: Some(forms.of(units.collect())),
            origin: Some(Origin {
                monomials: staircase.monomials().to_vec(),
                report: border.report,
            }),
        })
    }
}

/// The normal forms of the monomials in a staircase and on its border.
struct NormalForms<'a, K: Domain> {
    border: &'a Basis<K>,
    /// Where each monomial of the border basis's support lies.
    places: Vec<Option<Place>>,
    dimension: usize,
}

impl<'a, K: Domain> NormalForms<'a, K> {
    fn new(border: &'a Basis<K>, staircase: &Staircase) -> Self {
        let support = border.elements.support.iter();
        Self {
            border,
            places: support.map(|monomial| staircase.place(monomial)).collect(),
            dimension: staircase.monomials().len(),
        }
    }

    /// The matrix with one row for each of these monomials.
    fn of(&self, monomials: Vec<Place>) -> Mat<K::Value> {
        let field = self.border.ring().field();
        let mut matrix = Mat::from_fn(monomials.len(), self.dimension, |_, _| field.small(0));
        for (row, place) in monomials.into_iter().enumerate() {
            match place {
                Place::Inside(column) => matrix[(row, column)] = field.small(1),
                // An element of the border basis is its leading monomial minus the normal form.
                Place::Border(element) => {
                    for (index, value) in self.border.elements.elements[element].terms() {
                        if let Some(Place::Inside(column)) = self.places[index] {
                            matrix[(row, column)] = field.negated(value);
                        }
                    }
                }
            }
        }
        matrix
    }
}
