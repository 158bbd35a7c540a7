//! Every kernel that the processor has, against the schoolbook product.

use dense_la::{
    Context, InstructionSet, Kernel, Mat, MatRef, Packed, Update,
    ff::{Field, Fp32, Fp64, FpBig, FpExt, Gf2k, Natural, Sampler},
};

fn contexts() -> impl Iterator<Item = Context> {
    InstructionSet::available().into_iter().map(|set| {
        Context::new()
            .with_threads(2)
            .with_instructions(set)
            .unwrap()
    })
}

fn schoolbook<F: Field>(f: &F, a: MatRef<'_, F::Elem>, b: MatRef<'_, F::Elem>) -> Mat<F::Elem> {
    let entry = |i, j: usize| {
        a.row(i)
            .iter()
            .zip(b.iter_rows())
            .fold(f.zero(), |s, (&x, y)| f.add(s, f.mul(x, y[j])))
    };
    Mat::from_fn(a.rows(), b.cols(), entry)
}

/// Checks each update, packed and unpacked, on views with a margin that must stay untouched.
fn check<F: Kernel>(f: &F, [m, k, n]: [usize; 3], mut entry: impl FnMut(bool) -> F::Elem) {
    let (a, b) = (
        Mat::from_fn(m + 1, k + 3, |_, _| entry(true)),
        Mat::from_fn(k + 2, n + 1, |_, _| entry(false)),
    );
    let (a, b) = (a.block(1.., 2..k + 2), b.block(1..=k, 1..));
    let (expected, before) = (
        schoolbook(f, a, b),
        Mat::random(f, m + 1, n + 2, &mut Sampler::new(3)),
    );
    for (how, sign) in [
        (Update::Set, None),
        (Update::Add, Some(f.one())),
        (Update::Sub, Some(f.neg(f.one()))),
    ] {
        let after = Mat::from_fn(m + 1, n + 2, |i, j| {
            match (i < m && (1..=n).contains(&j), sign) {
                (false, _) => before[(i, j)],
                (true, None) => expected[(i, j - 1)],
                (true, Some(sign)) => f.add(before[(i, j)], f.mul(sign, expected[(i, j - 1)])),
            }
        });
        for ctx in contexts() {
            let (mut plain, mut packed) = (before.clone(), before.clone());
            dense_la::product_into(f, plain.view_mut().block_mut(..m, 1..=n), how, a, b, &ctx);
            Packed::new(f, b, m, &ctx).product_into(
                packed.view_mut().block_mut(..m, 1..=n),
                how,
                a,
                &ctx,
            );
            assert!(
                plain == after && packed == after,
                "{m}×{k}×{n}, {how:?}, {f:?}, {ctx:?}"
            );
        }
    }
}

fn check_field<F: Kernel>(f: F) {
    let mut sampler = Sampler::new(1);
    let shapes = [
        [0, 3, 2],
        [2, 0, 3],
        [3, 2, 0],
        [1, 1, 1],
        [1, 70, 37],
        [9, 33, 1],
        [5, 7, 8],
        [13, 30, 49],
        [20, 17, 81],
    ];
    for shape in shapes.into_iter().chain([[14, 515, 17]]) {
        check(&f, shape, |_| f.random(&mut sampler));
    }
    // -1, and the centred residues of largest magnitude, with products of either sign.
    let half = f.inv(f.integer(2)).unwrap_or(f.generator());
    for (left, right) in [
        (f.neg(f.one()), f.neg(f.one())),
        (half, half),
        (half, f.neg(half)),
    ] {
        for depth in [
            6, 7, 8, 9, 15, 16, 17, 31, 32, 33, 255, 256, 257, 384, 385, 511, 512, 513, 1024,
        ] {
            for [rows, cols] in [[2, 3], [20, 12]]
                .into_iter()
                .filter(|&[rows, _]| rows == 2 || depth % 128 == 0)
            {
                check(
                    &f,
                    [rows, depth, cols],
                    |is_left| if is_left { left } else { right },
                );
            }
        }
    }
}

#[test]
fn primes_of_32_bits_at_each_kernels_edges() {
    let folds = [268435399, 1073741827, 1610612741, 1717986953, 2013265921];
    for p in [
        2,
        3,
        4093,
        4099,
        65521,
        65537,
        (1 << 31) - 1,
        (1 << 31) + 11,
        u32::MAX - 4,
    ]
    .into_iter()
    .chain(folds)
    {
        check_field(Fp32::new(p).unwrap());
    }
}

