//! Rational univariate representations over a finite field.
//!
//! Give a linear form the name T. If the lex basis with T last is f(T), x_1 - h_1(T), …, x_r - h_r(T), then every solution
//! is determined by its value of T: that *shape* proves that the form separates the solutions. The representation is the
//! squarefree part of f, and the products of the h_i by its derivative (Rouillier, "Solving zero-dimensional systems
//! through the rational univariate representation", 1999).
//!
//! A radical ideal has that shape for every separating form. Other ideals may have it for none, and are then replaced by
//! their radical, which the squarefree parts of the variables' minimal polynomials generate (Seidenberg's lemma).

mod finite;
mod forms;
mod problem;
mod radical;
mod search;
mod sequences;
mod shape;
pub(crate) mod substitution;

pub(crate) use finite::{certify_points, parametrize};
pub(crate) use forms::{is_last_variable, with_form, with_form_as_basis};
pub(crate) use problem::Problem;
pub(crate) use radical::radical;
pub(crate) use search::search;
pub(crate) use sequences::{Coordinates, SEQUENCE_PRIME_BITS, by_sequences, suits_sequences};
pub(crate) use shape::{Univariate, read_off};
