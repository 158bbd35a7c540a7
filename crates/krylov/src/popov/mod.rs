//! Any order, as a shifted Popov form over K\[y\].
//!
//! Take a set C of monomials free of y, the [`generators`]. On K\[y\]^C every monomial order is a shifted order, so the
//! target's staircase is a chain μ, μy, … for each μ in C, and the normal forms of the chains' tops are the shifted
//! Popov form of the relations among C (Neiger and Vu, "Computing canonical bases of modules of univariate relations").
//!
//! That form is reached by exchanging one basis of K^D for the other. The given basis is t chains under y. The
//! monomials of the target enter in increasing order, as in FGLM, and each independent one takes the place of a given
//! basis vector. Every basis on the way is again a few chains, so the matrix of y on it is a [`table`] of about t + |C|
//! rows, where FGLM keeps D. No step is random, and none depends on the invariant factors or the size of the field.
//!
//! A [`step`] exchanges a [`batch`] by two matrix products, for about 2(t + |C|)·D multiply-adds a monomial. Monomials
//! that both staircases share cost nothing. Where chains are long, a [`leap`] gathers many steps into one product of
//! polynomial matrices.
//!
//! C comes from a [`guess`]. If the [`schedule`] reaches a monomial outside C, the work starts again with a better
//! guess and a larger C.

mod batch;
mod generators;
mod guess;
mod layout;
mod leap;
mod pivots;
mod plan;
mod saving;
mod schedule;
mod start;
mod step;
mod table;
mod vector;
mod window;

use dense_la::{Context, Kernel, Mat};
use generators::Generators;
use guess::Outline;
use layout::Link;
use leap::{Pace, Player};
use monomial::{Monomial, SortByPosition};
pub use plan::Forecast;
use plan::Planner;
use schedule::Schedule;
use table::Table;
use vector::Arithmetic;

use crate::{
    Error, Operator, Problem, Rules,
    cost::popov::{self as cost, Costs},
    images,
};

/// The relations in one variable, as a shifted Popov form; `None` unless there is one variable whose matrix is stored by
/// rows. It is [`shifted_popov`] on that case.
///
/// # Errors
/// If the context stops it.
pub fn popov<F: Kernel>(
    problem: &Problem<'_, F>,
    ctx: &Context,
) -> Result<Option<Rules<F::Elem>>, Error> {
    if problem.action.variable_count() != 1 || problem.action.operator(0, ctx)?.rows().is_none() {
        return Ok(None);
    }
    shifted_popov(problem, ctx)
}

/// The relations for any order, as a shifted Popov form over the polynomials in one variable y.
///
/// With t dense rows in the matrix of y, and m monomials free of y in the result, it takes at most about 2(t + m)·D²
/// multiply-adds, and O((t + m)²·D) up to logarithms when the chains are long. It holds O((t + m)·D) elements. Of the
/// other matrices it needs m products by a vector. It is deterministic, and the invariant factors enter its cost
/// only through m.
///
/// Returns `None` if there is no variable, or if the matrices that would serve as y are neither diagonal nor stored by
/// rows.
///
/// # Errors
/// If the context stops it, or the matrices turn out not to commute.
pub fn shifted_popov<F: Kernel>(
    problem: &Problem<'_, F>,
    ctx: &Context,
) -> Result<Option<Rules<F::Elem>>, Error> {
    Popov::within(f64::INFINITY).run(problem, ctx)
}

/// One run of [`shifted_popov`], with its settings and what it did.
#[doc(hidden)]
#[derive(Debug, Default)]
pub struct Popov {
    budget: f64,
    eager: bool,
    pub attempts: usize,
    pub leaps: usize,
    /// Leaps that had to be shortened.
    pub retreats: usize,
}

impl Popov {
    /// It gives `None` rather than begin an attempt of more than about `budget` processor cycles, or go on after
    /// failed ones have taken as many.
    pub fn within(budget: f64) -> Self {
        Self {
            budget,
            ..Self::default()
        }
    }

    /// Leaps wherever possible, which tests need at small sizes.
    #[must_use]
    pub fn eager(self) -> Self {
        Self {
            eager: true,
            ..self
        }
    }

