//! Products over large fields as several products over word-size primes.
//!
//! Each operand maps linearly to planes over word-size fields, and the product is a combination of the planes'
//! products: residues and the Chinese remainder theorem for a large prime, Toom or Karatsuba for an extension.

use std::sync::Arc;

use ff::{Crt, Field, Fp64, FpExt};

use super::{Engine, Operand};
use crate::{Context, Kernel, Mat, MatMut, MatRef, Multiplier, Update, kernel::Cpu};

/// Columns of the result that are computed at once, and four times the rows, which bounds the scratch memory.
const BLOCK: usize = 768;

trait Decomposition<F: Field>: Send + Sync + 'static {
    /// The planes lie one after another, each as long as `elements`.
    fn split(&self, elements: &[F::Elem], planes: &mut [u64], cpu: Cpu);

    fn join(&self, planes: &[u64], elements: &mut [F::Elem], cpu: Cpu);
}

impl<F: Field> Decomposition<F> for Crt<F> {
    fn split(&self, elements: &[F::Elem], planes: &mut [u64], cpu: Cpu) {
        cpu.vectorize(
            #[inline(always)]
            || Crt::split(self, elements, planes, elements.len()),
        );
    }

    fn join(&self, planes: &[u64], elements: &mut [F::Elem], cpu: Cpu) {
        cpu.vectorize(
            #[inline(always)]
            || Crt::join(self, planes, elements.len(), elements),
        );
    }
}

/// `a · b` is the sum over the planes of `form(a) · form(b) · weight`.
struct Bilinear<const K: usize> {
    base: Fp64,
    /// One row for each plane.
    forms: Mat<u64>,
    /// One row for each coordinate, one column for each plane.
    weights: Mat<u64>,
}

impl<const K: usize> Decomposition<FpExt<K>> for Bilinear<K> {
    fn split(&self, elements: &[[u64; K]], planes: &mut [u64], _: Cpu) {
        for (plane, form) in planes
            .chunks_mut(elements.len())
            .zip(self.forms.view().iter_rows())
        {
            plane
                .iter_mut()
                .zip(elements)
                .for_each(|(out, element)| *out = self.base.sum_of_products(form, element));
        }
    }

    fn join(&self, planes: &[u64], out: &mut [[u64; K]], _: Cpu) {
        let (mut values, stride) = (vec![0; self.forms.rows()], out.len());
        for (j, element) in out.iter_mut().enumerate() {
            values
                .iter_mut()
                .enumerate()
                .for_each(|(plane, value)| *value = planes[plane * stride + j]);
            let weights = self.weights.view().iter_rows();
            element
                .iter_mut()
                .zip(weights)
                .for_each(|(out, weights)| *out = self.base.sum_of_products(weights, &values));
        }
    }
}

pub(crate) fn of_large_prime<F: Field>(
    field: &F,
    depth: usize,
    ctx: &Context,
) -> Option<Multiplier<F::Elem>> {
    let crt = Crt::new(field, depth)?;
    let engines = crt
        .primes()
        .iter()
        .map(|prime| prime.multiplier([BLOCK; 3], false, ctx).0)
        .collect();
    Some(Multiplier(Arc::new(Planes {
        field: field.clone(),
        decomposition: crt,
        engines,
        cpu: ctx.cpu,
    })))
}

pub(crate) fn of_extension<const K: usize>(
    field: &FpExt<K>,
    ctx: &Context,
) -> Option<Multiplier<[u64; K]>> {
    let (base, k) = (*field.base(), field.degree());
    let power = |e: usize| field.pow(field.generator(), &(e as u64).into());
    let points = 2 * k as u64 - 1;
    let (forms, weights): (Vec<Vec<u64>>, Vec<[u64; K]>) = if points <= base.modulus() {
        // Evaluate at 0..2k-1; the weights are the Lagrange polynomials at the generator.
        let plane = |x: u64| {
            let others = (0..points).filter(|&y| y != x);
            let scale = base.inv(
                others
                    .clone()
                    .fold(1, |all, y| base.mul(all, base.sub(x, y))),
            )?;
            let weight = others.fold(field.integer(scale), |all, y| {
                field.mul(all, field.sub(field.generator(), field.integer(y)))
            });
            Some((
                std::iter::successors(Some(1), |&p| Some(base.mul(p, x)))
                    .take(k)
                    .collect(),
                weight,
            ))
        };
        (0..points).map(plane).collect::<Option<_>>()?
    } else {
        // Karatsuba on each pair of coordinates: a_i·b_j + a_j·b_i = (a_i + a_j)(b_i + b_j) - a_i·b_i - a_j·b_j.
        let powers: Vec<_> = (0..2 * k).map(power).collect();
        let single = |i: usize| {
            (0..k)
                .filter(|&j| j != i)
                .fold(powers[2 * i], |all, j| field.sub(all, powers[i + j]))
        };
        let plane = |i: usize, j: usize| {
            (
                (0..k).map(|c| u64::from(c == i || c == j)).collect(),
                if i == j { single(i) } else { powers[i + j] },
            )
        };
        (0..k)
            .flat_map(|i| (i..k).map(move |j| (i, j)))
            .map(|(i, j)| plane(i, j))
            .unzip()
    };
    let engines = vec![base.multiplier([BLOCK; 3], false, ctx).0; forms.len()];
    let weights = Mat::from_fn(k, weights.len(), |coordinate, plane| {
        weights[plane][coordinate]
    });
    let decomposition = Bilinear {
        base,
        forms: Mat::from_rows(k, forms),
        weights,
    };
    Some(Multiplier(Arc::new(Planes {
        field: field.clone(),
        decomposition,
        engines,
        cpu: ctx.cpu,
    })))
}

