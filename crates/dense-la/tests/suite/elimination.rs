//! Elimination against the textbook algorithm, on every shape and rank.

use dense_la::{
    Context, Echelon, Error, Kernel, Mat, Side, Triangle,
    ff::{Field, Fp32, Fp64, Gf2k, Sampler},
    product,
};
use quickcheck::{Gen, QuickCheck};

/// The reduced rows, the pivot columns, and the signed product of the pivots.
fn textbook<F: Field>(f: &F, a: &Mat<F::Elem>) -> (Mat<F::Elem>, Vec<usize>, F::Elem) {
    let mut rows: Vec<Vec<F::Elem>> = a.view().iter_rows().map(<[_]>::to_vec).collect();
    let mut pivots = Vec::new();
    let mut determinant = f.one();
    for j in 0..a.cols() {
        let top = pivots.len();
        let Some(i) = (top..rows.len()).find(|&i| !f.is_zero(rows[i][j])) else {
            continue;
        };
        rows.swap(top, i);
        if i != top {
            determinant = f.neg(determinant);
        }
        determinant = f.mul(determinant, rows[top][j]);
        let inverse = f.inv(rows[top][j]).unwrap();
        let pivot: Vec<_> = rows[top].iter().map(|&x| f.mul(x, inverse)).collect();
        for row in rows.iter_mut().filter(|row| !f.is_zero(row[j])) {
            let factor = row[j];
            row.iter_mut()
                .zip(&pivot)
                .for_each(|(x, &y)| *x = f.sub(*x, f.mul(factor, y)));
        }
        rows[top] = pivot;
        pivots.push(j);
    }
    (
        Mat::from_rows(a.cols(), &rows[..pivots.len()]),
        pivots,
        determinant,
    )
}

fn check<F: Kernel>(f: &F, [m, n, rank]: [usize; 3], seed: u64) {
    let ctx = Context::new().with_threads(1 + seed as usize % 2);
    let mut sampler = Sampler::new(seed);
    let sparsity = [1, 1, 4, 25][(seed / 2 % 4) as usize];
    let mut random = |rows, cols| {
        Mat::from_fn(rows, cols, |_, _| {
            if sampler.below(sparsity) == 0 {
                f.random(&mut sampler)
            } else {
                f.zero()
            }
        })
    };
    let a = product(f, random(m, rank).view(), random(rank, n).view(), &ctx);
    let (reduced, columns, determinant) = textbook(f, &a);
    let (_, rows, _) = textbook(f, &a.view().transposed());
    let mut batched = Echelon::new(f, a.block(..m / 3, ..), &ctx);
    batched.extend(a.block(m / 3..m / 2, ..), &ctx);
    batched.extend(a.block(m / 2.., ..), &ctx);
    for echelon in [Echelon::new(f, a.view(), &ctx), batched] {
        assert_eq!(echelon.column_rank_profile(), columns);
        assert_eq!(echelon.row_rank_profile(), rows);
        assert_eq!(echelon.reduced_rows(&ctx), reduced);
        let independent = a
            .view()
            .select_rows(echelon.row_rank_profile().iter().copied());
        assert_eq!(
            product(
                f,
                echelon.express(a.view(), &ctx).unwrap().view(),
                independent.view(),
                &ctx
            ),
            a
        );
        let inverse = echelon
            .into_inverse(&ctx)
            .map(|inverse| product(f, independent.view(), inverse.view(), &ctx));
        assert_eq!(inverse, (columns.len() == n).then(|| Mat::identity(f, n)));
    }
    let right = dense_la::right_nullspace(f, a.view(), &ctx);
    let left = dense_la::left_nullspace(f, a.view(), &ctx);
    // The textbook algorithm is quick on these bases if it starts from their last columns.
    let rank_of = |basis: &Mat<F::Elem>| {
        textbook(f, &basis.view().select_cols((0..basis.cols()).rev()))
            .1
            .len()
    };
    assert_eq!(rank_of(&right), n - columns.len());
    assert_eq!(rank_of(&left), m - columns.len());
    assert_eq!(
        product(f, a.view(), right.view().transposed().view(), &ctx),
        Mat::zeros(f, m, right.rows())
    );
    assert_eq!(
        product(f, left.view(), a.view(), &ctx),
        Mat::zeros(f, left.rows(), n)
    );
    let b = product(f, a.view(), random(n, 3).view(), &ctx);
    assert_eq!(
        product(
            f,
            a.view(),
            dense_la::solve(f, Side::Left, a.view(), b.view(), &ctx)
                .unwrap()
                .view(),
            &ctx
        ),
        b
    );
    let all = dense_la::solve(f, Side::Right, a.view(), Mat::identity(f, n).view(), &ctx);
    assert_eq!(
        matches!(all, Err(Error::Inconsistent { .. })),
        columns.len() < n
    );
    if m == n {
        assert_eq!(
            dense_la::determinant(f, a.view(), &ctx),
            if columns.len() == n {
                determinant
            } else {
                f.zero()
            }
        );
    }
}

