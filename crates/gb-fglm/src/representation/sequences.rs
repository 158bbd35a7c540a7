//! The representation modulo a 30-bit prime, from a few linearly recurrent sequences.
//!
//! Over Q the same small problem comes hundreds of times, and its shape is known: the last variable y has a minimal
//! polynomial f of degree D. Then this is several times faster than a conversion to lex.
//!
//! For a random linear form λ on the quotient, the series Σ λ(u·y^k)/T^(k + 1) is N_u/f for a polynomial N_u, and u is
//! N_u/N_1 modulo f (Wiedemann, 1986; Bostan, Salvy and Schost, "Fast algorithms for zero-dimensional polynomial systems
//! using duality", 2003). One product by y's matrix gives the next term for every u at once. All the sequences share f, so
//! m random ones determine it from D + D/m terms, where one needs 2D.

use std::any::Any;

use dense_la::{Context, Kernel, Mat, MatMut, MatRef, Packed, Update};
use ff::{Field, Fp32, Sampler};
use monomial::{Monomial, Place};
use poly_la::PolyRing;

use crate::{
    basis::Basis,
    error::Error,
    options::Options,
    polynomials::Polynomials,
    quotient::{Form, Quotient},
    solve::derivative,
};

/// Past this many entries, y's dense rows leave the cache, and the routes' matrix products win.
const MOST_ENTRIES: usize = 1 << 19;
/// Past this dimension, so do their fast recurrences.
const LARGEST_DIMENSION: usize = 2048;
/// The size of the primes, at which these products give the most bits for their time.
pub(crate) const SEQUENCE_PRIME_BITS: u32 = 30;

/// What to give for a variable x.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Coordinates {
    /// The polynomial in y that equals x.
    Polynomials,
    /// The one that equals x·f'.
    Numerators,
}

/// Whether [`by_sequences`] suits a quotient of this dimension, in which y has so many dense rows.
pub(crate) fn suits_sequences(dimension: usize, dense_rows: usize) -> bool {
    (2..=LARGEST_DIMENSION).contains(&dimension) && dense_rows * dimension <= MOST_ENTRIES
}

/// The D lower coefficients of f, and D coefficients for each of the first `variables` variables. It is `None` where this
/// method does not apply or pay, where f has a smaller degree, and for about D in p of the random choices.
pub(crate) fn by_sequences<F: Kernel>(
    basis: &Basis<F>,
    variables: usize,
    wanted: Coordinates,
    options: &Options,
) -> Result<Option<Vec<Vec<u32>>>, Error> {
    match (basis as &dyn Any).downcast_ref::<Basis<Fp32>>() {
        Some(basis) => in_narrow_field(basis, variables, wanted, options),
        None => Ok(None),
    }
}

