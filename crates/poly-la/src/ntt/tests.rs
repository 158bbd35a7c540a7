use dense_la::InstructionSet;
use ff::{Fp32, Fp64, FpBig, FpExt, Gf2k, Natural, Sampler};

use super::*;

const WRAPS: [Wrap; 2] = [Wrap::Cyclic, Wrap::Negacyclic];

fn contexts() -> impl Iterator<Item = Context> {
    let with = |set| Context::new().with_instructions(set).unwrap();
    InstructionSet::available().into_iter().map(with)
}

fn random<F: Field>(field: &F, length: usize, sampler: &mut Sampler) -> Vec<F::Elem> {
    (0..length).map(|_| field.random(sampler)).collect()
}

/// Coefficient k of the sum of the products modulo y^n ∓ 1, from the definition.
fn coefficient<F: Field>(
    field: &F,
    pairs: &[[Vec<F::Elem>; 2]],
    n: usize,
    wrap: Wrap,
    k: usize,
) -> F::Elem {
    let mut sum = field.zero();
    for [a, b] in pairs {
        for (i, &a) in a.iter().enumerate() {
            for j in ((k + n - i % n) % n..b.len()).step_by(n) {
                let term = field.mul(a, b[j]);
                sum = match wrap {
                    Wrap::Negacyclic if (i + j) / n % 2 == 1 => field.sub(sum, term),
                    _ => field.add(sum, term),
                };
            }
        }
    }
    sum
}

/// Compares a dozen coefficients, the ends among them, of a random range of the sum of the products.
fn check<F: Kernel>(field: &F, pairs: &[[Vec<F::Elem>; 2]], n: usize, wrap: Wrap, ctx: &Context) {
    let transforms = Transforms::new(field).unwrap();
    let plan = transforms
        .plan(field, n, pairs.len() * n, wrap, ctx)
        .unwrap();
    let n = plan.length();
    let spectra: Vec<_> = pairs
        .iter()
        .map(|[a, b]| (plan.forward(a), plan.forward(b)))
        .collect();
    let spectra: Vec<_> = spectra.iter().map(|(a, b)| (a, b)).collect();

    let mut sampler = Sampler::new(n as u64);
    let start = sampler.below(20) as usize;
    let found = plan.inverse(&spectra, start..n);
    let inner = (0..10).map(|_| start + sampler.below(found.len() as u64) as usize);
    for k in inner.chain([start, n - 1]) {
        let expected = coefficient(field, pairs, n, wrap, k);
        assert_eq!(found[k - start], expected, "{field:?}, {n}, {wrap:?}, {k}");
    }
}

fn check_random<F: Kernel>(field: &F, lengths: &[usize], ctx: &Context) {
    let mut sampler = Sampler::new(1);
    for (index, &n) in lengths.iter().enumerate() {
        let sizes = [[n, n - 3], [2 * n + 5, 7], [n / 2, n], [0, n]];
        let pairs: Vec<_> = sizes[..1 + index % 4]
            .iter()
            .map(|sizes| sizes.map(|size| random(field, size, &mut sampler)))
            .collect();
        for wrap in WRAPS {
            check(field, &pairs, n, wrap, ctx);
        }
    }
}

#[test]
fn short_products_in_every_kind_of_field() {
    let mersenne_521 = Natural::from_limbs(&[[u64::MAX; 8].as_slice(), &[511]].concat());
    let full_words = Natural::from_limbs(&[u64::MAX - 158, u64::MAX]);
    let lengths = [32, 96, 64, 128, 192, 256, 384];
    for ctx in contexts() {
        for p in [2, 3, 65521, u32::MAX - 4] {
            check_random(&Fp32::new(p).unwrap(), &lengths, &ctx);
        }
        for p in [2, (1 << 49) - 81, (1 << 49) + 69, u64::MAX - 58] {
            check_random(&Fp64::new(p).unwrap(), &lengths, &ctx);
        }
        for p in [&full_words, &101.into()] {
            check_random(&FpBig::<2>::new(p).unwrap(), &lengths, &ctx);
        }
        check_random(&FpBig::<9>::new(&mersenne_521).unwrap(), &[96, 256], &ctx);
        for exponents in [&[1, 0][..], &[2, 1, 0], &[8, 4, 3, 1, 0], &[127, 1, 0]] {
            check_random(&Gf2k::<2>::new(exponents).unwrap(), &[32, 96], &ctx);
        }
        for (p, minimal) in [(u64::MAX - 58, &[2, 0, 1][..]), (3, &[1, 2, 0, 1])] {
            let field = FpExt::<4>::new(Fp64::new(p).unwrap(), minimal).unwrap();
            check_random(&field, &[32, 96, 3000], &ctx);
        }
    }
}

