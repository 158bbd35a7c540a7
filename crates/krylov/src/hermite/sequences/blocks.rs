//! Unrolling a system of linear recurrences, a block of terms at a time.
//!
//! There are m coupled recurrences s_j of orders e_j, which sum to D. The *state* at time k lists s_j(k + a) for each j
//! and each a < e_j, in that order. Its product by the D × w matrix of coefficients gives s_j(k + e_j) for each j, and
//! then w - m other outputs.
//!
//! Write u_j(k) = s_j(k + e_j); then u(k) = Σ u(k - a)·A\[a\] over a ≥ 1. A block of B terms is the effect of the earlier
//! blocks, times the inverse series of I - A(y). Both are Toeplitz products, so a term costs about 2wD/B + 3wm
//! multiply-adds instead of wD.

use std::collections::VecDeque;

use dense_la::{Error, Kernel, Mat, MatRef};
use poly_la::toeplitz::{BlockSource, Diagonals, Points, Toeplitz};

/// The sizes of a system of recurrences.
pub(super) struct Layout {
    /// The e_j, increasing.
    pub orders: Vec<usize>,
    /// Where each recurrence's part of a state ends.
    pub ends: Vec<usize>,
    /// w.
    pub outputs: usize,
    /// The small prime that terms are reduced by, when the work is done in a larger field.
    modulus: Option<u64>,
}

impl Layout {
    pub(super) fn new(orders: &[usize], outputs: usize, modulus: Option<u64>) -> Self {
        debug_assert!(orders.is_sorted());
        let mut end = 0;
        let ends = orders.iter().map(|order| {
            end += order;
            end
        });
        Self {
            orders: orders.to_vec(),
            ends: ends.collect(),
            outputs,
            modulus,
        }
    }

    /// The entry of a state, and row of the coefficients, that lies `lag` terms back in recurrence j.
    fn row(&self, j: usize, lag: usize) -> Option<usize> {
        let lags = 1..=*self.orders.get(j)?;
        lags.contains(&lag).then(|| self.ends[j] - lag)
    }

    /// Adds to `terms` the image of a block, and reduces them.
    fn add_image<F: Kernel>(
        &self,
        map: &Toeplitz<F>,
        points: &Points<F>,
        terms: &mut Mat<F::Elem>,
        block: &BlockSource<'_, F::Elem>,
    ) {
        map.apply(points, terms, block);
        if let Some(p) = self.modulus {
            let field = points.field();
            for term in terms.as_mut_slice() {
                *term = field.integer(field.stored_word(term, 0) % p);
            }
        }
    }

