//! Products of polynomials and of polynomial matrices, whole or in part.
//!
//! A transform of length n gives the product modulo y^n - 1, in which coefficient n + i is added to coefficient i. So n
//! need not hold the whole product: it is enough that nothing wraps around onto the coefficients that are asked for.

use std::ops::Range;

use dense_la::{Kernel, Mat, Update};

use crate::{Plan, Poly, PolyMat, PolyRing, Spectrum, thresholds::SHARED_FROM_BYTES};

/// A product may overshoot its transform by this many coefficients, and by at most a sixteenth. Those that they wrap
/// around onto are computed directly, which tells the two apart.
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

    /// The products that three transforms serve on average: 1 for two polynomials.
    fn reuse(&self) -> usize {
        let [rows, depth, cols] = self.shape;
        3 * rows * depth * cols / (rows * depth + depth * cols + rows * cols).max(1)
    }

    fn is_square(&self) -> bool {
        let same = |(a, b): (&&[T], &&[T])| std::ptr::eq(*a, *b);
        self.left.len() == self.right.len() && self.left.iter().zip(&self.right).all(same)
    }
}

fn longest<T>(entries: &[&[T]]) -> usize {
    entries.iter().map(|entry| entry.len()).max().unwrap_or(0)
}

/// The coefficients that are asked for, of a product that has `length`.
struct Window {
    range: Range<usize>,
    length: usize,
}

impl Window {
    /// The shortest transform that holds the range, and wraps nothing onto it.
    fn clean_length(&self) -> usize {
        self.range.end.max(self.length - self.range.start)
    }

    fn least_length(&self) -> usize {
        let overshoot = OVERSHOOT.min(self.length / 16);
        self.clean_length().min(self.length - overshoot)
    }
}

impl<F: Kernel> PolyRing<F> {
    /// `a · b`, for M(n).
    pub fn mul(&self, a: &Poly<F::Elem>, b: &Poly<F::Elem>) -> Poly<F::Elem> {
        self.poly(self.mul_window(a, b, 0..(a.len() + b.len()).saturating_sub(1)))
    }

    /// The coefficients in `range` of the product of the polynomials with coefficients `a` and `b`.
    pub fn mul_window(&self, a: &[F::Elem], b: &[F::Elem], range: Range<usize>) -> Vec<F::Elem> {
        if !self.transforms_pay(a.len().min(b.len()).min(range.end)) {
            let mut window = vec![self.field.zero(); range.len()];
            let [a, b] = [a, b].map(|factor| &factor[..factor.len().min(range.end)]);
            self.accumulate(&mut window, range.start, a, b);
            return window;
        }
        let factors = Factors {
            shape: [1; 3],
            left: vec![a],
            right: vec![b],
        };
        let product = self.windows(factors, range.clone(), usize::MAX);
        let mut window = product.into_vec().swap_remove(0).into_vec();
        window.resize(range.len(), self.field.zero());
        window
    }

    /// The matrix product `a · b`. Long entries are transformed once each.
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
        // A bound rests on cancellation, which shortened factors would spoil.
        if bound == usize::MAX {
            for entry in factors.left.iter_mut().chain(&mut factors.right) {
                *entry = &entry[..entry.len().min(range.end)];
            }
        }
        let left = longest(&factors.left);
        let right = longest(&factors.right);
        let length = (left + right).saturating_sub(1).min(bound);
        let window = Window {
            range: range.start.min(length)..range.end.min(length),
            length,
        };

        let shorter = left.min(right);
        let plan = self
            .transforms_pay(shorter * factors.reuse())
            .then(|| self.plan(window.least_length(), depth * shorter));
        let work = rows * depth * cols * length;
        let entries = match plan.flatten() {
            Some(plan) => self.transformed_windows(&plan, &factors, &window, work),
            None => self.spread(work, rows * cols, &|index| {
                self.poly(self.direct_entry(&factors, index, window.range.clone()))
            }),
        };
        Mat::from_vec(rows, cols, entries)
    }

    fn transformed_windows(
        &self,
        plan: &Plan<'_, F>,
        factors: &Factors<'_, F::Elem>,
        window: &Window,
        work: usize,
    ) -> Vec<Poly<F::Elem>> {
        let mut distinct = factors.left.clone();
        if !factors.is_square() {
            distinct.extend(&factors.right);
        }
        let spectra: Vec<Spectrum> =
            self.spread(work, distinct.len(), &|i| plan.forward(distinct[i]));
        let of_right = &spectra[spectra.len() - factors.right.len()..];

        let n = plan.length();
        let entry = |index: usize| {
            let pairs = factors.pairs(index);
            let pairs: Vec<_> = pairs.map(|(a, b)| (&spectra[a], &of_right[b])).collect();
            if window.clean_length() <= n {
                return self.poly(plan.inverse(&pairs, window.range.clone()));
            }
            let mut product = plan.inverse(&pairs, 0..n);
            let bottom = self.direct_entry(factors, index, 0..window.length - n);
            product.reserve_exact(bottom.len());
            product.extend_from_within(..bottom.len());
            self.update(&mut product[n..], Update::Sub, &bottom);
            self.update(&mut product, Update::Set, &bottom);
            product.truncate(window.range.end);
            product.drain(..window.range.start.min(product.len()));
            self.poly(product)
        };
        self.spread(work, factors.shape[0] * factors.shape[2], &entry)
    }

    fn direct_entry(
        &self,
        factors: &Factors<'_, F::Elem>,
        index: usize,
        range: Range<usize>,
    ) -> Vec<F::Elem> {
        let mut sum = vec![self.field.zero(); range.len()];
        for (a, b) in factors.pairs(index) {
            self.accumulate(&mut sum, range.start, factors.left[a], factors.right[b]);
        }
        sum
    }

    /// The results of `count` tasks, on threads if they handle enough coefficients together.
    pub(crate) fn spread<R: Send>(
        &self,
        work: usize,
        count: usize,
        task: &(dyn Fn(usize) -> R + Sync),
    ) -> Vec<R> {
        if work * size_of::<F::Elem>() >= SHARED_FROM_BYTES && self.ctx.threads() > 1 {
            self.ctx.map(0..count, task)
        } else {
            (0..count).map(task).collect()
        }
    }
}
