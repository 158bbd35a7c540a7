//! The pairs that are still to be reduced, pruned by the criteria of Gebauer and Möller ("On an installation of
//! Buchberger's algorithm", 1988).

use crate::{
    grading::Grading,
    skeleton::Skeleton,
    table::{Id, Table},
};

#[derive(Clone, Copy)]
pub(crate) struct Pair {
    pub(crate) elements: [u32; 2],
    pub(crate) lcm: Id,
    mask: u64,
    degree: i128,
}

/// An old element that may be paired with the new one.
struct Partner {
    element: u32,
    /// Where the words of lcm / (new leading monomial) start.
    cofactor: usize,
}

pub(crate) struct Pairs {
    pending: Vec<Pair>,
    /// Buchberger's first criterion needs the product of two elements, which a module does not have.
    is_ideal: bool,
}

impl Pairs {
    pub(crate) fn new(rank: usize) -> Self {
        Self {
            pending: Vec::new(),
            is_ideal: rank == 1,
        }
    }

    pub(crate) fn len(&self) -> usize {
        self.pending.len()
    }

    pub(crate) fn least_degree(&self) -> Option<i128> {
        self.pending.iter().map(|pair| pair.degree).min()
    }

    pub(crate) fn of_degree(&self, degree: i128) -> impl Iterator<Item = &Pair> {
        self.pending
            .iter()
            .filter(move |pair| pair.degree == degree)
    }

    /// Removes and returns the oldest pairs of this degree, at most `limit`.
    pub(crate) fn select(&mut self, degree: i128, limit: usize) -> Vec<Pair> {
        self.pending
            .extract_if(.., |pair| pair.degree == degree)
            .take(limit)
            .collect()
    }

    /// Accounts for an element with the leading monomial `lead`, which is about to join the basis.
    pub(crate) fn update(
        &mut self,
        table: &mut Table,
        grading: &Grading,
        basis: &Skeleton,
        lead: Id,
    ) {
        // An old pair is spared when a chain through the new element links its ends by smaller lcms.
        let mask = table.mask(lead);
        self.pending.retain(|pair| {
            mask & !pair.mask != 0
                || !table.divides(lead, pair.lcm)
                || pair
                    .elements
                    .iter()
                    .any(|&end| table.is_lcm(basis.lead(end), lead, pair.lcm))
        });

        for partner in self.partners(table, basis, lead) {
            let lcm = table.lcm(basis.lead(partner.element), lead);
            self.pending.push(Pair {
                elements: [partner.element, basis.elements.len() as u32],
                lcm,
                mask: table.mask(lcm),
                degree: grading.degree(table, lcm),
            });
        }
    }

    /// The oldest element for each lcm with `lead` that no other such lcm divides.
    ///
    /// An element coprime to `lead` needs no pair. Nor does it spare another's, since it would have to divide that one.
    fn partners(&self, table: &Table, basis: &Skeleton, lead: Id) -> Vec<Partner> {
        let width = table.exponent_words(lead).len();
        let position = table.position(lead);
        let mut partners: Vec<Partner> = Vec::new();
        let mut cofactors = Vec::new();
        for &element in basis.minimal() {
            let other = basis.lead(element);
            if table.position(other) != position {
                continue;
            }
            let start = cofactors.len();
            cofactors.extend(table.excess(other, lead));
            let (earlier, own) = cofactors.split_at(start);
            let cofactor = |partner: &Partner| &earlier[partner.cofactor..][..width];

            if self.is_ideal && own.iter().eq(table.exponent_words(other)) {
                cofactors.truncate(start);
            } else if let Some(i) = partners
                .iter()
                .position(|partner| table.is_below(cofactor(partner), own))
            {
                cofactors.truncate(start);
                // A cofactor that divides this one is likely to divide the next.
                partners.swap(i, i / 2);
            } else {
                partners.retain(|partner| !table.is_below(own, cofactor(partner)));
                partners.push(Partner {
                    element,
                    cofactor: start,
                });
            }
        }
        partners
    }
}
