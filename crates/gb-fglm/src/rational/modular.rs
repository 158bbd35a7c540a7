//! Primes, and the images modulo them of numbers and of tasks.

use std::sync::Arc;

use dashu_int::Sign;
use dense_la::Mat;
use ff::{Field, Fp64, Sampler};
use monomial::Staircase;

use super::{Rational, Rationals};
use crate::{Basis, Error, Matrices, Options, Points, routes, task::Task};

/// Random primes of 62 bits.
pub(super) fn primes(seed: u64) -> impl Iterator<Item = Fp64> {
    let mut sampler = Sampler::new(seed);
    let candidates = std::iter::repeat_with(move || sampler.word() >> 2 | 1 << 61 | 1);
    let sieved = candidates.filter(|n| {
        [3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47]
            .iter()
            .all(|d| n % d != 0)
    });
    sieved.filter_map(|n| Fp64::new(n).ok())
}

/// The image of a rational number; `None` if the prime divides its denominator.
pub(super) fn residue(value: &Rational, field: &Fp64) -> Option<u64> {
    let (sign, magnitude) = (
        value.0.numerator().sign(),
        (value.0.numerator() % i128::from(field.modulus())).unsigned_abs() as u64,
    );
    let numerator = if sign == Sign::Negative {
        field.neg(magnitude)
    } else {
        magnitude
    };
    Some(if value.0.denominator().is_one() {
        numerator
    } else {
        field.mul(
            numerator,
            field.inv(value.0.denominator() % field.modulus())?,
        )
    })
}

/// The task's result modulo a prime; `None` if the prime divides a denominator or a leading coefficient.
pub(super) fn modulo(
    task: &Task<'_, Rationals>,
    staircase: Option<&Arc<Staircase>>,
    field: &Fp64,
    options: &Options,
) -> Option<Result<Basis<Fp64>, Error>> {
    let image = |value: &Rational| residue(value, field);
    let reduce = |basis: &Basis<Rationals>| {
        let reduced = Basis {
            staircase: staircase.cloned(),
            ..Basis::of_sorted(basis.elements.map(field, &image)?, &basis.order, basis.kind)
        };
        reduced.leading().eq(basis.leading()).then_some(reduced)
    };
    let matrix = |m: &Mat<Rational>| {
        Some(Mat::from_vec(
            m.rows(),
            m.cols(),
            m.as_slice().iter().map(image).collect::<Option<_>>()?,
        ))
    };
    let ring = task.ring().over(field);
    Some(match *task {
        Task::Convert { basis, target } => routes::run(
            Task::Convert {
                basis: &reduce(basis)?,
                target,
            },
            options,
        ),
        Task::Border { basis } => routes::run(
            Task::Border {
                basis: &reduce(basis)?,
            },
            options,
        ),
        Task::Relations {
            basis,
            elements,
            order,
        } => routes::run(
            Task::Relations {
                basis: &reduce(basis)?,
                elements: &elements.map(field, &image)?,
                order,
            },
            options,
        ),
        Task::Syzygies { matrices, order } => {
            let vectors = matrices
                .vectors
                .as_ref()
                .map_or(Some(None), |vectors| matrix(vectors).map(Some))?;
            let matrices = Matrices {
                ring,
                matrices: matrices
                    .matrices
                    .iter()
                    .map(matrix)
                    .collect::<Option<_>>()?,
                vectors,
                origin: None,
            };
            routes::run(
                Task::Syzygies {
                    matrices: &matrices,
                    order,
                },
                options,
            )
        }
        Task::Points { points, order } => {
            let point = |(point, multiplicity): &(Vec<Rational>, u32)| {
                Some((
                    point.iter().map(image).collect::<Option<_>>()?,
                    *multiplicity,
                ))
            };
            routes::run(
                Task::Points {
                    points: &Points {
                        ring,
                        points: points.points.iter().map(point).collect::<Option<_>>()?,
                    },
                    order,
                },
                options,
            )
        }
    })
}
