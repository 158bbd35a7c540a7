//! The Hermite route's costs of following linear forms along the powers of y, by lifting or by a power series.
//!
//! Counts are in multiply-adds of a large product. To measure a constant again, compare the estimate and the time of
//! the phases "evaluation" and "sequences" in the log of `fglm convert --to lex -v --threads 1`: on two random
//! equations of degree 100 over a large prime for lifting, and over GF(3) for the series.

use std::ops::Range;

use dense_la::Kernel;

/// This many chains of similar length share their poles in lifting; it is the width of a kernel's tile.
pub(crate) const GROUP: usize = 16;
/// The most points of a lifting, and the most nodes whose powers are held at once.
pub(crate) const MOST_POINTS: usize = 512;
/// The longest block of a series.
pub(crate) const LONGEST_BLOCK: usize = 128;
/// The steps of a lifting are shared among threads once their products at the points read this many bytes.
pub(crate) const SHARED_FROM_BYTES: usize = 1 << 18;

/// What the costs depend on in a field.
#[derive(Clone, Copy)]
pub(crate) struct Rates {
    pub cycles_per_product: f64,
    element_bytes: usize,
    /// Or the largest word, if it is more.
    pub field_size: u64,
    is_prime: bool,
}

impl Rates {
    pub(crate) fn of<F: Kernel>(field: &F) -> Self {
        Self {
            cycles_per_product: field.cycles_per_product(),
            element_bytes: size_of::<F::Elem>(),
            field_size: field.size().to_u64().unwrap_or(u64::MAX),
            is_prime: field.degree() == 1,
        }
    }

    pub(super) fn is_word(self) -> bool {
        self.element_bytes <= size_of::<u64>()
    }

    /// Beside its products, an entry of a result is packed and reduced, and in a large field split and joined. That
    /// costs as much as this many products.
    fn handling(self) -> f64 {
        if self.is_word() { 20.0 } else { 100.0 }
    }

    /// The rows that a product of few `rows` by packed operands costs as much as. It runs at the speed of the last
    /// cache or of memory, which these many `entries` stream from.
    fn thin_rows(self, rows: f64, entries: f64) -> f64 {
        const LAST_CACHE_BYTES: f64 = 32e6;
        const FROM_MEMORY: f64 = 4.0;
        let from_cache = match self.element_bytes {
            ..=4 => 0.8,
            5..=8 => 3.0,
            _ => 6.0,
        };
        let filled = (entries * self.element_bytes as f64 / LAST_CACHE_BYTES).min(1.0);
        rows + from_cache + FROM_MEMORY * filled * filled
    }
}

/// How many forms are to be followed, and for how many terms.
#[derive(Clone, Copy, Hash)]
pub(crate) struct Request {
    pub forms: usize,
    pub terms: usize,
}

/// A request on some chains, with some elements.
#[derive(Clone, Copy)]
pub(crate) struct Job<'a> {
    pub rates: Rates,
    /// Of the chains, increasing.
    pub lengths: &'a [usize],
    pub elements: usize,
    pub request: Request,
}

/// The number of terms that a method yields at a time, and what the whole job then costs.
#[derive(Clone, Copy)]
pub(crate) struct Plan {
    pub block: usize,
    pub cycles: f64,
}

/// Chains that have the same poles in lifting.
#[derive(Clone)]
pub(crate) struct Group {
    pub chains: Range<usize>,
    pub poles: usize,
}

/// The groups of chains with these increasing lengths. The first one may be smaller than the others.
pub(crate) fn groups(lengths: &[usize]) -> impl Iterator<Item = Group> {
    let ends = (1..lengths.len() + 1).rev().step_by(GROUP).rev();
    ends.map(|end| Group {
        chains: end.saturating_sub(GROUP)..end,
        poles: lengths[end - 1],
    })
}

fn cheapest(plans: impl Iterator<Item = Plan>) -> Option<Plan> {
    plans.min_by(|a, b| a.cycles.total_cmp(&b.cycles))
}

