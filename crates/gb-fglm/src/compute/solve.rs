//! The solutions that lie in the field.

use dense_la::Kernel;

use crate::{
    basis::Basis,
    description::Description,
    domain::{Domain, Job},
    error::Error,
    fraction::Rationals,
    options::Options,
    rational,
    representation::{Problem, certify_points},
    solutions::Solutions,
    solve,
};

/// Solves the ideal of a basis.
struct Solve;

impl Job for Solve {
    type Input<'a, K: Domain> = &'a Basis<K>;
    type Output<K: Domain> = Solutions<K>;

    fn describe<K: Domain>(basis: &&Basis<K>, description: &mut Description) {
        description.task("solve");
        description.basis(basis);
    }

    fn over_finite_field<F: Kernel>(
        basis: &Basis<F>,
        options: &Options,
    ) -> Result<Solutions<F>, Error> {
        certify_points(&basis.elements, solve::finite(basis, options)?, options)
    }

    fn over_rationals(
        basis: &Basis<Rationals>,
        options: &Options,
    ) -> Result<Solutions<Rationals>, Error> {
        rational::solve(&Problem::of_basis(basis)?, options)
    }
}

impl<K: Domain> Basis<K> {
    /// The solutions that lie in the field, with or without shape position, radical or not.
    ///
    /// # Errors
    /// If this is a module, and as for [`Basis::change_order`].
    pub fn solve(&self, options: &Options) -> Result<Solutions<K>, Error> {
        self.elements.check_ideal()?;
        K::run::<Solve>(self, options)
    }
}
