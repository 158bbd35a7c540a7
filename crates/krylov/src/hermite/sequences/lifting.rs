//! Dixon's lifting, transposed, modulo a product M of B linear factors y - α.
//!
//! A form is a row z of fractions, one for each chain, whose product by the relations Q is a polynomial. The first e
//! terms at infinity of the fraction of a chain of length e determine it, so it is stored as residues σ at e poles β,
//! with z ≈ Σ σ_β/(y - β). One step removes z's digit in base M, and divides by M:
//!
//! 1. u_β = σ_β·Q(β), and g_α = Σ u_β/(α - β).
//! 2. w_α = g_α·Q(α)⁻¹ is what the stored fraction exceeds z by at α. An element's column of Q gives its digit at α.
//! 3. The next form has residues σ_β/M(β) at β and w_α/M'(α) at α. Lagrange's formula moves the latter to the β.
//!
//! With m chains of total length D, a step yields B terms for mD + Bm² multiply-adds: about 2m² a term. After n steps,
//! the digits over M^n give nB terms of the form that has been reached.

use std::ops::Range;

use dense_la::{Context, Kernel, Mat, MatMut, MatRef, Packed, Update, product, product_into};
use ff::Sampler;
use poly_la::{Poly, PolyRing};

use super::{Shape, handling, thin_rows};
use crate::{
    Error,
    hermite::{bands::bands, nodes, presentation::Presentation},
};

/// This many chains of similar length share their poles; it is the width of a kernel's tile.
const GROUP: usize = 16;
/// The most points, and the most nodes whose powers are held at once.
const MOST_POINTS: usize = 512;

/// Chains that have the same poles.
struct Group<T> {
    chains: Range<usize>,
    /// Takes the w_α to what they add to the residues; one row for each pole.
    lagrange: Mat<T>,
}

pub(super) struct Lifting<F: Kernel> {
    field: F,
    groups: Vec<Group<F::Elem>>,
    /// For each pole β, 1/M(β), and Q(β) on the last chains, which have that pole.
    at_poles: Vec<(F::Elem, Packed<F>)>,
    /// For each α, Q(α)⁻¹ and then its product by the elements' columns.
    at_points: Vec<Packed<F>>,
    /// 1/(α - β), one row for each α.
    cauchy: Mat<F::Elem>,
    /// Takes values at the α to coefficients.
    interpolation: Mat<F::Elem>,
    pub base: Poly<F::Elem>,
}

/// Groups of chains by increasing length, with their number of poles. The first one may be smaller.
fn groups(lengths: &[usize]) -> impl Iterator<Item = (Range<usize>, usize)> {
    let ends = (1..lengths.len() + 1).rev().step_by(GROUP).rev();
    ends.map(|end| (end.saturating_sub(GROUP)..end, lengths[end - 1]))
}

/// The cheapest number of points α that the field allows, and its cost in cycles.
pub(super) fn plan<F: Kernel>(field: &F, shape: Shape<'_>) -> Option<(usize, f64)> {
    let Shape {
        lengths,
        elements,
        forms,
        terms,
    } = shape;
    let (size, longest) = (
        field.size().to_u64().unwrap_or(u64::MAX),
        lengths[lengths.len() - 1],
    );
    let [m, w, b, e] = [lengths.len(), lengths.len() + elements, forms, longest].map(|n| n as f64);
    let sum = |term: &dyn Fn(f64, f64) -> f64| {
        groups(lengths)
            .map(|(g, poles)| term(g.len() as f64, poles as f64))
            .sum()
    };
    let [stored, padded, squares]: [f64; 3] = [
        sum(&|count, poles| count * poles),
        sum(&|_, poles| GROUP as f64 * poles),
        sum(&|_, poles| poles * poles),
    ];
    let handling = handling::<F>();
    let cost = |block: usize| {
        let n = block as f64;
        let operators = (stored + n * m) * (w + 8.0);
        let conversions = n * (e + handling) * (w + 8.0) + 1.4 * (n + handling) * padded;
        let step = operators * thin_rows::<F>(b, operators)
            + b * conversions
            + 2500.0 * (e + n + 3.0 * m / GROUP as f64);
        let values = (stored + n * m) * w * (stored / m + 4.0 * handling);
        let setup = values
            + n * m * w * (m + 25.0 * handling)
            + 40.0 * (squares + n * stored / 4.0)
            + n * n * n;
        // Each element takes a polynomial product at each halving of the digits, padded to a power of two.
        let padding = block.next_power_of_two() as f64 / n;
        let expansion = 1500.0 * padding * (b * elements as f64 / 3.0 + 2.0) * terms as f64;
        (
            block,
            (terms.div_ceil(block) as f64 * step + setup + expansion) * field.cycles_per_product(),
        )
    };
    let blocks = std::iter::successors(Some(2usize), |block| {
        Some(block + (1 << (block / 4).max(1).ilog2()))
    })
    .take_while(|&block| block <= MOST_POINTS.min(4 * longest));
    blocks
        .filter(|&block| (longest + 4 * block) as u64 <= size)
        .map(cost)
        .min_by(|a, b| a.1.total_cmp(&b.1))
}

