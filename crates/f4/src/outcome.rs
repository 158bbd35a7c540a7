//! The finished basis, in the numbering of the result.

use dense_la::Context;
use monomial::Order;

use crate::{
    error::Error,
    families::Member,
    shape::Shape,
    skeleton::Skeleton,
    table::{Id, Table},
};

pub(crate) struct Outcome {
    pub(crate) shape: Shape,
    /// The tail of each element.
    pub(crate) members: Vec<Member>,
}

impl Outcome {
    /// The minimal elements by increasing leading monomial, on an increasing support.
    pub(crate) fn new(
        basis: &Skeleton,
        table: &Table,
        order: &Order,
        rank: usize,
        ctx: &Context,
    ) -> Result<Self, Error> {
        let mut elements: Vec<_> = basis
            .minimal()
            .iter()
            .map(|&i| basis.elements[i as usize])
            .collect();
        let terms: usize = elements
            .iter()
            .map(|element| element.tail.length as usize + 1)
            .sum();
        ctx.check_memory((terms * size_of::<u32>()) as f64)?;

        let mut used = vec![false; table.len()];
        for element in &elements {
            used[element.lead as usize] = true;
            basis
                .monomials(element.tail)
                .iter()
                .for_each(|&id| used[id as usize] = true);
        }
        let ids = (0..table.len() as Id).filter(|&id| used[id as usize]);
        let mut support: Vec<_> = ids.map(|id| (table.monomial(id), id)).collect();
        support.sort_by(|(a, _), (b, _)| order.compare(a, b));

        let mut indices = vec![0; table.len()];
        (0..)
            .zip(&support)
            .for_each(|(index, &(_, id))| indices[id as usize] = index);
        elements.sort_by_key(|element| indices[element.lead as usize]);
        let numbered = elements.iter().map(|element| {
            let monomials =
                std::iter::once(&element.lead).chain(basis.monomials(element.tail).iter().rev());
            monomials.map(|&id| indices[id as usize]).collect()
        });

        let support = support.into_iter().map(|(monomial, _)| monomial).collect();
        Ok(Self {
            shape: Shape::new(rank, support, numbered.collect()),
            members: elements.iter().map(|element| element.tail).collect(),
        })
    }
}
