//! FGLM on sparse vectors, for binomial and other nearly monomial input. It gives up once it has done more than a few
//! dozen operations for each monomial, so trying it costs little.

use dense_la::Kernel;
use krylov::Frontier;
use monomial::{Monomial, Order, Place};
use rustc_hash::FxHashMap;

use crate::{Basis, Quotient, basis::Kind};

/// Nonzero entries, by increasing index.
type Vector<T> = Vec<(usize, T)>;

const WORK_PER_MONOMIAL: usize = 64;

pub(crate) struct Sparse<'a, F: Kernel> {
    quotient: &'a Quotient<F>,
    /// The normal form of each border monomial.
    forms: Vec<Vector<F::Elem>>,
    /// How many more entries may be touched.
    work: usize,
}

impl<'a, F: Kernel> Sparse<'a, F> {
    pub(crate) fn new(quotient: &'a Quotient<F>) -> Option<Self> {
        let staircase = &quotient.staircase;
        let work = WORK_PER_MONOMIAL * (quotient.dimension() + staircase.border().len());
        let mut sparse = Self {
            quotient,
            forms: Vec::new(),
            work,
        };
        for (index, monomial) in staircase.border().iter().enumerate() {
            let in_border = |(variable, divisor)| {
                if let Place::Border(i) = staircase.place(&divisor)? {
                    Some((variable, i))
                } else {
                    None
                }
            };
            let form = match monomial
                .divisors()
                .filter_map(in_border)
                .min_by_key(|&(_, parent)| sparse.forms[parent].len())
            {
                Some((variable, parent)) => {
                    sparse.times(&sparse.forms[parent].clone(), variable)?
                }
                None => quotient.sparse_rule(index).into_iter().rev().collect(),
            };
            sparse.forms.push(form);
        }
        Some(sparse)
    }

    /// Whether the multiplication matrices certainly commute.
    pub(crate) fn commutes(&mut self) -> bool {
        let (staircase, variables) = (
            &self.quotient.staircase,
            self.quotient.basis.order.variable_count(),
        );
        (0..self.quotient.dimension()).all(|i| {
            // Where both products stay inside, both ways lead to one monomial.
            let mut exits =
                (0..variables).filter(|&u| matches!(staircase.times(i, u), Place::Border(_)));
            exits.all(|u| {
                (0..variables).filter(|&v| v != u).all(|v| {
                    let one_way = self.times(&self.at(staircase.times(i, u)), v);
                    one_way.is_some() && one_way == self.times(&self.at(staircase.times(i, v)), u)
                })
            })
        })
    }

    pub(crate) fn change_order(mut self, target: &Order) -> Option<Basis<F>> {
        let (quotient, field, dimension) = (
            self.quotient,
            self.quotient.field(),
            self.quotient.dimension(),
        );
        let rank = quotient.staircase.rank();
        let mut frontier = Frontier::new(target, rank);
        let (mut staircase, mut vectors, mut rules) =
            (Vec::new(), Vec::<Vector<F::Elem>>::new(), Vec::new());
        // A row holds a combination of the new monomials, and then from index D on its vector, whose last entry is -1.
        let mut pivots = FxHashMap::<usize, Vector<F::Elem>>::default();
        while let Some(monomial) = frontier.next() {
            let vector = match frontier.parent(&monomial, |_| ()) {
                Some((variable, parent)) => self.times(&vectors[parent], variable)?,
                None => self.at(quotient
                    .staircase
                    .place(&Monomial::unit(monomial.position()))?),
            };
            let mut row: Vector<F::Elem> =
                vector.iter().map(|&(i, c)| (dimension + i, c)).collect();
            while let Some((pivot, factor)) = row
                .last()
                .and_then(|(top, factor)| Some((pivots.get(top)?, *factor)))
            {
                row.extend(pivot.iter().map(|&(i, c)| (i, field.mul(c, factor))));
                row = self.collect(row)?;
            }
            let Some(&(top, leading)) = row.last().filter(|&&(top, _)| top >= dimension) else {
                rules.push((monomial, row.into_iter().map(|(i, c)| (i, field.neg(c)))));
                continue;
            };
            let scale = field.inv(field.neg(leading))?;
            row.push((staircase.len(), field.one()));
            pivots.insert(
                top,
                self.collect(
                    row.into_iter()
                        .map(|(i, c)| (i, field.mul(c, scale)))
                        .collect(),
                )?,
            );
            frontier.accept(&monomial, staircase.len());
            staircase.push(monomial);
            vectors.push(vector);
        }
        Some(Basis::from_forms(
            quotient.basis.ring(),
            (target, rank, Kind::Reduced),
            &staircase,
            rules,
        ))
    }

    fn at(&self, place: Place) -> Vector<F::Elem> {
        match place {
            Place::Inside(i) => vec![(i, self.quotient.field().one())],
            Place::Border(index) => self.forms[index].clone(),
        }
    }

    fn times(&mut self, vector: &[(usize, F::Elem)], variable: usize) -> Option<Vector<F::Elem>> {
        let mut terms = Vec::new();
        for &(i, factor) in vector {
            match self.quotient.staircase.times(i, variable) {
                Place::Inside(j) => terms.push((j, factor)),
                Place::Border(index) => terms.extend(
                    self.forms[index]
                        .iter()
                        .map(|&(j, c)| (j, self.quotient.field().mul(c, factor))),
                ),
            }
        }
        self.collect(terms)
    }

    /// Adds up the terms with equal indices.
    fn collect(&mut self, mut terms: Vector<F::Elem>) -> Option<Vector<F::Elem>> {
        let field = self.quotient.field();
        self.work = self.work.checked_sub(terms.len() + 1)?;
        terms.sort_by_key(|&(i, _)| i);
        let sum = |run: &[(usize, F::Elem)]| {
            (
                run[0].0,
                run.iter()
                    .fold(field.zero(), |sum, &(_, c)| field.add(sum, c)),
            )
        };
        Some(
            terms
                .chunk_by(|a, b| a.0 == b.0)
                .map(sum)
                .filter(|&(_, c)| !field.is_zero(c))
                .collect(),
        )
    }
}
