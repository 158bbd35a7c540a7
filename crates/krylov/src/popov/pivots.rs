//! Which monomials of a batch are independent, and which slots they take.
//!
//! A monomial is independent of the accepted ones exactly when its vector is not zero on the free slots, so this is the
//! row rank profile of the batch on those slots. A few of them usually show it. More are drawn only where a
//! combination of the vectors vanishes on the ones at hand, but not on all.

use dense_la::{Echelon, Kernel, Mat, Update};

use super::{
    batch::{Batch, Image},
    layout::Layout,
    vector::{self, Arithmetic},
};
use crate::Error;

pub(super) struct Pivots<T> {
    /// For each member of the batch.
    pub independent: Vec<bool>,
    /// The slots that the independent computed vectors take, in their order.
    pub slots: Vec<usize>,
    /// The inverse of the matrix of those vectors on those slots.
    pub inverse: Mat<T>,
}

/// The combinations of the computed vectors that vanish on the drawn slots.
struct Residuals<T> {
    /// Row i holds the coefficients of `vectors[i]`.
    coefficients: Mat<T>,
    vectors: Vec<Vec<T>>,
}

pub(super) fn choose<F: Kernel>(
    layout: &Layout,
    batch: &Batch,
    vectors: &[&[F::Elem]],
    arithmetic: &Arithmetic<'_, F>,
) -> Result<Pivots<F::Elem>, Error> {
    let field = arithmetic.field;
    let ctx = arithmetic.ctx;
    let reach = vectors.iter().map(|v| v.len()).max().unwrap_or(0);
    let is_claimed = layout.mask(batch.claimed());
    let candidates = layout.free.iter().copied();
    let mut drawing = Drawing::new(candidates.filter(|&slot| slot < reach && !is_claimed[slot]));
    drawing.draw(field, vectors, 1);

    let mut each = 1;
    let residuals = loop {
        let mut slots = drawing.slots();
        slots.sort_unstable();
        let on_slots = vector::submatrix(field, vectors, &slots);
        let echelon = Echelon::new(field, on_slots.view(), ctx);
        if echelon.rank() == vectors.len() && slots.len() == vectors.len() {
            return Ok(Pivots {
                independent: vec![true; batch.members.len()],
                slots,
                inverse: echelon.into_inverse(ctx).ok_or(Error::Inconsistent)?,
            });
        }
        let residuals = Residuals::new(&echelon, &on_slots, vectors, arithmetic)?;
        if !drawing.draw(field, &vector::slices(&residuals.vectors), each) {
            break residuals;
        }
        each *= 2;
    };

    let independent = residuals.independent_members(batch, arithmetic);
    let mut entering = Vec::new();
    let mut slots = drawing.slots();
    for (member, &is_independent) in batch.members.iter().zip(&independent) {
        match member.image {
            Image::Computed(i) if is_independent => entering.push(vectors[i]),
            Image::Slot(slot) if !is_independent => slots.insert(0, slot),
            _ => {}
        }
    }
    let on_slots = vector::submatrix(field, &entering, &slots);
    let profile = Echelon::new(field, on_slots.view(), ctx).column_rank_profile();
    let mut slots: Vec<usize> = profile.into_iter().map(|j| slots[j]).collect();
    debug_assert_eq!(slots.len(), entering.len());

    // Earlier monomials take earlier slots, which keeps short vectors short.
    slots.sort_unstable();
    let square = vector::submatrix(field, &entering, &slots);
    Ok(Pivots {
        independent,
        slots,
        inverse: dense_la::inverse(field, square.view(), ctx)?,
    })
}

/// Some of the candidate slots.
struct Drawing {
    /// In the order of preference.
    candidates: Vec<usize>,
    is_drawn: Vec<bool>,
}

impl Drawing {
    fn new(candidates: impl Iterator<Item = usize>) -> Self {
        let candidates: Vec<usize> = candidates.collect();
        Self {
            is_drawn: vec![false; candidates.len()],
            candidates,
        }
    }

    /// For each vector, draws the first `each` new slots where it is not zero. Returns whether there was any.
    fn draw<F: Kernel>(&mut self, field: &F, vectors: &[&[F::Elem]], each: usize) -> bool {
        let mut found = false;
        for vector in vectors {
            let places = self.candidates.iter().zip(&mut self.is_drawn);
            let nonzero = places.filter(|(slot, is_drawn)| {
                !**is_drawn && !field.is_zero(vector::entry(field, vector, **slot))
            });
            for (_, is_drawn) in nonzero.take(each) {
                *is_drawn = true;
                found = true;
            }
        }
        found
    }

    fn slots(&self) -> Vec<usize> {
        let places = self.candidates.iter().zip(&self.is_drawn);
        places
            .filter_map(|(&slot, &is_drawn)| is_drawn.then_some(slot))
            .collect()
    }
}

impl<T: Copy + Send + Sync> Residuals<T> {
    /// `echelon` is that of `on_slots`, the matrix of `vectors` on the drawn slots.
    fn new<F: Kernel<Elem = T>>(
        echelon: &Echelon<F>,
        on_slots: &Mat<T>,
        vectors: &[&[T]],
        arithmetic: &Arithmetic<'_, F>,
    ) -> Result<Self, Error> {
        let field = arithmetic.field;
        let profile = echelon.row_rank_profile();
        let others: Vec<usize> = (0..vectors.len())
            .filter(|i| profile.binary_search(i).is_err())
            .collect();
        let other_rows = on_slots.view().select_rows(others.iter().copied());
        let expressed = echelon.express(other_rows.view(), arithmetic.ctx)?;

        let mut residuals: Vec<_> = others.iter().map(|&i| vectors[i].to_vec()).collect();
        let terms: Vec<_> = profile.iter().map(|&i| vectors[i]).collect();
        arithmetic.combine(&mut residuals, Update::Sub, expressed.view(), &terms);

        let mut coefficients = Mat::zeros(field, others.len(), vectors.len());
        for (row, &own) in others.iter().enumerate() {
            coefficients[(row, own)] = field.one();
            for (&i, &c) in profile.iter().zip(expressed.row(row)) {
                coefficients[(row, i)] = field.neg(c);
            }
        }
        Ok(Self {
            coefficients,
            vectors: residuals,
        })
    }

    /// Once the residuals vanish on all free slots but the claimed ones, they give all the relations among the members
    /// modulo the accepted monomials. The dependent members are the leading ones of those relations.
    fn independent_members<F: Kernel<Elem = T>>(
        &self,
        batch: &Batch,
        arithmetic: &Arithmetic<'_, F>,
    ) -> Vec<bool> {
        let field = arithmetic.field;
        let count = batch.members.len();
        let decreasing = Mat::from_fn(self.vectors.len(), count, |row, j| {
            match batch.members[count - 1 - j].image {
                Image::Computed(i) => self.coefficients[(row, i)],
                Image::Slot(slot) => field.neg(vector::entry(field, &self.vectors[row], slot)),
            }
        });
        let mut independent = vec![true; count];
        for j in Echelon::new(field, decreasing.view(), arithmetic.ctx).column_rank_profile() {
            independent[count - 1 - j] = false;
        }
        independent
    }
}
