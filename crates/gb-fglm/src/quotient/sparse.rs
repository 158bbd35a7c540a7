//! The quotient on sparse vectors, for binomial and other nearly monomial input. Its operations give up, with `None`,
//! once they have touched more than a few dozen entries for each monomial, so trying them costs little.

use dense_la::Kernel;
use monomial::{Monomial, Place, SortByPosition};

use super::Quotient;

/// Nonzero entries, by increasing index.
pub(crate) type Vector<T> = Vec<(usize, T)>;

/// Enough for binomial input, and less than setting up any dense route.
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
        let mut sparse = Self {
            quotient,
            forms: Vec::new(),
            work: WORK_PER_MONOMIAL * (quotient.dimension() + staircase.border().len()),
        };
        let in_border = |(variable, divisor)| match staircase.place(&divisor)? {
            Place::Border(parent) => Some((variable, parent)),
            Place::Inside(_) => None,
        };
        for (index, monomial) in staircase.border().iter().enumerate() {
            let parents = monomial.divisors().filter_map(in_border);
            let form = match parents.min_by_key(|&(_, parent)| sparse.forms[parent].len()) {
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
        let staircase = &self.quotient.staircase;
        let variables = self.quotient.basis.order.variable_count();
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

    /// The normal form of a unit vector.
    pub(crate) fn unit(&self, position: usize) -> Option<Vector<F::Elem>> {
        let place = self.quotient.staircase.place(&Monomial::unit(position))?;
        Some(self.at(place))
    }

    pub(crate) fn times(
        &mut self,
        vector: &[(usize, F::Elem)],
        variable: usize,
    ) -> Option<Vector<F::Elem>> {
        let field = self.quotient.field();
        let mut terms = Vec::new();
        for &(i, factor) in vector {
            match self.quotient.staircase.times(i, variable) {
                Place::Inside(j) => terms.push((j, factor)),
                Place::Border(index) => {
                    let form = self.forms[index].iter();
                    terms.extend(form.map(|&(j, c)| (j, field.mul(c, factor))));
                }
            }
        }
        self.collect(terms)
    }

    /// Adds up the terms with equal indices.
    pub(crate) fn collect(&mut self, mut terms: Vector<F::Elem>) -> Option<Vector<F::Elem>> {
        let field = self.quotient.field();
        self.work = self.work.checked_sub(terms.len() + 1)?;
        terms.arrange_by_key(|&(i, _)| i);
        let sums = terms.chunk_by(|a, b| a.0 == b.0).map(|run| {
            let sum = run
                .iter()
                .fold(field.zero(), |sum, &(_, c)| field.add(sum, c));
            (run[0].0, sum)
        });
        Some(sums.filter(|&(_, c)| !field.is_zero(c)).collect())
    }

    fn at(&self, place: Place) -> Vector<F::Elem> {
        match place {
            Place::Inside(i) => vec![(i, self.quotient.field().one())],
            Place::Border(index) => self.forms[index].clone(),
        }
    }
}
