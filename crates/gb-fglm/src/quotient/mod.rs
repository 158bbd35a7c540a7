//! The quotient by a Gröbner basis, whose border normal forms are computed only when they are needed.

pub(crate) mod chance;
mod check;
mod far;
pub(crate) mod long;
pub(crate) mod sparse;
mod table;

use std::sync::{
    Arc, Mutex, MutexGuard, OnceLock, PoisonError,
    atomic::{AtomicUsize, Ordering},
};

use dense_la::{Context, Kernel, Mat, MatRef};
use krylov::{Action, Operator, Row};
use monomial::{Monomial, Place, Staircase};
use poly_la::PolyRing;
use table::Table;

use crate::{Basis, Error, Options, Polynomials, basis::Kind, polynomials::Element};

/// The coefficients of a normal form on the staircase; those left out at the end are zero.
pub(crate) type Form<T> = Arc<[T]>;

/// The quotient of a free module by a zero-dimensional Gröbner basis over a finite field, built once and reused.
///
/// Its elements are row vectors of coefficients on the increasing [monomial basis](Self::monomial_basis). What one call
/// computes of the multiplication matrices is kept for the next.
///
/// ```
/// use gb_fglm::{Basis, Context, Options, Polynomials, Quotient, ff::Fp32, text::Hints};
///
/// let basis = Basis::read(&Fp32::new(7)?, "x^2 + 1", &Hints::new().with_variables(["x"]).with_order("lex"))?;
/// let quotient = Quotient::new(&basis, &Options::new())?;
/// let elements = Polynomials::read(basis.ring(), 1, "x^3, x^1000000002 + 5*x")?;
/// assert_eq!(quotient.normal_forms(&elements, &Context::new())?.as_slice(), [0, 6, 6, 5]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct Quotient<F: Kernel> {
    pub(crate) basis: Basis<F>,
    pub(crate) staircase: Arc<Staircase>,
    /// For each monomial of the basis's support, one more than its index in the staircase, or 0.
    places: Vec<u32>,
    /// For each minimal generator in the border, the element that it leads.
    rules: Vec<Option<usize>>,
    /// For each variable, the staircase monomials whose product by it lies in the border, and those products.
    exits: Vec<Vec<(usize, usize)>>,
    table: Mutex<Table<F::Elem>>,
    /// For each variable, its matrix, and how many products were made without it.
    operators: Vec<(OnceLock<Operator<F>>, AtomicUsize)>,
}

impl<F: Kernel> Quotient<F> {
    /// The quotient by `basis`, which is checked unless the options say otherwise.
    ///
    /// # Errors
    /// If it is not a Gröbner basis, the quotient is infinite, or the context stops the work.
    pub fn new(basis: &Basis<F>, options: &Options) -> Result<Self, Error> {
        let quotient = Self::unchecked(basis, options)?;
        if options.verify {
            quotient.check(None, &options.ctx)?;
        }
        Ok(quotient)
    }

    pub(crate) fn unchecked(basis: &Basis<F>, options: &Options) -> Result<Self, Error> {
        let staircase = basis.staircase(options)?;
        let place = |monomial| {
            if let Some(Place::Inside(i)) = staircase.place(monomial) {
                i as u32 + 1
            } else {
                0
            }
        };
        let places = basis.elements.support.iter().map(place).collect();
        let (mut rules, variables) = (
            vec![None; staircase.border().len()],
            basis.order.variable_count(),
        );
        for (element, leading) in basis.leading() {
            if let Some(Place::Border(index)) = staircase.place(leading)
                && staircase.is_generator(index)
            {
                rules[index].get_or_insert(element);
            }
        }
        let exits = |variable: usize| {
            let exit = |i: usize| {
                if let Place::Border(product) = staircase.times(i, variable) {
                    Some((i, product))
                } else {
                    None
                }
            };
            (0..staircase.monomials().len()).filter_map(exit).collect()
        };
        let quotient = Self {
            basis: basis.clone(),
            exits: (0..variables).map(exits).collect(),
            table: Mutex::new(Table::new(rules.len())),
            operators: (0..variables).map(|_| Default::default()).collect(),
            staircase,
            places,
            rules,
        };
        // Reducing a tail needs only the rules with smaller leading monomials.
        let rules: Vec<_> = quotient.rule_elements().collect();
        let inside = quotient
            .places
            .iter()
            .take_while(|&&place| place != 0)
            .count();
        let unreduced = |part: &[(usize, usize)]| -> Vec<_> {
            part.iter()
                .copied()
                .filter(|&(_, element)| !quotient.is_reduced(element, inside))
                .collect()
        };
        for (index, element) in options.ctx.map(rules.chunks(64), unreduced).concat() {
            let terms = basis
                .elements
                .terms(element)
                .skip(1)
                .map(|(monomial, &value)| (0, monomial, value));
            let mut tail = quotient
                .evaluate(terms.collect(), 1, &options.ctx)?
                .into_vec();
            dense_la::scale(
                quotient.field(),
                &mut tail,
                quotient.tail_scale(element),
                &options.ctx,
            );
            quotient.table().store(quotient.field(), index, &tail);
        }
        Ok(quotient)
    }

