//! The check that a list is a Gröbner basis: the rules of its minimal leading monomials give commuting matrices, and
//! every other element reduces to zero.

mod images;
mod shape;

use dense_la::{Context, Kernel};
use shape::Verdict;

use super::{Quotient, action::Multiplication, chance::seed_of, sparse::Sparse};
use crate::{Basis, Error};

/// Elements that are reduced together.
const BATCH: usize = 64;

impl<F: Kernel> Quotient<F> {
    /// `converted` is the result of a conversion, if there was one; in shape position it allows a cheaper test.
    pub(crate) fn check(&self, converted: Option<&Basis<F>>, ctx: &Context) -> Result<(), Error> {
        self.check_other_elements(ctx)?;
        if self.has_no_critical_pair() || self.commutes_sparsely() {
            return Ok(());
        }
        let seed = seed_of(&self.basis);
        let verdict = match converted {
            Some(lex) => shape::test(self, lex, seed, ctx)?,
            None => Verdict::DoesNotApply,
        };
        if verdict == Verdict::Vanishes {
            return Ok(());
        }
        let names = self.basis.ring().variables();
        krylov::check_commuting(self.field(), &Multiplication(self), seed, ctx)
            .map_err(|error| Error::from_krylov(error, names).blaming_the_basis())?;
        // The input is sound, so if it does not vanish modulo the result, the fault is in the result.
        match verdict {
            Verdict::DoesNotVanish => Err(Error::Internal(
                "the input is a Gröbner basis, but does not vanish modulo the result".into(),
            )),
            _ => Ok(()),
        }
    }

    fn check_other_elements(&self, ctx: &Context) -> Result<(), Error> {
        let mut is_rule = vec![false; self.basis.elements.len()];
        for (_, element) in self.rule_elements() {
            is_rule[element] = true;
        }
        let elements = self.basis.leading().map(|(element, _)| element);
        let others: Vec<usize> = elements.filter(|&element| !is_rule[element]).collect();
        let is_left = |row: &[F::Elem]| row.iter().any(|&c| !self.field().is_zero(c));
        for batch in others.chunks(BATCH) {
            let remainders = self.reduce(&self.basis.elements, batch, ctx)?;
            if let Some(i) = remainders.view().iter_rows().position(is_left) {
                return Err(Error::does_not_reduce(batch[i]));
            }
        }
        Ok(())
    }

    /// Buchberger's first criterion: the minimal leading monomials of an ideal are powers of distinct variables.
    fn has_no_critical_pair(&self) -> bool {
        let is_power = |index: usize| self.staircase.border()[index].powers().len() <= 1;
        self.staircase.rank() == 1 && self.staircase.generators().all(is_power)
    }

    fn commutes_sparsely(&self) -> bool {
        self.basis.is_sparse() && Sparse::new(self).is_some_and(|mut sparse| sparse.commutes())
    }
}

#[cfg(test)]
mod tests {
    use ff::Fp32;
    use monomial::{Monomial, Order};

    use super::*;
    use crate::{Options, Polynomials, Ring};

    /// A basis in x and y, whose terms are a coefficient and two exponents.
    fn basis(order: &Order, elements: &[&[[u32; 3]]]) -> Basis<Fp32> {
        let ring = Ring::new(&Fp32::new(101).unwrap(), ["x", "y"]).unwrap();
        let term = |&[c, x, y]: &[u32; 3]| (Monomial::new(&[x, y]), c);
        let elements = elements.iter().map(|terms| terms.iter().map(term));
        Basis::new(Polynomials::new(&ring, 1, elements).unwrap(), order).unwrap()
    }

    #[test]
    fn a_wrong_result_is_told_from_one_that_proves_nothing() {
        // The ideal of x - y² - y - 1 and y³ + y² + y + 1. Its rules are too long for the sparse check.
        let input = basis(
            &Order::grevlex(2),
            &[
                &[[1, 0, 2], [100, 1, 0], [1, 0, 1], [1, 0, 0]],
                &[[1, 1, 1], [1, 0, 0]],
                &[[1, 2, 0], [100, 1, 0], [1, 0, 1], [1, 0, 0]],
                &[
                    [1, 2, 0],
                    [1, 1, 1],
                    [1, 0, 2],
                    [99, 1, 0],
                    [2, 0, 1],
                    [3, 0, 0],
                ],
                &[
                    [1, 2, 0],
                    [2, 1, 1],
                    [1, 0, 2],
                    [99, 1, 0],
                    [2, 0, 1],
                    [4, 0, 0],
                ],
            ],
        );
        let lex = |constant| {
            let eliminant = [[1, 0, 3], [1, 0, 2], [1, 0, 1], [1, 0, 0]];
            let image = [[1, 1, 0], [100, 0, 2], [100, 0, 1], [constant, 0, 0]];
            basis(&Order::lex(2), &[&eliminant, &image])
        };
        let quotient = Quotient::new(&input, &Options::new()).unwrap();
        let ctx = Context::new();
        assert_eq!(quotient.check(Some(&lex(100)), &ctx), Ok(()));
        assert_eq!(quotient.check(Some(&input), &ctx), Ok(()));
        let refused = quotient.check(Some(&lex(7)), &ctx);
        assert!(matches!(refused, Err(Error::Internal(_))), "{refused:?}");
    }
}
