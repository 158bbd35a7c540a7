//! Trading many short chains for fewer, longer ones, after the shifted forms of Pernet and Storjohann, "Faster algorithms
//! for the characteristic polynomial".
//!
//! Each [`step`] solves the relations for some chains, the [`pivots`], and leaves fewer relations on the other chains. A
//! [`multistep`] gathers several steps.

mod multistep;
mod pivots;
mod step;
mod substitution;

use dense_la::{Context, Error, Kernel, checkpoint::Writer};

use super::relations::Relations;
use crate::cost::{
    hermite::Elimination,
    unrolling::{Rates, Request},
};

const PHASE: &str = "short chains";

/// Takes steps while they cost less than they save in unrolling the request, and until their cycles pass `budget`.
/// Returns those cycles, as estimated.
pub(super) fn shorten<F: Kernel>(
    field: &F,
    relations: &mut Relations<F::Elem>,
    request: Request,
    budget: f64,
    ctx: &Context,
) -> Result<f64, Error> {
    let initial = relations.count as f64;
    let progress = |left: usize| ctx.checkpoint(PHASE, 1.0 - left as f64 / initial);
    let mut spent = 0.0;
    let mut slot = ctx.slot(PHASE, &(&*relations, request));
    let save = |writer: &mut Writer, spent: f64, relations: &Relations<F::Elem>| {
        writer.word(spent.to_bits());
        relations.save(field, writer);
    };
    if let Some((bits, saved)) = slot.load(|r| Some((r.word()?, Relations::load(field, r)?))) {
        spent = f64::from_bits(bits);
        *relations = saved;
    }

    let rates = Rates::of(field);
    let mut storage = step::Storage::default();
    while spent <= budget {
        progress(relations.count)?;
        let costs = Elimination {
            rates,
            lengths: &relations.sorted_lengths(),
            elements: relations.elements(),
            request,
        };
        // A first step is cheaper than the others, since its tops are unit vectors.
        if !relations.is_original
            && let Some(plan) = costs.multistep()
            && multistep::take(field, relations, plan, &mut storage, &progress, ctx)?
        {
            spent += plan.cycles;
        } else {
            let cycles = costs.step();
            let pays = |solved: usize| costs.pays(solved, cycles);
            let Some(pivots) = pivots::choose(field, relations, relations.count, &pays, ctx) else {
                break;
            };
            step::take(field, relations, pivots, &mut storage, ctx);
            spent += cycles;
        }
        debug_assert_eq!(relations.count, relations.lengths.len());
        slot.save_if_due(|writer| save(writer, spent, relations));
    }
    slot.finish(|writer| save(writer, spent, relations));
    Ok(spent)
}
