//! What [`lifting`](super::lifting) prepares: the relations Q at its poles β and points α, and the maps between those.

use std::ops::Range;

use dense_la::{Context, Error, Kernel, Mat, Packed, Update, product, product_into};
use ff::Sampler;
use poly_la::{Poly, PolyRing, nodes};

use crate::{
    cost::unrolling::{self, GROUP, Group, MOST_POINTS},
    hermite::relations::Relations,
};

pub(super) const PHASE: &str = "evaluation";

pub(super) struct Pole<F: Kernel> {
    /// 1/M(β).
    pub scale: F::Elem,
    /// Q(β), on the last chains, which have this pole.
    pub relations: Packed<F>,
}

/// For chains that have the same poles, the matrix that takes the w_α to what they add to the residues.
pub(super) struct Lagrange<T> {
    pub chains: Range<usize>,
    /// One row for each pole.
    pub matrix: Mat<T>,
}

pub(super) struct Tables<F: Kernel> {
    pub poles: Vec<Pole<F>>,
    /// For each α, Q(α)⁻¹ and then its product by the elements' columns.
    pub inverses: Vec<Packed<F>>,
    /// 1/(α - β), one row for each α.
    pub cauchy: Mat<F::Elem>,
    pub lagrange: Vec<Lagrange<F::Elem>>,
    /// Takes values at the α to coefficients.
    pub interpolation: Mat<F::Elem>,
    /// M.
    pub base: Poly<F::Elem>,
}

impl<F: Kernel> Tables<F> {
    /// Draws `block` points, and keeps those that are no eigenvalue of y; `None` if they are the lesser part.
    pub(super) fn new(
        ring: &PolyRing<F>,
        relations: &Relations<F::Elem>,
        block: usize,
        forms: usize,
        sampler: &mut Sampler,
    ) -> Result<Option<Self>, Error> {
        let field = ring.field();
        let ctx = ring.context();
        let lengths = relations.sorted_lengths();
        let groups: Vec<Group> = unrolling::groups(&lengths).collect();
        let poles = nodes::first(field, lengths[lengths.len() - 1]);
        let mut points = Vec::new();
        while points.len() < block {
            let point = field.random(sampler);
            if !points.contains(&point) && !poles.contains(&point) {
                points.push(point);
            }
        }

        let values = Values::new(field, relations, &groups, &points, &poles, ctx)?;
        let serial = ctx.clone().with_threads(1);
        let pack = |matrix: Mat<F::Elem>| Packed::new(field, matrix.view(), forms, &serial);
        let solved = ctx.map(0..block, |i| {
            let inverse = with_inverse(field, values.at(i), &serial)?;
            Some((points[i], pack(inverse)))
        });
        let (points, inverses): (Vec<_>, Vec<_>) = solved.into_iter().flatten().unzip();
        if 2 * points.len() < block {
            return Ok(None);
        }
        let at_poles = ctx.map(0..poles.len(), |l| pack(values.at(block + l)));
        drop(values);

        let gap = |i: usize, l: usize| field.sub(points[i], poles[l]);
        let gaps = Mat::from_fn(points.len(), poles.len(), gap);
        let cauchy = Mat::from_vec(
            gaps.rows(),
            gaps.cols(),
            nodes::inverses(field, gaps.as_slice()),
        );
        let scales = weights(field, &poles, &points).into_iter();
        let powers = nodes::powers(field, &points, points.len());
        let factor = |&point: &F::Elem| ring.poly(vec![field.neg(point), field.one()]);
        let factors = points.iter().map(factor);
        Ok(Some(Self {
            poles: scales
                .zip(at_poles)
                .map(|(scale, relations)| Pole { scale, relations })
                .collect(),
            inverses,
            lagrange: lagrange(field, &groups, &points, &poles, &cauchy, ctx),
            cauchy,
            interpolation: nodes::interpolation(field, powers.view(), ctx),
            base: factors.fold(ring.monomial(0), |base, factor| ring.mul(&base, &factor)),
        }))
    }
}

/// For each group, a row for each point and then for each of its poles, with the chains' values side by side.
struct Values<T> {
    by_group: Vec<Mat<T>>,
    /// The relations and the elements.
    width: usize,
}

