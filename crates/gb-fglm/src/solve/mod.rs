//! The solutions that lie in a finite field.
//!
//! Long chains go through the roots of one eliminant and the [`fibres`] above them. Short ones go through the lex basis,
//! which then costs little more than its first element, and [`substitute`] into it.

mod count;
mod fibres;
mod substitute;

use std::time::Duration;

pub(crate) use count::{derivative, squarefree_part};
use dense_la::Kernel;
use monomial::Order;
use poly_la::PolyRing;

use crate::{
    Basis, Error, Options, Report, Route,
    quotient::{
        chance::seed_of,
        long::{Layout, Module, Triangular},
    },
    routes,
    solutions::Solutions,
    task::Task,
};

/// An eliminant costs as much as trying about this many values of y for each chain, and so does the rest of a lex basis.
const VALUES_PER_CHAIN: usize = 32;

/// The solutions of an ideal over a finite field.
pub(crate) fn finite<F: Kernel>(
    basis: &Basis<F>,
    options: &Options,
) -> Result<Solutions<F>, Error> {
    options.ctx.install(|| {
        let by_eliminant = match Layout::new(basis, None, options) {
            Some(layout) => by_eliminant(basis, &layout, options)?,
            None => None,
        };
        by_eliminant.map_or_else(|| by_lex_basis(basis, options), Ok)
    })
}

/// `None` if the roots are too many to take one by one, or the transforms of the lifting do not fit in memory.
fn by_eliminant<F: Kernel>(
    basis: &Basis<F>,
    layout: &Layout,
    options: &Options,
) -> Result<Option<Solutions<F>>, Error> {
    let ctx = &options.ctx;
    let field = basis.ring().field();
    let dimension = layout.chains.dimension();
    let solutions = |points, route, verify_time| {
        let report = Report {
            dimension,
            route,
            verify_time,
            basis_time: Duration::ZERO,
        };
        Solutions::new(basis.ring(), points, Some(report))
    };
    if let Some(tower) = &layout.tower {
        let triangular = Triangular::new(basis, layout.chains.variable(), tower, ctx)?;
        let eliminant = triangular.eliminant()?;
        let roots = triangular.ring.try_roots(&eliminant)?;
        let points = fibres::of_tower(&triangular, &roots)?;
        let distinct = count::by_eliminant(&triangular.ring, &eliminant, &layout.chains)?;
        let found = solutions(points, Route::Norms, Duration::ZERO);
        return Ok(Some(found.with_distinct(distinct)));
    }
    if !layout.lifting {
        return Ok(None);
    }

    let (module, verify_time) = Module::new(basis, layout, options)?;
    let few = VALUES_PER_CHAIN * layout.chains.count();
    let mut distinct = None;
    let values = match field.size().to_u64() {
        Some(size) if size <= few as u64 => (0..size).map(|index| field.nth(index)).collect(),
        _ => {
            let eliminant = match module.eliminant(seed_of(basis)) {
                Err(dense_la::Error::Memory { .. }) => return Ok(None),
                outcome => outcome?,
            };
            distinct = count::by_eliminant(&module.ring, &eliminant, &layout.chains)?;
            module.ring.try_roots(&eliminant)?
        }
    };
    if values.len() > few {
        return Ok(None);
    }
    let points = fibres::of_module(&module, basis.ring(), &values)?;
    let found = solutions(points, Route::Lifting, verify_time);
    Ok(Some(found.with_distinct(distinct)))
}

fn by_lex_basis<F: Kernel>(basis: &Basis<F>, options: &Options) -> Result<Solutions<F>, Error> {
    let target = &Order::lex(basis.order.variable_count());
    let options = options.clone().with_border(false);
    let lex = routes::run(Task::Convert { basis, target }, &options)?;
    let ring = PolyRing::new(basis.ring().field(), &options.ctx);
    let points = substitute::substitute(&lex, &ring)?;
    let solutions = Solutions::new(basis.ring(), points, lex.report);
    if solutions.outside_field().is_some() {
        return Ok(solutions);
    }
    Ok(solutions.with_distinct(count::by_lex_basis(&lex, &ring, &options)?))
}
