//! Sums and products in a tower.

use std::collections::BTreeMap;

use dense_la::{Error, Kernel, Update};

use super::levels::{Tower, TowerTerm};
use crate::{
    Poly, PolyRing,
    convolver::{Convolver, Operand},
};

/// A much longer factor is cut into blocks, for transforms this many times as long as the shorter one. They stay in
/// cache, and only this small a part of each goes to the overlap.
const BLOCK_RATIO: usize = 8;
/// The shortest such transform, below which the fixed cost of a call shows.
const LEAST_BLOCK: usize = 1024;
/// Work on fewer coefficients than this is not shared among threads.
const PARALLEL_FROM: usize = 1 << 12;

/// An element of some level, reduced or wide.
pub(super) type Element<F> = Vec<Poly<<F as ff::Field>::Elem>>;

/// Operations on the elements of a tower.
pub(super) struct Arithmetic<'a, F: Kernel> {
    pub ring: &'a PolyRing<F>,
    pub tower: &'a Tower<F::Elem>,
    /// The fraction to report while polling for cancellation.
    progress: f64,
}

pub(super) fn is_zero<T>(element: &[Poly<T>]) -> bool {
    element.iter().all(|entry| entry.is_empty())
}

fn longest<T>(element: &[Poly<T>]) -> usize {
    element.iter().map(|entry| entry.len()).max().unwrap_or(0)
}

impl<'a, F: Kernel> Arithmetic<'a, F> {
    pub(super) fn new(ring: &'a PolyRing<F>, tower: &'a Tower<F::Elem>, progress: f64) -> Self {
        Self {
            ring,
            tower,
            progress,
        }
    }

    pub(super) fn zero(&self, height: usize) -> Element<F> {
        vec![Poly::default(); self.tower.size(height)]
    }

    pub(super) fn wide_zero(&self, height: usize) -> Element<F> {
        vec![Poly::default(); self.tower.wide_size(height)]
    }

    /// `sum += factor · element`, where the element may belong to a lower level.
    pub(super) fn add_multiple(
        &self,
        sum: &mut [Poly<F::Elem>],
        factor: F::Elem,
        element: &[Poly<F::Elem>],
    ) {
        for (sum, entry) in sum.iter_mut().zip(element) {
            self.ring.add_shifted(sum, factor, 0, entry);
        }
    }

    /// The sum of terms in A_`height`, by Horner's scheme in each variable. Their later exponents are ignored.
    pub(super) fn sum(
        &self,
        height: usize,
        terms: Vec<TowerTerm<F::Elem>>,
    ) -> Result<Element<F>, Error> {
        let mut sum = self.zero(height);
        let Some(below) = height.checked_sub(1) else {
            for term in terms {
                let coefficient = term.coefficient.into_vec();
                self.ring
                    .update_at(&mut sum[0], Update::Add, 0, coefficient);
            }
            return Ok(sum);
        };
        let mut by_power = vec![Vec::new()];
        for term in terms {
            let power = term.exponents[below] as usize;
            while by_power.len() <= power {
                by_power.push(Vec::new());
            }
            by_power[power].push(term);
        }
        while let Some(terms) = by_power.pop() {
            sum = self.times_variable(height, sum)?;
            if !terms.is_empty() {
                for (sum, entry) in sum.iter_mut().zip(self.sum(below, terms)?) {
                    self.ring.update_at(sum, Update::Add, 0, entry.into_vec());
                }
            }
        }
        Ok(sum)
    }

    /// An element of A_`height` times x_`height`.
    pub(super) fn times_variable(
        &self,
        height: usize,
        mut element: Element<F>,
    ) -> Result<Element<F>, Error> {
        let size = self.tower.size(height - 1);
        let top = element.split_off(element.len() - size);
        element.splice(..0, self.zero(height - 1));
        if !is_zero(&top) {
            let overflow = self.mul(height, &top, &self.tower.levels[height - 1].tail)?;
            self.add_multiple(&mut element, self.ring.field.one(), &overflow);
        }
        Ok(element)
    }

