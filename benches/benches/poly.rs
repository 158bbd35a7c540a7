//! Polynomial arithmetic: at lengths around the thresholds of `poly-la`, and at long ones.

use criterion::{BenchmarkId, Criterion};
use poly_la::{
    PolyRing,
    dense_la::{
        Context, Kernel, Mat,
        ff::{Fp64, Sampler},
    },
};

fn main() {
    let mut criterion = Criterion::default().sample_size(10).configure_from_args();
    let wide = Fp64::new(28407454060060787).expect("it is prime");
    arithmetic(&mut criterion, "poly", &benches::field());
    arithmetic(&mut criterion, "poly, 55 bits", &wide);
    criterion.final_summary();
}

fn arithmetic<F: Kernel>(criterion: &mut Criterion, name: &str, field: &F) {
    let mut sampler = Sampler::new(1);
    let mut group = criterion.benchmark_group(name);
    let ring = PolyRing::new(field, &Context::new().with_threads(1));
    let mut random = |length| ring.poly(Mat::random(field, 1, length, &mut sampler).into_vec());
    for n in [47, 48, 79, 80, 256, 4096, 1 << 18] {
        let a = random(n);
        let other = random(n);
        group.bench_function(BenchmarkId::new("product", n), |b| {
            b.iter(|| ring.mul(&a, &other))
        });
        let plan = ring.plan(n, n).expect("the field has transforms");
        group.bench_function(BenchmarkId::new("transform", n), |b| {
            b.iter(|| plan.forward(&a))
        });
    }
    for n in [256, 4096] {
        let long = random(2 * n);
        let a = random(n);
        let series = Mat::from_fn(8, 1, |_, _| random(n));
        group.bench_function(BenchmarkId::new("division", n), |b| {
            b.iter(|| ring.div_rem(&long, &a))
        });
        group.bench_function(BenchmarkId::new("gcd", n), |b| {
            b.iter(|| ring.gcd(&long, &a))
        });
        group.bench_function(BenchmarkId::new("roots", n), |b| b.iter(|| ring.roots(&a)));
        group.bench_function(BenchmarkId::new("approximants 8x1", n), |b| {
            b.iter(|| ring.approximant_basis(&series, n, &[0; 8]))
        });
    }
    group.finish();
}
