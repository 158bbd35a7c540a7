//! Parametrisations, and real solutions.

use dense_la::Kernel;

use crate::{
    basis::Basis,
    description::Description,
    domain::{Domain, Job},
    error::Error,
    fraction::Rationals,
    options::Options,
    parametrization::Parametrization,
    rational,
    real_solutions::RealSolutions,
    representation::{self, Problem},
    system::System,
};

struct Parametrize;

impl Job for Parametrize {
    type Input<'a, K: Domain> = Problem<K>;
    type Output<K: Domain> = Parametrization<K>;

    fn describe<K: Domain>(problem: &Problem<K>, description: &mut Description) {
        description.task("parametrize");
        description.system(&problem.system);
        description.values(
            problem.system.ring().field(),
            problem.form.as_deref().unwrap_or_default(),
        );
    }

    fn over_finite_field<F: Kernel>(
        problem: Problem<F>,
        options: &Options,
    ) -> Result<Parametrization<F>, Error> {
        representation::parametrize(&problem, options)
    }

    fn over_rationals(
        problem: Problem<Rationals>,
        options: &Options,
    ) -> Result<Parametrization<Rationals>, Error> {
        rational::parametrize(&problem, options)
    }
}

/// The real solutions, to some number of digits.
struct SolveReal;

impl Job for SolveReal {
    type Input<'a, K: Domain> = (Problem<K>, usize);
    type Output<K: Domain> = RealSolutions;

    fn describe<K: Domain>((problem, _): &(Problem<K>, usize), description: &mut Description) {
        // The digits are left out, so that a finished run serves another request for more.
        description.task("solve --real");
        description.system(&problem.system);
    }

    fn over_finite_field<F: Kernel>(
        (problem, _): (Problem<F>, usize),
        _: &Options,
    ) -> Result<RealSolutions, Error> {
        Err(Error::Invalid(format!(
            "only a system over Q has real solutions, and this one is over a finite field of characteristic {}",
            problem.system.ring().field().characteristic()
        )))
    }

    fn over_rationals(
        (problem, digits): (Problem<Rationals>, usize),
        options: &Options,
    ) -> Result<RealSolutions, Error> {
        rational::solve_real(&problem, digits, options)
    }
}

/// Over any field, so that the wrappers in `any` can refuse a finite one.
pub(crate) fn solve_real<K: Domain>(
    problem: Problem<K>,
    digits: usize,
    options: &Options,
) -> Result<RealSolutions, Error> {
    if digits > RealSolutions::MAX_DIGITS {
        let limit = RealSolutions::MAX_DIGITS;
        return Err(Error::Unsupported(format!(
            "{digits} digits are past the limit of {limit}"
        )));
    }
    K::run::<SolveReal>((problem, digits), options)
}

impl<K: Domain> System<K> {
    /// A rational univariate representation of the distinct solutions, for the linear form with these coefficients.
    ///
    /// Without a form, it takes the last variable if that serves, and otherwise finds a small one. Multiple solutions and
    /// shared coordinates are allowed. Over Q, see [`Rationals`] and [`Options::with_certify`] for what is proved.
    ///
    /// # Errors
    /// If this is a module or has infinitely many solutions; if the form has another length than the variables, or takes
    /// one value at two solutions; if a small field leaves no form to be found; or if the context stops the work.
    pub fn parametrize(
        &self,
        form: Option<&[K::Value]>,
        options: &Options,
    ) -> Result<Parametrization<K>, Error> {
        K::run::<Parametrize>(Problem::of_system(self)?.with_form(form)?, options)
    }
}

impl<K: Domain> Basis<K> {
    /// As [`System::parametrize`].
    ///
    /// # Errors
    /// As there, and if this is not a Gröbner basis.
    pub fn parametrize(
        &self,
        form: Option<&[K::Value]>,
        options: &Options,
    ) -> Result<Parametrization<K>, Error> {
        K::run::<Parametrize>(Problem::of_basis(self)?.with_form(form)?, options)
    }
}

impl System<Rationals> {
    /// The distinct real solutions, correctly rounded to `digits` places after the point, each in an exact box.
    ///
    /// ```
    /// use gb_fglm::{Options, Polynomials, Rationals, Ring, System};
    ///
    /// let ring = Ring::new(&Rationals, ["x", "y"])?;
    /// let system = System::new(Polynomials::read(&ring, 1, "x^2 + y^2 - 1, y - x^2")?);
    /// let solutions = system.solve_real(4, &Options::new().with_certify(true))?;
    /// assert_eq!(solutions.points(), [["-0.7862", "0.6180"], ["0.7862", "0.6180"]]);
    /// assert_eq!(solutions.complex_count(), 4);
    /// # Ok::<(), gb_fglm::Error>(())
    /// ```
    ///
    /// # Errors
    /// If `digits` is above [`RealSolutions::MAX_DIGITS`], and as for [`System::parametrize`].
    pub fn solve_real(&self, digits: usize, options: &Options) -> Result<RealSolutions, Error> {
        solve_real(Problem::of_system(self)?, digits, options)
    }
}

impl Basis<Rationals> {
    /// As [`System::solve_real`].
    ///
    /// # Errors
    /// As there, and if this is not a Gröbner basis.
    pub fn solve_real(&self, digits: usize, options: &Options) -> Result<RealSolutions, Error> {
        solve_real(Problem::of_basis(self)?, digits, options)
    }
}
