//! Products of polynomials over any built-in field, on the plain words of its elements, so that they compile once.

use std::{ops::Range, sync::OnceLock};

use dense_la::Context;

use super::{
    convolution::{Convolution, Engine, Spectrum, transform_length},
    join::{Residues, WordJoiner},
    join_long::LongJoiner,
    kernel::{Cpu, Lanes, WIDTH},
    kronecker::Kronecker,
    primes::{PRIMES, primes_needed},
    split::{self, LongSplitter},
    transform::Wrap,
};

/// The points that a thread converts at a time.
pub(super) const STRETCH: usize = 4096;

/// How a field's elements become integers.
pub(super) enum Encoding {
    /// Residues modulo this prime.
    Word(u64),
    /// Montgomery's residues modulo a prime of several words, with this many words from one to the next.
    Long {
        p: Vec<u64>,
        stride: usize,
    },
    Extension(Kronecker),
}

/// The storage of some elements.
#[derive(Clone, Copy)]
pub(super) enum Stored<'a> {
    HalfWords(&'a [u32]),
    Words(&'a [u64]),
}

pub(super) enum StoredMut<'a> {
    HalfWords(&'a mut [u32]),
    Words(&'a mut [u64]),
}

/// The constants that convert elements, for one number of primes.
enum Converter {
    Word(WordJoiner),
    Long(LongSplitter, LongJoiner),
}

/// The tables of a ring, each built at its first use.
pub(crate) struct Transforms {
    encoding: Encoding,
    /// The binary logarithm of the largest integer that stands for an element or a coordinate.
    factor_bits: f64,
    /// By the number of primes, less one.
    converters: [OnceLock<Box<Converter>>; PRIMES.len()],
    engine: Engine,
}

impl Transforms {
    pub(super) fn with_encoding(encoding: Encoding) -> Self {
        let centred_bits = |p: u64| ((p / 2) as f64).log2();
        Self {
            factor_bits: match &encoding {
                Encoding::Word(p) => centred_bits(*p),
                Encoding::Long { p, .. } => bits(p) as f64,
                Encoding::Extension(kronecker) => centred_bits(kronecker.characteristic()),
            },
            encoding,
            converters: Default::default(),
            engine: Engine::default(),
        }
    }

    /// Frees the buffers that were kept for the next transform.
    pub(crate) fn release(&self) {
        self.engine.recycler.release();
    }

    /// The shortest product of at least `length`, in which a coefficient is a sum of up to `terms` products.
    pub(super) fn product<'a>(
        &'a self,
        length: usize,
        terms: usize,
        wrap: Wrap,
        ctx: &'a Context,
    ) -> Option<WordProduct<'a>> {
        let degree = match &self.encoding {
            Encoding::Extension(kronecker) => kronecker.degree,
            _ => 1,
        };
        // Only one of the length and the spacing can have a factor 3.
        let shortest = transform_length(length)?;
        let even = (2 * degree - 1).next_power_of_two();
        let triple = 3 * (2 * degree - 1).div_ceil(3).next_power_of_two();
        let (length, spacing) = if shortest.next_power_of_two() * triple < shortest * even {
            (shortest.next_power_of_two(), triple)
        } else {
            (shortest, even)
        };
        let primes = primes_needed(self.factor_bits, terms.checked_mul(degree)?);
        let converter = self.converters.get(primes - 1)?;
        Some(WordProduct {
            encoding: &self.encoding,
            converter: converter.get_or_init(|| Box::new(self.converter(primes))),
            length,
            spacing,
            convolution: Convolution {
                engine: &self.engine,
                primes,
                points: transform_length(length * spacing)?,
                wrap,
                ctx,
            },
        })
    }

    fn converter(&self, primes: usize) -> Converter {
        match &self.encoding {
            Encoding::Word(p) => Converter::Word(WordJoiner::new(*p, primes)),
            Encoding::Extension(kronecker) => {
                Converter::Word(WordJoiner::new(kronecker.characteristic(), primes))
            }
            Encoding::Long { p, stride } => Converter::Long(
                LongSplitter::new(bits(p), *stride, primes),
                LongJoiner::new(p, *stride, primes),
            ),
        }
    }
}

fn bits(words: &[u64]) -> usize {
    let top = words.iter().rposition(|&word| word != 0).unwrap_or(0);
    64 * (top + 1) - words[top].leading_zeros() as usize
}

