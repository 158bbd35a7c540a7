//! A table as saved state. The schedule follows from its chains, so nothing else is needed to resume.

use dense_la::{
    Kernel,
    checkpoint::{Reader, Writer},
};

use super::{
    layout::{Chain, Layout, Link},
    table::Table,
    vector::Vector,
};

pub(super) fn save<F: Kernel>(field: &F, table: &Table<F::Elem>, writer: &mut Writer) {
    let layout = &table.layout;
    // One more than the slot that a link names, or 0; the rows follow with their owners.
    let successor = |link: &Link| match *link {
        Link::Slot(slot) => slot + 1,
        _ => 0,
    };
    writer.sizes(&layout.links.iter().map(successor).collect::<Vec<_>>());
    writer.sizes(&layout.free);
    for chain in &layout.chains {
        writer.sizes(&[chain.end, chain.length, chain.closed.into()]);
    }

    writer.sizes(&layout.owners);
    for row in &table.rows {
        match &row.vector {
            Vector::Dense(entries) => {
                writer.sizes(&[]);
                writer.elements(field, entries);
            }
            Vector::Sparse(terms) => {
                let (slots, entries): (Vec<_>, Vec<_>) = terms.iter().copied().unzip();
                writer.sizes(&slots);
                writer.elements(field, &entries);
            }
        }
    }
}

/// A later state of the table that began with the layout `first`.
pub(super) fn load<F: Kernel>(
    field: &F,
    first: &Layout,
    reader: &mut Reader<'_>,
) -> Option<Table<F::Elem>> {
    let mut layout = Layout::new(first.slots(), first.chains.len());
    let successors = reader.sizes().filter(|s| s.len() == first.links.len())?;
    for (link, successor) in layout.links.iter_mut().zip(successors) {
        *link = successor.checked_sub(1).map_or(Link::Zero, Link::Slot);
    }
    layout.free = reader.sizes()?;
    for chain in &mut layout.chains {
        let [end, length, closed] = reader.sizes()?.try_into().ok()?;
        *chain = Chain {
            end,
            length,
            closed: closed == 1,
        };
    }

    let mut table = Table::new(layout);
    for owner in reader.sizes()? {
        let slots = reader.sizes()?;
        let entries = reader.elements(field)?;
        let vector = match slots.is_empty() {
            true => Vector::Dense(entries),
            false => Vector::Sparse(slots.into_iter().zip(entries).collect()),
        };
        table.set_row(owner, vector);
    }
    Some(table)
}
