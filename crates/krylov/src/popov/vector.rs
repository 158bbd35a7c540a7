//! Vectors of uneven length, and their linear combinations.

use std::borrow::Cow;

use dense_la::{Context, Error, Kernel, Mat, MatMut, MatRef, Update};
use poly_la::PolyRing;

use crate::cost::popov as cost;

/// Columns that are copied side by side for one product, so that the copy stays in cache.
const STRIP: usize = 512;
/// Without a product nothing is copied, and long runs of each term let the processor fetch ahead.
const LONG_STRIP: usize = 8192;

#[derive(Clone, Debug, Hash)]
pub(super) enum Vector<T> {
    /// These entries, and then zeros.
    Dense(Vec<T>),
    /// The nonzero entries, by increasing slot.
    Sparse(Vec<(usize, T)>),
}

impl<T: Copy> Vector<T> {
    /// In whichever form is faster.
    pub(super) fn new<F: Kernel<Elem = T>>(field: &F, entries: Cow<'_, [T]>) -> Self {
        let length = trimmed(field, &entries).len();
        let mut nonzero = 0;
        let is_dense = entries[..length].chunks(64).any(|chunk| {
            nonzero += chunk.iter().filter(|&&c| !field.is_zero(c)).count();
            nonzero * cost::SPARSE_ENTRY > length
        });
        if is_dense {
            let mut entries = entries.into_owned();
            entries.truncate(length);
            return Self::Dense(entries);
        }
        let terms = entries[..length].iter().copied().enumerate();
        Self::Sparse(terms.filter(|&(_, c)| !field.is_zero(c)).collect())
    }

    /// One more than the last slot that may be nonzero.
    pub(super) fn reach(&self) -> usize {
        match self {
            Self::Dense(entries) => entries.len(),
            Self::Sparse(terms) => terms.last().map_or(0, |&(slot, _)| slot + 1),
        }
    }

    pub(super) fn get<F: Kernel<Elem = T>>(&self, field: &F, slot: usize) -> T {
        match self {
            Self::Dense(entries) => entry(field, entries, slot),
            Self::Sparse(terms) => terms
                .binary_search_by_key(&slot, |&(slot, _)| slot)
                .map_or(field.zero(), |i| terms[i].1),
        }
    }

    pub(super) fn dense<F: Kernel<Elem = T>>(&self, field: &F) -> Cow<'_, [T]> {
        match self {
            Self::Dense(entries) => Cow::Borrowed(entries),
            Self::Sparse(terms) => {
                let mut entries = vec![field.zero(); self.reach()];
                terms.iter().for_each(|&(slot, c)| entries[slot] = c);
                Cow::Owned(entries)
            }
        }
    }

    /// The entries, leaving zero behind.
    pub(super) fn take<F: Kernel<Elem = T>>(&mut self, field: &F) -> Vec<T> {
        match std::mem::replace(self, Self::Sparse(Vec::new())) {
            Self::Dense(entries) => entries,
            sparse => sparse.dense(field).into_owned(),
        }
    }
}

/// An entry of a vector whose trailing zeros may be left out.
#[inline]
pub(super) fn entry<F: Kernel>(field: &F, entries: &[F::Elem], slot: usize) -> F::Elem {
    entries.get(slot).copied().unwrap_or(field.zero())
}

pub(super) fn trimmed<'a, F: Kernel>(field: &F, entries: &'a [F::Elem]) -> &'a [F::Elem] {
    let last = entries.iter().rposition(|&c| !field.is_zero(c));
    &entries[..last.map_or(0, |last| last + 1)]
}

/// Appends zeros up to this length, and no spare capacity.
pub(super) fn pad<F: Kernel>(field: &F, entries: &mut Vec<F::Elem>, length: usize) {
    if length > entries.len() {
        entries.reserve_exact(length - entries.len());
        entries.resize(length, field.zero());
    }
}

/// The entries of these vectors in these slots.
pub(super) fn submatrix<F: Kernel>(
    field: &F,
    vectors: &[&[F::Elem]],
    slots: &[usize],
) -> Mat<F::Elem> {
    Mat::from_fn(vectors.len(), slots.len(), |i, j| {
        entry(field, vectors[i], slots[j])
    })
}

pub(super) fn slices<T>(vectors: &[Vec<T>]) -> Vec<&[T]> {
    vectors.iter().map(Vec::as_slice).collect()
}

/// What the route computes with.
pub(super) struct Arithmetic<'a, F: Kernel> {
    pub field: &'a F,
    pub ctx: &'a Context,
    pub ring: PolyRing<F>,
    /// For the parts of work that is already shared among the threads.
    single: Context,
}

