//! Plugs a field from outside into `dense-la`: GF(251), with its modulus fixed at compile time and one byte an entry.

use dense_la::{
    Context, Kernel, Mat,
    ff::{Field, Natural, Sampler},
};

#[derive(Clone, Debug)]
struct Gf251;

impl Field for Gf251 {
    type Elem = u8;

    fn zero(&self) -> u8 {
        0
    }

    fn one(&self) -> u8 {
        1
    }

    fn add(&self, a: u8, b: u8) -> u8 {
        ((u16::from(a) + u16::from(b)) % 251) as u8
    }

    fn sub(&self, a: u8, b: u8) -> u8 {
        self.add(a, 251 - b)
    }

    fn mul(&self, a: u8, b: u8) -> u8 {
        (u16::from(a) * u16::from(b) % 251) as u8
    }

    fn inv(&self, a: u8) -> Option<u8> {
        (a != 0).then(|| self.pow(a, &249.into()))
    }

    fn characteristic(&self) -> Natural {
        251.into()
    }

    fn coordinate(&self, a: u8, index: usize) -> Natural {
        if index == 0 { u64::from(a) } else { 0 }.into()
    }

    // Optional: one reduction for a whole dot product speeds up every operation.
    fn sum_of_products(&self, a: &[u8], b: &[u8]) -> u8 {
        (a.iter()
            .zip(b)
            .map(|(&a, &b)| u64::from(a) * u64::from(b))
            .sum::<u64>()
            % 251) as u8
    }
}

impl Kernel for Gf251 {}

fn main() -> Result<(), dense_la::Error> {
    let field = Gf251;
    let ctx = Context::new();
    let a = Mat::random(&field, 200, 200, &mut Sampler::new(1));
    let inverse = dense_la::inverse(&field, a.view(), &ctx)?;
    assert_eq!(
        dense_la::product(&field, a.view(), inverse.view(), &ctx),
        Mat::identity(&field, 200)
    );
    println!(
        "inverted a 200×200 matrix of determinant {}",
        dense_la::determinant(&field, a.view(), &ctx)
    );
    Ok(())
}

#[test]
fn it_runs() {
    assert_eq!(main(), Ok(()));
}
