//! Products of integer polynomials modulo y^n ∓ 1 and several primes. It knows nothing of the coefficients' ring.

use std::{ops::Range, sync::OnceLock};

use dense_la::Context;

use super::{
    buffer::{Buffer, Recycler},
    join::{Residues, cofactor_inverses},
    kernel::{Cpu, Lanes, WIDTH},
    primes::{PRIMES, TWO_ADICITY},
    tables::{TAIL_POINTS, Tables},
    transform::{Transform, Wrap},
};

/// From this many points, over all the primes, a step takes ten microseconds and is shared among threads.
const SHARED_FROM: usize = 12_000;

/// The least length 2^k or 3·2^k, with 2^k at least a tail, that holds `points`; `None` if the primes carry none.
pub(super) fn transform_length(points: usize) -> Option<usize> {
    // A negacyclic transform takes a root of twice its length.
    if points >= 1 << (TWO_ADICITY - 1) {
        return None;
    }
    let power = |points: usize| points.max(TAIL_POINTS).next_power_of_two();
    Some(power(points).min(3 * power(points.div_ceil(3))))
}

/// A polynomial's values, prime after prime. Zero has none.
#[derive(Clone, Debug, Default)]
pub struct Spectrum(Buffer);

/// What convolutions share: tables, each built at its first use, and idle buffers.
#[derive(Default)]
pub(super) struct Engine {
    /// By prime.
    tables: [OnceLock<Box<Tables>>; PRIMES.len()],
    /// By the number of primes, less one.
    cofactor_inverses: [OnceLock<Vec<u64>>; PRIMES.len()],
    pub recycler: Recycler,
}

/// Writes the residues of some consecutive points to the start of a stretch of each prime's plane.
pub(super) type Splitter<'a> = dyn Fn(Range<usize>, &mut [&mut [Lanes]]) + Sync + 'a;

#[derive(Clone, Copy)]
pub(super) struct Convolution<'a> {
    pub engine: &'a Engine,
    pub primes: usize,
    /// A [`transform_length`].
    pub points: usize,
    pub wrap: Wrap,
    pub ctx: &'a Context,
}

impl Convolution<'_> {
    /// Transforms a polynomial of `length` points, which `split` supplies in stretches of `stretch`.
    pub(super) fn forward(&self, length: usize, stretch: usize, split: &Splitter<'_>) -> Spectrum {
        debug_assert!(length <= self.points && stretch.is_multiple_of(WIDTH));
        if length == 0 {
            return Spectrum::default();
        }
        let mut buffer = self.buffer();
        let mut planes: Vec<_> = self.planes(&mut buffer).collect();
        if length <= stretch {
            split(0..length, &mut planes);
        } else {
            let mut rows: Vec<_> = planes
                .into_iter()
                .map(|plane| plane.chunks_mut(stretch / WIDTH))
                .collect();
            let stretches = (0..length).step_by(stretch).map(|start| {
                let planes: Vec<_> = rows.iter_mut().filter_map(Iterator::next).collect();
                (start..length.min(start + stretch), planes)
            });
            self.ctx
                .map(stretches, |(points, mut planes)| split(points, &mut planes));
        }
        self.each_plane(&mut buffer, &|prime, plane| {
            plane.as_flattened_mut()[length..].fill(0.0);
            Transform::forward(self.tables(prime), plane, self.wrap, self.ctx);
        });
        Spectrum(buffer)
    }

    /// Hands the residues of the sum of the products of the pairs to `join`, unless that sum has no term.
    pub(super) fn inverse(
        &self,
        pairs: &[(&Spectrum, &Spectrum)],
        join: &mut dyn FnMut(&Residues<'_>),
    ) {
        let vectors = self.points / WIDTH;
        let pairs = pairs.iter().map(|(a, b)| [a.0.vectors(), b.0.vectors()]);
        let pairs: Vec<_> = pairs
            .filter(|[a, b]| !a.is_empty() && !b.is_empty())
            .collect();
        if pairs.is_empty() {
            return;
        }
        let fits = |spectrum: &&[Lanes]| spectrum.len() == self.primes * vectors;
        assert!(
            pairs.as_flattened().iter().all(fits),
            "a spectrum comes from another plan"
        );

        let mut buffer = self.buffer();
        self.each_plane(&mut buffer, &|prime, plane| {
            let pairs: Vec<_> = pairs
                .iter()
                .map(|pair| pair.map(|spectrum| &spectrum[prime * vectors..]))
                .collect();
            Transform::inverse(self.tables(prime), plane, &pairs, self.wrap, self.ctx);
        });

        let inverses = &self.engine.cofactor_inverses[self.primes - 1];
        let inverses = inverses.get_or_init(|| cofactor_inverses(self.primes));
        let scales = PRIMES.iter().zip(inverses).map(|(prime, &inverse)| {
            prime.centred(prime.mul(inverse, prime.inverse_of_length(self.points)))
        });
        join(&Residues {
            cpu: Cpu::of(self.ctx),
            planes: buffer.vectors(),
            scales: &scales.collect::<Vec<_>>(),
        });
    }

    fn tables(&self, prime: usize) -> &Tables {
        self.engine.tables[prime].get_or_init(|| Box::new(Tables::new(PRIMES[prime])))
    }

    fn buffer(&self) -> Buffer {
        let vectors = self.primes * self.points / WIDTH;
        self.engine.recycler.buffer(vectors)
    }

    fn planes<'b>(&self, buffer: &'b mut Buffer) -> std::slice::ChunksExactMut<'b, Lanes> {
        buffer.vectors_mut().chunks_exact_mut(self.points / WIDTH)
    }

    fn each_plane(&self, buffer: &mut Buffer, work: &(dyn Fn(usize, &mut [Lanes]) + Sync)) {
        let planes = self.planes(buffer).enumerate();
        if self.primes * self.points >= SHARED_FROM && self.ctx.threads() > 1 {
            self.ctx.map(planes, |(prime, plane)| work(prime, plane));
        } else {
            planes.for_each(|(prime, plane)| work(prime, plane));
        }
    }
}