#[test]
fn any_shape_and_rank() {
    fn property(seed: u64) {
        let mut sampler = Sampler::new(seed);
        let [m, n, rank] = [90, 90, 150].map(|bound| sampler.below(bound) as usize);
        let shape = if sampler.below(3) == 0 {
            [m, m, 3 * rank]
        } else {
            [m, n, rank]
        };
        for p in [2, 3, 65521] {
            check(&Fp32::new(p).unwrap(), shape, seed);
        }
        check(&Fp64::new(u64::MAX - 58).unwrap(), shape, seed);
        check(
            &Gf2k::<1>::new(&[2, 1, 0]).unwrap(),
            shape.map(|size| size / 2),
            seed,
        );
    }
    QuickCheck::new()
        .rng(Gen::from_size_and_seed(100, 1))
        .tests(80)
        .quickcheck(property as fn(u64));
}

#[test]
fn empty_tall_and_wide() {
    for (seed, shape) in (0..).zip([
        [0, 0, 0],
        [0, 5, 2],
        [5, 0, 2],
        [900, 20, 15],
        [20, 900, 30],
        [260, 530, 250],
    ]) {
        check(&Fp32::new(2).unwrap(), shape, seed);
        check(&Fp32::new(7).unwrap(), shape, seed);
    }
}

#[test]
fn a_singular_matrix_names_a_dependent_row() {
    let a = Mat::from_vec(3, 3, vec![1, 2, 3, 2, 4, 6, 0, 0, 1]);
    assert_eq!(
        dense_la::inverse(&Fp32::new(7).unwrap(), a.view(), &Context::new()),
        Err(Error::Singular { row: 1 })
    );
}

#[test]
fn triangular_systems() {
    let f = Fp32::new(1073741827).unwrap();
    let ctx = Context::new();
    let mut sampler = Sampler::new(1);
    for n in [0, 1, 32, 33, 101] {
        for triangle in [Triangle::Lower, Triangle::Upper] {
            let mut t = Mat::random(&f, n, n, &mut sampler);
            let x = Mat::random(&f, n, n, &mut sampler);
            let half = Mat::from_fn(n, n, |i, j| {
                if i == j || (i > j) == (triangle == Triangle::Lower) {
                    t[(i, j)]
                } else {
                    0
                }
            });
            for (side, [left, right]) in [(Side::Left, [&half, &x]), (Side::Right, [&x, &half])] {
                let mut b = product(&f, left.view(), right.view(), &ctx);
                dense_la::solve_triangular(&f, side, triangle, t.view(), b.view_mut(), &ctx)
                    .unwrap();
                assert_eq!(b, x);
            }
            if n > 0 {
                t[(n - 1, n - 1)] = 0;
                let refused = dense_la::solve_triangular(
                    &f,
                    Side::Left,
                    triangle,
                    t.view(),
                    x.clone().view_mut(),
                    &ctx,
                );
                assert_eq!(refused, Err(Error::Singular { row: n - 1 }));
            }
        }
    }
}