#[test]
fn primes_of_64_bits_at_each_kernels_edges() {
    for p in [
        2,
        3,
        (1 << 50) - 27,
        (1 << 51) - 129,
        (1 << 51) + 21,
        (1 << 52) - 47,
        (1 << 52) + 21,
    ] {
        check_field(Fp64::new(p).unwrap());
    }
    for p in [(1 << 63) + 29, 0xffff_ffff_0000_0001, u64::MAX - 58] {
        let field = Fp64::new(p).unwrap();
        check_field(field);
        // The IFMA kernel scales its left operand by 2^104, so this is its extreme entry.
        let extreme = field.neg(field.inv(field.reduce(1 << 104)).unwrap());
        check(
            &field,
            [7, 384, 17],
            |is_left| if is_left { extreme } else { p - 1 },
        );
    }
}

#[test]
fn the_split_of_16_bit_entries_at_its_edge() {
    for right in [128, 384, 32640, 65521 - 128, 65521 - 32640] {
        check(&Fp32::new(65521).unwrap(), [2, 512, 3], |is_left| {
            if is_left { 32760 } else { right }
        });
    }
}

#[test]
fn large_fields() {
    check_field(FpBig::<2>::new(&Natural::from_limbs(&[u64::MAX - 158, u64::MAX])).unwrap());
    check_field(FpBig::<9>::new(&format!("0x1{}", "f".repeat(130)).parse().unwrap()).unwrap());
    check_field(Gf2k::<1>::new(&[64, 4, 3, 1, 0]).unwrap());
    check_field(Gf2k::<4>::new(&[163, 7, 6, 3, 0]).unwrap());
    check_field(FpExt::<4>::new(Fp64::new(3).unwrap(), &[1, 2, 0, 1]).unwrap());
    check_field(
        FpExt::<4>::new(
            Fp64::new(0xffff_ffff_0000_0001).unwrap(),
            &[0xffff_fffe_ffff_fffa, 0, 1],
        )
        .unwrap(),
    );
}

/// Sizes that cross the cache blocks, the threads' cuts and Strassen's threshold, by Freivalds' test.
#[test]
fn large_and_odd_sizes() {
    fn check_large<F: Kernel>(f: F, [m, k, n]: [usize; 3], ctx: &Context) {
        let mut sampler = Sampler::new(5);
        let [a, b, mut c, probe] =
            [(m, k), (k, n), (m, n), (n, 4)].map(|(r, c)| Mat::random(&f, r, c, &mut sampler));
        let (before, expected) = (
            c.clone(),
            schoolbook(&f, a.view(), schoolbook(&f, b.view(), probe.view()).view()),
        );
        let product = dense_la::product(&f, a.view(), b.view(), ctx);
        assert!(
            schoolbook(&f, product.view(), probe.view()) == expected,
            "{m}×{k}×{n}, {f:?}, {ctx:?}"
        );
        dense_la::product_into(&f, c.view_mut(), Update::Sub, a.view(), b.view(), ctx);
        Packed::new(&f, b.view(), m, ctx).product_into(c.view_mut(), Update::Add, a.view(), ctx);
        assert!(c == before, "{m}×{k}×{n}, {f:?}, {ctx:?}");
    }
    let ctx = Context::new().with_threads(3);
    check_large(Fp32::new(1073741827).unwrap(), [1539, 1541, 1543], &ctx);
    check_large(Fp32::new(2).unwrap(), [700, 1100, 1030], &ctx);
    check_large(Fp64::new(u64::MAX - 58).unwrap(), [771, 769, 773], &ctx);
    check_large(
        FpBig::<2>::new(&Natural::from_limbs(&[u64::MAX, u64::MAX >> 1])).unwrap(),
        [800, 20, 2400],
        &ctx,
    );
    for ctx in contexts() {
        check_large(Fp32::new(65521).unwrap(), [40, 600, 2100], &ctx);
        check_large(
            Fp64::new((1 << 50) - 27).unwrap(),
            [1601, 300, 650],
            &ctx.with_threads(1),
        );
    }
}

#[test]
fn vector_operations() {
    for p in [2, 65521, (1 << 31) - 1, u32::MAX - 4] {
        let (f, mut sampler) = (Fp32::new(p).unwrap(), Sampler::new(2));
        let x: Vec<u32> = (0..131)
            .map(|i| {
                if i % 3 == 0 {
                    p - 1
                } else {
                    f.random(&mut sampler)
                }
            })
            .collect();
        for ctx in contexts() {
            for factor in [0, 1, p / 2, p - 1] {
                let (mut sum, mut scaled) = (x.clone(), x.clone());
                dense_la::axpy(&f, &mut sum, factor, &x, &ctx);
                dense_la::scale(&f, &mut scaled, factor, &ctx);
                assert!(
                    (0..131)
                        .all(|i| scaled[i] == f.mul(factor, x[i])
                            && sum[i] == f.add(x[i], scaled[i]))
                );
            }
            assert_eq!(
                dense_la::dot(&f, &x, &x, &ctx),
                x.iter().fold(0, |sum, &x| f.add(sum, f.mul(x, x)))
            );
        }
    }
}
