//! Decodes a Reed–Solomon word beyond half the minimum distance, by Guruswami and Sudan's interpolation.
//!
//! The code has length 30 and dimension 4, so its distance is 27 and unique decoding corrects 13 errors. Here there are 18.

use gb_fglm::{
    Basis, Error, Options, Order, Points, Polynomials, Ring,
    ff::{Field, Fp32, Sampler},
};

const LENGTH: u32 = 30;
const DIMENSION: usize = 4;
const ERRORS: u32 = 18;

fn main() -> Result<(), Error> {
    let field = Fp32::new(101)?;
    let message = [7, 0, 42, 13];
    let mut sampler = Sampler::new(1);
    let encode = |message: &[u32], x: u32| {
        message
            .iter()
            .rev()
            .fold(0, |sum, &c| field.add(field.mul(sum, x), c))
    };
    let received: Vec<u32> = (0..LENGTH)
        .map(|x| {
            field.add(
                encode(&message, x),
                if x < ERRORS {
                    1 + sampler.below(100) as u32
                } else {
                    0
                },
            )
        })
        .collect();

    // Q(x, y) vanishes twice at each received point and has the least degree when y weighs as much as a message. That
    // degree is below twice the 12 agreements, so Q(x, message(x)) has too many roots to be anything but zero.
    let ring = Ring::new(&field, ["x", "y"])?;
    let options = Options::new();
    let order = Order::parse(
        &format!("wgrevlex(x:1,y:{})", DIMENSION - 1),
        ring.variables(),
    )?;
    let points = Points::new(
        &ring,
        (0..LENGTH).map(|x| (vec![x, received[x as usize]], 2)),
    )?;
    let ideal = points.vanishing_ideal(&order, &options)?;

    // At a fresh x, the message's value is a root of Q(x, y). The roots at four such places give the candidates.
    let line = Ring::new(&field, ["y"])?;
    let places = [50, 51, 52, 53];
    let mut candidates = vec![Vec::new()];
    for x in places {
        let terms = ideal.elements().terms(0).map(|(m, &c)| {
            (
                gb_fglm::Monomial::new(&[m.exponent(1)]),
                field.mul(c, field.pow(x, &u64::from(m.exponent(0)).into())),
            )
        });
        let roots =
            Basis::new(Polynomials::new(&line, 1, [terms])?, &Order::lex(1))?.solve(&options)?;
        candidates = candidates
            .iter()
            .flat_map(|values| {
                roots
                    .points()
                    .iter()
                    .map(move |root| [&values[..], root].concat())
            })
            .collect();
    }

    // Each choice of roots interpolates to y - f(x), the last element of a lex basis. Keep the f that are near the word.
    let y_first = Order::parse("lex(y,x)", ring.variables())?;
    let mut list = Vec::new();
    for values in candidates {
        let graph = Points::new(
            &ring,
            places.into_iter().zip(values).map(|(x, y)| (vec![x, y], 1)),
        )?
        .vanishing_ideal(&y_first, &options)?;
        let mut candidate = [0; DIMENSION];
        graph
            .elements()
            .terms(1)
            .skip(1)
            .for_each(|(m, &c)| candidate[m.exponent(0) as usize] = field.neg(c));
        if (0..LENGTH)
            .filter(|&x| encode(&candidate, x) != received[x as usize])
            .count()
            <= ERRORS as usize
        {
            list.push(candidate);
        }
    }
    println!("messages within {ERRORS} errors: {list:?}");
    assert_eq!(list, [message]);
    Ok(())
}

#[test]
fn it_runs() {
    assert_eq!(main(), Ok(()));
}
