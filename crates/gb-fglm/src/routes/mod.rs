//! Every computation over a finite field: set up vectors under an action, take a route, and check the input.

mod detour;
mod long;
pub(crate) mod planner;
mod sparse;

use std::{
    hash::{DefaultHasher, Hash, Hasher},
    sync::Arc,
    time::{Duration, Instant},
};

use dense_la::{Kernel, Mat, MatRef};
use detour::Detour;
use krylov::{Action, Operator, Popov, Problem, Rules};
use monomial::Order;

use crate::{
    Algorithm, Basis, Error, Matrices, Options, Points, Polynomials, Quotient, Report, Ring, Route,
    basis::Kind, paper, quotient::Multiplication, saved::Step, task::Task,
};

pub(crate) fn run<F: Kernel>(task: Task<'_, F>, options: &Options) -> Result<Basis<F>, Error> {
    let step = Step {
        name: "result",
        describe: &|description| {
            description.whole_task(&task);
            description.options(options);
        },
        ring: task.ring(),
        order: task.order(),
    };
    step.run(&options.ctx, &|ctx| {
        compute(&task, &options.clone().with_context(ctx.clone()))
    })
}

fn compute<F: Kernel>(task: &Task<'_, F>, options: &Options) -> Result<Basis<F>, Error> {
    let mut job = Job {
        ring: task.ring(),
        options,
        verify_time: Duration::ZERO,
    };
    let outcome = options.ctx.install(|| match *task {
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
        Task::Points { points, order } => job.points(points, order),
    })?;

    let mut basis = outcome.basis;
    if options.border && basis.kind != Kind::Border {
        basis = Quotient::unchecked(&basis, options)?.border_basis(&options.ctx)?;
    }
    basis.report = Some(Report {
        dimension: outcome.dimension,
        route: outcome.route,
        verify_time: job.verify_time,
        basis_time: Duration::ZERO,
    });
    Ok(basis)
}

/// A basis, the route that gave it, and the dimension of its quotient.
struct Outcome<F: Kernel> {
    basis: Basis<F>,
    route: Route,
    dimension: usize,
}

struct Job<'a, F> {
    ring: &'a Ring<F>,
    options: &'a Options,
    verify_time: Duration,
}

impl<'a, F: Kernel> Job<'a, F> {
    fn convert(&mut self, basis: &Basis<F>, target: &Order) -> Result<Outcome<F>, Error> {
        let rank = basis.elements.rank;
        match Detour::new(basis, target, rank, self.options.algorithm) {
            Some(detour) => {
                let halfway = self.convert_directly(basis, &detour.order)?;
                self.go_on(&halfway.basis, target)
            }
            None => self.convert_directly(basis, target),
        }
    }

    /// Converts a result, which needs no check.
    fn go_on(&self, basis: &Basis<F>, target: &Order) -> Result<Outcome<F>, Error> {
        let mut job = Job {
            options: &self.options.clone().with_verify(false),
            ..*self
        };
        job.convert_directly(basis, target)
    }

    fn convert_directly(&mut self, basis: &Basis<F>, target: &Order) -> Result<Outcome<F>, Error> {
        if let Some(outcome) = self.sort_result(basis, target) {
            return Ok(outcome);
        }
        if let Some(outcome) = self.convert_long(basis, target) {
            return outcome;
        }
        let ctx = &self.options.ctx;
        let algorithm = self.options.algorithm;
        let quotient = Quotient::unchecked(basis, self.options)?;
        let dimension = quotient.dimension();

        let outcome = match self.shortcut(&quotient, target) {
            Some(outcome) => Ok(outcome),
            None => self.change_order(&quotient, target),
        };
        // A result in shape position allows a check that needs no further multiplication matrix.
        let size = planner::size(target, dimension, basis.elements.rank, |_| 0);
        let is_witness = |outcome: &&Outcome<F>| {
            !matches!(outcome.route, Route::Reorder | Route::Sparse)
                && planner::checks_by_result(size, algorithm)
        };
        self.checked(outcome, |outcome| {
            let witness = outcome.filter(is_witness).map(|outcome| &outcome.basis);
            quotient.check(witness, ctx)
        })
    }

