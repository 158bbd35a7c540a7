//! A field and a context as the trait objects that the reader borrows. This is all of the reader that each field compiles.

use std::{any::Any, sync::Arc};

use dense_la::Context;
use gb_text::{Arithmetic, Host, Job, Row, Scalar, Stop};

use crate::Domain;

pub(super) struct LentField<K: Domain> {
    /// Each row shares it.
    field: Arc<K>,
    one: K::Value,
}

impl<K: Domain> LentField<K> {
    pub(super) fn new(field: &K) -> Self {
        Self {
            field: Arc::new(field.clone()),
            one: field.small(1),
        }
    }

    pub(super) fn value<'a>(&'a self, scalar: &'a Scalar) -> &'a K::Value {
        scalar.get().unwrap_or(&self.one)
    }
}

impl<K: Domain> Arithmetic for LentField<K> {
    fn characteristic(&self) -> String {
        self.field.prime().to_string()
    }

    fn generator(&self) -> Option<Scalar> {
        let (generator, _) = self.field.extension()?;
        Some(Scalar::new(generator))
    }

    fn integer(&self, digits: &[u8]) -> Scalar {
        Scalar::new(self.field.decimal(digits))
    }

    fn sum(&self, a: &Scalar, b: &Scalar) -> Scalar {
        Scalar::new(self.field.plus(self.value(a), self.value(b)))
    }

    fn negation(&self, a: &Scalar) -> Scalar {
        Scalar::new(self.field.negated(self.value(a)))
    }

    fn product(&self, a: &Scalar, b: &Scalar) -> Scalar {
        Scalar::new(self.field.times(self.value(a), self.value(b)))
    }

    fn inverse(&self, a: &Scalar) -> Option<Scalar> {
        self.field.reciprocal(self.value(a)).map(Scalar::new)
    }

    fn is_zero(&self, a: &Scalar) -> bool {
        self.field.vanishes(self.value(a))
    }

    fn is_one(&self, a: &Scalar) -> bool {
        *self.value(a) == self.one
    }

    fn bits(&self, a: &Scalar) -> usize {
        self.field.growth(self.value(a))
    }

    fn row(&self) -> Box<dyn Row> {
        Box::new(Values::<K> {
            field: self.field.clone(),
            values: Vec::new(),
        })
    }
}

struct Values<K: Domain> {
    field: Arc<K>,
    values: Vec<K::Value>,
}

/// The entries of a row that a [`LentField`] of the same type made.
pub(super) fn values<K: Domain>(row: Box<dyn Row>) -> Vec<K::Value> {
    let row: Box<dyn Any> = row;
    let row = row.downcast::<Values<K>>();
    row.expect("a row returns to the field that made it").values
}

impl<K: Domain> Values<K> {
    #[inline]
    fn push_signed(&mut self, negative: bool, value: K::Value) {
        let value = if negative {
            self.field.negated(&value)
        } else {
            value
        };
        self.values.push(value);
    }
}

impl<K: Domain> Row for Values<K> {
    fn push_word(&mut self, negative: bool, magnitude: u64) {
        self.push_signed(negative, self.field.small(magnitude));
    }

    fn push_integer(&mut self, negative: bool, digits: &[u8]) {
        self.push_signed(negative, self.field.decimal(digits));
    }

    fn push_fraction(&mut self, negative: bool, numerator: &[u8], denominator: &[u8]) -> bool {
        let Some(inverse) = self.field.reciprocal(&self.field.decimal(denominator)) else {
            return false;
        };
        let value = self.field.times(&self.field.decimal(numerator), &inverse);
        self.push_signed(negative, value);
        true
    }

    fn push(&mut self, negative: bool, value: &Scalar) {
        let value = value.get::<K::Value>().cloned();
        self.push_signed(negative, value.unwrap_or_else(|| self.field.small(1)));
    }

    fn carry(&mut self, from: usize, to: usize) {
        self.values[to] = self.field.plus(&self.values[to], &self.values[from]);
        self.values[from] = self.field.small(0);
    }

    fn drop_zeros(&mut self, indices: &mut Vec<u32>) {
        let field = &*self.field;
        if self.values.iter().any(|value| field.vanishes(value)) {
            let mut values = self.values.iter();
            indices.retain(|_| values.next().is_some_and(|value| !field.vanishes(value)));
            self.values.retain(|value| !field.vanishes(value));
        }
    }

    fn take(&mut self) -> Box<dyn Row> {
        let mut values = Vec::with_capacity(self.values.len());
        values.append(&mut self.values);
        let field = self.field.clone();
        Box::new(Self { field, values })
    }

    fn append(&mut self, other: Box<dyn Row>) {
        self.values.append(&mut values::<K>(other));
    }
}

pub(super) struct LentContext(pub Context);

impl Host for LentContext {
    fn threads(&self) -> usize {
        self.0.threads()
    }

    fn run(&self, jobs: Vec<Job<'_>>) {
        self.0.map(jobs, |job| job());
    }

    fn proceed(&self, fraction: f64, bytes: usize) -> Result<(), Stop> {
        self.0.checkpoint("reading", fraction)?;
        Ok(self.0.check_memory(bytes as f64)?)
    }
}