    /// The product in A_`height` of elements of that level or of lower ones.
    pub(super) fn mul(
        &self,
        height: usize,
        a: &[Poly<F::Elem>],
        b: &[Poly<F::Elem>],
    ) -> Result<Element<F>, Error> {
        let mut wide = self.wide_zero(height);
        self.add_product(&mut wide, a, b, &|_| true)?;
        self.reduce(height, &mut wide)
    }

    /// The coefficient of x_`height`^0 in a product, an element of the level below.
    pub(super) fn constant_of_product(
        &self,
        height: usize,
        a: &[Poly<F::Elem>],
        b: &[Poly<F::Elem>],
    ) -> Result<Element<F>, Error> {
        // A power x^k with k ≥ d matters only if x^(k-d) times the tail holds a power that does.
        let level = &self.tower.levels[height - 1];
        let mut matters = vec![false; level.degree];
        matters[0] = true;
        for shift in 0..level.degree - 1 {
            let coefficients = level.tail.chunks(self.tower.size(height - 1));
            let mut reached = coefficients.zip(&matters[shift..]);
            let any = reached.any(|(coefficient, &matters)| matters && !is_zero(coefficient));
            matters.push(any);
        }

        let stride = self.tower.wide_size(height - 1);
        let mut wide = self.wide_zero(height);
        self.add_product(&mut wide, a, b, &|place| matters[place / stride])?;
        self.reduce_last_variable(height, &mut wide)?;
        self.reduce(height - 1, &mut wide[..stride])
    }

    /// Takes a wide element of A_`height` to its reduced form.
    pub(super) fn reduce(
        &self,
        height: usize,
        wide: &mut [Poly<F::Elem>],
    ) -> Result<Element<F>, Error> {
        let Some(below) = height.checked_sub(1) else {
            return Ok(vec![std::mem::take(&mut wide[0])]);
        };
        let work = wide.len() * longest(wide);
        if work == 0 {
            return Ok(self.zero(height));
        }
        self.reduce_last_variable(height, wide)?;
        let coefficients = wide.chunks_mut(self.tower.wide_size(below));
        let low = coefficients.take(self.tower.levels[below].degree);
        let mut element = Vec::new();
        for coefficient in self.map(work, low, &|wide| self.reduce(below, wide)) {
            element.extend(coefficient?);
        }
        Ok(element)
    }

    /// Long division by x^d - tail, which leaves the d low coefficients wide.
    fn reduce_last_variable(&self, height: usize, wide: &mut [Poly<F::Elem>]) -> Result<(), Error> {
        let level = &self.tower.levels[height - 1];
        let stride = self.tower.wide_size(height - 1);
        for shift in (0..level.degree - 1).rev() {
            let top = &mut wide[(level.degree + shift) * stride..][..stride];
            let top = self.reduce(height - 1, top)?;
            self.add_product(&mut wide[shift * stride..], &top, &level.tail, &|_| true)?;
        }
        Ok(())
    }

