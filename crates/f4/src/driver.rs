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
    Error, Shape,
    algebra::{Algebra, Method, PHASE},
    families::{self, Member},
    grading::Grading,
    matrix::{Preprocessor, Source},
    pairs::{Pair, Pairs},
    skeleton::Skeleton,
    step::Step,
    table::{Id, Table},
};

/// Matrix number s, from 1, may err with probability 2^-41/s². The sum over all s is below 2^-40.
const SECURITY: u32 = 41;

/// The reduced basis.
pub(crate) struct Outcome {
    pub(crate) shape: Shape,
    /// The tail of each element.
    pub(crate) members: Vec<Member>,
}

/// Computes the reduced basis in `algebra`, whose first families are the equations. With `steps` it leaves nothing to
/// chance, and records them.
pub(crate) fn run(
    equations: &Shape,
    order: &Order,
    algebra: &mut dyn Algebra,
    steps: Option<&mut Vec<Step>>,
    ctx: &Context,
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
        column_of: Vec::new(),
        matrices: 0,
        phase: PHASE.into(),
        algebra,
        steps,
        ctx,
    };
    driver.read(equations)?;
    ctx.install(move || {
        driver.complete()?;
        driver.reduced_basis()
    })
}

/// An equation that has not been in a matrix yet.
struct Equation {
    degree: i128,
    member: Member,
}

/// A reduced row that has become a member of a family.
#[derive(Clone, Copy)]
struct NewRow {
    /// `None` for a remainder.
    lead: Option<Id>,
    tail: Member,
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
    column_of: Vec<u32>,
    matrices: u64,
    /// What the observer is told.
    phase: String,
    algebra: &'a mut dyn Algebra,
    steps: Option<&'a mut Vec<Step>>,
    ctx: &'a Context,
}

