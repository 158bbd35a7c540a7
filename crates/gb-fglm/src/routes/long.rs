//! Conversions and relations for a basis with long chains, whose quotient is held as a module over K\[y\].

use dense_la::{Kernel, MatRef};
use krylov::Problem;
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
        let dimension = layout.chains.dimension();
        let has_shape = layout.may_have_shape(target);
        let by_norms = self.by_norms(basis, target, &layout).transpose();
        if let Some(result) = by_norms {
            return Some(result.map(|basis| Outcome {
                basis,
                route: Route::Norms,
                dimension,
            }));
        }
        // The norms have already shown if there is no shape position.
        let lifts = has_shape && layout.lifting && layout.tower.is_none();
        layout.module.then(|| {
            let module = self.module(basis, &layout)?;
            if lifts && let Some(shape) = module.shape()? {
                let lex = shape.into_basis(self.ring, target, &module.ring)?;
                return Ok(Outcome {
                    basis: lex,
                    route: Route::Lifting,
                    dimension,
                });
            }
            let factors = planner::least_factors(basis, target, dimension);
            self.solve_in(&module, module.units().view(), target, true, factors)
        })
    }

    /// `None` if the quotient is better held by constant rows.
    pub(super) fn relations_long(
        &mut self,
        basis: &Basis<F>,
        elements: &Polynomials<F>,
        order: &Order,
    ) -> Option<Result<Outcome<F>, Error>> {
        let layout = Layout::new(basis, order.ranking().pop(), self.options)?;
        (layout.module && layout.is_near(&elements.support)).then(|| {
            let module = self.module(basis, &layout)?;
            let vectors = module.normal_forms(elements)?;
            let factors = planner::least_factors(basis, order, vectors.cols());
            self.solve_in(&module, vectors.view(), order, false, factors)
        })
    }

    fn by_norms(
        &self,
        basis: &Basis<F>,
        target: &Order,
        layout: &Layout,
    ) -> Result<Option<Basis<F>>, Error> {
        let Some(tower) = layout
            .tower
            .as_ref()
            .filter(|_| layout.may_have_shape(target))
        else {
            return Ok(None);
        };
        let y = layout.chains.variable();
        let triangular = Triangular::new(basis, y, tower, &self.options.ctx)?;
        let shape = triangular.shape(layout.chains.dimension())?;
        let lex = shape.map(|shape| shape.into_basis(self.ring, target, &triangular.ring));
        Ok(lex.transpose()?)
    }

    fn module(&mut self, basis: &Basis<F>, layout: &Layout) -> Result<Module<F>, Error> {
        let (module, verify_time) = Module::new(basis, layout, self.options)?;
        self.verify_time += verify_time;
        Ok(module)
    }

    fn solve_in(
        &self,
        module: &Module<F>,
        vectors: MatRef<'_, F::Elem>,
        order: &Order,
        spanning: bool,
        factors: usize,
    ) -> Result<Outcome<F>, Error> {
        let problem = self.named(Problem::new(self.ring.field(), module, vectors, order))?;
        self.solve(problem.with_spanning(spanning), factors)
    }
}
