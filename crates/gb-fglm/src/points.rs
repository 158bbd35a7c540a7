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
        let variables = ring.variables().len();
        let mut distinct: Vec<(Vec<K::Value>, u32)> = Vec::new();
        let mut places = FxHashMap::default();
        for (number, (point, multiplicity)) in (1..).zip(points) {
            if point.len() != variables {
                let found = point.len();
                return Err(Error::Invalid(format!(
                    "point {number} has {found} coordinates, not {variables}"
                )));
            }
            for value in &point {
                ring.check_value(value, || format!("point {number}"))?;
            }

            let place = *places.entry(point).or_insert_with_key(|point| {
                distinct.push((point.clone(), 0));
                distinct.len() - 1
            });
            let (_, highest) = &mut distinct[place];
            *highest = multiplicity.max(*highest);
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
    /// The matrices of the variables and the vector of 1.
    ///
    /// The quotient is the product of the points' local rings. That of a point a with multiplicity m has as a basis the
    /// monomials in X - a of degree below m. There a variable is its coordinate of a, plus a shift of the monomials.
    pub(crate) fn action(&self, ctx: &Context) -> Result<ActionOnOne<F>, Error> {
        let field = self.ring.field();
        let variables = self.ring.variables().len();
        let multiplicities = self.points.iter().map(|&(_, multiplicity)| multiplicity);

        let sizes: Vec<f64> = multiplicities
            .clone()
            .map(|m| monomials_below(m, variables))
            .collect();
        let dimension: f64 = sizes.iter().sum();
        let limit = Staircase::MAX_DIMENSION;
        if dimension > limit as f64 {
            return Err(monomial::Error::TooLarge { limit }.into());
        }
        // Each matrix has a diagonal and a list of places, and the largest local basis is listed and indexed.
        let matrix_bytes = size_of::<F::Elem>() + size_of::<(usize, usize)>();
        ctx.check_memory(
            dimension * (variables * matrix_bytes + 2 * size_of::<Monomial>()) as f64,
        )?;
        let sizes: Vec<usize> = sizes.into_iter().map(|size| size as usize).collect();

        // Each local basis is a prefix of this one.
        let local = by_degree(multiplicities.max().unwrap_or(0), variables);
        let places: FxHashMap<&Monomial, usize> = local.iter().zip(0..).collect();
        let operator = |variable: usize| {
            let mut diagonal = Vec::new();
            let mut ones = Vec::new();
            for ((point, _), &size) in self.points.iter().zip(&sizes) {
                let start = diagonal.len();
                for (row, monomial) in local[..size].iter().enumerate() {
                    let column = places.get(&monomial.times(variable));
                    if let Some(column) = column.filter(|&&column| column < size) {
                        ones.push((start + row, start + column));
                    }
                }
                diagonal.resize(start + size, point[variable]);
            }
            Operator::diagonal_with_ones(field, diagonal, ones)
        };

        let mut one = Vec::new();
        for &size in &sizes {
            one.push(field.one());
            one.resize(one.len() + size - 1, field.zero());
        }
        let operators = (0..variables).map(operator).collect();
        Ok((operators, Mat::from_vec(1, one.len(), one)))
    }
}

/// The number of monomials of degree below a positive `degree`: a binomial coefficient, which may be enormous.
fn monomials_below(degree: u32, variables: usize) -> f64 {
    let highest = f64::from(degree - 1);
    let factors = (1..=variables).map(|k| (highest + k as f64) / k as f64);
    factors.product::<f64>().round()
}

/// 1 and the other monomials of degree below `degree`, by increasing degree.
fn by_degree(degree: u32, variables: usize) -> Vec<Monomial> {
    let mut monomials = vec![Monomial::default()];
    let mut next = 0;
    while let Some(monomial) = monomials.get(next).cloned()
        && monomial.degree() + 1 < u64::from(degree)
    {
        let later = monomial.last_variable().unwrap_or(0)..variables;
        monomials.extend(later.map(|variable| monomial.times(variable)));
        next += 1;
    }
    monomials
}
