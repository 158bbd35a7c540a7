//! Syzygies, relations, points and solutions against their definitions.

use gb_fglm::{
    Basis, Context, Domain, Error, Matrices, Monomial, Options, Order, Points, Polynomials,
    Quotient, Ring, Route,
    dense_la::{self, Mat},
    ff::{Fp32, Fp64, FpExt, Gf2k},
    text::Hints,
};

use crate::{body, check, each_algorithm, instances::Maker, read};

/// Σ vector_position · monomial(matrices) · coefficient.
fn apply<'a>(
    f: &Fp32,
    matrices: &[Mat<u32>],
    vectors: &Mat<u32>,
    terms: impl Iterator<Item = (&'a Monomial, &'a u32)>,
) -> Vec<u32> {
    let (ctx, mut sum) = (Context::new(), vec![0; vectors.cols()]);
    for (monomial, &c) in terms {
        let steps = monomial
            .powers()
            .flat_map(|(variable, exponent)| (0..exponent).map(move |_| &matrices[variable]));
        let image = steps.fold(vectors.view().select_rows([monomial.position()]), |v, m| {
            dense_la::product(f, v.view(), m.view(), &ctx)
        });
        dense_la::axpy(f, &mut sum, c, image.as_slice(), &ctx);
    }
    sum
}

#[test]
fn every_syzygy_annihilates_the_vectors() {
    check(120, |seed| {
        let field = Fp32::new([2, 3, 65521][(seed % 3) as usize]).unwrap();
        let mut maker = Maker::new(&field, seed);
        let (basis, rank) = (maker.basis(24), maker.below(4));
        let matrices = each_algorithm().map(|options| basis.matrices(&options).unwrap());
        assert!(
            matrices
                .iter()
                .all(|other| other.matrices() == matrices[0].matrices())
        );
        assert_eq!(
            matrices[0]
                .syzygies(basis.order(), &Options::new())
                .unwrap(),
            basis
        );

        // The vectors are random, repeated or zero.
        let (matrices, mut vectors) = (
            matrices[0].matrices(),
            Mat::random(
                &field,
                rank,
                matrices[0].matrices()[0].rows(),
                &mut maker.sampler,
            ),
        );
        if rank == 3 {
            let copy = vectors
                .row(0)
                .iter()
                .map(|&entry| entry * (seed % 2) as u32)
                .collect::<Vec<_>>();
            vectors.row_mut(2).copy_from_slice(&copy);
        }
        let order = if rank == 0 {
            Order::lex(maker.variables())
        } else {
            maker.order(rank)
        };
        let input = Matrices::new(basis.ring(), matrices.to_vec(), Some(vectors.clone())).unwrap();
        let [syzygies, others @ ..] =
            each_algorithm().map(|options| input.syzygies(&order, &options).unwrap());
        assert!(others.iter().all(|other| *other == syzygies));
        assert!((0..syzygies.elements().len()).all(|i| {
            apply(&field, matrices, &vectors, syzygies.elements().terms(i))
                .iter()
                .all(|&c| c == 0)
        }));
    });
}

#[test]
fn relations_normal_forms_and_ideals_of_matrices() {
    check(120, |seed| {
        let field = Fp32::new([2, 5, 65521][(seed % 3) as usize]).unwrap();
        let mut maker = Maker::new(&field, seed);
        let (source, rank) = (maker.order(1), 1 + maker.below(3));
        let ideal = maker
            .points(20)
            .vanishing_ideal(&source, &Options::new())
            .unwrap();
        let (elements, order, matrices) = (
            maker.polynomials(rank, 120),
            maker.order(rank),
            ideal.matrices(&Options::new()).unwrap(),
        );
        let quotient = Quotient::new(&ideal, &Options::new()).unwrap();
        let forms = quotient.normal_forms(&elements, &Context::new()).unwrap();
        assert!((0..rank).all(|i| forms.row(i)
            == apply(
                &field,
                matrices.matrices(),
                matrices.vectors().unwrap(),
                elements.terms(i)
            )));
        assert_eq!(
            quotient.multiplication_matrix(0, &Context::new()).unwrap(),
            matrices.matrices()[0]
        );

        let with =
            |vectors| Matrices::new(ideal.ring(), matrices.matrices().to_vec(), vectors).unwrap();
        let expected = with(Some(forms))
            .syzygies(&order, &each_algorithm()[0])
            .unwrap();
        for options in each_algorithm() {
            assert_eq!(
                ideal.relations(&elements, &order, &options).unwrap(),
                expected
            );
            assert_eq!(with(None).syzygies(&source, &options).unwrap(), ideal);
        }
    });
}

