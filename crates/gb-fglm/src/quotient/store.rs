//! The normal forms of the border that are known so far.

use std::sync::Arc;

use dense_la::Kernel;

/// The coefficients of a normal form on the staircase; those left out at the end are zero.
pub(crate) type Form<T> = Arc<[T]>;

/// A form, or none yet, for each index in the border.
pub(super) type Table<T> = Vec<Option<Form<T>>>;

/// The form with these coefficients.
pub(super) fn trimmed<F: Kernel>(field: &F, coefficients: &[F::Elem]) -> Form<F::Elem> {
    let last = coefficients.iter().rposition(|&c| !field.is_zero(c));
    coefficients[..last.map_or(0, |last| last + 1)].into()
}
