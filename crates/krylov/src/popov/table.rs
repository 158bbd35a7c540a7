//! A basis of K^D that is part source and part target, with the action of y on it.

use dense_la::{Kernel, Mat, Update};

use super::{
    layout::{Exit, Layout, Link},
    vector::{self, Arithmetic, Vector},
};

/// Each of D slots holds a basis vector: an accepted monomial of the target, or a vector of the original basis. Most
/// slots go to another slot under y. The rest, and the generators, have a row of coordinates on the slots.
#[derive(Debug, Hash)]
pub(super) struct Table<T> {
    pub layout: Layout,
    pub rows: Vec<Row<T>>,
}

#[derive(Debug, Hash)]
pub(super) struct Row<T> {
    pub vector: Vector<T>,
    /// Whether it was written since the table was made.
    pub changed: bool,
}

/// The vectors `images + coefficients · terms`.
pub(super) struct Expansion<'a, T> {
    pub images: Vec<Vec<T>>,
    pub coefficients: Mat<T>,
    /// Dense rows of the table.
    pub terms: Vec<&'a [T]>,
    /// The slot that leads to each.
    pub exits: Vec<usize>,
}

impl<T: Copy + Send + Sync> Table<T> {
    pub(super) fn new(layout: Layout) -> Self {
        debug_assert!(layout.owners.is_empty());
        Self {
            layout,
            rows: Vec::new(),
        }
    }

    /// Points a link at a slot or at zero, and drops the row that it had.
    pub(super) fn set_link(&mut self, index: usize, link: Link) {
        debug_assert!(!matches!(link, Link::Row(_)));
        if let Some(row) = self.layout.relink(index, link) {
            self.rows.swap_remove(row);
        }
    }

    /// Points a link at a new row.
    pub(super) fn set_row(&mut self, index: usize, vector: Vector<T>) {
        self.set_link(index, Link::Zero);
        self.layout.links[index] = Link::Row(self.rows.len());
        self.layout.owners.push(index);
        self.rows.push(Row {
            vector,
            changed: true,
        });
    }

    /// The vector that a link gives, if it has a row.
    pub(super) fn row_of(&self, index: usize) -> Option<&Vector<T>> {
        match self.layout.links[index] {
            Link::Row(row) => Some(&self.rows[row].vector),
            _ => None,
        }
    }

    /// The products of `vectors` by y.
    pub(super) fn times_y<F: Kernel<Elem = T>>(
        &self,
        vectors: &[&[T]],
        arithmetic: &Arithmetic<'_, F>,
    ) -> Vec<Vec<T>> {
        let field = arithmetic.field;
        let mut expansion = self.expand(field, vectors);
        let coefficients = expansion.coefficients.view();
        arithmetic.combine(
            &mut expansion.images,
            Update::Add,
            coefficients,
            &expansion.terms,
        );
        for image in &mut expansion.images {
            image.truncate(vector::trimmed(field, image).len());
        }
        expansion.images
    }

    /// The products of `vectors` by y, but for the multiples of dense rows.
    pub(super) fn expand<F: Kernel<Elem = T>>(
        &self,
        field: &F,
        vectors: &[&[T]],
    ) -> Expansion<'_, T> {
        let mut images: Vec<_> = vectors.iter().map(|v| self.shifted(field, v)).collect();
        let mut exits = Vec::new();
        let mut terms = Vec::new();
        for Exit { slot, row } in self.layout.exits() {
            let factors = vectors.iter().map(|v| vector::entry(field, v, slot));
            match &self.rows[row].vector {
                Vector::Dense(entries) => {
                    if factors.into_iter().any(|factor| !field.is_zero(factor)) {
                        exits.push(slot);
                        terms.push(&entries[..]);
                    }
                }
                Vector::Sparse(listed) => {
                    for (image, factor) in images.iter_mut().zip(factors) {
                        add_sparse(field, image, factor, listed);
                    }
                }
            }
        }
        Expansion {
            images,
            coefficients: vector::submatrix(field, vectors, &exits),
            exits,
            terms,
        }
    }

    /// The part of a product by y that goes from slot to slot.
    fn shifted<F: Kernel<Elem = T>>(&self, field: &F, vector: &[T]) -> Vec<T> {
        let mut image = vec![field.zero(); self.layout.slots()];
        for (link, &c) in self.layout.links.iter().zip(vector) {
            if let Link::Slot(next) = *link {
                image[next] = c;
            }
        }
        image
    }

    /// Rewrites every row for the basis in which slot `slots[i]` holds the vector `entering[i]`. `inverse` is the
    /// inverse of the entering vectors' square matrix on those slots.
    ///
    /// A row v has the coordinates c = v\[slots\]·inverse on the entering vectors B, and v - c·B on the other slots.
    /// Taking 1 from entry `slots[i]` of each B_i makes one product leave both.
    pub(super) fn change_basis<F: Kernel<Elem = T>>(
        &mut self,
        mut entering: Vec<Vec<T>>,
        slots: &[usize],
        inverse: &Mat<T>,
        arithmetic: &Arithmetic<'_, F>,
    ) -> Result<(), dense_la::Error> {
        let field = arithmetic.field;
        for (vector, &slot) in entering.iter_mut().zip(slots) {
            vector::pad(field, vector, slot + 1);
            vector[slot] = field.sub(vector[slot], field.one());
        }
        let reach = entering.iter().map(Vec::len).max().unwrap_or(0);

        let is_leaving = self.layout.mask(slots.iter().copied());
        let is_touched = |row: &&mut Row<T>| match &row.vector {
            Vector::Sparse(terms) => terms.iter().any(|&(slot, _)| is_leaving[slot]),
            dense => slots.iter().any(|&s| !field.is_zero(dense.get(field, s))),
        };
        let mut touched: Vec<_> = self.rows.iter_mut().filter(is_touched).collect();
        let growth = touched.iter().map(|row| match &row.vector {
            Vector::Dense(entries) => reach.saturating_sub(entries.len()),
            sparse => reach.max(sparse.reach()),
        });
        arithmetic.reserve(growth.sum())?;

        let mut sums: Vec<_> = touched.iter_mut().map(|r| r.vector.take(field)).collect();
        let on_slots = vector::submatrix(field, &vector::slices(&sums), slots);
        let coordinates = dense_la::product(field, on_slots.view(), inverse.view(), arithmetic.ctx);
        let entering = vector::slices(&entering);
        arithmetic.combine(&mut sums, Update::Sub, coordinates.view(), &entering);
        for (row, sum) in touched.into_iter().zip(sums) {
            row.vector = Vector::new(field, sum.into());
            row.changed = true;
        }
        Ok(())
    }
}

#[inline]
fn add_sparse<F: Kernel>(
    field: &F,
    sum: &mut [F::Elem],
    factor: F::Elem,
    terms: &[(usize, F::Elem)],
) {
    if !field.is_zero(factor) {
        for &(slot, c) in terms {
            sum[slot] = field.add(sum[slot], field.mul(factor, c));
        }
    }
}
