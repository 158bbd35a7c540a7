//! One batch of monomials enters the basis.

use dense_la::{Kernel, Mat, Update};

use super::{
    batch::{Batch, Image, Origin},
    layout::Link,
    pivots::{self, Pivots},
    table::{Expansion, Table},
    vector::{self, Arithmetic, Vector},
};
use crate::Error;

/// Decides the monomials of the first few `turns`, at least one, and returns how many.
pub(super) fn step<F: Kernel>(
    table: &mut Table<F::Elem>,
    turns: &[usize],
    arithmetic: &Arithmetic<'_, F>,
) -> Result<usize, Error> {
    if table.layout.free.is_empty() {
        for &chain in turns {
            table.layout.chains[chain].closed = true;
        }
        return Ok(turns.len());
    }
    let batch = Batch::new(&table.layout, turns);
    // The vectors, their residuals and their successors.
    arithmetic.reserve(3 * batch.origins.len() * table.layout.slots())?;
    let vectors = unroll(table, &batch, arithmetic)?;
    let pivots = pivots::choose(&table.layout, &batch, &vector::slices(&vectors), arithmetic)?;
    if let Some(turn) = batch.first_gap(&pivots.independent, table.layout.chains.len()) {
        return step(table, &turns[..turn], arithmetic);
    }
    exchange(table, &batch, vectors, &pivots, arithmetic)?;
    Ok(batch.turns)
}

/// The batch's computed vectors, with one product by y for each level.
fn unroll<F: Kernel>(
    table: &Table<F::Elem>,
    batch: &Batch,
    arithmetic: &Arithmetic<'_, F>,
) -> Result<Vec<Vec<F::Elem>>, Error> {
    let mut vectors = vec![Vec::new(); batch.origins.len()];
    for level in &batch.levels {
        let mut parents = Vec::new();
        for &i in level {
            match batch.origins[i] {
                Origin::After(parent) => parents.push(parent),
                Origin::Link(link) => {
                    if let Some(row) = table.row_of(link) {
                        vectors[i] = row.dense(arithmetic.field).into_owned();
                    }
                }
            }
        }
        if !parents.is_empty() {
            let parents: Vec<_> = parents.into_iter().map(|i| &vectors[i][..]).collect();
            let images = table.times_y(&parents, arithmetic);
            for (&i, image) in level.iter().zip(images) {
                vectors[i] = image;
            }
        }
    }
    Ok(vectors)
}

/// Lengthens or closes the chains, and rewrites the rows for the new basis.
fn exchange<F: Kernel>(
    table: &mut Table<F::Elem>,
    batch: &Batch,
    mut vectors: Vec<Vec<F::Elem>>,
    pivots: &Pivots<F::Elem>,
    arithmetic: &Arithmetic<'_, F>,
) -> Result<(), Error> {
    let field = arithmetic.field;
    let tops = new_tops(table, batch, &vectors, pivots, arithmetic);
    vacate(table, &pivots.slots, field);

    let mut entering = Vec::new();
    let mut taken = Vec::new();
    for (member, &is_independent) in batch.members.iter().zip(&pivots.independent) {
        let chain = table.layout.chains[member.chain];
        if chain.closed {
            continue;
        }
        if !is_independent {
            table.layout.chains[member.chain].closed = true;
            if let Image::Computed(i) = member.image
                && let Origin::After(_) = batch.origins[i]
            {
                let top = std::mem::take(&mut vectors[i]);
                table.set_row(chain.end, Vector::new(field, top.into()));
            }
            continue;
        }
        let slot = match member.image {
            Image::Slot(slot) => slot,
            Image::Computed(i) => {
                let slot = pivots.slots[entering.len()];
                entering.push(std::mem::take(&mut vectors[i]));
                table.set_link(chain.end, Link::Slot(slot));
                slot
            }
        };
        taken.push(slot);
        table.layout.chains[member.chain].end = slot;
        table.layout.chains[member.chain].length += 1;
    }

    let is_taken = table.layout.mask(taken);
    table.layout.free.retain(|&slot| !is_taken[slot]);
    table.change_basis(entering, &pivots.slots, &pivots.inverse, arithmetic)?;
    for (chain, top) in tops {
        let end = table.layout.chains[chain].end;
        table.set_row(end, Vector::new(field, top.into()));
    }
    Ok(())
}

