use std::sync::Arc;

use dense_la::Context;
use ff::{Field, Fp32, Fp64, Gf2k};

use super::*;
use crate::{Row, chains::Chains};

/// Lifts two forms on a random module with these chains. The elements are a vector and its products by y and by a
/// power of y, so their sequences must be shifts of one another, and recurrent of order D.
fn check<F: Kernel>(field: &F, lengths: &[usize], block: usize, threads: usize) {
    let (ctx, mut sampler, dimension) = (
        Context::new().with_threads(threads),
        Sampler::new(7),
        lengths.iter().sum(),
    );
    let mut rows = Vec::new();
    for &length in lengths {
        rows.extend((rows.len() + 1..rows.len() + length).map(Row::Unit));
        rows.push(Row::Dense(Arc::from(
            Mat::random(field, 1, dimension, &mut sampler).into_vec(),
        )));
    }
    let (operator, ring) = (
        crate::Operator::from_rows(field, rows.clone()),
        PolyRing::new(field, &ctx),
    );
    let first = Mat::random(field, 1, dimension, &mut sampler);
    let powers: Vec<_> =
        std::iter::successors(Some(first), |v| Some(operator.apply(v.view(), &ctx)))
            .take(10)
            .collect();
    let elements = Mat::from_rows(dimension, [0, 1, 9].map(|k| powers[k].as_slice()));
    let mut presentation =
        Presentation::new(field, &Chains::new(field, &rows), elements.view(), &ctx).unwrap();
    for _ in 0..2 {
        let lifting = Lifting::new(&ring, &presentation, [block, 2], &mut sampler)
            .unwrap()
            .unwrap();
        let source = Source(Method::Lifting(lifting));
        let mut run = source.start(&ring, 2, &mut sampler);
        for terms in [dimension + 10, 3 * dimension + 10, 11] {
            let sequences = run.sequences(terms).unwrap();
            for form in [0, 3] {
                let [a, b, c] = [0, 1, 2].map(|element| sequences.get(&ring, form + element));
                assert!(a.len() == terms && a.iter().any(|&term| !field.is_zero(term)));
                assert!(a[1..] == b[..terms - 1] && a[9..] == c[..terms - 9]);
                assert!(ring.minimal_polynomial(&a).len() <= dimension + 1);
            }
            assert_ne!(sequences.get(&ring, 0), sequences.get(&ring, 3));
        }
        presentation
            .shorten([40, 100 * dimension], f64::INFINITY, &ctx)
            .unwrap();
    }
}

#[test]
fn lifting_gives_the_sequences_of_a_linear_form() {
    let field = Fp32::new(1073741827).unwrap();
    let staircase: Vec<usize> = (0..37).map(|i| 1 + i * 5 / 7).collect();
    for (block, threads) in [(2, 1), (13, 2), (60, 3)] {
        check(&field, &staircase, block, threads);
        check(&field, &[1], block, threads);
        check(&field, &[90, 1, 1, 4], block, threads);
    }
    check(&field, &[3; 150], 9, 2);
    check(&field, &[[2; 16].as_slice(), &[600]].concat(), 40, 2);
    check(&Fp32::new(251).unwrap(), &staircase, 20, 1);
    check(&Fp64::new(u64::MAX - 58).unwrap(), &staircase[..20], 5, 2);
    check(
        &Gf2k::<1>::new(&[8, 4, 3, 1, 0]).unwrap(),
        &[30, 9, 2],
        16,
        1,
    );
}

#[test]
fn lifting_gives_way_when_most_points_are_eigenvalues() {
    // y^q = y, so every element of the field is an eigenvalue.
    let (field, ctx) = (Fp32::new(101).unwrap(), Context::new());
    let rows: Vec<_> = (0..101)
        .map(|value| {
            Row::Dense(
                (0..=value)
                    .map(|j| if j == value { value } else { 0 })
                    .collect(),
            )
        })
        .collect();
    let one = Mat::from_vec(1, 101, vec![field.one(); 101]);
    let presentation =
        Presentation::new(&field, &Chains::new(&field, &rows), one.view(), &ctx).unwrap();
    assert!(
        Lifting::new(
            &PolyRing::new(&field, &ctx),
            &presentation,
            [8, 1],
            &mut Sampler::new(0)
        )
        .unwrap()
        .is_none()
    );
}
