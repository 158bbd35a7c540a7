//! The product in an extension of degree k as a sum over planes of `form(a) · form(b) · weight`, for linear forms over
//! the prime field: 2k - 1 planes by evaluation and interpolation (Toom), or k(k + 1)/2 by Karatsuba's identity where the
//! prime field has too few points.

use ff::{Field, Fp64, FpExt};

use super::planes::Decomposition;
use crate::{Mat, Update};

pub(crate) struct Bilinear<const K: usize> {
    base: Fp64,
    /// One row for each plane.
    forms: Mat<u64>,
    /// One row for each coordinate, one column for each plane.
    weights: Mat<u64>,
}

struct Plane<const K: usize> {
    form: Vec<u64>,
    weight: [u64; K],
}

impl<const K: usize> Bilinear<K> {
    pub(crate) fn new(field: &FpExt<K>) -> Self {
        let k = field.degree();
        let points = 2 * k as u64 - 1;
        let planes: Vec<_> = if points <= field.base().modulus() {
            (0..points).map(|x| evaluation(field, x, points)).collect()
        } else {
            karatsuba(field)
        };
        Self {
            base: *field.base(),
            forms: Mat::from_rows(k, planes.iter().map(|plane| &plane.form)),
            weights: Mat::from_fn(k, planes.len(), |i, plane| planes[plane].weight[i]),
        }
    }

    pub(crate) fn planes(&self) -> usize {
        self.forms.rows()
    }
}

/// The value at `x`, among the nodes `0..points`. Its weight is the Lagrange polynomial of `x` at the generator.
fn evaluation<const K: usize>(field: &FpExt<K>, x: u64, points: u64) -> Plane<K> {
    let base = field.base();
    let mut numerator = field.one();
    let mut denominator = 1;
    for y in (0..points).filter(|&y| y != x) {
        numerator = field.mul(numerator, field.sub(field.generator(), field.integer(y)));
        denominator = base.mul(denominator, base.sub(x, y));
    }
    let scale = base.inv(denominator).expect("the nodes are distinct");
    let powers = std::iter::successors(Some(1), |&power| Some(base.mul(power, x)));
    Plane {
        form: powers.take(field.degree()).collect(),
        weight: field.mul(numerator, field.integer(scale)),
    }
}

/// A plane for each pair i ≤ j of coordinates: a_i·b_j + a_j·b_i = (a_i + a_j)(b_i + b_j) - a_i·b_i - a_j·b_j.
fn karatsuba<const K: usize>(field: &FpExt<K>) -> Vec<Plane<K>> {
    let k = field.degree();
    let next_power = |&power: &[u64; K]| Some(field.mul(power, field.generator()));
    let powers: Vec<_> = std::iter::successors(Some(field.one()), next_power)
        .take(2 * k)
        .collect();
    let mut planes = Vec::new();
    for i in 0..k {
        for j in i..k {
            let mut weight = powers[i + j];
            if i == j {
                for other in (0..k).filter(|&other| other != i) {
                    weight = field.sub(weight, powers[i + other]);
                }
            }
            let form = (0..k).map(|c| u64::from(c == i || c == j)).collect();
            planes.push(Plane { form, weight });
        }
    }
    planes
}

impl<const K: usize> Decomposition<[u64; K]> for Bilinear<K> {
    fn split(&self, elements: &[[u64; K]], planes: &mut [u64]) {
        let forms = self.forms.view().iter_rows();
        for (plane, form) in planes.chunks_mut(elements.len()).zip(forms) {
            for (value, element) in plane.iter_mut().zip(elements) {
                *value = self.base.sum_of_products(form, element);
            }
        }
    }

    fn join(&self, targets: &mut [[u64; K]], update: Update, planes: &[u64]) {
        let stride = targets.len();
        let mut values = Vec::with_capacity(self.planes());
        for (j, target) in targets.iter_mut().enumerate() {
            values.clear();
            values.extend(planes[j..].iter().step_by(stride));
            if update == Update::Set {
                *target = [0; K];
            }
            for (coordinate, weights) in target.iter_mut().zip(self.weights.view().iter_rows()) {
                let value = self.base.sum_of_products(weights, &values);
                update.apply(&self.base, coordinate, value);
            }
        }
    }
}
