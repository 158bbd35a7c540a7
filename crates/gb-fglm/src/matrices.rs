use dense_la::Mat;
use monomial::{Monomial, Order, Place};

use crate::{Basis, Domain, Error, Options, Report, Ring, task::Task};

/// One square matrix for each variable, and perhaps row vectors that they multiply on the right.
#[derive(Clone, Debug)]
pub struct Matrices<K: Domain> {
    pub(crate) ring: Ring<K>,
    pub(crate) matrices: Vec<Mat<K::Value>>,
    pub(crate) vectors: Option<Mat<K::Value>>,
    /// For the matrices of a quotient: its monomial basis, and how they were found.
    pub(crate) origin: Option<(Vec<Monomial>, Option<Report>)>,
}

impl<K: Domain> Matrices<K> {
    /// These matrices and vectors. Only a computation checks that the matrices commute.
    ///
    /// # Errors
    /// Unless there is one matrix for each variable, all are square of one size, the vectors have that length, and
    /// every entry is an element of the field.
    pub fn new(
        ring: &Ring<K>,
        matrices: Vec<Mat<K::Value>>,
        vectors: Option<Mat<K::Value>>,
    ) -> Result<Self, Error> {
        let input = Self::of_elements(ring, matrices, vectors)?;
        for (matrix, name) in input.matrices.iter().zip(ring.variables()) {
            let place = || format!("the matrix of {name}");
            matrix
                .as_slice()
                .iter()
                .try_for_each(|entry| ring.check_value(entry, place))?;
        }
        let mut entries = input.vectors.iter().flat_map(Mat::as_slice);
        entries.try_for_each(|entry| ring.check_value(entry, || "the vectors".into()))?;
        Ok(input)
    }

    /// Checks only the shapes, for entries that are known to lie in the field.
    pub(crate) fn of_elements(
        ring: &Ring<K>,
        matrices: Vec<Mat<K::Value>>,
        vectors: Option<Mat<K::Value>>,
    ) -> Result<Self, Error> {
        let (names, size) = (ring.variables(), matrices.first().map_or(0, Mat::rows));
        if matrices.len() != names.len() {
            return Err(Error::Invalid(format!(
                "there are {} matrices for {} variables",
                matrices.len(),
                names.len()
            )));
        }
        for (matrix, name) in matrices.iter().zip(names) {
            if (matrix.rows(), matrix.cols()) != (size, size) {
                return Err(Error::Invalid(format!(
                    "the matrix of {name} is {}×{}, not {size}×{size}",
                    matrix.rows(),
                    matrix.cols()
                )));
            }
        }
        if let Some(cols) = vectors.as_ref().map(Mat::cols).filter(|&cols| cols != size) {
            return Err(Error::Invalid(format!(
                "the vectors have {cols} entries, but the matrices are {size}×{size}"
            )));
        }
        Ok(Self {
            ring: ring.clone(),
            matrices,
            vectors,
            origin: None,
        })
    }

    /// The ring.
    pub fn ring(&self) -> &Ring<K> {
        &self.ring
    }

    /// The matrix of each variable.
    pub fn matrices(&self) -> &[Mat<K::Value>] {
        &self.matrices
    }

    /// The vectors, one a row.
    pub fn vectors(&self) -> Option<&Mat<K::Value>> {
        self.vectors.as_ref()
    }

    /// For the result of [`Basis::matrices`], the increasing monomials that index rows and columns.
    pub fn monomial_basis(&self) -> Option<&[Monomial]> {
        self.origin.as_ref().map(|(monomials, _)| &monomials[..])
    }

    /// For the result of [`Basis::matrices`], how it was computed.
    pub fn report(&self) -> Option<Report> {
        self.origin.as_ref()?.1
    }

    /// The reduced Gröbner basis for `order` of the syzygies of the vectors: the p with Σ vector_i·p_i(matrices) = 0.
    /// Without vectors, that of the ideal of polynomials that vanish on the matrices; for one matrix, its minimal
    /// polynomial. For d×d matrices that ideal costs about d³ for each monomial of its staircase.
    ///
    /// # Errors
    /// If the matrices do not commute, the order does not fit, or the context stops the work.
    pub fn syzygies(&self, order: &Order, options: &Options) -> Result<Basis<K>, Error> {
        order.check_fits(
            self.matrices.len(),
            self.vectors.as_ref().map_or(1, Mat::rows),
        )?;
        K::run(
            Task::Syzygies {
                matrices: self,
                order,
            },
            options,
        )
    }
}

impl<K: Domain> Basis<K> {
    /// The multiplication matrices of the quotient on its increasing monomial basis, with the images of the unit vectors
    /// as the vectors, so that their syzygies are this ideal or module. Row i of a variable's matrix is the normal form
    /// of monomial i times that variable. They take memory for rD² coefficients; [`Quotient`](crate::Quotient) gives
    /// one matrix at a time.
    ///
    /// # Errors
    /// As for [`Basis::change_order`].
    pub fn matrices(&self, options: &Options) -> Result<Matrices<K>, Error> {
        let (field, staircase) = (self.ring().field(), self.staircase(options)?);
        let (size, variables) = (staircase.monomials().len(), self.order.variable_count());
        options.ctx.check_memory(
            2.0 * (variables * size_of::<K::Value>()) as f64 * (size as f64).powi(2),
        )?;
        let basis = Self {
            staircase: Some(staircase.clone()),
            ..self.clone()
        };
        let border = K::run(Task::Border { basis: &basis }, options)?;
        let columns: Vec<_> = border
            .elements
            .support
            .iter()
            .map(|monomial| staircase.place(monomial))
            .collect();
        let rows = |places: Vec<Place>| {
            let mut matrix = Mat::from_fn(places.len(), size, |_, _| field.small(0));
            for (i, place) in places.into_iter().enumerate() {
                match place {
                    Place::Inside(j) => matrix[(i, j)] = field.small(1),
                    Place::Border(element) => {
                        for (index, value) in border.elements.elements[element].terms() {
                            if let Some(Place::Inside(j)) = columns[index] {
                                matrix[(i, j)] = field.negated(value);
                            }
                        }
                    }
                }
            }
            matrix
        };
        Ok(Matrices {
            ring: self.ring().clone(),
            matrices: (0..variables)
                .map(|v| rows((0..size).map(|i| staircase.times(i, v)).collect()))
                .collect(),
            vectors: Some(rows(
                (0..staircase.rank())
                    .filter_map(|i| staircase.place(&Monomial::unit(i)))
                    .collect(),
            )),
            origin: Some((staircase.monomials().to_vec(), border.report)),
        })
    }
}