#[test]
fn long_hermite_pade_and_m_pade_problems() {
    let field = Fp32::new(65521).unwrap();
    for modulus in ["x^600", "(x-1)^200*(x-2)^400"] {
        let modulus = read(&field, "x", "lex", modulus);
        let series = Polynomials::read(
            modulus.ring(),
            1,
            "(x+3)^599, (2*x+5)^700 + 1, x^17*(x^2+x+9)^280",
        )
        .unwrap();
        for (order, route) in [
            ("top(lex)", Route::Popov),
            ("top(lex,shift=[x^900,1,x^-40])", Route::Popov),
            ("pot(lex)", Route::Hermite),
        ] {
            let order = Order::parse(order, &["x"]).unwrap();
            let [classical, _, structured] = [0, 1, 2].map(|i| {
                modulus
                    .relations(&series, &order, &each_algorithm()[i])
                    .unwrap()
            });
            assert!(structured == classical && structured.report().unwrap().route() == route);
        }
    }
}

#[test]
fn solving_recovers_the_points() {
    check(100, |seed| {
        let field = Fp32::new([2, 3, 65521][(seed % 3) as usize]).unwrap();
        let mut maker = Maker::new(&field, seed);
        let grid = [2, 4, 65521][maker.below(3)].min(field.modulus() as usize);
        let mut points: Vec<Vec<u32>> = (0..maker.below(25))
            .map(|_| {
                (0..maker.variables())
                    .map(|_| maker.below(grid) as u32)
                    .collect()
            })
            .collect();
        let (order, ring) = (maker.order(1), maker.ring.clone());
        let fat = Points::new(
            &ring,
            points
                .iter()
                .map(|point| (point.clone(), 1 + maker.below(2) as u32)),
        )
        .unwrap();
        let [ideal, others @ ..] =
            each_algorithm().map(|options| fat.vanishing_ideal(&order, &options).unwrap());
        points.sort();
        points.dedup();
        assert!(others.iter().all(|other| *other == ideal));
        assert_eq!(ideal.solve(&Options::new()).unwrap().points(), points);
    });
}

#[test]
fn solutions_depend_on_the_field() {
    let mut table = Vec::new();
    let gf4 = Gf2k::<1>::new(&[2, 1, 0]).unwrap();
    read(&gf4, "x,y", "lex", "y^2 + y + 1, x + y^2")
        .solve(&Options::new())
        .unwrap()
        .write(&mut table)
        .unwrap();
    assert_eq!(String::from_utf8(table).unwrap(), "x,y\na,a+1\na+1,a\n");
    assert!(
        read(&Fp32::new(2).unwrap(), "x,y", "lex", "y^2 + y + 1, x + y^2")
            .solve(&Options::new())
            .unwrap()
            .points()
            .is_empty()
    );
}

#[test]
fn a_multiplicity_above_the_characteristic() {
    let ring = Ring::new(&Fp32::new(2).unwrap(), ["x"]).unwrap();
    let points = Points::new(&ring, [(vec![1], 2), (vec![1], 4), (vec![0], 0)]).unwrap();
    assert_eq!(
        body(
            &points
                .vanishing_ideal(&Order::lex(1), &Options::new())
                .unwrap()
        ),
        "[x^4+1]:"
    );
    assert_eq!(
        body(
            &Points::new(&ring, [])
                .unwrap()
                .vanishing_ideal(&Order::lex(1), &Options::new())
                .unwrap()
        ),
        "[1]:"
    );
}

