//! Products and elimination at each range of primes.

use criterion::{BenchmarkId, Criterion, Throughput};
use gb_fglm::{
    dense_la::{self, Context, Echelon, Kernel, Mat},
    ff::{Fp32, Fp64, Sampler},
};

fn over<F: Kernel>(criterion: &mut Criterion, field: F) {
    let mut group =
        criterion.benchmark_group(format!("dense/{} bits", field.characteristic().bits()));
    let ctx = Context::new().with_threads(1);
    for n in [32, 128, 1024] {
        let a = Mat::random(&field, n, n, &mut Sampler::new(1));
        group
            .throughput(Throughput::Elements(n.pow(3) as u64))
            .sample_size(10);
        group.bench_function(BenchmarkId::new("product", n), |b| {
            b.iter(|| dense_la::product(&field, a.view(), a.view(), &ctx))
        });
        group.bench_function(BenchmarkId::new("rank profile", n), |b| {
            b.iter(|| Echelon::new(&field, a.view(), &ctx))
        });
        group.bench_function(BenchmarkId::new("inverse", n), |b| {
            b.iter(|| dense_la::inverse(&field, a.view(), &ctx))
        });
    }
}

fn main() {
    let mut criterion = Criterion::default().configure_from_args();
    [2, 65521, (1 << 31) - 1]
        .into_iter()
        .for_each(|p| over(&mut criterion, Fp32::new(p).unwrap()));
    [(1 << 50) - 27, 0xffff_ffff_0000_0001]
        .into_iter()
        .for_each(|p| over(&mut criterion, Fp64::new(p).unwrap()));
    criterion.final_summary();
}
