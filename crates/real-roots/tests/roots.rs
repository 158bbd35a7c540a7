//! Polynomials built from known roots.

use dashu_int::{
    IBig, UBig,
    ops::{DivRemEuclid, SquareRoot},
};
use ff::Sampler;
use real_roots::{Error, MAX_DIGITS, Polynomial, decimal, dense_la::Context, isolate};

fn product(factors: &[Vec<IBig>]) -> Polynomial {
    let mut product = vec![IBig::ONE];
    for factor in factors {
        let mut next = vec![IBig::ZERO; product.len() + factor.len() - 1];
        for (i, a) in product.iter().enumerate() {
            factor
                .iter()
                .enumerate()
                .for_each(|(j, b)| next[i + j] += a * b);
        }
        product = next;
    }
    Polynomial::from_integers(product)
}

fn decimals(f: &Polynomial, digits: usize, threads: usize) -> Vec<String> {
    let ctx = Context::new().with_threads(threads);
    isolate(f, &ctx)
        .unwrap()
        .iter()
        .map(|root| root.decimal(digits, &ctx).unwrap())
        .collect()
}

fn ten_to(power: usize) -> IBig {
    IBig::from(10).pow(power)
}

/// By exact division, with ties to even.
fn rounded(numerator: &IBig, denominator: &IBig, digits: usize) -> String {
    let (floor, rest) = (numerator * ten_to(digits)).div_rem_euclid(denominator);
    let is_odd = &floor % 2 != 0;
    let goes_up = (IBig::from(rest) * 2 + i32::from(is_odd)) > *denominator;
    decimal(&(floor + i32::from(goes_up)), digits)
}

#[test]
fn planted_roots_are_found_among_clusters_ties_and_nearly_real_pairs() {
    for seed in 0..60 {
        let mut sampler = Sampler::new(seed);
        let digits = [0, 1, 2, 12, 70][seed as usize % 5];
        // Over this denominator many roots are ties, or points at which intervals are halved.
        let denominator: IBig = ten_to(60) * 1024 * 3;
        let mut numerators = Vec::new();
        let mut factors = Vec::new();
        for _ in 0..sampler.below(14) {
            let coarse = IBig::from(sampler.below(41)) - 20;
            let scale = [1, 2, 8, 20, 200, 3, 1024][sampler.below(7) as usize];
            let centre: IBig =
                coarse * &denominator / scale * ten_to(20 * (sampler.below(9) / 8) as usize);
            for _ in 0..=sampler.below(3) {
                let offset =
                    (IBig::from(sampler.below(3)) - 1) * ten_to(sampler.below(60) as usize);
                let numerator: IBig = &centre + offset;
                if sampler.below(4) == 0 {
                    factors.push(vec![
                        &numerator * &numerator + 1,
                        &numerator * &denominator * -2,
                        denominator.pow(2),
                    ]);
                } else {
                    factors.push(vec![-&numerator, denominator.clone()]);
                    numerators.push(numerator);
                }
            }
        }
        numerators.sort();
        numerators.dedup();
        let expected: Vec<String> = numerators
            .iter()
            .map(|n| rounded(n, &denominator, digits))
            .collect();
        assert_eq!(
            decimals(&product(&factors), digits, 1 + seed as usize % 2),
            expected,
            "seed {seed}"
        );
    }
}

#[test]
fn a_square_root_is_right_to_many_digits() {
    for digits in [300, 20_000] {
        let twice = (UBig::from(8u8) * UBig::from(100u8).pow(digits)).sqrt();
        let root = IBig::from((twice + 1u8) >> 1);
        let expected = [decimal(&-&root, digits), decimal(&root, digits)];
        assert_eq!(decimals(&Polynomial::new([-2, 0, 1]), digits, 1), expected);
    }
}

#[test]
fn chebyshev_and_mignotte_polynomials_keep_all_their_roots() {
    const DEGREE: usize = 101;
    let mut pair = [vec![IBig::ONE], vec![IBig::ZERO, IBig::ONE]];
    for _ in 1..DEGREE {
        let mut next: Vec<IBig> = std::iter::once(IBig::ZERO)
            .chain(pair[1].iter().map(|c| c * 2))
            .collect();
        next.iter_mut()
            .zip(&pair[0])
            .for_each(|(target, c)| *target -= c);
        pair = [std::mem::take(&mut pair[1]), next];
    }
    let roots = decimals(&Polynomial::from_integers(pair[1].clone()), 15, 2);
    assert_eq!(roots.len(), DEGREE);
    for (k, root) in roots.iter().enumerate() {
        let angle = std::f64::consts::PI * (k as f64 + 0.5) / DEGREE as f64;
        assert!((root.parse::<f64>().unwrap() + angle.cos()).abs() < 1e-14);
    }

    // x^40 = 2·(1000x - 1)² has the roots 1/1000 ± 10^-63/√2, nearly.
    let mignotte = Polynomial::new([-2, 4000, -2_000_000].into_iter().chain([0; 37]).chain([1]));
    let close = [-707, 707].map(|offset| decimal(&(ten_to(63) + offset), 66));
    let roots = decimals(&mignotte, 66, 1);
    assert_eq!((roots.len(), &roots[1..3]), (4, &close[..]));
}

#[test]
fn bad_requests_are_refused() {
    let ctx = Context::new();
    assert_eq!(
        isolate(&Polynomial::new([0, 0]), &ctx).unwrap_err(),
        Error::Zero
    );
    assert_eq!(Polynomial::parse(["1", "1_0"]), Err(Error::Coefficient(1)));
    assert!(isolate(&Polynomial::new([5]), &ctx).unwrap().is_empty());
    let roots = isolate(&Polynomial::parse(["1", "-3000"]).unwrap(), &ctx).unwrap();
    assert_eq!(
        roots[0].decimal(MAX_DIGITS + 1, &ctx),
        Err(Error::Digits(MAX_DIGITS + 1))
    );
    assert_eq!(roots[0].decimal(4, &ctx).unwrap(), "0.0003");
}
