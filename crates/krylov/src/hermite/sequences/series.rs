//! Unrolling a system of linear recurrences, a block of terms at a time.
//!
//! Write u_j(k) = s_j(k + e_j); then u(k) = Σ u(k - a)·A\[a\] over a ≥ 1. A block of B terms is the effect of the earlier
//! blocks, times the inverse series of I - A(y). Both are Toeplitz products, so a term costs about 2wD/B + 3wm
//! multiply-adds instead of wD.

use std::collections::VecDeque;

use dense_la::{Context, Error, Kernel, Mat, MatRef};
use ff::{Field, Fp32, Sampler};

use super::{
    Shape, handling, thin_rows,
    toeplitz::{Points, Toeplitz},
};

const MAX_BLOCK: usize = 128;
/// A prime that holds the integer sums of a small prime field, which has too few points of its own.
const LIFT: u32 = (1 << 31) - 1;

/// m coupled recurrences of orders e_j, which sum to D, and further outputs: the expansion at infinity of the inverse of
/// a column-reduced polynomial matrix.
///
/// The state at time k lists s_j(k + a) for each j and each a < e_j, in that order. Its product by the D × w matrix of
/// coefficients gives s_j(k + e_j) for each j, and then the w - m other outputs.
#[derive(Debug)]
pub(super) struct Series<F: Kernel> {
    field: F,
    blocks: Working<F>,
}

#[derive(Debug)]
enum Working<F: Kernel> {
    Own(Blocks<F>),
    Lifted(Blocks<Fp32>),
}

impl<F: Kernel> Series<F> {
    pub(super) fn new(
        field: &F,
        shape: Shape<'_>,
        coefficients: MatRef<'_, F::Elem>,
        ctx: &Context,
    ) -> Result<Self, Error> {
        let (orders, states, size) = (
            shape.lengths,
            shape.forms,
            field.size().to_u64().unwrap_or(u64::MAX),
        );
        let [own, best] = [size, u64::MAX].map(|points| plan(field, shape, points).0);
        let longest_sum = (coefficients.rows() + MAX_BLOCK * orders.len() + 1) as u64;
        let blocks =
            if own == best || field.degree() > 1 || longest_sum * size * size >= LIFT.into() {
                Working::Own(Blocks::new(
                    Points::new(field, own, ctx),
                    orders,
                    coefficients,
                    states,
                    None,
                )?)
            } else {
                let points = Points::new(&Fp32::new(LIFT).expect("it is prime"), best, ctx);
                Working::Lifted(Blocks::new(
                    points,
                    orders,
                    lift(field, coefficients).view(),
                    states,
                    Some(size),
                )?)
            };
        Ok(Self {
            field: field.clone(),
            blocks,
        })
    }

    /// About how many processor cycles [`new`](Self::new) and unrolling take.
    pub(super) fn cycles(field: &F, shape: Shape<'_>) -> f64 {
        let points = if field.degree() == 1 {
            None
        } else {
            field.size().to_u64()
        };
        plan(field, shape, points.unwrap_or(u64::MAX)).1
    }

    fn layout(&self) -> &Layout {
        match &self.blocks {
            Working::Own(blocks) => &blocks.layout,
            Working::Lifted(blocks) => &blocks.layout,
        }
    }

    pub(super) fn elements(&self) -> usize {
        self.layout().outputs - self.layout().orders.len()
    }

    /// Random states, one a row.
    pub(super) fn states(&self, count: usize, sampler: &mut Sampler) -> Mat<F::Elem> {
        Mat::random(
            &self.field,
            count,
            self.layout().orders.iter().sum(),
            sampler,
        )
    }

