//! Every computation over a finite field: set up vectors under an action, take a route, and check the input.

mod long;
pub(crate) mod planner;
pub(crate) mod sparse;

use std::{
    hash::{DefaultHasher, Hash, Hasher},
    sync::Arc,
    time::{Duration, Instant},
};

use dense_la::{Kernel, Mat};
use krylov::{Operator, Problem, Rules};
use monomial::Order;
use sparse::Sparse;

use crate::{
    Algorithm, Basis, Error, Matrices, Options, Polynomials, Quotient, Report, Ring, Route,
    basis::Kind, paper, quotient::Multiplication, task::Task,
};

pub(crate) fn run<F: Kernel>(task: Task<'_, F>, options: &Options) -> Result<Basis<F>, Error> {
    let mut job = Job {
        ring: task.ring(),
        options,
        verify_time: Duration::ZERO,
    };
    let (mut basis, route, dimension) = options.ctx.install(|| match task {
        Task::Convert { basis, target } => {
            job.convert(basis, target).map_err(Error::blaming_the_basis)
        }
        Task::Border { basis } => job.border(basis),
        Task::Relations {
            basis,
            elements,
            order,
        } => job
            .relations(basis, elements, order)
            .map_err(Error::blaming_the_basis),
        Task::Syzygies { matrices, order } => job.syzygies(matrices, order),
        Task::Points { points, order } => {
            let (action, one) = points.action(&options.ctx)?;
            job.solve(
                job.named(Problem::new(job.ring.field(), &action, one.view(), order))?
                    .with_spanning(true),
            )
        }
    })?;
    if options.border && basis.kind != Kind::Border {
        basis = Quotient::unchecked(&basis, options)?.border_basis(&options.ctx)?;
    }
    basis.report = Some(Report {
        dimension,
        route,
        verify_time: job.verify_time,
    });
    Ok(basis)
}

/// A basis, the route that gave it, and the dimension of its quotient.
type Outcome<F> = Result<(Basis<F>, Route, usize), Error>;

struct Job<'a, F> {
    ring: &'a Ring<F>,
    options: &'a Options,
    verify_time: Duration,
}

