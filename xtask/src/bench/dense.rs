//! `dense-la` alone.

use anyhow::{Result, ensure};
use clap::{Args, ValueEnum};
use gb_fglm::{
    dense_la::{self, Context, Echelon, Kernel, Mat, MatRef, Packed, Update},
    ff::{Field, Fp32, Fp64, Sampler},
};

use super::best;

#[derive(Args)]
pub struct Arguments {
    /// The call to time, on uniformly random square matrices
    #[arg(long)]
    op: Option<Operation>,
    /// A prime below 2^64 [default: 2^31 - 1 with --op, and otherwise one of each range]
    #[arg(long)]
    prime: Option<u64>,
    #[arg(long, default_value_t = 2048)]
    size: usize,
    /// Print {"seconds": …}
    #[arg(long, requires = "op")]
    json: bool,
}

#[derive(Clone, Copy, ValueEnum)]
enum Operation {
    Matmul,
    RankProfile,
    Inverse,
}

const PRIMES: [u64; 6] = [
    2,
    251,
    65521,
    (1 << 31) - 1,
    (1 << 50) - 27,
    0xffff_ffff_0000_0001,
];
/// Rows, inner dimension, columns, and whether the right operand is packed beforehand.
const SHAPES: [([usize; 3], bool); 9] = [
    ([16, 1000, 4000], true),
    ([64, 1000, 4000], true),
    ([2048, 32, 2048], false),
    ([2048, 64, 2048], false),
    ([8, 8, 8], false),
    ([32, 32, 32], false),
    ([128, 128, 128], false),
    ([1, 4096, 4096], false),
    ([4096, 4096, 1], false),
];

pub fn run(arguments: &Arguments, ctx: &Context) -> Result<()> {
    if arguments.op.is_none() {
        let shapes = SHAPES.map(|([m, k, n], _)| format!("{:>15}", format!("{m}×{k}×{n}")));
        println!(
            "seconds at size {}; then multiply-adds per nanosecond, for that product and for other shapes",
            arguments.size
        );
        println!(
            "{:>4}{:>9}{:>9}{:>9}{:>9}{}",
            "bits",
            "product",
            "profile",
            "inverse",
            "square",
            shapes.concat()
        );
    }
    let primes = arguments
        .prime
        .or(arguments.op.map(|_| PRIMES[3]))
        .map_or(PRIMES.to_vec(), |p| vec![p]);
    primes.into_iter().try_for_each(|p| match u32::try_from(p) {
        Ok(p) => over(&Fp32::new(p)?, arguments, ctx),
        Err(_) => over(&Fp64::new(p)?, arguments, ctx),
    })
}

fn over<F: Kernel>(field: &F, arguments: &Arguments, ctx: &Context) -> Result<()> {
    if let Some(operation) = arguments.op {
        let seconds = square(field, operation, arguments.size, ctx)?;
        println!(
            "{}",
            if arguments.json {
                serde_json::json!({ "seconds": seconds }).to_string()
            } else {
                format!("{seconds:.6} s")
            }
        );
        return Ok(());
    }
    let times = Operation::value_variants()
        .iter()
        .map(|&operation| square(field, operation, arguments.size, ctx))
        .collect::<Result<Vec<_>>>()?;
    print!(
        "{:>4}{:9.4}{:9.4}{:9.4}{:9.1}",
        field.characteristic().bits(),
        times[0],
        times[1],
        times[2],
        (arguments.size as f64).powi(3) / times[0] / 1e9
    );
    for ([m, k, n], reuse) in SHAPES {
        let mut sampler = Sampler::new(1);
        let [a, b, mut c] = [(m, k), (k, n), (m, n)]
            .map(|(rows, cols)| Mat::random(field, rows, cols, &mut sampler));
        let packed = reuse.then(|| Packed::new(field, b.view(), m, ctx));
        let (seconds, ()) = best(3, || match &packed {
            Some(packed) => packed.product_into(c.view_mut(), Update::Set, a.view(), ctx),
            None => {
                dense_la::product_into(field, c.view_mut(), Update::Set, a.view(), b.view(), ctx)
            }
        });
        ensure!(
            is_product(field, c.view(), a.view(), b.view()),
            "the product is wrong"
        );
        print!("{:15.1}", (m * k * n) as f64 / seconds / 1e9);
    }
    println!();
    Ok(())
}

fn square<F: Kernel>(field: &F, operation: Operation, n: usize, ctx: &Context) -> Result<f64> {
    let mut sampler = Sampler::new(1);
    let mut a = Mat::random(field, n, n, &mut sampler);
    let b = Mat::random(field, n, n, &mut sampler);
    let (seconds, right) = match operation {
        Operation::Matmul => {
            let (seconds, c) = best(3, || dense_la::product(field, a.view(), b.view(), ctx));
            (seconds, is_product(field, c.view(), a.view(), b.view()))
        }
        Operation::RankProfile => {
            let (seconds, echelon) = best(3, || Echelon::new(field, a.view(), ctx));
            // Each row is a combination of the profile's rows, and each of those needs itself, so they are independent.
            let (profile, coefficients) =
                (echelon.row_rank_profile(), echelon.express(a.view(), ctx)?);
            let independent = coefficients.view().select_rows(profile.iter().copied())
                == Mat::identity(field, profile.len());
            (
                seconds,
                independent
                    && is_product(
                        field,
                        a.view(),
                        coefficients.view(),
                        a.view().select_rows(profile.iter().copied()).view(),
                    ),
            )
        }
        Operation::Inverse => {
            while field.is_zero(dense_la::determinant(field, a.view(), ctx)) {
                a = Mat::random(field, n, n, &mut sampler);
            }
            let (seconds, inverse) = best(3, || dense_la::inverse(field, a.view(), ctx));
            (
                seconds,
                is_product(
                    field,
                    Mat::identity(field, n).view(),
                    a.view(),
                    inverse?.view(),
                ),
            )
        }
    };
    ensure!(right, "the result is wrong");
    Ok(seconds)
}

/// Freivalds' test of c = a·b, in scalar arithmetic that shares nothing with the kernels.
fn is_product<F: Field>(
    field: &F,
    c: MatRef<'_, F::Elem>,
    a: MatRef<'_, F::Elem>,
    b: MatRef<'_, F::Elem>,
) -> bool {
    let times = |m: MatRef<'_, F::Elem>, v: &[F::Elem]| -> Vec<F::Elem> {
        m.iter_rows()
            .map(|row| {
                row.iter().zip(v).fold(field.zero(), |sum, (&x, &y)| {
                    field.add(sum, field.mul(x, y))
                })
            })
            .collect()
    };
    (0..30usize.div_ceil(field.characteristic().bits() - 1)).all(|round| {
        let probe =
            Mat::random(field, 1, c.cols(), &mut Sampler::new(100 + round as u64)).into_vec();
        times(c, &probe) == times(a, &times(b, &probe))
    })
}
