//! Products of polynomials and of polynomial matrices: schoolbook, Karatsuba, or transforms.

use std::ops::Range;

use dense_la::{Kernel, Mat, Update};

use crate::{Poly, PolyMat, PolyRing, ntt::Spectrum};

/// A product may overshoot a transform's length by this much; its top coefficients are then computed directly.
const OVERSHOOT: usize = 24;

/// The left factor has `shape[0]` rows and `shape[1]` columns, and the right one `shape[2]` columns.
pub(crate) struct Factors<'a, T> {
    pub shape: [usize; 3],
    pub left: Vec<&'a [T]>,
    pub right: Vec<&'a [T]>,
}

impl<'a, T> Factors<'a, T> {
    pub(crate) fn of_matrices(a: &'a PolyMat<T>, b: &'a PolyMat<T>) -> Self {
        assert_eq!(a.cols(), b.rows(), "the shapes do not match");
        let entries = |m: &'a PolyMat<T>| m.as_slice().iter().map(|entry| &entry[..]).collect();
        Self {
            shape: [a.rows(), a.cols(), b.cols()],
            left: entries(a),
            right: entries(b),
        }
    }

    /// The indices of the factors that make up entry `index` of the product.
    fn pairs(&self, index: usize) -> impl Iterator<Item = (usize, usize)> {
        let [_, depth, cols] = self.shape;
        (0..depth).map(move |k| (index / cols * depth + k, k * cols + index % cols))
    }
}

impl<F: Kernel> PolyRing<F> {
    /// `a · b`, for M(n).
    pub fn mul(&self, a: &Poly<F::Elem>, b: &Poly<F::Elem>) -> Poly<F::Elem> {
        self.poly(self.mul_window(a, b, 0..(a.len() + b.len()).saturating_sub(1)))
    }

    /// The coefficients in `range` of the product of the polynomials with coefficients `a` and `b`.
    pub fn mul_window(&self, a: &[F::Elem], b: &[F::Elem], range: Range<usize>) -> Vec<F::Elem> {
        let factors = Factors {
            shape: [1; 3],
            left: vec![a],
            right: vec![b],
        };
        let mut window = self
            .windows(factors, range.clone(), usize::MAX)
            .into_vec()
            .swap_remove(0)
            .0;
        window.resize(range.len(), self.field.zero());
        window
    }

    /// The matrix product `a · b`. Over a prime field each entry is transformed once.
    ///
    /// # Panics
    /// If the shapes do not match.
    pub fn product(&self, a: &PolyMat<F::Elem>, b: &PolyMat<F::Elem>) -> PolyMat<F::Elem> {
        if let Some(product) = self.product_in_pieces(a, b) {
            return product;
        }
        self.windows(Factors::of_matrices(a, b), 0..usize::MAX, usize::MAX)
    }

    /// The coefficients in `range` of each entry of a product whose entries are known to have at most `bound`.
    pub(crate) fn windows(
        &self,
        mut factors: Factors<'_, F::Elem>,
        range: Range<usize>,
        bound: usize,
    ) -> PolyMat<F::Elem> {
        let [rows, depth, cols] = factors.shape;
        let longest =
            |entries: &[&[F::Elem]]| entries.iter().map(|entry| entry.len()).max().unwrap_or(0);
        if bound == usize::MAX {
            factors
                .left
                .iter_mut()
                .chain(&mut factors.right)
                .for_each(|entry| *entry = &entry[..entry.len().min(range.end)]);
        }
        let (left, right) = (longest(&factors.left), longest(&factors.right));
        let length = (left + right).saturating_sub(1).min(bound);
        let range = range.start.min(length)..range.end.min(length);
        // Wrapping around may spoil the coefficients below the range.
        let needed = range.end.max(length - range.start);
        let size =
            if bound > length && length - OVERSHOOT.min(length) <= needed.next_power_of_two() / 2 {
                needed.div_ceil(2)
            } else {
                needed
            };
        let reuse = 3 * rows * depth * cols / (rows * depth + depth * cols + rows * cols).max(1);
        let terms = depth
            * if left.max(right) > size {
                size.next_power_of_two().max(64)
            } else {
                left.min(right)
            };
        let plan = (left.min(right) * reuse >= self.transform_from())
            .then(|| self.transforms.plan(size, terms, &self.ctx));
        let direct = |index: usize, range: Range<usize>| {
            let mut sum = vec![self.field.zero(); range.len()];
            factors.pairs(index).for_each(|(a, b)| {
                self.accumulate(&mut sum, range.start, factors.left[a], factors.right[b])
            });
            sum
        };
        let work = rows * depth * cols * length;
        let Some(plan) = plan.flatten() else {
            return Mat::from_vec(
                rows,
                cols,
                self.spread(work, rows * cols, &|index| {
                    self.poly(direct(index, range.clone()))
                }),
            );
        };
        let all: Vec<_> = factors.left.iter().chain(&factors.right).collect();
        let spectra: Vec<Spectrum> = self.spread(work, all.len(), &|i| plan.forward(all[i]));
        let n = plan.length();
        let entry = |index: usize| {
            let pairs: Vec<_> = factors
                .pairs(index)
                .map(|(a, b)| (&spectra[a], &spectra[rows * depth + b]))
                .collect();
            let mut window = plan.inverse(&pairs, range.start.min(n)..range.end.min(n));
            if needed > n {
                let top = direct(index, n..length);
                window
                    .iter_mut()
                    .zip(top.iter().skip(range.start))
                    .for_each(|(low, &top)| *low = self.field.sub(*low, top));
                window.extend(
                    top.iter()
                        .take(range.end.saturating_sub(n))
                        .skip(range.start.saturating_sub(n)),
                );
            }
            self.poly(window)
        };
        Mat::from_vec(rows, cols, self.spread(work, rows * cols, &entry))
    }

