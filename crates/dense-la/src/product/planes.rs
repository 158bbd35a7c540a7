//! Products over large fields as several products over word-size primes.
//!
//! Each operand maps linearly to planes over word-size fields, and the product is a combination of the planes'
//! products: residues and the Chinese remainder theorem for a large prime, Toom or Karatsuba for an extension.

use std::sync::Arc;

use ff::{Crt, Field, Fp64, FpExt};

use super::{Engine, Operand};
use crate::{Context, Kernel, Mat, MatMut, MatRef, Multiplier, Update};

/// Rows and columns of the result that are computed at once, which bounds the scratch memory.
const BLOCK: usize = 768;

trait Decomposition<F: Field>: Send + Sync + 'static {
    fn split(&self, plane: usize, elements: &[F::Elem], out: &mut [u64]);

    /// Entry j of plane i is at `planes[i · stride + j]`.
    fn join(&self, planes: &[u64], stride: usize, out: &mut [F::Elem]);
}

impl<F: Field> Decomposition<F> for Crt<F> {
    fn split(&self, plane: usize, elements: &[F::Elem], out: &mut [u64]) {
        Crt::split(self, plane, elements, out);
    }

    fn join(&self, planes: &[u64], stride: usize, out: &mut [F::Elem]) {
        Crt::join(self, planes, stride, out);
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
    fn split(&self, plane: usize, elements: &[[u64; K]], out: &mut [u64]) {
        let form = self.forms.row(plane);
        out.iter_mut().zip(elements).for_each(|(out, element)| *out = self.base.sum_of_products(form, element));
    }

    fn join(&self, planes: &[u64], stride: usize, out: &mut [[u64; K]]) {
        let mut values = vec![0; self.forms.rows()];
        for (j, element) in out.iter_mut().enumerate() {
            values.iter_mut().enumerate().for_each(|(plane, value)| *value = planes[plane * stride + j]);
            let weights = self.weights.view().iter_rows();
            element
                .iter_mut()
                .zip(weights)
                .for_each(|(out, weights)| *out = self.base.sum_of_products(weights, &values));
        }
    }
}

pub(crate) fn of_large_prime<F: Field>(field: &F, depth: usize, ctx: &Context) -> Option<Multiplier<F::Elem>> {
    let crt = Crt::new(field, depth)?;
    let engines = crt.primes().iter().map(|prime| prime.multiplier([BLOCK; 3], ctx).0).collect();
    Some(Multiplier(Arc::new(Planes { field: field.clone(), decomposition: crt, engines })))
}

pub(crate) fn of_extension<const K: usize>(field: &FpExt<K>, ctx: &Context) -> Option<Multiplier<[u64; K]>> {
    let (base, k) = (*field.base(), field.degree());
    let power = |e: usize| field.pow(field.generator(), &(e as u64).into());
    let points = 2 * k as u64 - 1;
    let (forms, weights): (Vec<Vec<u64>>, Vec<[u64; K]>) = if points <= base.modulus() {
        // Evaluate at 0..2k-1; the weights are the Lagrange polynomials at the generator.
        let plane = |x: u64| {
            let others = (0..points).filter(|&y| y != x);
            let scale = base.inv(others.clone().fold(1, |all, y| base.mul(all, base.sub(x, y))))?;
            let weight = others
                .fold(field.integer(scale), |all, y| field.mul(all, field.sub(field.generator(), field.integer(y))));
            Some((std::iter::successors(Some(1), |&p| Some(base.mul(p, x))).take(k).collect(), weight))
        };
        (0..points).map(plane).collect::<Option<_>>()?
    } else {
        // Karatsuba on each pair of coordinates: a_i·b_j + a_j·b_i = (a_i + a_j)(b_i + b_j) - a_i·b_i - a_j·b_j.
        let powers: Vec<_> = (0..2 * k).map(power).collect();
        let single = |i: usize| (0..k).filter(|&j| j != i).fold(powers[2 * i], |all, j| field.sub(all, powers[i + j]));
        let plane = |i: usize, j: usize| {
            ((0..k).map(|c| u64::from(c == i || c == j)).collect(), if i == j { single(i) } else { powers[i + j] })
        };
        (0..k).flat_map(|i| (i..k).map(move |j| (i, j))).map(|(i, j)| plane(i, j)).unzip()
    };
    let engines = vec![base.multiplier([BLOCK; 3], ctx).0; forms.len()];
    let weights = Mat::from_fn(k, weights.len(), |coordinate, plane| weights[plane][coordinate]);
    let decomposition = Bilinear { base, forms: Mat::from_rows(k, forms), weights };
    Some(Multiplier(Arc::new(Planes { field: field.clone(), decomposition, engines })))
}

struct Planes<F, D> {
    field: F,
    decomposition: D,
    engines: Vec<Arc<dyn Engine<u64>>>,
}

type PlaneProduct<'a> = dyn Fn(usize, MatMut<'_, u64>, MatRef<'_, u64>) + 'a;

impl<F: Field, D: Decomposition<F>> Planes<F, D> {
    fn plane(&self, plane: usize, matrix: MatRef<'_, F::Elem>) -> Mat<u64> {
        let mut out = Mat::from_vec(matrix.rows(), matrix.cols(), vec![0; matrix.rows() * matrix.cols()]);
        let rows = matrix.iter_rows().zip(out.view_mut().into_rows());
        rows.for_each(|(row, out)| self.decomposition.split(plane, row, out));
        out
    }

    fn by_planes(&self, c: MatMut<'_, F::Elem>, update: Update, a: MatRef<'_, F::Elem>, multiply: &PlaneProduct) {
        let (height, width) = (c.rows().div_ceil(c.rows().div_ceil(BLOCK)), c.cols());
        // The planes of one row lie side by side, so that joining them reads one stretch of memory.
        let stride = width * self.engines.len();
        let (mut products, mut joined) = (vec![0; height * stride], vec![self.field.zero(); width]);
        for (i, c) in c.row_bands(height) {
            let a = a.block(i..i + c.rows(), ..);
            let mut products = MatMut::from_slice(c.rows(), stride, &mut products[..c.rows() * stride]);
            for (plane, (_, product)) in products.view_mut().col_bands(width).enumerate() {
                multiply(plane, product, self.plane(plane, a).view());
            }
            for (targets, planes) in c.into_rows().zip(products.view().iter_rows()) {
                self.decomposition.join(planes, width, &mut joined);
                update.apply_to_slice(&self.field, targets, &joined);
            }
        }
    }
}

impl<F: Field, D: Decomposition<F>> Engine<F::Elem> for Planes<F, D> {
    fn multiply(&self, c: MatMut<'_, F::Elem>, update: Update, a: MatRef<'_, F::Elem>, b: MatRef<'_, F::Elem>) {
        let width = c.cols().div_ceil(c.cols().div_ceil(BLOCK));
        for (j, c) in c.col_bands(width) {
            let b = b.block(.., j..j + c.cols());
            self.by_planes(c, update, a, &|i, c, a| {
                self.engines[i].multiply(c, Update::Set, a, self.plane(i, b).view())
            });
        }
    }

    fn pack(self: Arc<Self>, b: MatRef<'_, F::Elem>) -> Box<dyn Operand<F::Elem>> {
        let planes = self.engines.iter().enumerate().map(|(i, engine)| engine.clone().pack(self.plane(i, b).view()));
        Box::new(PackedPlanes { planes: planes.collect(), engine: self })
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
        self.engine.by_planes(c, update, a, &|i, c, a| self.planes[i].multiply(c, Update::Set, a));
    }
}
