//! What a basis is, and what converting it will cost.

mod memory;
mod outline;
mod picture;

use std::{
    fmt,
    sync::{Arc, OnceLock},
};

use memory::{Conversion, Forecast};
use monomial::{Monomial, Order, Staircase};
use outline::Outline;

use crate::{Basis, Domain, Error, Options, Route, quotient::long::Layout};

/// What the leading monomials of a basis say. `Display` writes it as a short table for people,
/// whose rows may change.
#[derive(Clone, Debug)]
pub struct Info {
    outline: Outline,
    dense_rows: usize,
    forecast: Forecast,
    staircase: LazyStaircase,
    names: Vec<String>,
    /// The first rows of the table.
    summary: Vec<(&'static str, String)>,
}

/// Long chains are described without their D monomials, which are listed only if they are asked for.
#[derive(Clone, Debug)]
struct LazyStaircase {
    order: Order,
    rank: usize,
    leading: Vec<Monomial>,
    listed: OnceLock<Arc<Staircase>>,
}

impl<K: Domain> Basis<K> {
    /// Describes this basis and its conversion to `target`, without computing with coefficients. In particular it does
    /// not check that this is a Gröbner basis.
    ///
    /// # Errors
    /// If the quotient is infinite or too large, or `target` does not fit.
    pub fn info(&self, target: &Order, options: &Options) -> Result<Info, Error> {
        let ring = self.ring();
        let rank = self.elements.rank;
        let variables = self.order.variable_count();
        target.check_fits(variables, rank)?;
        let layout = Layout::for_conversion(self, target, options);
        let listed = OnceLock::new();
        let outline = match &layout {
            Some(layout) => {
                Staircase::check_size(variables, rank, layout.chains.dimension())?;
                Outline::of_chains(&layout.chains)
            }
            None => {
                let staircase = self.staircase(options)?;
                Outline::of_staircase(listed.get_or_init(|| staircase))
            }
        };
        let conversion = Conversion {
            basis: self,
            target,
            options,
            outline: &outline,
            layout: layout.as_ref(),
        };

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
        Ok(Info {
            forecast: conversion.forecast(),
            dense_rows: target.ranking().pop().map_or(0, |y| outline.dense_rows[y]),
            outline,
            staircase: LazyStaircase {
                order: self.order.clone(),
                rank,
                leading: self.leading().map(|(_, m)| m.clone()).collect(),
                listed,
            },
            names: ring.variables().to_vec(),
            summary,
        })
    }
}

impl Info {
    /// The dimension D of the quotient.
    pub fn dimension(&self) -> usize {
        self.outline.dimension
    }

    /// The number t of dense rows in the matrix of the target order's smallest variable.
    pub fn dense_rows(&self) -> usize {
        self.dense_rows
    }

    /// Whether the staircase meets Neiger and Schost's structural assumption.
    pub fn is_stable(&self) -> bool {
        self.outline.is_stable
    }

    /// The route that a conversion tries first. It may give way to another, which only the coefficients can tell.
    pub fn route(&self) -> Route {
        self.forecast.route
    }

    /// An estimate of that route's memory in bytes, beside the input's own; over Q, for each prime.
    pub fn memory(&self) -> u64 {
        self.forecast.bytes as u64
    }

    /// The same if that route gives way, as it does for some ideals far from shape position. It is at least
    /// [`Info::memory`].
    pub fn fallback_memory(&self) -> u64 {
        self.forecast.fallback_bytes.unwrap_or(self.forecast.bytes) as u64
    }

    /// The staircase, with its border and leading monomials. For long chains, the first call lists them.
    pub fn staircase(&self) -> &Staircase {
        let lazy = &self.staircase;
        lazy.listed.get_or_init(|| {
            let staircase = Staircase::new(&lazy.order, lazy.rank, &lazy.leading);
            Arc::new(staircase.expect("it is finite, and its size was checked"))
        })
    }

    /// An SVG picture of the staircase, its border and its leading monomials.
    ///
    /// # Errors
    /// Unless there are two or three variables and at most 100000 monomials to draw.
    pub fn svg(&self) -> Result<String, Error> {
        picture::check_size(
            self.names.len(),
            self.outline.dimension + self.outline.border,
        )?;
        Ok(picture::svg(self.staircase(), &self.names))
    }
}

impl fmt::Display for Info {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let megabytes = |bytes: u64| format!("{} MB", bytes.div_ceil(1_000_000));
        let stable = if self.is_stable() { "yes" } else { "no" };
        let mut rows = vec![
            ("dimension D", self.dimension().to_string()),
            ("dense rows t", self.dense_rows.to_string()),
            ("border monomials", self.outline.border.to_string()),
            ("stable staircase", stable.to_owned()),
            ("predicted route", self.route().to_string()),
            ("predicted memory", megabytes(self.memory())),
        ];
        let fallback = megabytes(self.fallback_memory());
        if fallback != megabytes(self.memory()) {
            let text = format!("up to {fallback}, if that route gives way");
            rows.push(("fallback memory", text));
        }
        for (key, value) in self.summary.iter().chain(&rows) {
            writeln!(f, "{:18}{value}", format!("{key}:"))?;
        }
        Ok(())
    }
}