    /// Advances each row of `states` by `terms` steps. Row k of the result holds the w - m other outputs of the first
    /// state after k steps, then those of the second, and so on.
    pub(super) fn unroll(
        &self,
        states: &mut Mat<F::Elem>,
        terms: usize,
    ) -> Result<Mat<F::Elem>, Error> {
        let outputs = match &self.blocks {
            Working::Own(blocks) => blocks.unroll(states.view(), terms)?,
            Working::Lifted(blocks) => {
                let outputs = blocks.unroll(lift(&self.field, states.view()).view(), terms)?;
                Mat::from_fn(terms, outputs.cols(), |i, j| {
                    self.field.integer(outputs[(i, j)].into())
                })
            }
        };
        let layout = self.layout();
        for (i, state) in states.view_mut().into_rows().enumerate() {
            for (j, (&order, &end)) in layout.orders.iter().zip(&layout.ends).enumerate() {
                for a in 0..order {
                    let at = end - order + a;
                    state[at] = (terms + a).checked_sub(order).map_or_else(
                        || state[at + terms],
                        |k| outputs[(k, i * layout.outputs + j)],
                    );
                }
            }
        }
        Ok(outputs
            .view()
            .select_cols((0..outputs.cols()).filter(|j| j % layout.outputs >= layout.orders.len())))
    }
}

fn lift<F: Field>(field: &F, matrix: MatRef<'_, F::Elem>) -> Mat<u32> {
    Mat::from_fn(matrix.rows(), matrix.cols(), |i, j| {
        field.coordinate(matrix.row(i)[j], 0).to_u64().unwrap_or(0) as u32
    })
}

/// The cheapest block size that this many points allow, and its cost in cycles.
fn plan<F: Kernel>(field: &F, shape: Shape<'_>, points: u64) -> (usize, f64) {
    let orders = shape.lengths;
    let [b, m, w, terms] = [
        shape.forms,
        orders.len(),
        orders.len() + shape.elements,
        shape.terms,
    ]
    .map(|n| n as f64);
    let cost = |block: usize| {
        let (size, taps) = (
            block as f64,
            orders.iter().map(|e| e.div_ceil(block)).sum::<usize>() as f64,
        );
        let (points, near) = (2.0 * size - 1.0, if block > 1 { m } else { 0.0 });
        let (thin, handling) = (
            1.0 + thin_rows::<F>(b, points * (taps + near) * w),
            handling::<F>(),
        );
        let each_block = points
            * ((taps + near) * (w + 10.0) * thin + 4.0 * (size + 1.5 * handling) * b * w + 5000.0);
        let setup = points * (points + 60.0 + handling) * (taps + 3.0 * near + points / w) * w
            + 2.5 * points * near * (m + 2.0 * handling) * w;
        (
            block,
            ((terms / size).ceil() * each_block + setup) * field.cycles_per_product(),
        )
    };
    let blocks = (0..=MAX_BLOCK.ilog2())
        .map(|log| 1 << log)
        .filter(|&block| 2 * block as u64 - 1 <= points);
    blocks
        .map(cost)
        .min_by(|a, b| a.1.total_cmp(&b.1))
        .expect("blocks of one term need one point")
}

#[derive(Debug)]
struct Layout {
    orders: Vec<usize>,
    /// Where each recurrence's part of a state ends.
    ends: Vec<usize>,
    outputs: usize,
    /// The small prime that terms are reduced by, when the work is done in a larger field.
    modulus: Option<u64>,
}

impl Layout {
    /// The entry of a state, and row of the coefficients, that lies `lag` terms back in recurrence j.
    fn row(&self, j: usize, lag: usize) -> Option<usize> {
        (1..=*self.orders.get(j)?)
            .contains(&lag)
            .then(|| self.ends[j] - lag)
    }

    /// Adds to `terms` the image of a block, and reduces them.
    fn feed<F: Kernel>(
        &self,
        map: &Toeplitz<F>,
        points: &Points<F>,
        terms: &mut Mat<F::Elem>,
        input: &(dyn Fn(usize, &mut [F::Elem]) + Sync),
    ) {
        map.apply(points, terms, input);
        if let Some(p) = self.modulus {
            terms.as_mut_slice().iter_mut().for_each(|term| {
                *term = points.field.integer(points.field.stored_word(term, 0) % p)
            });
        }
    }

    /// The same for a block given by its terms, of which the map takes the first m outputs of each state.
    fn feed_block<F: Kernel>(
        &self,
        map: &Toeplitz<F>,
        points: &Points<F>,
        terms: &mut Mat<F::Elem>,
        values: &Mat<F::Elem>,
    ) {
        let m = self.orders.len();
        self.feed(map, points, terms, &|point, out| {
            out.chunks_mut(m)
                .zip(values.row(point).chunks(self.outputs))
                .for_each(|(out, values)| out.copy_from_slice(&values[..m]));
        });
    }

