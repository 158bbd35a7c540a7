//! Conversions and relations for a basis with long chains, whose quotient is held as a module over K\[y\].

use dense_la::Kernel;
use monomial::Order;

use super::{Job, Outcome, planner};
use crate::{
    Basis, Error, Polynomials, Route,
    quotient::long::{Layout, Module, Triangular},
};

impl<F: Kernel> Job<'_, F> {
    /// `None` if the quotient is better held by constant rows.
    pub(super) fn convert_long(
        &mut self,
        basis: &Basis<F>,
        target: &Order,
    ) -> Option<Result<Outcome<F>, Error>> {
        let layout = Layout::for_conversion(basis, target, self.options)?;
        let by_norms = self.by_norms(basis, target, &layout).transpose();
        by_norms.or_else(|| {
            layout
                .module
                .then(|| self.by_module(basis, target, &layout))
        })
    }

    /// `None` if the quotient is better held by constant rows.
    pub(super) fn relations_long(
        &mut self,
        basis: &Basis<F>,
        elements: &Polynomials<F>,
        order: &Order,
    ) -> Option<Result<Outcome<F>, Error>> {
        let layout = Layout::for_target(basis, order, elements.len(), self.options)?;
        (layout.module && layout.is_near(&elements.support)).then(|| {
            let module = self.module(basis, &layout)?;
            let vectors = module.normal_forms(elements)?;
            let factors = planner::least_factors(basis, order, vectors.cols());
            self.solve(self.problem(&module, vectors.view(), order)?, factors)
        })
    }

    /// `None` unless the basis is triangular and the result is in shape position.
    fn by_norms(
        &self,
        basis: &Basis<F>,
        target: &Order,
        layout: &Layout,
    ) -> Result<Option<Outcome<F>>, Error> {
        let (Some(tower), true) = (&layout.tower, layout.may_have_shape(target)) else {
            return Ok(None);
        };
        let dimension = layout.chains.dimension();
        let y = layout.chains.variable();
        let triangular = Triangular::new(basis, y, tower, &self.options.ctx)?;
        let Some(shape) = triangular.shape(dimension)? else {
            return Ok(None);
        };
        Ok(Some(Outcome {
            basis: shape.into_basis(self.ring, target, &triangular.ring)?,
            route: Route::Norms,
            dimension,
        }))
    }

    fn by_module(
        &mut self,
        basis: &Basis<F>,
        target: &Order,
        layout: &Layout,
    ) -> Result<Outcome<F>, Error> {
        let dimension = layout.chains.dimension();
        let module = self.module(basis, layout)?;
        // For a tower, the norms have already shown that there is no shape position.
        if layout.lifting && layout.may_have_shape(target) && layout.tower.is_none() {
            match module.shape() {
                Ok(Some(shape)) => {
                    return Ok(Outcome {
                        basis: shape.into_basis(self.ring, target, &module.ring)?,
                        route: Route::Lifting,
                        dimension,
                    });
                }
                // The general routes keep no transforms, and so may fit where the lifting does not.
                Ok(None) | Err(dense_la::Error::Memory { .. }) => {}
                Err(error) => return Err(error.into()),
            }
        }
        let units = module.units();
        let problem = self.problem(&module, units.view(), target)?;
        let factors = planner::least_factors(basis, target, dimension);
        self.solve(problem.with_spanning(true), factors)
    }

    fn module(&mut self, basis: &Basis<F>, layout: &Layout) -> Result<Module<F>, Error> {
        let (module, verify_time) = Module::new(basis, layout, self.options)?;
        self.verify_time += verify_time;
        Ok(module)
    }
}
