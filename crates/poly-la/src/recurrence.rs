//! Unrolling a system of linear recurrences, a block of terms at a time.
//!
//! Write u_j(k) = s_j(k + e_j); then u(k) = Σ u(k - a)·A\[a\] over a ≥ 1. A block of B terms is the effect of the earlier
//! blocks, times the inverse series of I - A(y). Both are Toeplitz products, so a term costs about 2wD/B + 3wm
//! multiply-adds instead of wD.

use std::collections::VecDeque;

use dense_la::{Context, Error, Kernel, Mat, MatRef};
use ff::Fp32;

use crate::toeplitz::{Points, Toeplitz};

/// m coupled recurrences of orders e_j, which sum to D, and further outputs: the expansion at infinity of the inverse of
/// a column-reduced polynomial matrix.
///
/// The state at time k lists s_j(k + a) for each j and each a < e_j, in that order. Its product by the D × w matrix of
/// coefficients gives s_j(k + e_j) for each j, and then the w - m other outputs.
#[derive(Clone, Copy, Debug)]
pub struct Recurrence<'a, T> {
    orders: &'a [usize],
    coefficients: MatRef<'a, T>,
}

/// Brings the terms of a computation done in a larger field back to residues.
type Normalise<'a, T> = &'a dyn Fn(&mut Mat<T>);

const MAX_BLOCK: usize = 128;

impl<'a, T: Copy + Send + Sync> Recurrence<'a, T> {
    /// The system with these orders and coefficients.
    ///
    /// # Panics
    /// If there is no recurrence, an order is zero, or the coefficients do not have D rows and at least m columns.
    pub fn new(orders: &'a [usize], coefficients: MatRef<'a, T>) -> Self {
        assert!(!orders.is_empty() && !orders.contains(&0), "each recurrence has a positive order");
        assert!(
            coefficients.rows() == orders.iter().sum() && coefficients.cols() >= orders.len(),
            "the shapes do not match"
        );
        Self { orders, coefficients }
    }

