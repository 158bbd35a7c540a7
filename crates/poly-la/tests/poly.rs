//! The fast algorithms against their definitions, across their thresholds.

use poly_la::{
    Hermite, Poly, PolyMat, PolyRing,
    dense_la::{
        Context, Echelon, InstructionSet, Kernel, Mat,
        ff::{Field, Fp32, Fp64, FpBig, FpExt, Gf2k, Natural, Sampler},
    },
};
use quickcheck::{Gen, QuickCheck};

struct Case<F: Kernel> {
    ring: PolyRing<F>,
    sampler: Sampler,
}

impl<F: Kernel> Case<F> {
    fn below(&mut self, bound: usize) -> usize {
        self.sampler.below(bound as u64) as usize
    }

    fn poly(&mut self, bound: usize) -> Poly<F::Elem> {
        let length = self.below(bound);
        self.ring.poly(
            (0..length)
                .map(|_| self.ring.field().random(&mut self.sampler))
                .collect(),
        )
    }

    fn monic(&mut self, bound: usize) -> Poly<F::Elem> {
        let tail = self.poly(bound);
        self.ring.add(&tail, &self.ring.monomial(tail.len()))
    }

    fn matrix(&mut self, rows: usize, cols: usize, bound: usize) -> PolyMat<F::Elem> {
        Mat::from_fn(rows, cols, |_, _| self.poly(bound))
    }
}

fn schoolbook<F: Field>(f: &F, a: &[F::Elem], b: &[F::Elem]) -> Vec<F::Elem> {
    let mut product = vec![f.zero(); a.len() + b.len()];
    for (i, &a) in a.iter().enumerate() {
        product[i..]
            .iter_mut()
            .zip(b)
            .for_each(|(sum, &b)| *sum = f.add(*sum, f.mul(a, b)));
    }
    product
}

/// Runs a generic property on seeded cases over every kind of field.
macro_rules! property {
    ($name:ident, $tests:expr, |$case:ident, $ring:ident| $body:block) => {
        #[test]
        fn $name() {
            fn check<F: Kernel>(field: F, seed: u64) {
                let $ring =
                    PolyRing::new(&field, &Context::new().with_threads(1 + seed as usize % 2));
                let mut $case = Case {
                    ring: $ring.clone(),
                    sampler: Sampler::new(seed),
                };
                $body
            }
            fn all(seed: u64) {
                [2, 3, 1073741827]
                    .into_iter()
                    .for_each(|p| check(Fp32::new(p).unwrap(), seed));
                check(Fp64::new(u64::MAX - 58).unwrap(), seed);
                check(
                    FpBig::<2>::new(&Natural::from_limbs(&[u64::MAX, u64::MAX >> 1])).unwrap(),
                    seed,
                );
                check(Gf2k::<1>::new(&[8, 4, 3, 1, 0]).unwrap(), seed);
                check(
                    FpExt::<2>::new(Fp64::new(7).unwrap(), &[1, 0, 1]).unwrap(),
                    seed,
                );
            }
            QuickCheck::new()
                .rng(Gen::from_size_and_seed(100, 1))
                .tests($tests)
                .quickcheck(all as fn(u64));
        }
    };
}

property!(products_and_their_windows, 40, |case, ring| {
    let (a, b) = (case.poly(450), case.poly(450));
    let expected = schoolbook(ring.field(), &a, &b);
    assert_eq!(ring.mul(&a, &b), ring.poly(expected.clone()));
    let end = case.below(expected.len() + 1);
    let start = case.below(end + 1);
    assert_eq!(ring.mul_window(&a, &b, start..end), expected[start..end]);
    let (a, b) = (case.matrix(2, 3, 90), case.matrix(3, 2, 90));
    let term = |i, j, k| ring.poly(schoolbook(ring.field(), &a[(i, k)], &b[(k, j)]));
    assert_eq!(
        ring.product(&a, &b),
        Mat::from_fn(2, 2, |i, j| (0..3)
            .fold(Poly::default(), |s, k| ring.add(&s, &term(i, j, k))))
    );
});

