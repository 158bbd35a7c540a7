//! The order of the passes of one transform: depth first, so that each level of cache is filled once, and on threads.

use dense_la::Context;

use super::{
    butterflies::{self, Thirds, parts},
    kernel::{Cpu, Lanes, WIDTH, with_simd},
    modular::Modular,
    tables::{Factors, Tables},
};

/// The vectors of the largest node that is done level by level: half of a first-level cache of 32 KiB.
const LEAF: usize = 256;

/// Nodes of this many vectors take some tens of microseconds, which pays for sharing them among threads.
const SHARED_FROM: usize = 4096;

/// The vectors of each part of a node that a thread takes at a time; a multiple of 3, as [`Thirds`] asks.
const STRETCH: usize = 384;

/// The modulus of a product of length n.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Wrap {
    /// y^n - 1.
    Cyclic,
    /// y^n + 1.
    Negacyclic,
}

/// A transform in one direction, modulo one prime.
pub(super) struct Transform<'a> {
    factors: Factors<'a>,
    thirds: Option<Thirds<'a>>,
    /// The node that the powers of two start from.
    root: usize,
    cpu: Cpu,
    ctx: &'a Context,
}

impl<'a> Transform<'a> {
    /// Evaluates `values` in place. Their number is 2^k or 3·2^k, for 2^k ≥ 32.
    pub(super) fn forward(tables: &Tables, values: &mut [Lanes], wrap: Wrap, ctx: &Context) {
        let transform = Transform::new::<true>(tables, values.len(), wrap, ctx);
        transform.run::<true>(values, &[]);
    }

    /// Sets `values` to n times the polynomial whose values are the sum of the products of the `pairs`.
    pub(super) fn inverse(
        tables: &Tables,
        values: &mut [Lanes],
        pairs: &[[&[Lanes]; 2]],
        wrap: Wrap,
        ctx: &Context,
    ) {
        let transform = Transform::new::<false>(tables, values.len(), wrap, ctx);
        transform.run::<false>(values, pairs);
    }

    fn new<const FORWARD: bool>(
        tables: &'a Tables,
        vectors: usize,
        wrap: Wrap,
        ctx: &'a Context,
    ) -> Self {
        let points = WIDTH << vectors.trailing_zeros();
        let (root, sign) = match wrap {
            Wrap::Cyclic => (0, 1.0),
            Wrap::Negacyclic => (1, -1.0),
        };
        let direction = if FORWARD {
            &tables.forward
        } else {
            &tables.inverse
        };
        let cpu = Cpu::of(ctx);
        Self {
            factors: direction.factors((root + 1) * points, cpu),
            thirds: (!vectors.is_power_of_two()).then_some(Thirds {
                cube_roots: &tables.cube_roots,
                points,
                sign,
            }),
            root,
            cpu,
            ctx,
        }
    }

    fn run<const FORWARD: bool>(&self, values: &mut [Lanes], pairs: &[[&[Lanes]; 2]]) {
        let Some(thirds) = self.thirds else {
            return self.node::<FORWARD>(values, self.root, pairs, 0);
        };
        let level = |stretches: [&mut [Lanes]; 3]| {
            with_simd!(self.cpu, |simd| {
                let modular = Modular::new(simd, self.factors.divisor);
                thirds.level::<_, FORWARD>(modular, stretches);
            });
        };
        if FORWARD {
            self.each_stretch(values, &level);
        }
        self.each_part(values, 3, &|index, third| {
            self.node::<FORWARD>(third, self.root, pairs, index * third.len());
        });
        if !FORWARD {
            self.each_stretch(values, &level);
        }
    }

    /// Transforms a node that starts at vector `offset`. The inverse forms the products of the `pairs` a leaf at a
    /// time, just before it needs them.
    fn node<const FORWARD: bool>(
        &self,
        values: &mut [Lanes],
        node: usize,
        pairs: &[[&[Lanes]; 2]],
        offset: usize,
    ) {
        if values.len() <= LEAF {
            return with_simd!(self.cpu, |simd| {
                if !FORWARD {
                    let modular = Modular::new(simd, self.factors.divisor);
                    butterflies::sum_of_products(modular, values, pairs, offset);
                }
                butterflies::leaf::<_, FORWARD>(simd, &self.factors, values, node);
            });
        }
        let levels = |stretches: [&mut [Lanes]; 4]| {
            with_simd!(self.cpu, |simd| {
                butterflies::two_levels::<_, FORWARD>(simd, &self.factors, stretches, node);
            });
        };
        if FORWARD {
            self.each_stretch(values, &levels);
        }
        self.each_part(values, 4, &|index, quarter| {
            let offset = offset + index * quarter.len();
            self.node::<FORWARD>(quarter, 4 * node + index, pairs, offset);
        });
        if !FORWARD {
            self.each_stretch(values, &levels);
        }
    }

    fn is_shared(&self, values: &[Lanes]) -> bool {
        values.len() >= SHARED_FROM && self.ctx.threads() > 1
    }

    /// Calls `work` on each of `count` equal parts, with its index.
    fn each_part(
        &self,
        values: &mut [Lanes],
        count: usize,
        work: &(dyn Fn(usize, &mut [Lanes]) + Sync),
    ) {
        let shared = self.is_shared(values);
        let parts = values.chunks_exact_mut(values.len() / count).enumerate();
        if shared {
            self.ctx.map(parts, |(index, part)| work(index, part));
        } else {
            parts.for_each(|(index, part)| work(index, part));
        }
    }

    /// Calls `work` on matching stretches of `N` equal parts.
    fn each_stretch<const N: usize>(
        &self,
        values: &mut [Lanes],
        work: &(dyn Fn([&mut [Lanes]; N]) + Sync),
    ) {
        if !self.is_shared(values) {
            return work(parts(values));
        }
        let count = (values.len() / N).div_ceil(STRETCH);
        let mut parts = parts::<N>(values).map(|part| part.chunks_mut(STRETCH));
        let stretches = (0..count).map(|_| {
            parts
                .each_mut()
                .map(|part| part.next().expect("the parts are equally long"))
        });
        self.ctx.map(stretches, work);
    }
}
