use bitvec::vec::BitVec;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::{Error, Monomial, Order};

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
    indices: FxHashMap<Monomial, usize>,
    /// Entry `variable·D + i` is the index in `all` of that variable times monomial i.
    products: Vec<usize>,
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
    pub fn new_if<E: From<Error>>(
        order: &Order,
        rank: usize,
        leading: &[Monomial],
        allow: impl FnOnce(usize) -> Result<(), E>,
    ) -> Result<Self, E> {
        order.check_fits(order.variables(), rank)?;
        let dimension = Self::dimension_of(order.variables(), rank, leading)?;
        allow(dimension)?;
        Ok(Self::list(order, rank, leading, dimension)?)
    }

    fn list(order: &Order, rank: usize, leading: &[Monomial], dimension: usize) -> Result<Self, Error> {
        let variables = order.variables();
        let leading: FxHashSet<&Monomial> = leading.iter().collect();
        // By increasing degree: a monomial is inside if it is no generator and all its divisors are inside.
        let mut inside: Vec<Monomial> = (0..rank).map(Monomial::unit).filter(|m| !leading.contains(m)).collect();
        let mut known: FxHashSet<Monomial> = FxHashSet::with_capacity_and_hasher(dimension, Default::default());
        known.extend(inside.iter().cloned());
        for i in 0..dimension {
            for variable in inside[i].last_variable().unwrap_or(0)..variables {
                let next = inside[i].times(variable);
                if !leading.contains(&next) && next.divisors().all(|(_, divisor)| known.contains(&divisor)) {
                    known.insert(next.clone());
                    inside.push(next);
                }
            }
        }
        Self::of_monomials(order, rank, inside)
    }

    /// The staircase with exactly these monomials.
    ///
    /// # Errors
    /// If they repeat, are not closed under division, or do not fit the order and the rank.
    pub fn of_monomials(order: &Order, rank: usize, mut monomials: Vec<Monomial>) -> Result<Self, Error> {
        order.check_fits(order.variables(), rank)?;
        if monomials
            .iter()
            .any(|m| m.position() >= rank || m.powers().any(|(v, e)| v >= order.variables() || e == u32::MAX))
        {
            return Err(Error::NotAStaircase);
        }
        monomials.sort_unstable_by(|a, b| order.compare(a, b));
        let dimension = monomials.len();
        // The border is often about as large as the staircase for every third variable.
        let mut indices =
            FxHashMap::with_capacity_and_hasher(dimension * (1 + order.variables().min(12) / 3), Default::default());
        indices.extend(monomials.iter().cloned().zip(0..));
        if indices.len() < dimension {
            return Err(Error::NotAStaircase);
        }
        // A monomial has all its divisors inside when it is reached once for each of its variables.
        let (mut all, mut arrivals) = (monomials, vec![0; dimension]);
        let mut index_of = |monomial: Monomial, all: &mut Vec<Monomial>, arrivals: &mut Vec<usize>| {
            *indices.entry(monomial).or_insert_with_key(|monomial| {
                all.push(monomial.clone());
                arrivals.push(0);
                all.len() - 1
            })
        };
        (0..rank).for_each(|position| _ = index_of(Monomial::unit(position), &mut all, &mut arrivals));
        let mut products = Vec::with_capacity(order.variables() * dimension);
        for variable in 0..order.variables() {
            for i in 0..dimension {
                let index = index_of(all[i].times(variable), &mut all, &mut arrivals);
                arrivals[index] += 1;
                products.push(index);
            }
        }
        let complete = |i: usize| arrivals[i] == all[i].powers().len();
        if !(0..dimension).all(complete) {
            return Err(Error::NotAStaircase);
        }
        // The border was found in increasing runs, one for each variable, which the stable sort merges.
        let mut sorted: Vec<usize> = (0..all.len()).collect();
        sorted[dimension..].sort_by(|&a, &b| order.compare(&all[a], &all[b]));
        let minimal = sorted[dimension..].iter().map(|&i| complete(i)).collect();
        let mut renumbered = vec![0; all.len()];
        sorted.iter().enumerate().for_each(|(new, &old)| renumbered[old] = new);
        products.iter_mut().chain(indices.values_mut()).for_each(|index| *index = renumbered[*index]);
        let all = sorted.iter().map(|&i| std::mem::take(&mut all[i])).collect();
        Ok(Self { order: order.clone(), rank, all, dimension, indices, products, minimal })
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
    pub fn is_generator(&self, index: usize) -> bool {
        self.minimal[index]
    }

    /// Where `monomial` lies; `None` beyond the border.
    pub fn place(&self, monomial: &Monomial) -> Option<Place> {
        self.indices.get(monomial).map(|&index| self.place_at(index))
    }

    /// Where the product of staircase monomial `index` and `variable` lies.
    #[inline]
    pub fn times(&self, index: usize, variable: usize) -> Place {
        self.place_at(self.products[variable * self.dimension..][..self.dimension][index])
    }

    #[inline]
    fn place_at(&self, index: usize) -> Place {
        index.checked_sub(self.dimension).map_or(Place::Inside(index), Place::Border)
    }

    /// The number t of staircase monomials whose product by `variable` leaves the staircase.
    pub fn chains(&self, variable: usize) -> usize {
        (0..self.dimension).filter(|&i| matches!(self.times(i, variable), Place::Border(_))).count()
    }

    /// The structural assumption of Neiger and Schost: replacing a variable of a monomial of the submodule by one that
    /// the order ranks larger stays in the submodule. It is enough to test the minimal generators.
    pub fn is_stable(&self) -> bool {
        let ranking = self.order.ranking();
        self.generators().all(|generator| {
            ranking.iter().enumerate().all(|(rank, &variable)| {
                match self.border()[generator].over(variable).and_then(|divisor| self.place(&divisor)) {
                    Some(Place::Inside(i)) => {
                        ranking[..rank].iter().all(|&v| matches!(self.times(i, v), Place::Border(_)))
                    }
                    _ => true,
                }
            })
        })
    }
}
