//! Powers of y + c modulo a polynomial, by repeated squaring. A product by y + c costs next to nothing.

use dense_la::{Error, Kernel, Mat, checkpoint::Writer};

use crate::{
    Modulus, Poly, PolyRing, division::reversed, montgomery::Montgomery,
    thresholds::MONTGOMERY_FROM_SQUARINGS,
};

/// A way to square modulo a monic polynomial f of degree d.
enum Squarer<'a, F: Kernel> {
    /// For short polynomials: entry (i, j) is coefficient i of y^(d + j) mod f.
    Table(Mat<F::Elem>),
    Series(Modulus<F::Elem>),
    /// It works on [forms](Montgomery::enter), which a product by y + c respects.
    Montgomery(Montgomery<'a, F>),
}

impl<'a, F: Kernel> Squarer<'a, F> {
    fn new(ring: &'a PolyRing<F>, f: &'a Poly<F::Elem>, squarings: usize) -> Self {
        let degree = f.len() - 1;
        if degree < ring.transform_from() {
            let zero = ring.field.zero();
            let mut power = ring.monomial(degree - 1);
            let mut table = Mat::zeros(&ring.field, degree, degree - 1);
            for j in 0..degree - 1 {
                ring.multiply_by_linear(&mut power, zero, f);
                for (i, &coefficient) in power.iter().enumerate() {
                    table[(i, j)] = coefficient;
                }
            }
            return Self::Table(table);
        }
        let pays = squarings >= MONTGOMERY_FROM_SQUARINGS && ring.transforms_pay(degree);
        match pays.then(|| Montgomery::new(ring, f)).flatten() {
            Some(montgomery) => Self::Montgomery(montgomery),
            None => Self::Series(ring.modulus(f)),
        }
    }

    fn enter(&self, a: Poly<F::Elem>) -> Poly<F::Elem> {
        match self {
            Self::Montgomery(montgomery) => montgomery.enter(&a),
            _ => a,
        }
    }

    fn leave(&self, a: Poly<F::Elem>) -> Poly<F::Elem> {
        match self {
            Self::Montgomery(montgomery) => montgomery.leave(&a),
            _ => a,
        }
    }

    fn square(&self, ring: &PolyRing<F>, a: Poly<F::Elem>) -> Poly<F::Elem> {
        match self {
            Self::Table(table) => square_by_table(ring, a.into_vec(), table),
            Self::Series(modulus) => ring.mul_mod(&a, &a, modulus),
            Self::Montgomery(montgomery) => montgomery.square(&a),
        }
    }
}

fn square_by_table<F: Kernel>(
    ring: &PolyRing<F>,
    mut a: Vec<F::Elem>,
    table: &Mat<F::Elem>,
) -> Poly<F::Elem> {
    let degree = table.rows();
    a.resize(degree, ring.field.zero());
    let backwards = reversed(&a, degree);
    let high: Vec<_> = (1..degree).map(|i| ring.dot(&a[i..], &backwards)).collect();
    // Coefficient i of the square needs those of `a` up to i, so the work goes downwards.
    for i in (0..degree).rev() {
        let low = ring.dot(&a, &backwards[degree - 1 - i..]);
        a[i] = ring.field.add(low, ring.dot(table.row(i), &high));
    }
    ring.poly(a)
}

impl<F: Kernel> PolyRing<F> {
    /// (y + c) to the power with these `bits`, the highest first, modulo a monic `f` that is not constant.
    pub(crate) fn power_of_linear(
        &self,
        c: F::Elem,
        bits: &[bool],
        f: &Poly<F::Elem>,
    ) -> Result<Poly<F::Elem>, Error> {
        debug_assert!(f.len() > 1 && f.last() == Some(&self.field.one()));
        // The first squares are shorter than f.
        let mut power = self.monomial(0);
        let mut bits = bits;
        while let [bit, rest @ ..] = bits
            && 2 * power.len() <= f.len()
        {
            power = self.mul(&power, &power);
            if *bit {
                self.multiply_by_linear(&mut power, c, f);
            }
            bits = rest;
        }

        // The state is the number of bits done and the power: in the squarer's form, except at the end.
        let mut slot = self.ctx.slot("powering", &(c, bits, f));
        let save = |writer: &mut Writer, done: usize, power: &Poly<F::Elem>| {
            writer.size(done);
            writer.elements(&self.field, power);
        };
        let saved = slot.load(|reader| Some((reader.size()?, reader.elements(&self.field)?)));
        let start = saved.as_ref().map_or(0, |&(done, _)| done);
        let saved = saved.map(|(_, power)| self.poly(power));
        if start >= bits.len() {
            return Ok(saved.unwrap_or(power));
        }

        let squarer = Squarer::new(self, f, bits.len());
        let mut power = saved.unwrap_or_else(|| squarer.enter(power));
        for (done, &bit) in bits.iter().enumerate().skip(start) {
            slot.save_if_due(|writer| save(writer, done, &power));
            self.ctx
                .checkpoint("powering", done as f64 / bits.len() as f64)?;
            power = squarer.square(self, power);
            if bit {
                self.multiply_by_linear(&mut power, c, f);
            }
        }
        let power = squarer.leave(power);
        slot.finish(|writer| save(writer, bits.len(), &power));
        Ok(power)
    }

    /// Multiplies a reduced `a` by y + c, modulo a monic `f`.
    fn multiply_by_linear(&self, a: &mut Poly<F::Elem>, c: F::Elem, f: &Poly<F::Elem>) {
        let mut product = self.shifted(a, 1);
        self.add_shifted(&mut product, c, 0, a);
        if product.len() == f.len() {
            let factor = self.field.neg(product[f.len() - 1]);
            self.add_shifted(&mut product, factor, 0, f);
        }
        *a = product;
    }
}

#[test]
fn every_squarer_gives_the_plain_power() {
    use ff::{Field, Fp64, Sampler};

    let field = Fp64::new(28407454060060787).unwrap();
    let ring = PolyRing::new(&field, &dense_la::Context::new());
    let mut sampler = Sampler::new(3);
    let mut monic = |degree: usize| {
        let tail = (0..degree).map(|_| field.random(&mut sampler));
        ring.poly(tail.chain([1]).collect())
    };
    // y^64 + 1 divides the radix y^192 + 1.
    let shared = ring.mul(
        &monic(100),
        &ring.add(&ring.monomial(64), &ring.monomial(0)),
    );
    assert!(matches!(
        Squarer::new(&ring, &shared, 20),
        Squarer::Series(_)
    ));
    let long = [64, 96, 97, 256, 700].map(&mut monic);
    for f in &long {
        assert!(matches!(Squarer::new(&ring, f, 20), Squarer::Montgomery(_)));
    }

    let bits: Vec<bool> = (0..30).map(|i| i % 3 != 1).collect();
    for f in [1, 2, 9].map(monic).iter().chain(&long).chain([&shared]) {
        let modulus = ring.modulus(f);
        let base = ring.poly(vec![5, 1]);
        let mut power = ring.monomial(0);
        for (done, &bit) in bits.iter().enumerate() {
            if done % 14 == 1 {
                assert_eq!(ring.power_of_linear(5, &bits[..done], f).unwrap(), power);
            }
            power = ring.mul_mod(&power, &power, &modulus);
            if bit {
                power = ring.mul_mod(&power, &base, &modulus);
            }
        }
    }
}
