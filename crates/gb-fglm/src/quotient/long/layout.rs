//! Which bases have long chains, and what their methods cost. No coefficient is read here.

use monomial::{Chains, Monomial, Order};

use crate::{Algorithm, Basis, Domain, Options};

/// Below this dimension the dense rows take no time.
const LEAST_DIMENSION: usize = 400;
/// The mean length of a chain from which iterated norms beat constant matrices.
const NORMS_FROM: usize = 16;
/// The mean length from which polynomial matrices beat a dense row for each monomial of the border.
const MODULE_FROM: usize = 64;
/// Lifting by transforms beats lifting by constant matrices once the chains have this mean length, and are
/// [`LIFTING_RATIO`] times as long as they are many.
const LIFTING_FROM: usize = 128;
const LIFTING_RATIO: usize = 32;
/// The arithmetic of a tower recurses through its variables.
const MOST_LEVELS: usize = 256;

/// The chains of a basis in one variable y, and the methods that pay on them.
#[derive(Clone, Debug)]
pub(crate) struct Layout {
    pub chains: Chains,
    /// For each variable, the highest power of it that leads an element.
    pure_powers: Vec<u32>,
    /// Set if iterated norms apply and pay.
    pub tower: Option<TowerLayout>,
    /// Whether to hold the quotient as a [`Module`](super::Module).
    pub module: bool,
    /// Whether that module's own lifting should give the eliminant.
    pub lifting: bool,
}

/// A basis with one element for each variable, led by a power of it. All but that of y are triangular: each holds only y,
/// its own variable and those of earlier levels.
#[derive(Clone, Debug)]
pub(crate) struct TowerLayout {
    pub levels: Vec<Level>,
    /// The element that a power of y leads.
    pub last: usize,
}

/// An element led by `variable` to the power `degree`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Level {
    pub variable: usize,
    pub degree: usize,
    pub element: usize,
}

impl Layout {
    /// The layout in the `preferred` variable if its chains are long, or else in the variable with the longest chain;
    /// `None` if no method pays, or the quotient is infinite or too large.
    pub(crate) fn new<K: Domain>(
        basis: &Basis<K>,
        preferred: Option<usize>,
        options: &Options,
    ) -> Option<Self> {
        if !matches!(options.algorithm, Algorithm::Auto | Algorithm::Structured) {
            return None;
        }
        let leading: Vec<&Monomial> = basis.leading().map(|(_, monomial)| monomial).collect();
        let pure_powers = pure_powers(&leading, basis.order.variable_count());
        let by_rank = basis.order.ranking().into_iter();
        let longest = by_rank.max_by_key(|&variable| pure_powers[variable]);
        let least_length = if options.force_chains { 1 } else { NORMS_FROM };
        [preferred, longest.filter(|&y| Some(y) != preferred)]
            .into_iter()
            .flatten()
            .filter(|&y| pure_powers[y] as usize >= least_length)
            .find_map(|y| Self::in_variable(basis, y, &pure_powers, options))
    }

    /// The same for the relations among `rank` elements. A target that runs along the chains of another variable needs
    /// all of that variable's matrix, which the constant rows give sooner.
    pub(crate) fn for_target<K: Domain>(
        basis: &Basis<K>,
        target: &Order,
        rank: usize,
        options: &Options,
    ) -> Option<Self> {
        let layout = Self::new(basis, target.ranking().pop(), options)?;
        let variable = layout.chains.variable();
        let is_other = target.chain_variable(rank).is_some_and(|y| y != variable);
        (!is_other).then_some(layout)
    }

    /// The same for a conversion, unless it only sorts the terms, or binomials keep all its vectors sparse.
    pub(crate) fn for_conversion<K: Domain>(
        basis: &Basis<K>,
        target: &Order,
        options: &Options,
    ) -> Option<Self> {
        let layout = Self::for_target(basis, target, basis.elements.rank, options)?;
        let mut elements = basis.elements.elements.iter();
        let is_binomial = elements.all(|element| element.indices.len() <= 2);
        let is_easy = is_binomial || basis.keeps_leading_monomials(target);
        (options.force_chains || !is_easy).then_some(layout)
    }

    /// Whether the basis for `target` may be in shape position for y.
    pub(crate) fn may_have_shape(&self, target: &Order) -> bool {
        self.chains.base().rank() == 1 && target.chain_variable(1) == Some(self.chains.variable())
    }

