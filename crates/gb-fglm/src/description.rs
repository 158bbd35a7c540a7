//! What a computation is asked to do. That names its checkpoints, and tells whether it is worth any threads.

use std::hash::Hasher;

use dense_la::checkpoint::{Digest, Identity, Writer};
use monomial::{Monomial, Order};

use crate::{arithmetic::Arithmetic, options::Options};

/// A computation within all three bounds takes a few milliseconds, and threads would only add to that.
const TINY_VALUES: usize = 512;
/// For the dimension times the words in a coefficient.
const TINY_DIMENSION: f64 = 256.0;
/// Over Q a result's coefficients are far longer than the input's, by about this factor at a tiny dimension.
const RATIONAL_GROWTH: usize = 8;

/// A task and its input. It cannot be named outside this crate.
///
/// The digest is of the mathematical data, in a layout that no release may change: a folder that an earlier release
/// began must still be recognised.
pub struct Description {
    task: &'static str,
    /// Only a run that saves needs it.
    digest: Option<Digest>,
    /// How many coefficients the input has.
    values: usize,
    /// The words in the longest one.
    words: usize,
    /// A bound on the dimension of the quotient.
    dimension: f64,
}

impl Description {
    pub(crate) fn new(with_digest: bool) -> Self {
        Self {
            task: "",
            digest: with_digest.then(Digest::new),
            values: 0,
            words: 1,
            dimension: 1.0,
        }
    }

    /// Names the task, as the command does.
    pub(crate) fn task(&mut self, name: &'static str) {
        self.task = name;
        self.text(name);
    }

    /// The options that a result depends on.
    pub(crate) fn options(&mut self, options: &Options) {
        self.number(options.border.into());
        // Work that was saved without the check must not pass for checked.
        self.number(options.verify.into());
    }

    pub(crate) fn number(&mut self, number: usize) {
        self.record(&|writer| writer.size(number));
    }

    pub(crate) fn text(&mut self, text: &str) {
        self.record(&|writer| writer.bytes(text.as_bytes()));
    }

    /// An order on a free module of this rank.
    pub(crate) fn order(&mut self, order: &Order, variables: &[String], rank: usize) {
        self.record(&|writer| writer.bytes(order.describe(variables, rank).as_bytes()));
    }

    /// The field.
    pub(crate) fn field<V>(&mut self, field: &impl Arithmetic<V>) {
        self.record(&|writer| {
            let minimal_polynomial = field
                .extension()
                .map_or(Vec::new(), |(_, coefficients)| coefficients);
            writer.size(minimal_polynomial.len());
            for number in minimal_polynomial.iter().chain([&field.prime()]) {
                writer.bytes(number.to_string().as_bytes());
            }
        });
    }

    pub(crate) fn values<V>(&mut self, field: &impl Arithmetic<V>, values: &[V]) {
        self.values += values.len();
        if self.values <= TINY_VALUES {
            let words = |value| match field.growth(value) {
                0 => size_of::<V>().div_ceil(8),
                bits => RATIONAL_GROWTH * bits.div_ceil(64),
            };
            self.words = values.iter().map(words).fold(self.words, usize::max);
        }
        self.record(&|writer| field.save(values, writer));
    }

    /// The monomials of a list in a free module of this rank.
    pub(crate) fn support(&mut self, support: &[Monomial], variables: usize, rank: usize) {
        // Bézout's bound.
        let degree = support.iter().map(Monomial::degree).max().unwrap_or(0);
        self.dimension(rank as f64 * (degree as f64).powi(variables as i32));

        self.record(&|writer| {
            writer.size(rank);
            writer.size(support.len());
            for monomial in support {
                writer.size(monomial.position());
                writer.size(monomial.powers().len());
                for (variable, exponent) in monomial.powers() {
                    writer.size(variable);
                    writer.word(exponent.into());
                }
            }
        });
    }

    /// An element's places in the support.
    pub(crate) fn indices(&mut self, indices: &[u32]) {
        self.record(&|writer| writer.indices(indices));
    }

    /// The quotient may have this dimension.
    pub(crate) fn dimension(&mut self, bound: f64) {
        self.dimension = self.dimension.max(bound);
    }

    pub(crate) fn is_tiny(&self) -> bool {
        self.values <= TINY_VALUES && self.dimension * self.words as f64 <= TINY_DIMENSION
    }

    /// A line for the log.
    pub(crate) fn summary(&self) -> String {
        format!("{}: the input has {} coefficients", self.task, self.values)
    }

    pub(crate) fn identity(&self) -> Option<Identity> {
        Some(Identity {
            description: self.task.to_owned(),
            digest: self.digest.as_ref()?.value(),
        })
    }

    fn record(&mut self, write: &dyn Fn(&mut Writer)) {
        if let Some(digest) = &mut self.digest {
            let mut writer = Writer::new();
            write(&mut writer);
            digest.write(&writer.into_bytes());
        }
    }
}