    /// The effect of a block's terms on its own later ones: the product by `series` without its constant term.
    fn within_block<F: Kernel>(
        &self,
        points: &Points<F>,
        series: &Mat<F::Elem>,
        states: usize,
    ) -> Toeplitz<F> {
        let w = self.outputs;
        Toeplitz::new(points, [states, self.orders.len(), w], &|l, j| {
            l.checked_sub(series.rows())
                .map(|lag| &series.row(lag + 1)[j * w..][..w])
        })
    }

    /// The first block of terms of the first m rows of the inverse of I - A(y), one term a row, by Newton's doubling.
    fn inverse_series<F: Kernel>(
        &self,
        target: &Points<F>,
        coefficients: MatRef<'_, F::Elem>,
    ) -> Mat<F::Elem> {
        let (field, m, w) = (&target.field, self.orders.len(), self.outputs);
        let mut series = Mat::from_fn(1, m * w, |_, c| {
            if c / w == c % w {
                field.one()
            } else {
                field.zero()
            }
        });
        while series.rows() < target.block() {
            let (points, mut next) = (
                Points::new(field, series.rows(), &target.ctx),
                Mat::zeros(field, series.rows(), m * w),
            );
            let far = Toeplitz::new(&points, [m, m, w], &|l, j| {
                self.row(j, l + 1).map(|row| coefficients.row(row))
            });
            self.feed_block(&far, &points, &mut next, &points.evaluate(series.view()));
            drop(far);
            let values = points.evaluate(next.view());
            self.feed_block(
                &self.within_block(&points, &series, m),
                &points,
                &mut next,
                &values,
            );
            series.push_rows(next.view().iter_rows());
        }
        series
    }
}

#[derive(Debug)]
struct Blocks<F: Kernel> {
    layout: Layout,
    points: Points<F>,
    /// Entry q lists the recurrences that reach q + 1 blocks back.
    taps: Vec<Vec<usize>>,
    far: Toeplitz<F>,
    near: Option<Toeplitz<F>>,
}

impl<F: Kernel> Blocks<F> {
    fn new(
        points: Points<F>,
        orders: &[usize],
        coefficients: MatRef<'_, F::Elem>,
        states: usize,
        modulus: Option<u64>,
    ) -> Result<Self, Error> {
        let (block, m, w) = (points.block(), orders.len(), coefficients.cols());
        let ends = orders
            .iter()
            .scan(0, |end, order| {
                Some(*end + order).inspect(|next| *end = *next)
            })
            .collect();
        let layout = Layout {
            orders: orders.to_vec(),
            ends,
            outputs: w,
            modulus,
        };
        let depth = orders.iter().max().map_or(0, |order| order.div_ceil(block));
        let taps: Vec<Vec<usize>> = (0..depth)
            .map(|q| (0..m).filter(|&j| orders[j] > q * block).collect())
            .collect();
        let flat: Vec<(usize, usize)> = taps
            .iter()
            .enumerate()
            .flat_map(|(q, chains)| chains.iter().map(move |&j| (q, j)))
            .collect();
        points.ctx.check_memory(
            (4 * block * (flat.len() + m)) as f64 * (w * size_of::<F::Elem>()) as f64,
        )?;
        let near = (block > 1).then(|| {
            layout.within_block(
                &points,
                &layout.inverse_series(&points, coefficients),
                states,
            )
        });
        let row = |l: usize, tap: usize| {
            layout
                .row(flat[tap].1, flat[tap].0 * block + l + 1)
                .map(|row| coefficients.row(row))
        };
        Ok(Self {
            far: Toeplitz::new(&points, [states, flat.len(), w], &row),
            layout,
            points,
            taps,
            near,
        })
    }