impl Job<'_> {
    /// The cycles of the cheaper method, with its preparation.
    pub(crate) fn cycles(&self) -> f64 {
        let lifting = self.lifting().map_or(f64::INFINITY, |plan| plan.cycles);
        lifting.min(self.series_cycles())
    }

    /// The cheapest lifting that the field has points for.
    pub(crate) fn lifting(&self) -> Option<Plan> {
        /// Random points are drawn from this many times as many elements.
        const CHOICE: usize = 4;
        /// More points than this many times the poles never pay.
        const MOST_PER_POLE: usize = 4;
        let poles = self.lengths[self.lengths.len() - 1];
        // Four sizes from each power of two to the next.
        let next = |&block: &usize| Some(block + (1 << (block / 4).max(1).ilog2()));
        let blocks = std::iter::successors(Some(2), next)
            .take_while(|&block| block <= MOST_POINTS.min(MOST_PER_POLE * poles))
            .filter(|&block| (poles + CHOICE * block) as u64 <= self.rates.field_size);
        cheapest(blocks.map(|block| Plan {
            block,
            cycles: self.lifting_products(block) * self.rates.cycles_per_product,
        }))
    }

    fn lifting_products(&self, block: usize) -> f64 {
        /// A row is padded by half a tile, on average.
        const PADDING: f64 = GROUP as f64 / 2.0;
        /// Calling a small product.
        const CALL: f64 = 2500.0;
        /// A group's product is narrow, runs this much below the full rate, and is as slow to call as three others.
        const NARROW: f64 = 1.4;
        const CALLS_PER_GROUP: f64 = 3.0;
        /// The times that an entry is handled in evaluating and packing a matrix, and in inverting a small one.
        const EVALUATION_PASSES: f64 = 4.0;
        const INVERSION_PASSES: f64 = 25.0;
        /// A product of two elements, outside any kernel.
        const SCALAR: f64 = 40.0;

        let chains = self.lengths.len() as f64;
        let width = chains + self.elements as f64;
        let poles = self.lengths[self.lengths.len() - 1] as f64;
        let points = block as f64;
        let forms = self.request.forms as f64;
        let handling = self.rates.handling();
        let sum = |term: fn(&Group) -> usize| groups(self.lengths).map(|g| term(&g) as f64).sum();
        let residues: f64 = sum(|group| group.chains.len() * group.poles);
        let padded_residues: f64 = sum(|group| GROUP * group.poles);
        let pole_pairs: f64 = sum(|group| group.poles * group.poles);

        let rows = residues + points * chains;
        let entries = rows * (width + PADDING);
        let to_points = points * (poles + handling) * (width + PADDING);
        let to_poles = NARROW * (points + handling) * padded_residues;
        let calls = poles + points + CALLS_PER_GROUP * chains / GROUP as f64;
        let step = entries * self.rates.thin_rows(forms, entries)
            + forms * (to_points + to_poles)
            + CALL * calls;

        let evaluation = rows * width * (residues / chains + EVALUATION_PASSES * handling);
        let inversion = points * chains * width * (chains + INVERSION_PASSES * handling);
        let tables = SCALAR * (pole_pairs + points * residues / 4.0) + points.powi(3);
        let steps = self.request.terms.div_ceil(block) as f64;
        evaluation + inversion + tables + steps * step + self.expansion_products(block)
    }

    /// From digits to terms: a polynomial product at each halving of the digits, padded to a transform's length.
    fn expansion_products(&self, block: usize) -> f64 {
        const PER_TERM: f64 = 1500.0;
        /// Most sequences are asked for half their terms, and skip a level; the tables cost as much as two sequences.
        const SHARE: f64 = 1.0 / 3.0;
        const TABLES: f64 = 2.0;
        let padded = block
            .next_power_of_two()
            .min(3 * block.div_ceil(3).next_power_of_two());
        let sequences = SHARE * (self.request.forms * self.elements) as f64 + TABLES;
        PER_TERM * padded as f64 / block as f64 * sequences * self.request.terms as f64
    }

    /// The cycles of a series. A small prime field borrows the points of a larger one.
    pub(crate) fn series_cycles(&self) -> f64 {
        let points = match self.rates.is_prime {
            true => u64::MAX,
            false => self.rates.field_size,
        };
        self.series(points).cycles
    }

    /// The cheapest series that this many points allow.
    pub(crate) fn series(&self, points: u64) -> Plan {
        let blocks = (0..=LONGEST_BLOCK.ilog2()).map(|log| 1 << log);
        let plans = blocks
            .filter(|&block| 2 * block as u64 - 1 <= points)
            .map(|block| Plan {
                block,
                cycles: self.series_products(block) * self.rates.cycles_per_product,
            });
        cheapest(plans).expect("blocks of one term need one point")
    }

    fn series_products(&self, block: usize) -> f64 {
        /// A row is padded by about this much.
        const PADDING: f64 = 10.0;
        /// Gathering the operand at a point, and calling its two products.
        const CALLS: f64 = 5000.0;
        /// A block is evaluated twice and interpolated twice, and each of them handles an entry one and a half times.
        const CONVERSIONS: f64 = 4.0;
        const CONVERSION_PASSES: f64 = 1.5;
        /// Gathering and packing an entry of a matrix.
        const PACKING: f64 = 60.0;
        /// Newton's iteration prepares this many matrices of the full size, and takes this many products at each point.
        const NEWTON_MATRICES: f64 = 3.0;
        const NEWTON_PRODUCTS: f64 = 2.5;

        let chains = self.lengths.len() as f64;
        let width = chains + self.elements as f64;
        let forms = self.request.forms as f64;
        let points = (2 * block - 1) as f64;
        let handling = self.rates.handling();
        let from_earlier = self.lengths.iter().map(|length| length.div_ceil(block));
        let from_earlier = from_earlier.sum::<usize>() as f64;
        let from_within = if block > 1 { chains } else { 0.0 };

        let rows = from_earlier + from_within;
        let thin = 1.0 + self.rates.thin_rows(forms, points * rows * width);
        let conversion = (block as f64 + CONVERSION_PASSES * handling) * forms * width;
        let step = points * (rows * (width + PADDING) * thin + CONVERSIONS * conversion + CALLS);

        let entries = (from_earlier + NEWTON_MATRICES * from_within) * width + points;
        let packing = points * (points + PACKING + handling) * entries;
        let newton = NEWTON_PRODUCTS * points * from_within * (chains + 2.0 * handling) * width;
        packing + newton + self.request.terms.div_ceil(block) as f64 * step
    }
}
