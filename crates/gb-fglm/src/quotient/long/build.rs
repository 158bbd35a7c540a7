//! Building the module from a basis.
//!
//! It needs a row for each end of a chain, and for each monomial of the border that is free of y. Such a monomial leads an
//! element of the basis, or is a variable x times a smaller one of the same kind. Then its row is that one's times the
//! matrix of x, divided by the relations. Both steps reach only rows of smaller monomials, so the rows are found in
//! increasing order, in batches that share their transforms.

use dense_la::{Context, Error, Kernel, Mat};
use monomial::{Chains, Monomial, Place, SortByPosition};
use poly_la::{Poly, PolyRing, Presentation};
use rustc_hash::FxHashMap;

use super::{Module, split::Split};
use crate::Basis;

/// More rows at once would share no more transforms.
const BATCH: usize = 32;

/// A row of the module.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Row {
    /// The normal form of this monomial of the base's border.
    Border(usize),
    /// The relation of this chain.
    End(usize),
}

/// Where a row comes from.
#[derive(Clone, Copy)]
enum Origin {
    Element(usize),
    Product { variable: usize, parent: Row },
}

struct Step {
    monomial: Monomial,
    row: Row,
    origin: Origin,
}

/// All the rows, by increasing monomial. `leading` holds the element that each leading monomial leads.
fn steps(chains: &Chains, leading: &FxHashMap<&Monomial, usize>) -> Vec<Step> {
    let base = chains.base();
    let lengths = chains.lengths();
    let step = |monomial: Monomial, row: Row| {
        let parent = |divisor: &Monomial| match (row, base.place(divisor)?) {
            (Row::Border(_), Place::Border(index)) => Some(Row::Border(index)),
            (Row::End(chain), Place::Inside(other)) if lengths[other] == lengths[chain] => {
                Some(Row::End(other))
            }
            _ => None,
        };
        // The smallest parent is known soonest, which makes for the longest batches.
        let start = monomial.with_exponent(chains.variable(), 0);
        let product = start
            .divisors()
            .filter_map(|(variable, divisor)| Some((variable, parent(&divisor)?, divisor)))
            .min_by(|(.., a), (.., b)| base.order().compare(a, b));
        let origin = match product {
            Some((variable, parent, _)) => Origin::Product { variable, parent },
            None => Origin::Element(leading[&monomial]),
        };
        Step {
            monomial,
            row,
            origin,
        }
    };
    let ends = (0..chains.count()).map(|chain| step(chains.end(chain), Row::End(chain)));
    let free = base.border().iter().enumerate();
    let free = free.filter(|(_, monomial)| monomial.exponent(chains.variable()) == 0);
    let border = free.map(|(index, monomial)| step(monomial.clone(), Row::Border(index)));
    let mut steps: Vec<Step> = ends.chain(border).collect();
    steps.arrange_by(|a, b| base.order().compare(&a.monomial, &b.monomial));
    steps
}

impl<F: Kernel> Module<F> {
    /// The module of a basis with these chains, and the elements of the basis that it did not use. Nothing is checked.
    pub(super) fn build(
        basis: &Basis<F>,
        chains: &Chains,
        split: &Split,
        ctx: &Context,
    ) -> Result<(Self, Vec<usize>), Error> {
        let count = chains.count() as f64;
        let entries = count * count * size_of::<Poly<F::Elem>>() as f64;
        ctx.check_memory(entries + count * (chains.dimension() * size_of::<F::Elem>()) as f64)?;
        let mut module = Self {
            ring: PolyRing::new(basis.ring().field(), ctx),
            chains: chains.clone(),
            presentation: Presentation::free(chains.count()),
            border_rows: vec![Vec::new(); chains.base().border().len()],
            operators: (0..basis.order.variable_count())
                .map(|_| Default::default())
                .collect(),
        };
        let mut leading = FxHashMap::default();
        for (element, monomial) in basis.leading() {
            leading.entry(monomial).or_insert(element);
        }
        let steps = steps(chains, &leading);

        let mut used = vec![false; basis.elements.len()];
        let mut done = 0;
        while let Some(first) = steps.get(done) {
            ctx.checkpoint("chain relations", done as f64 / steps.len() as f64)?;
            let (batch, rows) = if let Origin::Element(element) = first.origin {
                used[element] = true;
                let row = module.row_of_element(first.row, basis, element, split)?;
                (&steps[done..=done], vec![row])
            } else {
                let next = steps[done..].iter().take(BATCH);
                let ready = next.take_while(|step| module.is_ready(step)).count();
                let batch = &steps[done..][..ready.max(1)];
                (batch, module.rows_of_products(batch)?)
            };
            module.reduce_and_store(batch, rows)?;
            done += batch.len();
        }
        let elements = basis.leading().map(|(element, _)| element);
        Ok((module, elements.filter(|&i| !used[i]).collect()))
    }

