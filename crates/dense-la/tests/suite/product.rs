//! Every kernel that the processor has, against the schoolbook product.

use std::sync::LazyLock;

use dense_la::{
    Context, InstructionSet, Kernel, Mat, MatRef, Packed, Update,
    ff::{Field, Fp32, Fp64, FpBig, Multiword4, Multiword12, Natural, Sampler},
};

fn contexts() -> &'static [Context] {
    static CONTEXTS: LazyLock<Vec<Context>> = LazyLock::new(|| {
        let context = |set| {
            Context::new()
                .with_threads(2)
                .with_instructions(set)
                .unwrap()
        };
        InstructionSet::available()
            .into_iter()
            .map(context)
            .collect()
    });
    &CONTEXTS
}

#[test]
fn the_portable_kernel_is_among_those_tested() {
    assert_eq!(contexts()[0].instructions(), InstructionSet::Portable);
}

fn schoolbook<F: Field>(f: &F, a: MatRef<'_, F::Elem>, b: MatRef<'_, F::Elem>) -> Mat<F::Elem> {
    let mut c = Mat::zeros(f, a.rows(), b.cols());
    for (sums, factors) in c.view_mut().into_rows().zip(a.iter_rows()) {
        for (&factor, row) in factors.iter().zip(b.iter_rows()) {
            for (sum, &entry) in sums.iter_mut().zip(row) {
                *sum = f.add(*sum, f.mul(factor, entry));
            }
        }
    }
    c
}

/// Checks each update, packed and unpacked, on a view with a margin that must stay untouched.
fn check_against<F: Kernel>(
    f: &F,
    a: MatRef<'_, F::Elem>,
    b: MatRef<'_, F::Elem>,
    expected: &Mat<F::Elem>,
) {
    let m = a.rows();
    let n = b.cols();
    let before = Mat::random(f, m + 1, n + 2, &mut Sampler::new(3));
    let updates = [Update::Set, Update::Add, Update::Sub].map(|how| {
        let mut after = before.clone();
        for (i, j) in (0..m).flat_map(|i| (0..n).map(move |j| (i, j))) {
            let target = &mut after[(i, j + 1)];
            *target = match how {
                Update::Add => f.add(*target, expected[(i, j)]),
                Update::Sub => f.sub(*target, expected[(i, j)]),
                _ => expected[(i, j)],
            };
        }
        (how, after)
    });
    for ctx in contexts() {
        // The expected height picks the layout, and each layout must serve every height.
        let operands = [m, 1, m].map(|height| Packed::new(f, b, height, ctx));
        for ((how, after), operand) in updates.iter().zip(&operands) {
            let mut plain = before.clone();
            let mut packed = before.clone();
            dense_la::product_into(f, plain.view_mut().block_mut(..m, 1..=n), *how, a, b, ctx);
            operand.product_into(packed.view_mut().block_mut(..m, 1..=n), *how, a, ctx);
            assert!(
                plain == *after && packed == *after,
                "{m}×{}×{n}, {how:?}, {f:?}, {ctx:?}",
                a.cols()
            );
        }
    }
}

/// Operands with these entries, as strided views.
fn check<F: Kernel>(f: &F, [m, k, n]: [usize; 3], entry: &mut dyn FnMut() -> F::Elem) {
    let a = Mat::from_fn(m + 1, k + 3, |_, _| entry());
    let b = Mat::from_fn(k + 2, n + 1, |_, _| entry());
    let a = a.block(1.., 2..k + 2);
    let b = b.block(1..=k, 1..);
    check_against(f, a, b, &schoolbook(f, a, b));
}

/// Operands with one value each, whose sums grow the fastest.
fn check_constant<F: Kernel>(f: &F, [m, k, n]: [usize; 3], left: F::Elem, right: F::Elem) {
    let constant =
        |rows: usize, cols: usize, value| Mat::from_vec(rows, cols, vec![value; rows * cols]);
    let sum = f.mul(f.integer(k as u64), f.mul(left, right));
    check_against(
        f,
        constant(m, k, left).view(),
        constant(k, n, right).view(),
        &constant(m, n, sum),
    );
}

