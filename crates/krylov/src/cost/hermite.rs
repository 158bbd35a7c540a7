//! The Hermite route's costs: of eliminating short chains, and of the Hermite form at the end.
//!
//! The route balances these against [unrolling](super::unrolling), and the total is flat around that balance, so a
//! constant may be off by half. To measure one again, run `fglm convert --to lex -v --threads 1` on random systems:
//! eleven quadrics for the steps, three equations of degree 20 for the multisteps. The log gives each phase's estimate
//! beside its time. Divide the cycles by the field's `cycles_per_product`, and solve for the constant.

use super::unrolling::{Job, Rates, Request};

/// Below this dimension steps cost next to nothing, and all possible ones are taken.
const FREE_STEPS_BELOW: usize = 128;

/// A multistep gathers at most this many steps, and must cost less than this part of taking them singly.
const MOST_STEPS: usize = 32;
const MULTISTEP_RATIO: f64 = 0.95;

/// The chains of a multistep that only lend their tops to complete the pivots, beyond the number that must.
const SPARE_TOPS: usize = 2;

/// When no step can be taken there are many invariant factors, and about this many more forms follow the first.
pub(crate) const FORMS_WHEN_STUCK: f64 = 3.0;

/// Relations on chains, as far as the cost of eliminating them goes.
pub(crate) struct Elimination<'a> {
    pub rates: Rates,
    /// Of the chains, increasing.
    pub lengths: &'a [usize],
    pub elements: usize,
    /// The unrolling that is to follow.
    pub request: Request,
}

/// Several steps at once.
#[derive(Clone, Copy)]
pub(crate) struct Multistep {
    pub steps: usize,
    /// How many of the shortest chains take part in the steps.
    pub active: usize,
    /// How many chains it should solve.
    pub solved: usize,
    pub cycles: f64,
}

/// The number of points for a product with this many coefficients; few distinct values, since each needs an inverse.
pub(crate) fn points(coefficients: usize) -> usize {
    /// The values between one power of two and the next.
    const VALUES_PER_OCTAVE: usize = 16;
    coefficients.next_multiple_of(1 << (coefficients / VALUES_PER_OCTAVE + 1).ilog2())
}