    /// The outputs at times `0..count` from each row of `states`. Row k of the result holds the w outputs of the first
    /// state at time k, then those of the second, and so on.
    ///
    /// # Errors
    /// If the context cancels or lacks the memory.
    pub fn unroll<F: Kernel<Elem = T>>(
        &self,
        field: &F,
        states: MatRef<'_, T>,
        count: usize,
        ctx: &Context,
    ) -> Result<Mat<T>, Error> {
        /// A prime that holds the integer sums of a small prime field, which has too few points of its own.
        const LIFT: u32 = (1 << 31) - 1;
        assert_eq!(states.cols(), self.coefficients.rows(), "a state has D entries");
        let (size, shape) = (field.size().to_u64().unwrap_or(u64::MAX), [states.rows(), self.coefficients.cols()]);
        let plan = |points: u64| Self::plan(field, self.orders, shape, count, points).0;
        let (own, best) = (plan(size), plan(u64::MAX));
        let longest_sum = (self.coefficients.rows() + MAX_BLOCK * self.orders.len() + 1) as u64;
        if own == best || field.degree() > 1 || longest_sum * size * size >= LIFT.into() {
            return self.by_blocks(field, states, count, own, &|_| (), ctx);
        }
        let lift = |m: MatRef<'_, T>| {
            Mat::from_fn(m.rows(), m.cols(), |i, j| field.coordinate(m.row(i)[j], 0).to_u64().unwrap_or(0) as u32)
        };
        let (large, coefficients) = (Fp32::new(LIFT).expect("it is prime"), lift(self.coefficients));
        let reduce = |terms: &mut Mat<u32>| terms.as_mut_slice().iter_mut().for_each(|term| *term %= size as u32);
        let lifted = Recurrence::new(self.orders, coefficients.view());
        let terms = lifted.by_blocks(&large, lift(states).view(), count, best, &reduce, ctx)?;
        Ok(Mat::from_fn(count, terms.cols(), |i, j| field.integer(terms[(i, j)].into())))
    }

    /// About how many processor cycles it takes to unroll `count` terms of `states` states of a system with these
    /// orders and `outputs` outputs.
    pub fn cycles<F: Kernel<Elem = T>>(
        field: &F,
        orders: &[usize],
        states: usize,
        outputs: usize,
        count: usize,
    ) -> f64 {
        let points = if field.degree() == 1 { None } else { field.size().to_u64() };
        Self::plan(field, orders, [states, outputs], count, points.unwrap_or(u64::MAX)).1
    }

    /// The cheapest block size that this many points allow, and its cost.
    fn plan<F: Kernel>(field: &F, orders: &[usize], shape: [usize; 2], count: usize, points: u64) -> (usize, f64) {
        let ([b, w], m) = (shape.map(|size| size as f64), orders.len() as f64);
        // Products with few rows run at the speed of memory, or over a multi-word field without the fast kernels.
        let thin = if size_of::<T>() <= 4 {
            b + 1.2
        } else if size_of::<T>() <= 8 {
            b + 2.5
        } else {
            10.0 * b.min(1.0 + b / 8.0)
        };
        let cost = |block: usize| {
            let (size, taps) = (block as f64, orders.iter().map(|e| e.div_ceil(block)).sum::<usize>() as f64);
            let (points, near) = (2.0 * size - 1.0, if block > 1 { m } else { 0.0 });
            let each_block = points * ((taps + near) * (w + 8.0) * thin + 4.0 * size * b * w + 3000.0);
            let setup = points * (points + 30.0) * (taps + 3.0 * near + points / w) * w + 2.0 * points * near * m * w;
            (block, (count.div_ceil(block) as f64 * each_block + setup) * field.cycles_per_product())
        };
        let blocks = (0..=MAX_BLOCK.ilog2()).map(|log| 1 << log).filter(|&block| 2 * block as u64 - 1 <= points);
        blocks.map(cost).min_by(|a, b| a.1.total_cmp(&b.1)).expect("blocks of one term need one point")
    }

    /// The row of the state and of the coefficients that reaches `lag` terms back in recurrence j.
    fn row(&self, ends: &[usize], j: usize, lag: usize) -> Option<usize> {
        (1..=self.orders[j]).contains(&lag).then(|| ends[j] - lag)
    }

    fn by_blocks<F: Kernel<Elem = T>>(
        &self,
        field: &F,
        states: MatRef<'_, T>,
        count: usize,
        block: usize,
        normalise: Normalise<T>,
        ctx: &Context,
    ) -> Result<Mat<T>, Error> {
        let (b, m, w) = (states.rows(), self.orders.len(), self.coefficients.cols());
        let ends: Vec<usize> =
            self.orders.iter().scan(0, |end, e| Some(*end + e).inspect(|next| *end = *next)).collect();
        // Tap (q, j) feeds recurrence j's values from q + 1 blocks ago.
        let depth = self.orders.iter().max().map_or(0, |e| e.div_ceil(block));
        let taps: Vec<Vec<usize>> =
            (0..depth).map(|q| (0..m).filter(|&j| self.orders[j] > q * block).collect()).collect();
        let flat: Vec<(usize, usize)> =
            taps.iter().enumerate().flat_map(|(q, js)| js.iter().map(move |&j| (q, j))).collect();
        ctx.check_memory((4 * block * (flat.len() + m) + count * b) as f64 * (w * size_of::<T>()) as f64)?;

        let points = Points::new(field, block, ctx);
        let series = self.inverse_series(field, &ends, block, normalise, ctx);
        let near = (block > 1).then(|| within_block(&points, &series, [b, m, w]));
        let far = Toeplitz::new(&points, [b, flat.len(), w], &|l, tap| {
            self.row(&ends, flat[tap].1, flat[tap].0 * block + l + 1).map(|row| self.coefficients.row(row))
        });
        let initial = |q: usize| {
            let row = |a: usize, j: usize| (j < m).then(|| self.row(&ends, j, (q + 1) * block - a)).flatten();
            Mat::from_fn(block, b * w, |a, c| row(a, c % w).map_or(field.zero(), |row| states.row(c / w)[row]))
        };
        let mut history: VecDeque<Mat<T>> = (0..depth).map(|q| points.evaluate(initial(q).view())).collect();
        let mut outputs = Mat::from_vec(0, b * w, Vec::with_capacity(count.next_multiple_of(block) * b * w));
        while outputs.rows() < count {
            ctx.checkpoint("sequences", outputs.rows() as f64 / count as f64)?;
            let mut terms = Mat::zeros(field, block, b * w);
            far.apply(&mut terms, &|point, out| {
                let mut out = out.iter_mut();
                for state in 0..b {
                    for (values, taps) in history.iter().zip(&taps) {
                        let values = &values.row(point)[state * w..];
                        taps.iter().zip(&mut out).for_each(|(&j, out)| *out = values[j]);
                    }
                }
            });
            normalise(&mut terms);
            if let Some(near) = &near {
                feed(near, &points, &terms.clone(), &mut terms, [m, w]);
                normalise(&mut terms);
            }
            history.pop_back();
            history.push_front(points.evaluate(terms.view()));
            outputs.push_rows(terms.view().iter_rows());
        }
        outputs.truncate_rows(count);
        Ok(outputs)
    }

    /// The first `block` terms of the first m rows of the inverse of I - A(y), one term a row, by Newton's doubling.
    fn inverse_series<F: Kernel<Elem = T>>(
        &self,
        field: &F,
        ends: &[usize],
        block: usize,
        normalise: Normalise<T>,
        ctx: &Context,
    ) -> Mat<T> {
        let (m, w) = (self.orders.len(), self.coefficients.cols());
        let mut series =
            Mat::from_fn(usize::from(block > 1), m * w, |_, c| if c / w == c % w { field.one() } else { field.zero() });
        while block > 1 && series.rows() < block {
            let (points, mut next) = (Points::new(field, series.rows(), ctx), Mat::zeros(field, series.rows(), m * w));
            let far = Toeplitz::new(&points, [m, m, w], &|l, j| {
                self.row(ends, j, l + 1).map(|row| self.coefficients.row(row))
            });
            feed(&far, &points, &series, &mut next, [m, w]);
            drop(far);
            normalise(&mut next);
            feed(&within_block(&points, &series, [m, m, w]), &points, &next.clone(), &mut next, [m, w]);
            normalise(&mut next);
            series.push_rows(next.view().iter_rows());
        }
        series
    }
}