    /// An earlier result that keeps its leading monomials is only sorted again. Its staircase is not listed.
    fn sort_result(&self, basis: &Basis<F>, target: &Order) -> Option<Outcome<F>> {
        let is_trusted = basis.kind == Kind::Reduced && !self.options.verify;
        let dimension = basis.report.filter(|_| is_trusted)?.dimension;
        let route = planner::shortcut(basis, target, dimension, self.options.algorithm)?;
        (route == Route::Reorder).then(|| Outcome {
            basis: Basis::reordered(Polynomials::clone(&basis.elements), target, Kind::Reduced),
            route,
            dimension,
        })
    }

    /// The conversion without dense matrices, where there is one.
    fn shortcut(&self, quotient: &Quotient<F>, target: &Order) -> Option<Outcome<F>> {
        let dimension = quotient.dimension();
        let route = planner::shortcut(&quotient.basis, target, dimension, self.options.algorithm)?;
        let basis = if route == Route::Reorder {
            let elements = Arc::unwrap_or_clone(quotient.reduced_basis().elements);
            Basis::reordered(elements, target, Kind::Reduced)
        } else {
            sparse::change_order(quotient, target)?
        };
        Some(Outcome {
            basis,
            route,
            dimension,
        })
    }

    fn change_order(&self, quotient: &Quotient<F>, target: &Order) -> Result<Outcome<F>, Error> {
        let ctx = &self.options.ctx;
        if self.options.algorithm == Algorithm::Doubling {
            let rules = paper::change_order(quotient, target, self.options.border, ctx);
            let rank = quotient.basis.elements.rank;
            return Ok(self.finish(self.named(rules)?, target, rank, Route::Doubling));
        }
        let units = quotient.units(ctx)?;
        let action = Multiplication(quotient);
        let problem = self.problem(&action, units.view(), target)?;
        let factors = planner::least_factors(&quotient.basis, target, quotient.dimension());
        self.solve(problem.with_spanning(true), factors)
    }

    fn border(&mut self, basis: &Basis<F>) -> Result<Outcome<F>, Error> {
        let ctx = &self.options.ctx;
        let quotient = Quotient::unchecked(basis, self.options)?;
        let (border, route) = if self.options.algorithm == Algorithm::Doubling {
            let (_, forms) = self.named(paper::multiplication_matrices(&quotient, ctx))?;
            let forms = forms.into_iter().enumerate();
            (quotient.basis_from(Kind::Border, forms), Route::Doubling)
        } else {
            (quotient.border_basis(ctx)?, Route::Batched)
        };
        self.verify(|| quotient.check(None, ctx))?;
        Ok(Outcome {
            basis: border,
            route,
            dimension: quotient.dimension(),
        })
    }

    fn relations(
        &mut self,
        basis: &Basis<F>,
        elements: &Polynomials<F>,
        order: &Order,
    ) -> Result<Outcome<F>, Error> {
        match Detour::new(basis, order, elements.len(), self.options.algorithm) {
            Some(detour) => {
                let halfway = self.relate_directly(basis, elements, &detour.order)?;
                self.go_on(&halfway.basis, order)
            }
            None => self.relate_directly(basis, elements, order),
        }
    }

    fn relate_directly(
        &mut self,
        basis: &Basis<F>,
        elements: &Polynomials<F>,
        order: &Order,
    ) -> Result<Outcome<F>, Error> {
        if let Some(outcome) = self.relations_long(basis, elements, order) {
            return outcome;
        }
        let ctx = &self.options.ctx;
        let quotient = Quotient::unchecked(basis, self.options)?;
        let outcome = quotient.normal_forms(elements, ctx).and_then(|vectors| {
            let action = Multiplication(&quotient);
            let factors = planner::least_factors(basis, order, quotient.dimension());
            self.solve(self.problem(&action, vectors.view(), order)?, factors)
        });
        self.checked(outcome, |_| quotient.check(None, ctx))
    }

