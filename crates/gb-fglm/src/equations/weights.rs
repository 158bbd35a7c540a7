//! Equations that already are a Gröbner basis, for weights that are still to be found.
//!
//! If each of n equations in n variables is led by a power of another variable, the leading monomials are coprime, and
//! Buchberger's first criterion makes the equations a basis. Such are the FreeLunch systems of Bariant, Boeuf, Lemoine,
//! Manterola Ayala, Øygarden, Perrin and Raddum (2024).
//!
//! Say equation i is led by x_i^(d_i) under weights w, and also holds x_σ(i)^(e_i). Then d_i·w_i ≥ e_i·w_σ(i), and over a
//! permutation σ the weights cancel from the product: Π d_i ≥ Π e_i. So only the matching of equations to pure powers
//! with the largest product can lead. Its weights start at 1, and each rises until its power leads. They never pass the
//! least solution, if there is one.

use std::sync::Arc;

use monomial::{Monomial, Order};

use crate::{basis::Basis, domain::Domain, polynomials::Polynomials};

/// Matching is cubic in the number of variables.
const MOST_VARIABLES: usize = 1000;

/// A triangular system needs a pass for each variable at worst. These are for weights that feed back on themselves.
const SPARE_PASSES: usize = 64;

/// The largest weight that an order takes.
const MOST_WEIGHT: u128 = i32::MAX as u128;

/// The cost of matching an equation to a variable that cannot lead it. It outweighs any sum of logarithms.
const IMPOSSIBLE: f64 = 1e6;

/// The equations as a basis for a weighted order, if weights are found. That needs no further check.
pub(crate) fn as_weighted_basis<K: Domain>(equations: &Arc<Polynomials<K>>) -> Option<Basis<K>> {
    let names = equations.ring.variables();
    let elements = equations
        .elements
        .iter()
        .map(|element| &element.indices[..]);
    let elements: Vec<&[u32]> = elements.filter(|indices| !indices.is_empty()).collect();
    if equations.rank != 1 || elements.len() != names.len() || names.len() > MOST_VARIABLES {
        return None;
    }

    let weights = weights(&equations.support, &elements)?;
    let items: Vec<String> = names
        .iter()
        .zip(weights)
        .map(|(name, weight)| format!("{name}:{weight}"))
        .collect();
    let order = Order::parse(&format!("wgrevlex({})", items.join(",")), names).ok()?;
    Basis::new(Polynomials::clone(equations), &order).ok()
}

/// Weights under which each element is led by a power of its own variable.
fn weights(support: &[Monomial], elements: &[&[u32]]) -> Option<Vec<u128>> {
    let variables = elements.len();
    let monomials = |element: usize| {
        elements[element]
            .iter()
            .map(|&index| &support[index as usize])
    };
    let powers: Vec<Vec<u32>> = (0..variables)
        .map(|i| possible_leads(monomials(i), variables))
        .collect();
    let cost = |element: usize, variable: usize| match powers[element][variable] {
        0 => IMPOSSIBLE,
        degree => -f64::from(degree).ln(),
    };
    let owners = cheapest_matching(variables, &cost);
    if (0..variables).any(|variable| powers[owners[variable]][variable] == 0) {
        return None;
    }

    let mut weights = vec![1; variables];
    for _ in 0..variables + SPARE_PASSES {
        let before = weights.clone();
        for (variable, &element) in owners.iter().enumerate() {
            let degree = powers[element][variable];
            for monomial in
                monomials(element).filter(|monomial| monomial.exponent(variable) < degree)
            {
                let others = monomial.powers().filter(|&(other, _)| other != variable);
                let rest: u128 = others
                    .map(|(other, exponent)| weights[other] * u128::from(exponent))
                    .sum();
                let lead = u128::from(degree - monomial.exponent(variable));
                if weights[variable] * lead <= rest {
                    weights[variable] =
                        Some(rest / lead + 1).filter(|&weight| weight <= MOST_WEIGHT)?;
                }
            }
        }
        if weights == before {
            return Some(weights);
        }
    }
    None
}

/// For each variable, the exponent of its pure power if that divides no other of the monomials, and otherwise 0.
fn possible_leads<'a>(monomials: impl Iterator<Item = &'a Monomial>, variables: usize) -> Vec<u32> {
    let mut pure = vec![0; variables];
    let mut mixed = vec![0; variables];
    for monomial in monomials {
        let highest = if monomial.powers().len() == 1 {
            &mut pure
        } else {
            &mut mixed
        };
        monomial
            .powers()
            .for_each(|(variable, exponent)| highest[variable] = exponent.max(highest[variable]));
    }
    pure.into_iter()
        .zip(mixed)
        .map(|(pure, mixed)| if pure > mixed { pure } else { 0 })
        .collect()
}

/// For each column of a square table of costs, its row in a matching of least cost, by the Hungarian method: rows join
/// one by one along a cheapest alternating path, with potentials that keep the reduced costs from being negative.
fn cheapest_matching(size: usize, cost: &dyn Fn(usize, usize) -> f64) -> Vec<usize> {
    // One more column holds the row that is joining.
    let start = size;
    let mut owners: Vec<Option<usize>> = vec![None; size + 1];
    let mut row_potentials = vec![0.0; size];
    let mut column_potentials = vec![0.0; size + 1];
    for joining in 0..size {
        owners[start] = Some(joining);
        let mut slack = vec![f64::INFINITY; size];
        let mut previous = vec![start; size];
        let mut unreached: Vec<usize> = (0..size).collect();
        let mut reached = Vec::new();
        let mut column = start;
        while let Some(row) = owners[column] {
            reached.push((row, column));
            for &j in &unreached {
                let reduced = cost(row, j) - row_potentials[row] - column_potentials[j];
                if reduced < slack[j] {
                    slack[j] = reduced;
                    previous[j] = column;
                }
            }

            // Among equally near columns, a free one ends the path.
            let key = |i: usize| (slack[unreached[i]], owners[unreached[i]].is_some());
            let nearest =
                (1..unreached.len()).fold(0, |best, i| if key(i) < key(best) { i } else { best });
            column = unreached.swap_remove(nearest);
            let step = slack[column];
            for &(row, column) in &reached {
                row_potentials[row] += step;
                column_potentials[column] -= step;
            }
            unreached.iter().for_each(|&j| slack[j] -= step);
        }

        while column != start {
            owners[column] = owners[previous[column]];
            column = previous[column];
        }
    }
    owners.into_iter().take(size).flatten().collect()
}

#[test]
fn the_matching_is_the_cheapest() {
    const SIZE: usize = 5;
    let mut sampler = ff::Sampler::new(0);
    let is_permutation = |rows: &Vec<usize>| (0..SIZE).all(|row| rows.contains(&row));
    let digits = |code: usize| {
        (0..SIZE as u32)
            .map(|i| code / SIZE.pow(i) % SIZE)
            .collect()
    };
    let permutations: Vec<Vec<usize>> = (0..SIZE.pow(SIZE as u32))
        .map(digits)
        .filter(is_permutation)
        .collect();
    for _ in 0..200 {
        let costs: Vec<i64> = (0..SIZE * SIZE)
            .map(|_| sampler.below(9) as i64 - 6)
            .collect();
        let total = |rows: &Vec<usize>| {
            (0..SIZE)
                .map(|column| costs[rows[column] * SIZE + column])
                .sum::<i64>()
        };
        let found = cheapest_matching(SIZE, &|row, column| costs[row * SIZE + column] as f64);
        assert!(is_permutation(&found));
        assert_eq!(Some(total(&found)), permutations.iter().map(total).min());
    }
}
