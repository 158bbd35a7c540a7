//! The computations whose result is a zero-dimensional basis.

use dense_la::Kernel;
use monomial::Order;

use crate::{
    basis::Basis,
    description::Description,
    domain::{Domain, Job},
    error::Error,
    fraction::Rationals,
    matrices::Matrices,
    options::Options,
    points::Points,
    polynomials::Polynomials,
    rational, routes,
    task::Task,
};

/// Carries out a [`Task`].
pub(super) struct RunTask;

impl Job for RunTask {
    type Input<'a, K: Domain> = Task<'a, K>;
    type Output<K: Domain> = Basis<K>;

    fn describe<K: Domain>(task: &Task<'_, K>, description: &mut Description) {
        description.whole_task(task);
    }

    fn over_finite_field<F: Kernel>(
        task: Task<'_, F>,
        options: &Options,
    ) -> Result<Basis<F>, Error> {
        routes::run(task, options)
    }

    fn over_rationals(
        task: Task<'_, Rationals>,
        options: &Options,
    ) -> Result<Basis<Rationals>, Error> {
        rational::run(&task, options)
    }
}

impl<K: Domain> Basis<K> {
    /// The reduced Gröbner basis of the same ideal or module for `target`.
    ///
    /// To lex it takes at most about 0.7·tD² multiply-adds in O(tD) memory, where D is the dimension of the quotient and
    /// t the number of dense rows in the smallest variable's matrix. [`Basis::info`] gives the cost for any target.
    ///
    /// # Errors
    /// If this is not a Gröbner basis, its quotient is infinite, `target` does not fit, or the context stops the work.
    pub fn change_order(&self, target: &Order, options: &Options) -> Result<Self, Error> {
        target.check_fits(self.order.variable_count(), self.elements.rank)?;
        let task = Task::Convert {
            basis: self,
            target,
        };
        K::run::<RunTask>(task, options)
    }

    /// The reduced Gröbner basis for `order` of the relations among `elements` modulo this basis: the vectors p with
    /// Σ p_i·element_i = 0 in the quotient. The result has one position for each element, and `order` must fit
    /// that rank.
    ///
    /// Modulo x^d these are the Hermite–Padé approximants, and modulo other polynomials the M-Padé ones: `top` orders
    /// give the (shifted) Popov form and `pot` the Hermite form, in time nearly linear in the degree. Modulo x^d, y^d, …
    /// they are multivariate Padé approximants. One element f gives its annihilator, the ideal quotient I : f.
    ///
    /// # Errors
    /// If the rings or ranks differ, and as for [`Basis::change_order`].
    pub fn relations(
        &self,
        elements: &Polynomials<K>,
        order: &Order,
        options: &Options,
    ) -> Result<Self, Error> {
        self.check_holds(elements)?;
        order.check_fits(self.order.variable_count(), elements.len())?;
        let task = Task::Relations {
            basis: self,
            elements,
            order,
        };
        K::run::<RunTask>(task, options)
    }
}

impl<K: Domain> Matrices<K> {
    /// The reduced Gröbner basis for `order` of the syzygies of the vectors: the p with Σ vector_i·p_i(matrices) = 0.
    /// Without vectors, that of the ideal of polynomials that vanish on the matrices; for one matrix, its minimal
    /// polynomial. For d×d matrices that ideal costs about d³ for each monomial of its staircase.
    ///
    /// # Errors
    /// If the matrices do not commute, the order does not fit, or the context stops the work.
    pub fn syzygies(&self, order: &Order, options: &Options) -> Result<Basis<K>, Error> {
        let rank = self.vectors().map_or(1, |vectors| vectors.rows());
        order.check_fits(self.matrices.len(), rank)?;
        let task = Task::Syzygies {
            matrices: self,
            order,
        };
        K::run::<RunTask>(task, options)
    }
}

impl<K: Domain> Points<K> {
    /// The reduced Gröbner basis for `order` of the polynomials that vanish at each point to its multiplicity, in any
    /// characteristic. With D conditions it takes at most about D³/3 multiply-adds and memory for 2D² coefficients.
    ///
    /// # Errors
    /// If the order does not fit, the conditions are too many, or the context stops the work.
    pub fn vanishing_ideal(&self, order: &Order, options: &Options) -> Result<Basis<K>, Error> {
        order.check_fits(self.ring.variables().len(), 1)?;
        let task = Task::Points {
            points: self,
            order,
        };
        K::run::<RunTask>(task, options)
    }
}
