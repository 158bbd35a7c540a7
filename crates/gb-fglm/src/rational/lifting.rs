//! Running a task modulo primes until its rational result can be reconstructed and confirmed.

use std::{
    hash::{DefaultHasher, Hash, Hasher},
    time::Duration,
};

use ff::Fp64;
use rustc_hash::FxHashSet;

use super::{
    Rationals,
    modular::{modulo, primes, residue},
    reconstruction::Images,
};
use crate::{Basis, Error, Options, Polynomials, Report, task::Task};

const CONFIRMATIONS: usize = 2;

fn fingerprint(task: &Task<'_, Rationals>) -> u64 {
    let mut hasher = DefaultHasher::new();
    let mut list = |list: &Polynomials<Rationals>| {
        list.support.hash(&mut hasher);
        list.elements
            .iter()
            .for_each(|element| (&element.indices, &element.values).hash(&mut hasher));
    };
    match task {
        Task::Convert { basis, .. } | Task::Border { basis } => list(&basis.elements),
        Task::Relations {
            basis, elements, ..
        } => [&basis.elements, *elements].into_iter().for_each(list),
        Task::Syzygies { matrices, .. } => {
            (&matrices.matrices, &matrices.vectors).hash(&mut hasher)
        }
        Task::Points { points, .. } => points.points.hash(&mut hasher),
    }
    hasher.finish()
}

/// The input made monic and sorted, if its leading monomials do not change. When it was reduced, that is the result.
fn unchanged(task: &Task<'_, Rationals>) -> Option<Basis<Rationals>> {
    let &Task::Convert { basis, target } = task else {
        return None;
    };
    let mut list = basis
        .keeps_leading_monomials(target)
        .then(|| Polynomials::clone(&basis.elements))?;
    list.elements.retain(|element| !element.values.is_empty());
    for element in &mut list.elements {
        let leading = element.values[0].0.clone();
        element
            .values
            .iter_mut()
            .for_each(|value| value.0 /= &leading);
    }
    Some(Basis::reordered(list, target, basis.kind))
}

/// The task's result, from primes that are drawn from the input.
pub(crate) fn run(
    task: &Task<'_, Rationals>,
    options: &Options,
) -> Result<Basis<Rationals>, Error> {
    let seed = fingerprint(task);
    lift(task, primes(seed), primes(!seed), options)
}

/// Reconstructs from `primes`, and confirms at `fresh` ones.
fn lift(
    task: &Task<'_, Rationals>,
    mut primes: impl Iterator<Item = Fp64>,
    mut fresh: impl Iterator<Item = Fp64>,
    options: &Options,
) -> Result<Basis<Rationals>, Error> {
    let (ctx, staircase) = (
        &options.ctx,
        task.basis()
            .map(|basis| basis.staircase(options))
            .transpose()?,
    );
    let alone = options
        .clone()
        .with_context(ctx.clone().with_threads(1).quiet());
    let mut used = FxHashSet::default();
    // One group for each staircase that has turned up.
    let (mut groups, mut candidate, mut verify_time) = (
        Vec::<Images>::new(),
        None::<Basis<Rationals>>,
        Duration::ZERO,
    );
    loop {
        let known = groups.iter().map(Images::primes).max().unwrap_or(0);
        ctx.checkpoint(&format!("{known} primes"), 0.0)?;
        ctx.check_memory(groups.iter().map(Images::bytes).sum::<f64>() * 3.0)?;
        // The input is checked at the first primes, and again at those that confirm.
        let count = if candidate.is_some() || known == 0 {
            CONFIRMATIONS
        } else {
            (known / 10).max(2).next_multiple_of(ctx.threads())
        };
        let options = alone
            .clone()
            .with_verify(options.verify && (candidate.is_some() || known == 0));
        let source: &mut dyn Iterator<Item = Fp64> = if candidate.is_some() {
            &mut fresh
        } else {
            &mut primes
        };
        let images = ctx.map(
            source
                .filter(|field| used.insert(field.modulus()))
                .take(count),
            |field| modulo(task, staircase.as_ref(), &field, &options),
        );
        let images: Vec<Basis<Fp64>> = images.into_iter().flatten().collect::<Result<_, _>>()?;
        verify_time += images
            .iter()
            .filter_map(Basis::report)
            .map(|report| report.verify_time)
            .sum::<Duration>()
            / ctx.threads().min(count) as u32;

        if let Some(mut basis) = candidate.take() {
            let confirms = |image: &Basis<Fp64>| {
                let (field, found) = (image.ring().field(), &image.elements);
                let expected = basis.elements.map(field, &|value| residue(value, field));
                expected.is_some_and(|expected| {
                    expected.len() == found.len()
                        && (0..found.len()).all(|i| expected.terms(i).eq(found.terms(i)))
                })
            };
            if images.len() == CONFIRMATIONS && images.iter().all(confirms) {
                basis.kind = images[0].kind;
                basis.report = images[0].report.map(|report| Report {
                    verify_time,
                    basis_time: std::time::Duration::ZERO,
                    ..report
                });
                return Ok(basis);
            }
            groups.iter_mut().for_each(Images::forget);
        }
        for image in images {
            match groups.iter_mut().find(|group| group.accepts(&image)) {
                Some(group) => group.push(&image),
                None => groups.push(Images::new(image)),
            }
        }
        let unchanged = if known == 0 { unchanged(task) } else { None };
        candidate = unchanged.or_else(|| {
            groups
                .iter_mut()
                .max_by_key(|group| group.primes())?
                .reconstruct(task.ring(), ctx)
        });
    }
}

#[test]
fn a_run_of_unlucky_primes_is_outvoted() {
    let unlucky: Vec<Fp64> = primes(1).take(9).collect();
    let product = unlucky
        .iter()
        .map(|field| field.modulus().to_string())
        .collect::<Vec<_>>()
        .join("*");
    let (hints, target) = (
        crate::text::Hints::new()
            .with_variables(["y", "x"])
            .with_order("grevlex"),
        monomial::Order::parse("lex(x,y)", &["y", "x"]).unwrap(),
    );
    // Modulo those primes y does not separate the solutions; in the other inputs they divide a denominator or a leading coefficient.
    for first in [
        format!("y - {product}*x"),
        format!("y - x/({product})"),
        format!("{product}*y - x"),
    ] {
        let basis = Basis::read(&Rationals, format!("{first}, x^2 - 2"), &hints).unwrap();
        let lifted = lift(
            &Task::Convert {
                basis: &basis,
                target: &target,
            },
            unlucky.iter().copied().chain(primes(2)),
            primes(3),
            &Options::new(),
        )
        .unwrap();
        assert_eq!(
            lifted
                .leading()
                .map(|(_, m)| m.degree())
                .collect::<Vec<_>>(),
            [2, 1]
        );
        assert_eq!(
            lifted,
            basis.change_order(&target, &Options::new()).unwrap()
        );
    }
}
