//! The applications, each as a multiple of one 2048×2048 product at the same prime.

use anyhow::{Result, ensure};
use gb_fglm::{
    Basis, Context, Error, Options, Order,
    dense_la::{self, Mat},
    ff::{Fp32, Sampler},
};
use serde::Serialize;

use super::best;

#[derive(Serialize)]
pub struct Row {
    name: String,
    seconds: f64,
    products: f64,
    target: Option<f64>,
}

pub fn run(ctx: &Context) -> Result<Vec<Row>> {
    let field = benches::field();
    let options = Options::new().with_context(ctx.clone());
    let matrix = Mat::random(&field, 2048, 2048, &mut Sampler::new(1));
    let (unit, _) = best(3, || {
        dense_la::product(&field, matrix.view(), matrix.view(), ctx)
    });
    println!("\napplications, beside a 2048×2048 product of {unit:.3} s");
    let mut rows = Vec::new();
    let mut time = |name: &str,
                    target: Option<f64>,
                    expected: usize,
                    work: &dyn Fn() -> Result<usize, Error>| {
        let (seconds, size) = best(3, work);
        ensure!(size? == expected, "{name} gives the wrong dimension");
        let verdict = target.map_or(String::new(), |most| {
            format!(
                "  target {most}: {}",
                if seconds <= most * unit {
                    "ok"
                } else {
                    "short"
                }
            )
        });
        println!(
            "{name:44}{seconds:8.3} s{:7.2} products{verdict}",
            seconds / unit
        );
        rows.push(Row {
            name: name.into(),
            seconds,
            products: seconds / unit,
            target,
        });
        Ok(())
    };
    let dimension = |basis: Basis<Fp32>| basis.report().map_or(0, |report| report.dimension());

    let points = benches::points(&field, 3, 2000);
    time(
        "2000 points in 3 variables, to grevlex",
        Some(4.0),
        2000,
        &|| {
            points
                .vanishing_ideal(&Order::grevlex(3), &options)
                .map(dimension)
        },
    )?;
    time(
        "2000 points in 3 variables, to lex",
        Some(1.0),
        2000,
        &|| {
            points
                .vanishing_ideal(&Order::lex(3), &options)
                .map(dimension)
        },
    )?;
    for order in [4096, 16384, 65536] {
        let modulus = benches::power(&field, order);
        let series = benches::polynomials(&field, 1, order, 8);
        let name = format!("Hermite–Padé, 8 series, order {order}");
        let target = (order == 16384).then_some(2.0);
        time(&name, target, order as usize, &|| {
            modulus
                .relations(&series, &Order::lex(1), &options)
                .map(dimension)
        })?;
    }
    let matrices = benches::commuting(&field, 200);
    for (name, order) in [("lex", Order::lex(2)), ("grevlex", Order::grevlex(2))] {
        time(
            &format!("two commuting 200×200 matrices, to {name}"),
            Some(3.0),
            200,
            &|| matrices.syzygies(&order, &options).map(dimension),
        )?;
    }
    let lex = benches::points(&field, 3, 4096).vanishing_ideal(&Order::lex(3), &options)?;
    time(
        "solve, 4096 solutions, from the lex basis",
        Some(2.0),
        4096,
        &|| {
            lex.solve(&options)
                .map(|solutions| solutions.points().len())
        },
    )?;
    Ok(rows)
}
