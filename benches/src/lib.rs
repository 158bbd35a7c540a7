//! Seeded instances for the benchmarks. Each panics if the library refuses it, which would be a bug.

use gb_fglm::{
    Basis, Context, Matrices, Monomial, Options, Order, Points, Polynomials, Ring,
    dense_la::{self, Kernel, Mat},
    ff::{Fp32, Sampler},
};

/// The 30-bit prime of the benchmarks, which msolve and Singular also take.
pub fn field() -> Fp32 {
    Fp32::new(1073741827).unwrap()
}

/// The ring on x1, x2, ….
pub fn ring<F: Kernel>(field: &F, variables: usize) -> Ring<F> {
    Ring::new(field, (1..=variables).map(|i| format!("x{i}"))).unwrap()
}

/// Random points.
pub fn points<F: Kernel>(field: &F, variables: usize, count: usize) -> Points<F> {
    let mut sampler = Sampler::new(1);
    let points = (0..count).map(|_| {
        (
            (0..variables).map(|_| field.random(&mut sampler)).collect(),
            1,
        )
    });
    Points::new(&ring(field, variables), points).unwrap()
}

/// A grevlex basis with a generic, stable staircase: that of `dimension` random points.
pub fn generic<F: Kernel>(field: &F, variables: usize, dimension: usize) -> Basis<F> {
    points(field, variables, dimension)
        .vanishing_ideal(&Order::grevlex(variables), &Options::new())
        .unwrap()
}

/// Random terms on all the monomials of degree below `bound`.
fn dense<F: Kernel>(
    field: &F,
    variables: usize,
    bound: u32,
    sampler: &mut Sampler,
) -> Vec<(Monomial, F::Elem)> {
    let multiples = |monomials: Vec<Monomial>, variable: usize| {
        monomials
            .iter()
            .flat_map(|m| (0..bound - m.degree() as u32).map(move |e| m.with_exponent(variable, e)))
            .collect()
    };
    (0..variables)
        .fold(vec![Monomial::default()], multiples)
        .into_iter()
        .map(|m| (m, field.random(sampler)))
        .collect()
}

/// The grevlex basis x_i^degree + lower degrees, whose staircase is an unstable box.
pub fn unstable<F: Kernel>(field: &F, variables: usize, degree: u32) -> Basis<F> {
    let mut sampler = Sampler::new(1);
    let element = |variable: usize| {
        let leading = (
            Monomial::default().with_exponent(variable, degree),
            field.one(),
        );
        dense(field, variables, degree, &mut sampler)
            .into_iter()
            .chain([leading])
    };
    Basis::new(
        Polynomials::new(&ring(field, variables), 1, (0..variables).map(element)).unwrap(),
        &Order::grevlex(variables),
    )
    .unwrap()
}

/// As [`unstable`], but the last element holds only the last variable, which so has degree^(variables-1) equal invariant
/// factors.
pub fn fibres<F: Kernel>(field: &F, variables: usize, degree: u32) -> Basis<F> {
    let basis = unstable(field, variables, degree);
    let last = variables - 1;
    let element = |i: usize| {
        let terms = basis.elements().terms(i).map(|(m, &c)| (m.clone(), c));
        terms.filter(move |(m, _)| i != last || m.degree() == u64::from(m.exponent(last)))
    };
    let elements = Polynomials::new(basis.ring(), 1, (0..variables).map(element));
    Basis::new(elements.unwrap(), basis.order()).unwrap()
}

/// Random coefficients in the shape of the FreeLunch basis for `variables` + 2 rounds of Griffin: D = 21^variables, in
/// 3^(variables-1) chains. Each variable but the last, y, is a cube root of a polynomial in the earlier ones and y.
pub fn lunch<F: Kernel>(field: &F, variables: usize) -> Basis<F> {
    let y = variables - 1;
    let ring = ring(field, variables);
    let scale = |variable: usize| 7u32.pow(variable as u32 + 1);
    let mut sampler = Sampler::new(1);
    let element = |variable: usize| {
        let degree = 3 * scale(variable);
        let power = if variable == y { degree } else { 3 };
        let leading = Monomial::default().with_exponent(variable, power);
        let mut terms = vec![(leading.clone(), field.one())];
        for index in 0..3u32.pow(variable as u32) {
            let digits: Vec<u32> = (0..variable)
                .map(|v| index / 3u32.pow(v as u32) % 3)
                .collect();
            let weight: u32 = (0..variable).map(|v| 9 * scale(v) * digits[v]).sum();
            let start = Monomial::new(&digits);
            let chain = (weight..=degree).map(|k| start.with_exponent(y, k - weight));
            let tail = chain.filter(|monomial| *monomial != leading);
            terms.extend(tail.map(|monomial| (monomial, field.random(&mut sampler))));
        }
        terms
    };
    let elements = Polynomials::new(&ring, 1, (0..variables).map(element));
    let weight = |v: usize| format!("x{}:{}", v + 1, if v == y { 1 } else { scale(v) + 1 });
    let weights: Vec<String> = (0..variables).map(weight).collect();
    let order = Order::parse(&format!("wdeglex({})", weights.join(",")), ring.variables());
    Basis::new(elements.unwrap(), &order.unwrap()).unwrap()
}

/// Random polynomials of degree below `bound`.
pub fn polynomials<F: Kernel>(
    field: &F,
    variables: usize,
    bound: u32,
    count: usize,
) -> Polynomials<F> {
    let mut sampler = Sampler::new(2);
    Polynomials::new(
        &ring(field, variables),
        1,
        (0..count).map(|_| dense(field, variables, bound, &mut sampler)),
    )
    .unwrap()
}

/// A module of rank 3 in two variables, with dimension degree², for top(grevlex).
pub fn module<F: Kernel>(field: &F, degree: u32) -> Basis<F> {
    unstable(field, 2, degree)
        .relations(
            &polynomials(field, 2, 2 * degree, 3),
            &Order::grevlex(2),
            &Options::new(),
        )
        .unwrap()
}

/// The basis x^order.
pub fn power<F: Kernel>(field: &F, order: u32) -> Basis<F> {
    Basis::new(
        Polynomials::new(
            &ring(field, 1),
            1,
            [[(Monomial::new(&[order]), field.one())]],
        )
        .unwrap(),
        &Order::lex(1),
    )
    .unwrap()
}

/// A random matrix and its cube.
pub fn commuting<F: Kernel>(field: &F, size: usize) -> Matrices<F> {
    let matrix = Mat::random(field, size, size, &mut Sampler::new(1));
    let times = |other: &Mat<F::Elem>| {
        dense_la::product(field, other.view(), matrix.view(), &Context::new())
    };
    Matrices::new(&ring(field, 2), vec![times(&times(&matrix)), matrix], None).unwrap()
}