impl Elimination<'_> {
    /// The cycles of the next step.
    pub(crate) fn step(&self) -> f64 {
        self.step_on(self.lengths.len(), self.dimension())
    }

    /// Whether solving this many chains saves more than these cycles of unrolling.
    pub(crate) fn pays(&self, solved: usize, cycles: f64) -> bool {
        let chains = self.lengths.len();
        let saves = || self.unrolling(chains) - self.unrolling(chains - solved) > cycles;
        solved > 0 && (self.dimension() < FREE_STEPS_BELOW || saves())
    }

    /// The multistep that saves the most, if every short chain turns out to be solvable; `None` if none pays.
    pub(crate) fn multistep(&self) -> Option<Multistep> {
        let chains = self.lengths.len();
        let longest = self.lengths[chains - 1];
        // Before each step, how many chains are gone.
        let mut gone = vec![0];
        let mut singly = 0.0;
        let mut best: Option<(f64, Multistep)> = None;
        for steps in 1..=MOST_STEPS {
            // A step solves for as many monomials as there are relations, and each step so far lengthened the chains.
            let before = gone[steps - 1];
            let mut solved = before;
            let mut room = chains - before;
            while solved < chains && self.lengths[solved] + steps <= room {
                room -= self.lengths[solved] + steps;
                solved += 1;
            }
            let active = solved + room + SPARE_TOPS;
            let has_points = points(longest + steps + 1) as u64 <= self.rates.field_size;
            if solved == before || active >= chains || !has_points {
                break;
            }
            gone.push(solved);
            singly += self.step_on(chains - before, self.dimension());

            let cycles = self.active_steps(&gone[..steps], active)
                + self.passive_product(steps, active, chains - solved);
            let ratio = cycles / singly;
            if best.is_none_or(|(least, _)| ratio < least) {
                best = Some((
                    ratio,
                    Multistep {
                        steps,
                        active,
                        solved,
                        cycles,
                    },
                ));
            }
        }
        let (ratio, best) = best?;
        let beats_steps = ratio < MULTISTEP_RATIO || self.dimension() < FREE_STEPS_BELOW;
        (beats_steps && self.pays(best.solved, best.cycles)).then_some(best)
    }

    fn dimension(&self) -> usize {
        self.lengths.iter().sum()
    }

    /// Beside its products, an entry is copied, packed and reduced, and in a large field split and joined. That costs
    /// as much as this many products.
    fn handling(&self) -> f64 {
        if self.rates.is_word() { 40.0 } else { 100.0 }
    }

    /// A product of the unsolved `rows` by a square matrix, whose inversion costs as much as twice its rows more.
    fn step_on(&self, relations: usize, rows: usize) -> f64 {
        let entries = (rows + 2 * relations) as f64 * (relations + self.elements) as f64;
        entries * (relations as f64 + self.handling()) * self.rates.cycles_per_product
    }

    /// The steps of a multistep, on the active chains and on the polynomial matrix that records them.
    fn active_steps(&self, gone: &[usize], active: usize) -> f64 {
        /// In the first step that matrix is the identity, whose rows are copied at an eighth of the cost of a product.
        const COPIES_PER_PRODUCT: usize = 8;
        let chains = self.lengths.len();
        let step = |(done, &gone): (usize, &usize)| {
            let lengths = self.lengths[gone..active].iter();
            let of_active: usize = lengths.map(|length| length + done + 1).sum();
            let of_matrix = match done {
                0 => chains / COPIES_PER_PRODUCT,
                _ => (done + 1) * chains,
            };
            self.step_on(chains - gone, of_active + of_matrix)
        };
        gone.iter().enumerate().map(step).sum()
    }

    /// Multiplying the passive chains by that matrix, which leaves this many `relations`.
    fn passive_product(&self, steps: usize, active: usize, relations: usize) -> f64 {
        /// The matrix is evaluated by a product of few rows, at this many times the cost of a large one.
        const THIN_PRODUCT: f64 = 4.0;
        let chains = self.lengths.len() as f64;
        let cols = (relations + self.elements) as f64;
        let handling = self.handling();
        let points_for = |length: usize| points(length + steps + 1) as f64;
        let chain = |&length: &usize| {
            let evaluation = (length as f64 + handling) * chains;
            let product = (chains + handling) * cols;
            let interpolation = (points_for(length) + handling) * cols;
            points_for(length) * (evaluation + product + interpolation)
        };
        let of_chains: f64 = self.lengths[active..].iter().map(chain).sum();
        let entries = points_for(self.lengths[self.lengths.len() - 1]) * chains * cols;
        let of_matrix = entries * (handling / 2.0 + THIN_PRODUCT * steps as f64);
        (of_chains + of_matrix) * self.rates.cycles_per_product
    }

    /// The cycles of unrolling once this many chains are left. Their lengths then spread evenly over a factor of 2.
    fn unrolling(&self, chains: usize) -> f64 {
        let dimension = self.dimension();
        let length = |j: usize| (dimension * (chains + j)).div_ceil(3 * chains * chains / 2);
        let lengths: Vec<usize> = (0..chains).map(length).collect();
        let job = Job {
            rates: self.rates,
            lengths: &lengths,
            elements: self.elements,
            request: self.request,
        };
        job.cycles()
    }
}

/// The cycles of the Hermite form of some elements' images under these forms, modulo a polynomial of this degree.
pub(crate) fn hermite_form(rates: Rates, forms: usize, elements: usize, degree: usize) -> f64 {
    /// A modular product of polynomials costs as much as this many multiply-adds for each coefficient,
    const PER_COEFFICIENT: f64 = 600.0;
    /// and as this many coefficients for being called at all.
    const CALL: usize = 30;
    /// The modular products in a gcd, of which each form takes one.
    const GCD: f64 = 20.0;
    /// Those in reducing an element, for each pair of forms.
    const REDUCTION: f64 = 3.0;
    let forms = forms as f64;
    let products = GCD * forms + REDUCTION * forms * forms * elements as f64;
    products * PER_COEFFICIENT * (degree + CALL) as f64 * rates.cycles_per_product
}
