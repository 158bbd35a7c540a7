use std::sync::{
    Arc,
    atomic::{AtomicUsize, Ordering},
};

use dense_la::{Context, Observer, checkpoint::Scope};
use ff::{Field, Fp32, Fp64, Gf2k};
use monomial::Order;
use poly_la::toeplitz::Points;

use super::{
    blocks::{Blocks, Layout},
    *,
};
use crate::{
    Operator, Problem, Row,
    chains::Chains,
    hermite::{elimination, hermite},
};

/// The matrix of y in a random module with these chains.
fn random_rows<F: Kernel>(
    field: &F,
    lengths: &[usize],
    sampler: &mut Sampler,
) -> Vec<Row<F::Elem>> {
    let dimension = lengths.iter().sum();
    let mut rows = Vec::new();
    for &length in lengths {
        rows.extend((rows.len() + 1..rows.len() + length).map(Row::Unit));
        let tail = Mat::random(field, 1, dimension, sampler);
        rows.push(Row::Dense(Arc::from(tail.into_vec())));
    }
    rows
}

/// Lifts two forms on a random module with these chains. The elements are a vector and its products by y and by a
/// power of y, so their sequences must be shifts of one another, and recurrent of order D.
fn check<F: Kernel>(field: &F, lengths: &[usize], block: usize, threads: usize) {
    let ctx = Context::new().with_threads(threads);
    let ring = PolyRing::new(field, &ctx);
    let mut sampler = Sampler::new(7);
    let rows = random_rows(field, lengths, &mut sampler);
    let dimension = rows.len();
    let operator = Operator::from_rows(field, rows.clone());
    let first = Mat::random(field, 1, dimension, &mut sampler);
    let powers = std::iter::successors(Some(first), |v| Some(operator.apply(v.view(), &ctx)));
    let powers: Vec<_> = powers.take(10).collect();
    let elements = Mat::from_rows(dimension, [0, 1, 9].map(|k| powers[k].as_slice()));
    let mut relations =
        Relations::new(field, &Chains::new(field, &rows), elements.view(), &ctx).unwrap();
    for _ in 0..2 {
        let lifting = Lifting::new(&ring, &relations, block, 2, &mut sampler).unwrap();
        let source = Source {
            method: Method::Lifting(lifting.unwrap()),
            elements: 3,
            fingerprint: 0,
        };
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
        let request = Request {
            forms: 40,
            terms: 100 * dimension,
        };
        elimination::shorten(field, &mut relations, request, f64::INFINITY, &ctx).unwrap();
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
    let field = Fp32::new(101).unwrap();
    let ring = PolyRing::new(&field, &Context::new());
    let diagonal = |value: u32| {
        (0..=value)
            .map(|j| if j == value { value } else { 0 })
            .collect()
    };
    let rows: Vec<_> = (0..101).map(|value| Row::Dense(diagonal(value))).collect();
    let one = Mat::from_vec(1, 101, vec![field.one(); 101]);
    let chains = Chains::new(&field, &rows);
    let relations = Relations::new(&field, &chains, one.view(), ring.context()).unwrap();
    let lifting = Lifting::new(&ring, &relations, 8, 1, &mut Sampler::new(0));
    assert!(lifting.unwrap().is_none());
}

/// Compares two states' terms with their definition, and returns whether the series ran in a larger field.
fn check_series<F: Kernel>(field: &F, orders: &[usize], count: usize, blocks: &[usize]) -> bool {
    let ctx = Context::new();
    let mut sampler = Sampler::new(1);
    let m = orders.len();
    let w = m + 2;
    let layout = || Layout::new(orders, w, None);
    let ends = layout().ends;
    let coefficients = Mat::random(field, ends[m - 1], w, &mut sampler);
    let mut states = Mat::random(field, 2, ends[m - 1], &mut sampler);

    let mut expected = Mat::zeros(field, 0, 2 * w);
    let mut last = states.clone();
    for _ in 0..count {
        let outputs = dense_la::product(field, last.view(), coefficients.view(), &ctx);
        for (state, outputs) in last.view_mut().into_rows().zip(outputs.view().iter_rows()) {
            state.rotate_left(1);
            for (end, &output) in ends.iter().zip(outputs) {
                state[end - 1] = output;
            }
        }
        expected.push_rows([outputs.as_slice()]);
    }

    let silent = |_| Ok(());
    for &block in blocks {
        let points = Points::new(field, block, &ctx);
        let blocks = Blocks::new(points, layout(), coefficients.view(), 2).unwrap();
        assert!(
            blocks.unroll(states.view(), count, &silent).unwrap() == expected,
            "{block}"
        );
    }
    let job = Job {
        rates: Rates::of(field),
        lengths: orders,
        elements: 2,
        request: Request {
            forms: 2,
            terms: count,
        },
    };
    let series = Series::new(field, &job, coefficients.view(), &ctx).unwrap();
    let mut found = series.unroll(&mut states, 7, &silent).unwrap();
    let rest = series.unroll(&mut states, count - 7, &silent).unwrap();
    found.push_rows(rest.view().iter_rows());
    assert!(found == expected.view().select_cols([m, m + 1, w + m, w + m + 1]));
    assert!(states == last);
    series.is_hosted()
}

#[test]
fn every_block_size_gives_the_terms_of_the_definition() {
    check_series(
        &Fp32::new(65521).unwrap(),
        &[1, 3, 16, 17, 40],
        150,
        &[1, 2, 4, 16, 64],
    );
    check_series(
        &Gf2k::<1>::new(&[8, 4, 3, 1, 0]).unwrap(),
        &[9, 30],
        100,
        &[1, 8],
    );
    for p in [2, 3, 13] {
        assert!(check_series(
            &Fp32::new(p).unwrap(),
            &[1, 700, 900, 1200],
            3000,
            &[1]
        ));
    }
}

/// Cancels once a phase has passed its middle, and keeps the least fraction of that phase that it has heard.
struct Halfway {
    phase: &'static str,
    cancels: bool,
    /// In hundredths.
    least: AtomicUsize,
    most: AtomicUsize,
}

impl Observer for Halfway {
    fn progress(&self, phase: &str, fraction: f64) {
        if phase == self.phase {
            self.least
                .fetch_min((100.0 * fraction) as usize, Ordering::Relaxed);
            self.most
                .fetch_max((100.0 * fraction) as usize, Ordering::Relaxed);
        }
    }

    fn is_cancelled(&self) -> bool {
        self.cancels && self.most.load(Ordering::Relaxed) > 50
    }
}

#[test]
fn the_elimination_and_the_sequences_resume_where_they_stopped() {
    let lengths: Vec<usize> = (0..150).map(|j| 1 + j / 30).collect();
    for p in [3, 1073741827] {
        let field = Fp32::new(p).unwrap();
        let mut sampler = Sampler::new(4);
        let rows = random_rows(&field, &lengths, &mut sampler);
        let vector = Mat::random(&field, 1, rows.len(), &mut sampler);
        let action = vec![Operator::from_rows(&field, rows)];
        let order = Order::lex(1);
        let problem = Problem::new(&field, &action, vector.view(), &order).unwrap();
        let expected = crate::batched(&problem, &Context::new()).unwrap();

        for phase in ["short chains", PHASE] {
            let scope = Scope::in_memory();
            let run = |cancels: bool| {
                let observer = Arc::new(Halfway {
                    phase,
                    cancels,
                    least: 100.into(),
                    most: 0.into(),
                });
                let ctx = Context::new()
                    .with_scope(scope.clone())
                    .with_observer(observer.clone());
                (
                    hermite(&problem, &ctx),
                    observer.least.load(Ordering::Relaxed),
                )
            };
            assert!(matches!(
                run(true),
                (Err(crate::Error::Stopped(Error::Cancelled)), 0)
            ));
            let (rules, resumed_at) = run(false);
            assert!(rules.unwrap().as_ref() == Some(&expected));
            // Over GF(3) further forms may follow, which start from nothing.
            assert!(
                resumed_at >= 25 || p == 3,
                "{phase} resumed at {resumed_at}%"
            );
        }
    }
}
