//! The computations.

use std::ffi::c_char;

use gb_fglm::{
    Error, Rational,
    any::{AnyBasis, AnySystem, AnyValue},
};

use crate::{
    arrays::GbTerms,
    boundary::required,
    context::{GbContext, guard},
    failure::GbStatus,
    results::{GbBasis, GbSolutions},
    ring::GbRing,
};

/// The reduced Groebner basis for `order` of the ideal that `system` generates, in any dimension.
///
/// An order is written as for the `fglm` command: "grevlex", "lex(y,x)", "grevlex(x)*grevlex(y,z)" and so on.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gb_groebner(
    context: Option<&mut GbContext>,
    ring: Option<&GbRing>,
    system: Option<&GbTerms>,
    order: *const c_char,
    result: *mut *mut GbBasis,
) -> GbStatus {
    // SAFETY: the header asks for pointers that are null or valid.
    unsafe {
        guard(context, result, |options| {
            let ring = required(ring, "ring")?;
            let order = ring.order(order, "order")?;
            let system = AnySystem::new(required(system, "system")?.read(ring)?);
            Ok(GbBasis::new(
                &system.groebner_basis(&order, options)?,
                ring.layout(),
            ))
        })
    }
}

/// The reduced Groebner basis for `target`, from a zero-dimensional `basis` for `source`, which is checked.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gb_change_order(
    context: Option<&mut GbContext>,
    ring: Option<&GbRing>,
    basis: Option<&GbTerms>,
    source: *const c_char,
    target: *const c_char,
    result: *mut *mut GbBasis,
) -> GbStatus {
    // SAFETY: the header asks for pointers that are null or valid.
    unsafe {
        guard(context, result, |options| {
            let ring = required(ring, "ring")?;
            let source = ring.order(source, "source")?;
            let target = ring.order(target, "target")?;
            let basis = AnyBasis::new(required(basis, "basis")?.read(ring)?, &source)?;
            Ok(GbBasis::new(
                &basis.change_order(&target, options)?,
                ring.layout(),
            ))
        })
    }
}

/// The solutions of `system` that lie in the field. It must have finitely many over the field's closure.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gb_solve(
    context: Option<&mut GbContext>,
    ring: Option<&GbRing>,
    system: Option<&GbTerms>,
    result: *mut *mut GbSolutions,
) -> GbStatus {
    // SAFETY: the header asks for pointers that are null or valid.
    unsafe {
        guard(context, result, |options| {
            let ring = required(ring, "ring")?;
            let system = AnySystem::new(required(system, "system")?.read(ring)?);
            Ok(GbSolutions::new(
                &system.solve(options)?.points(),
                ring.layout(),
            ))
        })
    }
}

/// The real solutions of a `system` over Q. Each coordinate is rounded to `digits` decimal places, and comes as that
/// exact fraction.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gb_solve_real(
    context: Option<&mut GbContext>,
    ring: Option<&GbRing>,
    system: Option<&GbTerms>,
    digits: usize,
    result: *mut *mut GbSolutions,
) -> GbStatus {
    // SAFETY: the header asks for pointers that are null or valid.
    unsafe {
        guard(context, result, |options| {
            let ring = required(ring, "ring")?;
            let system = AnySystem::new(required(system, "system")?.read(ring)?);
            let mut points = Vec::new();
            for point in system.solve_real(digits, options)?.points() {
                points.push(
                    point
                        .iter()
                        .map(|decimal| fraction(decimal))
                        .collect::<Result<_, _>>()?,
                );
            }
            Ok(GbSolutions::new(&points, ring.layout()))
        })
    }
}

/// The value of text such as `-1.25`.
fn fraction(decimal: &str) -> Result<AnyValue, Error> {
    let (whole, places) = decimal.split_once('.').unwrap_or((decimal, ""));
    let zeros = "0".repeat(places.len());
    Ok(format!("{whole}{places}/1{zeros}")
        .parse::<Rational>()?
        .into())
}