    /// Adds the product of two reduced elements to the `wanted` places of a wide one.
    pub(super) fn add_product(
        &self,
        wide: &mut [Poly<F::Elem>],
        a: &[Poly<F::Elem>],
        b: &[Poly<F::Elem>],
        wanted: &dyn Fn(usize) -> bool,
    ) -> Result<(), Error> {
        let (short, long) = if longest(a) <= longest(b) {
            (a, b)
        } else {
            (b, a)
        };
        let sums = self.sums(short, long, wanted);
        if sums.is_empty() {
            return Ok(());
        }
        let short_length = longest(short);
        let long_length = longest(long);
        let convolver = self.convolver(short, long, &sums);
        let block = convolver.length().map_or(long_length, |length| {
            long_length.min(length + 1 - short_length)
        });
        let ctx = self.ring.context();
        let operands = (short.len() + long.len()) as f64 * convolver.operand_bytes(block);
        let results = sums.len() * (short_length + long_length) * size_of::<F::Elem>();
        ctx.check_memory(operands + results as f64)?;

        let work = sums.len() * block;
        let short_operands = self.map(work, short, &|entry| convolver.prepare(entry));
        let multiply_block = |start: usize| {
            let parts: Vec<&[F::Elem]> = long
                .iter()
                .map(|entry| &entry[start.min(entry.len())..(start + block).min(entry.len())])
                .collect();
            let long_operands = self.map(work, &parts, &|part| convolver.prepare(part));
            self.map(work, &sums, &|sum| {
                ctx.checkpoint("norms", self.progress)?;
                let live = sum.pairs.iter().filter(|&&(_, j)| !parts[j].is_empty());
                let lengths = live
                    .clone()
                    .map(|&(i, j)| short[i].len() + parts[j].len() - 1);
                let pairs: Vec<[&Operand<F::Elem>; 2]> = live
                    .map(|&(i, j)| [&short_operands[i], &long_operands[j]])
                    .collect();
                Ok::<_, Error>(convolver.sum(&pairs, 0..lengths.max().unwrap_or(0)))
            })
        };
        let starts = (0..long_length).step_by(block);
        let blocks = self.map(sums.len() * long_length, starts.clone(), &multiply_block);
        // The last block first, so that each sum grows once.
        for (start, products) in starts.zip(blocks).rev() {
            for (sum, product) in sums.iter().zip(products) {
                self.ring
                    .update_at(&mut wide[sum.place], Update::Add, start, product?);
            }
        }
        Ok(())
    }

    /// The wanted places of the product that some pair of nonzero entries reaches.
    fn sums(
        &self,
        a: &[Poly<F::Elem>],
        b: &[Poly<F::Elem>],
        wanted: &dyn Fn(usize) -> bool,
    ) -> Vec<Sum> {
        let places = &self.tower.places;
        let mut by_place = BTreeMap::<usize, Vec<(usize, usize)>>::new();
        for i in (0..a.len()).filter(|&i| !a[i].is_empty()) {
            for j in (0..b.len()).filter(|&j| !b[j].is_empty()) {
                let place = places[i] + places[j];
                if wanted(place) {
                    by_place.entry(place).or_default().push((i, j));
                }
            }
        }
        let sums = by_place.into_iter();
        sums.map(|(place, pairs)| Sum { place, pairs }).collect()
    }

    fn convolver(
        &self,
        short: &[Poly<F::Elem>],
        long: &[Poly<F::Elem>],
        sums: &[Sum],
    ) -> Convolver<'a, F> {
        // A lone product takes three transforms. Here each serves more products, so they pay sooner.
        let products: usize = sums.iter().map(|sum| sum.pairs.len()).sum();
        let transforms = long.len() + sums.len();
        let short_length = longest(short);
        if !self
            .ring
            .transforms_pay(3 * products * short_length / transforms)
        {
            return Convolver::direct(self.ring);
        }
        let whole = short_length + longest(long) - 1;
        let block = (BLOCK_RATIO * short_length).max(LEAST_BLOCK);
        let length = if whole > 2 * block { block } else { whole };
        let most_pairs = sums.iter().map(|sum| sum.pairs.len()).max().unwrap_or(1);
        Convolver::transforming(self.ring, length, most_pairs * short_length)
    }

    /// Maps on all threads if there is enough `work`, counted in coefficients.
    fn map<T: Send, R: Send>(
        &self,
        work: usize,
        items: impl IntoIterator<Item = T>,
        task: &(dyn Fn(T) -> R + Sync),
    ) -> Vec<R> {
        if work >= PARALLEL_FROM {
            self.ring.context().map(items, task)
        } else {
            items.into_iter().map(task).collect()
        }
    }
}

/// A place of a wide product, and the pairs of entries whose products fall there.
struct Sum {
    place: usize,
    pairs: Vec<(usize, usize)>,
}
