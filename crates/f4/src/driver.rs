//! The main loop of F4: select pairs, preprocess, reduce, update (Faugère, "A new efficient algorithm for computing
//! Gröbner bases (F4)", 1999).
//!
//! Both halves of each pair are reduced by the one pivot of their lcm, which may be either or neither of them. Their
//! difference, the S-polynomial, is then a combination of smaller pivots and of the new elements, as Buchberger's
//! criterion asks.

use std::cmp::Reverse;

use dense_la::Context;
use monomial::{Monomial, Order};

use crate::{
    algebra::{Algebra, Method, PHASE},
    error::Error,
    families::{self, Member},
    grading::Grading,
    history::{History, NewRow, Yield},
    matrix::{Memory, Preprocessor, Source},
    outcome::Outcome,
    pairs::{Pair, Pairs},
    shape::Shape,
    skeleton::Skeleton,
    step::Step,
    table::{Id, Table},
};

/// Matrix number s, from 1, may err with probability 2^-41/s². The sum over all s is below 2^-40.
const SECURITY: u32 = 41;

/// Tails are reduced this many to a matrix: enough to share its pivots, and few enough for dense rows.
const TAILS_PER_MATRIX: usize = 256;

/// Rows with at most this many terms on average barely overlap, and a dense echelon form of thousands of them would be
/// nearly all zeros. A matrix takes only so many such pairs, and as many equations.
const SPARSE_TERMS: usize = 8;
const SPARSE_ROWS_PER_MATRIX: usize = 128;

/// What a run keeps of its matrices.
pub(crate) enum Log<'a> {
    /// Their results, for resuming.
    Results(&'a mut History),
    /// The matrices themselves, for a trace. Such a run leaves nothing to chance.
    Steps(&'a mut Vec<Step>),
}

/// Computes the reduced basis in `algebra`, whose first families are the equations.
pub(crate) fn run<'a>(
    equations: &Shape,
    order: &'a Order,
    algebra: &'a mut dyn Algebra,
    log: Log<'a>,
    ctx: &'a Context,
) -> Result<Outcome, Error> {
    let last_variable = equations
        .support()
        .iter()
        .filter_map(Monomial::last_variable)
        .max();
    let variables = order
        .variable_count()
        .max(last_variable.map_or(0, |last| last + 1));
    order.check_fits(variables, equations.rank())?;

    let grading = Grading::new(order, equations);
    let mut driver = Driver {
        order,
        rank: equations.rank(),
        table: Table::new(variables, grading.is_homogenised(), equations.rank()),
        grading,
        basis: Skeleton::default(),
        pairs: Pairs::new(equations.rank()),
        waiting: Vec::new(),
        memory: Memory::default(),
        matrices: 0,
        phase: PHASE.into(),
        algebra,
        log,
        ctx,
    };
    driver.read(equations)?;
    ctx.install(move || {
        driver.complete()?;
        if driver.grading.is_homogenised() {
            driver.basis = driver.basis.dehomogenised(&mut driver.table);
            driver.memory = Memory::default();
        }
        driver.reduce_tails()?;
        Outcome::new(&driver.basis, &driver.table, order, driver.rank, ctx)
    })
}

/// An equation that has not been in a matrix yet.
struct Equation {
    degree: i128,
    member: Member,
}

struct Driver<'a> {
    order: &'a Order,
    rank: usize,
    grading: Grading,
    table: Table,
    basis: Skeleton,
    pairs: Pairs,
    /// By decreasing degree.
    waiting: Vec<Equation>,
    memory: Memory,
    /// How many there have been.
    matrices: u64,
    /// What the observer is told.
    phase: String,
    algebra: &'a mut dyn Algebra,
    log: Log<'a>,
    ctx: &'a Context,
}

