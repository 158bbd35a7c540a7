//! Change of order over growing dimensions.

use std::collections::BTreeMap;

use anyhow::{Result, ensure};
use gb_fglm::{Algorithm, Basis, Context, Options, Order, ff::Fp32, monomial::Positions};
use serde::Serialize;

use super::{best, peers};

/// The columns, the first of which is the one that the others are compared with.
pub const CONTENDERS: [&str; 5] = ["auto", "doubling", "classical", "msolve", "Singular"];
/// A contender sits out the larger sizes once it has taken this long.
const PATIENCE: f64 = 1.0;

#[derive(Serialize)]
pub struct Family {
    pub name: &'static str,
    pub rows: Vec<Row>,
    /// For each contender, e such that its time grows like D^e over its last three sizes.
    exponents: BTreeMap<&'static str, f64>,
}

#[derive(Serialize)]
pub struct Row {
    pub dimension: usize,
    route: String,
    pub seconds: BTreeMap<&'static str, f64>,
}

type Instance = fn(&Fp32, usize) -> Result<(Basis<Fp32>, Order)>;

fn root(dimension: usize, degree: f64) -> u32 {
    (dimension as f64).powf(1.0 / degree).round() as u32
}

const FAMILIES: [(&str, Instance); 6] = [
    ("generic, 3 variables, to lex", |f, d| {
        Ok((benches::generic(f, 3, d), Order::lex(3)))
    }),
    ("generic, 8 variables, to lex", |f, d| {
        Ok((benches::generic(f, 8, d), Order::lex(8)))
    }),
    ("unstable, 3 variables, to lex", |f, d| {
        Ok((benches::unstable(f, 3, root(d, 3.0)), Order::lex(3)))
    }),
    ("module of rank 3, to pot(lex)", |f, d| {
        Ok((
            benches::module(f, root(d, 2.0)),
            Order::lex(2).pot(Positions::Up),
        ))
    }),
    ("generic, 3 variables, to a weighted order", |f, d| {
        Ok((
            benches::generic(f, 3, d),
            Order::parse("wdeglex(x3:1,x2:2,x1:3)", &["x1", "x2", "x3"])?,
        ))
    }),
    ("2 variables, lex to grevlex", |f, d| {
        Ok((
            benches::generic(f, 2, d).change_order(&Order::lex(2), &Options::new())?,
            Order::grevlex(2),
        ))
    }),
];

pub fn run(max_dimension: usize, ctx: &Context) -> Result<Vec<Family>> {
    FAMILIES
        .into_iter()
        .map(|(name, instance)| family(name, instance, max_dimension, ctx))
        .collect()
}

fn family(
    name: &'static str,
    instance: Instance,
    max_dimension: usize,
    ctx: &Context,
) -> Result<Family> {
    println!("\n{name}: seconds, and the ratio to auto");
    println!(
        "{:>6}  {:9}{}",
        "D",
        "route",
        CONTENDERS.map(|name| format!("{name:>20}")).concat()
    );
    let mut rows = Vec::<Row>::new();
    for size in std::iter::successors(Some(128), |size| Some(2 * size))
        .take_while(|&size| size <= max_dimension)
    {
        let (basis, target) = instance(&benches::field(), size)?;
        let ours = |algorithm: Algorithm| {
            let options = Options::new()
                .with_algorithm(algorithm)
                .with_verify(false)
                .with_context(ctx.clone());
            let (seconds, result) = best(if algorithm == Algorithm::Auto { 3 } else { 1 }, || {
                basis.change_order(&target, &options)
            });
            result.map(|result| (seconds, result))
        };
        let (auto, expected) = ours(Algorithm::Auto)?;
        let mut seconds = BTreeMap::from([("auto", auto)]);
        for contender in CONTENDERS.into_iter().skip(1) {
            if rows.last().is_some_and(|last| {
                last.seconds
                    .get(contender)
                    .is_none_or(|&seconds| seconds > PATIENCE)
            }) {
                continue;
            }
            let found = match contender {
                "doubling" => Some(ours(Algorithm::Doubling)?),
                "classical" => Some(ours(Algorithm::Classical)?),
                "msolve" => peers::msolve(&basis, &expected, ctx.threads())?
                    .map(|seconds| (seconds, expected.clone())),
                _ => peers::singular(&basis, &expected)?.map(|seconds| (seconds, expected.clone())),
            };
            if let Some((time, result)) = found {
                ensure!(
                    result == expected,
                    "{contender} and auto disagree on {name} at size {size}"
                );
                seconds.insert(contender, time);
            }
        }
        let (dimension, route) = expected
            .report()
            .map(|report| (report.dimension(), report.route().to_string()))
            .unwrap_or_default();
        let cell = |name| {
            seconds.get(name).map_or(format!("{:>20}", "-"), |time| {
                format!("{time:>12.4}{:>7.1}x", time / auto)
            })
        };
        println!("{dimension:>6}  {route:9}{}", CONTENDERS.map(cell).concat());
        rows.push(Row {
            dimension,
            route,
            seconds,
        });
    }
    let exponents: BTreeMap<_, _> = CONTENDERS
        .into_iter()
        .filter_map(|name| Some((name, exponent(&rows, name)?)))
        .collect();
    let cell = |name| {
        format!(
            "{:>20}",
            exponents
                .get(name)
                .map_or("-".into(), |e| format!("D^{e:.2}"))
        )
    };
    println!("{:17}{}", "growth", CONTENDERS.map(cell).concat());
    Ok(Family {
        name,
        rows,
        exponents,
    })
}

/// The least-squares slope of log time against log dimension, over the last three sizes with a measurable time.
fn exponent(rows: &[Row], name: &str) -> Option<f64> {
    let point = |row: &Row| {
        Some((
            (row.dimension as f64).ln(),
            row.seconds.get(name).filter(|&&time| time > 0.0)?.ln(),
        ))
    };
    let points: Vec<(f64, f64)> = rows.iter().rev().filter_map(point).take(3).collect();
    let mean = points.iter().map(|point| point.0).sum::<f64>() / points.len() as f64;
    let moment = |of: fn(&(f64, f64)) -> f64| {
        points
            .iter()
            .map(|point| (point.0 - mean) * of(point))
            .sum::<f64>()
    };
    (points.len() > 1).then(|| moment(|point| point.1) / moment(|point| point.0))
}

#[test]
fn a_cubic_law_is_recognised() {
    let row = |dimension: usize| Row {
        dimension,
        route: String::new(),
        seconds: [("auto", 1e-9 * dimension.pow(3) as f64)].into(),
    };
    assert!((exponent(&[100, 250, 400].map(row), "auto").unwrap() - 3.0).abs() < 1e-9);
    assert_eq!(exponent(&[row(100)], "auto"), None);
}
