//! The first table: the given basis, on which no monomial is accepted yet.

use std::borrow::Cow;

use dense_la::{Kernel, Mat};
use monomial::{Order, SortByPosition};

use super::{
    generators::Generators,
    layout::{Layout, Link},
    table::Table,
    vector::Vector,
};
use crate::{Operator, chains::Chains};

/// Whether [`table`] can read this matrix.
pub(super) fn is_explicit<F: Kernel>(operator: &Operator<F>) -> bool {
    operator.rows().is_some() || operator.diagonal_parts().is_some()
}

/// `operator` is the matrix of y, and `vectors` has a row for each carried generator.
pub(super) fn table<F: Kernel>(
    field: &F,
    operator: &Operator<F>,
    mut vectors: Mat<F::Elem>,
    generators: &Generators,
    order: &Order,
) -> Table<F::Elem> {
    let mut table = Table::new(Layout::new(vectors.cols(), vectors.rows()));
    let starts = link_slots(field, operator, &mut table);

    // A generator that is the start of a chain needs no row, and its monomials are accepted for nothing.
    let mut is_unclaimed_start = table.layout.mask(starts.iter().copied());
    for generator in (0..vectors.rows()).rev() {
        let anchor = table.layout.anchor(generator);
        let vector = Vector::new(field, Cow::Borrowed(vectors.row(generator)));
        match unit_slot(field, &vector) {
            Some(slot) if std::mem::take(&mut is_unclaimed_start[slot]) => {
                table.set_link(anchor, Link::Slot(slot));
            }
            _ => table.set_row(anchor, vector),
        }
        vectors.truncate_rows(generator);
    }
    let unclaimed = starts.into_iter().filter(|&slot| is_unclaimed_start[slot]);
    table.layout.free = preference(&table.layout, unclaimed.collect(), generators, order);
    table
}

/// Sets the link of every slot, and returns the starts of the chains, shortest first.
fn link_slots<F: Kernel>(
    field: &F,
    operator: &Operator<F>,
    table: &mut Table<F::Elem>,
) -> Vec<usize> {
    if let Some((entries, ones)) = operator.diagonal_parts() {
        let mut rows: Vec<_> = entries
            .iter()
            .enumerate()
            .map(|(i, &c)| vec![(i, c)])
            .collect();
        for &(i, j) in ones {
            match rows[i].binary_search_by_key(&j, |&(slot, _)| slot) {
                Ok(k) => rows[i][k].1 = field.add(rows[i][k].1, field.one()),
                Err(k) => rows[i].insert(k, (j, field.one())),
            }
        }
        for (slot, mut terms) in rows.into_iter().enumerate() {
            terms.retain(|&(_, c)| !field.is_zero(c));
            table.set_row(slot, Vector::Sparse(terms));
        }
        return (0..entries.len()).collect();
    }

    let chains = Chains::new(field, operator.rows().expect("the matrix is explicit"));
    let mut starts = Vec::new();
    for (slots, tail) in chains.coordinates.iter().zip(chains.tails) {
        for pair in slots.windows(2) {
            table.set_link(pair[0], Link::Slot(pair[1]));
        }
        let tail = Vector::new(field, tail);
        if tail.reach() > 0 {
            table.set_row(slots[slots.len() - 1], tail);
        }
        starts.push(slots[0]);
    }
    starts
}

fn unit_slot<F: Kernel>(field: &F, vector: &Vector<F::Elem>) -> Option<usize> {
    let slot = vector.reach().checked_sub(1)?;
    let is_alone = match vector {
        Vector::Sparse(terms) => terms.len() == 1,
        Vector::Dense(entries) => entries[..slot].iter().all(|&c| field.is_zero(c)),
    };
    (is_alone && vector.get(field, slot) == field.one()).then_some(slot)
}

/// The order in which to give up the slots. Each chain goes from its top down, so that it stays in one piece.
///
/// First come the chains that no generator starts, one at a time, since a chain that is gone needs no row. The others
/// are monomials of the target, and the largest is the least likely to be wanted.
fn preference(
    layout: &Layout,
    unclaimed: Vec<usize>,
    generators: &Generators,
    order: &Order,
) -> Vec<usize> {
    let mut slots = Vec::with_capacity(layout.slots());
    for start in unclaimed {
        let first = slots.len();
        slots.push(start);
        slots.extend(layout.after(start));
        slots[first..].reverse();
    }

    let mut claimed = Vec::new();
    for generator in 0..generators.carried {
        let chain = layout.after(layout.anchor(generator)).enumerate();
        claimed.extend(chain.map(|(k, slot)| (generators.monomial(generator, k), slot)));
    }
    claimed.arrange_by(|a, b| order.compare(&a.0, &b.0));
    slots.extend(claimed.into_iter().rev().map(|(_, slot)| slot));
    debug_assert_eq!(slots.len(), layout.slots());
    slots
}
