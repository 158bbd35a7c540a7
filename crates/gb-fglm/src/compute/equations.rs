//! The computations that start from equations.

use dense_la::Kernel;
use monomial::Order;

use crate::{
    basis::Basis,
    description::Description,
    domain::{Domain, Job},
    equations,
    error::Error,
    fraction::Rationals,
    options::Options,
    polynomials::Polynomials,
    rational,
    representation::{Problem, certify_points},
    solutions::Solutions,
    system::System,
};

/// Finds the Gröbner basis of a system.
struct FindBasis;

impl Job for FindBasis {
    type Input<'a, K: Domain> = (&'a System<K>, &'a Order);
    type Output<K: Domain> = Basis<K>;

    fn describe<K: Domain>((system, order): &Self::Input<'_, K>, description: &mut Description) {
        description.task("basis");
        description.system(system);
        description.order(order, system.ring().variables(), system.equations.rank);
    }

    fn over_finite_field<F: Kernel>(
        (system, order): Self::Input<'_, F>,
        options: &Options,
    ) -> Result<Basis<F>, Error> {
        equations::groebner_basis(system, order, options)
    }

    fn over_rationals(
        (system, order): Self::Input<'_, Rationals>,
        options: &Options,
    ) -> Result<Basis<Rationals>, Error> {
        rational::basis(system, order, options)
    }
}

/// Solves a system.
struct SolveSystem;

impl Job for SolveSystem {
    type Input<'a, K: Domain> = &'a System<K>;
    type Output<K: Domain> = Solutions<K>;

    fn describe<K: Domain>(system: &&System<K>, description: &mut Description) {
        description.task("solve");
        description.system(system);
    }

    fn over_finite_field<F: Kernel>(
        system: &System<F>,
        options: &Options,
    ) -> Result<Solutions<F>, Error> {
        certify_points(
            &system.equations,
            equations::solve(system, options)?,
            options,
        )
    }

    fn over_rationals(
        system: &System<Rationals>,
        options: &Options,
    ) -> Result<Solutions<Rationals>, Error> {
        rational::solve(&Problem::of_system(system)?, options)
    }
}

impl<K: Domain> System<K> {
    /// The reduced Gröbner basis for `order` of the ideal or module that the equations generate, in any dimension.
    ///
    /// It runs F4, unless the equations are a basis for the hinted order or for some weights. With a finite quotient and
    /// a costly order, it runs F4 in grevlex and converts. A random step errs with probability below 2^-40.
    ///
    /// ```
    /// use gb_fglm::{Options, Order, System, ff::Fp32, text::Hints};
    ///
    /// // Eliminating t from a parametrised curve.
    /// let system = System::read(&Fp32::new(101)?, "x = t^2, y = t^3", &Hints::new())?;
    /// let basis = system.groebner_basis(&Order::lex(3), &Options::new())?;
    /// assert!(basis.to_string().contains("[x^3+100*y^2,"));
    /// # Ok::<(), gb_fglm::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the order does not fit, an exponent reaches 2^31, or the context stops the work.
    pub fn groebner_basis(&self, order: &Order, options: &Options) -> Result<Basis<K>, Error> {
        order.check_fits(self.ring().variables().len(), self.equations.rank)?;
        K::run::<FindBasis>((self, order), &options.clone().with_verify(true))
    }

    /// The solutions that lie in the field, as [`Basis::solve`] gives them.
    ///
    /// # Errors
    /// If this is a module, if there are infinitely many solutions over the algebraic closure, and as for
    /// [`System::groebner_basis`].
    pub fn solve(&self, options: &Options) -> Result<Solutions<K>, Error> {
        self.equations.check_ideal()?;
        K::run::<SolveSystem>(self, &options.clone().with_verify(true))
    }
}

impl<K: Domain> Polynomials<K> {
    /// The reduced Gröbner basis for `order` of the ideal or module that the elements generate.
    ///
    /// # Errors
    /// As for [`System::groebner_basis`].
    pub fn groebner_basis(&self, order: &Order, options: &Options) -> Result<Basis<K>, Error> {
        System::new(self.clone()).groebner_basis(order, options)
    }
}