    /// The monomials outside the leading module, increasing.
    pub fn monomial_basis(&self) -> &[Monomial] {
        self.staircase.monomials()
    }

    /// The matrix whose row i is monomial i times `variable`.
    ///
    /// # Errors
    /// If the context stops the work.
    ///
    /// # Panics
    /// If there is no such variable.
    pub fn multiplication_matrix(
        &self,
        variable: usize,
        ctx: &Context,
    ) -> Result<Mat<F::Elem>, Error> {
        ctx.check_memory(2.0 * (self.dimension() as f64).powi(2) * size_of::<F::Elem>() as f64)?;
        Ok(self.matrix(variable, ctx)?.to_dense(ctx))
    }

    /// The normal forms of any elements, one a row, computed together.
    ///
    /// # Errors
    /// If the rings or ranks differ, or the context stops the work.
    pub fn normal_forms(
        &self,
        elements: &Polynomials<F>,
        ctx: &Context,
    ) -> Result<Mat<F::Elem>, Error> {
        self.basis.check_holds(elements)?;
        ctx.check_memory(
            4.0 * elements.len() as f64 * (self.dimension() * size_of::<F::Elem>()) as f64,
        )?;
        Ok(self.reduce(elements, &(0..elements.len()).collect::<Vec<_>>(), ctx)?)
    }

    fn reduce(
        &self,
        list: &Polynomials<F>,
        chosen: &[usize],
        ctx: &Context,
    ) -> Result<Mat<F::Elem>, dense_la::Error> {
        let terms = chosen.iter().enumerate().flat_map(|(row, &i)| {
            list.terms(i)
                .map(move |(monomial, &value)| (row, monomial, value))
        });
        self.evaluate(terms.collect(), chosen.len(), ctx)
    }

    /// The normal forms of the unit vectors.
    pub(crate) fn units(&self, ctx: &Context) -> Result<Mat<F::Elem>, dense_la::Error> {
        let units: Vec<Monomial> = (0..self.staircase.rank()).map(Monomial::unit).collect();
        ctx.check_memory(units.len() as f64 * (self.dimension() * size_of::<F::Elem>()) as f64)?;
        self.evaluate(
            units
                .iter()
                .enumerate()
                .map(|(row, unit)| (row, unit, self.field().one()))
                .collect(),
            units.len(),
            ctx,
        )
    }

    /// The elements `monomial - form` for these increasing indices in the border.
    pub(crate) fn basis_from(
        &self,
        kind: Kind,
        forms: impl IntoIterator<Item = (usize, Form<F::Elem>)>,
    ) -> Basis<F> {
        let forms = forms.into_iter().map(|(i, form)| {
            (
                self.staircase.border()[i].clone(),
                (0..form.len()).map(move |j| (j, form[j])),
            )
        });
        Basis::from_forms(
            self.basis.ring(),
            (&self.basis.order, self.staircase.rank(), kind),
            self.monomial_basis(),
            forms,
        )
    }

    pub(crate) fn reduced_basis(&self) -> Basis<F> {
        self.basis_from(
            Kind::Reduced,
            self.staircase
                .generators()
                .map(|index| (index, self.rule(index))),
        )
    }

    pub(crate) fn border_basis(&self, ctx: &Context) -> Result<Basis<F>, Error> {
        let count = self.staircase.border().len();
        Ok(self.basis_from(
            Kind::Border,
            self.forms(&(0..count).collect::<Vec<_>>(), ctx)?
                .into_iter()
                .enumerate(),
        ))
    }

    pub(crate) fn field(&self) -> &F {
        self.basis.ring().field()
    }

    pub(crate) fn dimension(&self) -> usize {
        self.staircase.monomials().len()
    }

    /// The normal form of a minimal generator.
    pub(crate) fn rule(&self, index: usize) -> Form<F::Elem> {
        let known = self.table().get(index).cloned();
        known.unwrap_or_else(|| self.expand(index))
    }

    /// The nonzero terms of that normal form, by decreasing index.
    pub(crate) fn sparse_rule(&self, index: usize) -> Vec<(usize, F::Elem)> {
        match self.table().get(index) {
            Some(form) => form
                .iter()
                .copied()
                .enumerate()
                .rev()
                .filter(|&(_, c)| !self.field().is_zero(c))
                .collect(),
            None => {
                let (terms, scale) = self.tail(index);
                terms
                    .map(|(i, value)| (i, self.field().mul(value, scale)))
                    .collect()
            }
        }
    }

    /// The normal form of a minimal generator whose element is reduced.
    fn expand(&self, index: usize) -> Form<F::Elem> {
        let (field, (terms, scale)) = (self.field(), self.tail(index));
        let mut form: Form<F::Elem> =
            std::iter::repeat_n(field.zero(), self.rule_length(index)).collect();
        let entries = Arc::make_mut(&mut form);
        match scale == field.neg(field.one()) {
            true => terms.for_each(|(i, value)| entries[i] = field.neg(value)),
            false => terms.for_each(|(i, value)| entries[i] = field.mul(value, scale)),
        }
        form
    }

