//! Eliminating the variables of a tower from one element h, by iterated norms.
//!
//! The norm of h from A_i to A_(i-1) is h times its adjugate. Each norm has about as many coefficients as h, so the last,
//! f(y), comes from O(d) products a level on O(D) coefficients, and no t×t matrix is formed (Bariant, Boeuf, Briaud,
//! Hostettler, Øygarden and Raddum, 2025). The adjugate comes from Faddeev and LeVerrier's recurrence, which divides only
//! by integers below d, and so needs no inverse in A_(i-1).
//!
//! With h* the product of all the adjugates, h·h* = f. So the product by h* embeds A/(h) in A/(f), and each combination of
//! the coordinates there is a K\[y\]-linear map from A/(h) to K\[y\]/f.

use dense_la::{
    Error, Kernel,
    checkpoint::{Reader, Writer},
};
use ff::Sampler;

use super::{
    arithmetic::{Arithmetic, Element, is_zero},
    levels::Tower,
};
use crate::{Poly, PolyRing};

/// The iterated norm of an element h of a tower A, with the adjugates on the way.
#[derive(Debug)]
pub struct Norms<T> {
    /// The element of the level reached so far.
    norm: Vec<Poly<T>>,
    /// From the top level down. Where the norm so far is free of the level's variable, it is kept as it is, and this is 1.
    adjugates: Vec<Vec<Poly<T>>>,
}

impl<T: Copy + std::hash::Hash> Tower<T> {
    /// The iterated norm of an element of the top level.
    ///
    /// # Errors
    /// If the context stops it.
    ///
    /// # Panics
    /// If the characteristic is below the degree of a level.
    pub fn norms<F: Kernel<Elem = T>>(
        &self,
        ring: &PolyRing<F>,
        element: Vec<Poly<T>>,
    ) -> Result<Norms<T>, Error> {
        let mut slot = ring.context().slot("norms", &(self, &element));
        let saved = slot.load(|reader| Norms::read(ring, reader));
        let mut norms = saved.unwrap_or(Norms {
            norm: element,
            adjugates: Vec::new(),
        });
        for done in norms.adjugates.len()..self.height() {
            let height = self.height() - done;
            let size = self.size(height - 1);
            let arithmetic = Arithmetic::new(ring, self, done as f64 / self.height() as f64);
            if is_zero(&norms.norm[size..]) {
                norms.norm.truncate(size);
                norms.adjugates.push(vec![ring.monomial(0)]);
                continue;
            }
            let adjugate = arithmetic.adjugate(height, &norms.norm)?;
            norms.norm = arithmetic.constant_of_product(height, &norms.norm, &adjugate)?;
            norms.adjugates.push(adjugate);
            slot.save_if_due(|writer| norms.write(ring, writer));
        }
        slot.finish(|writer| norms.write(ring, writer));
        Ok(norms)
    }
}

impl<T: Copy> Norms<T> {
    fn write<F: Kernel<Elem = T>>(&self, ring: &PolyRing<F>, writer: &mut Writer) {
        writer.size(self.adjugates.len());
        for element in self.adjugates.iter().chain([&self.norm]) {
            writer.size(element.len());
            for entry in element {
                writer.elements(ring.field(), entry);
            }
        }
    }

    fn read<F: Kernel<Elem = T>>(ring: &PolyRing<F>, reader: &mut Reader<'_>) -> Option<Self> {
        let levels = reader.size()?;
        let mut element = || -> Option<Vec<Poly<T>>> {
            (0..reader.size()?)
                .map(|_| Some(ring.poly(reader.elements(ring.field())?)))
                .collect()
        };
        let adjugates = (0..levels).map(|_| element()).collect::<Option<_>>()?;
        let norm = element()?;
        Some(Self { norm, adjugates })
    }

    /// A polynomial f(y) in the ideal of h, whose roots are the values of y at the zeros of h. If its degree is the
    /// dimension of A/(h), it is the characteristic polynomial of y there, up to a constant.
    pub fn eliminant(&self) -> &Poly<T> {
        &self.norm[0]
    }

