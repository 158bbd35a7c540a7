//! The result of every route.

use dense_la::Kernel;
use monomial::Monomial;

/// The reduced Gröbner basis of the relations, as rewriting rules.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rules<T> {
    staircase: Vec<Monomial>,
    normal_forms: Vec<(Monomial, Vec<T>)>,
}

impl<T: Copy + PartialEq> Rules<T> {
    /// Rules from increasing monomials; trailing zeros are dropped from the coefficients.
    #[doc(hidden)]
    pub fn new(
        field: &impl Kernel<Elem = T>,
        staircase: Vec<Monomial>,
        mut normal_forms: Vec<(Monomial, Vec<T>)>,
    ) -> Self {
        for (_, form) in &mut normal_forms {
            let last = form.iter().rposition(|&c| !field.is_zero(c));
            form.truncate(last.map_or(0, |last| last + 1));
        }
        Self {
            staircase,
            normal_forms,
        }
    }

    /// The monomials that are independent of the smaller ones, increasing.
    pub fn staircase(&self) -> &[Monomial] {
        &self.staircase
    }

    /// The minimal dependent monomials, increasing, each with its coefficients on the staircase up to the last nonzero one.
    pub fn normal_forms(&self) -> impl ExactSizeIterator<Item = (&Monomial, &[T])> {
        self.normal_forms
            .iter()
            .map(|(monomial, form)| (monomial, &form[..]))
    }

    /// Both, without a copy.
    #[doc(hidden)]
    pub fn into_parts(self) -> (Vec<Monomial>, Vec<(Monomial, Vec<T>)>) {
        (self.staircase, self.normal_forms)
    }
}