/// A product of one length.
#[derive(Clone, Copy)]
pub(super) struct WordProduct<'a> {
    encoding: &'a Encoding,
    converter: &'a Converter,
    pub length: usize,
    /// The points from one coefficient to the next.
    spacing: usize,
    pub convolution: Convolution<'a>,
}

impl WordProduct<'_> {
    /// The coefficients that a thread converts at a time.
    fn stretch(&self) -> usize {
        STRETCH.div_ceil(self.spacing).next_multiple_of(WIDTH)
    }

    /// Transforms `count` coefficients, at most the length.
    pub(super) fn forward(&self, coefficients: Stored<'_>, count: usize) -> Spectrum {
        let split = |points: Range<usize>, planes: &mut [&mut [Lanes]]| {
            let range = points.start / self.spacing..points.end / self.spacing;
            self.split(coefficients, range, planes);
        };
        self.convolution
            .forward(count * self.spacing, self.stretch() * self.spacing, &split)
    }

    fn split(&self, coefficients: Stored<'_>, range: Range<usize>, planes: &mut [&mut [Lanes]]) {
        let cpu = Cpu::of(self.convolution.ctx);
        let words_of = |stride: usize| range.start * stride..range.end * stride;
        match (coefficients, self.encoding, self.converter) {
            (Stored::HalfWords(words), &Encoding::Word(p), _) => {
                split::half_words(cpu, p as u32, &words[range], planes);
            }
            (Stored::Words(words), &Encoding::Word(p), _) => {
                split::words(cpu, Some(p), &words[range], planes);
            }
            (
                Stored::Words(words),
                &Encoding::Long { stride, .. },
                Converter::Long(splitter, _),
            ) => {
                splitter.split(cpu, &words[words_of(stride)], planes);
            }
            (Stored::Words(words), Encoding::Extension(kronecker), _) => {
                let coordinates =
                    kronecker.spread(&words[words_of(kronecker.stride)], self.spacing);
                split::words(cpu, Some(kronecker.characteristic()), &coordinates, planes);
            }
            _ => unreachable!("the elements belong to the ring's field"),
        }
    }

    /// Writes the coefficients in `range` of the sum of the products of the pairs, over elements that are zero.
    pub(super) fn inverse(
        &self,
        pairs: &[(&Spectrum, &Spectrum)],
        range: Range<usize>,
        coefficients: StoredMut<'_>,
    ) {
        assert!(range.end <= self.length, "the range passes the length");
        if range.is_empty() {
            return;
        }
        let stretch = self.stretch();
        let mut parts: Vec<_> = match coefficients {
            StoredMut::HalfWords(words) => {
                let parts = words.chunks_mut(stretch);
                parts.map(StoredMut::HalfWords).collect()
            }
            StoredMut::Words(words) => {
                let parts = words.chunks_mut(words.len() / range.len() * stretch);
                parts.map(StoredMut::Words).collect()
            }
        };
        self.convolution.inverse(pairs, &mut |residues| {
            let join = |(start, part): (usize, StoredMut<'_>)| {
                self.join(residues, start..range.end.min(start + stretch), part);
            };
            let parts = range.clone().step_by(stretch).zip(parts.drain(..));
            if parts.len() > 1 {
                self.convolution.ctx.map(parts, join);
            } else {
                parts.for_each(join);
            }
        });
    }

    fn join(&self, residues: &Residues<'_>, range: Range<usize>, coefficients: StoredMut<'_>) {
        match (coefficients, self.encoding, self.converter) {
            (StoredMut::HalfWords(words), _, Converter::Word(joiner)) => {
                let mut done = 0;
                joiner.join(residues, range, &mut |joined| {
                    for (word, &residue) in words[done..].iter_mut().zip(joined) {
                        *word = residue as u32;
                    }
                    done += joined.len();
                });
            }
            (StoredMut::Words(words), Encoding::Word(_), Converter::Word(joiner)) => {
                let mut done = 0;
                joiner.join(residues, range, &mut |joined| {
                    words[done..][..joined.len()].copy_from_slice(joined);
                    done += joined.len();
                });
            }
            (StoredMut::Words(words), Encoding::Extension(kronecker), Converter::Word(joiner)) => {
                let points = range.start * self.spacing..range.end * self.spacing;
                let mut coordinates = Vec::with_capacity(points.len());
                joiner.join(residues, points, &mut |joined| coordinates.extend(joined));
                kronecker.gather(&coordinates, self.spacing, words);
            }
            (StoredMut::Words(words), _, Converter::Long(_, joiner)) => {
                joiner.join(residues, range, words);
            }
            _ => unreachable!("the elements belong to the ring's field"),
        }
    }
}