impl<F: Kernel> Job<'_, F> {
    fn convert(&mut self, basis: &Basis<F>, target: &Order) -> Outcome<F> {
        if let Some(outcome) = self.convert_long(basis, target) {
            return outcome;
        }
        let (ctx, quotient) = (&self.options.ctx, Quotient::unchecked(basis, self.options)?);
        let (dimension, rank) = (quotient.dimension(), basis.elements.rank);
        let shortcut = planner::shortcut(basis, target, dimension, self.options.algorithm);
        // A result in shape position allows a check that needs no further multiplication matrix.
        let check_later = shortcut.is_none()
            && planner::checks_by_result(target, [dimension, rank], self.options.algorithm);
        if !check_later {
            self.verify(|| quotient.check(None, ctx))?;
        }
        if shortcut == Some(Route::Reorder) {
            let elements = Arc::unwrap_or_clone(quotient.reduced_basis().elements);
            return Ok((
                Basis::reordered(elements, target, Kind::Reduced),
                Route::Reorder,
                dimension,
            ));
        }
        if let Some(result) = shortcut.and_then(|_| Sparse::new(&quotient)?.change_order(target)) {
            return Ok((result, Route::Sparse, dimension));
        }
        let outcome = if self.options.algorithm == Algorithm::Doubling {
            let rules = self.named(paper::change_order(
                &quotient,
                target,
                self.options.border,
                ctx,
            ))?;
            self.finish(rules, target, rank, Route::Doubling)
        } else {
            let (units, action) = (quotient.units(ctx)?, Multiplication(&quotient));
            self.solve(
                self.named(Problem::new(
                    self.ring.field(),
                    &action,
                    units.view(),
                    target,
                ))?
                .with_spanning(true),
            )
        }?;
        if check_later {
            self.verify(|| quotient.check(Some(&outcome.0), ctx))?;
        }
        Ok(outcome)
    }

    fn border(&mut self, basis: &Basis<F>) -> Outcome<F> {
        let (ctx, quotient) = (&self.options.ctx, Quotient::unchecked(basis, self.options)?);
        let (border, route) = if self.options.algorithm == Algorithm::Doubling {
            let (_, forms) = self.named(paper::multiplication_matrices(&quotient, ctx))?;
            (
                quotient.basis_from(Kind::Border, forms.into_iter().enumerate()),
                Route::Doubling,
            )
        } else {
            (quotient.border_basis(ctx)?, Route::Batched)
        };
        self.verify(|| quotient.check(None, ctx))?;
        Ok((border, route, quotient.dimension()))
    }

    fn relations(
        &mut self,
        basis: &Basis<F>,
        elements: &Polynomials<F>,
        order: &Order,
    ) -> Outcome<F> {
        if let Some(outcome) = self.relations_long(basis, elements, order) {
            return outcome;
        }
        let (ctx, quotient) = (&self.options.ctx, Quotient::unchecked(basis, self.options)?);
        self.verify(|| quotient.check(None, ctx))?;
        let vectors = quotient.normal_forms(elements, ctx)?;
        self.solve(self.named(Problem::new(
            self.ring.field(),
            &Multiplication(&quotient),
            vectors.view(),
            order,
        ))?)
    }

    fn syzygies(&mut self, input: &Matrices<F>, order: &Order) -> Outcome<F> {
        let (field, ctx, names) = (self.ring.field(), &self.options.ctx, self.ring.variables());
        let action: Vec<_> = input
            .matrices
            .iter()
            .map(|matrix| Operator::dense(field, matrix.view()))
            .collect();
        let size = action[0].size();
        self.verify(|| {
            let mut hasher = DefaultHasher::new();
            input.matrices.hash(&mut hasher);
            krylov::check_commuting(field, &action, hasher.finish(), ctx)
                .map_err(|error| Error::from_krylov(error, names))
        })?;
        if let Some(vectors) = &input.vectors {
            return self.solve(self.named(Problem::new(field, &action, vectors.view(), order))?);
        }
        // A polynomial vanishes on the matrices when it annihilates the identity, read as one long vector.
        let action: Vec<_> = action
            .into_iter()
            .map(|matrix| matrix.repeated(size))
            .collect();
        let identity = Mat::from_vec(1, size * size, Mat::identity(field, size).into_vec());
        self.solve(self.named(Problem::new(field, &action, identity.view(), order))?)
    }

    fn solve(&self, problem: Problem<'_, F>) -> Outcome<F> {
        let (ctx, order, vectors) = (&self.options.ctx, problem.order(), problem.vectors());
        let dense_rows = order
            .ranking()
            .last()
            .map_or(0, |&y| problem.action().dense_rows(y));
        let route = planner::route(
            order,
            [vectors.cols(), dense_rows, vectors.rows()],
            self.options.algorithm,
        );
        let rules = self.named(match route {
            Route::Classical => krylov::classical(&problem, ctx).map(Some),
            Route::Doubling => {
                paper::syzygy_module_basis(&problem, self.options.border, ctx).map(Some)
            }
            Route::Popov => krylov::popov(&problem, ctx),
            Route::Hermite => krylov::hermite_within(
                &problem,
                planner::budget(problem.field(), [vectors.cols(), dense_rows], self.options),
                ctx,
            ),
            _ => Ok(None),
        })?;
        match rules {
            Some(rules) => self.finish(rules, order, vectors.rows(), route),
            None => self.finish(
                self.named(krylov::batched(&problem, ctx))?,
                order,
                vectors.rows(),
                Route::Batched,
            ),
        }
    }

    fn finish(
        &self,
        rules: Rules<F::Elem>,
        order: &Order,
        rank: usize,
        route: Route,
    ) -> Outcome<F> {
        let kind = if route == Route::Doubling && self.options.border {
            Kind::Border
        } else {
            Kind::Reduced
        };
        let (staircase, forms) = rules.into_parts();
        let forms = forms
            .into_iter()
            .map(|(leading, form)| (leading, form.into_iter().enumerate()));
        Ok((
            Basis::from_forms(self.ring, (order, rank, kind), &staircase, forms),
            route,
            staircase.len(),
        ))
    }

    fn verify(&mut self, check: impl FnOnce() -> Result<(), Error>) -> Result<(), Error> {
        if self.options.verify {
            let start = Instant::now();
            check()?;
            self.verify_time += start.elapsed();
        }
        Ok(())
    }

    fn named<T>(&self, result: Result<T, krylov::Error>) -> Result<T, Error> {
        result.map_err(|error| Error::from_krylov(error, self.ring.variables()))
    }
}