    fn unroll(&self, states: MatRef<'_, F::Elem>, count: usize) -> Result<Mat<F::Elem>, Error> {
        let (Self { layout, points, .. }, Points { field, ctx, .. }) = (self, &self.points);
        let (block, b, w) = (points.block(), states.rows(), layout.outputs);
        assert_eq!(
            Some(&states.cols()),
            layout.ends.last(),
            "a state has D entries"
        );
        ctx.check_memory(2.0 * count as f64 * (b * w * size_of::<F::Elem>()) as f64)?;
        let initial = |q: usize| {
            let entry = |a: usize, c: usize| {
                layout
                    .row(c % w, (q + 1) * block - a)
                    .map_or(field.zero(), |row| states.row(c / w)[row])
            };
            points.evaluate(Mat::from_fn(block, b * w, entry).view())
        };
        let mut history: VecDeque<Mat<F::Elem>> = (0..self.taps.len()).map(initial).collect();
        let mut outputs = Mat::from_vec(
            0,
            b * w,
            Vec::with_capacity(count.next_multiple_of(block) * b * w),
        );
        while outputs.rows() < count {
            ctx.checkpoint("sequences", outputs.rows() as f64 / count as f64)?;
            let mut terms = Mat::zeros(field, block, b * w);
            layout.feed(&self.far, points, &mut terms, &|point, mut out| {
                for state in 0..b {
                    for (values, taps) in history.iter().zip(&self.taps) {
                        let (values, part) = (
                            &values.row(point)[state * w..],
                            out.split_off_mut(..taps.len()).unwrap_or_default(),
                        );
                        // Recurrences listed by increasing order make each list of taps one run.
                        match taps[taps.len() - 1] - taps[0] < taps.len() {
                            true => part.copy_from_slice(&values[taps[0]..][..taps.len()]),
                            false => part
                                .iter_mut()
                                .zip(taps)
                                .for_each(|(out, &j)| *out = values[j]),
                        }
                    }
                }
            });
            if let Some(near) = &self.near {
                let values = points.evaluate(terms.view());
                layout.feed_block(near, points, &mut terms, &values);
            }
            history.pop_back();
            history.push_front(points.evaluate(terms.view()));
            outputs.push_rows(terms.view().iter_rows());
        }
        outputs.truncate_rows(count);
        Ok(outputs)
    }
}

#[test]
fn every_block_size_gives_the_terms_of_the_definition() {
    fn check<F: Kernel>(field: &F, orders: &[usize], count: usize, blocks: &[usize]) -> bool {
        let (ctx, mut sampler, total) = (Context::new(), Sampler::new(1), orders.iter().sum());
        let coefficients = Mat::random(field, total, orders.len() + 2, &mut sampler);
        let mut states = Mat::random(field, 2, total, &mut sampler);
        let (mut expected, mut state) = (
            Mat::zeros(field, 0, 2 * coefficients.cols()),
            states.clone(),
        );
        for _ in 0..count {
            let outputs = dense_la::product(field, state.view(), coefficients.view(), &ctx);
            for (state, outputs) in state.view_mut().into_rows().zip(outputs.view().iter_rows()) {
                state.rotate_left(1);
                (0..orders.len())
                    .for_each(|j| state[orders[..=j].iter().sum::<usize>() - 1] = outputs[j]);
            }
            expected.push_rows([outputs.as_slice()]);
        }
        for &block in blocks {
            let blocks = Blocks::new(
                Points::new(field, block, &ctx),
                orders,
                coefficients.view(),
                2,
                None,
            )
            .unwrap();
            assert!(
                blocks.unroll(states.view(), count).unwrap() == expected,
                "{block}"
            );
        }
        let shape = Shape {
            lengths: orders,
            elements: 2,
            forms: 2,
            terms: count,
        };
        let series = Series::new(field, shape, coefficients.view(), &ctx).unwrap();
        let mut found = series.unroll(&mut states, 7).unwrap();
        found.push_rows(
            series
                .unroll(&mut states, count - 7)
                .unwrap()
                .view()
                .iter_rows(),
        );
        let (m, w) = (orders.len(), coefficients.cols());
        assert!(
            found == expected.view().select_cols([m, m + 1, w + m, w + m + 1]) && states == state
        );
        matches!(series.blocks, Working::Lifted(_))
    }
    check(
        &Fp32::new(65521).unwrap(),
        &[3, 40, 1, 16, 17],
        150,
        &[1, 2, 4, 16, 64],
    );
    check(
        &ff::Gf2k::<1>::new(&[8, 4, 3, 1, 0]).unwrap(),
        &[30, 9],
        100,
        &[1, 8],
    );
    assert!([2, 3, 13].into_iter().all(|p| check(
        &Fp32::new(p).unwrap(),
        &[900, 700, 1, 1200],
        3000,
        &[1]
    )));
}