property!(division_and_gcd, 10, |case, ring| {
    let common = case.monic(200);
    let (a, b) = (
        ring.mul(&case.poly(1100), &common),
        ring.mul(&case.monic(900), &common),
    );
    let (quotient, rest) = ring.div_rem(&a, &b);
    assert!(rest.len() < b.len() && ring.add(&ring.mul(&quotient, &b), &rest) == a);
    assert_eq!(ring.rem(a.clone(), &ring.modulus(&b)), rest);
    let (mut x, mut y) = (a.clone(), b.clone());
    while !y.is_empty() {
        (x, y) = (y.clone(), ring.div_rem(&x, &y).1);
    }
    assert_eq!(ring.gcd(&a, &b), ring.monic(&x));
    let inverse = ring.inverse_mod(&a, &ring.modulus(&b));
    assert_eq!(inverse.is_some(), x.len() == 1);
    let coprime = [&a, &b].map(|f| ring.div_rem(f, &x).0);
    let modulus = ring.modulus(&coprime[1]);
    let inverse = ring.inverse_mod(&coprime[0], &modulus).unwrap();
    assert_eq!(
        ring.mul_mod(&inverse, &coprime[0], &modulus),
        ring.rem(ring.monomial(0), &modulus)
    );
    let sequence = ring.expand(&rest, &ring.modulus(&b), 2 * b.len() + case.below(50));
    assert_eq!(ring.numerator(&sequence, &b), rest);
    assert_eq!(
        ring.minimal_polynomial(&sequence),
        ring.div_rem(&b, &ring.monic(&x)).0
    );
});

property!(
    modular_products_around_a_transform_length,
    2,
    |case, ring| {
        for degree in [255, 256, 257, 300] {
            let (f, full) = (
                ring.add(&case.poly(degree), &ring.monomial(degree)),
                ring.monomial(degree - 1),
            );
            let (modulus, a) = (ring.modulus(&f), ring.add(&case.poly(degree), &full));
            for b in [
                ring.add(&case.poly(degree), &full),
                case.poly(degree),
                ring.monomial(degree),
            ] {
                assert_eq!(
                    ring.mul_mod(&a, &b, &modulus),
                    ring.div_rem(&ring.mul(&a, &b), &f).1
                );
            }
        }
    }
);

property!(roots_are_found_once, 8, |case, ring| {
    let f = ring.field();
    let roots: Vec<_> = (0..case.below(40))
        .map(|_| f.random(&mut case.sampler))
        .collect();
    let product = roots.iter().fold(ring.monomial(0), |all, &r| {
        ring.mul(&all, &ring.poly(vec![f.neg(r), f.one()]))
    });
    let product = ring.mul(&product, &case.monic(6));
    let found = ring.roots(&product);
    assert!(found.iter().all(|&r| {
        f.is_zero(
            product
                .iter()
                .rev()
                .fold(f.zero(), |v, &c| f.add(f.mul(v, r), c)),
        )
    }));
    assert!(
        roots
            .iter()
            .all(|root| found.iter().filter(|&r| r == root).count() == 1)
    );
});

/// The dimension of the span of the rows times all powers of y, modulo `f`.
fn span<F: Kernel>(ring: &PolyRing<F>, rows: &PolyMat<F::Elem>, f: &Poly<F::Elem>) -> usize {
    let d = f.len() - 1;
    let multiples = (0..rows.rows() * d).map(|r| {
        let entries = rows
            .row(r / d)
            .iter()
            .map(|entry| ring.div_rem(&ring.mul(entry, &ring.monomial(r % d)), f).1);
        entries
            .flat_map(|e| (0..d).map(move |k| e.get(k).copied().unwrap_or(ring.field().zero())))
            .collect::<Vec<_>>()
    });
    Echelon::new(
        ring.field(),
        Mat::from_rows(rows.cols() * d, multiples).view(),
        ring.context(),
    )
    .rank()
}

property!(approximants_are_a_popov_basis, 12, |case, ring| {
    let (m, n, order) = (1 + case.below(3), 1 + case.below(2), 1 + case.below(140));
    let (series, shift) = (
        case.matrix(m, n, 150),
        (0..m).map(|_| case.below(30) as i64).collect::<Vec<_>>(),
    );
    let basis = ring
        .popov_form(&shift, |shift| {
            ring.approximant_basis(&series, order, shift)
        })
        .unwrap();
    assert!(
        ring.product(&basis, &series)
            .as_slice()
            .iter()
            .all(|e| e.iter().take(order).all(|&c| ring.field().is_zero(c)))
    );
    assert_eq!(
        (0..m).map(|i| basis[(i, i)].len() - 1).sum::<usize>(),
        span(&ring, &series, &ring.monomial(order))
    );
    for i in 0..m {
        let live = (0..m).filter(|&j| !basis[(i, j)].is_empty());
        assert_eq!(
            live.max_by_key(|&j| basis[(i, j)].len() as i64 + shift[j]),
            Some(i)
        );
        assert!((0..m).all(|r| r == i || basis[(r, i)].len() < basis[(i, i)].len()));
    }
});