impl<T: Copy + Send + Sync> Values<T> {
    fn new<F: Kernel<Elem = T>>(
        field: &F,
        relations: &Relations<T>,
        groups: &[Group],
        points: &[T],
        poles: &[T],
        ctx: &Context,
    ) -> Result<Self, Error> {
        /// The values are held plain and packed, and packing pads them. The powers are held in as many forms, and one more.
        const COPIES: usize = 3;
        let chains = relations.sorted_chains();
        let width = relations.matrix.cols();
        let nodes = [points, poles].concat();
        let height = |group: &Group| points.len() + group.poles;
        let rows: usize = groups.iter().map(|g| g.chains.len() * height(g)).sum();
        let of_powers = (COPIES + 1) * MOST_POINTS.min(nodes.len()) * poles.len();
        let of_lagrange = points.len() * rows / GROUP;
        let entries = (COPIES * rows) as f64 * width as f64 + (of_powers + of_lagrange) as f64;
        ctx.check_memory(entries * size_of::<T>() as f64)?;

        let zeros = |group: &Group| Mat::zeros(field, height(group), group.chains.len() * width);
        let mut by_group: Vec<Mat<T>> = groups.iter().map(zeros).collect();
        let serial = ctx.clone().with_threads(1);
        for (first, band) in (0..).step_by(MOST_POINTS).zip(nodes.chunks(MOST_POINTS)) {
            ctx.checkpoint(PHASE, first as f64 / nodes.len() as f64)?;
            let powers = nodes::powers(field, band, poles.len() + 1);
            // The longest chains first, so that the threads end together.
            let tasks = by_group.iter_mut().zip(groups).rev();
            ctx.map(
                tasks.filter(|(values, _)| first < values.rows()),
                |(values, group)| {
                    let count = band.len().min(values.rows() - first);
                    let mut values = values.view_mut();
                    let targets = values.block_mut(first..first + count, ..).col_bands(width);
                    for ((_, target), &chain) in targets.zip(&chains[group.chains.clone()]) {
                        let powers = powers.block(..count, ..chain.rows());
                        product_into(field, target, Update::Set, powers, chain, &serial);
                    }
                },
            );
        }
        Ok(Self { by_group, width })
    }

    /// The matrix at a node, on the chains that have it.
    fn at(&self, node: usize) -> Mat<T> {
        let groups = self.by_group.iter().filter(|values| node < values.rows());
        let rows = groups.flat_map(|values| values.row(node).chunks(self.width));
        Mat::from_rows(self.width, rows)
    }
}

/// Takes (Q, E), for a square Q, to (Q⁻¹, Q⁻¹E).
fn with_inverse<F: Kernel>(
    field: &F,
    mut matrix: Mat<F::Elem>,
    ctx: &Context,
) -> Option<Mat<F::Elem>> {
    let m = matrix.rows();
    let inverse = dense_la::inverse(field, matrix.block(.., ..m), ctx).ok()?;
    let elements = product(field, inverse.view(), matrix.block(.., m..), ctx);
    let (mut left, mut right) = matrix.view_mut().split_cols(m);
    left.copy_from(inverse.view());
    right.copy_from(elements.view());
    Some(matrix)
}

/// At each of `points`, the inverse of the polynomial that vanishes on the `roots`, or at a root, of its derivative.
fn weights<F: Kernel>(field: &F, points: &[F::Elem], roots: &[F::Elem]) -> Vec<F::Elem> {
    nodes::inverses(field, &nodes::differences(field, points, roots))
}

/// If P vanishes on a group's poles, then 1/(y - α) and Σ P(α) / (P'(β)·(α - β)) · 1/(y - β) agree at infinity, to as
/// many terms as there are poles. The residue at α is w_α/M'(α).
fn lagrange<F: Kernel>(
    field: &F,
    groups: &[Group],
    points: &[F::Elem],
    poles: &[F::Elem],
    cauchy: &Mat<F::Elem>,
    ctx: &Context,
) -> Vec<Lagrange<F::Elem>> {
    let of_points = weights(field, points, points);
    ctx.map(groups, |group| {
        let poles = &poles[..group.poles];
        let of_poles = weights(field, poles, poles);
        let mut scales = nodes::differences(field, points, poles);
        for (scale, &weight) in scales.iter_mut().zip(&of_points) {
            *scale = field.mul(*scale, weight);
        }
        let entry =
            |l: usize, i: usize| field.mul(field.mul(of_poles[l], scales[i]), cauchy[(i, l)]);
        Lagrange {
            chains: group.chains.clone(),
            matrix: Mat::from_fn(poles.len(), points.len(), entry),
        }
    })
}
