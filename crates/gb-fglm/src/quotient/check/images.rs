//! The images in K\[y\]/f of monomials free of y, under a basis in shape position.

use std::collections::BTreeMap;

use dense_la::{Error, Kernel};
use monomial::Monomial;
use poly_la::{Modulus, Poly, PolyRing};
use rustc_hash::FxHashMap;

use crate::Basis;

/// The images that were asked for, by index.
pub(super) struct Images<'a, F: Kernel> {
    ring: &'a PolyRing<F>,
    /// The variable y.
    pub variable: usize,
    pub modulus: Modulus<F::Elem>,
    pub polynomials: Vec<Poly<F::Elem>>,
    indices: FxHashMap<Monomial, usize>,
    /// By degree, the images still to compute.
    pending: BTreeMap<u64, Vec<Product>>,
}

/// An image as the product of two others.
struct Product {
    index: usize,
    factors: [usize; 2],
}

impl<'a, F: Kernel> Images<'a, F> {
    /// The images of 1 and of the variables, if `lex` is in shape position with degree `dimension`.
    pub(super) fn new(ring: &'a PolyRing<F>, lex: &Basis<F>, dimension: usize) -> Option<Self> {
        let field = ring.field();
        let leading: Vec<&Monomial> = lex.leading().map(|(_, monomial)| monomial).collect();
        let y = leading.first()?.last_variable()?;
        let has_shape = *leading[0] == Monomial::default().with_exponent(y, dimension as u32)
            && leading[1..].iter().all(|m| m.degree() == 1)
            && leading.len() == lex.order.variable_count();
        if !has_shape {
            return None;
        }

        let normal_form = |element: usize| {
            let mut coefficients = vec![field.zero(); dimension];
            for (monomial, &c) in lex.elements.terms(element).skip(1) {
                coefficients[monomial.exponent(y) as usize] = field.neg(c);
            }
            ring.poly(coefficients)
        };
        let mut polynomials = vec![ring.monomial(0)];
        let mut indices = FxHashMap::from_iter([(Monomial::default(), 0)]);
        for (element, &variable) in leading.iter().enumerate().skip(1) {
            indices.insert(variable.clone(), polynomials.len());
            polynomials.push(normal_form(element));
        }
        Some(Self {
            ring,
            variable: y,
            modulus: ring.modulus(&ring.sub(&ring.monomial(dimension), &normal_form(0))),
            polynomials,
            indices,
            pending: BTreeMap::new(),
        })
    }

    /// Where the image of `monomial` will be after [`Images::compute`].
    pub(super) fn index(&mut self, monomial: Monomial) -> usize {
        if let Some(&index) = self.indices.get(&monomial) {
            return index;
        }
        let (variable, divisor) = monomial.divisors().next().expect("the image of 1 is known");
        let factors = [Monomial::default().times(variable), divisor].map(|m| self.index(m));
        let index = self.polynomials.len();
        self.polynomials.push(Poly::default());
        let level = self.pending.entry(monomial.degree()).or_default();
        level.push(Product { index, factors });
        self.indices.insert(monomial, index);
        index
    }

    pub(super) fn compute(&mut self) -> Result<(), Error> {
        let ctx = self.ring.context();
        let bytes = self.modulus.degree() * size_of::<F::Elem>();
        ctx.check_memory(self.polynomials.len() as f64 * bytes as f64)?;
        for level in std::mem::take(&mut self.pending).into_values() {
            ctx.checkpoint("checking", 0.0)?;
            let images = ctx.map(&level, |product| {
                let [a, b] = product.factors.map(|index| &self.polynomials[index]);
                self.ring.mul_mod(a, b, &self.modulus)
            });
            for (product, image) in level.iter().zip(images) {
                self.polynomials[product.index] = image;
            }
        }
        Ok(())
    }
}
