//! The record of a computation, to be repeated over other fields (Traverso, "Gröbner trace algorithms", 1988).

mod bytes;

use dense_la::{Context, Kernel};
use monomial::Order;

use crate::{
    Coefficients, Error, Shape,
    algebra::{Algebra, PHASE},
    driver::{self, Log},
    families::Member,
    numeric::Numeric,
    step::Step,
};

/// The matrices that gave a Gröbner basis over one field, without the rows that reduced to zero.
///
/// It serves to compute the images of one rational system modulo many primes. A replay does linear algebra only, and
/// any number may run at once.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Trace {
    /// The number of terms in each equation.
    lengths: Vec<u32>,
    steps: Vec<Step>,
    shape: Shape,
    /// The tail of each element of the result.
    members: Vec<Member>,
}

impl Trace {
    /// The coefficients that [`groebner_basis`](crate::groebner_basis) gives, and the trace of their computation. It
    /// reduces every row, so it is certain, and several times slower.
    ///
    /// # Errors
    /// As for [`groebner_basis`](crate::groebner_basis).
    ///
    /// # Panics
    /// If the coefficients do not match the shape.
    pub fn record<F: Kernel>(
        field: &F,
        equations: &Shape,
        coefficients: &[Vec<F::Elem>],
        order: &Order,
        ctx: &Context,
    ) -> Result<(Self, Coefficients<F::Elem>), Error> {
        equations.assert_matches(coefficients);
        let mut numeric = Numeric::new(field, coefficients, ctx);
        let mut steps = Vec::new();
        let outcome = driver::run(equations, order, &mut numeric, Log::Steps(&mut steps), ctx)?;
        let result = numeric.coefficients(&outcome.members)?;
        let trace = Self {
            lengths: coefficients.iter().map(|row| row.len() as u32).collect(),
            steps,
            shape: outcome.shape,
            members: outcome.members,
        };
        Ok((trace, result))
    }

    /// The shape of the basis, in the recorded run and in every replay.
    pub fn shape(&self) -> &Shape {
        &self.shape
    }

    /// The coefficients of the basis for other coefficients of the equations, perhaps in another field.
    ///
    /// It is `None` if the computation leaves the trace, because a leading coefficient vanishes or a new term appears:
    /// either this field or the recorded one is unlucky. The elements returned lie in the ideal. They are its Gröbner
    /// basis if the rows that reduced to zero in the recorded run would do so here, which is not checked.
    ///
    /// # Errors
    /// If the context stops the work.
    ///
    /// # Panics
    /// If the coefficients do not match the shape of the recorded equations.
    pub fn replay<F: Kernel>(
        &self,
        field: &F,
        coefficients: &[Vec<F::Elem>],
        ctx: &Context,
    ) -> Result<Option<Coefficients<F::Elem>>, Error> {
        assert!(
            coefficients
                .iter()
                .map(|row| row.len() as u32)
                .eq(self.lengths.iter().copied()),
            "the coefficients do not match the shape"
        );
        let mut numeric = Numeric::new(field, coefficients, ctx);
        match self.follow(&mut numeric)? {
            true => numeric.coefficients(&self.members).map(Some),
            false => Ok(None),
        }
    }

    /// Whether every step comes out as recorded.
    fn follow(&self, algebra: &mut dyn Algebra) -> Result<bool, Error> {
        for step in &self.steps {
            if algebra.reduce(&step.matrix, step.method(), PHASE)?.leads != step.leads
                || !algebra.keep(&step.cuts)?
            {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
