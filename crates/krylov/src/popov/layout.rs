//! The shape of a table: which basis vector follows which under y. It holds no coefficient.

/// Where y takes a basis vector, or where a chain of the target begins.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Link {
    /// The basis vector in this slot. No two links name the same slot, and links form no cycle.
    Slot(usize),
    /// The vector in this row of the table.
    Row(usize),
    Zero,
}

/// The accepted monomials μ, μy, …, μy^(length-1) of one generator μ. The next one is the chain's top.
#[derive(Clone, Copy, Debug, Hash)]
pub(super) struct Chain {
    /// The link that gives the top: that of the last accepted slot, or at first the generator's anchor.
    pub end: usize,
    pub length: usize,
    /// Whether the top was found to depend on smaller monomials.
    pub closed: bool,
}

#[derive(Clone, Debug, Hash)]
pub(super) struct Layout {
    /// One link for each slot, and then one for each generator, called its anchor.
    pub links: Vec<Link>,
    /// For each row, the one link that names it.
    pub owners: Vec<usize>,
    /// The slots that hold no accepted monomial, in the order in which they should be given up.
    pub free: Vec<usize>,
    pub chains: Vec<Chain>,
}

impl Layout {
    /// Zero links, no free slot and empty chains.
    pub(super) fn new(slots: usize, generators: usize) -> Self {
        let empty = |generator| Chain {
            end: slots + generator,
            length: 0,
            closed: false,
        };
        Self {
            links: vec![Link::Zero; slots + generators],
            owners: Vec::new(),
            free: Vec::new(),
            chains: (0..generators).map(empty).collect(),
        }
    }

    pub(super) fn slots(&self) -> usize {
        self.links.len() - self.chains.len()
    }

    pub(super) fn anchor(&self, generator: usize) -> usize {
        self.slots() + generator
    }

    pub(super) fn top(&self, chain: usize) -> Link {
        self.links[self.chains[chain].end]
    }

    /// How many monomials have been accepted.
    pub(super) fn rank(&self) -> usize {
        self.chains.iter().map(|chain| chain.length).sum()
    }

    /// The slots that follow a link, one after the other.
    pub(super) fn after(&self, link: usize) -> impl Iterator<Item = usize> + '_ {
        let next = |&link: &usize| match self.links[link] {
            Link::Slot(slot) => Some(slot),
            _ => None,
        };
        std::iter::successors(next(&link), next)
    }

    /// For each slot, the slot that y takes to it.
    pub(super) fn predecessors(&self) -> Vec<Option<usize>> {
        let mut predecessors = vec![None; self.slots()];
        for (slot, link) in self.links[..self.slots()].iter().enumerate() {
            if let Link::Slot(next) = *link {
                debug_assert!(predecessors[next].is_none());
                predecessors[next] = Some(slot);
            }
        }
        predecessors
    }

    /// The slots that y takes to a row, each with that row.
    pub(super) fn exits(&self) -> impl Iterator<Item = Exit> + '_ {
        let exits = self.owners.iter().enumerate();
        exits
            .filter(|&(_, &owner)| owner < self.slots())
            .map(|(row, &slot)| Exit { slot, row })
    }

    /// For each slot, whether it is listed.
    pub(super) fn mask(&self, slots: impl IntoIterator<Item = usize>) -> Vec<bool> {
        let mut mask = vec![false; self.slots()];
        slots.into_iter().for_each(|slot| mask[slot] = true);
        mask
    }

    /// Sets a link. If it named a row, the last row takes that row's index, which is returned.
    pub(super) fn relink(&mut self, index: usize, link: Link) -> Option<usize> {
        let Link::Row(row) = std::mem::replace(&mut self.links[index], link) else {
            return None;
        };
        self.owners.swap_remove(row);
        if let Some(&moved) = self.owners.get(row) {
            self.links[moved] = Link::Row(row);
        }
        Some(row)
    }
}

/// A slot whose product by y is a row of the table.
#[derive(Clone, Copy, Debug)]
pub(super) struct Exit {
    pub slot: usize,
    pub row: usize,
}
