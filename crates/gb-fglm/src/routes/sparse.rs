//! FGLM on sparse vectors, for binomial and other nearly monomial input.

use dense_la::Kernel;
use monomial::{Frontier, Order};
use rustc_hash::FxHashMap;

use crate::{
    Basis, Quotient,
    basis::Kind,
    quotient::sparse::{Sparse, Vector},
};

/// `None` if the vectors fill in.
pub(super) fn change_order<F: Kernel>(quotient: &Quotient<F>, target: &Order) -> Option<Basis<F>> {
    let field = quotient.field();
    let dimension = quotient.dimension();
    let rank = quotient.staircase.rank();
    let mut sparse = Sparse::new(quotient)?;
    let mut frontier = Frontier::new(target, rank);
    let mut staircase = Vec::new();
    let mut vectors = Vec::<Vector<F::Elem>>::new();
    let mut rules = Vec::new();
    // A row holds a combination of the new monomials, and then from index D on its vector, whose last entry is -1.
    let mut pivots = FxHashMap::<usize, Vector<F::Elem>>::default();
    while let Some(monomial) = frontier.next() {
        let vector = match frontier.parent(&monomial, |_| ()) {
            Some((variable, parent)) => sparse.times(&vectors[parent], variable)?,
            None => sparse.unit(monomial.position())?,
        };
        let mut row: Vector<F::Elem> = vector.iter().map(|&(i, c)| (dimension + i, c)).collect();
        while let Some(&(top, factor)) = row.last()
            && let Some(pivot) = pivots.get(&top)
        {
            row.extend(pivot.iter().map(|&(i, c)| (i, field.mul(c, factor))));
            row = sparse.collect(row)?;
        }

        let Some(&(top, leading)) = row.last().filter(|&&(top, _)| top >= dimension) else {
            rules.push((monomial, row.into_iter().map(|(i, c)| (i, field.neg(c)))));
            continue;
        };
        let scale = field.inv(field.neg(leading))?;
        row.push((staircase.len(), field.one()));
        let scaled = row.into_iter().map(|(i, c)| (i, field.mul(c, scale)));
        pivots.insert(top, sparse.collect(scaled.collect())?);
        frontier.accept(&monomial, staircase.len());
        staircase.push(monomial);
        vectors.push(vector);
    }
    let ring = quotient.basis.ring();
    Some(Basis::from_forms(
        ring,
        (target, rank, Kind::Reduced),
        &staircase,
        rules,
    ))
}