struct Planes<F, D> {
    field: F,
    decomposition: D,
    engines: Vec<Arc<dyn Engine<u64>>>,
    cpu: Cpu,
}

type PlaneProduct<'a> = dyn Fn(usize, MatMut<'_, u64>, MatRef<'_, u64>) + 'a;

impl<F: Field, D: Decomposition<F>> Planes<F, D> {
    /// The planes, side by side.
    fn planes(&self, matrix: MatRef<'_, F::Elem>) -> Mat<u64> {
        let cols = self.engines.len() * matrix.cols();
        let mut planes = Mat::from_vec(matrix.rows(), cols, vec![0; matrix.rows() * cols]);
        matrix
            .iter_rows()
            .zip(planes.view_mut().into_rows())
            .for_each(|(row, out)| self.decomposition.split(row, out, self.cpu));
        planes
    }

    fn plane<'a>(&self, planes: &'a Mat<u64>, index: usize) -> MatRef<'a, u64> {
        let cols = planes.cols() / self.engines.len();
        planes.block(.., index * cols..(index + 1) * cols)
    }

    fn by_planes(
        &self,
        c: MatMut<'_, F::Elem>,
        update: Update,
        a: MatRef<'_, F::Elem>,
        multiply: &PlaneProduct,
    ) {
        let (height, width) = (c.rows().div_ceil(c.rows().div_ceil(BLOCK / 4)), c.cols());
        let stride = width * self.engines.len();
        let (mut products, mut joined) = (vec![0; height * stride], vec![self.field.zero(); width]);
        for (i, c) in c.row_bands(height) {
            let a = self.planes(a.block(i..i + c.rows(), ..));
            let mut products =
                MatMut::from_slice(c.rows(), stride, &mut products[..c.rows() * stride]);
            for (plane, (_, product)) in products.view_mut().col_bands(width).enumerate() {
                multiply(plane, product, self.plane(&a, plane));
            }
            for (targets, planes) in c.into_rows().zip(products.view().iter_rows()) {
                self.decomposition.join(planes, &mut joined, self.cpu);
                update.apply_to_slice(&self.field, targets, &joined);
            }
        }
    }
}

impl<F: Field, D: Decomposition<F>> Engine<F::Elem> for Planes<F, D> {
    fn multiply(
        &self,
        c: MatMut<'_, F::Elem>,
        update: Update,
        a: MatRef<'_, F::Elem>,
        b: MatRef<'_, F::Elem>,
    ) {
        let width = c.cols().div_ceil(c.cols().div_ceil(BLOCK));
        for (j, c) in c.col_bands(width) {
            let b = self.planes(b.block(.., j..j + c.cols()));
            self.by_planes(c, update, a, &|i, c, a| {
                self.engines[i].multiply(c, Update::Set, a, self.plane(&b, i))
            });
        }
    }

    fn pack(self: Arc<Self>, b: MatRef<'_, F::Elem>) -> Box<dyn Operand<F::Elem>> {
        let b = self.planes(b);
        let planes = self
            .engines
            .iter()
            .enumerate()
            .map(|(i, engine)| engine.clone().pack(self.plane(&b, i)));
        Box::new(PackedPlanes {
            planes: planes.collect(),
            engine: self,
        })
    }

    fn strassen_from(&self) -> usize {
        2 * BLOCK
    }
}

struct PackedPlanes<F, D> {
    engine: Arc<Planes<F, D>>,
    planes: Vec<Box<dyn Operand<u64>>>,
}

impl<F: Field, D: Decomposition<F>> Operand<F::Elem> for PackedPlanes<F, D> {
    fn multiply(&self, c: MatMut<'_, F::Elem>, update: Update, a: MatRef<'_, F::Elem>) {
        self.engine.by_planes(c, update, a, &|i, c, a| {
            self.planes[i].multiply(c, Update::Set, a)
        });
    }
}
