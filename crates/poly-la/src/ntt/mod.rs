//! Products modulo y^n ∓ 1 over every built-in field, by number-theoretic transforms modulo several 49-bit primes.
//!
//! | Module | Job |
//! |---|---|
//! | [`encoding`], [`kronecker`] | Elements as integers |
//! | [`split`], [`join`], [`join_long`] | Integers as residues, and back |
//! | [`convolution`] | All the primes' transforms |
//! | [`transform`], [`butterflies`], [`tables`] | One prime's transform |
//! | [`modular`], [`kernel`] | Arithmetic on vectors |
//!
//! Only this file has a field parameter.

mod buffer;
mod butterflies;
mod convolution;
mod encoding;
mod integer;
mod join;
mod join_long;
#[allow(unsafe_code)]
mod kernel;
mod kronecker;
mod modular;
mod primes;
mod split;
mod tables;
mod transform;

use std::{fmt, ops::Range};

pub use convolution::Spectrum;
use dense_la::{Context, Kernel, Update};
pub(crate) use encoding::Transforms;
use encoding::{Encoding, Stored, StoredMut, WordProduct};
use ff::{Field, Representation};
pub use integer::IntegerMultiplier;
use kronecker::{Kronecker, Layout};
pub(crate) use transform::Wrap;

impl Transforms {
    /// `None` for a field from outside, whose storage is unknown.
    pub(crate) fn new<F: Field>(field: &F) -> Option<Self> {
        let stride = size_of::<F::Elem>() / size_of::<u64>();
        let extension = |layout: Layout| {
            let degree = field.degree();
            let next = |&power: &F::Elem| Some(field.mul(power, field.generator()));
            let powers = std::iter::successors(Some(field.one()), next);
            let high: Vec<_> = powers.skip(degree).take(degree - 1).collect();
            let kronecker = Kronecker::new(layout, degree, stride, F::as_words(&high)?);
            Some(Encoding::Extension(kronecker))
        };
        Some(Self::with_encoding(match field.representation() {
            Representation::Word32(field) => Encoding::Word(field.modulus().into()),
            Representation::Word64(field) => Encoding::Word(field.modulus()),
            Representation::Montgomery { modulus } => Encoding::Long {
                p: modulus.to_vec(),
                stride,
            },
            Representation::Binary => extension(Layout::Bits)?,
            Representation::Extension(base) => extension(Layout::Words(base))?,
            Representation::Opaque => return None,
        }))
    }

    /// The shortest product of at least `length`, in which a coefficient is a sum of up to `terms` products.
    pub(crate) fn plan<'a, F: Field>(
        &'a self,
        field: &'a F,
        length: usize,
        terms: usize,
        wrap: Wrap,
        ctx: &'a Context,
    ) -> Option<Plan<'a, F>> {
        let product = self.product(length, terms, wrap, ctx)?;
        Some(Plan { field, product })
    }
}

/// Products modulo y^n - 1, or within this crate y^n + 1, for one n. A spectrum serves every plan that was made from
/// the same arguments.
pub struct Plan<'a, F: Field> {
    field: &'a F,
    product: WordProduct<'a>,
}

impl<F: Kernel> Plan<'_, F> {
    /// n, which is 2^k or 3·2^k.
    pub fn length(&self) -> usize {
        self.product.length
    }

    /// The size of a spectrum.
    pub fn spectrum_bytes(&self) -> usize {
        let convolution = &self.product.convolution;
        size_of::<f64>() * convolution.primes * convolution.points
    }

    /// About how many processor cycles one transform takes, with its conversion.
    pub fn cycles(&self) -> f64 {
        /// For each point and prime, with AVX2. The benchmark `poly/transform` measures them again.
        const PER_LEVEL: f64 = 0.5;
        const PER_CONVERSION: f64 = 1.5;
        /// Allocating, and finding the tables.
        const PER_CALL: f64 = 1000.0;
        let convolution = &self.product.convolution;
        let per_point = PER_LEVEL * (convolution.points as f64).log2() + PER_CONVERSION;
        PER_CALL + per_point * (convolution.primes * convolution.points) as f64
    }

    /// The values of a polynomial of any length.
    pub fn forward(&self, coefficients: &[F::Elem]) -> Spectrum {
        if coefficients.len() > self.length() {
            return self.forward(&self.fold(coefficients));
        }
        let half_words = F::as_u32s(coefficients).map(Stored::HalfWords);
        let stored = half_words.or_else(|| F::as_words(coefficients).map(Stored::Words));
        let stored = stored.expect("a field with transforms shows its words");
        self.product.forward(stored, coefficients.len())
    }

    /// The coefficients in `range` of the sum of the products of the pairs.
    ///
    /// # Panics
    /// If the range passes n, or a spectrum has another size than this plan's.
    pub fn inverse(&self, pairs: &[(&Spectrum, &Spectrum)], range: Range<usize>) -> Vec<F::Elem> {
        let mut coefficients = vec![self.field.zero(); range.len()];
        let stored = match F::as_u32s_mut(&mut coefficients) {
            Some(half_words) => Some(StoredMut::HalfWords(half_words)),
            None => F::as_words_mut(&mut coefficients).map(StoredMut::Words),
        };
        let stored = stored.expect("a field with transforms shows its words");
        self.product.inverse(pairs, range, stored);
        coefficients
    }

    /// The first n coefficients of the remainder of a polynomial by y^n ∓ 1, or fewer if it has fewer.
    pub(crate) fn fold(&self, coefficients: &[F::Elem]) -> Vec<F::Elem> {
        let convolution = &self.product.convolution;
        let mut blocks = coefficients.chunks(self.length());
        let mut folded = blocks.next().unwrap_or_default().to_vec();
        for (index, block) in blocks.enumerate() {
            let how = match convolution.wrap {
                Wrap::Negacyclic if index % 2 == 0 => Update::Sub,
                _ => Update::Add,
            };
            let target = &mut folded[..block.len()];
            dense_la::update(self.field, target, how, block, convolution.ctx);
        }
        folded
    }
}

impl<F: Field> fmt::Debug for Plan<'_, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Plan")
            .field("length", &self.product.length)
            .finish_non_exhaustive()
    }
}

#[cfg(test)]
mod tests;
