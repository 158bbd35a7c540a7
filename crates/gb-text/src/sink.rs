//! What the caller lends to the reader: its field, rows for the coefficients, and its threads.

use std::{any::Any, sync::Arc};

use crate::error::Stop;

/// An element of the caller's field, of a type that only the caller knows.
#[derive(Clone)]
pub struct Scalar(Option<Arc<dyn Any + Send + Sync>>);

impl Scalar {
    /// One, the coefficient of most factors. It needs no allocation, and multiplying by it is free.
    pub const ONE: Self = Self(None);

    /// Wraps a value.
    pub fn new(value: impl Any + Send + Sync) -> Self {
        Self(Some(Arc::new(value)))
    }

    /// The wrapped value; `None` for [`Scalar::ONE`].
    ///
    /// # Panics
    /// If the value has another type.
    pub fn get<T: Any>(&self) -> Option<&T> {
        let value = self.0.as_ref()?.downcast_ref();
        Some(value.expect("a scalar returns to the field that made it"))
    }

    pub(crate) fn times(&self, other: &Self, field: &dyn Arithmetic) -> Self {
        match (&self.0, &other.0) {
            (None, _) => other.clone(),
            (_, None) => self.clone(),
            _ => field.product(self, other),
        }
    }
}

/// A field.
pub trait Arithmetic: Sync {
    /// The characteristic, in decimal.
    fn characteristic(&self) -> String;
    /// The generator of a proper extension.
    fn generator(&self) -> Option<Scalar>;
    /// The value of one or more ASCII decimal digits.
    fn integer(&self, digits: &[u8]) -> Scalar;
    /// a + b.
    fn sum(&self, a: &Scalar, b: &Scalar) -> Scalar;
    /// -a.
    fn negation(&self, a: &Scalar) -> Scalar;
    /// a·b.
    fn product(&self, a: &Scalar, b: &Scalar) -> Scalar;
    /// 1/a, unless a is zero.
    fn inverse(&self, a: &Scalar) -> Option<Scalar>;
    /// Whether a is zero.
    fn is_zero(&self, a: &Scalar) -> bool;
    /// Whether a is one.
    fn is_one(&self, a: &Scalar) -> bool;
    /// The size in bits of a value that can grow without bound, and otherwise 0.
    fn bits(&self, a: &Scalar) -> usize;
    /// An empty row.
    fn row(&self) -> Box<dyn Row>;
}

/// A growing sequence of coefficients, stored in the field's own type. Plain numbers reach it without an allocation.
pub trait Row: Any + Send {
    /// Appends ±`magnitude`.
    fn push_word(&mut self, negative: bool, magnitude: u64);
    /// Appends the integer with these decimal digits.
    fn push_integer(&mut self, negative: bool, digits: &[u8]);
    /// Appends the quotient of two such integers; or nothing, with the result `false`, if the second is zero in the field.
    fn push_fraction(&mut self, negative: bool, numerator: &[u8], denominator: &[u8]) -> bool;
    /// Appends ±`value`.
    fn push(&mut self, negative: bool, value: &Scalar);
    /// Adds entry `from` to entry `to`, and leaves zero in its place.
    fn carry(&mut self, from: usize, to: usize);
    /// Removes the zeros, and the entries at the same places of `indices`.
    fn drop_zeros(&mut self, indices: &mut Vec<u32>);
    /// Moves the entries to a row of exactly their size, and keeps the room.
    fn take(&mut self) -> Box<dyn Row>;
    /// Appends another row of the same field.
    fn append(&mut self, other: Box<dyn Row>);
}

/// What the names in a text stand for.
#[derive(Clone, Copy)]
pub struct Ring<'a> {
    /// The coefficients.
    pub field: &'a dyn Arithmetic,
    /// The names of the variables.
    pub variables: &'a [String],
    /// The name of an extension field's generator.
    pub generator: Option<&'a str>,
}

/// Work for one thread.
pub type Job<'a> = Box<dyn FnOnce() + Send + 'a>;

/// The caller's threads, progress and limits.
pub trait Host {
    /// How many jobs can run at once.
    fn threads(&self) -> usize;
    /// Runs all the jobs.
    fn run(&self, jobs: Vec<Job<'_>>);
    /// Reports the fraction that is read, and asks for about `bytes` more memory.
    ///
    /// # Errors
    /// To stop the reading.
    fn proceed(&self, fraction: f64, bytes: usize) -> Result<(), Stop>;
}
