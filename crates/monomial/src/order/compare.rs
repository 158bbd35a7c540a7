use std::cmp::Ordering;

use super::{Block, Kind, Order, Positions, Slot, Terms};
use crate::Monomial;

impl Order {
    /// Compares two monomials, in time linear in the variables that they hold.
    ///
    /// # Panics
    /// Perhaps, if a monomial holds a variable, or with shifts a position, that the order does not have.
    #[inline]
    pub fn compare(&self, a: &Monomial, b: &Monomial) -> Ordering {
        let i = a.position();
        let j = b.position();
        let by_position = if self.positions == Positions::Up {
            i.cmp(&j)
        } else {
            j.cmp(&i)
        };
        if i != j && self.position_first {
            by_position
        } else if i != j && !self.shifts.is_empty() {
            self.compare_shifted(a, b).then(by_position)
        } else {
            let mut sign = Sign::new(&self.terms);
            a.differences(b, |variable, difference| sign.add(variable, difference));
            sign.finish().then(by_position)
        }
    }

    fn compare_shifted(&self, a: &Monomial, b: &Monomial) -> Ordering {
        let shifted = |m: &Monomial, v: usize| {
            i64::from(m.exponent(v)) + i64::from(self.shifts[m.position()][v])
        };
        let mut sign = Sign::new(&self.terms);
        let differences = (0..self.variables).map(|v| (v, shifted(a, v) - shifted(b, v)));
        differences
            .filter(|&(_, difference)| difference != 0)
            .for_each(|(v, difference)| sign.add(v, difference));
        sign.finish()
    }
}

/// The sign under an order of an exponent difference, which is fed one nonzero entry at a time.
///
/// Differences are below 2^34 and weights below 2^32, so sums over 2^32 variables fit 128 bits.
enum Sign<'a> {
    Blocks {
        blocks: &'a [Block],
        slots: &'a [Slot],
        deciding: Option<(Slot, i64)>,
        weight: i128,
    },
    Matrix {
        rows: &'a [Vec<i32>],
        sums: smallvec::SmallVec<[i128; 2]>,
    },
}

impl<'a> Sign<'a> {
    #[inline]
    fn new(terms: &'a Terms) -> Self {
        match terms {
            Terms::Blocks { blocks, slots } => Self::Blocks {
                blocks,
                slots,
                deciding: None,
                weight: 0,
            },
            Terms::Matrix(rows) => Self::Matrix {
                rows,
                sums: smallvec::smallvec![0; rows.len()],
            },
        }
    }

    #[inline(always)]
    fn add(&mut self, variable: usize, difference: i64) {
        match self {
            Self::Blocks {
                blocks,
                slots,
                deciding,
                weight,
            } => {
                let slot = slots[variable];
                let weighted = i128::from(difference) * i128::from(slot.weight);
                match deciding {
                    Some((best, _)) if best.block < slot.block => {}
                    Some((best, value)) if best.block == slot.block => {
                        *weight += weighted;
                        if (slot.rank > best.rank) == (blocks[slot.block].kind == Kind::Grevlex) {
                            (*best, *value) = (slot, difference);
                        }
                    }
                    _ => (*deciding, *weight) = (Some((slot, difference)), weighted),
                }
            }
            Self::Matrix { rows, sums } => {
                sums.iter_mut().zip(*rows).for_each(|(sum, row)| {
                    *sum += i128::from(row[variable]) * i128::from(difference)
                });
            }
        }
    }

    #[inline]
    fn finish(self) -> Ordering {
        match self {
            Self::Blocks { deciding: None, .. } => Ordering::Equal,
            Self::Blocks {
                blocks,
                deciding: Some((slot, value)),
                weight,
                ..
            } => match blocks[slot.block].kind {
                Kind::Lex => value.cmp(&0),
                Kind::Deglex => weight.cmp(&0).then(value.cmp(&0)),
                Kind::Grevlex => weight.cmp(&0).then(0.cmp(&value)),
            },
            Self::Matrix { sums, .. } => sums
                .iter()
                .find(|&&sum| sum != 0)
                .map_or(Ordering::Equal, |sum| sum.cmp(&0)),
        }
    }
}
