//! The values of a linear form along the chains of a module, by y-adic lifting (Moenck and Carter, 1979; Dixon, 1982).
//!
//! Let s_j(k) be the form's value on y^k·e_j. The values for k below the length ℓ_j are free, and the relations give the
//! rest: with u_j(k) = s_j(ℓ_j + k) and A(z) the reversed matrix, A·u has no term from z^0 on. So a block of B new terms
//! is -A^-1 modulo z^B times the effect of the earlier ones. With B near D/t and the columns of A cut into at most 2t pieces
//! of that length, a block takes O(t) transforms and O(t²) pointwise products, since those of both matrices are kept.

use dense_la::{Error, Kernel, Mat};

use super::Presentation;
use crate::{
    PolyRing,
    convolver::{Convolver, Operand},
};

/// Shorter blocks would not fill the shortest transform.
const LEAST_BLOCK: usize = 16;
const PHASE: &str = "lifting";

/// The relations of a module, prepared for following linear forms along the powers of y.
pub struct Recurrence<'a, F: Kernel> {
    ring: &'a PolyRing<F>,
    presentation: &'a Presentation<F::Elem>,
    convolver: Convolver<'a, F>,
    block: usize,
    pieces: Vec<Piece>,
    /// Each piece of each row of A.
    relations: Mat<Operand<F::Elem>>,
    inverse: Mat<Operand<F::Elem>>,
}

/// The coefficients of z^(offset + 1) to z^(offset + B) in a column of A.
#[derive(Clone, Copy)]
struct Piece {
    chain: usize,
    offset: usize,
}

impl<'a, F: Kernel> Recurrence<'a, F> {
    /// Prepares the relations, in O(t²D + t·M(D)) operations and O(tD) memory.
    ///
    /// # Errors
    /// If the context stops it.
    pub fn new(
        ring: &'a PolyRing<F>,
        presentation: &'a Presentation<F::Elem>,
    ) -> Result<Self, Error> {
        let ctx = ring.context();
        let count = presentation.count();
        let lengths = presentation.lengths();
        let least = presentation.mean_length().max(LEAST_BLOCK);
        // A sum runs over the D coefficients of a row of A, or over t blocks, which the transform's length may double.
        let convolver = if ring.transforms_pay(count * least) {
            Convolver::transforming(ring, 2 * least, 2 * count * least)
        } else {
            Convolver::direct(ring)
        };
        let block = convolver.length().map_or(least, |n| (n / 2).min(2 * least));
        let cut = |chain: usize| {
            let offsets = (0..lengths[chain]).step_by(block);
            offsets.map(move |offset| Piece { chain, offset })
        };
        let pieces: Vec<Piece> = (0..count).flat_map(cut).collect();
        let operands = count * (count + pieces.len());
        ctx.check_memory(operands as f64 * convolver.operand_bytes(block))?;

        ctx.checkpoint(PHASE, 0.0)?;
        let inverse = ring.matrix_reciprocal(presentation, block)?.into_vec();
        let inverse = ctx.map(inverse, |entry| convolver.prepare(&entry));
        ctx.checkpoint(PHASE, 0.0)?;
        let relations = ctx.map(0..count * pieces.len(), |index| {
            let Piece { chain, offset } = pieces[index % pieces.len()];
            let entry = &presentation.matrix[(index / pieces.len(), chain)];
            let end = lengths[chain] - offset;
            let coefficient = |k: usize| entry.get(k).copied().unwrap_or(ring.field.zero());
            let reversed = (end.saturating_sub(block)..end).rev().map(coefficient);
            convolver.prepare(&ring.poly(reversed.collect()))
        });
        Ok(Self {
            ring,
            presentation,
            block,
            relations: Mat::from_vec(count, pieces.len(), relations),
            inverse: Mat::from_vec(count, count, inverse),
            pieces,
            convolver,
        })
    }

    /// For each chain, the values of a linear form on its start times 1, y, y², …, to at least `more` terms past its end.
    /// `form` lists the values on the D monomials, chain after chain. It costs O(t²) for each term.
    ///
    /// # Errors
    /// If the context stops it.
    pub fn sequences(&self, form: &[F::Elem], more: usize) -> Result<Vec<Vec<F::Elem>>, Error> {
        let field = self.ring.field();
        let ctx = self.ring.context();
        let steps = more.div_ceil(self.block);
        let added = steps * self.block;
        let count = self.presentation.count();
        ctx.check_memory((form.len() + count * added) as f64 * size_of::<F::Elem>() as f64)?;
        let mut rest = form;
        let mut sequences = Vec::new();
        for length in self.presentation.lengths() {
            let mut sequence = Vec::with_capacity(length + added);
            sequence.extend_from_slice(&rest[..length]);
            sequences.push(sequence);
            rest = &rest[length..];
        }

        let journal = ctx.journal(PHASE, &(self.presentation.matrix(), form, self.block));
        let saved = journal.load(|reader| {
            let step = reader.size()?;
            let blocks: Option<Vec<_>> = (0..count).map(|_| reader.elements(field)).collect();
            Some((step, blocks?))
        });
        let mut by_step = vec![None; steps];
        for (step, blocks) in saved {
            if let Some(place) = by_step.get_mut(step) {
                *place = Some(blocks);
            }
        }
        for (step, saved) in by_step.iter_mut().enumerate() {
            let blocks = if let Some(blocks) = saved.take() {
                blocks
            } else {
                ctx.checkpoint(PHASE, step as f64 / steps as f64)?;
                let blocks = self.next_blocks(&sequences);
                journal.add(|writer| {
                    writer.size(step);
                    blocks
                        .iter()
                        .for_each(|block| writer.elements(field, block));
                });
                blocks
            };
            for (sequence, block) in sequences.iter_mut().zip(blocks) {
                sequence.extend(block.into_iter().map(|term| field.neg(term)));
            }
        }
        Ok(sequences)
    }

    /// The negatives of the next B terms of each sequence.
    fn next_blocks(&self, sequences: &[Vec<F::Elem>]) -> Vec<Vec<F::Elem>> {
        let ctx = self.ring.context();
        let block = self.block;
        // A piece meets the 2B - 1 terms from offset + B before the new block on, as far as they are known.
        let histories = ctx.map(&self.pieces, |piece| {
            let sequence = &sequences[piece.chain];
            let back = piece.offset + block;
            let mut history = vec![self.ring.field.zero(); back.saturating_sub(sequence.len())];
            let known = &sequence[sequence.len().saturating_sub(back)..];
            history.extend(known.iter().take(2 * block - 1 - history.len()));
            self.convolver.prepare(&history)
        });
        let times = |row: &[Operand<F::Elem>], column: &[Operand<F::Elem>], range| {
            let pairs: Vec<_> = row.iter().zip(column).map(|(a, b)| [a, b]).collect();
            self.convolver.sum(&pairs, range)
        };
        let effects = ctx.map(0..sequences.len(), |i| {
            let effect = times(self.relations.row(i), &histories, block - 1..2 * block - 1);
            self.convolver.prepare(&effect)
        });
        ctx.map(0..sequences.len(), |i| {
            times(self.inverse.row(i), &effects, 0..block)
        })
    }
}

impl<F: Kernel> std::fmt::Debug for Recurrence<'_, F> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Recurrence")
            .field("block", &self.block)
            .finish_non_exhaustive()
    }
}
