//! Whole bases in checkpoints, so that a run that is killed in a later phase skips the one that found them.

use dense_la::{
    Context, Kernel,
    checkpoint::{Reader, Slot, Writer},
};
use monomial::{Monomial, Order};

use crate::{
    basis::{Basis, Kind},
    description::Description,
    error::Error,
    polynomials::{Element, Polynomials},
    report::{Report, Route},
    ring::Ring,
};

/// A route is saved as its place in this list, so new ones go at the end.
const ROUTES: [Route; 10] = [
    Route::Reorder,
    Route::Sparse,
    Route::Hermite,
    Route::Popov,
    Route::Batched,
    Route::Doubling,
    Route::Classical,
    Route::Norms,
    Route::Lifting,
    Route::F4,
];

/// A step whose result is a basis.
pub(crate) struct Step<'a, F> {
    pub name: &'static str,
    /// Gives all that the result depends on.
    pub describe: &'a dyn Fn(&mut Description),
    pub ring: &'a Ring<F>,
    pub order: &'a Order,
}

impl<F: Kernel> Step<'_, F> {
    /// The saved result, or else that of `compute`, which gets the context for the steps within this one.
    pub(crate) fn run(
        &self,
        ctx: &Context,
        compute: &dyn Fn(&Context) -> Result<Basis<F>, Error>,
    ) -> Result<Basis<F>, Error> {
        if !ctx.scope().is_saving() {
            return compute(ctx);
        }
        let mut slot = self.slot(ctx);
        if let Some(basis) = slot.load(|reader| self.load(reader)) {
            ctx.note(|| format!("{}: taken from the checkpoint", self.name));
            return Ok(basis);
        }

        let basis = compute(&ctx.clone().within(&slot))?;
        let terms: usize = basis
            .elements
            .elements
            .iter()
            .map(|element| element.indices.len())
            .sum();
        slot.expect_bytes(terms * (size_of::<u32>() + size_of::<F::Elem>()));
        slot.finish(|writer| save(&basis, writer));
        Ok(basis)
    }

    fn slot(&self, ctx: &Context) -> Slot {
        let mut description = Description::new(true);
        (self.describe)(&mut description);
        ctx.slot(
            self.name,
            &description.identity().map(|identity| identity.digest),
        )
    }

    fn load(&self, reader: &mut Reader<'_>) -> Option<Basis<F>> {
        let kind = if reader.size()? == 1 {
            Kind::Border
        } else {
            Kind::Reduced
        };
        let report = match reader.sizes()?[..] {
            [dimension, route] => Some(Report {
                dimension,
                route: *ROUTES.get(route)?,
                verify_time: Default::default(),
                basis_time: Default::default(),
            }),
            _ => None,
        };
        let rank = reader.size()?;
        let support = load_support(reader)?;

        let count = reader.size()?;
        let element = |_| {
            Some(Element {
                indices: reader.indices()?,
                values: reader.elements(self.ring.field())?,
            })
        };
        let elements = (0..count).map(element).collect::<Option<_>>()?;
        let list = Polynomials {
            ring: self.ring.clone(),
            rank,
            support: support.into(),
            elements,
        };
        Some(Basis {
            report,
            ..Basis::of_sorted(list, self.order, kind)
        })
    }
}

fn save<F: Kernel>(basis: &Basis<F>, writer: &mut Writer) {
    writer.size((basis.kind == Kind::Border).into());
    let report = basis.report.map(|report| {
        // A route that is missing from the list gets a place past its end, and its result is computed again.
        let place = ROUTES
            .iter()
            .take_while(|&&route| route != report.route)
            .count();
        vec![report.dimension, place]
    });
    writer.sizes(&report.unwrap_or_default());

    let list = &basis.elements;
    writer.size(list.rank);
    save_support(&list.support, writer);
    writer.size(list.len());
    for element in &list.elements {
        writer.indices(&element.indices);
        writer.elements(list.ring.field(), &element.values);
    }
}

/// Each monomial is a list: its position, and then each of its variables with the exponent.
fn save_support(support: &[Monomial], writer: &mut Writer) {
    writer.size(support.len());
    for monomial in support {
        let powers = monomial
            .powers()
            .flat_map(|(variable, exponent)| [variable as u32, exponent]);
        let numbers: Vec<u32> = [monomial.position() as u32]
            .into_iter()
            .chain(powers)
            .collect();
        writer.indices(&numbers);
    }
}

fn load_support(reader: &mut Reader<'_>) -> Option<Vec<Monomial>> {
    let count = reader.size()?;
    let monomial = |_| {
        let numbers = reader.indices()?;
        let (&position, powers) = numbers.split_first()?;
        let times = |monomial: Monomial, &[variable, exponent]: &[u32; 2]| {
            monomial.with_exponent(variable as usize, exponent)
        };
        Some(
            powers
                .as_chunks()
                .0
                .iter()
                .fold(Monomial::unit(position as usize), times),
        )
    };
    (0..count).map(monomial).collect()
}