impl<F: Kernel> Lifting<F> {
    /// Draws `block` points, and keeps those that are no eigenvalue of y; `None` if they are the lesser part.
    pub(super) fn new(
        ring: &PolyRing<F>,
        presentation: &Presentation<'_, F>,
        [block, forms]: [usize; 2],
        sampler: &mut Sampler,
    ) -> Result<Option<Self>, Error> {
        let (field, ctx, chains) = (ring.field(), ring.context(), presentation.sorted_chains());
        let lengths = presentation.sorted_lengths();
        let (m, w, single) = (chains.len(), chains[0].cols(), ctx.clone().with_threads(1));
        let (poles, mut points) = (nodes::first(field, lengths[m - 1]), Vec::new());
        while points.len() < block {
            points.extend(
                Some(field.random(sampler))
                    .filter(|point| !points.contains(point) && !poles.contains(point)),
            );
        }
        let groups: Vec<_> = groups(&lengths).collect();
        let rows: usize = groups
            .iter()
            .map(|(group, poles)| group.len() * (block + poles))
            .sum();
        let tables =
            (4 * MOST_POINTS.min(block + poles.len()) * poles.len() + block * rows / GROUP) as f64;
        ctx.check_memory((3.0 * rows as f64 * w as f64 + tables) * size_of::<F::Elem>() as f64)?;

        // For each group, a row for each point and then for each pole, with the chains' values side by side.
        let mut values: Vec<_> = groups
            .iter()
            .map(|(group, poles)| Mat::zeros(field, block + poles, group.len() * w))
            .collect();
        for (top, band) in (0..)
            .step_by(MOST_POINTS)
            .zip([&points[..], &poles].concat().chunks(MOST_POINTS))
        {
            ctx.checkpoint("evaluation", top as f64 / (block + poles.len()) as f64)?;
            let powers = nodes::powers(field, band, poles.len() + 1);
            ctx.map(
                values
                    .iter_mut()
                    .zip(&groups)
                    .rev()
                    .filter(|(values, _)| top < values.rows()),
                |(values, (group, _))| {
                    let (count, mut values) =
                        (band.len().min(values.rows() - top), values.view_mut());
                    for ((_, out), &chain) in values
                        .block_mut(top..top + count, ..)
                        .col_bands(w)
                        .zip(&chains[group.clone()])
                    {
                        product_into(
                            field,
                            out,
                            Update::Set,
                            powers.block(..count, ..chain.rows()),
                            chain,
                            &single,
                        );
                    }
                },
            );
        }
        let value = |node: usize| {
            let parts = values.iter().filter(|values| node < values.rows());
            Mat::from_rows(w, parts.flat_map(|values| values.row(node).chunks(w)))
        };
        let solved = ctx.map(0..block, |point| {
            let mut value = value(point);
            let inverse = dense_la::inverse(field, value.block(.., ..m), &single).ok()?;
            let elements = product(field, inverse.view(), value.block(.., m..), &single);
            let (mut left, mut right) = value.view_mut().split_cols(m);
            left.copy_from(inverse.view());
            right.copy_from(elements.view());
            Some((
                points[point],
                Packed::new(field, value.view(), forms, &single),
            ))
        });
        let (points, at_points): (Vec<_>, Vec<_>) = solved.into_iter().flatten().unzip();
        if 2 * points.len() < block {
            return Ok(None);
        }
        let packed = ctx.map(0..poles.len(), |pole| {
            Packed::new(field, value(block + pole).view(), forms, &single)
        });
        drop(values);

        let gaps = Mat::from_fn(points.len(), poles.len(), |i, l| {
            field.sub(points[i], poles[l])
        });
        let cauchy = Mat::from_vec(
            points.len(),
            poles.len(),
            nodes::inverses(field, gaps.as_slice()),
        );
        let weights = |points: &[F::Elem], of: &[F::Elem]| {
            nodes::inverses(field, &nodes::differences(field, points, of))
        };
        let of_points = weights(&points, &points);
        let groups = ctx.map(groups, |(chains, count)| {
            let (of_poles, mut scales) = (
                weights(&poles[..count], &poles[..count]),
                nodes::differences(field, &points, &poles[..count]),
            );
            scales
                .iter_mut()
                .zip(&of_points)
                .for_each(|(scale, &weight)| *scale = field.mul(*scale, weight));
            let entry =
                |l: usize, i: usize| field.mul(field.mul(of_poles[l], scales[i]), cauchy[(i, l)]);
            Group {
                chains,
                lagrange: Mat::from_fn(count, points.len(), entry),
            }
        });
        let factor = |&point: &F::Elem| ring.poly(vec![field.neg(point), field.one()]);
        Ok(Some(Self {
            field: field.clone(),
            at_poles: weights(&poles, &points).into_iter().zip(packed).collect(),
            interpolation: nodes::interpolation(
                field,
                nodes::powers(field, &points, points.len()).view(),
                ctx,
            ),
            base: points.iter().fold(ring.monomial(0), |base, point| {
                ring.mul(&base, &factor(point))
            }),
            groups,
            at_points,
            cauchy,
        }))
    }

