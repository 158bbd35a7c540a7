//! The two kinds of field, and the fork between them.
//!
//! A finite field computes directly, and Q computes modulo primes. A [`Job`] names one function for each, and
//! [`Fork::run`] calls the one that fits the field. So this module knows no algorithm, and the algorithms can import it.

use std::{fmt::Debug, hash::Hash};

use dense_la::Kernel;

use crate::{
    arithmetic::Arithmetic,
    description::Description,
    error::Error,
    fraction::{Rational, Rationals},
    options::Options,
};

/// A field of coefficients: any finite field that implements [`Kernel`], or the [`Rationals`].
///
/// This trait is sealed: to add a field, implement [`Kernel`]. The methods of its hidden supertraits are not part of the
/// API.
pub trait Domain:
    Arithmetic<<Self as Domain>::Value> + Fork + Clone + Debug + Send + Sync + 'static
{
    /// A coefficient: a finite field's [`Elem`](ff::Field::Elem), or a [`Rational`].
    type Value: Clone + Eq + Hash + Debug + Send + Sync + 'static;
}

impl<F: Kernel> Domain for F {
    type Value = F::Elem;
}

impl Domain for Rationals {
    type Value = Rational;
}

/// A computation with one method over finite fields and another over Q. It cannot be named outside this crate.
#[doc(hidden)]
pub trait Job {
    type Input<'a, K: Domain>;
    type Output<K: Domain>;

    /// Names the task, and gives everything that the result depends on.
    fn describe<K: Domain>(input: &Self::Input<'_, K>, description: &mut Description);

    fn over_finite_field<F: Kernel>(
        input: Self::Input<'_, F>,
        options: &Options,
    ) -> Result<Self::Output<F>, Error>;

    fn over_rationals(
        input: Self::Input<'_, Rationals>,
        options: &Options,
    ) -> Result<Self::Output<Rationals>, Error>;
}

/// All that a solver needs of a [`Domain`]: to know its kind. It cannot be named outside this crate.
#[doc(hidden)]
pub trait Fork: Sized {
    /// Starts a computation, and calls the method of `J` for this kind of field.
    fn run<J: Job>(input: J::Input<'_, Self>, options: &Options) -> Result<J::Output<Self>, Error>
    where
        Self: Domain;
}

impl<F: Kernel> Fork for F {
    fn run<J: Job>(input: J::Input<'_, F>, options: &Options) -> Result<J::Output<F>, Error> {
        let options = options.start(&|description| J::describe::<F>(&input, description))?;
        J::over_finite_field(input, &options)
    }
}

impl Fork for Rationals {
    fn run<J: Job>(input: J::Input<'_, Self>, options: &Options) -> Result<J::Output<Self>, Error> {
        let options = options.start(&|description| J::describe::<Self>(&input, description))?;
        options.executor.prepare();
        J::over_rationals(input, &options)
    }
}