/// The chains that stay open after a computed vector, each with y times that vector, in the new basis.
fn new_tops<F: Kernel>(
    table: &Table<F::Elem>,
    batch: &Batch,
    vectors: &[Vec<F::Elem>],
    pivots: &Pivots<F::Elem>,
    arithmetic: &Arithmetic<'_, F>,
) -> Vec<(usize, Vec<F::Elem>)> {
    let mut last = vec![None; table.layout.chains.len()];
    let mut entering = Vec::new();
    for (member, &is_independent) in batch.members.iter().zip(&pivots.independent) {
        last[member.chain] = None;
        if is_independent && let Image::Computed(i) = member.image {
            last[member.chain] = Some(&vectors[i][..]);
            entering.push((batch.origins[i], &vectors[i][..]));
        }
    }
    let open = (0..last.len()).filter(|&chain| last[chain].is_some());
    let parents: Vec<_> = last.iter().flatten().copied().collect();
    let expansion = table.expand(arithmetic.field, &parents);
    open.zip(in_new_basis(expansion, &entering, pivots, arithmetic))
        .collect()
}

/// The vectors of an expansion, rewritten as by [`Table::change_basis`]. Most entering vectors are among its terms, so
/// one product serves both the expansion and the change.
fn in_new_basis<'a, F: Kernel>(
    expansion: Expansion<'a, F::Elem>,
    entering: &[(Origin, &'a [F::Elem])],
    pivots: &Pivots<F::Elem>,
    arithmetic: &Arithmetic<'_, F>,
) -> Vec<Vec<F::Elem>> {
    let field = arithmetic.field;
    let ctx = arithmetic.ctx;
    let Expansion {
        mut images,
        coefficients,
        mut terms,
        exits,
    } = expansion;
    let mut on_slots = vector::submatrix(field, &vector::slices(&images), &pivots.slots);
    let terms_on_slots = vector::submatrix(field, &terms, &pivots.slots);
    dense_la::product_into(
        field,
        on_slots.view_mut(),
        Update::Add,
        coefficients.view(),
        terms_on_slots.view(),
        ctx,
    );
    let coordinates = dense_la::product(field, on_slots.view(), pivots.inverse.view(), ctx);

    let mut place = |&(origin, vector): &(Origin, &'a [F::Elem])| {
        let known = exits.iter().position(|&exit| origin == Origin::Link(exit));
        known.unwrap_or_else(|| {
            terms.push(vector);
            terms.len() - 1
        })
    };
    let places: Vec<usize> = entering.iter().map(&mut place).collect();
    let mut merged = Mat::zeros(field, images.len(), terms.len());
    for (i, row) in merged.view_mut().into_rows().enumerate() {
        row[..exits.len()].copy_from_slice(coefficients.row(i));
        for (&j, &c) in places.iter().zip(coordinates.row(i)) {
            row[j] = field.sub(row[j], c);
        }
    }
    arithmetic.combine(&mut images, Update::Add, merged.view(), &terms);

    for (image, coordinates) in images.iter_mut().zip(coordinates.view().iter_rows()) {
        for (&slot, &c) in pivots.slots.iter().zip(coordinates) {
            debug_assert!(field.is_zero(image[slot]));
            image[slot] = c;
        }
    }
    images
}

/// Cuts the vectors in `slots` out of their chains. What led to one of them gets a row, still in the old basis.
fn vacate<F: Kernel>(table: &mut Table<F::Elem>, slots: &[usize], field: &F) {
    for &slot in slots {
        table.set_link(slot, Link::Zero);
    }
    let is_leaving = table.layout.mask(slots.iter().copied());
    for index in 0..table.layout.links.len() {
        if let Link::Slot(slot) = table.layout.links[index]
            && is_leaving[slot]
        {
            table.set_row(index, Vector::Sparse(vec![(slot, field.one())]));
        }
    }
}
