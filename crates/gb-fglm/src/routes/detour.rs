//! Targets that are best reached through grevlex.
//!
//! The structured routes need one variable whose chains are long in both staircases. From lex(x,y) to lex(y,x) there is
//! none: each staircase is one long chain, across the other. A grevlex staircase has chains of about the r-th root of D
//! in every variable, so it can be reached along one variable and left along another.

use krylov::{
    Forecast,
    cost::routes::{DETOUR_GAIN, POPOV_FROM},
};
use monomial::{Monomial, Order, Staircase};

use crate::{Algorithm, Basis, Domain};

pub(super) struct Detour {
    /// Grevlex, with the variables ranked as in the target.
    pub order: Order,
    /// The first leg.
    pub forecast: Forecast,
}

impl Detour {
    /// For the relations among `rank` elements modulo `basis`; `None` if the direct way is about as good.
    pub(super) fn new<K: Domain>(
        basis: &Basis<K>,
        target: &Order,
        rank: usize,
        algorithm: Algorithm,
    ) -> Option<Self> {
        let variables = target.variable_count();
        let mut longest_chains = vec![0; variables];
        for (_, monomial) in basis.leading().filter(|(_, m)| m.powers().len() == 1) {
            for (variable, exponent) in monomial.powers() {
                longest_chains[variable] = longest_chains[variable].max(exponent as usize);
            }
        }
        let ranking = target.ranking();
        let along_smallest = longest_chains[*ranking.last()?];
        let is_across = DETOUR_GAIN * along_smallest.max(1) <= *longest_chains.iter().max()?;
        if !is_across || !matches!(algorithm, Algorithm::Auto | Algorithm::Structured) {
            return None;
        }

        let leading: Vec<Monomial> = basis.leading().map(|(_, m)| m.clone()).collect();
        let dimension = Staircase::dimension_of(variables, basis.elements.rank, &leading).ok()?;
        let mut elements = basis.elements.elements.iter();
        let is_binomial = elements.all(|element| element.indices.len() <= 2);
        if dimension < POPOV_FROM || is_binomial || basis.keeps_leading_monomials(target) {
            return None;
        }
        let names: Vec<String> = (0..variables)
            .map(|variable| format!("x{variable}"))
            .collect();
        let ranked: Vec<&str> = ranking
            .iter()
            .map(|&variable| &names[variable][..])
            .collect();
        let order = Order::parse(&format!("grevlex({})", ranked.join(",")), &names).ok()?;
        if order.is_equivalent(target, rank) {
            return None;
        }

        // There are at least this many chains along each variable.
        let chains: Vec<usize> = longest_chains
            .iter()
            .map(|&longest| dimension / longest.max(1))
            .collect();
        let direct = Forecast::new(target, rank, dimension, &chains, 1)?;
        let forecast = Forecast::new(&order, rank, dimension, &chains, 1)?;
        (DETOUR_GAIN * forecast.rows() <= direct.rows()).then_some(Self { order, forecast })
    }
}