#[test]
fn info_describes_and_draws() {
    let basis = read(&Fp32::new(7).unwrap(), "x,y", "grevlex", "x^2, x*y, y^3");
    let info = basis.info(&Order::lex(2), &Options::new()).unwrap();
    assert_eq!(
        (
            info.dimension(),
            info.dense_rows(),
            info.is_stable(),
            info.route()
        ),
        (4, 2, true, Route::Reorder)
    );
    // Beside the legend: four staircase monomials, one plain border monomial and three leading ones.
    assert_eq!(
        ["#c6dbef", "#fdae6b", "#a50f15"]
            .map(|colour| info.svg().unwrap().matches(colour).count() - 1),
        [4, 1, 3]
    );
    assert!(
        read(&Fp32::new(7).unwrap(), "x", "lex", "x^2")
            .info(&Order::lex(1), &Options::new())
            .unwrap()
            .svg()
            .is_err()
    );
}

#[test]
fn mismatches_name_the_item() {
    let field = Fp32::new(7).unwrap();
    let (basis, other) = (
        read(&field, "x,y", "lex", "x, y"),
        read(&field, "x,z", "lex", "x, z"),
    );
    let syzygies = |json: &str| {
        Matrices::read(&field, json, &Hints::new())?.syzygies(&Order::lex(2), &Options::new())
    };
    let refusals: [(Result<Basis<Fp32>, Error>, &str); 8] = [
        (
            basis.relations(other.elements(), &Order::lex(2), &Options::new()),
            "x, z",
        ),
        (
            basis.change_order(&Order::lex(3), &Options::new()),
            "3 variables",
        ),
        (
            syzygies(r#"{"matrices": [[[0,1],[0,0]], [[0,0],[1,0]]]}"#),
            "x1 and x2 do not commute",
        ),
        (
            syzygies(r#"{"matrices": [[[0,1],[0]], [[1]]]}"#),
            "row 2 of matrix 1",
        ),
        (
            syzygies(r#"{"matrices": [[[0,1],[0,0]], [[1]]]}"#),
            "matrix of x2 is 1×1",
        ),
        (syzygies(r#"{"matrices": [[[1]], [[1.5]]]}"#), "1.5"),
        (
            syzygies(r#"{"matrices": [[[1]], [[1]]], "vector": [[1]]}"#),
            "unknown field `vector`",
        ),
        (
            Polynomials::new(basis.ring(), 1, [[(Monomial::default(), 9)]])
                .and_then(|list| Basis::new(list, &Order::lex(2))),
            "9 in element 1",
        ),
    ];
    for (refused, cause) in refusals {
        assert!(
            refused.clone().unwrap_err().to_string().contains(cause),
            "{cause}: {refused:?}"
        );
    }
}

#[test]
fn data_outside_the_field_is_refused() {
    fn accepted<K: Domain>(field: &K, value: K::Value) -> [bool; 3] {
        let ring = Ring::new(field, ["x"]).unwrap();
        [
            Polynomials::new(&ring, 1, [[(Monomial::default(), value.clone())]]).is_ok(),
            Points::new(&ring, [(vec![value.clone()], 1)]).is_ok(),
            Matrices::new(&ring, vec![Mat::from_vec(1, 1, vec![value])], None).is_ok(),
        ]
    }
    let binary = Gf2k::<1>::new(&[2, 1, 0]).unwrap();
    let ternary = FpExt::<4>::new(Fp64::new(3).unwrap(), &[1, 0, 1]).unwrap();
    assert_eq!(
        [accepted(&binary, [3]), accepted(&ternary, [2, 2, 0, 0])],
        [[true; 3]; 2]
    );
    assert_eq!(
        [accepted(&binary, [4]), accepted(&binary, [u64::MAX])],
        [[false; 3]; 2]
    );
    assert_eq!(
        [
            accepted(&ternary, [1, 0, 1, 0]),
            accepted(&ternary, [3, 0, 0, 0])
        ],
        [[false; 3]; 2]
    );
}
