//! The quotient by a Gröbner basis, whose border normal forms are computed only when they are needed.
//!
//! A [`Quotient`] lists the D monomials, and keeps a dense row for each monomial of the border that it meets. Where the
//! staircase falls into few, long chains, the routes take the forms of [`long`] instead.

mod action;
mod border;
pub(crate) mod chance;
mod check;
mod far;
mod horner;
pub(crate) mod long;
mod rules;
mod shift;
pub(crate) mod sparse;
mod store;

use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError, atomic::AtomicUsize};

pub(crate) use action::Multiplication;
use dense_la::{Context, Kernel, Mat};
use krylov::Operator;
use monomial::{Monomial, Place, Staircase};
pub(crate) use store::Form;
use store::Table;

use crate::{Basis, Error, Options, Polynomials, basis::Kind};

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
    variables: Vec<Variable<F>>,
    table: Mutex<Table<F::Elem>>,
}

/// What is known of the product by one variable.
#[derive(Debug)]
struct Variable<F: Kernel> {
    /// Increasing.
    exits: Vec<Exit>,
    operator: OnceLock<Operator<F>>,
    /// How many products the routes have asked for.
    uses: AtomicUsize,
}

/// A monomial of the staircase whose product by a variable lies in the border.
#[derive(Clone, Copy, Debug)]
struct Exit {
    inside: usize,
    border: usize,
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
        let place = |monomial| match staircase.place(monomial) {
            Some(Place::Inside(i)) => i as u32 + 1,
            _ => 0,
        };
        let places = basis.elements.support.iter().map(place).collect();
        let mut rules = vec![None; staircase.border().len()];
        for (element, leading) in basis.leading() {
            if let Some(Place::Border(index)) = staircase.place(leading)
                && staircase.is_generator(index)
            {
                rules[index].get_or_insert(element);
            }
        }
        let variable = |variable| Variable {
            exits: exits(&staircase, variable),
            operator: OnceLock::new(),
            uses: AtomicUsize::new(0),
        };

        let quotient = Self {
            basis: basis.clone(),
            variables: (0..basis.order.variable_count()).map(variable).collect(),
            table: Mutex::new(vec![None; rules.len()]),
            staircase,
            places,
            rules,
        };
        quotient.reduce_tails(&options.ctx)?;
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
        self.check_rows(2 * self.dimension(), ctx)?;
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
        self.check_rows(4 * elements.len(), ctx)?;
        let all: Vec<usize> = (0..elements.len()).collect();
        Ok(self.reduce(elements, &all, ctx)?)
    }

    /// The elements `monomial - form` for these increasing indices in the border.
    pub(crate) fn basis_from(
        &self,
        kind: Kind,
        forms: impl IntoIterator<Item = (usize, Form<F::Elem>)>,
    ) -> Basis<F> {
        let forms = forms.into_iter().map(|(index, form)| {
            let terms = (0..form.len()).map(move |j| (j, form[j]));
            (self.staircase.border()[index].clone(), terms)
        });
        Basis::from_forms(
            self.basis.ring(),
            (&self.basis.order, self.staircase.rank(), kind),
            self.monomial_basis(),
            forms,
        )
    }

    pub(crate) fn reduced_basis(&self) -> Basis<F> {
        let generators = self.staircase.generators();
        let forms = generators.map(|index| (index, self.rule(index)));
        self.basis_from(Kind::Reduced, forms)
    }

    pub(crate) fn border_basis(&self, ctx: &Context) -> Result<Basis<F>, Error> {
        let all: Vec<usize> = (0..self.staircase.border().len()).collect();
        let forms = self.forms(&all, ctx)?;
        let terms: usize = forms.iter().map(|form| form.len()).sum();
        ctx.check_memory(terms as f64 * (size_of::<u32>() + size_of::<F::Elem>()) as f64)?;
        Ok(self.basis_from(Kind::Border, forms.into_iter().enumerate()))
    }

    pub(crate) fn field(&self) -> &F {
        self.basis.ring().field()
    }

    pub(crate) fn dimension(&self) -> usize {
        self.staircase.monomials().len()
    }

    fn exits(&self, variable: usize) -> &[Exit] {
        &self.variables[variable].exits
    }

    fn table(&self) -> MutexGuard<'_, Table<F::Elem>> {
        self.table.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Asks for the memory of this many dense vectors.
    fn check_rows(&self, rows: usize, ctx: &Context) -> Result<(), dense_la::Error> {
        ctx.check_memory(rows as f64 * (self.dimension() * size_of::<F::Elem>()) as f64)
    }
}

fn exits(staircase: &Staircase, variable: usize) -> Vec<Exit> {
    let exit = |inside: usize| match staircase.times(inside, variable) {
        Place::Border(border) => Some(Exit { inside, border }),
        Place::Inside(_) => None,
    };
    (0..staircase.monomials().len()).filter_map(exit).collect()
}
