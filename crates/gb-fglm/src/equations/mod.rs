//! From equations to a Gröbner basis: taking them as one where they are, and otherwise by F4.

mod first;
mod high_degree;
mod plan;
mod run;
mod size;
mod weights;

pub(crate) use first::{groebner_basis, solve};
pub(crate) use {
    first::{by_hint, has_coprime_leads, through_basis},
    plan::{is_direct, is_worth_converting},
    run::{by_f4, from_f4, shape_of},
    size::{check_finite, quotient_dimension},
    weights::as_weighted_basis,
};