    /// # Errors
    /// If the context stops it, or the matrices turn out not to commute.
    pub fn run<F: Kernel>(
        &mut self,
        problem: &Problem<'_, F>,
        ctx: &Context,
    ) -> Result<Option<Rules<F::Elem>>, Error> {
        let field = problem.field;
        let lengths = problem.vectors.iter_rows();
        let outline = Outline {
            order: problem.order,
            dimension: problem.dimension(),
            lengths: lengths.map(|v| vector::trimmed(field, v).len()).collect(),
            reach: &|variable, length| problem.action.reach(variable, length),
        };
        let costs = Costs::new(field);
        let mut planner = Planner::new(outline, problem.costs(), problem.spanning);

        let mut chosen = None;
        for forecast in planner.candidates() {
            if forecast.cycles(&costs) > self.budget {
                break;
            }
            let operator = problem.action.operator(forecast.y, ctx)?;
            if start::is_explicit(operator) {
                chosen = Some((forecast.y, operator));
                break;
            }
        }
        let Some((y, operator)) = chosen else {
            return Ok(None);
        };

        let mut spent = 0.0;
        loop {
            let (generators, mut forecast) = planner.generators(y);
            forecast.is_diagonal = operator.diagonal_parts().is_some();
            let cycles = forecast.cycles(&costs);
            if cycles.max(spent) > self.budget {
                return Ok(None);
            }
            ctx.check_memory(forecast.least_elements() * size_of::<F::Elem>() as f64)?;
            self.attempts += 1;
            ctx.note(|| format!("exchanging bases with {} generators", generators.carried));
            match self.attempt(problem, operator, &generators, ctx)? {
                Outcome::Complete(rules) => return Ok(Some(rules)),
                Outcome::Short { rank, leading } => {
                    spent += cycles * rank as f64 / problem.dimension().max(1) as f64;
                    planner.learn(&generators, rank, leading);
                }
            }
        }
    }

    /// `operator` is the matrix of y.
    fn attempt<F: Kernel>(
        &mut self,
        problem: &Problem<'_, F>,
        operator: &Operator<F>,
        generators: &Generators,
        ctx: &Context,
    ) -> Result<Outcome<F::Elem>, Error> {
        let field = problem.field;
        let mut vectors = Mat::zeros(field, 0, problem.dimension());
        let sources = generators.sources(&problem.costs());
        let report = |fraction| ctx.checkpoint("generators", fraction);
        images::append_reporting(problem, &mut vectors, &sources, &report, ctx)?;
        let mut table = start::table(field, operator, vectors, generators, problem.order);
        let setting = format!("{field:?} {:?}", problem.order);
        let inputs = (setting, generators.y, &generators.monomials, &table);
        let mut slot = ctx.slot("exchanges", &inputs);
        if let Some(saved) = slot.load(|reader| saving::load(field, &table.layout, reader)) {
            table = saved;
        }

        let mut player = Player {
            arithmetic: Arithmetic::new(field, ctx),
            costs: Costs::new(field),
            dimension: problem.dimension(),
            eager: self.eager,
            leaps: 0,
            retreats: 0,
        };
        let mut pace = Pace::below(usize::MAX);
        let mut schedule = Schedule::new(problem.order, generators, &table.layout)?;
        loop {
            schedule.look_ahead(cost::look_ahead(problem.dimension()));
            if schedule.turns.is_empty() {
                break;
            }
            let played = player.play(&mut table, &schedule.turns, &mut pace)?;
            for useless in schedule.record(&table.layout, played)? {
                table.set_link(table.layout.anchor(useless), Link::Zero);
            }
            slot.save_if_due(|writer| saving::save(field, &table, writer));
        }
        slot.finish(|writer| saving::save(field, &table, writer));
        self.leaps += player.leaps;
        self.retreats += player.retreats;

        if schedule.is_complete() {
            return Ok(Outcome::Complete(rules(
                problem, table, generators, &schedule,
            )));
        }
        let top = |i: usize| generators.monomial(i, table.layout.chains[i].length);
        Ok(Outcome::Short {
            rank: table.layout.rank(),
            leading: schedule
                .leading(&table.layout)
                .into_iter()
                .map(top)
                .collect(),
        })
    }
}

enum Outcome<T> {
    Complete(Rules<T>),
    /// A generator was missing, after so many monomials of the staircase and these minimal ones outside it.
    Short {
        rank: usize,
        leading: Vec<Monomial>,
    },
}

/// Reads the result from the last table.
fn rules<F: Kernel>(
    problem: &Problem<'_, F>,
    mut table: Table<F::Elem>,
    generators: &Generators,
    schedule: &Schedule<'_>,
) -> Rules<F::Elem> {
    let field = problem.field;
    let order = problem.order;
    let (staircase, slots): (Vec<_>, Vec<_>) =
        schedule.staircase(&table.layout).into_iter().unzip();
    let mut normal_forms = Vec::new();
    for generator in schedule.leading(&table.layout) {
        let top = generators.monomial(generator, table.layout.chains[generator].length);
        let entries = match table.layout.top(generator) {
            Link::Row(row) => table.rows[row].vector.take(field),
            _ => Vec::new(),
        };
        let smaller = staircase.partition_point(|m| order.compare(m, &top).is_lt());
        let form = slots[..smaller]
            .iter()
            .map(|&slot| vector::entry(field, &entries, slot));
        normal_forms.push((top, form.collect()));
    }
    normal_forms.arrange_by(|a, b| order.compare(&a.0, &b.0));
    Rules::new(field, staircase, normal_forms)
}
