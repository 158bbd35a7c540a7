//! A staircase as chains μ, μy, μy², … in one variable y.

use rustc_hash::FxHashMap;

use crate::{Error, Monomial, Order, Place, Staircase};

/// A staircase held by the starts and the lengths of its chains. Its size depends on their number t, not on D.
///
/// The starts are the staircase's monomials free of y. They form a staircase themselves, the *base*.
#[derive(Clone, Debug)]
pub struct Chains {
    variable: usize,
    /// The staircase under y and the leading monomials free of y.
    base: Staircase,
    lengths: Vec<usize>,
}

impl Chains {
    /// The chains in `variable` of the staircase under `leading`, if `allow` accepts D and t, in that order. Both are
    /// counted before anything is listed.
    ///
    /// # Errors
    /// As for [`Staircase::new`].
    pub fn new_if(
        order: &Order,
        rank: usize,
        leading: &[Monomial],
        variable: usize,
        allow: impl FnOnce(usize, usize) -> bool,
    ) -> Result<Option<Self>, Error> {
        let variables = order.variable_count();
        let dimension = Staircase::dimension_of(variables, rank, leading)?;
        let free = leading.iter().filter(|m| m.exponent(variable) == 0);
        let cuts = (0..rank).map(|position| Monomial::unit(position).times(variable));
        let base_leading: Vec<Monomial> = free.cloned().chain(cuts).collect();
        let count = Staircase::dimension_of(variables, rank, &base_leading)?;
        if !allow(dimension, count) {
            return Ok(None);
        }

        // A chain ends at a leading monomial, or where the chain of a divisor of its start does.
        let base = Staircase::new(order, rank, &base_leading)?;
        let mut ends = FxHashMap::<Monomial, usize>::default();
        for monomial in leading {
            let end = ends
                .entry(monomial.with_exponent(variable, 0))
                .or_insert(usize::MAX);
            *end = (*end).min(monomial.exponent(variable) as usize);
        }
        let own_end = |start| ends.get(start).copied().unwrap_or(usize::MAX);
        let mut lengths: Vec<usize> = base.monomials().iter().map(own_end).collect();
        for chain in 0..count {
            for other in 0..variables {
                if let Place::Inside(multiple) = base.times(chain, other) {
                    lengths[multiple] = lengths[multiple].min(lengths[chain]);
                }
            }
        }
        debug_assert_eq!(lengths.iter().sum::<usize>(), dimension);
        Ok(Some(Self {
            variable,
            base,
            lengths,
        }))
    }

    /// The variable y.
    pub fn variable(&self) -> usize {
        self.variable
    }

    /// The staircase of the starts. A chain's number is its start's index there. The border holds each start times y,
    /// and the monomials free of y that border the whole staircase.
    pub fn base(&self) -> &Staircase {
        &self.base
    }

    /// The number of monomials in each chain.
    pub fn lengths(&self) -> &[usize] {
        &self.lengths
    }

    /// The number t of chains.
    pub fn count(&self) -> usize {
        self.lengths.len()
    }

    /// The number D of monomials.
    pub fn dimension(&self) -> usize {
        self.lengths.iter().sum()
    }

    /// The first monomial past the end of a chain.
    pub fn end(&self, chain: usize) -> Monomial {
        self.base.monomials()[chain].with_exponent(self.variable, self.lengths[chain] as u32)
    }

    /// How many monomials at the start of a chain stay in the staircase when they are multiplied by a variable.
    pub fn staying(&self, chain: usize, variable: usize) -> usize {
        match self.base.times(chain, variable) {
            _ if variable == self.variable => self.lengths[chain] - 1,
            Place::Inside(next) => self.lengths[next],
            Place::Border(_) => 0,
        }
    }

    /// As [`Staircase::dense_rows`].
    pub fn dense_rows(&self, variable: usize) -> usize {
        let leaving = |chain| self.lengths[chain] - self.staying(chain, variable);
        (0..self.count()).map(leaving).sum()
    }

    /// The number of monomials in the border of the whole staircase.
    pub fn border_size(&self) -> usize {
        // Above a monomial free of y, the border reaches as high as the longest chain of a divisor.
        let mut above_starts: Vec<usize> = self.lengths.iter().map(|length| length + 1).collect();
        let is_free = |m: &Monomial| usize::from(m.exponent(self.variable) == 0);
        let mut above_border: Vec<usize> = self.base.border().iter().map(is_free).collect();
        for (chain, &length) in self.lengths.iter().enumerate() {
            for variable in (0..self.base.order().variable_count()).filter(|&v| v != self.variable)
            {
                let height = match self.base.times(chain, variable) {
                    Place::Inside(next) => &mut above_starts[next],
                    Place::Border(index) => &mut above_border[index],
                };
                *height = length.max(*height);
            }
        }
        above_starts.iter().chain(&above_border).sum::<usize>() - self.dimension()
    }

    /// As [`Staircase::is_stable`]. The minimal generators are among the chains' ends and the base's generators.
    pub fn is_stable(&self) -> bool {
        let ranking = self.base.order().ranking();
        let is_stable_at = |monomial: &Monomial, rank: usize| {
            monomial.over(ranking[rank]).is_none_or(|divisor| {
                let mut swapped = ranking[..rank].iter().map(|&larger| divisor.times(larger));
                !swapped.any(|monomial| self.contains(&monomial))
            })
        };
        let generators = self
            .base
            .generators()
            .map(|index| &self.base.border()[index]);
        let free = generators
            .filter(|m| m.exponent(self.variable) == 0)
            .cloned();
        let mut outside = free.chain((0..self.count()).map(|chain| self.end(chain)));
        outside.all(|monomial| (0..ranking.len()).all(|rank| is_stable_at(&monomial, rank)))
    }

    fn contains(&self, monomial: &Monomial) -> bool {
        match self.base.place(&monomial.with_exponent(self.variable, 0)) {
            Some(Place::Inside(chain)) => {
                (monomial.exponent(self.variable) as usize) < self.lengths[chain]
            }
            _ => false,
        }
    }
}