    /// The same for a block with these values, of which the map takes the first m outputs of each state.
    fn add_image_of_values<F: Kernel>(
        &self,
        map: &Toeplitz<F>,
        points: &Points<F>,
        terms: &mut Mat<F::Elem>,
        values: &Mat<F::Elem>,
    ) {
        let m = self.orders.len();
        self.add_image(map, points, terms, &|point, targets| {
            let states = values.row(point).chunks(self.outputs);
            for (target, outputs) in targets.chunks_mut(m).zip(states) {
                target.copy_from_slice(&outputs[..m]);
            }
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
        let diagonals = Diagonals {
            rows: self.orders.len(),
            cols: w,
            row: &|diagonal, j| {
                let lag = diagonal.checked_sub(series.rows())? + 1;
                Some(&series.row(lag)[j * w..][..w])
            },
        };
        Toeplitz::new(points, &diagonals, states)
    }

    /// The first block of terms of the first m rows of the inverse of I - A(y), one term a row, by Newton's doubling.
    fn inverse_series<F: Kernel>(
        &self,
        target: &Points<F>,
        coefficients: MatRef<'_, F::Elem>,
    ) -> Mat<F::Elem> {
        let field = target.field();
        let m = self.orders.len();
        let w = self.outputs;
        let mut series = Mat::zeros(field, 1, m * w);
        for j in 0..m {
            series[(0, j * w + j)] = field.one();
        }
        while series.rows() < target.block() {
            let points = Points::new(field, series.rows(), target.context());
            let mut next = Mat::zeros(field, series.rows(), m * w);
            let diagonals = Diagonals {
                rows: m,
                cols: w,
                row: &|diagonal, j| Some(coefficients.row(self.row(j, diagonal + 1)?)),
            };
            let from_earlier = Toeplitz::new(&points, &diagonals, m);
            let values = points.evaluate(series.view());
            self.add_image_of_values(&from_earlier, &points, &mut next, &values);
            drop(from_earlier);

            let from_within = self.within_block(&points, &series, m);
            let values = points.evaluate(next.view());
            self.add_image_of_values(&from_within, &points, &mut next, &values);
            series.push_rows(next.view().iter_rows());
        }
        series
    }
}

pub(super) struct Blocks<F: Kernel> {
    pub layout: Layout,
    points: Points<F>,
    /// Entry q is the first of the recurrences that reach q + 1 blocks back.
    first_reaching: Vec<usize>,
    /// Its rows are those recurrences, for one q after the other.
    from_earlier: Toeplitz<F>,
    /// `None` for blocks of one term.
    from_within: Option<Toeplitz<F>>,
}

impl<F: Kernel> Blocks<F> {
    /// Prepares the recurrences for about this many `states` at once.
    pub(super) fn new(
        points: Points<F>,
        layout: Layout,
        coefficients: MatRef<'_, F::Elem>,
        states: usize,
    ) -> Result<Self, Error> {
        /// Each map has a matrix at 2B points, plain and then packed.
        const COPIES: usize = 4;
        let block = points.block();
        let m = layout.orders.len();
        let skipped_lags = (0..layout.orders[m - 1]).step_by(block);
        let first = |skipped: usize| layout.orders.partition_point(|&order| order <= skipped);
        let first_reaching: Vec<usize> = skipped_lags.clone().map(first).collect();
        let rows_at = |skipped: usize| (first(skipped)..m).map(move |j| (j, skipped));
        let rows: Vec<(usize, usize)> = skipped_lags.flat_map(rows_at).collect();
        let row_bytes = layout.outputs * size_of::<F::Elem>();
        let ctx = points.context();
        ctx.check_memory((COPIES * block * (rows.len() + m)) as f64 * row_bytes as f64)?;

        let from_within = (block > 1).then(|| {
            let series = layout.inverse_series(&points, coefficients);
            layout.within_block(&points, &series, states)
        });
        let diagonals = Diagonals {
            rows: rows.len(),
            cols: layout.outputs,
            row: &|diagonal, row| {
                let (j, skipped) = rows[row];
                Some(coefficients.row(layout.row(j, skipped + diagonal + 1)?))
            },
        };
        let from_earlier = Toeplitz::new(&points, &diagonals, states);
        Ok(Self {
            layout,
            points,
            first_reaching,
            from_earlier,
            from_within,
        })
    }

    /// Row k holds the outputs of the first of `states` after k steps, then those of the second, and so on. `progress`
    /// hears the terms done.
    pub(super) fn unroll(
        &self,
        states: MatRef<'_, F::Elem>,
        count: usize,
        progress: &dyn Fn(usize) -> Result<(), Error>,
    ) -> Result<Mat<F::Elem>, Error> {
        let Self { layout, points, .. } = self;
        debug_assert_eq!(Some(&states.cols()), layout.ends.last());
        let block = points.block();
        let cols = states.rows() * layout.outputs;
        let entries = count.next_multiple_of(block) * cols;
        points
            .context()
            .check_memory(2.0 * (entries * size_of::<F::Elem>()) as f64)?;

        // The values of the earlier blocks, the latest first.
        let depths = 1..=self.first_reaching.len();
        let mut history: VecDeque<_> = depths
            .map(|back| self.initial_values(states, back))
            .collect();
        let mut outputs = Mat::from_vec(0, cols, Vec::with_capacity(entries));
        while outputs.rows() < count {
            progress(outputs.rows())?;
            let mut terms = Mat::zeros(points.field(), block, cols);
            layout.add_image(&self.from_earlier, points, &mut terms, &|point, target| {
                self.gather(&history, point, target);
            });
            if let Some(from_within) = &self.from_within {
                let values = points.evaluate(terms.view());
                layout.add_image_of_values(from_within, points, &mut terms, &values);
            }
            history.pop_back();
            history.push_front(points.evaluate(terms.view()));
            outputs.push_rows(terms.view().iter_rows());
        }
        outputs.truncate_rows(count);
        Ok(outputs)
    }

    /// The values of the block that starts this many blocks before the states' end.
    fn initial_values(&self, states: MatRef<'_, F::Elem>, back: usize) -> Mat<F::Elem> {
        let block = self.points.block();
        let w = self.layout.outputs;
        let entry =
            |term: usize, column: usize| match self.layout.row(column % w, back * block - term) {
                Some(row) => states.row(column / w)[row],
                None => self.points.field().zero(),
            };
        self.points
            .evaluate(Mat::from_fn(block, states.rows() * w, entry).view())
    }

    /// Writes, for each state, the values at a point that the rows of `from_earlier` stand for.
    fn gather(&self, history: &VecDeque<Mat<F::Elem>>, point: usize, mut target: &mut [F::Elem]) {
        let m = self.layout.orders.len();
        for start in (0..history[0].cols()).step_by(self.layout.outputs) {
            for (values, &first) in history.iter().zip(&self.first_reaching) {
                let (part, rest) = target.split_at_mut(m - first);
                part.copy_from_slice(&values.row(point)[start + first..start + m]);
                target = rest;
            }
        }
    }
}