    fn syzygies(&mut self, input: &Matrices<F>, order: &Order) -> Result<Outcome<F>, Error> {
        let field = self.ring.field();
        let ctx = &self.options.ctx;
        let names = self.ring.variables();
        let action: Vec<_> = input
            .matrices
            .iter()
            .map(|matrix| Operator::dense(field, matrix.view()))
            .collect();
        self.verify(|| {
            let mut hasher = DefaultHasher::new();
            input.matrices.hash(&mut hasher);
            krylov::check_commuting(field, &action, hasher.finish(), ctx)
                .map_err(|error| Error::from_krylov(error, names))
        })?;
        if let Some(vectors) = &input.vectors {
            return self.solve(self.problem(&action, vectors.view(), order)?, 1);
        }

        // A polynomial vanishes on the matrices when it annihilates the identity, read as one long vector.
        let size = action[0].size();
        let action: Vec<_> = action
            .into_iter()
            .map(|matrix| matrix.repeated(size))
            .collect();
        let identity = Mat::from_vec(1, size * size, Mat::identity(field, size).into_vec());
        self.solve(self.problem(&action, identity.view(), order)?, size)
    }

    fn points(&self, points: &Points<F>, order: &Order) -> Result<Outcome<F>, Error> {
        let (action, one) = points.action(&self.options.ctx)?;
        let problem = self.problem(&action, one.view(), order)?;
        self.solve(problem.with_spanning(true), 1)
    }

    fn problem<'b>(
        &self,
        action: &'b dyn Action<F>,
        vectors: MatRef<'b, F::Elem>,
        order: &'b Order,
    ) -> Result<Problem<'b, F>, Error>
    where
        'a: 'b,
    {
        self.named(Problem::new(self.ring.field(), action, vectors, order))
    }

    /// Takes the first of the planner's routes that does not give way. The smallest variable is known to have at least
    /// so many invariant `factors`.
    fn solve(&self, problem: Problem<'_, F>, factors: usize) -> Result<Outcome<F>, Error> {
        let ctx = &self.options.ctx;
        let order = problem.order();
        let rank = problem.vectors().rows();
        let dense_rows = |variable| problem.action().dense_rows(variable);
        let size = planner::size(order, problem.vectors().cols(), rank, dense_rows);
        let routes = planner::routes(size, factors, self.options.algorithm);
        for &route in &routes {
            let budget = || planner::budget(route, &routes, problem.field(), size, self.options);
            let rules = match route {
                Route::Hermite => krylov::hermite_within(&problem, budget(), ctx),
                Route::Popov => Popov::within(budget()).run(&problem, ctx),
                Route::Classical => krylov::classical(&problem, ctx).map(Some),
                Route::Doubling => {
                    paper::syzygy_module_basis(&problem, self.options.border, ctx).map(Some)
                }
                // The context's scope is the task's own, so it stands for the action.
                _ => krylov::batched_saving(&problem, ctx.scope(), ctx).map(Some),
            };
            if let Some(rules) = self.named(rules)? {
                return Ok(self.finish(rules, order, rank, route));
            }
        }
        unreachable!("the last route never gives way")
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
        Outcome {
            basis: Basis::from_forms(self.ring, (order, rank, kind), &staircase, forms),
            route,
            dimension: staircase.len(),
        }
    }

    /// Checks the input after the computation, so that the normal forms that both need count as the computation's time.
    /// If that failed, input that is no Gröbner basis is the better explanation.
    fn checked(
        &mut self,
        outcome: Result<Outcome<F>, Error>,
        check: impl FnOnce(Option<&Outcome<F>>) -> Result<(), Error>,
    ) -> Result<Outcome<F>, Error> {
        if matches!(outcome, Err(Error::Stopped(dense_la::Error::Cancelled))) {
            return outcome;
        }
        match self.verify(|| check(outcome.as_ref().ok())) {
            Err(Error::Stopped(_)) if outcome.is_err() => outcome,
            verdict => verdict.and(outcome),
        }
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