fn in_narrow_field(
    basis: &Basis<Fp32>,
    variables: usize,
    wanted: Coordinates,
    options: &Options,
) -> Result<Option<Vec<Vec<u32>>>, Error> {
    let ctx = &options.ctx;
    let field = basis.ring().field();
    let y = basis.order.variable_count() - 1;
    let staircase = basis.staircase(options)?;
    let dimension = staircase.monomials().len();
    if !suits_sequences(dimension, staircase.dense_rows(y)) {
        return Ok(None);
    }

    let quotient = Quotient::unchecked(basis, options)?;
    // A step's state holds λ(m·y^k) for the D monomials m, and after them for the products m·y in the border.
    let mut exits = Vec::new();
    let successor = |monomial| match staircase.times(monomial, y) {
        Place::Inside(product) => product as u32,
        Place::Border(product) => {
            exits.push(product);
            (dimension + exits.len() - 1) as u32
        }
    };
    let successors: Vec<u32> = (0..dimension).map(successor).collect();
    let forms = quotient.forms(&exits, ctx)?;
    let monomials = (0..variables).map(|variable| [(Monomial::default().times(variable), 1)]);
    let coordinates = quotient.normal_forms(&Polynomials::new(basis.ring(), 1, monomials)?, ctx)?;
    let sequences = Sequences::new(field, &successors, &forms, &coordinates, ctx);

    let eliminant = shared_recurrence(field, &sequences.random, ctx);
    if eliminant.len() != dimension + 1 {
        return Ok(None);
    }
    let ring = PolyRing::new(field, ctx);
    let eliminant = ring.poly(eliminant);
    let modulus = ring.modulus(&eliminant);
    let Some(inverse) = ring.inverse_mod(&ring.numerator(&sequences.of_one, &eliminant), &modulus)
    else {
        return Ok(None);
    };
    let scale = match wanted {
        Coordinates::Polynomials => ring.monomial(0),
        Coordinates::Numerators => derivative(&ring, &eliminant),
    };
    let factor = ring.mul_mod(&inverse, &scale, &modulus);
    let numerator = |(variable, sequence): (usize, &Vec<u32>)| match variable == y {
        true => ring.mul_mod(&ring.monomial(1), &scale, &modulus),
        false => ring.mul_mod(&ring.numerator(sequence, &eliminant), &factor, &modulus),
    };
    let numerators = sequences.of_variables.iter().enumerate().map(numerator);
    let padded = std::iter::once(eliminant.clone())
        .chain(numerators)
        .map(|polynomial| {
            let mut coefficients = polynomial.into_vec();
            coefficients.resize(dimension, 0);
            coefficients
        });
    Ok(Some(padded.collect()))
}

/// The values λ(u·y^k), for several u.
struct Sequences {
    of_one: Vec<u32>,
    of_variables: Vec<Vec<u32>>,
    random: Vec<Vec<u32>>,
}

impl Sequences {
    /// `forms` are the dense rows of y's matrix, and `coordinates` the normal forms of the variables.
    fn new(
        field: &Fp32,
        successors: &[u32],
        forms: &[Form<u32>],
        coordinates: &Mat<u32>,
        ctx: &Context,
    ) -> Self {
        let dimension = successors.len();
        let mut dense: Vec<&[u32]> = forms.iter().map(|form| &form[..]).collect();
        // A further sequence saves steps of tD products, and adds about D² to the recurrence.
        let count = (dense.len() / 3).isqrt().max(1);
        let mut sampler = Sampler::new(field.modulus().into());
        let mut random_row = || {
            (0..dimension)
                .map(|_| field.random(&mut sampler))
                .collect::<Vec<u32>>()
        };
        let random_rows: Vec<Vec<u32>> = (0..count).map(|_| random_row()).collect();
        let first_random = dimension + dense.len();
        dense.extend(random_rows.iter().map(Vec::as_slice));

        // The normal form of a variable is mostly the variable itself, and else linear, so it has few terms.
        let terms = |form: &[u32]| {
            form.iter()
                .copied()
                .enumerate()
                .filter(|&(_, c)| c != 0)
                .collect::<Vec<_>>()
        };
        let coordinates: Vec<_> = coordinates.view().iter_rows().map(terms).collect();

        // A form leaves out the zeros at its end.
        let entry = |monomial: usize, row: usize| dense[row].get(monomial).copied().unwrap_or(0);
        let transposed = Mat::from_fn(dimension, dense.len(), entry);
        let packed = Packed::new(field, transposed.view(), 1, ctx);
        let mut state = random_row();
        state.resize(dimension + dense.len(), 0);
        let mut next = state.clone();
        let mut sequences = Self {
            of_one: Vec::new(),
            of_variables: vec![Vec::new(); coordinates.len()],
            random: vec![Vec::new(); count],
        };
        for step in 0..dimension + dimension.div_ceil(count) + 2 {
            let (values, products) = state.split_at_mut(dimension);
            let values = MatRef::from_slice(1, dimension, values);
            let products = MatMut::from_slice(1, dense.len(), products);
            packed.product_into(products, Update::Set, values, ctx);
            for (sequence, &value) in sequences.random.iter_mut().zip(&state[first_random..]) {
                sequence.push(value);
            }
            if step < dimension {
                sequences.of_one.push(state[0]);
                for (sequence, terms) in sequences.of_variables.iter_mut().zip(&coordinates) {
                    sequence.push(terms.iter().fold(0, |sum, &(monomial, c)| {
                        field.add(sum, field.mul(c, state[monomial]))
                    }));
                }
            }
            for (value, &successor) in next.iter_mut().zip(successors) {
                *value = state[successor as usize];
            }
            std::mem::swap(&mut state, &mut next);
        }
        sequences
    }
}

