//! Cyclic convolution over any prime field, by transforms modulo several 49-bit primes.

mod butterflies;

use std::{ops::Range, sync::OnceLock};

use butterflies::{Lanes, Table};
use dense_la::Context;
use ff::{Crt, Field};

/// The primes carry transforms up to this length.
const MAX_LOG: usize = 28;

/// The tables of a ring, each built at its first use.
pub(crate) struct Transforms<F: Field> {
    field: F,
    /// By the binary logarithm of the number of terms: how many primes that takes.
    counts: Vec<Option<usize>>,
    /// By the number of primes.
    systems: Vec<OnceLock<Option<Crt<F>>>>,
    /// By prime, then by the logarithm of the length.
    tables: Vec<[OnceLock<Table>; MAX_LOG + 1]>,
}

/// A transform of one length.
#[allow(missing_debug_implementations)]
pub struct Plan<'a, F: Field> {
    field: &'a F,
    crt: &'a Crt<F>,
    tables: Vec<&'a Table>,
    length: usize,
    ctx: &'a Context,
}

/// A polynomial's values, prime after prime. Zero has none.
#[derive(Clone, Debug)]
pub struct Spectrum(Vec<Lanes>);

impl<F: Field> Transforms<F> {
    pub(crate) fn new(field: &F) -> Self {
        let counts: Vec<_> = (0..usize::BITS.min(48))
            .map(|log| Crt::primes_needed(field, 1 << log))
            .collect();
        let most = counts.iter().flatten().copied().max().unwrap_or(0);
        let tables = (0..most)
            .map(|_| std::array::from_fn(|_| OnceLock::new()))
            .collect();
        Self {
            field: field.clone(),
            counts,
            systems: (0..=most).map(|_| OnceLock::new()).collect(),
            tables,
        }
    }

    /// The shortest transform of at least `length`, for sums of up to `terms` products; `None` over an extension.
    pub(crate) fn plan<'a>(
        &'a self,
        length: usize,
        terms: usize,
        ctx: &'a Context,
    ) -> Option<Plan<'a, F>> {
        let length = length.max(butterflies::MIN_LENGTH).next_power_of_two();
        let log = Some(length.ilog2() as usize).filter(|&log| log <= MAX_LOG)?;
        let count = (*self
            .counts
            .get(terms.next_power_of_two().ilog2() as usize)?)?;
        let crt = self.systems[count]
            .get_or_init(|| Crt::new(&self.field, terms))
            .as_ref()?;
        let tables = crt
            .primes()
            .iter()
            .zip(&self.tables)
            .map(|(q, tables)| tables[log].get_or_init(|| Table::new(q, length)));
        Some(Plan {
            field: &self.field,
            crt,
            tables: tables.collect(),
            length,
            ctx,
        })
    }
}

impl<F: Field> Plan<'_, F> {
    /// The size of a spectrum.
    pub fn spectrum_bytes(&self) -> usize {
        8 * self.length * self.tables.len()
    }

    /// About how many processor cycles one transform takes.
    pub fn cycles(&self) -> f64 {
        self.spectrum_bytes() as f64
    }

    /// The n of y^n - 1.
    pub fn length(&self) -> usize {
        self.length
    }

    /// The values of a polynomial, taken modulo y^length - 1.
    pub fn forward(&self, coefficients: &[F::Elem]) -> Spectrum {
        if coefficients.is_empty() {
            return Spectrum(Vec::new());
        }
        if coefficients.len() > self.length {
            let mut folded = coefficients[..self.length].to_vec();
            for rest in coefficients[self.length..].chunks(self.length) {
                folded
                    .iter_mut()
                    .zip(rest)
                    .for_each(|(sum, &c)| *sum = self.field.add(*sum, c));
            }
            return self.forward(&folded);
        }
        let mut values = vec![Lanes::default(); self.tables.len() * self.length / 8];
        let stride = coefficients.len().next_multiple_of(8);
        let mut residues = vec![0; self.tables.len() * stride];
        self.ctx.vectorize(
            #[inline(always)]
            || self.crt.split(coefficients, &mut residues, stride),
        );
        for ((values, residues), table) in values
            .chunks_mut(self.length / 8)
            .zip(residues.chunks(stride))
            .zip(&self.tables)
        {
            table.forward(residues, values, self.ctx);
        }
        Spectrum(values)
    }

    /// The coefficients in `range` of the sum of the products of the pairs, modulo y^length - 1.
    pub fn inverse(&self, pairs: &[(&Spectrum, &Spectrum)], range: Range<usize>) -> Vec<F::Elem> {
        let (vectors, mut coefficients) = (self.length / 8, vec![self.field.zero(); range.len()]);
        let pairs: Vec<_> = pairs
            .iter()
            .filter(|(a, b)| !a.0.is_empty() && !b.0.is_empty())
            .collect();
        if pairs.is_empty() || range.is_empty() {
            return coefficients;
        }
        let (mut sum, mut residues) = (
            vec![Lanes::default(); vectors],
            vec![0; self.tables.len() * range.len()],
        );
        for (prime, (residues, table)) in residues
            .chunks_mut(range.len())
            .zip(&self.tables)
            .enumerate()
        {
            let factors: Vec<_> = pairs
                .iter()
                .map(|(a, b)| [a, b].map(|s| &s.0[prime * vectors..][..vectors]))
                .collect();
            table.inverse(&factors, &mut sum, range.start, residues, self.ctx);
        }
        self.ctx.vectorize(
            #[inline(always)]
            || self.crt.join(&residues, range.len(), &mut coefficients),
        );
        coefficients
    }
}
