//! The check that the rows of a module come from a Gröbner basis.
//!
//! Each row is a combination of the input. If each matrix X keeps the relations, P·X = 0, and the matrices commute, both
//! modulo P, then K\[y\]^t/P is a quotient of dimension D by an ideal that holds the rules. So they are a Gröbner basis.
//! Those identities are linear over K\[y\], so a constant row of t random entries tests each with an error of 1/q.

use std::time::{Duration, Instant};

use dense_la::{Kernel, Mat, Update};
use ff::Sampler;
use poly_la::PolyMat;

use super::{Layout, Module, split::Split};
use crate::{
    Basis, Error, Options,
    quotient::chance::{rounds, seed_of},
};

impl<F: Kernel> Module<F> {
    /// The quotient by `basis`, and the time that went to checking it if the options ask for that.
    pub(crate) fn new(
        basis: &Basis<F>,
        layout: &Layout,
        options: &Options,
    ) -> Result<(Self, Duration), Error> {
        let split = Split::new(&basis.elements.support, layout.chains.variable());
        let (module, unused) = Self::build(basis, &layout.chains, &split, &options.ctx)?;
        if !options.verify {
            return Ok((module, Duration::ZERO));
        }
        let start = Instant::now();
        for element in unused {
            let row = module.sum(split.parts(&module.ring, &basis.elements, element)?)?;
            if !is_zero(&module.ring.rem_rows(row, &module.presentation)?) {
                return Err(Error::does_not_reduce(element));
            }
        }
        if let Some(pair) = module.first_clash(basis)? {
            let names = pair.map(|variable| basis.ring().variables()[variable].clone());
            return Err(Error::NotCommuting { pair: Some(names) }.blaming_the_basis());
        }
        Ok((module, start.elapsed()))
    }

    /// Two variables that do not commute, in their declared order.
    fn first_clash(&self, basis: &Basis<F>) -> Result<Option<[usize; 2]>, Error> {
        let ring = &self.ring;
        let y = self.chains.variable();
        // By Buchberger's first criterion, the rules of an ideal can clash only if one is led by several variables. A
        // variable that leads a rule by itself occurs in no other leading monomial.
        let is_ideal = basis.elements.rank == 1;
        if is_ideal && basis.leading().all(|(_, m)| m.powers().len() <= 1) {
            return Ok(None);
        }
        let starts = self.chains.base().monomials();
        let occurs = |variable| starts.iter().any(|start| start.exponent(variable) > 0);
        let variables: Vec<usize> = (0..basis.order.variable_count())
            .filter(|&variable| variable != y && (!is_ideal || occurs(variable)))
            .collect();

        let probes = self.probes(seed_of(basis));
        let matrix = self.presentation.matrix();
        let relations: Vec<_> = (0..matrix.rows()).map(|i| matrix.row(i)).collect();
        let mut combined = self.zeros(probes.rows());
        ring.update_rows(&mut combined, Update::Add, &probes, &relations)?;
        let mut images = Vec::new();
        for (done, &variable) in variables.iter().enumerate() {
            let fraction = done as f64 / variables.len() as f64;
            ring.context().checkpoint("checking", fraction * fraction)?;
            if !is_zero(&self.times(variable, &combined)?) {
                return Ok(Some([variable.min(y), variable.max(y)]));
            }
            let image = self.times(variable, &probes)?;
            for (&earlier, earlier_image) in variables.iter().zip(&images) {
                if self.times(earlier, &image)? != self.times(variable, earlier_image)? {
                    return Ok(Some([earlier, variable]));
                }
            }
            images.push(image);
        }
        Ok(None)
    }

    /// Enough random constant rows, or all the unit rows if those are fewer.
    fn probes(&self, seed: u64) -> PolyMat<F::Elem> {
        let field = self.ring.field();
        let count = self.chains.count();
        let constants = match rounds(field, 1) {
            rounds if rounds < count => Mat::random(field, rounds, count, &mut Sampler::new(seed)),
            _ => Mat::identity(field, count),
        };
        Mat::from_fn(constants.rows(), count, |i, j| {
            self.ring.poly(vec![constants[(i, j)]])
        })
    }
}

fn is_zero<T>(rows: &PolyMat<T>) -> bool {
    rows.as_slice().iter().all(|entry| entry.is_empty())
}