    fn in_variable<K: Domain>(
        basis: &Basis<K>,
        y: usize,
        pure_powers: &[u32],
        options: &Options,
    ) -> Option<Self> {
        let forced = options.force_chains;
        let any_size = forced || options.algorithm == Algorithm::Structured;
        let is_long = |dimension: usize, count: usize| {
            let large = any_size || dimension >= LEAST_DIMENSION;
            count > 0 && large && (forced || dimension >= NORMS_FROM * count)
        };
        let leading: Vec<Monomial> = basis.leading().map(|(_, m)| m.clone()).collect();
        let chains = Chains::new_if(&basis.order, basis.elements.rank, &leading, y, is_long);
        let chains = chains.ok()??;

        let count = chains.count();
        let length = chains.dimension() / count;
        let lifting = forced || length >= LIFTING_FROM.max(LIFTING_RATIO * count);
        // Where each chain ends in a leading monomial, the input is the matrix of y, and no border is needed.
        let ends_are_given = leading.iter().filter(|m| m.exponent(y) > 0).count() >= count;
        let layout = Self {
            tower: tower(basis, y).filter(|tower| forced || tower.pays(&chains)),
            module: lifting || length >= MODULE_FROM && !ends_are_given,
            lifting,
            pure_powers: pure_powers.to_vec(),
            chains,
        };
        let pays = layout.module || layout.tower.is_some();
        (pays && layout.is_near(&basis.elements.support)).then_some(layout)
    }

    /// Whether the monomials are near enough to the staircase for dense polynomials in y, and for Horner's scheme in the
    /// other variables. Powers such as x^1000000000 are left to repeated squaring.
    pub(crate) fn is_near(&self, monomials: &[Monomial]) -> bool {
        const FACTOR: usize = 2;
        const SLACK: usize = 16;
        let mut bounds: Vec<usize> = self.pure_powers.iter().map(|&e| e as usize).collect();
        bounds[self.chains.variable()] = self.chains.dimension();
        let is_near = |(v, e): (usize, u32)| e as usize <= FACTOR * bounds[v] + SLACK;
        monomials.iter().all(|m| m.powers().all(is_near))
    }
}

impl TowerLayout {
    /// A level of degree d costs about d³ transforms of D terms, against t² pointwise products for the lifting.
    fn pays(&self, chains: &Chains) -> bool {
        let highest = self.levels.iter().map(|level| level.degree).max();
        let cube = highest.unwrap_or(1).saturating_pow(3);
        let count = chains.count();
        // The pairs of chains are listed for each product.
        count <= chains.dimension() / count * NORMS_FROM && cube <= (count * count).max(27)
    }
}

/// For each variable, the highest power of it that leads an element, or 0.
fn pure_powers(leading: &[&Monomial], variables: usize) -> Vec<u32> {
    let mut powers = vec![0; variables];
    for monomial in leading.iter().filter(|m| m.powers().len() == 1) {
        for (variable, exponent) in monomial.powers() {
            powers[variable] = powers[variable].max(exponent);
        }
    }
    powers
}

/// The levels of a basis that is a tower over K\[y\], in a field whose characteristic allows its norms.
fn tower<K: Domain>(basis: &Basis<K>, y: usize) -> Option<TowerLayout> {
    let variables = basis.order.variable_count();
    if basis.elements.rank != 1 || variables > MOST_LEVELS || basis.leading().count() != variables {
        return None;
    }
    let characteristic = basis.ring().field().prime().to_u64().filter(|&p| p > 0);
    let mut last = None;
    let mut waiting = Vec::new();
    for (element, leading) in basis.leading() {
        let (variable, degree) = leading.powers().next()?;
        if variable == y {
            last = Some(element);
            continue;
        }
        if characteristic.is_some_and(|p| p < u64::from(degree)) {
            return None;
        }
        let mut holds = vec![false; variables];
        for (monomial, _) in basis.elements.terms(element) {
            monomial.powers().for_each(|(v, _)| holds[v] = true);
        }
        let level = Level {
            variable,
            degree: degree as usize,
            element,
        };
        waiting.push((level, holds));
    }

    // The quotient is finite, so these r leading monomials are powers of the r variables.
    let mut placed = vec![false; variables];
    placed[y] = true;
    let mut levels = Vec::new();
    while !waiting.is_empty() {
        let ready = waiting.iter().position(|(level, holds)| {
            (0..variables).all(|v| !holds[v] || placed[v] || v == level.variable)
        })?;
        let (level, _) = waiting.remove(ready);
        placed[level.variable] = true;
        levels.push(level);
    }
    Some(TowerLayout {
        levels,
        last: last?,
    })
}