fn check_field<F: Kernel>(f: F) {
    let mut sampler = Sampler::new(1);
    let shapes = [
        [0, 3, 2],
        [2, 0, 3],
        [3, 2, 0],
        [1, 1, 1],
        [1, 70, 37],
        [1, 7, 52],
        [2, 41, 43],
        [9, 33, 1],
        [5, 7, 8],
        [13, 30, 49],
        [20, 17, 81],
        [14, 515, 17],
    ];
    for shape in shapes {
        check(&f, shape, &mut || f.random(&mut sampler));
    }

    // -1, and the centred residues of largest magnitude, with products of either sign.
    let minus_one = f.neg(f.one());
    let half = f.inv(f.integer(2)).unwrap_or(f.generator());
    let depths = [
        6, 7, 8, 9, 15, 16, 17, 31, 32, 33, 255, 256, 257, 384, 385, 511, 512, 513, 1024,
    ];
    for [left, right] in [[minus_one, minus_one], [half, half], [half, f.neg(half)]] {
        for depth in depths {
            check_constant(&f, [2, depth, 3], left, right);
            if depth % 128 == 0 {
                // Enough rows for the IFMA kernel on a word, and for planes on a larger field.
                let rows = if size_of::<F::Elem>() <= 8 { 20 } else { 6 };
                check_constant(&f, [rows, depth, 6], left, right);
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
        (1 << 49) - 81,
        (1 << 49) + 69,
        (1 << 50) - 27,
        (1 << 50) + 55,
        (1 << 56) - 5,
        (1 << 56) + 81,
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
        check_constant(&field, [7, 384, 17], extreme, p - 1);
    }
}

#[test]
fn the_split_of_16_bit_entries_at_its_edge() {
    for right in [128, 384, 32640, 65521 - 128, 65521 - 32640] {
        check_constant(&Fp32::new(65521).unwrap(), [2, 512, 3], 32760, right);
    }
}

/// Winograd's factors reach either end of their range only where the signs are mixed.
#[test]
fn sums_in_doubles_at_their_edge() {
    let mut sampler = Sampler::new(4);
    for p in [(1 << 49) - 81, (1 << 50) - 27] {
        check(&Fp64::new(p).unwrap(), [40, 512, 40], &mut || {
            p / 2 + sampler.below(2)
        });
    }
}

#[test]
fn limbs_at_their_edge() {
    // Both of Karatsuba's limbs have the largest magnitude.
    let field = Fp64::new((1 << 56) - 5).unwrap();
    let extremes = [(1 << 55) - (1 << 27), (1 << 55) - (1 << 27) - 1];
    let extremes = extremes.map(|x| [x, field.neg(x)]).concat();
    for &left in &extremes {
        for &right in &extremes {
            check_constant(&field, [2, 256, 3], left, right);
        }
    }
}

/// All the bits are set in the entries, and nearly all in the factors, past the rows that one sum can take.
#[test]
fn a_vector_times_a_tall_matrix() {
    let mut sampler = Sampler::new(6);
    for p in [(1 << 56) - 5, u64::MAX - 58] {
        let field = Fp64::new(p).unwrap();
        check_constant(&field, [1, 1100, 29], p - 1, p - 1);
        check(&field, [1, 530, 27], &mut || field.random(&mut sampler));
        check(&field, [1, 9, 2100], &mut || field.random(&mut sampler));
    }
}

#[test]
fn large_fields() {
    let prime = Natural::from_limbs(&[u64::MAX - 158, u64::MAX]);
    check_field(FpBig::<2>::new(&prime).unwrap());
    check_field(Multiword4::prime(&prime).unwrap());
    let mersenne = format!("0x1{}", "f".repeat(130)).parse().unwrap();
    check_field(Multiword12::prime(&mersenne).unwrap());
    check_field(Multiword4::binary(&[64, 4, 3, 1, 0]).unwrap());
    check_field(Multiword4::binary(&[163, 7, 6, 3, 0]).unwrap());
    check_field(Multiword4::extension(Fp64::new(3).unwrap(), &[1, 2, 0, 1]).unwrap());
    let goldilocks = Fp64::new(0xffff_ffff_0000_0001).unwrap();
    check_field(Multiword4::extension(goldilocks, &[goldilocks.neg(7), 0, 1]).unwrap());
}

/// Sizes that cross the cache blocks, the threads' cuts and Strassen's threshold, by Freivalds' test.
#[test]
fn large_and_odd_sizes() {
    fn check_large<F: Kernel>(f: F, [m, k, n]: [usize; 3], ctx: &Context) {
        let mut sampler = Sampler::new(5);
        let [a, b, mut c, probe] =
            [(m, k), (k, n), (m, n), (n, 4)].map(|(r, c)| Mat::random(&f, r, c, &mut sampler));
        let before = c.clone();
        let expected = schoolbook(&f, a.view(), schoolbook(&f, b.view(), probe.view()).view());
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
        check_large(Fp32::new(65521).unwrap(), [40, 600, 2100], ctx);
        check_large(
            Fp64::new((1 << 50) - 27).unwrap(),
            [1601, 300, 650],
            &ctx.clone().with_threads(1),
        );
    }
}

#[test]
fn vector_operations() {
    for p in [2, 65521, (1 << 31) - 1, u32::MAX - 4] {
        let f = Fp32::new(p).unwrap();
        let mut sampler = Sampler::new(2);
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
                let mut sum = x.clone();
                let mut scaled = x.clone();
                dense_la::axpy(&f, &mut sum, factor, &x, ctx);
                dense_la::scale(&f, &mut scaled, factor, ctx);
                assert!(
                    (0..131)
                        .all(|i| scaled[i] == f.mul(factor, x[i])
                            && sum[i] == f.add(x[i], scaled[i]))
                );
            }
            assert_eq!(
                dense_la::dot(&f, &x, &x, ctx),
                x.iter().fold(0, |sum, &x| f.add(sum, f.mul(x, x)))
            );
        }
    }
}