#[test]
fn long_products_pass_the_leaves_and_the_stored_factors() {
    let field = Fp64::new(28407454060060787).unwrap();
    for ctx in contexts() {
        check_random(&field, &[1 << 13, 3 << 12, 1 << 11], &ctx.with_threads(1));
    }
    let ctx = Context::new().with_threads(3);
    check_random(&field, &[1 << 18, 3 << 16], &ctx);
    let mersenne_127 = Natural::from_limbs(&[u64::MAX, u64::MAX >> 1]);
    check_random(&FpBig::<2>::new(&mersenne_127).unwrap(), &[3 << 12], &ctx);
}

/// Residues of the largest magnitude, in the longest sums that one, two and three primes hold, and in the next longer.
#[test]
fn the_largest_sums_of_either_sign() {
    let ctx = Context::new();
    for (bits, primes) in [(20, 1), (44, 2), (64, 3)] {
        // These sizes fill their primes to within a hundredth of a bit, at 64 bits with a sum of many products.
        let below = match bits {
            20 => 1_046_000,
            44 => 24_800_000_000_000,
            _ => u64::MAX,
        };
        let field = (0..).find_map(|i| Fp64::new(below - i).ok()).unwrap();
        let half = field.modulus() / 2;
        let fits = |n: usize| primes::primes_needed((half as f64).log2(), n) == primes;
        let longest = (5..).map(|log| 1 << log).take_while(|&n| fits(n)).last();
        let longest: usize = longest.unwrap();
        for terms in [longest, 2 * longest] {
            let n = terms.min(1 << 12);
            let transforms = Transforms::new(&field).unwrap();
            let plan = transforms
                .plan(&field, n, terms, Wrap::Cyclic, &ctx)
                .unwrap();
            let left = plan.forward(&vec![half; n]);
            for other in [half, half + 1] {
                let right = plan.forward(&vec![other; n]);
                let sum = field.mul(field.mul(half, other), field.integer(terms as u64));
                let found = plan.inverse(&vec![(&left, &right); terms / n], 0..n);
                assert_eq!(found, vec![sum; n], "{bits} bits, {terms} terms");
            }
        }
    }
}

#[test]
fn integers_multiply_as_by_hand() {
    let multiplier = IntegerMultiplier::new(&Context::new());
    let mut sampler = Sampler::new(2);
    for sizes in [[0, 3], [1, 1], [40, 57], [700, 5]] {
        let [a, b] = sizes.map(|size| (0..size).map(|_| sampler.word()).collect::<Vec<_>>());
        let mut expected = vec![0; a.len() + b.len()];
        for (i, a) in a.iter().enumerate() {
            let mut carry = 0;
            for (sum, &b) in expected[i..].iter_mut().zip(&b) {
                (*sum, carry) = a.carrying_mul_add(b, *sum, carry);
            }
            expected[i + b.len()] = carry;
        }
        assert_eq!(multiplier.mul(&a, &b), expected);
    }
    // (B^n - 1)² = B^2n - 2·B^n + 1, by three primes and by four.
    for n in [300, 1 << 18] {
        let ones = vec![u64::MAX; n];
        let expected = [&[1], &vec![0; n - 1][..], &[u64::MAX - 1], &ones[1..]].concat();
        assert!(multiplier.mul(&ones, &ones) == expected);
    }
}
