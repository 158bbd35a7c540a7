//! Change of order by each algorithm, and reading.

use criterion::{BenchmarkId, Criterion, Throughput};
use gb_fglm::{Algorithm, Basis, Context, Options, Order, monomial::Positions, text::Hints};

fn main() {
    let mut criterion = Criterion::default().sample_size(10).configure_from_args();
    let field = benches::field();
    let mut group = criterion.benchmark_group("fglm");
    let generic = benches::generic(&field, 3, 512);
    for (name, basis, target) in [
        ("generic to lex", generic.clone(), Order::lex(3)),
        ("generic to deglex", generic.clone(), Order::deglex(3)),
        (
            "unstable to lex",
            benches::unstable(&field, 3, 8),
            Order::lex(3),
        ),
        (
            "module to pot(lex)",
            benches::module(&field, 22),
            Order::lex(2).pot(Positions::Up),
        ),
    ] {
        for algorithm in [Algorithm::Auto, Algorithm::Doubling, Algorithm::Classical] {
            let options = Options::new()
                .with_algorithm(algorithm)
                .with_verify(false)
                .with_context(Context::new().with_threads(1));
            group.bench_function(BenchmarkId::new(name, format!("{algorithm:?}")), |b| {
                b.iter(|| basis.change_order(&target, &options).unwrap())
            });
        }
    }
    let text = generic.to_string();
    group.throughput(Throughput::Bytes(text.len() as u64));
    group.bench_function("reading", |b| {
        b.iter(|| Basis::read(&field, &text, &Hints::new()).unwrap())
    });
    group.finish();
    criterion.final_summary();
}