/// The monic polynomial of least degree that annihilates sequences of one length, constant term first.
///
/// This is Berlekamp and Massey's algorithm, with an earlier failure kept for each sequence (Feng and Tzeng, 1991). The
/// recurrences are stored highest coefficient first, and their length is one more than their order.
fn shared_recurrence(field: &Fp32, sequences: &[Vec<u32>], ctx: &Context) -> Vec<u32> {
    /// A recurrence that failed on a sequence when `seen` terms were read, and minus the inverse of its error.
    #[derive(Clone, Default)]
    struct Failure {
        recurrence: Vec<u32>,
        seen: usize,
        scale: u32,
    }

    let terms = sequences[0].len();
    let reversed: Vec<Vec<u32>> = sequences
        .iter()
        .map(|sequence| sequence.iter().rev().copied().collect())
        .collect();
    let mut failures = vec![
        Failure {
            recurrence: vec![0],
            ..Failure::default()
        };
        sequences.len()
    ];
    let mut recurrence = vec![1];
    for seen in 1..=terms {
        for (sequence, failure) in reversed.iter().zip(&mut failures) {
            let Some(latest) = sequence[terms - seen..].get(..recurrence.len()) else {
                continue;
            };
            let error = dense_la::dot(field, &recurrence, latest, ctx);
            if error == 0 {
                continue;
            }
            let shift = seen - failure.seen;
            let end = shift + failure.recurrence.len();
            let shorter = (end > recurrence.len()).then(|| recurrence.clone());
            recurrence.resize(end.max(recurrence.len()), 0);
            dense_la::axpy(
                field,
                &mut recurrence[shift..end],
                field.mul(error, failure.scale),
                &failure.recurrence,
                ctx,
            );
            if let Some(recurrence) = shorter {
                let scale = field.neg(field.inv(error).expect("the error is not zero"));
                *failure = Failure {
                    recurrence,
                    seen,
                    scale,
                };
            }
        }
    }
    recurrence.reverse();
    recurrence
}

#[test]
fn it_agrees_with_the_conversion_to_lex() {
    use monomial::Order;

    let field = Fp32::new((1 << 30) - 35).unwrap();
    let options = Options::new();
    for (equations, applies) in [
        ("x^2 - y - 3, y - z^2 - x, z^2 - 5*x*y - 1", true),
        (
            "x^5 - y*z - 3, y^4 - z^3*x - 7*x, z^6 - 5*x^2*y - z - 1",
            true,
        ),
        ("x + y + z - 1, y^9 - z^2 - 2, z^8 - x*y", true),
        ("x^2 - 2, y^2 - 3, z^2 - x", false),
    ] {
        let system = crate::System::read(&field, equations, &crate::text::Hints::new()).unwrap();
        let basis = system.groebner_basis(&Order::grevlex(3), &options).unwrap();
        let expected = super::shape::read_off(&basis, 3, &options)
            .unwrap()
            .univariate
            .map(|mut univariate| {
                univariate.eliminant.pop();
                [vec![univariate.eliminant], univariate.numerators].concat()
            });
        assert_eq!(expected.is_some(), applies);
        assert_eq!(
            by_sequences(&basis, 3, Coordinates::Numerators, &options).unwrap(),
            expected
        );
    }
}