impl<'a, F: Kernel> Arithmetic<'a, F> {
    pub(super) fn new(field: &'a F, ctx: &'a Context) -> Self {
        Self {
            field,
            ctx,
            ring: PolyRing::new(field, ctx),
            single: ctx.clone().with_threads(1),
        }
    }

    /// Asks for this many more elements, unless they are too few to matter.
    pub(super) fn reserve(&self, elements: usize) -> Result<(), Error> {
        const NEGLIGIBLE_BYTES: usize = 1 << 16;
        match elements.saturating_mul(size_of::<F::Elem>()) {
            ..NEGLIGIBLE_BYTES => Ok(()),
            bytes => self.ctx.check_memory(bytes as f64),
        }
    }

    /// `sums += coefficients · terms`, or the same subtracted. The sums grow as needed.
    pub(super) fn combine(
        &self,
        sums: &mut [Vec<F::Elem>],
        update: Update,
        coefficients: MatRef<'_, F::Elem>,
        terms: &[&[F::Elem]],
    ) {
        debug_assert!(update != Update::Set);
        let width = terms.iter().map(|term| term.len()).max().unwrap_or(0);
        let products = sums.len() * terms.len() * width;
        let threads = cost::threads(self.field, products, self.ctx.threads());

        let strip_width = match sums.len().min(terms.len()) {
            cost::PRODUCT_FROM.. => STRIP,
            _ => width.div_ceil(threads).clamp(STRIP, LONG_STRIP),
        };
        let strips = (0..width).step_by(strip_width).map(|left| Strip {
            left,
            sums: Vec::with_capacity(sums.len()),
        });
        let mut strips: Vec<_> = strips.collect();
        for sum in sums {
            pad(self.field, sum, width);
            for (strip, part) in strips.iter_mut().zip(sum[..width].chunks_mut(strip_width)) {
                strip.sums.push(part);
            }
        }

        // Later strips meet fewer terms, so they are dealt out in turn.
        let mut shares: Vec<Vec<_>> = (0..threads).map(|_| Vec::new()).collect();
        for (i, strip) in strips.into_iter().enumerate() {
            shares[i % threads].push(strip);
        }
        self.ctx.map(shares, |share| {
            let mut scratch = Vec::new();
            for strip in share {
                self.combine_strip(strip, update, coefficients, terms, &mut scratch);
            }
        });
    }

    fn combine_strip(
        &self,
        strip: Strip<'_, F::Elem>,
        update: Update,
        coefficients: MatRef<'_, F::Elem>,
        terms: &[&[F::Elem]],
        scratch: &mut Vec<F::Elem>,
    ) {
        let field = self.field;
        let Strip { left, sums } = strip;
        let width = sums.first().map_or(0, |sum| sum.len());
        let part = |j: usize| &terms[j][left..terms[j].len().min(left + width)];
        let reaching: Vec<usize> = (0..terms.len())
            .filter(|&j| terms[j].len() > left)
            .collect();

        if sums.len().min(reaching.len()) < cost::PRODUCT_FROM {
            for (sum, factors) in sums.into_iter().zip(coefficients.iter_rows()) {
                for &j in &reaching {
                    let factor = match update {
                        Update::Sub => field.neg(factors[j]),
                        _ => factors[j],
                    };
                    let sum = &mut sum[..part(j).len()];
                    dense_la::axpy(field, sum, factor, part(j), &self.single);
                }
            }
            return;
        }

        let needed = (reaching.len() + sums.len()) * width;
        pad(field, scratch, needed);
        let (block, product) = scratch[..needed].split_at_mut(reaching.len() * width);
        for (row, &j) in block.chunks_mut(width).zip(&reaching) {
            let (entries, zeros) = row.split_at_mut(part(j).len());
            entries.copy_from_slice(part(j));
            zeros.fill(field.zero());
        }
        let selected = (reaching.len() < terms.len())
            .then(|| coefficients.select_cols(reaching.iter().copied()));
        dense_la::product_into(
            field,
            MatMut::from_slice(sums.len(), width, product),
            Update::Set,
            selected.as_ref().map_or(coefficients, Mat::view),
            MatRef::from_slice(reaching.len(), width, block),
            &self.single,
        );
        for (sum, row) in sums.into_iter().zip(product.chunks(width)) {
            dense_la::update(field, sum, update, row, &self.single);
        }
    }
}

/// The same columns of all the sums.
struct Strip<'a, T> {
    left: usize,
    sums: Vec<&'a mut [T]>,
}