/// The effect of a block's terms on its own later ones: the product by `series` without its constant term.
fn within_block<'a, F: Kernel>(points: &'a Points<'a, F>, series: &Mat<F::Elem>, shape: [usize; 3]) -> Toeplitz<'a, F> {
    let w = shape[2];
    Toeplitz::new(points, shape, &|l, j| l.checked_sub(series.rows()).map(|lag| &series.row(lag + 1)[j * w..][..w]))
}

/// Adds to `terms` the image of the first m of every w entries of `block`.
fn feed<F: Kernel>(
    map: &Toeplitz<'_, F>,
    points: &Points<'_, F>,
    block: &Mat<F::Elem>,
    terms: &mut Mat<F::Elem>,
    [m, w]: [usize; 2],
) {
    let values = points.evaluate(block.view());
    map.apply(terms, &|point, out| {
        out.chunks_mut(m).zip(values.row(point).chunks(w)).for_each(|(out, values)| out.copy_from_slice(&values[..m]));
    });
}

#[test]
fn every_block_size_gives_the_terms_of_the_definition() {
    fn check<F: Kernel>(field: &F, orders: &[usize], count: usize, blocks: &[usize]) {
        let (ctx, mut sampler, total) = (Context::new(), ff::Sampler::new(1), orders.iter().sum());
        let coefficients = Mat::random(field, total, orders.len() + 2, &mut sampler);
        let (recurrence, states) =
            (Recurrence::new(orders, coefficients.view()), Mat::random(field, 2, total, &mut sampler));
        let (mut expected, mut state) = (Mat::zeros(field, 0, 2 * coefficients.cols()), states.clone());
        for _ in 0..count {
            let outputs = dense_la::product(field, state.view(), coefficients.view(), &ctx);
            for (state, outputs) in state.view_mut().into_rows().zip(outputs.view().iter_rows()) {
                state.rotate_left(1);
                (0..orders.len()).for_each(|j| state[orders[..=j].iter().sum::<usize>() - 1] = outputs[j]);
            }
            expected.push_rows([outputs.as_slice()]);
        }
        assert!(recurrence.unroll(field, states.view(), count, &ctx).unwrap() == expected);
        for &block in blocks {
            assert!(
                recurrence.by_blocks(field, states.view(), count, block, &|_| (), &ctx).unwrap() == expected,
                "{block}"
            );
        }
    }
    check(&Fp32::new(65521).unwrap(), &[3, 40, 1, 16, 17], 150, &[1, 2, 4, 16, 64]);
    check(&ff::Gf2k::<1>::new(&[8, 4, 3, 1, 0]).unwrap(), &[30, 9], 100, &[1, 8]);
    for p in [2, 3, 101] {
        check(&Fp32::new(p).unwrap(), &[900, 700, 1, 1200], 3000, &[1]);
    }
}
