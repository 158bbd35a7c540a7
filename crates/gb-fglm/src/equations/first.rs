//! The first basis of a system over a finite field, and what follows from it.

use std::time::Duration;

use dense_la::Kernel;
use monomial::Order;

use super::{
    plan::{is_direct, is_sparse, is_worth_checking, is_worth_converting},
    run::by_f4,
    size::check_finite,
    weights::as_weighted_basis,
};
use crate::{
    basis::Basis, domain::Domain, error::Error, options::Options, report::Report, routes,
    solutions::Solutions, system::System, task::Task,
};

/// What to do with a zero-dimensional basis. It must check the basis if the options say so.
type Work<'a, F, T> = &'a dyn Fn(&Basis<F>, &Options) -> Result<T, Error>;

/// The result of `work` on the equations themselves; `None` if they are no basis for the hinted order.
pub(crate) fn by_hint<F: Domain, T>(
    system: &System<F>,
    options: &Options,
    work: Work<'_, F, T>,
) -> Result<Option<T>, Error> {
    let Some(claimed) = system.claimed_basis().filter(is_worth_checking) else {
        return Ok(None);
    };
    match work(&claimed, &options.clone().with_verify(true)) {
        Err(Error::NotAGroebnerBasis { .. } | Error::PositiveDimension { .. }) => Ok(None),
        // The true quotient may be far smaller than the claimed one.
        Err(Error::Order(monomial::Error::TooLarge { .. })) => Ok(None),
        Err(Error::Stopped(dense_la::Error::Memory { .. }))
            if is_sparse(&claimed) && !has_coprime_leads(system, &claimed.order) =>
        {
            Ok(None)
        }
        outcome => outcome.map(Some),
    }
}

pub(crate) fn has_coprime_leads<F: Domain>(system: &System<F>, order: &Order) -> bool {
    let list = &system.equations;
    f4::has_coprime_leads(
        &list.support,
        list.elements.iter().map(|element| &element.indices[..]),
        order,
    )
}

/// The result of `work` on some Gröbner basis of an ideal, and the time that F4 took to find it.
pub(crate) fn through_basis<F: Kernel, T>(
    system: &System<F>,
    options: &Options,
    work: Work<'_, F, T>,
) -> Result<(T, Duration), Error> {
    if let Some(result) = by_hint(system, options, work)? {
        return Ok((result, Duration::ZERO));
    }
    let basis = match as_weighted_basis(&system.equations) {
        Some(basis) => basis,
        None => by_f4(&system.equations, &grevlex(system), &options.ctx)?,
    };
    check_finite(&basis)?;
    let result = work(&basis, &options.clone().with_verify(false))?;
    Ok((result, basis_time(&basis)))
}

/// The solutions of an ideal that lie in the field.
pub(crate) fn solve<F: Kernel>(
    system: &System<F>,
    options: &Options,
) -> Result<Solutions<F>, Error> {
    let (mut solutions, basis_time) = through_basis(system, options, &crate::solve::finite)?;
    solutions.report = solutions.report.map(|report| Report {
        basis_time,
        ..report
    });
    Ok(solutions)
}

/// The reduced Gröbner basis for `target`, or the border basis if the options ask for it.
pub(crate) fn groebner_basis<F: Kernel>(
    system: &System<F>,
    target: &Order,
    options: &Options,
) -> Result<Basis<F>, Error> {
    let ctx = &options.ctx;
    let trusting = options.clone().with_verify(false);
    let convert = |basis: &Basis<F>, options: &Options| {
        let mut result = routes::run(Task::Convert { basis, target }, options)?;
        result.report = result.report.map(|report| Report {
            basis_time: basis_time(basis),
            ..report
        });
        Ok(result)
    };
    let finish = |basis: Basis<F>| {
        if options.border {
            convert(&basis, &trusting)
        } else {
            Ok(basis)
        }
    };

    if has_coprime_leads(system, target) {
        return finish(by_f4(&system.equations, target, ctx)?);
    }
    if let Some(result) = by_hint(system, options, &convert)? {
        return Ok(result);
    }

    let direct = is_direct(&system.equations, target);
    if let Some(basis) =
        as_weighted_basis(&system.equations).filter(|basis| is_worth_converting(basis, direct))
    {
        return convert(&basis, &trusting);
    }
    if direct {
        return finish(by_f4(&system.equations, target, ctx)?);
    }

    let first = by_f4(&system.equations, &grevlex(system), ctx)?;
    match first.report {
        Some(_) => convert(&first, &trusting),
        // Homogenised, a grevlex basis generates the homogenised ideal, so F4 meets nothing spurious at infinity.
        None => finish(by_f4(&first.elements, target, ctx)?),
    }
}

fn grevlex<F: Kernel>(system: &System<F>) -> Order {
    Order::grevlex(system.ring().variables().len())
}

fn basis_time<F: Kernel>(basis: &Basis<F>) -> Duration {
    basis
        .report
        .map_or(Duration::ZERO, |report| report.basis_time)
}
