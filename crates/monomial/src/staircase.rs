use rustc_hash::FxHashSet;

use crate::{
    Error, Monomial, Order,
    index::Index,
    walk::{Listing, Walk},
};

/// Where a monomial lies: its index in [`Staircase::monomials`] or in [`Staircase::border`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Place {
    /// In the staircase.
    Inside(usize),
    /// In the border.
    Border(usize),
}

/// The finitely many monomials outside a monomial submodule, with their border.
///
/// The border holds the products of a staircase monomial and a variable, and the unit vectors, that lie in the
/// submodule. Building both takes O(rD log(rD)) operations on monomials.
#[derive(Clone, Debug)]
pub struct Staircase {
    order: Order,
    rank: usize,
    listing: Listing,
}

impl Staircase {
    /// The largest number of monomials in a staircase.
    pub const MAX_DIMENSION: usize = 1 << 26;

    /// The staircase under `leading`, which need not be minimal, in a module of this rank.
    ///
    /// # Errors
    /// If it is infinite or too large, or the order or a monomial does not fit.
    pub fn new(order: &Order, rank: usize, leading: &[Monomial]) -> Result<Self, Error> {
        Self::new_if(order, rank, leading, |_| Ok(()))
    }

    /// The same, if `allow` accepts the number of its monomials, which are counted before they are listed.
    ///
    /// # Errors
    /// Those of `allow` and of [`Staircase::new`].
    #[doc(hidden)]
    pub fn new_if<E: From<Error>>(
        order: &Order,
        rank: usize,
        leading: &[Monomial],
        allow: impl FnOnce(usize) -> Result<(), E>,
    ) -> Result<Self, E> {
        order.check_fits(order.variable_count(), rank)?;
        let dimension = Self::dimension_of(order.variable_count(), rank, leading)?;
        allow(dimension)?;
        let leading: FxHashSet<&Monomial> = leading.iter().collect();
        Ok(Self::explore(order, rank, dimension, &|monomial| {
            !leading.contains(monomial)
        })?)
    }

    /// The staircase with exactly these monomials.
    ///
    /// # Errors
    /// If they repeat, are not closed under division, or do not fit the order and the rank.
    pub fn from_monomials(
        order: &Order,
        rank: usize,
        monomials: &[Monomial],
    ) -> Result<Self, Error> {
        order.check_fits(order.variable_count(), rank)?;
        let members: FxHashSet<&Monomial> = monomials.iter().collect();
        let staircase = Self::explore(order, rank, monomials.len(), &|monomial| {
            members.contains(monomial)
        })?;
        (staircase.listing.dimension == monomials.len())
            .then_some(staircase)
            .ok_or(Error::NotAStaircase)
    }

    /// Checks that a staircase of this dimension can be listed with its border, under 32-bit indices.
    ///
    /// # Errors
    /// If it is too large.
    #[doc(hidden)]
    pub fn check_size(variables: usize, rank: usize, dimension: usize) -> Result<(), Error> {
        let listed = dimension.saturating_mul(variables + 1).saturating_add(rank);
        if dimension <= Self::MAX_DIMENSION && listed <= u32::MAX as usize {
            return Ok(());
        }
        Err(Error::TooLarge {
            limit: Self::MAX_DIMENSION.min(u32::MAX as usize / (variables + 1)),
        })
    }

    /// A monomial is inside if all its divisors are and `admits` agrees, as it does at most `most` times.
    fn explore(
        order: &Order,
        rank: usize,
        most: usize,
        admits: &dyn Fn(&Monomial) -> bool,
    ) -> Result<Self, Error> {
        let variables = order.variable_count();
        Self::check_size(variables, rank, most)?;
        Ok(Self {
            order: order.clone(),
            rank,
            listing: Walk::new(variables, rank, most, admits).sorted(order),
        })
    }

    /// The order that sorts the monomials.
    pub fn order(&self) -> &Order {
        &self.order
    }

    /// The rank of the free module.
    pub fn rank(&self) -> usize {
        self.rank
    }

    /// The monomials, increasing.
    pub fn monomials(&self) -> &[Monomial] {
        &self.listing.all[..self.listing.dimension]
    }

    /// The border, increasing.
    pub fn border(&self) -> &[Monomial] {
        &self.listing.all[self.listing.dimension..]
    }

    /// The indices in the border of the minimal generators of the submodule, increasing.
    pub fn generators(&self) -> impl Iterator<Item = usize> + '_ {
        self.listing.minimal.iter_ones()
    }

    /// Whether border monomial `index` is a minimal generator.
    ///
    /// # Panics
    /// If there is no such monomial.
    pub fn is_generator(&self, index: usize) -> bool {
        self.listing.minimal[index]
    }

    /// Where `monomial` lies; `None` beyond the border.
    pub fn place(&self, monomial: &Monomial) -> Option<Place> {
        let found = self.listing.indices.find(Index::key(monomial), |index| {
            self.listing.all[index as usize] == *monomial
        });
        found.map(|index| self.place_at(index))
    }

    /// Where the product of staircase monomial `index` and `variable` lies.
    ///
    /// # Panics
    /// If there is no such monomial or variable.
    #[inline]
    pub fn times(&self, index: usize, variable: usize) -> Place {
        self.place_at(
            self.listing.products[variable * self.listing.dimension..][..self.listing.dimension]
                [index],
        )
    }

    #[inline]
    fn place_at(&self, index: u32) -> Place {
        (index as usize)
            .checked_sub(self.listing.dimension)
            .map_or(Place::Inside(index as usize), Place::Border)
    }

    /// The number t of staircase monomials whose product by `variable` leaves the staircase.
    ///
    /// # Panics
    /// If there is no such variable.
    pub fn dense_rows(&self, variable: usize) -> usize {
        (0..self.listing.dimension)
            .filter(|&i| matches!(self.times(i, variable), Place::Border(_)))
            .count()
    }

    /// The structural assumption of Neiger and Schost: replacing a variable of a monomial of the submodule by one that
    /// the order ranks larger stays in the submodule. It is enough to test the minimal generators.
    pub fn is_stable(&self) -> bool {
        let ranking = self.order.ranking();
        let leaves =
            |i: usize, variable: usize| matches!(self.times(i, variable), Place::Border(_));
        let is_stable_at = |generator: &Monomial, rank: usize| {
            let divisor = generator.over(ranking[rank]);
            match divisor.and_then(|divisor| self.place(&divisor)) {
                Some(Place::Inside(i)) => ranking[..rank].iter().all(|&larger| leaves(i, larger)),
                _ => true,
            }
        };
        let mut generators = self.generators().map(|index| &self.border()[index]);
        generators.all(|generator| (0..ranking.len()).all(|rank| is_stable_at(generator, rank)))
    }
}
