//! Products without transforms: the schoolbook method, and Karatsuba's.

use dense_la::{Kernel, Update};

use crate::{PolyRing, thresholds::KARATSUBA_FROM};

impl<F: Kernel> PolyRing<F> {
    /// Adds to `sum` the coefficients of `a · b` from `start` on.
    pub(crate) fn accumulate(
        &self,
        sum: &mut [F::Elem],
        start: usize,
        a: &[F::Elem],
        b: &[F::Elem],
    ) {
        let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
        let end = (start + sum.len()).min((a.len() + b.len()).saturating_sub(1));
        if short.is_empty() || start >= end {
            return;
        }
        let sum = &mut sum[..end - start];
        if short.len().min(sum.len()) >= KARATSUBA_FROM {
            let product = self.karatsuba(short, long);
            return self.update(sum, Update::Add, &product[start..end]);
        }

        // Coefficients of `short` before this one reach nothing in the range.
        let first = (start + 1).saturating_sub(long.len());
        // A multiple of a row reduces every product, which is cheap only in half a word.
        let by_rows = size_of::<F::Elem>() <= 4 && short.len() - first <= 2 * sum.len();
        if by_rows || short.len() <= 2 {
            for (i, &factor) in short.iter().enumerate().take(end).skip(first) {
                let target = &mut sum[i.saturating_sub(start)..];
                let source = &long[start.saturating_sub(i)..];
                let count = target.len().min(source.len());
                let target = &mut target[..count];
                dense_la::axpy(&self.field, target, factor, &source[..count], &self.ctx);
            }
        } else {
            let reversed: Vec<_> = short[first..].iter().rev().copied().collect();
            for (count, sum) in (start + 1..).zip(sum) {
                let left = &reversed[short.len().saturating_sub(count)..];
                let right = &long[count.saturating_sub(short.len())..];
                *sum = self.field.add(*sum, self.dot(left, right));
            }
        }
    }

    /// With a = a0 + a1·Y and b = b0 + b1·Y, the middle term is (a0 + a1)(b0 + b1) - a0·b0 - a1·b1.
    fn karatsuba(&self, short: &[F::Elem], long: &[F::Elem]) -> Vec<F::Elem> {
        let mut product = vec![self.field.zero(); short.len() + long.len() - 1];
        let half = long.len().div_ceil(2);
        let (b0, b1) = long.split_at(half);
        if short.len() <= half {
            self.accumulate(&mut product, 0, short, b0);
            self.accumulate(&mut product[half..], 0, short, b1);
            return product;
        }
        let (a0, a1) = short.split_at(half);
        self.accumulate(&mut product, 0, a0, b0);
        self.accumulate(&mut product[2 * half..], 0, a1, b1);

        let mut a_sum = a0.to_vec();
        self.update(&mut a_sum, Update::Add, a1);
        let mut b_sum = b0.to_vec();
        self.update(&mut b_sum, Update::Add, b1);
        let mut middle = vec![self.field.zero(); 2 * half - 1];
        self.accumulate(&mut middle, 0, &a_sum, &b_sum);
        self.update(&mut middle, Update::Sub, &product[..2 * half - 1]);
        self.update(&mut middle, Update::Sub, &product[2 * half..]);
        self.update(&mut product[half..], Update::Add, &middle);
        product
    }
}
