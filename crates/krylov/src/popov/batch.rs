//! The next few monomials of the target, taken as if all were independent.

use super::layout::{Layout, Link};
use crate::cost::popov as cost;

/// What is known of a monomial's vector before any arithmetic.
#[derive(Clone, Copy, Debug)]
pub(super) enum Image {
    /// It is the basis vector in this free slot, as where the two staircases overlap.
    Slot(usize),
    /// It is this one of the batch's computed vectors.
    Computed(usize),
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Member {
    pub chain: usize,
    pub image: Image,
    /// Its index among the turns that the batch was taken from.
    pub turn: usize,
}

/// Where a computed vector comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Origin {
    /// This link, which names a row or zero.
    Link(usize),
    /// This earlier vector, times y.
    After(usize),
}

#[derive(Debug)]
pub(super) struct Batch {
    /// By increasing monomial.
    pub members: Vec<Member>,
    pub origins: Vec<Origin>,
    /// The computed vectors, by how many products by y lie between each and a row of the table.
    pub levels: Vec<Vec<usize>>,
    /// How many turns it covers.
    pub turns: usize,
}

impl Batch {
    /// From the first few `turns`, each of which names the chain that grows next. Closed chains are passed over.
    pub(super) fn new(layout: &Layout, turns: &[usize]) -> Self {
        let wanted = cost::batch(layout.owners.len(), layout.free.len());
        let mut batch = Self {
            members: Vec::new(),
            origins: Vec::new(),
            levels: Vec::new(),
            turns: 0,
        };
        let mut next: Vec<_> = layout.chains.iter().map(|c| Origin::Link(c.end)).collect();
        let mut computed = vec![0; layout.chains.len()];
        for (turn, &chain) in turns.iter().enumerate() {
            // A level that has begun is completed, because its vectors share one product.
            let opens_level = computed[chain] == batch.levels.len();
            let limit = if opens_level {
                wanted
            } else {
                cost::MOST_BATCH
            };
            if batch.origins.len() >= limit {
                break;
            }
            batch.turns += 1;
            if layout.chains[chain].closed {
                continue;
            }

            let image = if let Origin::Link(link) = next[chain]
                && let Link::Slot(slot) = layout.links[link]
            {
                next[chain] = Origin::Link(slot);
                Image::Slot(slot)
            } else {
                let index = batch.origins.len();
                batch.origins.push(next[chain]);
                if opens_level {
                    batch.levels.push(Vec::new());
                }
                batch.levels[computed[chain]].push(index);
                computed[chain] += 1;
                next[chain] = Origin::After(index);
                Image::Computed(index)
            };
            batch.members.push(Member { chain, image, turn });
        }
        batch
    }

    /// The slots that members already are.
    pub(super) fn claimed(&self) -> impl Iterator<Item = usize> + '_ {
        self.members.iter().filter_map(|member| match member.image {
            Image::Slot(slot) => Some(slot),
            Image::Computed(_) => None,
        })
    }

    /// The turn of the first independent member that follows a dependent one in its chain. A module has none, but
    /// the part of one that a leap sees may.
    pub(super) fn first_gap(&self, independent: &[bool], chains: usize) -> Option<usize> {
        let mut closed = vec![false; chains];
        for (member, &is_independent) in self.members.iter().zip(independent) {
            if is_independent && closed[member.chain] {
                return Some(member.turn);
            }
            closed[member.chain] |= !is_independent;
        }
        None
    }
}
