//! Monomial orders: their construction and properties.

mod compare;
mod matrix;
mod parse;
mod print;

use std::sync::Arc;

use crate::{Error, Monomial};

/// How a block compares two monomials that differ in its variables.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Kind {
    Lex,
    Deglex,
    Grevlex,
}

/// Variables, largest first, with their weights.
#[derive(Clone, Debug, PartialEq, Eq)]
struct Block {
    kind: Kind,
    variables: Vec<(usize, u32)>,
}

/// Where a variable stands among the blocks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Slot {
    block: usize,
    rank: usize,
    weight: u32,
}

/// An order on the monomials of the ring.
#[derive(Debug, PartialEq, Eq)]
enum Terms {
    Blocks {
        blocks: Vec<Block>,
        slots: Vec<Slot>,
    },
    Matrix(Vec<Vec<i32>>),
}

/// Which end of a module holds the largest unit vector.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Positions {
    /// The last position is the largest.
    #[default]
    Up,
    /// The first position is the largest.
    Down,
}

/// A monomial order on K\[X\]^m.
///
/// [`Order::parse`] reads the whole family. On a module, terms are compared first and the last position is the largest,
/// unless the order says otherwise. `==` compares descriptions; [`Order::is_equivalent`] compares the orders.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Order {
    terms: Arc<Terms>,
    variables: usize,
    position_first: bool,
    positions: Positions,
    /// Empty, or for each position the exponents of its shift.
    shifts: Vec<Vec<i32>>,
}

impl Order {
    /// The lexicographic order; variable 0 is the largest.
    pub fn lex(variables: usize) -> Self {
        Self::plain(Kind::Lex, variables)
    }

    /// Total degree, with ties broken lexicographically.
    pub fn deglex(variables: usize) -> Self {
        Self::plain(Kind::Deglex, variables)
    }

    /// Total degree, with ties broken reverse lexicographically.
    pub fn grevlex(variables: usize) -> Self {
        Self::plain(Kind::Grevlex, variables)
    }

    /// Compares the products by each weight row in turn.
    ///
    /// # Errors
    /// Unless the rows have one length and full column rank, and each column's first nonzero entry is positive.
    pub fn matrix(rows: Vec<Vec<i32>>) -> Result<Self, Error> {
        let variables = matrix::check(&rows)?;
        Ok(Self::of_terms(Terms::Matrix(rows), variables))
    }

    /// This order on a module, comparing terms first and breaking ties by position. It drops any shifts.
    #[must_use]
    pub fn top(self, positions: Positions) -> Self {
        Self {
            position_first: false,
            positions,
            shifts: Vec::new(),
            ..self
        }
    }

    /// This order on a module, comparing positions first. It drops any shifts.
    #[must_use]
    pub fn pot(self, positions: Positions) -> Self {
        Self {
            position_first: true,
            ..self.top(positions)
        }
    }

    /// Compares position i as if it were multiplied by the monomial with exponents `shifts[i]`. The order then fits
    /// only modules with one position for each shift. Shifts change nothing where positions are compared first.
    ///
    /// # Errors
    /// If a shift does not have one exponent for each variable.
    pub fn with_shifts(self, shifts: Vec<Vec<i32>>) -> Result<Self, Error> {
        match shifts
            .iter()
            .position(|shift| shift.len() != self.variables)
        {
            Some(i) => Err(Error::Mismatch(format!(
                "shift {} needs {} exponents",
                i + 1,
                self.variables
            ))),
            None => Ok(Self { shifts, ..self }),
        }
    }

    fn plain(kind: Kind, variables: usize) -> Self {
        Self::of_blocks(vec![Block {
            kind,
            variables: (0..variables).map(|v| (v, 1)).collect(),
        }])
    }

    /// The blocks must list each of the variables `0..n` once.
    fn of_blocks(blocks: Vec<Block>) -> Self {
        let variables = blocks.iter().map(|block| block.variables.len()).sum();
        let mut slots = vec![
            Slot {
                block: 0,
                rank: 0,
                weight: 1
            };
            variables
        ];
        for (block, members) in blocks.iter().enumerate() {
            for (rank, &(variable, weight)) in members.variables.iter().enumerate() {
                slots[variable] = Slot {
                    block,
                    rank,
                    weight,
                };
            }
        }
        Self::of_terms(Terms::Blocks { blocks, slots }, variables)
    }