    /// The same, without the adjugates' memory.
    pub fn into_eliminant(mut self) -> Poly<T> {
        self.norm.swap_remove(0)
    }

    /// The image of 1, or of the variable of a `level` counted from 0, under the K\[y\]-linear map from A/(h) to K\[y\]/f
    /// that `seed` draws. The result is not reduced modulo f.
    ///
    /// # Errors
    /// If the context stops it.
    pub fn image<F: Kernel<Elem = T>>(
        &self,
        ring: &PolyRing<F>,
        tower: &Tower<T>,
        level: Option<usize>,
        seed: u64,
    ) -> Result<Poly<T>, Error> {
        let field = ring.field();
        let progress = level.map_or(0, |level| level + 1) as f64 / (tower.height() + 1) as f64;
        let arithmetic = Arithmetic::new(ring, tower, progress);
        let mut sampler = Sampler::new(seed);
        // A combination of the coefficients in x_i is linear over A_(i-1), so the lower adjugates can wait for it.
        let mut image = vec![ring.monomial(0)];
        for (height, adjugate) in (1..=tower.height()).rev().zip(&self.adjugates) {
            let mut product = arithmetic.mul(height, &image, adjugate)?;
            if level == Some(height - 1) {
                product = arithmetic.times_variable(height, product)?;
            }
            let size = tower.size(height - 1);
            if product.len() == size {
                image = product;
                continue;
            }
            image = arithmetic.zero(height - 1);
            for coefficient in product.chunks(size) {
                arithmetic.add_multiple(&mut image, field.random(&mut sampler), coefficient);
            }
        }
        Ok(image.swap_remove(0))
    }
}

impl<F: Kernel> Arithmetic<'_, F> {
    /// The adjugate B_d of h over the level below, up to sign: B_1 = 1, and B_(k+1) = h·B_k - trace(h·B_k)/k.
    fn adjugate(&self, height: usize, element: &[Poly<F::Elem>]) -> Result<Element<F>, Error> {
        let field = self.ring.field();
        let power_sums = self.power_sums(height)?;
        let mut adjugate = element.to_vec();
        for k in 1..self.tower.levels[height - 1].degree {
            if k > 1 {
                adjugate = self.mul(height, element, &adjugate)?;
            }
            let coefficients = adjugate.chunks(self.tower.size(height - 1));
            let trace = self.dot(height - 1, coefficients.zip(&power_sums))?;
            let reciprocal = field.inv(field.integer(k as u64));
            let reciprocal = reciprocal.expect("the characteristic is not below the degree");
            self.add_multiple(&mut adjugate, field.neg(reciprocal), &trace);
        }
        Ok(adjugate)
    }

    /// The traces p_k of 1, x, …, x^(d-1). For x^d = Σ c_j·x^j, Newton's identities give
    /// p_k = k·c_(d-k) + c_(d-1)·p_(k-1) + … + c_(d-k+1)·p_1.
    fn power_sums(&self, height: usize) -> Result<Vec<Element<F>>, Error> {
        let field = self.ring.field();
        let level = &self.tower.levels[height - 1];
        let tail: Vec<_> = level.tail.chunks(self.tower.size(height - 1)).collect();
        let mut sums = vec![vec![
            self.ring.poly(vec![field.integer(level.degree as u64)]),
        ]];
        for k in 1..level.degree {
            let earlier = tail.iter().copied().rev().zip(sums[1..].iter().rev());
            let mut sum = self.dot(height - 1, earlier)?;
            self.add_multiple(&mut sum, field.integer(k as u64), tail[level.degree - k]);
            sums.push(sum);
        }
        Ok(sums)
    }

    /// The sum of the pairs' products in A_`height`, with one reduction.
    fn dot<'e>(
        &self,
        height: usize,
        pairs: impl Iterator<Item = (&'e [Poly<F::Elem>], &'e Element<F>)>,
    ) -> Result<Element<F>, Error> {
        let mut wide = self.wide_zero(height);
        for (a, b) in pairs {
            self.add_product(&mut wide, a, b, &|_| true)?;
        }
        self.reduce(height, &mut wide)
    }
}