    /// The number of points, and of terms that a step yields.
    pub(super) fn block(&self) -> usize {
        self.at_points.len()
    }

    pub(super) fn elements(&self) -> usize {
        self.at_points[0].cols() - self.at_points[0].rows()
    }

    /// Random forms: for each pole, their residues side by side. A chain's residue counts only if it has that pole.
    pub(super) fn states(&self, count: usize, sampler: &mut Sampler) -> Mat<F::Elem> {
        Mat::random(
            &self.field,
            self.at_poles.len(),
            count * self.at_points[0].rows(),
            sampler,
        )
    }

    /// Takes `steps` steps, and returns the digits one after the other, a coefficient a row. A row holds the elements
    /// under the first form, then under the second, and so on.
    pub(super) fn unroll(
        &self,
        states: &mut Mat<F::Elem>,
        steps: usize,
        ctx: &Context,
    ) -> Result<Mat<F::Elem>, Error> {
        let (field, block, single) = (&self.field, self.block(), ctx.clone().with_threads(1));
        let (m, w) = (self.at_points[0].rows(), self.at_points[0].cols());
        let count = states.cols() / m;
        let outputs = count * (w - m);

        let parts = if block * count * m * w * size_of::<F::Elem>() >= 1 << 18 {
            ctx.threads()
        } else {
            1
        };
        let shares = self.shares_of_poles(parts);
        let [mut u, mut excess] =
            [self.at_poles.len(), block].map(|rows| Mat::zeros(field, rows, count * w));
        let mut values = Mat::zeros(field, block, steps * outputs);
        for step in 0..=steps {
            ctx.checkpoint("sequences", step as f64 / steps as f64)?;
            let [of_states, of_u] = [&mut *states, &mut u]
                .map(|rows| bands(rows.view_mut(), shares.iter().map(Range::len)));
            ctx.map(
                shares.iter().cloned().zip(of_states.zip(of_u)),
                |(poles, (mut states, u))| {
                    if step > 0 {
                        self.divide(poles.clone(), states.view_mut(), excess.view(), &single);
                    }
                    for ((state, u), (_, q)) in states
                        .into_rows()
                        .zip(u.into_rows())
                        .zip(&self.at_poles[poles])
                    {
                        let state = MatRef::from_slice(count, m, state).block(.., m - q.rows()..);
                        q.product_into(
                            MatMut::from_slice(count, w, u),
                            Update::Set,
                            state,
                            &single,
                        );
                    }
                },
            );
            if step == steps {
                break;
            }
            let (mut values, height) = (values.view_mut(), block.div_ceil(parts));
            let digits = values
                .block_mut(.., step * outputs..(step + 1) * outputs)
                .row_bands(height);
            ctx.map(
                excess.view_mut().row_bands(height).zip(digits),
                |((first, excess), (_, digits))| {
                    let g = product(
                        field,
                        self.cauchy.block(first..first + excess.rows(), ..),
                        u.view(),
                        &single,
                    );
                    for (i, (excess, digit)) in
                        excess.into_rows().zip(digits.into_rows()).enumerate()
                    {
                        let (out, left) = (
                            MatMut::from_slice(count, w, excess),
                            MatRef::from_slice(count, w, g.row(i)),
                        );
                        self.at_points[first + i].product_into(
                            out,
                            Update::Set,
                            left.block(.., ..m),
                            &single,
                        );
                        let pairs = g
                            .row(i)
                            .chunks(w)
                            .zip(excess.chunks(w))
                            .flat_map(|(g, w)| g[m..].iter().zip(&w[m..]));
                        digit
                            .iter_mut()
                            .zip(pairs)
                            .for_each(|(digit, (&g, &w))| *digit = field.sub(g, w));
                    }
                },
            );
        }
        let digits = product(field, self.interpolation.view(), values.view(), ctx);
        let rows =
            (0..steps * block).map(|k| &digits.row(k % block)[k / block * outputs..][..outputs]);
        Ok(Mat::from_rows(outputs, rows))
    }

