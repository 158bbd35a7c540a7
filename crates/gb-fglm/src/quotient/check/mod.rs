//! The check that a list is a Gröbner basis: the rules of its minimal leading monomials give commuting matrices, and
//! every other element reduces to zero.

mod shape;

use std::hash::{DefaultHasher, Hash, Hasher};

use dense_la::{Context, Kernel};

use super::{Multiplication, Quotient, sparse::Sparse};
use crate::{Basis, Error};

impl<F: Kernel> Quotient<F> {
    /// `converted` is the result of a conversion, if there was one; in shape position it allows a cheaper test.
    pub(crate) fn check(&self, converted: Option<&Basis<F>>, ctx: &Context) -> Result<(), Error> {
        const BATCH: usize = 64;
        let mut is_rule = vec![false; self.basis.elements.len()];
        self.rule_elements()
            .for_each(|(_, element)| is_rule[element] = true);
        let others: Vec<usize> = self
            .basis
            .leading()
            .map(|(element, _)| element)
            .filter(|&element| !is_rule[element])
            .collect();
        for batch in others.chunks(BATCH) {
            let remainders = self.reduce(&self.basis.elements, batch, ctx)?;
            if let Some(i) = remainders
                .view()
                .iter_rows()
                .position(|row| row.iter().any(|&c| !self.field().is_zero(c)))
            {
                return Err(Error::NotAGroebnerBasis {
                    reason: format!(
                        "element {} does not reduce to zero by the others",
                        batch[i] + 1
                    ),
                });
            }
        }
        if self.has_no_critical_pair()
            || self.basis.is_sparse()
                && Sparse::new(self).is_some_and(|mut sparse| sparse.commutes())
        {
            return Ok(());
        }
        // The random choices depend on the input, so that no fixed input is wrongly accepted by design.
        let mut hasher = DefaultHasher::new();
        self.basis
            .elements
            .elements
            .iter()
            .for_each(|element| (&element.indices, &element.values).hash(&mut hasher));
        let seed = hasher.finish();
        if converted
            .map(|lex| shape::proves(self, lex, seed, ctx))
            .transpose()?
            == Some(true)
        {
            return Ok(());
        }
        krylov::check_commuting(self.field(), &Multiplication(self), seed, ctx).map_err(|error| {
            Error::from_krylov(error, self.basis.ring().variables()).blaming_the_basis()
        })
    }

    /// Buchberger's first criterion: the minimal leading monomials of an ideal are powers of distinct variables.
    fn has_no_critical_pair(&self) -> bool {
        self.staircase.rank() == 1
            && self
                .staircase
                .generators()
                .all(|index| self.staircase.border()[index].powers().len() <= 1)
    }
}
