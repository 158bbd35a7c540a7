use bitvec::vec::BitVec;
use rustc_hash::FxHashSet;

use crate::{Error, Monomial, Order, index::Index};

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
    /// The staircase and then the border, each increasing.
    all: Vec<Monomial>,
    dimension: usize,
    indices: Index,
    /// Entry `variable·D + i` is the index in `all` of that variable times monomial i.
    products: Vec<u32>,
    /// Which border monomials are minimal generators.
    minimal: BitVec,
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
        (staircase.dimension == monomials.len())
            .then_some(staircase)
            .ok_or(Error::NotAStaircase)
    }

    /// Walks up by degree. A monomial is inside if all its divisors are and `admits` agrees, as it does at most `most`
    /// times.
    fn explore(
        order: &Order,
        rank: usize,
        most: usize,
        admits: &dyn Fn(&Monomial) -> bool,
    ) -> Result<Self, Error> {
        let variables = order.variable_count();
        if most > Self::MAX_DIMENSION
            || most.saturating_mul(variables + 1).saturating_add(rank) > u32::MAX as usize
        {
            return Err(Error::TooLarge {
                limit: Self::MAX_DIMENSION.min(u32::MAX as usize / (variables + 1)),
            });
        }
        // The border is often about as large as the staircase for every third variable.
        let capacity = rank + most + most / 8 + most * (variables.min(12) / 3);
        let (mut all, mut indices) = (Vec::with_capacity(capacity), Index::with_capacity(capacity));
        all.extend((0..rank).map(Monomial::unit));
        (0..)
            .zip(&all)
            .for_each(|(i, unit)| _ = indices.find_or_insert(Index::key(unit), i, |_| false));
        // A monomial has all its divisors inside when it is reached once for each of its variables.
        let (mut missing, mut inside, mut products) = (
            vec![0; rank],
            Vec::new(),
            Vec::with_capacity(variables * most),
        );
        let mut i = 0;
        while i < all.len() {
            if missing[i] == 0 && admits(&all[i]) {
                let key = Index::key(&all[i]);
                for variable in 0..variables {
                    let is_product = |j: u32| all[j as usize].is_product(&all[i], variable);
                    let j = indices.find_or_insert(
                        Index::times(key, variable),
                        all.len() as u32,
                        is_product,
                    );
                    if j as usize == all.len() {
                        all.push(all[i].times(variable));
                        missing.push(all[j as usize].powers().len());
                    }
                    missing[j as usize] -= 1;
                    products.push(j);
                }
                inside.push((i, inside.len()));
            }
            i += 1;
        }

        inside.sort_by(|&(a, _), &(b, _)| order.compare(&all[a], &all[b]));
        let by_variable = |variable: usize| {
            inside
                .iter()
                .map(move |&(_, visit)| visit * variables + variable)
        };
        let mut products: Vec<u32> = (0..variables)
            .flat_map(by_variable)
            .map(|i| products[i])
            .collect();
        // The border comes in increasing runs, one for each variable, which the stable sort merges.
        let (dimension, mut seen) = (inside.len(), vec![false; all.len()]);
        let listed = inside
            .iter()
            .map(|&(i, _)| i)
            .chain(0..rank)
            .chain(products.iter().map(|&j| j as usize));
        let mut sorted: Vec<usize> = listed
            .filter(|&i| !std::mem::replace(&mut seen[i], true))
            .collect();
        sorted[dimension..].sort_by(|&a, &b| order.compare(&all[a], &all[b]));
        let minimal = sorted[dimension..]
            .iter()
            .map(|&i| missing[i] == 0)
            .collect();
        let mut renumbered = vec![0; all.len()];
        (0..)
            .zip(&sorted)
            .for_each(|(new, &old)| renumbered[old] = new);
        products
            .iter_mut()
            .chain(indices.values_mut())
            .for_each(|index| *index = renumbered[*index as usize]);
        for i in 0..all.len() {
            while let Some(home) = Some(renumbered[i] as usize).filter(|&home| home != i) {
                all.swap(i, home);
                renumbered.swap(i, home);
            }
        }
        Ok(Self {
            order: order.clone(),
            rank,
            all,
            dimension,
            indices,
            products,
            minimal,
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
        &self.all[..self.dimension]
    }

    /// The border, increasing.
    pub fn border(&self) -> &[Monomial] {
        &self.all[self.dimension..]
    }

    /// The indices in the border of the minimal generators of the submodule, increasing.
    pub fn generators(&self) -> impl Iterator<Item = usize> + '_ {
        self.minimal.iter_ones()
    }

    /// Whether border monomial `index` is a minimal generator.
    ///
    /// # Panics
    /// If there is no such monomial.
    pub fn is_generator(&self, index: usize) -> bool {
        self.minimal[index]
    }

    /// Where `monomial` lies; `None` beyond the border.
    pub fn place(&self, monomial: &Monomial) -> Option<Place> {
        let found = self.indices.find(Index::key(monomial), |index| {
            self.all[index as usize] == *monomial
        });
        found.map(|index| self.place_at(index))
    }

    /// Where the product of staircase monomial `index` and `variable` lies.
    ///
    /// # Panics
    /// If there is no such monomial or variable.
    #[inline]
    pub fn times(&self, index: usize, variable: usize) -> Place {
        self.place_at(self.products[variable * self.dimension..][..self.dimension][index])
    }

    #[inline]
    fn place_at(&self, index: u32) -> Place {
        (index as usize)
            .checked_sub(self.dimension)
            .map_or(Place::Inside(index as usize), Place::Border)
    }

    /// The number t of staircase monomials whose product by `variable` leaves the staircase.
    ///
    /// # Panics
    /// If there is no such variable.
    pub fn dense_rows(&self, variable: usize) -> usize {
        (0..self.dimension)
            .filter(|&i| matches!(self.times(i, variable), Place::Border(_)))
            .count()
    }

    /// The structural assumption of Neiger and Schost: replacing a variable of a monomial of the submodule by one that
    /// the order ranks larger stays in the submodule. It is enough to test the minimal generators.
    pub fn is_stable(&self) -> bool {
        let ranking = self.order.ranking();
        self.generators().all(|generator| {
            ranking.iter().enumerate().all(|(rank, &variable)| {
                match self.border()[generator]
                    .over(variable)
                    .and_then(|divisor| self.place(&divisor))
                {
                    Some(Place::Inside(i)) => ranking[..rank]
                        .iter()
                        .all(|&v| matches!(self.times(i, v), Place::Border(_))),
                    _ => true,
                }
            })
        })
    }
}