    /// The third part of a step, on some of the poles.
    fn divide(
        &self,
        poles: Range<usize>,
        mut states: MatMut<'_, F::Elem>,
        excess: MatRef<'_, F::Elem>,
        ctx: &Context,
    ) {
        let (field, m, w) = (
            &self.field,
            self.at_points[0].rows(),
            self.at_points[0].cols(),
        );
        for (state, (factor, q)) in states
            .view_mut()
            .into_rows()
            .zip(&self.at_poles[poles.clone()])
        {
            state
                .chunks_mut(m)
                .for_each(|state| dense_la::scale(field, &mut state[m - q.rows()..], *factor, ctx));
        }
        for (form, (_, mut state)) in states.col_bands(m).enumerate() {
            for Group { chains, lagrange } in self
                .groups
                .iter()
                .filter(|group| group.lagrange.rows() > poles.start)
            {
                let lagrange = lagrange.block(poles.start..poles.end.min(lagrange.rows()), ..);
                let excess = excess.block(.., form * w + chains.start..form * w + chains.end);
                let out = state.block_mut(..lagrange.rows(), chains.clone());
                product_into(field, out, Update::Add, lagrange, excess, ctx);
            }
        }
    }

    /// Runs of poles that are about equally much work.
    fn shares_of_poles(&self, parts: usize) -> Vec<Range<usize>> {
        let work = |(_, q): &(F::Elem, Packed<F>)| q.rows() + GROUP / 2;
        let (total, mut done, mut shares) = (
            self.at_poles.iter().map(work).sum::<usize>(),
            0,
            Vec::<Range<usize>>::new(),
        );
        for (pole, entry) in self.at_poles.iter().enumerate() {
            match (done + work(entry) / 2) * parts / total < shares.len() {
                true => shares.last_mut().expect("there is a share").end = pole + 1,
                false => shares.push(pole..pole + 1),
            }
            done += work(entry);
        }
        shares
    }
}