property!(kernels_have_the_right_rank, 8, |case, ring| {
    // The first row makes the rank 1 whatever the others are, with two columns.
    let column = Mat::from_fn(3, 1, |i, _| {
        if i == 0 {
            case.monic(40)
        } else {
            case.poly(40)
        }
    });
    let matrix = ring.product(&column, &Mat::from_fn(1, 2, |_, _| case.monic(20)));
    let kernel = ring.kernel_basis(&matrix, &[0, 7, -3]).unwrap();
    assert_eq!(
        ring.product(&kernel, &matrix),
        Mat::from_fn(2, 2, |_, _| Poly::default())
    );
    let minor = |i: usize, j: usize| {
        ring.sub(
            &ring.mul(&kernel[(0, i)], &kernel[(1, j)]),
            &ring.mul(&kernel[(0, j)], &kernel[(1, i)]),
        )
    };
    assert_eq!(
        ring.gcd(&ring.gcd(&minor(0, 1), &minor(0, 2)), &minor(1, 2)),
        ring.monomial(0)
    );
});

property!(hermite_forms_hold_all_relations, 12, |case, ring| {
    let factors = [case.monic(12), case.monic(12), case.monic(60)];
    let f = ring.mul(
        &ring.mul(&factors[0], &factors[0]),
        &ring.mul(&factors[1], &factors[2]),
    );
    let vectors = Mat::from_fn(5, 2, |_, _| {
        ring.mul(&case.poly(60), &factors[case.below(3)])
    });
    let (modulus, mut essential, mut total) = (ring.modulus(&f), Vec::<(usize, usize)>::new(), 0);
    let mut hermite = Hermite::new(&ring, &modulus, 2);
    for i in 0..5 {
        let relation = hermite.insert(vectors.row(i).to_vec());
        let rows: Vec<usize> = essential.iter().map(|&(row, _)| row).chain([i]).collect();
        let sum = |j| {
            rows.iter()
                .zip(&relation)
                .fold(Poly::default(), |s, (&r, c)| {
                    ring.add(&s, &ring.mul(c, &vectors[(r, j)]))
                })
        };
        assert!((0..2).all(|j| ring.rem(sum(j), &modulus).is_empty()));
        assert!(
            essential
                .iter()
                .zip(&relation)
                .all(|(&(_, degree), c)| c.len() <= degree)
        );
        let degree = relation[essential.len()].len() - 1;
        essential.extend((degree > 0).then_some((i, degree)));
        total += degree;
    }
    assert_eq!(total, span(&ring, &vectors, &f));
});

/// The square of -(1 + y + … + y^(n-1)) has the largest possible integer sums, and known coefficients.
#[test]
fn long_products_with_extreme_entries() {
    fn check<F: Kernel>(f: F, lengths: &[usize], ctx: &Context) {
        for &n in lengths {
            let (ring, a) = (PolyRing::new(&f, ctx), vec![f.neg(f.one()); n]);
            let square = ring.mul_window(&a, &a, 0..2 * n - 1);
            assert!(
                square
                    .iter()
                    .enumerate()
                    .all(|(k, &c)| c == f.integer((k + 1).min(2 * n - 1 - k) as u64)),
                "{n}, {f:?}"
            );
        }
    }
    for set in InstructionSet::available() {
        let ctx = Context::new().with_instructions(set).unwrap();
        check(
            Fp32::new(65521).unwrap(),
            &[128, 129, 140, 141, 1 << 15, (1 << 15) + 1],
            &ctx,
        );
        check(Fp64::new(u64::MAX - 58).unwrap(), &[513, 5000], &ctx);
    }
    check(
        Fp64::new(u64::MAX - 58).unwrap(),
        &[1 << 17, 1 << 18],
        &Context::new(),
    );
}

/// Large matrices go by evaluation where the field has the points, and long right entries go in pieces.
#[test]
fn large_and_unbalanced_matrix_products() {
    for (p, threads) in [(2, 1), (11, 2), (1073741827, 1), (1073741827, 2)] {
        let field = Fp32::new(p).unwrap();
        let ring = PolyRing::new(&field, &Context::new().with_threads(threads));
        let mut case = Case {
            ring: ring.clone(),
            sampler: Sampler::new(p.into()),
        };
        for (size, cols, left, right) in [(20, 19, 6, 9), (17, 1, 5, 2500), (2, 2, 150, 4000)] {
            let a = case.matrix(size + 1, size, left);
            let b = case.matrix(size, cols, right);
            let expected = Mat::from_fn(size + 1, cols, |i, j| {
                let terms =
                    (0..size).map(|k| ring.poly(schoolbook(&field, &a[(i, k)], &b[(k, j)])));
                terms.fold(Poly::default(), |sum, term| ring.add(&sum, &term))
            });
            assert!(ring.product(&a, &b) == expected, "{p}, {size}");
        }
    }
}