    /// The length from which a transform beats the schoolbook product.
    pub(crate) fn transform_from(&self) -> usize {
        match size_of::<F::Elem>() {
            ..=4 => 120,
            5..=8 => 72,
            _ => 32,
        }
    }

    fn spread<R: Send>(
        &self,
        work: usize,
        count: usize,
        task: &(dyn Fn(usize) -> R + Sync),
    ) -> Vec<R> {
        if work * size_of::<F::Elem>() >= 1 << 14 {
            self.ctx.map(0..count, task)
        } else {
            (0..count).map(task).collect()
        }
    }

    /// Adds to `sum` the coefficients of `a · b` from `start` on.
    fn accumulate(&self, sum: &mut [F::Elem], start: usize, a: &[F::Elem], b: &[F::Elem]) {
        /// The length from which Karatsuba's method beats dot products.
        const KARATSUBA_FROM: usize = 80;
        let (field, (short, long)) = (
            &self.field,
            if a.len() <= b.len() { (a, b) } else { (b, a) },
        );
        let end = (start + sum.len()).min((a.len() + b.len()).saturating_sub(1));
        if short.is_empty() || start >= end {
            return;
        }
        let sum = &mut sum[..end - start];
        if short.len().min(sum.len()) >= KARATSUBA_FROM && field.stored_words() == 0 {
            return dense_la::update(
                field,
                sum,
                Update::Add,
                &self.karatsuba(short, long)[start..end],
                &self.ctx,
            );
        }
        // Coefficients of `short` before this one reach nothing in the range.
        let first = (start + 1).saturating_sub(long.len());
        self.ctx.vectorize(
            #[inline(always)]
            || {
                if size_of::<F::Elem>() <= 4 && short.len() - first <= 2 * sum.len()
                    || short.len() <= 2
                {
                    for (i, &factor) in short.iter().enumerate().take(end).skip(first) {
                        field.add_multiple(
                            &mut sum[i.saturating_sub(start)..],
                            factor,
                            &long[start.saturating_sub(i)..],
                        );
                    }
                } else {
                    let reversed: Vec<_> = short[first..].iter().rev().copied().collect();
                    for (k, sum) in (start + 1..).zip(sum) {
                        let terms = (
                            &reversed[short.len().saturating_sub(k)..],
                            &long[k.saturating_sub(short.len())..],
                        );
                        *sum = field.add(*sum, field.sum_of_products(terms.0, terms.1));
                    }
                }
            },
        );
    }

    fn karatsuba(&self, short: &[F::Elem], long: &[F::Elem]) -> Vec<F::Elem> {
        let (mut product, half) = (
            vec![self.field.zero(); short.len() + long.len() - 1],
            long.len().div_ceil(2),
        );
        let (b0, b1) = long.split_at(half);
        if short.len() <= half {
            self.accumulate(&mut product, 0, short, b0);
            self.accumulate(&mut product[half..], 0, short, b1);
            return product;
        }
        let (a0, a1) = short.split_at(half);
        let apply = |target: &mut [F::Elem], how, x: &[F::Elem]| {
            dense_la::update(&self.field, &mut target[..x.len()], how, x, &self.ctx)
        };
        let (mut a, mut b, mut middle) = (
            a0.to_vec(),
            b0.to_vec(),
            vec![self.field.zero(); 2 * half - 1],
        );
        apply(&mut a, Update::Add, a1);
        apply(&mut b, Update::Add, b1);
        self.accumulate(&mut middle, 0, &a, &b);
        self.accumulate(&mut product, 0, a0, b0);
        self.accumulate(&mut product[2 * half..], 0, a1, b1);
        apply(&mut middle, Update::Sub, &product[..2 * half - 1]);
        apply(&mut middle, Update::Sub, &product[2 * half..]);
        apply(&mut product[half..], Update::Add, &middle);
        product
    }
}
