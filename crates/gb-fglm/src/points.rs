use dense_la::{Context, Kernel, Mat};
use krylov::Operator;
use monomial::{Monomial, Staircase};
use rustc_hash::FxHashMap;

use crate::{domain::Domain, error::Error, ring::Ring};

/// Points with multiplicities. Multiplicity m stands for the m-th power of the point's ideal.
#[derive(Clone, Debug)]
pub struct Points<K: Domain> {
    pub(crate) ring: Ring<K>,
    pub(crate) points: Vec<(Vec<K::Value>, u32)>,
}

impl<K: Domain> Points<K> {
    /// These points, each with its multiplicity.
    ///
    /// A repeated point counts once, at its highest multiplicity, and multiplicity 0 asks for nothing.
    ///
    /// # Errors
    /// If a point does not have one element of the field for each variable.
    pub fn new(
        ring: &Ring<K>,
        points: impl IntoIterator<Item = (Vec<K::Value>, u32)>,
    ) -> Result<Self, Error> {
        let (mut distinct, mut places) = (Vec::<(Vec<K::Value>, u32)>::new(), FxHashMap::default());
        for (number, (point, multiplicity)) in (1..).zip(points) {
            if point.len() != ring.variables().len() {
                return Err(Error::Invalid(format!(
                    "point {number} has {} coordinates, not {}",
                    point.len(),
                    ring.variables().len()
                )));
            }
            point
                .iter()
                .try_for_each(|value| ring.check_value(value, || format!("point {number}")))?;
            let place = *places.entry(point).or_insert_with_key(|point| {
                distinct.push((point.clone(), 0));
                distinct.len() - 1
            });
            distinct[place].1 = distinct[place].1.max(multiplicity);
        }
        distinct.retain(|&(_, multiplicity)| multiplicity > 0);
        Ok(Self {
            ring: ring.clone(),
            points: distinct,
        })
    }

    /// The ring.
    pub fn ring(&self) -> &Ring<K> {
        &self.ring
    }
}

type ActionOnOne<F> = (Vec<Operator<F>>, Mat<<F as ff::Field>::Elem>);

impl<F: Kernel> Points<F> {
    /// The matrices of the variables and the vector of 1, on the basis of the powers of X - a below each multiplicity.
    pub(crate) fn action(&self, ctx: &Context) -> Result<ActionOnOne<F>, Error> {
        let (field, variables) = (self.ring.field(), self.ring.variables().len());
        // The number of monomials of degree below m; floating point, because it may be enormous.
        let conditions = |m: u32| {
            (1..=variables)
                .fold(1.0, |count, k| {
                    count * (f64::from(m - 1) + k as f64) / k as f64
                })
                .round()
        };
        let counts: Vec<f64> = self.points.iter().map(|&(_, m)| conditions(m)).collect();
        let total: f64 = counts.iter().sum();
        if total > Staircase::MAX_DIMENSION as f64 {
            return Err(monomial::Error::TooLarge {
                limit: Staircase::MAX_DIMENSION,
            }
            .into());
        }
        ctx.check_memory(2.0 * total * total * size_of::<F::Elem>() as f64)?;

        // By increasing degree, so that each multiplicity takes a prefix.
        let highest = self
            .points
            .iter()
            .map(|&(_, m)| u64::from(m))
            .max()
            .unwrap_or(0);
        let (mut local, mut next) = (vec![Monomial::default()], 0);
        while let Some(monomial) = local
            .get(next)
            .filter(|m| m.degree() + 1 < highest)
            .cloned()
        {
            local.extend(
                (monomial.last_variable().unwrap_or(0)..variables)
                    .map(|variable| monomial.times(variable)),
            );
            next += 1;
        }
        let places: FxHashMap<&Monomial, usize> = local.iter().zip(0..).collect();
        let operator = |variable: usize| {
            let (mut diagonal, mut ones) = (Vec::new(), Vec::new());
            for ((point, _), &count) in self.points.iter().zip(&counts) {
                let (start, count) = (diagonal.len(), count as usize);
                let shifted = |i: usize| {
                    places
                        .get(&local[i].times(variable))
                        .filter(|&&j| j < count)
                        .map(|j| (start + i, start + j))
                };
                ones.extend((0..count).filter_map(shifted));
                diagonal.resize(start + count, point[variable]);
            }
            Operator::diagonal_with_ones(field, diagonal, ones)
        };
        let one = counts
            .iter()
            .flat_map(|&count| (0..count as usize).map(|i| field.integer((i == 0).into())));
        Ok((
            (0..variables).map(operator).collect(),
            Mat::from_vec(1, total as usize, one.collect()),
        ))
    }
}
