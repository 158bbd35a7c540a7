//! The degree by which pairs are selected.
//!
//! F4 works well when reducing a polynomial never raises its degree. An order that compares a positive weight first
//! gives that for free. For any other order the input is homogenised by one more variable h: all monomials of a matrix
//! then have one degree, and are compared with h set to 1. Setting h to 1 in the final basis gives a Gröbner basis of
//! the input (Cox, Little and O'Shea, "Ideals, Varieties, and Algorithms", chapter 8, section 4). Equations that
//! are a basis at first sight have no pairs, and are left as they are.

use monomial::{Monomial, Order, Positions};
use rustc_hash::FxHashSet;

use crate::{
    shape::Shape,
    table::{Id, Table},
};

/// Past this many variables, an order's square matrix of weights is too large to ask for.
const MOST_VARIABLES_FOR_WEIGHTS: usize = 2000;

pub(crate) struct Grading {
    weights: Vec<i64>,
    /// The degree of each position; empty if all are zero.
    shifts: Vec<i128>,
    homogenised: bool,
}

impl Grading {
    pub(crate) fn new(order: &Order, equations: &Shape) -> Self {
        let Some(weights) = leading_weights(order, equations.rank()) else {
            let elements = equations.elements().iter().map(Vec::as_slice);
            return Self {
                weights: vec![1; order.variable_count() + 1],
                shifts: Vec::new(),
                homogenised: !has_coprime_leads(equations.support(), elements, order),
            };
        };
        let shifts = order.shifts().iter();
        Self {
            shifts: shifts
                .map(|shift| weigh(&weights, shift.iter().copied()))
                .collect(),
            weights,
            homogenised: false,
        }
    }

    pub(crate) fn is_homogenised(&self) -> bool {
        self.homogenised
    }

    pub(crate) fn degree(&self, table: &Table, id: Id) -> i128 {
        let shift = self.shifts.get(table.position(id)).copied();
        weigh(&self.weights, table.exponents(id)) + shift.unwrap_or(0)
    }
}

/// Whether the elements, given by indices in `support`, are a Gröbner basis because no two leading monomials share a
/// variable, or in a module a position.
pub fn has_coprime_leads<'a>(
    support: &[Monomial],
    elements: impl Iterator<Item = &'a [u32]>,
    order: &Order,
) -> bool {
    let is_module = support.iter().any(|monomial| monomial.position() > 0);
    let lead = |indices: &[u32]| {
        indices
            .iter()
            .map(|&index| &support[index as usize])
            .max_by(|a, b| order.compare(a, b))
    };
    let mut taken = FxHashSet::default();
    elements.filter_map(lead).all(|lead| match is_module {
        true => taken.insert(lead.position()),
        false => lead.powers().all(|(variable, _)| taken.insert(variable)),
    })
}

fn weigh(weights: &[i64], exponents: impl Iterator<Item = impl Into<i128>>) -> i128 {
    let terms = weights.iter().zip(exponents);
    terms
        .map(|(&weight, exponent)| i128::from(weight) * exponent.into())
        .sum()
}

/// The positive weights that the order compares first, if it does.
fn leading_weights(order: &Order, rank: usize) -> Option<Vec<i64>> {
    let variables = order.variable_count();
    if rank > 1 && order.is_position_first() {
        return None;
    }
    let terms = order.clone().top(Positions::Up);
    if terms == Order::grevlex(variables) || terms == Order::deglex(variables) {
        return Some(vec![1; variables]);
    }
    if variables > MOST_VARIABLES_FOR_WEIGHTS {
        return None;
    }
    let first = order.weight_matrix().into_iter().next()?;
    first.iter().all(|&weight| weight > 0).then_some(first)
}
