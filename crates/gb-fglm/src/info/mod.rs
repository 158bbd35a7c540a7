//! What a basis is, and what converting it will cost.

mod picture;

use std::fmt;

use monomial::{Order, Staircase};

use crate::{Basis, Domain, Error, Options, Route, routes::planner};

/// What the leading monomials of a basis say. `Display` writes it as a short table for people,
/// whose rows may change.
#[derive(Clone, Debug)]
pub struct Info {
    dimension: usize,
    dense_rows: usize,
    stable: bool,
    route: Route,
    memory: u64,
    staircase: std::sync::Arc<Staircase>,
    names: Vec<String>,
    /// The first rows of the table.
    summary: Vec<(&'static str, String)>,
}

impl<K: Domain> Basis<K> {
    /// Describes this basis and its conversion to `target`, without computing with coefficients. In particular it does
    /// not check that this is a Gröbner basis.
    ///
    /// # Errors
    /// If the quotient is infinite or too large, or `target` does not fit.
    pub fn info(&self, target: &Order, options: &Options) -> Result<Info, Error> {
        let (ring, rank) = (self.ring(), self.elements.rank);
        target.check_fits(self.order.variable_count(), rank)?;
        let staircase = self.staircase(options)?;
        let (dimension, dense_rows) = (
            staircase.monomials().len(),
            target
                .ranking()
                .last()
                .map_or(0, |&y| staircase.dense_rows(y)),
        );
        let all_rows = (0..target.variable_count()).map(|variable| staircase.dense_rows(variable));
        let all_rows: Vec<usize> = all_rows.collect();
        let prediction = planner::predict(self, target, dimension, &all_rows, options.algorithm);
        let route = prediction.route;
        let field = match (ring.field().prime(), ring.field().extension()) {
            (p, _) if p.bits() == 0 => "Q".to_owned(),
            (p, None) => format!("GF({p})"),
            (p, Some((_, polynomial))) => format!("GF({p}^{})", polynomial.len() - 1),
        };
        let summary = vec![
            ("field", field),
            ("variables", ring.variables().join(", ")),
            ("rank", rank.to_string()),
            ("order", self.order.describe(ring.variables(), rank)),
            ("elements", self.elements.len().to_string()),
            ("target", target.describe(ring.variables(), rank)),
        ];
        let bytes = if ring.field().prime().bits() == 0 {
            8
        } else {
            size_of::<K::Value>()
        };
        let memory = planner::memory(prediction, &staircase, bytes) as u64;
        Ok(Info {
            dimension,
            dense_rows,
            stable: staircase.is_stable(),
            route,
            memory,
            staircase,
            names: ring.variables().to_vec(),
            summary,
        })
    }
}

impl Info {
    /// The dimension D of the quotient.
    pub fn dimension(&self) -> usize {
        self.dimension
    }

    /// The number t of dense rows in the matrix of the target order's smallest variable.
    pub fn dense_rows(&self) -> usize {
        self.dense_rows
    }

    /// Whether the staircase meets Neiger and Schost's structural assumption.
    pub fn is_stable(&self) -> bool {
        self.stable
    }

    /// The route that a conversion tries first. It may fall back on [`Route::Batched`].
    pub fn route(&self) -> Route {
        self.route
    }

    /// An estimate of that route's memory in bytes, beside the input's own; over Q, for each prime.
    pub fn memory(&self) -> u64 {
        self.memory
    }

    /// The staircase, with its border and leading monomials.
    pub fn staircase(&self) -> &Staircase {
        &self.staircase
    }

    /// An SVG picture of the staircase, its border and its leading monomials.
    ///
    /// # Errors
    /// Unless there are two or three variables and at most 100000 monomials to draw.
    pub fn svg(&self) -> Result<String, Error> {
        picture::svg(&self.staircase, &self.names)
    }
}

impl fmt::Display for Info {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let rest = [
            ("dimension D", self.dimension.to_string()),
            ("dense rows t", self.dense_rows.to_string()),
            (
                "border monomials",
                self.staircase.border().len().to_string(),
            ),
            (
                "stable staircase",
                if self.stable { "yes" } else { "no" }.to_owned(),
            ),
            ("predicted route", self.route.to_string()),
            (
                "predicted memory",
                format!("{} MB", self.memory.div_ceil(1_000_000)),
            ),
        ];
        self.summary
            .iter()
            .chain(&rest)
            .try_for_each(|(key, value)| writeln!(f, "{:18}{value}", format!("{key}:")))
    }
}