    /// A row, if it is known.
    fn row(&self, row: Row) -> Option<&[Poly<F::Elem>]> {
        match row {
            Row::Border(index) => Some(&self.border_rows[index][..]).filter(|row| !row.is_empty()),
            Row::End(chain) => {
                Some(self.presentation.matrix().row(chain)).filter(|row| !row[chain].is_empty())
            }
        }
    }

    /// Whether a step is a product, all of whose factors are known.
    fn is_ready(&self, step: &Step) -> bool {
        let Origin::Product { variable, parent } = step.origin else {
            return false;
        };
        let is_known = |chain| match self.chains.base().times(chain, variable) {
            Place::Inside(_) => true,
            Place::Border(index) => self.row(Row::Border(index)).is_some(),
        };
        self.row(parent).is_some_and(|parent| {
            (0..parent.len()).all(|chain| parent[chain].is_empty() || is_known(chain))
        })
    }

    fn row_of_element(
        &self,
        row: Row,
        basis: &Basis<F>,
        element: usize,
        split: &Split,
    ) -> Result<Vec<Poly<F::Elem>>, Error> {
        let ring = &self.ring;
        let form = self.sum(split.rule(ring, &basis.elements, element)?)?;
        let Row::End(chain) = row else {
            return Ok(form.into_vec());
        };
        let end = ring.monomial(self.chains.lengths()[chain]);
        let zero = Poly::default();
        let entry = |(j, entry)| ring.sub(if j == chain { &end } else { &zero }, entry);
        Ok(form.as_slice().iter().enumerate().map(entry).collect())
    }

    /// One matrix product for each variable.
    fn rows_of_products(&self, batch: &[Step]) -> Result<Vec<Vec<Poly<F::Elem>>>, Error> {
        let count = self.chains.count();
        let mut products = Vec::new();
        for (index, step) in batch.iter().enumerate() {
            if let Origin::Product { variable, parent } = step.origin {
                let parent = self.row(parent).expect("a smaller row is known");
                products.push((variable, index, parent));
            }
        }
        products.arrange_by_key(|&(variable, ..)| variable);
        let mut rows = vec![Vec::new(); batch.len()];
        for group in products.chunk_by(|a, b| a.0 == b.0) {
            let parents = Mat::from_fn(group.len(), count, |i, j| group[i].2[j].clone());
            let product = self.times_unreduced(group[0].0, &parents)?;
            let mut entries = product.into_vec().into_iter();
            for &(_, index, _) in group {
                rows[index] = entries.by_ref().take(count).collect();
            }
        }
        Ok(rows)
    }

    /// A row may need the relations of its own batch, so the later half is divided again once the earlier is stored.
    fn reduce_and_store(
        &mut self,
        batch: &[Step],
        rows: Vec<Vec<Poly<F::Elem>>>,
    ) -> Result<(), Error> {
        let count = self.chains.count();
        let rows = Mat::from_vec(batch.len(), count, rows.into_iter().flatten().collect());
        let entries = self.ring.rem_rows(rows, &self.presentation)?.into_vec();
        if let [step] = batch {
            match step.row {
                Row::Border(index) => self.border_rows[index] = entries,
                Row::End(chain) => self.presentation.insert(chain, entries),
            }
            return Ok(());
        }
        let mut entries = entries.into_iter();
        for half in batch.chunks(batch.len().div_ceil(2)) {
            let rows = half.iter().map(|_| entries.by_ref().take(count).collect());
            self.reduce_and_store(half, rows.collect())?;
        }
        Ok(())
    }
}
