//! Polynomial arithmetic at a 30-bit prime.

use criterion::{BenchmarkId, Criterion};
use poly_la::{
    PolyRing,
    dense_la::{Context, Mat, ff::Sampler},
};

fn main() {
    let mut criterion = Criterion::default().sample_size(10).configure_from_args();
    let field = benches::field();
    let mut sampler = Sampler::new(1);
    let mut group = criterion.benchmark_group("poly");
    let ring = PolyRing::new(&field, &Context::new().with_threads(1));
    for n in [256, 4096] {
        let mut random =
            |length| ring.poly(Mat::random(&field, 1, length, &mut sampler).into_vec());
        let long = random(2 * n);
        let a = random(n);
        let series = Mat::from_fn(8, 1, |_, _| random(n));
        group.bench_function(BenchmarkId::new("product", n), |b| {
            b.iter(|| ring.mul(&a, &a))
        });
        group.bench_function(BenchmarkId::new("division", n), |b| {
            b.iter(|| ring.div_rem(&long, &a))
        });
        group.bench_function(BenchmarkId::new("gcd", n), |b| {
            b.iter(|| ring.gcd(&long, &a))
        });
        group.bench_function(BenchmarkId::new("approximants 8x1", n), |b| {
            b.iter(|| ring.approximant_basis(&series, n, &[0; 8]))
        });
    }
    group.finish();
    criterion.final_summary();
}