    fn rule_length(&self, index: usize) -> usize {
        self.tail(index).0.next().map_or(0, |(top, _)| top + 1)
    }

    /// The tail of a minimal generator's reduced element, and the factor that makes it the normal form.
    fn tail(&self, index: usize) -> (impl Iterator<Item = (usize, F::Elem)> + '_, F::Elem) {
        let element = self.rules[index].expect("each minimal generator leads an element");
        let Element { indices, values } = &self.basis.elements.elements[element];
        (
            indices[1..]
                .iter()
                .zip(&values[1..])
                .map(|(&monomial, &value)| (self.places[monomial as usize] as usize - 1, value)),
            self.tail_scale(element),
        )
    }

    /// -1 over an element's leading coefficient.
    fn tail_scale(&self, element: usize) -> F::Elem {
        self.field()
            .inv(
                self.field()
                    .neg(self.basis.elements.elements[element].values[0]),
            )
            .expect("coefficients are not zero")
    }

    /// Whether an element's tail lies in the staircase, as the first `inside` monomials of the support are known to.
    fn is_reduced(&self, element: usize, inside: usize) -> bool {
        let tail = self.basis.elements.elements[element].indices[1..]
            .iter()
            .map(|&monomial| monomial as usize);
        tail.take_while(|&monomial| monomial >= inside)
            .all(|monomial| self.places[monomial] != 0)
    }

    fn rule_elements(&self) -> impl Iterator<Item = (usize, usize)> + '_ {
        self.rules
            .iter()
            .enumerate()
            .filter_map(|(index, element)| Some((index, (*element)?)))
    }

    fn table(&self) -> MutexGuard<'_, Table<F::Elem>> {
        self.table.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The variable y, if the staircase is a long chain 1, y, y², …: the other variables then act as polynomials in y.
    fn primitive_variable(&self) -> Option<usize> {
        /// From here on a modular product beats a dense one.
        const MODULAR_FROM: usize = 1000;
        let last = self
            .monomial_basis()
            .last()
            .filter(|_| self.dimension() >= MODULAR_FROM && self.staircase.rank() == 1)?;
        last.last_variable().filter(|&y| self.exits[y].len() == 1)
    }

    fn matrix(&self, variable: usize, ctx: &Context) -> Result<&Operator<F>, dense_la::Error> {
        if let Some(operator) = self.operators[variable].0.get() {
            return Ok(operator);
        }
        let operator = match self.primitive_variable().filter(|&y| y != variable) {
            Some(y) => {
                let ring = PolyRing::new(self.field(), ctx);
                let [tail, factor] =
                    [y, variable].map(|v| ring.poly(self.rule(self.exits[v][0].1).to_vec()));
                let modulus = ring.modulus(&ring.sub(&ring.monomial(self.dimension()), &tail));
                Operator::modular(&ring, factor, Arc::new(modulus))
            }
            None => {
                let wanted: Vec<usize> = self.exits[variable]
                    .iter()
                    .map(|&(_, product)| product)
                    .collect();
                let mut forms = self.forms(&wanted, ctx)?.into_iter();
                let row = |i: usize| match self.staircase.times(i, variable) {
                    Place::Inside(j) => Some(Row::Unit(j)),
                    Place::Border(_) => forms.next().map(Row::Dense),
                };
                Operator::from_rows(
                    self.field(),
                    (0..self.dimension()).filter_map(row).collect(),
                )
            }
        };
        Ok(self.operators[variable].0.get_or_init(|| operator))
    }
}

/// A quotient as the layer below sees it.
pub(crate) struct Multiplication<'a, F: Kernel>(pub &'a Quotient<F>);

impl<F: Kernel> Action<F> for Multiplication<'_, F> {
    fn variable_count(&self) -> usize {
        self.0.exits.len()
    }

    fn size(&self) -> usize {
        self.0.dimension()
    }

    fn operator(&self, variable: usize, ctx: &Context) -> Result<&Operator<F>, krylov::Error> {
        Ok(self.0.matrix(variable, ctx)?)
    }

    fn dense_rows(&self, variable: usize) -> usize {
        self.0.exits[variable].len()
    }

    /// A normal form has no term above its monomial.
    fn reach(&self, variable: usize, length: usize) -> usize {
        let staircase = self.0.monomial_basis();
        let Some(last) = length.checked_sub(1) else {
            return 0;
        };
        let product = staircase[last].times(variable);
        staircase.partition_point(|m| self.0.basis.order.compare(m, &product).is_le())
    }

    /// The first few products use only the rows that they touch; then the whole matrix is built and packed.
    fn apply(
        &self,
        variable: usize,
        vectors: MatRef<'_, F::Elem>,
        ctx: &Context,
    ) -> Result<Mat<F::Elem>, krylov::Error> {
        const WITHOUT_MATRIX: usize = 4;
        let few = self.0.operators[variable].1.fetch_add(1, Ordering::Relaxed) < WITHOUT_MATRIX;
        if few && self.0.primitive_variable().is_none() {
            return Ok(self.0.times(variable, vectors, ctx)?);
        }
        Ok(self.0.matrix(variable, ctx)?.apply(vectors, ctx))
    }
}