impl Driver<'_> {
    /// Makes each equation a family of its own.
    fn read(&mut self, equations: &Shape) -> Result<(), Error> {
        for family in 0..equations.elements().len() {
            let top = equations.monomials(family).map(Monomial::degree).max();
            let top = top.filter(|_| self.grading.is_homogenised());
            let support = equations.monomials(family).map(|monomial| {
                let padding = top.map_or(0, |top| top - monomial.degree());
                self.table.intern(monomial, padding)
            });
            let support: Vec<Id> = support.collect::<Result<_, _>>()?;

            let degrees = support
                .iter()
                .map(|&id| self.grading.degree(&self.table, id));
            if let Some(degree) = degrees.max() {
                let member = Member {
                    family: family as u32,
                    row: 0,
                    length: support.len() as u32,
                };
                self.waiting.push(Equation { degree, member });
            }
            self.basis.supports.push(support);
            self.ctx.check_memory(self.table.bytes() as f64)?;
        }
        self.waiting
            .sort_by_key(|equation| Reverse(equation.degree));
        Ok(())
    }

    /// Reduces pairs and equations, by increasing degree, until none is left.
    fn complete(&mut self) -> Result<(), Error> {
        while let Some(degree) = self.next_degree() {
            let pending = self.pairs.len();
            let limit = self.limit(degree);
            let pairs = self.pairs.select(degree, limit);
            self.phase = format!(
                "{PHASE}: degree {degree}, {} of {pending} pairs",
                pairs.len()
            );
            let mut sources = self.halves(&pairs);
            let equations =
                std::iter::from_fn(|| self.waiting.pop_if(|equation| equation.degree == degree));
            sources.extend(
                equations
                    .take(limit)
                    .map(|equation| Source::Plain(equation.member)),
            );

            let security = SECURITY + 2 * ((self.matrices + 1).ilog2() + 1);
            let method = match self.log {
                Log::Results(_) => Method::Random { security },
                Log::Steps(_) => Method::Exact,
            };

            // The leading monomials decrease, so none is a multiple of an earlier one.
            for row in self.reduce(&sources, method)? {
                let lead = row.lead.expect("an echelon form has leading terms");
                self.pairs
                    .update(&mut self.table, &self.grading, &self.basis, lead);
                self.basis.push(&self.table, lead, row.tail);
                self.ctx.checkpoint(&self.phase, 1.0)?;
            }
        }
        Ok(())
    }

    fn next_degree(&self) -> Option<i128> {
        let newest = self.basis.elements.last();
        if self.rank == 1 && newest.is_some_and(|element| element.lead == Table::ONE) {
            return None;
        }
        let equation = self.waiting.last().map(|equation| equation.degree);
        self.pairs.least_degree().into_iter().chain(equation).min()
    }

    /// How many pairs of this degree a matrix may take, and how many equations.
    fn limit(&self, degree: i128) -> usize {
        let elements = self.pairs.of_degree(degree).flat_map(|pair| pair.elements);
        let tails = elements.map(|element| self.basis.elements[element as usize].tail);
        let equations = self
            .waiting
            .iter()
            .rev()
            .take_while(|equation| equation.degree == degree);
        let members = tails.chain(equations.map(|equation| equation.member));
        let excess: i64 = members
            .map(|member| i64::from(member.length) - SPARSE_TERMS as i64)
            .sum();
        if excess <= 0 {
            SPARSE_ROWS_PER_MATRIX
        } else {
            usize::MAX
        }
    }

    /// The distinct halves of the pairs that are not pivots, with those of one multiple together.
    fn halves(&mut self, pairs: &[Pair]) -> Vec<Source> {
        let mut halves = Vec::new();
        for pair in pairs {
            let reducer = self.basis.reducer(&self.table, pair.lcm);
            for element in pair
                .elements
                .into_iter()
                .filter(|&element| Some(element) != reducer)
            {
                let tail = self.basis.elements[element as usize].tail;
                let multiplier = self.table.quotient(pair.lcm, self.basis.lead(element));
                halves.push(((tail.family, multiplier, tail.length), element, pair.lcm));
            }
        }
        halves.sort_unstable();
        halves.dedup();
        halves
            .into_iter()
            .map(|(_, element, lead)| Source::Multiple { element, lead })
            .collect()
    }

    /// Replaces the tails of the minimal elements by their remainders.
    fn reduce_tails(&mut self) -> Result<(), Error> {
        let stale = self.basis.with_reducible_tails(&self.table);
        for elements in stale.chunks(TAILS_PER_MATRIX) {
            self.phase = format!("{PHASE}: {} tails", elements.len());
            let tail = |&element: &u32| Source::Plain(self.basis.elements[element as usize].tail);
            let tails: Vec<Source> = elements.iter().map(tail).collect();
            for (&element, row) in elements
                .iter()
                .zip(self.reduce(&tails, Method::Remainders)?)
            {
                self.basis.elements[element as usize].tail = row.tail;
            }
        }
        Ok(())
    }

    /// The rows that the next matrix gives, in order.
    fn reduce(&mut self, sources: &[Source], method: Method) -> Result<Vec<NewRow>, Error> {
        self.matrices += 1;
        let recalled = match &mut self.log {
            Log::Results(history) => history.recall(self.matrices, &mut self.table, self.algebra),
            Log::Steps(_) => None,
        };
        let result = recalled.map_or_else(|| self.compute(sources, method), Ok)?;
        self.basis.supports.extend(result.supports);
        Ok(result.rows)
    }

    /// Builds a matrix, reduces it, and logs it.
    fn compute(&mut self, sources: &[Source], method: Method) -> Result<Yield, Error> {
        let preprocessor = Preprocessor::new(
            &mut self.table,
            &mut self.basis,
            &mut self.memory,
            &self.phase,
            self.ctx,
        );
        let (mut matrix, layout) = preprocessor.build(sources, self.order)?;
        let height = matrix.sources.len() + matrix.pivots.len();
        self.phase += &format!(", matrix {height} x {}", matrix.columns);

        let reduced = self.algebra.reduce(&matrix, method, &self.phase)?;
        let patterns = self.algebra.patterns();
        let cuts = families::cut(&patterns);
        let complete = self.algebra.keep(&cuts)?;
        debug_assert!(complete);
        self.ctx.note(|| {
            format!(
                "{}, {} terms, {} new rows",
                self.phase,
                matrix.terms(),
                patterns.len()
            )
        });

        let monomial = |&free: &u32| layout.monomials[matrix.free[free as usize] as usize];
        let mut rows = vec![None; patterns.len()];
        for (family, cut) in (self.basis.supports.len() as u32..).zip(&cuts) {
            for (row, (&i, &length)) in (0..).zip(cut.rows.iter().zip(&cut.lengths)) {
                let lead = reduced.leads.get(i as usize).map(monomial);
                rows[i as usize] = Some(NewRow {
                    lead,
                    tail: Member {
                        family,
                        row,
                        length,
                    },
                });
            }
        }
        let result = Yield {
            supports: cuts
                .iter()
                .map(|cut| cut.columns.iter().map(monomial).collect())
                .collect(),
            rows: rows.into_iter().flatten().collect(),
        };

        match &mut self.log {
            Log::Results(history) => {
                history.save(self.matrices, &result, &self.table, self.algebra);
                self.memory.keep_products(matrix.multiples, &layout);
            }
            Log::Steps(steps) if !cuts.is_empty() => {
                if method == Method::Exact {
                    matrix.keep_sources(&reduced.independent);
                }
                steps.push(Step {
                    matrix,
                    leads: reduced.leads,
                    cuts,
                });
            }
            Log::Steps(_) => {}
        }
        Ok(result)
    }
}
