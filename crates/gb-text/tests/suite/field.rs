//! The integers modulo 101, and a host that runs its jobs one after another.

use std::any::Any;

use gb_text::{Arithmetic, Host, Job, Row, Scalar, Stop};

const P: u64 = 101;

pub struct Residues;

fn value(scalar: &Scalar) -> u64 {
    scalar.get().copied().unwrap_or(1)
}

fn decimal(digits: &[u8]) -> u64 {
    let append = |n, digit: &u8| (10 * n + u64::from(digit - b'0')) % P;
    digits.iter().fold(0, append)
}

fn inverse(a: u64) -> Option<u64> {
    (1..P).find(|b| a * b % P == 1)
}

impl Arithmetic for Residues {
    fn characteristic(&self) -> String {
        P.to_string()
    }

    fn generator(&self) -> Option<Scalar> {
        None
    }

    fn integer(&self, digits: &[u8]) -> Scalar {
        Scalar::new(decimal(digits))
    }

    fn sum(&self, a: &Scalar, b: &Scalar) -> Scalar {
        Scalar::new((value(a) + value(b)) % P)
    }

    fn negation(&self, a: &Scalar) -> Scalar {
        Scalar::new((P - value(a)) % P)
    }

    fn product(&self, a: &Scalar, b: &Scalar) -> Scalar {
        Scalar::new(value(a) * value(b) % P)
    }

    fn inverse(&self, a: &Scalar) -> Option<Scalar> {
        inverse(value(a)).map(Scalar::new)
    }

    fn is_zero(&self, a: &Scalar) -> bool {
        value(a) == 0
    }

    fn is_one(&self, a: &Scalar) -> bool {
        value(a) == 1
    }

    fn bits(&self, _: &Scalar) -> usize {
        0
    }

    fn row(&self) -> Box<dyn Row> {
        Box::new(Values(Vec::new()))
    }
}

struct Values(Vec<u64>);

pub fn residues(row: Box<dyn Row>) -> Vec<u64> {
    (row as Box<dyn Any>).downcast::<Values>().unwrap().0
}

impl Row for Values {
    fn push_word(&mut self, negative: bool, magnitude: u64) {
        let sign = if negative { P - 1 } else { 1 };
        self.0.push(magnitude % P * sign % P);
    }

    fn push_integer(&mut self, negative: bool, digits: &[u8]) {
        self.push_word(negative, decimal(digits));
    }

    fn push_fraction(&mut self, negative: bool, numerator: &[u8], denominator: &[u8]) -> bool {
        let push = |inverse| self.push_word(negative, decimal(numerator) * inverse);
        inverse(decimal(denominator)).map(push).is_some()
    }

    fn push(&mut self, negative: bool, scalar: &Scalar) {
        self.push_word(negative, value(scalar));
    }

    fn carry(&mut self, from: usize, to: usize) {
        self.0[to] = (self.0[to] + std::mem::take(&mut self.0[from])) % P;
    }

    fn drop_zeros(&mut self, indices: &mut Vec<u32>) {
        let mut values = self.0.iter();
        indices.retain(|_| values.next() != Some(&0));
        self.0.retain(|&value| value != 0);
    }

    fn take(&mut self) -> Box<dyn Row> {
        Box::new(Self(std::mem::take(&mut self.0)))
    }

    fn append(&mut self, other: Box<dyn Row>) {
        self.0.extend(residues(other));
    }
}

/// It claims this many threads.
pub struct Inline(pub usize);

impl Host for Inline {
    fn threads(&self) -> usize {
        self.0
    }

    fn run(&self, jobs: Vec<Job<'_>>) {
        jobs.into_iter().rev().for_each(|job| job());
    }

    fn proceed(&self, _: f64, _: usize) -> Result<(), Stop> {
        Ok(())
    }
}