impl Driver<'_> {
    /// Makes each equation a family of its own.
    fn read(&mut self, equations: &Shape) -> Result<(), Error> {
        for family in 0..equations.elements().len() {
            let top = equations
                .monomials(family)
                .map(Monomial::degree)
                .max()
                .unwrap_or(0);
            let support = equations.monomials(family).map(|monomial| {
                let padding = if self.grading.is_homogenised() {
                    top - monomial.degree()
                } else {
                    0
                };
                self.table.intern(monomial, padding)
            });
            let support: Vec<Id> = support.collect::<Result<_, _>>()?;

            if let Some(degree) = support
                .iter()
                .map(|&id| self.grading.degree(&self.table, id))
                .max()
            {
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
            let pairs = self.pairs.select(degree);
            let mut sources = self.halves(&pairs);
            while let Some(equation) = self.waiting.pop_if(|equation| equation.degree == degree) {
                sources.push(Source::Plain(equation.member));
            }

            self.matrices += 1;
            let method = match self.steps {
                Some(_) => Method::Exact,
                None => Method::Random {
                    security: SECURITY + 2 * (self.matrices.ilog2() + 1),
                },
            };
            let title = format!("degree {degree}, {} of {pending} pairs", pairs.len());

            // The leading monomials decrease, so none is a multiple of an earlier one.
            for row in self.reduce(&sources, method, &title)? {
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
        let is_whole_ring = self.rank == 1
            && self
                .basis
                .elements
                .last()
                .is_some_and(|last| last.lead == Table::ONE);
        let equation = self.waiting.last().map(|equation| equation.degree);
        self.pairs
            .least_degree()
            .into_iter()
            .chain(equation)
            .min()
            .filter(|_| !is_whole_ring)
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

    /// Builds and reduces one matrix, and returns the resulting rows in order.
    fn reduce(
        &mut self,
        sources: &[Source],
        method: Method,
        title: &str,
    ) -> Result<Vec<NewRow>, Error> {
        self.phase = format!("{PHASE}: {title}");
        let preprocessor = Preprocessor::new(
            &mut self.table,
            &mut self.basis,
            &mut self.column_of,
            &self.phase,
            self.ctx,
        );
        let (mut matrix, monomials) = preprocessor.build(sources, self.order)?;
        let size = format!(
            "matrix {} x {}",
            matrix.sources.len() + matrix.pivots.len(),
            matrix.columns
        );
        self.phase = format!("{PHASE}: {title}, {size}");
        let reduced = self.algebra.reduce(&matrix, method, &self.phase)?;
        let patterns = self.algebra.patterns();
        let cuts = families::cut(&patterns);
        let complete = self.algebra.keep(&cuts)?;
        debug_assert!(complete);
        self.ctx.note(|| {
            format!(
                "{title}, {size}, {} terms, {} new",
                matrix.terms(),
                patterns.len()
            )
        });

        let mut rows = vec![None; patterns.len()];
        for cut in &cuts {
            let family = self.basis.supports.len() as u32;
            self.basis.supports.push(
                cut.columns
                    .iter()
                    .map(|&column| monomials[column as usize])
                    .collect(),
            );
            for (row, (&i, &length)) in (0..).zip(cut.rows.iter().zip(&cut.lengths)) {
                let lead = reduced
                    .leads
                    .get(i as usize)
                    .map(|&column| monomials[column as usize]);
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

        if let Some(steps) = self.steps.as_mut().filter(|_| !cuts.is_empty()) {
            if method == Method::Exact {
                matrix.keep_sources(&reduced.independent);
            }
            steps.push(Step {
                matrix,
                leads: reduced.leads,
                cuts,
            });
        }
        Ok(rows.into_iter().flatten().collect())
    }

    /// Reduces the tails of the minimal elements, a family at a time.
    fn reduced_basis(mut self) -> Result<Outcome, Error> {
        if self.grading.is_homogenised() {
            self.basis = self.basis.dehomogenised(&mut self.table);
        }

        let mut minimal: Vec<_> = self
            .basis
            .minimal()
            .iter()
            .map(|&i| self.basis.elements[i as usize])
            .collect();
        minimal.sort_by_key(|element| (element.tail.family, Reverse(element.tail.length)));
        for family in minimal.chunk_by_mut(|a, b| a.tail.family == b.tail.family) {
            let support = self.basis.monomials(family[0].tail).to_vec();
            if support
                .into_iter()
                .any(|monomial| self.basis.reducer(&self.table, monomial).is_some())
            {
                let tails: Vec<_> = family
                    .iter()
                    .map(|element| Source::Plain(element.tail))
                    .collect();
                let remainders = self.reduce(&tails, Method::Remainders, "tails")?;
                family
                    .iter_mut()
                    .zip(remainders)
                    .for_each(|(element, row)| element.tail = row.tail);
            }
        }

        let terms: usize = minimal
            .iter()
            .map(|element| element.tail.length as usize + 1)
            .sum();
        self.ctx.check_memory((terms * size_of::<u32>()) as f64)?;
        let mut elements: Vec<(Vec<Id>, Member)> = Vec::with_capacity(minimal.len());
        for element in minimal {
            let tail = self.basis.monomials(element.tail).iter().rev().copied();
            elements.push((
                std::iter::once(element.lead).chain(tail).collect(),
                element.tail,
            ));
        }
        Ok(self.outcome(elements))
    }

    /// Numbers the monomials of the elements in increasing order, and sorts the elements.
    fn outcome(&self, mut elements: Vec<(Vec<Id>, Member)>) -> Outcome {
        let mut used = vec![false; self.table.len()];
        elements
            .iter()
            .flat_map(|(monomials, _)| monomials)
            .for_each(|&id| used[id as usize] = true);
        let ids = (0..self.table.len() as Id).filter(|&id| used[id as usize]);
        let mut support: Vec<_> = ids.map(|id| (self.table.monomial(id), id)).collect();
        support.sort_by(|(a, _), (b, _)| self.order.compare(a, b));

        let mut indices = vec![0; self.table.len()];
        (0..)
            .zip(&support)
            .for_each(|(index, &(_, id))| indices[id as usize] = index);
        elements
            .iter_mut()
            .flat_map(|(monomials, _)| monomials)
            .for_each(|id| *id = indices[*id as usize]);
        elements.sort_by_key(|(indices, _)| indices[0]);

        let support = support.into_iter().map(|(monomial, _)| monomial).collect();
        let (elements, members) = elements.into_iter().unzip();
        Outcome {
            shape: Shape::new(self.rank, support, elements),
            members,
        }
    }
}