    fn of_terms(terms: Terms, variables: usize) -> Self {
        Self {
            terms: Arc::new(terms),
            variables,
            position_first: false,
            positions: Positions::Up,
            shifts: Vec::new(),
        }
    }

    /// The number of variables.
    pub fn variable_count(&self) -> usize {
        self.variables
    }

    /// Whether positions are compared before terms.
    pub fn is_position_first(&self) -> bool {
        self.position_first
    }

    /// Which end holds the largest unit vector, when terms and shifts tie.
    pub fn positions(&self) -> Positions {
        self.positions
    }

    /// The exponents of each position's shift; empty without shifts.
    pub fn shifts(&self) -> &[Vec<i32>] {
        &self.shifts
    }

    /// Checks that this is an order on a module of this rank over this many variables.
    ///
    /// # Errors
    /// If the number of variables or of shifts differs.
    pub fn check_fits(&self, variables: usize, rank: usize) -> Result<(), Error> {
        if self.variables != variables {
            return Err(Error::Mismatch(format!(
                "it has {} variables, not {variables}",
                self.variables
            )));
        }
        if !self.shifts.is_empty() && self.shifts.len() != rank {
            return Err(Error::Mismatch(format!(
                "it has {} shifts, but the rank is {rank}",
                self.shifts.len()
            )));
        }
        Ok(())
    }

    /// The variables, largest first. Each call sorts them.
    pub fn ranking(&self) -> Vec<usize> {
        let mut variables: Vec<usize> = (0..self.variables).collect();
        let one = Monomial::default();
        variables.sort_by(|&u, &v| self.compare(&one.times(v), &one.times(u)));
        variables
    }

    /// The smallest variable y, if for each y-free monomial μ the monomials μ, μy, μy², … are consecutive in a module
    /// of this rank. This holds for lex, and for elimination orders whose last block is y; on a module, positions must
    /// come first.
    pub fn chain_variable(&self, rank: usize) -> Option<usize> {
        let y = *self.ranking().last()?;
        let last_alone = match &*self.terms {
            Terms::Blocks { blocks, slots } => {
                let block = &blocks[slots[y].block];
                block.kind == Kind::Lex || block.variables.len() == 1
            }
            Terms::Matrix(rows) => matrix::compares_last(rows, y),
        };
        (last_alone && (rank <= 1 || self.position_first)).then_some(y)
    }

    /// Weight rows that define the same order on the monomials of the ring: a square, invertible matrix. In r variables
    /// it has r² entries.
    pub fn weight_matrix(&self) -> Vec<Vec<i64>> {
        let blocks = match &*self.terms {
            Terms::Matrix(rows) => return matrix::independent_rows(rows),
            Terms::Blocks { blocks, .. } => blocks,
        };
        let row = |entries: &[(usize, u32)], weight: &dyn Fn(u32) -> i64| {
            let mut row = vec![0; self.variables];
            entries
                .iter()
                .for_each(|&(variable, w)| row[variable] = weight(w));
            row
        };
        let mut rows = Vec::new();
        for Block { kind, variables } in blocks.iter().filter(|block| !block.variables.is_empty()) {
            let singles = variables.chunks(1);
            // After the weight, all variables but one break ties.
            let ties = variables.len() - 1;
            rows.extend((*kind != Kind::Lex).then(|| row(variables, &i64::from)));
            match kind {
                Kind::Lex => rows.extend(singles.map(|single| row(single, &|_| 1))),
                Kind::Deglex => rows.extend(singles.take(ties).map(|single| row(single, &|_| 1))),
                Kind::Grevlex => {
                    rows.extend(singles.rev().take(ties).map(|single| row(single, &|_| -1)))
                }
            }
        }
        rows
    }

    /// Whether two descriptions define one order on a module of this rank. Shifts must be equal as written. Unless
    /// their terms are described alike, it eliminates both weight matrices over the integers.
    pub fn is_equivalent(&self, other: &Self, rank: usize) -> bool {
        let layout = |order: &Self| (order.position_first, order.positions, order.shifts.clone());
        (rank <= 1 || layout(self) == layout(other))
            && (self.terms == other.terms
                || matrix::equivalent(&self.weight_matrix(), &other.weight_matrix()))
    }
}
